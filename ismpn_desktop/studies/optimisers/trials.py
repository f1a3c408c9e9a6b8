"""The runs of one candidate, and its paired differences from another's."""

import math
from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import special

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.simulation.estimating.estimates import estimate, linearised
from ismpn_desktop.simulation.kernels.tally import Tally
from ismpn_desktop.simulation.planning.extremes import Extremes

GOALS = {
    "cost_per_hour": _("Least cost per hour cₑ"),
    "mtbf": _("Greatest MTBF T₀"),
    "mttr": _("Least MTTR Tᵣ"),
    "availability": _("Greatest availability"),
    "life_cycle_cost": _("Least life-cycle cost"),
}

BACKORDERS = "backorders"
"""A goal of the spares optimiser alone."""

_ROUNDING, _UNSEEN = 1e-12, -math.log(0.025)

Room = dict[str, Floats]
"""How far down and up events that no run met could move each goal."""


@dataclass(frozen=True)
class Figures:
    """The indicators, or differences in them. `None` where no failure was seen to give one."""

    mtbf: Estimate | None
    mttr: Estimate | None
    cost_per_hour: Estimate
    availability: Estimate
    life_cycle_cost: Estimate
    backorders: Estimate | None = None
    """Over all stocks and sites, where a search counts them."""

    @property
    def unavailability(self) -> Estimate:
        found = self.availability
        low, high = (None if end is None else 1 - end for end in (found.high, found.low))
        return Estimate(1 - found.value, low, high)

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
    """The tally keeps every run's totals. `capital` is all that is paid at the start."""

    tally: Tally
    settings: Settings
    capital: float
    extremes: Extremes
    inputs: Mapping[tuple[str, str], Any] = field(default_factory=dict)
    """What the candidate sets, by element id (empty for a setting) and name."""
    touched: Callable[[Collection[tuple[str, str]]], Extremes] | None = None
    """The extremes of the events that some inputs bear on. Without it, they bear on all."""
    waiting: Floats | None = None
    """The backorders in each of some batches of its runs, if they were counted."""

    @cached_property
    def figures(self) -> Figures:
        figures = self._figures(self.tally, self.extremes)
        if self.waiting is None:
            return figures
        found = _paired(self.waiting, 0 * self.waiting, [0.0, self._unseen_wait])
        return replace(figures, backorders=replace(found, low=max(found.low or 0.0, 0.0)))

    def first(self, runs: int) -> "Trial":
        return replace(self, tally=self.tally.with_totals(self.tally.totals[:, :runs]))

    def minus(self, other: "Trial") -> Figures:
        """With intervals from the run-by-run differences, in which shared luck cancels.

        They leave room for an event that no run met. In a branch that changes, it may strike
        either candidate alone; elsewhere it strikes both.
        """
        ours, theirs = self._linearised, other._linearised
        shared = {k for k, v in self.inputs.items() if k in other.inputs and other.inputs[k] == v}
        differing = (self.inputs.keys() | other.inputs.keys()) - shared
        own, others = (trial._room_of(frozenset(differing)) for trial in (self, other))
        same, found = self is other or (self.touched and not differing), {}
        for goal in (goal for goal in ours if goal in theirs):
            both = self._whole_room[goal] - other._whole_room[goal]
            room = [0.0] if same else [0.0, *both, *own[goal], *-others[goal]]
            found[goal] = _paired(ours[goal], theirs[goal], room)
        if self.waiting is not None and other.waiting is not None:
            room = [0.0] if same else [-other._unseen_wait, self._unseen_wait]
            found[BACKORDERS] = _paired(self.waiting, other.waiting, room)
        return Figures(found.pop("mtbf", None), found.pop("mttr", None), **found)

    def spread_from(self, other: "Trial", goal: str) -> Estimate:
        """The paired difference, with no room for what no run met."""
        return _paired(self._linearised[goal], other._linearised[goal], [0.0])

    def beats(self, other: "Trial", goal: str) -> bool:
        """Whether it is better beyond doubt."""
        difference = self.minus(other)
        return significant(difference[goal]) and difference.loss(goal) < 0

    def _figures(self, tally: Tally, extremes: Extremes) -> Figures:
        found = estimate(tally, self.settings, extremes, self.capital)
        return Figures(**{goal: getattr(found, goal) for goal in GOALS})

    @property
    def _unseen_wait(self) -> float:
        """The backorders that waits which no run met could add."""
        longest = max(self.extremes.longest, self.extremes.longest_planned)
        hours = self.tally.runs * self.settings.horizon
        return _UNSEEN * longest / hours if len(self.tally.stocks) else 0.0

    @property
    def _whole_room(self) -> Room:
        return self._room(self.extremes)

    def _room_of(self, inputs: frozenset[tuple[str, str]]) -> Room:
        if inputs not in self._rooms:
            self._rooms[inputs] = self._room(
                self.touched(inputs) if self.touched else self.extremes
            )
        return self._rooms[inputs]

    def _room(self, extremes: Extremes) -> Room:
        if extremes not in self._rooms:
            still = replace(self.tally, scatter=np.zeros_like(self.tally.scatter))
            figures = self._figures(still, extremes)
            self._rooms[extremes] = {goal: np.array(_arms(figures[goal])) for goal in GOALS}
        return self._rooms[extremes]

    @cached_property
    def _rooms(self) -> dict[Hashable, Room]:
        """By inputs and by extremes: a reference is compared with hundreds of like candidates."""
        return {}

    @cached_property
    def _linearised(self) -> dict[str, Floats]:
        return linearised(self.tally.totals, self.settings, self.capital)


def _arms(estimate: Estimate | None) -> tuple[float, float]:
    if estimate is None or estimate.low is None or estimate.high is None:
        return 0.0, 0.0
    return estimate.low - estimate.value, estimate.high - estimate.value


def _paired(ours: Floats, theirs: Floats, room: list[float]) -> Estimate:
    differences, runs = ours - theirs, len(ours)
    value = float(differences.mean())
    margin = float(special.stdtrit(runs - 1, 0.975) * differences.std(ddof=1)) / math.sqrt(runs)
    noise = _ROUNDING * abs(float(theirs.mean()))
    value, margin = (x if abs(x) > noise else 0.0 for x in (value, margin))
    # Added as errors are, which also covers the skew of an event seen only once or twice.
    down, up = (math.hypot(margin, arm) for arm in (min(room), max(room)))
    return Estimate(value, value - down, value + up)
