"""Reliability without repair, of the object or of one element. It needs no simulation."""

import threading
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.element import HOURS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.figures import Chart, Finding, Series, Table
from ismpn_desktop.model.numbers import format_typed
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.settings import METHODS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.curves import Curve, tabulate
from ismpn_desktop.reliability.laws import Law, PartLaw
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.requirements import format_probability

# fmt: off
RELIABILITY = Inputs("reliability", _("Reliability without repair"), (
    Field("at", _("Time"), unit=HOURS,
          help=_("The running time to survive. Empty: a round time near half the mean life.")),
    Field("gamma", "γ", unit="%", default=90.0, low=1e-6, high=100, below=True,
          help=_("The γ-percent life is the time survived with this probability.")),
    Field("age", _("Age"), unit=HOURS,
          help=_("The age reached without failure, for the residual life. Empty: the time above.")),
))
# fmt: on

_POINTS = 240


@dataclass(frozen=True)
class Life:
    law: Law
    curve: Curve
    mean_life: float
    variation: float


def life_of(
    scenario: Scenario, element: str | None, method: str, cancel: threading.Event | None = None
) -> Life:
    """Of one copy of an element, or of the whole object."""
    law = Analysis(scenario.overridden(method=method)).law(element)
    curve = tabulate([law], cancel)[0]
    moments = (law.mean_life, law.variation) if isinstance(law, PartLaw) else curve.moments()
    return Life(law, curve, *moments)


def reliability_finding(
    scenario: Scenario,
    element: str | None,
    values: Values,
    methods: Iterable[str] = tuple(METHODS),
    cancel: threading.Event | None = None,
) -> Finding:
    lives = {tr(METHODS[method]): life_of(scenario, element, method, cancel) for method in methods}
    last = list(lives.values())[-1]
    at = float(f"{last.mean_life / 2:.1g}") if values["at"] is None else values["at"]
    age, gamma = at if values["age"] is None else values["age"], values["gamma"]
    names = (
        tr("Mean life, h"),
        tr("Variation ν"),
        tr("{gamma}% life, h", gamma=format_typed(gamma)),
        tr("P({time} h)", time=format_typed(at)),
        tr("Residual life at {age} h", age=format_typed(age)),
    )
    columns = [
        (
            life.mean_life,
            life.variation,
            life.curve.life_survived_with(gamma / 100),
            format_probability(float(life.law.survival(at))),
            life.curve.residual_life(age) or tr("not reached"),
        )
        for life in lives.values()
    ]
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
    return Finding(tr(RELIABILITY.title), tuple(sentences), (table,), _charts(lives))


def _charts(lives: dict[str, Life]) -> tuple[Chart, ...]:
    # Even steps of time show the tail, and even steps of probability a narrow peak.
    curves = [life.curve for life in lives.values()]
    end = max(curve.life_survived_with(0.01) for curve in curves)
    hazards = -np.log(np.linspace(0.999, 0.01, _POINTS // 2))
    t = np.concatenate([np.linspace(0, end, _POINTS)[1:], *(c.time_at(hazards) for c in curves)])
    t = np.unique(t)

    def chart(title: str, unit: str, function: str) -> Chart:
        series = []
        for i, (name, life) in enumerate(lives.items()):
            # Further out, the curve is only an extrapolation.
            y = np.where(life.curve.survival(t) > 1e-30, getattr(life.curve, function)(t), np.nan)
            series.append(Series(name, t, y, "dashed" if i else "line"))
        return Chart(title, tr("Time, h"), unit, tuple(series))

    return (
        chart(tr("Survival"), "P(t)", "survival"),
        chart(tr("Density"), tr("f(t), 1/h"), "density"),
        chart(tr("Hazard"), tr("λ(t), 1/h"), "hazard"),
    )
