"""The table in a sheet: its headings found, and titles and totals left out."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from ismpn_desktop.exchange.reading.cells import is_number, text_of
from ismpn_desktop.exchange.reading.choices import IGNORE, Caution, Cell, Choices, Reading, flag
from ismpn_desktop.exchange.reading.columns import Column, assign
from ismpn_desktop.exchange.reading.footers import drop_footer, drop_remarks
from ismpn_desktop.exchange.reading.headings import Vocabulary
from ismpn_desktop.exchange.reading.mappings import by_heading
from ismpn_desktop.exchange.reading.sheet import HEAD, Sheet
from ismpn_desktop.exchange.reading.source import Source
from ismpn_desktop.exchange.reading.units import FOREIGN, find_unit
from ismpn_desktop.exchange.reading.workbook_process import MOST_CELLS
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import key_of, same_currency

MOST_COLUMNS = 1000


@dataclass
class Table:
    """Faults and notices are given by position; `numbers` has the row that the user sees."""

    columns: list[Column]
    numbers: list[int]
    sheet: Sheet
    reading: Reading
    footer: Sequence[list[Cell]] = ()
    """The totals and remarks below it."""

    @property
    def mapping(self) -> Choices:
        """The answers given, as they are saved."""
        return by_heading(self.reading.choices, self.columns)

    @property
    def currencies(self) -> list[str]:
        """Those that its prices are marked in, once its values are read."""
        return sorted({mark for c in self.columns if c.field for mark in c.currencies})

    @property
    def currency(self) -> str:
        """Empty unless they are all one."""
        marks = self.currencies
        return marks[0] if marks and all(same_currency(marks[0], m) for m in marks) else ""

    def column(self, name: str) -> Column | None:
        return next((c for c in self.columns if c.field and c.field.name == name), None)

    def keep(self, positions: list[int]) -> None:
        """Leave out all other rows."""
        self.numbers = [self.numbers[position] for position in positions]
        for column in self.columns:
            column.rewrite([column.cells[position] for position in positions])

    def fault(self, position: int, column: Column, cause: str) -> None:
        text = text_of(column.cells[position])[:60]
        flags = [
            flag("value", f"{column.letter}:{text}=VALUE"),
            flag("column", f"{column.letter}={IGNORE}"),
        ]
        # Text, such as an id, is taken as it stands.
        flags = flags[1:] if not column.field or column.field.kind == "text" else flags
        self.reading.fault(self.placed(position, column, cause), self.numbers[position], flags)

    def placed(self, position: int, column: Column, cause: str) -> str:
        row = self.numbers[position]
        return tr("Row {row}, column {column}: {cause}", row=row, column=column.title, cause=cause)

    def note(self, notice: str, positions: list[int]) -> None:
        self.reading.note_rows(notice, [self.numbers[position] for position in positions])

    def warn(self, notice: str, positions: list[int]) -> None:
        """As `note`, of something that changes the figures."""
        self.note(Caution(notice), positions)

    def note_ignored(self) -> None:
        if ignored := [c.title for c in self.columns if not c.field and c.filled]:
            self.reading.notices.append(tr("Ignored columns: {names}.", names=listed(ignored, 20)))


def find_sheet(source: Source, vocabulary: Vocabulary, reading: Reading) -> Sheet:
    sheet = source.sheet(lambda sheet: find_headings(sheet, vocabulary, reading)[0], reading)
    if not sheet.rows:
        reading.refuse(tr("The table is empty."))
    width = max(map(len, sheet.rows))
    if width > MOST_COLUMNS or width * len(sheet.rows) > MOST_CELLS:
        reading.refuse(
            tr(
                "A table can have at most {columns} columns and {cells} cells.",
                columns=MOST_COLUMNS,
                cells=MOST_CELLS,
            )
        )
    return sheet


def find_headings(sheet: Sheet, vocabulary: Vocabulary, reading: Reading) -> tuple[int, int]:
    """How many fields the best row names, and its position. Failing any, 0 and the fullest."""
    chosen = {key_of(name) for name in reading.choices.columns if len(name) > 2}
    head = [[cell for cell in row[:MOST_COLUMNS] if cell != ""] for row in sheet.rows[:HEAD]]
    best, place = 0, max(range(len(head)), key=lambda i: len(head[i]), default=0)
    for position, row in enumerate(head):
        names = {meaning.field.name for meaning in map(vocabulary.meaning, row) if meaning}
        names |= chosen & {key_of(cell) for cell in row if chosen and isinstance(cell, str)}
        if len(names) > max(best, vocabulary.least - 1, sum(map(is_number, row))):
            best, place = len(names), position
    return best, place


def read_table(sheet: Sheet, vocabulary: Vocabulary, reading: Reading) -> Table:
    _, place = find_headings(sheet, vocabulary, reading)
    headings = [text_of(cell) for cell in sheet.rows[place]]
    body = list(zip(sheet.numbers[place + 1 :], sheet.rows[place + 1 :], strict=True))
    skipped = sheet.numbers[:place] + [number for number, row in body if row == sheet.rows[place]]
    body = [(number, row) for number, row in body if row != sheet.rows[place]]
    if body and _holds_units(body[0][1], headings, vocabulary):
        units = zip_longest(headings, map(text_of, body.pop(0)[1]), fillvalue="")
        headings = [f"{heading}, {unit}" if key_of(unit) else heading for heading, unit in units]
    last, count = body[-HEAD:], len(body)
    skipped += drop_remarks(body, headings, vocabulary, reading)
    skipped += drop_footer(body, headings, vocabulary)
    reading.note_rows(tr("Titles, totals and remarks are left out."), sorted(skipped))
    if sheet.delimiter:
        _check_widths(body, len(headings), reading)
    cells = zip_longest(headings, *(row for _, row in body), fillvalue="")
    columns = [Column(index, str(c[0]), c[1:]) for index, c in enumerate(cells)]
    columns = [column for column in columns if column.heading or column.filled]
    assign(columns, vocabulary, reading)
    footer = [row for _, row in last[len(last) - (count - len(body)) :]]
    return Table(columns, [number for number, _ in body], sheet, reading, footer)


def _holds_units(row: list[Cell], headings: list[str], vocabulary: Vocabulary) -> bool:
    """Whether the row is a second line of headings, with nothing but units and dashes."""
    texts = zip(map(text_of, row), map(vocabulary.meaning, headings), strict=False)
    stated = [(text, meaning.field) for text, meaning in texts if meaning and key_of(text)]
    return (bool(stated) or not any(key_of(text_of(cell)) for cell in row)) and all(
        find_unit(field, text) or (field.unit and key_of(text) in FOREIGN) for text, field in stated
    )


def _check_widths(body: list[tuple[int, list[Cell]]], width: int, reading: Reading) -> None:
    """A row that runs past the headings has its values in the wrong columns; a short one may."""
    shorter = [number for number, row in body if len(row) < width]
    if 2 * len(shorter) <= len(body):
        notice = tr("Some rows have fewer cells than the others: check that none is left out.")
        reading.note_rows(Caution(notice), shorter)
    longer = [(number, row) for number, row in body if len(row) > width]
    for number, row in longer:
        if len(longer) < len(body) or any(map(text_of, row[width:])):
            message = tr(
                "Row {row} has more cells than there are headings. A value with the delimiter "
                "in it, such as 0,5, needs quotation marks.",
                row=number,
            )
            reading.fault(message, number)
