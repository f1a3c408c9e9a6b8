"""Binary decision diagrams (BDDs) of failure logic.

A BDD represents a Boolean function, here "the system is down", as a graph in which each node tests
one variable. It follows its high edge if that variable is down, and its low edge if it is up. The
OxiDD library builds a diagram, which is then copied into arrays so that NumPy can evaluate it at
many times at once. All work with OxiDD must be run through `large_stack.on_large_stack`.

This module also has what all the exact calculations need in order to give up: `NotExact`, and the
checks for cancellation.

*State probabilities* have a column for each time and three rows: the probability of being down,
that of being up, and the rate of going down.
"""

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

from ismpn_desktop.analytic.probabilities import StateProbabilities
from ismpn_desktop.core.arrays import Floats, Rows
from ismpn_desktop.core.diagnostics import engine_limits
from ismpn_desktop.core.errors import Cancelled, InputError

MAX_NODES = 16_000_000
"""The most nodes that may be made on the way to one diagram. They take about 0.6 GB."""
MAX_FINAL_NODES = 4_000_000
"""The most nodes in a finished diagram."""
_ATTEMPTS = ((0, 60_000), (1, 200_000), (0, 450_000), (1, 10**6), (2, 2 * 10**6), (0, MAX_NODES))
"""The successive attempts at a diagram, each a variable-ordering heuristic and a node limit. The
limits start small, so that most bad orders are abandoned cheaply.
"""
_CELLS_AT_ONCE = 4_000_000
"""The most pairs of a node and a time that are evaluated together, which limits the memory."""


class NotExact(InputError):
    """The input is valid, but there is no exact answer and only a simulation can give one."""


def too_large_error() -> NotExact:
    """Return the error to raise when a diagram passes the node limits."""
    return NotExact(
        engine_limits.DECISION_DIAGRAM_TOO_LARGE(
            limit=MAX_NODES // 10**6,
        )
    )


def check_cancelled(cancel: threading.Event | None) -> None:
    """Raise `Cancelled` if the calculation has been asked to stop."""
    if cancel and cancel.is_set():
        raise Cancelled


@contextmanager
def cancellable_lock(lock: threading.Lock, cancel: threading.Event | None) -> Iterator[None]:
    """Hold a lock, raising `Cancelled` if asked to stop while waiting for it."""
    while not lock.acquire(timeout=0.1):
        check_cancelled(cancel)
    try:
        yield
    finally:
        lock.release()


@dataclass(frozen=True, eq=False)
class Diagram:
    """A decision diagram, as arrays over its nodes.

    Node 0 is false (up) and node 1 is true (down). Every other node comes after both its children,
    and the nodes that test one variable are next to each other.
    """

    variable: Rows
    """The variable that each node tests, or −1 for nodes 0 and 1."""
    high: Rows
    """The node that follows if the variable is down."""
    low: Rows
    """The node that follows if the variable is up."""
    roots: tuple[int, ...]
    """The top node of each function that the diagram holds."""

    @property
    def root(self) -> int:
        """The top node of the first function, which is usually the only one."""
        return self.roots[0]

    @cached_property
    def levels(self) -> list[tuple[int, slice]]:
        """Each variable that the diagram tests, with the slice of its nodes, from the bottom up."""
        starts = (np.flatnonzero(np.diff(self.variable)) + 1).tolist()
        spans = map(slice, starts, [*starts[1:], len(self.variable)])
        return [(int(self.variable[span.start]), span) for span in spans]

    def probabilities(
        self, inputs: Sequence[StateProbabilities], cancel: threading.Event | None = None
    ) -> StateProbabilities:
        """Return the root's state probabilities, from those of the independent variables."""
        batches = []
        for span in self._time_batches(inputs[0].shape[1]):
            check_cancelled(cancel)
            batches.append(
                self.evaluate([variable_input[:, span] for variable_input in inputs])[
                    :, self.root
                ].copy()
            )
        return np.hstack(batches)

    def sensitivities(self, inputs: Sequence[StateProbabilities]) -> Floats:
        """Return two rows over the variables, for inputs that hold one time.

        The first is Birnbaum's importance. The second is the probability that the root is down
        given that the variable is up. Both come from one pass down the diagram, which carries the
        probability of reaching each node.
        """
        down, up, _ = self.evaluate(inputs)[..., 0]
        reach, sensitivities = np.zeros(len(down)), np.zeros((2, len(inputs)))
        reach[self.root] = 1
        targets, flows = [np.array([self.root])], [down[[self.root]]]
        # The probability of the failure paths so far, by the variable that they test next.
        # Those that skip a variable end in failure whether it is up or down.
        pending = np.zeros(len(inputs) + 1)
        level = np.where(self.variable < 0, len(inputs), self.variable)
        spans = dict(self.levels)
        for variable, variable_input in enumerate(inputs):
            for target, flow in zip(targets, flows, strict=True):
                pending += np.bincount(level[target], flow, len(pending))
            targets, flows = [], []
            sensitivities[1, variable] = pending[variable + 1 :].sum()
            if (span := spans.get(variable)) is None:
                continue
            high, low, level_reach = self.high[span], self.low[span], reach[span]
            sensitivities[0, variable] = level_reach @ _high_minus_low(
                down[high], up[high], down[low], up[low]
            )
            sensitivities[1, variable] += level_reach @ down[low]
            for target, probability in ((high, variable_input[0, 0]), (low, variable_input[1, 0])):
                np.add.at(reach, target, level_reach * probability)
                targets.append(target)
                flows.append(level_reach * probability * down[target])
        return sensitivities

    def _time_batches(self, times: int) -> Iterator[slice]:
        """Yield slices of the times, each small enough to evaluate in memory."""
        step = max(1, _CELLS_AT_ONCE // len(self.variable))
        return (slice(start, start + step) for start in range(0, max(times, 1), step))

    def evaluate(self, inputs: Sequence[StateProbabilities]) -> Floats:
        """Return the state probabilities of every node, along the second axis.

        Each node's follow from its children's by Shannon decomposition. A variable is down with
        probability q, is up with probability p, and fails at the rate f.
        """
        down, up, rate = nodes = np.zeros((3, len(self.variable), inputs[0].shape[1]))
        down[1] = up[0] = 1
        # If no variable has a rate of failing, the nodes' rates stay 0.
        changing = any(variable_input[2].any() for variable_input in inputs)
        for variable, span in self.levels:
            (q, p, f), high, low = inputs[variable], self.high[span], self.low[span]
            children = down[high], up[high], down[low], up[low]
            down[span], up[span] = (
                q * children[0] + p * children[2],
                q * children[1] + p * children[3],
            )
            if changing:
                rate[span] = q * rate[high] + p * rate[low] + f * _high_minus_low(*children)
        return nodes


def _high_minus_low(high_down: Floats, high_up: Floats, low_down: Floats, low_up: Floats) -> Floats:
    """Return P(high child is down) − P(low child is down), by the more precise subtraction."""
    return np.maximum(np.where(high_down < low_up, high_down - low_down, low_up - high_up), 0)


def build_diagram(
    variables: int, build: Callable[[BDDManager, int], BDDFunction]
) -> tuple[int, Diagram]:
    """Build a diagram, trying each variable-ordering heuristic under growing node limits.

    `build` takes a manager and a heuristic's number (0, 1 or 2). Return the first heuristic that
    fits and its diagram, which has variable 0 on top. Raise `NotExact` if none fits.
    """
    for heuristic, node_limit in _ATTEMPTS:
        # The arguments are the most nodes, the size of the operation cache, and one thread.
        manager = BDDManager(node_limit, min(node_limit // 2, 1 << 22), 1)
        manager.add_vars(variables)
        with suppress(DDMemoryError):
            return heuristic, as_arrays(build(manager, heuristic))
    raise too_large_error()


def as_arrays(*functions: Any) -> Diagram:
    """Copy OxiDD's BDDs or zero-suppressed BDDs into one `Diagram`, with a root for each.

    They go through a DDDMP file, which is by far the quickest way out of OxiDD.
    """
    manager = functions[0].manager
    # The manager's rough count is tried first, so the exact count is seldom needed.
    if manager.approx_num_inner_nodes() > MAX_FINAL_NODES < functions[0].node_count():
        raise too_large_error()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "diagram")
        manager.export_dddmp(path, functions, ascii=True)
        head, _, body = path.read_bytes().partition(b".nodes\n")
    header = {key: values for key, *values in map(bytes.split, head.splitlines())}
    # The terminals are named False and True in a BDD, and Empty and Base in a ZBDD.
    for name, code in ((b"F", b"-2"), (b"E", b"-2"), (b"T", b"-1"), (b"B", b"-1")):
        body = body.replace(name, code, 1)
    # Each line holds a node's number from 1, its level, and its two children's numbers.
    _, level, high, low = (
        np.fromstring(body.partition(b".end")[0], np.intp, sep=" ").reshape(-1, 4).T
    )
    inner = level >= 0
    # Our number for each of the file's: 0 and 1 for the terminals, and the others from 2 on.
    number = np.concatenate([[0], np.where(inner, np.cumsum(inner) + 1, level + 2)])
    variable = np.array(header[b".ids"], np.intp)[level[inner]]
    return Diagram(
        np.concatenate([[-1, -1], variable]),
        np.concatenate([[0, 1], number[high[inner]]]),
        np.concatenate([[0, 1], number[low[inner]]]),
        tuple(int(number[int(root)]) for root in header[b".rootids"]),
    )
