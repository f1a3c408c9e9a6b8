"""The kernel for maintenance, spares and on-line repair, which takes events in order.

Clocks run in operating hours. Spares and on-line repairs run in calendar hours, which are
the operating hours plus the downtime so far.
"""

from typing import Any

from ismpn_desktop.simulation.kernels.draws import run_key, scrambled
from ismpn_desktop.simulation.kernels.jit import inlined, is_set, kernel
from ismpn_desktop.simulation.kernels.nested import record
from ismpn_desktop.simulation.kernels.queue import clear, earliest, set_time, time_of
from ismpn_desktop.simulation.kernels.records import (
    AGES,
    FAILS,
    INSPECTS,
    REPLACES_WORN,
    SERVICES,
    UNIT_FAILS,
)
from ismpn_desktop.simulation.kernels.tally import (
    BINS,
    COST,
    DISCOUNTED_COST,
    DOWNTIME,
    FAILURE,
    FAILURES,
    INSPECTION,
    PREVENTIVE,
    REPAIR_DOWNTIME,
    WAITING,
)
from ismpn_desktop.simulation.kernels.upkeep import (
    draw_ahead,
    fail_unit,
    finish_repair,
    renew,
    withdraw,
    worn,
)


@inlined
def _start_run(w: Any, key: Any) -> None:
    clear(w.queue)
    clear(w.repairs)
    for stock in w.stocks:
        stock.next, stock.ran_out = 0, False
    for place in range(len(w.shelves)):
        w.shelves[place] = 0.0
    for i in range(len(w.clocks)):
        clock = w.clocks[i]
        clock.stream = scrambled(key ^ clock.key)
        clock.wear_stream = scrambled(~clock.stream)
        clock.ticks = 1
        if clock.kind in (FAILS, UNIT_FAILS):
            draw_ahead(w, clock)
        if clock.interval:
            set_time(w.queue, i, clock.interval)
    renew(w, 0, len(w.clocks), 0.0)


@inlined
def _service(w: Any, service: Any, now: float, today: float, downtime_cost: float) -> float:
    """Replace a service's elements, which share its stop equally. Returns the wait."""
    wait = 0.0
    for j in range(service.first_job, service.end_job):
        item = w.items[w.jobs[j].item]
        wait = max(wait, withdraw(w, item, item.units, today))
        renew(w, w.jobs[j].first, w.jobs[j].first + item.size, now)
    share = 1 / (service.end_job - service.first_job)
    for j in range(service.first_job, service.end_job):
        item = w.items[w.jobs[j].item]
        item.downtime += (service.time + wait) * share
        item.spent += item.price + (service.work + (service.time + wait) * downtime_cost) * share
    return wait


@kernel
def run_events(
    w: Any,
    horizon: float,
    downtime_cost: float,
    seed: int,
    first_run: int,
    totals: Any,
    bins: Any,
    causes: Any,
    log: Any,
    stop: Any,
) -> int:
    """Returns how many events it logged. A full log ends the run."""
    per_hour = BINS / horizon
    logged = 0
    for run in range(totals.shape[1]):
        _start_run(w, run_key(seed, first_run + run))
        now = failures = repair_downtime = downtime = cost = discounted = 0.0
        worn_one = -1
        while True:
            if is_set(stop):
                return logged
            if worn_one >= 0:
                i, kind, worn_one = worn_one, REPLACES_WORN, -1
            else:
                i, group = earliest(w.queue), earliest(w.repairs)
                repaired_at = time_of(w.repairs, group) - downtime
                now = max(now, min(time_of(w.queue, i), repaired_at))
                if now >= horizon:
                    break
                if now >= repaired_at:
                    finish_repair(w, group, now)
                    continue
                kind = w.clocks[i].kind
            clock, today = w.clocks[i], now + downtime
            failed, wait = kind == FAILS, 0.0
            if kind in (FAILS, AGES, REPLACES_WORN):
                item = w.items[w.items[clock.item].replaced if failed else clock.item]
                cause = FAILURE if failed else PREVENTIVE
                time = item.time if failed else item.preventive_time
                money = item.price + (item.work if failed else item.preventive_work)
                wait = withdraw(w, item, item.units, today)
                renew(w, clock.first, clock.first + item.size, now)
            elif kind == UNIT_FAILS:
                item = w.items[clock.item]
                cause, money = FAILURE, item.price / item.units + item.work
                failed, time, wait = fail_unit(w, i, now, today)
            else:
                clock.ticks += 1
                set_time(w.queue, i, clock.ticks * clock.interval)
                if kind == INSPECTS:
                    item = w.items[clock.item]
                    cause, time, money = INSPECTION, item.inspection_time, item.inspection_cost
                    if worn(w, clock.first, clock.first + item.size, now, item.threshold):
                        worn_one = i
                else:
                    service = w.services[clock.group]
                    cause, time, money = PREVENTIVE, service.time, service.price + service.work
                    wait = _service(w, service, now, today, downtime_cost)

            money += time * downtime_cost
            causes[cause, 0] += failed or cause != FAILURE
            causes[cause, 1] += time
            causes[cause, 2] += money
            if wait:
                causes[WAITING, 0] += 1
                causes[WAITING, 1] += wait
                causes[WAITING, 2] += wait * downtime_cost
                money += wait * downtime_cost
            if kind != SERVICES:
                item = w.items[clock.item]
                item.failures += failed
                item.downtime += time + wait
                item.spent += money
            failures += failed
            repair_downtime += (time + wait) * failed
            downtime += time + wait
            cost += money
            discounted += money * record(bins, now * per_hour, 1.0 * failed, money)
            if len(log):
                entry = log[logged]
                entry.time, entry.kind, entry.clock, entry.failed = now, kind, i, failed
                entry.downtime, entry.wait, entry.cost = time, wait, money
                logged += 1
                if logged == len(log):
                    return logged
        totals[FAILURES, run] = failures
        totals[REPAIR_DOWNTIME, run] = repair_downtime
        totals[DOWNTIME, run] = downtime
        totals[COST, run] = cost
        totals[DISCOUNTED_COST, run] = discounted
    return logged
