"""The figures of a life that may be over from the start, or may never end. It has no `Curve`."""

import math
from functools import cached_property

import numpy as np

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.curves import gauss_points
from ismpn_desktop.reliability.laws import Law

_AGREEMENT = 1e-7


class PartialLife:
    """Its figures are `None` where they are infinite."""

    def __init__(self, law: Law) -> None:
        self._law = law
        self._at_first, self._at_last = 1 - law.ends[0], law.ends[1]

    @property
    def changes(self) -> bool:
        return self._at_first - self._at_last > 1e-15

    def moments(self) -> tuple[float | None, float | None]:
        if self._at_last or not self._at_first:
            return None if self._at_last else 0.0, None
        lives, weights = self._lives_beyond(0.0)
        mean = float(weights @ lives)
        spread = weights @ (lives / mean - 1) ** 2 + self._law.ends[0]
        return mean, float(np.sqrt(spread))

    def life_survived_with(self, probability: float) -> float | None:
        if probability > self._at_first or probability <= self._at_last:
            return 0.0 if probability > self._at_first else None
        low, high = self._range
        for _ in range(8):
            x = np.linspace(low, high, 17)
            passed = np.count_nonzero(self._law.survival(np.exp(x[1:-1])) >= probability)
            low, high = x[passed : passed + 2]
        return math.exp(high)

    def residual_life(self, age: float) -> float | None:
        if self._at_last or (reached := float(self._law.survival(age))) < 1e-20:
            return None
        lives, weights = self._lives_beyond(age)
        return float(weights @ (lives - age)) / reached

    def time_of_share(self, share: float) -> float:
        """By which this share of the failures that take time have come."""
        left = self._at_first - share * (self._at_first - self._at_last)
        return (self.life_survived_with(left) if self.changes else None) or 1.0

    @cached_property
    def _range(self) -> tuple[float, float]:
        """Of ln t, outside which next to nothing fails."""
        steps = np.append(2.0 ** np.arange(10), 1400)
        x = math.log(self._law.typical_life) + np.concatenate([-steps[::-1], steps])
        x = np.clip(x, -690, 690)
        survival = self._law.survival(np.exp(x))
        early = np.count_nonzero(self._at_first - survival[: len(steps)] < 1e-13)
        late = np.count_nonzero(survival[len(steps) :] <= self._at_last * (1 + 1e-13) + 1e-35)
        return x[max(int(early) - 1, 0)], x[-max(int(late), 1)]

    def _lives_beyond(self, age: float) -> tuple[Floats, Floats]:
        """Quadrature nodes, and the chance near each. A span is halved until its chances add up."""
        low, high = self._range
        low = max(low, math.log(age)) if age else low
        edges = np.linspace(low, high, int(high - low) // 2 + 2)
        spans, found = np.column_stack([edges[:-1], edges[1:]]), []
        while spans.size:
            x, widths = gauss_points(spans)
            weights = widths * np.exp(x) * self._law.density(np.exp(x))
            first, last = self._law.survival(np.exp(spans)).T
            done = abs(weights.sum(1) - (first - last)) <= _AGREEMENT * first + 1e-35
            done |= spans[:, 1] - spans[:, 0] < 1e-7
            found.append(np.array([np.exp(x[done]).ravel(), weights[done].ravel()]))
            start, end = spans[~done].T
            middle = (start + end) / 2
            spans = np.column_stack([np.append(start, middle), np.append(middle, end)])
        lives, weights = np.hstack(found)
        return lives, weights
