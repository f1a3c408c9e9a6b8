"""Count the minimal cut sets of a solved fault tree, and list the most probable.

A minimal cut set is a set of events that together cause the top event, none of which can be left
out. There can be astronomically many, so they are never all listed. A set's cost is −ln of its
probability. Each module knows the cost of its cheapest set, so a best-first search goes straight to
each next set. A module with a decision diagram keeps its sets in a zero-suppressed one (ZBDD).

A *module* is a subtree that shares no event with the rest. Events are numbered first and modules
after them, so the last number is the top event. In a ZBDD, node 0 holds no set and node 1 holds the
empty set. A node's high edge leads to the sets with its variable, and its low edge to those
without.
"""

import heapq
import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np

from ismpn_desktop.analytic.bdd import Diagram, check_cancelled
from ismpn_desktop.analytic.fault_trees.modules import Module
from ismpn_desktop.analytic.fault_trees.solution import SolvedTree
from ismpn_desktop.analytic.fault_trees.zbdd import minimal_sets
from ismpn_desktop.core.arrays import Floats

Copy = tuple[int, ...]
"""Which copy an event is, counted from 1, at each level where it has several."""
Goal = tuple[int, int, int, Copy]
"""An event or module that the search has still to bring down.

It holds the number of that event or module; a position among its inputs, or a node of its ZBDD; how
many more inputs must be down; and which copy it is.
"""
Step = tuple[float, list[Goal], int]
"""One way to pursue a goal.

It holds its cost, of which only differences between the steps of one goal matter; the goals that it
leaves; and how many equivalent copies it stands for.
"""
GoalList = tuple[Goal, "GoalList"] | None
"""A linked list of goals, whose tail the branches of the search can share."""

_MAX_MEMBERS = 200_000
"""The most events in all the listed sets together."""


@dataclass(frozen=True)
class NumberedCutSet:
    """A minimal cut set, whose events are given by their number and copy."""

    events: list[tuple[int, Copy]]
    alike: int
    """How many sets it stands for, which differ only in copies that are in series."""


class CutSets:
    """The minimal cut sets of a solved fault tree."""

    def __init__(self, solution: SolvedTree, down: Floats) -> None:
        """Count the sets and find each module's cheapest. `down` is each event's probability."""
        self._solution, self._event_count = solution, len(solution.events)
        size = self._event_count + len(solution.modules)
        self._cost, counts = np.zeros(size), np.ones(size)
        self._cost[: self._event_count] = -np.log(np.maximum(down, 1e-308))
        self._ranked_inputs: dict[int, tuple[list[int], list[int]]] = {}
        """For each voting gate, its inputs from the cheapest up, and a number for each. In an OR
        gate that is how many copies the input has. In another it is which copy it is, or 0 if it
        has only one.
        """
        self._diagrams: dict[int, tuple[Diagram, Floats]] = {}
        """For each module with a diagram, its ZBDD and the cost of the cheapest set under each
        node.
        """
        with np.errstate(over="ignore", invalid="ignore"):
            for number, module in enumerate(solution.modules, self._event_count):
                check_cancelled(solution.cancel)
                prepare = self._prepare_diagram if module.diagram else self._prepare_vote
                self._cost[number], counts[number] = prepare(number, module, counts[module.inputs])
        self.count = float(counts[-1])
        """The number of minimal cut sets, which is exact up to 2⁵³ and infinite beyond 1e308."""

    def likeliest(self, limit: int) -> list[NumberedCutSet]:
        """Return up to `limit` cut sets, the most probable first.

        The list ends early once it holds `_MAX_MEMBERS` events in all. Each set is completed by
        always taking the cheapest step. The steps that were passed over go on a heap, from which
        the next set starts.
        """
        cut_sets: list[NumberedCutSet] = []
        tie_breaker, members = count(), 0
        top = self._goal(len(self._cost) - 1, ())
        # An entry has its extra cost, a tie breaker, the goals left, the events taken and `alike`.
        heap: list[tuple[float, int, GoalList, GoalList, int]] = [(0.0, 0, (top, None), None, 1)]
        while self.count and heap and len(cut_sets) < limit and members < _MAX_MEMBERS:
            check_cancelled(self._solution.cancel)
            cost, _, goals, events, alike = heapq.heappop(heap)
            while goals:
                goal, goals = goals
                # The goal is an event, so it joins the set.
                if goal[0] < self._event_count:
                    events = goal, events
                    continue
                best, *others = sorted(self._steps(goal), key=lambda step: step[0])
                for step_cost, subgoals, copies in others:
                    entry = _prepend(subgoals, goals), events, alike * copies
                    heapq.heappush(heap, (cost + step_cost - best[0], -next(tie_breaker), *entry))
                goals, alike = _prepend(best[1], goals), alike * best[2]
            cut_sets.append(
                NumberedCutSet([(event, copy) for event, _, _, copy in _iterate(events)], alike)
            )
            members += len(cut_sets[-1].events)
            # Only the cheapest `limit` entries can ever be used.
            if len(heap) > 50 * limit:
                heap = heapq.nsmallest(limit, heap)
        return cut_sets

    def _goal(self, number: int, copy: Copy) -> Goal:
        """Return the goal of bringing down an event or a module from the beginning."""
        if number in self._diagrams:
            return number, self._diagrams[number][0].root, 0, copy
        return number, 0, self._module(number).threshold if number >= self._event_count else 0, copy

    def _module(self, number: int) -> Module:
        return self._solution.modules[number - self._event_count]

    def _steps(self, goal: Goal) -> Iterator[Step]:
        """Yield the ways to pursue a goal: with its next input in the set, or without it."""
        number, position, missing, copy = goal
        module = self._module(number)
        if module.diagram:
            sets, cost = self._diagrams[number]
            variable = int(sets.variable[position])
            high = int(sets.high[position])
            low = int(sets.low[position])
            # In a module with a diagram, `copies` says which copy an input is, or 0 for an only
            # one.
            taken, copy_number = int(module.inputs[variable]), int(module.copies[variable])
            goals = [self._goal(taken, (*copy, copy_number) if copy_number else copy)]
            if (cost_with := self._cost[taken] + cost[high]) < math.inf:
                # A goal is left in the ZBDD only if the edge leads to an inner node.
                yield cost_with, goals + [(number, high, 0, copy)] * (high > 1), 1
            if cost[low] < math.inf:
                yield cost[low], [(number, low, 0, copy)] * (low > 1), 1
            return
        inputs, copies = self._ranked_inputs[number]
        series = module.threshold == 1
        goals = [
            self._goal(
                inputs[position],
                copy if series or not copies[position] else (*copy, copies[position]),
            )
        ]
        remaining = [(number, position + 1, missing - 1, copy)] * (missing > 1)
        yield 0.0, goals + remaining, copies[position] if series else 1
        if position + missing < len(inputs):
            # Without this input, the cheapest set takes the first one that it did not need.
            extra_cost = self._cost[inputs[position + missing]] - self._cost[inputs[position]]
            yield extra_cost, [(number, position + 1, missing, copy)], 1

    def _prepare_vote(self, number: int, module: Module, counts: Floats) -> tuple[float, float]:
        """Rank a voting gate's inputs. Return the cost of its cheapest set, and its number of sets.

        `counts` is each input's number of sets. Except in an OR gate, each copy of an input is
        ranked separately.
        """
        order = np.argsort(self._cost[module.inputs], kind="stable")
        # An input with no cut set can never be down.
        order = order[counts[order] > 0]
        inputs, copies, counts = module.inputs[order], module.copies[order], counts[order]
        if copies.sum() < module.threshold:
            return math.inf, 0.0
        if module.threshold == 1:
            self._ranked_inputs[number] = inputs.tolist(), copies.astype(int).tolist()
            return self._cost[inputs[0]], float(counts @ copies)
        # Copies are numbered from 1 below, and an only copy is 0.
        sizes = copies.astype(int).tolist()
        queue = np.repeat(inputs, sizes)
        self._ranked_inputs[number] = queue.tolist(), [i + (n > 1) for n in sizes for i in range(n)]
        return self._cost[queue[: module.threshold]].sum(), _count_vote_sets(
            counts, sizes, module.threshold
        )

    def _prepare_diagram(self, number: int, module: Module, counts: Floats) -> tuple[float, float]:
        """Build a module's ZBDD, and return the cost of its cheapest set and its number of sets."""
        assert module.diagram
        sets = minimal_sets(module.diagram, self._solution.cancel)
        cost, ways = np.zeros((2, len(sets.low)))
        cost[0], ways[1] = math.inf, 1
        # `levels` gives each variable with the slice of its nodes, from the bottom up.
        for variable, span in sets.levels:
            high, low = sets.high[span], sets.low[span]
            cost[span] = np.minimum(self._cost[module.inputs[variable]] + cost[high], cost[low])
            ways[span] = ways[low] + _product(counts[variable], ways[high])
        self._diagrams[number] = sets, cost
        return cost[sets.root], ways[sets.root]


def _count_vote_sets(counts: Floats, copies: list[int], threshold: int) -> float:
    """Return the number of ways to bring down exactly `threshold` inputs, each by one of its own
    `counts` cut sets.
    """
    copy_counts = np.repeat(counts, copies)
    # Entry j: the ways so far in which j are down, or are left up if that side is the shorter.
    spared = len(copy_counts) - threshold
    ways = np.zeros(min(threshold, spared) + 1)
    ways[0] = 1
    for set_count in copy_counts:
        if threshold <= spared:
            ways[1:] += _product(set_count, ways[:-1])
        else:
            ways = _product(set_count, ways) + np.concatenate([[0], ways[:-1]])
    return float(ways[-1])


def _product(factor: float, ways: Floats) -> Floats:
    """Multiply counts, taking 0 times an overflowed count as 0."""
    return np.where((ways == 0) | (factor == 0), 0, factor * ways)


def _prepend(goals: list[Goal], rest: GoalList) -> GoalList:
    for goal in reversed(goals):
        rest = goal, rest
    return rest


def _iterate(goals: GoalList) -> Iterator[Goal]:
    while goals:
        goal, goals = goals
        yield goal
