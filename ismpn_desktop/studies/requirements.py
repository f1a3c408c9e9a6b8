"""Whether a variant meets the requirements that its settings state."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.numbers import format_number, format_typed
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Estimate, Result
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.variants import set_settings
from ismpn_desktop.reliability.analysis import Analysis

Outcome = Literal["met", "missed", "close"]

_OUTCOMES = {
    "met": _("{requirement}: met"),
    "missed": _("{requirement}: missed"),
    "close": _("{requirement}: too close to call"),
}
_SIMULATED = {
    "least_mtbf": ("mtbf", _("T₀ ≥ {limit} h")),
    "greatest_mttr": ("mttr", _("T_r ≤ {limit} h")),
    "greatest_cost_per_hour": ("cost_per_hour", _("c_e ≤ {limit} per hour")),
}
STATED = ("mission_probability", *_SIMULATED)
"""The settings that each state a requirement."""
_ROUNDING = 1e-9
"""A T_r that sums to 1.0000000001 meets a limit of 1."""

_survivals: dict[tuple[bytes, str, float], float | None] = {}


@dataclass(frozen=True)
class Verdict:
    setting: str
    """The name of the setting that states the requirement."""
    requirement: str
    outcome: Outcome
    found: Estimate | None
    """P has no interval, and T_r is absent when no failure was seen."""

    @property
    def text(self) -> str:
        return tr(_OUTCOMES[self.outcome], requirement=self.requirement)


def verdicts(scenario: Scenario, result: Result | None) -> list[Verdict]:
    """One for each stated requirement that can be judged.

    T₀, T_r and c_e need a result, which the caller knows to be up to date. P needs none, only
    complete failure laws; it follows the result's method, or else the scenario's.
    """
    settings, judged = scenario.settings, []
    wanted, time = settings.mission_probability, settings.mission_time
    if wanted is not None and time is not None:
        method = (result or scenario).settings.method
        if (survival := mission_survival(scenario, method, time)) is not None:
            text = tr("P({time} h) ≥ {limit}", time=format_typed(time), limit=format_typed(wanted))
            outcome: Outcome = "met" if survival >= wanted else "missed"
            judged.append(
                Verdict("mission_probability", text, outcome, Estimate(survival, None, None))
            )
    for setting, (indicator, wording) in _SIMULATED.items():
        if result is not None and (limit := getattr(settings, setting)) is not None:
            found = getattr(result, indicator)
            outcome = _outcome(found, limit, at_least=indicator == "mtbf")
            if outcome == "met" and indicator == "cost_per_hour" and not result.failures:
                outcome = "close"  # The interval knows nothing yet of what failures cost.
            judged.append(Verdict(setting, tr(wording, limit=format_typed(limit)), outcome, found))
    return judged


def mission_survival(scenario: Scenario, method: str, time: float) -> float | None:
    """The chance that the new object runs that long; `None` while its laws are incomplete."""
    key = (scenario.structure.fingerprint, method, time)
    try:
        return _survivals[key]
    except KeyError:
        pass
    try:
        survival = float(Analysis(scenario.overridden(method=method)).law().survival(time))
    except InputError:
        survival = None
    if len(_survivals) > 1000:
        _survivals.clear()
    _survivals[key] = survival
    return survival


def with_requirements(project: Project, variant: str, values: Mapping[str, Any]) -> Project:
    """Requirements are the whole project's, except where the variant has one of its own."""
    for name, value in values.items():
        owners = [v.name for v in project.lineage(variant) if name in v.settings]
        project = set_settings(project, owners[-1] if owners else None, {name: value})
    return project


def format_probability(value: float) -> str:
    """With as many digits as tell it from 1."""
    nines = int(-math.log10(1 - value)) if 0 <= value < 1 else 0
    return format_number(value, min(max(nines + 3, 4), 16))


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
