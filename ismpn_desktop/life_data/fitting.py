"""Fit life distributions to observed lives, by maximum likelihood with censoring and late entry.

The parameters are the logarithms of the mean life and of the spread, which is the Weibull shape or
any other family's coefficient of variation ν. The best mean life is found for each spread on a grid
over the whole range that an element allows, so no starting guess can mislead the search. Confidence
intervals come from the profile likelihood.

Calling a `Likelihood` with the two parameters gives the log-likelihood, and its `bounds` are the
range of the first that is searched. `find_crossing(f, start, edge)` gives where f first falls to 0
on the way from `start` to `edge`, or `None`. The lives' `event` marks those that ended in failure.
"""

import math
import threading
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from scipy import special

from ismpn_desktop.analytic.distributions.families import (
    WEIBULL,
    PartDistribution,
    part_distribution,
)
from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.life_data.likelihood import Likelihood, find_crossing, find_peak
from ismpn_desktop.life_data.observations import LifeData
from ismpn_desktop.model.element import DISTRIBUTION_LABELS, ELEMENT_FIELDS

Interval = tuple[float | None, float | None]
"""A 95% confidence interval. An end is `None` where the data set no limit."""

CHI_DROP = float(special.chdtri(1, 0.05)) / 2
"""The fall of the log-likelihood from its maximum that bounds a 95% interval in a large sample."""

_GRID_POINTS = 19
"""How many spreads, evenly spaced on a logarithmic scale, are tried before the best is refined."""


@dataclass(frozen=True)
class Fit:
    """A distribution fitted to some lives, with the confidence intervals of its parameters."""

    name: str
    """The family, as the `law` column names it."""
    law: PartDistribution
    log_likelihood: float
    mean_life_interval: Interval
    spread_interval: Interval | None = None
    """The interval of the Weibull shape or of any other family's ν, or `None` if that was fixed."""
    bound: bool = False
    """Whether nothing failed, so that the mean life is only a one-sided 95% lower bound."""

    @property
    def variation_interval(self) -> Interval | None:
        """The interval of the coefficient of variation ν, or `None` if the spread was fixed."""
        if self.spread_interval is None or self.law.family != WEIBULL:
            return self.spread_interval
        # A greater shape has a smaller ν, so the ends change places. An open end stays `None`.
        high, low = (
            end and PartDistribution(WEIBULL, 1, end).variation for end in self.spread_interval
        )
        return low, high

    @property
    def scale(self) -> float | None:
        """The scale η of a Weibull distribution, or `None` for any other."""
        weibull = self.law.family == WEIBULL
        return self.law.mean_life / math.gamma(1 + 1 / self.law.spread) if weibull else None

    @property
    def aic(self) -> float:
        """Akaike's information criterion, which is lower for a better fit."""
        # Twice the number of fitted parameters, less twice the log-likelihood.
        return (2 if self.spread_interval is None else 4) - 2 * self.log_likelihood

    def scaled(self, factor: float) -> "Fit":
        """Return the fit with its mean life and that interval multiplied by a factor."""
        low, high = (end and end * factor for end in self.mean_life_interval)
        law = replace(self.law, mean_life=self.law.mean_life * factor)
        return replace(self, law=law, mean_life_interval=(low, high))


@dataclass(frozen=True)
class Ranking:
    """The fits of several families to the same lives."""

    fits: tuple[Fit, ...]
    """The fits, lowest AIC first. If nothing failed, the lowest bound for the stated ν is first."""
    refusals: dict[str, Diagnostic]
    """Why each remaining family has no fit, by its name.

    If the lives are unusable for every family, the keys are the problems' codes instead.
    """


def rank(
    lives: LifeData,
    variation: float | None = None,
    cancel: threading.Event | None = None,
    shape: float | None = None,
    laws: tuple[str, ...] = (),
) -> Ranking:
    """Fit each family in `laws` and rank the fits.

    By default all the families are tried, or only the Weibull if a shape is given. A `variation` or
    `shape` fixes the spread, as in `fit`.
    """
    lives.check()
    fits, refusals = [], {}
    for name in laws or (("weibull",) if shape else DISTRIBUTION_LABELS):
        try:
            fits.append(fit(lives, name, variation, cancel, shape))
        except InputError as error:
            refusals[name] = error.problems[0]
    if lives.event.any():
        fits.sort(key=lambda candidate: candidate.aic)
    else:
        # The fits are only bounds. The exponential goes last, as it ignores the stated spread.
        fits.sort(key=lambda candidate: (candidate.name == "exponential", candidate.law.mean_life))
    return Ranking(tuple(fits), refusals)


def fit(
    lives: LifeData,
    name: str,
    variation: float | None = None,
    cancel: threading.Event | None = None,
    shape: float | None = None,
) -> Fit:
    """Fit the named family, or raise `InputError` if the lives do not determine it.

    If `variation` or a Weibull `shape` is given, only the mean life is fitted. If nothing failed,
    it is then only a lower bound. The exponential has no spread to fit.
    """
    lives.check()
    template = part_distribution(name, 1.0, variation, shape)
    likelihood = Likelihood(lives, template.family, cancel)
    failures = int(lives.event.sum())
    with np.errstate(all="ignore"):
        if name == "exponential" or variation or (shape and name == "weibull"):
            return (_fit_mean if failures else _bound_mean)(likelihood, name, template.spread)
        if not failures:
            raise InputError(fitting.SPREAD_WITHOUT_FAILURES(law=_law_mention(name)))
        return _fit_both(likelihood, name, failures)


def spread_range(family: int) -> tuple[float, float]:
    """Return the logarithms of the least and greatest spread that an element can have."""
    allowed = ELEMENT_FIELDS["shape" if family == WEIBULL else "variation"]
    return math.log(allowed.low), math.log(allowed.high)


def likelihood_drop(failures: int) -> float:
    """Return the fall of the log-likelihood that bounds a 95% interval if the spread is fitted too.

    It is the value that is exact for the mean of a normal sample of this size. It tends to χ²/2 =
    1.92, which by itself gives intervals that are too narrow when failures are few.
    """
    count = max(failures, 2)
    return count / 2 * math.log1p(special.stdtrit(count - 1, 0.975) ** 2 / (count - 1))


def _bound_mean(likelihood: Likelihood, name: str, spread: float) -> Fit:
    """Return as a lower bound the mean life at which seeing no failure has a probability of 5%."""
    log_spread, floor = math.log(spread), math.log(0.05)
    low, high = likelihood.bounds
    log_mean = (
        find_crossing(lambda log_mean: likelihood(log_mean, log_spread) - floor, high, low)
        if likelihood(high, log_spread) > floor
        else None
    )
    if log_mean is None:
        raise InputError(fitting.MEAN_LIFE_UNBOUNDED(law=_law_mention(name)))
    law = PartDistribution(likelihood.family, math.exp(log_mean), spread)
    return Fit(name, law, 0.0, (law.mean_life, None), bound=True)


def _fit_mean(likelihood: Likelihood, name: str, spread: float) -> Fit:
    """Fit the mean life with the spread fixed.

    Raise `InputError` unless the data limit the mean life on both sides.
    """
    log_spread = math.log(spread)
    log_mean, best = likelihood.best_mean(log_spread)
    if None in (ends := likelihood.mean_limits(log_mean, log_spread, best - CHI_DROP)):
        raise InputError(fitting.NO_MAXIMUM_IN_MEAN_LIFE(law=_law_mention(name)))
    return Fit(
        name,
        PartDistribution(likelihood.family, math.exp(log_mean), spread),
        best,
        _interval_from_logs(ends),
    )


def _fit_both(likelihood: Likelihood, name: str, failures: int) -> Fit:
    """Fit the mean life and the spread, each with its profile-likelihood interval.

    Raise `InputError` if the likelihood is highest at the edge of either parameter's range.
    """
    grid = np.linspace(*spread_range(likelihood.family), _GRID_POINTS).tolist()
    best_mean = cache(likelihood.best_mean)

    def profile(log_spread: float) -> float:
        """Return the log-likelihood of this spread with the mean life that suits it best."""
        return best_mean(log_spread)[1]

    log_spread, best = find_peak(profile, max(grid, key=profile), grid[0], grid[-1])
    log_mean = best_mean(log_spread)[0]
    if best - max(profile(grid[0]), profile(grid[-1])) < 1e-6 or _at_boundary(
        log_mean, likelihood.bounds
    ):
        raise _no_maximum_error(name)

    floor = best - likelihood_drop(failures)
    # Search outwards from the outermost likely spreads, in case the profile has several peaks.
    likely = [log_spread, *(point for point in grid if profile(point) >= floor)]
    spreads = [
        find_crossing(lambda log_spread: profile(log_spread) - floor, start, edge)
        for start, edge in ((min(likely), grid[0]), (max(likely), grid[-1]))
    ]

    def best_spread(log_mean: float) -> tuple[float, float]:
        """Return the best logarithm of the spread for this mean life, and the log-likelihood."""
        return find_peak(
            lambda log_spread: likelihood(log_mean, log_spread), log_spread, grid[0], grid[-1]
        )

    means = [
        find_crossing(lambda log_mean: best_spread(log_mean)[1] - floor, log_mean, edge)
        for edge in likelihood.bounds
    ]
    # A limit reached only because the spread is at the end of its range is not set by the data.
    means = [
        None if end is None or _at_boundary(best_spread(end)[0], grid) else end for end in means
    ]
    law = PartDistribution(likelihood.family, math.exp(log_mean), math.exp(log_spread))
    return Fit(name, law, best, _interval_from_logs(means), _interval_from_logs(spreads))


def _at_boundary(value: float, ends: list[float] | tuple[float, float]) -> bool:
    """Return whether a value lies within 0.001 of the first or the last of `ends`."""
    return min(abs(value - ends[0]), abs(value - ends[-1])) < 1e-3


def _interval_from_logs(ends: list[float | None]) -> Interval:
    low, high = (None if end is None else math.exp(end) for end in ends)
    return low, high


def _law_mention(name: str) -> Formatted:
    """Return a family's name as a value of a diagnostic, whose message shows its label."""
    return Formatted(name, tr(DISTRIBUTION_LABELS[name]))


def _no_maximum_error(name: str) -> InputError:
    """Return the error for a likelihood that is highest at the edge of the parameters' range."""
    return InputError(fitting.NO_MAXIMUM_IN_SPREAD(law=_law_mention(name)))
