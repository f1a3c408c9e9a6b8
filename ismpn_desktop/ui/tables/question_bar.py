"""The bar that shows the question at which the reading of a table stopped, and takes its answer."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QLineEdit, QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.context import Question, ValueQuestion
from ismpn_desktop.ui.tables.column_list import Chooser
from ismpn_desktop.ui.tables.value_dialog import ValueDialog
from ismpn_desktop.ui.widgets.colours import tint
from ismpn_desktop.ui.widgets.dialog_buttons import side_button
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.note import Note


class QuestionBar(QWidget):
    """A question with a list of its answers.

    A question about a column's values also has a button, which opens a dialog to explain each
    value.
    """

    answered = Signal(str, str)
    """Carries the reading option that was asked about, such as "decimal", and the answer."""

    def __init__(self) -> None:
        super().__init__()
        self._question: Question | None = None
        self.label, sign = Note(meaning="text"), QLabel()
        sign.setPixmap(icon("help-circle", "warning").pixmap(24))
        self.explain = side_button(tr("Say what they mean…"), self._ask_for_meanings)
        """The button that opens the dialog of a column's unrecognised values."""
        self.answers = Chooser(tr("Your answer to the question."), 24)
        self.answers.activated.connect(self._answer)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 6, 8, 6)
        for widget in (sign, self.label, self.explain, self.answers):
            # The second argument is the stretch, so only the label takes up spare width.
            row.addWidget(widget, widget is self.label)

    def ask(self, question: Question | None) -> None:
        """Show a question, or hide the bar for `None`.

        A new question takes the keyboard focus, unless the user is typing.
        """
        is_new, self._question = question != self._question, question
        self.setVisible(bool(question))
        if not question:
            return
        about_values = isinstance(question, ValueQuestion)
        self.label.setText(question.message)
        self.explain.setVisible(about_values)
        self.answers.setPlaceholderText(
            tr("Or choose…") if about_values else tr("Choose an answer")
        )
        self.answers.offer(dict(question.answers), "")
        if is_new and not isinstance(self.window().focusWidget(), QLineEdit):
            (self.explain if about_values else self.answers).setFocus(Qt.FocusReason.TabFocusReason)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), tint("warning"))

    def _answer(self) -> None:
        if self._question:
            self.answered.emit(self._question.option, self.answers.currentData())

    def _ask_for_meanings(self) -> None:
        """Ask what the column's values mean, and emit an answer for each meaning given."""
        if isinstance(self._question, ValueQuestion):
            dialog = ValueDialog(self._question, self)
            for answer in dialog.answers if dialog.exec() else ():
                self.answered.emit("value", answer)
            dialog.deleteLater()
