"""Summary figures of a defective life distribution.

A distribution is defective here if the object may be down from the start or may never fail, which
fixed-probability events cause. It has no `Curve`, so its moments and quantiles are computed from
the distribution directly.
"""

import math
from functools import cached_property

import numpy as np

from ismpn_desktop.analytic.distributions.curves import gauss_points
from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.core.arrays import Floats

_TOLERANCE = 1e-7
"""The quadrature error allowed in an interval, relative to the survival probability at its
start.
"""


class DefectiveLife:
    """The moments and quantiles of a defective distribution, with the same methods as a `Curve`.

    A figure that is infinite or undefined is returned as `None`.
    """

    def __init__(self, distribution: Distribution) -> None:
        self._distribution = distribution
        # The end probabilities are those of being down from the start, and of never failing.
        self._initial_survival = 1 - distribution.end_probabilities[0]
        self._final_survival = distribution.end_probabilities[1]

    @property
    def changes_with_time(self) -> bool:
        """Whether the survival probability falls at all after the start."""
        return self._initial_survival - self._final_survival > 1e-15

    def moments(self) -> tuple[float | None, float | None]:
        """Return the mean life and its coefficient of variation.

        Both are `None` if the object may never fail. If it is always down from the start, the mean
        is 0 and the variation is `None`.
        """
        if self._final_survival or not self._initial_survival:
            return None if self._final_survival else 0.0, None
        lives, weights = self._lives_beyond(0.0)
        mean = float(weights @ lives)
        # A life of 0 deviates by the whole mean, so it adds its probability × 1.
        relative_variance = (
            weights @ (lives / mean - 1) ** 2 + self._distribution.end_probabilities[0]
        )
        return mean, float(np.sqrt(relative_variance))

    def life_survived_with(self, probability: float) -> float | None:
        """Return the time that is survived with this probability.

        It is 0 if the survival probability starts lower, and `None` if it never falls so far.
        """
        if probability > self._initial_survival or probability <= self._final_survival:
            return 0.0 if probability > self._initial_survival else None
        low, high = self._log_time_range
        # Each round narrows the range of ln t to one of its sixteenths.
        for _ in range(8):
            x = np.linspace(low, high, 17)
            passed = np.count_nonzero(self._distribution.survival(np.exp(x[1:-1])) >= probability)
            low, high = x[passed : passed + 2]
        return math.exp(high)

    def residual_life(self, age: float) -> float | None:
        """Return the mean life left at an age.

        Return `None` if that is infinite, or if the age is practically never reached.
        """
        if self._final_survival or (survival := float(self._distribution.survival(age))) < 1e-20:
            return None
        lives, weights = self._lives_beyond(age)
        return float(weights @ (lives - age)) / survival

    def time_of_share(self, share: float) -> float:
        """Return the time by which this share of the failures after the start have occurred.

        It is 1 hour if there are no such failures.
        """
        survival = self._initial_survival - share * (self._initial_survival - self._final_survival)
        return (self.life_survived_with(survival) if self.changes_with_time else None) or 1.0

    @cached_property
    def _log_time_range(self) -> tuple[float, float]:
        """The range of ln t outside which almost nothing fails."""
        # Try doubling steps both ways. The last reaches ±690, near the limits of floating point.
        steps = np.append(2.0 ** np.arange(10), 1400)
        x = math.log(self._distribution.typical_life) + np.concatenate([-steps[::-1], steps])
        x = np.clip(x, -690, 690)
        survival = self._distribution.survival(np.exp(x))
        early = np.count_nonzero(self._initial_survival - survival[: len(steps)] < 1e-13)
        late = np.count_nonzero(
            survival[len(steps) :] <= self._final_survival * (1 + 1e-13) + 1e-35
        )
        return x[max(int(early) - 1, 0)], x[-max(int(late), 1)]

    def _lives_beyond(self, age: float) -> tuple[Floats, Floats]:
        """Return quadrature nodes (times) beyond an age, and the probability that each stands for.

        An interval is halved until its weights add up to the fall in survival across it.
        """
        low, high = self._log_time_range
        low = max(low, math.log(age)) if age else low
        edges = np.linspace(low, high, int(high - low) // 2 + 2)
        spans, accepted = np.column_stack([edges[:-1], edges[1:]]), []
        while spans.size:
            x, widths = gauss_points(spans)
            weights = widths * np.exp(x) * self._distribution.density(np.exp(x))
            first, last = self._distribution.survival(np.exp(spans)).T
            done = abs(weights.sum(1) - (first - last)) <= _TOLERANCE * first + 1e-35
            done |= spans[:, 1] - spans[:, 0] < 1e-7
            accepted.append(np.array([np.exp(x[done]).ravel(), weights[done].ravel()]))
            start, end = spans[~done].T
            middle = (start + end) / 2
            spans = np.column_stack([np.append(start, middle), np.append(middle, end)])
        lives, weights = np.hstack(accepted)
        return lives, weights
