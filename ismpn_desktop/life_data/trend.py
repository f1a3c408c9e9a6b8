"""Test whether repaired units fail more often as they age.

This module has the Laplace trend test, a log-rank test of the lives between repairs, the power-law
(Crow–AMSAA) process, and the mean cumulative function.

A history watches each unit from its age `begin` to its age `end`. For each repair it holds the
`unit`, its `age`, and whether it had `failed` rather than being replaced as planned.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.life_data.fitting import Interval, likelihood_drop
from ismpn_desktop.life_data.likelihood import find_crossing, find_peak
from ismpn_desktop.life_data.records import RepairHistory

MIN_FAILURES = 4
"""The fewest failures in which a trend is looked for."""
_LOG_SHAPES = (math.log(0.02), math.log(100))
"""The range of the logarithm of the power law's shape that is searched."""


@dataclass(frozen=True)
class PowerLaw:
    """A power-law process, in which a unit is expected to fail (t / scale)^shape times by age t."""

    shape: float
    shape_interval: Interval
    scale: float

    def failures(self, age: Floats) -> Floats:
        """Return the expected number of failures of one unit by each age."""
        return (age / self.scale) ** self.shape

    def time_between(self, age: float) -> float:
        """Return the instantaneous mean time between failures at an age."""
        return float(age / self.shape / (age / self.scale) ** self.shape)


@dataclass(frozen=True)
class Trend:
    """The results of the trend tests.

    Both scores are standard normal if there is no trend, and positive if the units get worse.
    """

    laplace: float
    """The score against a constant failure intensity. A part that wears departs from that even if
    each repair makes it new.
    """
    shortening: float
    """The score against lives between repairs that all have one distribution, whatever it is."""
    power_law: PowerLaw | None
    """The fitted power-law process, or `None` if its likelihood has no maximum."""

    @property
    def significant(self) -> bool:
        """Whether the lives between repairs change with age, at the 5% level.

        If so, no single distribution describes them.
        """
        return p_value(self.shortening) < 0.05


def p_value(score: float) -> float:
    """Return the two-sided p-value of a standard normal score."""
    return float(2 * special.ndtr(-abs(score)))


def trend(history: RepairHistory) -> Trend | None:
    """Test a repair history for a trend, or return `None` if it has too few failures."""
    if history.failed.sum() < MIN_FAILURES:
        return None
    return Trend(_laplace(history), _shortening(history), _power_law(history))


def mean_failures(history: RepairHistory) -> tuple[Floats, Floats]:
    """Return ages, and Nelson's estimate of the mean cumulative failures of one unit by each.

    Failures are counted from the earliest age that was watched.
    """
    ages, failures = np.unique(history.age[history.failed], return_counts=True)
    begun = np.searchsorted(np.sort(history.begin), ages)
    watched = np.maximum(begun - np.searchsorted(np.sort(history.end), ages), 1)
    counts = np.append(0, np.cumsum(failures / watched))
    ages = np.concatenate([[history.begin.min()], ages, [history.end.max()]])
    return ages, np.append(counts, counts[-1])


def _laplace(history: RepairHistory) -> float:
    """Return the score of the Laplace test.

    A failure that ends a unit's record is not at a random place within it, and is left out.
    """
    used = history.failed & (history.age < history.end[history.unit])
    begin, end = history.begin[history.unit[used]], history.end[history.unit[used]]
    # With no trend, each failure's age is uniform over the time for which its unit was watched.
    variance = np.square(end - begin).sum() / 12
    lateness = (history.age[used] - (begin + end) / 2).sum()
    return float(lateness / math.sqrt(variance)) if variance else 0.0


def _shortening(history: RepairHistory) -> float:
    """Return the log-rank (Cox) score of the lives against the unit's age at their start.

    The score is 0 if there is nothing to compare, as when no unit has a second life.
    """
    lives, start = history.lives()
    ages, failures = np.unique(lives.time[lives.event], return_counts=True)
    if not len(ages) or not start.any():
        return 0.0
    start = start / start.max()
    # A life that ends at its very entry is still at risk of its own failure.
    entry = np.minimum(lives.entry, np.nextafter(lives.time, 0))
    first, last = (np.searchsorted(ages, edge, "right") for edge in (entry, lives.time))
    size = len(ages) + 1
    # Over the lives at risk at each failure: their number, and the sums of `start` and its square.
    count, total, squares = (
        (np.bincount(first, start**k, size) - np.bincount(last, start**k, size)).cumsum()[:-1]
        for k in range(3)
    )
    mean = total / count
    # The usual correction of the variance for failures at the same age.
    ties = (count - failures) / np.maximum(count - 1, 1)
    variance = (failures * ties * (squares / count - mean**2)).sum()
    score = start[lives.event].sum() - (failures * mean).sum()
    return float(score / math.sqrt(variance)) if variance > 1e-12 else 0.0


def _power_law(history: RepairHistory) -> PowerLaw | None:
    """Fit a power-law process by maximum likelihood, or return `None` if there is no maximum.

    The shape's interval comes from the profile likelihood.
    """
    # Ages are taken as shares of the longest, so that their powers cannot overflow.
    longest = float(history.end.max())
    begin, end = history.begin / longest, history.end / longest
    ages = history.age[history.failed & (history.age > 0)] / longest
    count, log_age_sum = len(ages), float(np.log(ages).sum())

    def exposure(shape: float) -> float:
        """Return the failures expected in all the watched time, at a scale of 1."""
        return max(float((end**shape - begin**shape).sum()), 1e-300)

    def profile(log_shape: float) -> float:
        """Return the log-likelihood with the best scale for this shape, less a constant."""
        return (
            count * (log_shape - math.log(exposure(math.exp(log_shape))))
            + math.exp(log_shape) * log_age_sum
        )

    log_shape, best = find_peak(profile, 0.0, *_LOG_SHAPES)
    if not count or min(abs(log_shape - edge) for edge in _LOG_SHAPES) < 1e-3:
        return None
    # The 95% interval ends where the profile falls to `floor`. An end is `None` if it never does.
    floor, shape = best - likelihood_drop(count), math.exp(log_shape)
    ends = [
        find_crossing(lambda log_shape: profile(log_shape) - floor, log_shape, edge)
        for edge in _LOG_SHAPES
    ]
    low, high = (None if limit is None else math.exp(limit) for limit in ends)
    return PowerLaw(shape, (low, high), longest * (exposure(shape) / count) ** (1 / shape))
