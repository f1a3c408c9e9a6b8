"""The messages from reading a table: the open question, above a list of faults and notices."""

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

from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.context import Question, format_notice, is_warning
from ismpn_desktop.ui.tables.question_bar import QuestionBar
from ismpn_desktop.ui.widgets.colours import colour
from ismpn_desktop.ui.widgets.indexes import Index, Role


class MessageList(QWidget):
    """A bar with the question to answer now, over a list of all the other messages."""

    answered = Signal(str, str)
    """Carries the option that was asked about, and the answer."""

    def __init__(self) -> None:
        super().__init__()
        self.question, self.lines = QuestionBar(), _MessageModel(self)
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

    def show_messages(self, problems: Sequence[Diagnostic], notices: Sequence[Diagnostic]) -> None:
        """Ask the first question, and list the faults, later questions, cautions and other notices.

        Only one question is asked at a time, since its answer may settle the others.
        """
        questions = [problem for problem in problems if isinstance(problem, Question)]
        self.question.ask(next(iter(questions), None))
        faults = [problem.message for problem in problems if not isinstance(problem, Question)]
        later_questions = [
            tr("To be asked next: {question}", question=question.message)
            for question in questions[1:]
        ]
        cautions = later_questions + [
            format_notice(notice) for notice in notices if is_warning(notice)
        ]
        others = [notice.message for notice in notices if not is_warning(notice)]
        self.lines.fault_count, self.lines.caution_count = len(faults), len(cautions)
        self.lines.setStringList([*faults, *cautions, *others])

    def _copy(self) -> None:
        QApplication.clipboard().setText("\n".join(self.lines.stringList()))


class _MessageModel(QStringListModel):
    """The lines of the list. Faults come first and then cautions, each in their own colour."""

    fault_count = 0
    """How many of the first lines are faults."""
    caution_count = 0
    """How many lines after the faults need the user's attention."""

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        """Return a line's data, with the colour of a fault or a caution."""
        if role == Role.ForegroundRole and index.row() < self.fault_count + self.caution_count:
            return colour("error" if index.row() < self.fault_count else "warning")
        return super().data(index, role)
