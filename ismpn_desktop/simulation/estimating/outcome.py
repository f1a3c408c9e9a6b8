"""Puts a finished simulation into the engineer's terms."""

import threading
from collections.abc import Sequence

import numpy as np

from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.pools import stocks
from ismpn_desktop.model.results import (
    CAUSES,
    CauseShare,
    Checkpoint,
    ElementShare,
    Estimate,
    Result,
    RollUpGap,
    StockUse,
)
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.reliability.curves import tabulate
from ismpn_desktop.reliability.lives import Lives
from ismpn_desktop.simulation.estimating.estimates import Extremes, mean_of
from ismpn_desktop.simulation.kernels.tally import COST, DISCOUNTED_COST, Tally
from ismpn_desktop.version import VERSION

_PARTS_OF_HORIZON = 100
_SAVED_RUNS = 5000
_NOTABLE_GAP = 0.05


def make_result(
    analysis: Analysis,
    rows: Rows,
    tally: Tally,
    convergence: Sequence[Checkpoint],
    precise: bool,
    cancel: threading.Event | None,
) -> Result:
    """Complete but for `seconds`."""
    m, scenario, last = analysis.makeup, analysis.scenario, convergence[-1]
    ids, failing = m.outline.ids, np.flatnonzero(analysis.roles.failing)
    used = _stock_use(analysis, tally)
    purchase = float(m.price[0] * m.units[0] * m.quantity[0])
    stock_cost = float(sum(stock.spares * stock.price for stock in used))
    failures, cost = tally.bins.reshape(_PARTS_OF_HORIZON, -1, 2).sum(axis=1).T / tally.runs
    life_cycle_cost = mean_of(tally, DISCOUNTED_COST, shift=purchase + stock_cost)
    article = scenario.settings.method == "article"
    return Result(
        name=scenario.name,
        settings=scenario.settings,
        fingerprint=scenario.fingerprint,
        version=VERSION,
        runs=tally.runs,
        failures=int(tally.bins[:, 0].sum()),
        part_failures=int(tally.bins[:, 0].sum()),
        seconds=0.0,
        precise=precise,
        failing=tuple(ids[row] for row in failing),
        failing_count=analysis.failing_count,
        replaced_by={ids[row]: ids[analysis.roles.replaced_by[row]] for row in failing},
        mtbf=last.mtbf,
        mttr=last.mttr,
        cost_per_hour=last.cost_per_hour,
        availability=last.availability,
        unavailability=Estimate(
            *(
                x if x is None else 1 - x
                for x in (last.availability.value, last.availability.high, last.availability.low)
            )
        ),  # type: ignore[arg-type]
        life_cycle_cost=Extremes.of(analysis).widened_cost(life_cycle_cost, tally.runs),
        purchase_cost=purchase,
        stock_cost=stock_cost,
        causes={
            cause: CauseShare(*share)
            for cause, share in zip(CAUSES, (tally.causes / tally.runs).tolist(), strict=True)
        },
        elements=tuple(
            ElementShare(ids[row], *share, share[0])
            for row, share in zip(rows, (tally.shares / tally.runs).tolist(), strict=True)
        ),
        stocks=used,
        failure_flow=tuple((failures * _PARTS_OF_HORIZON / scenario.settings.horizon).tolist()),
        cumulative_cost=tuple(np.cumsum(cost).tolist()),
        total_costs=tuple(tally.totals[COST, :_SAVED_RUNS].tolist()),
        convergence=tuple(convergence),
        roll_up_gaps=_roll_up_gaps(analysis, cancel) if article else (),
        combined_exactly=tuple(
            ids[row] for row in failing if article and not analysis.lives.closed[row]
        ),
    )


def _stock_use(analysis: Analysis, tally: Tally) -> tuple[StockUse, ...]:
    m = analysis.makeup
    return tuple(
        StockUse(
            name=stock.name,
            elements=tuple(m.outline.ids[row] for row in stock.rows),
            spares=int(stock.values["spares"]),
            price=float(m.price[list(stock.rows)].max()),
            used=taken / tally.runs,
            short_share=short / taken if taken else 0.0,
            stock_out_chance=short_runs / tally.runs,
        )
        for stock, (taken, short, short_runs) in zip(stocks(m), tally.stocks.tolist(), strict=True)
    )


def _roll_up_gaps(analysis: Analysis, cancel: threading.Event | None) -> tuple[RollUpGap, ...]:
    m, rolled = analysis.makeup, analysis.lives
    exact = Lives(m, "exact")
    approximate = m.outline.gather(np.logical_or, rolled.closed & ~exact.closed)
    suspect = analysis.roles.failing & approximate
    whole = np.flatnonzero(suspect & ~m.online).tolist()
    # An on-line group is simulated unit by unit, so only a roll-up inside a unit can mislead.
    online = np.flatnonzero(suspect & m.online & ~m.simple).tolist()

    def means(lives: Lives) -> list[float]:
        units = tabulate([lives.unit_law(row) for row in online], cancel)
        return [mean for mean, _ in (*lives.moments(whole, cancel), *(u.moments() for u in units))]

    gaps = [
        RollUpGap(m.outline.ids[row], ours, true)
        for row, ours, true in zip(whole + online, means(rolled), means(exact), strict=True)
        if abs(ours / true - 1) > _NOTABLE_GAP
    ]
    return tuple(sorted(gaps, key=lambda gap: -abs(gap.rolled_up / gap.exact - 1)))
