"""The interface for running a simulation's chunks, and its implementation on local threads.

A chunk is a range of consecutive runs, and its tally is their summed results. Tallies are always
delivered in the chunks' order, so the figures do not depend on the number of threads.
"""

import os
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from itertools import islice
from typing import Protocol

import numpy as np

from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.simulation.kernels.arrays import private_copy
from ismpn_desktop.simulation.kernels.tally import Tally
from ismpn_desktop.simulation.planning.plan import Chunk, Plan


class Workers(Protocol):
    """Somewhere to run chunks: local threads or a cluster."""

    @property
    def threads(self) -> int:
        """The number of chunks that run at once."""

    def tallies(
        self, plan: Plan, chunks: Iterator[Chunk], cancel: threading.Event | None
    ) -> Generator[Tally, None, None]:
        """Run the chunks and yield their tallies in order. Closing the generator stops the rest."""


@dataclass(frozen=True)
class LocalThreads:
    """Workers that are threads of this process."""

    threads: int

    def tallies(
        self, plan: Plan, chunks: Iterator[Chunk], cancel: threading.Event | None
    ) -> Generator[Tally, None, None]:
        """Run the chunks and yield their tallies in order. Closing the generator stops the rest."""
        stop = private_copy(np.zeros(1, np.uint8))
        pool = ThreadPoolExecutor(self.threads, "simulation")
        try:
            yield from tallies_in_order(
                lambda chunk: pool.submit(plan.run, *chunk, stop), chunks, 2 * self.threads, cancel
            )
        finally:
            stop[0] = 1
            pool.shutdown(cancel_futures=True)


def local_threads(threads: int | None = None) -> Workers:
    """Return workers on local threads, by default one for each core that this process may use."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return LocalThreads(threads or cores or 1)


def tallies_in_order(
    submit: Callable[[Chunk], Future[Tally]],
    chunks: Iterator[Chunk],
    ahead: int,
    cancel: threading.Event | None,
) -> Iterator[Tally]:
    """Yield the chunks' tallies in order, while keeping `ahead` chunks submitted.

    Raise `Cancelled` soon after `cancel` is set.
    """
    pending = deque(map(submit, islice(chunks, ahead)))
    while pending:
        if cancel and cancel.is_set():
            raise Cancelled
        if wait([pending[0]], 0.02).done:
            pending.extend(map(submit, islice(chunks, 1)))
            yield pending.popleft().result()
