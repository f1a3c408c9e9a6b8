"""Bounds on what one event could add to a run, whether or not any run has met that event.

The spread between runs says nothing of an event that is too rare to have come up, so confidence
intervals leave room for one more of the worst kind. The bounds here come from the inputs alone. A
*stop* is a period in which the object is down.

A *row* is an element's position in the structure. A *pool* is a stock, a crew or a service, with
the rows that use it. Importance sampling simulates parts of a run again as weighted *biased paths*,
and the *main run* is the ordinary, unweighted one.

The analysis's `roles` say which rows are `replaced` after a failure, and which redundant assemblies
are `repaired` branch by branch while the rest runs. A row `is_maintained` if it is replaced
preventively, and a group `is_repaired_online` if its units are replaced one by one as they fail.
"""

from dataclasses import astuple, dataclass

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Floats, Mask
from ismpn_desktop.model.resource_pools import (
    crew_pools,
    pool_index_by_row,
    service_pools,
    stock_pools,
)
from ismpn_desktop.model.structure_arrays import StructureArrays


@dataclass(frozen=True)
class Extremes:
    """The shortest and longest single stops, in hours, and the highest cost of one replacement."""

    shortest_stop: float
    """The shortest stop that a failure can begin, or 0 if stops can be cut short."""
    longest_stop: float
    """The longest stop that a failure can begin."""
    longest_planned_stop: float
    """The longest stop for a planned replacement."""
    highest_cost: float
    """The highest cost of one replacement, without that of its downtime."""
    longest_unweighted_stop: float
    """The longest stop that importance sampling leaves to the unweighted main run, or −1 if it
    leaves none.
    """

    @classmethod
    def of(cls, analysis: Analysis, rows: Mask | None = None, waits: bool = True) -> "Extremes":
        """Return the extremes of the whole object, or of some rows if any of those is replaced.

        `waits` says whether to count the waits for spares.
        """
        arrays, roles = analysis.arrays, analysis.roles
        rows = arrays.is_active if rows is None or not (rows & roles.replaced).any() else rows
        after_failure, planned = (hours * rows for hours in longest_stops(analysis, rows & waits))
        replaced, maintained = roles.replaced & rows, arrays.is_maintained & rows
        # Any of these can make a stop shorter than the repair that is stated for it.
        shortens = (
            roles.repaired
            | arrays.is_repaired_online
            | arrays.ages_always
            | arrays.is_reference
            | arrays.has_hidden_failures
        )
        shortens |= arrays.is_active & (arrays.replace_variation > 0)
        # A horizon in calendar hours can also cut a stop short, by ending during it.
        in_full = not shortens.any() and analysis.scenario.settings.horizon_in == "operating"
        repair_times = (arrays.values_or("replace_time", 0) + arrays.values_or("delay", 0))[
            replaced
        ]
        units_repaired = np.where(arrays.is_repaired_online, 1, arrays.units)
        repair_cost = arrays.price * units_repaired + arrays.values_or("replace_cost", 0)
        planned_cost = arrays.price * arrays.units + arrays.preventive_cost
        return cls(
            float(repair_times.min()) if in_full and repair_times.size else 0.0,
            float(after_failure.max()),
            float(planned.max()),
            float(
                max(repair_cost[replaced].max(initial=0), planned_cost[maintained].max(initial=0))
            ),
            float(max(after_failure.max(), planned.max())),
        )

    def __or__(self, other: "Extremes") -> "Extremes":
        """Return the extremes of an object that is made of both."""
        _, *greatest = map(max, astuple(self), astuple(other))
        return Extremes(min(self.shortest_stop, other.shortest_stop), *greatest)


def longest_stops(analysis: Analysis, waiting: Mask) -> tuple[Floats, Floats]:
    """Return for each row the longest stop after its failure, and that for its planned replacement.

    Only the rows in `waiting` have their waits for spares counted.
    """
    arrays, roles, horizon = analysis.arrays, analysis.roles, analysis.scenario.settings.horizon
    pools = stock_pools(arrays)
    # The extra last entry is for the rows with no stock, whose pool is −1.
    wait = np.array([*(_longest_wait(pool.values) for pool in pools), 0.0])
    wait = wait[pool_index_by_row(arrays, pools)] * waiting
    variation = np.nan_to_num(arrays.replace_variation)
    # A random time has no greatest value. This one stands for its tail.
    work = (
        arrays.values_or("replace_time", 0) * (1 + variation**2) * (1 + variation) * roles.replaced
    )
    repair = np.maximum(wait, arrays.values_or("delay", 0)) + work
    if crew_pools(arrays):  # The crew may be busy with the longest other job.
        service_times = (pool.values.get("service_time", 0) for pool in service_pools(arrays))
        repair += max([work.max(), *service_times])
    # A hidden failure lasts until its test, or for the whole run if no test is sure to find it.
    # In a waiting branch it stops nothing until starting the branch reveals it.
    tested_by = arrays.tested_by
    always_detected = (tested_by >= 0) & (arrays.values_or("test_coverage", 1)[tested_by] == 1)
    undetected = np.where(always_detected, arrays.values_or("test_interval", 0)[tested_by], horizon)
    standby = arrays.is_standby_branch | arrays.has_choice("redundancy", "cold")
    in_standby = arrays.tree.accumulate_down(np.logical_or, standby)
    # `renewed_by` is the row whose replacement renews each row after a failure, or −1.
    after_failure = np.where(
        arrays.is_active & (roles.renewed_by >= 0), repair[roles.renewed_by], 0
    )
    after_failure += undetected * (arrays.is_part & arrays.has_hidden_failures & ~in_standby)
    # Only a row whose life is drawn can fail, or a standby branch that fails to start.
    after_failure *= roles.sampled | (arrays.is_standby_branch & (roles.replaced_unit >= 0))
    # A service is in every run, and nothing is stopped while planned work waits for a spare.
    planned = np.nan_to_num(arrays.preventive_time) * ~arrays.is_serviced
    return after_failure, planned * arrays.is_maintained


def sudden_shortages(arrays: StructureArrays) -> Mask:
    """Return the rows that can run short of spares with no warning for importance sampling.

    Their stock holds no spares, or they take several at once, or they do so in planned work. The
    stock then has no period of running low for a biased path to start from.
    """
    pools = stock_pools(arrays)
    # The extra last entry is for the rows with no stock, whose pool is −1.
    holds_none = np.array([*(pool.values["spares"] == 0 for pool in pools), False])
    several_at_once = (arrays.units > 1) & (arrays.is_maintained | ~arrays.is_repaired_online)
    planned = arrays.is_serviced | arrays.has_value("inspection_interval")
    return holds_none[pool_index_by_row(arrays, pools)] | several_at_once | planned


def _longest_wait(stock: dict[str, float]) -> float:
    """Return the most hours for which a spare can be on order, given a stock's inputs."""
    at_the_depot = stock.get("depot_time", 0) if "depot_spares" in stock else 0
    return max(stock.get("lead_time", 0) + at_the_depot, stock.get("local_time", 0))
