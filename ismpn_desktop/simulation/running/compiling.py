"""Compiles the kernels once, in a child process so that the window stays responsive.

The child fills Numba's cache on disk, and leaves a *marker*, an empty file, for each kernel that it
has finished. The markers lie in the cache's folder, whose name changes with the kernels' source,
the compiler and the processor.
"""

import atexit
import os
import subprocess
import sys
import threading
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Scenario
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.simulation.kernels.cache import cache_folder
from ismpn_desktop.simulation.planning.events.plan import EventPlan
from ismpn_desktop.simulation.planning.nested_plan import NestedPlan
from ismpn_desktop.simulation.planning.plan import needs_events, warm_up

_START_LOCK = threading.Lock()
"""Keeps two threads from each starting a child process."""


def load_kernels() -> None:
    """Load both kernels into this process, compiling them if the cache lacks them."""
    part = Element(id="1", law="exponential", mean_life=1.0, replace_time=1.0)
    analysis = Analysis(Project(structure=Structure([part])).scenario())
    for plan_type in (NestedPlan, EventPlan):
        warm_up(plan_type(analysis, None))
        with suppress(OSError):
            compiled_marker(plan_type).touch()


def compile_in_child_process(
    cancel: threading.Event, scenarios: Iterable[Scenario] | None = None
) -> None:
    """Have a child process fill the cache, and wait for it. Compiling here would hold the GIL.

    Given scenarios, it waits only for the kernel that they need; the queue-free one is compiled
    first. If the child fails, the first run compiles in this process instead. Setting `cancel`
    raises `Cancelled`, and leaves the child at work.
    """
    # The event kernel is compiled last, so its marker stands for both.
    if compiled_marker(EventPlan).exists():
        return
    with _START_LOCK:
        child = _compiler_process()
    by_events = scenarios is None or any(needs_events(Analysis(scenario)) for scenario in scenarios)
    marker = compiled_marker(EventPlan if by_events else NestedPlan)
    while child and child.poll() is None and not marker.exists():
        if cancel.wait(0.05):
            raise Cancelled


def compiled_marker(plan_type: type) -> Path:
    """Return the file whose existence says that the kernel of a kind of plan is in the cache."""
    return cache_folder() / f"{plan_type.__name__}.compiled"


@cache
def _compiler_process() -> subprocess.Popen[bytes] | None:
    """Return the child process, which the first call starts, or None if it cannot be started."""
    # A frozen build is the program itself. `-P` keeps the current folder off the module path.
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
    # These run in reverse order: the child is killed, and then waited for.
    atexit.register(child.wait)
    atexit.register(child.kill)
    return child
