"""Combines the best alternatives of independent subproblems into one plan.

The method is Lagrangian relaxation. Only the requirements and the budget tie the subproblems
together. Multipliers on those constraints turn into *weights*, the price of each effect (an hour of
downtime, a failure, money spent at the start), and at given weights each subproblem can be
minimised alone. The multipliers come from a linear programme over the alternatives found so far.

A *subproblem* is a part of the system that is optimised alone. A *move* gives one decision variable
a new value, and a *plan* is a set of moves. An *alternative* is a set of moves within one
subproblem. *Tuning* variables are the ages, intervals, stocks and crews. A *scenario* is the base
design or one of its variants, with all its values filled in. A *row* is an element's index in the
structure.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.resource_pools import crew_pools, service_pools, stock_pools
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Change, Withheld
from ismpn_desktop.studies.optimisers.decision_variables.design import AddedUnits, Redesign
from ismpn_desktop.studies.optimisers.decision_variables.resources import DepotLevel, StockLevel
from ismpn_desktop.studies.optimisers.evaluator import CandidateEvaluator
from ismpn_desktop.studies.optimisers.plan.constraints import is_cost_only
from ismpn_desktop.studies.optimisers.plan.design_options import DesignOptions
from ismpn_desktop.studies.optimisers.plan.knapsack import Knapsack
from ismpn_desktop.studies.optimisers.plan.moves import (
    DOWN_HOURS,
    EFFECTS,
    LIFE_CYCLE_COST,
    Moves,
    ordered,
    overrides_of,
    tuning_variables,
)
from ismpn_desktop.studies.optimisers.plan.subproblem_search import SubproblemSearch
from ismpn_desktop.studies.optimisers.plan.subproblems import affected_rows, decompose
from ismpn_desktop.studies.optimisers.safeguards import LOCKED

SUBPROBLEM_WORK = 8e8
"""The work allowed for searching all the subproblems once, in the units of `Plan.work`."""

_LEAST_WORK = 1e6
"""The work allowed for any one subproblem, however many there are."""
_MOST_WORK_PER_TRIAL = 5e6
"""The most work allowed for each trial, which keeps a small search from using up all there is."""
_MAX_PRICING_ROUNDS, _MAX_NEIGHBOUR_ROUNDS = 4, 6
"""The most times that the weights are revised, and that a choice's neighbours are tried."""
_MAX_REFINED = 100
"""With more subproblems than this, a slightly better choice in one hardly counts."""
_UNIT_WEIGHTS = np.eye(len(EFFECTS))
"""Row i has the weights that count effect i alone."""


class MasterProblem:
    """The subproblems of a system, and the plans that can be put together from them.

    Constructing it also notes in `options` the tuning variables that have no price. `progress` is
    told what share of one search of all the subproblems has just been done.
    """

    def __init__(
        self,
        scenario: Scenario,
        options: DesignOptions,
        job: StudyJob,
        progress: Callable[[float], None],
    ) -> None:
        self._job, self._progress = job, progress
        analysis = Analysis(scenario)
        # The rows that each variable affects, by its key, which starts with its kind.
        affected = {key: affected_rows(analysis, moves) for key, moves in options.moves.items()}
        for design in _possible_designs(analysis, options):
            withheld: list[Withheld] = []
            for variable in tuning_variables(design, withheld):
                if variable.has_cost:
                    # Added units may have brought a new assembly, which shifts the rows.
                    rows = (analysis.arrays.tree.row_of[e.id] for e in variable.elements)
                    affected.setdefault(variable.key, set()).update(rows)
                else:
                    # A depot's spares are reported with their stock. A key ends with the id or the
                    # name.
                    kind = StockLevel.kind if isinstance(variable, DepotLevel) else variable.kind
                    options.note_unpriced(kind, variable.key[-1])
            # What another design lacks is not an input that the user could give.
            options.withheld += [w for w in withheld if design is analysis or w.reason == LOCKED]
        if options.withheld and not affected:
            # With every option withheld, the answer is the system as it is, and says why.
            affected["withheld",] = {0}
        for stock in StockLevel.find(analysis):
            if stock.current is None:
                options.note_unpriced("unlimited", stock.pool.name)
        arrays = analysis.arrays
        sharing = [
            pool.rows
            for pool in (*stock_pools(arrays), *service_pools(arrays), *crew_pools(arrays))
        ]
        self.searches = [
            SubproblemSearch(subproblem, options, self._make_evaluator)
            for subproblem in decompose(analysis, affected, sharing)
        ]
        """One search for each subproblem."""
        self.expected_trials = sum(search.expected_trials for search in self.searches)
        """About how many alternatives one search of all the subproblems simulates."""
        self._weights_searched: list[Floats] = []
        """The weights at which all the subproblems have been minimised so far."""

    @property
    def tried(self) -> int:
        """The number of alternatives that have been simulated in all the subproblems."""
        # Each subproblem's first alternative is no change, which does not count.
        return sum(len(search.effects) - 1 for search in self.searches)

    def effects(self, plan: Moves) -> Floats:
        """Return the sum of the subproblems' effects, for a plan that this problem proposed."""
        parts = (search.effects[moves] for search, moves in self.by_subproblem(plan).items())
        return sum(parts, np.zeros(len(EFFECTS)))

    def by_subproblem(self, plan: Moves) -> dict[SubproblemSearch, Moves]:
        """Split a plan into the moves of each subproblem that it changes."""
        owner = {key: search for search in self.searches for key in search.subproblem.keys}
        parts: dict[SubproblemSearch, Moves] = {}
        for move in plan:
            parts[owner[move.key]] = (*parts.get(owner[move.key], ()), move)
        return parts

    def solve(self, coefficients: Floats, excess: Floats, scale: float) -> Moves:
        """Return the cheapest plan found within the constraints, as `Knapsack` takes them.

        The constraints put a price on each effect, the subproblems look for what is best at those
        prices, and what they find moves the prices. Then one alternative is chosen in each, and the
        choice is repeated, a limited number of times, while it has untried neighbours.

        A plan misses the constraints by `excess` + `coefficients` @ its effects, and `scale` is a
        typical life-cycle cost. If no plan found meets them, the one returned comes near.
        """

        def knapsack() -> Knapsack:
            tables = [np.array(list(search.effects.values())) for search in self.searches]
            return Knapsack(tables, coefficients, excess, scale)

        self._search_subproblems(_UNIT_WEIGHTS[LIFE_CYCLE_COST])
        for _round in range(_MAX_PRICING_ROUNDS):
            if not self._search_subproblems(knapsack().weights):
                break
        # A neighbour differs from a subproblem's choice in one or two variables.
        for _round in range(_MAX_NEIGHBOUR_ROUNDS):
            indices, tried_before = knapsack().solve(), self.tried
            chosen = [list(s.effects)[i] for s, i in zip(self.searches, indices, strict=True)]
            if len(self.searches) <= _MAX_REFINED:
                for search, moves in zip(self.searches, chosen, strict=True):
                    search.try_neighbours(moves)
            if self.tried == tried_before:
                break
        return ordered(move for moves in chosen for move in moves)

    def frontier(self, downtime_price: float, count: int) -> list[Moves]:
        """Return up to `count` plans on the efficient frontier of cost against downtime.

        They run from the cheapest plan to the most available. Each is the cheapest at some extra
        price for an hour of downtime, and `downtime_price` is a typical such price.
        """
        cost_only, downtime_only = _UNIT_WEIGHTS[[LIFE_CYCLE_COST, DOWN_HOURS]]
        self._search_subproblems(cost_only)
        if len(self.searches) <= _MAX_REFINED:
            # Also find alternatives for the dear, highly available end of the frontier.
            self._search_subproblems(cost_only + 10 * downtime_price * downtime_only)
        # No extra price, and then from a thousandth of the typical one to 30 times it.
        prices = np.append(0, downtime_price * np.geomspace(1e-3, 30, 60))
        best_at_price, downtime = [], np.zeros(len(prices))
        for search in self.searches:
            cost, hours = np.array(list(search.effects.values()))[
                :, [LIFE_CYCLE_COST, DOWN_HOURS]
            ].T
            best = (cost + prices[:, None] * hours).argmin(axis=1)
            alternatives = list(search.effects)
            best_at_price.append([alternatives[i] for i in best])
            downtime += hours[best]
        # Show the plans that lie nearest to equal steps of downtime.
        evenly_spaced = np.linspace(downtime[0], downtime[-1], count)
        shown = sorted({int(abs(downtime - hours).argmin()) for hours in evenly_spaced})
        return [ordered(move for moves in best_at_price for move in moves[i]) for i in shown]

    def _search_subproblems(self, weights: Floats) -> bool:
        """Minimise every subproblem at these weights, and return whether anything new was tried.

        Weights within a tenth of some that were searched before are skipped.
        """
        if any(np.allclose(weights, other, 0.1, 0) for other in self._weights_searched):
            return False
        self._weights_searched.append(weights)
        tried_before = self.tried
        for search in self.searches:
            search.minimise(weights)
        return self.tried > tried_before

    def _make_evaluator(
        self, search: SubproblemSearch, typical: Sequence[Change]
    ) -> CandidateEvaluator:
        """Build a subproblem's evaluator, with a share of the work in proportion to its trials."""
        trials, scenario, reported = search.expected_trials, search.subproblem.scenario, 0.0
        share = trials / self.expected_trials
        work = min(max(SUBPROBLEM_WORK * share, _LEAST_WORK), _MOST_WORK_PER_TRIAL * trials)

        def report(done: float) -> None:
            nonlocal reported
            self._progress(share * (done - reported))
            reported = done

        job, cost_only = replace(self._job, progress=report), is_cost_only(scenario.settings)
        return CandidateEvaluator(
            scenario, job, trials, typical=typical, work=work, cost_only=cost_only
        )


def _possible_designs(analysis: Analysis, options: DesignOptions) -> Iterator[Analysis]:
    """Yield the system as it is, with every redesign, with the most units, and as each variant.

    Each of these can have tuning variables that the others lack.
    """
    yield analysis
    # A variable's last move is its only redesign, or its greatest number of units.
    extremes = [
        [moves[-1] for key, moves in options.moves.items() if key[0] == kind]
        for kind in (Redesign.kind, AddedUnits.kind)
    ]
    for moves in filter(None, [*extremes, *options.variants.values()]):
        yield Analysis(Change(overrides_of(moves)).applied(analysis.scenario))
