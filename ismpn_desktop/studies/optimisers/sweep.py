"""One input over a range."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.given import read_value
from ismpn_desktop.model.makeup import Floats, Makeup, Mask
from ismpn_desktop.model.pools import Pool, crews, pool_numbers, pools
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.resources import KIND_OF
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.element_life import rounded
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.job import Job
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Outcome
from ismpn_desktop.studies.optimisers.bench import Bench
from ismpn_desktop.studies.optimisers.fields import ELEMENTS, GOAL, rows_of

SWEPT = {
    name: field
    for name, field in (FIELDS | SETTINGS).items()
    if field.kind in ("number", "integer")
    and field.computed_from
    and name not in ("precision", "runs", "seed", "probability")
}

ENDS = ("low", "high")


class _SweepInputs(Inputs):
    """The two ends are in the unit of whichever input is swept."""

    def end(self, name: str, swept: str) -> Field:
        own = SWEPT[swept]
        return replace(self[name], unit=own.unit, always_in_hours=own.always_in_hours)

    def given(self, project: Project, values: Values) -> dict[str, Any]:
        swept = super().given(project, {**values, **dict.fromkeys(ENDS)})["input"]
        ends = {n: read_value(self.end(n, swept), values[n]) for n in ENDS if n in values}
        return super().given(project, {**values, **ends})


SWEEP = _SweepInputs(
    "optimise_sweep",
    _("Sweep an input"),
    (
        Field(
            "input",
            _("Input"),
            "choice",
            default="mean_life",
            choices={name: field.label for name, field in SWEPT.items()},
            help=_("A numeric input of elements, or a setting."),
        ),
        ELEMENTS,
        Field("low", _("From"), help=_("The least value. Empty: half of the present one.")),
        Field("high", _("To"), help=_("The greatest value. Empty: twice the present one.")),
        Field(
            "points",
            _("Points"),
            "integer",
            default=11,
            low=2,
            high=200,
            help=_("How many values to try, the two ends included."),
        ),
        Field(
            "scale",
            _("Scale"),
            "choice",
            default="linear",
            choices={"linear": _("Linear"), "log": _("Logarithmic")},
            help=_("Whether the values lie equal steps or equal ratios apart."),
        ),
        GOAL,
    ),
)


def sweep(scenario: Scenario, values: Values, job: Job) -> Outcome:
    field, goal = SWEPT[values["input"]], values["goal"]
    m = Makeup(scenario.structure)
    ids: list[str] = []
    if field.name in SETTINGS:
        present = getattr(scenario.settings, field.name)
    else:
        if not (rows := rows_of(m, values["elements"])):
            raise InputError(Problem(tr("Choose the elements to sweep."), field="elements"))
        _require_read(m, rows, field)
        ids = holders(m, rows, field.name)
        present = scenario.structure.value(scenario.structure[ids[0]], field.name)
    points = _points(field, present, values)
    candidates = [Candidate("point", x, setting(field.name, x, ids)) for x in points]
    ends = [candidates[0].change, candidates[-1].change]
    bench = Bench(scenario, job, len(points), ids, typical=ends)
    options = list(map(bench.option, candidates))
    ranked = sorted(options, key=lambda option: option.figures.loss(goal))
    return bench.conclude(goal, ranked[:2], 2, options)


def setting(name: str, value: float, ids: Sequence[str]) -> Change:
    """One input set on some elements or, with none, in the settings."""
    value = SWEPT[name].checked(value)
    return Change({i: {name: value} for i in ids}) if ids else Change(settings={name: value})


def life_inputs(m: Makeup) -> dict[str, Mask]:
    """For each input of a life, the rows whose law reads it."""
    weibull = m.part & m.chosen("law", "weibull")
    return {
        "mean_life": m.part & ~(weibull & m.given("scale")),
        "scale": weibull,
        "variation": m.part & ~(weibull & m.given("shape")) & ~m.chosen("law", "exponential"),
        "shape": weibull,
    }


def _require_read(m: Makeup, rows: list[int], field: Field) -> None:
    """Or a flat curve would say that the input does not matter."""
    read = life_inputs(m).get(field.name, m.active)
    if idle := [row for row in rows if not read[row]]:
        message = tr(
            "The life of element {id} does not follow from its “{field}”, so a sweep would change "
            "nothing. Choose a part, and an input that its law uses.",
            id=m.structure.elements[idle[0]].label,
            field=tr(field.label),
        )
        raise InputError(Problem(message, field="elements"))


def holders(m: Makeup, rows: list[int], name: str) -> list[str]:
    """Where to set an input. A resource's goes on the first element that names the resource."""
    if name in KIND_OF:
        found = sharing(m, name)
        number = pool_numbers(m, found, inherited=KIND_OF[name].kind == "crew")
        rows = [found[number[row]].rows[0] if number[row] >= 0 else row for row in rows]
    return [m.outline.ids[row] for row in sorted(set(rows))]


def present_values(m: Makeup, name: str) -> Floats:
    """An input's column, 0 where it is empty. A resource's stands where `holders` would set it."""
    values = m.filled(name, 0)
    for pool in sharing(m, name):
        values[pool.rows[0]] = pool.values.get(name, 0)
    return values


def sharing(m: Makeup, name: str) -> list[Pool]:
    """The resources through which elements may share an input."""
    if not (kind := KIND_OF.get(name)):
        return []
    if kind.kind == "crew":
        return crews(m)
    return pools(m, kind.kind, m.given(kind.pointer) & ~m.reference)


def _points(field: Field, present: float | None, values: Values) -> list[float]:
    ends = []
    for end, factor in (("low", 0.5), ("high", 2)):
        value = values[end]
        if value is None:
            if not present:
                message = tr("Give both ends of the range: the input is now empty or 0.")
                raise InputError(Problem(message, field=end))
            value = nearest_allowed(field, present * factor)
        if fault := field.fault(value):
            raise InputError(Problem(fault, field=end))
        ends.append(value)
    if ends[0] >= ends[1]:
        raise InputError(Problem(tr("The range must end above its start."), field="high"))
    if values["scale"] == "log" and not ends[0]:
        raise InputError(Problem(tr("A logarithmic range cannot start at 0."), field="low"))
    spaced = np.geomspace if values["scale"] == "log" else np.linspace
    inner = (nearest_allowed(field, x) for x in spaced(ends[0], ends[1], values["points"])[1:-1])
    return sorted({float(x) for x in (*ends, *inner) if ends[0] <= x <= ends[1]})


def nearest_allowed(field: Field, value: float) -> float:
    value = min(max(rounded(value), field.low), field.high * (0.999 if field.below else 1))
    return float(round(value)) if field.kind == "integer" else value
