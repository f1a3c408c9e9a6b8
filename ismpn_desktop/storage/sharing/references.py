"""Comparing links and references by the elements that they name, whatever ids those have.

Renaming an element changes the text of every `links` and `same_as` that names it, but not what that
text means. A key is the number that stands for one element in all the projects being compared, and
a side is one of those projects.

A network's `links` join its children by their ids. A reference is an element that stands for the
one that its `same_as` names.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ismpn_desktop.editing.cross_references import (
    REFERENCE_FIELDS,
    links_without,
    referenced_ids,
    with_ids_renamed,
)
from ismpn_desktop.model.element import Element
from ismpn_desktop.storage.sharing.matching import KeyedItems


class ReferenceText(str):
    """The text of a `links` or `same_as` as it was typed, but compared by its meaning.

    Two are equal if they say the same of the same elements, whatever ids those have.
    """

    field: str
    """The input that the text belongs to: "links" or "same_as"."""
    keys: dict[str, int]
    """The key of each id in the text that its own project has."""
    _meaning: tuple[str, ...]
    """The sorted links, or the one target, with keys in place of ids and “?” before unknown ids."""

    def __new__(cls, text: str, field: str, side: KeyedItems[Element]) -> "ReferenceText":
        self = super().__new__(cls, text)
        self.field, names = field, referenced_ids(field, text)
        self.keys = {name: side.keys[name] for name in names if name in side.keys}
        stand_ins = {
            name: f"{self.keys[name]}" if name in self.keys else f"?{name}" for name in names
        }
        # `with_ids_renamed` joins the links with “; ” if it changes any id.
        self._meaning = tuple(sorted(with_ids_renamed(field, text, stand_ins).split("; ")))
        return self

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ReferenceText) and self._meaning == other._meaning

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self._meaning)

    def with_merged_ids(self, ids: Mapping[int, str], taken: Mapping[str, int]) -> str:
        """Return plain text with the ids that the elements have after the merge.

        `ids` gives each surviving element's id by its key, and `taken` is the reverse. Deleted
        elements leave the links. A reference to one gets “?” added if another element now has its
        id.
        """
        deleted = [name for name, key in self.keys.items() if key not in ids]
        new_ids = {name: ids[key] for name, key in self.keys.items() if key in ids}
        # A plain `str`, which compares and hashes by its characters again.
        text = str.__str__(self)
        if self.field == "links":
            return with_ids_renamed("links", links_without(text, deleted), new_ids)
        while deleted and text in taken:
            text += "?"
        return new_ids.get(text, text)


def comparable_value(field: str, value: Any, side: KeyedItems[Element]) -> Any:
    """Return an input's value, as a `ReferenceText` if it names other elements."""
    return ReferenceText(value, field, side) if field in REFERENCE_FIELDS and value else value


def wrap_references(side: KeyedItems[Element]) -> None:
    """Replace the links and references of a side's elements with `ReferenceText`, in place."""
    for key, element in side.items.items():
        if element.links or element.same_as:
            values = {
                field: comparable_value(field, getattr(element, field), side)
                for field in REFERENCE_FIELDS
            }
            side.items[key] = replace(element, **values)


class ReferenceWriter:
    """A function that turns a `ReferenceText` back into plain text with the merged ids.

    Other values pass through.
    """

    def __init__(self, ids: Mapping[int, str]) -> None:
        """Take the merged id of each surviving element, by its key."""
        self._ids, self._taken = ids, {element_id: key for key, element_id in ids.items()}

    def __call__(self, value: Any) -> Any:
        return (
            value.with_merged_ids(self._ids, self._taken)
            if isinstance(value, ReferenceText)
            else value
        )
