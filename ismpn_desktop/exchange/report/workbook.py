"""The report as a workbook: a sheet for each section, and one for each long table."""

import io
import math
import re
from itertools import count
from typing import Any

import xlsxwriter

from ismpn_desktop.exchange.report.cells import numeric_columns, texts
from ismpn_desktop.exchange.report.parts import Pace, Report, Section
from ismpn_desktop.model.figures import Table
from ismpn_desktop.model.text import tr

_LONG = 40
"""Rows beyond which a table has a sheet of its own, with its headings frozen."""
_NARROWEST, _WIDEST, _PROSE = 9, 50, 110
"""In characters."""
_LINE, _TALLEST, _ROW_PIXELS = 15, 409, 20


def as_xlsx(report: Report, pace: Pace) -> bytes:
    content = io.BytesIO()
    book = _Book(content, report, pace)
    for number, section in enumerate(report.sections):
        book.add(section, (report.title, report.byline) if number == 0 else ())
    book.file.close()
    return content.getvalue()


class _Book:
    def __init__(self, content: io.BytesIO, report: Report, pace: Pace) -> None:
        self.file = xlsxwriter.Workbook(content, {"in_memory": True})
        self.file.set_properties({"title": report.title, "comments": report.byline})
        self._pace, self._written = pace, 0
        self._rows = sum(len(t.rows) for section in report.sections for t in section.tables)
        style = self.file.add_format
        text = {"text_wrap": True, "valign": "top"}
        head = text | {"bold": True, "bg_color": "#e8f0f6", "bottom": 1}
        self._title = style({"bold": True, "font_size": 14, "font_color": "#005a8f"})
        self._caption = style({"bold": True})
        self._cell = {False: style(text), True: style({"valign": "top", "align": "right"})}
        self._head = {False: style(head), True: style(head | {"align": "right"})}

    def add(self, section: Section, opening: tuple[str, ...]) -> None:
        short = [table for table in section.tables if len(table.rows) <= _LONG]
        sheet, widths = self._sheet(section.title, short)
        row = 0
        for text, style in zip(opening, (self._title, self._cell[False]), strict=False):
            row = self._prose(sheet, row, text, widths, style)
        row = self._prose(sheet, row + bool(opening), section.title, widths, self._title)
        for sentence in section.sentences:
            row = self._prose(sheet, row, sentence, widths, self._cell[False])
        for table in section.tables:
            if len(table.rows) <= _LONG:
                row = self._table(sheet, row + 1, table)
            else:
                where = tr(
                    "{title}: see the sheet “{sheet}”.", title=table.title, sheet=self._apart(table)
                )
                row = self._prose(sheet, row + 1, where, widths, self._cell[False])
        for figure in section.figures:
            options = {"image_data": io.BytesIO(figure.png()), "description": figure.title}
            sheet.insert_image(row + 1, 0, "chart.png", options)
            row += 1 + math.ceil(figure.size.height() / _ROW_PIXELS)

    def _apart(self, table: Table) -> str:
        sheet, _ = self._sheet(table.title, [table])
        sheet.autofilter(1, 0, self._table(sheet, 0, table) - 1, len(table.headings) - 1)
        sheet.freeze_panes(2, 1)
        sheet.repeat_rows(1)
        return str(sheet.name)

    def _sheet(self, title: str, tables: list[Table]) -> tuple[Any, list[int]]:
        """With the widths of its columns, which together are enough for sentences."""
        stem = " ".join(re.sub(r"[][:*?/\\'\x00-\x1f]", " ", title).split())
        taken = {"", "history", *(sheet.name.casefold() for sheet in self.file.worksheets())}
        names = (stem[:31] if n == 1 else f"{stem[:26]} {n}" for n in count(1))
        sheet = self.file.add_worksheet(next(n for n in names if n.casefold() not in taken))
        widths = [_NARROWEST] * max((len(table.headings) for table in tables), default=0)
        for table in tables:
            words = [max(heading.split(), key=len, default="") + "  " for heading in table.headings]
            for row in (words, *texts(Table("", table.headings, table.rows[:500]))):
                for column, cell in enumerate(row):
                    widths[column] = min(max(widths[column], len(cell) + 2), _WIDEST)
        if sum(widths) < _PROSE:
            widths.append(_PROSE - sum(widths))
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.set_paper(9)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&A&R&P / &N")
        return sheet, widths

    def _prose(self, sheet: Any, row: int, text: str, widths: list[int], style: Any) -> int:
        """A spreadsheet does not fit a row's height to merged cells, so that is estimated."""
        span = next(n for n in range(1, len(widths) + 1) if sum(widths[:n]) >= _PROSE)
        if style is not self._title:
            lines = sum(len(line) // sum(widths[:span]) + 1 for line in text.split("\n"))
            sheet.set_row(row, min(_LINE * lines + 2, _TALLEST))
            if span > 1:
                sheet.merge_range(row, 0, row, span - 1, None, style)
        _write(sheet, row, 0, text, style)
        return row + 1

    def _table(self, sheet: Any, top: int, table: Table) -> int:
        numeric = numeric_columns(table)
        _write(sheet, top, 0, table.title, self._caption)
        for column, heading in enumerate(table.headings):
            _write(sheet, top + 1, column, heading, self._head[numeric[column]])
        for row, cells in enumerate(table.rows, top + 2):
            if not self._written % 1000:
                self._pace(0.6 * self._written / self._rows)
            self._written += 1
            for column, cell in enumerate(cells):
                _write(sheet, row, column, cell, self._cell[numeric[column]])
        return top + 2 + len(table.rows)


def _write(sheet: Any, row: int, column: int, cell: str | float | None, style: Any) -> None:
    """Text is never taken for a formula, a number or a link."""
    if cell is None or cell == "":
        return
    if not isinstance(cell, str) and math.isfinite(cell):
        sheet.write_number(row, column, cell, style)
    elif (text := str(cell)).startswith("<r>"):
        # XlsxWriter would copy this into the file as markup.
        sheet.write_rich_string(row, column, "<", "r", text[2:], style)
    else:
        sheet.write_string(row, column, text, style)
