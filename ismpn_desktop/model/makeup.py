"""What each row of a structure amounts to, once quantities, groups and switches are counted."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.structure import Structure

Mask = NDArray[np.bool_]
Floats = NDArray[np.float64]


class Makeup:
    """Arrays over the rows. A switched-off row is in none of the masks but `simple`."""

    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        self.outline = outline = structure.outline
        self.simple: Mask = outline.end == np.arange(len(structure)) + 1
        on = ~outline.inherit(np.logical_or, self.flag("off"))
        self.active: Mask = outline.gather(np.logical_or, on & self.simple)
        """Switched on and, for an assembly, with a part left in it."""
        self.group: Mask = self.active & ~self.chosen("redundancy", "none")
        self.in_group: Mask = self.active & outline.of_parent(
            outline.inherit(np.logical_or, self.group), False
        )
        self.online: Mask = self.group & self.flag("online_repair")
        self.quantity = self.filled("quantity", 1)
        self.units: Floats = np.where(self.group, self.filled("units", 1), 1)
        self.required: Floats = np.where(self.group, self.filled("required", 1), 1)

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

    @cached_property
    def copies(self) -> Floats:
        """How many of each row the object has, the units of groups aside."""
        with np.errstate(over="ignore"):
            return self.outline.inherit(np.multiply, self.quantity)

    @cached_property
    def price(self) -> Floats:
        """Of one new element or one unit of a group: as typed, or the sum of what it holds."""
        price = np.zeros(len(self.structure))
        typed = self.filled("cost", np.nan)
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
        with np.errstate(over="ignore", divide="ignore"):
            harshness = self.outline.inherit(np.multiply, self.filled("factors", 1))
            return self.filled("mean_life", np.nan) / harshness

    @cached_property
    def preventive_time(self) -> Floats:
        return self.filled("preventive_time", self.filled("replace_time", np.nan))

    @cached_property
    def preventive_cost(self) -> Floats:
        return self.filled("preventive_cost", self.filled("replace_cost", 0))

    @cached_property
    def serviced(self) -> Mask:
        return self.given("service") | self.given("service_interval")

    @cached_property
    def maintained(self) -> Mask:
        """Replaced by age, in a service or by condition."""
        return self.given("replace_age") | self.serviced | self.given("inspection_interval")

    @cached_property
    def watched(self) -> Mask:
        """The DN parts whose wear some inspection sees. It cannot see into a group."""
        inspected = self.outline.inherit(np.logical_or, self.given("inspection_interval"))
        plain = self.active & self.simple & ~self.group & ~self.in_group
        return inspected & plain & self.chosen("law", "dn")
