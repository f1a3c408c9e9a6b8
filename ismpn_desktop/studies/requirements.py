"""Whether a variant meets the requirements that its settings state."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from ismpn_desktop.model.display import typed_time
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Estimate, Result
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.variants import set_settings
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.estimating.roll_up import NOTABLE_GAP, approximated

Outcome = Literal["met", "missed", "close"]

_OUTCOMES = {
    "met": _("{requirement}: met"),
    "missed": _("{requirement}: missed"),
    "close": _("{requirement}: too close to call"),
}
_SIMULATED = {
    "least_mtbf": ("mtbf", _("MTBF T₀ ≥ {limit}")),
    "greatest_mttr": ("mttr", _("MTTR Tᵣ ≤ {limit}")),
    "greatest_cost_per_hour": ("cost_per_hour", _("Cost per hour cₑ ≤ {limit}")),
    "least_availability": ("availability", _("Availability ≥ {limit}%")),
}
STATED = {"mission_probability": "survival"} | {key: own[0] for key, own in _SIMULATED.items()}
"""A setting that states a requirement → its indicator."""
_ROUNDING = 1e-9
"""An MTTR that sums to 1.0000000001 meets a limit of 1."""

_Chances = tuple[float, float, float]
"""Of running so long and of failing, and how far off both may be."""
_survivals: dict[tuple[bytes, str, float], _Chances | None] = {}


@dataclass(frozen=True)
class Verdict:
    setting: str
    """The name of the setting that states the requirement."""
    requirement: str
    outcome: Outcome
    found: Estimate | None
    """P has no interval, and T_r is absent when no failure was seen."""
    by_exact: bool = False
    """Whether the exact method's figure took the place of the roll-up's."""
    near_roll_up: bool = False
    """Whether the limit is within the 5% that the roll-up may be off."""
    failing: float | None = None
    """1 − P, with its own digits."""

    @property
    def text(self) -> str:
        return self.qualified(tr(_OUTCOMES[self.outcome], requirement=self.requirement))

    def qualified(self, text: str) -> str:
        if self.near_roll_up:
            return tr("{verdict} by the roll-up, so run the exact method", verdict=text)
        return tr("{verdict}, by the exact method", verdict=text) if self.by_exact else text


def verdicts(scenario: Scenario, result: Result | None) -> list[Verdict]:
    """One for each stated requirement that can be judged.

    The indicators need a result, which the caller knows to be up to date; where its roll-up is
    off, its exact figures decide. P needs none, only complete failure laws. It follows the
    result's method, or else the scenario's, unless the exact method says the opposite.
    """
    judged = []
    method = (result or scenario).settings.method
    if mission := _mission_verdict(scenario, method):
        exact = _mission_verdict(scenario, "exact")
        overruled = exact and exact.outcome != mission.outcome
        judged.append(replace(exact, by_exact=True) if exact and overruled else mission)
    if result is None or not result.compared:
        return judged
    figures = result.exact or result
    for verdict in _simulated_verdicts(scenario.settings, figures):
        found, limit, at_least = _compared(scenario.settings, verdict.setting, figures)
        near = found and _outcome(allowing_for_roll_up(found), limit, at_least) != verdict.outcome
        if near and is_approximate(Analysis(scenario.overridden(method=method)), result):
            verdict = replace(verdict, outcome="close", near_roll_up=True)
        judged.append(replace(verdict, by_exact=figures is not result))
    return judged


def exact_verdicts(scenario: Scenario, figures: Any) -> list[Verdict]:
    """For figures by the exact method, named as `Indicators` names them."""
    mission = _mission_verdict(scenario, "exact")
    return [*filter(None, [mission]), *_simulated_verdicts(scenario.settings, figures)]


def requirement_words(setting: str, values: Mapping[str, Any]) -> str:
    """`values` are settings by name."""
    field = SETTINGS[setting].shown()
    limit = (field.format if field.unit == "%" else field.spelt)(values[setting])
    if setting in _SIMULATED:
        return tr(_SIMULATED[setting][1], limit=limit)
    return tr(
        "Survival P({time}) ≥ {limit}", time=typed_time(values.get("mission_time", 0)), limit=limit
    )


def _simulated_verdicts(settings: Settings, figures: Any) -> Iterator[Verdict]:
    for setting, (indicator, _wording) in _SIMULATED.items():
        if getattr(settings, setting) is not None:
            outcome = _outcome(*_compared(settings, setting, figures))
            if outcome == "met" and indicator == "cost_per_hour" and figures.mttr is None:
                outcome = "close"  # No failure was seen, and so nothing of what failures cost.
            words = requirement_words(setting, vars(settings))
            yield Verdict(setting, words, outcome, getattr(figures, indicator))


def _compared(
    settings: Settings, setting: str, figures: Any
) -> tuple[Estimate | None, float, bool]:
    """A figure, its limit, and whether that is a floor. Availability goes by what it lacks."""
    indicator, limit = _SIMULATED[setting][0], getattr(settings, setting)
    if indicator == "availability":
        return figures.unavailability, (100 - limit) / 100, False
    return getattr(figures, indicator), limit, indicator == "mtbf"


def is_approximate(analysis: Analysis, result: Result) -> bool:
    """Whether it is a roll-up known only to be within 5% of the truth."""
    return not result.exact and bool(approximated(analysis).any())


def allowing_for_roll_up(found: Estimate) -> Estimate:
    low = found.low and found.low / (1 + NOTABLE_GAP)
    return Estimate(found.value, low, found.high and found.high / (1 - NOTABLE_GAP))


def _mission_verdict(scenario: Scenario, method: str) -> Verdict | None:
    wanted, time = scenario.settings.mission_probability, scenario.settings.mission_time
    if wanted is None or time is None or not (chances := _chances(scenario, method, time)):
        return None
    survival, failing, doubt = chances
    outcome: Outcome = "met" if survival >= wanted else "missed"
    return Verdict(
        "mission_probability",
        requirement_words("mission_probability", vars(scenario.settings)),
        "close" if abs(survival - wanted) < doubt else outcome,
        Estimate(survival, None, None),
        failing=failing,
    )


def _chances(scenario: Scenario, method: str, time: float) -> _Chances | None:
    """Of the new object; `None` while a law is incomplete."""
    key = (scenario.structure.fingerprint, method, time)
    try:
        return _survivals[key]
    except KeyError:
        pass
    try:
        law = Analysis(scenario.overridden(method=method)).law()
        chances = float(law.survival(time)), float(law.cdf(time)), law.doubt(time)
    except InputError:
        chances = None
    if len(_survivals) > 1000:
        _survivals.clear()
    _survivals[key] = chances
    return chances


def with_requirements(project: Project, variant: str, values: Mapping[str, Any]) -> Project:
    """Requirements are the whole project's, except where the variant has one of its own."""
    for name, value in values.items():
        owners = [v.name for v in project.lineage(variant) if name in v.settings]
        project = set_settings(project, owners[-1] if owners else None, {name: value})
    return project


def _outcome(found: Estimate | None, limit: float, at_least: bool) -> Outcome:
    if found is None:
        return "close"
    low = -math.inf if found.low is None else found.low
    high = math.inf if found.high is None else found.high
    if not at_least:
        low, high, limit = -high, -low, -limit
    limit -= abs(limit) * _ROUNDING
    if low >= limit:
        return "met"
    return "missed" if high < limit else "close"
