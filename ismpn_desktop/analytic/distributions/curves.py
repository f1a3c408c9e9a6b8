"""Any life distribution as an interpolated curve, which is quick to evaluate and to invert.

A curve is a cubic Hermite spline of y = ln H against x = ln t, where H is the cumulative hazard. On
these axes a Weibull distribution is a straight line. Knots are added by bisection until the spline
is right to about one part in a million, from a failure probability of 2e-22 to a survival
probability of 1e-39. Below a failure probability of about 1e-8, fifty times that error is allowed.
"""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ismpn_desktop.analytic.distributions.families import Distribution, Hazards
from ismpn_desktop.analytic.distributions.series import DistributionBatch
from ismpn_desktop.core.arrays import Floats, Mask, Rows
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.errors import InputError

_MIN_LOG_H, _MAX_LOG_H = -50.0, 4.5
"""The range of ln H that the knots must cover."""
MAX_NESTING = 24
"""The most levels of redundancy that are evaluated one inside another. See `flattened`."""
_BATCH_SIZE = 500
"""The most distributions whose knots are placed together."""
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(6)


@dataclass(frozen=True, eq=False)
class Curve(Distribution):
    """A life distribution held as a spline of ln H against ln t."""

    knots: Floats
    """A column for each knot, and three rows: ln t, ln H, and the slope d(ln H)/d(ln t)."""

    @property
    def typical_life(self) -> float:
        """The time at which the cumulative hazard reaches 1."""
        return float(self.time_at(1.0))

    def hazards(self, t: Floats) -> Hazards:
        """Return the cumulative hazard and hazard rate, read from the spline."""
        x, y, slope = self.knots
        value, derivative = _evaluate_spline(x, y, slope, np.log(t))
        # The cap keeps the exponential from overflowing.
        cumulative = np.exp(np.minimum(value, 700))
        return cumulative, cumulative * derivative / t

    def time_at(self, cumulative_hazard: ArrayLike) -> Any:
        """Return the time at which the cumulative hazard reaches the given value."""
        x, y, slope = self.knots
        return np.exp(_evaluate_spline(y, x, 1 / slope, np.log(cumulative_hazard))[0])

    def life_survived_with(self, probability: float) -> float:
        """Return the time that is survived with this probability (the γ-percent life)."""
        return float(self.time_at(-np.log(probability)))

    def moments(self) -> tuple[float, float]:
        """Return the mean life and its coefficient of variation."""
        lives, weights = self._lives_beyond(0.0)
        mean = float(weights @ lives)
        return mean, float(np.sqrt(weights @ (lives / mean - 1) ** 2))

    def residual_life(self, age: float) -> float | None:
        """Return the mean life left at an age.

        Return `None` if the probability of reaching that age is under e⁻⁴⁶, which is about 1e-20.
        """
        hazard_at_age = -float(self.log_survival(age))
        if hazard_at_age > 46:
            return None
        lives, weights = self._lives_beyond(hazard_at_age)
        return float(weights @ lives) - age

    def _lives_beyond(self, survived_hazard: float) -> tuple[Floats, Floats]:
        """Return quadrature nodes (times) and weights for a life that outlasts a cumulative hazard.

        The weights sum to 1.
        """
        # The integral is over y = ln H, whose density is e^(y − H).
        edges = self.knots[1]
        if survived_hazard > np.exp(edges[0]):
            # The knots may end too soon, so add edges until the survival has fallen by e⁻³⁸ more.
            later_edges = np.log(survived_hazard + np.arange(0, 40, 2))
            edges = np.union1d(edges[edges > later_edges[0]], later_edges)
        y, widths = gauss_points(edges)
        cumulative = np.exp(y)
        weights = widths * np.exp(y + survived_hazard - cumulative)
        return self.time_at(cumulative), weights / weights.sum()


def gauss_points(edges: Floats) -> tuple[Floats, Floats]:
    """Return the nodes and weights of six-point Gauss–Legendre quadrature over the intervals
    between `edges`, along its last axis.
    """
    half = np.diff(edges)[..., None] / 2
    shape = (*edges.shape[:-1], -1)
    nodes = edges[..., :-1, None] + half * (1 + _NODES)
    return nodes.reshape(shape), (half * _WEIGHTS).reshape(shape)


@lru_cache(maxsize=64)
def curve_of(distribution: Distribution) -> Curve:
    """Return the curve of one distribution. Recent ones are cached."""
    return distribution if isinstance(distribution, Curve) else tabulate([distribution])[0]


@lru_cache(maxsize=4096)
def flattened(distribution: Distribution) -> Curve:
    """Return the curve to use in place of a deeply nested distribution.

    Evaluating, hashing or comparing a distribution recurses through all those inside it, and Python
    allows only so much recursion. A curve holds no others. The cache is large so that identical
    branches get the same curve, and so still compare equal.
    """
    return curve_of(distribution)


def tabulate(
    distributions: Sequence[Distribution], cancel: threading.Event | None = None
) -> list[Curve]:
    """Return the curve of each distribution.

    A curve does not depend on which other distributions are tabulated with it. Raise `InputError`
    for a distribution that may be down from the start or may never fail.
    """
    distinct = list(dict.fromkeys(distributions))
    if any(any(distribution.end_probabilities) for distribution in distinct):
        raise InputError(engine_limits.DEFECTIVE_DISTRIBUTION())
    curves: list[Curve] = []
    for start in range(0, len(distinct), _BATCH_SIZE):
        with np.errstate(all="ignore"):
            curves += _tabulate(distinct[start : start + _BATCH_SIZE], cancel)
    by_distribution = dict(zip(distinct, curves, strict=True))
    return [by_distribution[distribution] for distribution in distributions]


def _tabulate(distributions: Sequence[Distribution], cancel: threading.Event | None) -> list[Curve]:
    """Place the knots of a batch of distributions, all at once.

    A point is a column of four numbers: the distribution's index, ln t, ln H and the slope.
    """
    batch = DistributionBatch(distributions, cancel)

    def points_at(indices: Rows | Floats, x: Floats) -> Floats:
        t = np.exp(x)
        cumulative, hazard = batch.hazards(indices.astype(np.intp), t)
        y = np.log(np.clip(cumulative, 1e-300, 1e300))
        return np.array([indices, x, y, t * hazard / cumulative])

    evaluated = [
        points_at(
            np.arange(len(distributions)),
            np.log([distribution.typical_life for distribution in distributions]),
        )
    ]
    # Step outwards from the typical life, doubling the step, until the range is covered.
    for step in (-1.0, 1.0):
        edge = evaluated[0]
        while True:
            within_range = edge[2] > _MIN_LOG_H if step < 0 else edge[2] < _MAX_LOG_H
            # Stop at ln t = ±690, near the limits of floating point.
            edge = edge[:, within_range & (abs(edge[1]) < 690)]
            if not edge.size:
                break
            edge = points_at(edge[0], np.clip(edge[1] + step, -690, 690))
            evaluated.append(edge)
            step *= 2
    # Bisect each interval until the spline fits it.
    points = _sorted(evaluated)
    left, right = points[:, :-1], points[:, 1:]
    # Neighbouring points make an interval only if they belong to one distribution.
    unresolved = left[0] == right[0]
    while (unresolved := unresolved & _in_range(left, right) & (right[1] - left[1] > 1e-10)).any():
        left, right = left[:, unresolved], right[:, unresolved]
        middle = points_at(left[0], (left[1] + right[1]) / 2)
        evaluated.append(middle)
        unresolved = np.repeat(~_well_interpolated(left, middle, right), 2)
        left, right = (np.stack(p, -1).reshape(4, -1) for p in ((left, middle), (middle, right)))
    points = _sorted(evaluated)
    # Keep only the ends of the intervals that overlap the range.
    used = (points[0, :-1] == points[0, 1:]) & _in_range(points[:, :-1], points[:, 1:])
    points = points[:, np.append(used, False) | np.insert(used, 0, False)]
    starts = np.searchsorted(points[0], np.arange(1, len(distributions)))
    return [curve_through(knots) for knots in np.split(points[1:], starts, axis=1)]


def curve_through(knots: Floats) -> Curve:
    """Return the curve through these knots, adjusted in place so that it can be inverted.

    Between two sharp peaks of the density H stands still, and the inverse spline would oscillate.
    So ln H is made to rise strictly, and each slope is raised to at least a third of the secants
    beside it.
    """
    x, y, slope = knots
    if not (np.diff(y) > 0).all():
        y[:] = np.maximum.accumulate(y) + 1e-13 * np.arange(len(y))
    min_slope = np.diff(y) / np.diff(x) / 3
    slope[:] = np.fmax(slope, np.maximum(np.append(min_slope, 0), np.insert(min_slope, 0, 0)))
    return Curve(knots)


def _sorted(point_arrays: list[Floats]) -> Floats:
    """Join arrays of points, and sort them by distribution and then by time."""
    points = np.concatenate(point_arrays, axis=1)
    return points[:, np.lexsort((points[1], points[0]))]


def _in_range(left: Floats, right: Floats) -> Mask:
    """Return which intervals overlap the range of ln H that must be covered."""
    return (right[2] > _MIN_LOG_H) & (left[2] < _MAX_LOG_H)


def _well_interpolated(left: Floats, middle: Floats, right: Floats) -> Mask:
    """Return which intervals need no more knots.

    The cubics through the ends, both for ln H and for its inverse, must predict the middle point.
    That point is kept as a knot anyway, which cuts the error by a further factor of 16.
    """
    (_, x0, y0, s0), (_, x, y, s), (_, x1, y1, s1) = left, middle, right
    forward, slope = _cubic(x0, y0, s0, x1, y1, s1, x)
    backward, _ = _cubic(y0, x0, 1 / s0, y1, x1, 1 / s1, y)
    error = np.maximum.reduce(
        [abs(forward - y), abs(backward - x) * s, abs(slope - s) * (x1 - x0) / 8]
    )
    # Short steps where the probability lies, so that the knots also serve for quadrature.
    max_rise = np.select([y1 > 0, y1 > -8], [1.0, 4.0], 16.0)
    tolerance = np.where(y1 < -18, 1e-3, 2e-5)
    # An interval over which ln H hardly rises is accepted whatever its error. The limit is tighter
    # if the slope at an end is under a third of the secant's.
    min_rise = np.where(3 * np.minimum(s0, s1) * (x1 - x0) < y1 - y0, 1e-8, 1e-4)
    return ((error < tolerance) & (y1 - y0 <= max_rise)) | (y1 - y0 < min_rise)


def _evaluate_spline(x: Floats, y: Floats, slope: Floats, at: Any) -> tuple[Any, Any]:
    """Return the value and slope of a spline, which is extended linearly beyond its ends."""
    inside = np.clip(at, x[0], x[-1])
    i = np.minimum(np.searchsorted(x, inside, "right"), len(x) - 1)
    value, derivative = _cubic(x[i - 1], y[i - 1], slope[i - 1], x[i], y[i], slope[i], inside)
    return value + derivative * (at - inside), derivative


def _cubic(x0: Any, y0: Any, s0: Any, x1: Any, y1: Any, s1: Any, at: Any) -> tuple[Any, Any]:
    """Return the value and slope of the Hermite cubic with the given end values and slopes."""
    width = x1 - x0
    u, secant = (at - x0) / width, (y1 - y0) / width
    b, c = 3 * secant - 2 * s0 - s1, s0 + s1 - 2 * secant
    return y0 + width * u * (s0 + u * (b + u * c)), s0 + u * (2 * b + 3 * u * c)
