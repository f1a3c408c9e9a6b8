"""The question that a reading stopped at, and the ways to answer it."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QLabel, QLineEdit, QWidget

from ismpn_desktop.exchange.reading.choices import Question, ValueQuestion
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.tables.column_list import Chooser
from ismpn_desktop.ui.tables.value_dialog import ValueDialog
from ismpn_desktop.ui.widgets.colours import tint
from ismpn_desktop.ui.widgets.dialog_buttons import side_button
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.note import Note


class QuestionBar(QWidget):
    answered = Signal(str, str)
    """Carries the option and the answer."""

    def __init__(self) -> None:
        super().__init__()
        self._asked: Question | None = None
        self.words, sign = Note(meaning="text"), QLabel()
        sign.setPixmap(icon("help-circle", "warning").pixmap(24))
        self.explain = side_button(tr("Say what they mean…"), self._explain)
        self.answers = Chooser(tr("Your answer to the question."), 24)
        self.answers.activated.connect(self._answer)
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 6, 8, 6)
        for widget in (sign, self.words, self.explain, self.answers):
            row.addWidget(widget, widget is self.words)

    def put(self, asked: Question | None) -> None:
        """A new question takes the keyboard, unless the user is typing."""
        new, self._asked = asked != self._asked, asked
        self.setVisible(bool(asked))
        if not asked:
            return
        of_values = isinstance(asked, ValueQuestion)
        self.words.setText(asked.message)
        self.explain.setVisible(of_values)
        self.answers.setPlaceholderText(tr("Or choose…") if of_values else tr("Choose an answer"))
        self.answers.offer(dict(asked.answers), "")
        if new and not isinstance(self.window().focusWidget(), QLineEdit):
            (self.explain if of_values else self.answers).setFocus(Qt.FocusReason.TabFocusReason)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), tint("warning"))

    def _answer(self) -> None:
        if self._asked:
            self.answered.emit(self._asked.option, self.answers.currentData())

    def _explain(self) -> None:
        if isinstance(self._asked, ValueQuestion):
            dialog = ValueDialog(self._asked, self)
            for answer in dialog.answers if dialog.exec() else ():
                self.answered.emit("value", answer)
            dialog.deleteLater()
