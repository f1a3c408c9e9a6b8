"""The inputs that the user has locked against the optimisers.

An element's `locked` input lists their names. A lock does not pass down the tree. The input of a
stock, a service, a crew or a common cause is locked if any element that names it locks that input.
"""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np

from ismpn_desktop.model.element import ELEMENT_FIELDS, OVERRIDABLE
from ismpn_desktop.model.resources import RESOURCE_FIELDS, RESOURCE_KIND_OF_FIELD
from ismpn_desktop.model.structure_arrays import StructureArrays

ALL = "all"
"""The word that locks every input of an element."""
LOCKABLE = tuple(name for name in OVERRIDABLE if ELEMENT_FIELDS[name].computed_from)
"""The inputs that figures depend on, which are all that an optimiser could change."""


def lock_words(text: str) -> list[str]:
    """Return the words of a `locked` input. Commas and semicolons count as spaces."""
    return text.lower().replace(",", " ").replace(";", " ").split()


def unknown_words(text: str) -> list[str]:
    """Return the words of a `locked` input that name no input."""
    return [word for word in lock_words(text) if word != ALL and word not in ELEMENT_FIELDS]


@lru_cache(256)
def locked_names(text: str) -> tuple[str, ...]:
    """Return the names of the inputs that a `locked` input locks."""
    words = lock_words(text)
    return LOCKABLE if ALL in words else tuple(word for word in words if word in LOCKABLE)


def with_lock(text: str, name: str, is_locked: bool) -> str:
    """Return a `locked` input with one more input locked, or with one unlocked."""
    if (name in locked_names(text)) == is_locked:
        return text
    names = [*locked_names(text), name] if is_locked else set(locked_names(text)) - {name}
    if len(set(names)) == len(LOCKABLE):
        return ALL
    return " ".join([*(other for other in LOCKABLE if other in names), *unknown_words(text)])


def locks_among(text: str, names: Iterable[str]) -> str:
    """Return the `locked` input for an element that takes over the named inputs from another."""
    words, moved = lock_words(text), set(names)
    return ALL if ALL in words else " ".join(word for word in words if word in moved)


class Locks:
    """The locks of one structure. A row is an element's index in it."""

    def __init__(self, arrays: StructureArrays) -> None:
        self._elements = arrays.structure.elements
        self._shared: dict[tuple[str, str | int], list[int]] = {}
        """The rows that lock each input of a resource, by `_resource_input`."""
        for row in np.flatnonzero(arrays.has_value("locked")).tolist():
            text = self._elements[row].locked
            for name in RESOURCE_KIND_OF_FIELD.keys() & locked_names(text):
                # An element with no crew means the one that it inherits, unless it just says “all”.
                inherits = name in RESOURCE_FIELDS["crew"] and name in lock_words(text)
                user = _crew_row(arrays, row) if inherits else row
                self._shared.setdefault(self._resource_input(user, name), []).append(row)

    def holders(self, row: int, name: str) -> list[int]:
        """Return the rows that lock an input of this row. There are none if the input is free."""
        is_shared = name in RESOURCE_KIND_OF_FIELD
        rows = self._shared.get(self._resource_input(row, name), []) if is_shared else []
        is_own = name in locked_names(self._elements[row].locked)
        return [row, *rows] if is_own and row not in rows else rows

    def _resource_input(self, row: int, name: str) -> tuple[str, str | int]:
        """Return an input's name with that of the row's resource, or the row if that has none."""
        return name, getattr(self._elements[row], RESOURCE_KIND_OF_FIELD[name].name_field) or row


def _crew_row(arrays: StructureArrays, row: int) -> int:
    """Return the nearest row at or above this one that has a crew, or else the row itself."""
    elements, path = arrays.structure.elements, arrays.tree.path_from_root(row)[::-1]
    return int(next((r for r in path if elements[r].crew or elements[r].crew_size), row))
