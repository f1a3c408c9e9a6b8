"""Failure laws from observed lives, by maximum likelihood with censoring and late entry.

The search runs over m = ln(mean life) and s = ln(spread). The best m is found for each s on
a grid over all that an element allows, so no starting guess can lead it astray.
"""

import math
import threading
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy import optimize, special

from ismpn_desktop.model.element import FIELDS, LAWS
from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.laws import (
    DN,
    LOGNORMAL,
    WEIBULL,
    PartLaw,
    family_hazards,
    part_law,
)
from ismpn_desktop.reliability.observed import Observed

Interval = tuple[float | None, float | None]
"""95%. An end is `None` where the data set no limit."""

_GRID = 19
_REACH = 60.0
"""How far m may go from the logarithm of the longest life."""
_IMPOSSIBLE = -1e100


@dataclass(frozen=True)
class Fit:
    name: str
    law: PartLaw
    log_likelihood: float
    mean_life_interval: Interval
    variation_interval: Interval | None
    """`None` when ν was not fitted."""

    @property
    def aic(self) -> float:
        return (2 if self.variation_interval is None else 4) - 2 * self.log_likelihood


@dataclass(frozen=True)
class Ranking:
    fits: tuple[Fit, ...]
    """The least AIC first."""
    refusals: dict[str, str]
    """Why each other law has no fit."""


def rank(
    lives: Observed, variation: float | None = None, cancel: threading.Event | None = None
) -> Ranking:
    lives.check()
    fits, refusals = [], {}
    for name in LAWS:
        try:
            fits.append(fit(lives, name, variation, cancel))
        except InputError as error:
            refusals[name] = str(error)
    return Ranking(tuple(sorted(fits, key=lambda found: found.aic)), refusals)


def fit(
    lives: Observed,
    name: str,
    variation: float | None = None,
    cancel: threading.Event | None = None,
) -> Fit:
    """With `variation` given, only the mean life is fitted."""
    lives.check()
    held = part_law(name, 1.0, variation)
    surface = _Likelihood(lives, held.family, cancel)
    with np.errstate(all="ignore"):
        if name == "exponential" or variation is not None:
            return _fit_mean(surface, name, held.spread)
        return _fit_both(surface, name, int(lives.event.sum()))


class _Likelihood:
    """Σ ln f(failures) − Σ H(still running) + Σ H(entries), with equal ages counted once."""

    def __init__(self, lives: Observed, family: int, cancel: threading.Event | None) -> None:
        self.family, self._cancel = family, cancel
        self._failed, self._failures = np.unique(lives.time[lives.event], return_counts=True)
        running = lives.time[~lives.event]
        ages, which = np.unique(np.append(running, lives.entry), return_inverse=True)
        weights = np.bincount(which, np.repeat([-1, 1], [len(running), len(lives.entry)]))
        used = (ages > 0) & (weights != 0)
        self._ages, self._weights = ages[used], weights[used]
        self._start = math.log(lives.time.max())
        self.reach = (self._start - _REACH, self._start + _REACH)

    def __call__(self, m: float, s: float) -> float:
        if self._cancel and self._cancel.is_set():
            raise Cancelled
        mean_life, spread = math.exp(m), math.exp(s)
        density = _log_density(self.family, np.log(self._failed) - m, spread) - m
        cumulative, _ = family_hazards(self.family, self._ages, mean_life, spread)
        value = float((self._failures * density).sum() + (self._weights * cumulative).sum())
        # Hazards so large that their differences are rounding error give no likelihood.
        usable = math.isfinite(value) and cumulative.max(initial=0) < 1e9
        return max(value, _IMPOSSIBLE) if usable else _IMPOSSIBLE

    def best_mean(self, s: float) -> tuple[float, float]:
        """m and the log-likelihood there."""
        return _climb(lambda m: self(m, s), self._start, *self.reach)


def _fit_mean(surface: _Likelihood, name: str, spread: float) -> Fit:
    s = math.log(spread)
    m, best = surface.best_mean(s)
    floor = best - special.chdtri(1, 0.05) / 2
    ends = [_descend(lambda m: surface(m, s) - floor, m, edge) for edge in surface.reach]
    if None in ends:
        raise _no_maximum(name)
    return Fit(name, PartLaw(surface.family, math.exp(m), spread), best, _exp(ends), None)


def _fit_both(surface: _Likelihood, name: str, failures: int) -> Fit:
    allowed = FIELDS["shape" if surface.family == WEIBULL else "variation"]
    grid = np.linspace(math.log(allowed.low), math.log(allowed.high), _GRID).tolist()
    best_mean = cache(surface.best_mean)

    def profile(s: float) -> float:
        return best_mean(s)[1]

    s, best = _climb(profile, max(grid, key=profile), grid[0], grid[-1])
    m = best_mean(s)[0]
    if best - max(profile(grid[0]), profile(grid[-1])) < 1e-6 or _near(m, surface.reach):
        raise _no_maximum(name)

    floor = best - _drop(failures)
    likely = [s, *(point for point in grid if profile(point) >= floor)]
    spreads = [
        _descend(lambda s: profile(s) - floor, start, edge)
        for start, edge in ((min(likely), grid[0]), (max(likely), grid[-1]))
    ]

    def best_spread(m: float) -> tuple[float, float]:
        return _climb(lambda s: surface(m, s), s, grid[0], grid[-1])

    means = [_descend(lambda m: best_spread(m)[1] - floor, m, edge) for edge in surface.reach]
    # An end that only the allowed range of the spread holds in is no limit set by the data.
    means = [None if end is None or _near(best_spread(end)[0], grid) else end for end in means]
    low, high = (end and PartLaw(surface.family, 1, end).variation for end in _exp(spreads))
    variations = (high, low) if surface.family == WEIBULL else (low, high)
    law = PartLaw(surface.family, math.exp(m), math.exp(s))
    return Fit(name, law, best, _exp(means), variations)


def _drop(failures: int) -> float:
    """The fall of the log-likelihood that bounds a 95% interval.

    That which is exact for the mean of a normal sample. It tends to χ²/2 = 1.92, which alone
    gives intervals that are too narrow when failures are few.
    """
    count = max(failures, 2)
    return count / 2 * math.log1p(special.stdtrit(count - 1, 0.975) ** 2 / (count - 1))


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


def _climb(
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


def _descend(height: Callable[[float], float], start: float, edge: float) -> float | None:
    """Where a height first falls to 0 on the way from `start` to `edge`, if it does."""
    height = cache(height)
    step = math.copysign(0.1, edge - start)
    while start != edge:
        further = start + step if abs(step) < abs(edge - start) else edge
        if height(further) < 0:
            return float(optimize.brentq(height, start, further, xtol=1e-7, maxiter=500))
        start, step = further, step * 2
    return None


def _near(value: float, ends: list[float] | tuple[float, float]) -> bool:
    return min(abs(value - ends[0]), abs(value - ends[-1])) < 1e-3


def _exp(ends: list[float | None]) -> Interval:
    low, high = (None if end is None else math.exp(end) for end in ends)
    return low, high


def _no_maximum(name: str) -> InputError:
    return InputError(
        tr(
            "{law}: the likelihood has no maximum within the range of ν that an element can "
            "have; it keeps rising towards one end. Hold ν fixed, or add more failures.",
            law=tr(LAWS[name]),
        )
    )
