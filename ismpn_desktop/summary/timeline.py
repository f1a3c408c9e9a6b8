"""One simulated run, shown as a chart of each element's state over time and a table of events.

A lane is one row of that chart: the states of one copy or unit of an element.

An event's `subject` is the id of its element or, for a scheduled service, the service's name. A
scenario is the full set of inputs of one variant.
"""

import threading
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.formatting.charts_and_tables import StateChart, StateLane, Table
from ismpn_desktop.formatting.display import price_heading, time_text, time_unit
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.simulation.running.timeline import (
    MAX_LANES,
    Event,
    Lane,
    Timeline,
    simulate_timeline,
)
from ismpn_desktop.summary.units import with_time_columns
from ismpn_desktop.summary.weak_spots import element_label

_EVENT_NAMES = {
    "failure": _("Failure"),
    "start": _("Failure to start"),
    "repair": _("Repair"),
    "age": _("Replacement by age"),
    "service": _("Scheduled service"),
    "inspection": _("Inspection"),
    "condition": _("Inspection found wear"),
    "test": _("Proof test"),
}
_FAILURE_KINDS = ("failure", "start")


@dataclass(frozen=True)
class RunHistory:
    """One run as a short summary, a table of its events and a chart of its states."""

    sentence: str
    table: Table
    chart: StateChart
    elements: tuple[tuple[str, ...], ...]
    """For each row of the table, the ids of the elements that it concerns."""
    spans: tuple[tuple[float, float], ...]
    """For each row of the table, the hours at which its event begins and ends."""


def describe_run(
    scenario: Scenario, number: int, cancel: threading.Event | None = None
) -> RunHistory:
    """Simulate and describe the run with this number, counting from 1."""
    run, structure = simulate_timeline(scenario, number - 1, cancel), scenario.structure
    title = tr("Run {number} of “{name}”", number=number, name=scenario.name)
    whole = _state_lane(tr("Whole object"), run.whole, 0)
    lanes = tuple(
        _state_lane(_lane_label(structure, lane), lane, lane.depth)
        for lane in run.lanes
        if not _repeats_object_lane(lane, run.whole)
    )
    unit = time_unit(run.end)
    chart = StateChart(
        title, unit.time_heading(tr("Calendar time")), run.end, whole, lanes, unit.per_hour
    )
    return RunHistory(
        _run_summary(run, chart),
        _event_table(title, structure, run.events),
        chart,
        tuple(
            event.replaced if event.kind == "service" else (event.subject,) for event in run.events
        ),
        # An event lasts until the object runs again or the work is done, whichever is later.
        tuple(
            (event.time, event.time + max(event.stop_hours, event.waiting_hours + event.work_hours))
            for event in run.events
        ),
    )


def _event_table(title: str, structure: Structure, events: tuple[Event, ...]) -> Table:
    """Build the table with a row for each event."""
    rows = [
        (
            event.time,
            tr(_EVENT_NAMES[event.kind]),
            event.subject if event.kind == "service" else element_label(structure, event.subject),
            join_names(event.replaced),
            event.work_hours,
            event.waiting_hours,
            event.stop_hours if event.stops_object else None,
            event.cost,
        )
        for event in events
    ]
    headings = (tr("Time"), tr("Event"), tr("Element"), tr("Replaced"), tr("Work"))
    more = (tr("Waiting"), tr("Object down"), price_heading(tr("Cost")))
    # The columns of times are “Time”, “Work”, “Waiting” and “Object down”.
    return with_time_columns(Table(title, (*headings, *more), rows), 0, 4, 5, 6)


def _run_summary(run: Timeline, chart: StateChart) -> str:
    """Return a few sentences on the run's failures and downtime, and on what is not shown."""
    if not run.events:
        return tr("Nothing failed and nothing was due in this run.")
    failures = [event for event in run.events if event.kind in _FAILURE_KINDS]
    stops, hours_by_state = (
        sum(event.stops_object for event in failures),
        chart.hours_by_state(chart.whole),
    )
    sentences = [
        tr("Failures: {count}.", count=stops)
        if stops == len(failures)
        else tr(
            "Failures: {count}; the object stopped for {stops}.", count=len(failures), stops=stops
        ),
        tr(
            "It was down {hours} of {all}.",
            hours=time_text(
                sum(duration for state, duration in hours_by_state.items() if state != "working")
            ),
            all=time_text(run.end),
        ),
    ]
    if unseen := hours_by_state.get("unseen"):  # Down with a hidden failure.
        sentences.append(tr("Of those, nobody knew of {hours}.", hours=time_text(unseen)))
    if not run.complete:  # The log of events was full before the run was over.
        sentences.append(tr("The run goes on, but only this much of it is shown."))
    if len(run.lanes) >= MAX_LANES:
        sentences.append(tr("Only the first {count} elements have lanes.", count=len(run.lanes)))
    return " ".join(sentences)


def _repeats_object_lane(lane: Lane, whole: Lane) -> bool:
    """Return whether this is a top-level lane that shows the same as the whole object's."""
    return not (lane.depth or lane.copy) and (lane.times, lane.states) == (
        whole.times,
        whole.states,
    )


def _lane_label(structure: Structure, lane: Lane) -> str:
    """Return the label of the lane's element, with its copy or unit number.

    An element that stands for another (`same_as`) reads as its own id, “=” and the other's label.
    """
    label = element_label(structure, lane.id)
    if target := structure[lane.id].same_as:
        label = f"{lane.id} = {element_label(structure, target)}"
    # `copy` counts from 1, and is 0 if there is only one.
    if lane.is_unit:
        return tr("{element}, unit {number}", element=label, number=max(lane.copy, 1))
    return tr("{element}, copy {number}", element=label, number=lane.copy) if lane.copy else label


def _state_lane(label: str, lane: Lane, depth: int) -> StateLane:
    return StateLane(label, lane.id, depth, np.array(lane.times), np.array(lane.states))
