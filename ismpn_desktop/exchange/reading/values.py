"""Parse the cells of a table into checked values of its fields, in the fields' own units.

Each distinct cell of a column is parsed only once. A number such as 1,000 depends on the decimal
mark, so every number is first read both ways, and one mark is then chosen for the whole table.

A field is the declaration of one input that a column can hold, such as the mean life. A position is
a row's index among the data rows. Problems are recorded in `table.reading`, to be raised later.
"""

import re
from collections.abc import Container, Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import compress, filterfalse
from typing import Any, NamedTuple

import numpy as np

from ismpn_desktop.core.diagnostics import table_reading, value_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted, listing
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import (
    FORMULA_ERROR,
    ISO_DATE,
    Cell,
    cell_text,
    is_number,
    number_readings,
    shortened,
)
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.context import OTHER_VALUES
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.units import units_of
from ismpn_desktop.exchange.reading.value_words import (
    BLANKS,
    MAX_VALUES_ASKED,
    ask_values,
    parse_choice,
)
from ismpn_desktop.formatting.amounts import (
    CLOCK_TIME,
    MAX_AMOUNT_LENGTH,
    explain_wrong_unit,
    split_amount,
)
from ismpn_desktop.formatting.units import Unit, currency_mark, fold_case
from ismpn_desktop.model.element import MONEY
from ismpn_desktop.model.fields import Field

DECIMAL_MARKS = {"point": _("Point: 1,000.5"), "comma": _("Comma: 1.000,5")}
"""The answers to the question about the decimal mark, with their labels."""

_UNAMBIGUOUS_NUMBER = re.compile(r"(?![1-9][0-9]{0,2}[.,][0-9]{3}$)[0-9]+(?:[.,][0-9]+)?")
"""Matches a simple number, unless its point or comma could be a thousands separator."""


class _Number(NamedTuple):
    """A cell's value under each decimal mark (None if it has none), and any unit written in it."""

    point: float | None
    comma: float | None
    unit: Unit | None = None

    @property
    def ambiguous(self) -> bool:
        """Whether the two decimal marks both give a number, and the numbers differ."""
        return self.point is not None and self.comma is not None and self.point != self.comma


_NO_NUMBER = _Number(None, None)


def read_values(table: Table, zero_allowed: Container[str] = ()) -> dict[str, list[Any]]:
    """Return each field's value in every row, by field name.

    A bad cell is recorded as a problem and gives the field's default. In the fields named in
    `zero_allowed`, a 0 is accepted even if it is out of range.
    """
    used = [(column, column.field) for column in table.columns if column.field]
    for column, field in used:
        if column.value_answers and field.kind != "text":
            _substitute_answers(column)
    # For progress: a column's different cells are gone through up to twice.
    total = 2 * sum(len(column.distinct) for column, _ in used) or 1
    done = 0

    def distinct_cells(column: Column) -> Iterator[Cell]:
        # Each call takes its share of the progress from 30% to 70%.
        nonlocal done
        start, done = done, done + len(column.distinct)
        return table.reading.with_progress(
            column.distinct, 0.3 + 0.4 * start / total, 0.3 + 0.4 * done / total
        )

    # First pass: `parsed` gets the final value of each simple number, and `numbers` gets both
    # readings of every other cell in a numeric column.
    parsed: dict[Column, dict[Cell, Any]] = {column: {} for column, _ in used}
    numbers: dict[Column, dict[Cell, _Number]] = {}
    for column, field in used:
        if field.kind in ("number", "integer"):
            parsed[column] = _parse_simple_numbers(distinct_cells(column), column, field)
            numbers[column] = {
                cell: _read_number(cell, field)
                for cell in column.distinct
                if cell not in parsed[column]
            }
    decimal_mark = _choose_decimal_mark(table, numbers, parsed)
    # Second pass: parse the cells that have no value yet.
    values = {}
    for column, field in used:
        value_of, candidates = parsed[column], numbers.get(column, {})
        errors: dict[Cell, Diagnostic] = {}
        asked_position = -1
        for cell in filterfalse(value_of.__contains__, distinct_cells(column)):
            readings = candidates.get(cell, _NO_NUMBER)
            if field.name in zero_allowed and 0 in (readings.point, readings.comma):
                value_of[cell] = 0 if field.kind == "integer" else 0.0
                continue
            try:
                value_of[cell] = _parse_cell(
                    cell, column, field, candidates.get(cell), decimal_mark
                )
            except InputError as error:
                value_of[cell], errors[cell] = field.default, error.problems[0]
        # The user's answer for all other values stands in for the bad cells, if it is valid itself.
        if errors and OTHER_VALUES in column.value_answers:
            with suppress(InputError):
                fallback = column.value_answers[OTHER_VALUES]
                number = _read_number(fallback, field) if column in numbers else None
                value_of |= dict.fromkeys(
                    errors, _parse_cell(fallback, column, field, number, decimal_mark)
                )
                errors = {}
        if errors and field.kind in ("choice", "flag"):
            _ask_words(table, column, field, errors)
        elif errors and column in numbers:
            asked_position = _ask_numbers(table, column, field, errors, decimal_mark)
        values[field.name] = list(map(value_of.__getitem__, column.cells))
        # The row that a question names needs no error as well.
        for position, cell in enumerate(column.cells if errors else ()):
            if cell in errors and position != asked_position:
                table.add_cell_error(position, column, errors[cell])
        if column in numbers:
            _note_conversions(table, column, field, candidates)
    _check_currencies(table)
    return values


def _substitute_answers(column: Column) -> None:
    """Replace each cell for which the user has given an answer, such as “TBD = 5”, with it."""
    answers = {cell: column.answer_for(cell_text(cell)) for cell in column.distinct}
    column.set_cells([cell if (new := answers[cell]) is None else new for cell in column.cells])


def _ask_words(table: Table, column: Column, field: Field, errors: dict[Cell, Diagnostic]) -> None:
    """Ask one question about the unknown words in a column, and remove them from `errors`.

    A formula's error, such as #N/A, stays an error.
    """
    words = {cell for cell in errors if not FORMULA_ERROR.fullmatch(cell_text(cell))}
    meanings = {key: tr(label) for key, label in field.choices.items() if key}
    if words:
        reason = errors[next(cell for cell in errors if cell in words)]
        ask_values(table, column, words, meanings or {"yes": tr("Yes"), "no": tr("No")}, reason)
    for cell in words:
        del errors[cell]


def _ask_numbers(
    table: Table, column: Column, field: Field, errors: dict[Cell, Diagnostic], decimal_mark: str
) -> int:
    """Ask what numbers texts such as “TBD” stand for.

    Formulas, their errors and numbers out of range are not asked about. Return the position of the
    row that the question names, or -1 if nothing is asked.
    """
    if len(errors) > MAX_VALUES_ASKED:  # With so many, the column itself is probably the wrong one.
        return -1
    words = {
        cell
        for cell in errors
        if _read_number(cell, field) == _NO_NUMBER and not cell_text(cell).startswith(("=", "#"))
    }
    if not words:
        return -1

    def check(text: str) -> None:
        _parse_cell(text, column, field, _read_number(text, field), decimal_mark or "point")

    first = next(position for position, cell in enumerate(column.cells) if cell in words)
    ask_values(table, column, words, {}, errors[column.cells[first]], check)
    return first


def _parse_simple_numbers(cells: Iterable[Cell], column: Column, field: Field) -> dict[Cell, float]:
    """Return the values of the cells that are unambiguous numbers within the field's range.

    This is a fast path for the bulk of a large table. It returns nothing for a field of integers.
    """
    if field.kind != "number":
        return {}
    values = {
        cell: float(cell.replace(",", ".")) if isinstance(cell, str) else cell
        for cell in cells
        if not isinstance(cell, str) or _UNAMBIGUOUS_NUMBER.fullmatch(cell)
    }
    if column.unit:
        values = {cell: column.unit.to_base(value) for cell, value in values.items()}
    return dict(compress(values.items(), field.in_range(np.array(list(values.values())))))


def _read_number(cell: Cell, field: Field) -> _Number:
    """Read a cell with both decimal marks, allowing a unit. Other text gives `_NO_NUMBER`."""
    if not isinstance(cell, str):
        return _Number(cell, cell)
    # A leading apostrophe is how a spreadsheet marks a number as text.
    text = cell_text(cell).removeprefix("'")
    if len(text) > MAX_AMOUNT_LENGTH:
        return _NO_NUMBER
    if (both := number_readings(text)) != (None, None):
        return _Number(*both)
    if amount := split_amount(text, units_of(field), is_number):
        return _Number(*number_readings(amount.number), amount.unit)
    return _NO_NUMBER


def _choose_decimal_mark(
    table: Table,
    numbers: Mapping[Column, Mapping[Cell, _Number]],
    simple_cells: Mapping[Column, Iterable[Cell]],
) -> str:
    """Return the decimal mark, `point` or `comma`, by which to read cells such as 1,000 and 1.000.

    It is the user's choice, or `point` if no cell is ambiguous, or else the only mark that the
    other cells use. If none of those decides it, ask the user and return an empty string.
    `simple_cells` holds the cells that the fast path parsed, and `numbers` the other numeric ones.
    """
    if chosen := table.reading.choices.decimal:
        return chosen
    cells = [
        (column, cell, number)
        for column, by_cell in numbers.items()
        for cell, number in by_cell.items()
    ]
    ambiguous = [(column, cell, number) for column, cell, number in cells if number.ambiguous]
    # A cell that is a number under only one of the marks is evidence for that mark.
    marks = {
        "point" if number.comma is None else "comma"
        for _, _, number in cells
        if (number.point is None) != (number.comma is None)
    }
    written = "".join(
        cell for by_cell in simple_cells.values() for cell in by_cell if isinstance(cell, str)
    )
    marks |= {mark for mark, sign in (("point", "."), ("comma", ",")) if sign in written}
    if table.sheet.delimiter == "," and "comma" not in marks:
        # Where commas separate the cells, 1.234 is the ordinary way to write a fraction. Only
        # cells such as 1,234 stay in doubt. One such as 1.000 is read with a point, with a notice.
        ambiguous = [
            (column, cell, number)
            for column, cell, number in ambiguous
            if "," in str(cell) or ".000" in str(cell)
        ]
        if not any("," in str(cell) for _, cell, _ in ambiguous):
            marks = {"point"}
    if not ambiguous:
        return "point"
    column, cell, number = ambiguous[0]
    position = column.cells.index(cell)
    shown = {
        "text": shortened(cell),
        "point": Formatted(number.point, f"{number.point:g}"),
        "comma": Formatted(number.comma, f"{number.comma:g}"),
    }
    if len(marks) == 1:
        mark = marks.pop()
        notice = table_reading.DECIMAL_MARK_INFERRED(text=shown["text"], value=shown[mark])
        table.reading.add_notice(table.in_cell(position, column, notice))
        return mark
    cause = table_reading.AMBIGUOUS_DECIMAL_MARK(**shown)
    labels = {mark: tr(label) for mark, label in DECIMAL_MARKS.items()}
    table.reading.ask(table.in_cell(position, column, cause), "decimal", labels)
    return ""


def _parse_cell(
    cell: Cell, column: Column, field: Field, number: _Number | None, decimal_mark: str
) -> Any:
    """Return the checked value of one cell in its field's unit, or raise `InputError`.

    `number` is None if the field is not numeric. A blank such as “n/a” gives the default, except in
    a field of text. So does an ambiguous number while the decimal mark is undecided. A field of the
    kind `factors` holds operating conditions, as in “heat = 1.5; dust = 1.2”.
    """
    text = cell_text(cell)
    if isinstance(cell, str) and FORMULA_ERROR.fullmatch(cell.strip()):
        raise InputError(table_reading.FORMULA_ERROR_IN_CELL(text=text))
    if field.kind == "text":
        return text
    if field.kind == "factors":
        return field.parse("" if fold_case(text) in BLANKS else text)
    if number is None:
        return parse_choice(text, field)
    if number.point is None and number.comma is None:
        if fold_case(text) in BLANKS:
            return field.default
        raise InputError(_not_a_number_error(text, field))
    if number.ambiguous and not decimal_mark:
        return field.default
    # A cell that is a number under only one mark is read with that, whatever the table's is.
    use_comma = number.point is None or (decimal_mark == "comma" and number.comma is not None)
    value = (number.comma if use_comma else number.point) or 0.0
    unit = number.unit or column.unit
    # “30 min” means that under any heading, but “$5” under “thousands” or “1:30” under
    # “minutes” could be either.
    if column.unit not in (None, unit) and (field.unit == MONEY or CLOCK_TIME.fullmatch(text)):
        raise InputError(table_reading.CELL_UNIT_CONFLICT(text=shortened(text)))
    return field.checked(unit.to_base(value) if unit else value)


def _not_a_number_error(text: str, field: Field) -> Diagnostic:
    """Explain why the text is not a number: it is a formula, a date, a wrong unit or other text."""
    if text.startswith("="):
        return table_reading.UNCOMPUTED_FORMULA(text=shortened(text))
    if ISO_DATE.match(text):
        return table_reading.DATE_INSTEAD_OF_NUMBER(text=shortened(text))
    general = value_checks.NOT_A_NUMBER(text=shortened(text))
    return explain_wrong_unit(text, units_of(field)) or general


def _note_conversions(
    table: Table, column: Column, field: Field, numbers: Mapping[Cell, _Number]
) -> None:
    """Tell the user of converted units, words read as empty, and clock times read as durations.

    For a column of prices, also record its currencies.
    """
    units = {number.unit for number in numbers.values()} | {column.unit}
    if converted := [
        tr(unit.label) for unit in units_of(field) if unit in units and unit.to_base(1) != 1
    ]:
        notice = table_reading.COLUMN_UNIT_CONVERTED(
            column=column.mention, units=listing(converted)
        )
        table.reading.add_notice(notice)
    blanks = {
        cell
        for cell, number in numbers.items()
        if number == _NO_NUMBER and fold_case(cell_text(cell)) in BLANKS
    }
    if words := sorted(set(map(cell_text, blanks)) - {""}):
        notice = table_reading.WORD_READ_AS_EMPTY(column=column.mention, text=listing(words))
        table.reading.add_notice(notice)
    # The cells that carry their own unit. A clock time such as 1:30 is one, in hours.
    texts = [str(cell) for cell, number in numbers.items() if number.unit]
    if any(":" in text for text in texts):
        notice = table_reading.CLOCK_TIME_READ_AS_DURATION(column=column.mention)
        table.reading.add_notice(notice)
    if field.unit == MONEY:
        _note_currencies(table, column, texts)


def _note_currencies(table: Table, column: Column, texts: Iterable[str]) -> None:
    """Record the currencies written in a column's cells. It is an error if their signs differ."""
    # A cell's sign is whatever is left of it without the number.
    signs = sorted({re.sub(r"[0-9\s.,'’]", "", text) for text in texts})
    column.currencies |= set(map(currency_mark, signs)) - {""}
    if len(signs) > 1:
        cause = table_reading.MIXED_CURRENCIES_IN_COLUMN(
            column=column.mention, signs=listing(signs)
        )
        table.reading.add_error(cause)


def _check_currencies(table: Table) -> None:
    """Warn if the table's prices are in more than one currency."""
    if table.currencies and not table.currency:
        notice = table_reading.SEVERAL_CURRENCIES_IN_TABLE(signs=listing(table.currencies))
        table.reading.add_notice(notice)
