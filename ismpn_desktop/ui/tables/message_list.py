"""An import's open question, with a way to answer it, above its faults and notices."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QStringListModel, Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QApplication,
    QHBoxLayout,
    QListView,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.exchange.reading.choices import Caution, Question, ValueQuestion, marked
from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.tables.column_list import Chooser
from ismpn_desktop.ui.tables.tree_preview import Index
from ismpn_desktop.ui.tables.value_dialog import ValueDialog
from ismpn_desktop.ui.widgets.colours import colour
from ismpn_desktop.ui.widgets.dialog_buttons import side_button
from ismpn_desktop.ui.widgets.note import Note


class MessageList(QWidget):
    answered = Signal(str, str)
    """Carries the option and the answer."""

    def __init__(self) -> None:
        super().__init__()
        self.question = Note(meaning="warning")
        self.answers = Chooser(tr("Your answer to the question."), 24)
        self.answers.activated.connect(self._answer)
        self.lines = _Lines(self)
        self.explain = side_button(tr("Say what they mean…"), self._explain)
        self._asked: Question | None = None
        view = QListView()
        view.setModel(self.lines)
        view.setWordWrap(True)
        view.setResizeMode(QListView.ResizeMode.Adjust)
        view.setLayoutMode(QListView.LayoutMode.Batched)
        view.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        view.setToolTip(tr("Faults and notices. Ctrl+C copies them all."))
        QShortcut(
            QKeySequence.StandardKey.Copy,
            view,
            self._copy,
            context=Qt.ShortcutContext.WidgetShortcut,
        )
        asking = QHBoxLayout()
        asking.addWidget(self.question, 1)
        asking.addWidget(self.explain)
        asking.addWidget(self.answers)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(asking)
        layout.addWidget(view, 1)
        self.show_messages((), ())

    def show_messages(self, problems: Sequence[Problem], notices: Sequence[str]) -> None:
        """One question is put at a time, since its answer may settle the others."""
        asked = next((problem for problem in problems if isinstance(problem, Question)), None)
        self.question.say(asked.message if asked else "")
        self.answers.setVisible(bool(asked))
        self.explain.setVisible(isinstance(asked, ValueQuestion))
        other = isinstance(asked, ValueQuestion)
        self.answers.setPlaceholderText(tr("Or choose…") if other else tr("Choose an answer"))
        self._asked = asked
        if asked:
            self.answers.offer(dict(asked.answers), "")
        faults = [problem.message for problem in problems if problem is not asked]
        cautions = [marked(notice) for notice in notices if isinstance(notice, Caution)]
        others = [notice for notice in notices if not isinstance(notice, Caution)]
        self.lines.faults, self.lines.cautions = len(faults), len(cautions)
        self.lines.setStringList([*faults, *cautions, *others])

    def _answer(self) -> None:
        if self._asked:
            self.answered.emit(self._asked.option, self.answers.currentData())

    def _explain(self) -> None:
        if isinstance(self._asked, ValueQuestion):
            dialog = ValueDialog(self._asked, self)
            for answer in dialog.answers if dialog.exec() else ():
                self.answered.emit("value", answer)
            dialog.deleteLater()

    def _copy(self) -> None:
        QApplication.clipboard().setText("\n".join(self.lines.stringList()))


class _Lines(QStringListModel):
    faults = 0
    """How many of the first lines are faults."""
    cautions = 0
    """How many after them change the figures."""

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.ForegroundRole and index.row() < self.faults + self.cautions:
            return colour("error" if index.row() < self.faults else "warning")
        return super().data(index, role)
