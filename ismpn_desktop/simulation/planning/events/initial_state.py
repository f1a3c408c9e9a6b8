"""Packs the event kernel's arrays into memory, and calls the kernel on them.

The kernel works on three states at once: the initial one, one for the run in hand, and one for a
biased path of importance sampling. Each has its own *changing* arrays, in one block of memory so
that one copy resets them. All three share the *fixed* arrays, and the *working* arrays of
statistics and scratch space, which are made anew for each call. The compiled kernel is given only
the arrays' addresses.
"""

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.model.results import CAUSES
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.simulation.kernels.arrays import Flag, private_copy
from ismpn_desktop.simulation.kernels.checked import run_checked
from ismpn_desktop.simulation.kernels.events import codes
from ismpn_desktop.simulation.kernels.events.state import (
    CHANGING,
    DTYPES,
    WORKING,
    CheckedState,
    StateArrays,
)
from ismpn_desktop.simulation.kernels.tally import TOTALS, empty_bins

_PADDING_WORDS = 16
"""The 8-byte words left free at both ends of a block, so that threads share no cache line."""


class InitialState:
    """The kernel's state as it is at the start of every run. Threads share it, and only read it."""

    def __init__(self, arrays: StateArrays, checked: bool) -> None:
        self.arrays, self._is_complete = _packed(arrays), False
        self.checked = checked
        """Whether the kernel runs as plain Python, with every index checked."""

    def __reduce__(self) -> tuple[type, tuple[StateArrays, bool]]:
        """Have a copied or unpickled state packed again, since its arrays must lie in one block."""
        return InitialState, (self.arrays, self.checked)

    def completed(self) -> StateArrays:
        """Return the arrays with the standby order, outputs and single points of failure added.

        The kernel computes these on first use, in a copy, so threads that ask at once get the same.
        """
        if not self._is_complete:
            # Asked for no runs, the kernel completes the initial state instead.
            arrays, no_runs = _packed(self.arrays), np.zeros((len(TOTALS), 0))
            self._call_kernel(arrays, Settings(), 0, no_runs, np.zeros(1, np.uint8), 0)
            self.arrays, self._is_complete = arrays, True
        return self.arrays

    def simulate(
        self, settings: Settings, first_run: int, totals: Floats, stop: Flag, log_capacity: int = 0
    ) -> StateArrays:
        """Fill a column of `totals` for each run, and return the state as the last run left it.

        Its statistics cover all the runs, unless its status says that one was given up.
        """
        return self._call_kernel(self.completed(), settings, first_run, totals, stop, log_capacity)

    def _call_kernel(
        self,
        initial: StateArrays,
        settings: Settings,
        first_run: int,
        totals: Floats,
        stop: Flag,
        log_capacity: int,
    ) -> StateArrays:
        """Make the other two states and the working arrays, and run the kernel on them.

        Return the state of the main runs.
        """
        from ismpn_desktop.simulation.kernels.events.loop import run_events  # Imports Numba.

        working = _allocate_block(_working_sizes(initial, log_capacity))
        working["bins"] = private_copy(empty_bins(settings).ravel())
        working["shown_states"][:], working["status"]["log_capacity"] = -1, log_capacity
        changing_sizes = {name: len(initial[name]) for name in CHANGING}
        main = _allocate_block(changing_sizes)
        # Without importance sampling the third state is never used, so it needs no memory.
        biased = _allocate_block(changing_sizes) if len(initial["biasing_groups"]) else main
        # The initial state, that of the main runs, and that of the biased paths.
        states = [initial | working | changing for changing in ({}, main, biased)]
        arguments = int(settings.seed), first_run, totals, stop
        if self.checked:
            run_checked(run_events, [CheckedState(state) for state in states], *arguments)
        else:
            addresses = [[state[name].ctypes.data for name in DTYPES] for state in states]
            run_events(np.array(addresses, np.int64), *arguments)
        return states[1]


def _working_sizes(initial: StateArrays, log_capacity: int) -> dict[str, int]:
    """Return each working array's length. Those not named here keep theirs from planning."""
    nodes, references, vertices = (
        len(initial[name]) for name in ("nodes", "references", "first_arc")
    )
    return {name: len(initial[name]) for name in WORKING} | {
        "totals": len(TOTALS),
        "item_statistics": len(initial["items"]),
        "cause_statistics": len(CAUSES),
        "status": 1,
        "log": log_capacity,
        "shown_states": nodes if log_capacity else 0,
        "pending_references": references,
        "search_stack": references,
        "standby_reviews": nodes,
        "stale_outputs": len(initial["outputs"]),
        "reached_by": vertices,
        "search_queue": vertices,
        "upcoming_clocks": codes.UPCOMING_CLOCKS,
    }


def _allocate_block(sizes: dict[str, int]) -> StateArrays:
    """Return arrays of zeros with these names and lengths, end to end in one block of memory."""
    words = (DTYPES[name].itemsize // 8 * size for name, size in sizes.items())
    starts = np.cumsum([_PADDING_WORDS, *words])
    block = np.zeros(starts[-1] + _PADDING_WORDS, np.int64)
    return {
        name: np.ndarray(size, DTYPES[name], block.data, 8 * start)
        for (name, size), start in zip(sizes.items(), starts.tolist(), strict=False)
    }


def _packed(arrays: StateArrays) -> StateArrays:
    """Return a state whose changing arrays are copied into one block. The others are shared."""
    changing = _allocate_block({name: len(arrays[name]) for name in CHANGING})
    for name, array in changing.items():
        array[:] = arrays[name]
    changing["run"]["state_bytes"] = sum(array.nbytes for array in changing.values())
    contiguous = {name: np.ascontiguousarray(arrays[name], dtype) for name, dtype in DTYPES.items()}
    return contiguous | changing
