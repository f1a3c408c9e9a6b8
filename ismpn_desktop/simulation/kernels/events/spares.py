"""Stocks of spares, each replenished one for one: the (S − 1, S) policy.

Every withdrawal orders one spare, and the time at which that will arrive is known when it is
ordered. A stock therefore needs no events. Its *shelf* is a min-heap with the arrival time of each
of its spares, in the past for those at hand and in the future for those on order. A withdrawal adds
the new order's arrival and takes the earliest. If that lies in the future, there is a shortage, and
the job waits until then.

A site can repair a used part itself, or order from a depot, which is a stock of the same kind.

A *node* `n` is one physical copy of an element. A *pool* is a named stock, taken over all its
sites. Under importance sampling the *main run* is the ordinary one, and a *biased path* is a
weighted copy of part of it. `run.main_weight` is 1 in the first and 0 in the second.
"""

from ismpn_desktop.simulation.kernels.draws import STREAM_STEP, uniform
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.events.statistics import event_weight
from ismpn_desktop.simulation.kernels.jit import step


@step
def reserve_spares(state: State, n: int) -> float:
    """Withdraw the spares for node `n` and order as many. Return when the last is at hand.

    Nothing is withdrawn if the node has spares reserved already.
    """
    run, job, stock_index = state.run, state.jobs[n], state.nodes[n].stock
    if job.reserved:
        return max(job.own_spare_at, run.now)
    # A shortage's weight is 1 without importance sampling. With it, the weight is 1 or the
    # likelihood ratio in whichever of the main run and the biased path counts it, and 0 in the
    # other.
    stock, weight = state.stocks[stock_index], event_weight(state)
    statistics, at_hand = state.stock_statistics[stock.pool], run.now
    for _ in range(state.items[state.nodes[n].item].units):
        arrival = _exchange_on_shelf(state, stock_index, _order_spare(state, stock_index))
        at_hand = max(at_hand, arrival)
        statistics.withdrawals += run.main_weight
        if arrival > run.now:
            # The first site keeps the pool's flag, so a run with shortages counts only once.
            first_site = state.stocks[stock.first_site]
            statistics.shortages += weight
            statistics.short_runs += weight * (not first_site.ran_out)
            first_site.ran_out = run.ran_short = 1
    job.reserved, job.withdrawn_at, job.own_spare_at = 1, run.now, at_hand
    job.weight, job.sampled_group = weight, run.biased_group
    return at_hand


@step
def _order_spare(state: State, stock_index: int) -> float:
    """Order a spare in place of a used one, and return when it will arrive."""
    stock, now = state.stocks[stock_index], state.run.now
    # This share of the used parts is repaired at the site, which takes `local_time`.
    if stock.local_share:
        stock.stream += STREAM_STEP
        if uniform(stock.stream) < stock.local_share:
            return now + stock.local_time
    sent_at = now
    if stock.depot >= 0:
        back_at_depot = now + state.stocks[stock.depot].lead_time
        sent_at = max(now, _exchange_on_shelf(state, stock.depot, back_at_depot))
    return sent_at + stock.lead_time


@step
def _exchange_on_shelf(state: State, stock_index: int, arrival: float) -> float:
    """Order a spare that comes at `arrival`, take the earliest one, and return when it is at hand.

    A stock is kept as a heap of the times at which its spares came, or will come.
    """
    shelves, shelf, size = (
        state.shelves,
        state.stocks[stock_index].shelf,
        state.stocks[stock_index].size,
    )
    if size == 0 or arrival <= shelves[shelf]:
        return arrival
    earliest, position = shelves[shelf], 0
    while 2 * position + 1 < size:
        child = 2 * position + 1
        # Take the right child if there is one and it is the earlier.
        child += child + 1 < size and shelves[shelf + child + 1] < shelves[shelf + child]
        if arrival <= shelves[shelf + child]:
            break
        shelves[shelf + position], position = shelves[shelf + child], child
    shelves[shelf + position] = arrival
    return earliest


@step
def count_backorder_hours(state: State, n: int) -> None:
    """Count the wait of node `n` for its spares, once its job or the run is over.

    A biased path does not count a wait that it inherited from the main run. It can end before
    reserved spares have come, and then counts their wait as far as the end of the run.
    """
    job = state.jobs[n]
    # These are equal if the spares were withdrawn on the path, or in the main run, now in hand.
    if job.sampled_group == state.run.biased_group:
        until = state.run.ends_at if job.reserved else state.run.now
        hours = min(job.own_spare_at, until) - job.withdrawn_at
        pool = state.stocks[state.nodes[n].stock].pool
        state.stock_statistics[pool].backorder_hours += job.weight * hours
    job.weight = 0.0
