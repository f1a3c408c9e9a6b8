"""Works out a plan's outlay, and tells which of its steps have no price.

The outlay is what a plan adds to the fixed costs other than the purchase price and the spares:
redesigns, hardware inside an assembly whose price is typed, and the discounted wages of crews.

A *move* gives one decision variable a new value, and a *plan* is a set of moves. A *step* is a
move, or several that set the same input. A *scenario* is the base design or one of its variants,
with all its values filled in.
"""

from collections.abc import Iterable
from dataclasses import replace

from ismpn_desktop.model.fixed_costs import fixed_costs
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.optimisers.answer import Change
from ismpn_desktop.studies.optimisers.plan.moves import Move, overrides_of

RESOURCE_SIZES = ("spares", "depot_spares", "crew_size")
"""The inputs that size a stock or a crew. An empty one means that it is unlimited."""

_MAINTENANCE_INPUTS = {
    *("replace_age", "service", "service_interval", "inspection_interval", "inspection_threshold"),
    *("service_time", "service_cost", "inspection_time", "inspection_cost"),
    *("test_interval", "test_offset"),
}
"""A change in these is paid for during a run, stop by stop."""


def priced_change(scenario: Scenario, moves: Iterable[Move]) -> Change:
    """Return the change that the moves make to a scenario, with its outlay."""
    change = Change(overrides_of(moves))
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
