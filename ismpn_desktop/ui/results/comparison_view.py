"""The comparison table, with colours and explanations."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont

from ismpn_desktop.model.figures import Table
from ismpn_desktop.summary.comparison import Comparison, Tone
from ismpn_desktop.ui.widgets.colours import Meaning, colour
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.table_view import Index, Role, TableModel, TableView

_MEANINGS: dict[Tone, Meaning] = {
    "faint": "muted",
    "good": "run",
    "doubtful": "warning",
    "bad": "error",
}


class ComparisonView(TableView):
    def __init__(self) -> None:
        self._model = _Model()
        super().__init__(cells=self._model)
        self.setSelectionMode(TableView.SelectionMode.SingleSelection)

    @property
    def comparison(self) -> Comparison:
        return self._model.comparison

    def set_comparison(self, comparison: Comparison) -> None:
        self._model.comparison = comparison
        self.set_table(comparison.table())

    def for_spreadsheet(self) -> Table:
        return self.comparison.numbers()


class _Model(TableModel):
    def __init__(self) -> None:
        super().__init__()
        self.comparison = Comparison([], "")

    def holds_numbers(self, column: int) -> bool:
        return bool(self.comparison.columns[column].parts) or super().holds_numbers(column)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role in (Role.ForegroundRole, Role.ToolTipRole, Role.FontRole):
            row = self.comparison.rows[index.row()]
            cell = self.comparison.cells[index.row()][index.column()]
            if role == Role.ForegroundRole and cell.tone in _MEANINGS:
                return colour(_MEANINGS[cell.tone])
            if role == Role.ToolTipRole and cell.detail:
                return plain_tooltip(cell.detail)
            if role == Role.FontRole and row.check.stale and not row.live:
                font = QFont()
                font.setItalic(True)
                return font
        return super().data(index, role)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if role == Role.ToolTipRole and orientation == Qt.Orientation.Horizontal:
            return plain_tooltip(self.comparison.columns[section].help)
        return super().headerData(section, orientation, role)
