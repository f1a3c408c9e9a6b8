"""An import's open question, above its faults and notices."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QStringListModel, Qt, Signal
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QApplication,
    QListView,
    QVBoxLayout,
    QWidget,
)

from ismpn_desktop.exchange.reading.choices import Caution, Question, marked
from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.tables.question_bar import QuestionBar
from ismpn_desktop.ui.widgets.colours import colour
from ismpn_desktop.ui.widgets.indexes import Index, Role


class MessageList(QWidget):
    answered = Signal(str, str)
    """Carries the option and the answer."""

    def __init__(self) -> None:
        super().__init__()
        self.question, self.lines = QuestionBar(), _Lines(self)
        self.answers, self.explain = self.question.answers, self.question.explain
        self.question.answered.connect(self.answered)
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
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.question)
        layout.addWidget(view, 1)
        self.show_messages((), ())

    def show_messages(self, problems: Sequence[Problem], notices: Sequence[str]) -> None:
        """One question is put at a time, since its answer may settle the others."""
        questions = [problem for problem in problems if isinstance(problem, Question)]
        self.question.put(next(iter(questions), None))
        faults = [problem.message for problem in problems if not isinstance(problem, Question)]
        later = [tr("To be asked next: {question}", question=q.message) for q in questions[1:]]
        cautions = later + [marked(notice) for notice in notices if isinstance(notice, Caution)]
        others = [notice for notice in notices if not isinstance(notice, Caution)]
        self.lines.faults, self.lines.cautions = len(faults), len(cautions)
        self.lines.setStringList([*faults, *cautions, *others])

    def _copy(self) -> None:
        QApplication.clipboard().setText("\n".join(self.lines.stringList()))


class _Lines(QStringListModel):
    faults = 0
    """How many of the first lines are faults."""
    cautions = 0
    """How many after them need a look."""

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role == Role.ForegroundRole and index.row() < self.faults + self.cautions:
            return colour("error" if index.row() < self.faults else "warning")
        return super().data(index, role)
