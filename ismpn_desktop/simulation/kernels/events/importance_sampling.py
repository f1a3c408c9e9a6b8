"""Importance sampling of rare failures, after Nicola, Shahabuddin, Heidelberger and Glynn (1993).

A redundant system fails too rarely to wait for. It fails only in the short periods in which it has
already lost a reserve, so those periods are simulated a second time with failures made likely.

- A *biasing group* is a set of nodes that can bring the object down together: a redundant module,
  or the users of a stock. `planning.events.biasing_groups` chooses them.
- An *excursion* of a group lasts while its outages (failures and jobs), or its spares on order,
  number at least its threshold.
- The *main run* goes on with the true hazards and no weights. It leaves out the stops and shortages
  that a group's own events begin during an excursion of that group.
- A *biased path* counts those instead. It is a copy of the state at the start of the excursion,
  which `loop` simulates with the group's hazards raised until the excursion ends, and then
  discards.

A biased path weights what it counts by its *likelihood ratio*: the true probability of the path so
far over its probability with the raised hazards. Suppose that a part's hazard is 1 + e times the
true one while its true cumulative hazard grows by H. Its survival then multiplies the ratio by
exp(eH), and its failure at the end of that time also divides the ratio by 1 + e.

What the biased path counts has the same expectation as what the main run leaves out, whatever the
distributions and whatever else goes on, so the sum is unbiased. How far and for how long hazards
are raised affects only the variance. They are raised for one *stretch* at a time, up to the next
repair or delivery, by enough to make a failure within it likely.

A *node* is one physical copy of an element, and a *stop* is a period in which the object is down. A
group is *touched* when one of its nodes fails or is taken out for a job, which puts it on the list
of groups that the main run checks for a new excursion before its next event.

A group's nodes and stocks are ranges of `state.members`. A stock's *shelf* holds the arrival time
of each spare, which lies in the future while that is on order. A node's `covering_job` is the job
that has it out of use, or −1, and it is `taken_out` if it is the top of what that job replaces. Its
`born` is the time, on its life clock, at which its age was 0. Its `Bias` holds e as `extra`.
"""

import math

from ismpn_desktop.simulation.kernels.draws import (
    STREAM_STEP,
    cumulative_hazard_at,
    exact_age_at,
    uniform,
)
from ismpn_desktop.simulation.kernels.events.clocks import set_due, time_and_speed
from ismpn_desktop.simulation.kernels.events.codes import AWAITING_SPARE, NEVER, QUEUED, UNDETECTED
from ismpn_desktop.simulation.kernels.events.lives import record_age
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.jit import inlined, step

_TARGET_FAILURES = 1.0
"""The failures expected in a raised stretch. Another is then somewhat likelier than not."""


@step
def is_at_threshold(state: State, group_index: int) -> bool:
    """Return whether a group has enough outages, or enough spares on order, for an excursion."""
    group = state.biasing_groups[group_index]
    return (
        group.outages >= group.threshold or spares_on_order(state, group_index) >= group.threshold
    )


@step
def spares_on_order(state: State, group_index: int) -> int:
    """Return how many spares are missing from the shelves of a group's stocks."""
    group, orders = state.biasing_groups[group_index], 0
    for position in range(group.first_stock, group.end_stock):
        stock = state.stocks[state.members[position]]
        for spare in range(stock.shelf, stock.shelf + stock.size):
            orders += state.shelves[spare] > state.run.now
    return orders


@step
def end_excursions(state: State) -> None:
    """End the excursions of the groups that have fallen below their thresholds.

    It is enough to do this before each event, because between events a group can only recover.
    """
    remaining = 0
    for position in range(state.run.excursion_count):
        group_index = state.excursions[remaining] = state.excursions[position]
        group = state.biasing_groups[group_index]
        group.in_excursion = is_at_threshold(state, group_index)
        # The list is compacted in place: an entry is overwritten unless its excursion goes on.
        remaining += group.in_excursion
    state.run.excursion_count = remaining


@step
def begin_excursion(state: State, group_index: int) -> bool:
    """Check a group that was touched, and return whether it begins a new excursion now.

    It does if it is at its threshold and is not in an excursion already. Either way its `touched`
    flag is cleared, so that its next outage can list it for checking again.
    """
    group = state.biasing_groups[group_index]
    group.touched = 0
    if group.in_excursion or not is_at_threshold(state, group_index):
        return False
    group.in_excursion = 1
    if group.threshold:  # With a threshold of 0 it never ends.
        state.excursions[state.run.excursion_count] = group_index
        state.run.excursion_count += 1
    return True


@step
def path_probability(state: State, group_index: int) -> float:
    """Return the probability with which the excursion that has just begun gets a biased path.

    Nearly all stops come during the longest repairs, so most short repairs get no path.
    """
    group, repair_time = state.biasing_groups[group_index], state.run.relative_repair_time
    # `repair_time` is this event's random repair time over a very long one, and otherwise 1. It is
    # used only if one outage begins an excursion and the group has no stocks.
    if repair_time < 1 and group.threshold == 1 and group.first_stock == group.end_stock:
        # The probability falls as the square of the repair time, but not below a hundredth.
        return group.sampling_probability * max(repair_time**2, 0.01)
    return group.sampling_probability


@inlined
def _draw_exponential(state: State) -> float:
    """Return an exponential random number with mean 1, from the biased path's own stream."""
    state.run.stream += STREAM_STEP
    return -math.log(uniform(state.run.stream))


@step
def restore_hazards(state: State, failing: int) -> None:
    """End a raised stretch: update the likelihood ratio, and redraw lives with the true hazards.

    `failing` is the node that fails at this moment, whose life is not redrawn, or −1.
    """
    group = state.biasing_groups[state.run.biased_group]
    for position in range(group.first_member, group.end_member):
        n = state.members[position]
        extra = state.biases[n].extra
        if extra:
            # This also multiplies the ratio by exp(eH) for the survival so far, and clears e.
            record_age(state, n)
            if n != failing:
                table = state.life_tables[state.items[state.nodes[n].item].life_table]
                hazard = cumulative_hazard_at(state.nodes[n].age, table, state.knots)
                _schedule_failure(state, n, hazard + _draw_exponential(state))
            # The failure fell within the stretch, where its hazard was raised.
            elif state.biases[n].forced:
                state.run.likelihood_ratio /= 1 + extra


@step
def raise_hazards(state: State, stalls: int) -> float:
    """Raise the group's hazards until its next repair or delivery, and return that time.

    The stretch ends with the run at the latest. Nothing is raised if no part is ageing, or if the
    true hazards already give the target number of failures.

    A stretch without a failure multiplies the likelihood ratio by e to the power of the extra
    hazard. So that the ratio cannot grow stretch after stretch, less is added after `stalls`
    stretches in a row that changed nothing, and for a job that ends before the next delivery.
    """
    run, group = state.run, state.biasing_groups[state.run.biased_group]
    repair, delivery = _next_repair_time(state), _next_delivery_time(state)
    until = max(min(repair, delivery, run.ends_at, run.now + run.horizon), run.now)
    # The failures to expect in this stretch. A wait for a delivery may need enough of them to empty
    # a stock. The factors affect only the variance.
    target = _TARGET_FAILURES * 0.25**stalls
    if repair < delivery < NEVER:
        target *= 0.2
    elif delivery < NEVER:
        target *= max(_failures_to_run_short(state, until - run.now), 1.0)

    # Find the true cumulative hazard that each sound part will gather in the stretch.
    total_hazard, ageing_parts = 0.0, 0
    # Visiting a member counts as one event of computing effort.
    run.events += group.end_member - group.first_member
    for position in range(group.first_member, group.end_member):
        n = state.members[position]
        node, bias = state.nodes[n], state.biases[n]
        item = state.items[node.item]
        bias.start = bias.end = 0.0
        # An inspection has seen some of a part's wear, so its age alone does not give its hazard.
        if node.life_clock < 0 or node.failure or node.covering_job >= 0 or item.wear_variance:
            continue
        time, speed = time_and_speed(state, state.clocks[node.life_clock].domain)
        node.age, table = max(time - node.born, 0.0), state.life_tables[item.life_table]
        bias.start = cumulative_hazard_at(node.age, table, state.knots)
        bias.end = cumulative_hazard_at(node.age + speed * (until - run.now), table, state.knots)
        total_hazard += bias.end - bias.start
        ageing_parts += bias.end > bias.start
    if not (ageing_parts and total_hazard < target):
        return until

    for position in range(group.first_member, group.end_member):
        n = state.members[position]
        bias = state.biases[n]
        true_hazard = bias.end - bias.start
        # Half of the target is shared out equally, so that the most reliable part is tried too.
        raised_hazard = target * (true_hazard / total_hazard + 1 / ageing_parts) / 2
        # A hazard is never lowered, and one that is as good as 0 is left alone.
        if 1e-200 < true_hazard < raised_hazard:
            # The part fails when its raised cumulative hazard has grown by this much.
            to_failure = _draw_exponential(state)
            bias.extra, bias.forced = raised_hazard / true_hazard - 1, to_failure < raised_hazard
            # `forced` says that it fails within the stretch. Afterwards the true hazard applies.
            if bias.forced:
                _schedule_failure(state, n, bias.start + true_hazard * to_failure / raised_hazard)
            else:
                _schedule_failure(state, n, bias.end + to_failure - raised_hazard)
    return until


@step
def _failures_to_run_short(state: State, hours: float) -> float:
    """Return the fewest failures in `hours` at a rate that would empty one of the group's stocks.

    That rate uses up a stock's spares in its lead time. Hours beyond the lead time are not counted.
    """
    group, fewest = state.biasing_groups[state.run.biased_group], NEVER
    for position in range(group.first_stock, group.end_stock):
        stock = state.stocks[state.members[position]]
        fewest = min(fewest, stock.size * min(hours / max(stock.lead_time, 1e-9), 1.0))
    return fewest


@step
def _schedule_failure(state: State, n: int, cumulative_hazard: float) -> None:
    """Have part `n` fail at the age at which its true cumulative hazard reaches this value."""
    node = state.nodes[n]
    table = state.life_tables[state.items[node.item].life_table]
    age = exact_age_at(cumulative_hazard, table, state.knots)
    set_due(state, node.life_clock, min(node.born + max(age, node.age), NEVER))


@step
def _next_repair_time(state: State) -> float:
    """Estimate when a job or a proof test will next end one of the group's outages.

    The result is `NEVER` if none is in sight. A wrong estimate causes no bias.
    """
    run, group = state.run, state.biasing_groups[state.run.biased_group]
    soonest, soonest_queued = NEVER, NEVER
    for position in range(group.first_member, group.end_member):
        n = state.members[position]
        node, time = state.nodes[n], NEVER
        if node.taken_out:
            job_node, duration = (
                state.nodes[node.covering_job],
                state.jobs[node.covering_job].duration,
            )
            if job_node.job_stage == QUEUED:
                # A queued job has no end yet. This guess is used only if nothing else is due.
                soonest_queued = min(soonest_queued, run.now + 2 * duration)
            else:
                work_to_come = duration * (job_node.job_stage == AWAITING_SPARE)
                time = state.clocks[job_node.job_clock].due + work_to_come
        elif node.failure == UNDETECTED and state.links[n].tested_by >= 0:
            time = state.clocks[state.links[state.links[n].tested_by].test_clock].due
        soonest = min(soonest, time)
    return soonest if soonest < NEVER else soonest_queued


@step
def _next_delivery_time(state: State) -> float:
    """Return when the next spare arrives at one of the group's stocks, or `NEVER`."""
    group, soonest = state.biasing_groups[state.run.biased_group], NEVER
    for position in range(group.first_stock, group.end_stock):
        stock = state.stocks[state.members[position]]
        for spare in range(stock.shelf, stock.shelf + stock.size):
            arrival = state.shelves[spare]
            soonest = min(soonest, arrival) if arrival > state.run.now else soonest
    return soonest
