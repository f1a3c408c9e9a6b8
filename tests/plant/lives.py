"""Lives, wear and repair times, drawn straight from their definitions."""

import math
from functools import cache

from scipy.optimize import brentq
from scipy.special import log_ndtr


@cache
def weibull_shape(variation):
    def gap(k):
        return math.gamma(1 + 2 / k) / math.gamma(1 + 1 / k) ** 2 - 1 - variation**2

    return brentq(gap, 0.2, 100)


def entered_mean(e):
    if e.law == "weibull" and e.scale:
        return e.scale * math.gamma(1 + 1 / (e.shape or weibull_shape(e.variation)))
    return e.mean_life


def lognormal(rng, mean, variation):
    variance = math.log(1 + variation**2)
    return rng.lognormal(math.log(mean) - variance / 2, math.sqrt(variance))


def log_survival(e, x):
    """Of a DN or lognormal part, at `x` mean lives."""
    if e.law == "lognormal":
        variance = math.log(1 + e.variation**2)
        return log_ndtr(-(math.log(x) + variance / 2) / math.sqrt(variance))
    spread = e.variation * math.sqrt(x)
    first, second = log_ndtr((1 - x) / spread), 2 / e.variation**2 + log_ndtr(-(x + 1) / spread)
    return first + math.log1p(-math.exp(second - first))


def life(rng, e, mean, age=0.0):
    """The age at which a part will fail, given that it works at `age`."""
    if e.law == "exponential":
        return age + rng.exponential(mean)
    if e.law == "weibull":
        shape = e.shape or weibull_shape(e.variation)
        scale = mean / math.gamma(1 + 1 / shape)
        return scale * ((age / scale) ** shape + rng.exponential()) ** (1 / shape)
    if not age and e.law == "dn":
        return rng.wald(mean, mean / e.variation**2)
    if not age:
        return lognormal(rng, mean, e.variation)
    level, far = log_survival(e, age / mean) - rng.exponential(), 2 * age / mean
    while log_survival(e, far) > level:
        far *= 2
    return mean * brentq(lambda x: log_survival(e, x) - level, age / mean, far)


def wear_after(rng, e, mean, level, hours):
    """A surviving DN part's wear after more hours, and the life then left to it.

    Steps are tried until one stays under 1 all the way.
    """
    after, variance = level, hours / mean * e.variation**2
    while variance:
        after = level + rng.normal(hours / mean, math.sqrt(variance))
        if rng.exponential() < 2 * (1 - level) * (1 - after) / variance:
            break
    return after, rng.wald((1 - after) * mean, (1 - after) ** 2 * mean / e.variation**2)


def repair_time(rng, e):
    law = e.replace_law or ("lognormal" if e.replace_variation else "fixed")
    if law == "fixed" or not e.replace_time:
        return e.replace_time
    if law == "exponential":
        return rng.exponential(e.replace_time)
    return lognormal(rng, e.replace_time, e.replace_variation)
