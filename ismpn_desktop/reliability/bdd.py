"""Binary decision diagrams of failure: built by OxiDD, then kept and weighed as arrays."""

import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from oxidd.bdd import BDDFunction, BDDManager
from oxidd.util import DDMemoryError

from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.outline import Rows
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.chances import Chances

MOST_NODES = 16_000_000
"""Made on the way to one diagram. They take about 0.6 GB."""
MOST_KEPT = 4_000_000
"""In a finished diagram."""
_TURNS = ((0, 60_000), (1, 200_000), (0, 450_000), (1, 10**6), (2, 2 * 10**6), (0, MOST_NODES))
"""Which way to build a diagram, and in how many nodes. Most bad orders are given up cheaply."""
_CELLS_AT_ONCE = 4_000_000


class NotExact(InputError):
    """The input is sound, but only a simulation can answer."""


def too_large() -> NotExact:
    return NotExact(
        tr(
            "Its logic is too entangled to solve exactly: the decision diagram passes the limit "
            "of {limit} million nodes. Simulate it instead.",
            limit=MOST_NODES // 10**6,
        )
    )


def check(cancel: threading.Event | None) -> None:
    if cancel and cancel.is_set():
        raise Cancelled


@contextmanager
def in_turn(lock: threading.Lock, cancel: threading.Event | None) -> Iterator[None]:
    """Holds a lock, and can be cancelled while it waits for that."""
    while not lock.acquire(timeout=0.1):
        check(cancel)
    try:
        yield
    finally:
        lock.release()


@dataclass(frozen=True, eq=False)
class Diagram:
    """Node 0 is false and node 1 true. Each other node comes after both its children."""

    variable: Rows
    high: Rows
    low: Rows
    roots: tuple[int, ...]

    @property
    def root(self) -> int:
        return self.roots[0]

    @cached_property
    def levels(self) -> list[tuple[int, slice]]:
        """Each variable that it depends on, with its nodes, from the bottom up."""
        starts = (np.flatnonzero(np.diff(self.variable)) + 1).tolist()
        spans = map(slice, starts, [*starts[1:], len(self.variable)])
        return [(int(self.variable[span.start]), span) for span in spans]

    def chances(self, given: Sequence[Chances], cancel: threading.Event | None = None) -> Chances:
        """From those of its variables, which are independent."""
        parts = []
        for span in self._spans(given[0].shape[1]):
            check(cancel)
            parts.append(self.weigh([each[:, span] for each in given])[:, self.root].copy())
        return np.hstack(parts)

    def sensitivities(self, given: Sequence[Chances]) -> Floats:
        """At one time, for each variable: Birnbaum's importance, and the chance of being down
        when the variable is up."""
        down, up, _ = self.weigh(given)[..., 0]
        reach, found = np.zeros(len(down)), np.zeros((2, len(given)))
        reach[self.root] = 1
        ends, flows = [np.array([self.root])], [down[[self.root]]]
        # The paths that are still under way, by the variable that they meet next.
        waiting = np.zeros(len(given) + 1)
        level = np.where(self.variable < 0, len(given), self.variable)
        spans = dict(self.levels)
        for variable, each in enumerate(given):
            for end, flow in zip(ends, flows, strict=True):
                waiting += np.bincount(level[end], flow, len(waiting))
            ends, flows = [], []
            found[1, variable] = waiting[variable + 1 :].sum()
            if (span := spans.get(variable)) is None:
                continue
            high, low, here = self.high[span], self.low[span], reach[span]
            found[0, variable] = here @ _gap(down[high], up[high], down[low], up[low])
            found[1, variable] += here @ down[low]
            for end, chance in ((high, each[0, 0]), (low, each[1, 0])):
                np.add.at(reach, end, here * chance)
                ends.append(end)
                flows.append(here * chance * down[end])
        return found

    def _spans(self, times: int) -> Iterator[slice]:
        step = max(1, _CELLS_AT_ONCE // len(self.variable))
        return (slice(start, start + step) for start in range(0, max(times, 1), step))

    def weigh(self, given: Sequence[Chances]) -> Floats:
        down, up, rate = found = np.zeros((3, len(self.variable), given[0].shape[1]))
        down[1] = up[0] = 1
        changing = any(each[2].any() for each in given)
        for variable, span in self.levels:
            (q, p, f), high, low = given[variable], self.high[span], self.low[span]
            ends = down[high], up[high], down[low], up[low]
            down[span], up[span] = q * ends[0] + p * ends[2], q * ends[1] + p * ends[3]
            if changing:
                rate[span] = q * rate[high] + p * rate[low] + f * _gap(*ends)
        return found


def _gap(high_down: Floats, high_up: Floats, low_down: Floats, low_up: Floats) -> Floats:
    """By whichever of the two differences keeps more digits."""
    return np.maximum(np.where(high_down < low_up, high_down - low_down, low_up - high_up), 0)


def solve(variables: int, build: Callable[[BDDManager, int], BDDFunction]) -> tuple[int, Diagram]:
    """`build` has ways 0, 1 and 2. Gives the first that fits, and its diagram, with variable 0 on
    top. Raises `NotExact` past the limits."""
    for way, nodes in _TURNS:
        manager = BDDManager(nodes, min(nodes // 2, 1 << 22), 1)
        manager.add_vars(variables)
        with suppress(DDMemoryError):
            return way, as_arrays(build(manager, way))
    raise too_large()


def as_arrays(*functions: Any) -> Diagram:
    """Of BDDs or ZBDDs. A file is by far the quickest way out of OxiDD."""
    manager = functions[0].manager
    if manager.approx_num_inner_nodes() > MOST_KEPT < functions[0].node_count():
        raise too_large()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "diagram")
        manager.export_dddmp(path, functions, ascii=True)
        head, _, body = path.read_bytes().partition(b".nodes\n")
    header = {key: values for key, *values in map(bytes.split, head.splitlines())}
    for name, code in ((b"F", b"-2"), (b"E", b"-2"), (b"T", b"-1"), (b"B", b"-1")):
        body = body.replace(name, code, 1)
    _, place, high, low = (
        np.fromstring(body.partition(b".end")[0], np.intp, sep=" ").reshape(-1, 4).T
    )
    inner = place >= 0
    number = np.concatenate([[0], np.where(inner, np.cumsum(inner) + 1, place + 2)])
    variable = np.array(header[b".ids"], np.intp)[place[inner]]
    return Diagram(
        np.concatenate([[-1, -1], variable]),
        np.concatenate([[0, 1], number[high[inner]]]),
        np.concatenate([[0, 1], number[low[inner]]]),
        tuple(int(number[int(root)]) for root in header[b".rootids"]),
    )
