"""The life distribution of any row of a structure, as a block diagram of independent parts.

Rows that the roll-up can reduce to one parametric distribution have a closed form. Under the
`article` method that includes the DN approximation of the ISMPN articles. Every other row combines
its children's distributions exactly. Nothing is repaired.

A *row* is an element's position in the structure, in depth-first order. Its *quantity* gives it
copies in series, and a redundant *group* is one row with several identical *units*. A *branch* is a
child of a parallel, standby or network assembly, and a *reference* is a row that stands for
another. A *noncritical* row is one that its parent works without.
"""

import threading
from collections import Counter
from collections.abc import Sequence
from functools import cached_property, lru_cache

import numpy as np

from ismpn_desktop.analytic.bdd import NotExact
from ismpn_desktop.analytic.block_diagrams.connections import Network, Parallel, network_of
from ismpn_desktop.analytic.block_diagrams.groups import ColdGroup, HotGroup
from ismpn_desktop.analytic.block_diagrams.roll_up import NO_FAMILY, ClosedForms, roll_up
from ismpn_desktop.analytic.block_diagrams.standby import (
    MAX_SPARES,
    Spare,
    standby_distribution,
    unsolvable_standbys,
)
from ismpn_desktop.analytic.distributions.curves import MAX_NESTING, flattened, tabulate
from ismpn_desktop.analytic.distributions.families import WEIBULL, Distribution, PartDistribution
from ismpn_desktop.analytic.distributions.series import Series, in_series
from ismpn_desktop.core.arrays import Floats, Mask, Rows
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.logic import logic_problems
from ismpn_desktop.model.weibull import weibull_shape

_cached_part_distribution = lru_cache(4096)(PartDistribution)
"""A large object has many identical parts, which can share one distribution."""


class LifeDistributions:
    """The life of each row as it follows from its own parts, taken as independent.

    A part with a common cause has only its independent life, which is longer than the one entered,
    and noncritical children are left out. `SystemDistributions` adds references and common causes.
    """

    def __init__(self, arrays: StructureArrays, method: str) -> None:
        self._arrays = arrays
        self._unit, self._whole = roll_up(arrays, method)
        """The closed forms of one unit of each row. `_whole` has those with the redundancy."""
        self.closed_form: Mask = self._whole.family != NO_FAMILY
        """The rows whose life is one parametric distribution, so that `moments` costs nothing."""
        self._curves: dict[int, Distribution] = {}
        """The curves of the `_rows_to_flatten` that have been needed so far."""

    def known(self, row: int) -> bool:
        """Return whether the row is switched on and filled in, and has a distribution here.

        It has none if it depends on a reference, a fixed probability, a standby with no exact life,
        an invalid connection, an assembly that cannot fail or a row with over 10⁹ copies.
        """
        return bool(self.complete[row])

    def of_row(self, row: int) -> Distribution:
        """Return the life of one copy of a known row, with its redundancy."""
        if self.closed_form[row]:
            return self._of_closed_form(self._whole, row)
        if self._rows_to_flatten.size and row not in self._curves:
            # The innermost go first, so that none has to recurse past the next.
            span = np.searchsorted(self._rows_to_flatten, [row, self._arrays.tree.subtree_end[row]])
            for inner in self._rows_to_flatten[slice(*span)][::-1].tolist():
                if inner not in self._curves:
                    self._curves[inner] = flattened(self._with_redundancy(inner))
        return self._curves.get(row) or self._with_redundancy(row)

    def _with_redundancy(self, row: int) -> Distribution:
        """Return the life of a row's group of units, or of its only unit."""
        element, unit = self._arrays.structure.elements[row], self.of_unit(row)
        if (units := int(self._arrays.units[row])) == 1:
            return unit
        if element.redundancy == "cold":
            return ColdGroup(unit, units)
        return HotGroup(unit, units, int(self._arrays.units_required[row]))

    def of_copies(self, row: int) -> Distribution:
        """Return the life of all the copies that a row's quantity stands for, in series."""
        quantity = self._arrays.quantity[row]
        return self.of_row(row) if quantity == 1 else in_series([(self.of_row(row), quantity)])

    def of_unit(self, row: int) -> Distribution:
        """Return the life of one unit of a known row, without its redundancy."""
        if self._unit.family[row] != NO_FAMILY:
            return self._of_closed_form(self._unit, row)
        if self._arrays.is_redundant_assembly[row]:
            return self._of_redundant_assembly(row)
        arrays, inside = self._arrays, slice(row + 1, self._arrays.tree.subtree_end[row])
        # Nested series are flattened: the members are the topmost rows inside that enter whole.
        members = (
            row
            + 1
            + np.flatnonzero(self._is_series_member[inside] & (self._member_above[inside] <= row))
        )
        members = members[~arrays.is_noncritical[members]]
        closed, others = members[self.closed_form[members]], members[~self.closed_form[members]]
        # The last column counts copies in the whole object. Make it count those in this row.
        parts = self._parts[closed] / (1, 1, 1, arrays.copies[row])
        counts = arrays.copies[others] / arrays.copies[row]
        return Series(parts.tobytes(), tuple(zip(map(self.of_row, others), counts, strict=True)))

    def moments(
        self, rows: Sequence[int], cancel: threading.Event | None = None
    ) -> list[tuple[float, float]]:
        """Return the mean life and coefficient of variation of one copy of each known row."""
        to_tabulate = [row for row in rows if not self.closed_form[row]]
        curves = dict(
            zip(
                to_tabulate,
                tabulate([self.of_row(row) for row in to_tabulate], cancel),
                strict=True,
            )
        )
        curve_moments = {curve: curve.moments() for curve in set(curves.values())}
        mean_life, variation = self._whole.mean_life, self._whole.variation
        return [
            curve_moments[curves[row]]
            if row in curves
            else (float(mean_life[row]), float(variation[row]))
            for row in rows
        ]

    def _of_redundant_assembly(self, row: int) -> Distribution:
        """Return the life of one unit of a parallel, standby or network assembly."""
        arrays = self._arrays
        element = arrays.structure.elements[row]
        if element.connection == "network":
            blocks, feeds = network_of(arrays, row)
            return Network(tuple(map(self.of_copies, blocks)), feeds)
        rows = arrays.tree.children(row)
        rows, needed = rows[arrays.is_branch[rows]], int(arrays.branches_needed[row])
        distributions = list(map(self.of_row, rows))
        counts = arrays.quantity[rows].astype(int).tolist()
        if element.connection == "parallel":
            branches: Counter[Distribution] = Counter()
            for distribution, count in zip(distributions, counts, strict=True):
                branches[distribution] += count
            if len(branches) == 1:
                return HotGroup(distributions[0], sum(counts), needed)
            return Parallel(tuple(branches.items()), needed)
        # A standby. Its first `needed` branches run, and the others wait in this order.
        queue: list[Spare] = []
        for branch, distribution, count in zip(rows, distributions, counts, strict=True):
            dormancy = arrays.structure.elements[branch].dormancy or 0.0
            queue += [Spare(distribution, dormancy, element.switch_failure or 0.0)] * count
        if standby := standby_distribution(
            [spare.distribution for spare in queue[:needed]], queue[needed:]
        ):
            return standby
        raise NotExact(
            engine_limits.STANDBY_WITHOUT_EXACT_LIFE(
                id=element.label,
                limit=MAX_SPARES,
            )
        )

    def _of_closed_form(self, forms: ClosedForms, row: int) -> PartDistribution:
        family = int(forms.family[row])
        spread = self._shape[row] if family == WEIBULL else forms.variation[row]
        return _cached_part_distribution(family, float(forms.mean_life[row]), float(spread))

    @cached_property
    def complete(self) -> Mask:
        """The mask of the rows that are `known`."""
        arrays = self._arrays
        filled = (self._unit.mean_life > 0) & np.isfinite(self._unit.mean_life)
        missing = arrays.is_leaf & ~(filled & np.isfinite(self._unit.variation))
        missing |= arrays.is_group & (
            ~arrays.has_value("units") | (arrays.units_required > arrays.units)
        )
        # A row with more than 10⁹ copies and units in all is not given a distribution.
        with np.errstate(over="ignore"):
            missing |= (
                arrays.tree.accumulate_down(np.multiply, arrays.quantity * arrays.units) > 1e9
            )
        # A part with no family has a fixed probability.
        missing |= (
            arrays.is_reference
            | (arrays.is_part & (self._unit.family == NO_FAMILY))
            | unsolvable_standbys(arrays)
        )
        # An assembly with no critical child cannot fail.
        missing |= ~arrays.is_leaf & ~np.isin(
            np.arange(len(missing)), arrays.tree.parent[arrays.is_active & ~arrays.is_noncritical]
        )
        if arrays.is_redundant_assembly.any():
            missing |= miswired(arrays)
        return arrays.is_active & ~depends_on(arrays, missing & arrays.is_active)

    @cached_property
    def _rows_to_flatten(self) -> Rows:
        """The known rows at which redundancy has been nested `MAX_NESTING` deep, in order.

        Their lives are replaced by curves, and the count starts again above them.
        """
        arrays, tree = self._arrays, self._arrays.tree
        if len(tree.levels) < MAX_NESTING // 2:
            return np.zeros(0, np.intp)
        # A row that is both a redundant assembly and a group adds two levels.
        nesting = arrays.is_redundant_assembly.astype(int) + (arrays.units > 1)
        nesting_inside = np.zeros_like(nesting)
        for level in tree.levels[:0:-1]:
            nesting[level] += nesting_inside[level]
            passed_up = np.where(nesting[level] < MAX_NESTING, nesting[level], 0)
            np.maximum.at(nesting_inside, tree.parent[level], passed_up)
        too_deep = nesting >= MAX_NESTING
        return np.flatnonzero(too_deep & self.complete & ~self.closed_form)

    @cached_property
    def _shape(self) -> Floats:
        """The Weibull shape of each row, as entered or as its variation implies."""
        shape = self._arrays.values_or("shape", np.nan)
        wanted = (self._unit.family == WEIBULL) & np.isnan(shape)
        shape[wanted] = weibull_shape(self._unit.variation[wanted])
        return shape

    @cached_property
    def _parts(self) -> Floats:
        """Each row as a member of a `Series`: its family, mean life, spread and copies."""
        whole = self._whole
        spread = np.where(whole.family == WEIBULL, self._shape, whole.variation)
        return np.column_stack([whole.family, whole.mean_life, spread, self._arrays.copies])

    @cached_property
    def _is_series_member(self) -> Mask:
        """The rows that enter a series as one member. Any other row is replaced by its children."""
        arrays = self._arrays
        return (
            self.closed_form
            | (arrays.units > 1)
            | arrays.is_redundant_assembly
            | arrays.is_noncritical
        )

    @cached_property
    def _member_above(self) -> Rows:
        """For each row, the nearest row strictly above it that enters a series whole, or −1."""
        tree = self._arrays.tree
        return tree.parent_values(tree.nearest_at_or_above(self._is_series_member), -1)


def depends_on(arrays: StructureArrays, marked: Mask) -> Mask:
    """Return the mask of the rows that are marked, or hold one through critical children."""
    dependent = marked.copy()
    # From the deepest level up, leaving out the root, which has no parent.
    for level in arrays.tree.levels[:0:-1]:
        dependent[arrays.tree.parent[level[dependent[level] & ~arrays.is_noncritical[level]]]] = (
            True
        )
    return dependent


def miswired(arrays: StructureArrays) -> Mask:
    """Return the mask of the rows whose connection or reference is invalid."""
    invalid = (arrays.has_connection("parallel") | arrays.has_connection("standby")) & (
        arrays.branches_needed > arrays.branch_count
    )
    # A column holds −∞ where the value that was entered is invalid.
    for name in ("needed", "dormancy", "switch_failure"):
        invalid |= arrays.structure.column(name) == -np.inf
    invalid_ids = [problem.element for problem in logic_problems(arrays) if problem.blocking]
    invalid[[arrays.tree.row_of[element] for element in invalid_ids if element]] = True
    return invalid
