"""The messages from reading a table: the open question, above a list of the other messages.

A problem stops the reading. It is either a question that the user can answer, such as which unit a
column is in, or an error in the table, which the screen calls a fault. A notice does not stop the
reading, and says what was assumed or left out. The cautions are the notices that are warnings,
together with the questions that are still to be asked.
"""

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
    """Carries the reading option that was asked about, such as "decimal", and the answer."""

    def __init__(self) -> None:
        """Build the question bar and the list under it, with no messages in either."""
        super().__init__()
        self.question = QuestionBar()
        """The bar that asks the first open question. It is hidden while there is none."""
        self.lines = _MessageModel(self)
        """The texts of all the other messages, as the model behind the list."""
        self.answers = self.question.answers
        """The bar's drop-down list of possible answers."""
        self.explain = self.question.explain
        """The bar's button that lets the user say what a column's unrecognised values mean."""
        # Connecting one signal to another passes the bar's answers on as this widget's own.
        self.question.answered.connect(self.answered)
        view = QListView()
        view.setModel(self.lines)
        view.setWordWrap(True)
        # Wrap the lines afresh when the width changes, and lay out a long list a batch at a time.
        view.setResizeMode(QListView.ResizeMode.Adjust)
        view.setLayoutMode(QListView.LayoutMode.Batched)
        view.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        view.setToolTip(tr("Faults and notices. Ctrl+C copies them all."))
        # Ctrl+C in the list copies every line. The view owns the shortcut, and so keeps it alive.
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
        """Ask the first question, and list the errors, later questions, warnings and other notices.

        Only one question is asked at a time, since its answer may settle the others.
        """
        questions = [problem for problem in problems if isinstance(problem, Question)]
        self.question.ask(next(iter(questions), None))
        errors = [problem.message for problem in problems if not isinstance(problem, Question)]
        later_questions = [
            tr("To be asked next: {question}", question=question.message)
            for question in questions[1:]
        ]
        cautions = later_questions + [
            format_notice(notice) for notice in notices if is_warning(notice)
        ]
        others = [notice.message for notice in notices if not is_warning(notice)]
        self.lines.fault_count, self.lines.caution_count = len(errors), len(cautions)
        self.lines.setStringList([*errors, *cautions, *others])

    def _copy(self) -> None:
        QApplication.clipboard().setText("\n".join(self.lines.stringList()))


class _MessageModel(QStringListModel):
    """The lines of the list. Errors come first and then cautions, each in their own colour."""

    fault_count = 0
    """How many of the first lines are errors in the table."""
    caution_count = 0
    """How many lines after the errors need the user's attention."""

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        """Return a line's data, with the colour of an error or a caution."""
        if role == Role.ForegroundRole and index.row() < self.fault_count + self.caution_count:
            return colour("error" if index.row() < self.fault_count else "warning")
        return super().data(index, role)
