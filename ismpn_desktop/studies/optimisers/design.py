"""The design optimiser: the best set of redesigns for quicker replacement, within a budget.

Redesigns interact, since a quick part inside a quicker assembly is never replaced on its own. So
every set is simulated as a whole. If few sets are affordable, all are tried. Otherwise sets are
grown greedily, and the best is improved by exchanges.

A *scenario* is the base design or one of its variants, with all its values filled in. The *goal* is
the indicator by which candidates are ranked. A set's *loss* is its goal, signed so that less is
better. An *option* is a simulated set, and its `value` is what the set costs.
"""

import heapq
import math
from collections.abc import Iterator
from dataclasses import replace

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.model.element import MONEY
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.inputs import StudyInputs, Values
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option, Outcome, Withheld
from ismpn_desktop.studies.optimisers.decision_variables.design import Redesign, slower_redesigns
from ismpn_desktop.studies.optimisers.decision_variables.variable import as_overrides
from ismpn_desktop.studies.optimisers.evaluator import UNCHANGED, CandidateEvaluator
from ismpn_desktop.studies.optimisers.fields import GOAL
from ismpn_desktop.studies.optimisers.safeguards import Safeguards, nothing_to_search

MAX_CANDIDATES = 200
"""The most redesigns that one search will choose among."""
MAX_SETS = 256
"""Up to this many affordable sets are all tried. No stage of the heuristic tries more."""
_RESTARTS = 3
"""The greedy search is repeated without each of this many of its dearest choices."""

DESIGN = StudyInputs(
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
"""The inputs of the design optimiser."""

Chosen = frozenset[int]
"""A set of redesigns, as indices into the search's list of them."""


def optimise_design(scenario: Scenario, values: Values, job: StudyJob) -> Outcome:
    """Find the best affordable set of redesigns.

    The outcome's options are each redesign alone, and then the best set at each level of spending.
    """
    analysis, withheld = Analysis(scenario), list[Withheld]()
    quicker = Redesign.find(analysis)
    variables = Safeguards(analysis).permitted(quicker, withheld)
    if withheld and not variables:
        raise nothing_to_search(withheld, scenario.structure)
    _check_count(variables)
    search = _Search(scenario, variables, values, job)
    singles = [search.option(frozenset([i])) for i in range(len(variables))]
    search.run()
    ranked = [search.options[chosen] for chosen in search.ranked()]
    # A dearer set with the very same figures is no runner-up: it only adds idle changes.
    runners_up = [
        o for o in ranked if o.figures.loss(search.goal) > ranked[0].figures.loss(search.goal)
    ]
    finalists: list[Candidate] = [ranked[0], *runners_up[:1]]
    if all(finalist.change for finalist in finalists):
        # The system as it is must be a finalist too, so that changing nothing can win.
        finalists.append(UNCHANGED)
    frontier = [ranked[0]]  # Each further set is the best of those that are cheaper than the last.
    for option in ranked:
        if option.value < frontier[-1].value:
            frontier.append(option)
    singles.sort(key=lambda option: (option.figures.loss(search.goal), option.value))
    outcome = search.evaluator.final_comparison(
        search.goal,
        finalists,
        len(finalists),
        [*(replace(option, kind="single") for option in singles), *reversed(frontier)],
        exhaustive=search.every_set is not None,
        untried=tuple(slower_redesigns(scenario)),
        cautions=() if scenario.settings.downtime_cost else ("free_downtime",),
        withheld=tuple(withheld),
    )
    best = outcome.best.change
    # Measure what each redesign in the best set adds to the others.
    chosen = [o for o in singles if o.change.overrides.keys() <= best.overrides.keys()]
    parts = [Candidate("change", option.value, option.change) for option in chosen]
    return (
        replace(outcome, payoffs=search.evaluator.contributions(best, parts)) if best else outcome
    )


def _check_count(quicker: list[Redesign]) -> None:
    """Raise `InputError` if there are no redesigns to choose from, or too many."""
    if not quicker:
        raise InputError(optimiser_checks.NO_QUICKER_REDESIGN())
    if len(quicker) > MAX_CANDIDATES:
        raise InputError(
            optimiser_checks.TOO_MANY_REDESIGNS(count=len(quicker), limit=MAX_CANDIDATES)
        )


class _Search:
    """The sets of redesigns that have been simulated, and the search that adds to them."""

    def __init__(
        self, scenario: Scenario, variables: list[Redesign], values: Values, job: StudyJob
    ) -> None:
        self.goal, self._variables = values["goal"], variables
        self._costs = [variable.cost for variable in variables]
        # The tiny allowance keeps rounding from ruling out a set that costs exactly the budget.
        self._budget = math.inf if values["budget"] is None else values["budget"] * (1 + 1e-12)
        self.options: dict[Chosen, Option] = {}
        """Every set that has been simulated, affordable or not."""
        self.every_set = self._affordable_sets()
        """All the affordable sets, or `None` if there are too many to try."""
        # About how many sets will be simulated, by which the evaluator shares out its effort.
        count = len(self.every_set) if self.every_set else MAX_SETS + 2 * len(variables)
        count += len(variables)
        ids = [variable.elements[0].id for variable in variables]
        self.evaluator = CandidateEvaluator(scenario, job, count, ids)

    def option(self, chosen: Chosen) -> Option:
        """Simulate a set on the search's random numbers. The option's value is its cost."""
        if chosen not in self.options:
            picked = [self._variables[i] for i in sorted(chosen)]
            times = as_overrides(
                a for redesign in picked for a in redesign.assignments(redesign.time)
            )
            change = Change(times, outlay=self._spend(chosen))
            self.options[chosen] = self.evaluator.option(Candidate("set", change.outlay, change))
        return self.options[chosen]

    def ranked(self) -> list[Chosen]:
        """Return the affordable sets tried so far, the best first and the cheapest of equals."""
        return sorted(filter(self._affordable, self.options), key=self._rank)

    def run(self) -> None:
        """Try every affordable set or, if there are too many, those that the heuristic leads to."""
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
        """Return the key that sorts sets: by loss, then by cost, and then by size."""
        return self._loss(chosen), self._spend(chosen), len(chosen)

    def _affordable_sets(self) -> list[Chosen] | None:
        """Return all the affordable sets, or `None` if there are more than `MAX_SETS`."""
        sets: list[Chosen] = [frozenset()]
        for i in range(len(self._costs)):
            sets += filter(self._affordable, [chosen | {i} for chosen in sets])
            if len(sets) > MAX_SETS:
                return None
        return sets

    def _grow(self, by_price: bool, without: int = -1) -> None:
        """Build a set from nothing by adding the best affordable redesign while one helps.

        The best is that with the greatest gain or, `by_price`, the greatest gain for its cost. The
        redesign `without` is left out, and −1 leaves out none. This is the lazy greedy method:
        after each addition, only the leader's gain is measured anew. After `MAX_SETS` new sets, old
        gains are trusted. The set that results is recorded in `options`.
        """
        chosen: Chosen = frozenset()

        def entry(i: int) -> tuple[float, int, int]:
            """Return a redesign's added loss, its index, and the set's size when measured."""
            price = max(self._costs[i], 1e-30) if by_price else 1.0
            return (self._loss(chosen | {i}) - self._loss(chosen)) / price, i, len(chosen)

        queue = sorted(entry(i) for i in self._indices if i != without)
        limit = len(self.options) + MAX_SETS
        while queue:
            loss, i, measured_at = heapq.heappop(queue)
            if not self._affordable(chosen | {i}):
                continue
            if measured_at < len(chosen) and len(self.options) < limit:
                heapq.heappush(queue, entry(i))
            elif loss < 0:
                chosen |= {i}
        self.option(chosen)

    def _exchange(self) -> None:
        """Move from the best set to a better neighbour while there is one, likeliest first.

        A neighbour is likelier if its redesigns gain more when each is made alone. The search stops
        after `MAX_SETS` new sets, and what it tried is recorded in `options`.
        """
        alone = [self._loss(frozenset([i])) - self._loss(frozenset()) for i in self._indices]
        limit, best = len(self.options) + MAX_SETS, self.ranked()[0]
        while True:
            near = filter(self._affordable, self._neighbours(best))
            for chosen in sorted(near, key=lambda s: sum(alone[i] for i in s)):
                if len(self.options) >= limit:
                    return
                if self._rank(chosen) < self._rank(best):
                    best = chosen
                    break
            else:
                return

    @property
    def _indices(self) -> range:
        return range(len(self._costs))

    def _neighbours(self, chosen: Chosen) -> Iterator[Chosen]:
        """Return the sets with at most one redesign dropped and one added.

        With up to 30 redesigns in all, two may be dropped or added, but at most three change at
        once.
        """
        others = [i for i in self._indices if i not in chosen]
        dropped, added = (
            [frozenset(), *(frozenset([i]) for i in group)] for group in (sorted(chosen), others)
        )
        if len(self._costs) <= 30:
            dropped += [frozenset([i, j]) for i in chosen for j in chosen if i < j]
            added += [frozenset([i, j]) for i in others for j in others if i < j]
        return (chosen - out | new for out in dropped for new in added if len(out | new) < 4)
