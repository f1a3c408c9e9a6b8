"""Which field a column's heading names, and in what unit."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations

from ismpn_desktop.exchange.reading.choices import Cell
from ismpn_desktop.exchange.reading.units import FOREIGN, find_unit, units_of
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import PER_HOUR, Unit, folded, key_of

LOOSE = 1000
"""The rank of a heading that is known only without its endings or some of its words."""

_LONGEST = 120
_ENDING = re.compile(r"(?<=[а-яіїєґ]{3})(?:ів|ов|ей|ой|ого|ом|ами|ах|[аеєиіїоуыьэюяй]{1,2})$")
_RATE_UNIT = re.compile(r"\b(?:fits?|fpmh)\b")
_BREAK = re.compile(r"[^\w]")
_UNIT_OPENING = re.compile(r"[\s.]*(,\s|[(\[{/])")
"""Before an unknown unit. Not a bare comma: “time,serial” is two headings."""
_UKRAINIAN = re.compile(r"[іїєґ]|напрацюван|позначен|найменуван|назва\b|термін|^\W*час\b")


@dataclass(frozen=True)
class Meaning:
    field: Field
    unit: Unit | None = None
    """`None` if the heading names none, or one that is not understood."""
    unit_text: str = ""
    rank: int = 0
    """The heading's place among those of the field: the lower, the surer."""


class Vocabulary:
    """The fields that one kind of table can hold."""

    def __init__(
        self,
        fields: Iterable[Field],
        least: int,
        fillers: Iterable[str] = (),
        padded: Iterable[str] = (),
    ) -> None:
        """A row is taken for the headings only if it names at least `least` fields.

        The fields named in `padded` are also known inflected, and with `fillers` among their words.
        """
        self.fields = {field.name: field for field in fields}
        self.least = least
        self.tentative: frozenset[str] = frozenset()
        """Fields whose headings often mean something else, and so raise no question."""
        self._known: dict[str, tuple[Field, int]] = {}
        for field in self.fields.values():
            for rank, heading in enumerate((field.name, field.label, *field.headings)):
                self._known.setdefault(key_of(heading), (field, rank))
        for field in self.fields.values():
            self._known.setdefault(key_of(tr(field.label)), (field, 1))
        self._found: dict[tuple[str, bool], Meaning | None] = {}
        self._fillers = set(fillers)
        self._padded: dict[tuple[str, ...], tuple[Field, int]] = {}
        for field in filter(None, map(self.fields.get, padded)):
            for heading in (field.name, field.label, *field.headings):
                self._padded.setdefault(_stems(_words(heading)), (field, LOOSE))

    def meaning(self, heading: Cell, ukrainian: bool = True) -> Meaning | None:
        if not isinstance(heading, str) or len(heading) > _LONGEST:
            return None
        if (heading, ukrainian) not in self._found:
            text = folded(heading).strip()
            found = self._meaning(text, ukrainian, lambda name: self._known.get(key_of(name)))
            if self._padded and not found:
                found = self._meaning(text, ukrainian, self._loosely)
            self._found[heading, ukrainian] = found
        return self._found[heading, ukrainian]

    def _loosely(self, name: str) -> tuple[Field, int] | None:
        words = _words(name)
        spare = [place for place, word in enumerate(words) if word in self._fillers][:4]
        for count in range(len(spare) + 1):
            for dropped in combinations(spare, count):
                kept = [word for place, word in enumerate(words) if place not in dropped]
                # “Unit” alone is no name, though “component” is.
                if (known := self._padded.get(_stems(kept))) and not (
                    dropped and self._fillers.issuperset(kept)
                ):
                    return known
        return None

    def _meaning(
        self, text: str, ukrainian: bool, look_up: Callable[[str], tuple[Field, int] | None]
    ) -> Meaning | None:
        ends = [len(text), *reversed([found.start() for found in _BREAK.finditer(text)])]
        for end in ends:
            name = text[:end].rstrip(" ,([{/")
            rest = text[len(name) :]
            if not (known := look_up(name)):
                continue
            field, rank = known
            if not key_of(rest):
                own = named_rate(field, name) if field.unit == PER_HOUR else None
                return Meaning(field, own, "", rank)
            foreign = units_of(field) and key_of(rest) in FOREIGN
            if find_unit(field, rest) or foreign or _UNIT_OPENING.match(rest):
                return with_unit(field, rest, ukrainian, rank)
        return None


def named_rate(field: Field, name: str) -> Unit | None:
    """The unit in a heading such as “FIT” or “Total FIT”."""
    return next(filter(None, (find_unit(field, word) for word in _RATE_UNIT.findall(name))), None)


def _words(text: str) -> list[str]:
    return re.findall(r"[\w#%]+", folded(text))


def _stems(words: Iterable[str]) -> tuple[str, ...]:
    return tuple(_ENDING.sub("", word.replace("ість", "ость")) for word in words)


def with_unit(field: Field, text: str, ukrainian: bool, rank: int = 0) -> Meaning:
    """“год” is an hour in Ukrainian and a year in Russian, so it needs `ukrainian`."""
    shown = text.strip(" .,()[]{}") if units_of(field) else ""
    unclear = not ukrainian and re.search(r"\bгод\b", folded(text))
    return Meaning(field, find_unit(field, text) if shown and not unclear else None, shown, rank)


def is_ukrainian(headings: Sequence[str]) -> bool:
    return any(_UKRAINIAN.search(folded(heading)) for heading in headings)
