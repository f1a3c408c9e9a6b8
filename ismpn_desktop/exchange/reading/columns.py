"""What each column of a table holds: recognised by its heading, or chosen by the user."""

import dataclasses
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ismpn_desktop.exchange.reading.cells import plain, text_of
from ismpn_desktop.exchange.reading.choices import IGNORE, OTHERS, Cell, Choices, Reading, shortened
from ismpn_desktop.exchange.reading.headings import (
    LOOSE,
    Meaning,
    Vocabulary,
    is_ukrainian,
    with_unit,
)
from ismpn_desktop.exchange.reading.sheet import column_letter
from ismpn_desktop.exchange.reading.units import units_of
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import MONEY, Unit, currency_mark, key_of


@dataclass(eq=False)
class Column:
    index: int
    heading: str
    cells: Sequence[Cell]
    field: Field | None = None
    """`None` if the column is ignored."""
    unit: Unit | None = None
    """`None` if none is stated."""
    unit_unclear: bool = False
    currencies: set[str] = dataclasses.field(default_factory=set)
    """Those that its heading and its cells are marked in."""
    chosen: bool = False
    """Whether the user said what it holds."""
    answers: dict[str, str] = dataclasses.field(default_factory=dict)
    """What the user said that its values mean, by their text without case."""

    def told(self, text: str) -> str | None:
        return self.answers.get(plain(text)) if self.answers else None

    @property
    def letter(self) -> str:
        return column_letter(self.index)

    @property
    def title(self) -> str:
        if not self.heading:
            return self.letter
        return tr("{letter} “{heading}”", letter=self.letter, heading=shortened(self.heading))

    @cached_property
    def distinct(self) -> list[Cell]:
        return list(dict.fromkeys(self.cells))

    def rewrite(self, cells: Sequence[Cell]) -> None:
        self.cells = cells
        vars(self).pop("distinct", None)

    @property
    def filled(self) -> bool:
        return any(not isinstance(cell, str) or cell.strip() for cell in self.distinct)


def assign(columns: Sequence[Column], vocabulary: Vocabulary, reading: Reading) -> None:
    """Give the columns their fields, one column to a field."""
    ukrainian = is_ukrainian([column.heading for column in columns])
    chosen = _chosen(columns, vocabulary, ukrainian, reading)
    for name, meanings in reading.choices.values.items():
        if named := _present(columns, name, reading, needed=False):
            named.answers |= {plain(text): meaning for text, meaning in meanings.items()}
            if name not in reading.choices.saved:
                _note_absent(named, meanings, reading)
    taken = {meaning.field.name for meaning in chosen.values() if meaning}
    rivals: dict[str, list[tuple[Column, Meaning]]] = {}
    for column in columns:
        column.chosen = column in chosen
        meaning = chosen.get(column, vocabulary.meaning(column.heading, ukrainian))
        if meaning and (column.chosen or meaning.field.name not in taken):
            rivals.setdefault(meaning.field.name, []).append((column, meaning))
    for claims in rivals.values():
        quiet = claims[0][1].field.name in vocabulary.tentative and not claims[0][0].chosen
        column, meaning = _winner(claims, Reading() if quiet else reading)
        column.field, column.unit = meaning.field, meaning.unit
        if meaning.field.unit == MONEY:
            column.currencies = {currency_mark(meaning.unit_text)} - {""}
        column.unit_unclear = bool(meaning.unit_text and not meaning.unit and column.filled)
        if column.unit_unclear and not quiet:
            message = tr(
                "Column {column}: the unit “{unit}” is unknown, or has two meanings.",
                column=column.title,
                unit=meaning.unit_text,
            )
            ask_unit(column, meaning.field, message, reading)


def named_column(columns: Sequence[Column], name: str, choices: Choices) -> Column | None:
    """By letter or heading. In a saved mapping “N” is a heading before it is a letter."""
    lettered = [column for column in columns if column.letter == name]
    headed = [column for column in columns if key_of(column.heading) == key_of(name)]
    if name in choices.saved:
        # It keeps a letter only for a column that its heading does not tell from the others.
        headings = [key_of(column.heading) for column in columns]
        lettered = [c for c in lettered if not c.heading or headings.count(key_of(c.heading)) > 1]
        return next(iter(headed + lettered), None)
    return next(iter(lettered + headed), None)


def _present(columns: Sequence[Column], name: str, reading: Reading, needed: bool) -> Column | None:
    if column := named_column(columns, name, reading.choices):
        return column
    if name not in reading.choices.saved:
        reading.fault(tr("The table has no column “{name}”.", name=name))
    elif needed:
        reading.warn(tr("The mapping names a column “{name}” that the table lacks.", name=name))
    return None


def _note_absent(column: Column, texts: Iterable[str], reading: Reading) -> None:
    """A misspelt answer would leave in the rows that it was to skip."""
    present = {OTHERS, *(plain(text_of(cell)) for cell in column.distinct)}
    for text in texts:
        if plain(text) not in present:
            notice = tr(
                "Column {column} has no value “{text}”, so the answer about it is not used.",
                column=column.title,
                text=shortened(text),
            )
            reading.warn(notice)


def ask_unit(column: Column, field: Field, message: str, reading: Reading) -> None:
    column.unit_unclear = True
    answers = {f"{column.letter}={field.name}:{u.key}": tr(u.label) for u in units_of(field)}
    reading.ask(message, "column", answers | ignoring([column]))


def ignoring(columns: Sequence[Column]) -> dict[str, str]:
    """The answers that leave out one of the columns."""
    return {f"{c.letter}={IGNORE}": tr("Ignore column {column}", column=c.title) for c in columns}


def _winner(claims: list[tuple[Column, Meaning]], reading: Reading) -> tuple[Column, Meaning]:
    claims = [claim for claim in claims if claim[0].filled] or claims[:1]
    if units_of(claims[0][1].field):
        claims = [c for c in claims if re.search("[0-9]", str(c[0].distinct[:100]))] or claims
    (best, meaning), *others = sorted(claims, key=lambda claim: claim[1].rank)
    # “Name” plainly beats “Description”; but of two columns of figures either may be meant.
    disputed = [
        column
        for column, other in others
        if (meaning.field.kind != "text" or other.rank == meaning.rank < LOOSE)
        and (other.rank < LOOSE or meaning.rank == LOOSE)
        and (column.cells, other.unit) != (best.cells, meaning.unit)
    ]
    if disputed:
        message = tr(
            "Several columns give “{field}”: {columns}.",
            field=tr(meaning.field.label),
            columns=listed([column.title for column in (best, *disputed)]),
        )
        reading.ask(message, "column", ignoring([best, *disputed]))
    return best, meaning


def _chosen(
    columns: Sequence[Column], vocabulary: Vocabulary, ukrainian: bool, reading: Reading
) -> dict[Column, Meaning | None]:
    chosen: dict[Column, Meaning | None] = {}
    for name, answer in reading.choices.columns.items():
        if not (named := _present(columns, name, reading, needed=answer != IGNORE)):
            continue
        field_name, _, unit_text = answer.partition(":")
        field = vocabulary.fields.get(field_name)
        if answer == IGNORE:
            chosen[named] = None
        elif field is None:
            names = ", ".join([*vocabulary.fields, IGNORE])
            reading.fault(tr("“{name}” is not one of: {names}.", name=field_name, names=names))
        else:
            known = vocabulary.meaning(named.heading, ukrainian)
            if known and known.field is field and not unit_text:
                chosen[named] = known
            else:
                # Choosing a field must not drop the unit that the heading states.
                stated = known.unit_text if known else re.sub(r"^[^,(\[]*", "", named.heading)
                chosen[named] = with_unit(field, unit_text or stated, ukrainian)
    return chosen
