"""Comparing links and references by the elements that they name, whatever ids those have.

Renaming an element changes the text of every `links` and `same_as` that names it, but not what that
text means. A key is the number that stands for one element in all the projects being compared, and
a side is one of those projects.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.pointers import POINTERS, named_by, renamed, unlinked
from ismpn_desktop.storage.sharing.matching import Keyed


class Naming(str):
    """The text of a `links` or `same_as` as it was typed, equal to any text that says the same of
    the same elements.
    """

    field: str
    keys: dict[str, int]
    """The key of each id in the text that its own project has."""
    _meaning: tuple[str, ...]

    def __new__(cls, text: str, field: str, side: Keyed[Element]) -> "Naming":
        self = super().__new__(cls, text)
        self.field, names = field, named_by(field, text)
        self.keys = {name: side.keys[name] for name in names if name in side.keys}
        stand_ins = {
            name: f"{self.keys[name]}" if name in self.keys else f"?{name}" for name in names
        }
        self._meaning = tuple(sorted(renamed(field, text, stand_ins).split("; ")))
        return self

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Naming) and self._meaning == other._meaning

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self._meaning)

    def written(self, ids: Mapping[int, str], taken: Mapping[str, int]) -> str:
        """Return plain text with the merged ids, which `ids` gives by key and `taken` holds.

        Deleted elements leave the links. A reference to one gets “?” added if another element now
        has its id.
        """
        deleted = [name for name, key in self.keys.items() if key not in ids]
        new_ids = {name: ids[key] for name, key in self.keys.items() if key in ids}
        text = str.__str__(self)
        if self.field == "links":
            return renamed("links", unlinked(text, deleted), new_ids)
        while deleted and text in taken:
            text += "?"
        return new_ids.get(text, text)


def meant(field: str, value: Any, side: Keyed[Element]) -> Any:
    """Return an input's value, as a `ReferenceText` if it names other elements."""
    return Naming(value, field, side) if field in POINTERS and value else value


def by_meaning(side: Keyed[Element]) -> None:
    """Replace the links and references of a side's elements with `ReferenceText`, in place."""
    for key, element in side.items.items():
        if element.links or element.same_as:
            values = {field: meant(field, getattr(element, field), side) for field in POINTERS}
            side.items[key] = replace(element, **values)


class Writer:
    """A function that turns a `ReferenceText` back into plain text with the merged ids.

    Other values pass through.
    """

    def __init__(self, ids: Mapping[int, str]) -> None:
        self._ids, self._taken = ids, {element_id: key for key, element_id in ids.items()}

    def __call__(self, value: Any) -> Any:
        return value.written(self._ids, self._taken) if isinstance(value, Naming) else value
