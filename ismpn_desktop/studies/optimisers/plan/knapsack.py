"""Chooses one alternative in each subproblem, for the least cost within the constraints.

This is a multiple-choice knapsack problem with several constraints. Its linear relaxation, in which
alternatives may be mixed, gives the constraints' Lagrange multipliers (shadow prices). A small
problem is then solved by enumeration, and a large one by local search from the rounded relaxation.

A *subproblem* is a part of the system that is optimised alone, and an *alternative* is one way to
change it. Its *effects* are what it adds to the life-cycle cost, the failures, the downtime and so
on.
"""

import math
from collections.abc import Sequence

import numpy as np
from scipy import optimize, sparse

from ismpn_desktop.core.arrays import Floats, Rows
from ismpn_desktop.studies.optimisers.plan.moves import EFFECTS, LIFE_CYCLE_COST

PENALTY = 10.0
"""The weight of a missed requirement where they cannot all be met.

Missing one by 1% then counts as much as a tenth of the present life-cycle cost.
"""

_STRICT_PENALTY = 1e4
"""A penalty so high that any choice within the constraints beats any that is not."""
_MAX_ENUMERATED = 200_000
"""With no more possible choices than this, all of them are compared."""
_MAX_PAIRED = 400
"""Exchanges in two subproblems at once are sought among this many of the likeliest alternatives."""
_MAX_EXCHANGES = 500
"""The most steps that the local search takes."""


class Knapsack:
    """The choice among the alternatives that are known so far.

    `tables` has one array of alternatives × effects for each subproblem, with no change as its
    first row. A choice exceeds the constraints by `excess` + `coefficients` @ its summed effects,
    and the last constraint is the budget. `scale` is a typical life-cycle cost.

    Inside, all the alternatives are numbered in one sequence, and a choice is an array with one of
    those numbers for each subproblem.
    """

    def __init__(
        self, tables: Sequence[Floats], coefficients: Floats, excess: Floats, scale: float
    ) -> None:
        self._coefficients, self._excess, self._scale = coefficients, excess, scale
        self._sizes = sizes = np.array([len(table) for table in tables])
        self._first = np.cumsum(sizes) - sizes
        """The number of each subproblem's first alternative."""
        self._subproblem = np.repeat(np.arange(len(sizes)), sizes)
        """The subproblem of each alternative."""
        effects = np.vstack(tables)
        self._cost = effects[:, LIFE_CYCLE_COST] / scale
        self._usage = effects @ coefficients.T
        """What each alternative adds to the excess over each constraint."""
        self._multipliers, self._rounded = self._solve_relaxation()
        """The constraints' multipliers, and the choice that the relaxation rounds to."""

    @property
    def weights(self) -> Floats:
        """The price of each effect in money: its cost, and what the multipliers make it worth."""
        cost_only = np.eye(len(EFFECTS))[LIFE_CYCLE_COST]
        return cost_only + self._scale * self._multipliers @ self._coefficients

    def solve(self) -> list[int]:
        """Return the row chosen in each subproblem's table.

        If no choice found meets the requirements, it is one that comes near within the budget.
        """
        # With no multipliers, the cheapest alternatives meet the constraints and need no search.
        if self._multipliers.any():
            is_small = math.prod(self._sizes.tolist()) <= _MAX_ENUMERATED
            search = self._by_enumeration if is_small else self._by_exchanges
            if not self._is_feasible(chosen := search(_STRICT_PENALTY)):
                chosen = search(PENALTY)
        else:
            chosen = self._rounded
        return (chosen - self._first).tolist()

    def _is_feasible(self, chosen: Rows) -> bool:
        return bool((self._excess + self._usage[chosen].sum(axis=0) <= 0).all())

    def _least_in_each(self, values: Floats) -> Rows:
        """Return the alternative with the least value in each subproblem."""
        # Sorted by subproblem and then by value, each subproblem's least is at its first place.
        return np.lexsort((values, self._subproblem))[self._first]

    def _solve_relaxation(self) -> tuple[Floats, Rows]:
        """Return the multipliers, and the largest part of each subproblem's optimal mixture.

        The multipliers are all zero only if the cheapest alternatives meet the constraints. Each
        constraint has a penalised slack variable, so that the programme is always feasible.
        """
        cheapest, constraints = self._least_in_each(self._cost), len(self._excess)
        if self._is_feasible(cheapest):
            return np.zeros(constraints), cheapest
        count = len(self._cost)
        membership = (np.ones(count), (self._subproblem, np.arange(count)))
        # The last slack is the budget's, which is far dearer than any requirement's.
        penalties = np.append(np.full(constraints - 1, _STRICT_PENALTY / 10), _STRICT_PENALTY**2)
        solution = optimize.linprog(
            c=np.append(self._cost, penalties),
            A_ub=np.hstack([self._usage.T.clip(-1e9, 1e9), -np.eye(constraints)]),
            b_ub=-self._excess.clip(-1e9, 1e9),
            A_eq=sparse.csr_array(membership, shape=(len(self._sizes), count + constraints)),
            b_eq=np.ones(len(self._sizes)),
        )
        if not solution.success:
            # The solver failed, so start the search from no change, with every multiplier at 1.
            return np.ones(constraints), self._first
        multipliers = np.maximum(-solution.ineqlin.marginals, 1e-12)
        return multipliers, self._least_in_each(-solution.x[:count])

    def _loss(self, cost: Floats, usage: Floats, penalty: float) -> Floats:
        """Return the penalised cost of some choices. Exceeding the budget outweighs all else."""
        over = np.maximum(self._excess + usage, 0)
        # Any excess over the budget pays a fixed penalty besides the proportional one. So does any
        # miss at all under the strict penalty.
        over_budget = (over[..., -1] + (over[..., -1] > 0)) * 1e12
        misses = over.sum(axis=-1) + (penalty == _STRICT_PENALTY) * over.any(axis=-1)
        return cost + penalty * misses + over_budget

    def _by_enumeration(self, penalty: float) -> Rows:
        """Return the best of all the possible choices."""
        cost, usage = np.zeros(1), np.zeros((1, len(self._excess)))
        with_choice = np.flatnonzero(self._sizes > 1)
        for subproblem in with_choice:
            members = self._subproblem == subproblem
            cost = np.add.outer(cost, self._cost[members]).ravel()
            usage = (usage[:, None] + self._usage[members]).reshape(len(cost), -1)
        chosen = self._first.copy()
        if with_choice.size:
            best = self._loss(cost, usage, penalty).argmin()
            chosen[with_choice] += np.unravel_index(best, self._sizes[with_choice])
        return chosen

    def _by_exchanges(self, penalty: float) -> Rows:
        """Improve the rounded relaxation by changing one alternative, or two, while that helps."""
        chosen, reduced_cost = self._rounded.copy(), self._cost + self._usage @ self._multipliers
        # How much worse each alternative is than the best of its subproblem, at the multipliers.
        reduced_cost -= reduced_cost[self._least_in_each(reduced_cost)][self._subproblem]
        for _exchange in range(_MAX_EXCHANGES):
            cost, usage = self._cost[chosen].sum(), self._usage[chosen].sum(axis=0)
            loss = self._loss(cost, usage, penalty)
            to_beat = loss - 1e-12 * abs(loss)
            # For each alternative, the chosen one whose place it would take.
            replaced = chosen[self._subproblem]
            more_cost, more_usage = (x - x[replaced] for x in (self._cost, self._usage))
            singles = self._loss(cost + more_cost, usage + more_usage, penalty)
            if singles.min() < to_beat:
                chosen[self._subproblem[singles.argmin()]] = singles.argmin()
                continue
            others = np.setdiff1d(np.arange(len(more_cost)), chosen)
            likely = others[np.argsort(reduced_cost[others], kind="stable")[:_MAX_PAIRED]]
            more_cost, more_usage = more_cost[likely], more_usage[likely]
            pair_cost = cost + more_cost[:, None] + more_cost
            pairs = self._loss(pair_cost, usage + more_usage[:, None] + more_usage, penalty)
            # Two alternatives of one subproblem cannot both be taken.
            pairs[self._subproblem[likely][:, None] == self._subproblem[likely]] = np.inf
            if pairs.min() >= to_beat:
                break
            pair = likely[list(np.unravel_index(pairs.argmin(), pairs.shape))]
            chosen[self._subproblem[pair]] = pair
        return chosen
