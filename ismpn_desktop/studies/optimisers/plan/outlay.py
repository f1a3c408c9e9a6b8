"""Works out the change that a plan makes and its outlay, and tells which steps have no price.

The outlay is what a plan adds to the fixed costs other than the purchase price and the spares:
redesigns, hardware inside an assembly whose price is typed, and the discounted wages of crews.

A *move* gives one decision variable a new value, and a *plan* is a set of moves. A *step* is a
move, or several that set the same input. A *scenario* is the base design or one of its variants,
with all its values filled in.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ismpn_desktop.core.diagnostics import optimiser_cautions
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import UNIT_CONNECTIONS
from ismpn_desktop.model.fixed_costs import fixed_costs
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.optimisers.answer import Change
from ismpn_desktop.studies.optimisers.decision_variables.design import AddedUnits
from ismpn_desktop.studies.optimisers.decision_variables.variable import as_overrides
from ismpn_desktop.studies.optimisers.plan.moves import Move, overrides_of
from ismpn_desktop.studies.optimisers.plan.unit_costs import raised_costs

RESOURCE_SIZES = ("spares", "depot_spares", "crew_size")
"""The inputs that size a stock or a crew. An empty one means that it is unlimited."""

_MAINTENANCE_INPUTS = {
    *("replace_age", "service", "service_interval", "inspection_interval", "inspection_threshold"),
    *("service_time", "service_cost", "inspection_time", "inspection_cost"),
    *("test_interval", "test_offset"),
}
"""A change in these is paid for during a run, stop by stop."""


def plan_change(scenario: Scenario, moves: Sequence[Move]) -> Change:
    """Return the change that the moves make to a scenario, with the costs that added units raise.

    Raises `InputError` if the model would give those units a benefit that they cannot have.
    """
    units = overrides_of(move for move in moves if move.kind == AddedUnits.kind)
    if not units:
        return Change(overrides_of(moves))
    others = overrides_of(move for move in moves if move.kind != AddedUnits.kind)
    arrays = StructureArrays(scenario.overridden(others).structure)
    for element_id, values in units.items():
        check_units(arrays, arrays.tree.row_of[element_id], values)
    repriced = frozenset(element_id for element_id, values in others.items() if "cost" in values)
    made = (assignment for move in moves for assignment in move.assignments)
    return Change(as_overrides([*made, *raised_costs(arrays, units, repriced)]))


def check_units(arrays: StructureArrays, row: int, values: Mapping[str, Any]) -> None:
    """Raise `InputError` if the overrides `values` cannot add units to the element in this row."""
    element = arrays.structure.elements[row]
    as_branches = bool(values.keys() & UNIT_CONNECTIONS)
    if as_branches and not row:
        raise InputError(optimiser_cautions.UNITS_OF_WHOLE_OBJECT())
    if as_branches and arrays.is_group[row]:
        raise InputError(optimiser_cautions.UNITS_ADDED_TWICE())
    # The model takes every failure of a running standby unit as known at once.
    starts_waiting = "standby_units" in values or values.get("redundancy") == "cold"
    if starts_waiting and arrays.has_hidden_failures[row : arrays.tree.subtree_end[row]].any():
        raise InputError(optimiser_cautions.COLD_UNITS_WITH_HIDDEN_FAILURES().at(element.id))


def priced_change(scenario: Scenario, moves: Sequence[Move]) -> Change:
    """Return the change that the moves make to a scenario, with its outlay."""
    change = plan_change(scenario, moves)
    before, after = (
        costs.redesigns + costs.added_units + costs.wages
        for costs in map(fixed_costs, (scenario, change.applied(scenario)))
    )
    return replace(change, outlay=after - before)


def comes_free(step: Move, spent: float) -> bool:
    """Return whether a step is a variant's change for which the project names no price.

    `spent` is what the step costs at the start. Maintenance and a cut in a stock or a crew cost
    nothing then, but are paid for during a run.
    """
    names = {name for _id, name, _value in step.assignments}
    cuts_resources = names.issubset(RESOURCE_SIZES) and spent < 0
    paid_in_run = names <= _MAINTENANCE_INPUTS or cuts_resources
    return step.kind == "variant" and spent <= 0 and not paid_in_run
