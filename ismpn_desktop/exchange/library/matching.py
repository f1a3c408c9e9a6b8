"""Which entry of a library an element is."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ismpn_desktop.exchange.library.entries import KEYS, Entry, Library
from ismpn_desktop.exchange.reading.cells import plain
from ismpn_desktop.exchange.structures.designators import designators_in
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.text import deferred as _

WAYS = {
    "part_number": _("part number"),
    "family": _("start of the part number"),
    "type": _("type"),
    "word": _("word in the name"),
    "prefix": _("designator"),
}
"""From the surest down."""

_LONGEST = 200
_MOST_WORDS = 6


@dataclass(frozen=True)
class Match:
    way: str
    entries: tuple[Entry, ...]
    """Several if they fit equally well, and then none is used."""


class Finder:
    def __init__(self, library: Library) -> None:
        self._by: dict[str, dict[str, Entry]] = {key: {} for key in KEYS}
        self._words: dict[tuple[str, ...], list[Entry]] = {}
        for entry in library.entries:
            self._by[entry.key][plain(entry.text)] = entry
            if entry.key == "type":
                self._words.setdefault(_words(entry.text), []).append(entry)

    def match(self, element: Element, is_part: bool) -> Match | None:
        """An assembly is known only by its own part number."""
        found = next(((way, e) for way, e in self._candidates(element, is_part) if e), None)
        return Match(found[0], tuple({e.row: e for e in found[1]}.values())) if found else None

    def _candidates(self, element: Element, is_part: bool) -> Iterator[tuple[str, list[Entry]]]:
        def look_up(key: str, *texts: str) -> list[Entry]:
            return list(filter(None, map(self._by[key].get, map(plain, texts))))

        # A list with no ids has its part numbers there, or in its names.
        for text in (element.part_number,) if element.part_number else (element.id, element.name):
            yield "part_number", look_up("part_number", text)
        if not is_part:
            return
        number = element.part_number[:_LONGEST]
        for end in range(len(number), 0, -1):
            yield "family", look_up("part_number", number[:end] + "*")
        # An import keeps a list's column of types, or of designators, as a line of the notes.
        noted = [line.partition(": ")[2] for line in element.notes.splitlines()]
        yield "type", look_up("type", element.name)
        yield "type", look_up("type", *noted)
        words = _words(element.name[:_LONGEST])
        for size in range(min(len(words), _MOST_WORDS), 0, -1):
            runs = (words[start : start + size] for start in range(len(words) - size + 1))
            yield "word", [entry for run in runs for entry in self._words.get(run, ())]
        for text in (element.id.partition("@")[0], *noted, element.name):
            if listed := designators_in(text):
                yield "prefix", look_up("prefix", listed[0])
                return


def _words(text: str) -> tuple[str, ...]:
    return tuple(re.findall(r"[^\W_]+", text.casefold()))
