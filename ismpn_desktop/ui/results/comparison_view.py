"""The comparison table, with colours and explanations."""

from typing import Any

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QPainter, QResizeEvent
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem

from ismpn_desktop.model.figures import Table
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

_MEANINGS: dict[Tone, Meaning] = {
    "plain": "text",
    "faint": "muted",
    "good": "run",
    "doubtful": "warning",
    "bad": "error",
}
_LONGEST_NAME = 48
_COLUMN_WIDTH = 6.6
"""What a column takes on average, in heights of a line."""


class ComparisonView(TableView):
    """Where its columns do not fit side by side, each row takes two lines, and then the least
    important columns go, and the headings of the changes. The names are the last to be cut short.
    """

    def __init__(self) -> None:
        self._model = _Model()
        super().__init__(cells=self._model)
        self._folded = False
        self.setSelectionMode(TableView.SelectionMode.SingleSelection)
        self.setItemDelegate(_Lines(self))

    @property
    def comparison(self) -> Comparison:
        return self._model.comparison

    def set_comparison(self, comparison: Comparison) -> None:
        self._cell_widths = []  # Those were of other columns.
        selected, self._model.comparison = self.selected_rows(), comparison
        self._folded = self._is_narrow()
        stacks = self._model.stacks = comparison.stacks(self._folded)
        headings = tuple("\n".join(comparison.columns[i].heading for i in s) for s in stacks)
        rows = [["\n".join(cells[i].text for i in s) for s in stacks] for cells in comparison.cells]
        line = self.fontMetrics().height()
        self.verticalHeader().setDefaultSectionSize(2 * line + 3 if self._folded else line + 8)
        self.set_table(Table(comparison.title, headings, rows))
        if selected and not self.selected_rows():
            self.mark_rows([min(selected[0], len(rows) - 1)])

    def for_spreadsheet(self) -> Table:
        return self.comparison.numbers()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._is_narrow() != self._folded:
            self.set_comparison(self.comparison)

    def _fit_headings(self) -> None:
        room, was = self.viewport().width(), self._model.terse
        for terse in (False, True):
            self._model.terse = terse
            super()._fit_headings()
            least = list(map(self._least_width, range(len(self._wanted))))
            hidden = self._left_out(least, room) if least else set()
            if sum(width for i, width in enumerate(least) if i not in hidden) <= room:
                break
        if self._model.terse != was:
            self.horizontalHeader().viewport().update()

    def _least_width(self, column: int) -> int:
        least, metrics = super()._least_width(column), self.fontMetrics()
        if column:
            return least
        names = (
            metrics.horizontalAdvance(row.name[:_LONGEST_NAME]) for row in self.comparison.rows
        )
        return max(least, min(max(names, default=0) + PADDING, self.width() * 2 // 5))

    def _left_out(self, least: list[int], room: int) -> set[int]:
        spare = [self.comparison.columns[stack[0]].spare for stack in self._model.stacks]
        hidden: set[int] = set()
        for level in range(max(spare), 0, -1):
            if sum(width for i, width in enumerate(least) if i not in hidden) > room:
                hidden |= {i for i, own in enumerate(spare) if own == level}
        return hidden

    def _is_narrow(self) -> bool:
        """Not by the cells' own widths, or the table would fold and unfold during a run."""
        needed = len(self.comparison.columns) * _COLUMN_WIDTH * self.fontMetrics().height()
        return self.width() < needed


class _Model(TableModel):
    def __init__(self) -> None:
        super().__init__()
        self.comparison = Comparison([], "")
        self.stacks: list[list[int]] = []
        self.terse = False
        """Whether a figure's heading takes the line of its change's too."""

    def lines(self, index: Index) -> list[Cell]:
        return [self.comparison.cells[index.row()][i] for i in self.stacks[index.column()]]

    def holds_numbers(self, column: int) -> bool:
        return bool(self.comparison.columns[self.stacks[column][0]].parts)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.ToolTipRole:
            texts = (cell.detail or cell.text for cell in self.lines(index))
            return plain_tooltip("\n".join(filter(None, texts)))
        return super().data(index, role)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Horizontal and section < len(self.stacks):
            columns = [self.comparison.columns[i] for i in self.stacks[section]]
            if role == Role.ToolTipRole:
                return plain_tooltip("\n".join(column.help for column in columns))
            if role == Role.DisplayRole and self.terse and len(columns[0].parts) > 1:
                return in_two_lines(columns[0].heading)
        return super().headerData(section, orientation, role)


class _Lines(QStyledItemDelegate):
    """Each line of a cell in its own colour."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.text = ""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        model = index.model()
        assert isinstance(model, _Model)
        lines, area = model.lines(index), option.rect.adjusted(5, 1, -5, -1)
        height = area.height() // max(map(len, model.stacks))
        painter.save()
        for i, cell in enumerate(lines):
            painter.setPen(colour(_MEANINGS[cell.tone]))
            painter.drawText(
                QRect(area.left(), area.top() + i * height, area.width(), height),
                model.data(index, Role.TextAlignmentRole),
                option.fontMetrics.elidedText(cell.text, Qt.TextElideMode.ElideRight, area.width()),
            )
        painter.restore()
