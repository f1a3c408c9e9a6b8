"""Free designations that follow the pattern of those already in use."""

import re
from collections.abc import Iterable

from ismpn_desktop.model.structure import Structure

_DIGITS = "0123456789"
_MOST_DIGITS = 15
_MOST_EXAMPLES = 200


class Designations:
    """Never hands out the same designation twice."""

    def __init__(self, structure: Structure, reserved: Iterable[str] = ()) -> None:
        self._structure = structure
        self._given: set[str] = set(reserved)
        self._reached: dict[str, int] = {}

    def is_free(self, wanted: str) -> bool:
        return wanted not in self._structure and wanted not in self._given

    def take(self, wanted: str) -> str:
        """`wanted` if it is free, or else the next that is."""
        if not self.is_free(wanted):
            return self.after(wanted)
        self._given.add(wanted)
        return wanted

    def after(self, example: str) -> str:
        """A7 gives A8, R09 gives R10, and Pump gives Pump-2."""
        digits = example[len(example.rstrip(_DIGITS)) :][-_MOST_DIGITS:]
        stem = example.removesuffix(digits) if digits else example + "-"
        # Remembering how far the count went keeps the naming of many copies linear.
        number = max(int(digits or 1), self._reached.get(stem, 0)) + 1
        while not self.is_free(name := f"{stem}{number:0{len(digits)}}"):
            number += 1
        self._reached[stem] = number
        return self.take(name)

    def child_of(self, parent: str) -> str:
        outline = self._structure.outline
        row = outline.row[parent]
        if len(children := outline.children(row)):
            return self.after(outline.ids[children[-1]])
        return self.take(f"{parent}{self._separator(row)}1" if row else "1")

    def _separator(self, row: int) -> str:
        """What the nearest example puts between a parent's designation and a child's number."""
        for element in self._structure.elements[row : max(row - _MOST_EXAMPLES, 0) : -1]:
            own = element.id.removeprefix(element.parent)
            if own != element.id and (match := re.fullmatch(r"([^0-9]{0,2})[0-9]+", own)):
                return match[1]
        return "."
