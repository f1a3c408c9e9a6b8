"""The layout of tables in the PDF report: never clipped, and with headings repeated on each page.

Lengths and type sizes are in tenths of a point.
"""

from collections.abc import Sequence

from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.report.pdf_layout import HEIGHT, RULE, SHADE, WIDTH, PageFlow, TextStyle
from ismpn_desktop.exchange.report.table_cells import cell_texts, numeric_columns
from ismpn_desktop.formatting.charts_and_tables import Table

_TYPE_SIZES = (80, 74, 68)
"""The type sizes that a table may have, the largest first."""
_SIDE_PADDING, _ROW_PADDING, _SPACE_AFTER = 36.0, 20.0, 170.0
"""The padding beside a cell's text, that above and below it, and the space after a table."""
_WIDEST_WORD = WIDTH / 4
"""A word or a number wider than this may be broken."""
_NARROWEST_TEXT = 9
"""Text is not wrapped narrower than this many times its type size."""
_TEXT_LINES = 3
"""Where possible, a column is made wide enough for its text to take about this many lines."""
_KEPT_WHOLE = HEIGHT / 4
"""A table or a row up to this height is not divided between pages."""

WrappedRow = list[list[str]]
"""The lines of text in each cell of one row."""


class TableBlock:
    """A table laid out for the page's width.

    One that is too wide gets smaller type, and is then cut into parts that repeat its first column.
    """

    def __init__(self, table: Table) -> None:
        """Choose the type size, and lay out the parts.

        `_rows` holds the cells as text, and `_numeric` says which columns hold figures. Each of
        `_parts` is a tuple from `_lay_out_part`.
        """
        self._table, self._rows, self._numeric = table, cell_texts(table), numeric_columns(table)
        self._caption = TextStyle(90, bold=True)
        # Smaller type is taken only where it makes fewer parts. `min` tries every size and returns
        # the largest of the best, which the outer call then puts back in force.
        if len(self._use_type_size(_TYPE_SIZES[0])) > 1:
            self._use_type_size(min(_TYPE_SIZES, key=lambda size: len(self._use_type_size(size))))
        self._parts = [self._lay_out_part(columns) for columns in self._split_columns()]

    @property
    def opening_height(self) -> float:
        """The height that must be free on the page where the table starts."""
        _columns, _widths, heading, rows = self._parts[0]
        return self._opening_height(heading, rows)

    def place(self, pages: PageFlow) -> None:
        """Add the table to the pages, repeating its headings after each page break.

        A row that is taller than `_KEPT_WHOLE` may be divided between pages.
        """
        caption = self._table.title
        continued = tr("{title} (continued)", title=caption) if caption else tr("Continued")
        for columns, widths, heading, rows in self._parts:
            pages.make_room(self._opening_height(heading, rows))
            self._place_headings(pages, caption, columns, widths, heading)
            for row in rows:
                # Each pass places the lines that fit, and leaves the rest of them in `row`.
                while any(row):
                    if pages.room < min(self._height(row), _KEPT_WHOLE):
                        pages.make_room(HEIGHT)
                        self._place_headings(pages, continued, columns, widths, heading)
                    # The 1e-6 keeps rounding error from losing a line that just fits.
                    lines_that_fit = max(
                        int((pages.room - 2 * _ROW_PADDING) / self._body.line + 1e-6), 1
                    )
                    self._place_row(
                        pages,
                        columns,
                        widths,
                        [lines[:lines_that_fit] for lines in row],
                        self._body,
                    )
                    row = [lines[lines_that_fit:] for lines in row]
            pages.y += _SPACE_AFTER
            caption = continued

    def _use_type_size(self, size: int) -> list[list[int]]:
        """Switch to this type size, and return the columns of each part that the table then needs.

        This sets the styles of the cells (`_body`) and of the headings (`_head`), and each column's
        least and unwrapped widths (`_spans`).
        """
        self._body, self._head = TextStyle(size), TextStyle(size, bold=True)
        self._spans = [self._width_limits(column) for column in range(len(self._table.headings))]
        return self._split_columns()

    def _width_limits(self, column: int) -> tuple[float, float]:
        """Return a column's least width, and the width at which none of its cells wraps.

        The least width holds any word of the heading, and any whole figure or any word of the text.
        For text it also allows for `_NARROWEST_TEXT` and `_TEXT_LINES`. It is at most
        `_WIDEST_WORD`, and the unwrapped width is limited to the page's. Both have the padding
        added.
        """
        cells = {line for row in self._rows for line in row[column].splitlines()}
        heading = self._table.headings[column]
        unwrapped = max(map(self._body.width, cells), default=0)
        minimum_widths: list[float] = [self._head.width(word) for word in heading.split()]
        if self._numeric[column]:
            minimum_widths.append(unwrapped)
        else:
            minimum_widths += map(
                self._body.width, {word for cell in cells for word in cell.split(" ")}
            )
            minimum_widths.append(
                max(min(unwrapped, _NARROWEST_TEXT * self._body.size), unwrapped / _TEXT_LINES)
            )
        least = min(max(minimum_widths), _WIDEST_WORD)
        return least + 2 * _SIDE_PADDING, min(max(least, unwrapped), WIDTH) + 2 * _SIDE_PADDING

    def _split_columns(self) -> list[list[int]]:
        """Return the indices of the columns in each part that fits the page's width.

        If there are several parts, text that wraps goes last, which keeps the figures together.
        """
        columns = range(1, len(self._spans))
        if sum(least for least, _ in self._spans) <= WIDTH:
            return [[0, *columns]]
        parts = [[0]]
        # A column may wrap if its unwrapped width is more than its least, and `True` sorts last.
        for column in sorted(columns, key=lambda i: self._spans[i][1] > self._spans[i][0]):
            if sum(self._spans[i][0] for i in (*parts[-1], column)) > WIDTH:
                parts.append([0])
            parts[-1].append(column)
        return parts

    def _lay_out_part(
        self, columns: list[int]
    ) -> tuple[list[int], list[float], WrappedRow, list[WrappedRow]]:
        """Return one part's columns, their widths, its wrapped headings and its wrapped rows."""
        # Each column starts at its least width. Cells get the width that they want first, then
        # headings, and what is left is shared equally, up to a twelfth of the page for each.
        widths = [self._spans[i][0] for i in columns]
        headings = [self._table.headings[i] for i in columns]
        widths = _widen(widths, [self._spans[i][1] for i in columns])
        widths = _widen(
            widths, [self._head.width(text) + 2 * _SIDE_PADDING + 1 for text in headings]
        )
        spare = min((WIDTH - sum(widths)) / len(widths), WIDTH / 12)
        widths = [width + spare for width in widths]

        def wrapped(cells: Sequence[str], style: TextStyle) -> WrappedRow:
            # The 0.01 keeps rounding error from wrapping text that just fits.
            rooms = (width - 2 * _SIDE_PADDING + 0.01 for width in widths)
            return [style.wrap(cell, room) for cell, room in zip(cells, rooms, strict=True)]

        rows = [wrapped([row[i] for i in columns], self._body) for row in self._rows]
        return columns, widths, wrapped(headings, self._head), rows

    def _height(self, row: WrappedRow) -> float:
        return max(map(len, row)) * self._body.line + 2 * _ROW_PADDING

    def _opening_height(self, heading: WrappedRow, rows: list[WrappedRow]) -> float:
        """Return the height of the caption, the headings, and the rows that must stay with them.

        Those are all the rows of a short table, and otherwise the first three, up to `_KEPT_WHOLE`.
        """
        body = sum(map(self._height, rows))
        if body > _KEPT_WHOLE:
            body = min(sum(map(self._height, rows[:3])), _KEPT_WHOLE)
        return 2 * self._caption.line + self._height(heading) + body

    def _place_headings(
        self,
        pages: PageFlow,
        caption: str,
        columns: list[int],
        widths: list[float],
        heading: WrappedRow,
    ) -> None:
        """Add the caption and the shaded row of headings."""
        if caption:
            pages.paragraph(caption, self._caption, 30)
        pages.fill(0, pages.y, sum(widths), self._height(heading), SHADE)
        self._place_row(pages, columns, widths, heading, self._head)

    def _place_row(
        self,
        pages: PageFlow,
        columns: list[int],
        widths: list[float],
        row: WrappedRow,
        style: TextStyle,
    ) -> None:
        """Add one row with a rule under it, aligning columns of figures to the right."""
        left = 0.0
        for column, width, lines in zip(columns, widths, row, strict=True):
            for number, line in enumerate(lines):
                indent = (
                    width - _SIDE_PADDING - style.width(line)
                    if self._numeric[column]
                    else _SIDE_PADDING
                )
                pages.text(line, style, left + indent, pages.y + _ROW_PADDING + number * style.line)
            left += width
        pages.y += self._height(row)
        pages.fill(0, pages.y - 2, left, 4, RULE)


def _widen(widths: list[float], wanted: list[float]) -> list[float]:
    """Return the widths moved towards those wanted, as far as the page allows.

    The columns that lack least are satisfied first, and the others share the rest equally.
    """
    shortfalls = [max(goal - width, 0) for width, goal in zip(widths, wanted, strict=True)]
    spare, grown = WIDTH - sum(widths), list(widths)
    for served, i in enumerate(sorted(range(len(shortfalls)), key=shortfalls.__getitem__)):
        extra = min(shortfalls[i], spare / (len(shortfalls) - served))
        grown[i] += extra
        spare -= extra
    return grown
