"""Planned work: replacement by age or for wear, services, proof tests and inspections."""

from ismpn_desktop.simulation.kernels.events.books import blame, note, pay
from ismpn_desktop.simulation.kernels.events.clocks import set_due
from ismpn_desktop.simulation.kernels.events.crews import schedule_job
from ismpn_desktop.simulation.kernels.events.failures import reveal
from ismpn_desktop.simulation.kernels.events.jobs import (
    member_count,
    member_of,
    take_out,
    use_spares,
)
from ismpn_desktop.simulation.kernels.events.lives import is_worn
from ismpn_desktop.simulation.kernels.events.logic import hold, hold_in_view, works
from ismpn_desktop.simulation.kernels.events.records import (
    AGES,
    INSPECTS,
    KNOWN,
    NEVER,
    REPLACEMENT,
    RESTORED,
    SERVICE,
    SERVICES,
    TEST,
    TESTS,
    WEARS,
    World,
)
from ismpn_desktop.simulation.kernels.jit import inlined, step
from ismpn_desktop.simulation.kernels.tally import INSPECTION, PREVENTIVE


@step
def work_is_due(w: World, t: int) -> None:
    task = w.tasks[t]
    task.ticks += 1
    due = NEVER if task.kind == REPLACEMENT else task.first + task.ticks * task.interval
    set_due(w, task.clock, due)
    if not (task.waits or task.busy or w.nodes[task.node].stage):
        task.worn = 0
        if _must_wait(w, t):
            _put_off(w, t)
        else:
            _begin(w, t)


@inlined
def retry_soon(w: World) -> None:
    """Some work has ended, which may let waiting work begin. That is an event of its own."""
    if w.run.waiting:
        set_due(w, w.run.retry_clock, w.run.now)


@step
def retry_waiting_work(w: World) -> None:
    """Begin the first that can."""
    set_due(w, w.run.retry_clock, NEVER)
    kept, chosen = 0, -1
    for place in range(w.run.waiting):
        t = w.waiting[place]
        if w.tasks[t].waits and chosen < 0 and not _must_wait(w, t):
            chosen, w.tasks[t].waits = t, 0
        w.tasks[t].listed = w.tasks[t].waits
        w.waiting[kept] = t
        kept += w.tasks[t].waits
    w.run.waiting = kept
    if chosen >= 0:
        _begin(w, chosen)
        retry_soon(w)


@step
def _put_off(w: World, t: int) -> None:
    task = w.tasks[t]
    if not task.listed:
        w.waiting[w.run.waiting] = t
        w.run.waiting += 1
    task.waits = task.listed = 1


@step
def _must_wait(w: World, t: int) -> bool:
    """Whether it would stop an object that other work has left without its reserve."""
    task = w.tasks[t]
    harmless = task.kind >= TEST and (task.time == 0 or w.nodes[task.node].cover >= 0)
    if harmless or w.ties[task.node].alone or not works(w, 0, KNOWN):
        return False
    return would_stop(w, task.node, KNOWN) and not would_stop(w, task.node, RESTORED)


@step
def would_stop(w: World, n: int, view: int) -> bool:
    """Whether the object would be down without a node, or without a service's members."""
    stopped = False
    for count in (1, -1):
        stopped = not works(w, 0, view)
        for m in range(member_count(w, n)):
            hold_in_view(w, member_of(w, n, m), view, count, False)
    return stopped


@step
def _begin(w: World, t: int) -> None:
    task = w.tasks[t]
    if task.kind <= SERVICE:
        _replace(w, t)
    elif w.nodes[task.node].cover < 0:
        _begin_check(w, t)


@step
def _replace(w: World, t: int) -> None:
    run, task = w.run, w.tasks[t]
    n, price, found = task.node, 0.0, 0
    job = w.jobs[n]
    job.cause, job.duration, job.opened_at, job.spare_at = PREVENTIVE, task.time, run.now, run.now
    for m in range(member_count(w, n)):
        top = member_of(w, n, m)
        if w.nodes[top].cover < 0:
            take_out(w, top, n)
            job.spare_at = max(job.spare_at, use_spares(w, top))
            own = w.items[w.nodes[top].item].price
            pay(w, w.nodes[top].item, PREVENTIVE, run.plain * own, run.now)
            price, found = price + own, found + 1
    job.members = found
    if found:
        _charge(w, t, PREVENTIVE)
        schedule_job(w, n, job.spare_at)
        if run.logs:
            kind = SERVICES if task.kind == SERVICE else WEARS if task.worn else AGES
            note(w, kind, n, n, task.time, job.spare_at - run.now, price + task.cost)


@step
def _charge(w: World, t: int, cause: int) -> None:
    task = w.tasks[t]
    blame(w, task.node, cause)
    w.causes[cause].count += w.run.plain
    pay(w, w.nodes[task.node].item, cause, w.run.plain * task.cost, w.run.now)


@step
def _begin_check(w: World, t: int) -> None:
    task = w.tasks[t]
    _charge(w, t, INSPECTION)
    if w.run.logs:
        note(w, TESTS if task.kind == TEST else INSPECTS, task.node, -1, task.time, 0.0, task.cost)
    if task.time:
        task.busy = 1
        w.ties[task.node].checks += 1
        hold(w, task.node, 1)
        set_due(w, task.end_clock, w.run.now + task.time)
    else:
        _look(w, t)


@step
def check_ends(w: World, t: int) -> None:
    task = w.tasks[t]
    task.busy = 0
    w.ties[task.node].checks -= 1
    set_due(w, task.end_clock, NEVER)
    _look(w, t)
    hold(w, task.node, -1)
    retry_soon(w)


@step
def _look(w: World, t: int) -> None:
    n = w.tasks[t].node
    if w.tasks[t].kind == TEST:
        reveal(w, n, True)
    elif is_worn(w, n, w.items[w.nodes[n].item].threshold):
        w.tasks[w.nodes[n].task].worn = 1
        _put_off(w, w.nodes[n].task)
        retry_soon(w)
