"""Tables on pages: never clipped, with their headings repeated."""

from collections.abc import Sequence

from ismpn_desktop.exchange.report.cells import numeric_columns, texts
from ismpn_desktop.exchange.report.pages import HEIGHT, RULE, SHADE, WIDTH, Pages, Style
from ismpn_desktop.model.figures import Table
from ismpn_desktop.model.text import tr

_SIZES = (80, 74, 68)
_SIDE, _ABOVE, _AFTER = 36.0, 20.0, 170.0
_WIDEST_WORD = WIDTH / 4
_TEXT_ROOM, _TEXT_LINES = 9, 3
"""Text is not wrapped narrower than so many times its size, nor readily into more lines."""
_KEPT_WHOLE = HEIGHT / 4
"""A table or a row up to this height is not divided between pages."""

Lines = list[list[str]]
"""Of each cell of a row."""


class TableBlock:
    """Too wide a table gets smaller type, and then is cut into parts with the same first column."""

    def __init__(self, table: Table) -> None:
        self._table, self._rows, self._numeric = table, texts(table), numeric_columns(table)
        self._caption = Style(90, bold=True)
        # Smaller type is taken only where it makes fewer parts.
        if len(self._set_in(_SIZES[0])) > 1:
            self._set_in(min(_SIZES, key=lambda size: len(self._set_in(size))))
        self._parts = [self._laid_out(columns) for columns in self._divided()]

    @property
    def opening(self) -> float:
        """The height that must fit where it starts."""
        return self._opening(*self._parts[0][2:])

    def place(self, pages: Pages) -> None:
        caption = self._table.title
        continued = tr("{title} (continued)", title=caption) if caption else tr("Continued")
        for columns, widths, heading, rows in self._parts:
            pages.need(self._opening(heading, rows))
            self._begin(pages, caption, columns, widths, heading)
            for row in rows:
                while any(row):
                    if pages.room < min(self._height(row), _KEPT_WHOLE):
                        pages.need(HEIGHT)
                        self._begin(pages, continued, columns, widths, heading)
                    fit = max(int((pages.room - 2 * _ABOVE) / self._body.line + 1e-6), 1)
                    self._row(pages, columns, widths, [lines[:fit] for lines in row], self._body)
                    row = [lines[fit:] for lines in row]
            pages.y += _AFTER
            caption = continued

    def _set_in(self, size: int) -> list[list[int]]:
        self._body, self._head = Style(size), Style(size, bold=True)
        self._spans = [self._span(column) for column in range(len(self._table.headings))]
        return self._divided()

    def _span(self, column: int) -> tuple[float, float]:
        """The least width of a column, and the width at which nothing wraps."""
        cells = {line for row in self._rows for line in row[column].splitlines()}
        heading = self._table.headings[column]
        whole = max(map(self._body.width, cells), default=0)
        words: list[float] = [self._head.width(word) for word in heading.split()]
        if self._numeric[column]:
            words.append(whole)
        else:
            words += map(self._body.width, {word for cell in cells for word in cell.split(" ")})
            words.append(max(min(whole, _TEXT_ROOM * self._body.size), whole / _TEXT_LINES))
        least = min(max(words), _WIDEST_WORD)
        return least + 2 * _SIDE, min(max(least, whole), WIDTH) + 2 * _SIDE

    def _divided(self) -> list[list[int]]:
        """The columns of each part. Text that wraps goes last, which keeps the figures together."""
        columns = range(1, len(self._spans))
        if sum(least for least, _ in self._spans) <= WIDTH:
            return [[0, *columns]]
        parts = [[0]]
        for column in sorted(columns, key=lambda i: self._spans[i][1] > self._spans[i][0]):
            if sum(self._spans[i][0] for i in (*parts[-1], column)) > WIDTH:
                parts.append([0])
            parts[-1].append(column)
        return parts

    def _laid_out(self, columns: list[int]) -> tuple[list[int], list[float], Lines, list[Lines]]:
        # Cells get their room first, then headings, and what is left is shared.
        widths = [self._spans[i][0] for i in columns]
        headings = [self._table.headings[i] for i in columns]
        widths = _grown(widths, [self._spans[i][1] for i in columns])
        widths = _grown(widths, [self._head.width(text) + 2 * _SIDE + 1 for text in headings])
        spare = min((WIDTH - sum(widths)) / len(widths), WIDTH / 12)
        widths = [width + spare for width in widths]

        def wrapped(cells: Sequence[str], style: Style) -> Lines:
            rooms = (width - 2 * _SIDE + 0.01 for width in widths)
            return [style.wrap(cell, room) for cell, room in zip(cells, rooms, strict=True)]

        rows = [wrapped([row[i] for i in columns], self._body) for row in self._rows]
        return columns, widths, wrapped(headings, self._head), rows

    def _height(self, row: Lines) -> float:
        return max(map(len, row)) * self._body.line + 2 * _ABOVE

    def _opening(self, heading: Lines, rows: list[Lines]) -> float:
        body = sum(map(self._height, rows))
        if body > _KEPT_WHOLE:
            body = min(sum(map(self._height, rows[:3])), _KEPT_WHOLE)
        return 2 * self._caption.line + self._height(heading) + body

    def _begin(
        self, pages: Pages, caption: str, columns: list[int], widths: list[float], heading: Lines
    ) -> None:
        if caption:
            pages.paragraph(caption, self._caption, 30)
        pages.fill(0, pages.y, sum(widths), self._height(heading), SHADE)
        self._row(pages, columns, widths, heading, self._head)

    def _row(
        self, pages: Pages, columns: list[int], widths: list[float], row: Lines, style: Style
    ) -> None:
        left = 0.0
        for column, width, lines in zip(columns, widths, row, strict=True):
            for number, line in enumerate(lines):
                indent = width - _SIDE - style.width(line) if self._numeric[column] else _SIDE
                pages.text(line, style, left + indent, pages.y + _ABOVE + number * style.line)
            left += width
        pages.y += self._height(row)
        pages.fill(0, pages.y - 2, left, 4, RULE)


def _grown(widths: list[float], wanted: list[float]) -> list[float]:
    """Towards the wanted widths, within the page. Those that lack least are satisfied first."""
    lacks = [max(goal - width, 0) for width, goal in zip(widths, wanted, strict=True)]
    spare, grown = WIDTH - sum(widths), list(widths)
    for served, i in enumerate(sorted(range(len(lacks)), key=lacks.__getitem__)):
        given = min(lacks[i], spare / (len(lacks) - served))
        grown[i] += given
        spare -= given
    return grown
