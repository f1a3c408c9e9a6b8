"""Turn a scenario into a simulation plan: flat arrays that any thread or machine can run in chunks.

A chunk is a range of consecutive runs. Each run's random numbers follow from the seed and the run's
number, so the figures do not depend on who runs which chunk.
"""

import threading
from collections.abc import Iterator
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.engines import EVENT_KERNEL, QUEUE_FREE_KERNEL, choose_engine
from ismpn_desktop.core.arrays import Rows
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.simulation.kernels.tally import Tally
from ismpn_desktop.simulation.planning.events.plan import EventPlan
from ismpn_desktop.simulation.planning.extremes import Extremes
from ismpn_desktop.simulation.planning.nested_plan import NestedPlan

Chunk = tuple[int, int]
"""The number of a chunk's first run, and how many runs it has."""

_MAX_WORK_PER_RUN = 1e13
"""The limit of `Plan.work`. Much beyond it, a life would be lost in the rounding of the time that
it is added to.
"""

_WORK_PER_CHUNK = 8e6
"""The most work in one chunk, which keeps progress reports frequent."""


class Plan(Protocol):
    """A scenario that is ready for one of the two simulation kernels."""

    settings: Settings
    rows: Rows
    """The structure's rows to which a tally attributes failures, downtime and cost."""
    extremes: Extremes
    """Bounds on the stops that can occur, which widen the intervals for events that no run has
    met.
    """
    work: float
    """The forecast effort of one run. Its unit is one life sampled by the queue-free kernel."""

    def with_importance_sampling(self) -> "Plan | None":
        """Return a plan with the same expected values that uses importance sampling for rare
        failures, or None if that cannot help.
        """

    def run(self, first_run: int, runs: int, stop: NDArray[np.uint8]) -> Tally:
        """Simulate `runs` runs, numbered from `first_run`, and return their totals.

        Another thread can set the byte `stop` to end it at once. The tally is then meaningless.
        """


def needs_events(analysis: Analysis) -> bool:
    """Return whether the scenario uses a feature that the queue-free kernel does not handle."""
    return choose_engine(analysis.features, QUEUE_FREE_KERNEL, EVENT_KERNEL) is EVENT_KERNEL


def make_plan(analysis: Analysis, cancel: threading.Event | None = None) -> Plan:
    """Check the scenario and plan it for the quickest kernel that handles all its features."""
    analysis.require_runnable()
    EVENT_KERNEL.require(analysis.features)
    plan: Plan = (EventPlan if needs_events(analysis) else NestedPlan)(analysis, cancel)
    if plan.work > _MAX_WORK_PER_RUN:
        raise InputError(engine_limits.ONE_RUN_TOO_LONG().at(field="horizon"))
    return plan


def chunks(plan: Plan, runs: int, smallest: int = 8) -> Iterator[Chunk]:
    """Divide `runs` runs into chunks, which start small so that the first estimates come early.

    Their sizes follow from the plan alone and never from the clock, so the figures are repeatable.
    """
    largest, done = max(1, int(_WORK_PER_CHUNK / plan.work)), 0
    while done < runs:
        size = min(max(smallest, done // 4), largest, runs - done)
        yield done, size
        done += size


def warm_up(plan: Plan) -> None:
    """Compile the plan's kernel, or load it from the cache, without simulating anything."""
    # The stop flag is already set, so the kernel returns at once.
    plan.run(0, 1, np.ones(1, np.uint8))
