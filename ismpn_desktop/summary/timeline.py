"""One run: each element's state over time, and event by event."""

import threading
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.display import priced, time_text, time_unit
from ismpn_desktop.model.figures import StateChart, StateLane, Table
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.simulation.running.timeline import MOST_LANES, Event, Lane, Timeline, timeline
from ismpn_desktop.summary.units import with_times
from ismpn_desktop.summary.weak_spots import element_label

_KINDS = {
    "failure": _("Failure"),
    "start": _("Failure to start"),
    "repair": _("Repair"),
    "age": _("Replacement by age"),
    "service": _("Scheduled service"),
    "inspection": _("Inspection"),
    "condition": _("Inspection found wear"),
    "test": _("Proof test"),
}
_FAILURES = ("failure", "start")


@dataclass(frozen=True)
class Story:
    sentence: str
    table: Table
    chart: StateChart
    elements: tuple[tuple[str, ...], ...]
    """Those that each of the table's rows is about."""
    spans: tuple[tuple[float, float], ...]
    """When each of those rows begins and ends."""


def tell(scenario: Scenario, number: int, cancel: threading.Event | None = None) -> Story:
    """The run with this number, from 1."""
    run, structure = timeline(scenario, number - 1, cancel), scenario.structure
    title = tr("Run {number} of “{name}”", number=number, name=scenario.name)
    whole = _lane(tr("Whole object"), run.whole, 0)
    lanes = tuple(
        _lane(_label(structure, lane), lane, lane.depth)
        for lane in run.lanes
        if not _repeats(lane, run.whole)
    )
    unit = time_unit(run.end)
    chart = StateChart(title, unit.head(tr("Calendar time")), run.end, whole, lanes, unit.per_hour)
    return Story(
        _sentence(run, chart),
        _table(title, structure, run.events),
        chart,
        tuple(e.replaced if e.kind == "service" else (e.subject,) for e in run.events),
        tuple((e.time, e.time + max(e.stop, e.waiting + e.work)) for e in run.events),
    )


def _table(title: str, structure: Structure, events: tuple[Event, ...]) -> Table:
    rows = [
        (
            e.time,
            tr(_KINDS[e.kind]),
            e.subject if e.kind == "service" else element_label(structure, e.subject),
            listed(e.replaced),
            e.work,
            e.waiting,
            e.stop if e.stops else None,
            e.cost,
        )
        for e in events
    ]
    headings = (tr("Time"), tr("Event"), tr("Element"), tr("Replaced"), tr("Work"))
    more = (tr("Waiting"), tr("Object down"), priced(tr("Cost")))
    return with_times(Table(title, (*headings, *more), rows), 0, 4, 5, 6)


def _sentence(run: Timeline, chart: StateChart) -> str:
    if not run.events:
        return tr("Nothing failed and nothing was due in this run.")
    failures = [event for event in run.events if event.kind in _FAILURES]
    stops, hours = sum(event.stops for event in failures), chart.hours(chart.whole)
    said = [
        tr("Failures: {count}.", count=stops)
        if stops == len(failures)
        else tr(
            "Failures: {count}; the object stopped for {stops}.", count=len(failures), stops=stops
        ),
        tr(
            "It was down {hours} of {all}.",
            hours=time_text(sum(h for state, h in hours.items() if state != "working")),
            all=time_text(run.end),
        ),
    ]
    if unseen := hours.get("unseen"):
        said.append(tr("Of those, nobody knew of {hours}.", hours=time_text(unseen)))
    if not run.complete:
        said.append(tr("The run goes on, but only this much of it is shown."))
    if len(run.lanes) >= MOST_LANES:
        said.append(tr("Only the first {count} elements have lanes.", count=len(run.lanes)))
    return " ".join(said)


def _repeats(lane: Lane, whole: Lane) -> bool:
    return not (lane.depth or lane.copy) and (lane.times, lane.states) == (
        whole.times,
        whole.states,
    )


def _label(structure: Structure, lane: Lane) -> str:
    label = element_label(structure, lane.id)
    if target := structure[lane.id].same_as:
        label = f"{lane.id} = {element_label(structure, target)}"
    if lane.unit:
        return tr("{element}, unit {number}", element=label, number=max(lane.copy, 1))
    return tr("{element}, copy {number}", element=label, number=lane.copy) if lane.copy else label


def _lane(label: str, lane: Lane, depth: int) -> StateLane:
    return StateLane(label, lane.id, depth, np.array(lane.times), np.array(lane.states))
