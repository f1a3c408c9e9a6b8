"""The rows of a structure that pass a filter, arranged for an item model's questions."""

import numpy as np

from ismpn_desktop.model.makeup import Mask
from ismpn_desktop.model.outline import Outline
from ismpn_desktop.model.structure import Structure

_SEARCHED = ("id", "name", "part_number", "notes")


def matching(structure: Structure, text: str) -> Mask:
    """The rows with the text in their designation, name, part number or notes, in any case."""
    wanted, found = text.casefold(), np.zeros(len(structure), bool)
    for name in _SEARCHED:
        column = structure.column(name)
        rows = np.flatnonzero(column.astype(bool) & ~found)
        found[rows] = [wanted in value.casefold() for value in column[rows].tolist()]
    return found


class ShownRows:
    """Matches are shown with everything above and inside them. The root's parent is −1.

    Plain lists, because a view asks thousands of times and NumPy's scalars are slow.
    """

    def __init__(self, outline: Outline, matches: Mask | None = None) -> None:
        self.outline, self.matches = outline, matches
        rows = np.arange(len(outline.ids))
        if matches is not None:
            rows = rows[
                outline.gather(np.logical_or, matches) | outline.inherit(np.logical_or, matches)
            ]
        parents = outline.parent[rows]
        order = np.argsort(parents, kind="stable")
        counts = np.bincount(parents + 1, minlength=len(outline.ids) + 1)
        starts = np.cumsum(counts) - counts
        position = np.full(len(outline.ids), -1)
        position[rows[order]] = np.arange(len(rows)) - starts[parents[order] + 1]
        self.parent: list[int] = outline.parent.tolist()
        self.position: list[int] = position.tolist()
        """Among the shown siblings; −1 for a row that is filtered out."""
        self._children: list[int] = rows[order].tolist()
        self._counts: list[int] = counts.tolist()
        self._starts: list[int] = starts.tolist()

    def count(self, row: int) -> int:
        return self._counts[row + 1]

    def child(self, row: int, position: int) -> int:
        return self._children[self._starts[row + 1] + position]

    def children(self, row: int) -> list[int]:
        start = self._starts[row + 1]
        return self._children[start : start + self._counts[row + 1]]

    def levels_to_open(self, row: int, most_rows: int) -> list[int]:
        """The assemblies from a row down, by whole levels, while they show at most so many rows."""
        opened: list[int] = []
        level = [row]
        while level := [above for above in level if self.count(above)]:
            most_rows -= sum(map(self.count, level))
            if opened and most_rows < 0:
                break
            opened += level
            level = [child for above in level for child in self.children(above)]
        return opened
