"""Tests against a real Dask scheduler and workers, all on this computer's loopback interface."""

import json
import os
import pkgutil
import socket
import subprocess
import sys
import threading
import time
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import ismpn_desktop
from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.simulation.planning.plan import chunks, make_plan
from ismpn_desktop.simulation.running import cluster
from ismpn_desktop.simulation.running.cluster import cluster_workers
from ismpn_desktop.simulation.running.compiling import load_kernels
from ismpn_desktop.simulation.running.runner import sample, simulate
from ismpn_desktop.simulation.running.workers import local_threads
from ismpn_desktop.version import VERSION
from tests.diagnostics import assert_has, refused
from tests.objects import part, scenario, table_1

distributed = pytest.importorskip("distributed")

PAIR = {"redundancy": "hot", "units": 2, "online_repair": True}
AGED = scenario(part(replace_time=2.0, cost=5.0, replace_age=600.0, **PAIR), runs=300)
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


class Processes:
    """The Dask processes that one test has started."""

    def __init__(self, folder):
        self.folder, self.started = folder, []
        self.file = folder / "scheduler.json"

    def start(self, *arguments):
        """Start a `dask` command on the loopback interface, and return its process."""
        root = str(Path(ismpn_desktop.__file__).parents[1])
        arguments = [*arguments, *LOOPBACK, "--scheduler-file", str(self.file)]
        process = subprocess.Popen(
            [sys.executable, "-m", "dask", *arguments],
            cwd=self.folder,
            env={**os.environ, "PYTHONPATH": root, "DASK_TEMPORARY_DIRECTORY": str(self.folder)},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        self.started.append(process)
        return process

    def worker(self):
        return self.start("worker", "--no-nanny", "--nthreads", "1")

    def address(self):
        """Wait for the scheduler to start, and return its address."""
        for _ in range(2400):
            try:
                return json.loads(self.file.read_text(encoding="utf-8"))["address"]
            except (OSError, ValueError):
                time.sleep(0.05)
        raise AssertionError("The scheduler did not start")


@pytest.fixture
def processes(tmp_path):
    """Give a test its own `Processes`, and end them afterwards."""
    launcher = Processes(tmp_path)
    yield launcher
    for process in launcher.started:
        process.kill()
        process.wait()


def figures(result):
    """Return a result without its running time, so that results can be compared."""
    return replace(result, seconds=0.0)


def test_a_real_cluster_from_its_start_to_its_loss(processes, monkeypatch, thorough):
    """Check every stage in one test, because starting the processes takes most of its time."""

    def shorten(timeout, seconds):
        """Shorten one of the cluster's time-outs. The thorough mode waits the real ones out."""
        if not thorough:
            monkeypatch.setattr(cluster, timeout, seconds)

    load_kernels()  # First, so that no wait below is for a compilation.
    scheduler = processes.start("scheduler", "--port", "0")
    address = processes.address()
    workers = cluster_workers(address)
    with refused("scheduler_without_workers", address=address):
        simulate(AGED, workers)

    first, second = processes.worker(), processes.worker()
    nested = table_1().scenario("3").overridden(runs=400)
    expected = [figures(simulate(case, local_threads(1))) for case in (nested, AGED)]
    with distributed.Client(address, set_as_default=False) as client:
        client.wait_for_workers(2, timeout=120)

        with monkeypatch.context() as patch:
            patch.setattr(cluster, "VERSION", "0.0.0")
            with refused("other_version_on_worker", version=VERSION) as raised:
                simulate(AGED, workers)
            assert_has(raised.value, "cluster_needs_one_version", version="0.0.0")
        with monkeypatch.context() as patch:
            patch.setattr(cluster, "_VERSION_NAME", "a_package_that_they_lack:VERSION")
            with refused("not_installed_on_worker") as raised:
                simulate(AGED, workers)
            assert raised.value.problems[0].values["name"].startswith("tcp://127")

        assert workers.threads == 2
        assert [figures(simulate(case, workers)) for case in (nested, AGED)] == expected
        # Both have worked, and neither had to compile a kernel.
        for kernel in ("events.loop:run_events", "nested:run_nested"):
            name = f"ismpn_desktop.simulation.kernels.{kernel}.stats"

            def loaded_and_compiled(name=name):
                stats = pkgutil.resolve_name(name)
                return len(stats.cache_hits), len(stats.cache_misses)

            assert list(client.run(loaded_and_compiled).values()) == [(1, 0), (1, 0)]

        # Cancelling frees the workers even from a run that would take hours.
        endless = make_plan(Analysis(AGED.overridden(horizon=1e12)))
        cancel = threading.Event()
        threading.Timer(0.5, cancel.set).start()
        with pytest.raises(Cancelled):
            sample(endless, 100, workers, cancel)
        assert figures(simulate(AGED, workers)) == expected[1]
        assert len(client.scheduler_info()["workers"]) == 2

    plan = make_plan(Analysis(nested))
    pieces = [(10 * i, 10) for i in range(30)]
    tallies = []
    for tally in workers.tallies(plan, iter(pieces), None):
        tallies.append(tally)
        if len(tallies) == 5:
            first.kill()
    assert np.array_equal(np.hstack([t.totals for t in tallies]), sample(plan, 300).totals)

    shorten("_NO_WORKERS_TIMEOUT", 0.5)
    with closing(workers.tallies(plan, chunks(plan, 10**9), None)) as parts:
        next(parts)
        shorten("_REPLY_TIMEOUT", 3.0)
        second.kill()
        with refused("all_workers_lost", address=address):
            list(parts)

    monkeypatch.undo()
    processes.worker()
    with distributed.Client(address, set_as_default=False) as client:
        client.wait_for_workers(1, timeout=120)
    with closing(workers.tallies(plan, chunks(plan, 10**9), None)) as parts:
        next(parts)
        shorten("_REPLY_TIMEOUT", 3.0)
        scheduler.kill()
        with refused("scheduler_connection_lost", address=address):
            list(parts)
    workers.connection.close()


def test_an_unreachable_scheduler_is_named(monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_TIMEOUT", 0.3)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        with refused("scheduler_unreachable", address=address):
            simulate(AGED, cluster_workers(address))


@pytest.mark.parametrize("address", ["", "no port", "tcp://", "tcp://:1", "x://y:1", "y:99999"])
def test_a_bad_address_is_refused_without_connecting(address):
    with refused("invalid_scheduler_address", address=address):
        cluster_workers(address)


def test_without_dask_it_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with refused("dask_not_installed"):
        cluster_workers("tcp://127.0.0.1:1")
