"""Keeps track of which nodes work, by passing each change up the tree and along references.

There are three *views* of what works:

- `KNOWN` is what the operators believe. It leaves out hidden failures, and it decides what ages,
  what is switched and what is repaired.
- `REAL` includes hidden failures, and decides the object's downtime and output. If no failure can
  be hidden it is not kept, and `run.real_view` names `KNOWN` instead.
- `RESTORED` is what will be known to work once all jobs and tests in hand are done. Planned work
  consults it, to wait for a reserve that is being repaired.

In each view a node has a *margin*, and works while that is not negative. The margin is the number
of its working children beyond those that it needs, less `FAULT` for each reason of its own to be
down, such as a failure or a job. A series needs all its children, so it starts at 0, and two out of
three starts at 1. A network counts 0 while it has a path and −1 while it has none. In the `REAL`
view a standby assembly counts only its running branches. A *reference*, a node that stands for
another, has a `FAULT` while that other is down.

A change therefore goes no further than the first margin whose sign it does not change, and no event
looks through an assembly's children.

A *node* `n` is one physical copy of an element, and node 0 is the object. Parts age in *time
domains*, whose own time can stand still or run slowly (see `clocks`).
"""

from ismpn_desktop.simulation.kernels.events.bit_sets import set_membership
from ismpn_desktop.simulation.kernels.events.clocks import set_speed
from ismpn_desktop.simulation.kernels.events.codes import (
    BRANCHES_TO_START,
    BRANCHES_TO_STOP,
    FAULT,
    FULL_FLOW,
    KNOWN,
    NETWORK,
    REAL,
    STANDBY,
    VIEWS,
)
from ismpn_desktop.simulation.kernels.events.networks import maximum_flow, set_block_capacity
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.jit import inlined, step


@inlined
def works(state: State, n: int, view: int) -> bool:
    """Return whether node `n` works in a view."""
    return state.margins[VIEWS * n + view] >= 0


@inlined
def _add_to_margin(state: State, n: int, view: int, change: int) -> bool:
    """Change one margin, and return whether that brought the node up or down."""
    before = state.margins[VIEWS * n + view]
    state.margins[VIEWS * n + view] = before + change
    # The exclusive or of two integers is negative exactly when their signs differ.
    return (before ^ (before + change)) < 0


@inlined
def change_margin(state: State, n: int, view: int, change: int, with_effects: bool) -> None:
    """Change the margin of node `n`, and those of all the nodes that this brings up or down.

    With effects, ageing, standby assemblies and outputs follow. Without, only margins and network
    flows change, so that the caller can ask "what if?" and then undo the change.
    """
    while n >= 0 and _add_to_margin(state, n, view, change):
        change = 1 if change > 0 else -1
        # This flag says that more than the parent's margin depends on the node.
        if state.nodes[n].has_side_effects:
            _propagate(state, n, view, change, with_effects)
            return
        n = state.nodes[n].parent


@step
def _propagate(state: State, n: int, view: int, change: int, with_effects: bool) -> None:
    """Pass on the news that node `n` has just come up (`change` is 1) or gone down (−1).

    This is the general case of `change_margin`, with references, networks and effects.
    """
    pending = 0
    while True:
        links, parent = state.links[n], state.nodes[n].parent
        if with_effects:
            _apply_effects(state, n, view)
        for position in range(links.first_reference, links.own_references_end):
            state.pending_references[pending] = state.references[position]
            pending += 1
        if parent >= 0 and _add_to_margin(
            state, parent, view, _effect_on_parent(state, n, view, change)
        ):
            n = parent
            continue
        # This way up has ended. Go on from the next reference that changes.
        while True:
            if not pending:
                return
            pending -= 1
            n = state.pending_references[pending]
            if _add_to_margin(state, n, view, change * FAULT):
                break


@inlined
def _effect_on_parent(state: State, n: int, view: int, change: int) -> int:
    """Return the change in its parent's margin when node `n` comes up (1) or goes down (−1).

    If the parent is a network, its flow is brought up to date.
    """
    parent = state.nodes[n].parent
    connection = state.items[state.nodes[parent].item].connection
    if connection == NETWORK:
        set_block_capacity(state, parent, view, child_number(state, n), FULL_FLOW * (change > 0))
        # `FAULT` is even, so a network's margin is odd exactly while it has no path.
        was_cut = state.margins[VIEWS * parent + view] & 1
        # This is 1 if a path has been restored, −1 if the last has been cut, and otherwise 0.
        return was_cut - (maximum_flow(state, parent, view) == 0)
    # A waiting branch does not count in the `REAL` view.
    return 0 if connection == STANDBY and view == REAL and not state.links[n].running else change


@inlined
def child_number(state: State, n: int) -> int:
    """Return the number of node `n` among its parent's children, from 0."""
    return state.links[n].position - state.links[state.nodes[n].parent].first_child


@inlined
def _apply_effects(state: State, n: int, view: int) -> None:
    """Let ageing, standby switching and output follow a node that has come up or gone down."""
    if view == KNOWN:
        _update_ageing(state, n)
        # The nearest standby branch at or above the node is the node itself.
        if state.links[n].standby_branch == n:
            classify_branch(state, n)
            request_standby_review(state, state.nodes[n].parent)
    if view == state.run.real_view:
        mark_output_stale(state, n)


@step
def _update_ageing(state: State, n: int) -> None:
    """Set the speeds of a node's time domains, by whether it works and whether it waits."""
    links = state.links[n]
    is_waiting = links.standby_branch == n and not links.running
    # A waiting branch ages at the share `dormancy` of its running speed. The use domain holds what
    # ages only in use, and the always domain what ages even while down. Each is −1 if there is
    # none.
    speed = state.items[state.nodes[n].item].dormancy if is_waiting else 1.0
    if links.use_domain >= 0:
        set_speed(state, links.use_domain, speed * works(state, n, KNOWN))
    if links.always_domain >= 0:
        set_speed(state, links.always_domain, speed)


@step
def classify_branch(state: State, branch: int) -> None:
    """Record whether a standby branch is one that must be stopped, or one that could be started."""
    links, is_sound = state.links[branch], works(state, branch, KNOWN)
    set_membership(state, BRANCHES_TO_STOP, links.position, links.running == 1 and not is_sound)
    set_membership(state, BRANCHES_TO_START, links.position, links.running == 0 and is_sound)


@inlined
def request_standby_review(state: State, assembly: int) -> None:
    """Have a standby assembly choose its running branches before the event is over."""
    if not state.links[assembly].review_pending:
        state.links[assembly].review_pending = 1
        state.standby_reviews[state.run.review_count] = assembly
        state.run.review_count += 1


@inlined
def mark_output_stale(state: State, n: int) -> None:
    """Have node `n`'s output computed again before the event is over, if outputs are simulated."""
    if state.run.demand and not state.outputs[n].stale:
        state.outputs[n].stale = 1
        state.stale_outputs[state.run.stale_count] = n
        state.run.stale_count += 1


@step
def set_running(state: State, branch: int, running: int) -> None:
    """Start a standby branch (1), or make it wait (0)."""
    change, assembly = running - state.links[branch].running, state.nodes[branch].parent
    if change:
        state.links[branch].running = running
        state.links[assembly].branches_running += change
        classify_branch(state, branch)
        _update_ageing(state, branch)
        mark_output_stale(state, branch)
        if state.run.real_view == REAL and works(state, branch, REAL):
            change_margin(state, assembly, REAL, change, True)


@step
def add_fault(state: State, n: int, view: int, count: int) -> None:
    """Give node `n` one more reason to be down in a view (1), or one fewer (−1)."""
    change_margin(state, n, view, -count * FAULT, True)


@inlined
def hold_down(state: State, n: int, count: int) -> None:
    """Take node `n` and all inside it out of use for work (1), or release it (−1).

    The `RESTORED` view is left alone, because the work will end.
    """
    # The quick case has one view to change, and no reference to any node inside this one.
    if state.run.real_view == KNOWN and not state.nodes[n].holds_referenced:
        change_margin(state, n, KNOWN, -count * FAULT, True)
    else:
        # `KNOWN`, and then `REAL` if that is kept.
        for view in range(state.run.real_view + 1):
            hold_down_in_view(state, n, view, count, True)


@step
def hold_down_in_view(state: State, n: int, view: int, count: int, with_effects: bool) -> None:
    """Hold node `n` down in one view (1), or release it (−1).

    The references from outside it to the nodes inside it go down and come up with it.
    """
    change_margin(state, n, view, -count * FAULT, with_effects)
    for position in range(state.links[n].own_references_end, state.links[n].references_end):
        reference = state.references[position]
        if not n <= reference < state.nodes[n].end:
            change_margin(state, reference, view, -count * FAULT, with_effects)
