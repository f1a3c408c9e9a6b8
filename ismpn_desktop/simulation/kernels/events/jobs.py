"""Replacing an element: it is taken out with all that is inside it, and later put back."""

import math

from ismpn_desktop.simulation.kernels.events.books import add_trouble, note, pay
from ismpn_desktop.simulation.kernels.events.clocks import set_due, time_of
from ismpn_desktop.simulation.kernels.events.crews import close_job, schedule_job
from ismpn_desktop.simulation.kernels.events.lives import chance, note_age, start_life
from ismpn_desktop.simulation.kernels.events.logic import fault, hold, review_standby, set_running
from ismpn_desktop.simulation.kernels.events.marks import set_failed
from ismpn_desktop.simulation.kernels.events.records import (
    AWAITING,
    DEAD,
    EXPONENTIAL_TIME,
    KNOWN,
    NEVER,
    REAL,
    REPAIRS,
    RESTORED,
    SOUND,
    STANDBY,
    World,
)
from ismpn_desktop.simulation.kernels.events.spares import count_wait, withdraw
from ismpn_desktop.simulation.kernels.jit import inlined, step
from ismpn_desktop.simulation.kernels.tally import FAILURE


@step
def repair(w: World, n: int, culprit: int) -> None:
    """Open the job that replaces a node after the failure of `culprit`."""
    run, job, item = w.run, w.jobs[n], w.items[w.nodes[n].item]
    take_out(w, n, n)
    job.cause, job.opened_at, job.spare_at, money = FAILURE, run.now, run.now, item.work
    if not item.keeps:
        job.spare_at, money = use_spares(w, n), item.work + item.price
    job.duration = repair_time(w, n)
    pay(w, w.nodes[culprit].item, FAILURE, run.plain * money, run.now)
    schedule_job(w, n, max(job.spare_at, run.now + item.delay))
    if run.logs:
        note(w, REPAIRS, culprit, n, job.duration, job.spare_at - run.now, money)


@inlined
def repair_time(w: World, n: int) -> float:
    item = w.items[w.nodes[n].item]
    return _random_time(w, n) if item.time_law else item.time


@step
def _random_time(w: World, n: int) -> float:
    item, tail = w.items[w.nodes[n].item], -math.log(chance(w, n))
    if item.time_law == EXPONENTIAL_TIME:
        ratio = tail
    else:
        normal = math.sqrt(2 * tail) * math.cos(2 * math.pi * chance(w, n))
        ratio = math.exp(item.spread * (normal - item.spread / 2))
    w.run.lateness = 1.0 if item.delay else ratio / (1 + 5 * item.spread)
    return item.time * ratio


@inlined
def use_spares(w: World, n: int) -> float:
    """Returns when they are at hand."""
    node = w.nodes[n]
    w.shares[node.item].replacements += w.run.plain * w.items[node.item].units
    return withdraw(w, n) if node.stock >= 0 else w.run.now


@inlined
def take_out(w: World, top: int, job: int) -> None:
    """Nothing in it ages or fails any more, and the jobs inside it are dropped."""
    hold(w, top, 1)
    for n in range(top, w.nodes[top].end):
        node = w.nodes[n]
        if node.cover >= 0 or node.failed or node.task >= 0:
            _forget(w, n)
        elif node.clock >= 0 and w.run.keeps_ages:
            note_age(w, n)
        node.cover = job
        if node.runs_on and node.clock != w.nodes[job].timer:
            set_due(w, node.clock, NEVER)
    w.nodes[top].taken = 1
    add_trouble(w, top, 1)


@step
def _forget(w: World, n: int) -> None:
    """The job, the failure and the planned work of a node that is taken out."""
    node = w.nodes[n]
    if node.taken:
        w.jobs[node.cover].members -= 1
        if node.cover == n or not w.jobs[node.cover].members:
            close_job(w, node.cover)
            set_due(w, w.nodes[node.cover].timer, NEVER)
        _release(w, n)
    if node.cover >= 0:
        return
    if node.task >= 0 and node.failed != DEAD:
        stop_age_limit(w, n)
    if node.failed:
        if w.run.real == REAL:
            fault(w, n, REAL, -1)
        if node.failed == DEAD:
            fault(w, n, KNOWN, -1)
            fault(w, n, RESTORED, -1)
        set_failed(w, n, SOUND)
        add_trouble(w, n, -1)
    elif node.clock >= 0:
        note_age(w, n)
    if node.task >= 0:
        w.tasks[node.task].waits = 0


@step
def stop_age_limit(w: World, n: int) -> None:
    task = w.tasks[w.nodes[n].task]
    if task.clock >= 0:
        task.age = time_of(w, task.clock) - task.born
        set_due(w, task.clock, NEVER)


@step
def start_age_limit(w: World, n: int, keeps: float) -> None:
    task = w.tasks[w.nodes[n].task]
    if task.clock >= 0:
        now = time_of(w, task.clock)
        task.born = now - keeps * task.age
        set_due(w, task.clock, max(task.born + task.interval, now))


@inlined
def _release(w: World, n: int) -> None:
    w.nodes[n].taken = 0
    add_trouble(w, n, -1)
    if w.nodes[n].stock >= 0:
        count_wait(w, n)
    hold(w, n, -1)


@inlined
def _put_back(w: World, top: int, keeps: float) -> None:
    for n in range(top, w.nodes[top].end):
        node = w.nodes[n]
        node.cover = -1
        if node.clock >= 0:
            start_life(w, n, keeps * node.age)
        elif w.items[node.item].logic == STANDBY:
            _reset_standby(w, n)
        if node.task >= 0:
            start_age_limit(w, n, keeps)
    _release(w, top)


@step
def _reset_standby(w: World, assembly: int) -> None:
    for place in range(w.ties[assembly].first_child, w.ties[assembly].end_child):
        set_running(w, w.children[place], 0)
    review_standby(w, assembly)


@inlined
def member_count(w: World, n: int) -> int:
    """A service replaces its members, and any other job its own node."""
    item = w.items[w.nodes[n].item]
    return max(item.end_member - item.first_member, 1)


@inlined
def member_of(w: World, n: int, m: int) -> int:
    item = w.items[w.nodes[n].item]
    return w.members[item.first_member + m] if item.end_member else n


@step
def advance_job(w: World, n: int) -> bool:
    """Its timer has run out: it is ready for its crew, or done. Returns whether it is done."""
    node, job, item = w.nodes[n], w.jobs[n], w.items[w.nodes[n].item]
    if node.stage == AWAITING:
        schedule_job(w, n, w.run.now)
        return False
    close_job(w, n)
    if node.timer != node.clock:
        set_due(w, node.timer, NEVER)
    w.run.ordered_at, w.run.spare_at = job.opened_at, job.spare_at
    keeps = item.keeps if job.cause == FAILURE else 0.0
    for m in range(member_count(w, n)):
        top = member_of(w, n, m)
        if w.nodes[top].cover == n:
            _put_back(w, top, keeps)
    return True
