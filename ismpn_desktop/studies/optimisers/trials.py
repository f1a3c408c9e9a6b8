"""The runs of one candidate, and its paired differences from another's."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import special

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.simulation.estimating.estimates import checkpoint, mean_of
from ismpn_desktop.simulation.kernels.tally import (
    COST,
    DISCOUNTED_COST,
    DOWNTIME,
    FAILURES,
    REPAIR_DOWNTIME,
    Tally,
)

GOALS = {
    "cost_per_hour": _("Least cost per hour c_e"),
    "mtbf": _("Greatest T₀"),
    "mttr": _("Least T_r"),
    "availability": _("Greatest availability"),
    "life_cycle_cost": _("Least life-cycle cost"),
}

_ROUNDING = 1e-12


@dataclass(frozen=True)
class Figures:
    """The indicators, or differences in them. `None` where no failure was seen to give one."""

    mtbf: Estimate | None
    mttr: Estimate | None
    cost_per_hour: Estimate
    availability: Estimate
    life_cycle_cost: Estimate

    def __getitem__(self, goal: str) -> Estimate | None:
        return getattr(self, goal)

    def loss(self, goal: str) -> float:
        """Less is better. Rounded, so that the order of a sum cannot break a tie."""
        estimate = self[goal]
        return float(f"{sense(goal) * estimate.value:.12g}") if estimate else 0.0

    def shortfall(self, availability: float | None) -> float:
        """By how much the low end of the availability's interval misses a floor."""
        return max((availability or 0.0) - (self.availability.low or 0.0), 0.0)


def sense(goal: str) -> int:
    """1 if less is better, −1 if more is."""
    return -1 if goal in ("mtbf", "availability") else 1


def significant(difference: Estimate | None) -> bool:
    """Whether its 95% interval leaves out zero."""
    if difference is None or difference.low is None or difference.high is None:
        return False
    return difference.low > 0 or difference.high < 0


@dataclass(frozen=True)
class Trial:
    """`totals` are the tally's, run by run. `capital` is the purchase and the first stock."""

    totals: Floats
    horizon: float
    capital: float

    @cached_property
    def figures(self) -> Figures:
        unused = np.zeros((0, 3))
        tally = Tally.of_runs(0, self.totals, unused, unused, unused, unused)
        point = checkpoint(tally, self.horizon)
        life_cycle = mean_of(tally, DISCOUNTED_COST, shift=self.capital)
        return Figures(point.mtbf, point.mttr, point.cost_per_hour, point.availability, life_cycle)

    def first(self, runs: int) -> "Trial":
        return replace(self, totals=self.totals[:, :runs])

    def minus(self, other: "Trial") -> Figures:
        """With intervals from the run-by-run differences, in which shared luck cancels."""
        ours, theirs = self._linearised, other._linearised
        found = {goal: _paired(ours[goal], theirs[goal]) for goal in ours if goal in theirs}
        return Figures(found.pop("mtbf", None), found.pop("mttr", None), **found)

    def beats(self, other: "Trial", goal: str) -> bool:
        """Whether it is better beyond doubt."""
        difference = self.minus(other)
        return significant(difference[goal]) and difference.loss(goal) < 0

    @cached_property
    def _linearised(self) -> dict[str, Floats]:
        """The delta method: for each run, the indicator plus that run's first-order pull on it."""
        totals, horizon = self.totals, self.horizon
        mean = totals.mean(axis=1)
        calendar, failures = horizon + mean[DOWNTIME], mean[FAILURES]
        found = {
            "cost_per_hour": totals[COST] / horizon,
            "availability": horizon / calendar * (2 - (horizon + totals[DOWNTIME]) / calendar),
            "life_cycle_cost": self.capital + totals[DISCOUNTED_COST],
        }
        if failures:
            mttr = mean[REPAIR_DOWNTIME] / failures
            found["mtbf"] = horizon / failures * (2 - totals[FAILURES] / failures)
            found["mttr"] = mttr + (totals[REPAIR_DOWNTIME] - mttr * totals[FAILURES]) / failures
        return found


def _paired(ours: Floats, theirs: Floats) -> Estimate:
    differences, runs = ours - theirs, len(ours)
    value = float(differences.mean())
    margin = float(special.stdtrit(runs - 1, 0.975) * differences.std(ddof=1)) / math.sqrt(runs)
    noise = _ROUNDING * abs(float(theirs.mean()))
    value, margin = (x if abs(x) > noise else 0.0 for x in (value, margin))
    return Estimate(value, value - margin, value + margin)
