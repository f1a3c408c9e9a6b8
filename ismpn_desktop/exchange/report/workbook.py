"""The report as an XLSX workbook, with a sheet for the answer, each section and each long table."""

import io
import math
import re
import textwrap
from collections.abc import Sequence
from itertools import count
from typing import Any

import xlsxwriter

from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.report.document import ProgressCallback, Report, ReportSection
from ismpn_desktop.exchange.report.table_cells import cell_texts, numeric_columns
from ismpn_desktop.exchange.table_writing import write_xlsx_text
from ismpn_desktop.formatting.charts_and_tables import Table

_MAX_INLINE_ROWS = 40
"""A table with more rows than this gets a sheet of its own, with its headings frozen."""
_NARROWEST, _WIDEST, _SENTENCE_WIDTH = 9, 50, 110
"""The least and greatest widths of a column, and the width of sentences, in characters."""
_LINE_HEIGHT, _TALLEST = 15, 409
"""The height of one line of text, and the greatest height that Excel allows a row, in points."""
_ROW_PIXELS = 20
"""The default height of a row in pixels, by which room is left for a picture."""


def as_xlsx(report: Report, progress: ProgressCallback) -> bytes:
    """Return the report as the bytes of an XLSX file."""
    content = io.BytesIO()
    book = _WorkbookWriter(content, report, progress)
    sheets = [report.answer, *([part] for part in (*report.sections, *report.appendices))]
    for number, sections in enumerate(filter(None, sheets)):
        book.add(sections, report if number == 0 else None)
    book.file.close()
    return content.getvalue()


class _WorkbookWriter:
    """A workbook being written, with its cell formats and the count of the rows written so far."""

    def __init__(self, content: io.BytesIO, report: Report, progress: ProgressCallback) -> None:
        self.file = xlsxwriter.Workbook(content, {"in_memory": True})
        self.file.set_properties({"title": report.title, "comments": report.byline})
        self._progress, self._rows_written = progress, 0
        sections = (*report.answer, *report.sections, *report.appendices)
        self._total_rows = sum(len(t.rows) + 1 for section in sections for t in section.tables)
        """The rows of all the tables, counting their headings, for measuring progress."""
        style = self.file.add_format
        text = {"text_wrap": True, "valign": "top"}
        head = {"bold": True, "bg_color": "#e8f0f6", "bottom": 1}
        # Cells and headings each have two formats, indexed by whether the column holds figures.
        sides = [text | {"align": side, "indent": 1} for side in ("left", "right")]
        self._cell = [style(side) for side in sides]
        self._head = [style(side | head) for side in sides]
        self._title = style({"bold": True, "font_size": 14, "font_color": "#005a8f"})
        self._caption, self._prose = style({"bold": True}), style(text)

    def add(self, sections: Sequence[ReportSection], opening: Report | None) -> None:
        """Write the sections on one new sheet, named after the first.

        If `opening` is given, the sheet starts with that report's title and byline.
        """
        short = [
            table
            for part in sections
            for table in part.tables
            if len(table.rows) <= _MAX_INLINE_ROWS
        ]
        sheet, widths = self._add_sheet(sections[0].title, short)
        row = 0
        if opening:
            _write_cell(sheet, 0, 0, opening.title, self._title)
            row = self._write_sentence(sheet, 1, opening.byline, widths) + 1
        for section in sections:
            row = self._write_section(sheet, row, section, widths) + 1

    def _write_section(
        self, sheet: Any, row: int, section: ReportSection, widths: list[int]
    ) -> int:
        """Write a section from this row down, and return the next free row.

        A long table goes on a sheet of its own, and a sentence that names that sheet takes its
        place. Each picture starts a new printed page.
        """
        _write_cell(sheet, row, 0, section.title, self._title)
        row += 1
        for sentence in section.sentences:
            row = self._write_sentence(sheet, row, sentence, widths)
        for table in section.tables:
            if len(table.rows) <= _MAX_INLINE_ROWS:
                row = self._write_table(sheet, row + 1, table, widths)
            else:
                name = self._write_on_own_sheet(table, table.title or section.title)
                where = tr("See the sheet “{name}”.", name=name)
                row = self._write_sentence(sheet, row + 1, where, widths)
        breaks = []
        for figure in section.figures:
            options = {"image_data": io.BytesIO(figure.png()), "description": figure.title}
            sheet.insert_image(row + 1, 0, "chart.png", options)
            breaks.append(row + 1)
            row += 1 + math.ceil(figure.size.height() / _ROW_PIXELS)
        sheet.set_h_pagebreaks(breaks)
        return row

    def _write_on_own_sheet(self, table: Table, title: str) -> str:
        """Write a long table on a new sheet with a filter, and return the sheet's name."""
        sheet, widths = self._add_sheet(title, [table])
        last_row = self._write_table(sheet, 0, table, widths) - 1
        # Row 0 is the title and row 1 the headings. Those and the first column stay in view.
        sheet.autofilter(1, 0, last_row, len(table.headings) - 1)
        sheet.freeze_panes(2, 1)
        sheet.repeat_rows(1)
        return str(sheet.name)

    def _add_sheet(self, title: str, tables: list[Table]) -> tuple[Any, list[int]]:
        """Add a sheet with a valid, unused name, and columns wide enough for these tables.

        Return it with the widths of its columns, which together are enough for sentences.
        """
        # Drop the characters that Excel may refuse in a sheet's name.
        stem = " ".join(re.sub(r"[][:*?/\\'\x00-\x1f]", " ", title).split())
        # Excel limits a sheet's name to 31 characters, and reserves the name “History”.
        taken = {"", "history", *(sheet.name.casefold() for sheet in self.file.worksheets())}
        names = (stem[:31] if n == 1 else f"{stem[:26]} {n}" for n in count(1))
        sheet = self.file.add_worksheet(next(n for n in names if n.casefold() not in taken))
        widths = [_NARROWEST] * max((len(table.headings) for table in tables), default=0)
        for table in tables:
            # A heading may wrap, so only its longest word counts. Only 500 rows are measured.
            words = [max(heading.split(), key=len, default="") + "  " for heading in table.headings]
            for row in (words, *cell_texts(Table("", table.headings, table.rows[:500]))):
                for column, cell in enumerate(row):
                    widths[column] = min(max(widths[column], len(cell) + 3), _WIDEST)
        if sum(widths) < _SENTENCE_WIDTH:
            widths.append(_SENTENCE_WIDTH - sum(widths))
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.set_paper(9)  # A4
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)  # One page wide, and as many long as it takes.
        sheet.set_footer("&L&A&R&P / &N")  # The sheet's name on the left, “page / pages” right.
        return sheet, widths

    def _write_sentence(self, sheet: Any, row: int, text: str, widths: list[int]) -> int:
        """Write a sentence across the first columns, and return the next free row.

        As many columns are merged as make up `_SENTENCE_WIDTH`, however short the sentence is.
        """
        span = next(n for n in range(1, len(widths) + 1) if sum(widths[:n]) >= _SENTENCE_WIDTH)
        _fit_height(sheet, row, [text], [sum(widths[:span])])
        if span > 1:
            sheet.merge_range(row, 0, row, span - 1, None, self._prose)
        _write_cell(sheet, row, 0, text, self._prose)
        return row + 1

    def _write_table(self, sheet: Any, top: int, table: Table, widths: list[int]) -> int:
        """Write a table with its title in the row `top`, and return the next free row."""
        numeric = numeric_columns(table)
        _write_cell(sheet, top, 0, table.title, self._caption)
        for row, cells in enumerate((table.headings, *table.rows), top + 1):
            # Progress is reported every 1000 rows, and all the rows count as 60% of the work.
            if not self._rows_written % 1000:
                self._progress(0.6 * self._rows_written / self._total_rows)
            self._rows_written += 1
            styles = self._head if row == top + 1 else self._cell
            _fit_height(sheet, row, cells, widths)
            for column, cell in enumerate(cells):
                _write_cell(sheet, row, column, cell, styles[numeric[column]])
        return top + 2 + len(table.rows)


def _fit_height(sheet: Any, row: int, cells: Sequence[object], widths: list[int]) -> None:
    """Set the row's height from an estimate of how many lines its cells wrap into.

    Spreadsheets do not always fit the height themselves. A row of one line is left alone.
    """
    line_counts = (
        sum(len(textwrap.wrap(line, width - 2)) or 1 for line in cell.split("\n"))
        for cell, width in zip(cells, widths, strict=False)
        if isinstance(cell, str) and (len(cell) > width - 2 or "\n" in cell)
    )
    if (lines := max(line_counts, default=1)) > 1:
        sheet.set_row(row, min(_LINE_HEIGHT * lines, _TALLEST))


def _write_cell(sheet: Any, row: int, column: int, cell: str | float | None, style: Any) -> None:
    """Write a finite number as a number and anything else as text. An empty cell is skipped."""
    if cell is None or cell == "":
        return
    if not isinstance(cell, str) and math.isfinite(cell):
        sheet.write_number(row, column, cell, style)
    else:
        write_xlsx_text(sheet, row, column, str(cell), style)
