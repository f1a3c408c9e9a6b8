"""Compiling the kernels once for each installation, out of the window's way."""

import atexit
import os
import subprocess
import sys
import threading
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.errors import Cancelled
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.kernels.cache import cache_folder
from ismpn_desktop.simulation.planning.events.plan import EventPlan
from ismpn_desktop.simulation.planning.nested_plan import NestedPlan
from ismpn_desktop.simulation.planning.plan import needs_events, warm_up

_ONE_AT_A_TIME = threading.Lock()


def load_kernels() -> None:
    """Have both kernels in this process, compiling them if the cache lacks them."""
    part = Element(id="1", law="exponential", mean_life=1.0, replace_time=1.0)
    analysis = Analysis(Project(structure=Structure([part])).scenario())
    for kind in (NestedPlan, EventPlan):
        warm_up(kind(analysis, None))
        with suppress(OSError):
            _mark(kind).touch()


def compile_apart(cancel: threading.Event, scenarios: Iterable[Scenario] | None = None) -> None:
    """Fill the cache from a child process, since compiling would hold this one's GIL.

    Given scenarios, it waits only for the kernel that they need; the queue-free one comes first.
    If the child fails, the first run compiles in this process instead.
    """
    if _mark(EventPlan).exists():
        return
    with _ONE_AT_A_TIME:
        child = _compiler()
    by_events = scenarios is None or any(needs_events(Analysis(each)) for each in scenarios)
    while (
        child
        and child.poll() is None
        and not _mark(EventPlan if by_events else NestedPlan).exists()
    ):
        if cancel.wait(0.05):
            raise Cancelled


def _mark(kind: type) -> Path:
    return cache_folder() / f"{kind.__name__}.compiled"


@cache
def _compiler() -> subprocess.Popen[bytes] | None:
    module = [] if getattr(sys, "frozen", False) else ["-P", "-m", "ismpn_desktop"]
    root = str(Path(__file__).resolve().parents[3])
    path = os.pathsep.join(filter(None, [root, os.environ.get("PYTHONPATH")]))
    try:
        child = subprocess.Popen(
            [sys.executable, *module, "--compile"],
            env={**os.environ, "PYTHONPATH": path},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError:
        return None
    atexit.register(child.wait)
    atexit.register(child.kill)
    return child
