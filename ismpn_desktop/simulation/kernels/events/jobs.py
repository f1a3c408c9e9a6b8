"""Opens and finishes the jobs that repair or replace elements.

A *job* has the number of the node that it is opened for. It goes through these steps:

1. It takes its node out of use with everything inside it, and becomes their *covering job*. Their
   failures are cleared, and any jobs inside are dropped, though what those took stays spent.
2. It withdraws its spares (`spares`) and is paid for.
3. It waits for the spares and for any delay, then for its crew, and is then worked on (`crews`).
4. It puts the nodes back, as new or, after an imperfect repair, at a share of their ages.

A service is a job with a node of its own outside the tree, and takes out several *members*. This
module opens the jobs that follow failures, and `maintenance` opens the planned ones. Those are
*pending* while they wait, and take their nodes out only when the work begins.

A *node* is one physical copy of an element, and its *item* holds the element's inputs. Whether a
node works is kept in three *views* (see `logic`), and `add_fault` adds or removes a reason for it
to be down in one. `run.main_weight` is 1, or 0 on the extra paths of importance sampling.

The `REAL` view is kept only if `run.real_view` names it. `count_outage` tells importance sampling
that a node is out of use (1) or back (−1). `run.logged_nodes` is 0 unless the run is logged for a
timeline. An index, such as a node's `life_clock`, `stock` or `replacement_task`, is −1 for none. A
replacement task has a `clock` only if there is an age limit, and not if it is for wear alone.
"""

import math

from ismpn_desktop.simulation.kernels.events.bit_sets import set_failure
from ismpn_desktop.simulation.kernels.events.clocks import clock_time, set_due
from ismpn_desktop.simulation.kernels.events.codes import (
    AWAITING_SPARE,
    EXPONENTIAL_TIME,
    KNOWN,
    LOG_REPAIR,
    NEVER,
    REAL,
    RESTORED,
    SOUND,
    STANDBY,
    UNREPAIRED,
)
from ismpn_desktop.simulation.kernels.events.crews import close_job, schedule_job
from ismpn_desktop.simulation.kernels.events.lives import draw_uniform, record_age, start_life
from ismpn_desktop.simulation.kernels.events.logic import (
    add_fault,
    hold_down,
    request_standby_review,
    set_running,
)
from ismpn_desktop.simulation.kernels.events.run_log import log_event
from ismpn_desktop.simulation.kernels.events.spares import count_backorder_hours, reserve_spares
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.events.statistics import charge_cost, count_outage
from ismpn_desktop.simulation.kernels.jit import inlined, step
from ismpn_desktop.simulation.kernels.tally import FAILURE


@step
def open_repair(state: State, n: int, culprit: int) -> None:
    """Open the job that replaces or repairs node `n` after the failure of the node `culprit`."""
    run, job, item = state.run, state.jobs[n], state.items[state.nodes[n].item]
    take_out(state, n, n)
    job.cause, job.opened_at, job.spare_at, cost = FAILURE, run.now, run.now, item.repair_cost
    if not item.virtual_age_factor:  # An imperfect repair uses no spare.
        job.spare_at, cost = use_spares(state, n), item.repair_cost + item.price
    job.duration = draw_repair_time(state, n)
    charge_cost(state, state.nodes[culprit].item, FAILURE, run.main_weight * cost, run.now)
    schedule_job(state, n, max(job.spare_at, run.now + item.delay))
    if run.logged_nodes:
        log_event(state, LOG_REPAIR, culprit, n, job.duration, job.spare_at - run.now, cost)


@inlined
def draw_repair_time(state: State, n: int) -> float:
    """Return the hours of work that node `n` needs after a failure, which may be random."""
    item = state.items[state.nodes[n].item]
    # A `repair_distribution` of 0 is `FIXED_TIME`.
    return _random_repair_time(state, n) if item.repair_distribution else item.repair_time


@step
def _random_repair_time(state: State, n: int) -> float:
    """Draw an exponential or lognormal repair time, and tell importance sampling how long it is."""
    item, exponential = state.items[state.nodes[n].item], -math.log(draw_uniform(state, n))
    if item.repair_distribution == EXPONENTIAL_TIME:
        ratio_to_mean = exponential
    else:
        # Box and Muller's method.
        normal = math.sqrt(2 * exponential) * math.cos(2 * math.pi * draw_uniform(state, n))
        ratio_to_mean = math.exp(item.repair_log_sd * (normal - item.repair_log_sd / 2))
    # A multiple of the mean time. Importance sampling skips most repairs that are far shorter.
    very_long = 1 + 5 * item.repair_log_sd
    # A job with a delay reports 1, so that it is not skipped for being short.
    state.run.relative_repair_time = 1.0 if item.delay else ratio_to_mean / very_long
    return item.repair_time * ratio_to_mean


@inlined
def use_spares(state: State, n: int) -> float:
    """Count the replacement of node `n`, take its spares, and return when they are at hand.

    Any spares that planned work has reserved for the node are taken first.
    """
    node = state.nodes[n]
    units = state.items[node.item].units
    state.item_statistics[node.item].replacements += state.run.main_weight * units
    if node.stock < 0:
        return state.run.now
    at_hand = reserve_spares(state, n)
    state.jobs[n].reserved = 0
    return at_hand


@inlined
def take_out(state: State, top: int, job_index: int) -> None:
    """Take node `top` out of use for a job, with everything inside it.

    Nothing there ages or fails until it is put back, and any earlier jobs there are dropped.
    """
    hold_down(state, top, 1)
    for n in range(top, state.nodes[top].end):
        node = state.nodes[n]
        if node.pending_service >= 0:
            leave_pending_service(state, n)
        # Both branches record a sound part's age. `tracks_ages` is set if an imperfect repair or
        # importance sampling may need it.
        if node.covering_job >= 0 or node.failure or node.replacement_task >= 0:
            _clear_node(state, n)
        elif node.life_clock >= 0 and state.run.tracks_ages:
            record_age(state, n)
        node.covering_job = job_index
        # A life clock that doubles as this job's clock is about to be set for the job.
        if node.clock_runs_while_down and node.life_clock != state.nodes[job_index].job_clock:
            set_due(state, node.life_clock, NEVER)
    state.nodes[top].taken_out = 1
    count_outage(state, top, 1)


@step
def _clear_node(state: State, n: int) -> None:
    """Drop the job, the failure and the planned replacement of a node that is being taken out."""
    node = state.nodes[n]
    # `taken_out` marks the top of what an earlier job replaces.
    if node.taken_out:
        # A service goes on for as long as it has other members.
        state.jobs[node.covering_job].members -= 1
        if node.covering_job == n or not state.jobs[node.covering_job].members:
            suspend_job(state, node.covering_job)
        _release(state, n)
    if node.covering_job >= 0:
        return  # The earlier job has done the rest.
    # The age limit of an unrepaired node was cancelled when its failure became known.
    if node.replacement_task >= 0 and node.failure != UNREPAIRED:
        cancel_age_limit(state, n)
    if node.failure:
        if state.run.real_view == REAL:
            add_fault(state, n, REAL, -1)
        if node.failure == UNREPAIRED:
            add_fault(state, n, KNOWN, -1)
            add_fault(state, n, RESTORED, -1)
        set_failure(state, n, SOUND)
        count_outage(state, n, -1)
    elif node.life_clock >= 0:
        record_age(state, n)
    if node.replacement_task >= 0:
        state.tasks[node.replacement_task].deferred = 0
        if state.jobs[n].pending:
            _drop_pending_job(state, n)


@step
def leave_pending_service(state: State, n: int) -> None:
    """Take node `n` off the service that waits to replace it, which is dropped if none is left.

    From then on the service waits only for the spares of its other members.
    """
    service, state.nodes[n].pending_service = state.nodes[n].pending_service, -1
    job = state.jobs[service]
    job.members -= 1
    if not job.members:
        _drop_pending_job(state, service)
    elif state.nodes[n].stock >= 0 and state.nodes[service].job_stage == AWAITING_SPARE:
        job.spare_at = state.run.now
        for number in range(job_member_count(state, service)):
            other = job_member(state, service, number)
            if state.nodes[other].pending_service == service and state.nodes[other].stock >= 0:
                job.spare_at = max(job.spare_at, state.jobs[other].own_spare_at)
        set_due(state, state.nodes[service].job_clock, job.spare_at)


@step
def _drop_pending_job(state: State, n: int) -> None:
    """Give up planned job `n` before its work has begun."""
    job = state.jobs[n]
    job.pending = state.tasks[job.task].deferred = 0
    # A job that is deferred is in no stage.
    if state.nodes[n].job_stage:
        suspend_job(state, n)


@step
def suspend_job(state: State, n: int) -> None:
    """Cut short the present stage of job `n`: free its crew, and cancel its clock."""
    close_job(state, n)
    set_due(state, state.nodes[n].job_clock, NEVER)


@step
def cancel_age_limit(state: State, n: int) -> None:
    """Cancel the replacement by age of node `n`, if it has one, and record the age reached."""
    task = state.tasks[state.nodes[n].replacement_task]
    if task.clock >= 0:
        task.age = clock_time(state, task.clock) - task.born
        set_due(state, task.clock, NEVER)


@step
def start_age_limit(state: State, n: int, virtual_age_factor: float) -> None:
    """Schedule the replacement by age of node `n`, which keeps this share of its recorded age."""
    task = state.tasks[state.nodes[n].replacement_task]
    if task.clock >= 0:
        now = clock_time(state, task.clock)
        task.born = now - virtual_age_factor * task.age
        set_due(state, task.clock, max(task.born + task.interval, now))


@inlined
def _release(state: State, n: int) -> None:
    """End a job's hold on the node that it took out, whether the job is done or dropped."""
    state.nodes[n].taken_out = 0
    count_outage(state, n, -1)
    # Spares that are still reserved are counted by the job that uses them.
    if state.nodes[n].stock >= 0 and not state.jobs[n].reserved:
        count_backorder_hours(state, n)
    hold_down(state, n, -1)


@inlined
def _put_back(state: State, top: int, virtual_age_factor: float) -> None:
    """Return node `top` to use, with every part in it at this share of its former age."""
    for n in range(top, state.nodes[top].end):
        node = state.nodes[n]
        node.covering_job = -1
        if node.life_clock >= 0:
            start_life(state, n, virtual_age_factor * node.age)
        elif state.items[node.item].connection == STANDBY:
            _reset_standby(state, n)
        if node.replacement_task >= 0:
            start_age_limit(state, n, virtual_age_factor)
    _release(state, top)


@step
def _reset_standby(state: State, assembly: int) -> None:
    """Stop all the branches of a renewed standby assembly, so that it starts its first ones."""
    for position in range(state.links[assembly].first_child, state.links[assembly].end_child):
        set_running(state, state.children[position], 0)
    request_standby_review(state, assembly)


@inlined
def job_member_count(state: State, n: int) -> int:
    """Return how many nodes job `n` replaces: a service's members, or else just its own node."""
    item = state.items[state.nodes[n].item]
    return max(item.end_member - item.first_member, 1)


@inlined
def job_member(state: State, n: int, number: int) -> int:
    """Return one of the nodes that job `n` replaces, by its number from 0."""
    item = state.items[state.nodes[n].item]
    # Of the nodes that get jobs, only a service has an `end_member` other than 0.
    return state.members[item.first_member + number] if item.end_member else n


@step
def advance_job(state: State, n: int) -> bool:
    """End the present stage of job `n`, and return whether the job is done.

    A job that was waiting for its spare goes to its crew. One that was at work puts its nodes back.
    """
    node, job, item = state.nodes[n], state.jobs[n], state.items[state.nodes[n].item]
    if node.job_stage == AWAITING_SPARE:
        schedule_job(state, n, state.run.now)
        return False
    close_job(state, n)
    # A job clock that doubles as the life clock is set below, when the node is put back.
    if node.job_clock != node.life_clock:
        set_due(state, node.job_clock, NEVER)
    # If this job ends a stop of the object, the statistics need its wait for a spare.
    state.run.ordered_at, state.run.spare_at = job.opened_at, job.spare_at
    virtual_age_factor = item.virtual_age_factor if job.cause == FAILURE else 0.0
    for number in range(job_member_count(state, n)):
        top = job_member(state, n, number)
        # Another job may have taken a service's member, before the service or during it.
        if state.nodes[top].covering_job == n:
            _put_back(state, top, virtual_age_factor)
    return True
