"""States the requirements and the budget as constraints that are linear in a plan's effects.

A constraint is measured by its *excess*: the amount by which it is missed, as a share of its limit.
The excess is at most 0 when the whole 95% interval of the figure meets the limit. P is the
probability of completing the mission without a failure.

A plan's *effects* are the amounts that it adds to the failures, downtime, costs and so on, in the
order of `moves.EFFECTS`. A *scenario* is the base design or one of its variants, with all its
values filled in.
"""

import math
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.studies.optimisers.answer import Change
from ismpn_desktop.studies.optimisers.plan import moves
from ismpn_desktop.studies.optimisers.trials import Figures
from ismpn_desktop.studies.requirements import REQUIREMENT_INDICATORS

_ROUNDING = 1e-9
"""An excess this small is rounding error, and the limit counts as met."""
_TINY = 1e-12
"""What stands in for a zero that would be divided by."""


def stated_limits(settings: Settings) -> dict[str, float]:
    """Return each stated requirement's limit by its setting's name. P needs a mission time."""
    limits = {
        name: limit
        for name in REQUIREMENT_INDICATORS
        if (limit := getattr(settings, name)) is not None
    }
    if settings.mission_time is None:
        limits.pop("mission_probability", None)
    return limits


def is_cost_only(settings: Settings) -> bool:
    """Return whether no requirement limits a simulated figure other than a cost."""
    return stated_limits(settings).keys() <= {"mission_probability", "greatest_cost_per_hour"}


def requirements_of(settings: Settings) -> dict[str, float]:
    """Return the settings that state requirements, with the mission time if P is required."""
    limits = stated_limits(settings)
    if "mission_probability" in limits:
        limits["mission_time"] = settings.mission_time or 0.0
    return limits


def mission_hazard(scenario: Scenario, change: Change) -> float:
    """Return −ln P for the scenario with a change made, or 0 if nothing is required of P."""
    if "mission_probability" not in stated_limits(scenario.settings):
        return 0.0
    distribution = Analysis(change.applied(scenario)).life_distribution()
    # The cap keeps the hazard finite where P is 0.
    return min(float(-distribution.log_survival(scenario.settings.mission_time or 0)), 1e6)


@dataclass(frozen=True)
class Constraints:
    """The stated requirements, followed by the budget, which is there even if it has no limit."""

    settings: Settings
    budget: float | None
    failures: float = 1.0
    """The mean number of failures in a run of the unchanged system."""

    @property
    def coefficients(self) -> Floats:
        """How much each excess grows with each effect, as an array of constraints × effects."""
        horizon, rows = self.settings.horizon, []
        for name, limit in stated_limits(self.settings).items():
            limit = max(limit, _TINY)
            if name == "mission_probability":
                rows.append({moves.HAZARD: -1 / math.log(limit)})
            elif name == "least_mtbf":
                rows.append({moves.FAILURES: limit / horizon})
            elif name == "greatest_mttr":
                # MTTR is a ratio, so the constraint is: repair hours / limit − failures ≤ 0.
                per_failure = 1 / self.failures
                rows.append({moves.REPAIR_HOURS: per_failure / limit, moves.FAILURES: -per_failure})
            elif name == "greatest_cost_per_hour":
                rows.append({moves.RUNNING_COST: 1 / limit / horizon})
            else:  # The least availability, in per cent.
                # Down hours may be (1 − A) of a calendar horizon, or (1 − A) / A of an operating
                # one.
                horizon_share = limit / 100 if self.settings.horizon_in == "operating" else 1
                rows.append({moves.DOWN_HOURS: horizon_share / (1 - limit / 100) / horizon})
        rows.append({} if self.budget is None else {moves.CAPITAL: 1 / max(self.budget, 1.0)})
        return np.array([[row.get(effect, 0.0) for effect in moves.EFFECTS] for row in rows])

    def excess(self, figures: Figures, spent: float, hazard: float) -> Floats:
        """Return each constraint's excess for a plan's figures, its spending and its −ln P."""
        excesses = []
        for name, limit in stated_limits(self.settings).items():
            if name == "mission_probability":
                excesses.append(hazard / -math.log(limit) - 1)
            else:
                excesses.append(self._simulated_excess(name, max(limit, _TINY), figures))
        over_budget = 0 if self.budget is None else (spent - self.budget) / max(self.budget, 1.0)
        return np.array([*excesses, over_budget - _ROUNDING])

    def _simulated_excess(self, name: str, limit: float, figures: Figures) -> float:
        """Return the excess at the worse end of a figure's interval, scaled like `coefficients`."""
        mtbf, mttr, availability = figures.mtbf, figures.mttr, figures.availability
        assert mtbf
        if name == "least_mtbf":
            return limit / (mtbf.low or _TINY) - 1 - _ROUNDING
        if name == "greatest_mttr":
            # The linear constraint grows with the failures, so this is scaled likewise. With no
            # failure seen, there is no MTTR to miss.
            relative_failures = self.settings.horizon / mtbf.value / self.failures
            return ((mttr.high or 0) / limit - 1 - _ROUNDING) * relative_failures if mttr else 0.0
        if name == "greatest_cost_per_hour":
            return (figures.cost_per_hour.high or 0) / limit - 1 - _ROUNDING
        # Downtime makes a run of operating hours last longer than its horizon.
        stretch = (
            1 / max(availability.value, 1e-3) if self.settings.horizon_in == "operating" else 1
        )
        return ((1 - (availability.low or 0)) / (1 - limit / 100) - 1) * stretch
