"""Draws the uncertain inputs, and reads probabilities and shares of variance from the results.

The draws are a Latin hypercube sample, with chance correlations removed by the method of Iman and
Conover. Probabilities get Wilson's interval, and the variance is shared out by stepwise regression
on normal scores.

A *source* is one uncertain quantity, and its *score* is the standard normal number that it gets in
one draw.
"""

import math

import numpy as np
from scipy import linalg, special

from ismpn_desktop.core.arrays import Floats, Mask

_Z = 1.959963984540054
"""The 97.5% point of the standard normal distribution."""
_MAX_DRIVERS, _LEAST_SHARE = 12, 0.01
"""The most sources that are named, and the least share of the variance for which one is."""
_FALSE_ALARMS = 0.002
"""The accepted probability of naming some source that has no real effect."""


def latin_hypercube(draws: int, sources: int, seed: int) -> Floats:
    """Return standard normal scores as draws × sources. Each source takes each of its levels once.

    The levels are equally likely. Where there are enough draws, they are paired so that no two
    sources are correlated by chance.
    """
    levels = special.ndtri((np.arange(draws) + 0.5) / draws)
    scores = np.random.default_rng(seed).permuted(np.tile(levels, (sources, 1)), axis=1).T
    if 1 < sources <= draws / 2:
        root = np.linalg.cholesky(scores.T @ scores)
        uncorrelated = linalg.solve_triangular(root, scores.T, lower=True).T
        # Sorting twice gives ranks, so each source keeps its levels but takes them in the new
        # order.
        scores = levels[uncorrelated.argsort(axis=0).argsort(axis=0)]
    return np.asarray(scores, float)


def probability_interval(holds: Mask, close: Mask) -> tuple[float, float, float]:
    """Return the share of draws in which something holds, and the ends of its 95% interval.

    Draws that are too close to call count against it at the low end, and for it at the high end.
    """
    draws = len(holds)
    low, high = _wilson(int((holds & ~close).sum()), draws), _wilson((holds | close).sum(), draws)
    return float(holds.mean()), low[0], high[1]


def variance_shares(scores: Floats, figures: Floats, tolerance: float) -> list[tuple[int, float]]:
    """Return the sources that stand out from chance, as (column, share of variance), largest first.

    The figures' normal scores are regressed on the sources, taking the strongest that is left at
    each step. Figures whose range is at most `tolerance` count as constant, and have no variance to
    share. Draws with no figure are left out, and fewer than ten draws name no source.
    """
    from scipy.stats import rankdata  # Slow to import.

    known = np.isfinite(figures)
    scores, figures = scores[known], figures[known]
    draws, sources = scores.shape
    if draws < 10 or np.ptp(figures) <= tolerance:
        return []
    ranked = special.ndtri((rankdata(figures) - 0.5) / draws)
    residual, columns = (ranked - ranked.mean()) / ranked.std(), scores - scores.mean(axis=0)
    sizes, shares = (columns**2).sum(axis=0), list[tuple[int, float]]()
    # The squared score that chance alone seldom exceeds, with Bonferroni's allowance for many
    # sources.
    threshold = float(special.ndtri(_FALSE_ALARMS / 2 / sources)) ** 2
    while len(shares) < min(_MAX_DRIVERS, draws // 4):
        remaining = (columns**2).sum(axis=0)
        # What each source would take from the residual sum of squares, which starts at `draws`.
        # A source that is all but explained by those already taken gains nothing.
        gains = (residual @ columns) ** 2 / np.where(remaining > 1e-6 * sizes, remaining, np.inf)
        best = int(gains.argmax())
        gain = float(gains[best])
        if gain < _LEAST_SHARE * draws or gain < threshold * float(residual @ residual) / (
            draws - len(shares)
        ):
            break
        shares.append((best, min(gain / draws, 1.0)))
        # Take the chosen source out of the residual and out of the other sources.
        unit = columns[:, best] / math.sqrt(remaining[best])
        residual, columns = (
            residual - unit * (unit @ residual),
            columns - np.outer(unit, unit @ columns),
        )
    return sorted(shares, key=lambda pair: -pair[1])


def _wilson(count: int, draws: int) -> tuple[float, float]:
    """Return Wilson's 95% score interval for `count` successes in so many draws."""
    middle = (count + _Z**2 / 2) / (draws + _Z**2)
    arm = _Z * math.sqrt(count * (draws - count) / draws + _Z**2 / 4) / (draws + _Z**2)
    return (float(middle - arm) if count else 0.0), (float(middle + arm) if count < draws else 1.0)
