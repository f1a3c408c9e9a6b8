"""From a scenario to flat arrays that any thread or machine can run in chunks."""

import threading
from collections.abc import Iterator
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.pools import crews, stocks
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.kernels.tally import Tally
from ismpn_desktop.simulation.planning.events.plan import EventPlan
from ismpn_desktop.simulation.planning.extremes import Extremes
from ismpn_desktop.simulation.planning.nested_plan import NestedPlan

Chunk = tuple[int, int]
"""The number of its first run, and how many it has."""

_MOST_WORK_A_RUN = 1e13
"""Much beyond this, a life would be lost in the rounding of the time that it is added to."""

_WORK_A_CHUNK = 8e6


class Plan(Protocol):
    settings: Settings
    rows: Rows
    """The structure's rows that `Tally.shares` speaks of."""
    extremes: Extremes
    work: float
    """Of one run, as foreseen before any is made, in lives drawn by the quickest kernel."""

    def with_side_trips(self) -> "Plan | None":
        """A plan with the same expectations that suits rare failures, if there is one."""

    def run(self, first_run: int, runs: int, stop: NDArray[np.uint8]) -> Tally:
        """Setting the byte `stop` ends it at once, with a tally that means nothing."""


def needs_events(analysis: Analysis) -> bool:
    """Whether it is more than an object in series that stands for each replacement, at once and
    for a fixed time, and whose only upkeep is replacing by age what a failure replaces too."""
    m, roles = analysis.makeup, analysis.roles
    planned = m.serviced | m.given("inspection_interval") | m.given("test_interval")
    planned |= m.maintained & ~roles.replaced
    branching = (
        m.noncritical | m.reference | roles.opened | (m.redundant & m.outline.holds(roles.drawn))
    )
    uneven = roles.replaced & ((m.replace_variation > 0) | (m.filled("delay", 0) > 0))
    unusual = planned | branching | uneven | roles.eventful | m.always | np.isfinite(m.capacity)
    calendar = analysis.scenario.settings.horizon_in == "calendar"
    return bool(calendar or unusual.any() or stocks(m) or crews(m))


def make_plan(analysis: Analysis, cancel: threading.Event | None = None) -> Plan:
    analysis.require_runnable()
    plan: Plan = (EventPlan if needs_events(analysis) else NestedPlan)(analysis, cancel)
    if plan.work > _MOST_WORK_A_RUN:
        message = tr(
            "One run alone would take days: a mean life or an interval is far shorter than "
            "the horizon. Check their units, or shorten the horizon."
        )
        raise InputError(Problem(message, field="horizon"))
    return plan


def chunks(plan: Plan, runs: int, smallest: int = 8) -> Iterator[Chunk]:
    """Small at first, for early estimates. They follow from the plan alone, never the clock."""
    largest, done = max(1, int(_WORK_A_CHUNK / plan.work)), 0
    while done < runs:
        size = min(max(smallest, done // 4), largest, runs - done)
        yield done, size
        done += size


def warm_up(plan: Plan) -> None:
    """Compile or load the plan's kernel."""
    plan.run(0, 1, np.ones(1, np.uint8))
