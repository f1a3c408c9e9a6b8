"""A structure's inputs as NumPy arrays, with defaults and inheritance resolved.

Calculations read these arrays, which have one entry for each row of the tree. The terms are:

- A part is a leaf with a life distribution of its own.
- A reference is a leaf that stands for another element, which its `same_as` names.
- A group is one element that stands for several identical units, in hot or cold redundancy.
- A branch is a child of a parallel, standby or network assembly.
"""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.weibull import weibull_mean, weibull_shape

Mask = NDArray[np.bool_]
"""An array of booleans, usually one for each row."""
Floats = NDArray[np.float64]
"""An array of double-precision numbers."""


class Makeup:
    """Masks and values over the rows of a structure. Most are computed when first used.

    Masks are false for rows that are switched off, except `is_leaf`, `has_flag` and `has_choice`.
    The inputs need not be complete or valid, because validation itself reads these arrays.
    """

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.outline = tree = structure.outline
        self.simple: Mask = tree.end == np.arange(len(structure)) + 1
        """Whether each row has no children."""
        switched_on = ~tree.inherit(np.logical_or, self.flag("off"))
        reference_rows = np.flatnonzero(self.simple & structure.column("same_as").astype(bool))
        self.target: Rows = np.full(len(structure), -1)
        """The row that each reference stands for.

        It is −1 for other rows, and for an unknown id.
        """
        self.target[reference_rows] = [
            tree.row.get(target_id, -1) for target_id in structure.column("same_as")[reference_rows]
        ]
        self.active: Mask = self._active_rows(switched_on & self.simple)
        """Whether each row takes part in calculations.

        It must be switched on and, if it is an assembly, have an active leaf.
        """
        self.reference: Mask = self.simple & self.given("same_as")
        """Whether each row stands for another element."""
        self.part: Mask = self.active & self.simple & ~self.reference
        """Whether each row has a life distribution of its own."""
        self.group: Mask = self.active & ~self.reference & ~self.chosen("redundancy", "none")
        """Whether each row is a hot or cold group of identical units."""
        self.in_group: Mask = self.active & tree.of_parent(
            tree.inherit(np.logical_or, self.group), False
        )
        """Whether each row is strictly inside a group."""
        self.online: Mask = self.group & self.flag("online_repair")
        """Whether each row is a group whose failed units are replaced while the object runs."""
        self.quantity = self.filled("quantity", 1)
        """The number of copies of each row within one copy of its parent."""
        self.units: Floats = np.where(self.group, self.filled("units", 1), 1)
        """The number of units in each group, and 1 for other rows."""
        self.required: Floats = np.where(self.group, self.filled("required", 1), 1)
        """The number of units that must work in each group, and 1 for other rows."""

    def _active_rows(self, leaves: Mask) -> Mask:
        """Return the rows at or above these leaves. A reference is left out if its target is."""
        while True:
            active = self.outline.gather(np.logical_or, leaves)
            if not (lost := leaves & (self.target >= 0) & ~active[self.target]).any():
                return active
            leaves = leaves & ~lost

    def given(self, name: str) -> Mask:
        """Return the active rows in which the named input is not empty."""
        column = self.structure.column(name)
        return self.active & (column.astype(bool) if column.dtype == object else ~np.isnan(column))

    def flag(self, name: str) -> Mask:
        """Return the rows, active or not, in which the named flag is set."""
        return self.structure.column(name) == 1

    def chosen(self, name: str, choice: str) -> Mask:
        """Return the rows, active or not, in which the named input is set to this choice."""
        return self.structure.column(name) == list(FIELDS[name].choices).index(choice)

    def filled(self, name: str, default: float | Floats) -> Floats:
        """Return the named input's values, with `default` wherever it is empty or invalid."""
        column = self.structure.column(name)
        return np.where(np.isfinite(column), column, default)

    def connected(self, connection: str) -> Mask:
        """Return the active assemblies with this connection, such as "parallel"."""
        return self.active & ~self.simple & self.chosen("connection", connection)

    @cached_property
    def redundant(self) -> Mask:
        """Whether each row is a parallel, standby or network assembly."""
        return self.active & ~self.simple & ~self.connected("series")

    @cached_property
    def noncritical(self) -> Mask:
        """Whether each row's parent works without it. The root is never noncritical."""
        return self.active & self.flag("noncritical") & (self.outline.parent >= 0)

    @cached_property
    def branch(self) -> Mask:
        """Whether each row is a child of a redundant assembly.

        A noncritical child is not a branch.
        """
        return self.active & ~self.noncritical & self.outline.of_parent(self.redundant, False)

    @cached_property
    def branches(self) -> Floats:
        """The number of branches of each assembly, with quantities counted."""
        rows = np.flatnonzero(self.branch)
        counts = np.bincount(self.outline.parent[rows], self.quantity[rows], len(self.structure))
        return counts.astype(float)

    @cached_property
    def needed(self) -> Floats:
        """The number of branches that must work in each parallel or standby assembly."""
        return self.filled("needed", 1)

    @cached_property
    def standby_branch(self) -> Mask:
        """Whether each row is a branch of a standby assembly."""
        return self.branch & self.outline.of_parent(self.connected("standby"), False)

    @cached_property
    def switched(self) -> Mask:
        """Whether each row is a standby branch that may fail when it is called on."""
        probability = self.outline.of_parent(self.filled("switch_failure", 0), 0)
        return self.standby_branch & (probability > 0)

    @cached_property
    def referenced(self) -> Mask:
        """Whether some reference stands for each row."""
        return np.isin(np.arange(len(self.target)), self.target[self.reference])

    @cached_property
    def hidden(self) -> Mask:
        """Whether each row's failures stay unknown until a test.

        This is inherited down the tree.
        """
        return self.active & self.outline.inherit(np.logical_or, self.flag("hidden"))

    @cached_property
    def tested_by(self) -> Rows:
        """The nearest row at or above each row that has a proof test, or −1."""
        return self.outline.nearest(self.given("test_interval") & ~self.reference)

    @cached_property
    def always(self) -> Mask:
        """Whether each row ages even while an assembly above it is down.

        This is inherited down the tree.
        """
        stated = self.outline.nearest(~self.chosen("ageing", ""))
        return self.active & (stated >= 0) & self.chosen("ageing", "always")[stated]

    @cached_property
    def exposed(self) -> Mask:
        """Whether each row is a part that the shocks of a common cause can fail."""
        return self.part & (self.given("common_cause") | self.given("common_share"))

    @cached_property
    def imperfect(self) -> Mask:
        """Whether a repair leaves each row worse than new, instead of replacing it."""
        return self.active & ~self.reference & (self.filled("restoration", 1) < 1)

    @cached_property
    def capacity(self) -> Floats:
        """The greatest output of one copy of each row.

        It is infinite where the input is empty, and everywhere unless the root has a capacity,
        which is the demand.
        """
        capacity = np.where(self.active & ~self.reference, self.filled("capacity", np.inf), np.inf)
        return capacity if np.isfinite(capacity[:1]).any() else np.full_like(capacity, np.inf)

    @cached_property
    def replace_variation(self) -> Floats:
        """The coefficient of variation of each replacement time.

        It is 0 for a fixed time, and NaN for a lognormal time that lacks one.
        """
        typed = self.filled("replace_variation", np.nan)
        distributions = [
            self.chosen("replace_law", law) for law in ("fixed", "exponential", "lognormal")
        ]
        return np.select(distributions, [0.0, 1.0, typed], np.nan_to_num(typed))

    @cached_property
    def copies(self) -> Floats:
        """The number of copies of each row in the whole object.

        The units of groups are not counted.
        """
        with np.errstate(over="ignore"):
            return self.outline.inherit(np.multiply, self.quantity)

    @cached_property
    def price(self) -> Floats:
        """The price of one new element, or one unit of a group: as typed, or else the sum of its
        children's.
        """
        price = np.zeros(len(self.structure))
        typed = np.where(self.reference, 0, self.filled("cost", np.nan))
        with np.errstate(over="ignore", invalid="ignore"):
            for depth, rows in reversed(list(enumerate(self.outline.levels))):
                price[rows] = np.where(np.isnan(typed[rows]), price[rows], typed[rows])
                if depth:
                    count = (self.quantity[rows] * self.units[rows]) * self.active[rows]
                    np.add.at(price, self.outline.parent[rows], price[rows] * count)
        return price

    @cached_property
    def mean_life(self) -> Floats:
        """The mean life of each part in hours, under its operating conditions.

        It is NaN where none is given.
        """
        nominal = self.filled("mean_life", np.nan)
        if (has_scale := self.chosen("law", "weibull") & self.given("scale")).any():
            shape_from_variation = weibull_shape(self.filled("variation", np.nan)[has_scale])
            shape = self.filled("shape", np.nan)[has_scale]
            shape = np.where(np.isnan(shape), shape_from_variation, shape)
            nominal[has_scale] = weibull_mean(self.filled("scale", np.nan)[has_scale], shape)
        with np.errstate(over="ignore", divide="ignore"):
            condition_factor = self.outline.inherit(np.multiply, self.filled("factors", 1))
            return nominal / condition_factor

    @cached_property
    def preventive_time(self) -> Floats:
        """The hours that a preventive replacement takes: by default the replacement time, or NaN if
        there is neither.
        """
        return self.filled("preventive_time", self.filled("replace_time", np.nan))

    @cached_property
    def preventive_cost(self) -> Floats:
        """The cost of the work of a preventive replacement: by default the replacement cost."""
        return self.filled("preventive_cost", self.filled("replace_cost", 0))

    @cached_property
    def serviced(self) -> Mask:
        """Whether each row is replaced in a scheduled service."""
        return (self.given("service") | self.given("service_interval")) & ~self.reference

    @cached_property
    def maintained(self) -> Mask:
        """Whether each row is replaced preventively: by age, in a service or by condition."""
        by_age_or_condition = self.given("replace_age") | self.given("inspection_interval")
        return (by_age_or_condition & ~self.reference) | self.serviced

    @cached_property
    def watched(self) -> Mask:
        """Whether each row is a DN part whose wear an inspection measures.

        Inspections cannot see into a group.
        """
        inspected = self.outline.inherit(np.logical_or, self.given("inspection_interval"))
        ungrouped_part = self.part & ~self.group & ~self.in_group
        return inspected & ungrouped_part & self.chosen("law", "dn")
