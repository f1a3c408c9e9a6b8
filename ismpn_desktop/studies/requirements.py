"""Verdicts on whether a variant meets the requirements that its settings state.

A requirement limits MTBF, MTTR, cost per hour, availability, or the probability P of surviving a
mission. It is met or missed only if the figure's whole 95% interval is on one side of the limit,
and is otherwise too close to call. Figures by the roll-up (the article's DN approximation) are
allowed a further error of 5%.

A *variant* is a named set of *overrides*, which are changed values, on top of the base design or of
another variant. A *scenario* is the base design or one of its variants, with all its values filled
in. A result by the roll-up also holds the exact method's figures, as `exact`, if the two differ by
more than 5%.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.formatting.display import input_time_text
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.results import Estimate, Result
from ismpn_desktop.model.settings import SETTINGS, Settings
from ismpn_desktop.simulation.estimating.roll_up_error import NOTABLE_GAP, approximated

Outcome = Literal["met", "missed", "close"]
"""A requirement is met, missed, or too close to call."""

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
"""For each requirement that needs a simulation, by its setting: its indicator and its wording."""
REQUIREMENT_INDICATORS = {"mission_probability": "survival"} | {
    key: entry[0] for key, entry in _SIMULATED.items()
}
"""The indicator that each requirement limits, by the name of the setting that states it."""
_ROUNDING = 1e-9
"""The relative tolerance on a limit, so that an MTTR of 1.0000000001 meets a limit of 1."""

_MissionProbabilities = tuple[float, float, float]
"""The probabilities of surviving the mission and of failing, and their numerical error."""
_mission_cache: dict[tuple[bytes, str, float], _MissionProbabilities | None] = {}
"""The probabilities already computed, by structure fingerprint, method and mission time."""


@dataclass(frozen=True)
class Verdict:
    """The judgement of one requirement, with the figure that it rests on."""

    setting: str
    """The name of the setting that states the requirement."""
    requirement: str
    """The requirement in words, such as “MTBF T₀ ≥ 1000 h”."""
    outcome: Outcome
    estimate: Estimate | None
    """The figure judged. P has no interval, and MTTR is `None` if no failure was seen."""
    by_exact: bool = False
    """Whether the exact method's figure took the place of the roll-up's."""
    near_roll_up: bool = False
    """Whether the limit is within the 5% that the roll-up may be off."""
    unreliability: float | None = None
    """For a mission requirement, 1 − P, computed separately to keep its digits."""

    @property
    def text(self) -> str:
        """The requirement and its outcome in words."""
        return self.qualified(tr(_OUTCOMES[self.outcome], requirement=self.requirement))

    def qualified(self, text: str) -> str:
        """Return the text with a note added if the verdict is affected by the roll-up's error."""
        if self.near_roll_up:
            return tr("{verdict} by the roll-up, so run the exact method", verdict=text)
        return tr("{verdict}, by the exact method", verdict=text) if self.by_exact else text


def judge_requirements(scenario: Scenario, result: Result | None) -> list[Verdict]:
    """Return a verdict for each stated requirement that can be judged.

    The simulated indicators need a result, which the caller must know to be up to date. If its
    roll-up is off, its exact figures decide. P needs no result, only complete life distributions.
    It follows the result's method, or else the scenario's, unless the exact method disagrees.
    """
    judged = []
    method = (result or scenario).settings.method
    if mission := _mission_verdict(scenario, method):
        exact = _mission_verdict(scenario, "exact")
        overruled = exact and exact.outcome != mission.outcome
        judged.append(replace(exact, by_exact=True) if exact and overruled else mission)
    # A roll-up from file format 1 was never compared with the exact method, so it is not judged.
    if result is None or not result.compared:
        return judged
    figures = result.exact or result
    for verdict in simulated_verdicts(scenario.settings, figures):
        estimate, limit, at_least = _figure_and_limit(scenario.settings, verdict.setting, figures)
        # Whether allowing for the roll-up's error would change the verdict.
        within_error = (
            estimate
            and _judge_interval(widen_for_roll_up(estimate), limit, at_least) != verdict.outcome
        )
        if within_error and is_approximate(Analysis(scenario.overridden(method=method)), result):
            verdict = replace(verdict, outcome="close", near_roll_up=True)
        judged.append(replace(verdict, by_exact=figures is not result))
    return judged


def exact_verdicts(scenario: Scenario, figures: Any) -> list[Verdict]:
    """Return the verdicts on figures that were simulated by the exact method.

    `figures` has the estimates `mtbf`, `mttr`, `cost_per_hour`, `availability` and
    `unavailability`.
    """
    mission = _mission_verdict(scenario, "exact")
    return [*filter(None, [mission]), *simulated_verdicts(scenario.settings, figures)]


def describe_requirement(setting: str, values: Mapping[str, Any]) -> str:
    """Return in words the requirement that a setting states. `values` has the settings by name."""
    field = SETTINGS[setting].in_display_units()
    limit = (field.format if field.unit == "%" else field.format_with_unit)(values[setting])
    if setting in _SIMULATED:
        return tr(_SIMULATED[setting][1], limit=limit)
    return tr(
        "Survival P({time}) ≥ {limit} without repair",
        time=input_time_text(values.get("mission_time", 0)),
        limit=limit,
    )


def simulated_verdicts(settings: Settings, figures: Any) -> Iterator[Verdict]:
    """Yield a verdict for each stated requirement on a simulated indicator."""
    for setting, (indicator, _wording) in _SIMULATED.items():
        if getattr(settings, setting) is not None:
            outcome = _judge_interval(*_figure_and_limit(settings, setting, figures))
            if outcome == "met" and indicator == "cost_per_hour" and figures.mttr is None:
                outcome = "close"  # No failure was seen, so the cost of failures is unknown.
            words = describe_requirement(setting, vars(settings))
            yield Verdict(setting, words, outcome, getattr(figures, indicator))


def _figure_and_limit(
    settings: Settings, setting: str, figures: Any
) -> tuple[Estimate | None, float, bool]:
    """Return a requirement's figure, its limit, and whether the limit is a minimum.

    Availability is judged as unavailability against a maximum, which keeps the digits.
    """
    indicator, limit = _SIMULATED[setting][0], getattr(settings, setting)
    if indicator == "availability":
        return figures.unavailability, (100 - limit) / 100, False
    return getattr(figures, indicator), limit, indicator == "mtbf"


def is_approximate(analysis: Analysis, result: Result) -> bool:
    """Return whether the result is a roll-up that is known only to be within 5% of exact.

    It is not if it holds exact figures too, or if the roll-up changes no life that is sampled.
    """
    return not result.exact and bool(approximated(analysis).any())


def widen_for_roll_up(estimate: Estimate) -> Estimate:
    """Return the estimate with its interval widened by the 5% error that a roll-up may have."""
    low = estimate.low and estimate.low / (1 + NOTABLE_GAP)
    return Estimate(estimate.value, low, estimate.high and estimate.high / (1 - NOTABLE_GAP))


def _mission_verdict(scenario: Scenario, method: str) -> Verdict | None:
    """Return the verdict on surviving the mission, or `None` if it is not stated or computable."""
    required, time = scenario.settings.mission_probability, scenario.settings.mission_time
    if (
        required is None
        or time is None
        or not (probabilities := _mission_probabilities(scenario, method, time))
    ):
        return None
    survival, failing, numerical_error = probabilities
    outcome: Outcome = "met" if survival >= required else "missed"
    return Verdict(
        "mission_probability",
        describe_requirement("mission_probability", vars(scenario.settings)),
        "close" if abs(survival - required) < numerical_error else outcome,
        Estimate(survival, None, None),
        unreliability=failing,
    )


def _mission_probabilities(
    scenario: Scenario, method: str, time: float
) -> _MissionProbabilities | None:
    """Return the probabilities for a new object, or `None` if its life cannot be computed."""
    key = (scenario.structure.fingerprint, method, time)
    try:
        return _mission_cache[key]
    except KeyError:
        pass
    try:
        law = Analysis(scenario.overridden(method=method)).life_distribution()
        probabilities = float(law.survival(time)), float(law.cdf(time)), law.numerical_error(time)
    except InputError:
        probabilities = None
    if len(_mission_cache) > 1000:
        _mission_cache.clear()
    _mission_cache[key] = probabilities
    return probabilities


def with_requirements(project: Project, variant: str, values: Mapping[str, Any]) -> Project:
    """Return the project with these requirements set for the variant.

    Each is set for the whole project, unless the variant or an ancestor overrides it. Then the
    nearest such override is changed.
    """
    for name, value in values.items():
        owners = [
            ancestor.name for ancestor in project.lineage(variant) if name in ancestor.settings
        ]
        # The lineage runs from the oldest ancestor to the variant itself. `None` is the base.
        project = set_settings(project, owners[-1] if owners else None, {name: value})
    return project


def _judge_interval(estimate: Estimate | None, limit: float, at_least: bool) -> Outcome:
    """Compare an estimate's interval with a limit, which is a minimum if `at_least`.

    With no estimate, the outcome is too close to call.
    """
    if estimate is None:
        return "close"
    low = -math.inf if estimate.low is None else estimate.low
    high = math.inf if estimate.high is None else estimate.high
    if not at_least:
        # Change the signs, so that a maximum becomes a minimum.
        low, high, limit = -high, -low, -limit
    limit -= abs(limit) * _ROUNDING
    if low >= limit:
        return "met"
    return "missed" if high < limit else "close"
