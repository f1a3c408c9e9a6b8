"""Choosing unused designations that follow the pattern of those already in use.

A designation is an element's id, such as 1.2 or A7.
"""

import re
from collections.abc import Iterable

from ismpn_desktop.model.structure import Structure

_DIGITS = "0123456789"
_MAX_DIGITS = 15
_MAX_EXAMPLES = 200


class DesignationGenerator:
    """A source of designations that are neither in a structure nor reserved, and are never
    repeated.
    """

    def __init__(self, structure: Structure, reserved: Iterable[str] = ()) -> None:
        self._structure = structure
        self._taken: set[str] = set(reserved)
        self._last_number: dict[str, int] = {}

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
        """Hand out a designation for a new last child of the element `parent`."""
        tree = self._structure.tree
        row = tree.row_of[parent]
        if len(children := tree.children(row)):
            return self.after(tree.ids[children[-1]])
        return self.take(f"{parent}{self._separator(row)}1" if row else "1")

    def _separator(self, row: int) -> str:
        """Return the text between a parent's designation and a child's number.

        It is copied from the nearest example at or before the row, and is a full stop if there is
        none.
        """
        for element in self._structure.elements[row : max(row - _MAX_EXAMPLES, 0) : -1]:
            suffix = element.id.removeprefix(element.parent)
            if suffix != element.id and (match := re.fullmatch(r"([^0-9]{0,2})[0-9]+", suffix)):
                return match[1]
        return "."
