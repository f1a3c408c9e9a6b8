"""Decide which field each column of a table holds, from its heading or from the user's choice.

A field is a declared input, such as the mean life. No two columns get the same field.

An answer is text that settles a question, written as it would be after a command-line flag. For a
column it is `B=mean_life`, `B=mean_life:years` or `B=ignore`. A saved mapping is a file of the
answers given for an earlier table. A claim is a column with the meaning that its heading has.

`spelling_key` drops case, spaces and punctuation. `ukrainian` says whether the headings are in that
language, in which the unit “год” is an hour and not a year.
"""

import dataclasses
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, listing
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import (
    Cell,
    cell_text,
    column_letter,
    normalise_text,
    shorten,
    shortened,
)
from ismpn_desktop.exchange.reading.context import (
    IGNORE,
    OTHER_VALUES,
    ImportChoices,
    ReadingContext,
)
from ismpn_desktop.exchange.reading.headings import (
    LOOSE_RANK,
    HeadingMeaning,
    Vocabulary,
    is_ukrainian,
    meaning_with_unit,
)
from ismpn_desktop.exchange.reading.units import units_of
from ismpn_desktop.formatting.units import MONEY, Unit, currency_mark, spelling_key
from ismpn_desktop.model.fields import Field


@dataclass(eq=False)
class Column:
    """One column of a table: its heading, its cells, and what it is taken to hold."""

    index: int
    """The column's position in the sheet, from 0."""
    heading: str
    cells: Sequence[Cell]
    field: Field | None = None
    """The field that the column holds, or None if it is ignored."""
    unit: Unit | None = None
    """The unit of its numbers, or None if none is stated."""
    unit_unclear: bool = False
    """Whether the unit is unknown or ambiguous, so that the user has to give it."""
    currencies: set[str] = dataclasses.field(default_factory=set)
    """The currencies that are named in its heading and its cells."""
    chosen_by_user: bool = False
    """Whether the user said what the column holds, or said to ignore it."""
    value_answers: dict[str, str] = dataclasses.field(default_factory=dict)
    """The meanings that the user gave to its values, by their normalised text."""

    def answer_for(self, text: str) -> str | None:
        """Return the meaning that the user gave to this text, or None if they gave none."""
        return self.value_answers.get(normalise_text(text)) if self.value_answers else None

    @property
    def letter(self) -> str:
        """The column's letter in a spreadsheet."""
        return column_letter(self.index)

    @property
    def title(self) -> str:
        """The column's name in messages: its letter and its heading."""
        if not self.heading:
            return self.letter
        return tr("{letter} “{heading}”", letter=self.letter, heading=shorten(self.heading))

    @property
    def mention(self) -> Formatted:
        """The column for a placeholder in a notice: its letter, which is shown as `title`."""
        return Formatted(self.letter, self.title)

    @cached_property
    def distinct(self) -> list[Cell]:
        """The different cells, in the order in which they first appear."""
        return list(dict.fromkeys(self.cells))

    def set_cells(self, cells: Sequence[Cell]) -> None:
        """Replace the cells, and forget the cached `distinct`."""
        self.cells = cells
        vars(self).pop("distinct", None)

    @property
    def has_values(self) -> bool:
        """Whether any cell holds more than white space."""
        return any(not isinstance(cell, str) or cell.strip() for cell in self.distinct)


def assign_fields(
    columns: Sequence[Column], vocabulary: Vocabulary, reading: ReadingContext
) -> None:
    """Set each column's field, unit and answers about values, asking about whatever is unclear.

    The user's choices come first, and the headings decide the remaining fields. Nothing is asked
    about a field in `vocabulary.tentative`, unless the user chose its column.
    """
    ukrainian = is_ukrainian([column.heading for column in columns])
    chosen = _user_meanings(columns, vocabulary, ukrainian, reading)
    for name, meanings in reading.choices.values.items():
        if named := _find_or_report(columns, name, reading, needed=False):
            named.value_answers |= {
                normalise_text(text): meaning for text, meaning in meanings.items()
            }
            if name not in reading.choices.saved:  # A saved mapping was made for another table.
                _warn_of_unused_answers(named, meanings, reading)
    taken = {meaning.field.name for meaning in chosen.values() if meaning}
    claims_by_field: dict[str, list[tuple[Column, HeadingMeaning]]] = {}
    for column in columns:
        column.chosen_by_user = column in chosen
        meaning = chosen.get(column, vocabulary.meaning(column.heading, ukrainian))
        if meaning and (column.chosen_by_user or meaning.field.name not in taken):
            claims_by_field.setdefault(meaning.field.name, []).append((column, meaning))
    for field_name, claims in claims_by_field.items():
        first_column, _ = claims[0]
        quiet = field_name in vocabulary.tentative and not first_column.chosen_by_user
        # A throwaway context discards the question.
        column, meaning = _best_claim(claims, ReadingContext() if quiet else reading)
        column.field, column.unit = meaning.field, meaning.unit
        if meaning.field.unit == MONEY:
            column.currencies = {currency_mark(meaning.unit_text)} - {""}
        # `unit_text` is the unit as written, and `unit` is None if that was not understood.
        column.unit_unclear = bool(meaning.unit_text and not meaning.unit and column.has_values)
        if column.unit_unclear and not quiet:
            question = table_reading.UNKNOWN_COLUMN_UNIT(
                column=column.mention, unit=meaning.unit_text
            )
            ask_unit(column, meaning.field, question, reading)


def find_column(columns: Sequence[Column], name: str, choices: ImportChoices) -> Column | None:
    """Return the column with this letter or heading, or None if there is none.

    A name such as “N” could be either. It is tried first as a letter, unless it comes from a saved
    mapping.
    """
    by_letter = [column for column in columns if column.letter == name]
    by_heading = [
        column for column in columns if spelling_key(column.heading) == spelling_key(name)
    ]
    if name in choices.saved:
        # A mapping saves a letter only for a column whose heading is empty or not unique.
        headings = [spelling_key(column.heading) for column in columns]
        by_letter = [
            column
            for column in by_letter
            if not column.heading or headings.count(spelling_key(column.heading)) > 1
        ]
        return next(iter(by_heading + by_letter), None)
    return next(iter(by_letter + by_heading), None)


def _find_or_report(
    columns: Sequence[Column], name: str, reading: ReadingContext, needed: bool
) -> Column | None:
    """Return the named column, or None if the table lacks it.

    A missing column is an error, unless a saved mapping named it. Then the user is warned if the
    column is `needed`, and otherwise told nothing.
    """
    if column := find_column(columns, name, reading.choices):
        return column
    if name not in reading.choices.saved:
        reading.add_error(table_reading.UNKNOWN_COLUMN(name=name))
    elif needed:
        reading.add_notice(table_reading.MAPPED_COLUMN_MISSING(name=name))
    return None


def _warn_of_unused_answers(column: Column, texts: Iterable[str], reading: ReadingContext) -> None:
    """Warn of answers about values that the column does not have.

    Otherwise a misspelt answer would silently leave in the rows that it was meant to skip.
    """
    # `OTHER_VALUES` is “*”, the answer for all remaining values, which never counts as missing.
    present = {OTHER_VALUES, *(normalise_text(cell_text(cell)) for cell in column.distinct)}
    for text in texts:
        if normalise_text(text) not in present:
            notice = table_reading.ANSWERED_VALUE_MISSING(
                column=column.mention, text=shortened(text)
            )
            reading.add_notice(notice)


def ask_unit(column: Column, field: Field, question: Diagnostic, reading: ReadingContext) -> None:
    """Ask which of the field's units the column is in, or whether to ignore the column."""
    column.unit_unclear = True
    answers = {
        f"{column.letter}={field.name}:{unit.key}": tr(unit.label) for unit in units_of(field)
    }
    reading.ask(question, "column", answers | ignore_answers([column]))


def ignore_answers(columns: Sequence[Column]) -> dict[str, str]:
    """Return, for each of the columns, the answer that ignores it and that answer's label."""
    return {
        f"{column.letter}={IGNORE}": tr("Ignore column {column}", column=column.title)
        for column in columns
    }


def _best_claim(
    claims: list[tuple[Column, HeadingMeaning]], reading: ReadingContext
) -> tuple[Column, HeadingMeaning]:
    """Pick one of the columns whose headings name the same field, and ask if the choice is unclear.

    Columns that have values are preferred, then those with digits if the field has units, and then
    the heading with the lowest rank, which is the surest match. A rival with the same cells in the
    same unit raises no question.
    """
    claims = [(column, meaning) for column, meaning in claims if column.has_values] or claims[:1]
    _, first_meaning = claims[0]
    if units_of(first_meaning.field):
        with_digits = [
            (column, meaning)
            for column, meaning in claims
            if re.search("[0-9]", str(column.distinct[:100]))
        ]
        claims = with_digits or claims
    (best, meaning), *others = sorted(claims, key=lambda claim: claim[1].rank)
    # `LOOSE_RANK` is the rank of a heading that matches only inexactly. Among text columns the
    # better heading wins, as “Name” does over “Description”, and only a tie of exact matches is
    # disputed. Of two columns of different figures either may be meant, unless only one heading
    # matches exactly.
    disputed = [
        column
        for column, other in others
        if (meaning.field.kind != "text" or other.rank == meaning.rank < LOOSE_RANK)
        and (other.rank < LOOSE_RANK or meaning.rank == LOOSE_RANK)
        and (column.cells, other.unit) != (best.cells, meaning.unit)
    ]
    if disputed:
        question = table_reading.SEVERAL_COLUMNS_FOR_FIELD(
            field=Formatted(meaning.field.name, tr(meaning.field.label)),
            columns=listing([column.title for column in (best, *disputed)]),
        )
        reading.ask(question, "column", ignore_answers([best, *disputed]))
    return best, meaning


def _user_meanings(
    columns: Sequence[Column], vocabulary: Vocabulary, ukrainian: bool, reading: ReadingContext
) -> dict[Column, HeadingMeaning | None]:
    """Return the meaning of each column that the user chose, with None for those to be ignored."""
    chosen: dict[Column, HeadingMeaning | None] = {}
    for name, answer in reading.choices.columns.items():
        if not (named := _find_or_report(columns, name, reading, needed=answer != IGNORE)):
            continue
        field_name, _, unit_text = answer.partition(":")
        field = vocabulary.fields.get(field_name)
        if answer == IGNORE:
            chosen[named] = None
        elif field is None:
            allowed = [*vocabulary.fields, IGNORE]
            reading.add_error(
                table_reading.UNKNOWN_COLUMN_FIELD(
                    name=field_name, names=listing(allowed, len(allowed))
                )
            )
        else:
            detected = vocabulary.meaning(named.heading, ukrainian)
            if detected and detected.field is field and not unit_text:
                chosen[named] = detected
            else:
                # Choosing a field must not drop the unit that the heading states.
                # In an unknown heading, the unit is whatever follows a comma or a bracket.
                stated = detected.unit_text if detected else re.sub(r"^[^,(\[]*", "", named.heading)
                chosen[named] = meaning_with_unit(field, unit_text or stated, ukrainian)
    return chosen
