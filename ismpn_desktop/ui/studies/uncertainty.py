"""The page of the uncertainty analysis, which evaluates the variants for random inputs.

A variant is one of the project's alternative designs, and the baseline is the one that the others
are compared with. A saved answer is stale once the inputs that it was found for have changed.
"""

import threading
from collections.abc import Callable
from functools import partial

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.simulation.running.compiling import compile_in_child_process
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.uncertainty.answer import (
    ANSWER_KEY,
    UncertaintyAnswer,
    with_uncertainty_answer,
)
from ismpn_desktop.studies.uncertainty.inputs import UNCERTAINTY
from ismpn_desktop.studies.uncertainty.study import analyse_uncertainty
from ismpn_desktop.summary.studies.uncertainty import saved_uncertainty_section
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.on_demand_page import OnDemandPage
from ismpn_desktop.ui.tasks import Work


class UncertaintyPage(OnDemandPage):
    """Shows how far the figures could be off, and whether the choice of a variant survives that."""

    manual_page = "reference/doubt.md"

    def __init__(self, document: Document) -> None:
        advice = tr(
            "How far could the figures be off, and does the choice of a variant survive that? "
            "Type a range for all mean lives, such as x2, or give elements their own under "
            "“More inputs” in their form. Then press Find."
        )
        tooltip = tr("Work the variants out for draws of the inputs.")
        super().__init__(document, UNCERTAINTY, tooltip, advice)
        # The field "lives" holds the range for every mean life that has no range of its own.
        self.set_hint("lives", tr("such as x2"))

    def work(self, values: Values) -> Work:
        """Return the work that compiles the simulator if need be, and then runs the analysis."""
        project, variant = self.document.project, self.document.variant
        # A job holds the workers, the progress callback, the stop event and the time limit.
        job = partial(StudyJob, preferences.workers(), longest=self.time_limit)

        def study(progress: Callable[[float], None], stop: threading.Event) -> UncertaintyAnswer:
            compile_in_child_process(stop, map(project.scenario, project.variant_names))
            # The form chooses between every variant, and only the baseline and the current one.
            return analyse_uncertainty(project, values, job(progress, stop), variant)

        return study

    def depends_on(self) -> object:
        """Return the inputs of every variant, the baseline and the saved answer."""
        project = self.document.project
        inputs = project.structure, project.settings, project.variants
        return inputs, project.base_name, project.baseline, project.studies.get(ANSWER_KEY)

    def update_answer(self) -> None:
        """Show the saved answer, stale or not, or why it cannot be read, or else how to start."""
        try:
            section = saved_uncertainty_section(self.document.project)
        except InputError as error:
            self.view.set_message(str(error))
            return
        if section:
            self.view.set_section(section)
        else:
            self.show_advice()

    def show_answer(self, answer: UncertaintyAnswer) -> None:
        """Save the answer in the project, in one undo step. The refresh that follows shows it."""
        self.document.edit(
            tr(UNCERTAINTY.title), with_uncertainty_answer(self.document.project, answer)
        )
