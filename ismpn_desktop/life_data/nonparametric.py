"""Estimates of survival that assume no distribution.

The Kaplan–Meier estimator needs the exact age of each failure. Turnbull's estimator also accepts
failures that are known only to lie between two ages. A life's *entry* is the age from which it was
watched.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.life_data.observations import LifeData

_MAX_AGES = 2000
_MAX_ITERATIONS = 3000

_NORMAL_QUANTILE = 1.959964
"""The half-width of a 95% normal interval, in standard deviations."""


def turnbull(lives: LifeData) -> tuple[Floats, Floats]:
    """Return ages from the earliest entry on, and Turnbull's estimate of the survival at each.

    The probability of failing in each span between two ages is found by expectation–maximisation.
    Beyond 2,000 distinct ages neighbours are merged, since the result is only plotted.
    """
    working = lives.last_working
    ages = np.unique(np.concatenate([lives.entry, working, lives.time]))
    ages = ages[np.unique(np.linspace(0, len(ages) - 1, _MAX_AGES).round().astype(int))]
    # Span j ends at ages[j]; one more lies beyond the last age.
    size = len(ages) + 1
    # Each life ends in one of the spans from `first` to `last`, and is at risk from `entered` on.
    last = np.where(lives.event, np.searchsorted(ages, lives.time), size - 1)
    first = np.minimum(np.searchsorted(ages, working, "right"), last)
    entered = np.minimum(np.searchsorted(ages, lives.entry, "right"), first)
    entries = np.bincount(entered, minlength=size).cumsum()
    # Each pair of spans is packed into one number, so that `unique` can count equal ones.
    pairs, counts = np.unique(first * size + last, return_counts=True)
    first, last = np.divmod(pairs, size)
    possible = _innermost(np.append(first, entered), last, size)
    mass = possible / possible.sum()
    for _ in range(_MAX_ITERATIONS):
        # Expectation: share each life among the spans of its interval, in proportion to `mass`.
        total = np.append(0, mass.cumsum())
        shares = counts / np.maximum(total[last + 1] - total[first], 1e-300)
        # A share is added at `first` and taken off after `last`, so a running sum spreads it
        # between.
        steps = np.bincount(first, shares, size + 1) - np.bincount(last + 1, shares, size + 1)
        failures = np.maximum(mass * steps.cumsum()[:-1], 0)
        # Maximisation: the product-limit estimate from those expected failures.
        at_risk = entries - (failures.cumsum() - failures)
        hazard = np.clip(failures / np.maximum(at_risk, 1e-12), 0, 1 - 1e-9)
        survival = np.cumprod(1 - hazard)
        mass, previous = -np.diff(survival, prepend=1), mass
        if np.abs(mass - previous).max() < 1e-8:
            break
    # The hazard is held just below 1, so a survival that should be 0 is only tiny.
    return ages, np.where(survival < 1e-8, 0, survival)[:-1]


def _innermost(starts: NDArray[np.intp], last: NDArray[np.intp], size: int) -> Floats:
    """Return 1 for each span that can hold failures, and 0 for the others.

    Those are the last spans of Turnbull's innermost intervals: a life's interval ends there, and
    some interval has begun since the previous end. `starts` and `last` are the spans in which
    intervals begin and end, out of `size` spans.
    """
    ends = np.unique(last)
    opened = np.bincount(np.unique(starts), minlength=size).cumsum()
    possible = np.zeros(size)
    possible[ends[np.diff(opened[ends], prepend=0) > 0]] = 1
    return possible


@dataclass(frozen=True, eq=False)
class KaplanMeier:
    """A step curve of survival from the earliest entry, `time[0]`, with a pointwise 95% band."""

    time: Floats
    survival: Floats
    low: Floats
    high: Floats


def kaplan_meier(lives: LifeData) -> KaplanMeier:
    """Return the Kaplan–Meier (product-limit) estimate of the survival probability.

    A unit is at risk only after its entry. The band uses Greenwood's variance on the ln(−ln S)
    scale.
    """
    ages, failures = np.unique(lives.time[lives.event], return_counts=True)
    # A unit that fails at its very entry is at risk of that failure.
    entry = np.where(lives.event, np.minimum(lives.entry, np.nextafter(lives.time, 0)), lives.entry)
    # The units that entered before each age, less those whose lives ended before it.
    at_risk = np.searchsorted(np.sort(entry), ages) - np.searchsorted(np.sort(lives.time), ages)
    survival = np.cumprod(1 - failures / at_risk)
    with np.errstate(divide="ignore", invalid="ignore"):
        standard_error = np.sqrt(np.cumsum(failures / at_risk / (at_risk - failures))) / -np.log(
            survival
        )
        low, high = (
            np.nan_to_num(survival ** np.exp(z * standard_error))
            for z in (_NORMAL_QUANTILE, -_NORMAL_QUANTILE)
        )
    # The curves start from 1 at the earliest entry, and run on level to the last age seen.
    time = np.concatenate([[lives.entry.min()], ages, [lives.time.max()]])
    curves = [np.append(1, y) for y in (survival, low, high)]
    return KaplanMeier(time, *(np.append(y, y[-1]) for y in curves))
