"""Puts a finished simulation into the engineer's terms."""

import threading
from collections.abc import Sequence

import numpy as np

from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import (
    crews,
    pool_numbers,
    site_count,
    spare_price,
    stock_cost,
    stocks,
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
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.estimating.estimates import calendar_hours, estimate, production
from ismpn_desktop.simulation.estimating.roll_up import roll_up_gaps
from ismpn_desktop.simulation.kernels.tally import COST, Tally
from ismpn_desktop.simulation.planning.plan import Plan
from ismpn_desktop.version import VERSION

_PARTS_OF_HORIZON = 100
_SAVED_RUNS = 5000


def indicators_of(analysis: Analysis, plan: Plan, tally: Tally) -> Indicators:
    capital = _purchase(analysis.makeup) + stock_cost(analysis.makeup)
    return estimate(tally, plan.settings, plan.extremes, capital)


def checkpoint(plan: Plan, tally: Tally) -> Checkpoint:
    found = estimate(tally, plan.settings, plan.extremes)
    return Checkpoint(tally.runs, found.mtbf, found.mttr, found.cost_per_hour, found.availability)


def make_result(
    analysis: Analysis,
    plan: Plan,
    tally: Tally,
    convergence: Sequence[Checkpoint],
    precise: bool,
    cancel: threading.Event | None,
) -> Result:
    """Complete but for `seconds` and `exact`."""
    m, scenario, settings = analysis.makeup, analysis.scenario, analysis.scenario.settings
    ids, failing = m.outline.ids, np.flatnonzero(analysis.roles.failing)
    failures, cost = tally.bins.reshape(_PARTS_OF_HORIZON, -1, 2).sum(axis=1).T / tally.runs
    hours, replaced_by = tally.runs * calendar_hours(tally, settings), analysis.roles.replaced_by
    has_demand = np.isfinite(m.capacity[0])
    return Result(
        name=scenario.name,
        settings=settings,
        fingerprint=scenario.fingerprint,
        version=VERSION,
        runs=tally.runs,
        failures=int(tally.seen),
        part_failures=int(tally.shares[:, 4].sum()),
        seconds=0.0,
        precise=precise,
        failing=tuple(ids[row] for row in failing),
        failing_count=analysis.failing_count,
        replaced_by={ids[row]: ids[replaced_by[row]] for row in failing if replaced_by[row] >= 0},
        **vars(indicators_of(analysis, plan, tally)),
        production_availability=production(tally, settings, plan.extremes) if has_demand else None,
        purchase_cost=_purchase(m),
        stock_cost=stock_cost(m),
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
        stocks=_stock_use(m, tally, hours),
        crews=_crew_use(analysis, tally, hours),
        failure_flow=tuple((failures * _PARTS_OF_HORIZON / settings.horizon).tolist()),
        cumulative_cost=tuple(np.cumsum(cost).tolist()),
        total_costs=tuple(tally.totals[COST, :_SAVED_RUNS].tolist()),
        convergence=tuple(convergence),
        roll_up_gaps=roll_up_gaps(analysis, cancel),
        combined_exactly=tuple(
            ids[row]
            for row in failing
            if settings.method == "article" and not analysis.lives.closed[row]
        ),
        side_trips=len(tally.foci) > 0,
    )


def _purchase(m: Makeup) -> float:
    return float(m.price[0] * m.units[0] * m.quantity[0])


def _stock_use(m: Makeup, tally: Tally, hours: float) -> tuple[StockUse, ...]:
    return tuple(
        StockUse(
            name=stock.name,
            elements=tuple(m.outline.ids[row] for row in stock.rows),
            spares=int(stock.values["spares"]),
            price=spare_price(m, stock),
            used=taken / tally.runs,
            short_share=min(short / taken, 1.0) if taken else 0.0,
            stock_out_chance=min(short_runs / tally.runs, 1.0),
            backorders=waited / hours,
            sites=site_count(m, stock.rows),
            depot_spares=None
            if (depot := stock.values.get("depot_spares")) is None
            else int(depot),
        )
        for stock, (taken, short, short_runs, waited) in zip(
            stocks(m), tally.stocks.tolist(), strict=True
        )
    )


def _crew_use(analysis: Analysis, tally: Tally, hours: float) -> tuple[CrewUse, ...]:
    m, found = analysis.makeup, []
    pools = crews(m)
    crew_of = np.where(analysis.roles.replaced | m.maintained, pool_numbers(m, pools, True), -1)
    for number, (jobs, waited, waiting, busy) in enumerate(tally.crews.tolist()):
        size = pools[number].values.get("crew_size")
        sites = max(site_count(m, np.flatnonzero(crew_of == number).tolist()), 1)
        found.append(
            CrewUse(
                name=pools[number].name,
                size=int(size) if size else None,
                sites=sites,
                jobs=jobs / tally.runs,
                busy=busy / hours,
                load=busy / hours / size / sites if size else None,
                waited_share=waited / jobs if jobs else 0.0,
                mean_wait=waiting / jobs if jobs else 0.0,
            )
        )
    return tuple(found)
