"""A structure's inputs as NumPy arrays, with defaults and inheritance resolved.

Calculations read these arrays, which have one entry for each row of the tree. The terms are:

- A row is an element's position in depth-first order. Row 0 is the root, or the whole object.
- An assembly is an element with children, and a leaf is one without.
- A row is active if it takes part in calculations: see `is_active`.
- A part is a leaf with a life distribution of its own.
- A reference is a leaf that stands for another element, which its `same_as` names.
- A group is one element that stands for several identical units, in hot or cold redundancy.
- A branch is a child of a parallel, standby or network assembly.
- A column is one input for all rows. Unless it is text, it holds NaN for an empty value, −∞ for an
  invalid one, 1 for a flag that is set, the position of a choice, and the product of named factors.
"""

from functools import cached_property

import numpy as np

from ismpn_desktop.core.arrays import Floats, Mask, Rows
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.weibull import weibull_mean, weibull_shape


class StructureArrays:
    """Masks and values over the rows of a structure. Most are computed when first used.

    Masks are false for rows that are switched off, except `is_leaf`, `has_flag` and `has_choice`.
    The inputs need not be complete or valid, because validation itself reads these arrays.
    """

    def __init__(self, structure: Structure) -> None:
        """Compute the arrays that most others depend on. Each is described where it is set."""
        self.structure = structure
        self.tree = tree = structure.tree
        self.is_leaf: Mask = tree.subtree_end == np.arange(len(structure)) + 1
        """Whether each row has no children."""
        switched_on = ~tree.accumulate_down(np.logical_or, self.has_flag("off"))
        reference_rows = np.flatnonzero(self.is_leaf & structure.column("same_as").astype(bool))
        self.reference_target: Rows = np.full(len(structure), -1)
        """The row that each reference stands for.

        It is −1 for other rows, and for an unknown id.
        """
        self.reference_target[reference_rows] = [
            tree.row_of.get(target_id, -1)
            for target_id in structure.column("same_as")[reference_rows]
        ]
        self.is_active: Mask = self._active_rows(switched_on & self.is_leaf)
        """Whether each row takes part in calculations.

        It and every assembly above it must be switched on. An assembly must also have an active
        leaf, and a reference is inactive if its target is.
        """
        self.is_reference: Mask = self.is_leaf & self.has_value("same_as")
        """Whether each row stands for another element."""
        self.is_part: Mask = self.is_active & self.is_leaf & ~self.is_reference
        """Whether each row has a life distribution of its own."""
        self.is_group: Mask = (
            self.is_active & ~self.is_reference & ~self.has_choice("redundancy", "none")
        )
        """Whether each row is a hot or cold group of identical units."""
        self.in_group: Mask = self.is_active & tree.parent_values(
            tree.accumulate_down(np.logical_or, self.is_group), False
        )
        """Whether each row is strictly inside a group."""
        self.is_repaired_online: Mask = self.is_group & self.has_flag("online_repair")
        """Whether each row is a group whose failed units are replaced while the object runs."""
        self.quantity = self.values_or("quantity", 1)
        """The number of copies of each row within one copy of its parent."""
        self.units: Floats = np.where(self.is_group, self.values_or("units", 1), 1)
        """The number of units in each group, and 1 for other rows."""
        self.units_required: Floats = np.where(self.is_group, self.values_or("required", 1), 1)
        """The number of units that must work in each group, and 1 for other rows."""

    def _active_rows(self, leaves: Mask) -> Mask:
        """Return the rows at or above these leaves, without references to inactive elements.

        Dropping a reference can empty an assembly that another reference stands for, so this
        repeats until no more are dropped.
        """
        while True:
            active = self.tree.accumulate_up(np.logical_or, leaves)
            if not (
                lost := leaves & (self.reference_target >= 0) & ~active[self.reference_target]
            ).any():
                return active
            leaves = leaves & ~lost

    def has_value(self, name: str) -> Mask:
        """Return the active rows in which the named input is not empty. An invalid value counts."""
        column = self.structure.column(name)
        return self.is_active & (
            column.astype(bool) if column.dtype == object else ~np.isnan(column)
        )

    def has_flag(self, name: str) -> Mask:
        """Return the rows, active or not, in which the named flag is set."""
        return self.structure.column(name) == 1

    def has_choice(self, name: str, choice: str) -> Mask:
        """Return the rows, active or not, in which the named input is set to this choice."""
        return self.structure.column(name) == list(ELEMENT_FIELDS[name].choices).index(choice)

    def values_or(self, name: str, default: float | Floats) -> Floats:
        """Return the named input's values, with `default` wherever it is empty or invalid."""
        column = self.structure.column(name)
        return np.where(np.isfinite(column), column, default)

    def has_connection(self, connection: str) -> Mask:
        """Return the active assemblies with this connection, such as "parallel"."""
        return self.is_active & ~self.is_leaf & self.has_choice("connection", connection)

    @cached_property
    def is_redundant_assembly(self) -> Mask:
        """Whether each row is a parallel, standby or network assembly."""
        return self.is_active & ~self.is_leaf & ~self.has_connection("series")

    @cached_property
    def is_noncritical(self) -> Mask:
        """Whether each row is flagged as one that its parent works without. The root never is."""
        return self.is_active & self.has_flag("noncritical") & (self.tree.parent >= 0)

    @cached_property
    def is_branch(self) -> Mask:
        """Whether each row is a child of a redundant assembly.

        A noncritical child is not a branch.
        """
        return (
            self.is_active
            & ~self.is_noncritical
            & self.tree.parent_values(self.is_redundant_assembly, False)
        )

    @cached_property
    def branch_count(self) -> Floats:
        """The number of branches of each assembly, with quantities counted."""
        rows = np.flatnonzero(self.is_branch)
        counts = np.bincount(self.tree.parent[rows], self.quantity[rows], len(self.structure))
        return counts.astype(float)

    @cached_property
    def branches_needed(self) -> Floats:
        """The number of branches that must work in each parallel or standby assembly."""
        return self.values_or("needed", 1)

    @cached_property
    def is_standby_branch(self) -> Mask:
        """Whether each row is a branch of a standby assembly."""
        return self.is_branch & self.tree.parent_values(self.has_connection("standby"), False)

    @cached_property
    def can_fail_to_start(self) -> Mask:
        """Whether each row is a standby branch that may fail when it is called on."""
        probability = self.tree.parent_values(self.values_or("switch_failure", 0), 0)
        return self.is_standby_branch & (probability > 0)

    @cached_property
    def is_referenced(self) -> Mask:
        """Whether some reference stands for each row."""
        return np.isin(
            np.arange(len(self.reference_target)), self.reference_target[self.is_reference]
        )

    @cached_property
    def has_hidden_failures(self) -> Mask:
        """Whether each row's failures stay unknown until a test.

        This is inherited down the tree.
        """
        return self.is_active & self.tree.accumulate_down(np.logical_or, self.has_flag("hidden"))

    @cached_property
    def tested_by(self) -> Rows:
        """The nearest row at or above each row that has a proof test, or −1 if there is none."""
        return self.tree.nearest_at_or_above(self.has_value("test_interval") & ~self.is_reference)

    @cached_property
    def ages_always(self) -> Mask:
        """Whether each row ages even while an assembly above it is down.

        This is inherited down the tree.
        """
        # The nearest row that states its ageing decides. The empty choice means “as its assembly”.
        stated = self.tree.nearest_at_or_above(~self.has_choice("ageing", ""))
        return self.is_active & (stated >= 0) & self.has_choice("ageing", "always")[stated]

    @cached_property
    def has_common_cause(self) -> Mask:
        """Whether each row is a part that the shocks of a common cause can fail."""
        return self.is_part & (self.has_value("common_cause") | self.has_value("common_share"))

    @cached_property
    def has_imperfect_repair(self) -> Mask:
        """Whether a repair leaves each row worse than new, instead of replacing it."""
        return self.is_active & ~self.is_reference & (self.values_or("restoration", 1) < 1)

    @cached_property
    def capacity(self) -> Floats:
        """The greatest output of one copy of each row.

        It is infinite where the input is empty, and everywhere unless the root has a capacity,
        which is the demand.
        """
        capacity = np.where(
            self.is_active & ~self.is_reference, self.values_or("capacity", np.inf), np.inf
        )
        return capacity if np.isfinite(capacity[:1]).any() else np.full_like(capacity, np.inf)

    @cached_property
    def replace_variation(self) -> Floats:
        """The coefficient of variation of each replacement time.

        It is 0 for a fixed time and 1 for an exponential one. A lognormal time has the typed value,
        or NaN if there is none. If no distribution is chosen, it is the typed value or else 0.
        """
        typed = self.values_or("replace_variation", np.nan)
        distributions = [
            self.has_choice("replace_law", law) for law in ("fixed", "exponential", "lognormal")
        ]
        return np.select(distributions, [0.0, 1.0, typed], np.nan_to_num(typed))

    @cached_property
    def copies(self) -> Floats:
        """The number of copies of each row in the whole object.

        It is the product of the quantities from the root down. The units of groups are not counted.
        """
        with np.errstate(over="ignore"):
            return self.tree.accumulate_down(np.multiply, self.quantity)

    @cached_property
    def price(self) -> Floats:
        """The price of one new element, or of one unit of a group.

        Where none is typed, it is the sum over the active children, with their quantities and units
        counted. A reference, or a part with no price, costs 0.
        """
        price = np.zeros(len(self.structure))
        typed = np.where(self.is_reference, 0, self.values_or("cost", np.nan))
        with np.errstate(over="ignore", invalid="ignore"):
            # From the deepest level up, so that `price` already holds the sum of a row's children.
            for depth, rows in reversed(list(enumerate(self.tree.levels))):
                price[rows] = np.where(np.isnan(typed[rows]), price[rows], typed[rows])
                if depth:
                    count = (self.quantity[rows] * self.units[rows]) * self.is_active[rows]
                    np.add.at(price, self.tree.parent[rows], price[rows] * count)
        return price

    @cached_property
    def mean_life(self) -> Floats:
        """The mean life of each part in hours, under its operating conditions.

        A Weibull scale, if given, is used instead of the typed mean life. The life is divided by
        the factors of the row and of every assembly above it. It is NaN where none is given.
        """
        nominal = self.values_or("mean_life", np.nan)
        if (has_scale := self.has_choice("law", "weibull") & self.has_value("scale")).any():
            shape_from_variation = weibull_shape(self.values_or("variation", np.nan)[has_scale])
            shape = self.values_or("shape", np.nan)[has_scale]
            shape = np.where(np.isnan(shape), shape_from_variation, shape)
            nominal[has_scale] = weibull_mean(self.values_or("scale", np.nan)[has_scale], shape)
        with np.errstate(over="ignore", divide="ignore"):
            condition_factor = self.tree.accumulate_down(np.multiply, self.values_or("factors", 1))
            return nominal / condition_factor

    @cached_property
    def preventive_time(self) -> Floats:
        """The hours that a preventive replacement takes.

        The default is the replacement time. It is NaN if neither is given.
        """
        return self.values_or("preventive_time", self.values_or("replace_time", np.nan))

    @cached_property
    def preventive_cost(self) -> Floats:
        """The cost of the work of a preventive replacement: by default the replacement cost."""
        return self.values_or("preventive_cost", self.values_or("replace_cost", 0))

    @cached_property
    def is_serviced(self) -> Mask:
        """Whether each row is replaced in a scheduled service."""
        return (self.has_value("service") | self.has_value("service_interval")) & ~self.is_reference

    @cached_property
    def is_maintained(self) -> Mask:
        """Whether each row is replaced preventively: by age, in a service or by condition."""
        by_age_or_condition = self.has_value("replace_age") | self.has_value("inspection_interval")
        return (by_age_or_condition & ~self.is_reference) | self.is_serviced

    @cached_property
    def is_wear_inspected(self) -> Mask:
        """Whether each row is a DN part whose wear an inspection measures.

        Inspections cannot see into a group.
        """
        inspected = self.tree.accumulate_down(np.logical_or, self.has_value("inspection_interval"))
        ungrouped_part = self.is_part & ~self.is_group & ~self.in_group
        return inspected & ungrouped_part & self.has_choice("law", "dn")
