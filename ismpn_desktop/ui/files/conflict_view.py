"""The table of a merge's conflicts, in each row of which the user ticks the side to keep.

The two sides are "ours", the open project, and "theirs", the other copy. A conflict's key
identifies it from one attempt at the merge to the next.
"""

from collections.abc import Hashable
from typing import Any

from PySide6.QtCore import Qt, Signal

from ismpn_desktop.storage.sharing.decisions import Side
from ismpn_desktop.ui.widgets.indexes import Index, Role
from ismpn_desktop.ui.widgets.table_view import TableModel, TableView

_SIDE_COLUMNS: dict[int, Side] = {3: "ours", 4: "theirs"}
"""The side that each column with tick boxes stands for, by its index in `conflict_table`."""


class ConflictModel(TableModel):
    """The table of conflicts, with a tick box in the cell of each side."""

    chosen = Signal()
    """Emitted when `choices` has changed."""

    def __init__(self) -> None:
        super().__init__()
        self.choices: dict[Hashable, Side] = {}
        """The side chosen so far for each conflict, by the conflict's key."""
        self.keys: list[Hashable] = []
        """The key of each row's conflict."""

    def choose(self, rows: range, side: Side) -> None:
        """Choose the same side for all the conflicts in these rows."""
        self.choices |= {self.keys[row]: side for row in rows}
        self.dataChanged.emit(
            self.index(rows[0], min(_SIDE_COLUMNS)), self.index(rows[-1], max(_SIDE_COLUMNS))
        )
        self.chosen.emit()

    def pick(self, index: Index) -> bool:
        """Choose the side that a cell stands for. Return False if its column is not a side's."""
        if side := _SIDE_COLUMNS.get(index.column()):
            self.choose(range(index.row(), index.row() + 1), side)
        return side is not None

    def holds_numbers(self, column: int) -> bool:
        """Return False: a value aligned to the right would stand beside the other side's box."""
        return False

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        """Return a cell's data, with a tick in the cell of the side that is chosen."""
        if role == Role.CheckStateRole and index.column() in _SIDE_COLUMNS:
            ticked = self.choices.get(self.keys[index.row()]) == _SIDE_COLUMNS[index.column()]
            return Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked
        return super().data(index, role)

    def flags(self, index: Index) -> Qt.ItemFlag:
        """Return a cell's flags. The cells of the two sides can be ticked."""
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsUserCheckable if index.column() in _SIDE_COLUMNS else flags

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        """Tick the cell whatever `value` is, since a choice can be changed but not cleared."""
        return self.pick(index)


class ConflictView(TableView):
    """The view of the conflicts. A click anywhere in a cell ticks it, and so does the space bar."""

    def __init__(self, model: ConflictModel) -> None:
        super().__init__(cells=model)
        self.setSelectionBehavior(TableView.SelectionBehavior.SelectItems)
        self.setSelectionMode(TableView.SelectionMode.SingleSelection)
        self.clicked.connect(model.pick)

    def focus_first_choice(self) -> None:
        """Put the keyboard focus on the first cell that can be ticked."""
        self.setCurrentIndex(self.cells.index(0, min(_SIDE_COLUMNS)))
        self.setFocus()
