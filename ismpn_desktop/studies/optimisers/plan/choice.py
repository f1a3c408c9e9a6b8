"""One alternative from each cell, for the least money within the limits."""

import math
from collections.abc import Sequence

import numpy as np
from scipy import optimize, sparse

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.studies.optimisers.plan.moves import EFFECTS, MONEY

FINE = 10.0
"""Where the limits cannot all be met, missing one by 1% weighs as a tenth of the present cost."""

_STRICT = 1e4
_MOST_SETS, _MOST_PAIRED, _MOST_EXCHANGES = 200_000, 400, 500


class Choice:
    """`tables` are each cell's alternatives × effects, with the cell as it is first. A choice
    exceeds the limits by `excess` + `slopes` @ its effects. `scale` is a typical sum of money."""

    def __init__(
        self, tables: Sequence[Floats], slopes: Floats, excess: Floats, scale: float
    ) -> None:
        sizes = np.array([len(table) for table in tables])
        effects = np.vstack(tables)
        self._first, self._cell = np.cumsum(sizes) - sizes, np.repeat(np.arange(len(sizes)), sizes)
        self._sizes, self._slopes, self._excess, self._scale = sizes, slopes, excess, scale
        self._cost, self._use = effects[:, MONEY] / scale, effects @ slopes.T
        self._prices, self._rounded = self._relaxed()

    @property
    def weights(self) -> Floats:
        """Of the effects, in money: what the limits make each worth."""
        return np.eye(len(EFFECTS))[MONEY] + self._scale * self._prices @ self._slopes

    def best(self) -> list[int]:
        """Each cell's alternative. If no choice is within the limits, a near one in the budget."""
        if self._prices.any():
            few = math.prod(self._sizes.tolist()) <= _MOST_SETS
            search = self._of_all if few else self._by_exchanges
            if not self._within(chosen := search(_STRICT)):
                chosen = search(FINE)
        else:
            chosen = self._rounded
        return (chosen - self._first).tolist()

    def _within(self, chosen: Rows) -> bool:
        return bool((self._excess + self._use[chosen].sum(axis=0) <= 0).all())

    def _least(self, values: Floats) -> Rows:
        return np.lexsort((values, self._cell))[self._first]

    def _relaxed(self) -> tuple[Floats, Rows]:
        """The limits' shadow prices if alternatives could be mixed, and that mixture, rounded."""
        cheapest, limits = self._least(self._cost), len(self._excess)
        if self._within(cheapest):
            return np.zeros(limits), cheapest
        count = len(self._cost)
        one_each = (np.ones(count), (self._cell, np.arange(count)))
        fines = np.append(np.full(limits - 1, _STRICT / 10), _STRICT**2)
        mixed = optimize.linprog(
            np.append(self._cost, fines),
            np.hstack([self._use.T.clip(-1e9, 1e9), -np.eye(limits)]),
            -self._excess.clip(-1e9, 1e9),
            sparse.csr_array(one_each, shape=(len(self._sizes), count + limits)),
            np.ones(len(self._sizes)),
        )
        if not mixed.success:
            return np.ones(limits), self._first
        return np.maximum(-mixed.ineqlin.marginals, 1e-12), self._least(-mixed.x[:count])

    def _loss(self, cost: Floats, use: Floats, fine: float) -> Floats:
        over = np.maximum(self._excess + use, 0)
        budget = (over[..., -1] + (over[..., -1] > 0)) * 1e12
        return cost + fine * (over.sum(axis=-1) + (fine == _STRICT) * over.any(axis=-1)) + budget

    def _of_all(self, fine: float) -> Rows:
        cost, use = np.zeros(1), np.zeros((1, len(self._excess)))
        varied = np.flatnonzero(self._sizes > 1)
        for cell in varied:
            own = self._cell == cell
            cost = np.add.outer(cost, self._cost[own]).ravel()
            use = (use[:, None] + self._use[own]).reshape(len(cost), -1)
        chosen = self._first.copy()
        if varied.size:
            chosen[varied] += np.unravel_index(
                self._loss(cost, use, fine).argmin(), self._sizes[varied]
            )
        return chosen

    def _by_exchanges(self, fine: float) -> Rows:
        """From the rounded mixture, change one cell's alternative or two while that helps."""
        chosen, reduced = self._rounded.copy(), self._cost + self._use @ self._prices
        reduced -= reduced[self._least(reduced)][self._cell]
        for _exchange in range(_MOST_EXCHANGES):
            cost, use = self._cost[chosen].sum(), self._use[chosen].sum(axis=0)
            more, extra = (x - x[chosen[self._cell]] for x in (self._cost, self._use))
            now, singly = self._loss(cost, use, fine), self._loss(cost + more, use + extra, fine)
            if singly.min() < now - 1e-12 * abs(now):
                chosen[self._cell[singly.argmin()]] = singly.argmin()
                continue
            others = np.setdiff1d(np.arange(len(more)), chosen)
            near = others[np.argsort(reduced[others], kind="stable")[:_MOST_PAIRED]]
            more, extra, cell = more[near], extra[near], self._cell[near]
            paired = self._loss(cost + more[:, None] + more, use + extra[:, None] + extra, fine)
            paired[cell[:, None] == cell] = np.inf
            if paired.min() >= now - 1e-12 * abs(now):
                break
            pair = near[list(np.unravel_index(paired.argmin(), paired.shape))]
            chosen[self._cell[pair]] = pair
        return chosen
