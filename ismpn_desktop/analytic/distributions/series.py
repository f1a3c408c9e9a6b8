"""The exact life of independent elements in series, whose cumulative hazards add up.

`DistributionBatch` evaluates many such lives in one set of array operations.
"""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ismpn_desktop.analytic.distributions.families import (
    EXPONENTIAL,
    WEIBULL,
    Distribution,
    Hazards,
    PartDistribution,
    family_hazards,
)
from ismpn_desktop.core.arrays import Floats, Rows
from ismpn_desktop.core.errors import Cancelled

_PAIRS_AT_ONCE = 30_000
"""How many pairs of a part and a time are evaluated together: few enough to stay in the processor's
cache.
"""


@dataclass(frozen=True)
class Series(Distribution):
    """The life of a series system, which fails when its first member does.

    Series with the same members compare equal, and so share their cached curves.
    """

    packed_parts: bytes
    """The bytes of `parts`, which unlike an array can be hashed."""
    others: tuple[tuple[Distribution, float], ...] = ()
    """The members that belong to no parametric family, each with its count."""

    @property
    def parts(self) -> Floats:
        """A row for each parametric member: its family, mean life, spread and count."""
        return np.frombuffer(self.packed_parts).reshape(-1, 4)

    @property
    def typical_life(self) -> float:
        """The shortest of the members' typical lives, as a start for searches."""
        shortest = float(self.parts[:, 1].min(initial=np.inf))
        return min([shortest, *(distribution.typical_life for distribution, _ in self.others)])

    def hazards(self, t: Floats) -> Hazards:
        """Return the cumulative hazard and hazard rate, which are the sums of the members'."""
        return self._batch.hazards(np.zeros(len(t), np.intp), t)

    @cached_property
    def _batch(self) -> "DistributionBatch":
        return DistributionBatch([self])


def in_series(members: Sequence[tuple[Distribution, float]]) -> Series:
    """Return the series system of these distributions, each given with its count.

    A member that is itself a series is replaced by its own members.
    """
    parts: list[Sequence[float] | Floats] = []
    others: list[tuple[Distribution, float]] = []
    for distribution, count in members:
        if isinstance(distribution, PartDistribution):
            parts.append((distribution.family, distribution.mean_life, distribution.spread, count))
        elif isinstance(distribution, Series):
            # Multiply only the last column, which is the count.
            parts.extend(distribution.parts * (1, 1, 1, count))
            others += [(other, n * count) for other, n in distribution.others]
        else:
            others.append((distribution, count))
    return Series(np.array(parts, float).tobytes(), tuple(others))


def series_or_single(members: Sequence[tuple[Distribution, float]]) -> Distribution:
    """Return the members in series, or the member itself if there is just one copy of one."""
    return members[0][0] if len(members) == 1 == members[0][1] else in_series(members)


def constant_rate(distribution: Distribution) -> float:
    """Return the failure rate per hour if the life is exponential, and otherwise 0."""
    series = in_series([(distribution, 1)])
    family, mean_life, spread, count = series.parts.T
    # A Weibull's spread is its shape, and a shape of 1 makes it exponential.
    exponential = (family == EXPONENTIAL) | (family == WEIBULL) & (spread == 1)
    return float((count / mean_life).sum()) if exponential.all() and not series.others else 0.0


class DistributionBatch:
    """Distributions that are evaluated together.

    Thousands of small assemblies then cost no more than one large one. Each distribution is treated
    as a series, and the parametric members of them all lie end to end in one set of arrays.
    """

    def __init__(
        self, distributions: Sequence[Distribution], cancel: threading.Event | None = None
    ) -> None:
        series = [
            distribution if isinstance(distribution, Series) else in_series([(distribution, 1)])
            for distribution in distributions
        ]
        parts = np.frombuffer(
            b"".join(distribution.packed_parts for distribution in series)
        ).reshape(-1, 4)
        self._family, self._mean_life, self._spread, self._count = np.ascontiguousarray(parts.T)
        self._families = np.unique(self._family).astype(int)
        self._size = np.array([len(distribution.parts) for distribution in series], np.intp)
        """The number of parametric members of each distribution."""
        self._first = np.cumsum(self._size) - self._size
        """Where each distribution's parametric members begin in the arrays."""
        self._others = {
            i: distribution.others for i, distribution in enumerate(series) if distribution.others
        }
        """The other members with their counts, by the index of each distribution that has any."""
        self._cancel = cancel

    def hazards(self, indices: Rows, t: Floats) -> Hazards:
        """Return the hazards of distribution `indices[i]` at time `t[i]`, for sorted `indices`."""
        cumulative, hazard = np.zeros(len(t)), np.zeros(len(t))
        block = np.cumsum(self._size[indices]) // _PAIRS_AT_ONCE
        edges = [0, *(np.flatnonzero(np.diff(block)) + 1), len(t)]
        for span in map(slice, edges, edges[1:]):
            self._check_cancelled()
            cumulative[span], hazard[span] = self._parametric_hazards(indices[span], t[span])
        for i, others in self._others.items():
            span = slice(*np.searchsorted(indices, [i, i + 1]))
            for distribution, count in others if span.stop > span.start else ():
                self._check_cancelled()
                member_hazards = distribution.hazards(t[span])
                cumulative[span] += count * member_hazards[0]
                hazard[span] += count * member_hazards[1]
        return cumulative, hazard

    def _parametric_hazards(self, indices: Rows, t: Floats) -> Floats:
        """Return the summed hazards of the parametric members alone, one family at a time."""
        size = self._size[indices]
        # Pair each time with every parametric member of its distribution.
        point = np.repeat(np.arange(len(t)), size)
        part = np.arange(len(point)) + (self._first[indices] - np.cumsum(size) + size)[point]
        sums = np.zeros((2, len(t)))
        for family in self._families:
            in_family = self._family[part] == family if len(self._families) > 1 else slice(None)
            points, parts = point[in_family], part[in_family]
            values = family_hazards(family, t[points], self._mean_life[parts], self._spread[parts])
            with np.errstate(over="ignore"):
                sums += [
                    np.bincount(points, value * self._count[parts], len(t)) for value in values
                ]
        return sums

    def _check_cancelled(self) -> None:
        if self._cancel and self._cancel.is_set():
            raise Cancelled
