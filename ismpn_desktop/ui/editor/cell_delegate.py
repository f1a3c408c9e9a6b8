"""Painting the structure tree's cells, and editing them in place."""

from functools import partial

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QPalette
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.ui.editor.edits import Edits
from ismpn_desktop.ui.editor.tree_cells import COLUMNS, field_at
from ismpn_desktop.ui.editor.tree_model import Index
from ismpn_desktop.ui.widgets.colours import colour
from ismpn_desktop.ui.widgets.field_editors import Editor, TextEditor, editor_for

_COMMIT_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Tab, Qt.Key.Key_Backtab)


class CellDelegate(QStyledItemDelegate):
    """The tree's item delegate. Enter or Tab on text that cannot be read leaves the editor open."""

    refused = Signal(str)
    """Emitted with the reason when typed text cannot be read."""

    def __init__(self, edits: Edits, parent: QObject) -> None:
        super().__init__(parent)
        self._edits = edits

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        """Paint a cell, keeping its text colour when selected, and frame it if focused."""
        if option.state & QStyle.StateFlag.State_Selected:
            ink = index.data(Qt.ItemDataRole.ForegroundRole) or colour("text")
            option.palette.setColor(QPalette.ColorRole.HighlightedText, ink)
        super().paint(painter, option, index)
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.save()
            painter.setPen(colour("accent"))
            painter.drawRect(option.rect.adjusted(0, 0, -1, -1))
            painter.restore()

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        """Return a filled-in editor, bound to the elements and variant that it changes.

        The editor's "target" property is the function that applies a value. It changes the whole
        selection if the cell's element is in it, except for a change of id.
        """
        # An index's internal id is its element's position in depth-first order.
        name = field_at(self._edits.analysis_cache, index.internalId(), COLUMNS[index.column()])
        document = self._edits.document
        editor = editor_for(ELEMENT_FIELDS[name])
        # Bind the target now: the selection or the variant may change before the edit is applied.
        # The first column shows the element's id.
        ids = self._edits.edit_targets(index.sibling(index.row(), 0).data(), name)
        editor.setProperty(
            "target", partial(self._edits.set_field, ids, name, variant=document.variant)
        )
        editor.setParent(parent)
        editor.setAutoFillBackground(True)
        editor.show_value(index.data(Qt.ItemDataRole.EditRole))
        # A choice or a tick is applied at once, without waiting for Enter.
        if not isinstance(editor, TextEditor):
            editor.finished.connect(self._commit_sender)
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """Do nothing, so that values arriving from the background do not wipe out typing."""

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        """Apply the editor's value if it has been changed and can be read. `model` is not used."""
        if isinstance(editor, Editor) and editor.touched and self.check_readable(editor):
            value = editor.read()
            # This clears `touched`, so that a second commit does not apply the value again.
            editor.show_value(value)
            editor.property("target")(value)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        """Swallow Enter and Tab while the editor's text cannot be read, so that it stays open."""
        pressed = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress
        if pressed and event.key() in _COMMIT_KEYS and not self.check_readable(editor):  # type: ignore[attr-defined]
            return True
        return super().eventFilter(editor, event)

    def check_readable(self, editor: QObject) -> bool:
        """Return whether an editor's text can be read, emitting `refused` if it cannot."""
        try:
            if isinstance(editor, TextEditor):
                editor.read()
        except InputError as error:
            self.refused.emit(str(error))
            return False
        return True

    def _commit_sender(self) -> None:
        self.commitData.emit(self.sender())
