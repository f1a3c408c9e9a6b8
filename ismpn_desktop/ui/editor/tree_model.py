"""The shown variant's structure as a Qt item model.

The word "row" has two meanings here. In the methods that Qt defines, it is a position among
siblings. Elsewhere it is an element's index in the structure's depth-first order, which each model
index carries as its internal id.

The shown variant is the alternative design that the window is displaying.
"""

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

from ismpn_desktop.editing.copy_paste import sibling_position
from ismpn_desktop.editing.typed_input import input_applies
from ismpn_desktop.formatting.display import current_display
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.editor import tree_cells
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.shown_rows import ShownRows, matching_rows
from ismpn_desktop.ui.editor.tree_cells import COLUMNS, ROLE_COLUMN, CellData

Index = QModelIndex | QPersistentModelIndex
Flag = Qt.ItemFlag

NO_INDEX = QModelIndex()
_DRAG_MIME_TYPE = "application/x-ismpn-dragged"
_MAX_CACHED_CELLS = 5000
_NO_FLAGS = Flag.NoItemFlags
_READ_ONLY = (
    Flag.ItemIsEnabled | Flag.ItemIsSelectable | Flag.ItemIsDragEnabled | Flag.ItemIsDropEnabled
)
_EDITABLE = _READ_ONLY | Flag.ItemIsEditable
_CHECKABLE = _READ_ONLY | Flag.ItemIsUserCheckable


class TreeModel(QAbstractItemModel):
    """An editable, filterable model of the structure, which computes cells only when asked."""

    rearranging = Signal()
    """Emitted before the tree's shape or the filter changes."""
    rearranged = Signal()
    """Emitted after the tree's shape or the filter has changed."""

    def __init__(self, edits: Edits) -> None:
        super().__init__(edits)
        self._edits, self._cache = edits, edits.analysis_cache
        self._structure = self._cache.analysis.arrays.structure
        self.shown = ShownRows(self._structure.tree)
        """The rows that pass the filter."""
        self.filter = ""
        self._cells: dict[tuple[int, int], CellData] = {}
        """The cells computed so far, by the structure's row and the column."""
        self._display, self._headings = (
            current_display(),
            list(map(tree_cells.heading_data, COLUMNS)),
        )
        self._dragged: tuple[bytes, list[str]] = (b"", [])
        """The token of the latest drag, and the ids of the elements in it."""
        self._replaced = False
        """Whether another project has been opened since the rows were last built."""
        edits.document.replaced.connect(self._on_project_replaced)
        self._cache.changed.connect(self._on_analysis_changed)
        self._cache.moments_ready.connect(self.refresh)

    def set_filter(self, text: str) -> None:
        """Show only the elements that contain the text, with their ancestors and contents."""
        if text != self.filter:
            self.filter = text
            self._rearrange(self._structure)

    def refresh(self) -> None:
        """Drop the cached cells and have the views repaint.

        No narrower update is possible, since any input can change the computed values of other
        rows.
        """
        self._cells.clear()
        if self.rowCount():
            self.dataChanged.emit(self.index(0, 0), self.index(0, len(COLUMNS) - 1))

    def index_of(self, row: int, column: int = 0) -> QModelIndex:
        """Return the index of a structure's row, which is invalid for −1 or a filtered row."""
        if row < 0 or (position := self.shown.position[row]) < 0:
            return NO_INDEX
        return self.createIndex(position, column, row)

    def find(self, element_id: str, name: str = "id") -> QModelIndex:
        """Return the index of an element's cell in the named column, invalid if it is not shown."""
        return self.index_of(self.shown.tree_index.row_of.get(element_id, -1), COLUMNS.index(name))

    def id_at(self, index: Index) -> str:
        """Return the id of the element that a valid index belongs to."""
        return self.shown.tree_index.ids[index.internalId()]

    def index(self, row: int, column: int, parent: Index = NO_INDEX) -> QModelIndex:
        """Return the index of a parent's shown child at position `row`."""
        parent_row = parent.internalId() if parent.isValid() else -1
        if 0 <= row < self.shown.child_count(parent_row) and 0 <= column < len(COLUMNS):
            return self.createIndex(row, column, self.shown.child(parent_row, row))
        return NO_INDEX

    def parent(self, index: Index = NO_INDEX) -> QModelIndex:  # type: ignore[override]
        """Return the index of an element's assembly, which is invalid for the root."""
        return self.index_of(self.shown.parent[index.internalId()] if index.isValid() else -1)

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        """Return the number of shown children. Only the first column has any."""
        if (column := parent.column()) > 0:
            return 0
        # The invalid index has column −1. It stands for the root's parent, which is row −1.
        return self.shown.child_count(-1 if column else parent.internalId())

    def hasChildren(self, parent: Index = NO_INDEX) -> bool:
        return self.rowCount(parent) > 0

    def columnCount(self, parent: Index = NO_INDEX) -> int:
        return len(COLUMNS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        horizontal = orientation == Qt.Orientation.Horizontal
        return self._headings[section].get(role) if horizontal else None

    def data(self, index: Index, role: int = 0) -> Any:
        """Return a cell's data for one role, computing and caching the whole cell on first use."""
        key = row, column = index.internalId(), index.column()
        if (cell := self._cells.get(key)) is None:
            # While the tree's shape changes, views still ask about the previous structure's rows.
            if column < 0 or self._structure is not self._cache.analysis.arrays.structure:
                return None
            if len(self._cells) > _MAX_CACHED_CELLS:
                self._cells.clear()
            cell = self._cells[key] = tree_cells.cell_data(self._cache, row, COLUMNS[column])
        return cell.get(role)

    def flags(self, index: Index) -> Flag:
        """Return a cell's flags. It is editable only if its input applies to the element."""
        if (column := index.column()) <= 0:
            # Column −1 is the invalid index, and column 0 is the id, which is always editable.
            return _NO_FLAGS if column else _EDITABLE
        name, row = COLUMNS[column], index.internalId()
        if name == ROLE_COLUMN:
            return (
                _CHECKABLE if self._edits.document.scenario.settings.failing_by_hand else _READ_ONLY
            )
        is_leaf = self.shown.tree_index.subtree_end[row] == row + 1
        # While the tree's shape changes, the row may not be valid in the new analysis.
        if self._structure is self._cache.analysis.arrays.structure:
            name = tree_cells.field_at(self._cache, row, name)
        return (
            _EDITABLE if input_applies(name, self._structure.elements[row], is_leaf) else _READ_ONLY
        )

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        """Apply an edit or a tick to the element, or to the whole selection if it is in it.

        A tick in the Role column marks the element as one whose failures are simulated. Return
        whether the change was accepted.
        """
        if not index.isValid():
            return False
        element_id, name = self.id_at(index), COLUMNS[index.column()]
        if name == ROLE_COLUMN and role == Qt.ItemDataRole.CheckStateRole:
            name, value = "marked", Qt.CheckState(value) == Qt.CheckState.Checked
        elif name not in ELEMENT_FIELDS or role != Qt.ItemDataRole.EditRole:
            return False
        return self._edits.set_field(self._edits.edit_targets(element_id, name), name, value)

    def supportedDropActions(self) -> Qt.DropAction:
        return Qt.DropAction.MoveAction

    def mimeTypes(self) -> list[str]:
        return [_DRAG_MIME_TYPE]

    def mimeData(self, indexes: Sequence[QModelIndex]) -> QMimeData:
        """Return a random token for a drag, so that one from another window is refused."""
        ids = [self.id_at(index) for index in indexes if index.column() == 0]
        token = secrets.token_bytes(8)
        self._dragged = token, ids
        data = QMimeData()
        data.setData(_DRAG_MIME_TYPE, token)
        return data

    def canDropMimeData(
        self, data: QMimeData, action: Qt.DropAction, row: int, column: int, parent: Index
    ) -> bool:
        """Allow only this model's own drag, into an element outside the dragged branches."""
        token, ids = self._dragged
        if not (ids and parent.isValid() and data.data(_DRAG_MIME_TYPE).data() == token):
            return False
        tree = self.shown.tree_index
        return {
            tree.ids[ancestor] for ancestor in tree.path_from_root(parent.internalId())
        }.isdisjoint(ids)

    def dropMimeData(
        self, data: QMimeData, action: Qt.DropAction, row: int, column: int, parent: Index
    ) -> bool:
        """Move the dragged elements into `parent`, before position `row` or else last."""
        if not self.canDropMimeData(data, action, row, column, parent):
            return False
        before = self.index(row, 0, parent)
        position = (
            sibling_position(self._structure, self.id_at(before)) if before.isValid() else None
        )
        _token, dragged_ids = self._dragged
        return self._edits.move(dragged_ids, self.id_at(parent), position)

    def _on_project_replaced(self) -> None:
        self.filter, self._replaced = "", True

    def _on_analysis_changed(self) -> None:
        """Update the headings and cells, and rebuild the rows for a new shape or a new project."""
        if self._display != current_display():
            self._display, self._headings = (
                current_display(),
                list(map(tree_cells.heading_data, COLUMNS)),
            )
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(COLUMNS) - 1)
        structure = self._cache.analysis.arrays.structure
        replaced, self._replaced = self._replaced, False
        # Structures that share one tree index have the same ids in the same shape.
        if structure.tree is self._structure.tree and not replaced:
            self._structure = structure
            self.refresh()
        else:
            self._rearrange(structure)

    def _rearrange(self, structure: Structure) -> None:
        """Rebuild the rows for a structure and the filter, and update persistent indexes."""
        self.rearranging.emit()
        self.layoutAboutToBeChanged.emit()
        old_indexes = self.persistentIndexList()
        rows = [self._new_row(structure, index.internalId()) for index in old_indexes]
        self._structure = structure
        matches = matching_rows(structure, self.filter) if self.filter else None
        self.shown = ShownRows(structure.tree, matches)
        self._cells.clear()
        new_indexes = [
            self.index_of(row, index.column()) for row, index in zip(rows, old_indexes, strict=True)
        ]
        self.changePersistentIndexList(old_indexes, new_indexes)
        self.layoutChanged.emit()
        self.rearranged.emit()

    def _new_row(self, structure: Structure, row: int) -> int:
        """Return the row that an element has in a new structure, even under a new id, or −1."""
        old = self._structure.elements[row]
        if old.id in structure:
            return structure.tree.row_of[old.id]
        if row >= len(structure):
            return -1
        new = structure.elements[row]
        # An element whose id was changed stays in its row. Its `origin`, or else its id, is the
        # identity by which it is recognised.
        return row if (new.origin or new.id) == (old.origin or old.id) else -1
