"""A study that takes too long to start unasked, and whose answer the project keeps."""

from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton

from ismpn_desktop.model.display import Display, display
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import tr
from ismpn_desktop.simulation.running.runner import TooLong
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import ask

_LONG = 120.0
"""Seconds from which the user is asked first."""
_STEPS = 1000


class RequestedPage(StudyPage):
    """A subclass's `work` raises `TooLong` past `longest`, and `outdated` shows what is saved."""

    uses_selection = False

    def __init__(self, document: Document, inputs: Inputs, tooltip: str, advice: str) -> None:
        """`advice` is shown until there is an answer."""
        super().__init__(document, inputs)
        self.advice, self._declared = advice, inputs
        self.longest: float | None = _LONG
        self._units = display()
        self.progress = QProgressBar(maximum=_STEPS, textVisible=False)
        self.progress.setAccessibleName(tr("Progress of the search"))
        self.cancel_button = QPushButton(tr("Cancel"))
        self.cancel_button.clicked.connect(self.task.cancel)
        self._bar = QHBoxLayout()
        self._bar.setContentsMargins(6, 6, 6, 0)
        self._bar.addWidget(self.progress, 100)
        self._bar.addWidget(self.cancel_button)
        self._bar.addStretch(1)
        self.find_button = self.above_answer(self.add_button(tr("Find"), tooltip, self._find))
        self.find_button.setIcon(icon("play", "run"))
        self.main.insertLayout(0, self._bar)
        self.note.setContentsMargins(6, 0, 6, 0)
        self.main.insertWidget(1, self.note)
        self.task.progressed.connect(self._show_progress)
        self.task.running_changed.connect(self._show_running)
        self._show_running(False)

    def above_answer(self, button: QPushButton) -> QPushButton:
        """There it stays in sight however long the form is."""
        self.side.removeWidget(button)
        self._bar.insertWidget(self._bar.indexOf(self.progress), button)
        return button

    def complete(self, values: Values) -> Values:
        """The inputs to work with, where a page can fill a gap in them."""
        return values

    def units(self) -> Display:
        """Other units are no reason to give up a search."""
        if not self.task.running:
            self._units = display()
        return self._units

    def show_advice(self, running: bool | None = None) -> None:
        searching = self.task.running if running is None else running
        self.view.set_message(tr("Searching…") if searching else self.advice)

    def show_refusal(self, error: InputError) -> None:
        if not isinstance(error, TooLong):
            super().show_refusal(error)
        elif ask(self, str(error), {True: tr("Start anyway")}):
            self._start_work(None)

    def _find(self) -> None:
        """A page may start from other values than the declared ones, and those must be saved."""
        values = self.complete(self.entered())
        if (values, []) != self._declared.read(self.document.project):
            self.save(values)
        self._start_work(_LONG)

    def _start_work(self, longest: float | None) -> None:
        self.longest, self._answered = longest, None
        self.refresh()
        self.task.start(self.work(self.form.values()))

    def _show_running(self, running: bool) -> None:
        """The keyboard's focus passes between Find and Cancel."""
        old, new = (self.find_button, self.cancel_button)[:: 1 if running else -1]
        focused = old.hasFocus()
        self.progress.setRange(0, 0)
        self.progress.setVisible(running)
        self.cancel_button.setVisible(running)
        self.find_button.setEnabled(not running)
        if self.view.message.text() in (self.advice, tr("Searching…")):
            self.show_advice(running)
        if focused:
            new.setFocus()

    def _show_progress(self, fraction: float) -> None:
        self.progress.setRange(0, _STEPS)
        self.progress.setValue(round(fraction * _STEPS))
