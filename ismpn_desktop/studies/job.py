"""Where a long study runs, whom it tells of its progress, and how long it may take."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field

from ismpn_desktop.simulation.kernels.tally import Tally
from ismpn_desktop.simulation.planning.plan import Plan
from ismpn_desktop.simulation.running.runner import require_shorter, sample
from ismpn_desktop.simulation.running.workers import Workers, local_threads

_PLANNING_A_ROW, _PLANNING_AT_ALL = 2e4, 2e6
"""Planning, in the units of `Plan.work`."""


@dataclass(frozen=True)
class Job:
    """A study raises `TooLong` rather than take over `longest` seconds."""

    workers: Workers = field(default_factory=local_threads)
    progress: Callable[[float], None] | None = None
    cancel: threading.Event | None = None
    longest: float | None = None

    def sample(self, plan: Plan, runs: int) -> Tally:
        return sample(plan, runs, self.workers, self.cancel)

    def require_shorter(self, work: float, plans: float = 0, rows: float = 0) -> None:
        """For some work, and for some plans to be made that have so many rows together."""
        if self.longest is not None:
            # Planning uses one thread, however many there are.
            planning = (_PLANNING_A_ROW * rows + _PLANNING_AT_ALL * plans) * self.workers.threads
            require_shorter(work + planning, self.workers, self.longest)
