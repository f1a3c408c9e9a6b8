"""Simulates one run with a log, and returns its events and each element's states over time.

A *lane* is the sequence of states of one copy of an element, which a chart draws as one bar. All
times are calendar hours from the start of the run.

The log is written in terms of *nodes*. A node is one physical copy of an *item*, which is a row of
the structure in one role: the element itself (`BODY`), a group of units (`GROUP`), or a mere
holder. Node 0 is the whole object.
"""

import threading
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, get_args

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.resource_pools import service_pools
from ismpn_desktop.simulation.kernels.arrays import Records
from ismpn_desktop.simulation.kernels.events import codes
from ismpn_desktop.simulation.planning.events.nodes import BODY, GROUP
from ismpn_desktop.simulation.planning.events.plan import EventPlan

MAX_LANES = 5000
"""The most lanes that a timeline has, besides that of the whole object."""

_MAX_LOG_ENTRIES = 60_000
"""The number of events and changes of state after which a timeline is cut short."""

State = Literal["working", "waiting", "unseen", "down", "no_spare", "no_crew", "repair", "planned"]
"""The state of a lane. `waiting` is on standby, and `unseen` is failed without anybody knowing.
`down` is known not to work, but has no job of its own. `no_spare` is waiting for a spare or for the
end of a delay.
"""

Kind = Literal["failure", "start", "repair", "age", "condition", "service", "inspection", "test"]
"""The kind of an event. `start` is a failure to start, and `age` and `condition` are preventive
replacements. `repair` is the job after a failure that did not get one at once.
"""


@dataclass(frozen=True)
class Event:
    """A failure or a piece of work in a run. A failure and its immediate repair are one event."""

    time: float
    """When it happened."""
    kind: Kind
    """What happened."""
    subject: str
    """The id of the element that failed, was checked or was due, or the name of the service."""
    replaced: tuple[str, ...]
    """The ids of the elements that are replaced."""
    work_hours: float
    """The hours of work, whether or not the object is down for them."""
    waiting_hours: float
    """The hours until a repair's spare comes. Planned work begins only once it has its spare."""
    cost: float
    """The cost of the work and the spares, without that of the downtime."""
    stop_hours: float
    """The hours for which the object was down, if this event stopped it."""
    stops_object: bool
    """Whether this event stopped the object."""


@dataclass(frozen=True)
class Lane:
    """The states over time of one copy of an element, or of one unit of a group."""

    id: str
    """The id of the element."""
    copy: int
    """The number of the copy or the unit, from 1, or 0 if it is the only one."""
    is_unit: bool
    """Whether it is one unit of a group."""
    depth: int
    """Its depth in the tree. A unit lies one level below its group."""
    times: tuple[float, ...]
    """The times at which its state changed, from 0."""
    states: tuple[State, ...]
    """The state from each of those times until the next."""


@dataclass(frozen=True)
class Timeline:
    """The history of one run."""

    end: float
    """The time that it reaches."""
    complete: bool
    """False if the run goes on after `end`, because the log was full or the run would not end."""
    events: tuple[Event, ...]
    """The events in order of time."""
    whole: Lane
    """The lane of the whole object."""
    lanes: tuple[Lane, ...]
    """The other lanes in tree order, up to `MAX_LANES`. Parts that are simulated together as one
    assembly have none of their own.
    """


def simulate_timeline(
    scenario: Scenario, run: int = 0, cancel: threading.Event | None = None
) -> Timeline:
    """Simulate the run with this number, counted from 0, and return its history."""
    analysis = Analysis(scenario)
    analysis.require_runnable()
    plan = EventPlan(analysis, cancel)
    log, end, is_complete = plan.log_run(run, _MAX_LOG_ENTRIES, MAX_LANES + 1)
    whole, *lanes = _read_lanes(analysis, plan, log[log["kind"] == codes.LOG_STATE])
    events = _read_events(analysis, plan, log, end)
    return Timeline(end, is_complete, events, whole, tuple(lanes))


def _read_lanes(analysis: Analysis, plan: EventPlan, changes: Records) -> Iterator[Lane]:
    """Yield the lanes, the whole object's first, from the log's changes of state."""
    tree, tree_index, states = plan.tree, analysis.arrays.tree, get_args(State)
    changes = changes[np.argsort(changes["node"], kind="stable")]
    nodes, starts = np.unique(changes["node"], return_index=True)
    for node, node_changes in zip(nodes.tolist(), np.split(changes, starts[1:]), strict=True):
        item = tree.item[node]
        row, form = tree.row[item], tree.form[item]
        # A node that only holds copies in series gets no lane.
        if not node or form in (GROUP, BODY):
            is_unit = bool(form == BODY and analysis.roles.simulated_by_unit[row])
            yield Lane(
                tree_index.ids[row],
                int(tree.copy[node] + 1) if tree.node_count[item] > 1 else 0,
                is_unit,
                int(tree_index.depth[row]) + is_unit,
                tuple(node_changes["time"].tolist()),
                tuple(states[state] for state in node_changes["detail"]),
            )


def _read_events(
    analysis: Analysis, plan: EventPlan, log: Records, end: float
) -> tuple[Event, ...]:
    """Return the events of a log, each with the length of any stop that it began."""
    ids, tree = analysis.arrays.tree.ids, plan.tree
    service_contents = [
        (service.name, tuple(ids[row] for row in service.rows))
        for service in service_pools(analysis.arrays)
    ]
    events: list[Event] = []
    # These hold positions in `events`: of each node's failure that has no repair yet, and of the
    # event that began the present stop.
    unrepaired: dict[int, int] = {}
    stopping = None
    # `detail` is the new state in a change of state. In an event it is the node replaced, or −1.
    for kind, node, detail, time, hours, wait, cost in log.tolist():
        if kind == codes.LOG_STOP:
            # The latest event began the stop. It lasts to `end`, unless the object works again.
            stopping = len(events) - 1
            events[stopping] = replace(events[stopping], stops_object=True, stop_hours=end - time)
        elif kind == codes.LOG_STATE:
            if node == 0 and detail == codes.SHOWN_WORKING and stopping is not None:
                events[stopping] = replace(
                    events[stopping], stop_hours=time - events[stopping].time
                )
                stopping = None
        else:
            if kind == codes.LOG_SERVICE:
                # The services' nodes follow those of the tree.
                subject, replaced = service_contents[node - len(tree)]
            else:
                subject = ids[tree.row[tree.item[node]]]
                replaced = (ids[tree.row[tree.item[detail]]],) if detail >= 0 else ()
            event = Event(
                time, get_args(Kind)[kind], subject, replaced, hours, wait, cost, 0, False
            )
            failure = unrepaired.pop(node, None) if kind == codes.LOG_REPAIR else None
            # A repair that is opened at the moment of its failure is merged into that event.
            if failure is not None and events[failure].time == time:
                events[failure] = replace(event, kind=events[failure].kind)
                continue
            if kind in (codes.LOG_FAILURE, codes.LOG_FAILED_START):
                unrepaired[node] = len(events)
            events.append(event)
    return tuple(events)
