"""Validation of repair, preventive maintenance, proof tests, crews, prices and spares.

The life without repair does not depend on these inputs. A group is an element that stands for
several identical redundant units, and a reference is a row that stands for another element.

A row is an element's position in the tree. A resource is a stock, service, crew or common cause,
and a pool is a resource with the rows that use it. A pool's problems are reported at its first row.
A `cause` is the diagnostic to report at each row of a mask, and a `reason` says why an input is
ignored there.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.core.diagnostics import maintenance_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    Formatted,
)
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
from ismpn_desktop.model.validation.row_problems import (
    error_if,
    ignored_input_warnings,
    problems_at_rows,
)


def maintenance_problems(arrays: StructureArrays, settings: Settings) -> Iterator[Diagnostic]:
    """Yield the problems of maintenance, repair, prices, stocks, tests and unused resources."""
    yield from _preventive_problems(arrays)
    yield from _repair_problems(arrays)
    yield from _price_problems(arrays)
    yield from _stock_problems(arrays)
    yield from _proof_test_problems(arrays, settings)
    yield from _unused_resource_problems(arrays)


def fixed_probability_problems(arrays: StructureArrays) -> list[Diagnostic]:
    """Return a problem at the first part that has a fixed probability of failure, if there is one.

    Such a part cannot be simulated, so the problems of maintenance do not matter beside it.
    """
    fixed = arrays.is_part & arrays.has_choice("law", "probability")
    cause = maintenance_checks.FIXED_PROBABILITY_IN_SIMULATION()
    return list(problems_at_rows(arrays, fixed & (np.cumsum(fixed) == 1), "law", cause))


def _preventive_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the problems of on-line repair, and of replacement by age, service or condition."""
    inspected = arrays.has_value("inspection_interval")
    cause = maintenance_checks.ONLINE_REPAIR_WITHOUT_TIME()
    yield from problems_at_rows(
        arrays, arrays.is_repaired_online & ~arrays.has_value("replace_time"), "replace_time", cause
    )
    cause = maintenance_checks.ONLINE_REPAIR_WITHOUT_GROUP()
    no_effect = arrays.is_active & arrays.has_flag("online_repair") & ~arrays.is_group
    yield from problems_at_rows(arrays, no_effect, "online_repair", cause)
    cause = maintenance_checks.MAINTENANCE_INSIDE_GROUP()
    for field, mask in {
        "online_repair": arrays.is_repaired_online,
        "replace_age": arrays.has_value("replace_age"),
        "service_interval": arrays.is_serviced,
        "inspection_interval": inspected,
    }.items():
        yield from problems_at_rows(arrays, mask & arrays.in_group, field, cause)
    cause = maintenance_checks.INSPECTION_WITHOUT_THRESHOLD()
    yield from problems_at_rows(
        arrays, inspected & ~arrays.has_value("inspection_threshold"), "inspection_threshold", cause
    )
    cause = maintenance_checks.THRESHOLD_WITHOUT_INSPECTION()
    no_effect = arrays.has_value("inspection_threshold") & ~inspected
    yield from problems_at_rows(arrays, no_effect, "inspection_interval", cause)
    cause = maintenance_checks.INSPECTION_SEES_NO_WEAR()
    # An inspection measures the wear only of DN parts that are outside groups.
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
        # A service with no duration of its own lasts for the sum of its elements' preventive times.
        needs_duration[list(service.rows)] |= "service_time" not in service.values
        unscheduled[service.rows[0]] = "service_interval" not in service.values
    cause = maintenance_checks.SERVICE_WITHOUT_INTERVAL()
    yield from problems_at_rows(arrays, unscheduled, "service_interval", cause)
    # `preventive_time` falls back on the replacement time, and is NaN if neither is given.
    cause = maintenance_checks.PREVENTIVE_REPLACEMENT_WITHOUT_TIME()
    yield from problems_at_rows(
        arrays, needs_duration & np.isnan(arrays.preventive_time), "preventive_time", cause
    )


def _repair_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield errors for incomplete repair inputs, and warnings for those that have no effect."""
    # `replace_variation` is NaN only for a lognormal time that has no valid variation.
    cause = maintenance_checks.LOGNORMAL_TIME_WITHOUT_VARIATION()
    yield from problems_at_rows(
        arrays, arrays.is_active & np.isnan(arrays.replace_variation), "replace_variation", cause
    )
    not_lognormal = arrays.has_choice("replace_law", "fixed") | arrays.has_choice(
        "replace_law", "exponential"
    )
    reason = maintenance_checks.TIME_IS_NOT_LOGNORMAL()
    yield from ignored_input_warnings(arrays, not_lognormal, ["replace_variation"], reason)
    reason = maintenance_checks.IS_INSIDE_A_GROUP()
    yield from ignored_input_warnings(
        arrays, arrays.in_group & ~arrays.is_repaired_online, ["replace_time"], reason
    )
    reason = maintenance_checks.HAS_NO_REPLACEMENT_TIME()
    names = ["delay", "replace_law", "replace_variation", "restoration"]
    yield from ignored_input_warnings(
        arrays,
        (~arrays.has_value("replace_time") | arrays.in_group) & ~arrays.is_reference,
        names,
        reason,
    )
    crewless = ~arrays.has_value("crew") & ~arrays.has_value("crew_size") & ~arrays.is_reference
    yield from ignored_input_warnings(
        arrays, crewless, ["crew_cost"], maintenance_checks.HAS_NO_CREW()
    )
    unlimited_crew = np.zeros_like(arrays.is_active)
    for crew in crew_pools(arrays):
        yield from crew.conflicts
        unlimited_crew[crew.rows[0]] = "crew_size" not in crew.values
    cause = maintenance_checks.CREW_WITHOUT_SIZE()
    yield from problems_at_rows(arrays, unlimited_crew, "crew_size", cause)


def _price_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield a warning for each assembly that is priced below half the sum of its children.

    A price typed one row too high would make a variant look cheap.
    """
    rows = np.flatnonzero(arrays.is_active & (arrays.tree.parent >= 0))
    with np.errstate(over="ignore", invalid="ignore"):
        # `price` is that of one unit: as typed, or else the sum of its children.
        row_totals = (arrays.price * arrays.quantity * arrays.units)[rows]
    children_total = np.bincount(arrays.tree.parent[rows], row_totals, len(arrays.price))

    def too_cheap(row: int) -> Diagnostic:
        price, total = float(arrays.price[row]), float(children_total[row])
        return maintenance_checks.PRICE_BELOW_SUM_OF_PARTS(
            price=Formatted(price, money_text(price)),
            sum=Formatted(total, money_text(total)),
        )

    yield from problems_at_rows(
        arrays, arrays.has_value("cost") & (arrays.price < children_total / 2), "cost", too_cheap
    )


def _stock_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield the conflicts within stocks, and warnings about inputs that are missing or unused."""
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
    cause = maintenance_checks.STOCK_WITHOUT_LEAD_TIME()
    yield from problems_at_rows(arrays, no_lead_time, "lead_time", cause)
    cause = maintenance_checks.INCOMPLETE_DEPOT()
    yield from problems_at_rows(arrays, incomplete_depot, "depot_spares", cause)
    cause = maintenance_checks.INCOMPLETE_SITE_REPAIR()
    yield from problems_at_rows(arrays, incomplete_local_repair, "local_share", cause)
    # The index is −1 for a row that draws on none of the limited stocks.
    unlimited = (pool_index_by_row(arrays, limited) < 0) & ~arrays.is_reference
    reason = maintenance_checks.HAS_UNLIMITED_SPARES()
    names = [name for name in RESOURCE_FIELDS["stock"] if name != "spares"]
    yield from ignored_input_warnings(arrays, unlimited, names, reason)
    for (kind, name), resource in arrays.structure.resources.items():
        if kind == "stock" and resource.values and "spares" not in resource.values:
            problem = maintenance_checks.STOCK_WITHOUT_SPARES_COUNT(
                name=name,
            )
            yield problem.at(field="spares", resource=resource.key)


def _proof_test_problems(arrays: StructureArrays, settings: Settings) -> Iterator[Diagnostic]:
    """Yield the problems of proof tests, and of hidden failures that nothing ever finds."""
    tree, tested = arrays.tree, arrays.has_value("test_interval") & ~arrays.is_reference
    names = ["test_offset", "test_time", "test_cost", "test_coverage"]
    yield from ignored_input_warnings(
        arrays, ~tested & ~arrays.is_reference, names, maintenance_checks.HAS_NO_TEST_INTERVAL()
    )
    overlong = tested & (
        arrays.values_or("test_time", 0) >= arrays.values_or("test_interval", np.inf)
    )
    yield from problems_at_rows(
        arrays, overlong, "test_time", maintenance_checks.TEST_AS_LONG_AS_INTERVAL()
    )
    hidden = arrays.is_part & arrays.has_hidden_failures
    cause = maintenance_checks.TEST_FINDS_NOTHING()
    # `tested_by` is the nearest row at or above each row that has a proof test, or −1.
    useless = tested & ~np.isin(np.arange(len(tested)), arrays.tested_by[hidden])
    yield from problems_at_rows(arrays, useless, "hidden", cause)

    # A hidden failure also comes to light when a standby unit is called on, or ends with a planned
    # replacement. Only the other hidden parts depend on a test.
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

    def never_found(problem: Diagnostic) -> Diagnostic:
        """Return the problem as a warning or, if it blocks the run, with a remedy added."""
        if not blocking:
            return error_if(False, problem)
        return problem.with_message(f"{problem} {tr('Or count the horizon in calendar hours.')}")

    cause = maintenance_checks.HIDDEN_FAILURE_NEVER_FOUND()
    yield from problems_at_rows(
        arrays, needs_test & (arrays.tested_by < 0), "test_interval", never_found(cause)
    )
    partly_covered = (arrays.tested_by >= 0) & (
        arrays.values_or("test_coverage", 1)[arrays.tested_by] < 1
    )
    cause = maintenance_checks.MISSED_FAILURES_NEVER_FOUND()
    yield from problems_at_rows(
        arrays, needs_test & partly_covered, "replace_age", never_found(cause)
    )


def _unused_resource_problems(arrays: StructureArrays) -> Iterator[Diagnostic]:
    """Yield a warning for each resource that has values although no element names it.

    An element that is switched off still counts as naming it.
    """
    names_in_use = {
        kind: set(arrays.structure.column(RESOURCE_KINDS[kind].name_field))
        for kind in {kind for kind, _ in arrays.structure.resources}
    }
    for (kind, name), resource in arrays.structure.resources.items():
        if resource.values and name not in names_in_use[kind]:
            problem = maintenance_checks.UNUSED_RESOURCE(
                kind=Formatted(kind, tr(resource.title)), name=name
            )
            yield problem.at(resource=resource.key)
