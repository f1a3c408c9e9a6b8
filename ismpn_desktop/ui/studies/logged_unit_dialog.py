"""The dialog that asks which element one unit of the failure records is."""

from collections.abc import Mapping

from PySide6.QtWidgets import QDialog, QListWidget, QVBoxLayout, QWidget

from ismpn_desktop.core.diagnostics import fitting
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.widgets.dialog_buttons import DialogButtons
from ismpn_desktop.ui.widgets.note import Note


class LoggedUnitDialog(QDialog):
    """A list of the possible logged units, each with the mean lives that it would give."""

    def __init__(self, parent: QWidget, choices: Mapping[str, str], saved_answer: str) -> None:
        """`choices` describes each answer. Only the user's own earlier answer starts selected."""
        super().__init__(parent)
        self.setWindowTitle(tr("One logged unit"))
        self._answers = list(choices)
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setSpacing(2)
        self.list.setAccessibleName(tr("One logged unit"))
        self.list.addItems([text[0].upper() + text[1:] for text in choices.values()])
        self.buttons = DialogButtons(self, tr("Apply"))
        layout = QVBoxLayout(self)
        for widget in (Note(fitting.LOGGED_UNIT_NEEDED().message), self.list, self.buttons):
            layout.addWidget(widget)
        line = self.fontMetrics().height()
        self.resize(36 * line, 18 * line)
        self.buttons.main.setEnabled(False)
        self.list.itemSelectionChanged.connect(
            lambda: self.buttons.main.setEnabled(self.answer is not None)
        )
        self.list.doubleClicked.connect(self.buttons.main.click)
        if saved_answer in choices:
            self.list.setCurrentRow(self._answers.index(saved_answer))

    @property
    def answer(self) -> str | None:
        """The answer that is selected, if any."""
        return next((self._answers[index.row()] for index in self.list.selectedIndexes()), None)


def ask_for_logged_unit(parent: QWidget, choices: Mapping[str, str], saved_answer: str) -> str:
    """Return the answer that the user chooses, or raise `Cancelled`."""
    dialog = LoggedUnitDialog(parent, choices, saved_answer)
    answer = dialog.answer if dialog.exec() else None
    dialog.deleteLater()
    if answer is None:
        raise Cancelled
    return answer
