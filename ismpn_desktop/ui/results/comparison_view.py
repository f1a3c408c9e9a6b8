"""The table that compares the variants, with coloured figures and tooltips that explain them.

In a narrow view the table is folded: each row takes two lines, and a column such as the change in
MTBF goes under the one before it. The columns that then share one column of the view are a stack.
"""

from typing import Any

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QResizeEvent
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem

from ismpn_desktop.formatting.charts_and_tables import Table
from ismpn_desktop.summary.comparison import Cell, Comparison, Tone
from ismpn_desktop.ui.widgets.colours import Meaning, colour
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.table_view import (
    PADDING,
    Index,
    Role,
    TableModel,
    TableView,
    in_two_lines,
)

_TONE_COLOURS: dict[Tone, Meaning] = {
    "plain": "text",
    "faint": "muted",
    "good": "run",
    "doubtful": "warning",
    "bad": "error",
}
_MAX_NAME_LENGTH = 48
"""How many characters of a variant's name count towards the width of the first column."""
_COLUMN_WIDTH = 6.6
"""The average width of a column, measured in heights of a line of text."""


class ComparisonView(TableView):
    """The comparison table, which adapts to its width.

    If its columns do not fit side by side, it folds. After that it drops the least important
    columns, and then the headings of the changes. The variants' names are the last to be cut short.
    """

    def __init__(self) -> None:
        self._model = _ComparisonModel()
        super().__init__(cells=self._model)
        self._folded = False
        self.setSelectionMode(TableView.SelectionMode.SingleSelection)
        self.setItemDelegate(_CellDelegate(self))

    @property
    def comparison(self) -> Comparison:
        """The comparison that is shown."""
        return self._model.comparison

    def set_comparison(self, comparison: Comparison) -> None:
        """Show a comparison, folded if the view is narrow, and keep a row selected if one was."""
        self._cell_widths = []  # They were measured for the previous columns.
        selected, self._model.comparison = self.selected_rows(), comparison
        self._folded = self._is_narrow()
        stacks = self._model.stacks = comparison.stacks(self._folded)
        headings = tuple(
            "\n".join(comparison.columns[i].heading for i in stack) for stack in stacks
        )
        rows = [
            ["\n".join(cells[i].text for i in stack) for stack in stacks]
            for cells in comparison.cells
        ]
        line_height = self.fontMetrics().height()
        self.verticalHeader().setDefaultSectionSize(
            2 * line_height + 3 if self._folded else line_height + 8
        )
        self.set_table(Table(comparison.title, headings, rows))
        if selected and not self.selected_rows():
            self.select_rows([min(selected[0], len(rows) - 1)])

    def for_spreadsheet(self) -> Table:
        """Return the table for copying or exporting, with plain numbers in columns of their own."""
        return self.comparison.numbers()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._is_narrow() != self._folded:
            self.set_comparison(self.comparison)

    def _fit_headings(self) -> None:
        """Fit the headings, dropping those of the changes if the columns need the room.

        A change is a figure's difference from that of the baseline variant.
        """
        room, was_terse = self.viewport().width(), self._model.terse
        for terse in (False, True):
            self._model.terse = terse
            # This measures each column, headings included, into `_full_widths`.
            super()._fit_headings()
            least_widths = list(map(self._min_column_width, range(len(self._full_widths))))
            hidden = self._columns_to_hide(least_widths, room) if least_widths else set()
            if sum(width for i, width in enumerate(least_widths) if i not in hidden) <= room:
                break
        if self._model.terse != was_terse:
            self.horizontalHeader().viewport().update()

    def _min_column_width(self, column: int) -> int:
        """Return a column's least width. The first grows with the names, to 40% of the view."""
        least, metrics = super()._min_column_width(column), self.fontMetrics()
        if column:
            return least
        name_widths = (
            metrics.horizontalAdvance(row.name[:_MAX_NAME_LENGTH]) for row in self.comparison.rows
        )
        return max(least, min(max(name_widths, default=0) + PADDING, self.width() * 2 // 5))

    def _columns_to_hide(self, min_widths: list[int], room: int) -> set[int]:
        """Return the columns to hide, dropping the least important first until the rest fit.

        Columns of the same `drop_priority` go together, the highest number first. Those of priority
        0 always stay, even if they do not fit in the `room`, which is in pixels.
        """
        drop_levels = [
            self.comparison.columns[stack[0]].drop_priority for stack in self._model.stacks
        ]
        hidden: set[int] = set()
        for level in range(max(drop_levels), 0, -1):
            if sum(width for i, width in enumerate(min_widths) if i not in hidden) > room:
                hidden |= {i for i, column_level in enumerate(drop_levels) if column_level == level}
        return hidden

    def _is_narrow(self) -> bool:
        """Return whether the table should fold.

        The cells' own widths are not used, or the table would fold and unfold during a run.
        """
        needed = len(self.comparison.columns) * _COLUMN_WIDTH * self.fontMetrics().height()
        return self.width() < needed


class _ComparisonModel(TableModel):
    """The comparison as a table model, in which each column of the view is a stack."""

    def __init__(self) -> None:
        super().__init__()
        self.comparison = Comparison([], "")
        self.stacks: list[list[int]] = []
        """For each column of the view, the indices of the comparison's columns that it holds."""
        self.terse = False
        """Whether a figure's heading takes both lines, leaving none for the change under it."""

    def lines(self, index: Index) -> list[Cell]:
        """Return the comparison's cells that are stacked in one cell of the view."""
        return [self.comparison.cells[index.row()][i] for i in self.stacks[index.column()]]

    def holds_numbers(self, column: int) -> bool:
        """Return whether the first column of a stack holds numbers."""
        # Only a column of numbers has headings for its export.
        return bool(self.comparison.columns[self.stacks[column][0]].export_headings)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        """Return a cell's data. Its tooltip gives the details of each of its lines."""
        if role == Role.ToolTipRole:
            texts = (cell.detail or cell.text for cell in self.lines(index))
            return plain_tooltip("\n".join(filter(None, texts)))
        return super().data(index, role)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        """Explain each column in a tooltip, and shorten the headings if the model is `terse`."""
        if orientation == Qt.Orientation.Horizontal and section < len(self.stacks):
            columns = [self.comparison.columns[i] for i in self.stacks[section]]
            if role == Role.ToolTipRole:
                return plain_tooltip("\n".join(column.help for column in columns))
            # Several export headings mark a figure that has an interval, such as the MTBF.
            if role == Role.DisplayRole and self.terse and len(columns[0].export_headings) > 1:
                return in_two_lines(columns[0].heading)
        return super().headerData(section, orientation, role)


class _CellDelegate(QStyledItemDelegate):
    """Paints each line of a cell in its own colour."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        """Hide the cell's text from Qt, because `paint` draws it."""
        super().initStyleOption(option, index)
        option.text = ""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        """Let Qt paint the background, with no text, and then draw the lines over it."""
        super().paint(painter, option, index)
        model = index.model()
        assert isinstance(model, _ComparisonModel)
        lines, area = model.lines(index), option.rect.adjusted(5, 1, -5, -1)
        # Every cell has as many lines as the tallest stack, so that the lines align across a row.
        height = area.height() // max(map(len, model.stacks))
        painter.save()
        for i, cell in enumerate(lines):
            painter.setPen(colour(_TONE_COLOURS[cell.tone]))
            painter.drawText(
                QRect(area.left(), area.top() + i * height, area.width(), height),
                model.data(index, Role.TextAlignmentRole),
                option.fontMetrics.elidedText(cell.text, Qt.TextElideMode.ElideRight, area.width()),
            )
        painter.restore()
