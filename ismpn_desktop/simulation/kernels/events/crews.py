"""A job's stages, from when it is opened until its work ends."""

from ismpn_desktop.simulation.kernels.events.clocks import set_due
from ismpn_desktop.simulation.kernels.events.records import (
    AT_WORK,
    AWAITING,
    NEVER,
    NO_JOB,
    QUEUED,
    World,
)
from ismpn_desktop.simulation.kernels.jit import inlined, step


@inlined
def schedule_job(w: World, n: int, ready_at: float) -> None:
    """Its duration is set."""
    node, due = w.nodes[n], ready_at
    if ready_at > w.run.now:
        node.stage = AWAITING
    elif node.crew < 0:
        node.stage, due = AT_WORK, w.run.now + w.jobs[n].duration
    else:
        due = _call_crew(w, n)
    set_due(w, node.timer, due)


@step
def _call_crew(w: World, n: int) -> float:
    """Returns when the work ends, if it can begin."""
    crew, job = w.crews[w.nodes[n].crew], w.jobs[n]
    use = w.crew_use[crew.pool]
    use.jobs += w.run.plain
    job.since = w.run.now
    if crew.free:
        crew.free -= 1
        w.nodes[n].stage = AT_WORK
        return w.run.now + job.duration
    use.waited += w.run.plain
    w.nodes[n].stage, job.previous, job.next = QUEUED, crew.last, -1
    if crew.last >= 0:
        w.jobs[crew.last].next = n
    else:
        crew.first = n
    crew.last = n
    return NEVER


@inlined
def close_job(w: World, n: int) -> None:
    """Done or dropped. The caller sees to its timer."""
    if w.nodes[n].crew >= 0 and w.nodes[n].stage != AWAITING:
        _leave_crew(w, n)
    w.nodes[n].stage = NO_JOB


@step
def _leave_crew(w: World, n: int) -> None:
    crew = w.crews[w.nodes[n].crew]
    count_crew_hours(w, n)
    if w.nodes[n].stage == QUEUED:
        _leave_queue(w, n)
    elif crew.first >= 0:
        first = crew.first
        count_crew_hours(w, first)
        _leave_queue(w, first)
        w.nodes[first].stage = AT_WORK
        set_due(w, w.nodes[first].timer, w.run.now + w.jobs[first].duration)
    else:
        crew.free += 1


@step
def _leave_queue(w: World, n: int) -> None:
    crew, job = w.crews[w.nodes[n].crew], w.jobs[n]
    if job.previous >= 0:
        w.jobs[job.previous].next = job.next
    else:
        crew.first = job.next
    if job.next >= 0:
        w.jobs[job.next].previous = job.previous
    else:
        crew.last = job.previous


@inlined
def count_crew_hours(w: World, n: int) -> None:
    """Those of the job's present stage."""
    use, job = w.crew_use[w.crews[w.nodes[n].crew].pool], w.jobs[n]
    hours, job.since = w.run.plain * (w.run.now - job.since), w.run.now
    if w.nodes[n].stage == QUEUED:
        use.waiting_hours += hours
    else:
        use.busy_hours += hours
