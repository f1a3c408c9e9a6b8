"""The life distribution of any row of a structure, as a block diagram of independent parts.

Rows that the roll-up can reduce to one parametric distribution have a closed form. Under the
`article` method that includes the DN approximation of the ISMPN articles. Every other row combines
its children's distributions exactly. Nothing is repaired.
"""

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

_cached_part_distribution = lru_cache(4096)(PartLaw)
"""A large object has many identical parts, which can share one distribution."""


class Lives:
    """The life of each row as it follows from its own parts, taken as independent.

    A part with a common cause has only its independent life, which is longer than the one entered,
    and noncritical children are left out. `SystemDistributions` adds references and common causes.
    """

    def __init__(self, arrays: Makeup, method: str) -> None:
        self._arrays = arrays
        self._unit, self._whole = roll_up(arrays, method)
        self.closed: Mask = self._whole.family != NO_FAMILY
        """The rows whose life is one parametric distribution, so that `moments` costs nothing."""

    def known(self, row: int) -> bool:
        """Return whether the row is switched on and filled in, and has a distribution here.

        It has none if it depends on a reference, a fixed probability, an unsolvable standby or an
        assembly that cannot fail.
        """
        return bool(self.complete[row])

    def law(self, row: int) -> Law:
        """Return the life of one copy of a known row, with its redundancy."""
        if self.closed[row]:
            return self._of_closed_form(self._whole, row)
        element, unit = self._arrays.structure.elements[row], self.unit_law(row)
        if (units := int(self._arrays.units[row])) == 1:
            return unit
        if element.redundancy == "cold":
            return ColdGroup(unit, units)
        return HotGroup(unit, units, int(self._arrays.required[row]))

    def law_of_copies(self, row: int) -> Law:
        """Return the life of all the copies that a row's quantity stands for, in series."""
        quantity = self._arrays.quantity[row]
        return self.law(row) if quantity == 1 else in_series([(self.law(row), quantity)])

    def unit_law(self, row: int) -> Law:
        """Return the life of one unit of a known row, without its redundancy."""
        if self._unit.family[row] != NO_FAMILY:
            return self._of_closed_form(self._unit, row)
        if self._arrays.redundant[row]:
            return self._of_redundant_assembly(row)
        arrays, inside = self._arrays, slice(row + 1, self._arrays.outline.end[row])
        # Nested series are flattened: the members are the topmost rows inside that enter whole.
        members = (
            row
            + 1
            + np.flatnonzero(self._is_series_member[inside] & (self._member_above[inside] <= row))
        )
        members = members[~arrays.noncritical[members]]
        closed, others = members[self.closed[members]], members[~self.closed[members]]
        parts = self._parts[closed] / (1, 1, 1, arrays.copies[row])
        counts = arrays.copies[others] / arrays.copies[row]
        return Series(parts.tobytes(), tuple(zip(map(self.law, others), counts, strict=True)))

    def moments(
        self, rows: Sequence[int], cancel: threading.Event | None = None
    ) -> list[tuple[float, float]]:
        """Return the mean life and coefficient of variation of one copy of each known row."""
        to_tabulate = [row for row in rows if not self.closed[row]]
        curves = dict(
            zip(to_tabulate, tabulate([self.law(row) for row in to_tabulate], cancel), strict=True)
        )
        curve_moments = {curve: curve.moments() for curve in set(curves.values())}
        mean_life, variation = self._whole.mean_life, self._whole.variation
        return [
            curve_moments[curves[row]]
            if row in curves
            else (float(mean_life[row]), float(variation[row]))
            for row in rows
        ]

    def _of_redundant_assembly(self, row: int) -> Law:
        """Return the life of one unit of a parallel, standby or network assembly."""
        arrays = self._arrays
        element = arrays.structure.elements[row]
        if element.connection == "network":
            blocks, feeds = network_of(arrays, row)
            return Network(tuple(map(self.law_of_copies, blocks)), feeds)
        rows = arrays.outline.children(row)
        rows, needed = rows[arrays.branch[rows]], int(arrays.needed[row])
        distributions = list(map(self.law, rows))
        counts = arrays.quantity[rows].astype(int).tolist()
        if element.connection == "parallel":
            branches: Counter[Law] = Counter()
            for distribution, count in zip(distributions, counts, strict=True):
                branches[distribution] += count
            if len(branches) == 1:
                return HotGroup(distributions[0], sum(counts), needed)
            return Parallel(tuple(branches.items()), needed)
        queue: list[Spare] = []
        for branch, distribution, count in zip(rows, distributions, counts, strict=True):
            dormancy = arrays.structure.elements[branch].dormancy or 0.0
            queue += [Spare(distribution, dormancy, element.switch_failure or 0.0)] * count
        if standby := standby_law([spare.distribution for spare in queue[:needed]], queue[needed:]):
            return standby
        raise NotExact(
            tr(
                "Element {id}: this standby has no exact life, because it has unlike spares for "
                "several running branches, or more than {limit} spares. Simulate it instead.",
                id=element.label,
                limit=MOST_SPARES,
            )
        )

    def _of_closed_form(self, forms: ClosedForms, row: int) -> PartLaw:
        family = int(forms.family[row])
        spread = self._shape[row] if family == WEIBULL else forms.variation[row]
        return _cached_part_distribution(family, float(forms.mean_life[row]), float(spread))

    @cached_property
    def complete(self) -> Mask:
        """The mask of the rows that are `known`."""
        arrays = self._arrays
        filled = (self._unit.mean_life > 0) & np.isfinite(self._unit.mean_life)
        missing = arrays.simple & ~(filled & np.isfinite(self._unit.variation))
        missing |= arrays.group & (~arrays.given("units") | (arrays.required > arrays.units))
        with np.errstate(over="ignore"):
            missing |= arrays.outline.inherit(np.multiply, arrays.quantity * arrays.units) > 1e9
        missing |= (
            arrays.reference | (arrays.part & (self._unit.family == NO_FAMILY)) | lawless(arrays)
        )
        # An assembly with no critical child cannot fail.
        missing |= ~arrays.simple & ~np.isin(
            np.arange(len(missing)), arrays.outline.parent[arrays.active & ~arrays.noncritical]
        )
        if arrays.redundant.any():
            missing |= miswired(arrays)
        return arrays.active & ~depends_on(arrays, missing & arrays.active)

    @cached_property
    def _shape(self) -> Floats:
        """The Weibull shape of each row, as entered or as its variation implies."""
        shape = self._arrays.filled("shape", np.nan)
        wanted = (self._unit.family == WEIBULL) & np.isnan(shape)
        shape[wanted] = weibull_shape(self._unit.variation[wanted])
        return shape

    @cached_property
    def _parts(self) -> Floats:
        """Each row as a member of a `Series`: its family, mean life, spread and number of
        copies.
        """
        whole = self._whole
        spread = np.where(whole.family == WEIBULL, self._shape, whole.variation)
        return np.column_stack([whole.family, whole.mean_life, spread, self._arrays.copies])

    @cached_property
    def _is_series_member(self) -> Mask:
        """The rows that enter a series as one member. Any other row is replaced by its children."""
        arrays = self._arrays
        return self.closed | (arrays.units > 1) | arrays.redundant | arrays.noncritical

    @cached_property
    def _member_above(self) -> Rows:
        """For each row, the nearest row strictly above it that enters a series whole, or −1."""
        tree = self._arrays.outline
        return tree.of_parent(tree.nearest(self._is_series_member), -1)


def depends_on(arrays: Makeup, marked: Mask) -> Mask:
    """Return the mask of the rows that are marked, or hold one through critical children."""
    dependent = marked.copy()
    for level in arrays.outline.levels[:0:-1]:
        dependent[arrays.outline.parent[level[dependent[level] & ~arrays.noncritical[level]]]] = (
            True
        )
    return dependent


def miswired(arrays: Makeup) -> Mask:
    """Return the mask of the rows whose connection or reference is invalid."""
    invalid = (arrays.connected("parallel") | arrays.connected("standby")) & (
        arrays.needed > arrays.branches
    )
    for name in ("needed", "dormancy", "switch_failure"):
        invalid |= arrays.structure.column(name) == -np.inf
    faults = [problem.element for problem in logic_problems(arrays) if problem.blocking]
    invalid[[arrays.outline.row[element] for element in faults if element]] = True
    return invalid
