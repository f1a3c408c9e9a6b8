"""Compiling the kernels once for each installation, out of the window's way."""

import hashlib
import os
import subprocess
import sys
import threading
from contextlib import suppress
from functools import cache
from pathlib import Path

import numpy as np

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.errors import Cancelled
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.paths import user_cache
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.planning.event_plan import EventPlan
from ismpn_desktop.simulation.planning.nested_plan import NestedPlan
from ismpn_desktop.simulation.planning.plan import warm_up

_FOLDER = Path(__file__).resolve().parents[1]
_ONE_AT_A_TIME = threading.Lock()
_tried = threading.Event()


@cache
def cache_folder() -> Path:
    """Named after all that a kernel is made from.

    Numba itself notices a change only in the kernel's own file, not in what that calls.
    """
    digest = hashlib.sha256(f"{sys.version} {np.__version__} {_FOLDER}".encode(errors="replace"))
    constants = [_FOLDER / "planning" / "sampler.py"]
    for source in (*sorted(_FOLDER.glob("kernels/*.py")), *constants, Path(sys.executable)):
        with suppress(OSError):
            stamp = source.stat()
            digest.update(f"{source.name} {stamp.st_size} {stamp.st_mtime_ns}".encode())
    return user_cache() / f"kernels-{digest.hexdigest()[:16]}"


def load_kernels() -> None:
    """Have both kernels in this process, compiling them if the cache lacks them."""
    part = Element(id="1", law="exponential", mean_life=1.0, replace_time=1.0)
    analysis = Analysis(Project(structure=Structure([part])).scenario())
    warm_up(NestedPlan(analysis, None))
    warm_up(EventPlan(analysis, None))
    with suppress(OSError):
        (cache_folder() / "complete").touch()


def compile_apart(cancel: threading.Event) -> None:
    """Fill the cache from a child process, since compiling would hold this one's GIL.

    If that fails, the first run compiles in this process instead.
    """
    while not _ONE_AT_A_TIME.acquire(timeout=0.05):
        if cancel.is_set():
            raise Cancelled
    try:
        if not _tried.is_set() and not (cache_folder() / "complete").exists():
            with suppress(OSError):
                _compile_in_child(cancel)
        _tried.set()
    finally:
        _ONE_AT_A_TIME.release()


def _compile_in_child(cancel: threading.Event) -> None:
    module = [] if getattr(sys, "frozen", False) else ["-P", "-m", "ismpn_desktop"]
    path = os.pathsep.join(filter(None, [str(_FOLDER.parents[1]), os.environ.get("PYTHONPATH")]))
    with subprocess.Popen(
        [sys.executable, *module, "--compile"],
        env={**os.environ, "PYTHONPATH": path},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ) as child:
        while child.poll() is None:
            if cancel.wait(0.05):
                child.kill()
                raise Cancelled
