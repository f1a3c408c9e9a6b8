"""Reliability without repair, of the object or of one element. It needs no simulation."""

import threading
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.display import time_unit, typed_time
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.figures import Chart, Finding, Series, Table
from ismpn_desktop.model.numbers import Probability, format_number, format_typed
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import HOURS, PER_HOUR
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.curves import Curve, tabulate
from ismpn_desktop.reliability.laws import Law, PartLaw
from ismpn_desktop.reliability.logic.full_lives import assumptions, doubts
from ismpn_desktop.reliability.partial_life import PartialLife
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.summary.estimates import format_survival
from ismpn_desktop.summary.units import with_units

# fmt: off
RELIABILITY = Inputs("reliability", _("Reliability without repair"), (
    Field("at", _("Time"), unit=HOURS,
          help=_("The running time to survive. Empty: a round time near half the mean life.")),
    Field("gamma", _("Survival γ"), unit="%", default=90.0, low=1e-6, high=100, below=True,
          help=_("The γ-percent life is the time survived with this probability.")),
    Field("age", _("Age"), unit=HOURS,
          help=_("The age reached without failure, for the residual life. Empty: the time above.")),
))
# fmt: on

_POINTS = 240


@dataclass(frozen=True)
class Life:
    """Its figures are `None` where they are infinite."""

    law: Law
    curve: Curve | PartialLife
    mean_life: float | None
    variation: float | None
    notices: tuple[str, ...]

    @property
    def changes(self) -> bool:
        return isinstance(self.curve, Curve) or self.curve.changes

    @property
    def round_time(self) -> float:
        """Near half the mean life."""
        if isinstance(self.curve, Curve):
            return float(f"{(self.mean_life or 0) / 2:.1g}")
        return float(f"{self.curve.time_of_share(0.4):.1g}")


def life_of(
    scenario: Scenario, element: str | None, method: str, cancel: threading.Event | None = None
) -> Life:
    """Of one copy of an element, or of the whole object."""
    analysis = Analysis(scenario.overridden(method=method))
    law = analysis.law(element, cancel)
    curve = PartialLife(law) if any(law.ends) else tabulate([law], cancel)[0]
    moments = (law.mean_life, law.variation) if isinstance(law, PartLaw) else curve.moments()
    notices = assumptions(analysis.makeup, analysis.complete_row(element))
    return Life(law, curve, *moments, tuple(notices))


def reliability_finding(
    scenario: Scenario,
    element: str | None,
    values: Values,
    methods: Iterable[str] = tuple(METHODS),
    cancel: threading.Event | None = None,
) -> Finding:
    lives = {tr(METHODS[method]): life_of(scenario, element, method, cancel) for method in methods}
    last = list(lives.values())[-1]
    at = last.round_time if values["at"] is None else values["at"]
    age, gamma = at if values["age"] is None else values["age"], values["gamma"]
    unit = time_unit(last.mean_life or at)
    names = (
        unit.head(tr("Mean life")),
        tr("Variation ν"),
        unit.head(tr("{gamma}% life", gamma=format_typed(gamma))),
        tr("Survival P({time})", time=typed_time(at)),
        tr("Failure 1 − P"),
        unit.head(tr("Residual life at {age}", age=typed_time(age))),
    )

    def endless(value: float | None) -> float | str:
        return "∞" if value is None else unit.of(value)

    columns = [
        (
            endless(life.mean_life),
            "—" if life.variation is None else life.variation,
            endless(life.curve.life_survived_with(gamma / 100)),
            format_survival(life.law, at),
            Probability(life.law.cdf(at)),
            "∞"
            if life.law.ends[1]
            else unit.of(life.curve.residual_life(age) or 0) or tr("not reached"),
        )
        for life in lives.values()
    ]
    if columns[1:] and _as_shown(columns[0]) == _as_shown(columns[-1]):
        lives, columns = {tr("Both methods"): last}, columns[-1:]
    table = Table("", ("", *lives), list(zip(names, *columns, strict=True)))
    if element is None:
        subject = tr("The object in “{name}”, without repair.", name=scenario.name)
    else:
        subject = tr(
            "One copy of {element} in “{name}”, without repair.",
            element=scenario.structure[element].label,
            name=scenario.name,
        )
    sentences = [subject]
    if (article := lives.get(tr(METHODS["article"]))) and not isinstance(article.law, PartLaw):
        sentences.append(tr("What the roll-up does not cover here is combined exactly."))
    if last.law.ends[1]:
        sentences.append(tr("It may never fail, so it has no finite mean life."))
    sentences += doubts(last.law, at)
    charts = _charts(lives) if last.changes else ()
    return Finding(tr(RELIABILITY.title), (*sentences, *last.notices), (table,), charts)


def _as_shown(cells: Iterable[float | str]) -> list[str]:
    return [cell if isinstance(cell, str) else format_number(cell) for cell in cells]


def _charts(lives: dict[str, Life]) -> tuple[Chart, ...]:
    # Even steps of time show the tail, and even steps of probability a narrow peak.
    hazards = -np.log(np.linspace(0.999, 0.01, _POINTS // 2))
    steps = [
        curve.time_at(hazards) if isinstance(curve, Curve) else [curve.time_of_share(0.99)]
        for curve in (life.curve for life in lives.values())
    ]
    end = max(each[-1] for each in steps)
    t = np.unique(np.concatenate([np.linspace(0, end, _POINTS)[1:], *steps]))

    def chart(title: str, symbol: str, function: str, unit: str = "") -> Chart:
        series = []
        for i, (name, life) in enumerate(lives.items()):
            law = life.curve if isinstance(life.curve, Curve) else life.law
            # Further out, the curve is only an extrapolation.
            y = np.where(law.survival(t) > 1e-30, getattr(law, function)(t), np.nan)
            series.append(Series(name, t, y, "dashed" if i else "line"))
        return with_units(Chart(title, tr("Time"), symbol, tuple(series)), HOURS, unit)

    return (
        chart(tr("Survival"), "P(t)", "survival"),
        chart(tr("Density"), "f(t)", "density", PER_HOUR),
        chart(tr("Hazard"), "λ(t)", "hazard", PER_HOUR),
    )
