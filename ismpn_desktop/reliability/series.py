"""The exact life of elements in series, and many such lives evaluated at once."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ismpn_desktop.model.errors import Cancelled
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.reliability.laws import (
    EXPONENTIAL,
    WEIBULL,
    Hazards,
    Law,
    PartLaw,
    family_hazards,
)

_PAIRS_AT_ONCE = 30_000
"""Of a part and a time: few enough to stay in the processor's cache."""


@dataclass(frozen=True)
class Series(Law):
    """Fails with its first member. Equal series compare equal, and so share their tables."""

    packed_parts: bytes
    """The bytes of `parts`, which unlike an array can be hashed."""
    others: tuple[tuple[Law, float], ...] = ()
    """Members that have no closed form, each with its count."""

    @property
    def parts(self) -> Floats:
        """A row for each closed-form member: family, mean life, spread, count."""
        return np.frombuffer(self.packed_parts).reshape(-1, 4)

    @property
    def typical_life(self) -> float:
        shortest = float(self.parts[:, 1].min(initial=np.inf))
        return min([shortest, *(law.typical_life for law, _ in self.others)])

    def hazards(self, t: Floats) -> Hazards:
        return self._batch.hazards(np.zeros(len(t), np.intp), t)

    @cached_property
    def _batch(self) -> "LawBatch":
        return LawBatch([self])


def in_series(members: Sequence[tuple[Law, float]]) -> Series:
    """Laws in series, each with its count."""
    parts: list[Sequence[float] | Floats] = []
    others: list[tuple[Law, float]] = []
    for law, count in members:
        if isinstance(law, PartLaw):
            parts.append((law.family, law.mean_life, law.spread, count))
        elif isinstance(law, Series):
            parts.extend(law.parts * (1, 1, 1, count))
            others += [(other, n * count) for other, n in law.others]
        else:
            others.append((law, count))
    return Series(np.array(parts, float).tobytes(), tuple(others))


def simplest(members: Sequence[tuple[Law, float]]) -> Law:
    """As `in_series`, but a law that is alone stays as it is."""
    return members[0][0] if len(members) == 1 == members[0][1] else in_series(members)


def steady_rate(law: Law) -> float:
    """The rate of an exponential law, and 0 for any other."""
    series = in_series([(law, 1)])
    family, mean_life, spread, count = series.parts.T
    steady = (family == EXPONENTIAL) | (family == WEIBULL) & (spread == 1)
    return float((count / mean_life).sum()) if steady.all() and not series.others else 0.0


class LawBatch:
    """Laws evaluated together: thousands of small assemblies cost what one large one does."""

    def __init__(self, laws: Sequence[Law], cancel: threading.Event | None = None) -> None:
        series = [law if isinstance(law, Series) else in_series([(law, 1)]) for law in laws]
        parts = np.frombuffer(b"".join(law.packed_parts for law in series)).reshape(-1, 4)
        self._family, self._mean_life, self._spread, self._count = np.ascontiguousarray(parts.T)
        self._families = np.unique(self._family).astype(int)
        self._size = np.array([len(law.parts) for law in series], np.intp)
        self._first = np.cumsum(self._size) - self._size
        self._others = {i: law.others for i, law in enumerate(series) if law.others}
        self._cancel = cancel

    def hazards(self, which: Rows, t: Floats) -> Hazards:
        """Of law `which[i]` at time `t[i]`. `which` must be sorted."""
        cumulative, hazard = np.zeros(len(t)), np.zeros(len(t))
        block = np.cumsum(self._size[which]) // _PAIRS_AT_ONCE
        edges = [0, *(np.flatnonzero(np.diff(block)) + 1), len(t)]
        for span in map(slice, edges, edges[1:]):
            self._check()
            cumulative[span], hazard[span] = self._of_parts(which[span], t[span])
        for i, others in self._others.items():
            span = slice(*np.searchsorted(which, [i, i + 1]))
            for law, count in others if span.stop > span.start else ():
                self._check()
                more = law.hazards(t[span])
                cumulative[span] += count * more[0]
                hazard[span] += count * more[1]
        return cumulative, hazard

    def _of_parts(self, which: Rows, t: Floats) -> Floats:
        size = self._size[which]
        point = np.repeat(np.arange(len(t)), size)
        part = np.arange(len(point)) + (self._first[which] - np.cumsum(size) + size)[point]
        sums = np.zeros((2, len(t)))
        for family in self._families:
            own = self._family[part] == family if len(self._families) > 1 else slice(None)
            at, of = point[own], part[own]
            values = family_hazards(family, t[at], self._mean_life[of], self._spread[of])
            with np.errstate(over="ignore"):
                sums += [np.bincount(at, value * self._count[of], len(t)) for value in values]
        return sums

    def _check(self) -> None:
        if self._cancel and self._cancel.is_set():
            raise Cancelled
