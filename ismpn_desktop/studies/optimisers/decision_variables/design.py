"""The decision variables of design: redesigns for quicker replacement, and added redundant units.

These change what the system is, so they can bring other variables with them: an element that
becomes replaceable can then be given a replacement age. Their grids hold only the alternatives to
the current design.

A *grid* is the list of the values that are tried, and an *assignment* is (element id, input name,
value). A *group* is one element that stands for several redundant units. A *row* is an element's
index in the structure. A *scenario* is the base design or one of its variants, with all its values
filled in.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics import optimiser_cautions, optimiser_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.model.design_change import is_quicker
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Untried
from ismpn_desktop.studies.optimisers.decision_variables.variable import (
    Assignment,
    DecisionVariable,
)

ARRANGEMENTS = {
    "hot_online": _("Hot, repaired on-line"),
    "cold_online": _("Cold, repaired on-line"),
    "hot": _("Hot, replaced together"),
    "cold": _("Cold, replaced together"),
}
"""The ways in which a single element can be made redundant, with their labels."""

MAX_ADDED_UNITS = 12
"""The most units that are tried beyond the present number, however many the element allows."""


class Redesign(DecisionVariable):
    """The choice to pay once for making one element quicker to replace."""

    kind, input_name = "redesign", "replace_time"

    @classmethod
    def find(cls, analysis: Analysis) -> list["Redesign"]:
        """Return one for each redesign that beats its element's present replacement time.

        Raises an `InputError` that names every redesign with only a time or only a cost.
        """
        elements = redesigns(analysis.scenario)
        if problems := [
            optimiser_checks.REDESIGN_WITHOUT_TIME_OR_COST(id=element.label).at(
                element.id,
                "redesign_time" if element.redesign_time is None else "redesign_cost",
            )
            for element in elements
            if element.redesign_time is None or element.redesign_cost is None
        ]:
            raise InputError(*problems)
        row = analysis.arrays.tree.row_of
        return [cls(analysis, [row[e.id]]) for e in elements if is_quicker(e, e.redesign_time)]

    @property
    def current(self) -> float | None:
        """The present replacement time in hours, or `None` if the element is not replaceable."""
        return self.elements[0].replace_time

    @property
    def time(self) -> float:
        """The replacement time after the redesign, in hours."""
        time = self.elements[0].redesign_time
        assert time is not None
        return time

    @property
    def cost(self) -> float:
        """What the redesign costs, paid once. A variant that has paid for it does not pay again."""
        element, change = self.elements[0], self.analysis.scenario.design_change
        is_paid = change and is_quicker(change.base[element.id], element.replace_time)
        return 0.0 if is_paid else element.redesign_cost or 0.0

    @property
    def has_cost(self) -> bool:
        """Whether the redesign has a price above 0."""
        return bool(self.elements[0].redesign_cost)

    def _fine_grid(self) -> Sequence[float]:
        return (self.time,)


class AddedUnits(DecisionVariable):
    """The number of redundant units of one element, up to the most that it allows.

    A group gets more of its units, and a child of a parallel or standby assembly gets more copies,
    unless it is noncritical. Anything else follows the `arrangement`, a key of `ARRANGEMENTS`.
    Units that are repaired on line become the branches of a new assembly, and those that are
    replaced together become a group.
    """

    kind = "units"

    def __init__(self, analysis: Analysis, row: int, arrangement: str) -> None:
        super().__init__(analysis, [row])
        arrays, self.input_name = self.arrays, "units"
        self._new_group: dict[str, Any] = {}
        """The inputs that turn the element into a group, if it has to become one."""
        if arrays.is_group[row]:
            return
        redundancy, _separator, repair = arrangement.partition("_")
        online = repair == "online" and not arrays.in_group[row]
        # In a network, a block's copies are in series, so more of them would not help.
        if arrays.is_branch[row] and not arrays.has_connection("network")[arrays.tree.parent[row]]:
            self.input_name = "quantity"
        elif online and self._needs_branches(redundancy):
            self.input_name = "parallel_units" if redundancy == "hot" else "standby_units"
        else:
            # Only an element with a replacement time can have its units repaired on-line.
            online = online and self.elements[0].replace_time is not None
            self._new_group = {"redundancy": redundancy, "online_repair": online}

    def _needs_branches(self, redundancy: str) -> bool:
        """Return whether a group cannot stand for units that are repaired on line.

        A group replaces no part of a unit, and is tested and maintained as one. It needs no new row
        though, so it serves for a hot part that neither wears nor has any planned work.
        """
        arrays, (row,), (element,) = self.arrays, self.rows, self.elements
        has_work = arrays.has_value("replace_time") | arrays.is_maintained
        if not row:
            # No assembly can be put around the whole object, so it is a group if that can be right.
            return bool(has_work[1:].any())
        is_plain = (
            arrays.is_leaf[row]
            and (redundancy, element.law) == ("hot", "exponential")
            and not (element.test_interval or arrays.is_maintained[row])
        )
        return bool(has_work[row : arrays.tree.subtree_end[row]].any() and not is_plain)

    @classmethod
    def find(cls, analysis: Analysis, arrangement: str) -> list["AddedUnits"]:
        """Return one for each element that states the most units that it allows.

        A reference, which only stands for another element, is left out.
        """
        allowed = analysis.arrays.has_value("most_units") & ~analysis.arrays.is_reference
        return [cls(analysis, row, arrangement) for row in np.flatnonzero(allowed).tolist()]

    @property
    def current(self) -> int:
        """The present number of units or copies."""
        if self.input_name == "quantity":
            return self.elements[0].quantity
        return int(self.arrays.units[self.rows[0]])

    @property
    def has_cost(self) -> bool:
        """Whether a unit has a price."""
        return bool(self.arrays.price[self.rows[0]])

    def assignments(self, value: float | None) -> tuple[Assignment, ...]:
        """Return the inputs that make the group, if one is needed, and then the number itself."""
        inputs = {**self._new_group, self.input_name: value}
        return tuple((self.elements[0].id, name, setting) for name, setting in inputs.items())

    def _fine_grid(self) -> Sequence[int]:
        most = min(self.elements[0].most_units or 0, self.current + MAX_ADDED_UNITS)
        return range(self.current + 1, most + 1)


def slower_redesigns(scenario: Scenario) -> list[Untried]:
    """Return the redesigns that are not tried, since they would be no quicker."""
    return [
        Candidate(
            Redesign.kind, e.redesign_cost or 0.0, Change({e.id: {"replace_time": e.redesign_time}})
        ).refused(optimiser_cautions.REDESIGN_NOT_QUICKER())
        for e in redesigns(scenario)
        if not is_quicker(e, e.redesign_time)
    ]


def redesigns(scenario: Scenario) -> list[Element]:
    """Return the elements that are switched on and have a redesign's time or cost."""
    arrays = StructureArrays(scenario.structure)
    rows = np.flatnonzero(arrays.has_value("redesign_time") | arrays.has_value("redesign_cost"))
    return [scenario.structure.elements[row] for row in rows]
