"""The base class for a study that takes too long to start unasked, and whose answer is saved."""

from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import DisplayUnits, current_display
from ismpn_desktop.simulation.running.runner import TooLong
from ismpn_desktop.studies.inputs import StudyInputs, Values
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import ask

_ASK_ABOVE_SECONDS = 120.0
"""The estimated duration from which the user is asked before the work starts."""
_PROGRESS_STEPS = 1000


class OnDemandPage(StudyPage):
    """A study page that works only when Find is pressed, with a progress bar and Cancel.

    A subclass's `work` raises `TooLong` if it would take longer than `time_limit`. Its
    `update_answer` shows the saved answer, and starts nothing.
    """

    uses_selection = False

    def __init__(self, document: Document, inputs: StudyInputs, tooltip: str, advice: str) -> None:
        """`tooltip` is that of the Find button, and `advice` is shown until there is an answer."""
        super().__init__(document, inputs)
        self.advice, self._declared_inputs = advice, inputs
        """The inputs with their declared defaults, even if a subclass replaces `inputs`."""
        self.time_limit: float | None = _ASK_ABOVE_SECONDS
        """The seconds that the work may take, or `None` once the user has agreed to wait."""
        self._units = current_display()
        self.progress = QProgressBar(maximum=_PROGRESS_STEPS, textVisible=False)
        self.progress.setAccessibleName(tr("Progress of the search"))
        self.cancel_button = QPushButton(tr("Cancel"))
        self.cancel_button.clicked.connect(self.task.cancel)
        self._bar = QHBoxLayout()
        self._bar.setContentsMargins(6, 6, 6, 0)
        self._bar.addWidget(self.progress, 100)
        self._bar.addWidget(self.cancel_button)
        self._bar.addStretch(1)
        self.find_button = self.move_above_answer(self.add_button(tr("Find"), tooltip, self._find))
        self.find_button.setIcon(icon("play", "run"))
        self.main.insertLayout(0, self._bar)
        self.note.setContentsMargins(6, 0, 6, 0)
        self.main.insertWidget(1, self.note)
        self.task.progressed.connect(self._show_progress)
        self.task.running_changed.connect(self._show_running)
        self._show_running(False)

    def move_above_answer(self, button: QPushButton) -> QPushButton:
        """Move a button above the answer, where it stays in sight however long the form is."""
        self.side.removeWidget(button)
        self._bar.insertWidget(self._bar.indexOf(self.progress), button)
        return button

    def complete(self, values: Values) -> Values:
        """Return the inputs to work with. A subclass may fill in those that were left empty."""
        return values

    def units(self) -> DisplayUnits:
        """Return the display units, which are held fixed while a search runs.

        A change of units during a search therefore does not make `refresh` update the answer.
        """
        if not self.task.running:
            self._units = current_display()
        return self._units

    def show_advice(self, running: bool | None = None) -> None:
        """Show the advice in place of an answer, or "Searching…" while the work runs.

        `running`, if it is given, is believed in place of the task's own state.
        """
        searching = self.task.running if running is None else running
        self.view.set_message(tr("Searching…") if searching else self.advice)

    def show_refusal(self, error: InputError) -> None:
        """Offer to start anyway if the work was refused as too long, or else show the error."""
        if not isinstance(error, TooLong):
            super().show_refusal(error)
        elif ask(self, str(error), {True: tr("Start anyway")}):
            self._start_work(None)

    def _find(self) -> None:
        """Save the inputs if they differ from the project's, and start the work.

        They can differ without an edit, since a page may have other defaults than the declared
        ones.
        """
        values = self.complete(self.committed_values())
        # `read` gives the saved values and their problems, so values with a problem are saved anew.
        if (values, []) != self._declared_inputs.read(self.document.project):
            self.save(values)
        self._start_work(_ASK_ABOVE_SECONDS)

    def _start_work(self, time_limit: float | None) -> None:
        """Start the work, which is refused if it would take over `time_limit` seconds.

        `None` sets no limit.
        """
        # Forgetting the last answer's inputs makes `refresh` clear any refusal and note.
        self.time_limit, self._answer_inputs = time_limit, None
        self.refresh()
        self.task.start(self.work(self.form.values()))

    def _show_running(self, running: bool) -> None:
        """Show or hide the progress bar and Cancel, and pass the focus between Find and Cancel."""
        buttons = self.find_button, self.cancel_button
        old_button, new_button = buttons if running else buttons[::-1]
        focused = old_button.hasFocus()
        # An empty range shows only that work goes on, until the first fraction is reported.
        self.progress.setRange(0, 0)
        self.progress.setVisible(running)
        self.cancel_button.setVisible(running)
        self.find_button.setEnabled(not running)
        # An answer or an error that is on show stays there.
        if self.view.message.text() in (self.advice, tr("Searching…")):
            self.show_advice(running)
        if focused:
            new_button.setFocus()

    def _show_progress(self, fraction: float) -> None:
        self.progress.setRange(0, _PROGRESS_STEPS)
        self.progress.setValue(round(fraction * _PROGRESS_STEPS))
