"""Run a simulation's chunks on a Dask cluster.

A chunk is a range of consecutive runs, and its tally is their summed results. The chunks are the
same as on local threads, so the figures are the same too. Failures of the cluster are raised as
`InputError`, in words that a user can act on.
"""

import atexit
import copy
import importlib.util
import logging
import pickle
import pkgutil
import re
import threading
import time
import uuid
import warnings
from collections.abc import Generator, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import cycle
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.simulation.kernels.tally import Tally
from ismpn_desktop.simulation.planning.plan import Chunk, Plan
from ismpn_desktop.simulation.running.workers import Workers, local_threads, tallies_in_order
from ismpn_desktop.version import VERSION

_ADDRESS = re.compile(r"((tcp|tls)://)?([\w.-]+|\[[0-9a-fA-F:.]+\]):(?P<port>[0-9]{1,5})", re.ASCII)
_VERSION_NAME = "ismpn_desktop.version:VERSION"
"""Where a remote process finds its version of this program, for `pkgutil.resolve_name`."""

_CONNECT_TIMEOUT = 5.0
"""The seconds allowed for connecting to the scheduler."""
_REPLY_TIMEOUT = 20.0
"""The seconds allowed for any reply from the cluster."""
_NO_WORKERS_TIMEOUT = 5.0
"""The seconds for which a simulation waits for a worker after all have gone."""


def choose_workers(threads: int | None, scheduler: str | None) -> Workers:
    """Return a cluster's workers if a scheduler is given, and otherwise local threads."""
    return cluster_workers(scheduler) if scheduler else local_threads(threads)


def cluster_workers(address: str) -> Workers:
    """Return the workers of the scheduler at an address, without connecting until they are used.

    Raise `InputError` if the address is malformed or Dask is not installed.
    """
    match = _ADDRESS.fullmatch(address := address.strip())
    if not match or not 0 < int(match["port"]) < 65536:
        raise InputError(engine_limits.INVALID_SCHEDULER_ADDRESS(address=address))
    if importlib.util.find_spec("distributed") is None:
        raise InputError(engine_limits.DASK_NOT_INSTALLED())
    return _Cluster(_connection(address))


class _Connection:
    """A connection to one scheduler.

    It stays open until the program exits, because an optimiser sends hundreds of simulations.
    """

    def __init__(self, address: str) -> None:
        self.address = address
        self._client: Any = None
        """The Dask client, or `None` while there is no connection."""
        self._checked_workers: set[str] = set()
        """The addresses of the workers whose version has been checked."""
        self._lock = threading.Lock()

    def open(self) -> tuple[Any, list[str]]:
        """Connect if necessary, and check that there are workers of the right version.

        Return the Dask client, and each worker's address repeated once for each of its threads.
        """
        with self._lock:
            if self._client is not None and self._client.status != "running":
                self.close()
            if self._client is None:
                self._connect()
            client = self._client
            if not (threads := self.worker_threads(client)):
                raise InputError(engine_limits.SCHEDULER_WITHOUT_WORKERS(address=self.address))
            if not self._checked_workers >= threads.keys():
                self._check_versions(client)
                self._checked_workers = set(threads)
            return client, [name for name, count in sorted(threads.items()) for _ in range(count)]

    def worker_threads(self, client: Any) -> dict[str, int]:
        """Return the number of threads of each worker, by its address."""
        with self.reporting_loss():
            if client.status != "running":
                raise ConnectionError
            return client.sync(client.scheduler.ncores, callback_timeout=_REPLY_TIMEOUT)

    @contextmanager
    def reporting_loss(self) -> Iterator[None]:
        """Report any error inside the block as a lost connection.

        Dask has no single exception class for that.
        """
        try:
            yield
        except Exception as error:
            raise InputError(
                engine_limits.SCHEDULER_CONNECTION_LOST(address=self.address)
            ) from error

    def close(self) -> None:
        """Close the client, ignoring any error. The next `open` connects again."""
        client, self._client, self._checked_workers = self._client, None, set()
        if client is not None:
            with suppress(Exception):
                client.close(timeout=1)

    def _connect(self) -> None:
        """Create the Dask client, or raise `InputError` if the scheduler cannot be reached."""
        from distributed import Client

        # Dask would log a traceback for each failure that is reported here as a message.
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        try:
            self._client = Client(self.address, timeout=_CONNECT_TIMEOUT, set_as_default=False)
        except Exception as error:
            raise InputError(
                engine_limits.SCHEDULER_UNREACHABLE(
                    address=self.address,
                )
            ) from error
        # After Dask's own exit handlers are in place, so that this one runs before them.
        atexit.unregister(self.close)
        atexit.register(self.close)

    def _check_versions(self, client: Any) -> None:
        """Raise `InputError` if the scheduler or a worker lacks this version of the package.

        They are asked through a standard-library function, since they may lack this package. Any
        other error on a worker is ignored here.
        """
        with self.reporting_loss():
            versions = client.run(
                pkgutil.resolve_name,
                _VERSION_NAME,
                on_error="return",
                callback_timeout=_REPLY_TIMEOUT,
            )
            try:
                versions[self.address] = client.run_on_scheduler(
                    pkgutil.resolve_name, _VERSION_NAME
                )
            except ImportError as error:
                versions[self.address] = error
        for name, version in versions.items():
            if isinstance(version, ImportError):
                problem = engine_limits.NOT_INSTALLED_ON_WORKER(name=name)
            elif isinstance(version, str) and version != VERSION:
                problem = engine_limits.OTHER_VERSION_ON_WORKER(name=name, version=version)
            else:
                continue
            needed = engine_limits.CLUSTER_NEEDS_ONE_VERSION(version=VERSION)
            raise InputError(problem, needed)


_connection = cache(_Connection)
"""Return the one connection for an address."""


@dataclass(frozen=True)
class _Cluster:
    """The `Workers` of a Dask cluster."""

    connection: _Connection

    @property
    def threads(self) -> int:
        """The number of threads of all the workers. Asking for it connects to the cluster."""
        return len(self.connection.open()[1])

    def tallies(
        self, plan: Plan, chunks: Iterator[Chunk], cancel: threading.Event | None
    ) -> Generator[Tally, None, None]:
        """Send the plan once, deal the chunks to the workers in turn, and yield the tallies.

        They come in the chunks' order. Closing the generator stops the rest.
        """
        client, worker_slots = self.connection.open()
        plan_key, next_worker = f"plan-{uuid.uuid4().hex}", cycle(worker_slots)
        unfinished: set[Any] = set()
        closed = threading.Event()
        pool = ThreadPoolExecutor(min(len(worker_slots), 16), "cluster")

        def submit(chunk: Chunk) -> Future[Tally]:
            # Left alone, Dask would queue every chunk on the worker that holds the plan.
            placement = {"workers": [next(next_worker)], "allow_other_workers": True}
            with self.connection.reporting_loss():
                future = client.submit(
                    _run_chunk, VERSION, plan_key, plan_future, *chunk, pure=False, **placement
                )
            unfinished.add(future)
            return pool.submit(collect, future)

        def collect(future: Any) -> Tally:
            tally = self._wait_for_tally(client, future, closed)
            unfinished.discard(future)
            return tally

        try:
            # The plan is sent as a task, not scattered, so that it is remade if its worker dies.
            with self.connection.reporting_loss(), warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Sending large graph")
                plan_future = client.submit(bytes, pickle.dumps(plan), key=plan_key)
            yield from tallies_in_order(submit, chunks, 3 * len(worker_slots), cancel)
        finally:
            closed.set()
            pool.shutdown(wait=False, cancel_futures=True)
            if (remaining := list(unfinished.copy())) and client.status == "running":
                # Busy workers may be slow to reply, so they are stopped from a background thread.
                stopper = threading.Thread(
                    target=_cancel_chunks, args=(client, plan_key, remaining), daemon=True
                )
                stopper.start()
                stopper.join(1)

    def _wait_for_tally(self, client: Any, future: Any, closed: threading.Event) -> Tally:
        """Return a chunk's tally once it is ready, or raise `Cancelled` once `closed` is set.

        The cluster is checked every second, because Dask itself would wait for ever for a scheduler
        or workers that are gone.
        """
        last_checked = workers_last_seen = time.monotonic()
        while not closed.wait(0.002):
            if future.status == "error":
                cause = repr(future.exception(timeout=_REPLY_TIMEOUT))
                raise InputError(engine_limits.WORKER_FAILED(cause=cause))
            if future.status in ("finished", "cancelled"):
                with self.connection.reporting_loss(), suppress(TimeoutError):
                    return future.result(timeout=_REPLY_TIMEOUT)
            if (now := time.monotonic()) - last_checked > 1:
                last_checked = now
                workers_last_seen = (
                    now if self.connection.worker_threads(client) else workers_last_seen
                )
                if now - workers_last_seen > _NO_WORKERS_TIMEOUT:
                    address = self.connection.address
                    raise InputError(engine_limits.ALL_WORKERS_LOST(address=address))
        raise Cancelled


def _cancel_chunks(client: Any, plan_key: str, futures: list[Any]) -> None:
    """Release the unfinished chunks, and tell the workers to stop those that are running."""
    with suppress(Exception):
        for future in futures:
            future.release()
        client.run(_stop, plan_key, on_error="ignore", callback_timeout=_REPLY_TIMEOUT)


def _run_chunk(version: str, plan_key: str, pickled: bytes, first_run: int, runs: int) -> Tally:
    """Run one chunk on a worker.

    The version is checked again, since the worker may have joined after the first check.
    """
    if version != VERSION:
        raise RuntimeError(f"The worker has ISMPN Desktop {VERSION}, not {version}")
    return _unpickle_plan(pickled).run(first_run, runs, _stop_flag(plan_key))


@lru_cache(2)
def _unpickle_plan(pickled: bytes) -> Plan:
    """Return a writable copy of a pickled plan.

    An unpickled array may be read-only, and Numba would compile the kernels again for that type.
    """
    return copy.deepcopy(pickle.loads(pickled))


@lru_cache(1024)
def _stop_flag(plan_key: str) -> NDArray[np.uint8]:
    """Return the flag that the kernels on this worker watch, which stops one plan's chunks."""
    return np.zeros(1, np.uint8)


def _stop(plan_key: str) -> None:
    _stop_flag(plan_key)[0] = 1
