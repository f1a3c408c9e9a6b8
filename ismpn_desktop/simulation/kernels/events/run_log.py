"""Writes the log of a run that is to be shown: its events, and each change in a node's state.

`running.timeline` turns the log into a table of events and a chart with a lane for each node.

A *node* is one physical copy of an element, and node 0 is the object. Its *covering job* is the job
that has taken it out of use, or −1. The *view* `KNOWN` leaves out hidden failures, and
`run.real_view` includes them.
"""

from ismpn_desktop.simulation.kernels.events.codes import (
    AWAITING_SPARE,
    KNOWN,
    LOG_STATE,
    QUEUED,
    SHOWN_DOWN,
    SHOWN_NO_CREW,
    SHOWN_NO_SPARE,
    SHOWN_PLANNED,
    SHOWN_REPAIR,
    SHOWN_STANDBY,
    SHOWN_UNDETECTED,
    SHOWN_WORKING,
)
from ismpn_desktop.simulation.kernels.events.logic import works
from ismpn_desktop.simulation.kernels.events.state import State
from ismpn_desktop.simulation.kernels.jit import step
from ismpn_desktop.simulation.kernels.tally import FAILURE


@step
def log_event(
    state: State, kind: int, n: int, detail: int, hours: float, wait: float, cost: float
) -> None:
    """Add a `LogEntry` for the present time, unless the log is full."""
    status = state.status
    if status.log_length < status.log_capacity:
        entry = state.log[status.log_length]
        entry.time, entry.kind, entry.node, entry.detail = state.run.now, kind, n, detail
        entry.hours, entry.wait, entry.cost = hours, wait, cost
        status.log_length += 1


@step
def log_states(state: State) -> None:
    """Log the state of each of the first `run.logged_nodes` nodes, if it has changed."""
    # The nodes before this one lie inside a node that is being tested or inspected.
    checked_end = 0
    for n in range(min(state.run.logged_nodes, state.run.tree_node_count)):
        if state.links[n].checks_in_hand:
            checked_end = max(checked_end, state.nodes[n].end)
        shown = _shown_state(state, n, n < checked_end)
        if shown != state.shown_states[n]:
            state.shown_states[n] = shown
            log_event(state, LOG_STATE, n, shown, 0.0, 0.0, 0.0)


@step
def _shown_state(state: State, n: int, is_being_checked: bool) -> int:
    """Return the state that the timeline shows for node `n`, such as `SHOWN_REPAIR`."""
    job_index = state.nodes[n].covering_job
    if job_index >= 0:
        if state.nodes[job_index].job_stage == AWAITING_SPARE:
            return SHOWN_NO_SPARE
        if state.nodes[job_index].job_stage == QUEUED:
            return SHOWN_NO_CREW
        return SHOWN_REPAIR if state.jobs[job_index].cause == FAILURE else SHOWN_PLANNED
    if is_being_checked:
        return SHOWN_PLANNED
    if not works(state, n, KNOWN):
        # The object is shown as under planned work if its present stop was not begun by a failure.
        return SHOWN_PLANNED if n == 0 and state.run.stop_cause != FAILURE else SHOWN_DOWN
    if not works(state, n, state.run.real_view):
        return SHOWN_UNDETECTED
    # The node is on standby if any standby branch at or above it is waiting.
    branch = state.links[n].standby_branch
    while branch >= 0 and state.links[branch].running:
        branch = state.links[state.nodes[branch].parent].standby_branch
    return SHOWN_STANDBY if branch >= 0 else SHOWN_WORKING
