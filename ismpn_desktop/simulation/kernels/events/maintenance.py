"""Planned maintenance: replacement by age or for wear, services, proof tests and inspections.

Each piece of planned work on a node is a *task*. A replacement or a service opens a job, as a
failure does. A proof test or an inspection is a *check*: it holds its node down for a fixed time,
needs no crew, and then acts on what it finds.

A task is *deferred* while it would stop an object that other work has left without its reserve. The
deferred tasks are tried again whenever some work ends.

A *node* is one physical copy of an element, and node 0 is the object. Its *covering job* is the job
that has taken it out of use, or −1. The *view* `KNOWN` says what works as the operators know it,
and `RESTORED` what will work once the work in hand is done.

`run.logged_nodes` is 0 unless the run is logged for a timeline. `run.main_weight` is 1 except on
the extra paths of importance sampling, where it is 0.
"""

from ismpn_desktop.simulation.kernels.events.clocks import set_due
from ismpn_desktop.simulation.kernels.events.codes import (
    KNOWN,
    LOG_AGE_REPLACEMENT,
    LOG_INSPECTION,
    LOG_SERVICE,
    LOG_TEST,
    LOG_WEAR_REPLACEMENT,
    NEVER,
    REPLACEMENT_TASK,
    RESTORED,
    SERVICE_TASK,
    TEST_TASK,
)
from ismpn_desktop.simulation.kernels.events.crews import schedule_job
from ismpn_desktop.simulation.kernels.events.failures import reveal_failures
from ismpn_desktop.simulation.kernels.events.jobs import (
    job_member,
    job_member_count,
    take_out,
    use_spares,
)
from ismpn_desktop.simulation.kernels.events.lives import inspect_wear
from ismpn_desktop.simulation.kernels.events.logic import hold_down, hold_down_in_view, works
from ismpn_desktop.simulation.kernels.events.run_log import log_event
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.events.statistics import attribute_event, charge_cost
from ismpn_desktop.simulation.kernels.jit import inlined, step
from ismpn_desktop.simulation.kernels.tally import INSPECTION, PREVENTIVE


@step
def handle_due_task(state: State, task_index: int) -> None:
    """Schedule a task's next occasion, and begin or defer this one.

    This occasion is skipped if the last is still deferred or in progress, or the node has a job.
    """
    task = state.tasks[task_index]
    task.times_due += 1
    # An age limit starts again only when its node is put back.
    is_periodic = task.kind != REPLACEMENT_TASK
    next_due = task.first_due + task.times_due * task.interval if is_periodic else NEVER
    set_due(state, task.clock, next_due)
    if not (task.deferred or task.in_progress or state.nodes[task.node].job_stage):
        # This occasion comes from the schedule, and not from an inspection's finding.
        task.for_wear = 0
        if _must_defer(state, task_index):
            _defer(state, task_index)
        else:
            _begin_task(state, task_index)


@inlined
def schedule_retry(state: State) -> None:
    """Have the deferred tasks tried again at the present time, in an event of their own."""
    if state.run.deferred_count:
        set_due(state, state.run.retry_clock, state.run.now)


@step
def retry_deferred_tasks(state: State) -> None:
    """Begin the first deferred task that can begin, and schedule a retry for the others.

    Tasks that are no longer deferred are removed from the list on the way.
    """
    set_due(state, state.run.retry_clock, NEVER)
    remaining, chosen = 0, -1
    for position in range(state.run.deferred_count):
        task_index = state.deferred_tasks[position]
        task = state.tasks[task_index]
        if task.deferred and chosen < 0 and not _must_defer(state, task_index):
            chosen, task.deferred = task_index, 0
        task.listed = task.deferred
        state.deferred_tasks[remaining] = task_index
        # The list is compacted in place: an entry is overwritten unless it is still deferred.
        remaining += task.deferred
    state.run.deferred_count = remaining
    if chosen >= 0:
        _begin_task(state, chosen)
        schedule_retry(state)


@step
def _defer(state: State, task_index: int) -> None:
    """Put a task on the list of those that wait for a moment at which they can begin."""
    task = state.tasks[task_index]
    # A task that was cancelled while it was deferred can still be on the list.
    if not task.listed:
        state.deferred_tasks[state.run.deferred_count] = task_index
        state.run.deferred_count += 1
    task.deferred = task.listed = 1


@step
def _must_defer(state: State, task_index: int) -> bool:
    """Return whether a task would stop the object now, but not once the work in hand is done.

    Nothing is deferred while the object is known to be down. Nor is a check that takes no time, or
    whose node a job has taken out.
    """
    task = state.tasks[task_index]
    n = task.node
    # The kinds from `TEST_TASK` on are the checks.
    stops_nothing = task.kind >= TEST_TASK and (
        task.duration == 0 or state.nodes[n].covering_job >= 0
    )
    # Work on a single point of failure stops the object whenever it is done, so it never waits.
    if stops_nothing or state.links[n].is_single_point or not works(state, 0, KNOWN):
        return False
    return would_stop_object(state, n, KNOWN) and not would_stop_object(state, n, RESTORED)


@step
def would_stop_object(state: State, n: int, view: int) -> bool:
    """Return whether the object would be down in a view without node `n`.

    For the node of a service, that means without all the nodes that it replaces. The state is left
    as it was.
    """
    is_down = False
    # The first pass takes the nodes out. The second sees the result, and puts them back.
    for count in (1, -1):
        is_down = not works(state, 0, view)
        for number in range(job_member_count(state, n)):
            hold_down_in_view(state, job_member(state, n, number), view, count, False)
    return is_down


@step
def _begin_task(state: State, task_index: int) -> None:
    """Begin a task now. A check of a node that a job has taken out is skipped."""
    task = state.tasks[task_index]
    # A replacement or a service.
    if task.kind <= SERVICE_TASK:
        _open_planned_job(state, task_index)
    elif state.nodes[task.node].covering_job < 0:
        _begin_check(state, task_index)


@step
def _open_planned_job(state: State, task_index: int) -> None:
    """Open the job of a replacement or a service, for those of its nodes that no job covers yet."""
    run, task = state.run, state.tasks[task_index]
    n, total_price, members = task.node, 0.0, 0
    job = state.jobs[n]
    job.cause, job.duration = PREVENTIVE, task.duration
    job.opened_at = job.spare_at = run.now
    for number in range(job_member_count(state, n)):
        top = job_member(state, n, number)
        if state.nodes[top].covering_job < 0:
            take_out(state, top, n)
            job.spare_at = max(job.spare_at, use_spares(state, top))
            price = state.items[state.nodes[top].item].price
            charge_cost(state, state.nodes[top].item, PREVENTIVE, run.main_weight * price, run.now)
            total_price, members = total_price + price, members + 1
    job.members = members
    if members:
        _charge_task(state, task_index, PREVENTIVE)
        schedule_job(state, n, job.spare_at)
        if run.logged_nodes:
            replacement = LOG_WEAR_REPLACEMENT if task.for_wear else LOG_AGE_REPLACEMENT
            kind = LOG_SERVICE if task.kind == SERVICE_TASK else replacement
            wait = job.spare_at - run.now
            log_event(state, kind, n, n, task.duration, wait, total_price + task.cost)


@step
def _charge_task(state: State, task_index: int, cause: int) -> None:
    """Count one occasion of a task, pay for its work, and attribute the event to it."""
    run, task = state.run, state.tasks[task_index]
    attribute_event(state, task.node, cause)
    state.cause_statistics[cause].count += run.main_weight
    charge_cost(state, state.nodes[task.node].item, cause, run.main_weight * task.cost, run.now)


@step
def _begin_check(state: State, task_index: int) -> None:
    """Begin a proof test or an inspection. One that takes no time is finished at once."""
    task = state.tasks[task_index]
    _charge_task(state, task_index, INSPECTION)
    if state.run.logged_nodes:
        kind = LOG_TEST if task.kind == TEST_TASK else LOG_INSPECTION
        log_event(state, kind, task.node, -1, task.duration, 0.0, task.cost)
    if task.duration:
        task.in_progress = 1
        state.links[task.node].checks_in_hand += 1
        hold_down(state, task.node, 1)
        set_due(state, task.end_clock, state.run.now + task.duration)
    else:
        _act_on_findings(state, task_index)


@step
def finish_check(state: State, task_index: int) -> None:
    """End a proof test or an inspection, act on what it finds, and release its node."""
    task = state.tasks[task_index]
    task.in_progress = 0
    state.links[task.node].checks_in_hand -= 1
    set_due(state, task.end_clock, NEVER)
    schedule_retry(state)
    _act_on_findings(state, task_index)
    hold_down(state, task.node, -1)


@step
def _act_on_findings(state: State, task_index: int) -> None:
    """Reveal the failures that a test finds, or call for a replacement after an inspection.

    An inspection calls for one only if it finds a part that is worn or has failed.
    """
    n = state.tasks[task_index].node
    if state.tasks[task_index].kind == TEST_TASK:
        reveal_failures(state, n, True)
    elif inspect_wear(state, n, state.items[state.nodes[n].item].wear_threshold):
        replacement = state.nodes[n].replacement_task
        state.tasks[replacement].for_wear = 1
        # The replacement goes on the deferred list, and the retry begins it as soon as it may.
        _defer(state, replacement)
        # Time 0 puts the retry ahead of everything else that is due now. Another inspection would
        # otherwise come first, and two replacements would share a stop that each needs in full.
        set_due(state, state.run.retry_clock, 0.0)
