"""One run, event by event."""

import threading
from collections import Counter
from dataclasses import dataclass

from ismpn_desktop.model.figures import Chart, Series, Table
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.simulation.running.timeline import Event, timeline
from ismpn_desktop.summary.weak_spots import element_label

_KINDS = {
    "failure": _("Failure"),
    "start": _("Failure to start"),
    "repair": _("Repair"),
    "test": _("Test"),
    "age": _("Replacement by age"),
    "service": _("Scheduled service"),
    "inspection": _("Inspection"),
    "condition": _("Inspection found wear"),
}
_MOST_LANES = 8
MOST_EVENTS = 5000


@dataclass(frozen=True)
class Story:
    sentence: str
    table: Table
    chart: Chart
    elements: tuple[tuple[str, ...], ...]
    """Those that each of the table's rows is about."""


def tell(scenario: Scenario, number: int, cancel: threading.Event | None = None) -> Story:
    """The run with this number, from 1."""
    events, structure = (
        list(timeline(scenario, number - 1, cancel).events[:MOST_EVENTS]),
        scenario.structure,
    )
    subjects = [
        event.subject if event.kind == "service" else element_label(structure, event.subject)
        for event in events
    ]
    rows = [
        (e.time, tr(_KINDS[e.kind]), subject, listed(e.replaced), e.work, e.waiting, e.cost)
        for e, subject in zip(events, subjects, strict=True)
    ]
    headings = (tr("Time, h"), tr("Event"), tr("Element"), tr("Replaced"))
    amounts = (tr("Work, h"), tr("Waiting, h"), tr("Cost"))
    title = tr("Run {number} of “{name}”", number=number, name=scenario.name)
    return Story(
        _sentence(events),
        Table(title, (*headings, *amounts), rows),
        _chart(title, events, subjects),
        tuple(e.replaced if e.kind == "service" else (e.subject,) for e in events),
    )


def _sentence(events: list[Event]) -> str:
    if not events:
        return tr("Nothing failed and nothing was due in this run.")
    wording = (
        _("Failures: {failures}. The object stood {work} h for work and {waiting} h for spares.")
        if len(events) < MOST_EVENTS
        else _(
            "Only the first {count} events are shown. Failures among them: {failures}. The object "
            "stood {work} h for work and {waiting} h for spares."
        )
    )
    return tr(
        wording,
        count=MOST_EVENTS,
        failures=sum(event.kind == "failure" for event in events),
        work=format_number(sum(event.work for event in events)),
        waiting=format_number(sum(event.waiting for event in events)),
    )


def _chart(title: str, events: list[Event], subjects: list[str]) -> Chart:
    """A lane for each of the busiest elements, and one for the rest."""
    counts = Counter(subjects)
    crowded = len(counts) > _MOST_LANES
    names = [name for name, _count in counts.most_common(_MOST_LANES - crowded)]
    lanes = [names.index(subject) if subject in names else len(names) for subject in subjects]
    groups = {text: [e.kind == kind for e in events] for kind, text in _KINDS.items()}
    groups[_("Wait for a spare")] = [event.waiting > 0 for event in events]
    series = tuple(
        Series(tr(text), [lanes[i] for i in own], [events[i].time for i in own], "points")
        for text, chosen in groups.items()
        if (own := [i for i, wanted in enumerate(chosen) if wanted])
    )
    categories = (*names, tr("Others")) if crowded else tuple(names)
    return Chart(title, "", tr("Time, h"), series, categories, sideways=True)
