"""What every optimiser's page has: a search on request, whose answer the project keeps."""

import threading
from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import tr
from ismpn_desktop.simulation.running.compiling import compile_apart
from ismpn_desktop.simulation.running.runner import TooLong
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.optimisers.answer import Answer
from ismpn_desktop.studies.optimisers.bench import Job
from ismpn_desktop.studies.optimisers.catalogue import Optimiser
from ismpn_desktop.studies.optimisers.saved import (
    answer_key,
    is_stale,
    saved_answer,
    source_variant,
    with_answer,
)
from ismpn_desktop.summary.optimisers.findings import answer_finding, kept
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tasks import Work
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import ask

_LONG = 120.0
"""Seconds from which the user is asked first."""
_STEPS = 1000


class OptimiserPage(StudyPage):
    """`advice` is shown until there is an answer."""

    manual_page = "optimisers.md"

    def __init__(self, document: Document, optimiser: Optimiser, advice: str) -> None:
        super().__init__(document, optimiser.inputs)
        self.optimiser, self._advice = optimiser, advice
        self._up_to_date = False
        self._longest: float | None = _LONG
        self.progress = QProgressBar(maximum=_STEPS, textVisible=False)
        self.progress.setAccessibleName(tr("Progress of the search"))
        self.cancel_button = QPushButton(tr("Cancel"))
        self.cancel_button.clicked.connect(self.task.cancel)
        self.find_button = self.add_button(
            tr("Find"), tr("Search in the background, on the current variant."), self._find
        )
        self.find_button.setIcon(icon("play", "run"))
        self.keep_button = self.add_button(
            tr("Keep as a variant"), tr("Add the answer to the project's variants."), self._keep
        )
        # Above the answer, where they stay in sight however long the form is.
        bar = QHBoxLayout()
        bar.setContentsMargins(6, 6, 6, 0)
        for button in (self.find_button, self.keep_button):
            self.side.removeWidget(button)
            bar.addWidget(button)
        bar.addWidget(self.progress, 100)
        bar.addWidget(self.cancel_button)
        bar.addStretch(1)
        self.main.insertLayout(0, bar)
        self.note.setContentsMargins(6, 0, 6, 0)
        self.main.insertWidget(1, self.note)
        self.task.progressed.connect(self._show_progress)
        self.task.running_changed.connect(self._show_running)
        self._show_running(False)

    def work(self, values: Values) -> Work:
        scenario, optimiser = self.document.scenario, self.optimiser
        job = partial(Job, preferences.workers(), longest=self._longest)
        project = self.document.project

        def search(progress: Callable[[float], None], stop: threading.Event) -> Answer:
            compile_apart(stop)
            return optimiser.run(scenario, values, job(progress, stop), project=project)

        return search

    def depends_on(self) -> object:
        project = self.document.project
        saved = project.studies.get(answer_key(self.optimiser))
        inputs = project.structure, project.settings, project.variants
        return inputs, project.base_name, self.document.variant, saved

    def outdated(self) -> None:
        """A search takes too long to start unasked: show the saved answer, stale or not."""
        project = self.document.project
        self._up_to_date = False
        self.keep_button.setEnabled(False)
        try:
            answer = saved_answer(project, self.optimiser)
        except InputError as error:
            self.view.set_message(str(error))
            return
        if answer is None:
            self.view.set_message(self._advice)
            return
        self.view.set_finding(answer_finding(project, self.optimiser, answer))
        if is_stale(project, self.optimiser, answer):
            self.note.say(tr("Press Find to bring the answer up to date."), "warning")
            return
        self.keep_button.setEnabled(bool(answer.outcome.best.change))
        variant = source_variant(project, self.optimiser, answer)
        self._up_to_date = variant == self.document.variant
        if not self._up_to_date:
            text = tr("This answer is for “{name}”, not for the current variant.", name=variant)
            self.note.say(text, "warning")

    def show_answer(self, answer: Answer) -> None:
        text = tr("Optimise: {title}", title=tr(self.inputs.title))
        self.document.edit(text, with_answer(self.document.project, self.optimiser, answer))

    def show_refusal(self, error: InputError) -> None:
        if not isinstance(error, TooLong):
            self.keep_button.setEnabled(False)
            super().show_refusal(error)
        elif ask(self, str(error), {True: tr("Start anyway")}):
            self._start_search(None)

    def bring_up_to_date(self) -> None:
        self.show()  # One that has just been built has not read the project yet.
        if not self._up_to_date:
            self.find_button.click()

    def complete(self, values: Values) -> Values:
        """The inputs to search with, where a page can fill a gap in them."""
        return values

    def _find(self) -> None:
        values = self.complete(self.entered())
        if (values, []) != self.optimiser.inputs.read(self.document.project):
            self.save(values)
        self._start_search(_LONG)

    def _start_search(self, longest: float | None) -> None:
        self._longest, self._answered = longest, None
        self.refresh()
        self.task.start(self.work(self.form.values()))

    def _keep(self) -> str:
        answer = saved_answer(self.document.project, self.optimiser)
        assert answer
        project, said = kept(self.document.project, self.optimiser, answer)
        self.document.edit(tr("Keep the answer as a variant"), project)
        return said

    def _show_running(self, running: bool) -> None:
        """The keyboard's focus passes between Find and Cancel."""
        old, new = (self.find_button, self.cancel_button)[:: 1 if running else -1]
        focused = old.hasFocus()
        self.progress.setRange(0, 0)
        self.progress.setVisible(running)
        self.cancel_button.setVisible(running)
        self.find_button.setEnabled(not running)
        if self.view.message.text() in (self._advice, tr("Searching…")):
            self.view.set_message(tr("Searching…") if running else self._advice)
        if focused:
            new.setFocus()

    def _show_progress(self, fraction: float) -> None:
        self.progress.setRange(0, _STEPS)
        self.progress.setValue(round(fraction * _STEPS))
