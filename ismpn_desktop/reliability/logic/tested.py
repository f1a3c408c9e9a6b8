"""An element whose failures only a periodic test finds, once it has settled into its cycle."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.bdd import NotExact
from ismpn_desktop.reliability.chances import Chances
from ismpn_desktop.reliability.curves import curve_of
from ismpn_desktop.reliability.laws import Law
from ismpn_desktop.reliability.series import steady_rate

_MOST_INTERVALS, _CELLS_AT_ONCE = 50_000, 500_000


@dataclass(frozen=True)
class Tested:
    """It is new `repair` hours after the test that finds it failed.

    In the long run, the chance that this test was the m-th last is proportional to the chance that
    a new element passes m tests.
    """

    law: Law
    interval: float
    offset: float
    repair: float

    def jumps(self, period: float) -> Floats:
        tests = self.offset + self.interval * np.arange(round(period / self.interval))
        return np.append(tests, tests + self.repair) % period

    def chances(self, t: Floats) -> Chances:
        since, where = np.unique((t - self.offset) % self.interval, return_inverse=True)
        ages, weights = self._cycle
        passed = -self.law.log_survival(ages)
        found = []
        for part in np.array_split(since, 1 + len(since) * len(ages) // _CELLS_AT_ONCE):
            now = ages + part[:, None]
            worn, new = -self.law.log_survival(now) - passed, now > 0
            down = np.where(new, -np.expm1(-worn), 1)
            up = np.where(new, np.exp(-worn), 0)
            rate = np.where(up > 0, self.law.hazard(now), 0) * up
            found.append(np.array([down, up, rate]) @ weights)
        return np.hstack(found)[:, where]

    @cached_property
    def _cycle(self) -> tuple[Floats, Floats]:
        """Its possible ages at a test, and their chances. Those below 0 are under repair."""
        mending = math.floor(self.repair / self.interval) + 1
        rate, count = steady_rate(self.law), mending + 1
        if not rate:
            longest = curve_of(self.law).life_survived_with(1e-12)
            count = mending + math.ceil(longest / self.interval)
        if count > _MOST_INTERVALS:
            raise NotExact(tr("So many tests in one life need a simulation."))
        ages = self.interval * np.arange(count) - self.repair
        weights = self.law.survival(ages)
        if rate:
            # It does not wear, so the last age stands for all later ones.
            weights[-1] /= -math.expm1(-rate * self.interval)
        return ages[weights > 0], weights[weights > 0] / weights.sum()
