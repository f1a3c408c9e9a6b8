"""The rows of a structure that pass the tree's filter, indexed for a Qt item model.

A row is an element's index in depth-first order, and a position is its place among the siblings
that are shown. The root's parent is row −1.
"""

import numpy as np

from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.tree_index import TreeIndex

_SEARCHED_FIELDS = ("id", "name", "part_number", "notes")


def matching_rows(structure: Structure, text: str) -> Mask:
    """Return which rows have the text in their id, name, part number or notes, in any case."""
    needle, matches = text.casefold(), np.zeros(len(structure), bool)
    for name in _SEARCHED_FIELDS:
        column = structure.column(name)
        rows = np.flatnonzero(column.astype(bool) & ~matches)
        matches[rows] = [needle in value.casefold() for value in column[rows].tolist()]
    return matches


class ShownRows:
    """The rows that are shown: all, or a filter's matches with their ancestors and contents.

    The lookups are plain lists, because a view makes thousands of them and NumPy's scalars are
    slow.
    """

    def __init__(self, tree_index: TreeIndex, matches: Mask | None = None) -> None:
        self.tree_index, self.matches = tree_index, matches
        rows = np.arange(len(tree_index.ids))
        if matches is not None:
            # Going up flags the ancestors of each match, and going down flags its contents.
            rows = rows[
                tree_index.accumulate_up(np.logical_or, matches)
                | tree_index.accumulate_down(np.logical_or, matches)
            ]
        # `_children` lists the shown rows grouped by parent. `_starts` and `_counts` locate each
        # parent's group, and are indexed by row + 1 to make room for the root's parent.
        parents = tree_index.parent[rows]
        order = np.argsort(parents, kind="stable")
        counts = np.bincount(parents + 1, minlength=len(tree_index.ids) + 1)
        starts = np.cumsum(counts) - counts
        position = np.full(len(tree_index.ids), -1)
        position[rows[order]] = np.arange(len(rows)) - starts[parents[order] + 1]
        self.parent: list[int] = tree_index.parent.tolist()
        self.position: list[int] = position.tolist()
        """Each row's position among its shown siblings, or −1 if it is filtered out."""
        self._children: list[int] = rows[order].tolist()
        self._counts: list[int] = counts.tolist()
        self._starts: list[int] = starts.tolist()

    def child_count(self, row: int) -> int:
        """Return how many of a row's children are shown."""
        return self._counts[row + 1]

    def child(self, row: int, position: int) -> int:
        """Return the row of the shown child at a position."""
        return self._children[self._starts[row + 1] + position]

    def children(self, row: int) -> list[int]:
        """Return the rows of a row's shown children, in order."""
        start = self._starts[row + 1]
        return self._children[start : start + self._counts[row + 1]]

    def rows_to_expand(self, row: int, max_rows: int) -> list[int]:
        """Return the assemblies to expand from `row` down, to show at most `max_rows` under it.

        Only whole levels are expanded. The first is expanded however many rows it shows.
        """
        expanded: list[int] = []
        level = [row]
        while level := [parent for parent in level if self.child_count(parent)]:
            max_rows -= sum(map(self.child_count, level))
            if expanded and max_rows < 0:
                break
            expanded += level
            level = [child for parent in level for child in self.children(parent)]
        return expanded
