"""What to make replaceable: the best set of redesigns within a budget."""

import heapq
import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ismpn_desktop.model.element import MONEY, Element
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.job import Job
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option, Outcome
from ismpn_desktop.studies.optimisers.bench import AS_IT_IS, Bench
from ismpn_desktop.studies.optimisers.fields import GOAL

MOST_CANDIDATES = 200
MOST_SETS = 256
"""Up to this many affordable sets are all tried; no stage of the heuristic tries more."""
_RESTARTS = 3

DESIGN = Inputs(
    "optimise_design",
    _("What to make replaceable"),
    (
        replace(
            GOAL,
            help=_(
                "The indicator by which sets are ranked. Only the life-cycle cost counts what the "
                "redesigns cost."
            ),
        ),
        Field(
            "budget",
            _("Budget"),
            unit=MONEY,
            help=_("The most that the redesigns may cost together. Empty: no limit."),
        ),
    ),
)

Chosen = frozenset[int]


def redesigns(scenario: Scenario) -> list[Element]:
    """The elements that are switched on and have a redesign's time or cost."""
    m = Makeup(scenario.structure)
    rows = np.flatnonzero(m.given("redesign_time") | m.given("redesign_cost"))
    return [scenario.structure.elements[row] for row in rows]


def optimise_design(scenario: Scenario, values: Values, job: Job) -> Outcome:
    """Changes interact through the failing set, so every set is simulated as a whole."""
    offered = redesigns(scenario)
    elements = quicker_redesigns(offered)
    _check_count(elements)
    search = _Search(scenario, elements, values, job)
    singles = [search.option(frozenset([i])) for i in range(len(elements))]
    search.run()
    ranked = [search.found[chosen] for chosen in search.ranked()]
    # A dearer set with the very same figures is no runner-up: it only adds idle changes.
    second = [
        o for o in ranked if o.figures.loss(search.goal) > ranked[0].figures.loss(search.goal)
    ]
    finalists: list[Candidate] = [ranked[0], *second[:1]]
    if all(finalist.change for finalist in finalists):
        finalists.append(AS_IT_IS)
    frontier = [ranked[0]]
    for option in ranked:
        if option.value < frontier[-1].value:
            frontier.append(option)
    singles.sort(key=lambda option: (option.figures.loss(search.goal), option.value))
    outcome = search.bench.conclude(
        search.goal,
        finalists,
        len(finalists),
        [*(replace(option, kind="single") for option in singles), *reversed(frontier)],
        exhaustive=search.every_set is not None,
        left_out={"no_quicker": len(offered) - len(elements)} if offered != elements else {},
        cautions=() if scenario.settings.downtime_cost else ("free_downtime",),
    )
    best = outcome.best.change
    chosen = [o for o in singles if o.change.overrides.keys() <= best.overrides.keys()]
    parts = [Candidate("change", option.value, option.change) for option in chosen]
    return replace(outcome, payoffs=search.bench.contributions(best, parts)) if best else outcome


def quicker_redesigns(offered: list[Element]) -> list[Element]:
    """Those that beat the present time. An `InputError` names any that is incomplete."""
    if faults := [
        Problem(
            tr("Element {id}: a redesign needs both its time and its cost.", id=e.label),
            e.id,
            "redesign_time" if e.redesign_time is None else "redesign_cost",
        )
        for e in offered
        if e.redesign_time is None or e.redesign_cost is None
    ]:
        raise InputError(*faults)
    return [e for e in offered if e.replace_time is None or (e.redesign_time or 0) < e.replace_time]


def _check_count(quicker: list[Element]) -> None:
    if not quicker:
        raise InputError(
            tr(
                "There is nothing to choose from. Give some elements a quicker replacement time "
                "if redesigned, and the cost of that redesign."
            )
        )
    if len(quicker) > MOST_CANDIDATES:
        raise InputError(
            tr(
                "There are {count} possible redesigns, and the limit is {limit}.",
                count=len(quicker),
                limit=MOST_CANDIDATES,
            )
        )


class _Search:
    def __init__(
        self, scenario: Scenario, elements: list[Element], values: Values, job: Job
    ) -> None:
        self.goal, self._elements = values["goal"], elements
        self._costs = [element.redesign_cost or 0.0 for element in elements]
        self._budget = math.inf if values["budget"] is None else values["budget"] * (1 + 1e-12)
        self.found: dict[Chosen, Option] = {}
        self.every_set = self._affordable_sets()
        count = len(self.every_set) if self.every_set else MOST_SETS + 2 * len(elements)
        count += len(elements)
        self.bench = Bench(scenario, job, count, [element.id for element in elements])

    def option(self, chosen: Chosen) -> Option:
        if chosen not in self.found:
            picked = [self._elements[i] for i in sorted(chosen)]
            times = {e.id: {"replace_time": e.redesign_time} for e in picked}
            change = Change(times, outlay=self._spend(chosen))
            self.found[chosen] = self.bench.option(Candidate("set", change.outlay, change))
        return self.found[chosen]

    def ranked(self) -> list[Chosen]:
        """The affordable sets tried so far, the best first and the cheapest of equals."""
        return sorted(filter(self._affordable, self.found), key=self._rank)

    def run(self) -> None:
        for chosen in self.every_set or [frozenset()]:
            self.option(chosen)
        if not self.every_set:
            self._grow(by_price=True)
            self._grow(by_price=False)
            # A dear early choice may have crowded out better ones.
            dearest = sorted(self.ranked()[0], key=lambda i: (-self._costs[i], i))
            for i in dearest[:_RESTARTS]:
                self._grow(by_price=True, without=i)
            self._exchange()

    def _spend(self, chosen: Chosen) -> float:
        return math.fsum(self._costs[i] for i in chosen)

    def _affordable(self, chosen: Chosen) -> bool:
        return self._spend(chosen) <= self._budget

    def _loss(self, chosen: Chosen) -> float:
        return self.option(chosen).figures.loss(self.goal)

    def _rank(self, chosen: Chosen) -> tuple[float, float, int]:
        return self._loss(chosen), self._spend(chosen), len(chosen)

    def _affordable_sets(self) -> list[Chosen] | None:
        sets: list[Chosen] = [frozenset()]
        for i in range(len(self._costs)):
            sets += filter(self._affordable, [chosen | {i} for chosen in sets])
            if len(sets) > MOST_SETS:
                return None
        return sets

    def _grow(self, by_price: bool, without: int = -1) -> None:
        """Add the best change while one helps. Only the leader's gain is measured anew."""
        chosen: Chosen = frozenset()

        def entry(i: int) -> tuple[float, int, int]:
            price = max(self._costs[i], 1e-30) if by_price else 1.0
            return (self._loss(chosen | {i}) - self._loss(chosen)) / price, i, len(chosen)

        queue = sorted(entry(i) for i in self._all if i != without)
        limit = len(self.found) + MOST_SETS
        while queue:
            loss, i, measured_at = heapq.heappop(queue)
            if not self._affordable(chosen | {i}):
                continue
            if measured_at < len(chosen) and len(self.found) < limit:
                heapq.heappush(queue, entry(i))
            elif loss < 0:
                chosen |= {i}
        self.option(chosen)

    def _exchange(self) -> None:
        """Move to a better neighbour while there is one, the likeliest first."""
        alone = [self._loss(frozenset([i])) - self._loss(frozenset()) for i in self._all]
        limit, best = len(self.found) + MOST_SETS, self.ranked()[0]
        while True:
            near = filter(self._affordable, self._neighbours(best))
            for chosen in sorted(near, key=lambda s: sum(alone[i] for i in s)):
                if len(self.found) >= limit:
                    return
                if self._rank(chosen) < self._rank(best):
                    best = chosen
                    break
            else:
                return

    @property
    def _all(self) -> range:
        return range(len(self._costs))

    def _neighbours(self, chosen: Chosen) -> Iterator[Chosen]:
        """At most one change dropped and one added; in a short list, two for one as well."""
        others = [i for i in self._all if i not in chosen]
        dropped, added = (
            [frozenset(), *(frozenset([i]) for i in group)] for group in (sorted(chosen), others)
        )
        if len(self._costs) <= 30:
            dropped += [frozenset([i, j]) for i in chosen for j in chosen if i < j]
            added += [frozenset([i, j]) for i in others for j in others if i < j]
        return (chosen - out | new for out in dropped for new in added if len(out | new) < 4)
