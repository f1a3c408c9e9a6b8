"""The dialog in which the user says what each of a column's unrecognised values means."""

from PySide6.QtWidgets import (
    QDialog,
    QHeaderView,
    QLineEdit,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import shorten
from ismpn_desktop.exchange.reading.context import OTHER_VALUES, ValueQuestion
from ismpn_desktop.ui.tables.column_list import Chooser
from ismpn_desktop.ui.widgets.dialog_buttons import DialogButtons
from ismpn_desktop.ui.widgets.note import Note


class ValueDialog(QDialog):
    """A grid of a column's unrecognised values, each with its count of rows and its meaning.

    The meaning is chosen from a list or, in a column of numbers, is typed.
    """

    def __init__(self, question: ValueQuestion, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("What the values mean"))
        self._question = question
        self.choosers: dict[str, Chooser] = {}
        """The list of meanings for each cell text. Empty for a column of numbers."""
        self.numbers: dict[str, QLineEdit] = {}
        """The line to type in for each cell text. Empty unless the column holds numbers."""
        grid = QTableWidget(len(question.cell_texts), 3)
        grid.setHorizontalHeaderLabels([tr("Value"), tr("Rows"), tr("Meaning")])
        grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        grid.horizontalHeader().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        grid.verticalHeader().hide()
        grid.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        grid.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        grid.setTabKeyNavigation(False)
        special = {"": tr("(empty)"), OTHER_VALUES: tr("(all others)")}
        for row, (text, count) in enumerate(question.cell_texts):
            grid.setItem(row, 0, QTableWidgetItem(special.get(text) or shorten(text)))
            grid.setItem(row, 1, QTableWidgetItem(str(count)))
            grid.setCellWidget(row, 2, self._editor(text))
        self.message = Note()
        typing = tr(
            "Type each as if it stood in the cell, so in the column's unit unless you name "
            "another. What you leave empty is read as an empty cell."
        )
        # A question with no `meanings` to choose from is about a column of numbers.
        self.message.show_text("" if question.meanings else typing)
        layout = QVBoxLayout(self)
        layout.addWidget(Note(question.message, "text"))
        layout.addWidget(grid, 1)
        layout.addWidget(self.message)
        layout.addWidget(DialogButtons(self, tr("Apply")))
        self.resize(600, min(560, 220 + 32 * len(question.cell_texts)))
        grid.cellWidget(0, 2).setFocus()

    @property
    def answers(self) -> list[str]:
        """The meanings given, each as `COLUMN:TEXT=MEANING`, which answers the option "value".

        A list with no choice gives no answer. A line left empty gives one, which means an empty
        cell.
        """
        chosen = {
            text: chooser.currentData()
            for text, chooser in self.choosers.items()
            if chooser.currentIndex() >= 0
        }
        typed = {text: line.text() for text, line in self.numbers.items()}
        return [
            f"{self._question.column}:{text}={meaning}"
            for text, meaning in (chosen | typed).items()
        ]

    def accept(self) -> None:
        """Close the dialog only if every typed number is valid for the column."""
        for line in self.numbers.values():
            try:
                self._question.check(line.text())
            except InputError as error:
                self.message.show_text(str(error), "error")
                line.setFocus()
                line.selectAll()
                return
        super().accept()

    def _editor(self, text: str) -> QWidget:
        """Make the editor for one value's meaning: a list, or a line for a number."""
        if not self._question.meanings:
            line = self.numbers[text] = QLineEdit(placeholderText=tr("A number, or nothing"))
            return line
        chooser = self.choosers[text] = Chooser(tr("What this value means."))
        chooser.setPlaceholderText(tr("Choose an answer"))
        chooser.offer(dict(self._question.meanings), "")
        return chooser
