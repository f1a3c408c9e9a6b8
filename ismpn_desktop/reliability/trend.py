"""Whether repaired units fail more often as they age: two tests, and the power-law process."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.fitting import Interval, drop
from ismpn_desktop.reliability.history import History
from ismpn_desktop.reliability.likelihood import climb, descend

LEAST_FAILURES = 4
_LOG_SHAPES = (math.log(0.02), math.log(100))


@dataclass(frozen=True)
class PowerLaw:
    """A unit is expected to fail (t / scale)^shape times by the age t."""

    shape: float
    shape_interval: Interval
    scale: float

    def failures(self, age: Floats) -> Floats:
        return (age / self.scale) ** self.shape

    def time_between(self, age: float) -> float:
        """The mean time between failures at that age."""
        return float(age / self.shape / (age / self.scale) ** self.shape)


@dataclass(frozen=True)
class Trend:
    """Both scores are standard normal without a trend, and positive where things get worse."""

    laplace: float
    """Against a constant rate of failures, which a worn part that is renewed also departs from."""
    shortening: float
    """Against lives between repairs that all follow one law, whatever it is."""
    power_law: PowerLaw | None

    @property
    def found(self) -> bool:
        """Whether the lives between repairs change with age, so that no one law holds."""
        return p_value(self.shortening) < 0.05


def p_value(score: float) -> float:
    return float(2 * special.ndtr(-abs(score)))


def trend(history: History) -> Trend | None:
    """`None` if the failures are too few to tell."""
    if history.failed.sum() < LEAST_FAILURES:
        return None
    return Trend(_laplace(history), _shortening(history), _power_law(history))


def mean_failures(history: History) -> tuple[Floats, Floats]:
    """Nelson's mean cumulative number of failures of one unit, from the earliest age watched."""
    ages, failures = np.unique(history.age[history.failed], return_counts=True)
    begun = np.searchsorted(np.sort(history.begin), ages)
    watched = np.maximum(begun - np.searchsorted(np.sort(history.end), ages), 1)
    counts = np.append(0, np.cumsum(failures / watched))
    ages = np.concatenate([[history.begin.min()], ages, [history.end.max()]])
    return ages, np.append(counts, counts[-1])


def _laplace(history: History) -> float:
    """A failure that ends a unit's record is no free draw, and is left out."""
    used = history.failed & (history.age < history.end[history.unit])
    begin, end = history.begin[history.unit[used]], history.end[history.unit[used]]
    variance = np.square(end - begin).sum() / 12
    lateness = (history.age[used] - (begin + end) / 2).sum()
    return float(lateness / math.sqrt(variance)) if variance else 0.0


def _shortening(history: History) -> float:
    """The log-rank (Cox score) test of the lives against the unit's age at their start."""
    lives, start = history.lives()
    ages, failures = np.unique(lives.time[lives.event], return_counts=True)
    if not len(ages) or not start.any():
        return 0.0
    start = start / start.max()
    entry = np.minimum(lives.entry, np.nextafter(lives.time, 0))
    first, last = (np.searchsorted(ages, edge, "right") for edge in (entry, lives.time))
    size = len(ages) + 1
    count, total, squares = (
        (np.bincount(first, start**k, size) - np.bincount(last, start**k, size)).cumsum()[:-1]
        for k in range(3)
    )
    mean = total / count
    ties = (count - failures) / np.maximum(count - 1, 1)
    variance = (failures * ties * (squares / count - mean**2)).sum()
    score = start[lives.event].sum() - (failures * mean).sum()
    return float(score / math.sqrt(variance)) if variance > 1e-12 else 0.0


def _power_law(history: History) -> PowerLaw | None:
    """By maximum likelihood, with a profile interval. `None` if there is no maximum."""
    longest = float(history.end.max())
    begin, end = history.begin / longest, history.end / longest
    ages = history.age[history.failed & (history.age > 0)] / longest
    count, logs = len(ages), float(np.log(ages).sum())

    def exposure(shape: float) -> float:
        return max(float((end**shape - begin**shape).sum()), 1e-300)

    def profile(s: float) -> float:
        return count * (s - math.log(exposure(math.exp(s)))) + math.exp(s) * logs

    s, best = climb(profile, 0.0, *_LOG_SHAPES)
    if not count or min(abs(s - edge) for edge in _LOG_SHAPES) < 1e-3:
        return None
    floor, shape = best - drop(count), math.exp(s)
    ends = [descend(lambda s: profile(s) - floor, s, edge) for edge in _LOG_SHAPES]
    low, high = (None if at is None else math.exp(at) for at in ends)
    return PowerLaw(shape, (low, high), longest * (exposure(shape) / count) ** (1 / shape))
