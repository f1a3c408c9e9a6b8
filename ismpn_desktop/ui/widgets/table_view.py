"""Shows a `Table`, and copies it into a spreadsheet."""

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

from ismpn_desktop.model.figures import Table
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets.indexes import NO_INDEX, Index, Role
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.table_clipboard import copy_table

_ROWS_MEASURED, _ROWS_WANTED = 60, 12
PADDING = 18
_FIGURE = re.compile(r"[-+−–—±<>≈∞%()e0-9.,\s]+")
_LONGEST_FIGURE = 48


class TableModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.table = Table("", (), ())
        self.numeric: list[bool] = []
        """Which columns hold numbers."""
        self.wrapped = False
        """Whether the headings take two lines."""

    def set_table(self, table: Table) -> None:
        """A table of the same shape keeps the selection and the scroll position."""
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
        """Also those in words, with an interval. The first column names the rows."""
        cells = [row[column] for row in self.table.rows[:_ROWS_MEASURED]]
        if any(isinstance(cell, int | float) for cell in cells):
            return True
        figures = [bool(_FIGURE.fullmatch(str(cell))) for cell in cells if cell]
        short = all(len(str(cell)) <= _LONGEST_FIGURE for cell in cells)
        return bool(column and short) and 2 * sum(figures) >= len(figures) > 0

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(self.table.rows)

    def columnCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(self.table.headings)

    def text(self, row: int, column: int) -> str:
        cell = self.table.rows[row][column]
        return format_number(cell) if isinstance(cell, int | float) else cell or ""

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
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
    """Its columns share the width; where that is short, the widest text gives way first."""

    rows_chosen = Signal(list)
    """By the user, never by `mark_rows`."""

    def __init__(self, parent: QWidget | None = None, cells: TableModel | None = None) -> None:
        super().__init__(parent)
        self.cells = cells or TableModel()
        self._cell_widths: list[int] = []
        self._wanted: list[int] = []
        self._unwrapped, self._marking = 0, False
        self.setModel(self.cells)
        self.selectionModel().selectionChanged.connect(self._tell_rows)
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
        # Or a number runs into the text of the next column.
        self.setStyleSheet("QTableView::item, QHeaderView::section { padding: 1px 4px }")
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.copy_action = QAction(tr("Copy the table"), self)
        self.copy_action.triggered.connect(lambda: copy_table(self.for_spreadsheet()))
        self.addAction(self.copy_action)

    @property
    def table(self) -> Table:
        return self.cells.table

    def set_table(self, table: Table) -> None:
        self._cell_widths = []  # Resetting the model resizes the view, before they are measured.
        self.cells.set_table(table)
        self.setAccessibleName(table.title)
        self._cell_widths = [self._measure(column) for column in range(len(table.headings))]
        self._share_width()

    def selected_rows(self) -> list[int]:
        ranges = self.selectionModel().selection().toList()
        return sorted({row for part in ranges for row in range(part.top(), part.bottom() + 1)})

    def mark_rows(self, rows: list[int]) -> None:
        """Select these rows, given in order."""
        if rows == self.selected_rows():
            return
        cells, selection = self.cells, QItemSelection()
        for row in rows:
            selection.select(cells.index(row, 0), cells.index(row, cells.columnCount() - 1))
        self._marking = True
        model, flags = self.selectionModel(), QItemSelectionModel.SelectionFlag
        model.select(selection, flags.ClearAndSelect)
        if rows:
            model.setCurrentIndex(cells.index(rows[0], 0), flags.NoUpdate)
            self.scrollTo(cells.index(rows[0], 0))
        self._marking = False

    def for_spreadsheet(self) -> Table:
        return self.table

    def copy(self) -> None:
        """The selected rows if there are several, otherwise all."""
        table, rows = self.for_spreadsheet(), self.selected_rows()
        copy_table(replace(table, rows=[table.rows[i] for i in rows]) if len(rows) > 1 else table)

    def sizeHint(self) -> QSize:
        return QSize(self._unwrapped + 4, self.whole_height(_ROWS_WANTED))

    def whole_height(self, most_rows: int = 1000) -> int:
        rows = min(len(self.table.rows), most_rows)
        height = rows * self.verticalHeader().defaultSectionSize() + 2 * self.frameWidth()
        if self.horizontalHeader().length() > self.viewport().width():
            height += self.horizontalScrollBar().sizeHint().height()
        return height + self.horizontalHeader().sizeHint().height()

    def minimumSizeHint(self) -> QSize:
        return super().minimumSizeHint().boundedTo(self.sizeHint())

    def event(self, event: Any) -> bool:
        # The window's own Copy is for elements.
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
        self._share_width()

    def _tell_rows(self) -> None:
        if not self._marking and (rows := self.selected_rows()):
            self.rows_chosen.emit(rows)

    def _measure(self, column: int) -> int:
        rows = range(min(len(self.table.rows), _ROWS_MEASURED))
        lines = (line for row in rows for line in self.cells.text(row, column)[:400].split("\n"))
        widest = max(map(self.fontMetrics().horizontalAdvance, lines), default=0)
        return widest + PADDING

    def _fit_headings(self) -> None:
        """They wrap before any cell is cut short."""
        header, was = self.horizontalHeader(), self.cells.wrapped
        for wrapped in (False, True):
            self.cells.wrapped = wrapped
            self._wanted = [
                max(width, header.sectionSizeFromContents(column).width())
                for column, width in enumerate(self._cell_widths)
            ]
            if not wrapped:
                self._unwrapped = sum(self._wanted)
            # Not by the viewport, whose scroll bar comes and goes with the headings' height.
            if self._unwrapped <= self.width() - 2 * self.frameWidth():
                break
        if self._wanted and self.cells.wrapped != was:
            self.cells.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(self._wanted) - 1)
            self.updateGeometries()

    def _least_width(self, column: int) -> int:
        """Below which its text is not cut short."""
        wanted = self._wanted[column]
        if self.cells.numeric[column]:
            return wanted
        return min(wanted, (16 if column else 24) * self.fontMetrics().averageCharWidth())

    def _left_out(self, least: list[int], room: int) -> set[int]:
        """The columns to hide, given the least widths of all."""
        return set()

    def _share_width(self) -> None:
        room = self.viewport().width()
        self._fit_headings()
        least = list(map(self._least_width, range(len(self._wanted))))
        hidden = self._left_out(least, room) if least else set()
        widths = {i: width for i, width in enumerate(self._wanted) if i not in hidden}
        cap = max(widths.values(), default=0)
        while sum(widths.values()) > room and cap > 0:
            cap -= max(cap // 50, 2)
            widths = {i: max(min(width, cap), least[i]) for i, width in widths.items()}
        spare = max(room - sum(widths.values()), 0) // max(len(widths), 1)
        for column in range(len(least)):
            self.setColumnHidden(column, column in hidden)
            if column in widths:
                self.setColumnWidth(column, widths[column] + spare)
        self.updateGeometry()


def in_two_lines(heading: str) -> str:
    spaces = [at for at, letter in enumerate(heading) if letter == " " and at > 2]
    if "\n" in heading or not spaces:
        return heading
    at = min(spaces, key=lambda at: abs(2 * at - len(heading)))
    return f"{heading[:at]}\n{heading[at + 1 :]}"
