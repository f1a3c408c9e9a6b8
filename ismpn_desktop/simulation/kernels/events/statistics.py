"""Adds up the object's stops, its lost output and all costs, and charges them to items and causes.

A *stop* is a period in which the object is really down. It counts as a failure of the object if a
failure began it.

With importance sampling, stops and shortages have *weights*. The main run counts each with the
weight 1, or with 0 if it is left to a biased path, which counts it with its likelihood ratio. All
else, such as the cost of repairs, is counted in the main run only, through `run.main_weight`.

A *node* is one physical copy of an element, and its *item* holds the element's inputs. Node 0 is
the object. A *biasing group* is a set of nodes that can bring the object down together. While it
has lost reserves it is in an *excursion*, which a *biased path* simulates again with raised
hazards. The *shortfall* is the share of the demand that is not met.

`run.biased_group` is the group of the present biased path, or −1 in the main run. `run.event_group`
is the group of the node that fails or is due for replacement, or −1. `run.demand` is 0 if outputs
are not simulated. The horizon is cut into equal *time bins*, each of which has its own discount
factor.
"""

from ismpn_desktop.simulation.kernels.events.codes import LOG_STOP, NEVER
from ismpn_desktop.simulation.kernels.events.logic import works
from ismpn_desktop.simulation.kernels.events.run_log import log_event
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.jit import inlined, step
from ismpn_desktop.simulation.kernels.tally import (
    BIN_COLUMNS,
    BIN_COST,
    BIN_DISCOUNT,
    BIN_FAILURES,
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
def attribute_event(state: State, n: int, cause: int) -> None:
    """Charge whatever this event does to the object to node `n` and a cause.

    If the event has already been attributed to a failure, that stands.
    """
    if state.run.event_cause != FAILURE:
        state.run.event_item, state.run.event_cause = state.nodes[n].item, cause


@inlined
def event_weight(state: State) -> float:
    """Return the weight of a stop or a shortage that the present event begins.

    An event of a biasing group that is in an excursion counts only on that group's biased path. Any
    other event counts only in the main run.
    """
    run = state.run
    in_excursion = run.event_group >= 0 and state.biasing_groups[run.event_group].in_excursion
    if run.biased_group < 0:
        return 0.0 if in_excursion else 1.0
    return run.likelihood_ratio if in_excursion and run.event_group == run.biased_group else 0.0


@inlined
def count_outage(state: State, n: int, count: int) -> None:
    """Tell the biasing group of node `n` that a failure or a job begins there (1) or ends (−1)."""
    group_index = state.nodes[n].biasing_group
    if group_index >= 0:
        group = state.biasing_groups[group_index]
        group.outages += count
        if count > 0 and state.run.biased_group < 0 and not group.touched:
            touch_group(state, group_index)


@inlined
def touch_group(state: State, group_index: int) -> None:
    """List a group for the main run to check, before its next event, for a new excursion."""
    state.biasing_groups[group_index].touched = 1
    state.touched_groups[state.run.touched_count] = group_index
    state.run.touched_count += 1


@inlined
def _bin_start(state: State, time: float) -> int:
    """Return where the time bin for a calendar time begins in `state.bins`."""
    run = state.run
    if not run.horizon_in_calendar:
        # The bins are then in operating hours, which stand still during a stop.
        time = (run.down_since if run.is_down else time) - run.downtime
    return BIN_COLUMNS * min(max(int(time * run.bins_per_hour), 0), BINS - 1)


@inlined
def charge_cost(state: State, item: int, cause: int, cost: float, time: float) -> None:
    """Add a cost, already weighted, to the totals, to an item, to a cause and to its time bin."""
    if cost:
        bin_start = _bin_start(state, time)
        state.bins[bin_start + BIN_COST] += cost
        state.totals[COST] += cost
        state.totals[DISCOUNTED_COST] += cost * state.bins[bin_start + BIN_DISCOUNT]
        state.item_statistics[item].cost += cost
        state.cause_statistics[cause].cost += cost


@inlined
def update_statistics(state: State) -> None:
    """Begin or end a stop, and count lost output, if the event just handled calls for that."""
    run = state.run
    # The object works although a stop is going on, or is down although none is.
    if works(state, 0, run.real_view) == (run.is_down != 0):
        if run.is_down:
            end_stop(state)
        else:
            _begin_stop(state)
    shortfall = 1 - state.outputs[0].value / run.demand if run.demand else 0.0
    if shortfall != run.shortfall:
        charge_lost_output(state)
        if shortfall > run.shortfall:
            # An event that has named no cause (−1) counts as a failure, which is cause 0.
            run.shortfall_item, run.shortfall_cause = run.event_item, max(run.event_cause, FAILURE)
        run.shortfall = shortfall


@step
def _begin_stop(state: State) -> None:
    """Record that the object has gone down, and count a failure of it if a failure is the cause."""
    run, weight = state.run, event_weight(state)
    run.is_down, run.down_since, run.stop_weight = 1, run.now, weight
    # An event that has named no cause (−1) counts as a failure.
    run.stop_item, run.stop_cause = run.event_item, max(run.event_cause, FAILURE)
    if not run.horizon_in_calendar:
        # Operating hours stand still, so the run's end is unknown until the stop is over.
        run.ends_at = NEVER
    if run.stop_cause == FAILURE and weight:
        state.status.simulated_failures += 1
        state.totals[FAILURES] += weight
        state.bins[_bin_start(state, run.now) + BIN_FAILURES] += weight
        state.item_statistics[run.event_item].failures += weight
        state.cause_statistics[FAILURE].count += weight
    if run.logged_nodes:
        log_event(state, LOG_STOP, -1, run.stop_cause, 0.0, 0.0, 0.0)


@step
def end_stop(state: State) -> None:
    """Count the downtime of the stop that ends now, and its cost unless lost output covers that.

    The whole stop is charged to the item that began it. It is charged to the cause that began it
    too, except for the hours in which the job that ends it was waiting for a spare.
    """
    run, weight = state.run, state.run.stop_weight
    hours = run.now - run.down_since
    # The overlap of the stop with that wait. `spare_at` is 0 if no job ends in this event.
    wait = max(min(run.spare_at, run.now) - max(run.ordered_at, run.down_since), 0.0)
    if weight:
        state.totals[DOWNTIME] += weight * hours
        state.totals[REPAIR_DOWNTIME] += weight * hours * (run.stop_cause == FAILURE)
        state.item_statistics[run.stop_item].downtime += weight * hours
        state.cause_statistics[run.stop_cause].downtime += weight * (hours - wait)
        state.cause_statistics[WAITING].count += weight * (wait > 0)
        state.cause_statistics[WAITING].downtime += weight * wait
        if not run.demand:
            cost_per_hour, middle = weight * run.downtime_cost, run.now - hours / 2
            state.totals[LOST] += weight * hours
            charge_cost(
                state, run.stop_item, run.stop_cause, cost_per_hour * (hours - wait), middle
            )
            charge_cost(state, run.stop_item, WAITING, cost_per_hour * wait, middle)
        if run.biased_group >= 0:
            # The confidence intervals allow for one more stop like the largest weighted one.
            status = state.status
            status.max_weight = max(status.max_weight, weight)
            status.max_weighted_hours = max(status.max_weighted_hours, weight * hours)
    run.is_down, run.stop_weight = 0, 0.0
    run.downtime += hours
    if not run.horizon_in_calendar:
        run.ends_at = run.horizon + run.downtime


@step
def charge_lost_output(state: State) -> None:
    """Count the output lost since the shortfall last changed, and charge its cost.

    The cost of a long period is spread over its time bins.
    """
    run = state.run
    hours = run.now - run.shortfall_since
    lost = run.main_weight * run.shortfall * hours
    if lost:
        state.totals[LOST] += lost
        pieces = 1 + min(int(hours * run.bins_per_hour), BINS)
        for piece in range(pieces):
            time = run.shortfall_since + hours * (piece + 0.5) / pieces
            cost = lost * run.downtime_cost / pieces
            charge_cost(state, run.shortfall_item, run.shortfall_cause, cost, time)
    run.shortfall_since = run.now
