"""The page that all optimisers share: a search on request, whose answer is saved in the project.

A search works on the current variant, which is the alternative design that the window shows. A
saved answer is stale once the inputs that it was found for have changed.
"""

import threading
from collections.abc import Callable
from functools import partial

from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.simulation.running.compiling import compile_in_child_process
from ismpn_desktop.simulation.running.runner import TooLong
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Answer
from ismpn_desktop.studies.optimisers.catalogue import Optimiser
from ismpn_desktop.studies.optimisers.saved import (
    answer_key,
    is_stale,
    saved_answer,
    source_variant,
    with_answer,
)
from ismpn_desktop.summary.optimisers.sections import keep_as_variant, optimiser_section
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.on_demand_page import OnDemandPage
from ismpn_desktop.ui.tasks import Work


class OptimiserPage(OnDemandPage):
    """An optimiser's form and answer, with a button that keeps the answer as a new variant."""

    manual_page = "reference/optimisers.md"

    def __init__(self, document: Document, optimiser: Optimiser, advice: str) -> None:
        tooltip = tr("Search in the background, on the current variant.")
        super().__init__(document, optimiser.inputs, tooltip, advice)
        self.optimiser = optimiser
        # The anchor of this optimiser's heading in the manual.
        self.manual_page += "#" + optimiser.inputs.title.lower().replace(" ", "-")
        self._up_to_date = False
        """Whether there is a saved answer that is not stale, and is for the current variant."""
        self.keep_button = self.add_button(
            tr("Keep as a variant"),
            tr("Add the answer to the project's variants."),
            self._keep_as_variant,
        )
        self.move_above_answer(self.keep_button)

    def work(self, values: Values) -> Work:
        """Return the work that compiles the simulator if need be, and then does the search."""
        scenario, optimiser = self.document.scenario, self.optimiser
        # A job holds the workers, the progress callback, the stop event and the time limit.
        job = partial(StudyJob, preferences.workers(), longest=self.time_limit)
        project = self.document.project  # The best plan may draw on the other variants' changes.

        def search(progress: Callable[[float], None], stop: threading.Event) -> Answer:
            compile_in_child_process(stop)
            return optimiser.run(scenario, values, job(progress, stop), project=project)

        return search

    def depends_on(self) -> object:
        """Return the inputs of every variant, the current variant's name and the saved answer."""
        project = self.document.project
        saved = project.studies.get(answer_key(self.optimiser))
        inputs = project.structure, project.settings, project.variants
        return inputs, project.base_name, self.document.variant, saved

    def update_answer(self) -> None:
        """Show the saved answer, with a warning if it is stale or is for another variant.

        With no answer, show the advice on how to start. No search is started, because one takes too
        long to start unasked.
        """
        project = self.document.project
        self._up_to_date = False
        self.keep_button.setEnabled(False)
        try:
            answer = saved_answer(project, self.optimiser)
        except InputError as error:
            self.view.set_message(str(error))
            return
        if answer is None:
            self.show_advice()
            return
        self.view.set_section(optimiser_section(project, self.optimiser, answer))
        if is_stale(project, self.optimiser, answer):
            self.note.show_text(optimiser_checks.ANSWER_NEEDS_NEW_SEARCH().message, "warning")
            return
        # If the best option is to change nothing, there is no variant to keep.
        self.keep_button.setEnabled(bool(answer.outcome.best.change))
        variant = source_variant(project, self.optimiser, answer)
        self._up_to_date = variant == self.document.variant
        if not self._up_to_date:
            text = optimiser_checks.ANSWER_FOR_OTHER_VARIANT(name=variant).message
            self.note.show_text(text, "warning")

    def show_answer(self, answer: Answer) -> None:
        """Save the answer in the project, in one undo step. The refresh that follows shows it."""
        text = tr("Optimise: {title}", title=tr(self.inputs.title))
        self.document.edit(text, with_answer(self.document.project, self.optimiser, answer))

    def show_refusal(self, error: InputError) -> None:
        """Show why the search was refused, and disable Keep as a variant.

        A search that would only take too long is offered anyway, and leaves that button as it is.
        """
        if not isinstance(error, TooLong):
            self.keep_button.setEnabled(False)
        super().show_refusal(error)

    def bring_up_to_date(self) -> None:
        """Start a search, unless the saved answer is up to date and is for the current variant."""
        self.show()  # A page that has just been built reads the project only when it is shown.
        if not self._up_to_date:
            self.find_button.click()

    def _keep_as_variant(self) -> str:
        """Add the saved answer to the project as a variant, and return a confirmation."""
        answer = saved_answer(self.document.project, self.optimiser)
        assert answer
        project, message = keep_as_variant(self.document.project, self.optimiser, answer)
        self.document.edit(tr("Keep the answer as a variant"), project)
        return message
