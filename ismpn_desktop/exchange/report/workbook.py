"""The report as a workbook: a sheet for the answer, for each section and for each long table."""

import io
import math
import re
import textwrap
from collections.abc import Sequence
from itertools import count
from typing import Any

import xlsxwriter

from ismpn_desktop.exchange.report.cells import numeric_columns, texts
from ismpn_desktop.exchange.report.parts import Pace, Report, Section
from ismpn_desktop.exchange.xlsx_text import write_text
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
    sheets = [report.answer, *([each] for each in (*report.sections, *report.appendices))]
    for number, sections in enumerate(filter(None, sheets)):
        book.add(sections, report if number == 0 else None)
    book.file.close()
    return content.getvalue()


class _Book:
    def __init__(self, content: io.BytesIO, report: Report, pace: Pace) -> None:
        self.file = xlsxwriter.Workbook(content, {"in_memory": True})
        self.file.set_properties({"title": report.title, "comments": report.byline})
        self._pace, self._written = pace, 0
        sections = (*report.answer, *report.sections, *report.appendices)
        self._rows = sum(len(t.rows) + 1 for section in sections for t in section.tables)
        style = self.file.add_format
        text = {"text_wrap": True, "valign": "top"}
        head = {"bold": True, "bg_color": "#e8f0f6", "bottom": 1}
        # Both are by whether the column holds figures.
        sides = [text | {"align": side, "indent": 1} for side in ("left", "right")]
        self._cell = [style(side) for side in sides]
        self._head = [style(side | head) for side in sides]
        self._title = style({"bold": True, "font_size": 14, "font_color": "#005a8f"})
        self._caption, self._prose = style({"bold": True}), style(text)

    def add(self, sections: Sequence[Section], opening: Report | None) -> None:
        """On one sheet, named after the first."""
        short = [table for each in sections for table in each.tables if len(table.rows) <= _LONG]
        sheet, widths = self._sheet(sections[0].title, short)
        row = 0
        if opening:
            _write(sheet, 0, 0, opening.title, self._title)
            row = self._sentence(sheet, 1, opening.byline, widths) + 1
        for section in sections:
            row = self._section(sheet, row, section, widths) + 1

    def _section(self, sheet: Any, row: int, section: Section, widths: list[int]) -> int:
        _write(sheet, row, 0, section.title, self._title)
        row += 1
        for sentence in section.sentences:
            row = self._sentence(sheet, row, sentence, widths)
        for table in section.tables:
            if len(table.rows) <= _LONG:
                row = self._table(sheet, row + 1, table, widths)
            else:
                name = self._apart(table, table.title or section.title)
                where = tr("See the sheet “{name}”.", name=name)
                row = self._sentence(sheet, row + 1, where, widths)
        breaks = []
        for figure in section.figures:
            options = {"image_data": io.BytesIO(figure.png()), "description": figure.title}
            sheet.insert_image(row + 1, 0, "chart.png", options)
            breaks.append(row + 1)
            row += 1 + math.ceil(figure.size.height() / _ROW_PIXELS)
        sheet.set_h_pagebreaks(breaks)
        return row

    def _apart(self, table: Table, title: str) -> str:
        sheet, widths = self._sheet(title, [table])
        sheet.autofilter(1, 0, self._table(sheet, 0, table, widths) - 1, len(table.headings) - 1)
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
                    widths[column] = min(max(widths[column], len(cell) + 3), _WIDEST)
        if sum(widths) < _PROSE:
            widths.append(_PROSE - sum(widths))
        for column, width in enumerate(widths):
            sheet.set_column(column, column, width)
        sheet.set_paper(9)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_footer("&L&A&R&P / &N")
        return sheet, widths

    def _sentence(self, sheet: Any, row: int, text: str, widths: list[int]) -> int:
        span = next(n for n in range(1, len(widths) + 1) if sum(widths[:n]) >= _PROSE)
        _fit_height(sheet, row, [text], [sum(widths[:span])])
        if span > 1:
            sheet.merge_range(row, 0, row, span - 1, None, self._prose)
        _write(sheet, row, 0, text, self._prose)
        return row + 1

    def _table(self, sheet: Any, top: int, table: Table, widths: list[int]) -> int:
        numeric = numeric_columns(table)
        _write(sheet, top, 0, table.title, self._caption)
        for row, cells in enumerate((table.headings, *table.rows), top + 1):
            if not self._written % 1000:
                self._pace(0.6 * self._written / self._rows)
            self._written += 1
            styles = self._head if row == top + 1 else self._cell
            _fit_height(sheet, row, cells, widths)
            for column, cell in enumerate(cells):
                _write(sheet, row, column, cell, styles[numeric[column]])
        return top + 2 + len(table.rows)


def _fit_height(sheet: Any, row: int, cells: Sequence[object], widths: list[int]) -> None:
    """An estimate: spreadsheets do not always fit a row to its wrapped text."""
    for_each = (
        sum(len(textwrap.wrap(line, width - 2)) or 1 for line in cell.split("\n"))
        for cell, width in zip(cells, widths, strict=False)
        if isinstance(cell, str) and (len(cell) > width - 2 or "\n" in cell)
    )
    if (lines := max(for_each, default=1)) > 1:
        sheet.set_row(row, min(_LINE * lines, _TALLEST))


def _write(sheet: Any, row: int, column: int, cell: str | float | None, style: Any) -> None:
    if cell is None or cell == "":
        return
    if not isinstance(cell, str) and math.isfinite(cell):
        sheet.write_number(row, column, cell, style)
    else:
        write_text(sheet, row, column, str(cell), style)
