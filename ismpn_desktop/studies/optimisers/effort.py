"""Measures the work that a search's runs really take, before the search and while it goes on.

A plan's own forecast of its work can be far too low, as with imperfect repair or importance
sampling. Run counts and warnings of a long search therefore rest on the work that tallies count.

*Work* is computing effort, in units of about one sampled life. A *plan* here is a design prepared
for the simulator, a *chunk* is a range of its runs, and a *tally* holds their totals.
"""

import threading
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from dataclasses import dataclass

from ismpn_desktop.simulation.kernels.tally import Tally
from ismpn_desktop.simulation.planning.plan import Chunk, Plan
from ismpn_desktop.simulation.running.workers import Workers
from ismpn_desktop.studies.job import StudyJob

_MEASURING_RUNS, _MEASURING_WORK = 200, 1e6
"""The most runs, and about the most work, that go on measuring the work of one run."""


def work_per_run(plan: Plan, job: StudyJob, least_runs: float) -> float:
    """Return the work of one run: as measured on a few, or as forecast if that is more.

    Raises `TooLong` after the first run if `least_runs` like it would exceed the job's time limit.
    """
    work = max(job.sample(plan, 1).work, plan.work)
    job.require_shorter(work * least_runs)
    if (runs := min(_MEASURING_RUNS, int(_MEASURING_WORK / work))) > 1:
        work = job.sample(plan, runs).work / runs
    return max(work, plan.work)


@dataclass(frozen=True)
class WatchedWorkers:
    """Workers that tell `watch` of each chunk's tally, so that a long trial is not silent."""

    workers: Workers
    watch: Callable[[Tally], None]

    @property
    def threads(self) -> int:
        """The number of chunks that run at once."""
        return self.workers.threads

    def tallies(
        self, plan: Plan, chunks: Iterator[Chunk], cancel: threading.Event | None
    ) -> Generator[Tally, None, None]:
        """Run the chunks and yield their tallies in order. Closing the generator stops the rest."""
        with closing(self.workers.tallies(plan, chunks, cancel)) as parts:
            for part in parts:
                self.watch(part)
                yield part
