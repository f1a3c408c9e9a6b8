"""The likelihood of observed lives, over m = ln(mean life) and s = ln(spread), and its searches."""

import math
import threading
from collections.abc import Callable
from functools import cache

import numpy as np
from scipy import optimize

from ismpn_desktop.model.errors import Cancelled
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.laws import DN, LOGNORMAL, family_hazards
from ismpn_desktop.reliability.observed import Observed

_REACH = 60.0
"""How far m may go from the logarithm of the longest life."""
_IMPOSSIBLE = -1e100
_TINY = 1e-300


class Likelihood:
    """Σ ln f(failures) − Σ H(last seen working) + Σ H(entries), with equal ages counted once.

    A failure between two inspections adds ln(1 − e^(−ΔH)), the chance of not outliving the second.
    """

    def __init__(self, lives: Observed, family: int, cancel: threading.Event | None) -> None:
        self.family, self._cancel = family, cancel
        between = lives.between
        exact = lives.event & ~between
        self._failed, self._failures = np.unique(lives.time[exact], return_counts=True)
        working = lives.last_working[~exact]
        ages, which = np.unique(np.append(working, lives.entry), return_inverse=True)
        weights = np.bincount(which, np.repeat([-1, 1], [len(working), len(lives.entry)]))
        used = (ages > 0) & (weights != 0)
        self._ages, self._weights = ages[used], weights[used]
        spans, self._found = np.unique(
            lives.last_working[between] + 1j * lives.time[between], return_counts=True
        )
        self._from, self._to = np.maximum(spans.real, _TINY), spans.imag
        self.start = math.log(lives.time.max())
        self.reach = (self.start - _REACH, self.start + _REACH)

    def __call__(self, m: float, s: float) -> float:
        if self._cancel and self._cancel.is_set():
            raise Cancelled
        mean_life, spread = math.exp(m), math.exp(s)
        density = _log_density(self.family, np.log(self._failed) - m, spread) - m
        cumulative, _ = family_hazards(self.family, self._ages, mean_life, spread)
        value = float((self._failures * density).sum() + (self._weights * cumulative).sum())
        if len(self._found):
            value += float((self._found * self._log_chances(m, spread)).sum())
        # Hazards so large that their differences are rounding error give no likelihood.
        usable = math.isfinite(value) and cumulative.max(initial=0) < 1e9
        return max(value, _IMPOSSIBLE) if usable else _IMPOSSIBLE

    def best_mean(self, s: float) -> tuple[float, float]:
        """m and the log-likelihood there."""
        return climb(lambda m: self(m, s), self.start, *self.reach)

    def mean_ends(self, m: float, s: float, floor: float) -> list[float | None]:
        """Where the log-likelihood falls to `floor` on either side of m."""
        return [descend(lambda m: self(m, s) - floor, m, edge) for edge in self.reach]

    def _log_chances(self, m: float, spread: float) -> Floats:
        before, after = (
            family_hazards(self.family, ages, math.exp(m), spread)[0]
            for ages in (self._from, self._to)
        )
        chances = -np.expm1(np.where(self._from > _TINY, before, 0) - after)
        if (lost := ~(chances > _TINY)).any():
            # The density stands in where the chance underflows, so that a search finds a slope.
            rough = _log_density(self.family, np.log(self._to) - m, spread)
            return np.where(lost, np.minimum(rough, math.log(_TINY)), np.log(chances))
        return np.log(chances)


def _log_density(family: int, log_x: Floats, spread: float) -> Floats:
    """At a mean life of 1. Written out, since the density itself underflows far from it."""
    if family == DN:
        bell = 2 * (np.sinh(log_x / 2) / spread) ** 2
        return -bell - 1.5 * log_x - math.log(spread * math.sqrt(2 * math.pi))
    if family == LOGNORMAL:
        sigma = math.sqrt(math.log1p(spread**2))
        bell = (log_x / sigma + sigma / 2) ** 2 / 2
        return -bell - log_x - math.log(sigma * math.sqrt(2 * math.pi))
    log_cumulative = spread * (log_x + math.lgamma(1 + 1 / spread))
    return math.log(spread) - log_x + log_cumulative - np.exp(log_cumulative)


def climb(
    height: Callable[[float], float], start: float, low: float, high: float
) -> tuple[float, float]:
    """The place and height of the peak that lies uphill from `start`, within the bounds."""
    height = cache(height)
    middle, step = start, 0.25
    while True:
        left, right = max(middle - step, low), min(middle + step, high)
        top = max(middle, left, right, key=height)
        if top == middle:
            break
        middle, step = top, step * 2
    if height(middle) > max(height(left), height(right)):
        found = optimize.minimize_scalar(lambda x: -height(x), (left, middle, right), tol=1e-8)
    else:
        found = optimize.minimize_scalar(lambda x: -height(x), bounds=(left, right))
    top = max(middle, float(found.x), key=height)
    return top, height(top)


def descend(height: Callable[[float], float], start: float, edge: float) -> float | None:
    """Where a height first falls to 0 on the way from `start` to `edge`, if it does."""
    height = cache(height)
    step = math.copysign(0.1, edge - start)
    while start != edge:
        further = start + step if abs(step) < abs(edge - start) else edge
        if height(further) < 0:
            return float(optimize.brentq(height, start, further, xtol=1e-7, maxiter=500))
        start, step = further, step * 2
    return None
