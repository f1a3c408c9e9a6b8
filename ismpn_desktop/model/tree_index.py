"""The shape of the element tree, as NumPy arrays.

A row is an element's position in depth-first order, so every subtree is a contiguous run of rows.
Passes over the tree handle a whole level at a time, so they neither recurse nor visit each element
in Python.
"""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.core.arrays import Rows
from ismpn_desktop.core.diagnostics import model_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    Formatted,
    listing,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import MAX_ELEMENTS, Element

MAX_DEPTH = 200
"""The most levels that a tree may have below its root."""


class TreeIndex:
    """The parent, depth and subtree of every row of a tree. Row 0 is the root."""

    def __init__(self, elements: Sequence[Element]) -> None:
        """Index elements that are already in depth-first order.

        Raises `InputError` if the tree is too deep.
        """
        self.ids = [element.id for element in elements]
        """The id of the element in each row."""
        self.row_of = dict(zip(self.ids, range(len(elements)), strict=True))
        """The row of each element, by its id."""
        self.parent: Rows = np.array(
            [self.row_of.get(element.parent, -1) for element in elements], np.intp
        )
        """The row of each row's parent, or −1 for the root."""
        self.depth: Rows = np.zeros(len(elements), np.intp)
        # Climb from all rows at once. A row's depth is the number of steps that it can take.
        rows, ancestors = np.arange(len(elements)), self.parent
        for _ in range(MAX_DEPTH + 1):
            rows, ancestors = rows[ancestors >= 0], ancestors[ancestors >= 0]
            if not rows.size:
                break
            self.depth[rows] += 1
            ancestors = self.parent[ancestors]
        if rows.size:
            raise InputError(_too_deep_problem(elements[rows[0]]))
        # `MAX_DEPTH` fits in a byte, and NumPy sorts bytes in linear time.
        by_depth = np.argsort(self.depth.astype(np.uint8), kind="stable")
        self.levels: list[Rows] = np.split(by_depth, np.cumsum(np.bincount(self.depth))[:-1])
        """The rows at each depth, from the root down."""
        self.subtree_end: Rows = np.arange(len(elements)) + self.accumulate_up(
            np.add, np.ones_like(self.depth)
        )
        """The first row after each row's subtree.

        Row i contains rows i + 1 to `subtree_end[i]` − 1.
        """

    def accumulate_up(self, combine: np.ufunc, values: NDArray[Any]) -> NDArray[Any]:
        """Return each row's value combined with those of all its descendants, as by `np.add`."""
        total = values.copy()
        # From the deepest level up to the root's children.
        for rows in self.levels[:0:-1]:
            combine.at(total, self.parent[rows], total[rows])
        return total

    def accumulate_down(self, combine: np.ufunc, values: NDArray[Any]) -> NDArray[Any]:
        """Return each row's value combined with the values of all its ancestors."""
        total = values.copy()
        for rows in self.levels[1:]:
            total[rows] = combine(total[self.parent[rows]], total[rows])
        return total

    def nearest_at_or_above(self, mask: NDArray[np.bool_]) -> Rows:
        """Return, for each row, the nearest row at or above it where `mask` is true, or else −1."""
        # An ancestor comes before its descendants, so the nearest has the highest row number.
        return self.accumulate_down(np.maximum, np.where(mask, np.arange(len(mask)), -1))

    def parent_values(self, values: NDArray[Any], at_root: Any) -> NDArray[Any]:
        """Return the value of each row's parent, and `at_root` for the root."""
        return np.where(self.parent >= 0, values[self.parent], at_root)

    def any_descendant(self, mask: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """Return, for each row, whether `mask` is true for any row strictly inside it."""
        # A subtree is a run of rows, so the count rises along it if a descendant is in the mask.
        running_count = np.cumsum(mask)
        return running_count[self.subtree_end - 1] > running_count

    def children(self, row: int) -> Rows:
        """Return the rows directly inside a row, in order. Row −1 has the root as its child."""
        by_parent, starts = self._by_parent
        return by_parent[starts[row + 1] : starts[row + 2]]

    def topmost(self, rows: Iterable[int]) -> list[int]:
        """Return those of the rows that are not inside another of them, in ascending order."""
        tops: list[int] = []
        for row in sorted(rows):
            if not tops or row >= self.subtree_end[tops[-1]]:
                tops.append(row)
        return tops

    def path_from_root(self, row: int) -> list[int]:
        """Return the rows from the root down to a row, including both."""
        rows = []
        while row >= 0:
            rows.append(row)
            row = int(self.parent[row])
        return rows[::-1]

    @cached_property
    def _by_parent(self) -> tuple[Rows, Rows]:
        """The rows sorted by parent, and where each parent's children start among them.

        The start for parent p is at index p + 1, because the root's parent is −1.
        """
        counts = np.bincount(self.parent + 1, minlength=len(self.ids) + 1)
        return np.argsort(self.parent, kind="stable"), np.concatenate([[0], np.cumsum(counts)])


def sort_depth_first(elements: Sequence[Element]) -> list[Element]:
    """Return elements, given in any order, in depth-first order. Siblings keep their order.

    Unless they form one tree, raises an `InputError` that names every missing or repeated id, extra
    root, unknown parent and cycle.
    """
    if len(elements) > MAX_ELEMENTS:
        raise InputError(model_checks.TOO_MANY_ELEMENTS(limit=MAX_ELEMENTS))
    problems = []
    by_id: dict[str, Element] = {}
    children: dict[str, list[Element]] = {}
    for element in elements:
        if not element.id.strip():
            problems.append(model_checks.ELEMENT_WITHOUT_DESIGNATION().at(element.id, "id"))
        elif element.id in by_id:
            problem = model_checks.REPEATED_DESIGNATION(id=element.id)
            problems.append(problem.at(element.id, "id"))
        else:
            by_id[element.id] = element
            children.setdefault(element.parent, []).append(element)
    roots = children.get("", [])
    if len(roots) > 1:
        problem = model_checks.SEVERAL_ROOTS(ids=listing([root.id for root in roots]))
        problems.append(problem.at(roots[1].id, "parent"))
    orphans = [
        element for element in by_id.values() if element.parent and element.parent not in by_id
    ]
    for orphan in orphans:
        problem = model_checks.UNKNOWN_PARENT(
            id=Formatted(orphan.id, orphan.label), parent=orphan.parent
        )
        problems.append(problem.at(orphan.id, "parent"))
    # Orphans are walked too, so that only cycles, and what hangs from them, stay unvisited.
    ordered = []
    # Elements are stacked in reverse, so that the first is taken off first.
    stack = (roots + orphans)[::-1]
    while stack:
        ordered.append(stack.pop())
        stack += children.get(ordered[-1].id, [])[::-1]
    if len(ordered) < len(by_id):
        problems += _cycle_problems(by_id, {element.id for element in ordered})
    if problems:
        raise InputError(*problems)
    return ordered


def _cycle_problems(by_id: dict[str, Element], seen: set[str]) -> list[Diagnostic]:
    """Return a problem for each cycle of parents among the elements that are not in `seen`.

    Their ids are added to `seen`.
    """
    problems = []
    for current in by_id:
        walked = []
        while current not in seen:
            seen.add(current)
            walked.append(current)
            current = by_id[current].parent
        # A walk that meets itself has found a new cycle. Otherwise it ran into an earlier walk.
        if current in walked:
            ids = listing(walked[walked.index(current) :])
            problem = model_checks.CYCLE_OF_PARENTS(ids=ids)
            problems.append(problem.at(current, "parent"))
    return problems


def _too_deep_problem(element: Element) -> Diagnostic:
    problem = model_checks.TREE_TOO_DEEP(
        id=Formatted(element.id, element.label),
        limit=MAX_DEPTH,
    )
    return problem.at(element.id, "parent")
