"""The minimal cut sets of a solved graph: how many there are, and the likeliest of them.

They are never all listed. Each module knows the cost, −ln of the chance, of its likeliest set, so
a best-first search goes straight to each next one.
"""

import heapq
import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.bdd import Diagram, check
from ismpn_desktop.reliability.logic.minimal import minimal_sets
from ismpn_desktop.reliability.logic.modules import Module
from ismpn_desktop.reliability.logic.solution import Solution

Copy = tuple[int, ...]
Goal = tuple[int, int, int, Copy]
"""Something still to bring down: a module; how far through its inputs, or which node of its
diagram; how many more inputs must be down; and which copy it is."""
Step = tuple[float, list[Goal], int]
"""One way on: what it costs beyond the best, the goals that it leaves, and its like copies."""
Linked = tuple[Goal, "Linked"] | None

_MOST_MEMBERS = 200_000
"""In all the sets listed."""


@dataclass(frozen=True)
class Found:
    events: list[tuple[int, Copy]]
    alike: int
    """How many sets it stands for, which differ only in copies that are in series."""


class CutSets:
    def __init__(self, solution: Solution, down: Floats) -> None:
        """`down` is the chance of each event."""
        self._solution, self._events = solution, len(solution.events)
        size = self._events + len(solution.modules)
        self._cost, counts = np.zeros(size), np.ones(size)
        self._cost[: self._events] = -np.log(np.maximum(down, 1e-308))
        self._queues: dict[int, tuple[list[int], list[int]]] = {}
        self._diagrams: dict[int, tuple[Diagram, Floats]] = {}
        with np.errstate(over="ignore", invalid="ignore"):
            for number, module in enumerate(solution.modules, self._events):
                check(solution.cancel)
                prepare = self._of_diagram if module.diagram else self._of_vote
                self._cost[number], counts[number] = prepare(number, module, counts[module.inputs])
        self.count = float(counts[-1])
        """Exact up to 2⁵³, and infinite past 1e308."""

    def likeliest(self, most: int) -> list[Found]:
        found: list[Found] = []
        turn, members = count(), 0
        top = self._goal(len(self._cost) - 1, ())
        heap: list[tuple[float, int, Linked, Linked, int]] = [(0.0, 0, (top, None), None, 1)]
        while self.count and heap and len(found) < most and members < _MOST_MEMBERS:
            check(self._solution.cancel)
            cost, _, goals, events, alike = heapq.heappop(heap)
            while goals:
                goal, goals = goals
                if goal[0] < self._events:
                    events = goal, events
                    continue
                best, *others = sorted(self._steps(goal), key=lambda step: step[0])
                for more, left, copies in others:
                    entry = _before(left, goals), events, alike * copies
                    heapq.heappush(heap, (cost + more - best[0], -next(turn), *entry))
                goals, alike = _before(best[1], goals), alike * best[2]
            found.append(Found([(goal[0], goal[3]) for goal in _unlinked(events)], alike))
            members += len(found[-1].events)
            if len(heap) > 50 * most:
                heap = heapq.nsmallest(most, heap)
        return found

    def _goal(self, number: int, copy: Copy) -> Goal:
        if number in self._diagrams:
            return number, self._diagrams[number][0].root, 0, copy
        return number, 0, self._module(number).fatal if number >= self._events else 0, copy

    def _module(self, number: int) -> Module:
        return self._solution.modules[number - self._events]

    def _steps(self, goal: Goal) -> Iterator[Step]:
        number, at, short, copy = goal
        module = self._module(number)
        if module.diagram:
            sets, cost = self._diagrams[number]
            variable, high, low = int(sets.variable[at]), int(sets.high[at]), int(sets.low[at])
            taken, which = int(module.inputs[variable]), int(module.copies[variable])
            goals = [self._goal(taken, (*copy, which) if which else copy)]
            if (with_it := self._cost[taken] + cost[high]) < math.inf:
                yield with_it, goals + [(number, high, 0, copy)] * (high > 1), 1
            if cost[low] < math.inf:
                yield cost[low], [(number, low, 0, copy)] * (low > 1), 1
            return
        inputs, copies = self._queues[number]
        series = module.fatal == 1
        goals = [self._goal(inputs[at], copy if series or not copies[at] else (*copy, copies[at]))]
        onward = [(number, at + 1, short - 1, copy)] * (short > 1)
        yield 0.0, goals + onward, copies[at] if series else 1
        if at + short < len(inputs):
            more = self._cost[inputs[at + short]] - self._cost[inputs[at]]
            yield more, [(number, at + 1, short, copy)], 1

    def _of_vote(self, number: int, module: Module, counts: Floats) -> tuple[float, float]:
        """Its inputs queue from the likeliest. Outside a series, each copy has its own place."""
        order = np.argsort(self._cost[module.inputs], kind="stable")
        order = order[counts[order] > 0]
        inputs, copies, counts = module.inputs[order], module.copies[order], counts[order]
        if copies.sum() < module.fatal:
            return math.inf, 0.0
        if module.fatal == 1:
            self._queues[number] = inputs.tolist(), copies.astype(int).tolist()
            return self._cost[inputs[0]], float(counts @ copies)
        sizes = copies.astype(int).tolist()
        queue = np.repeat(inputs, sizes)
        self._queues[number] = queue.tolist(), [i + (n > 1) for n in sizes for i in range(n)]
        return self._cost[queue[: module.fatal]].sum(), _choices(counts, sizes, module.fatal)

    def _of_diagram(self, number: int, module: Module, counts: Floats) -> tuple[float, float]:
        assert module.diagram
        sets = minimal_sets(module.diagram, self._solution.cancel)
        cost, ways = np.zeros((2, len(sets.low)))
        cost[0], ways[1] = math.inf, 1
        for variable, span in sets.levels:
            high, low = sets.high[span], sets.low[span]
            cost[span] = np.minimum(self._cost[module.inputs[variable]] + cost[high], cost[low])
            ways[span] = ways[low] + _product(counts[variable], ways[high])
        self._diagrams[number] = sets, cost
        return cost[sets.root], ways[sets.root]


def _choices(counts: Floats, copies: list[int], fatal: int) -> float:
    """The ways to bring down exactly `fatal` inputs, each in one of its own ways."""
    each = np.repeat(counts, copies)
    # Entry j: the ways so far in which j are down, or are left up if that side is the shorter.
    spared = len(each) - fatal
    ways = np.zeros(min(fatal, spared) + 1)
    ways[0] = 1
    for own in each:
        if fatal <= spared:
            ways[1:] += _product(own, ways[:-1])
        else:
            ways = _product(own, ways) + np.concatenate([[0], ways[:-1]])
    return float(ways[-1])


def _product(factor: float, ways: Floats) -> Floats:
    """None times too many to count is none."""
    return np.where((ways == 0) | (factor == 0), 0, factor * ways)


def _before(goals: list[Goal], rest: Linked) -> Linked:
    for goal in reversed(goals):
        rest = goal, rest
    return rest


def _unlinked(goals: Linked) -> Iterator[Goal]:
    while goals:
        goal, goals = goals
        yield goal
