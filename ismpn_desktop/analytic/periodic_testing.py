"""The long-run state of a periodically tested element, whose failures stay hidden until a test.

Its unavailability is a sawtooth that repeats with the test interval. Times are in calendar hours.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ismpn_desktop.analytic.bdd import NotExact
from ismpn_desktop.analytic.distributions.curves import curve_of
from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.analytic.distributions.series import constant_rate
from ismpn_desktop.analytic.probabilities import StateProbabilities
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import engine_limits

_MAX_INTERVALS, _CELLS_AT_ONCE = 50_000, 500_000
"""The most test intervals that a life may span, and the most pairs of a time and an age that are
evaluated together.
"""


@dataclass(frozen=True)
class TestedElement:
    """An element that is tested every `interval` hours from `offset`, and is new `repair` hours
    after a test finds it failed.

    In the long run, the probability that the failure was last found m tests ago is proportional to
    the probability that a new element passes m tests.
    """

    distribution: Distribution
    interval: float
    offset: float
    repair: float

    def jumps(self, period: float) -> Floats:
        """Return the times within a period at which its state jumps: tests and ends of repairs."""
        tests = self.offset + self.interval * np.arange(round(period / self.interval))
        return np.append(tests, tests + self.repair) % period

    def probabilities(self, t: Floats) -> StateProbabilities:
        """Return its long-run probabilities of being down and up, and its rate of going down.

        These are three rows, with a column for each time.
        """
        since_test, inverse = np.unique((t - self.offset) % self.interval, return_inverse=True)
        ages, weights = self._ages_at_test
        hazard_at_test = -self.distribution.log_survival(ages)
        batches = []
        for batch in np.array_split(since_test, 1 + len(since_test) * len(ages) // _CELLS_AT_ONCE):
            current_ages = ages + batch[:, None]
            added_hazard = -self.distribution.log_survival(current_ages) - hazard_at_test
            in_service = current_ages > 0
            down = np.where(in_service, -np.expm1(-added_hazard), 1)
            up = np.where(in_service, np.exp(-added_hazard), 0)
            rate = np.where(up > 0, self.distribution.hazard(current_ages), 0) * up
            batches.append(np.array([down, up, rate]) @ weights)
        return np.hstack(batches)[:, inverse]

    @cached_property
    def _ages_at_test(self) -> tuple[Floats, Floats]:
        """Its possible ages just after a test, and their probabilities.

        A negative age means that it is under repair.
        """
        tests_in_repair = math.floor(self.repair / self.interval) + 1
        # The rate is 0 unless the life is exponential.
        rate, count = constant_rate(self.distribution), tests_in_repair + 1
        if not rate:
            longest = curve_of(self.distribution).life_survived_with(1e-12)
            count = tests_in_repair + math.ceil(longest / self.interval)
        if count > _MAX_INTERVALS:
            raise NotExact(engine_limits.TOO_MANY_TESTS_IN_A_LIFE())
        ages = self.interval * np.arange(count) - self.repair
        weights = self.distribution.survival(ages)
        if rate:
            # An exponential life has no memory, so the last age stands for all later ones.
            weights[-1] /= -math.expm1(-rate * self.interval)
        return ages[weights > 0], weights[weights > 0] / weights.sum()
