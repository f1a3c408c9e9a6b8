"""A dialog in which the user finds and chooses elements without going back to the tree.

A `row` is an element's index in the structure's depth-first order.
"""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import (
    QAbstractListModel,
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    QObject,
    Qt,
)
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QLineEdit, QListView, QVBoxLayout, QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.widgets.dialog_buttons import dialog_buttons
from ismpn_desktop.ui.widgets.indexes import NO_INDEX, Index, Role
from ismpn_desktop.ui.widgets.note import Note

_MAX_INDENT_LEVELS = 12


class _ElementListModel(QAbstractListModel):
    """A flat list of the elements that pass a filter, each indented by its depth in the tree."""

    def __init__(self, structure: Structure, parent: QObject) -> None:
        super().__init__(parent)
        self._structure = structure
        self._depth = {
            row: depth for depth, rows in enumerate(structure.tree.levels) for row in rows.tolist()
        }
        self._texts = [f"{e.label} {e.part_number}".casefold() for e in structure]
        """The text that the filter searches, for each row."""
        self.rows = list(range(len(structure)))
        """The rows of the structure that are listed, in tree order."""

    def set_filter(self, text: str) -> None:
        """List only the elements whose label and part number contain every word of the text."""
        self.beginResetModel()
        words = text.casefold().split()
        self.rows = [
            row
            for row, searched in enumerate(self._texts)
            if all(word in searched for word in words)
        ]
        self.endResetModel()

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        """Return an element's label on one line, indented by its depth."""
        if role != Role.DisplayRole:
            return None
        row = self.rows[index.row()]
        label = " ".join(self._structure.elements[row].label.split())
        return "    " * min(self._depth[row], _MAX_INDENT_LEVELS) + label


class ElementChooser(QDialog):
    """A filtered list of a structure's elements, of which the user selects any number.

    `chosen` holds the ids of the selected elements. Elements stay chosen while the filter hides
    them, until the user selects others.
    """

    def __init__(self, parent: QWidget, structure: Structure, chosen: Sequence[str]) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Choose elements"))
        self._structure, self.chosen = structure, [i for i in chosen if i in structure]
        # `_restoring_selection` is true while code, and not the user, changes the selection.
        self._model, self._restoring_selection = _ElementListModel(structure, self), False
        self.filter = QLineEdit(clearButtonEnabled=True)
        self.filter.setPlaceholderText(tr("Designation, name or part number"))
        self.filter.setAccessibleName(tr("Find an element"))
        self.list = QListView(uniformItemSizes=True)
        self.list.setAccessibleName(tr("Elements"))
        self.list.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self.list.setModel(self._model)
        self.count = Note()
        layout = QVBoxLayout(self)
        for widget in (self.filter, self.list, self.count, dialog_buttons(self)):
            layout.addWidget(widget)
        line = self.fontMetrics().height()
        self.resize(28 * line, 28 * line)
        self.filter.installEventFilter(self)
        self.filter.textChanged.connect(self._apply_filter)
        self.list.selectionModel().selectionChanged.connect(self._on_selection_changed)
        self.list.doubleClicked.connect(self.accept)
        self._restore_selection()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Make the Down key move the focus from the filter to the list."""
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.KeyPress:
            return False
        if down := event.key() == Qt.Key.Key_Down and bool(self._model.rows):
            self.list.setFocus()
            if not self.list.selectionModel().hasSelection():
                self.list.setCurrentIndex(self._model.index(0))
        return down

    def _apply_filter(self, text: str) -> None:
        """Filter the list, and choose the match in place of all others if there is only one.

        If that match is chosen already, the others stay chosen too.
        """
        self._model.set_filter(text)
        self._restore_selection()
        if len(self._model.rows) == 1 and not self.list.selectionModel().hasSelection():
            self.list.setCurrentIndex(self._model.index(0))

    def _restore_selection(self) -> None:
        """Select the chosen elements that are listed, without changing `chosen`."""
        chosen_rows, selection = (
            {self._structure.tree.row_of[i] for i in self.chosen},
            QItemSelection(),
        )
        indexes = [
            self._model.index(position)
            for position, row in enumerate(self._model.rows)
            if row in chosen_rows
        ]
        for index in indexes:
            selection.select(index, index)
        self._restoring_selection, flags = True, QItemSelectionModel.SelectionFlag
        self.list.selectionModel().select(selection, flags.ClearAndSelect)
        if indexes:
            self.list.selectionModel().setCurrentIndex(indexes[0], flags.NoUpdate)
        self._restoring_selection = False
        self._show_count()

    def _on_selection_changed(self) -> None:
        """Take the user's selection as the chosen elements."""
        if not self._restoring_selection:
            positions = sorted(
                index.row() for index in self.list.selectionModel().selectedIndexes()
            )
            self.chosen = [
                self._structure.tree.ids[self._model.rows[position]] for position in positions
            ]
            self._show_count()

    def _show_count(self) -> None:
        text = tr("Chosen: {count}. Hold Ctrl or Shift to choose several.", count=len(self.chosen))
        self.count.show_text(text if self._model.rows else tr("No element matches."), "muted")


def choose_elements(
    parent: QWidget, structure: Structure, chosen: Sequence[str] = ()
) -> list[str] | None:
    """Ask the user to choose elements, and return their ids, or `None` on Cancel."""
    dialog = ElementChooser(parent, structure, chosen)
    ids = dialog.chosen if dialog.exec() else None
    dialog.deleteLater()
    return ids
