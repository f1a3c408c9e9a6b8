"""Works out a plan's outlay: what it pays for that a simulation would not count.

Any simulation counts the purchase price and the first spares. The outlay adds redesigns, hardware
inside an assembly whose price is typed, and the discounted wages of crews.

A *move* gives one decision variable a new value, and a *plan* is a set of moves. A *step* is a
move, or several that set the same input. A *scenario* is the base design or one of its variants,
with all its values filled in. *Overrides* are new values by element id and then by input name. A
crew's *pool* holds its inputs and the elements that name it.
"""

from collections.abc import Iterable

import numpy as np

from ismpn_desktop.model.project import Overrides, Scenario
from ismpn_desktop.model.resource_pools import crew_pools, pool_index_by_row, site_count
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.simulation.kernels.tally import empty_bins
from ismpn_desktop.studies.optimisers.answer import Change
from ismpn_desktop.studies.optimisers.decision_variables.design import redesign_outlay
from ismpn_desktop.studies.optimisers.plan.moves import Move, overrides_of

RESOURCE_SIZES = ("spares", "depot_spares", "crew_size")
"""The inputs that size a stock or a crew. An empty one means that it is unlimited."""

_HARDWARE_INPUTS = {"quantity", "units", "redundancy", "off", "cost"}
"""A change in these can alter what is bought."""
_WAGE_INPUTS = {"crew", "crew_size", "crew_cost", "quantity", "site", "off"}
"""A change in these can alter the crews' wages."""
_MAINTENANCE_INPUTS = {
    *("replace_age", "service", "service_interval", "inspection_interval", "inspection_threshold"),
    *("service_time", "service_cost", "inspection_time", "inspection_cost"),
    *("test_interval", "test_offset"),
}
"""A change in these is paid for during a run, stop by stop."""


def priced_change(scenario: Scenario, moves: Iterable[Move]) -> Change:
    """Return the change that the moves make to a scenario, with its outlay."""
    overrides = overrides_of(moves)
    names = {name for inputs in overrides.values() for name in inputs}
    outlay = 0.0
    for element_id, inputs in overrides.items():
        outlay += redesign_outlay(scenario.structure[element_id], inputs.get("replace_time"))
    if names & (_HARDWARE_INPUTS | _WAGE_INPUTS):
        before, after = (
            StructureArrays(s.structure) for s in (scenario, scenario.overridden(overrides))
        )
        discounted_years = scenario.settings.years * mean_discount(scenario.settings)
        outlay += _hidden_hardware_cost(before, after, overrides)
        outlay += (_yearly_wages(after) - _yearly_wages(before)) * discounted_years
    return Change(overrides, outlay=outlay)


def comes_free(step: Move, spent: float) -> bool:
    """Return whether a step is a variant's change for which the project names no price.

    `spent` is what the step costs at the start. Maintenance and a cut in a stock or a crew cost
    nothing then, but are paid for during a run.
    """
    names = {name for _id, name, _value in step.assignments}
    cuts_resources = names.issubset(RESOURCE_SIZES) and spent < 0
    paid_in_run = names <= _MAINTENANCE_INPUTS or cuts_resources
    return step.kind == "variant" and spent <= 0 and not paid_in_run


def mean_discount(settings: Settings) -> float:
    """Return the discount factor averaged over the horizon."""
    # The bins divide the horizon equally, and column 2 has each one's discount factor.
    return float(empty_bins(settings)[:, 2].mean())


def _hidden_hardware_cost(
    before: StructureArrays, after: StructureArrays, overrides: Overrides
) -> float:
    """Return the price of what is added inside assemblies that have a typed price.

    Such an assembly's purchase price stays the same whatever is added inside it. Only the elements
    whose own hardware inputs change are counted, and what is taken away earns nothing.
    """
    tree = after.tree
    changed = np.zeros_like(after.is_active)
    changed[[tree.row_of[i] for i in overrides if overrides[i].keys() & _HARDWARE_INPUTS]] = True
    under_typed_price = tree.parent_values(
        tree.accumulate_down(np.logical_or, after.has_value("cost")), False
    )
    old, new = (a.price * a.units * a.copies * a.is_active for a in (before, after))
    return float(np.maximum(new - old, 0)[changed & under_typed_price].sum())


def _yearly_wages(arrays: StructureArrays) -> float:
    """Return the yearly cost of all crews at all sites.

    A crew is paid at each site where it has something to replace, and at least once. One with no
    size costs nothing.
    """
    pools = crew_pools(arrays)
    crew_of_row = pool_index_by_row(arrays, pools, inherited=True)
    needs_work = arrays.has_value("replace_time") | arrays.is_maintained
    return sum(
        pool.values.get("crew_cost", 0)
        * pool.values.get("crew_size", 0)
        * max(site_count(arrays, np.flatnonzero(needs_work & (crew_of_row == i)).tolist()), 1)
        for i, pool in enumerate(pools)
    )
