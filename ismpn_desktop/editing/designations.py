"""Choosing unused designations that follow the pattern of those already in use.

A designation is an element's id, such as 1.2 or A7.
"""

import re
from collections.abc import Iterable

from ismpn_desktop.model.structure import Structure

_DIGITS = "0123456789"
_MAX_DIGITS = 15
"""The most digits at the end of a designation that are read as its number."""
_MAX_EXAMPLES = 200
"""The most elements that are searched for an example of a separator."""


class DesignationGenerator:
    """A source of new designations, which are not in a structure, reserved or repeated."""

    def __init__(self, structure: Structure, reserved: Iterable[str] = ()) -> None:
        self._structure = structure
        self._taken: set[str] = set(reserved)
        """The designations that are reserved or have been handed out."""
        self._last_number: dict[str, int] = {}
        """The last number that `after` handed out for each stem, which is the text before it."""

    def is_free(self, wanted: str) -> bool:
        """Return whether a designation is not in use, reserved or already handed out."""
        return wanted not in self._structure and wanted not in self._taken

    def take(self, wanted: str) -> str:
        """Hand out `wanted` if it is free, or else the next one that is."""
        if not self.is_free(wanted):
            return self.after(wanted)
        self._taken.add(wanted)
        return wanted

    def after(self, example: str) -> str:
        """Hand out the next free designation after an example.

        A7 gives A8, R09 gives R10, and Pump gives Pump-2.
        """
        digits = example[len(example.rstrip(_DIGITS)) :][-_MAX_DIGITS:]
        stem = example.removesuffix(digits) if digits else example + "-"
        # Remembering how far the count went keeps the naming of many copies linear.
        number = max(int(digits or 1), self._last_number.get(stem, 0)) + 1
        while not self.is_free(name := f"{stem}{number:0{len(digits)}}"):
            number += 1
        self._last_number[stem] = number
        return self.take(name)

    def child_of(self, parent: str) -> str:
        """Hand out a designation for a new last child of the element `parent`.

        It follows that of the present last child. A first child of 2 is 2.1, or the like, but the
        first child of the root (row 0) is just 1.
        """
        tree = self._structure.tree
        row = tree.row_of[parent]
        if len(children := tree.children(row)):
            return self.after(tree.ids[children[-1]])
        return self.take(f"{parent}{self._separator(row)}1" if row else "1")

    def _separator(self, row: int) -> str:
        """Return the text between a parent's designation and a child's number, such as “-” in A-1.

        It is copied from the nearest element, at or before this position in the tree, whose id is
        its parent's id, up to two other characters and a number. It is a full stop if there is
        none.
        """
        for element in self._structure.elements[row : max(row - _MAX_EXAMPLES, 0) : -1]:
            suffix = element.id.removeprefix(element.parent)
            if suffix != element.id and (match := re.fullmatch(r"([^0-9]{0,2})[0-9]+", suffix)):
                return match[1]
        return "."
