"""The exact life of a standby assembly whose branches are independent.

With one branch running, each spare adds to the life so far by one integral. With several running
and like spares, each place draws on the spares independently, and their draws are counted. Unlike
spares in several places would need an integral of many dimensions: those assemblies are `lawless`.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ismpn_desktop.model.makeup import Floats, Makeup, Mask
from ismpn_desktop.reliability.chances import Count, from_hazards, to_hazards, total
from ismpn_desktop.reliability.connections import Parallel
from ismpn_desktop.reliability.curves import Curve, curve_of, gauss_points, tabulate
from ismpn_desktop.reliability.groups import ColdGroup
from ismpn_desktop.reliability.laws import Hazards, Law
from ismpn_desktop.reliability.series import in_series

MOST_SPARES = 100
_SHARES = 0.5 ** np.array([*range(1, 8), *range(8, 38, 2)])
_OF_A_LIFE = (
    "law", "variation", "shape", "probability", "redundancy", "connection", "needed",
    "switch_failure", "dormancy",
)  # fmt: skip


@dataclass(frozen=True)
class Spare:
    law: Law
    dormancy: float
    dud: float
    """The chance that it does not start."""
    outside: Law | None = None
    """The life of what it alone needs, and which does not wait with it."""


def standby_law(running: Sequence[Law], spares: Sequence[Spare]) -> Law | None:
    """`None` where there is no exact form."""
    kinds, places = set(spares), tuple(Counter(running).items())
    if not spares:
        return in_series(places)
    if all(spare.dormancy == 1 and not (spare.dud or spare.outside) for spare in kinds):
        hot = Counter([*running, *(spare.law for spare in spares)])
        return Parallel(tuple(hot.items()), len(running))
    if len(running) == 1 and kinds == {Spare(running[0], 0, 0)}:
        return ColdGroup(running[0], len(spares) + 1)
    if len(spares) > MOST_SPARES or (len(running) > 1 and len(kinds) > 1):
        return None
    return Standby(places, tuple(spares))


def lawless(makeup: Makeup) -> Mask:
    """The standby assemblies for which `standby_law` may have no answer."""
    m, found = makeup, np.zeros(len(makeup.structure), bool)
    standby = m.connected("standby")
    if not standby.any():
        return found
    dormancy, switch = m.filled("dormancy", 0), m.filled("switch_failure", 0)
    columns = [m.structure.column(name) for name in _OF_A_LIFE]
    traits = np.column_stack([*columns, m.mean_life, m.units, m.required, m.active, m.noncritical])
    network = m.outline.gather(np.logical_or, m.connected("network"))

    def kind(row: int) -> object:
        inside = slice(row + 1, m.outline.end[row])
        shape = (m.outline.depth[inside].tobytes(), m.quantity[inside].tobytes())
        return row if network[row] else (traits[row : inside.stop].tobytes(), shape)

    spares = m.branches - m.needed
    for row in np.flatnonzero(standby & (spares > np.where(m.needed > 1, 1, MOST_SPARES))):
        rows = m.outline.children(int(row))
        rows = rows[m.branch[rows]]
        waiting = rows[np.cumsum(m.quantity[rows]) > m.needed[row]]
        if not switch[row] and (dormancy[waiting] == 1).all():
            continue
        if spares[row] <= MOST_SPARES:
            found[row] = len(set(map(kind, waiting))) > 1
        else:
            plain = m.needed[row] == 1 and not switch[row] and not dormancy[waiting].any()
            found[row] = not plain or len(set(map(kind, rows))) > 1
    return found


@dataclass(frozen=True)
class Standby(Law):
    running: tuple[tuple[Law, int], ...]
    """Each with its count."""
    spares: tuple[Spare, ...]
    """In their order, and all alike if several branches run."""

    @property
    def typical_life(self) -> float:
        return self.running[0][0].typical_life

    def hazards(self, t: Floats) -> Hazards:
        if len(self.running) == self.running[0][1] == 1:
            return _succession(self.running[0][0], self.spares)[-1].hazards(t)
        counts = (self._ended(law, t).times(count) for law, count in self.running)
        return to_hazards(total(counts).at_limit())

    def _ended(self, first: Law, t: Floats) -> Count:
        """How many branches one place has used up."""
        laws = (first, *_succession(first, self.spares))
        down, up, rate = np.stack([from_hazards(law.hazards(t)) for law in laws], 1)
        between = np.where(down[:-1] < up[1:], down[:-1] - down[1:], up[1:] - up[:-1])
        return Count(np.vstack([up[:1], np.maximum(between, 0)]), down[-1], rate, len(laws))


@lru_cache(maxsize=4096)
def _succession(first: Law, spares: tuple[Spare, ...]) -> tuple[Curve, ...]:
    """The life of one place with the first spare, with the first two, and so on."""
    curves = [curve_of(first)]
    for spare in spares:
        step = _TakeOver(curves[-1], curve_of(spare.law), spare.dormancy, spare.dud, spare.outside)
        curves += tabulate([step])
    return tuple(curves[1:])


@dataclass(frozen=True)
class _TakeOver(Law):
    """A spare that starts at s has, by the time t, the age t − (1 − dormancy)·s."""

    before: Curve
    spare: Curve
    dormancy: float
    dud: float
    outside: Law | None

    @property
    def typical_life(self) -> float:
        return self.before.typical_life

    def hazards(self, t: Floats) -> Hazards:
        with np.errstate(all="ignore"):
            alone = from_hazards(self.before.hazards(t))
            found = self._started(t, late=False) + self._started(t, late=True)
            # The slivers at both ends, where a density may be infinite.
            sliver, rest = t * _SHARES[-1], 1 - self.dormancy
            found += self.before.cdf(sliver) * from_hazards(self.spare.hazards(t))
            spent = self.spare.cdf(self.dormancy * t)
            at_once = self.spare.cdf(sliver) if rest == 1 else spent
            added = found[1].copy()
            found[1:] += alone[1], alone[2] * at_once
            if self.outside:
                down, up, rate = from_hazards(self.outside.hazards(t))
                found = down * alone + up * found
                found[2] += rate * added
            return to_hazards(self.dud * alone + (1 - self.dud) * found)

    def _started(self, t: Floats, late: bool) -> Floats:
        """The spare's chances, summed over starts in one half of the time.

        The variable is the distance from that half's own end, so no small age is a difference.
        """
        t, rest = t[:, None], 1 - self.dormancy
        starts, ages = np.exp(self.before.knots[0]), np.exp(self.spare.knots[0])
        aged = np.nan_to_num((ages - self.dormancy * t if late else t - ages) / rest)
        edges = np.hstack([t - starts if late else starts + 0 * t, aged, t * _SHARES])
        x, widths = gauss_points(np.log(np.sort(np.clip(edges, t * _SHARES[-1], t / 2))))
        point, node = np.nonzero(widths)
        gap, now = np.exp(x[point, node]), t[point, 0]
        mass = widths[point, node] * gap * self.before.density(now - gap if late else gap)
        age = self.dormancy * now + rest * gap if late else now - rest * gap
        terms = from_hazards(self.spare.hazards(age))
        return np.array([np.bincount(point, mass * term, len(t)) for term in terms])
