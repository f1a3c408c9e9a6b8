"""The exact lives of redundant groups of identical units, without repair.

All the units of a hot group run at once. In a cold group one runs while the others wait without
ageing.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import special

from ismpn_desktop.analytic.distributions.curves import Curve, curve_of, gauss_points, tabulate
from ismpn_desktop.analytic.distributions.families import (
    EXPONENTIAL,
    Distribution,
    Hazards,
    PartDistribution,
)
from ismpn_desktop.core.arrays import Floats


@dataclass(frozen=True)
class HotGroup(Distribution):
    """The life of a k-out-of-n group, which works while `required` of its `units` do."""

    unit: Distribution
    units: int
    required: int

    @property
    def typical_life(self) -> float:
        """One unit's typical life, as a start for searches."""
        return self.unit.typical_life

    def hazards(self, t: Floats) -> Hazards:
        """Return the cumulative hazard and hazard rate, from the binomial count of failed units."""
        n, k = self.units, self.required
        cumulative, hazard = self.unit.hazards(t)
        with np.errstate(all="ignore"):
            failed = -np.expm1(-cumulative)
            cdf = special.betainc(n - k + 1, k, failed)
            survival = special.betainc(k, n - k + 1, np.exp(-cumulative))
            # The probability that exactly k work: only then does the next failure stop the group.
            log_ways = -np.log(n + 1) - special.betaln(k + 1, n - k + 1)
            log_critical = log_ways - k * cumulative + special.xlogy(n - k, failed)
            group_cumulative = -np.where(cdf < 0.5, np.log1p(-cdf), np.log(survival))
            # So far out, a group that still works almost surely has exactly k units left.
            underflows = survival < 1e-280
            critical_share = np.where(underflows, 1.0, np.exp(log_critical + group_cumulative))
            return np.where(
                underflows, -log_critical, group_cumulative
            ), k * hazard * critical_share


@dataclass(frozen=True)
class ColdGroup(Distribution):
    """The life of a cold standby group, which is the sum of its units' lives."""

    unit: Distribution
    units: int

    @property
    def typical_life(self) -> float:
        """The sum of the units' typical lives."""
        return self.unit.typical_life * self.units

    def hazards(self, t: Floats) -> Hazards:
        """Return the hazards, by numerical convolution unless the units are exponential."""
        if isinstance(self.unit, PartDistribution) and self.unit.family == EXPONENTIAL:
            return _erlang(t, self.unit.mean_life, self.units)
        return _sum_curve(self.unit, self.units).hazards(t)


def _erlang(t: Floats, mean_life: float, units: int) -> Hazards:
    """Return the hazards of the Erlang distribution: a sum of identical exponential lives."""
    x = t / mean_life
    with np.errstate(all="ignore"):
        cdf, survival = special.gammainc(units, x), special.gammaincc(units, x)
        log_density = special.xlogy(units - 1, x) - x - special.gammaln(units)
        cumulative = -np.where(cdf < 0.5, np.log1p(-cdf), np.log(survival))
        # Where the survival probability underflows, use its asymptote f(x)/(1 − (units − 1)/x).
        cumulative = np.where(
            survival < 1e-280, np.log1p((1 - units) / x) - log_density, cumulative
        )
        return cumulative, np.exp(log_density + cumulative) / mean_life


@lru_cache(maxsize=4096)
def _sum_curve(unit: Distribution, units: int) -> Curve:
    """Return the curve of the sum of identical lives, by convolving two halves recursively."""
    if units == 1:
        return curve_of(unit)
    half = units // 2
    return tabulate([_Convolution(_sum_curve(unit, half), _sum_curve(unit, units - half))])[0]


@dataclass(frozen=True)
class _Convolution(Distribution):
    """The sum of two independent lives.

    If the sum is t, one of them is at most t/2. Each integral runs over that shorter life, so that
    no term is singular and neither tail is a difference of nearly equal numbers.
    """

    first: Curve
    second: Curve

    @property
    def typical_life(self) -> float:
        """The sum of the two typical lives."""
        return self.first.typical_life + self.second.typical_life

    def hazards(self, t: Floats) -> Hazards:
        """Return the cumulative hazard and hazard rate of the sum, by quadrature."""
        a, b = self.first, self.second
        with np.errstate(all="ignore"):
            cdf, survival, density = _integrate_over_shorter(a, b, t) + _integrate_over_shorter(
                b, a, t
            )
            # Both lives under t/2 were counted twice, and both over t/2 not at all.
            cdf -= a.cdf(t / 2) * b.cdf(t / 2)
            survival += a.survival(t / 2) * b.survival(t / 2)
            cumulative = -np.where(cdf < 0.5, np.log1p(-cdf), np.log(survival))
            return cumulative, density / survival


def _integrate_over_shorter(short: Curve, long: Curve, t: Floats) -> Floats:
    """Return three rows of integrals over the lives s ≤ t/2 of `short`.

    They are those of F(t − s), S(t − s) and f(t − s) of `long`, weighted by the density of s.
    """
    t = t[:, None]
    # Row 0 of a curve's knots is ln t. The quadrature is in ln s, cut at both curves' knots.
    short_knots, long_knots = np.exp(short.knots[0]), np.exp(long.knots[0])
    edges = np.hstack(
        [np.broadcast_to(short_knots, (len(t), len(short_knots))), t - long_knots, t * _HALVINGS]
    )
    x, widths = gauss_points(
        np.log(np.sort(np.clip(edges, np.minimum(short_knots[0], t / 4), t / 2)))
    )
    # Clipping leaves many intervals empty. `point` is the time that each other node belongs to.
    point, node = np.nonzero(widths)
    s = np.exp(x[point, node])
    mass = widths[point, node] * s * short.density(s)
    cumulative, hazard = long.hazards(t[point, 0] - s)
    survival = np.exp(-cumulative)
    terms = (-np.expm1(-cumulative), survival, np.where(survival > 0, hazard * survival, 0))
    return np.array([np.bincount(point, mass * term, len(t)) for term in terms])


_HALVINGS = 0.5 ** np.arange(1, 12)
"""Shares of t that are added to the curves' knots as edges of the quadrature intervals."""
