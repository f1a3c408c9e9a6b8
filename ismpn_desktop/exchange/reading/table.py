"""Find the table within a sheet: its row of headings, and its data without titles and totals.

A row's position is its index among the data rows, from 0. Its number is the one that the user sees
in a spreadsheet. Code works with positions, and messages show numbers.

A field is the declaration of one input that a column can hold, such as the mean life. A vocabulary
knows the fields of one kind of table, and the headings that name them.

`spelling_key` drops case, spaces and punctuation, and so is empty for a cell such as “---”.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, listing
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import SCANNED_ROWS, Cell, Sheet, cell_text, is_number
from ismpn_desktop.exchange.reading.columns import Column, assign_fields
from ismpn_desktop.exchange.reading.context import (
    IGNORE,
    ImportChoices,
    ReadingContext,
    format_flag,
)
from ismpn_desktop.exchange.reading.footers import drop_remarks, drop_totals
from ismpn_desktop.exchange.reading.headings import Vocabulary
from ismpn_desktop.exchange.reading.mappings import keyed_by_heading
from ismpn_desktop.exchange.reading.source import Source
from ismpn_desktop.exchange.reading.units import USAGE_WORDS, find_unit
from ismpn_desktop.exchange.reading.workbook_process import MAX_CELLS
from ismpn_desktop.formatting.units import same_currency, spelling_key

MAX_COLUMNS = 1000


@dataclass
class Table:
    """The data rows of a sheet as columns, with the context that collects problems about them."""

    columns: list[Column]
    row_numbers: list[int]
    """The number of each data row, as a spreadsheet shows it."""
    sheet: Sheet
    reading: ReadingContext
    footer: Sequence[list[Cell]] = ()
    """The rows of totals and remarks that were removed from below the data."""

    @property
    def mapping(self) -> ImportChoices:
        """The user's answers, in the form in which a mapping file saves them."""
        return keyed_by_heading(self.reading.choices, self.columns)

    @property
    def currencies(self) -> list[str]:
        """The currencies named in the columns in use. It is complete once the values are read."""
        return sorted(
            {mark for column in self.columns if column.field for mark in column.currencies}
        )

    @property
    def currency(self) -> str:
        """The currency of the prices, or an empty string if none or several are named."""
        marks = self.currencies
        return marks[0] if marks and all(same_currency(marks[0], mark) for mark in marks) else ""

    def column(self, name: str) -> Column | None:
        """Return the column that holds the field of this name, or None if there is none."""
        return next(
            (column for column in self.columns if column.field and column.field.name == name), None
        )

    def keep_rows(self, positions: list[int]) -> None:
        """Remove all rows but those at these positions."""
        self.row_numbers = [self.row_numbers[position] for position in positions]
        for column in self.columns:
            column.set_cells([column.cells[position] for position in positions])

    def add_cell_error(self, position: int, column: Column, error: Diagnostic) -> None:
        """Record an error in one cell, with the command-line flags that could resolve it.

        They give the cell's text a value, which is not offered for text, or ignore its column.
        """
        text = cell_text(column.cells[position])[:60]
        flags = [
            format_flag("value", f"{column.letter}:{text}=VALUE"),
            format_flag("column", f"{column.letter}={IGNORE}"),
        ]
        # Text, such as an id, is taken as it stands.
        flags = flags[1:] if not column.field or column.field.kind == "text" else flags
        self.reading.add_error(
            self.in_cell(position, column, error), self.row_numbers[position], flags, column.letter
        )

    def in_cell(self, position: int, column: Column, cause: Diagnostic) -> Diagnostic:
        """Return a copy of `cause` that concerns a cell, whose row and column open its message."""
        row = self.row_numbers[position]
        message = tr(
            "Row {row}, column {column}: {cause}", row=row, column=column.title, cause=cause
        )
        field = column.field.name if column.field else None
        return replace(cause.at(field=field), message=message, rows=(row,))

    def add_notice(self, notice: Diagnostic, positions: list[int]) -> None:
        """Record a warning or a note about the rows at these positions, if there are any."""
        self.reading.add_row_notice(notice, [self.row_numbers[position] for position in positions])

    def note_ignored(self) -> None:
        """Add a notice that lists the columns which have values but are not used."""
        if ignored := [
            column.title for column in self.columns if not column.field and column.has_values
        ]:
            self.reading.add_notice(table_reading.COLUMNS_IGNORED(names=listing(ignored, 20)))


def find_sheet(source: Source, vocabulary: Vocabulary, reading: ReadingContext) -> Sheet:
    """Return the sheet that holds the table, or raise `InputError` if it is empty or too large."""
    # A candidate sheet's score is the number of fields that its headings name.
    sheet = source.read_sheet(lambda sheet: find_headings(sheet, vocabulary, reading)[0], reading)
    if not sheet.rows:
        reading.refuse(table_reading.EMPTY_TABLE())
    width = max(map(len, sheet.rows))
    if width > MAX_COLUMNS or width * len(sheet.rows) > MAX_CELLS:
        reading.refuse(table_reading.TOO_MANY_CELLS(columns=MAX_COLUMNS, cells=MAX_CELLS))
    return sheet


def find_headings(sheet: Sheet, vocabulary: Vocabulary, reading: ReadingContext) -> tuple[int, int]:
    """Find the row that names the most fields, and return that count and its index in the sheet.

    Only the first `SCANNED_ROWS` rows are searched, and the first of equals wins. If no row names
    enough fields, return 0 and the index of the fullest of those rows.
    """
    # Headings that the user has answered about count too. A shorter name may be a column's letter.
    chosen = {spelling_key(name) for name in reading.choices.columns if len(name) > 2}
    head = [[cell for cell in row[:MAX_COLUMNS] if cell != ""] for row in sheet.rows[:SCANNED_ROWS]]
    best_count, heading_row = 0, max(range(len(head)), key=lambda i: len(head[i]), default=0)
    for position, row in enumerate(head):
        names = {meaning.field.name for meaning in map(vocabulary.meaning, row) if meaning}
        names |= chosen & {spelling_key(cell) for cell in row if chosen and isinstance(cell, str)}
        # A row with at least as many numbers as known names is data.
        if len(names) > max(best_count, vocabulary.min_headings - 1, sum(map(is_number, row))):
            best_count, heading_row = len(names), position
    return best_count, heading_row


def read_table(sheet: Sheet, vocabulary: Vocabulary, reading: ReadingContext) -> Table:
    """Build the table from a sheet, and assign a field to each column that is recognised.

    Titles, repeated headings, totals and remarks are left out, and a row of units is joined to the
    headings. The cells are not parsed yet.
    """
    _, heading_row = find_headings(sheet, vocabulary, reading)
    headings = [cell_text(cell) for cell in sheet.rows[heading_row]]
    body = list(zip(sheet.numbers[heading_row + 1 :], sheet.rows[heading_row + 1 :], strict=True))
    skipped = sheet.numbers[:heading_row] + [
        number for number, row in body if row == sheet.rows[heading_row]
    ]
    body = [(number, row) for number, row in body if row != sheet.rows[heading_row]]
    if body and _holds_units(body[0][1], headings, vocabulary):
        units = zip_longest(headings, map(cell_text, body.pop(0)[1]), fillvalue="")
        headings = [
            f"{heading}, {unit}" if spelling_key(unit) else heading for heading, unit in units
        ]
    last_rows, full_length = body[-SCANNED_ROWS:], len(body)
    skipped += drop_remarks(body, headings, vocabulary, reading)
    skipped += drop_totals(body, headings, vocabulary)
    reading.add_row_notice(table_reading.TITLES_AND_TOTALS_LEFT_OUT(), sorted(skipped))
    if sheet.delimiter:
        _check_widths(body, len(headings), reading)
    transposed = zip_longest(headings, *(row for _, row in body), fillvalue="")
    columns = [Column(index, str(cells[0]), cells[1:]) for index, cells in enumerate(transposed)]
    columns = [column for column in columns if column.heading or column.has_values]
    assign_fields(columns, vocabulary, reading)
    # The footer is the rows that `drop_remarks` and `drop_totals` removed from the end.
    footer = [row for _, row in last_rows[len(last_rows) - (full_length - len(body)) :]]
    return Table(columns, [number for number, _ in body], sheet, reading, footer)


def _holds_units(row: list[Cell], headings: list[str], vocabulary: Vocabulary) -> bool:
    """Return whether the row is a second line of headings, which gives the columns' units.

    Every cell under a recognised heading must be a unit, empty or only punctuation. A measure of
    usage, such as km, passes for any field that has a unit. If no cell is a unit, the whole row
    must be without words or numbers, as a line of dashes is.
    """
    texts = zip(map(cell_text, row), map(vocabulary.meaning, headings), strict=False)
    stated = [(text, meaning.field) for text, meaning in texts if meaning and spelling_key(text)]
    return (bool(stated) or not any(spelling_key(cell_text(cell)) for cell in row)) and all(
        find_unit(field, text) or (field.unit and spelling_key(text) in USAGE_WORDS)
        for text, field in stated
    )


def _check_widths(body: list[tuple[int, list[Cell]]], width: int, reading: ReadingContext) -> None:
    """Report the rows of a text file that have more or fewer cells than the headings.

    A longer row has its values in the wrong columns, which is an error, unless every row is longer
    and this one's extra cells are empty. A shorter row gets a warning, unless most rows are short.
    """
    shorter = [number for number, row in body if len(row) < width]
    if 2 * len(shorter) <= len(body):
        notice = table_reading.ROWS_WITH_FEWER_CELLS()
        reading.add_row_notice(notice, shorter)
    longer = [(number, row) for number, row in body if len(row) > width]
    for number, row in longer:
        if len(longer) < len(body) or any(map(cell_text, row[width:])):
            problem = table_reading.ROW_WITH_EXTRA_CELLS(row=number)
            reading.add_error(problem, number)
