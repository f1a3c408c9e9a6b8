"""Each node's state, for the chart of a run."""

from ismpn_desktop.simulation.kernels.events.books import note
from ismpn_desktop.simulation.kernels.events.logic import works
from ismpn_desktop.simulation.kernels.events.records import (
    AWAITING,
    DOWN,
    FAILED_UNSEEN,
    KNOWN,
    NO_CREW,
    NO_SPARE,
    PLANNED,
    QUEUED,
    REPAIR,
    SHOWS,
    WAITING,
    WORKING,
    World,
)
from ismpn_desktop.simulation.kernels.jit import step
from ismpn_desktop.simulation.kernels.tally import FAILURE


@step
def log_states(w: World) -> None:
    """Those that have changed, among the first `logs` nodes."""
    checked_until = 0
    for n in range(min(w.run.logs, w.run.tree_nodes)):
        if w.ties[n].checks:
            checked_until = max(checked_until, w.nodes[n].end)
        state = _state(w, n, n < checked_until)
        if state != w.shown[n]:
            w.shown[n] = state
            note(w, SHOWS, n, state, 0.0, 0.0, 0.0)


@step
def _state(w: World, n: int, checked: bool) -> int:
    job = w.nodes[n].cover
    if job >= 0:
        if w.nodes[job].stage == AWAITING:
            return NO_SPARE
        if w.nodes[job].stage == QUEUED:
            return NO_CREW
        return REPAIR if w.jobs[job].cause == FAILURE else PLANNED
    if checked:
        return PLANNED
    if not works(w, n, KNOWN):
        return PLANNED if n == 0 and w.run.stop_cause != FAILURE else DOWN
    if not works(w, n, w.run.real):
        return FAILED_UNSEEN
    branch = w.ties[n].branch
    while branch >= 0 and w.ties[branch].running:
        branch = w.ties[w.nodes[branch].above].branch
    return WAITING if branch >= 0 else WORKING
