"""The story of one run."""

import threading
from dataclasses import dataclass
from typing import Literal

from ismpn_desktop.model.pools import services
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.kernels import records
from ismpn_desktop.simulation.planning.event_plan import EventPlan

MOST_EVENTS = 5000

Kind = Literal["failure", "unit", "age", "inspection", "service", "condition"]
_KINDS: tuple[Kind, ...] = ("failure", "unit", "age", "inspection", "service", "condition")


@dataclass(frozen=True)
class Event:
    """A "unit" event is a unit of an on-line group failing while the object runs on."""

    time: float
    """In operating hours."""
    kind: Kind
    subject: str
    """The element that failed, was inspected or was due; or the name of the service."""
    replaced: tuple[str, ...]
    downtime: float
    """For the work itself."""
    waiting: float
    """Further downtime, for a spare."""
    cost: float


def timeline(
    scenario: Scenario, run: int = 0, cancel: threading.Event | None = None
) -> list[Event]:
    """The events of the run with this number, up to `MOST_EVENTS`."""
    analysis = Analysis(scenario)
    analysis.require_runnable()
    plan = EventPlan(analysis, cancel)
    ids, world = analysis.makeup.outline.ids, plan.world
    stops = [(p.name, tuple(ids[row] for row in p.rows)) for p in services(analysis.makeup)]
    events = []
    for time, downtime, wait, cost, kind, clock, failed in plan.log(run, MOST_EVENTS).tolist():
        item = world.clocks["item"][clock]
        subject = ids[plan.rows[item]]
        replaced: tuple[str, ...] = () if kind == records.INSPECTS else (subject,)
        if kind == records.FAILS:
            replaced = (ids[plan.rows[world.items["replaced"][item]]],)
        elif kind == records.SERVICES:
            subject, replaced = stops[world.clocks["group"][clock]]
        events.append(
            Event(time, _KINDS[0 if failed else kind], subject, replaced, downtime, wait, cost)
        )
    return events
