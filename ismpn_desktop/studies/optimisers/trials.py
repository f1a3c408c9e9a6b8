"""The simulated runs of one candidate, called a *trial*, and its paired differences from another's.

Candidates share their random numbers, so differences are taken run by run, and most of the luck
cancels. The spread of the runs knows nothing of an event too rare to have come up in them, so every
interval also leaves *room* for such an event.

A *tally* holds the totals of the runs, and a *goal* is an indicator by which candidates can be
ranked. A *stop* is a period in which the system is down.
"""

import math
from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy import special

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.settings import Settings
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
"""The figures by which candidates can be ranked, with their labels."""

BACKORDERS = "backorders"
"""The name of a further goal, which only the spares optimiser has."""

_ROUNDING = 1e-12
"""A difference below this share of the figure is rounding error, and counts as zero."""
_UNSEEN_EVENTS = -math.log(0.025)
"""The upper 97.5% limit on the expected number of events, when none was seen."""

Room = dict[str, Floats]
"""For each goal, how far down and how far up an event that no run met could move it."""


@dataclass(frozen=True)
class Figures:
    """A candidate's indicators, or the differences between two candidates' indicators.

    An indicator is `None` where no failure was seen to give it. Index it by the name of a goal.
    """

    mtbf: Estimate | None
    mttr: Estimate | None
    cost_per_hour: Estimate
    availability: Estimate
    life_cycle_cost: Estimate
    backorders: Estimate | None = None
    """The mean number of jobs waiting for a spare at all stocks and sites, if it was counted."""

    @property
    def unavailability(self) -> Estimate:
        """One minus the availability, with its interval."""
        availability = self.availability
        low, high = (
            None if end is None else 1 - end for end in (availability.high, availability.low)
        )
        return Estimate(1 - availability.value, low, high)

    def __getitem__(self, goal: str) -> Estimate | None:
        return getattr(self, goal)

    def loss(self, goal: str) -> float:
        """Return the goal's value, signed so that less is better, or 0 if there is none.

        It is rounded, so that the order of a sum cannot break a tie.
        """
        estimate = self[goal]
        return float(f"{goal_sign(goal) * estimate.value:.12g}") if estimate else 0.0

    def shortfall(self, availability: float | None) -> float:
        """Return by how much the low end of the availability's interval misses a floor, or 0.

        The floor is a fraction, and `None` is no floor.
        """
        return max((availability or 0.0) - (self.availability.low or 0.0), 0.0)


def goal_sign(goal: str) -> int:
    """Return 1 if less of the goal is better, and −1 if more is."""
    return -1 if goal in ("mtbf", "availability") else 1


def significant(difference: Estimate | None) -> bool:
    """Return whether a difference's 95% interval leaves out zero."""
    if difference is None or difference.low is None or difference.high is None:
        return False
    return difference.low > 0 or difference.high < 0


@dataclass(frozen=True)
class Trial:
    """The runs of one candidate, in a tally that keeps every run's totals."""

    tally: Tally
    settings: Settings
    capital: float
    """The fixed costs: the purchase, added units, redesigns, the first spares and wages."""
    extremes: Extremes
    """The most that any one event could add to a run."""
    inputs: Mapping[tuple[str, str], Any] = field(default_factory=dict)
    """What the candidate sets, by element id (empty for a setting) and input name."""
    extremes_of: Callable[[Collection[tuple[str, str]]], Extremes] | None = None
    """A function that gives the extremes of the events that some inputs affect.

    Without it, any input is taken to affect every event.
    """
    backorders: Floats | None = None
    """The backorders in each of some batches of its runs, if they were counted."""

    @cached_property
    def figures(self) -> Figures:
        """The indicators, with their 95% intervals."""
        figures = self._figures(self.tally, self.extremes)
        if self.backorders is None:
            return figures
        # A difference from zero gives the mean with its interval. Unseen waits can only raise it.
        backorders = _paired(self.backorders, 0 * self.backorders, [0.0, self._unseen_wait])
        return replace(figures, backorders=replace(backorders, low=max(backorders.low or 0.0, 0.0)))

    def first(self, runs: int) -> "Trial":
        """Return the trial cut down to its first runs."""
        return replace(self, tally=self.tally.with_totals(self.tally.totals[:, :runs]))

    def minus(self, other: "Trial") -> Figures:
        """Return this trial's figures less another's, paired run by run.

        The intervals leave room for an event that no run met. An event that the differing inputs
        affect may strike either candidate alone, so each one's room for it counts in full. Any
        other event strikes both, so only the difference between their rooms counts.
        """
        ours, theirs = self._linearised, other._linearised
        shared = {k for k, v in self.inputs.items() if k in other.inputs and other.inputs[k] == v}
        differing = (self.inputs.keys() | other.inputs.keys()) - shared
        our_room, their_room = (trial._room_of(frozenset(differing)) for trial in (self, other))
        # A trial needs no room against itself, nor against one that sets the same inputs, since any
        # event strikes both alike. Equal inputs are trusted only with `extremes_of`, since without
        # it `_room_of` also takes every event as affected.
        same = self is other or (self.extremes_of and not differing)
        differences = {}
        # MTBF and MTTR are missing from a trial in which nothing failed.
        for goal in (goal for goal in ours if goal in theirs):
            common_room = self._whole_room[goal] - other._whole_room[goal]
            room = [0.0] if same else [0.0, *common_room, *our_room[goal], *-their_room[goal]]
            differences[goal] = _paired(ours[goal], theirs[goal], room)
        if self.backorders is not None and other.backorders is not None:
            room = [0.0] if same else [-other._unseen_wait, self._unseen_wait]
            differences[BACKORDERS] = _paired(self.backorders, other.backorders, room)
        return Figures(differences.pop("mtbf", None), differences.pop("mttr", None), **differences)

    def observed_difference(self, other: "Trial", goal: str) -> Estimate:
        """Return the paired difference in one goal, with no room for events that no run met."""
        return _paired(self._linearised[goal], other._linearised[goal], [0.0])

    def beats(self, other: "Trial", goal: str) -> bool:
        """Return whether this trial is significantly better than another in a goal."""
        difference = self.minus(other)
        return significant(difference[goal]) and difference.loss(goal) < 0

    def _figures(self, tally: Tally, extremes: Extremes) -> Figures:
        indicators = estimate(tally, self.settings, extremes, self.capital)
        return Figures(**{goal: getattr(indicators, goal) for goal in GOALS})

    @property
    def _unseen_wait(self) -> float:
        """The backorders that waits which no run met could add. It is 0 with no limited stock."""
        longest = max(self.extremes.longest_stop, self.extremes.longest_planned_stop)
        hours = self.tally.runs * self.settings.horizon
        return _UNSEEN_EVENTS * longest / hours if len(self.tally.stocks) else 0.0

    @property
    def _whole_room(self) -> Room:
        """The room for unseen events anywhere in the system."""
        return self._room(self.extremes)

    def _room_of(self, inputs: frozenset[tuple[str, str]]) -> Room:
        """Return the room for the unseen events that these inputs affect."""
        if inputs not in self._rooms:
            self._rooms[inputs] = self._room(
                self.extremes_of(inputs) if self.extremes_of else self.extremes
            )
        return self._rooms[inputs]

    def _room(self, extremes: Extremes) -> Room:
        """Return how far each goal's interval would reach down and up if the runs had no spread.

        With the tally's `scatter` at zero, all that is left of an interval is the room for an
        unseen event as large as `extremes`.
        """
        if extremes not in self._rooms:
            without_spread = replace(self.tally, scatter=np.zeros_like(self.tally.scatter))
            figures = self._figures(without_spread, extremes)
            self._rooms[extremes] = {goal: np.array(_arms(figures[goal])) for goal in GOALS}
        return self._rooms[extremes]

    @cached_property
    def _rooms(self) -> dict[Hashable, Room]:
        """A cache by inputs and by extremes, as a reference meets hundreds of like candidates."""
        return {}

    @cached_property
    def _linearised(self) -> dict[str, Floats]:
        """Each goal as one value a run, by the delta method, so that ratios can be paired too."""
        return linearised(self.tally.totals, self.settings, self.capital)


def _arms(estimate: Estimate | None) -> tuple[float, float]:
    """Return the two ends of an interval less its value, or zeros if it has no ends."""
    if estimate is None or estimate.low is None or estimate.high is None:
        return 0.0, 0.0
    return estimate.low - estimate.value, estimate.high - estimate.value


def _paired(ours: Floats, theirs: Floats, room: list[float]) -> Estimate:
    """Return the mean paired difference with its Student's t interval, widened by `room`.

    The least number in `room` widens it downwards, and the greatest upwards.
    """
    differences, runs = ours - theirs, len(ours)
    value = float(differences.mean())
    margin = float(special.stdtrit(runs - 1, 0.975) * differences.std(ddof=1)) / math.sqrt(runs)
    noise = _ROUNDING * abs(float(theirs.mean()))
    value, margin = (x if abs(x) > noise else 0.0 for x in (value, margin))
    # Adding in quadrature also covers the skew of an event that was seen only once or twice.
    down, up = (math.hypot(margin, arm) for arm in (min(room), max(room)))
    return Estimate(value, value - down, value + up)
