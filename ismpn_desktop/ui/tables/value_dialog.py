"""A column's values, for the user to say what each means."""

from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.exchange.reading.choices import OTHERS, ValueQuestion, shortened
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.tables.column_list import Chooser
from ismpn_desktop.ui.widgets.note import Note


class ValueDialog(QDialog):
    def __init__(self, question: ValueQuestion, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("What the values mean"))
        self._column = question.column
        self.choosers: dict[str, Chooser] = {}
        grid = QTableWidget(len(question.values), 3)
        grid.setHorizontalHeaderLabels([tr("Value"), tr("Rows"), tr("Meaning")])
        grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        grid.horizontalHeader().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        grid.verticalHeader().hide()
        grid.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        grid.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        grid.setTabKeyNavigation(False)
        special = {"": tr("(empty)"), OTHERS: tr("(all others)")}
        for row, (text, count) in enumerate(question.values):
            chooser = self.choosers[text] = Chooser(tr("What this value means."))
            chooser.setPlaceholderText(tr("Choose an answer"))
            chooser.offer(dict(question.meanings), "")
            grid.setItem(row, 0, QTableWidgetItem(special.get(text) or shortened(text)))
            grid.setItem(row, 1, QTableWidgetItem(str(count)))
            grid.setCellWidget(row, 2, chooser)
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Apply"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(Note(question.message, "text"))
        layout.addWidget(grid, 1)
        layout.addWidget(buttons)
        self.resize(600, min(560, 200 + 32 * len(question.values)))

    @property
    def answers(self) -> list[str]:
        """For `Choices.answered`, with the option `value`."""
        return [
            f"{self._column}:{text}={chooser.currentData()}"
            for text, chooser in self.choosers.items()
            if chooser.currentIndex() >= 0
        ]
