"""What a fit is judged by: the share failed by each age, as seen and as fitted, with a band."""

import math
import threading
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.fitting import CHI_DROP, Fit, drop, spread_range
from ismpn_desktop.reliability.laws import PartLaw
from ismpn_desktop.reliability.likelihood import Likelihood
from ismpn_desktop.reliability.observed import Observed, kaplan_meier
from ismpn_desktop.reliability.turnbull import turnbull

_MOST_POINTS = 400
_SPREADS = 17


@dataclass(frozen=True, eq=False)
class ProbabilityPlot:
    point_ages: Floats
    points: Floats
    ages: Floats
    fitted: Floats
    low: Floats
    high: Floats


def probability_plot(
    lives: Observed, fit: Fit, cancel: threading.Event | None = None
) -> ProbabilityPlot:
    """The lives must hold a failure."""
    point_ages, survival = _seen(lives)
    # Nothing was seen before the earliest entry: the fit supplies the share lost by then.
    points = 1 - survival * fit.law.survival(lives.entry.min())
    first = point_ages.min(initial=lives.time[lives.event].min())
    ages = np.geomspace(first / 1.3, lives.time.max() * 1.3, 60)
    low, high = band(lives, fit, ages, cancel)
    return ProbabilityPlot(point_ages, points, ages, fit.law.cdf(ages), low, high)


def band(
    lives: Observed, fit: Fit, ages: Floats, cancel: threading.Event | None = None
) -> tuple[Floats, Floats]:
    """Pointwise 95% limits of the share failed: its extremes over all the likely laws."""
    family = fit.law.family
    surface, spreads = Likelihood(lives, family, cancel), [math.log(fit.law.spread)]
    floor = fit.log_likelihood - CHI_DROP
    if fit.spread_interval:
        floor = fit.log_likelihood - drop(int(lives.event.sum()))
        least, most = (
            math.log(end) if end else edge
            for end, edge in zip(fit.spread_interval, spread_range(family), strict=True)
        )
        # Closer together towards the ends, where the edge of the likely region turns.
        turns = np.cos(np.linspace(0.03, math.pi - 0.03, _SPREADS))
        spreads += ((least + most) / 2 + (most - least) / 2 * turns).tolist()
    shares = [fit.law.cdf(ages)]
    with np.errstate(all="ignore"):
        for s in spreads:
            m, best = surface.best_mean(s)
            if best > floor:
                for end, edge in zip(surface.mean_ends(m, s, floor), surface.reach, strict=True):
                    law = PartLaw(family, math.exp(edge if end is None else end), math.exp(s))
                    shares.append(law.cdf(ages))
    return np.nanmin(shares, axis=0), np.nanmax(shares, axis=0)


def _seen(lives: Observed) -> tuple[Floats, Floats]:
    """The middle of each Kaplan–Meier step, or Turnbull's survival at the inspections."""
    if lives.between.any():
        ages, survival = turnbull(lives)
        used = (np.diff(survival, prepend=1) < -1e-6) & (survival > 0)
    else:
        seen = kaplan_meier(lives)
        ages, survival = seen.time[1:-1], (seen.survival[:-2] + seen.survival[1:-1]) / 2
        used = survival > 0
    ages, survival = ages[used], survival[used]
    if len(ages) > _MOST_POINTS:
        # The paper stretches the early failures, so more of them are kept.
        count, half = len(ages), _MOST_POINTS // 2
        places = np.append(np.geomspace(1, count, half), np.linspace(1, count, half))
        kept = np.unique(places.round().astype(int)) - 1
        return ages[kept], survival[kept]
    return ages, survival
