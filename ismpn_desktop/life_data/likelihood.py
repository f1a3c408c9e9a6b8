"""The log-likelihood of observed lives, and the one-dimensional searches that fitting uses.

The parameters are the logarithms of the mean life and of the spread, which is the Weibull shape or
any other family's coefficient of variation. A life's *entry* is the age from which it was watched.
"""

import math
import threading
from collections.abc import Callable
from functools import cache

import numpy as np
from scipy import optimize

from ismpn_desktop.analytic.distributions.families import DN, LOGNORMAL, family_hazards
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.life_data.observations import LifeData

_REACH = 60.0
"""How far the logarithm of the mean life may go from that of the longest life."""
_IMPOSSIBLE = -1e100
"""The log-likelihood of impossible parameters, which is finite so that searches can compare it."""
_TINY = 1e-300


class Likelihood:
    """The log-likelihood of some lives under one family, as a function of its two parameters.

    With density f and cumulative hazard H, it is

        Σ ln f(exact failures) − Σ H(other ages last seen working) + Σ H(entries)

    A failure between two inspections adds ln(1 − e^(−ΔH)), the probability of not outliving the
    second. Equal ages are evaluated only once.
    """

    def __init__(self, lives: LifeData, family: int, cancel: threading.Event | None) -> None:
        self.family, self._cancel = family, cancel
        interval_censored = lives.interval_censored
        exact = lives.event & ~interval_censored
        self._failed, self._failures = np.unique(lives.time[exact], return_counts=True)
        """The distinct ages of exact failures, and the number of failures at each."""
        working = lives.last_working[~exact]
        ages, inverse = np.unique(np.append(working, lives.entry), return_inverse=True)
        weights = np.bincount(inverse, np.repeat([-1, 1], [len(working), len(lives.entry)]))
        used = (ages > 0) & (weights != 0)
        self._ages, self._weights = ages[used], weights[used]
        """The ages at which H counts, and how often: +1 for each entry and −1 for each survival."""
        # Each interval is packed into a complex number, so that `unique` can count equal ones.
        spans, self._interval_counts = np.unique(
            lives.last_working[interval_censored] + 1j * lives.time[interval_censored],
            return_counts=True,
        )
        self._from, self._to = np.maximum(spans.real, _TINY), spans.imag
        """The ends of the distinct intervals that hold a failure. `_TINY` stands for the age 0."""
        self.start = math.log(lives.time.max())
        """The logarithm of the mean life from which searches start."""
        self.bounds = (self.start - _REACH, self.start + _REACH)
        """The least and greatest logarithm of the mean life that searches try."""

    def __call__(self, log_mean: float, log_spread: float) -> float:
        """Return the log-likelihood, or `_IMPOSSIBLE` if it cannot be computed there."""
        if self._cancel and self._cancel.is_set():
            raise Cancelled
        mean_life, spread = math.exp(log_mean), math.exp(log_spread)
        density = _log_density(self.family, np.log(self._failed) - log_mean, spread) - log_mean
        cumulative, _ = family_hazards(self.family, self._ages, mean_life, spread)
        value = float((self._failures * density).sum() + (self._weights * cumulative).sum())
        if len(self._interval_counts):
            value += float(
                (self._interval_counts * self._interval_log_probabilities(log_mean, spread)).sum()
            )
        # Hazards so large that their differences are rounding error give no likelihood.
        usable = math.isfinite(value) and cumulative.max(initial=0) < 1e9
        return max(value, _IMPOSSIBLE) if usable else _IMPOSSIBLE

    def best_mean(self, log_spread: float) -> tuple[float, float]:
        """Return the best logarithm of the mean life for this spread, and its log-likelihood."""
        return find_peak(lambda log_mean: self(log_mean, log_spread), self.start, *self.bounds)

    def mean_limits(self, log_mean: float, log_spread: float, floor: float) -> list[float | None]:
        """Return the logarithms of the mean life at which the log-likelihood falls to `floor`.

        The first is below `log_mean`, and the second above. A limit is `None` if there is none
        within `bounds`.
        """
        return [
            find_crossing(lambda log_mean: self(log_mean, log_spread) - floor, log_mean, edge)
            for edge in self.bounds
        ]

    def _interval_log_probabilities(self, log_mean: float, spread: float) -> Floats:
        """Return the log-probability of failing in each interval, once it has been reached."""
        before, after = (
            family_hazards(self.family, ages, math.exp(log_mean), spread)[0]
            for ages in (self._from, self._to)
        )
        probabilities = -np.expm1(np.where(self._from > _TINY, before, 0) - after)
        if (underflows := ~(probabilities > _TINY)).any():
            # Where the probability underflows, the density gives a search a slope to follow.
            log_density = _log_density(self.family, np.log(self._to) - log_mean, spread)
            return np.where(
                underflows, np.minimum(log_density, math.log(_TINY)), np.log(probabilities)
            )
        return np.log(probabilities)


def _log_density(family: int, log_x: Floats, spread: float) -> Floats:
    """Return the log-density at a mean life of 1.

    It is written out for each family, since the density itself underflows far from the mean. The
    exponential is treated as a Weibull of shape 1.
    """
    if family == DN:
        exponent = 2 * (np.sinh(log_x / 2) / spread) ** 2
        return -exponent - 1.5 * log_x - math.log(spread * math.sqrt(2 * math.pi))
    if family == LOGNORMAL:
        sigma = math.sqrt(math.log1p(spread**2))
        exponent = (log_x / sigma + sigma / 2) ** 2 / 2
        return -exponent - log_x - math.log(sigma * math.sqrt(2 * math.pi))
    log_cumulative = spread * (log_x + math.lgamma(1 + 1 / spread))
    return math.log(spread) - log_x + log_cumulative - np.exp(log_cumulative)


def find_peak(
    function: Callable[[float], float], start: float, low: float, high: float
) -> tuple[float, float]:
    """Return the position and value of the maximum uphill from `start`, within the bounds."""
    function = cache(function)
    # Walk uphill in doubling steps until neither neighbour is higher.
    middle, step = start, 0.25
    while True:
        left, right = max(middle - step, low), min(middle + step, high)
        top = max(middle, left, right, key=function)
        if top == middle:
            break
        middle, step = top, step * 2
    # Brent's method needs a strict bracket, which a plateau or a peak at a bound does not give.
    if function(middle) > max(function(left), function(right)):
        solution = optimize.minimize_scalar(lambda x: -function(x), (left, middle, right), tol=1e-8)
    else:
        solution = optimize.minimize_scalar(lambda x: -function(x), bounds=(left, right))
    top = max(middle, float(solution.x), key=function)
    return top, function(top)


def find_crossing(function: Callable[[float], float], start: float, edge: float) -> float | None:
    """Return where a function first falls to 0 on the way from `start` to `edge`, or `None`.

    The function must not be negative at `start`. The steps double, so a narrow dip can be missed.
    """
    function = cache(function)
    step = math.copysign(0.1, edge - start)
    while start != edge:
        further = start + step if abs(step) < abs(edge - start) else edge
        if function(further) < 0:
            return float(optimize.brentq(function, start, further, xtol=1e-7, maxiter=500))
        start, step = further, step * 2
    return None
