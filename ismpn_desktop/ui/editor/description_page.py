"""The page for the project's free-text description, which reports print."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QPlainTextEdit

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.document import Document


class DescriptionPage(QPlainTextEdit):
    """A text box in which everything typed before the focus leaves is one undo step."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        # `_document` is the open project, whereas Qt's `document()` is the text in this box.
        # `_shown` is the description as it was last loaded or stored.
        self._document, self._shown = document, ""
        self.setPlaceholderText(
            tr("Describe the object, and say where its figures come from. Reports print this.")
        )
        self.setAccessibleName(tr("Description"))
        self.setTabChangesFocus(True)
        self.setFrameShape(QPlainTextEdit.Shape.NoFrame)
        document.replaced.connect(self._show_description)
        document.changed.connect(self._on_document_changed)

    def commit(self) -> None:
        """Store the text in the project, if the user has changed it."""
        if self.document().isModified():
            self.document().setModified(False)
            self._shown = self.toPlainText()
            project = replace(self._document.project, description=self._shown)
            self._document.edit(tr("Change the description"), project)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        """Store the text, unless the focus has only gone to a pop-up menu."""
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self.commit()

    def _on_document_changed(self) -> None:
        """Reload the text only if the description has changed, so that other edits keep typing."""
        if self._document.project.description != self._shown:
            self._show_description()

    def _show_description(self) -> None:
        self._shown = self._document.project.description
        self.setPlainText(self._shown)
        self.document().setModified(False)
