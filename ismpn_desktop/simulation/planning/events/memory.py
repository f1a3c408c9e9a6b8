"""Hands a world to the event kernel, which sees only addresses."""

import numpy as np

from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.results import CAUSES
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.text import tr
from ismpn_desktop.simulation.kernels.arrays import Flag, Records, private_copy
from ismpn_desktop.simulation.kernels.events.records import ARRAYS, BOOKS, CHANGING, COMING
from ismpn_desktop.simulation.kernels.tally import TOTALS, empty_bins

Arrays = dict[str, Records]

_APART = 16
"""Words left free at both ends of a block, so that threads share no cache line."""


class NewWorld:
    """As at the start of a run. Threads share it, and only read it."""

    def __init__(self, arrays: Arrays) -> None:
        self.arrays, self._surveyed = _packed(arrays), False

    def __reduce__(self) -> tuple[type, tuple[Arrays]]:
        """Copied or unpickled arrays would no longer lie in one block."""
        return NewWorld, (self.arrays,)

    def surveyed(self) -> Arrays:
        """With what the kernel finds out about it. Threads that both ask get the same."""
        if not self._surveyed:
            arrays = _packed(self.arrays)
            _call(arrays, Settings(), 0, np.zeros((len(TOTALS), 0)), np.zeros(1, np.uint8), 0)
            self.arrays, self._surveyed = arrays, True
        return self.arrays

    def run(
        self, settings: Settings, first_run: int, totals: Floats, stop: Flag, log: int = 0
    ) -> Arrays:
        """Fills a column of `totals` for each run. Returns the world as the last one left it."""
        world = _call(self.surveyed(), settings, first_run, totals, stop, log)
        if world["notes"]["stuck"][0]:
            message = tr(
                "The object stopped and never worked again, so its operating hours cannot reach "
                "the horizon. Count the horizon in calendar hours, and see the timeline."
            )
            raise InputError(Problem(message, field="horizon_in"))
        return world


def _call(
    new: Arrays, settings: Settings, first_run: int, totals: Floats, stop: Flag, log: int
) -> Arrays:
    from ismpn_desktop.simulation.kernels.events.loop import run_events

    books = _block({name: len(new[name]) for name in BOOKS} | _book_sizes(new, log))
    books["bins"] = private_copy(empty_bins(settings).ravel())
    books["shown"][:], books["notes"]["room"] = -1, log
    sizes = {name: len(new[name]) for name in CHANGING}
    ours = _block(sizes)
    side = _block(sizes) if len(new["foci"]) else ours
    worlds = [new | books | own for own in ({}, ours, side)]
    addresses = np.array(
        [[world[name].ctypes.data for name in ARRAYS] for world in worlds], np.int64
    )
    run_events(addresses, int(settings.seed), first_run, totals, stop)
    return worlds[1]


def _book_sizes(new: Arrays, log: int) -> dict[str, int]:
    nodes, references, vertices = (len(new[name]) for name in ("nodes", "references", "first_arc"))
    return {
        "totals": len(TOTALS),
        "shares": len(new["items"]),
        "causes": len(CAUSES),
        "notes": 1,
        "log": log,
        "shown": nodes if log else 0,
        "pending": references,
        "walk": references,
        "calls": nodes,
        "stale": len(new["flows"]),
        "came_by": vertices,
        "frontier": vertices,
        "coming": COMING,
    }


def _block(sizes: dict[str, int]) -> Arrays:
    """Arrays of zeros, one after another."""
    words = np.cumsum([_APART, *(ARRAYS[name].itemsize // 8 * n for name, n in sizes.items())])
    block = np.zeros(words[-1] + _APART, np.int64)
    return {
        name: np.ndarray(size, ARRAYS[name], block.data, 8 * start)
        for (name, size), start in zip(sizes.items(), words.tolist(), strict=False)
    }


def _packed(arrays: Arrays) -> Arrays:
    own = _block({name: len(arrays[name]) for name in CHANGING})
    for name, array in own.items():
        array[:] = arrays[name]
    own["run"]["bytes"] = sum(array.nbytes for array in own.values())
    return {name: np.ascontiguousarray(arrays[name], kind) for name, kind in ARRAYS.items()} | own
