"""The life of any row of a structure, by the article's method or the exact one."""

import threading
from collections import Counter
from collections.abc import Sequence
from functools import cached_property, lru_cache

import numpy as np

from ismpn_desktop.model.makeup import Floats, Makeup, Mask
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.validation.logic import logic_problems
from ismpn_desktop.model.weibull import weibull_shape
from ismpn_desktop.reliability.bdd import NotExact
from ismpn_desktop.reliability.connections import Network, Parallel, network_of
from ismpn_desktop.reliability.curves import tabulate
from ismpn_desktop.reliability.groups import ColdGroup, HotGroup
from ismpn_desktop.reliability.laws import WEIBULL, Law, PartLaw
from ismpn_desktop.reliability.roll_up import NO_FAMILY, ClosedForms, roll_up
from ismpn_desktop.reliability.series import Series, in_series
from ismpn_desktop.reliability.standby import MOST_SPARES, Spare, lawless, standby_law

_part_law = lru_cache(4096)(PartLaw)
"""A large object has many like parts, which need only one law between them."""


class Lives:
    """Whatever has no closed form under the method combines its children's laws exactly.

    These are the lives that follow from a row's own parts, each taken by itself: a part with a
    common cause has its own, lengthened life, and noncritical children are left out.
    """

    def __init__(self, makeup: Makeup, method: str) -> None:
        self._makeup = makeup
        self._unit, self._whole = roll_up(makeup, method)
        self.closed: Mask = self._whole.family != NO_FAMILY
        """The rows whose `moments` cost nothing."""

    def known(self, row: int) -> bool:
        """Whether the row is switched on, filled in, and has a law: it depends on no reference,
        fixed probability, `lawless` standby or assembly that cannot fail."""
        return bool(self.complete[row])

    def law(self, row: int) -> Law:
        """Of one copy of a known row, with its redundancy."""
        if self.closed[row]:
            return self._closed_law(self._whole, row)
        element, unit = self._makeup.structure.elements[row], self.unit_law(row)
        if (units := int(self._makeup.units[row])) == 1:
            return unit
        if element.redundancy == "cold":
            return ColdGroup(unit, units)
        return HotGroup(unit, units, int(self._makeup.required[row]))

    def law_of_copies(self, row: int) -> Law:
        """Of all the copies that a row's quantity stands for, in series."""
        quantity = self._makeup.quantity[row]
        return self.law(row) if quantity == 1 else in_series([(self.law(row), quantity)])

    def unit_law(self, row: int) -> Law:
        """Of one unit of a known row, without its redundancy."""
        if self._unit.family[row] != NO_FAMILY:
            return self._closed_law(self._unit, row)
        if self._makeup.redundant[row]:
            return self._connected_law(row)
        m, inside = self._makeup, slice(row + 1, self._makeup.outline.end[row])
        members = row + 1 + np.flatnonzero(self._solid[inside] & (self._solid_above[inside] <= row))
        members = members[~m.noncritical[members]]
        closed, others = members[self.closed[members]], members[~self.closed[members]]
        parts = self._parts[closed] / (1, 1, 1, m.copies[row])
        counts = m.copies[others] / m.copies[row]
        return Series(parts.tobytes(), tuple(zip(map(self.law, others), counts, strict=True)))

    def moments(
        self, rows: Sequence[int], cancel: threading.Event | None = None
    ) -> list[tuple[float, float]]:
        """The mean life and variation of one copy of each known row."""
        hard = [row for row in rows if not self.closed[row]]
        curves = dict(zip(hard, tabulate([self.law(row) for row in hard], cancel), strict=True))
        found = {curve: curve.moments() for curve in set(curves.values())}
        mean_life, variation = self._whole.mean_life, self._whole.variation
        return [
            found[curves[row]] if row in curves else (float(mean_life[row]), float(variation[row]))
            for row in rows
        ]

    def _connected_law(self, row: int) -> Law:
        m = self._makeup
        element = m.structure.elements[row]
        if element.connection == "network":
            blocks, feeds = network_of(m, row)
            return Network(tuple(map(self.law_of_copies, blocks)), feeds)
        rows = m.outline.children(row)
        rows, needed = rows[m.branch[rows]], int(m.needed[row])
        laws, counts = list(map(self.law, rows)), m.quantity[rows].astype(int).tolist()
        if element.connection == "parallel":
            branches: Counter[Law] = Counter()
            for law, count in zip(laws, counts, strict=True):
                branches[law] += count
            if len(branches) == 1:
                return HotGroup(laws[0], sum(counts), needed)
            return Parallel(tuple(branches.items()), needed)
        queue: list[Spare] = []
        for branch, law, count in zip(rows, laws, counts, strict=True):
            dormancy = m.structure.elements[branch].dormancy or 0.0
            queue += [Spare(law, dormancy, element.switch_failure or 0.0)] * count
        if found := standby_law([spare.law for spare in queue[:needed]], queue[needed:]):
            return found
        raise NotExact(
            tr(
                "Element {id}: this standby has no exact life, because it has unlike spares for "
                "several running branches, or more than {limit} spares. Simulate it instead.",
                id=element.label,
                limit=MOST_SPARES,
            )
        )

    def _closed_law(self, forms: ClosedForms, row: int) -> PartLaw:
        family = int(forms.family[row])
        spread = self._shape[row] if family == WEIBULL else forms.variation[row]
        return _part_law(family, float(forms.mean_life[row]), float(spread))

    @cached_property
    def complete(self) -> Mask:
        """The `known` rows."""
        m = self._makeup
        filled = (self._unit.mean_life > 0) & np.isfinite(self._unit.mean_life)
        missing = m.simple & ~(filled & np.isfinite(self._unit.variation))
        missing |= m.group & (~m.given("units") | (m.required > m.units))
        with np.errstate(over="ignore"):
            missing |= m.outline.inherit(np.multiply, m.quantity * m.units) > 1e9
        missing |= m.reference | (m.part & (self._unit.family == NO_FAMILY)) | lawless(m)
        missing |= ~m.simple & ~np.isin(
            np.arange(len(missing)), m.outline.parent[m.active & ~m.noncritical]
        )
        if m.redundant.any():
            missing |= miswired(m)
        return m.active & ~depends_on(m, missing & m.active)

    @cached_property
    def _shape(self) -> Floats:
        shape = self._makeup.filled("shape", np.nan)
        wanted = (self._unit.family == WEIBULL) & np.isnan(shape)
        shape[wanted] = weibull_shape(self._unit.variation[wanted])
        return shape

    @cached_property
    def _parts(self) -> Floats:
        whole = self._whole
        spread = np.where(whole.family == WEIBULL, self._shape, whole.variation)
        return np.column_stack([whole.family, whole.mean_life, spread, self._makeup.copies])

    @cached_property
    def _solid(self) -> Mask:
        """The rows that enter a series as one member, where others dissolve into children."""
        m = self._makeup
        return self.closed | (m.units > 1) | m.redundant | m.noncritical

    @cached_property
    def _solid_above(self) -> Rows:
        outline = self._makeup.outline
        return outline.of_parent(outline.nearest(self._solid), -1)


def depends_on(makeup: Makeup, marked: Mask) -> Mask:
    """The rows that are marked, or hold a marked one by way of critical children."""
    found = marked.copy()
    for level in makeup.outline.levels[:0:-1]:
        found[makeup.outline.parent[level[found[level] & ~makeup.noncritical[level]]]] = True
    return found


def miswired(makeup: Makeup) -> Mask:
    """The rows whose connection or reference is at fault."""
    m = makeup
    found = (m.connected("parallel") | m.connected("standby")) & (m.needed > m.branches)
    for name in ("needed", "dormancy", "switch_failure"):
        found |= m.structure.column(name) == -np.inf
    faults = [problem.element for problem in logic_problems(m) if problem.blocking]
    found[[m.outline.row[element] for element in faults if element]] = True
    return found
