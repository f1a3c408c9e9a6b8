"""The shown variant's structure as a Qt item model."""

import secrets
from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import (
    QAbstractItemModel,
    QMimeData,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
    Signal,
)

from ismpn_desktop.model.branches import position_of
from ismpn_desktop.model.display import display
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.typing_in import applies
from ismpn_desktop.ui.editor import cells
from ismpn_desktop.ui.editor.cells import COLUMNS, ROLE, Cell
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.shown_rows import ShownRows, matching

Index = QModelIndex | QPersistentModelIndex
Flag = Qt.ItemFlag

NO_INDEX = QModelIndex()
_DRAGGED = "application/x-ismpn-dragged"
_MOST_CACHED = 5000
_NO_FLAGS = Flag.NoItemFlags
_FIXED = (
    Flag.ItemIsEnabled | Flag.ItemIsSelectable | Flag.ItemIsDragEnabled | Flag.ItemIsDropEnabled
)
_EDITABLE = _FIXED | Flag.ItemIsEditable
_CHECKABLE = _FIXED | Flag.ItemIsUserCheckable


class TreeModel(QAbstractItemModel):
    """An index carries its row of the structure. Cells are worked out when they are painted."""

    rearranging = Signal()
    rearranged = Signal()
    """These two enclose a change of the tree's shape or of the filter."""

    def __init__(self, edits: Edits) -> None:
        super().__init__(edits)
        self._edits, self._insight = edits, edits.insight
        self._structure = self._insight.analysis.makeup.structure
        self.shown = ShownRows(self._structure.outline)
        self.filter = ""
        self._cells: dict[tuple[int, int], Cell] = {}
        self._display, self._headings = display(), list(map(cells.heading, COLUMNS))
        self._dragged: tuple[bytes, list[str]] = (b"", [])
        self._replaced = False
        edits.document.replaced.connect(self._start_afresh)
        self._insight.changed.connect(self._follow)
        self._insight.moments_found.connect(self.refresh)

    def set_filter(self, text: str) -> None:
        if text != self.filter:
            self.filter = text
            self._rearrange(self._structure)

    def refresh(self) -> None:
        """Any value can change any roll-up, so views are to repaint whatever they show."""
        self._cells.clear()
        if self.rowCount():
            self.dataChanged.emit(self.index(0, 0), self.index(0, len(COLUMNS) - 1))

    def index_of(self, row: int, column: int = 0) -> QModelIndex:
        if row < 0 or (position := self.shown.position[row]) < 0:
            return NO_INDEX
        return self.createIndex(position, column, row)

    def find(self, element_id: str, name: str = "id") -> QModelIndex:
        return self.index_of(self.shown.outline.row.get(element_id, -1), COLUMNS.index(name))

    def id_at(self, index: Index) -> str:
        return self.shown.outline.ids[index.internalId()]

    def index(self, row: int, column: int, parent: Index = NO_INDEX) -> QModelIndex:
        above = parent.internalId() if parent.isValid() else -1
        if 0 <= row < self.shown.count(above) and 0 <= column < len(COLUMNS):
            return self.createIndex(row, column, self.shown.child(above, row))
        return NO_INDEX

    def parent(self, index: Index = NO_INDEX) -> QModelIndex:  # type: ignore[override]
        return self.index_of(self.shown.parent[index.internalId()] if index.isValid() else -1)

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        if (column := parent.column()) > 0:
            return 0
        return self.shown.count(-1 if column else parent.internalId())

    def hasChildren(self, parent: Index = NO_INDEX) -> bool:
        return self.rowCount(parent) > 0

    def columnCount(self, parent: Index = NO_INDEX) -> int:
        return len(COLUMNS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        across = orientation == Qt.Orientation.Horizontal
        return self._headings[section].get(role) if across else None

    def data(self, index: Index, role: int = 0) -> Any:
        key = row, column = index.internalId(), index.column()
        if (cell := self._cells.get(key)) is None:
            # While the shape changes, views still ask about rows of the structure before.
            if column < 0 or self._structure is not self._insight.analysis.makeup.structure:
                return None
            if len(self._cells) > _MOST_CACHED:
                self._cells.clear()
            cell = self._cells[key] = cells.cell(self._insight, row, COLUMNS[column])
        return cell.get(role)

    def flags(self, index: Index) -> Flag:
        if (column := index.column()) <= 0:
            return _NO_FLAGS if column else _EDITABLE
        name, row = COLUMNS[column], index.internalId()
        if name == ROLE:
            return _CHECKABLE if self._edits.document.scenario.settings.failing_by_hand else _FIXED
        simple = self.shown.outline.end[row] == row + 1
        if self._structure is self._insight.analysis.makeup.structure:
            name = cells.field_at(self._insight, row, name)
        return _EDITABLE if applies(name, self._structure.elements[row], simple) else _FIXED

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if not index.isValid():
            return False
        element_id, name = self.id_at(index), COLUMNS[index.column()]
        if name == ROLE and role == Qt.ItemDataRole.CheckStateRole:
            name, value = "marked", Qt.CheckState(value) == Qt.CheckState.Checked
        elif name not in FIELDS or role != Qt.ItemDataRole.EditRole:
            return False
        return self._edits.set_field(self._edits.together_with(element_id, name), name, value)

    def supportedDropActions(self) -> Qt.DropAction:
        return Qt.DropAction.MoveAction

    def mimeTypes(self) -> list[str]:
        return [_DRAGGED]

    def mimeData(self, indexes: Sequence[QModelIndex]) -> QMimeData:
        """Only a token travels, so that a drag from another window is never taken for ours."""
        ids = [self.id_at(index) for index in indexes if index.column() == 0]
        self._dragged = secrets.token_bytes(8), ids
        data = QMimeData()
        data.setData(_DRAGGED, self._dragged[0])
        return data

    def canDropMimeData(
        self, data: QMimeData, action: Qt.DropAction, row: int, column: int, parent: Index
    ) -> bool:
        token, ids = self._dragged
        if not (ids and parent.isValid() and data.data(_DRAGGED).data() == token):
            return False
        outline = self.shown.outline
        return {outline.ids[above] for above in outline.path(parent.internalId())}.isdisjoint(ids)

    def dropMimeData(
        self, data: QMimeData, action: Qt.DropAction, row: int, column: int, parent: Index
    ) -> bool:
        if not self.canDropMimeData(data, action, row, column, parent):
            return False
        before = self.index(row, 0, parent)
        position = position_of(self._structure, self.id_at(before)) if before.isValid() else None
        return self._edits.move(self._dragged[1], self.id_at(parent), position)

    def _start_afresh(self) -> None:
        self.filter, self._replaced = "", True

    def _follow(self) -> None:
        if self._display != display():
            self._display, self._headings = display(), list(map(cells.heading, COLUMNS))
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(COLUMNS) - 1)
        structure = self._insight.analysis.makeup.structure
        replaced, self._replaced = self._replaced, False
        if structure.outline is self._structure.outline and not replaced:
            self._structure = structure
            self.refresh()
        else:
            self._rearrange(structure)

    def _rearrange(self, structure: Structure) -> None:
        self.rearranging.emit()
        self.layoutAboutToBeChanged.emit()
        held = self.persistentIndexList()
        rows = [self._row_in(structure, index.internalId()) for index in held]
        self._structure = structure
        matches = matching(structure, self.filter) if self.filter else None
        self.shown = ShownRows(structure.outline, matches)
        self._cells.clear()
        moved = [self.index_of(row, index.column()) for row, index in zip(rows, held, strict=True)]
        self.changePersistentIndexList(held, moved)
        self.layoutChanged.emit()
        self.rearranged.emit()

    def _row_in(self, structure: Structure, row: int) -> int:
        """Where a row's element is now, perhaps under another designation; −1 if it is gone."""
        old = self._structure.elements[row]
        if old.id in structure:
            return structure.outline.row[old.id]
        if row >= len(structure):
            return -1
        new = structure.elements[row]
        return row if (new.origin or new.id) == (old.origin or old.id) else -1
