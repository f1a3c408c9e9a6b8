"""The shape of a tree, as arrays over its rows in depth-first order."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.model.element import MOST_ELEMENTS, Element
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.text import listed, tr

MOST_DEPTH = 200
"""Levels below the root."""

Rows = NDArray[np.intp]


class Outline:
    """Who holds whom. Row 0 is the root, and row i holds rows i + 1 to `end[i]` − 1."""

    def __init__(self, elements: Sequence[Element]) -> None:
        self.ids = [element.id for element in elements]
        self.row = dict(zip(self.ids, range(len(elements)), strict=True))
        self.parent: Rows = np.array([self.row.get(e.parent, -1) for e in elements], np.intp)
        self.depth: Rows = np.zeros(len(elements), np.intp)
        rows, above = np.arange(len(elements)), self.parent
        for _ in range(MOST_DEPTH + 1):
            rows, above = rows[above >= 0], above[above >= 0]
            if not rows.size:
                break
            self.depth[rows] += 1
            above = self.parent[above]
        if rows.size:
            raise InputError(_too_deep(elements[rows[0]]))
        by_depth = np.argsort(self.depth.astype(np.uint8), kind="stable")
        self.levels: list[Rows] = np.split(by_depth, np.cumsum(np.bincount(self.depth))[:-1])
        self.end: Rows = np.arange(len(elements)) + self.gather(np.add, np.ones_like(self.depth))

    def gather(self, combine: np.ufunc, values: NDArray[Any]) -> NDArray[Any]:
        """For each row, its value combined with those of everything inside it."""
        total = values.copy()
        for rows in self.levels[:0:-1]:
            combine.at(total, self.parent[rows], total[rows])
        return total

    def inherit(self, combine: np.ufunc, values: NDArray[Any]) -> NDArray[Any]:
        """For each row, its value combined with those of everything above it."""
        total = values.copy()
        for rows in self.levels[1:]:
            total[rows] = combine(total[self.parent[rows]], total[rows])
        return total

    def nearest(self, mask: NDArray[np.bool_]) -> Rows:
        """For each row, the nearest row at or above it where `mask` holds, or −1."""
        return self.inherit(np.maximum, np.where(mask, np.arange(len(mask)), -1))

    def of_parent(self, values: NDArray[Any], at_root: Any) -> NDArray[Any]:
        return np.where(self.parent >= 0, values[self.parent], at_root)

    def holds(self, mask: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """Whether `mask` holds for anything strictly inside each row."""
        so_far = np.cumsum(mask)
        return so_far[self.end - 1] > so_far

    def children(self, row: int) -> Rows:
        """The rows directly inside a row; for −1, the root."""
        by_parent, starts = self._by_parent
        return by_parent[starts[row + 1] : starts[row + 2]]

    def topmost(self, rows: Iterable[int]) -> list[int]:
        """Those of the rows that are not inside another of them, in order."""
        tops: list[int] = []
        for row in sorted(rows):
            if not tops or row >= self.end[tops[-1]]:
                tops.append(row)
        return tops

    def path(self, row: int) -> list[int]:
        """The rows from the root down to a row."""
        rows = []
        while row >= 0:
            rows.append(row)
            row = int(self.parent[row])
        return rows[::-1]

    @cached_property
    def _by_parent(self) -> tuple[Rows, Rows]:
        counts = np.bincount(self.parent + 1, minlength=len(self.ids) + 1)
        return np.argsort(self.parent, kind="stable"), np.concatenate([[0], np.cumsum(counts)])


def depth_first(elements: Sequence[Element]) -> list[Element]:
    """Elements in any order as one tree, siblings as given. Names every fault of its shape."""
    if len(elements) > MOST_ELEMENTS:
        raise InputError(tr("A project holds at most {limit} elements.", limit=MOST_ELEMENTS))
    problems = []
    by_id: dict[str, Element] = {}
    children: dict[str, list[Element]] = {}
    for element in elements:
        if not element.id.strip():
            problems.append(Problem(tr("An element has no designation."), element.id, "id"))
        elif element.id in by_id:
            message = tr("The designation {id} is used more than once.", id=element.id)
            problems.append(Problem(message, element.id, "id"))
        else:
            by_id[element.id] = element
            children.setdefault(element.parent, []).append(element)
    roots = children.get("", [])
    if len(roots) > 1:
        message = tr("Only one element can have no parent: {ids}.", ids=_ids(roots))
        problems.append(Problem(message, roots[1].id, "parent"))
    orphans = [e for e in by_id.values() if e.parent and e.parent not in by_id]
    for e in orphans:
        message = tr("Element {id}: its parent {parent} is unknown.", id=e.label, parent=e.parent)
        problems.append(Problem(message, e.id, "parent"))
    ordered = []
    waiting = (roots + orphans)[::-1]
    while waiting:
        ordered.append(waiting.pop())
        waiting += children.get(ordered[-1].id, [])[::-1]
    if len(ordered) < len(by_id):
        problems += _cycles(by_id, {element.id for element in ordered})
    if problems:
        raise InputError(*problems)
    return ordered


def _cycles(by_id: dict[str, Element], seen: set[str]) -> list[Problem]:
    problems = []
    for at in by_id:
        walked = []
        while at not in seen:
            seen.add(at)
            walked.append(at)
            at = by_id[at].parent
        if at in walked:
            ids = listed(walked[walked.index(at) :])
            message = tr("These elements form a cycle, each inside the next: {ids}.", ids=ids)
            problems.append(Problem(message, at, "parent"))
    return problems


def _ids(elements: Sequence[Element]) -> str:
    return listed([element.id for element in elements])


def _too_deep(element: Element) -> Problem:
    message = tr(
        "Element {id} lies deeper than the limit of {limit} levels.",
        id=element.label,
        limit=MOST_DEPTH,
    )
    return Problem(message, element.id, "parent")
