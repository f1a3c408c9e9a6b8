"""Planned maintenance: replacement by age or for wear, services, proof tests and inspections.

Each piece of planned work on a node is a *task*. A replacement or a service opens a job, as a
failure does. A proof test or an inspection is a *check*: it holds its node down for a fixed time,
needs no crew, and then acts on what it finds.

A planned job is *pending* while it waits for its spares and its crew. Its nodes go on running, and
are taken out only when the work begins. A node that another job takes out meanwhile leaves the
pending job, and keeps the spares that were reserved for it.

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
    AT_WORK,
    AWAITING_SPARE,
    KNOWN,
    LOG_AGE_REPLACEMENT,
    LOG_INSPECTION,
    LOG_SERVICE,
    LOG_TEST,
    LOG_WEAR_REPLACEMENT,
    NEVER,
    NO_JOB,
    REAL,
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
    suspend_job,
    take_out,
    use_spares,
)
from ismpn_desktop.simulation.kernels.events.lives import inspect_wear
from ismpn_desktop.simulation.kernels.events.logic import hold_down, hold_down_in_view, works
from ismpn_desktop.simulation.kernels.events.run_log import log_event
from ismpn_desktop.simulation.kernels.events.spares import reserve_spares
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.events.statistics import attribute_event, charge_cost
from ismpn_desktop.simulation.kernels.jit import inlined, step
from ismpn_desktop.simulation.kernels.tally import INSPECTION, PREVENTIVE


@step
def handle_due_task(state: State, task_index: int) -> None:
    """Schedule a task's next occasion, and begin or defer this one.

    This occasion is skipped if the last is still deferred, pending or in progress.
    """
    task = state.tasks[task_index]
    task.times_due += 1
    # An age limit starts again only when its node is put back.
    is_periodic = task.kind != REPLACEMENT_TASK
    next_due = task.first_due + task.times_due * task.interval if is_periodic else NEVER
    set_due(state, task.clock, next_due)
    # A replacement or a service has a job, and a check is `in_progress` instead.
    has_job = task.kind <= SERVICE_TASK and state.nodes[task.node].job_stage != NO_JOB
    if not (task.deferred or task.in_progress or has_job):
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
    """Begin a check, or open or resume a planned job. A check of a node that is out is skipped."""
    task = state.tasks[task_index]
    n = task.node
    # The kinds from `TEST_TASK` on are the checks.
    if task.kind >= TEST_TASK:
        if state.nodes[n].covering_job < 0:
            _begin_check(state, task_index)
        return
    # The job is open already if it was deferred after its wait.
    if not state.jobs[n].pending:
        _open_planned_job(state, task_index)
    if state.jobs[n].pending:
        schedule_job(state, n, state.jobs[n].spare_at)
        if state.nodes[n].job_stage == AT_WORK:
            _start_planned_work(state, n)


@step
def _open_planned_job(state: State, task_index: int) -> None:
    """Reserve the spares for those of a task's nodes that no job covers, which go on running.

    The job is left pending, unless there is no such node.
    """
    run, task = state.run, state.tasks[task_index]
    n, job = task.node, state.jobs[task.node]
    job.cause, job.duration, job.task, job.members = PREVENTIVE, task.duration, task_index, 0
    job.opened_at = job.spare_at = run.now
    for number in range(job_member_count(state, n)):
        top = job_member(state, n, number)
        if state.nodes[top].covering_job < 0:
            job.members += 1
            if task.kind == SERVICE_TASK:
                state.nodes[top].pending_service = n
            if state.nodes[top].stock >= 0:
                job.spare_at = max(job.spare_at, reserve_spares(state, top))
    job.pending = job.members > 0


@step
def advance_pending_job(state: State, n: int) -> None:
    """Go on with planned job `n`, whose spares have just come or whose crew has become free.

    If the work must be deferred, the job keeps its spares but gives up the crew.
    """
    task_index = state.jobs[n].task
    if _must_defer(state, task_index):
        suspend_job(state, n)
        _defer(state, task_index)
    elif state.nodes[n].job_stage == AWAITING_SPARE:
        _begin_task(state, task_index)
    else:
        _start_planned_work(state, n)


@step
def _start_planned_work(state: State, n: int) -> None:
    """Take out the nodes that pending job `n` is still to replace, and pay for the work."""
    run, job, total_price = state.run, state.jobs[n], 0.0
    task = state.tasks[job.task]
    job.pending = 0
    for number in range(job_member_count(state, n)):
        top = job_member(state, n, number)
        node = state.nodes[top]
        if task.kind == SERVICE_TASK:
            # A member that another job has taken out since the service fell due is left alone.
            if node.pending_service != n:
                continue
            node.pending_service = -1
        take_out(state, top, n)
        use_spares(state, top)
        price = state.items[node.item].price
        charge_cost(state, node.item, PREVENTIVE, run.main_weight * price, run.now)
        total_price += price
    _charge_task(state, job.task, PREVENTIVE)
    set_due(state, state.nodes[n].job_clock, run.now + job.duration)
    if run.logged_nodes:
        replacement = LOG_WEAR_REPLACEMENT if task.for_wear else LOG_AGE_REPLACEMENT
        kind = LOG_SERVICE if task.kind == SERVICE_TASK else replacement
        log_event(state, kind, n, n, task.duration, 0.0, total_price + task.cost)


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
    # The node is first released as the operators see it, or a redundancy with one failure would
    # seem to be down, and be replaced whole. In reality it stays down until any repair has begun.
    hold_down_in_view(state, task.node, KNOWN, -1, True)
    _act_on_findings(state, task_index)
    if state.run.real_view == REAL:
        hold_down_in_view(state, task.node, REAL, -1, True)


@step
def _act_on_findings(state: State, task_index: int) -> None:
    """Reveal the failures that a test finds, or call for a replacement after an inspection.

    An inspection calls for one only if it finds a part that is worn or has failed, and none is
    pending already.
    """
    n = state.tasks[task_index].node
    if state.tasks[task_index].kind == TEST_TASK:
        reveal_failures(state, n, True)
    elif (
        inspect_wear(state, n, state.items[state.nodes[n].item].wear_threshold)
        and not state.jobs[n].pending
    ):
        replacement = state.nodes[n].replacement_task
        state.tasks[replacement].for_wear = 1
        # The replacement goes on the deferred list, and the retry begins it as soon as it may.
        _defer(state, replacement)
        # Time 0 puts the retry ahead of everything else that is due now. Another inspection would
        # otherwise come first, and two replacements would share a stop that each needs in full.
        set_due(state, state.run.retry_clock, 0.0)
