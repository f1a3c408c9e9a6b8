"""Any law as a smooth curve of ln H against ln t, which is quick to read in both directions.

Knots are added until a cubic through their values and slopes is right to about one part in a
million, from a failure probability of 2e-22 to a survival probability of 1e-39.
"""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Floats, Mask
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.laws import Hazards, Law
from ismpn_desktop.reliability.series import LawBatch

_LOWEST, _HIGHEST = -50.0, 4.5
_LAWS_AT_ONCE = 500
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(6)


@dataclass(frozen=True, eq=False)
class Curve(Law):
    knots: Floats
    """Three rows: ln t, ln H, and the slope of the second against the first."""

    @property
    def typical_life(self) -> float:
        return float(self.time_at(1.0))

    def hazards(self, t: Floats) -> Hazards:
        x, y, slope = self.knots
        value, derivative = _read(x, y, slope, np.log(t))
        cumulative = np.exp(np.minimum(value, 700))
        return cumulative, cumulative * derivative / t

    def time_at(self, cumulative_hazard: ArrayLike) -> Any:
        x, y, slope = self.knots
        return np.exp(_read(y, x, 1 / slope, np.log(cumulative_hazard))[0])

    def life_survived_with(self, probability: float) -> float:
        """The γ-percent life, for γ = 100 × `probability`."""
        return float(self.time_at(-np.log(probability)))

    def moments(self) -> tuple[float, float]:
        """The mean life and its coefficient of variation."""
        lives, weights = self._lives_beyond(0.0)
        mean = float(weights @ lives)
        return mean, float(np.sqrt(weights @ (lives / mean - 1) ** 2))

    def residual_life(self, age: float) -> float | None:
        """The mean life left at an age; `None` if it is reached with a chance under 1e-20."""
        reached = -float(self.log_survival(age))
        if reached > 46:
            return None
        lives, weights = self._lives_beyond(reached)
        return float(weights @ lives) - age

    def _lives_beyond(self, reached: float) -> tuple[Floats, Floats]:
        """Quadrature nodes and weights for the lives that pass a cumulative hazard."""
        edges = self.knots[1]
        if reached > np.exp(edges[0]):
            onward = np.log(reached + np.arange(0, 40, 2))
            edges = np.union1d(edges[edges > onward[0]], onward)
        y, widths = gauss_points(edges)
        cumulative = np.exp(y)
        weights = widths * np.exp(y + reached - cumulative)
        return self.time_at(cumulative), weights / weights.sum()


def gauss_points(edges: Floats) -> tuple[Floats, Floats]:
    """Nodes and weights that integrate over the intervals along the last axis."""
    half = np.diff(edges)[..., None] / 2
    shape = (*edges.shape[:-1], -1)
    nodes = edges[..., :-1, None] + half * (1 + _NODES)
    return nodes.reshape(shape), (half * _WEIGHTS).reshape(shape)


@lru_cache(maxsize=64)
def curve_of(law: Law) -> Curve:
    return law if isinstance(law, Curve) else tabulate([law])[0]


def tabulate(laws: Sequence[Law], cancel: threading.Event | None = None) -> list[Curve]:
    """The curve of each law. A curve does not depend on which other laws come with it."""
    distinct = list(dict.fromkeys(laws))
    if any(any(law.ends) for law in distinct):
        raise InputError(
            tr("It has no law of life: it may be down from the start, or may never fail.")
        )
    curves: list[Curve] = []
    for start in range(0, len(distinct), _LAWS_AT_ONCE):
        with np.errstate(all="ignore"):
            curves += _tabulate(distinct[start : start + _LAWS_AT_ONCE], cancel)
    by_law = dict(zip(distinct, curves, strict=True))
    return [by_law[law] for law in laws]


def _tabulate(laws: Sequence[Law], cancel: threading.Event | None) -> list[Curve]:
    """Points are columns of: the law's number, ln t, ln H, slope."""
    batch = LawBatch(laws, cancel)

    def points_at(which: Rows | Floats, x: Floats) -> Floats:
        t = np.exp(x)
        cumulative, hazard = batch.hazards(which.astype(np.intp), t)
        y = np.log(np.clip(cumulative, 1e-300, 1e300))
        return np.array([which, x, y, t * hazard / cumulative])

    found = [points_at(np.arange(len(laws)), np.log([law.typical_life for law in laws]))]
    for step in (-1.0, 1.0):
        edge = found[0]
        while True:
            short = edge[2] > _LOWEST if step < 0 else edge[2] < _HIGHEST
            edge = edge[:, short & (abs(edge[1]) < 690)]
            if not edge.size:
                break
            edge = points_at(edge[0], np.clip(edge[1] + step, -690, 690))
            found.append(edge)
            step *= 2
    points = _sorted(found)
    left, right = points[:, :-1], points[:, 1:]
    rough = left[0] == right[0]
    while (rough := rough & _in_range(left, right) & (right[1] - left[1] > 1e-10)).any():
        left, right = left[:, rough], right[:, rough]
        middle = points_at(left[0], (left[1] + right[1]) / 2)
        found.append(middle)
        rough = np.repeat(~_smooth(left, middle, right), 2)
        left, right = (np.stack(p, -1).reshape(4, -1) for p in ((left, middle), (middle, right)))
    points = _sorted(found)
    used = (points[0, :-1] == points[0, 1:]) & _in_range(points[:, :-1], points[:, 1:])
    points = points[:, np.append(used, False) | np.insert(used, 0, False)]
    starts = np.searchsorted(points[0], np.arange(1, len(laws)))
    return [curve_through(knots) for knots in np.split(points[1:], starts, axis=1)]


def curve_through(knots: Floats) -> Curve:
    """Between two sharp peaks H stands still, and a cubic read backwards would run wild."""
    x, y, slope = knots
    if not (np.diff(y) > 0).all():
        y[:] = np.maximum.accumulate(y) + 1e-13 * np.arange(len(y))
    least = np.diff(y) / np.diff(x) / 3
    slope[:] = np.fmax(slope, np.maximum(np.append(least, 0), np.insert(least, 0, 0)))
    return Curve(knots)


def _sorted(found: list[Floats]) -> Floats:
    points = np.concatenate(found, axis=1)
    return points[:, np.lexsort((points[1], points[0]))]


def _in_range(left: Floats, right: Floats) -> Mask:
    return (right[2] > _LOWEST) & (left[2] < _HIGHEST)


def _smooth(left: Floats, middle: Floats, right: Floats) -> Mask:
    """Whether the cubics both ways predict the middle. Keeping it then gains 16 times more."""
    (_, x0, y0, s0), (_, x, y, s), (_, x1, y1, s1) = left, middle, right
    forward, slope = _cubic(x0, y0, s0, x1, y1, s1, x)
    backward, _ = _cubic(y0, x0, 1 / s0, y1, x1, 1 / s1, y)
    error = np.maximum.reduce(
        [abs(forward - y), abs(backward - x) * s, abs(slope - s) * (x1 - x0) / 8]
    )
    # Short steps where the probability lies, so that the knots also serve for quadrature.
    longest = np.select([y1 > 0, y1 > -8], [1.0, 4.0], 16.0)
    allowed = np.where(y1 < -18, 1e-3, 2e-5)
    shortest = np.where(3 * np.minimum(s0, s1) * (x1 - x0) < y1 - y0, 1e-8, 1e-4)
    return ((error < allowed) & (y1 - y0 <= longest)) | (y1 - y0 < shortest)


def _read(x: Floats, y: Floats, slope: Floats, at: Any) -> tuple[Any, Any]:
    """The value and slope of the spline, which goes on straight beyond its ends."""
    inside = np.clip(at, x[0], x[-1])
    i = np.minimum(np.searchsorted(x, inside, "right"), len(x) - 1)
    value, derivative = _cubic(x[i - 1], y[i - 1], slope[i - 1], x[i], y[i], slope[i], inside)
    return value + derivative * (at - inside), derivative


def _cubic(x0: Any, y0: Any, s0: Any, x1: Any, y1: Any, s1: Any, at: Any) -> tuple[Any, Any]:
    width = x1 - x0
    u, secant = (at - x0) / width, (y1 - y0) / width
    b, c = 3 * secant - 2 * s0 - s1, s0 + s1 - 2 * secant
    return y0 + width * u * (s0 + u * (b + u * c)), s0 + u * (2 * b + 3 * u * c)
