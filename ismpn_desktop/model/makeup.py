"""What each row of a structure amounts to, once quantities, groups and switches are counted."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.weibull import weibull_mean, weibull_shape

Mask = NDArray[np.bool_]
Floats = NDArray[np.float64]


class Makeup:
    """Arrays over the rows. A switched-off row is in none of the masks but `simple`."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.outline = outline = structure.outline
        self.simple: Mask = outline.end == np.arange(len(structure)) + 1
        on = ~outline.inherit(np.logical_or, self.flag("off"))
        named = np.flatnonzero(self.simple & structure.column("same_as").astype(bool))
        self.target: Rows = np.full(len(structure), -1)
        """The row that a reference stands for; otherwise, or if there is none, −1."""
        self.target[named] = [outline.row.get(i, -1) for i in structure.column("same_as")[named]]
        self.active: Mask = self._left_in(on & self.simple)
        """Switched on and, for an assembly, with a part left in it."""
        self.reference: Mask = self.simple & self.given("same_as")
        self.part: Mask = self.active & self.simple & ~self.reference
        """The rows that have a law of their own."""
        self.group: Mask = self.active & ~self.reference & ~self.chosen("redundancy", "none")
        self.in_group: Mask = self.active & outline.of_parent(
            outline.inherit(np.logical_or, self.group), False
        )
        self.online: Mask = self.group & self.flag("online_repair")
        self.quantity = self.filled("quantity", 1)
        self.units: Floats = np.where(self.group, self.filled("units", 1), 1)
        self.required: Floats = np.where(self.group, self.filled("required", 1), 1)

    def _left_in(self, leaves: Mask) -> Mask:
        """A reference is switched off with what it stands for."""
        while True:
            active = self.outline.gather(np.logical_or, leaves)
            if not (lost := leaves & (self.target >= 0) & ~active[self.target]).any():
                return active
            leaves = leaves & ~lost

    def given(self, name: str) -> Mask:
        column = self.structure.column(name)
        return self.active & (column.astype(bool) if column.dtype == object else ~np.isnan(column))

    def flag(self, name: str) -> Mask:
        return self.structure.column(name) == 1

    def chosen(self, name: str, choice: str) -> Mask:
        return self.structure.column(name) == list(FIELDS[name].choices).index(choice)

    def filled(self, name: str, otherwise: float | Floats) -> Floats:
        """A column, with `otherwise` where it is empty or faulty."""
        column = self.structure.column(name)
        return np.where(np.isfinite(column), column, otherwise)

    def connected(self, connection: str) -> Mask:
        """The assemblies of this connection."""
        return self.active & ~self.simple & self.chosen("connection", connection)

    @cached_property
    def redundant(self) -> Mask:
        """The parallel, standby and network assemblies."""
        return self.active & ~self.simple & ~self.connected("series")

    @cached_property
    def noncritical(self) -> Mask:
        return self.active & self.flag("noncritical") & (self.outline.parent >= 0)

    @cached_property
    def branch(self) -> Mask:
        """The children of `redundant` assemblies. A noncritical one is no branch."""
        return self.active & ~self.noncritical & self.outline.of_parent(self.redundant, False)

    @cached_property
    def branches(self) -> Floats:
        """How many each assembly has, with quantities counted."""
        rows = np.flatnonzero(self.branch)
        counts = np.bincount(self.outline.parent[rows], self.quantity[rows], len(self.structure))
        return counts.astype(float)

    @cached_property
    def needed(self) -> Floats:
        return self.filled("needed", 1)

    @cached_property
    def standby_branch(self) -> Mask:
        return self.branch & self.outline.of_parent(self.connected("standby"), False)

    @cached_property
    def switched(self) -> Mask:
        """The standby branches that can fail to start."""
        risk = self.outline.of_parent(self.filled("switch_failure", 0), 0)
        return self.standby_branch & (risk > 0)

    @cached_property
    def referenced(self) -> Mask:
        return np.isin(np.arange(len(self.target)), self.target[self.reference])

    @cached_property
    def hidden(self) -> Mask:
        return self.active & self.outline.inherit(np.logical_or, self.flag("hidden"))

    @cached_property
    def tested_by(self) -> Rows:
        """The row whose test covers each row, or −1."""
        return self.outline.nearest(self.given("test_interval") & ~self.reference)

    @cached_property
    def always(self) -> Mask:
        """Ages whether or not the assemblies above it work."""
        stated = self.outline.nearest(~self.chosen("ageing", ""))
        return self.active & (stated >= 0) & self.chosen("ageing", "always")[stated]

    @cached_property
    def exposed(self) -> Mask:
        """The parts that have a common cause."""
        return self.part & (self.given("common_cause") | self.given("common_share"))

    @cached_property
    def imperfect(self) -> Mask:
        """Mended after a failure, and not replaced."""
        return self.active & ~self.reference & (self.filled("restoration", 1) < 1)

    @cached_property
    def capacity(self) -> Floats:
        """Infinite where it is empty, and everywhere unless the root has one: the demand."""
        capacity = np.where(self.active & ~self.reference, self.filled("capacity", np.inf), np.inf)
        return capacity if np.isfinite(capacity[:1]).any() else np.full_like(capacity, np.inf)

    @cached_property
    def replace_variation(self) -> Floats:
        """Of the replacement time: 0 if it is fixed, and NaN if its law lacks one."""
        typed = self.filled("replace_variation", np.nan)
        laws = [self.chosen("replace_law", law) for law in ("fixed", "exponential", "lognormal")]
        return np.select(laws, [0.0, 1.0, typed], np.nan_to_num(typed))

    @cached_property
    def copies(self) -> Floats:
        """How many of each row the object has, the units of groups aside."""
        with np.errstate(over="ignore"):
            return self.outline.inherit(np.multiply, self.quantity)

    @cached_property
    def price(self) -> Floats:
        """Of one new element or one unit of a group: as typed, or the sum of what it holds."""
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
        """Of one simple part under its operating conditions; NaN where none is typed."""
        typed = self.filled("mean_life", np.nan)
        if (scaled := self.chosen("law", "weibull") & self.given("scale")).any():
            by_variation = weibull_shape(self.filled("variation", np.nan)[scaled])
            shape = self.filled("shape", np.nan)[scaled]
            shape = np.where(np.isnan(shape), by_variation, shape)
            typed[scaled] = weibull_mean(self.filled("scale", np.nan)[scaled], shape)
        with np.errstate(over="ignore", divide="ignore"):
            harshness = self.outline.inherit(np.multiply, self.filled("factors", 1))
            return typed / harshness

    @cached_property
    def preventive_time(self) -> Floats:
        return self.filled("preventive_time", self.filled("replace_time", np.nan))

    @cached_property
    def preventive_cost(self) -> Floats:
        return self.filled("preventive_cost", self.filled("replace_cost", 0))

    @cached_property
    def serviced(self) -> Mask:
        return (self.given("service") | self.given("service_interval")) & ~self.reference

    @cached_property
    def maintained(self) -> Mask:
        """Replaced by age, in a service or by condition."""
        timed = self.given("replace_age") | self.given("inspection_interval")
        return (timed & ~self.reference) | self.serviced

    @cached_property
    def watched(self) -> Mask:
        """The DN parts whose wear some inspection sees. It cannot see into a group."""
        inspected = self.outline.inherit(np.logical_or, self.given("inspection_interval"))
        plain = self.part & ~self.group & ~self.in_group
        return inspected & plain & self.chosen("law", "dn")
