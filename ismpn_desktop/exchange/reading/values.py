"""The cells of a table as checked values of its fields."""

import re
from collections.abc import Container, Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import compress, filterfalse
from typing import Any, NamedTuple

import numpy as np

from ismpn_desktop.exchange.reading.cells import DATE, ERROR, is_number, readings, text_of
from ismpn_desktop.exchange.reading.choices import OTHERS, Cell, shortened
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.meanings import MOST_ASKED, ask_values
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.units import units_of
from ismpn_desktop.exchange.reading.words import BLANKS, word_value
from ismpn_desktop.model.amounts import CLOCK, LONGEST, split_amount, wrong_unit
from ismpn_desktop.model.element import MONEY
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import Unit, currency_mark, folded

DECIMAL_MARKS = {"point": _("Point: 1,000.5"), "comma": _("Comma: 1.000,5")}

_PLAIN = re.compile(r"(?![1-9][0-9]{0,2}[.,][0-9]{3}$)[0-9]+(?:[.,][0-9]+)?")


class _Number(NamedTuple):
    """A cell read with each decimal mark, and the unit written in it."""

    point: float | None
    comma: float | None
    unit: Unit | None = None

    @property
    def ambiguous(self) -> bool:
        return self.point is not None and self.comma is not None and self.point != self.comma


_NO_NUMBER = _Number(None, None)


def read_values(table: Table, zeros: Container[str] = ()) -> dict[str, list[Any]]:
    """Each field's value in each row. A faulty cell is reported, and gives the default.

    In the fields that `zeros` names, a 0 passes even if it is out of range.
    """
    used = [(column, column.field) for column in table.columns if column.field]
    for column, field in used:
        if column.answers and field.kind != "text":
            _put_answers(column)
    total = 2 * sum(len(column.distinct) for column, _ in used) or 1
    done = 0

    def paced(column: Column) -> Iterator[Cell]:
        nonlocal done
        start, done = done, done + len(column.distinct)
        return table.reading.paced(
            column.distinct, 0.3 + 0.4 * start / total, 0.3 + 0.4 * done / total
        )

    read: dict[Column, dict[Cell, Any]] = {column: {} for column, _ in used}
    numbers: dict[Column, dict[Cell, _Number]] = {}
    for column, field in used:
        if field.kind in ("number", "integer"):
            read[column] = _plain_numbers(paced(column), column, field)
            numbers[column] = {
                c: _number(c, field) for c in column.distinct if c not in read[column]
            }
    mark = _decimal_mark(table, numbers, read)
    values = {}
    for column, field in used:
        known, others, faults, asked = read[column], numbers.get(column, {}), {}, -1
        for cell in filterfalse(known.__contains__, paced(column)):
            if field.name in zeros and 0 in others.get(cell, _NO_NUMBER)[:2]:
                known[cell] = 0 if field.kind == "integer" else 0.0
                continue
            try:
                known[cell] = _value(cell, column, field, others.get(cell), mark)
            except InputError as error:
                known[cell], faults[cell] = field.default, str(error)
        if faults and OTHERS in column.answers:
            with suppress(InputError):
                other = column.answers[OTHERS]
                number = _number(other, field) if column in numbers else None
                known |= dict.fromkeys(faults, _value(other, column, field, number, mark))
                faults = {}
        if faults and field.kind in ("choice", "flag"):
            _ask_words(table, column, field, faults)
        elif faults and column in numbers:
            asked = _ask_numbers(table, column, field, faults, mark)
        values[field.name] = list(map(known.__getitem__, column.cells))
        for position, cell in enumerate(column.cells if faults else ()):
            if cell in faults and position != asked:
                table.fault(position, column, faults[cell])
        if column in numbers:
            _note_readings(table, column, field, others)
    _check_currencies(table)
    return values


def _put_answers(column: Column) -> None:
    """Write what the user said that a value means in its place."""
    told = {cell: column.told(text_of(cell)) for cell in column.distinct}
    column.rewrite([cell if (new := told[cell]) is None else new for cell in column.cells])


def _ask_words(table: Table, column: Column, field: Field, faults: dict[Cell, str]) -> None:
    """Unknown words leave `faults` and become one question. A formula's error stays a fault."""
    words = {cell for cell in faults if not ERROR.fullmatch(text_of(cell))}
    meanings = {key: tr(label) for key, label in field.choices.items() if key}
    if words:
        why = faults[next(cell for cell in faults if cell in words)]
        ask_values(table, column, words, meanings or {"yes": tr("Yes"), "no": tr("No")}, why)
    for cell in words:
        del faults[cell]


def _ask_numbers(
    table: Table, column: Column, field: Field, faults: dict[Cell, str], mark: str
) -> int:
    """Ask what texts such as “TBD” stand for. Gives the row's position that the question names."""
    if len(faults) > MOST_ASKED:  # Then it is rather the column that is wrong.
        return -1
    words = {
        cell
        for cell in faults
        if _number(cell, field) == _NO_NUMBER and not text_of(cell).startswith(("=", "#"))
    }
    if not words:
        return -1

    def check(text: str) -> None:
        _value(text, column, field, _number(text, field), mark or "point")

    first = next(position for position, cell in enumerate(column.cells) if cell in words)
    ask_values(table, column, words, {}, faults[column.cells[first]], check)
    return first


def _plain_numbers(cells: Iterable[Cell], column: Column, field: Field) -> dict[Cell, float]:
    """A short cut for the bulk of a large table: allowed values that read only one way."""
    if field.kind != "number":
        return {}
    plain = {
        cell: float(cell.replace(",", ".")) if isinstance(cell, str) else cell
        for cell in cells
        if not isinstance(cell, str) or _PLAIN.fullmatch(cell)
    }
    if column.unit:
        plain = {cell: column.unit.convert(value) for cell, value in plain.items()}
    return dict(compress(plain.items(), field.in_range(np.array(list(plain.values())))))


def _number(cell: Cell, field: Field) -> _Number:
    if not isinstance(cell, str):
        return _Number(cell, cell)
    text = text_of(cell).removeprefix("'")
    if len(text) > LONGEST:
        return _NO_NUMBER
    if (plain := readings(text)) != (None, None):
        return _Number(*plain)
    if amount := split_amount(text, units_of(field), is_number):
        return _Number(*readings(amount.number), amount.unit)
    return _NO_NUMBER


def _decimal_mark(
    table: Table,
    numbers: Mapping[Column, Mapping[Cell, _Number]],
    plain: Mapping[Column, Iterable[Cell]],
) -> str:
    """The mark that settles `1,000` and `1.000`: chosen, or the only one that other cells use."""
    if chosen := table.reading.choices.decimal:
        return chosen
    cells = [(c, cell, n) for c, read in numbers.items() for cell, n in read.items()]
    open_cells = [(column, cell, number) for column, cell, number in cells if number.ambiguous]
    marks = {
        "point" if number.comma is None else "comma"
        for _, _, number in cells
        if (number.point is None) != (number.comma is None)
    }
    written = "".join(cell for read in plain.values() for cell in read if isinstance(cell, str))
    marks |= {mark for mark, sign in (("point", "."), ("comma", ",")) if sign in written}
    if table.sheet.delimiter == "," and "comma" not in marks:
        # Where commas part the cells, 1.234 is the ordinary way to write a fraction.
        open_cells = [o for o in open_cells if "," in str(o[1]) or ".000" in str(o[1])]
        if not any("," in str(cell) for _, cell, _ in open_cells):
            marks = {"point"}
    if not open_cells:
        return "point"
    column, cell, number = open_cells[0]
    position = column.cells.index(cell)
    shown = {"text": shortened(cell), "point": f"{number.point:g}", "comma": f"{number.comma:g}"}
    if len(marks) == 1:
        mark = marks.pop()
        notice = tr(
            "“{text}” is read as {value}, and the like of it too, going by the rest of the table.",
            text=shown["text"],
            value=shown[mark],
        )
        table.reading.warn(table.placed(position, column, notice))
        return mark
    cause = tr(
        "“{text}” is ambiguous: {point} with a decimal point, {comma} with a decimal comma.",
        **shown,
    )
    labels = {mark: tr(label) for mark, label in DECIMAL_MARKS.items()}
    table.reading.ask(table.placed(position, column, cause), "decimal", labels)
    return ""


def _value(cell: Cell, column: Column, field: Field, number: _Number | None, mark: str) -> Any:
    text = text_of(cell)
    if isinstance(cell, str) and ERROR.fullmatch(cell.strip()):
        raise InputError(tr("The cell holds the error {text} of a formula.", text=text))
    if field.kind == "text":
        return text
    if field.kind == "factors":
        return field.parse("" if folded(text) in BLANKS else text)
    if number is None:
        return word_value(text, field)
    if number.point is None and number.comma is None:
        if folded(text) in BLANKS:
            return field.default
        raise InputError(_not_a_number(text, field))
    if number.ambiguous and not mark:
        return field.default
    comma = number.point is None or (mark == "comma" and number.comma is not None)
    value = (number.comma if comma else number.point) or 0.0
    unit = number.unit or column.unit
    # “30 min” means that under any heading, but “$5” under “thousands” or “1:30” under
    # “minutes” could be either.
    if column.unit not in (None, unit) and (field.unit == MONEY or CLOCK.fullmatch(text)):
        raise InputError(tr("“{text}” is not in the unit of its column.", text=shortened(text)))
    return field.checked(unit.convert(value) if unit else value)


def _not_a_number(text: str, field: Field) -> str:
    if text.startswith("="):
        return tr(
            "The formula {text} has no computed value in the file. Open it in a spreadsheet, "
            "recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it.",
            text=shortened(text),
        )
    if DATE.match(text):
        return tr("The cell holds the date {text} instead of a number.", text=shortened(text))
    plain = tr("“{text}” is not a finite number.", text=shortened(text))
    return wrong_unit(text, units_of(field)) or plain


def _note_readings(
    table: Table, column: Column, field: Field, numbers: Mapping[Cell, _Number]
) -> None:
    units = {number.unit for number in numbers.values()} | {column.unit}
    if others := [tr(u.label) for u in units_of(field) if u in units and u.convert(1) != 1]:
        notice = tr(
            "Column {column} is converted from: {units}.", column=column.title, units=listed(others)
        )
        table.reading.notices.append(notice)
    blanks = {c for c, n in numbers.items() if n == _NO_NUMBER and folded(text_of(c)) in BLANKS}
    if words := sorted(set(map(text_of, blanks)) - {""}):
        notice = tr(
            "Column {column}: “{text}” is read as empty.", column=column.title, text=listed(words)
        )
        table.reading.notices.append(notice)
    texts = [str(cell) for cell, number in numbers.items() if number.unit]
    if any(":" in text for text in texts):
        notice = tr("Column {column}: 1:30 is read as an hour and a half.", column=column.title)
        table.reading.notices.append(notice)
    if field.unit == MONEY:
        _note_currencies(table, column, texts)


def _note_currencies(table: Table, column: Column, texts: Iterable[str]) -> None:
    signs = sorted({re.sub(r"[0-9\s.,'’]", "", text) for text in texts})
    column.currencies |= set(map(currency_mark, signs)) - {""}
    if len(signs) > 1:
        cause = tr(
            "Column {column} mixes currencies: {signs}.", column=column.title, signs=listed(signs)
        )
        table.reading.fault(cause)


def _check_currencies(table: Table) -> None:
    if table.currencies and not table.currency:
        notice = tr(
            "The prices are marked in several currencies: {signs}. Nothing is converted.",
            signs=listed(table.currencies),
        )
        table.reading.warn(notice)
