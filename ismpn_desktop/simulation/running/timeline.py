"""The story of one run. All times are calendar hours from its start."""

import threading
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, get_args

import numpy as np

from ismpn_desktop.model.pools import services
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.kernels.arrays import Records
from ismpn_desktop.simulation.kernels.events import records
from ismpn_desktop.simulation.planning.events.nodes import BODY, GROUP
from ismpn_desktop.simulation.planning.events.plan import EventPlan

MOST_LANES = 5000
_MOST_ENTRIES = 60_000

State = Literal["working", "waiting", "unseen", "down", "no_spare", "no_crew", "repair", "planned"]
"""`waiting` is on standby, `unseen` is failed with nobody knowing, `down` is known not to work
with no job of its own, and `no_spare` awaits a spare or the end of its delay."""

Kind = Literal["failure", "start", "repair", "age", "condition", "service", "inspection", "test"]
"""`start` is a failure to start. `repair` is the job after a failure that was not known at once."""


@dataclass(frozen=True)
class Event:
    time: float
    kind: Kind
    subject: str
    """The element that failed, was looked at or was due; or the name of the service."""
    replaced: tuple[str, ...]
    work: float
    """Hours, whether or not the object stands for them."""
    waiting: float
    """Hours until the spare comes."""
    cost: float
    """Without that of the downtime."""
    stop: float
    """The length of the object's stop that this began."""
    stops: bool


@dataclass(frozen=True)
class Lane:
    """One copy of an element, or one unit of a group."""

    id: str
    copy: int
    """From 1, or 0 if it is the only one."""
    unit: bool
    depth: int
    times: tuple[float, ...]
    states: tuple[State, ...]
    """Each holds from its time to the next."""


@dataclass(frozen=True)
class Timeline:
    end: float
    complete: bool
    """False if the run had more to tell than is kept, and so goes on after `end`."""
    events: tuple[Event, ...]
    whole: Lane
    """The object's."""
    lanes: tuple[Lane, ...]
    """In tree order, the first `MOST_LANES`. Parts that fail as one assembly have none."""


def timeline(scenario: Scenario, run: int = 0, cancel: threading.Event | None = None) -> Timeline:
    analysis = Analysis(scenario)
    analysis.require_runnable()
    plan = EventPlan(analysis, cancel)
    log, end = plan.log(run, _MOST_ENTRIES, MOST_LANES + 1)
    whole, *lanes = _lanes(analysis, plan, log[log["kind"] == records.SHOWS])
    events = _events(analysis, plan, log, end)
    return Timeline(end, len(log) < _MOST_ENTRIES, events, whole, tuple(lanes))


def _lanes(analysis: Analysis, plan: EventPlan, shown: Records) -> Iterator[Lane]:
    tree, outline, states = plan.tree, analysis.makeup.outline, get_args(State)
    shown = shown[np.argsort(shown["node"], kind="stable")]
    nodes, starts = np.unique(shown["node"], return_index=True)
    for node, own in zip(nodes.tolist(), np.split(shown, starts[1:]), strict=True):
        item = tree.item[node]
        row, form = tree.row[item], tree.form[item]
        if not node or form in (GROUP, BODY):
            unit = bool(form == BODY and analysis.roles.opened[row])
            yield Lane(
                outline.ids[row],
                int(tree.copy[node] + 1) if tree.count[item] > 1 else 0,
                unit,
                int(outline.depth[row]) + unit,
                tuple(own["time"].tolist()),
                tuple(states[state] for state in own["other"]),
            )


def _events(analysis: Analysis, plan: EventPlan, log: Records, end: float) -> tuple[Event, ...]:
    ids, tree = analysis.makeup.outline.ids, plan.tree
    stops = [(p.name, tuple(ids[row] for row in p.rows)) for p in services(analysis.makeup)]
    events: list[Event] = []
    unrepaired: dict[int, int] = {}
    stopping = None
    for kind, node, other, time, hours, wait, cost in log.tolist():
        if kind == records.STOPS:
            stopping = len(events) - 1
            events[stopping] = replace(events[stopping], stops=True, stop=end - time)
        elif kind == records.SHOWS:
            if node == 0 and other == records.WORKING and stopping is not None:
                events[stopping] = replace(events[stopping], stop=time - events[stopping].time)
                stopping = None
        else:
            if kind == records.SERVICES:
                subject, replaced = stops[node - len(tree)]
            else:
                subject = ids[tree.row[tree.item[node]]]
                replaced = (ids[tree.row[tree.item[other]]],) if other >= 0 else ()
            event = Event(
                time, get_args(Kind)[kind], subject, replaced, hours, wait, cost, 0, False
            )
            failure = unrepaired.pop(node, None) if kind == records.REPAIRS else None
            if failure is not None and events[failure].time == time:
                events[failure] = replace(event, kind=events[failure].kind)
                continue
            if kind in (records.PART_FAILS, records.START_FAILS):
                unrepaired[node] = len(events)
            events.append(event)
    return tuple(events)
