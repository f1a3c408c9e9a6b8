"""Finds the tests, inspections, planned replacements and spares that do no good in the model.

Somebody does such work for a reason that the model lacks. An optimiser sees only its cost, and
would advise giving it up. Each function returns the rows concerned, each with its *reason*, which
is a key of `MISSING_INPUTS`. A *row* is an element's index in the structure.
"""

from collections.abc import Callable

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.system_distributions import critical_rows
from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.core.diagnostics import withheld_options
from ismpn_desktop.model.resource_pools import service_pools, stock_pools
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.weibull import weibull_shape

MISSING_INPUTS = {
    "hidden": withheld_options.NO_HIDDEN_FAILURES,
    "dormancy": withheld_options.NO_DORMANCY,
    "redundancy": withheld_options.COLD_UNITS_NEVER_FAIL,
    "test_coverage": withheld_options.NO_TEST_COVERAGE,
    "inspection_threshold": withheld_options.THRESHOLD_AT_FAILURE,
    "law": withheld_options.NO_WEAR,
    "preventive_time": withheld_options.PLANNED_AS_DEAR_AS_FAILURE,
    "noncritical": withheld_options.NO_CONSEQUENCE,
    "downtime_cost": withheld_options.NO_DOWNTIME_COST,
    "purpose": withheld_options.NO_PURPOSE,
}
"""The explanation of each reason. A reason is the input that is missing or that hides the benefit,
or `purpose` if no input says what an element is for."""

Reasons = dict[int, str]


def wearing_rows(analysis: Analysis) -> Mask:
    """Return the rows that fail more often with age, or that hold something which does."""
    arrays = analysis.arrays
    shape = arrays.values_or("shape", weibull_shape(arrays.values_or("variation", 1)))
    ageless = arrays.has_choice("law", "exponential")
    ageless |= arrays.has_choice("law", "weibull") & (shape <= 1 + 1e-9)
    return _at_or_above(arrays, (arrays.is_part & ~ageless) | _running_down(analysis))


def values_downtime(analysis: Analysis) -> bool:
    """Return whether downtime has a cost, or a requirement limits it."""
    settings = analysis.scenario.settings
    return bool(settings.downtime_cost or settings.least_availability)


def tests_without_benefit(analysis: Analysis) -> Reasons:
    """Return the tested rows whose test finds nothing, or nothing that matters."""
    arrays, tree = analysis.arrays, analysis.arrays.tree
    if not (tested := arrays.has_value("test_interval") & ~arrays.is_reference).any():
        return {}

    def covers_none(parts: Mask) -> Mask:
        return ~np.isin(np.arange(len(tested)), arrays.tested_by[parts])

    # A failure in a standby branch or a cold unit is hidden only if it happens while that waits.
    hidden = arrays.is_part & arrays.has_hidden_failures
    branch = tree.nearest_at_or_above(arrays.is_standby_branch)
    fails_unseen = hidden & ((branch < 0) | (arrays.values_or("dormancy", 0)[branch] > 0))
    is_cold = arrays.is_group & arrays.has_choice("redundancy", "cold")
    findable = fails_unseen & ~tree.accumulate_down(np.logical_or, is_cold)
    return _first_reasons(
        tested,
        hidden=covers_none(hidden),
        dormancy=covers_none(fails_unseen),
        redundancy=covers_none(findable),
        test_coverage=arrays.values_or("test_coverage", 1) == 0,
        noncritical=covers_none(findable & critical_rows(arrays)),
        downtime_cost=not values_downtime(analysis),
    )


def inspections_without_benefit(analysis: Analysis) -> Reasons:
    """Return the inspected rows that are never replaced early, or that gain nothing by it."""
    arrays = analysis.arrays
    if not (inspected := arrays.has_value("inspection_interval") & ~arrays.is_reference).any():
        return {}
    return _first_reasons(
        inspected,
        inspection_threshold=arrays.values_or("inspection_threshold", 1) >= 1,
        **_failure_no_worse_than_planned_work(analysis),
    )


def replacements_without_benefit(analysis: Analysis) -> Reasons:
    """Return the rows that gain nothing by being replaced at an age or in a service."""
    arrays = analysis.arrays
    replaced = (arrays.has_value("replace_age") & ~arrays.is_reference) | arrays.is_serviced
    if not replaced.any():
        return {}
    # A planned replacement also ends any hidden failure, whatever the life distribution.
    renews = wearing_rows(analysis) | _at_or_above(arrays, arrays.has_hidden_failures)
    return _first_reasons(replaced, law=~renews, **_failure_no_worse_than_planned_work(analysis))


def spares_without_benefit(analysis: Analysis) -> Reasons:
    """Return the users of each limited stock whose shortage would never stop the object."""
    if not analysis.arrays.is_noncritical.any():
        return {}
    critical = _at_or_above(analysis.arrays, critical_rows(analysis.arrays))
    idle = (pool for pool in stock_pools(analysis.arrays) if not critical[list(pool.rows)].any())
    return {row: "noncritical" for pool in idle for row in pool.rows}


BY_INPUT: dict[str, Callable[[Analysis], Reasons]] = {
    "test_interval": tests_without_benefit,
    "test_offset": tests_without_benefit,
    "inspection_interval": inspections_without_benefit,
    "inspection_threshold": inspections_without_benefit,
    "replace_age": replacements_without_benefit,
    "service_interval": replacements_without_benefit,
    "spares": spares_without_benefit,
    "depot_spares": spares_without_benefit,
}
"""For each input that says how much is done, the function that finds where it has no benefit."""


def _failure_no_worse_than_planned_work(analysis: Analysis) -> dict[str, Mask]:
    """Return, by reason, the rows whose failure the model makes no worse than planned work."""
    arrays, tree, settings = analysis.arrays, analysis.arrays.tree, analysis.scenario.settings
    planned_cost = arrays.preventive_cost.copy()
    is_stated = arrays.has_value("preventive_time") | arrays.has_value("preventive_cost")
    for service in service_pools(arrays):
        rows = list(service.rows)
        is_stated[rows] |= bool(service.values.keys() & {"service_time", "service_cost"})
        if "service_cost" in service.values:
            planned_cost[rows] = service.values["service_cost"] / arrays.copies[rows].sum()
    # A failure costs more money if its work is dearer, or if it replaces a whole assembly above.
    renewed_by, own_rows = analysis.roles.renewed_by, np.arange(len(planned_cost))
    repair_cost = tree.accumulate_up(np.maximum, arrays.values_or("replace_cost", 0))
    no_dearer = (repair_cost <= planned_cost) & ~((renewed_by >= 0) & (renewed_by < own_rows))
    # It keeps the object down for longer if it waits, or if it goes unnoticed or unrepaired.
    lasts = arrays.has_value("delay") | arrays.has_hidden_failures | _running_down(analysis)
    return {
        "noncritical": no_dearer & ~_at_or_above(arrays, critical_rows(arrays)),
        "downtime_cost": no_dearer & (not values_downtime(analysis) and not settings.least_mtbf),
        "preventive_time": no_dearer & ~is_stated & ~_at_or_above(arrays, lasts),
    }


def _running_down(analysis: Analysis) -> Mask:
    """Return the redundant rows whose reserves are not repaired while the rest runs."""
    arrays = analysis.arrays
    return (arrays.is_group & ~arrays.is_repaired_online) | (
        arrays.is_redundant_assembly & ~analysis.roles.repaired
    )


def _at_or_above(arrays: StructureArrays, rows: Mask) -> Mask:
    return arrays.tree.accumulate_up(np.logical_or, rows)


def _first_reasons(among: Mask, **applies: Mask | bool) -> Reasons:
    """Return the first reason that applies to each row of `among`, for those that have one."""
    reasons: Reasons = {}
    for reason, mask in applies.items():
        for row in np.flatnonzero(among & mask).tolist():
            reasons.setdefault(row, reason)
    return reasons
