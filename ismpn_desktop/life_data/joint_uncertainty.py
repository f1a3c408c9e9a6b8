"""The joint uncertainty of a fitted mean life and spread, as two 90% ranges and a correlation.

The *spread* is the Weibull shape, or any other family's coefficient of variation ν.

The likelihood is integrated on a grid, with equal weight for equal steps in the logarithms of the
mean life and of the scale parameter of ln(life). For complete Weibull or lognormal samples this is
the conditional method, whose limits for the spread and for any quantile of the life are exact at
any sample size (see Lawless, Statistical Models and Methods for Lifetime Data). So it
allows for the bias of a small sample, whose fitted lives scatter less than the true ones. The DN
distribution is weighted as the lognormal, which it resembles.
"""

import math
import threading
from dataclasses import dataclass

import numpy as np
from scipy import special

from ismpn_desktop.analytic.distributions.families import WEIBULL
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.life_data.fitting import Fit, spread_range
from ismpn_desktop.life_data.likelihood import Likelihood, find_crossing
from ismpn_desktop.life_data.observations import LifeData
from ismpn_desktop.model.uncertainty_ranges import MAX_RANGE_FACTOR

_SPREADS, _MEANS = 24, 16
"""The number of spreads in the grid, and the number of mean lives for each spread."""
_NEGLIGIBLE_DROP = 7.0
"""The fall of the log-likelihood from its peak at which the grid ends."""


@dataclass(frozen=True)
class JointUncertainty:
    """The 5% and 95% points of the two parameters, as multiples of their fitted values."""

    mean_life: tuple[float, float]
    spread: tuple[float, float]
    correlation: float
    """The correlation between the two parameters' normal scores."""


def joint_uncertainty(
    lives: LifeData, fit: Fit, cancel: threading.Event | None = None
) -> JointUncertainty:
    """Return the uncertainty of a fit of both parameters to these lives."""
    with np.errstate(all="ignore"):
        log_means, log_spreads, weights = _grid(Likelihood(lives, fit.law.family, cancel), fit)
    log_multiples = log_means - math.log(fit.law.mean_life)
    weights = _within_widest_range(log_multiples, weights)
    mean_ends, mean_scores = _ends_and_scores(log_multiples, weights)
    spread_ends, spread_scores = _ends_and_scores(log_spreads - math.log(fit.law.spread), weights)
    covariance = np.cov(mean_scores, spread_scores, aweights=weights)
    correlation = covariance[0, 1] / math.sqrt(covariance[0, 0] * covariance[1, 1])
    return JointUncertainty(mean_ends, spread_ends, float(correlation))


def _grid(likelihood: Likelihood, fit: Fit) -> tuple[Floats, Floats, Floats]:
    """Return the logarithms of the mean life and the spread at each point, and its weight.

    Each spread has its own row of mean lives, because with few failures among many survivors the
    likelihood is a narrow, curved ridge. The weights sum to 1.
    """
    fitted_spread = math.log(fit.law.spread)

    def above_floor(log_spread: float) -> float:
        return likelihood.best_mean(log_spread)[1] - fit.log_likelihood + _NEGLIGIBLE_DROP

    edges = spread_range(likelihood.family)
    spread_ends = [find_crossing(above_floor, fitted_spread, edge) for edge in edges]
    points = []
    for log_spread in _midpoints(spread_ends, edges, _SPREADS):
        log_mean, peak = likelihood.best_mean(log_spread)
        mean_ends = likelihood.mean_limits(log_mean, log_spread, peak - _NEGLIGIBLE_DROP)
        row = _midpoints(mean_ends, likelihood.bounds, _MEANS)
        area = (row[1] - row[0]) * _spread_weight(likelihood.family, math.exp(log_spread))
        points += [
            (x, log_spread, area * math.exp(likelihood(x, log_spread) - fit.log_likelihood))
            for x in row
        ]
    log_means, log_spreads, weights = np.array(points).T
    return log_means, log_spreads, weights / weights.sum()


def _within_widest_range(log_multiples: Floats, weights: Floats) -> Floats:
    """Return the weights without the longest mean lives, so that a range can reach their 95% point.

    Cutting only the mean life's range short would pair the widest scatter with too short a life.
    """
    order = np.argsort(log_multiples)
    reachable = weights[log_multiples <= math.log(MAX_RANGE_FACTOR)].sum()
    kept = np.empty_like(weights)
    kept[order] = np.diff(np.minimum(weights[order].cumsum(), reachable / 0.95), prepend=0)
    return kept / float(kept.sum())


def _midpoints(ends: list[float | None], edges: tuple[float, float], count: int) -> list[float]:
    """Return the middles of `count` equal steps between two ends. An open end is at its edge."""
    low, high = (edge if end is None else end for end, edge in zip(ends, edges, strict=True))
    return [low + (high - low) * (step + 0.5) / count for step in range(count)]


def _spread_weight(family: int, spread: float) -> float:
    """Return the step in ln σ for a unit step in ln(spread), where σ is the scale of ln(life).

    A Weibull distribution has σ = 1/shape, and a lognormal one has σ² = ln(1 + ν²).
    """
    return 1.0 if family == WEIBULL else spread**2 / (1 + spread**2) / math.log1p(spread**2)


def _ends_and_scores(logs: Floats, weights: Floats) -> tuple[tuple[float, float], Floats]:
    """Return the 5% and 95% points of weighted values, and the normal score of each value.

    The values are given as their logarithms.
    """
    levels, level_of = np.unique(logs, return_inverse=True)
    shares = np.bincount(level_of, weights)
    scores = special.ndtri(np.clip(shares.cumsum() - shares / 2, 1e-12, 1 - 1e-12))
    low, high = np.exp(np.interp(special.ndtri([0.05, 0.95]), scores, levels)).tolist()
    return (low, high), scores[level_of]
