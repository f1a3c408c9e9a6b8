"""Find the entry of a parts library that describes an element.

The methods in `MATCH_METHODS` are tried in turn, from an exact part number down to the letters of a
reference designator, and the first that finds anything decides.

A designator is the label of a part on a circuit board, such as R1. An entry's `key` says whether
its `text` is a part number, a type or such a prefix.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.exchange.library.library_file import KEY_FIELDS, Library, LibraryEntry
from ismpn_desktop.exchange.reading.cells import normalise_text
from ismpn_desktop.exchange.structures.designators import parse_designators
from ismpn_desktop.model.element import Element

MATCH_METHODS = {
    "part_number": _("part number"),
    "family": _("start of the part number"),
    "type": _("type"),
    "word": _("word in the name"),
    "prefix": _("designator"),
}
"""The methods of matching, with their labels, from the surest to the least sure."""

_MAX_TEXT_LENGTH = 200
"""How many characters of a part number or a name are searched for a family or a phrase."""
_MAX_PHRASE_WORDS = 6
"""The most words that a type may have if it is to be found within a name."""


@dataclass(frozen=True)
class LibraryMatch:
    """The entries that fit an element, and how they were found."""

    method: str
    """A key of `MATCH_METHODS`."""
    entries: tuple[LibraryEntry, ...]
    """The entries that fit. If several fit equally well, none of them is used."""


class LibraryMatcher:
    """An index of a library's entries, for looking up elements."""

    def __init__(self, library: Library) -> None:
        self._by_key: dict[str, dict[str, LibraryEntry]] = {key: {} for key in KEY_FIELDS}
        """For each kind of key, the entries by their text in lower case with single spaces."""
        self._words: dict[tuple[str, ...], list[LibraryEntry]] = {}
        """The entries of types by their words, for finding a type within a longer name."""
        for entry in library.entries:
            self._by_key[entry.key][normalise_text(entry.text)] = entry
            if entry.key == "type":
                self._words.setdefault(_words(entry.text), []).append(entry)

    def match(self, element: Element, is_part: bool) -> LibraryMatch | None:
        """Return the surest match, or None. An assembly is matched only by exact part number."""
        for method, entries in self._candidates(element, is_part):
            if entries:
                # One entry may have been found twice, so keep one for each row of the library.
                return LibraryMatch(method, tuple({entry.row: entry for entry in entries}.values()))
        return None

    def _candidates(
        self, element: Element, is_part: bool
    ) -> Iterator[tuple[str, list[LibraryEntry]]]:
        """Yield each method with the entries that it finds, if any, from the surest method down.

        An entry whose part number ends in * covers a family. Longer beginnings and longer phrases
        are tried first.
        """

        def look_up(key: str, *texts: str) -> list[LibraryEntry]:
            return list(filter(None, map(self._by_key[key].get, map(normalise_text, texts))))

        # An imported list may have left its part numbers in the ids or in the names.
        for text in (element.part_number,) if element.part_number else (element.id, element.name):
            yield "part_number", look_up("part_number", text)
        if not is_part:
            return
        number = element.part_number[:_MAX_TEXT_LENGTH]
        for end in range(len(number), 0, -1):
            yield "family", look_up("part_number", number[:end] + "*")
        # An import keeps a list's column of types, or of designators, as a line of the notes.
        noted = [line.partition(": ")[2] for line in element.notes.splitlines()]
        yield "type", look_up("type", element.name)
        yield "type", look_up("type", *noted)
        words = _words(element.name[:_MAX_TEXT_LENGTH])
        for size in range(min(len(words), _MAX_PHRASE_WORDS), 0, -1):
            phrases = (words[start : start + size] for start in range(len(words) - size + 1))
            yield "word", [entry for phrase in phrases for entry in self._words.get(phrase, ())]
        # An import writes a repeated id as R1@A2. Only the first text with designators is tried.
        for text in (element.id.partition("@")[0], *noted, element.name):
            if designators := parse_designators(text):
                letters, _count = designators
                yield "prefix", look_up("prefix", letters)
                return


def _words(text: str) -> tuple[str, ...]:
    """Return the runs of letters and digits in the text, in lower case."""
    return tuple(re.findall(r"[^\W_]+", text.casefold()))
