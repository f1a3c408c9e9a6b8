"""The data of a probability plot, by which a fit is judged.

The plot shows the share failed by each age, both as observed and as fitted, with a likelihood-ratio
confidence band around the fit. The *spread* is the Weibull shape, or any other family's coefficient
of variation.
"""

import math
import threading
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.analytic.distributions.families import PartDistribution
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.life_data.fitting import CHI_DROP, Fit, likelihood_drop, spread_range
from ismpn_desktop.life_data.likelihood import Likelihood
from ismpn_desktop.life_data.nonparametric import kaplan_meier, turnbull
from ismpn_desktop.life_data.observations import LifeData

_MAX_POINTS = 400
_BAND_SPREADS = 17
"""How many values of the spread trace the edge of the confidence region."""


@dataclass(frozen=True, eq=False)
class ProbabilityPlot:
    """The observed shares failed, and the fitted line with its 95% band.

    `points` are the shares observed at `point_ages`. `fitted`, `low` and `high` are at `ages`.
    """

    point_ages: Floats
    points: Floats
    ages: Floats
    fitted: Floats
    low: Floats
    high: Floats


def probability_plot(
    lives: LifeData, fit: Fit, cancel: threading.Event | None = None
) -> ProbabilityPlot:
    """Return the probability plot of a fit. The lives must include a failure."""
    point_ages, survival = _plotting_positions(lives)
    # Nothing was seen before the earliest entry: the fit supplies the share lost by then.
    points = 1 - survival * fit.law.survival(lives.entry.min())
    first = point_ages.min(initial=lives.time[lives.event].min())
    # The line runs a little past the data at both ends.
    ages = np.geomspace(first / 1.3, lives.time.max() * 1.3, 60)
    low, high = confidence_band(lives, fit, ages, cancel)
    return ProbabilityPlot(point_ages, points, ages, fit.law.cdf(ages), low, high)


def confidence_band(
    lives: LifeData, fit: Fit, ages: Floats, cancel: threading.Event | None = None
) -> tuple[Floats, Floats]:
    """Return the pointwise 95% lower and upper limits of the share failed by these ages.

    They are its extremes over the edge of the parameters' likelihood-ratio confidence region.
    """
    family = fit.law.family
    likelihood, log_spreads = Likelihood(lives, family, cancel), [math.log(fit.law.spread)]
    # The region's edge is where the log-likelihood falls to `floor`. An interval or a limit that
    # the data leave open is taken at the end of the range searched.
    floor = fit.log_likelihood - CHI_DROP
    # The spread has an interval only if it was fitted too, and then the floor is lower.
    if fit.spread_interval:
        floor = fit.log_likelihood - likelihood_drop(int(lives.event.sum()))
        least, most = (
            math.log(end) if end else edge
            for end, edge in zip(fit.spread_interval, spread_range(family), strict=True)
        )
        # Closer together towards the ends, where the edge of the confidence region bends.
        offsets = np.cos(np.linspace(0.03, math.pi - 0.03, _BAND_SPREADS))
        log_spreads += ((least + most) / 2 + (most - least) / 2 * offsets).tolist()
    shares = [fit.law.cdf(ages)]
    with np.errstate(all="ignore"):
        for log_spread in log_spreads:
            log_mean, best = likelihood.best_mean(log_spread)
            if best > floor:
                for end, edge in zip(
                    likelihood.mean_limits(log_mean, log_spread, floor),
                    likelihood.bounds,
                    strict=True,
                ):
                    distribution = PartDistribution(
                        family, math.exp(edge if end is None else end), math.exp(log_spread)
                    )
                    shares.append(distribution.cdf(ages))
    return np.nanmin(shares, axis=0), np.nanmax(shares, axis=0)


def _plotting_positions(lives: LifeData) -> tuple[Floats, Floats]:
    """Return the ages to plot and the observed survival at each.

    That is the middle of each Kaplan–Meier step, or with interval censoring, Turnbull's estimate at
    the inspections. Ages with no survivors are left out, and at most `_MAX_POINTS` are kept.
    """
    if lives.interval_censored.any():
        ages, survival = turnbull(lives)
        used = (np.diff(survival, prepend=1) < -1e-6) & (survival > 0)
    else:
        curve = kaplan_meier(lives)
        # The curve's first and last points are only its ends, and not failures.
        ages, survival = curve.time[1:-1], (curve.survival[:-2] + curve.survival[1:-1]) / 2
        used = survival > 0
    ages, survival = ages[used], survival[used]
    if len(ages) > _MAX_POINTS:
        # Probability paper spreads out the early failures, so more of them are kept.
        count, half = len(ages), _MAX_POINTS // 2
        places = np.append(np.geomspace(1, count, half), np.linspace(1, count, half))
        selected = np.unique(places.round().astype(int)) - 1
        return ages[selected], survival[selected]
    return ages, survival
