"""The base class of the study pages: a form whose inputs the project saves, and a live answer.

A study is a calculation with inputs of its own, beside those of the structure. Its answer is worked
out again in the background whenever they change. A refusal is the `InputError` that comes in place
of an answer. A scenario is the structure and settings of the design variant that the window shows.
To commit is to apply text that has been typed but not yet entered.
"""

import threading
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QPushButton, QScrollArea, QSplitter, QVBoxLayout, QWidget

from ismpn_desktop.core.diagnostics import study_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.display import DisplayUnits, current_display
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.inputs import StudyInputs, Values
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tasks import Task, Work
from ismpn_desktop.ui.widgets.element_chooser import choose_elements
from ismpn_desktop.ui.widgets.field_editors import TextEditor
from ismpn_desktop.ui.widgets.field_form import FieldForm
from ismpn_desktop.ui.widgets.messages import plain_label, plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.section_view import SectionView
from ismpn_desktop.ui.widgets.waiting import wait_for

StartFromElement = Callable[[Scenario, str, threading.Event], Values]
"""A function that derives a study's inputs from a scenario and the id of one of its elements."""

_OLD_ANSWER_MS = 700
"""How long an outdated answer stays on show while the new one is calculated."""


class StudyPage(QWidget):
    """A form of a study's inputs, beside the study's answer.

    A subclass implements `work`, and may add widgets to the layouts `side`, which holds the form,
    and `main`, which holds the answer.

    Only an edit saves the inputs in the project. Until the first one, a page that has a `start`
    function takes them from the selected element. A hidden page does no work.
    """

    manual_page = "index.md"
    """The page of the manual that Help opens while this page is shown."""
    uses_selection = True
    """Whether the study works on the selected element, and not always on the whole object."""
    has_samples = False
    """Whether the default inputs give an answer, which could be mistaken for the project's."""

    def __init__(
        self, document: Document, inputs: StudyInputs, start: StartFromElement | None = None
    ) -> None:
        """Build the form for `inputs`. `start`, if given, derives their values from an element."""
        super().__init__()
        self.document, self.inputs = document, inputs
        self.form, self.note = FieldForm(inputs.fields), Note()
        self.view = SectionView(headline=True)
        self.sample = Note(study_checks.STUDY_SHOWS_SAMPLE_INPUTS().message, "warning")
        """The warning that the inputs are only the defaults, and do not describe this project."""
        self.task = Task(self)
        """Calculates the answer in the background."""
        self._start_task = Task(self)
        """Derives inputs from the selected element in the background."""
        self._start_from = start
        self._start_values: tuple[object, Values] = (None, {})
        """A pair: the (scenario, element id) last asked about, and the inputs last derived.

        While the inputs for a new element are being derived, the second is still that of the old
        one.
        """
        self._answer_inputs: object = None
        """Everything that the answer on show, or on its way, was asked for with."""
        self._refusal: InputError | None = None
        self._old_answer_timer = QTimer(self, singleShot=True, interval=_OLD_ANSWER_MS)
        self._old_answer_timer.timeout.connect(self._show_calculating)
        self._lay_out()
        if start:
            self.start_button = self.add_button(
                tr("Start from the selected element"),
                tr("Fill the form from the element that is selected in the structure."),
                self._start_from_selection,
            )
        self.form.edited.connect(lambda: self.save(self.form.values()))
        self.task.succeeded.connect(self.show_answer)
        self.task.refused.connect(self.show_refusal)
        self._start_task.succeeded.connect(self._use_element_values)
        document.replaced.connect(self._reset)
        document.changed.connect(self.refresh)
        document.selection_changed.connect(self.refresh)

    def work(self, values: Values) -> Work:
        """Return the work that calculates the answer in the background.

        Read the document here, and not inside the work, which runs in another thread.
        """
        raise NotImplementedError

    def source(self) -> str | None:
        """Return the id of the element that the study starts from and applies to.

        That is the first selected element, or `None` if nothing is selected.
        """
        return next(iter(self.document.selection), None)

    def depends_on(self) -> object:
        """Return a value whose change outdates the answer, as a change in the form does."""
        return None

    def units(self) -> DisplayUnits:
        """Return the units that the answer is to be shown in."""
        return current_display()

    def show_answer(self, answer: Any) -> None:
        """Show the value that the work returned."""
        self.view.set_section(answer)

    def update_answer(self) -> None:
        """Start calculating again, because the answer on show no longer fits the inputs."""
        self.task.start(self.work(self.form.values()))
        self._old_answer_timer.start()

    def show_refusal(self, error: InputError) -> None:
        """Show an input error in place of the answer, and at the fields that it concerns."""
        self._refusal = error
        self._mark_fields()
        self.view.set_message(str(error))

    def save(self, values: Values) -> None:
        """Save some or all of the inputs in the project, in one undo step."""
        project = self.inputs.saved_in(self.document.project, {**self.form.values(), **values})
        self.document.edit(tr("Edit study: {title}", title=tr(self.inputs.title)), project)

    def add_button(self, text: str, tooltip: str, handler: Callable[[], str | None]) -> QPushButton:
        """Add a button under the form, and return it.

        The text that `handler` returns, or the `InputError` that it raises, is shown under the
        buttons.
        """

        def clicked() -> None:
            try:
                self.note.show_text(handler() or "", "muted")
            except InputError as error:
                self._show_button_error(error)
            except Cancelled:
                self.note.show_text("")

        button = QPushButton(text)
        button.setToolTip(plain_tooltip(tooltip))
        button.clicked.connect(clicked)
        self.side.addWidget(button)
        return button

    def add_heading(self, text: str) -> None:
        """Add a bold heading to the form's side."""
        heading = plain_label(text)
        heading.setStyleSheet("font-weight: bold; padding-top: 8px")
        self.side.addWidget(heading)

    def set_hint(self, name: str, text: str) -> None:
        """Set the placeholder text that the form's field `name` shows while it is empty."""
        editor = self.form.rows[name].editor
        assert isinstance(editor, TextEditor)
        editor.set_hint(text)

    def set_side_width(self, lines: float) -> None:
        """Set the width of the form's side, measured in heights of a line of text."""
        # The answer's side stretches, and so takes all the width that is left.
        self._splitter.setSizes([round(lines * self.fontMetrics().height()), 1])

    def ask_for_selection(self) -> None:
        """Ask for an element if none is selected. Raise `Cancelled` if the user chooses nothing."""
        if self.source() is None:
            self.document.select(choose_elements(self, self.document.scenario.structure) or ())
        if self.source() is None:
            raise Cancelled

    def commit(self) -> None:
        """Commit whatever is typed but not yet entered, in every form on the page."""
        for form in self.findChildren(FieldForm):
            form.commit()

    def committed_values(self) -> Values:
        """Commit the form and return its values, for a button to act on.

        Raise `InputError` if some typed text cannot be read.
        """
        self.form.commit()
        require_readable(self.form)
        return self.form.values()

    def refresh(self) -> None:
        """Show the project's inputs, and update the answer if anything it depends on has changed.

        A hidden page does nothing. If a saved input is invalid, its problem is shown in place of an
        answer.
        """
        if not self.isVisible():
            return
        values, problems = self.inputs.read(self.document.project)
        if self._start_from:
            self.start_button.setEnabled(len(self.document.project.structure) > 0)
            values |= self._values_from_element(self._start_from)
        self.form.set_values(values)
        never_saved = self.inputs.key not in self.document.project.studies
        self.sample.setVisible(self.has_samples and never_saved and values == self.inputs.defaults)
        answer_inputs = (values, problems, self.depends_on(), self.units())
        if answer_inputs == self._answer_inputs:
            self._mark_fields()
            return
        self._answer_inputs, self._refusal = answer_inputs, None
        self.note.show_text("")
        if problems:
            self.task.cancel()
            self.show_refusal(InputError(*problems))
        else:
            self.update_answer()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.refresh()

    def _lay_out(self) -> None:
        """Put the form in a scrolling column on the left, and the answer on the right."""
        left, right = QWidget(), QWidget()
        self.side, self.main = QVBoxLayout(), QVBoxLayout(right)
        self.side.addWidget(self.sample)
        self.side.addWidget(self.form)
        self.main.setContentsMargins(0, 0, 0, 0)
        self.main.addWidget(self.view, 1)
        column = QVBoxLayout(left)
        column.addLayout(self.side)
        column.addWidget(self.note)
        column.addStretch(1)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(left)
        self._splitter = splitter = QSplitter(childrenCollapsible=False)
        splitter.addWidget(scroll)
        splitter.addWidget(right)
        splitter.setStretchFactor(1, 1)
        self.set_side_width(25.5)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(splitter)

    def _show_calculating(self) -> None:
        """Replace the old answer with a message, if the new one is still being calculated.

        The old answer stays for a moment, to avoid flicker, but must not stand for long beside new
        inputs.
        """
        if self.task.running:
            self.view.set_message(tr("Calculating…"))

    def _mark_fields(self) -> None:
        """Show the problems of the last refusal at the form's fields that they name."""
        for problem in self._refusal.problems if self._refusal else ():
            # A problem that names an element is about that element's field, and not the form's.
            if problem.element is None and problem.field in self.form.rows:
                self.form.show_error(problem.field, problem.message)

    def _show_button_error(self, error: InputError) -> None:
        """Show an error at the form's field that it is about, or else under the buttons."""
        first = error.problems[0]
        if first.element is None and first.field in self.form.rows:
            self.form.show_error(first.field, str(error))
            self.form.focus_field(first.field)
        else:
            self.note.show_text(str(error), "error")

    def _reset(self) -> None:
        """Forget the answer, the derived inputs and any typing, when another project is opened."""
        self.task.cancel()
        self._answer_inputs, self._start_values = None, (None, {})
        self.form.set_values(self.inputs.defaults, afresh=True)

    def _values_from_element(self, start: StartFromElement) -> Values:
        """Return the inputs last derived from an element, and start afresh if the element changed.

        The new inputs arrive later, at `_use_element_values`. The result is empty if the study has
        saved inputs, or if no element is selected.
        """
        scenario, element_id = self.document.scenario, self.source()
        if self.inputs.key in self.document.project.studies or element_id is None:
            self._start_task.cancel()
            self._start_values = (None, {})
        elif (scenario, element_id) != self._start_values[0]:
            self._start_values = ((scenario, element_id), self._start_values[1])
            self.note.show_text("")
            self._start_task.start(
                lambda _, stop: _start_or_empty(start, scenario, element_id, stop)
            )
        return self._start_values[1]

    def _use_element_values(self, values: Values) -> None:
        """Show the inputs derived from the selected element, unless the user has begun to type."""
        if any(row.editor.touched for row in self.form.rows.values()):
            return
        self._start_values = (self._start_values[0], values)
        self.refresh()
        # Name the element only if it gave some value, and the note has no other message.
        if any(values.values()) and (element := self.source()) and not self.note.text():
            label = self.document.scenario.structure[element].label
            self.note.show_text(tr("Started from element {id}.", id=label), "muted")

    def _start_from_selection(self) -> None:
        """Derive the inputs from the selected element, wait for them, and save them."""
        self.ask_for_selection()
        start, scenario, element = self._start_from, self.document.scenario, self.source()
        assert start and element
        values = wait_for(
            self, tr("Reading the element…"), lambda _, stop: start(scenario, element, stop)
        )
        self.save(values)
        self.form.set_values(values, afresh=True)  # `afresh` discards any typing too.


def _start_or_empty(
    start: StartFromElement, scenario: Scenario, element: str, stop: threading.Event
) -> Values:
    """Return the inputs derived from an element, or `{}` if that raises `InputError`.

    An incomplete element is no error for a page that merely follows the selection.
    """
    try:
        return start(scenario, element, stop)
    except InputError:
        return {}


def require_readable(form: FieldForm) -> None:
    """Raise `InputError` if a committed form holds text that cannot be read.

    The form already shows each problem at its field. So the errors name no field, and a page
    repeats them under its buttons.
    """
    problems: list[Diagnostic] = []
    for row in form.rows.values():
        # `fault` says why the row's text cannot be read, and `wanted` that the row is in use.
        if row.fault and row.wanted:
            try:
                row.editor.read()
            except InputError as error:
                problems += (replace(problem, field=None) for problem in error.problems)
    if problems:
        raise InputError(*problems)
