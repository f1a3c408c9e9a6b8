"""A read-only view of a `Table`, which fits its columns to its width and can be copied."""

import re
from dataclasses import replace
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelection,
    QItemSelectionModel,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QAction, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Table
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.ui.widgets.indexes import NO_INDEX, Index, Role
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.table_clipboard import copy_table

_ROWS_MEASURED, _PREFERRED_ROWS = 60, 12
"""How many rows are sampled to size and align a column, and how many the view asks room for."""
PADDING = 18
"""The pixels that a column needs besides its widest text."""
_NUMERIC_TEXT = re.compile(r"[-+−–—±<>≈∞%()e0-9.,\s]+")
"""Matches text that reads as a number, perhaps with an interval, such as "7.0 ± 0.5"."""
_MAX_NUMERIC_LENGTH = 48


class TableModel(QAbstractTableModel):
    """A Qt item model of a `Table`, in which columns of numbers are aligned to the right."""

    def __init__(self) -> None:
        super().__init__()
        self.table = Table("", (), ())
        self.numeric: list[bool] = []
        """Whether each column holds numbers."""
        self.wrapped = False
        """Whether the headings take two lines."""

    def set_table(self, table: Table) -> None:
        """Replace the table, keeping the selection if the headings and row count are the same."""
        reshaped = (len(table.rows), table.headings) != (self.rowCount(), self.table.headings)
        if reshaped:
            self.beginResetModel()
        self.table = table
        self.numeric = [self.holds_numbers(i) for i in range(len(table.headings))]
        if reshaped:
            self.endResetModel()
        elif table.rows:
            last = self.index(self.rowCount() - 1, self.columnCount() - 1)
            self.dataChanged.emit(self.index(0, 0), last)

    def holds_numbers(self, column: int) -> bool:
        """Return whether a column holds numbers, judging by its first rows.

        One true number is enough. Text counts too if all of it is short and at least half of the
        non-empty cells read as numbers, except in the first column, which names the rows.
        """
        cells = [row[column] for row in self.table.rows[:_ROWS_MEASURED]]
        if any(isinstance(cell, int | float) for cell in cells):
            return True
        looks_numeric = [bool(_NUMERIC_TEXT.fullmatch(str(cell))) for cell in cells if cell]
        all_short = all(len(str(cell)) <= _MAX_NUMERIC_LENGTH for cell in cells)
        return bool(column and all_short) and 2 * sum(looks_numeric) >= len(looks_numeric) > 0

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(self.table.rows)

    def columnCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(self.table.headings)

    def text(self, row: int, column: int) -> str:
        """Return a cell as it is displayed."""
        cell = self.table.rows[row][column]
        return format_number(cell) if isinstance(cell, int | float) else cell or ""

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        """Return a cell's text, tooltip or alignment."""
        if role == Role.DisplayRole:
            return self.text(index.row(), index.column())
        if role == Role.ToolTipRole:
            return plain_tooltip(self.text(index.row(), index.column()))
        return self._alignment(index.column()) if role == Role.TextAlignmentRole else None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Vertical or section >= self.columnCount():
            return None
        if role == Role.DisplayRole:
            heading = self.table.headings[section]
            return in_two_lines(heading) if self.wrapped else heading
        if role == Role.ToolTipRole:
            return plain_tooltip(self.table.headings[section])
        return self._alignment(section) if role == Role.TextAlignmentRole else None

    def _alignment(self, column: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignRight if self.numeric[column] else Qt.AlignmentFlag.AlignLeft
        return side | Qt.AlignmentFlag.AlignVCenter


class TableView(QTableView):
    """A view of a table whose columns share its width.

    When there is too little room, the headings wrap and then the widest text is cut short. A column
    of numbers keeps the width that its first rows need.
    """

    rows_chosen = Signal(list)
    """Emitted with the selected rows when the user selects some, but not for `select_rows`."""

    def __init__(self, parent: QWidget | None = None, cells: TableModel | None = None) -> None:
        super().__init__(parent)
        self.cells = cells or TableModel()
        self._cell_widths: list[int] = []
        """The width in pixels that each column needs for its sampled cells alone."""
        self._full_widths: list[int] = []
        """The width in pixels that each column needs for its heading and sampled cells."""
        # These are the table's width with one-line headings, and whether `select_rows` is running.
        self._unwrapped_width, self._selecting = 0, False
        self.setModel(self.cells)
        self.selectionModel().selectionChanged.connect(self._emit_rows_chosen)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setHighlightSections(False)
        # Without padding, a right-aligned number runs into the text of the next column.
        self.setStyleSheet("QTableView::item, QHeaderView::section { padding: 1px 4px }")
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.copy_action = QAction(tr("Copy the table"), self)
        self.copy_action.triggered.connect(lambda: copy_table(self.for_spreadsheet()))
        self.addAction(self.copy_action)

    @property
    def table(self) -> Table:
        """The table on show."""
        return self.cells.table

    def set_table(self, table: Table) -> None:
        """Show a table, and fit the columns to its contents."""
        # Resetting the model resizes the view, which must not use the last table's widths.
        self._cell_widths = []
        self.cells.set_table(table)
        self.setAccessibleName(table.title)
        self._cell_widths = [self._measure_column(column) for column in range(len(table.headings))]
        self._fit_columns()

    def selected_rows(self) -> list[int]:
        """Return the numbers of the selected rows, in ascending order."""
        ranges = self.selectionModel().selection().toList()
        return sorted({row for part in ranges for row in range(part.top(), part.bottom() + 1)})

    def select_rows(self, rows: list[int]) -> None:
        """Select rows, given in ascending order, and scroll to the first of them."""
        if rows == self.selected_rows():
            return
        cells, selection = self.cells, QItemSelection()
        for row in rows:
            selection.select(cells.index(row, 0), cells.index(row, cells.columnCount() - 1))
        self._selecting = True
        model, flags = self.selectionModel(), QItemSelectionModel.SelectionFlag
        model.select(selection, flags.ClearAndSelect)
        if rows:
            model.setCurrentIndex(cells.index(rows[0], 0), flags.NoUpdate)
            self.scrollTo(cells.index(rows[0], 0))
        self._selecting = False

    def for_spreadsheet(self) -> Table:
        """Return the table to copy. A subclass may return one that suits a spreadsheet better."""
        return self.table

    def copy(self) -> None:
        """Copy the selected rows if there are several, and otherwise the whole table."""
        table, rows = self.for_spreadsheet(), self.selected_rows()
        copy_table(replace(table, rows=[table.rows[i] for i in rows]) if len(rows) > 1 else table)

    def sizeHint(self) -> QSize:
        return QSize(self._unwrapped_width + 4, self.whole_height(_PREFERRED_ROWS))

    def whole_height(self, max_rows: int = 1000) -> int:
        """Return the height in pixels that shows the headings and up to `max_rows` rows."""
        rows = min(len(self.table.rows), max_rows)
        height = rows * self.verticalHeader().defaultSectionSize() + 2 * self.frameWidth()
        if self.horizontalHeader().length() > self.viewport().width():
            height += self.horizontalScrollBar().sizeHint().height()
        return height + self.horizontalHeader().sizeHint().height()

    def minimumSizeHint(self) -> QSize:
        return super().minimumSizeHint().boundedTo(self.sizeHint())

    def event(self, event: Any) -> bool:
        """Copy the table on the Copy key, which would otherwise go to the command for elements."""
        if event.type() in (event.Type.ShortcutOverride, event.Type.KeyPress) and event.matches(
            QKeySequence.StandardKey.Copy
        ):
            if event.type() == event.Type.KeyPress:
                self.copy()
            event.accept()
            return True
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_columns()

    def _emit_rows_chosen(self) -> None:
        if not self._selecting and (rows := self.selected_rows()):
            self.rows_chosen.emit(rows)

    def _measure_column(self, column: int) -> int:
        """Return the width in pixels that a column's first rows need."""
        rows = range(min(len(self.table.rows), _ROWS_MEASURED))
        lines = (line for row in rows for line in self.cells.text(row, column)[:400].split("\n"))
        widest = max(map(self.fontMetrics().horizontalAdvance, lines), default=0)
        return widest + PADDING

    def _fit_headings(self) -> None:
        """Wrap the headings if the table is too wide, and work out each column's full width."""
        header, was_wrapped = self.horizontalHeader(), self.cells.wrapped
        for wrapped in (False, True):
            self.cells.wrapped = wrapped
            self._full_widths = [
                max(width, header.sectionSizeFromContents(column).width())
                for column, width in enumerate(self._cell_widths)
            ]
            if not wrapped:
                self._unwrapped_width = sum(self._full_widths)
            # The viewport's width is no guide: its scroll bar depends on the headings' height.
            if self._unwrapped_width <= self.width() - 2 * self.frameWidth():
                break
        if self._full_widths and self.cells.wrapped != was_wrapped:
            self.cells.headerDataChanged.emit(
                Qt.Orientation.Horizontal, 0, len(self._full_widths) - 1
            )
            self.updateGeometries()

    def _min_column_width(self, column: int) -> int:
        """Return the width in pixels below which a column is not narrowed.

        Numbers keep their full width. Text may shrink to about 16 characters, or 24 in the first
        column.
        """
        full_width = self._full_widths[column]
        if self.cells.numeric[column]:
            return full_width
        return min(full_width, (16 if column else 24) * self.fontMetrics().averageCharWidth())

    def _columns_to_hide(self, min_widths: list[int], room: int) -> set[int]:
        """Return the columns to hide, given every column's minimum width and the room in pixels.

        None are hidden unless a subclass overrides this.
        """
        return set()

    def _fit_columns(self) -> None:
        """Narrow the widest columns until all fit, and share out any spare room equally.

        No column goes below its minimum width, so the table may still have to scroll.
        """
        room = self.viewport().width()
        self._fit_headings()
        min_widths = list(map(self._min_column_width, range(len(self._full_widths))))
        hidden = self._columns_to_hide(min_widths, room) if min_widths else set()
        widths = {i: width for i, width in enumerate(self._full_widths) if i not in hidden}
        max_width = max(widths.values(), default=0)
        while sum(widths.values()) > room and max_width > 0:
            # Lower the limit on every column's width by 2%, and by at least 2 pixels.
            max_width -= max(max_width // 50, 2)
            widths = {i: max(min(width, max_width), min_widths[i]) for i, width in widths.items()}
        spare = max(room - sum(widths.values()), 0) // max(len(widths), 1)
        for column in range(len(min_widths)):
            self.setColumnHidden(column, column in hidden)
            if column in widths:
                self.setColumnWidth(column, widths[column] + spare)
        self.updateGeometry()


def in_two_lines(heading: str) -> str:
    """Break a heading at the space nearest its middle, unless it is broken already.

    A space among the first three characters is passed over.
    """
    spaces = [at for at, letter in enumerate(heading) if letter == " " and at > 2]
    if "\n" in heading or not spaces:
        return heading
    at = min(spaces, key=lambda at: abs(2 * at - len(heading)))
    return f"{heading[:at]}\n{heading[at + 1 :]}"
