"""The marker that says that a kernel is compiled holds only for one compiler and one processor."""

import threading

import llvmlite.binding
import numba
import pytest
from numba.core import codegen

from ismpn_desktop.simulation.kernels.cache import cache_folder
from ismpn_desktop.simulation.planning.events.plan import EventPlan
from ismpn_desktop.simulation.running import compiling

CHANGES = {
    "Numba's version": (numba, "__version__", "0.0.1"),
    "llvmlite's version": (llvmlite, "__version__", "0.0.1"),
    "the host's processor": (llvmlite.binding, "get_host_cpu_name", lambda: "another"),
    "the host's features": (codegen, "get_host_cpu_features", lambda: "+another"),
    "the processor in Numba's settings": (numba.config, "CPU_NAME", "another"),
    "the features in Numba's settings": (numba.config, "CPU_FEATURES", "+another"),
}


@pytest.fixture
def compiler_starts(tmp_path, monkeypatch):
    """Use a cache of the test's own, and return a list that grows when a compiler would start."""
    starts = []
    monkeypatch.setenv("ISMPN_CACHE", str(tmp_path))
    monkeypatch.setattr(compiling, "cache_folder", cache_folder.__wrapped__)
    monkeypatch.setattr(compiling, "_compiler_process", lambda: starts.append(True))
    for setting in ("CPU_NAME", "CPU_FEATURES"):
        monkeypatch.setattr(numba.config, setting, None)
    return starts


@pytest.mark.parametrize("change", CHANGES)
def test_another_compiler_or_processor_compiles_again(change, compiler_starts, monkeypatch):
    marker = compiling.compiled_marker(EventPlan)
    marker.parent.mkdir()
    marker.touch()
    compiling.compile_in_child_process(threading.Event())
    assert not compiler_starts

    monkeypatch.setattr(*CHANGES[change])
    compiling.compile_in_child_process(threading.Event())
    assert compiler_starts
    assert compiling.compiled_marker(EventPlan).parent != marker.parent
