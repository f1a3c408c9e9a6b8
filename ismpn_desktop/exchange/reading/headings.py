"""Recognise which field a column's heading names, and in what unit.

A heading such as “MTBF, thousand hours” is a field's name followed by an optional unit. Names are
matched in English, Ukrainian and Russian, ignoring case, spaces and punctuation.

A field is the declaration of one input that a column can hold, such as the mean life. Filler words
are those that a heading may add without changing its meaning, such as “predicted”. A rank says how
sure a match is, and the lowest is the surest.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations

from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import Cell
from ismpn_desktop.exchange.reading.units import USAGE_WORDS, find_unit, units_of
from ismpn_desktop.formatting.units import PER_HOUR, Unit, fold_case, spelling_key
from ismpn_desktop.model.fields import Field

LOOSE_RANK = 1000
"""The rank of a heading that matches only once its word endings or filler words are dropped."""

_MAX_HEADING_LENGTH = 120
_ENDING = re.compile(r"(?<=[а-яіїєґ]{3})(?:ів|ов|ей|ой|ого|ом|ами|ах|[аеєиіїоуыьэюяй]{1,2})$")
"""Matches the grammatical ending of a Ukrainian or Russian word."""
_RATE_UNIT = re.compile(r"\b(?:fits?|fpmh)\b")
"""Matches FIT (failures in 10⁹ hours) and FPMH (failures per million hours)."""
_WORD_BREAK = re.compile(r"[^\w]")
_UNIT_OPENING = re.compile(r"[\s.]*(,\s|[(\[{/])")
"""Matches the punctuation that introduces a unit, even an unknown one.

A comma needs a space after it, because “time,serial” is two headings.
"""
_UKRAINIAN = re.compile(r"[іїєґ]|напрацюван|позначен|найменуван|назва\b|термін|^\W*час\b")
"""Matches a letter that Russian lacks, or a common Ukrainian heading that has none of them."""


@dataclass(frozen=True)
class HeadingMeaning:
    """What a heading says that its column holds: a field, and perhaps a unit."""

    field: Field
    unit: Unit | None = None
    """The unit, or None if the heading names none or one that is not understood."""
    unit_text: str = ""
    """The unit as it is written after the field's name."""
    rank: int = 0
    """The heading's position in the field's list of headings. A lower rank is a surer match."""


class Vocabulary:
    """The fields that one kind of table can hold, and the headings by which they are recognised."""

    def __init__(
        self,
        fields: Iterable[Field],
        min_headings: int,
        fillers: Iterable[str] = (),
        loose_fields: Iterable[str] = (),
    ) -> None:
        """Index the fields by their names, labels and other headings.

        The fields named in `loose_fields` are also recognised when their headings are inflected, or
        have some of the `fillers` among their words.
        """
        self.fields = {field.name: field for field in fields}
        self.min_headings = min_headings
        """How many fields a row must name to be taken for the row of headings."""
        self.tentative: frozenset[str] = frozenset()
        """The fields whose headings often mean something else, and so never raise a question."""
        self._by_key: dict[str, tuple[Field, int]] = {}
        """The field and rank of each heading, by its spelling without case or punctuation."""
        for field in self.fields.values():
            for rank, heading in enumerate((field.name, field.label, *field.headings)):
                self._by_key.setdefault(spelling_key(heading), (field, rank))
        for field in self.fields.values():
            self._by_key.setdefault(spelling_key(tr(field.label)), (field, 1))
        self._cache: dict[tuple[str, bool], HeadingMeaning | None] = {}
        """The results of `meaning`, by its arguments."""
        self._fillers = set(fillers)
        self._by_stems: dict[tuple[str, ...], tuple[Field, int]] = {}
        """The field and rank of each heading of the `loose_fields`, by the stems of its words."""
        for field in filter(None, map(self.fields.get, loose_fields)):
            for heading in (field.name, field.label, *field.headings):
                self._by_stems.setdefault(_stems(_words(heading)), (field, LOOSE_RANK))

    def meaning(self, heading: Cell, ukrainian: bool = True) -> HeadingMeaning | None:
        """Return what the heading names, or None if it is not recognised.

        `ukrainian` says whether the table is in that language, which decides what the unit “год”
        means.
        """
        if not isinstance(heading, str) or len(heading) > _MAX_HEADING_LENGTH:
            return None
        if (heading, ukrainian) not in self._cache:
            text = fold_case(heading).strip()
            meaning = self._parse_heading(
                text, ukrainian, lambda name: self._by_key.get(spelling_key(name))
            )
            if self._by_stems and not meaning:
                meaning = self._parse_heading(text, ukrainian, self._match_loosely)
            self._cache[heading, ukrainian] = meaning
        return self._cache[heading, ukrainian]

    def _match_loosely(self, name: str) -> tuple[Field, int] | None:
        """Return the field and rank that the name has without word endings and fillers, or None.

        As few filler words as possible are dropped, and only from among the first four.
        """
        words = _words(name)
        filler_places = [place for place, word in enumerate(words) if word in self._fillers][:4]
        for count in range(len(filler_places) + 1):
            for dropped in combinations(filler_places, count):
                remaining = [word for place, word in enumerate(words) if place not in dropped]
                # A filler such as “component” may be a name on its own, but not if fillers are all
                # that is left after some were dropped.
                if (known := self._by_stems.get(_stems(remaining))) and not (
                    dropped and self._fillers.issuperset(remaining)
                ):
                    return known
        return None

    def _parse_heading(
        self, text: str, ukrainian: bool, look_up: Callable[[str], tuple[Field, int] | None]
    ) -> HeadingMeaning | None:
        """Split a heading into the longest name that `look_up` knows and the unit after it.

        `look_up` gives a name's field and rank. Return None unless some known name is followed by
        nothing, by a known unit, or by punctuation that introduces a unit.
        """
        ends = [len(text), *reversed([match.start() for match in _WORD_BREAK.finditer(text)])]
        for end in ends:
            name = text[:end].rstrip(" ,([{/")
            rest = text[len(name) :]
            if not (known := look_up(name)):
                continue
            field, rank = known
            # With only punctuation after the name, a rate's unit may be the name itself: “FIT”.
            if not spelling_key(rest):
                rate_unit = rate_unit_in_name(field, name) if field.unit == PER_HOUR else None
                return HeadingMeaning(field, rate_unit, "", rank)
            # A measure of usage, such as km, is a unit even for a field that cannot be given in it.
            is_usage_unit = units_of(field) and spelling_key(rest) in USAGE_WORDS
            if find_unit(field, rest) or is_usage_unit or _UNIT_OPENING.match(rest):
                return meaning_with_unit(field, rest, ukrainian, rank)
        return None


def rate_unit_in_name(field: Field, name: str) -> Unit | None:
    """Return the unit that is part of a name such as “FIT” or “Total FIT”, or None."""
    return next(filter(None, (find_unit(field, word) for word in _RATE_UNIT.findall(name))), None)


def _words(text: str) -> list[str]:
    """Return the words of the text in lower case. The signs # and % count as letters."""
    return re.findall(r"[\w#%]+", fold_case(text))


def _stems(words: Iterable[str]) -> tuple[str, ...]:
    """Return the words without their Ukrainian or Russian endings."""
    # The Ukrainian suffix -ість changes its vowel to о when the word is inflected.
    return tuple(_ENDING.sub("", word.replace("ість", "ость")) for word in words)


def meaning_with_unit(field: Field, text: str, ukrainian: bool, rank: int = 0) -> HeadingMeaning:
    """Return the meaning of a column that holds `field` in the unit written as `text`.

    “год” is an hour in Ukrainian but a year in Russian, so it is understood only if `ukrainian` is
    true.
    """
    unit_text = text.strip(" .,()[]{}") if units_of(field) else ""
    unclear = not ukrainian and re.search(r"\bгод\b", fold_case(text))
    return HeadingMeaning(
        field, find_unit(field, text) if unit_text and not unclear else None, unit_text, rank
    )


def is_ukrainian(headings: Sequence[str]) -> bool:
    """Return whether any heading has a letter or a word that is Ukrainian and not Russian."""
    return any(_UKRAINIAN.search(fold_case(heading)) for heading in headings)
