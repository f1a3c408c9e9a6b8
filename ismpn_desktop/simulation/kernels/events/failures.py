"""What happens when a part fails, when a failure becomes known, and when a reserve is called."""

from ismpn_desktop.simulation.kernels.events.books import add_trouble, blame, note
from ismpn_desktop.simulation.kernels.events.clocks import set_due, time_and_speed
from ismpn_desktop.simulation.kernels.events.jobs import repair, stop_age_limit
from ismpn_desktop.simulation.kernels.events.lives import chance, note_age, start_life
from ismpn_desktop.simulation.kernels.events.logic import fault, set_running, works
from ismpn_desktop.simulation.kernels.events.marks import next_marked, set_failed
from ismpn_desktop.simulation.kernels.events.records import (
    DEAD,
    DEAD_NODES,
    HIDDEN,
    HIDDEN_FAILURES,
    KNOWN,
    NEVER,
    PART_FAILS,
    REAL,
    RESTORED,
    SOUND,
    START_FAILS,
    TO_START,
    TO_STOP,
    UNFINDABLE,
    UNSEEN,
    World,
)
from ismpn_desktop.simulation.kernels.jit import inlined, step
from ismpn_desktop.simulation.kernels.tally import FAILURE


@inlined
def part_fails(w: World, n: int) -> None:
    node = w.nodes[n]
    blame(w, n, FAILURE)
    w.shares[node.item].own_failures += w.run.plain
    if w.run.logs:
        note(w, PART_FAILS, n, -1, 0.0, 0.0, 0.0)
    if node.cover >= 0:
        return
    if w.items[node.item].hidden and (w.items[node.item].hidden == HIDDEN or _waits(w, n, -1)):
        _fail_unseen(w, n)
    else:
        failure_is_known(w, n)


@step
def shock_strikes(w: World, cause: int) -> None:
    """All the parts of a common cause that are ageing fail at once."""
    item = w.items[w.nodes[cause].item]
    start_life(w, cause, 0.0)
    for m in range(item.first_member, item.end_member):
        node = w.nodes[w.members[m]]
        ageing = time_and_speed(w, w.clocks[node.clock].domain)[1] > 0
        w.ties[w.members[m]].struck = ageing and node.failed == SOUND and node.cover < 0
    for m in range(item.first_member, item.end_member):
        if w.ties[w.members[m]].struck:
            part_fails(w, w.members[m])


@step
def _waits(w: World, n: int, inside: int) -> bool:
    """Whether a standby branch above the node, and strictly inside `inside`, is waiting."""
    branch = w.ties[n].branch
    while branch > inside and w.ties[branch].running:
        branch = w.ties[w.nodes[branch].above].branch
    return branch > inside


@step
def _stop_working(w: World, n: int) -> None:
    if w.nodes[n].clock >= 0:
        note_age(w, n)
        set_due(w, w.nodes[n].clock, NEVER)
    if w.run.real == REAL:
        fault(w, n, REAL, 1)
    add_trouble(w, n, 1)


@step
def _fail_unseen(w: World, n: int) -> None:
    coverage = w.items[w.nodes[n].item].coverage
    _stop_working(w, n)
    set_failed(w, n, UNSEEN if coverage == 1 or chance(w, n) < coverage else UNFINDABLE)


@inlined
def failure_is_known(w: World, n: int) -> None:
    mender = w.nodes[n].mender
    if mender >= 0:
        repair(w, mender, n)
    else:
        _leave_failed(w, n)
    if w.run.walks:
        _replace_what_is_spent(w, mender if mender >= 0 else n, n)


@step
def _leave_failed(w: World, n: int) -> None:
    node = w.nodes[n]
    if node.failed == SOUND:
        _stop_working(w, n)
    if node.task >= 0:
        stop_age_limit(w, n)
    set_failed(w, n, DEAD)
    fault(w, n, KNOWN, 1)
    fault(w, n, RESTORED, 1)


@step
def _replace_what_is_spent(w: World, n: int, culprit: int) -> None:
    """Follow a failure up the tree and along references, to assemblies that are replaced whole."""
    w.run.visit += 1
    pending = 0
    while True:
        if n >= 0 and w.ties[n].visited != w.run.visit and not works(w, n, KNOWN):
            tie = w.ties[n]
            tie.visited = w.run.visit
            if tie.whole >= 0 and w.nodes[n].cover < 0 and _holds_dead(w, tie.whole):
                repair(w, tie.whole, culprit)
            for r in range(tie.first_reference, tie.own_references_end):
                w.walk[pending] = w.references[r]
                pending += 1
            n = w.nodes[n].above
        elif pending:
            pending -= 1
            n = w.walk[pending]
        else:
            return


@inlined
def _holds_dead(w: World, top: int) -> bool:
    return next_marked(w, DEAD_NODES, top) < w.nodes[top].end


@step
def reveal(w: World, top: int, by_test: bool) -> None:
    """The hidden failures that a node's test finds, or that starting a standby branch does."""
    n = next_marked(w, HIDDEN_FAILURES, top)
    while n < w.nodes[top].end:
        if by_test:
            found = w.nodes[n].failed == UNSEEN and w.ties[n].tester == top
        else:
            found = not _waits(w, n, top)
        if found:
            blame(w, n, FAILURE)
            failure_is_known(w, n)
        n = next_marked(w, HIDDEN_FAILURES, n + 1)


@step
def call_standby(w: World, assembly: int) -> None:
    """Branches that are down hand over to the first sound waiting ones, which may fail to start.

    If none has just gone down, a repaired branch is starting, and that cannot fail.
    """
    node, tie, item = w.nodes[assembly], w.ties[assembly], w.items[w.nodes[assembly].item]
    tie.called, risk = 0, 0.0
    place = next_marked(w, TO_STOP, tie.first_child)
    while place < tie.end_child:
        risk = item.switch_failure
        set_running(w, w.children[place], 0)
        place = next_marked(w, TO_STOP, place + 1)
    place = next_marked(w, TO_START, tie.first_child)
    while place < tie.end_child and tie.branches_running < item.needed and node.cover < 0:
        branch = w.children[place]
        if risk and chance(w, assembly) < risk:
            _fail_to_start(w, branch)
        else:
            set_running(w, branch, 1)
            reveal(w, branch, False)
        place = next_marked(w, TO_START, place + 1)


@step
def _fail_to_start(w: World, branch: int) -> None:
    blame(w, branch, FAILURE)
    w.shares[w.nodes[branch].item].own_failures += w.run.plain
    if w.run.logs:
        note(w, START_FAILS, branch, -1, 0.0, 0.0, 0.0)
    failure_is_known(w, branch)
