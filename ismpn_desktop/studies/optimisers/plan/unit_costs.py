"""Scales up the entered costs that cover several units at once, when a plan adds units.

Going from two units to three raises a group's test cost of 200 to 300.

The simulator charges most costs once for each *copy* of an element, so more branches pay more by
themselves. But some typed costs cover several units together: those of a *group*, which is one
element that stands for several redundant units, those of an assembly around the units, and that of
a scheduled service. A plan raises these by further *overrides*, which are new values by element id
and then by input name, so the variant that is kept from it pays them too. Durations stay the same.

A *row* is an element's index in the structure.
"""

from collections.abc import Iterator, Mapping

import numpy as np

from ismpn_desktop.core.arrays import Floats, Mask, Rows
from ismpn_desktop.formatting.numbers import round_significant
from ismpn_desktop.model.project import Overrides
from ismpn_desktop.model.resource_pools import service_pools
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.optimisers.decision_variables.variable import Assignment, holder_id


def raised_costs(
    arrays: StructureArrays, added_units: Overrides, repriced: frozenset[str] = frozenset()
) -> Iterator[Assignment]:
    """Yield the new value of each cost that has to grow.

    `arrays` are those of the design without the units that the overrides `added_units` add.
    `repriced` has the ids of the elements whose price the same plan sets.
    """
    tree = arrays.tree
    # The factors by which each row's copies, and the units within each copy, are multiplied.
    copies_factor, units_factor = np.ones((2, len(tree.ids)))
    online = arrays.is_repaired_online.copy()
    for element_id, values in added_units.items():
        row = tree.row_of[element_id]
        if "units" in values:
            units_factor[row] = values["units"] / arrays.units[row]
            online[row] = values.get("online_repair", online[row])
        elif "quantity" in values:
            copies_factor[row] = values["quantity"] / arrays.quantity[row]
        else:
            # This is `parallel_units` or `standby_units`, each of which starts from one unit.
            (copies_factor[row],) = values.values()
    growth = tree.accumulate_down(np.multiply, copies_factor * units_factor)
    count = tree.accumulate_down(np.multiply, arrays.quantity * arrays.units)

    def growth_within(members: Mask, owner: Rows) -> Floats:
        """Return the factor by which the members that each row owns grow, in one copy of it."""
        rows = np.flatnonzero(members & (owner >= 0))
        before, after = (
            np.bincount(owner[rows], weights[rows], len(count))
            for weights in (count, count * growth)
        )
        factor = np.divide(after, before, out=growth.copy(), where=before > 0)
        return factor / growth * units_factor

    in_network = arrays.has_connection("network")
    inspected_by = tree.nearest_at_or_above(arrays.has_value("inspection_interval"))
    # Replacing a group or a redundant assembly whole replaces each of its units or branches.
    rows = np.flatnonzero(arrays.is_branch & ~tree.parent_values(in_network, False))
    added_branches = (arrays.quantity * (copies_factor - 1))[rows]
    more_branches = np.bincount(tree.parent[rows], added_branches, len(count))
    whole_factor = units_factor * (1 + more_branches / np.maximum(arrays.branch_count, 1))
    # An empty preventive cost stands for the replacement cost. In a group that is repaired on line
    # that cost stays one unit's, so the preventive cost of all the units has to be filled in.
    planned = np.where(online, arrays.preventive_cost, arrays.values_or("preventive_cost", 0))
    costs = {
        "test_cost": (
            arrays.values_or("test_cost", 0),
            growth_within(arrays.is_part & arrays.has_hidden_failures, arrays.tested_by),
        ),
        "inspection_cost": (
            arrays.values_or("inspection_cost", 0),
            growth_within(arrays.is_wear_inspected, inspected_by),
        ),
        "replace_cost": (arrays.values_or("replace_cost", 0), np.where(online, 1, whole_factor)),
        "preventive_cost": (planned * arrays.is_maintained, whole_factor),
    }
    for name, (cost, factor) in costs.items():
        for row in np.flatnonzero((cost > 0) & (factor > 1 + 1e-9)).tolist():
            yield tree.ids[row], name, _rounded(cost[row] * factor[row])
    for service in service_pools(arrays):
        members = list(service.rows)
        factor = (count * growth)[members].sum() / count[members].sum()
        if factor > 1 and (stop_cost := service.values.get("service_cost")):
            yield holder_id(arrays, service), "service_cost", _rounded(stop_cost * factor)
    factors = copies_factor * units_factor
    added = {row: factors[row] for row in map(tree.row_of.__getitem__, added_units)}
    yield from _raised_prices(arrays, added, repriced)


def _raised_prices(
    arrays: StructureArrays, factors: Mapping[int, float], repriced: frozenset[str]
) -> Iterator[Assignment]:
    """Yield the typed prices of assemblies, raised by that of the units added inside them.

    `factors` multiply the units of some rows. The life-cycle cost counts their first purchase in
    any case. So a price is raised only at or within an assembly that is bought again whenever it is
    replaced. It is also raised if the plan sets it, because a new price counts as covering all
    that the assembly then holds, so that the added units would otherwise be free.
    """
    tree, typed = arrays.tree, arrays.has_value("cost")
    must_rise = arrays.has_value("replace_time") | arrays.is_maintained
    must_rise[[tree.row_of[element_id] for element_id in repriced]] = True
    must_rise = tree.accumulate_down(np.logical_or, must_rise)
    # What is added to the price of one unit of each row that has or holds added units.
    rise = dict.fromkeys(factors, 0.0)
    for row in factors:
        while (row := int(tree.parent[row])) >= 0:
            rise[row] = 0.0
    # Children come after their parent, so each row's rise is complete when it is reached.
    for row in sorted(rise, reverse=True):
        price = arrays.price[row]
        if rise[row] and typed[row] and must_rise[row]:
            yield tree.ids[row], "cost", _rounded(price + rise[row])
        if row:
            added_price = (price + rise[row]) * factors.get(row, 1) - price
            rise[int(tree.parent[row])] += added_price * arrays.quantity[row] * arrays.units[row]


def _rounded(money: float) -> float:
    """Return an amount without the rounding error of the factors."""
    return round_significant(money, 10)
