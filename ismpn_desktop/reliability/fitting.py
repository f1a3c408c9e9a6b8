"""Failure laws from observed lives, by maximum likelihood with censoring and late entry.

The search runs over m = ln(mean life) and s = ln(spread). The best m is found for each s on
a grid over all that an element allows, so no starting guess can lead it astray.
"""

import math
import threading
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy import special

from ismpn_desktop.model.element import FIELDS, LAWS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.laws import WEIBULL, PartLaw, part_law
from ismpn_desktop.reliability.likelihood import Likelihood, climb, descend
from ismpn_desktop.reliability.observed import Observed

Interval = tuple[float | None, float | None]
"""95%. An end is `None` where the data set no limit."""

CHI_DROP = float(special.chdtri(1, 0.05)) / 2
"""The fall of the log-likelihood that bounds a 95% interval in a large sample."""

_GRID = 19


@dataclass(frozen=True)
class Fit:
    name: str
    law: PartLaw
    log_likelihood: float
    mean_life_interval: Interval
    spread_interval: Interval | None = None
    """Of the Weibull shape, or of any other law's ν. `None` when that was not fitted."""
    bound: bool = False
    """Nothing failed, so the mean life of `law` is no estimate but a one-sided 95% lower bound."""

    @property
    def variation_interval(self) -> Interval | None:
        if self.spread_interval is None or self.law.family != WEIBULL:
            return self.spread_interval
        high, low = (end and PartLaw(WEIBULL, 1, end).variation for end in self.spread_interval)
        return low, high

    @property
    def scale(self) -> float | None:
        """The η of a Weibull law."""
        weibull = self.law.family == WEIBULL
        return self.law.mean_life / math.gamma(1 + 1 / self.law.spread) if weibull else None

    @property
    def aic(self) -> float:
        return (2 if self.spread_interval is None else 4) - 2 * self.log_likelihood

    def scaled(self, factor: float) -> "Fit":
        """With the mean life and its interval multiplied, as for another unit."""
        low, high = (end and end * factor for end in self.mean_life_interval)
        law = replace(self.law, mean_life=self.law.mean_life * factor)
        return replace(self, law=law, mean_life_interval=(low, high))


@dataclass(frozen=True)
class Ranking:
    fits: tuple[Fit, ...]
    """The least AIC first. Of bounds, the lowest for the stated ν."""
    refusals: dict[str, str]
    """Why each other law has no fit."""


def rank(
    lives: Observed,
    variation: float | None = None,
    cancel: threading.Event | None = None,
    shape: float | None = None,
    laws: tuple[str, ...] = (),
) -> Ranking:
    """Of `laws`, or of all: with a shape, that is the Weibull law alone."""
    lives.check()
    fits, refusals = [], {}
    for name in laws or (("weibull",) if shape else LAWS):
        try:
            fits.append(fit(lives, name, variation, cancel, shape))
        except InputError as error:
            refusals[name] = str(error)
    if lives.event.any():
        fits.sort(key=lambda found: found.aic)
    else:
        fits.sort(key=lambda found: (found.name == "exponential", found.law.mean_life))
    return Ranking(tuple(fits), refusals)


def fit(
    lives: Observed,
    name: str,
    variation: float | None = None,
    cancel: threading.Event | None = None,
    shape: float | None = None,
) -> Fit:
    """With `variation` or a Weibull `shape` given, only the mean life is fitted."""
    lives.check()
    held = part_law(name, 1.0, variation, shape)
    surface = Likelihood(lives, held.family, cancel)
    failures = int(lives.event.sum())
    with np.errstate(all="ignore"):
        if name == "exponential" or variation or (shape and name == "weibull"):
            return (_fit_mean if failures else _bound_mean)(surface, name, held.spread)
        if not failures:
            raise InputError(
                tr(
                    "{law}: no life ends in a failure, so its spread cannot be fitted. Hold ν or "
                    "the shape fixed for a lower bound on the mean life.",
                    law=tr(LAWS[name]),
                )
            )
        return _fit_both(surface, name, failures)


def spread_range(family: int) -> tuple[float, float]:
    """The least and the greatest s that an element can have."""
    allowed = FIELDS["shape" if family == WEIBULL else "variation"]
    return math.log(allowed.low), math.log(allowed.high)


def drop(failures: int) -> float:
    """The fall of the log-likelihood that bounds a 95% interval when the spread is fitted too.

    That which is exact for the mean of a normal sample. It tends to χ²/2 = 1.92, which alone
    gives intervals that are too narrow when failures are few.
    """
    count = max(failures, 2)
    return count / 2 * math.log1p(special.stdtrit(count - 1, 0.975) ** 2 / (count - 1))


def _bound_mean(surface: Likelihood, name: str, spread: float) -> Fit:
    """The mean life at which seeing no failure has a chance of 5%."""
    s, floor = math.log(spread), math.log(0.05)
    low, high = surface.reach
    m = descend(lambda m: surface(m, s) - floor, high, low) if surface(high, s) > floor else None
    if m is None:
        raise InputError(
            tr("{law}: these lives set no bound on the mean life.", law=tr(LAWS[name]))
        )
    law = PartLaw(surface.family, math.exp(m), spread)
    return Fit(name, law, 0.0, (law.mean_life, None), bound=True)


def _fit_mean(surface: Likelihood, name: str, spread: float) -> Fit:
    s = math.log(spread)
    m, best = surface.best_mean(s)
    if None in (ends := surface.mean_ends(m, s, best - CHI_DROP)):
        raise InputError(
            tr("{law}: the likelihood has no maximum at any mean life.", law=tr(LAWS[name]))
        )
    return Fit(name, PartLaw(surface.family, math.exp(m), spread), best, _exp(ends))


def _fit_both(surface: Likelihood, name: str, failures: int) -> Fit:
    grid = np.linspace(*spread_range(surface.family), _GRID).tolist()
    best_mean = cache(surface.best_mean)

    def profile(s: float) -> float:
        return best_mean(s)[1]

    s, best = climb(profile, max(grid, key=profile), grid[0], grid[-1])
    m = best_mean(s)[0]
    if best - max(profile(grid[0]), profile(grid[-1])) < 1e-6 or _near(m, surface.reach):
        raise _no_maximum(name)

    floor = best - drop(failures)
    likely = [s, *(point for point in grid if profile(point) >= floor)]
    spreads = [
        descend(lambda s: profile(s) - floor, start, edge)
        for start, edge in ((min(likely), grid[0]), (max(likely), grid[-1]))
    ]

    def best_spread(m: float) -> tuple[float, float]:
        return climb(lambda s: surface(m, s), s, grid[0], grid[-1])

    means = [descend(lambda m: best_spread(m)[1] - floor, m, edge) for edge in surface.reach]
    # An end that only the allowed range of the spread holds in is no limit set by the data.
    means = [None if end is None or _near(best_spread(end)[0], grid) else end for end in means]
    law = PartLaw(surface.family, math.exp(m), math.exp(s))
    return Fit(name, law, best, _exp(means), _exp(spreads))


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
