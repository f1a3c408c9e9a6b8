"""Write rows of input values as a CSV or XLSX table that the importer reads back unchanged.

Numbers keep all their digits, and text is escaped so that a spreadsheet does not take it for a
formula.

A field is the declaration of one input, such as the mean life, and each field is a column.
"""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from ismpn_desktop.core.atomic_write import replacing_file
from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import Cell, cell_text, escape_text, shortened
from ismpn_desktop.exchange.reading.context import ReadingContext
from ismpn_desktop.model.fields import Field

Row = Mapping[str, Any]
"""One row of a table: its values by field name, with the empty ones left out."""
SparseRows = Iterable[list[tuple[int, Cell]]]
"""Rows that are ready to write, each as a list of (column index, cell) pairs."""
_XLSX_MAX_ROWS, _XLSX_MAX_TEXT = 1_048_575, 32_767
"""Excel's limits on the rows below the headings and on the characters in a cell."""
_TEXT_KINDS = ("text", "factors")
"""The kinds of field whose columns Excel is told to hold as text."""


class _FullPrecision(float):
    """A float that keeps all its digits. XlsxWriter writes only 16, and some numbers need 17."""

    def __format__(self, specification: str) -> str:
        return repr(float(self))


def write_table(
    fields: Mapping[str, Field],
    rows: Sequence[Row],
    title: str,
    path: str | Path,
    context: ReadingContext | None = None,
) -> None:
    """Write a table with one column for each field, in the format that the path's suffix names.

    `title` names the sheet of a workbook, and `context` receives the progress. The file is replaced
    atomically.
    """
    suffix = Path(path).suffix.lower()
    if suffix not in (".csv", ".xlsx"):
        raise InputError(table_reading.UNKNOWN_TABLE_SUFFIX(path=path))
    if suffix == ".xlsx" and len(rows) > _XLSX_MAX_ROWS:
        raise InputError(table_reading.TOO_MANY_ROWS_FOR_XLSX(limit=_XLSX_MAX_ROWS))
    column_index = {name: column for column, name in enumerate(fields)}
    cells = (
        [(column_index[name], _to_cell(fields[name], value)) for name, value in row.items()]
        # Converting the rows takes the progress from 30% to 80%.
        for row in (context or ReadingContext()).with_progress(rows, 0.3, 0.8)
    )
    content = _csv_bytes(fields, cells) if suffix == ".csv" else _xlsx_bytes(fields, cells, title)
    with replacing_file(path) as temporary:
        temporary.write_bytes(content)


def _to_cell(field: Field, value: Any) -> Cell:
    """Convert a field's value to text or a number.

    Factors of operating conditions are written as “heat = 1.5; dust = 1.2”.
    """
    if field.kind == "factors":
        return "; ".join(f"{name} = {cell_text(float(factor))}" for name, factor in value)
    return value if isinstance(value, str) else float(value)


def _csv_bytes(fields: Mapping[str, Field], rows: SparseRows) -> bytes:
    """Return the content of a CSV file that has the fields' names as its headings."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(fields)
    for cells in rows:
        row = [""] * len(fields)
        for column, cell in cells:
            row[column] = (
                escape_text(cell, against_formulas=True)
                if isinstance(cell, str)
                else cell_text(cell)
            )
        writer.writerow(row)
    # The byte-order mark makes Excel read it as UTF-8.
    return text.getvalue().encode("utf-8-sig", "replace")


def _xlsx_bytes(fields: Mapping[str, Field], rows: SparseRows, title: str) -> bytes:
    """Return the content of a one-sheet workbook, with a comment that explains each heading."""
    content = io.BytesIO()
    workbook = xlsxwriter.Workbook(content, {"in_memory": True})
    sheet = workbook.add_worksheet(title)
    bold, as_text = workbook.add_format({"bold": True}), workbook.add_format({"num_format": "@"})
    for column, field in enumerate(fields.values()):
        # Text columns keep an id such as 1.10 or 007 as it is typed.
        is_text = field.kind in _TEXT_KINDS
        width = (
            30
            if field.name in ("name", "notes", "links", "source", "type")
            else max(10, len(field.name) + 2)
        )
        sheet.set_column(column, column, width, as_text if is_text else None)
        sheet.write_string(0, column, field.name, bold)
        sheet.write_comment(0, column, _heading_comment(field), {"x_scale": 2.5, "y_scale": 1.5})
    sheet.freeze_panes(1, 1)
    for row, cells in enumerate(rows, 1):
        for column, cell in cells:
            if not isinstance(cell, str):
                sheet.write_number(row, column, _FullPrecision(cell))
            elif len(text := escape_text(cell, against_formulas=False)) <= _XLSX_MAX_TEXT:
                write_xlsx_text(sheet, row, column, text)
            else:
                # The message names the row by its leftmost cell, which is normally its id.
                _, leftmost_cell = min(cells)
                problem = table_reading.TEXT_TOO_LONG_FOR_XLSX(
                    id=shortened(leftmost_cell), limit=_XLSX_MAX_TEXT
                )
                raise InputError(problem)
    workbook.close()
    return content.getvalue()


def _heading_comment(field: Field) -> str:
    """Return the comment for a column's heading: the field's title, help and allowed values."""
    allowed = "1, 0" if field.kind == "flag" else ", ".join(filter(None, field.choices))
    return "\n".join(filter(None, [field.title, tr(field.help), allowed]))


def write_xlsx_text(sheet: Any, row: int, column: int, text: str, *style: Any) -> None:
    """Write text to a cell so that it is never taken for a formula, number, link or markup."""
    if text.startswith("<r>") and text.endswith("</r>"):
        # Most versions of XlsxWriter would copy this into the file as markup.
        sheet.write_rich_string(row, column, "<", "r", text[2:], *style)
    else:
        sheet.write_string(row, column, text, *style)
