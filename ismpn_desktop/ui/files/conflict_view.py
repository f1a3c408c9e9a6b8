"""Conflicts as rows in which one of two cells is ticked."""

from collections.abc import Hashable
from typing import Any

from PySide6.QtCore import Qt, Signal

from ismpn_desktop.storage.sharing.decisions import Side
from ismpn_desktop.ui.widgets.indexes import Index, Role
from ismpn_desktop.ui.widgets.table_view import TableModel, TableView

_SIDES: dict[int, Side] = {3: "ours", 4: "theirs"}
"""By their columns in `conflict_table`."""


class ConflictModel(TableModel):
    chosen = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.choices: dict[Hashable, Side] = {}
        self.keys: list[Hashable] = []
        """Each row's conflict."""

    def choose(self, rows: range, side: Side) -> None:
        self.choices |= {self.keys[row]: side for row in rows}
        self.dataChanged.emit(self.index(rows[0], min(_SIDES)), self.index(rows[-1], max(_SIDES)))
        self.chosen.emit()

    def pick(self, index: Index) -> bool:
        """Tick a cell, if it stands for a side."""
        if side := _SIDES.get(index.column()):
            self.choose(range(index.row(), index.row() + 1), side)
        return side is not None

    def holds_numbers(self, column: int) -> bool:
        """Set to the right, a value would stand beside the other side's box."""
        return False

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.CheckStateRole and index.column() in _SIDES:
            ticked = self.choices.get(self.keys[index.row()]) == _SIDES[index.column()]
            return Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked
        return super().data(index, role)

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsUserCheckable if index.column() in _SIDES else flags

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        return self.pick(index)


class ConflictView(TableView):
    """A click anywhere in a cell ticks it, and so does the space bar."""

    def __init__(self, model: ConflictModel) -> None:
        super().__init__(cells=model)
        self.setSelectionBehavior(TableView.SelectionBehavior.SelectItems)
        self.setSelectionMode(TableView.SelectionMode.SingleSelection)
        self.clicked.connect(model.pick)

    def begin(self) -> None:
        """Put the keyboard at the first cell that can be ticked."""
        self.setCurrentIndex(self.cells.index(0, min(_SIDES)))
        self.setFocus()
