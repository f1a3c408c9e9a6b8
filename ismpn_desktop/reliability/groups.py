"""The exact lives of redundant groups."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import special

from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.reliability.curves import Curve, curve_of, gauss_points, tabulate
from ismpn_desktop.reliability.laws import EXPONENTIAL, Hazards, Law, PartLaw


@dataclass(frozen=True)
class HotGroup(Law):
    """Works while `required` of its loaded `units` do."""

    unit: Law
    units: int
    required: int

    @property
    def typical_life(self) -> float:
        return self.unit.typical_life

    def hazards(self, t: Floats) -> Hazards:
        n, k = self.units, self.required
        cumulative, hazard = self.unit.hazards(t)
        with np.errstate(all="ignore"):
            failed = -np.expm1(-cumulative)
            cdf = special.betainc(n - k + 1, k, failed)
            survival = special.betainc(k, n - k + 1, np.exp(-cumulative))
            # The chance that exactly k work: only then is the next failure the group's.
            log_ways = -np.log(n + 1) - special.betaln(k + 1, n - k + 1)
            on_edge = log_ways - k * cumulative + special.xlogy(n - k, failed)
            total = -np.where(cdf < 0.5, np.log1p(-cdf), np.log(survival))
            spent = survival < 1e-280
            share = np.where(spent, 1.0, np.exp(on_edge + total))
            return np.where(spent, -on_edge, total), k * hazard * share


@dataclass(frozen=True)
class ColdGroup(Law):
    """The sum of its units' lives."""

    unit: Law
    units: int

    @property
    def typical_life(self) -> float:
        return self.unit.typical_life * self.units

    def hazards(self, t: Floats) -> Hazards:
        if isinstance(self.unit, PartLaw) and self.unit.family == EXPONENTIAL:
            return _erlang(t, self.unit.mean_life, self.units)
        return _sum_curve(self.unit, self.units).hazards(t)


def _erlang(t: Floats, mean_life: float, units: int) -> Hazards:
    x = t / mean_life
    with np.errstate(all="ignore"):
        cdf, survival = special.gammainc(units, x), special.gammaincc(units, x)
        log_density = special.xlogy(units - 1, x) - x - special.gammaln(units)
        total = -np.where(cdf < 0.5, np.log1p(-cdf), np.log(survival))
        total = np.where(survival < 1e-280, np.log1p((1 - units) / x) - log_density, total)
        return total, np.exp(log_density + total) / mean_life


@lru_cache(maxsize=4096)
def _sum_curve(unit: Law, units: int) -> Curve:
    if units == 1:
        return curve_of(unit)
    half = units // 2
    return tabulate([_Sum(_sum_curve(unit, half), _sum_curve(unit, units - half))])[0]


@dataclass(frozen=True)
class _Sum(Law):
    """The sum of two lives, by convolution.

    Each integral runs over the shorter life, up to t/2, so that no term is singular and
    neither tail is a difference of nearly equal numbers.
    """

    first: Curve
    second: Curve

    @property
    def typical_life(self) -> float:
        return self.first.typical_life + self.second.typical_life

    def hazards(self, t: Floats) -> Hazards:
        a, b = self.first, self.second
        with np.errstate(all="ignore"):
            cdf, survival, density = _with_shorter(a, b, t) + _with_shorter(b, a, t)
            cdf -= a.cdf(t / 2) * b.cdf(t / 2)
            survival += a.survival(t / 2) * b.survival(t / 2)
            cumulative = -np.where(cdf < 0.5, np.log1p(-cdf), np.log(survival))
            return cumulative, density / survival


def _with_shorter(short: Curve, long: Curve, t: Floats) -> Floats:
    """∫ F(t − s), S(t − s) and f(t − s) of `long` over the lives s ≤ t/2 of `short`."""
    t = t[:, None]
    own, other = np.exp(short.knots[0]), np.exp(long.knots[0])
    edges = np.hstack([np.broadcast_to(own, (len(t), len(own))), t - other, t * _HALVINGS])
    x, widths = gauss_points(np.log(np.sort(np.clip(edges, np.minimum(own[0], t / 4), t / 2))))
    point, node = np.nonzero(widths)
    s = np.exp(x[point, node])
    mass = widths[point, node] * s * short.density(s)
    cumulative, hazard = long.hazards(t[point, 0] - s)
    survival = np.exp(-cumulative)
    terms = (-np.expm1(-cumulative), survival, np.where(survival > 0, hazard * survival, 0))
    return np.array([np.bincount(point, mass * term, len(t)) for term in terms])


_HALVINGS = 0.5 ** np.arange(1, 12)
