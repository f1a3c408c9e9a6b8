"""Makes the costs that are paid for each unit grow with the units that a plan adds.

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
from ismpn_desktop.model.project import Overrides
from ismpn_desktop.model.resource_pools import service_pools
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.optimisers.decision_variables.variable import Assignment, holder_id


def raised_costs(
    arrays: StructureArrays, units: Overrides, repriced: frozenset[str] = frozenset()
) -> Iterator[Assignment]:
    """Yield the new value of each cost that has to grow.

    `arrays` are those of the design without the added units, and `units` are the overrides that add
    them. `repriced` has the ids of the elements whose price the same plan sets.
    """
    tree = arrays.tree
    # The factors by which each row's copies, and the units within each copy, are multiplied.
    more_copies, more_units = np.ones((2, len(tree.ids)))
    online = arrays.is_repaired_online.copy()
    for element_id, values in units.items():
        row = tree.row_of[element_id]
        if "units" in values:
            more_units[row] = values["units"] / arrays.units[row]
            online[row] = values.get("online_repair", online[row])
        elif "quantity" in values:
            more_copies[row] = values["quantity"] / arrays.quantity[row]
        else:
            (more_copies[row],) = values.values()
    growth = tree.accumulate_down(np.multiply, more_copies * more_units)
    count = tree.accumulate_down(np.multiply, arrays.quantity * arrays.units)

    def growth_within(members: Mask, owner: Rows) -> Floats:
        """Return the factor by which the members that each row owns grow, in one copy of it."""
        rows = np.flatnonzero(members & (owner >= 0))
        before, after = (
            np.bincount(owner[rows], weights[rows], len(count))
            for weights in (count, count * growth)
        )
        factor = np.divide(after, before, out=growth.copy(), where=before > 0)
        return factor / growth * more_units

    in_network = arrays.has_connection("network")
    inspected_by = tree.nearest_at_or_above(arrays.has_value("inspection_interval"))
    # Replacing a group or a redundant assembly whole replaces each of its units or branches.
    rows = np.flatnonzero(arrays.is_branch & ~tree.parent_values(in_network, False))
    added_branches = (arrays.quantity * (more_copies - 1))[rows]
    more_branches = np.bincount(tree.parent[rows], added_branches, len(count))
    whole = more_units * (1 + more_branches / np.maximum(arrays.branch_count, 1))
    # The replacement cost of a group that is repaired on line is that of one unit already, so its
    # planned replacement cannot go on taking that as its default.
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
        "replace_cost": (arrays.values_or("replace_cost", 0), np.where(online, 1, whole)),
        "preventive_cost": (planned * arrays.is_maintained, whole),
    }
    for name, (cost, factor) in costs.items():
        for row in np.flatnonzero((cost > 0) & (factor > 1 + 1e-9)).tolist():
            yield tree.ids[row], name, _rounded(cost[row] * factor[row])
    for service in service_pools(arrays):
        members = list(service.rows)
        share = (count * growth)[members].sum() / count[members].sum()
        if share > 1 and (stop_cost := service.values.get("service_cost")):
            yield holder_id(arrays, service), "service_cost", _rounded(stop_cost * share)
    factors = more_copies * more_units
    added = {row: factors[row] for row in map(tree.row_of.__getitem__, units)}
    yield from _raised_prices(arrays, added, repriced)


def _raised_prices(
    arrays: StructureArrays, factors: Mapping[int, float], repriced: frozenset[str]
) -> Iterator[Assignment]:
    """Yield the typed prices of assemblies, raised by that of the units added inside them.

    `factors` multiply the units of some rows. The life-cycle cost counts their first purchase in
    any case. So a price is raised only at or within an assembly that is bought again whenever it is
    replaced, or whose new price would be taken to cover them.
    """
    tree, typed = arrays.tree, arrays.has_value("cost")
    follows = arrays.has_value("replace_time") | arrays.is_maintained
    follows[[tree.row_of[element_id] for element_id in repriced]] = True
    follows = tree.accumulate_down(np.logical_or, follows)
    # What is added to the price of one unit of each row that has or holds added units.
    rise = dict.fromkeys(factors, 0.0)
    for row in factors:
        while (row := int(tree.parent[row])) >= 0:
            rise[row] = 0.0
    # Children come after their parent, so each row's rise is complete when it is reached.
    for row in sorted(rise, reverse=True):
        price = arrays.price[row]
        if rise[row] and typed[row] and follows[row]:
            yield tree.ids[row], "cost", _rounded(price + rise[row])
        if row:
            each = (price + rise[row]) * factors.get(row, 1) - price
            rise[int(tree.parent[row])] += each * arrays.quantity[row] * arrays.units[row]


def _rounded(money: float) -> float:
    """Return an amount without the rounding error of the factors."""
    return float(f"{money:.10g}")
