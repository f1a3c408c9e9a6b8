"""Links and references compared by the elements that they name, whatever those are designated."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.pointers import POINTERS, named_by, renamed, unlinked
from ismpn_desktop.storage.sharing.matching import Keyed


class Naming(str):
    """The text as it was typed, equal to any other that says the same of the same elements."""

    field: str
    keys: dict[str, int]
    """Of the designations in it that its own project has."""
    _meaning: tuple[str, ...]

    def __new__(cls, text: str, field: str, side: Keyed[Element]) -> "Naming":
        self = super().__new__(cls, text)
        self.field, names = field, named_by(field, text)
        self.keys = {name: side.keys[name] for name in names if name in side.keys}
        places = {name: f"{self.keys[name]}" if name in self.keys else f"?{name}" for name in names}
        self._meaning = tuple(sorted(renamed(field, text, places).split("; ")))
        return self

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Naming) and self._meaning == other._meaning

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(self._meaning)

    def written(self, ids: Mapping[int, str], taken: Mapping[str, int]) -> str:
        """With the merged designations. No namesake takes the place of an element that is gone."""
        gone = [name for name, key in self.keys.items() if key not in ids]
        names = {name: ids[key] for name, key in self.keys.items() if key in ids}
        text = str.__str__(self)
        if self.field == "links":
            return renamed("links", unlinked(text, gone), names)
        while gone and text in taken:
            text += "?"
        return names.get(text, text)


def meant(field: str, value: Any, side: Keyed[Element]) -> Any:
    return Naming(value, field, side) if field in POINTERS and value else value


def by_meaning(side: Keyed[Element]) -> None:
    """Make a side's links and references `Naming`s."""
    for key, element in side.items.items():
        if element.links or element.same_as:
            values = {field: meant(field, getattr(element, field), side) for field in POINTERS}
            side.items[key] = replace(element, **values)


class Writer:
    """Turns `Naming`s back into text, once the merge has settled the designations."""

    def __init__(self, ids: Mapping[int, str]) -> None:
        self._ids, self._taken = ids, {element_id: key for key, element_id in ids.items()}

    def __call__(self, value: Any) -> Any:
        return value.written(self._ids, self._taken) if isinstance(value, Naming) else value
