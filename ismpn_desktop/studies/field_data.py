"""Field data as a project keeps it, and a fitted law put on elements."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ismpn_desktop.model.editing import set_values
from ismpn_desktop.model.element import FIELDS, LAWS
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.reliability.fitting import Fit, Ranking
from ismpn_desktop.reliability.observed import Observed
from ismpn_desktop.studies.element_life import rounded
from ismpn_desktop.studies.inputs import Inputs

LIVES = "lives"
"""The key of the lives in `Project.studies`: the lists `time`, `event` and `entry`."""

UNITS = {"hours": _("hours"), "days": _("days"), "months": _("months"), "years": _("years")}
HOURS_IN = {"hours": 1, "days": 24, "months": 730, "years": 8760}

# fmt: off
FIT = Inputs("fit", _("Parameters from field data"), (
    Field("unit", _("Unit of the lives"), "choice", default="unstated",
          choices={"unstated": _("not stated"), **UNITS},
          help=_("Elements' lives are in operating hours. A year counts as 8760 of them.")),
    replace(FIELDS["variation"], label=_("Hold ν at"), section="",
            help=_("When failures are few, take ν from the kind of wear and fit only the mean "
                   "life. Empty: fit both.")),
    Field("law", _("Law"), "choice", default="best", choices={"best": _("Least AIC"), **LAWS},
          help=_("The fit to describe and to apply.")),
))
# fmt: on


def with_lives(project: Project, lives: Observed | None) -> Project:
    studies = {key: values for key, values in project.studies.items() if key != LIVES}
    if lives is not None:
        studies[LIVES] = {
            "time": lives.time.tolist(),
            "event": lives.event.astype(int).tolist(),
            "entry": lives.entry.tolist(),
        }
    return replace(project, studies=studies)


def saved_lives(project: Project) -> Observed | None:
    if (saved := project.studies.get(LIVES)) is None:
        return None
    columns = [isinstance(saved, Mapping) and saved.get(n) for n in ("time", "event", "entry")]
    lists = [column for column in columns if isinstance(column, list) and _ages(column)]
    if len(lists) < 3 or len(set(map(len, lists))) > 1 or not set(lists[1]) <= {0, 1}:
        raise InputError(tr("The lives saved in the project are damaged. Open or paste them anew."))
    time, event, entry = np.array(lists, float)
    return Observed(time, event == 1, entry)


def chosen(ranking: Ranking, law: str) -> Fit:
    """The fit of the law named, or the best."""
    for fit in ranking.fits:
        if law in ("best", fit.name):
            return fit
    causes = ranking.refusals.values() if law == "best" else [ranking.refusals[law]]
    raise InputError(*causes)


def applied(project: Project, variant: str, ids: Sequence[str], fit: Fit, unit: str) -> Project:
    """With the fit as the law of these parts, in the base or as a variant's overrides."""
    if unit not in HOURS_IN:
        message = tr("State the unit of the lives first: elements' lives are in hours.")
        raise InputError(Problem(message, field="unit"))
    if not ids:
        raise InputError(tr("Select the parts in the structure first."))
    outline = project.structure.outline
    if assemblies := [i for i in ids if outline.end[outline.row[i]] > outline.row[i] + 1]:
        raise InputError(
            tr(
                "An assembly's life follows from its parts. Select only parts, and not: {ids}.",
                ids=listed(assemblies),
            )
        )
    spread = rounded(fit.law.spread)
    values = {
        "law": fit.name,
        "mean_life": rounded(fit.law.mean_life * HOURS_IN[unit]),
        "variation": None if fit.name in ("exponential", "weibull") else spread,
        "shape": spread if fit.name == "weibull" else None,
    }
    return set_values(project, variant, dict.fromkeys(ids, values))


def _ages(column: list[object]) -> bool:
    return all(isinstance(value, int | float) and 0 <= value <= 1e15 for value in column)
