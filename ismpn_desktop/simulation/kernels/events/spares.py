"""Stocks. Each order's arrival is known when it is placed, so a stock needs no events."""

from ismpn_desktop.simulation.kernels.draws import STEP, uniform
from ismpn_desktop.simulation.kernels.events.books import credit
from ismpn_desktop.simulation.kernels.events.records import World
from ismpn_desktop.simulation.kernels.jit import step


@step
def withdraw(w: World, n: int) -> float:
    """Take a node's spares and order as many. Returns when the last of them is at hand."""
    run, job, s = w.run, w.jobs[n], w.nodes[n].stock
    stock, weight = w.stocks[s], credit(w)
    use, at_hand = w.stock_use[stock.pool], run.now
    for _ in range(w.items[w.nodes[n].item].units):
        arrival = _exchange(w, s, _order(w, s))
        at_hand = max(at_hand, arrival)
        use.withdrawals += run.plain
        if arrival > run.now:
            first = w.stocks[stock.first_site]
            use.shortages += weight
            use.short_runs += weight * (not first.ran_out)
            first.ran_out = run.ran_short = 1
    job.opened_at, job.own_spare_at, job.credit, job.side = run.now, at_hand, weight, run.side
    return at_hand


@step
def _order(w: World, s: int) -> float:
    """When the spare that makes up for a used one will come."""
    stock, now = w.stocks[s], w.run.now
    if stock.local_share:
        stock.stream += STEP
        if uniform(stock.stream) < stock.local_share:
            return now + stock.local_time
    if stock.depot >= 0:
        now = max(now, _exchange(w, stock.depot, now + w.stocks[stock.depot].lead_time))
    return now + stock.lead_time


@step
def _exchange(w: World, s: int, arrival: float) -> float:
    """Put an arrival on a shelf, and take the earliest off it."""
    shelf, size = w.stocks[s].shelf, w.stocks[s].size
    if size == 0 or arrival <= w.shelves[shelf]:
        return arrival
    earliest, place = w.shelves[shelf], 0
    while 2 * place + 1 < size:
        child = 2 * place + 1
        child += child + 1 < size and w.shelves[shelf + child + 1] < w.shelves[shelf + child]
        if arrival <= w.shelves[shelf + child]:
            break
        w.shelves[shelf + place], place = w.shelves[shelf + child], child
    w.shelves[shelf + place] = arrival
    return earliest


@step
def count_wait(w: World, n: int) -> None:
    """For its spare, once a node's job is over or the run is."""
    job = w.jobs[n]
    if job.side == w.run.side:
        hours = min(job.own_spare_at, w.run.now) - job.opened_at
        w.stock_use[w.stocks[w.nodes[n].stock].pool].backorder_hours += job.credit * hours
    job.credit = 0.0
