"""What a variant pays for its changes, beyond the prices that its own elements add up to.

The base design is taken as paid for by its price. A variant pays on top for two things: a redesign
that makes a replacement quicker, and hardware that it adds inside an assembly with a typed price,
since that price does not follow what the assembly holds.

A *row* is an element's position in depth-first order.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays

_HARDWARE_INPUTS = ("quantity", "units", "redundancy", "off", "cost")
"""A change in one of these can alter what is bought."""


@dataclass(frozen=True)
class DesignChange:
    """A structure together with the base design that it was made from."""

    base: Structure
    structure: Structure
    changed: frozenset[str] = frozenset()
    """The ids of the elements that may differ from the base."""
    priced_in: Mapping[str, Structure] = field(default_factory=dict)
    """For each element with a new typed price, the structure in which that price was typed.

    The price covers whatever the element held there.
    """

    def followed_by(
        self, overrides: Mapping[str, Mapping[str, Any]], structure: Structure
    ) -> "DesignChange":
        """Return the change from the base to `structure`, which is this one with `overrides`."""
        repriced = {
            element_id: structure
            for element_id, values in overrides.items()
            if "cost" in values and values["cost"] != self.structure[element_id].cost
        }
        changed = self.changed.union(overrides)
        return DesignChange(self.base, structure, changed, {**self.priced_in, **repriced})

    @cached_property
    def redesign_cost(self) -> float:
        """The cost of redesigning each active element that is quicker to replace than in the base.

        Any quicker time costs the element's redesign, whatever its `redesign_time` is.
        """
        redesigned = [
            new
            for new in self._changed_elements()
            if new.redesign_cost and is_quicker(self.base[new.id], new.replace_time)
        ]
        if not redesigned:
            return 0.0
        is_active, row_of = StructureArrays(self.structure).is_active, self.structure.tree.row_of
        return float(sum(e.redesign_cost or 0 for e in redesigned if is_active[row_of[e.id]]))

    @cached_property
    def added_units_cost(self) -> float:
        """The price of the hardware that is added inside assemblies whose price is typed.

        Each element is compared with what it was when the price of the nearest such assembly above
        it was typed. What is taken away earns nothing, as nothing says that the price would fall.
        """
        if not (self.changed and np.isfinite(self.structure.column("cost")).any()):
            return 0.0
        tree, arrays = self.structure.tree, StructureArrays(self.structure)
        priced_above = tree.parent_values(tree.nearest_at_or_above(arrays.has_value("cost")), -1)
        # The structure that each row is compared with, for the rows whose hardware has changed.
        compared_with: dict[int, Structure] = {}
        for new in self._changed_elements():
            if (assembly := priced_above[row := tree.row_of[new.id]]) >= 0:
                earlier = self.priced_in.get(tree.ids[assembly], self.base)
                old = earlier[new.id]
                if any(getattr(old, name) != getattr(new, name) for name in _HARDWARE_INPUTS):
                    compared_with[row] = earlier
        is_changed = np.isin(np.arange(len(self.structure)), list(compared_with))
        changed_above = tree.parent_values(tree.nearest_at_or_above(is_changed), -1)
        parents_bought = tree.parent_values(
            tree.accumulate_down(np.multiply, arrays.quantity * arrays.units), 1
        )
        price_now, total = _price_within_parent(arrays), 0.0
        arrays_of = {id(s): StructureArrays(s) for s in compared_with.values()}
        price_then = {key: _price_within_parent(then) for key, then in arrays_of.items()}
        for row, earlier in compared_with.items():
            # A changed assembly below the priced one sums its children, this change included.
            if changed_above[row] > priced_above[row]:
                continue
            # An assembly that was switched off is paid for in full by its typed price.
            row_then = earlier.tree.row_of
            if arrays_of[id(earlier)].is_active[row_then[tree.ids[priced_above[row]]]]:
                added = price_now[row] - price_then[id(earlier)][row_then[tree.ids[row]]]
                total += max(added, 0) * parents_bought[row]
        return float(total)

    def _changed_elements(self) -> list[Element]:
        """Return the changed elements that the structure has, sorted so that sums repeat."""
        return [self.structure[i] for i in sorted(self.changed) if i in self.structure]


def is_quicker(element: Element, time: float | None) -> bool:
    """Return whether a time beats the element's replacement time. Any does if it has none."""
    return time is not None and (element.replace_time is None or time < element.replace_time)


def _price_within_parent(arrays: StructureArrays) -> Floats:
    """Return the price of all of each row's copies and units in one copy of its parent."""
    return arrays.price * arrays.units * arrays.quantity * arrays.is_active
