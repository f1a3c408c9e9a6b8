"""Moves a job through its stages, and keeps the queues of the repair crews.

A job has the number of its node, `n`. It first waits until its spares have come and its delay has
passed. It then takes a free repairer of its crew, or joins that crew's queue, which is served first
come, first served. Work is never interrupted. A job with no crew never queues.

A queue is a doubly linked list, because a job is dropped from the middle of it when an assembly
around its node is replaced.

A *node* is one physical copy of an element. Statistics are multiplied by `run.main_weight`, which
is 1 except on the extra paths of importance sampling, where it is 0.
"""

from ismpn_desktop.simulation.kernels.events.clocks import set_due
from ismpn_desktop.simulation.kernels.events.codes import (
    AT_WORK,
    AWAITING_SPARE,
    NEVER,
    NO_JOB,
    QUEUED,
)
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.jit import inlined, step


@inlined
def schedule_job(state: State, n: int, ready_at: float) -> None:
    """Start job `n`, queue it for its crew, or let it wait for its spare until `ready_at`.

    The caller has set its duration. A pending job that gets its crew is `AT_WORK` but due at once,
    so that `maintenance` can take its nodes out and set its end.
    """
    node, due = state.nodes[n], ready_at
    if ready_at > state.run.now:
        node.job_stage = AWAITING_SPARE
    elif node.crew < 0:
        node.job_stage, due = AT_WORK, _end_of_work(state, n)
    else:
        due = _request_crew(state, n)
    set_due(state, node.job_clock, due)


@inlined
def _end_of_work(state: State, n: int) -> float:
    """Return when job `n` is next due if its work starts now, which is now if it is pending."""
    job = state.jobs[n]
    return state.run.now if job.pending else state.run.now + job.duration


@step
def _request_crew(state: State, n: int) -> float:
    """Start job `n` and return when its work ends, or queue it and return `NEVER`."""
    crew, job = state.crews[state.nodes[n].crew], state.jobs[n]
    statistics = state.crew_statistics[crew.pool]
    statistics.jobs += state.run.main_weight
    job.stage_since = state.run.now
    if crew.free:
        crew.free -= 1
        state.nodes[n].job_stage = AT_WORK
        return _end_of_work(state, n)
    statistics.waited += state.run.main_weight
    state.nodes[n].job_stage, job.previous, job.next = QUEUED, crew.queue_tail, -1
    if crew.queue_tail >= 0:
        state.jobs[crew.queue_tail].next = n
    else:
        crew.queue_head = n
    crew.queue_tail = n
    return NEVER


@inlined
def close_job(state: State, n: int) -> None:
    """Close job `n`, whether it is done or dropped. The caller cancels or resets its clock."""
    # A job has no claim on a crew if its `crew` is −1, or while it still waits for its spare.
    if state.nodes[n].crew >= 0 and state.nodes[n].job_stage != AWAITING_SPARE:
        _release_crew(state, n)
    state.nodes[n].job_stage = NO_JOB


@step
def _release_crew(state: State, n: int) -> None:
    """Take job `n` out of its crew's queue, or free its repairer for the next job there, if any."""
    crew = state.crews[state.nodes[n].crew]
    count_crew_hours(state, n)
    if state.nodes[n].job_stage == QUEUED:
        _leave_queue(state, n)
    elif crew.queue_head >= 0:
        next_job = crew.queue_head
        count_crew_hours(state, next_job)
        _leave_queue(state, next_job)
        state.nodes[next_job].job_stage = AT_WORK
        set_due(state, state.nodes[next_job].job_clock, _end_of_work(state, next_job))
    else:
        crew.free += 1


@step
def _leave_queue(state: State, n: int) -> None:
    """Unlink job `n` from its crew's queue."""
    crew, job = state.crews[state.nodes[n].crew], state.jobs[n]
    if job.previous >= 0:
        state.jobs[job.previous].next = job.next
    else:
        crew.queue_head = job.next
    if job.next >= 0:
        state.jobs[job.next].previous = job.previous
    else:
        crew.queue_tail = job.previous


@inlined
def count_crew_hours(state: State, n: int) -> None:
    """Count the hours that job `n` has spent in its present stage, queued or at work."""
    run, job = state.run, state.jobs[n]
    statistics = state.crew_statistics[state.crews[state.nodes[n].crew].pool]
    hours, job.stage_since = run.main_weight * (run.now - job.stage_since), run.now
    if state.nodes[n].job_stage == QUEUED:
        statistics.waiting_hours += hours
    else:
        statistics.busy_hours += hours
