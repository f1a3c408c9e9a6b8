"""Reliability without repair, of the object or of one element. It needs no simulation.

The figures can be found exactly or by the roll-up, which is the article's DN approximation of an
assembly's life. The section shows both side by side.

The roll-up is the method called "article". A scenario is the full set of inputs of one variant. A
distribution's `end_probabilities` are those of being down from the start and of never failing.
"""

import threading
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.bdd import NotExact
from ismpn_desktop.analytic.distributions.curves import Curve, tabulate
from ismpn_desktop.analytic.distributions.defective import DefectiveLife
from ismpn_desktop.analytic.distributions.families import Distribution, PartDistribution
from ismpn_desktop.analytic.system_distributions import accuracy_notes, assumptions
from ismpn_desktop.core.diagnostics import result_cautions
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    Formatted,
    messages,
)
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.formatting.display import input_time_text, time_text, time_unit
from ismpn_desktop.formatting.numbers import (
    Probability,
    format_exact,
    format_number,
    format_probability,
)
from ismpn_desktop.formatting.units import HOURS, PER_HOUR
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.simulation.estimating.roll_up_error import NOTABLE_GAP
from ismpn_desktop.studies.inputs import StudyInputs, Values
from ismpn_desktop.summary.estimates import format_survival
from ismpn_desktop.summary.units import with_axis_units

# fmt: off
RELIABILITY = StudyInputs("reliability", _("Reliability without repair"), (
    Field("at", _("Time"), unit=HOURS,
          help=_("The running time to survive. Empty: a round time near half the mean life.")),
    Field("gamma", _("Survival γ"), unit="%", default=90.0, low=1e-6, high=100, below=True,
          help=_("The γ-percent life is the time survived with this probability.")),
    Field("age", _("Age"), unit=HOURS,
          help=_("The age reached without failure, for the residual life. Empty: the time above.")),
))
"""The inputs of the analysis of reliability without repair."""
# fmt: on

_POINTS = 240


@dataclass(frozen=True)
class LifeSummary:
    """A life distribution with its tabulated curve, its moments and the assumptions behind it."""

    law: Distribution
    curve: Curve | DefectiveLife
    """A `DefectiveLife` if the item may be down from the start or may never fail."""
    mean_life: float | None
    """In hours. `None` if it is infinite."""
    variation: float | None
    """The coefficient of variation. `None` if it has no finite value."""
    notices: tuple[Diagnostic, ...]
    is_approximate: bool
    """Whether it rests on the roll-up, wholly or in part."""

    def figures(self, at: float, gamma: float, age: float) -> dict[str, float | None]:
        """Return the figures by their public names. The times are in hours, and γ in per cent.

        `None` stands for a figure that has no finite value.
        """
        return {
            "survival": float(self.law.survival(at)),
            "unreliability": float(self.law.cdf(at)),
            "mean_life": self.mean_life,
            "variation": self.variation,
            "gamma_percent_life": self.curve.life_survived_with(gamma / 100),
            "residual_life": self.curve.residual_life(age),
        }

    @property
    def varies_with_time(self) -> bool:
        """Whether survival depends on time, as it does not if all probabilities are fixed."""
        return isinstance(self.curve, Curve) or self.curve.changes_with_time

    @property
    def round_time(self) -> float:
        """A round number of hours near half the mean life, for use when no time is typed.

        For a `DefectiveLife` it is near the time by which 40% of the failures after the start have
        come.
        """
        if isinstance(self.curve, Curve):
            return float(f"{(self.mean_life or 0) / 2:.1g}")
        return float(f"{self.curve.time_of_share(0.4):.1g}")


def summarise_life(
    scenario: Scenario, element: str | None, method: str, cancel: threading.Event | None = None
) -> LifeSummary:
    """Compute the life of one copy of an element, or of the whole object if `element` is `None`."""
    analysis = Analysis(scenario.overridden(method=method))
    law = analysis.life_distribution(element, cancel)
    curve = DefectiveLife(law) if any(law.end_probabilities) else tabulate([law], cancel)[0]
    # A `PartDistribution` is of one parametric family, so its moments need no tabulated curve.
    moments = (
        (law.mean_life, law.variation) if isinstance(law, PartDistribution) else curve.moments()
    )
    # These warn where the life assumes more than a simulation would. `complete_row` gives the
    # element's index, or `None` for the object.
    notices = assumptions(analysis.arrays, row := analysis.complete_row(element))
    is_approximate = bool(analysis.approximate_lives[row or 0])
    return LifeSummary(law, curve, *moments, tuple(notices), is_approximate)


def check_roll_up(
    scenario: Scenario, element: str | None, life: LifeSummary, at: float, gamma: float, age: float
) -> tuple[LifeSummary | None, tuple[Diagnostic, ...]]:
    """Compare a life with the exact one, if it rests on the roll-up.

    Return the exact life if any figure is over 5% off, and a caution that says how they compare.
    """
    if not life.is_approximate:
        return None, ()
    try:
        exact = summarise_life(scenario, element, "exact")
    except NotExact:
        return None, (result_cautions.LIFE_BY_ROLL_UP(),)
    if warning := _roll_up_off(life, exact, at, gamma, age):
        return exact, (warning,)
    return None, (result_cautions.ROLL_UP_WITHIN_TOLERANCE(),)


def _roll_up_off(
    rolled_up: LifeSummary, exact: LifeSummary, at: float, gamma: float, age: float
) -> Diagnostic | None:
    """Return a warning that quotes the first figure that is over 5% off, if there is one."""
    # How each figure is named and written.
    wording: dict[str, tuple[str, Callable[[float], str]]] = {
        "survival": (tr("Survival P({time})", time=input_time_text(at)), format_probability),
        "unreliability": (tr("Failure 1 − P"), format_probability),
        "mean_life": (tr("Mean life"), time_text),
        "variation": (tr("Variation ν"), format_number),
        "gamma_percent_life": (tr("{gamma}% life", gamma=format_exact(gamma)), time_text),
        "residual_life": (tr("Residual life at {age}", age=input_time_text(age)), time_text),
    }
    exact_figures = exact.figures(at, gamma, age)
    for key, rough in rolled_up.figures(at, gamma, age).items():
        true, (name, write) = exact_figures[key], wording[key]
        if rough is not None and true is not None and abs(rough - true) > NOTABLE_GAP * true:
            return result_cautions.ROLL_UP_OFF(
                indicator=Formatted(key, name),
                rolled_up=Formatted(rough, write(rough)),
                exact=Formatted(true, write(true)),
            )
    return None


def reliability_section(
    scenario: Scenario,
    element: str | None,
    values: Values,
    methods: Iterable[str] = tuple(METHODS),
    cancel: threading.Event | None = None,
) -> Section:
    """Build the section on reliability without repair, with a column for each method.

    `values` are those of `RELIABILITY`. Methods whose figures read the same share one column.

    The default time, the unit and most of the notices come from the last of `methods`. A roll-up
    that is over 5% off draws a warning, even if the exact method has no column.
    """
    lives = {
        tr(METHODS[method]): summarise_life(scenario, element, method, cancel) for method in methods
    }
    last_life = list(lives.values())[-1]
    at = last_life.round_time if values["at"] is None else values["at"]
    age, gamma = at if values["age"] is None else values["age"], values["gamma"]
    unit = time_unit(last_life.mean_life or at)
    row_names = (
        unit.time_heading(tr("Mean life")),
        tr("Variation ν"),
        unit.time_heading(tr("{gamma}% life", gamma=format_exact(gamma))),
        tr("Survival P({time})", time=input_time_text(at)),
        tr("Failure 1 − P"),
        unit.time_heading(tr("Residual life at {age}", age=input_time_text(age))),
    )

    def time_cell(value: float | None) -> float | str:
        return "∞" if value is None else unit.from_hours(value)

    # The residual life is infinite if the item may never fail (`end_probabilities[1]`). Otherwise
    # it is `None` at an age that is practically never reached.
    columns = [
        (
            time_cell(life.mean_life),
            "—" if life.variation is None else life.variation,
            time_cell(life.curve.life_survived_with(gamma / 100)),
            format_survival(life.law, at),
            Probability(life.law.cdf(at)),
            "∞"
            if life.law.end_probabilities[1]
            else unit.from_hours(life.curve.residual_life(age) or 0) or tr("fails before that age"),
        )
        for life in lives.values()
    ]
    if len(lives) == 1:
        notices = [*check_roll_up(scenario, element, last_life, at, gamma, age)[1]]
    else:
        rolled_up, exact = (lives[tr(METHODS[method])] for method in ("article", "exact"))
        notices = [warning] if (warning := _roll_up_off(rolled_up, exact, at, gamma, age)) else []
    if columns[1:] and _as_shown(columns[0]) == _as_shown(columns[-1]):
        lives, columns = {tr("Both methods"): last_life}, columns[-1:]
    table = Table("", ("", *lives), list(zip(row_names, *columns, strict=True)))
    if element is None:
        subject = tr("The object in “{name}”, without repair.", name=scenario.name)
    else:
        subject = tr(
            "One copy of {element} in “{name}”, without repair.",
            element=scenario.structure[element].label,
            name=scenario.name,
        )
    # A complete roll-up is one plain distribution, like a part's. Any other is partly exact.
    # That is said only if the article's method has a column of its own.
    if (article := lives.get(tr(METHODS["article"]))) and not isinstance(
        article.law, PartDistribution
    ):
        notices.append(result_cautions.LIFE_PARTLY_COMBINED_EXACTLY())
    _down_from_start, never_fails = last_life.law.end_probabilities
    if never_fails:
        notices.append(result_cautions.NO_FINITE_MEAN_LIFE())
    notices += accuracy_notes(last_life.law, at)  # On any numerical error at that time.
    charts = _charts(lives) if last_life.varies_with_time else ()
    sentences = (subject, *messages([*notices, *last_life.notices]))
    return Section(tr(RELIABILITY.title), sentences, (table,), charts)


def _as_shown(cells: Iterable[float | str]) -> list[str]:
    """Return the cells as the text that a reader would see."""
    return [cell if isinstance(cell, str) else format_number(cell) for cell in cells]


def _charts(lives: dict[str, LifeSummary]) -> tuple[Chart, ...]:
    """Build the charts of survival, density and hazard, with a line for each named life."""
    # Equal steps of time show the tail, and equal steps of probability resolve a narrow peak. The
    # charts end where 99% of the failures have come in every life.
    cumulative_hazards = -np.log(np.linspace(0.999, 0.01, _POINTS // 2))
    steps = [
        curve.time_at(cumulative_hazards)
        if isinstance(curve, Curve)
        else [curve.time_of_share(0.99)]
        for curve in (life.curve for life in lives.values())
    ]
    end = max(times[-1] for times in steps)
    t = np.unique(np.concatenate([np.linspace(0, end, _POINTS)[1:], *steps]))

    def chart(title: str, symbol: str, function: str, unit: str = "") -> Chart:
        """Build the chart of the distributions' method that is named `function`."""
        series = []
        for i, (name, life) in enumerate(lives.items()):
            law = life.curve if isinstance(life.curve, Curve) else life.law
            # Further out, the curve is only an extrapolation.
            y = np.where(law.survival(t) > 1e-30, getattr(law, function)(t), np.nan)
            series.append(Series(name, t, y, "dashed" if i else "line"))
        return with_axis_units(Chart(title, tr("Time"), symbol, tuple(series)), HOURS, unit)

    return (
        chart(tr("Survival"), "P(t)", "survival"),
        chart(tr("Density"), "f(t)", "density", PER_HOUR),
        chart(tr("Hazard"), "λ(t)", "hazard", PER_HOUR),
    )
