"""What every study's page has: a form whose inputs the project keeps, and a live answer."""

import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QPushButton, QScrollArea, QSplitter, QVBoxLayout, QWidget

from ismpn_desktop.model.display import Display, display
from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.tasks import Task, Work
from ismpn_desktop.ui.widgets.element_chooser import choose_elements
from ismpn_desktop.ui.widgets.field_editors import TextEditor
from ismpn_desktop.ui.widgets.field_form import FieldForm
from ismpn_desktop.ui.widgets.finding_view import FindingView
from ismpn_desktop.ui.widgets.messages import plain_label, plain_tooltip
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.waiting import wait_for

Start = Callable[[Scenario, str, threading.Event], Values]
"""The inputs that follow from an element."""

_PATIENCE_MS = 700


class StudyPage(QWidget):
    """A subclass gives `work`, and may add to the layouts `side` (the form's) and `main`.

    Only an edit saves the inputs. Until the first, they follow the selected element.
    A hidden page does nothing.
    """

    manual_page = "index.md"
    """What Help opens while this is shown."""
    uses_selection = True
    has_samples = False
    """Whether its default inputs give an answer, which could pass for the project's."""

    def __init__(self, document: Document, inputs: Inputs, start: Start | None = None) -> None:
        super().__init__()
        self.document, self.inputs = document, inputs
        self.form, self.note = FieldForm(inputs.fields), Note()
        self.view = FindingView(headline=True)
        text = tr("These are sample inputs, not the project's. Type yours, or choose an element.")
        self.sample = Note(text, "warning")
        self.task, self._starter = Task(self), Task(self)
        self._start = start
        self._started: tuple[object, Values] = (None, {})
        self._answered: object = None
        self._refusal: InputError | None = None
        self._patience = QTimer(self, singleShot=True, interval=_PATIENCE_MS)
        self._patience.timeout.connect(self._take_down)
        self._lay_out()
        if start:
            self.start_button = self.add_button(
                tr("Start from the selected element"),
                tr("Fill the form from the element that is selected in the structure."),
                self._start_now,
            )
        self.form.edited.connect(lambda: self.save(self.form.values()))
        self.task.succeeded.connect(self.show_answer)
        self.task.refused.connect(self.show_refusal)
        self._starter.succeeded.connect(self._follow_element)
        document.replaced.connect(self._reset)
        document.changed.connect(self.refresh)
        document.selection_changed.connect(self.refresh)

    def work(self, values: Values) -> Work:
        """What to run in the background. Read the document here, not in the work."""
        raise NotImplementedError

    def source(self) -> str | None:
        """The element that the study starts from, and applies to."""
        return next(iter(self.document.selection), None)

    def depends_on(self) -> object:
        """What the answer follows besides the form."""
        return None

    def units(self) -> Display:
        """Those that the answer is to be shown in."""
        return display()

    def show_answer(self, answer: Any) -> None:
        self.view.set_finding(answer)

    def outdated(self) -> None:
        """The answer on show no longer fits the inputs."""
        self.task.start(self.work(self.form.values()))
        self._patience.start()

    def show_refusal(self, error: InputError) -> None:
        self._refusal = error
        self._mark_fields()
        self.view.set_message(str(error))

    def save(self, values: Values) -> None:
        """Change some or all of the inputs, in one undo step."""
        project = self.inputs.saved(self.document.project, {**self.form.values(), **values})
        self.document.edit(tr("Edit study: {title}", title=tr(self.inputs.title)), project)

    def add_button(self, text: str, tooltip: str, act: Callable[[], str | None]) -> QPushButton:
        """What `act` returns, or the `InputError` that it raises, is said under the buttons."""

        def clicked() -> None:
            try:
                self.note.say(act() or "", "muted")
            except InputError as error:
                self._complain(error)
            except Cancelled:
                self.note.say("")

        button = QPushButton(text)
        button.setToolTip(plain_tooltip(tooltip))
        button.clicked.connect(clicked)
        self.side.addWidget(button)
        return button

    def add_heading(self, text: str) -> None:
        heading = plain_label(text)
        heading.setStyleSheet("font-weight: bold; padding-top: 8px")
        self.side.addWidget(heading)

    def hint(self, name: str, text: str) -> None:
        editor = self.form.rows[name].editor
        assert isinstance(editor, TextEditor)
        editor.set_hint(text)

    def set_side_width(self, lines: float) -> None:
        """In heights of a line of text."""
        self._splitter.setSizes([round(lines * self.fontMetrics().height()), 1])

    def ask_for_selection(self) -> None:
        """If there is none. Raises `Cancelled` if the user chooses nothing."""
        if self.source() is None:
            self.document.select(choose_elements(self, self.document.scenario.structure) or ())
        if self.source() is None:
            raise Cancelled

    def commit(self) -> None:
        """Take whatever is typed but not yet entered."""
        for form in self.findChildren(FieldForm):
            form.commit()

    def entered(self) -> Values:
        """The form's values for a button to act on, unless some typed text cannot be read."""
        self.form.commit()
        if faults := [row.fault for row in self.form.rows.values() if row.fault and row.wanted]:
            raise InputError(*faults)
        return self.form.values()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        values, problems = self.inputs.read(self.document.project)
        if self._start:
            self.start_button.setEnabled(len(self.document.project.structure) > 0)
            values |= self._from_element(self._start)
        self.form.set_values(values)
        untouched = self.inputs.key not in self.document.project.studies
        self.sample.setVisible(self.has_samples and untouched and values == self.inputs.defaults)
        if (asked := (values, problems, self.depends_on(), self.units())) == self._answered:
            self._mark_fields()
            return
        self._answered, self._refusal = asked, None
        self.note.say("")
        if problems:
            self.task.cancel()
            self.show_refusal(InputError(*problems))
        else:
            self.outdated()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.refresh()

    def _lay_out(self) -> None:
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

    def _take_down(self) -> None:
        """An old answer stays for a moment, against flicker, but not beside new inputs."""
        if self.task.running:
            self.view.set_message(tr("Calculating…"))

    def _mark_fields(self) -> None:
        for problem in self._refusal.problems if self._refusal else ():
            if problem.element is None and problem.field in self.form.rows:
                self.form.show_error(problem.field, problem.message)

    def _complain(self, error: InputError) -> None:
        """At the field, if it is about one of the form's."""
        first = error.problems[0]
        if first.element is None and first.field in self.form.rows:
            self.form.show_error(first.field, str(error))
            self.form.focus(first.field)
        else:
            self.note.say(str(error), "error")

    def _reset(self) -> None:
        self.task.cancel()
        self._answered, self._started = None, (None, {})
        self.form.set_values(self.inputs.defaults, afresh=True)

    def _from_element(self, start: Start) -> Values:
        """What the element has given so far; the rest arrives at `_follow_element`."""
        scenario, element = self.document.scenario, self.source()
        if self.inputs.key in self.document.project.studies or element is None:
            self._starter.cancel()
            self._started = (None, {})
        elif (scenario, element) != self._started[0]:
            self._started = ((scenario, element), self._started[1])
            self.note.say("")
            self._starter.start(lambda _, stop: _or_nothing(start, scenario, element, stop))
        return self._started[1]

    def _follow_element(self, values: Values) -> None:
        if any(row.editor.touched for row in self.form.rows.values()):
            return
        self._started = (self._started[0], values)
        self.refresh()
        if any(values.values()) and (element := self.source()) and not self.note.text():
            label = self.document.scenario.structure[element].label
            self.note.say(tr("Started from element {id}.", id=label), "muted")

    def _start_now(self) -> None:
        self.ask_for_selection()
        start, scenario, element = self._start, self.document.scenario, self.source()
        assert start and element
        values = wait_for(
            self, tr("Reading the element…"), lambda _, stop: start(scenario, element, stop)
        )
        self.save(values)
        self.form.set_values(values, afresh=True)


def _or_nothing(start: Start, scenario: Scenario, element: str, stop: threading.Event) -> Values:
    """An incomplete element is no fault of a page that merely follows the selection."""
    try:
        return start(scenario, element, stop)
    except InputError:
        return {}
