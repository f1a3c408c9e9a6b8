"""The resources of a long study: its workers, progress callback, cancellation and time limit.

A *plan* here is a design prepared for the simulator, and a *tally* holds the totals of its runs.
*Work* is computing effort, in units of about one sampled life. A *row* is one element of the
structure.
"""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field

from ismpn_desktop.simulation.kernels.tally import Tally
from ismpn_desktop.simulation.planning.plan import Plan
from ismpn_desktop.simulation.running.runner import require_shorter, sample
from ismpn_desktop.simulation.running.workers import Workers, local_threads

_PLANNING_PER_ROW, _PLANNING_PER_PLAN = 2e4, 2e6
"""The cost of planning a simulation, for each row and for each plan, in units of `Plan.work`."""


@dataclass(frozen=True)
class StudyJob:
    """The workers that a long study runs on, and the means to follow, cancel and limit it."""

    workers: Workers = field(default_factory=local_threads)
    progress: Callable[[float], None] | None = None
    """Called with the fraction of the study that is done."""
    cancel: threading.Event | None = None
    longest: float | None = None
    """A study raises `TooLong` rather than take over this many seconds. `None` is no limit."""

    def sample(self, plan: Plan, runs: int) -> Tally:
        """Simulate so many runs of the plan on the workers, and return their tally."""
        return sample(plan, runs, self.workers, self.cancel)

    def require_shorter(self, work: float, plans: float = 0, rows: float = 0) -> None:
        """Raise `TooLong` if simulating and planning would together exceed the time limit.

        `work` is in units of `Plan.work`. `plans` are still to be made, and have `rows` rows in
        all.
        """
        if self.longest is not None:
            # Planning uses one thread, however many there are.
            planning = (
                _PLANNING_PER_ROW * rows + _PLANNING_PER_PLAN * plans
            ) * self.workers.threads
            require_shorter(work + planning, self.workers, self.longest)
