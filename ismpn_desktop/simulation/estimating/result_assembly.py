"""Assemble the `Result` of a finished simulation.

A tally holds sums over all the runs, in arrays numbered as in the simulation's plan. This module
turns them into figures for one run, under the names of the elements, stocks and crews.

The *plan* is the scenario as a simulation kernel reads it. A *row* is an element's position in the
structure, and row 0 is the whole object. A *pool* is a stock or a crew with the rows that use it.

The *failing* rows are those whose failures are simulated, and `replaced_by` gives the row that each
has replaced, or −1. The *roll-up* is the `article` method's approximation of several parts by one
DN (inverse Gaussian) distribution.
"""

import threading
from collections.abc import Sequence

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.fixed_costs import fixed_costs
from ismpn_desktop.model.resource_pools import (
    crew_pools,
    pool_index_by_row,
    site_count,
    spare_price,
    stock_pools,
)
from ismpn_desktop.model.results import (
    CAUSES,
    CauseShare,
    Checkpoint,
    CrewUse,
    ElementShare,
    Indicators,
    Result,
    StockUse,
)
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.simulation.estimating.estimates import (
    calendar_hours_per_run,
    estimate,
    production_availability,
)
from ismpn_desktop.simulation.estimating.roll_up_error import roll_up_gaps
from ismpn_desktop.simulation.kernels.tally import COST, Tally
from ismpn_desktop.simulation.planning.plan import Plan
from ismpn_desktop.version import VERSION

_TIME_BINS = 100
"""The number of equal parts of the horizon in the curves of failure intensity and cost."""
_SAVED_RUNS = 5000
"""The most runs whose individual total costs are saved in a result."""


def indicators_of(analysis: Analysis, plan: Plan, tally: Tally) -> Indicators:
    """Return the indicators, with the fixed costs added to the life-cycle cost."""
    capital = fixed_costs(analysis.scenario, analysis.arrays).total
    return estimate(tally, plan.settings, plan.extremes, capital)


def checkpoint(plan: Plan, tally: Tally) -> Checkpoint:
    """Return the main indicators after the runs so far, as one point of the convergence history."""
    indicators = estimate(tally, plan.settings, plan.extremes)
    return Checkpoint(
        tally.runs,
        indicators.mtbf,
        indicators.mttr,
        indicators.cost_per_hour,
        indicators.availability,
    )


def make_result(
    analysis: Analysis,
    plan: Plan,
    tally: Tally,
    convergence: Sequence[Checkpoint],
    precise: bool,
    cancel: threading.Event | None,
) -> Result:
    """Build a simulation's result, leaving `seconds` and `exact` for the caller to fill in.

    `precise` says whether the requested precision was reached.
    """
    arrays, scenario, settings = analysis.arrays, analysis.scenario, analysis.scenario.settings
    ids, failing = arrays.tree.ids, np.flatnonzero(analysis.roles.failing)
    # Merge the kernel's finer time bins. Each holds the failures and the cost.
    failures, cost = tally.bins.reshape(_TIME_BINS, -1, 2).sum(axis=1).T / tally.runs
    total_hours = tally.runs * calendar_hours_per_run(tally, settings)
    replaced_by = analysis.roles.replaced_by
    # The capacity of the whole object is its demand, and is infinite if none is given.
    has_demand = np.isfinite(arrays.capacity[0])
    fixed = fixed_costs(scenario, arrays)
    return Result(
        name=scenario.name,
        settings=settings,
        fingerprint=scenario.fingerprint,
        version=VERSION,
        runs=tally.runs,
        failures=int(tally.simulated_failures),
        # Column 4 holds each row's own failures, whether or not they stopped the object.
        part_failures=int(tally.shares[:, 4].sum()),
        seconds=0.0,
        precise=precise,
        failing=tuple(ids[row] for row in failing),
        failing_count=analysis.failing_count,
        replaced_by={ids[row]: ids[replaced_by[row]] for row in failing if replaced_by[row] >= 0},
        **vars(indicators_of(analysis, plan, tally)),
        production_availability=production_availability(tally, settings, plan.extremes)
        if has_demand
        else None,
        purchase_cost=fixed.purchase,
        added_units_cost=fixed.added_units,
        redesign_cost=fixed.redesigns,
        stock_cost=fixed.spares,
        wages=fixed.wages,
        causes={
            cause: CauseShare(*share)
            for cause, share in zip(CAUSES, (tally.causes / tally.runs).tolist(), strict=True)
        },
        elements=tuple(
            map(
                ElementShare,
                (ids[row] for row in plan.rows),
                *(tally.shares.T / tally.runs).tolist(),
            )
        ),
        stocks=_stock_use(arrays, tally, total_hours),
        crews=_crew_use(analysis, tally, total_hours),
        failure_flow=tuple((failures * _TIME_BINS / settings.horizon).tolist()),
        cumulative_cost=tuple(np.cumsum(cost).tolist()),
        total_costs=tuple(tally.totals[COST, :_SAVED_RUNS].tolist()),
        convergence=tuple(convergence),
        # The elements whose mean life the roll-up gets notably wrong.
        roll_up_gaps=roll_up_gaps(analysis, cancel),
        # The elements that the roll-up could not reduce to one parametric distribution.
        combined_exactly=tuple(
            ids[row]
            for row in failing
            if settings.method == "article" and not analysis.distributions.closed_form[row]
        ),
        # This says whether importance sampling was used.
        side_trips=len(tally.biasing_groups) > 0,
    )


def _stock_use(arrays: StructureArrays, tally: Tally, total_hours: float) -> tuple[StockUse, ...]:
    """Return how each stock of spares was used. `total_hours` is the calendar time of all runs."""
    return tuple(
        StockUse(
            name=stock.name,
            elements=tuple(arrays.tree.ids[row] for row in stock.rows),
            spares=int(stock.values["spares"]),
            price=spare_price(arrays, stock),
            used=taken / tally.runs,
            # Under importance sampling shortages are weighted, so these two could exceed 1.
            short_share=min(short / taken, 1.0) if taken else 0.0,
            stock_out_chance=min(short_runs / tally.runs, 1.0),
            backorders=waited / total_hours,
            sites=site_count(arrays, stock.rows),
            depot_spares=None
            if (depot := stock.values.get("depot_spares")) is None
            else int(depot),
        )
        for stock, (taken, short, short_runs, waited) in zip(
            stock_pools(arrays), tally.stocks.tolist(), strict=True
        )
    )


def _crew_use(analysis: Analysis, tally: Tally, total_hours: float) -> tuple[CrewUse, ...]:
    """Return how each repair crew was used. `total_hours` is the calendar time of all runs."""
    arrays, uses = analysis.arrays, []
    pools = crew_pools(arrays)
    # The number of each row's crew, which may be inherited, or −1 if it has no crew or no jobs.
    crew_of = np.where(
        analysis.roles.replaced | arrays.is_maintained, pool_index_by_row(arrays, pools, True), -1
    )
    for number, (jobs, jobs_delayed, hours_waited, busy) in enumerate(tally.crews.tolist()):
        size = pools[number].values.get("crew_size")
        sites = max(site_count(arrays, np.flatnonzero(crew_of == number).tolist()), 1)
        uses.append(
            CrewUse(
                name=pools[number].name,
                size=int(size) if size else None,
                sites=sites,
                jobs=jobs / tally.runs,
                busy=busy / total_hours,
                load=busy / total_hours / size / sites if size else None,
                waited_share=jobs_delayed / jobs if jobs else 0.0,
                mean_wait=hours_waited / jobs if jobs else 0.0,
            )
        )
    return tuple(uses)
