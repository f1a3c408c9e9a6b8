"""Which field a column's heading names, and in what unit."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ismpn_desktop.exchange.reading.choices import Cell
from ismpn_desktop.exchange.reading.units import (
    FOREIGN,
    PER_HOUR,
    Unit,
    find_unit,
    folded,
    key_of,
    units_of,
)
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import tr

_LONGEST = 120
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

    def __init__(self, fields: Iterable[Field], least: int) -> None:
        """A row is taken for the headings only if it names at least `least` fields."""
        self.fields = {field.name: field for field in fields}
        self.least = least
        self._known: dict[str, tuple[Field, int]] = {}
        for field in self.fields.values():
            for rank, heading in enumerate((field.name, field.label, *field.headings)):
                self._known.setdefault(key_of(heading), (field, rank))
        for field in self.fields.values():
            self._known.setdefault(key_of(tr(field.label)), (field, 1))

    def meaning(self, heading: Cell, ukrainian: bool = True) -> Meaning | None:
        if not isinstance(heading, str) or len(heading) > _LONGEST:
            return None
        text = folded(heading).strip()
        ends = [len(text), *reversed([found.start() for found in _BREAK.finditer(text)])]
        for end in ends:
            name = text[:end].rstrip(" ,([{/")
            rest = text[len(name) :]
            if not (known := self._known.get(key_of(name))):
                continue
            field, rank = known
            if not key_of(rest):
                own = find_unit(field, name) if field.unit == PER_HOUR else None
                return Meaning(field, own, "", rank)
            foreign = units_of(field) and key_of(rest) in FOREIGN
            if find_unit(field, rest) or foreign or _UNIT_OPENING.match(rest):
                return with_unit(field, rest, ukrainian, rank)
        return None


def with_unit(field: Field, text: str, ukrainian: bool, rank: int = 0) -> Meaning:
    """“год” is an hour in Ukrainian and a year in Russian, so it needs `ukrainian`."""
    shown = text.strip(" .,()[]{}") if units_of(field) else ""
    unclear = not ukrainian and re.search(r"\bгод\b", folded(text))
    return Meaning(field, find_unit(field, text) if shown and not unclear else None, shown, rank)


def is_ukrainian(headings: Sequence[str]) -> bool:
    return any(_UKRAINIAN.search(folded(heading)) for heading in headings)
