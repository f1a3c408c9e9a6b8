"""Validation of the inputs for repair, preventive maintenance, proof tests, crews, prices and
spares.

Only a simulation reads these inputs. A group is an element that stands for several identical
redundant units, and a reference is a row that stands for another element.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import uncoded
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import money_text
from ismpn_desktop.model.resource_pools import (
    crew_pools,
    pool_index_by_row,
    service_pools,
    stock_pools,
)
from ismpn_desktop.model.resources import RESOURCE_FIELDS, RESOURCE_KINDS
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.row_problems import ignored_input_warnings, problems_at_rows


def maintenance_problems(arrays: StructureArrays, settings: Settings) -> Iterator[Diagnostic]:
    """Yield the problems of maintenance, repair, prices, stocks, proof tests and unused
    resources.
    """
    yield from _preventive_problems(arrays)
    yield from _repair_problems(arrays)
    yield from _price_problems(arrays)
    yield from _stock_problems(arrays)
    yield from _proof_test_problems(arrays, settings)
    yield from _unused_resource_problems(arrays)


def fixed_probability_problems(arrays: StructureArrays) -> list[Diagnostic]:
    """Return one problem if any part has a fixed probability of failure, which cannot be simulated.

    The problems of maintenance do not matter beside it.
    """
    fixed = arrays.is_part & arrays.has_choice("law", "probability")
    cause = tr(
        "A fixed probability has no time to failure, so it cannot be simulated. The object's "
        "reliability and cut sets need no simulation."
    )
    return list(problems_at_rows(arrays, fixed & (np.cumsum(fixed) == 1), "law", cause))


def _preventive_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of on-line repair, and of replacement by age, in a service or by
    condition.
    """
    inspected = arrays.has_value("inspection_interval")
    cause = tr("On-line repair needs the time to replace one unit.")
    yield from problems_at_rows(
        arrays, arrays.is_repaired_online & ~arrays.has_value("replace_time"), "replace_time", cause
    )
    cause = tr("On-line repair is ignored: it is not a redundant group.")
    no_effect = arrays.is_active & arrays.has_flag("online_repair") & ~arrays.is_group
    yield from problems_at_rows(arrays, no_effect, "online_repair", cause, blocking=False)
    cause = tr(
        "It is inside a redundant group, whose units are renewed whole. Set maintenance and "
        "on-line repair on the group instead, or turn the group into branches."
    )
    for field, mask in {
        "online_repair": arrays.is_repaired_online,
        "replace_age": arrays.has_value("replace_age"),
        "service_interval": arrays.is_serviced,
        "inspection_interval": inspected,
    }.items():
        yield from problems_at_rows(arrays, mask & arrays.in_group, field, cause)
    cause = tr("An inspection needs a wear threshold.")
    yield from problems_at_rows(
        arrays, inspected & ~arrays.has_value("inspection_threshold"), "inspection_threshold", cause
    )
    cause = tr("The wear threshold is ignored without an inspection interval.")
    no_effect = arrays.has_value("inspection_threshold") & ~inspected
    yield from problems_at_rows(arrays, no_effect, "inspection_interval", cause, blocking=False)
    cause = tr("An inspection sees only the wear of DN parts outside groups, and it has none.")
    sees_no_wear = (
        inspected
        & ~arrays.in_group
        & ~arrays.is_wear_inspected
        & ~arrays.tree.any_descendant(arrays.is_wear_inspected)
    )
    yield from problems_at_rows(arrays, sees_no_wear, "inspection_interval", cause)

    needs_duration = arrays.has_value("replace_age") | inspected
    unscheduled = np.zeros_like(needs_duration)
    for service in service_pools(arrays):
        yield from service.conflicts
        needs_duration[list(service.rows)] |= "service_time" not in service.values
        unscheduled[service.rows[0]] = "service_interval" not in service.values
    cause = tr("Its service has no interval.")
    yield from problems_at_rows(arrays, unscheduled, "service_interval", cause)
    cause = tr("A preventive replacement needs a preventive time or a replacement time.")
    yield from problems_at_rows(
        arrays, needs_duration & np.isnan(arrays.preventive_time), "preventive_time", cause
    )


def _repair_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of replacement times and crews."""
    cause = tr("A lognormal replacement time needs its variation.")
    yield from problems_at_rows(
        arrays, arrays.is_active & np.isnan(arrays.replace_variation), "replace_variation", cause
    )
    not_lognormal = arrays.has_choice("replace_law", "fixed") | arrays.has_choice(
        "replace_law", "exponential"
    )
    reason = tr("only a lognormal replacement time has one.")
    yield from ignored_input_warnings(arrays, not_lognormal, ["replace_variation"], reason)
    reason = tr("it is inside a redundant group, whose units are replaced whole.")
    yield from ignored_input_warnings(
        arrays, arrays.in_group & ~arrays.is_repaired_online, ["replace_time"], reason
    )
    reason = tr("it has no replacement time of its own.")
    names = ["delay", "replace_law", "replace_variation", "restoration"]
    yield from ignored_input_warnings(
        arrays,
        (~arrays.has_value("replace_time") | arrays.in_group) & ~arrays.is_reference,
        names,
        reason,
    )
    crewless = ~arrays.has_value("crew") & ~arrays.has_value("crew_size") & ~arrays.is_reference
    yield from ignored_input_warnings(
        arrays, crewless, ["crew_cost"], tr("it has no crew of its own.")
    )
    unlimited_crew = np.zeros_like(arrays.is_active)
    for crew in crew_pools(arrays):
        yield from crew.conflicts
        unlimited_crew[crew.rows[0]] = "crew_size" not in crew.values
    cause = tr("Its crew has no size, so no job ever waits for it.")
    yield from problems_at_rows(arrays, unlimited_crew, "crew_size", cause, blocking=False)


def _price_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield a warning for each assembly that is priced below half the sum of its children.

    A price typed one row too high would make a variant look cheap.
    """
    rows = np.flatnonzero(arrays.is_active & (arrays.tree.parent >= 0))
    with np.errstate(over="ignore", invalid="ignore"):
        row_totals = (arrays.price * arrays.quantity * arrays.units)[rows]
    children_total = np.bincount(arrays.tree.parent[rows], row_totals, len(arrays.price))

    def too_cheap(row: int) -> str:
        return tr(
            "Its price, {price}, stands for all that it holds, which adds up to {sum}. Clear it "
            "to use that sum.",
            price=money_text(arrays.price[row]),
            sum=money_text(children_total[row]),
        )

    yield from problems_at_rows(
        arrays,
        arrays.has_value("cost") & (arrays.price < children_total / 2),
        "cost",
        too_cheap,
        blocking=False,
    )


def _stock_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the conflicts within stocks, and warnings about inputs of stocks that have no
    effect.
    """
    limited = stock_pools(arrays)
    no_lead_time, incomplete_depot, incomplete_local_repair = np.zeros(
        (3, len(arrays.is_active)), bool
    )
    for stock in limited:
        yield from stock.conflicts
        row, values = stock.rows[0], stock.values
        no_lead_time[row] = not values.keys() & {"lead_time", "local_time", "depot_time"}
        incomplete_depot[row] = ("depot_spares" in values) != ("depot_time" in values)
        incomplete_local_repair[row] = bool(values.get("local_share")) != ("local_time" in values)
    cause = tr("With no lead time, its spares never run out.")
    yield from problems_at_rows(arrays, no_lead_time, "lead_time", cause, blocking=False)
    cause = tr("Its depot never runs out until it has both a number of spares and a turnaround.")
    yield from problems_at_rows(arrays, incomplete_depot, "depot_spares", cause, blocking=False)
    cause = tr("Mending at the site needs both its share and its time. What is empty counts as 0.")
    yield from problems_at_rows(
        arrays, incomplete_local_repair, "local_share", cause, blocking=False
    )
    unlimited = (pool_index_by_row(arrays, limited) < 0) & ~arrays.is_reference
    reason = tr("its number of spares is empty, which means unlimited. Type 0 if none is kept.")
    names = [name for name in RESOURCE_FIELDS["stock"] if name != "spares"]
    yield from ignored_input_warnings(arrays, unlimited, names, reason)
    for (kind, name), resource in arrays.structure.resources.items():
        if kind == "stock" and resource.values and "spares" not in resource.values:
            message = tr(
                "The stock “{name}” never runs out: its number of spares is empty, which means "
                "unlimited. Type 0 if none is kept.",
                name=name,
            )
            yield uncoded(message, field="spares", blocking=False, resource=resource.key)


def _proof_test_problems(arrays: StructureArrays, settings: Settings) -> Iterator[Diagnostic]:
    """Yield the problems of proof tests, and of hidden failures that nothing ever finds."""
    tree, tested = arrays.tree, arrays.has_value("test_interval") & ~arrays.is_reference
    names = ["test_offset", "test_time", "test_cost", "test_coverage"]
    yield from ignored_input_warnings(
        arrays, ~tested & ~arrays.is_reference, names, tr("it has no test interval.")
    )
    overlong = tested & (
        arrays.values_or("test_time", 0) >= arrays.values_or("test_interval", np.inf)
    )
    yield from problems_at_rows(
        arrays, overlong, "test_time", tr("Its test lasts as long as its interval, or longer.")
    )
    hidden = arrays.is_part & arrays.has_hidden_failures
    cause = tr("Its test finds nothing, because no failure that it covers is marked as hidden.")
    useless = tested & ~np.isin(np.arange(len(tested)), arrays.tested_by[hidden])
    yield from problems_at_rows(arrays, useless, "hidden", cause, blocking=False)

    on_standby = arrays.is_standby_branch | (
        arrays.has_choice("redundancy", "cold") & arrays.is_group
    )
    on_standby = tree.accumulate_down(np.logical_or, on_standby)
    planned = tree.accumulate_down(
        np.logical_or, arrays.has_value("replace_age") | arrays.is_serviced
    )
    needs_test = hidden & ~on_standby & ~planned
    # The object could stay down for ever, so that its operating hours never reach the horizon.
    blocking = settings.horizon_in == "operating"
    advice = " " + tr("Or count the horizon in calendar hours.") if blocking else ""
    cause = tr(
        "Nothing ever finds its hidden failure. Give it, or an assembly above it, a test interval."
    )
    yield from problems_at_rows(
        arrays, needs_test & (arrays.tested_by < 0), "test_interval", cause + advice, blocking
    )
    partly_covered = (arrays.tested_by >= 0) & (
        arrays.values_or("test_coverage", 1)[arrays.tested_by] < 1
    )
    cause = tr(
        "Nothing ever finds the failures that its tests miss. Replace it by age or in a service."
    )
    yield from problems_at_rows(
        arrays, needs_test & partly_covered, "replace_age", cause + advice, blocking
    )


def _unused_resource_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield a warning for each resource that has values but no user."""
    names_in_use = {
        kind: set(arrays.structure.column(RESOURCE_KINDS[kind].name_field))
        for kind in {kind for kind, _ in arrays.structure.resources}
    }
    for (kind, name), resource in arrays.structure.resources.items():
        if resource.values and name not in names_in_use[kind]:
            message = tr("{kind} “{name}”: no element uses it.", kind=tr(resource.title), name=name)
            yield uncoded(message, blocking=False, resource=resource.key)
