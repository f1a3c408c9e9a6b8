"""Chunks on a Dask cluster. They are the same chunks as on threads, and so are the figures."""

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

from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.text import tr
from ismpn_desktop.simulation.kernels.tally import Tally
from ismpn_desktop.simulation.planning.plan import Chunk, Plan
from ismpn_desktop.simulation.running.workers import Workers, in_order, local_threads
from ismpn_desktop.version import VERSION

_ADDRESS = re.compile(r"((tcp|tls)://)?([\w.-]+|\[[0-9a-fA-F:.]+\]):(?P<port>[0-9]{1,5})", re.ASCII)
_VERSION_NAME = "ismpn_desktop.version:VERSION"

_CONNECTING, _ANSWERING, _WORKERS_RETURNING = 5.0, 20.0, 5.0
"""How many seconds each is given."""


def choose_workers(threads: int | None, scheduler: str | None) -> Workers:
    return cluster_workers(scheduler) if scheduler else local_threads(threads)


def cluster_workers(address: str) -> Workers:
    """Returns at once: it connects when it is first used."""
    found = _ADDRESS.fullmatch(address := address.strip())
    if not found or not 0 < int(found["port"]) < 65536:
        text = tr("“{address}” is no scheduler's address. Write tcp://host:8786.", address=address)
        raise InputError(text)
    if importlib.util.find_spec("distributed") is None:
        raise InputError(
            tr("A scheduler needs Dask. Install it with: pip install “ismpn-desktop[dask]”")
        )
    return _Cluster(_connection(address))


class _Connection:
    """One for each address, kept until exit: an optimiser sends hundreds of plans."""

    def __init__(self, address: str) -> None:
        self.address = address
        self._client: Any = None
        self._checked: set[str] = set()
        self._lock = threading.Lock()

    def open(self) -> tuple[Any, list[str]]:
        """The client, and each worker's address once for each of its threads."""
        with self._lock:
            if self._client is not None and self._client.status != "running":
                self.close()
            if self._client is None:
                self._connect()
            client = self._client
            if not (threads := self.threads(client)):
                raise InputError(
                    tr("The scheduler {address} has no workers.", address=self.address)
                )
            if not self._checked >= threads.keys():
                self._check_versions(client)
                self._checked = set(threads)
            return client, [name for name, count in sorted(threads.items()) for _ in range(count)]

    def threads(self, client: Any) -> dict[str, int]:
        with self.talking():
            if client.status != "running":
                raise ConnectionError
            return client.sync(client.scheduler.ncores, callback_timeout=_ANSWERING)

    @contextmanager
    def talking(self) -> Iterator[None]:
        """Dask has no one class for a broken connection, so any error here counts as one."""
        try:
            yield
        except Exception as error:
            text = tr("The connection to the scheduler {address} was lost.", address=self.address)
            raise InputError(text) from error

    def close(self) -> None:
        client, self._client, self._checked = self._client, None, set()
        if client is not None:
            with suppress(Exception):
                client.close(timeout=1)

    def _connect(self) -> None:
        from distributed import Client

        # It would print a traceback for each fault that is put into words here.
        logging.getLogger("distributed").setLevel(logging.CRITICAL)
        try:
            self._client = Client(self.address, timeout=_CONNECTING, set_as_default=False)
        except Exception as error:
            text = tr(
                "Cannot reach the scheduler {address}. Check that it runs, or leave the address "
                "out to use this computer.",
                address=self.address,
            )
            raise InputError(text) from error
        # After Dask's own exit handlers are in place, so that this one runs before them.
        atexit.unregister(self.close)
        atexit.register(self.close)

    def _check_versions(self, client: Any) -> None:
        """By a standard function, since they may lack this package. The scheduler needs it too."""
        with self.talking():
            versions = client.run(
                pkgutil.resolve_name, _VERSION_NAME, on_error="return", callback_timeout=_ANSWERING
            )
            try:
                versions[self.address] = client.run_on_scheduler(
                    pkgutil.resolve_name, _VERSION_NAME
                )
            except ImportError as error:
                versions[self.address] = error
        for name, version in versions.items():
            if isinstance(version, ImportError):
                text = tr("ISMPN Desktop is not installed at {name}.", name=name)
            elif isinstance(version, str) and version != VERSION:
                text = tr("{name} has ISMPN Desktop {version}.", name=name, version=version)
            else:
                continue
            needed = tr("The scheduler and every worker need version {version}.", version=VERSION)
            raise InputError(text, needed)


_connection = cache(_Connection)


@dataclass(frozen=True)
class _Cluster:
    connection: _Connection

    @property
    def threads(self) -> int:
        return len(self.connection.open()[1])

    def tallies(
        self, plan: Plan, chunks: Iterator[Chunk], cancel: threading.Event | None
    ) -> Generator[Tally, None, None]:
        client, places = self.connection.open()
        name, turns = f"plan-{uuid.uuid4().hex}", cycle(places)
        unfinished: set[Any] = set()
        closed = threading.Event()
        pool = ThreadPoolExecutor(min(len(places), 16), "cluster")

        def submit(chunk: Chunk) -> Future[Tally]:
            # Left alone, Dask would queue every chunk on the worker that holds the plan.
            where = {"workers": [next(turns)], "allow_other_workers": True}
            with self.connection.talking():
                future = client.submit(_run, VERSION, name, sent, *chunk, pure=False, **where)
            unfinished.add(future)
            return pool.submit(collect, future)

        def collect(future: Any) -> Tally:
            tally = self._awaited(client, future, closed)
            unfinished.discard(future)
            return tally

        try:
            # A task, not scattered data: the scheduler makes it again if its worker dies.
            with self.connection.talking(), warnings.catch_warnings():
                warnings.filterwarnings("ignore", "Sending large graph")
                sent = client.submit(bytes, pickle.dumps(plan), key=name)
            yield from in_order(submit, chunks, 3 * len(places), cancel)
        finally:
            closed.set()
            pool.shutdown(wait=False, cancel_futures=True)
            if (left := list(unfinished.copy())) and client.status == "running":
                # Busy workers may be slow to hear. They must still be told, but nobody waits long.
                telling = threading.Thread(target=_call_off, args=(client, name, left), daemon=True)
                telling.start()
                telling.join(1)

    def _awaited(self, client: Any, future: Any, closed: threading.Event) -> Tally:
        """Dask itself would wait for ever for a scheduler or workers that are gone."""
        looked = staffed = time.monotonic()
        while not closed.wait(0.002):
            if future.status == "error":
                cause = repr(future.exception(timeout=_ANSWERING))
                raise InputError(tr("A worker failed: {cause}", cause=cause))
            if future.status in ("finished", "cancelled"):
                with self.connection.talking(), suppress(TimeoutError):
                    return future.result(timeout=_ANSWERING)
            if (now := time.monotonic()) - looked > 1:
                looked = now
                staffed = now if self.connection.threads(client) else staffed
                if now - staffed > _WORKERS_RETURNING:
                    address = self.connection.address
                    text = tr("The scheduler {address} has lost all its workers.", address=address)
                    raise InputError(text)
        raise Cancelled


def _call_off(client: Any, name: str, futures: list[Any]) -> None:
    with suppress(Exception):
        for future in futures:
            future.release()
        client.run(_stop, name, on_error="ignore", callback_timeout=_ANSWERING)


def _run(version: str, name: str, pickled: bytes, first_run: int, runs: int) -> Tally:
    """On a worker, which may have joined after the versions were checked."""
    if version != VERSION:
        raise RuntimeError(f"The worker has ISMPN Desktop {VERSION}, not {version}")
    return _unpacked(pickled).run(first_run, runs, _stop_flag(name))


@lru_cache(2)
def _unpacked(pickled: bytes) -> Plan:
    """Copied, since an unpickled array may be read-only, and Numba would compile anew for it."""
    return copy.deepcopy(pickle.loads(pickled))


@lru_cache(1024)
def _stop_flag(name: str) -> NDArray[np.uint8]:
    return np.zeros(1, np.uint8)


def _stop(name: str) -> None:
    _stop_flag(name)[0] = 1
