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


def entered_mean(element):
    if element.law == "weibull" and element.scale:
        return element.scale * math.gamma(
            1 + 1 / (element.shape or weibull_shape(element.variation))
        )
    return element.mean_life


def lognormal(rng, mean, variation):
    variance = math.log(1 + variation**2)
    return rng.lognormal(math.log(mean) - variance / 2, math.sqrt(variance))


def log_survival(element, x):
    """Of a DN or lognormal part, at `x` mean lives."""
    if element.law == "lognormal":
        variance = math.log(1 + element.variation**2)
        return log_ndtr(-(math.log(x) + variance / 2) / math.sqrt(variance))
    spread = element.variation * math.sqrt(x)
    first, second = (
        log_ndtr((1 - x) / spread),
        2 / element.variation**2 + log_ndtr(-(x + 1) / spread),
    )
    return first + math.log1p(-math.exp(second - first))


def life(rng, element, mean, age=0.0):
    """The age at which a part will fail, given that it works at `age`."""
    if element.law == "exponential":
        return age + rng.exponential(mean)
    if element.law == "weibull":
        shape = element.shape or weibull_shape(element.variation)
        scale = mean / math.gamma(1 + 1 / shape)
        return scale * ((age / scale) ** shape + rng.exponential()) ** (1 / shape)
    if not age and element.law == "dn":
        return rng.wald(mean, mean / element.variation**2)
    if not age:
        return lognormal(rng, mean, element.variation)
    level, far = log_survival(element, age / mean) - rng.exponential(), 2 * age / mean
    while log_survival(element, far) > level:
        far *= 2
    return mean * brentq(lambda x: log_survival(element, x) - level, age / mean, far)


def wear_after(rng, element, mean, level, hours):
    """A surviving DN part's wear after more hours, and the life then left to it.

    Steps are tried until one stays under 1 all the way.
    """
    after, variance = level, hours / mean * element.variation**2
    while variance:
        after = level + rng.normal(hours / mean, math.sqrt(variance))
        if rng.exponential() < 2 * (1 - level) * (1 - after) / variance:
            break
    return after, rng.wald((1 - after) * mean, (1 - after) ** 2 * mean / element.variation**2)


def repair_time(rng, element):
    law = element.replace_law or ("lognormal" if element.replace_variation else "fixed")
    if law == "fixed" or not element.replace_time:
        return element.replace_time
    if law == "exponential":
        return rng.exponential(element.replace_time)
    return lognormal(rng, element.replace_time, element.replace_variation)
