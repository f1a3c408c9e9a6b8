"""Handles failures: of a part, of several through a common cause, and of a standby branch to start.

A failure is either known at once, or *hidden* until a proof test or the start of its standby branch
reveals it. Once it is known, the part's *replaced unit*, which is the part or an assembly around
it, gets a job. A part that has no replaced unit is left *unrepaired*, until enough has failed to
bring down an assembly that is replaced whole.

A *node* is one physical copy of an element, and its *item* holds the element's inputs. A node's
*covering job* is the job that has taken it out of use, or −1. Whether it works is kept in three
*views*: as the operators know it (`KNOWN`), as it is (`REAL`), and as it will be once the work in
hand is done (`RESTORED`). Its `replacement_depth` counts the replaced units around its own.

The `REAL` view is kept only if `run.real_view` names it, which it does if any failure can be
hidden. A *reference* is a node that stands for another. `count_outage` tells importance sampling
that a node is down, and `run.main_weight` is 1 except on its extra paths, where it is 0.
`run.logged_nodes` is 0 unless the run is logged for a timeline. An index of −1 means none.
"""

from ismpn_desktop.simulation.kernels.events.bit_sets import next_member, set_failure
from ismpn_desktop.simulation.kernels.events.clocks import set_due, time_and_speed
from ismpn_desktop.simulation.kernels.events.codes import (
    BRANCHES_TO_START,
    BRANCHES_TO_STOP,
    HIDDEN,
    HIDDEN_FAILURES,
    KNOWN,
    LOG_FAILED_START,
    LOG_FAILURE,
    NEVER,
    REAL,
    RESTORED,
    SOUND,
    UNDETECTABLE,
    UNDETECTED,
    UNREPAIRED,
    UNREPAIRED_NODES,
)
from ismpn_desktop.simulation.kernels.events.jobs import cancel_age_limit, open_repair
from ismpn_desktop.simulation.kernels.events.lives import draw_uniform, record_age, start_life
from ismpn_desktop.simulation.kernels.events.logic import add_fault, set_running, works
from ismpn_desktop.simulation.kernels.events.run_log import log_event
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.events.statistics import attribute_event, count_outage
from ismpn_desktop.simulation.kernels.jit import inlined, step
from ismpn_desktop.simulation.kernels.tally import FAILURE

_NONE_DEEPER = 1 << 30
"""A depth beyond any real one, which says that no failure is left to reveal."""


@inlined
def fail_part(state: State, n: int) -> None:
    """Count the failure of part `n` and, unless a job already covers the part, handle it."""
    node = state.nodes[n]
    attribute_event(state, n, FAILURE)
    state.item_statistics[node.item].own_failures += state.run.main_weight
    if state.run.logged_nodes:
        log_event(state, LOG_FAILURE, n, -1, 0.0, 0.0, 0.0)
    if node.covering_job >= 0:
        return  # The same shock has failed another part, whose job replaces this one too.
    hidden = state.items[node.item].hidden
    # `EVIDENT` is 0. The third kind is hidden only while the part's standby branch waits.
    if hidden and (hidden == HIDDEN or _is_waiting(state, n, -1)):
        _fail_undetected(state, n)
    else:
        _handle_known_failure(state, n)


@step
def apply_shock(state: State, cause: int) -> None:
    """Fail at once all the parts of a common cause that are ageing, and schedule its next shock.

    Parts that have failed already, or that a job covers, are spared. The parts are listed in the
    order of their `replacement_depth`, so an outer assembly's job is opened before any part inside
    it can be paid for.
    """
    item = state.items[state.nodes[cause].item]
    # A common cause has a node of its own, whose life is the time to its next shock.
    start_life(state, cause, 0.0)
    # The parts are chosen first, because the failure of one can stop or start the others.
    for position in range(item.first_member, item.end_member):
        n = state.members[position]
        node = state.nodes[n]
        is_ageing = time_and_speed(state, state.clocks[node.life_clock].domain)[1] > 0
        state.links[n].struck = is_ageing and node.failure == SOUND and node.covering_job < 0
    for position in range(item.first_member, item.end_member):
        if state.links[state.members[position]].struck:
            fail_part(state, state.members[position])


@step
def _is_waiting(state: State, n: int, inside: int) -> bool:
    """Return whether a standby branch at or above node `n` is waiting.

    Only branches strictly inside the node `inside` count, or all of them if that is −1.
    """
    # Nodes are in depth-first order, so a branch above `n` is inside `inside` if it comes later.
    branch = state.links[n].standby_branch
    while branch > inside and state.links[branch].running:
        branch = state.links[state.nodes[branch].parent].standby_branch
    return branch > inside


@step
def _stop_working(state: State, n: int) -> None:
    """End the life of a node that gets no job for now, and bring it down in the `REAL` view."""
    if state.nodes[n].life_clock >= 0:
        record_age(state, n)
        set_due(state, state.nodes[n].life_clock, NEVER)
    if state.run.real_view == REAL:
        add_fault(state, n, REAL, 1)
    count_outage(state, n, 1)


@step
def _fail_undetected(state: State, n: int) -> None:
    """Give part `n` a hidden failure, and draw whether proof tests can find it."""
    coverage = state.items[state.nodes[n].item].test_coverage
    _stop_working(state, n)
    is_detectable = coverage == 1 or draw_uniform(state, n) < coverage
    set_failure(state, n, UNDETECTED if is_detectable else UNDETECTABLE)


@inlined
def _handle_known_failure(state: State, n: int) -> None:
    """Open the jobs that the failure of node `n` calls for, now that it is known."""
    replaced_unit = state.nodes[n].replaced_unit
    if replaced_unit >= 0:
        open_repair(state, replaced_unit, n)
    else:
        _leave_unrepaired(state, n)
    # This is set if any assembly in the object runs until it fails, and is then replaced whole.
    if state.run.replaces_wholes:
        _replace_failed_assemblies(state, replaced_unit if replaced_unit >= 0 else n, n)


@step
def _leave_unrepaired(state: State, n: int) -> None:
    """Leave node `n` down in every view, until something around it is replaced."""
    node = state.nodes[n]
    # A node whose failure was hidden until now has stopped already.
    if node.failure == SOUND:
        _stop_working(state, n)
    if node.replacement_task >= 0:
        cancel_age_limit(state, n)
    set_failure(state, n, UNREPAIRED)
    add_fault(state, n, KNOWN, 1)
    add_fault(state, n, RESTORED, 1)


@step
def _replace_failed_assemblies(state: State, n: int, culprit: int) -> None:
    """Open a job for each assembly that is replaced whole and has gone down with node `n`.

    The search goes up the tree and along references, through nodes that are known to be down. An
    assembly is replaced only if it holds an unrepaired failure and no job covers it yet. The node
    `culprit` is charged.
    """
    state.run.search_number += 1
    # `search` marks the nodes already passed, and `pending` is the height of `search_stack`.
    search, pending = state.run.search_number, 0
    while True:
        if n >= 0 and state.links[n].last_search != search and not works(state, n, KNOWN):
            links = state.links[n]
            links.last_search = search
            # The node to replace now that this one is down, or −1 if it is not replaced in this
            # way.
            whole = links.replaced_whole
            if whole >= 0 and state.nodes[n].covering_job < 0 and _holds_unrepaired(state, whole):
                open_repair(state, whole, culprit)
            for position in range(links.first_reference, links.own_references_end):
                state.search_stack[pending] = state.references[position]
                pending += 1
            n = state.nodes[n].parent
        elif pending:
            pending -= 1
            n = state.search_stack[pending]
        else:
            return


@inlined
def _holds_unrepaired(state: State, top: int) -> bool:
    """Return whether node `top`, or any node inside it, has an unrepaired failure."""
    return next_member(state, UNREPAIRED_NODES, top) < state.nodes[top].end


@step
def reveal_failures(state: State, top: int, by_test: bool) -> None:
    """Make known the hidden failures in node `top` that its proof test finds, or else its start.

    A test finds the detectable failures that no nearer test covers. Starting a standby branch
    reveals all failures but those in branches inside it that are still waiting.

    Failures that replace an outer assembly go first, so that nothing inside it is paid for twice.
    """
    depth = 0
    while depth < _NONE_DEEPER:
        depth = _reveal_to_depth(state, top, by_test, depth)


@step
def _reveal_to_depth(state: State, top: int, by_test: bool, depth: int) -> int:
    """Reveal those failures whose `replacement_depth` is at most `depth`.

    Return the least depth of the others that are to be revealed, or `_NONE_DEEPER`.
    """
    n, next_depth = next_member(state, HIDDEN_FAILURES, top), _NONE_DEEPER
    while n < state.nodes[top].end:
        if by_test:
            is_revealed = state.nodes[n].failure == UNDETECTED and state.links[n].tested_by == top
        else:
            is_revealed = not _is_waiting(state, n, top)
        if is_revealed and state.links[n].replacement_depth > depth:
            next_depth = min(next_depth, state.links[n].replacement_depth)
        elif is_revealed:
            attribute_event(state, n, FAILURE)
            _handle_known_failure(state, n)
        n = next_member(state, HIDDEN_FAILURES, n + 1)
    return next_depth


@step
def switch_standby(state: State, assembly: int) -> None:
    """Stop the running branches that are down, and start the first sound ones until enough run.

    A branch that takes over from another may fail to start. If none has just gone down, it is a
    repaired branch that is starting, and that cannot fail. Nothing is started while a job covers
    the assembly.
    """
    node, links = state.nodes[assembly], state.links[assembly]
    item = state.items[node.item]
    # The two sets hold positions in `children`. `BRANCHES_TO_STOP` has the branches that run
    # although they are known to be down, and `BRANCHES_TO_START` those that wait and seem sound.
    links.review_pending, failure_probability = 0, 0.0
    position = next_member(state, BRANCHES_TO_STOP, links.first_child)
    while position < links.end_child:
        failure_probability = item.switch_failure
        set_running(state, state.children[position], 0)
        position = next_member(state, BRANCHES_TO_STOP, position + 1)
    position = next_member(state, BRANCHES_TO_START, links.first_child)
    while (
        position < links.end_child
        and links.branches_running < item.needed
        and node.covering_job < 0
    ):
        branch = state.children[position]
        if failure_probability and draw_uniform(state, assembly) < failure_probability:
            _fail_to_start(state, branch)
        else:
            set_running(state, branch, 1)
            reveal_failures(state, branch, False)
        position = next_member(state, BRANCHES_TO_START, position + 1)


@step
def _fail_to_start(state: State, branch: int) -> None:
    """Count and handle a standby branch's failure to start, as a failure of the branch itself."""
    attribute_event(state, branch, FAILURE)
    state.item_statistics[state.nodes[branch].item].own_failures += state.run.main_weight
    if state.run.logged_nodes:
        log_event(state, LOG_FAILED_START, branch, -1, 0.0, 0.0, 0.0)
    _handle_known_failure(state, branch)
