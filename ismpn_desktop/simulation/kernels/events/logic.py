"""What works: a change passes up the tree and along references, for as far as it matters."""

from ismpn_desktop.simulation.kernels.events.clocks import set_speed
from ismpn_desktop.simulation.kernels.events.marks import mark
from ismpn_desktop.simulation.kernels.events.networks import greatest_flow, limit_block
from ismpn_desktop.simulation.kernels.events.records import (
    FAULT,
    FULL_FLOW,
    KNOWN,
    NETWORK,
    REAL,
    STANDBY,
    TO_START,
    TO_STOP,
    VIEWS,
    World,
)
from ismpn_desktop.simulation.kernels.jit import inlined, step


@inlined
def works(w: World, n: int, view: int) -> bool:
    return w.margins[VIEWS * n + view] >= 0


@inlined
def _flips(w: World, n: int, view: int, change: int) -> bool:
    before = w.margins[VIEWS * n + view]
    w.margins[VIEWS * n + view] = before + change
    return (before ^ (before + change)) < 0


@inlined
def shift(w: World, n: int, view: int, change: int, in_earnest: bool) -> None:
    """Change a node's margin. Unless `in_earnest`, nothing but margins follows from it."""
    while n >= 0 and _flips(w, n, view, change):
        change = 1 if change > 0 else -1
        if w.nodes[n].involved:
            _spread(w, n, view, change, in_earnest)
            return
        n = w.nodes[n].above


@step
def _spread(w: World, n: int, view: int, change: int, in_earnest: bool) -> None:
    """From a node that has just come up (`change` is 1) or gone down (−1)."""
    pending = 0
    while True:
        tie, above = w.ties[n], w.nodes[n].above
        if in_earnest:
            _react(w, n, view)
        for r in range(tie.first_reference, tie.own_references_end):
            w.pending[pending] = w.references[r]
            pending += 1
        if above >= 0 and _flips(w, above, view, _effect(w, n, view, change)):
            n = above
            continue
        while True:
            if not pending:
                return
            pending -= 1
            n = w.pending[pending]
            if _flips(w, n, view, change * FAULT):
                break


@inlined
def _effect(w: World, n: int, view: int, change: int) -> int:
    """On the margin of the node above."""
    above = w.nodes[n].above
    logic = w.items[w.nodes[above].item].logic
    if logic == NETWORK:
        limit_block(w, above, view, slot_of(w, n), FULL_FLOW * (change > 0))
        was_cut = w.margins[VIEWS * above + view] & 1
        return was_cut - (greatest_flow(w, above, view) == 0)
    return 0 if logic == STANDBY and view == REAL and not w.ties[n].running else change


@inlined
def slot_of(w: World, n: int) -> int:
    """Its number among the children of the node above."""
    return w.ties[n].place - w.ties[w.nodes[n].above].first_child


@inlined
def _react(w: World, n: int, view: int) -> None:
    if view == KNOWN:
        _set_ageing(w, n)
        if w.ties[n].branch == n:
            file_branch(w, n)
            review_standby(w, w.nodes[n].above)
    if view == w.run.real:
        mark_stale(w, n)


@step
def _set_ageing(w: World, n: int) -> None:
    tie = w.ties[n]
    speed = w.items[w.nodes[n].item].dormancy if tie.branch == n and not tie.running else 1.0
    if tie.use_domain >= 0:
        set_speed(w, tie.use_domain, speed * works(w, n, KNOWN))
    if tie.idle_domain >= 0:
        set_speed(w, tie.idle_domain, speed)


@step
def file_branch(w: World, branch: int) -> None:
    """Among those that its standby assembly is to stop, or may start."""
    tie, sound = w.ties[branch], works(w, branch, KNOWN)
    mark(w, TO_STOP, tie.place, tie.running == 1 and not sound)
    mark(w, TO_START, tie.place, tie.running == 0 and sound)


@inlined
def review_standby(w: World, assembly: int) -> None:
    """Have it choose its running branches before the event is over."""
    if not w.ties[assembly].called:
        w.ties[assembly].called = 1
        w.calls[w.run.calls] = assembly
        w.run.calls += 1


@inlined
def mark_stale(w: World, n: int) -> None:
    """Have its output found again before the event is over."""
    if w.run.demand and not w.flows[n].stale:
        w.flows[n].stale = 1
        w.stale[w.run.stale] = n
        w.run.stale += 1


@step
def set_running(w: World, branch: int, running: int) -> None:
    change, assembly = running - w.ties[branch].running, w.nodes[branch].above
    if change:
        w.ties[branch].running = running
        w.ties[assembly].branches_running += change
        file_branch(w, branch)
        _set_ageing(w, branch)
        mark_stale(w, branch)
        if w.run.real == REAL and works(w, branch, REAL):
            shift(w, assembly, REAL, change, True)


@step
def fault(w: World, n: int, view: int, count: int) -> None:
    """Give a node one more reason to be down in a view, or with −1 one fewer."""
    shift(w, n, view, -count * FAULT, True)


@inlined
def hold(w: World, n: int, count: int) -> None:
    """Take a node out of work with all that is inside it, or with −1 release it."""
    if w.run.real == KNOWN and not w.nodes[n].holds_shared:
        shift(w, n, KNOWN, -count * FAULT, True)
    else:
        for view in range(w.run.real + 1):
            hold_in_view(w, n, view, count, True)


@step
def hold_in_view(w: World, n: int, view: int, count: int, in_earnest: bool) -> None:
    shift(w, n, view, -count * FAULT, in_earnest)
    for r in range(w.ties[n].own_references_end, w.ties[n].references_end):
        if not n <= w.references[r] < w.nodes[n].end:
            shift(w, w.references[r], view, -count * FAULT, in_earnest)
