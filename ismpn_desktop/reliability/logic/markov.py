"""The life of exponential parts that a standby ties together, as a Markov chain without repair."""

from functools import cached_property

import numpy as np
from scipy import special

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.chances import to_hazards
from ismpn_desktop.reliability.laws import Hazards, Law
from ismpn_desktop.reliability.logic.tangle import Tangle
from ismpn_desktop.reliability.series import steady_rate

MOST_STATES = 600


def chain_of(tangle: Tangle) -> "Chain | None":
    """`None` if a part wears, or if there are too many states."""
    rates, known = np.array([steady_rate(law) for law in tangle.laws]), 0
    while rates.all() and known < len(tangle) <= MOST_STATES:
        known = len(tangle)
        moves = tangle.moves(np.arange(known))
    if known < len(tangle):
        return None
    passing, first = np.zeros((known, known)), np.zeros(known)
    speeds = tangle.speeds(np.arange(known))[moves.event, moves.origin]
    np.add.at(passing, (moves.origin, moves.target), rates[moves.event] * speeds * moves.share)
    first[tangle.first[0]] = tangle.first[1]
    return Chain(passing, first, tangle.longest)


class Chain(Law):
    """Solved by uniformisation and squaring, which add only positive terms. State 0 is down."""

    def __init__(self, rates: Floats, first: Floats, longest: int) -> None:
        self._rates, self._first, self._terms = rates, first, longest + 22
        self._leaving = rates.sum(1)
        self._pace = float(self._leaving.max()) or 1.0

    @property
    def typical_life(self) -> float:
        return 1 / self._pace

    @cached_property
    def ends(self) -> tuple[float, float]:
        return float(self._first[0]), float((self._first @ self._leaps[-1])[1:].sum())

    def hazards(self, t: Floats) -> Hazards:
        steps, rest = np.divmod(np.minimum(t * self._pace, 2.0 ** (len(self._leaps) - 1)), 1)
        chances = _poisson(rest[:, None], self._terms) @ self._early
        for leap in self._leaps:
            steps, odd = np.divmod(steps, 2)
            chances[odd > 0] = chances[odd > 0] @ leap
        rate = chances @ self._rates[:, 0]
        return to_hazards(np.array([chances[:, 0], chances[:, 1:].sum(1), rate]))

    @cached_property
    def _step(self) -> Floats:
        return self._rates / self._pace + np.diag(1 - self._leaving / self._pace)

    @cached_property
    def _early(self) -> Floats:
        rows = [self._first]
        for _ in range(1, self._terms):
            rows.append(rows[-1] @ self._step)
        return np.array(rows)

    @cached_property
    def _leaps(self) -> list[Floats]:
        """The transitions over 1, 2, 4… steps, until nothing is left to happen."""
        leap, power = np.zeros_like(self._step), np.eye(len(self._step))
        for weight in _poisson(np.ones(1), self._terms):
            leap += weight * power
            power = power @ self._step
        leaps: list[Floats] = []
        while not leaps or leaps[-1][:, self._leaving > 0].any():
            # No state is ever entered twice, so the diagonal is known, and rounding cannot grow.
            np.fill_diagonal(leap, np.exp(-self._leaving / self._pace * 2.0 ** len(leaps)))
            leaps.append(np.where(leap < 1e-150, 0, leap))
            leap = leaps[-1] @ leaps[-1]
        return leaps


def _poisson(mean: Floats, terms: int) -> Floats:
    k = np.arange(terms)
    return np.exp(special.xlogy(k, mean) - mean - special.gammaln(k + 1))
