"""The event loop, which simulates runs one event at a time.

A run starts as a copy of the initial state, in which every part then draws its first life. Each
turn of the loop does four things:

1. It takes the earliest clock, and moves the time on to it.
2. It calls the handler for that kind of clock, which changes nodes and sets other clocks.
3. It settles the consequences: standby assemblies switch, and outputs are computed again.
4. It updates the statistics if the object has stopped or started, or its output has changed.

With importance sampling, the *main run* is interrupted whenever a biasing group begins an
*excursion*, such as the loss of a reserve. The state is copied, and the copy is simulated with
raised hazards until the excursion is over. That *biased path* has a loop of its own here, with the
same handlers. The module `importance_sampling` explains the method.

A *node* is one physical copy of an element, and a *task* is planned work on one. A *clock* holds
the time at which one thing is next due, and its *subject* is the node or task concerned. A *stop*
is a period in which the object is down. If the horizon is in operating hours, `run.ends_at` is
`NEVER` during a stop. A biasing group is *touched* when it may have begun an excursion.

The argument `stop` is something else: a flag that another thread sets to cancel the simulation.
"""

from ismpn_desktop.simulation.kernels.arrays import Flag, Matrix, Stream
from ismpn_desktop.simulation.kernels.draws import STREAM_STEP, mix_bits, run_key, uniform
from ismpn_desktop.simulation.kernels.events.bit_sets import set_membership
from ismpn_desktop.simulation.kernels.events.clocks import next_event, set_due
from ismpn_desktop.simulation.kernels.events.codes import (
    AWAITING_SPARE,
    BIT_SETS,
    CHECK_ENDS,
    KNOWN,
    LIFE_ENDS,
    NEVER,
    OBJECT_STAYS_DOWN,
    REPLACEMENT_TASK,
    SHOCK,
    STAGE_ENDS,
    TASK_DUE,
    TIME_STANDS_STILL,
    TOO_MANY_EVENTS,
)
from ismpn_desktop.simulation.kernels.events.crews import count_crew_hours
from ismpn_desktop.simulation.kernels.events.failures import apply_shock, fail_part, switch_standby
from ismpn_desktop.simulation.kernels.events.importance_sampling import (
    begin_excursion,
    end_excursions,
    is_at_threshold,
    path_probability,
    raise_hazards,
    restore_hazards,
    spares_on_order,
)
from ismpn_desktop.simulation.kernels.events.jobs import advance_job, start_age_limit
from ismpn_desktop.simulation.kernels.events.lives import draw_next_life, start_life
from ismpn_desktop.simulation.kernels.events.logic import classify_branch, mark_output_stale
from ismpn_desktop.simulation.kernels.events.maintenance import (
    advance_pending_job,
    finish_check,
    handle_due_task,
    retry_deferred_tasks,
    schedule_retry,
    would_stop_object,
)
from ismpn_desktop.simulation.kernels.events.output import update_outputs
from ismpn_desktop.simulation.kernels.events.plain_parts import (
    fail_plain_part,
    finish_plain_replacement,
)
from ismpn_desktop.simulation.kernels.events.pointers import StateHandles, copy_state, state_from
from ismpn_desktop.simulation.kernels.events.prefetch import MANY_NODES, prefetch_after
from ismpn_desktop.simulation.kernels.events.run_log import log_states
from ismpn_desktop.simulation.kernels.events.spares import count_backorder_hours
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.events.statistics import (
    charge_lost_output,
    end_stop,
    touch_group,
    update_statistics,
)
from ismpn_desktop.simulation.kernels.jit import inlined, is_set, kernel, step
from ismpn_desktop.simulation.kernels.tally import TOTALS

_TOTAL_COUNT = len(TOTALS)


@kernel
def run_events(states: StateHandles, seed: int, first_run: int, totals: Matrix, stop: Flag) -> None:
    """Simulate one run for each column of `totals`, and fill that column.

    `states` are the initial state, one for the main runs, and one for their biased paths. If
    `totals` has no columns, the kernel completes the initial state instead, which must be done
    before any run. It returns early if `stop` is set, if it gives a run up, or after a logged run.
    """
    initial, state, biased = state_from(states[0]), state_from(states[1]), state_from(states[2])
    if not totals.shape[1]:
        _complete_initial_state(initial)
    is_large = initial.run.node_count > MANY_NODES
    for column in range(totals.shape[1]):
        copy_state(initial, state, initial.run.state_bytes)
        _start_run(state, run_key(seed, first_run + column))
        run = state.run
        # Most runs have no importance sampling, log or hidden failures, and skip all three at once.
        has_extras = run.group_count or run.logged_nodes or run.real_view
        while not (is_set(stop) or (has_extras and not _between_events(state, biased, stop))):
            clock_index, time = next_event(state)
            if time >= run.ends_at or (run.events >= run.next_check and _gives_up(state)):
                break
            run.now = time
            if has_extras and run.group_count:
                end_excursions(state)
                run.event_group, run.relative_repair_time = _group_of_event(state, clock_index), 1.0
            _handle_event(state, clock_index)
            if is_large:
                prefetch_after(state, clock_index)
        if is_set(stop) or run.logged_nodes or state.status.given_up:
            return
        if run.ends_at == NEVER:
            state.status.given_up = OBJECT_STAYS_DOWN
            return
        _end_run(state, run.ends_at)
        state.status.events += run.events
        for total in range(_TOTAL_COUNT):
            totals[total, column], state.totals[total] = state.totals[total], 0.0


@step
def _between_events(state: State, biased: State, stop: Flag) -> bool:
    """Simulate any biased paths and log any changed states. Return whether the run is to go on.

    A logged run ends once its log is full. Any other ends once the object is down for good, or a
    biased path has been given up.
    """
    if state.run.touched_count:
        _sample_new_excursions(state, biased, stop)
    if state.run.logged_nodes:
        log_states(state)
        return state.status.log_length < state.status.log_capacity
    return not (state.status.given_up or _is_down_for_good(state, state.run.now))


@step
def _gives_up(state: State) -> bool:
    """Check the progress of a run or a biased path, and return whether it is to be given up."""
    run, status = state.run, state.status
    if run.now == run.checked_at:
        status.given_up = TIME_STANDS_STILL
    elif run.events >= run.max_events:
        status.given_up = TOO_MANY_EVENTS
    run.checked_at, run.next_check = run.now, run.events + run.check_interval
    return status.given_up != 0


@inlined
def _is_down_for_good(state: State, time: float) -> bool:
    """Return whether a stop has lasted so long that it is taken to be endless.

    Proof tests could otherwise fall due for ever, while operating hours never reach the horizon.
    """
    run = state.run
    return run.ends_at == NEVER and time - run.down_since > max(1e4 * run.horizon, 1e8)


@inlined
def _handle_event(state: State, clock_index: int) -> None:
    """Handle the event of a clock that is due now, settle its consequences and count them."""
    run, kind, subject = (
        state.run,
        state.clocks[clock_index].kind,
        state.clocks[clock_index].subject,
    )
    # So far this event has named no cause and ended no job.
    run.event_cause, run.spare_at = -1, 0.0
    run.events += 1
    # The end of a life or of a job's stage, in a part that can take the fast path.
    if kind <= STAGE_ENDS and state.nodes[subject].is_plain:
        if state.nodes[subject].job_stage:
            finish_plain_replacement(state, subject)
            schedule_retry(state)
        else:
            fail_plain_part(state, subject)
    else:
        _call_handler(state, kind, subject)
    if run.review_count or run.stale_count:
        _settle(state)
    update_statistics(state)


@step
def _call_handler(state: State, kind: int, subject: int) -> None:
    """Call the handler for a kind of clock. The subject is a node or a task, by that kind."""
    # A life clock can double as its node's job clock, and ends a stage while that job covers it.
    if kind == LIFE_ENDS and state.nodes[subject].covering_job != subject:
        fail_part(state, subject)
    elif kind == STAGE_ENDS and state.jobs[subject].pending:
        advance_pending_job(state, subject)
    elif kind in (LIFE_ENDS, STAGE_ENDS):
        if advance_job(state, subject):
            schedule_retry(state)
    elif kind == TASK_DUE:
        handle_due_task(state, subject)
    elif kind == CHECK_ENDS:
        finish_check(state, subject)
    elif kind == SHOCK:
        apply_shock(state, subject)
    else:
        retry_deferred_tasks(state)


@step
def _settle(state: State) -> None:
    """Switch the standby assemblies that the event has affected, and then update the outputs."""
    while state.run.review_count:
        state.run.review_count -= 1
        switch_standby(state, state.standby_reviews[state.run.review_count])
    update_outputs(state)


@step
def _group_of_event(state: State, clock_index: int) -> int:
    """Return the biasing group of the node that fails or is due for replacement, or else −1."""
    kind, subject = state.clocks[clock_index].kind, state.clocks[clock_index].subject
    if kind == TASK_DUE and state.tasks[subject].kind == REPLACEMENT_TASK:
        return state.nodes[state.tasks[subject].node].biasing_group
    is_failure = kind in (LIFE_ENDS, SHOCK) and state.nodes[subject].covering_job != subject
    return state.nodes[subject].biasing_group if is_failure else -1


@step
def _complete_initial_state(state: State) -> None:
    """Add what planning leaves out: standby order, outputs and single points of failure."""
    run = state.run
    # The sentinel after the last bit set, at which every search ends.
    set_membership(state, BIT_SETS, 0, True)
    for n in range(run.tree_node_count):
        if state.links[n].standby_branch == n:
            classify_branch(state, n)
        mark_output_stale(state, n)
        state.links[n].is_single_point = would_stop_object(state, n, KNOWN)
    update_outputs(state)
    run.shortfall = 1 - state.outputs[0].value / run.demand if run.demand else 0.0


@step
def _start_run(state: State, key: Stream) -> None:
    """Start the random streams from the run's key, draw the first lives and schedule the tasks."""
    run = state.run
    run.stream = mix_bits(key)
    for n in range(run.node_count):
        node = state.nodes[n]
        node.life_stream = mix_bits(key ^ node.life_stream)
        node.auxiliary_stream = mix_bits(~node.life_stream)
        if node.life_clock >= 0:
            draw_next_life(state, n)
            start_life(state, n, 0.0)
        if node.replacement_task >= 0:
            start_age_limit(state, n, 0.0)
    for stock_index in range(run.stock_count):
        stock = state.stocks[stock_index]
        stock.stream = mix_bits(key ^ stock.stream)
    for task_index in range(run.task_count):
        task = state.tasks[task_index]
        # Age limits were started with their nodes, above.
        if task.kind != REPLACEMENT_TASK:
            set_due(state, task.clock, task.first_due)
    for group_index in range(run.group_count):
        # Such a group is in one excursion from the start of the run.
        if state.biasing_groups[group_index].threshold == 0:
            touch_group(state, group_index)


@step
def _end_run(state: State, time: float) -> None:
    """Count the waits, the work, the stop and the lost output that are unfinished at the end."""
    run = state.run
    run.now, run.spare_at = time, 0.0
    for n in range(run.node_count):
        node = state.nodes[n]
        if node.stock >= 0 and (node.taken_out or state.jobs[n].reserved):
            count_backorder_hours(state, n)
        if node.job_stage > AWAITING_SPARE and node.crew >= 0:
            count_crew_hours(state, n)
        # `end_stop` takes the stop's wait for a spare from an open job of the item that began it.
        if node.job_stage and node.item == run.stop_item:
            run.ordered_at, run.spare_at = state.jobs[n].opened_at, state.jobs[n].spare_at
    if run.is_down:
        end_stop(state)
    if run.demand:
        charge_lost_output(state)


@step
def _sample_new_excursions(state: State, biased: State, stop: Flag) -> None:
    """Simulate a biased path for each excursion that the last event began, or for a random share.

    A path that is simulated with probability p starts with the weight 1/p.
    """
    while state.run.touched_count:
        state.run.touched_count -= 1
        group_index = state.touched_groups[state.run.touched_count]
        if not begin_excursion(state, group_index):
            continue
        state.run.stream += STREAM_STEP
        probability = path_probability(state, group_index)
        if uniform(state.run.stream) < probability:
            copy_state(state, biased, state.run.state_bytes)
            path = biased.run
            # A `main_weight` of 0 keeps the path from counting what the main run counts, such as
            # repairs. The path inherits no stop or shortage to count, and needs the parts' ages.
            path.biased_group, path.main_weight = group_index, 0.0
            path.likelihood_ratio, path.stream = 1 / probability, mix_bits(~path.stream)
            path.stop_weight, path.ran_short, path.tracks_ages, path.events = 0.0, 0, 1, 0
            path.checked_at, path.next_check = -1.0, path.check_interval
            state.group_statistics[group_index].paths += 1
            state.group_statistics[group_index].hits += _simulate_biased_path(biased, stop)
            state.status.biased_events += path.events


@step
def _simulate_biased_path(state: State, stop: Flag) -> bool:
    """Simulate until the excursion and its last stop are over. Return whether the path was a hit.

    A *hit* is a stop that the path counts, together with a shortage if the group has stocks.
    Hazards are raised for one stretch of time after another, until the first hit.
    """
    run, group_index = state.run, state.run.biased_group
    group, hit, steps = state.biasing_groups[group_index], False, 0
    # `stalls` counts the stretches in a row that left the group's outages and orders as they were.
    # `severity` is the sum of those two. A `raised_until` of −1 calls for a new stretch.
    raised_until, stalls, severity = -1.0, 0, -1
    while not (is_set(stop) or (run.events >= run.next_check and _gives_up(state))):
        clock_index, time = next_event(state)
        if raised_until < min(time, run.ends_at) and group.in_excursion and not run.stop_weight:
            # Hazards are raised only between stops: a weight must not change while one is counted.
            run.now = max(run.now, raised_until)
            if not is_at_threshold(state, group_index):
                break
            restore_hazards(state, -1)
            steps += 1
            last_severity, severity = severity, group.outages + spares_on_order(state, group_index)
            stalls = stalls + 1 if severity == last_severity else 0
            # After a hit, or `max_steps` stretches, the path goes on with the true hazards.
            raised_until = NEVER if hit or steps > group.max_steps else raise_hazards(state, stalls)
            continue
        if time >= run.ends_at or _is_down_for_good(state, time):
            run.now = min(run.ends_at, time)
            break
        run.now = time
        group.in_excursion = group.in_excursion and is_at_threshold(state, group_index)
        if not (group.in_excursion or run.stop_weight):
            break
        run.event_group = _group_of_event(state, clock_index)
        if run.event_group == group_index:
            # An event of the group's own ends the stretch.
            clock = state.clocks[clock_index]
            restore_hazards(state, clock.subject if clock.kind != TASK_DUE else -1)
            raised_until, severity = -1.0, -1
        _handle_event(state, clock_index)
        if run.stop_weight and (run.ran_short or group.first_stock == group.end_stock):
            hit = True
    # The next path shares the array of biases.
    for position in range(group.first_member, group.end_member):
        state.biases[state.members[position]].extra = 0.0
    # `stop_weight` is not 0 while a stop that this path counts is going on.
    if run.stop_weight or run.ran_short:
        _end_run(state, run.now)
    return hit
