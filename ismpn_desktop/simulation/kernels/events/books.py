"""Adds up stops, lost output and money, and keeps the log of a run that is to be shown."""

from ismpn_desktop.simulation.kernels.events.logic import works
from ismpn_desktop.simulation.kernels.events.records import NEVER, STOPS, World
from ismpn_desktop.simulation.kernels.jit import inlined, step
from ismpn_desktop.simulation.kernels.tally import (
    BINS,
    COST,
    DISCOUNTED_COST,
    DOWNTIME,
    FAILURE,
    FAILURES,
    LOST,
    REPAIR_DOWNTIME,
    WAITING,
)


@inlined
def blame(w: World, n: int, cause: int) -> None:
    """For whatever this event does to the object. A failure in it outweighs planned work."""
    if w.run.cause != FAILURE:
        w.run.blamed, w.run.cause = w.nodes[n].item, cause


@inlined
def credit(w: World) -> float:
    """What this event's stop or shortage counts for: in a spell, it is left to a side trip."""
    run = w.run
    in_spell = run.focus >= 0 and w.foci[run.focus].in_spell
    if run.side < 0:
        return 0.0 if in_spell else 1.0
    return run.weight if in_spell and run.focus == run.side else 0.0


@inlined
def add_trouble(w: World, n: int, count: int) -> None:
    """A failure or a job begins at a node, or with −1 ends."""
    f = w.nodes[n].focus
    if f >= 0:
        w.foci[f].trouble += count
        if count > 0 and w.run.side < 0 and not w.foci[f].touched:
            w.foci[f].touched, w.touched[w.run.touched] = 1, f
            w.run.touched += 1


@inlined
def _bin(w: World, time: float) -> int:
    run = w.run
    if not run.calendar:
        time = (run.down_since if run.down else time) - run.downtime
    return 3 * min(max(int(time * run.bins_an_hour), 0), BINS - 1)


@inlined
def pay(w: World, item: int, cause: int, money: float, time: float) -> None:
    if money:
        at = _bin(w, time)
        w.bins[at + 1] += money
        w.totals[COST] += money
        w.totals[DISCOUNTED_COST] += money * w.bins[at + 2]
        w.shares[item].cost += money
        w.causes[cause].cost += money


@inlined
def tally(w: World) -> None:
    """After each event."""
    run = w.run
    if works(w, 0, run.real) == (run.down != 0):
        if run.down:
            end_stop(w)
        else:
            _begin_stop(w)
    shortfall = 1 - w.flows[0].output / run.demand if run.demand else 0.0
    if shortfall != run.shortfall:
        charge_shortfall(w)
        if shortfall > run.shortfall:
            run.short_item, run.short_cause = run.blamed, max(run.cause, FAILURE)
        run.shortfall = shortfall


@step
def _begin_stop(w: World) -> None:
    run, weight = w.run, credit(w)
    run.down, run.down_since, run.stop_credit = 1, run.now, weight
    run.stop_item, run.stop_cause = run.blamed, max(run.cause, FAILURE)
    if not run.calendar:
        run.ends_at = NEVER
    if run.stop_cause == FAILURE and weight:
        w.notes.seen += 1
        w.totals[FAILURES] += weight
        w.bins[_bin(w, run.now)] += weight
        w.shares[run.blamed].failures += weight
        w.causes[FAILURE].count += weight
    if run.logs:
        note(w, STOPS, -1, run.stop_cause, 0.0, 0.0, 0.0)


@step
def end_stop(w: World) -> None:
    """A stop belongs whole to what began it, but for the wait for the spare that ends it."""
    run, weight = w.run, w.run.stop_credit
    hours = run.now - run.down_since
    wait = max(min(run.spare_at, run.now) - max(run.ordered_at, run.down_since), 0.0)
    if weight:
        w.totals[DOWNTIME] += weight * hours
        w.totals[REPAIR_DOWNTIME] += weight * hours * (run.stop_cause == FAILURE)
        w.shares[run.stop_item].downtime += weight * hours
        w.causes[run.stop_cause].downtime += weight * (hours - wait)
        w.causes[WAITING].count += weight * (wait > 0)
        w.causes[WAITING].downtime += weight * wait
        if not run.demand:
            rate, middle = weight * run.downtime_cost, run.now - hours / 2
            w.totals[LOST] += weight * hours
            pay(w, run.stop_item, run.stop_cause, rate * (hours - wait), middle)
            pay(w, run.stop_item, WAITING, rate * wait, middle)
        if run.side >= 0:
            w.notes.heaviest = max(w.notes.heaviest, weight)
            w.notes.weightiest_hours = max(w.notes.weightiest_hours, weight * hours)
    run.down, run.stop_credit = 0, 0.0
    run.downtime += hours
    if not run.calendar:
        run.ends_at = run.horizon + run.downtime


@step
def charge_shortfall(w: World) -> None:
    """For the output lost since it last changed. A long spell is spread over its bins."""
    run = w.run
    hours = run.now - run.short_since
    lost = run.plain * run.shortfall * hours
    if lost:
        w.totals[LOST] += lost
        parts = 1 + min(int(hours * run.bins_an_hour), BINS)
        for part in range(parts):
            time = run.short_since + hours * (part + 0.5) / parts
            pay(w, run.short_item, run.short_cause, lost * run.downtime_cost / parts, time)
    run.short_since = run.now


@step
def note(w: World, kind: int, n: int, other: int, hours: float, wait: float, cost: float) -> None:
    if w.notes.logged < w.notes.room:
        entry = w.log[w.notes.logged]
        entry.time, entry.kind, entry.node, entry.other = w.run.now, kind, n, other
        entry.hours, entry.wait, entry.cost = hours, wait, cost
        w.notes.logged += 1
