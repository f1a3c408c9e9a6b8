"""The page of the selective assembly study.

Parts are graded into groups by quality. The study compares series systems whose parts are drawn at
random with those whose parts all come from one group. A variant is an alternative design in the
project, and the baseline is the variant that the others are compared with.
"""

from ismpn_desktop.core.diagnostics import study_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.selective_assembly import SELECTION, build_batch
from ismpn_desktop.studies.selective_assembly_variants import (
    inputs_from_element,
    with_assembly_variants,
)
from ismpn_desktop.summary.studies.selective_assembly import describe_application, selection_section
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tasks import Work
from ismpn_desktop.ui.widgets.note import Note
from ismpn_desktop.ui.widgets.waiting import wait_for


class SelectionPage(StudyPage):
    """Shows what selective assembly gains, and can apply it to an element as two new variants."""

    manual_page = "reference/studies.md#selective-assembly"
    has_samples = True

    def __init__(self, document: Document) -> None:
        super().__init__(document, SELECTION, inputs_from_element)
        self.apply_button = self.add_button(
            tr("Apply as new variants"),
            tr(
                "Add two variants, in which the selected element is assembled at random and "
                "selectively. The first becomes the baseline of the comparison."
            ),
            self._apply,
        )
        self.apply_note = Note()
        self.side.addWidget(self.apply_note)

    def work(self, values: Values) -> Work:
        """Return the work that calculates the gain from selection."""
        return lambda _, stop: selection_section(values, stop)

    def refresh(self) -> None:
        """Refresh the page, and say what applying the study to the selected element would do."""
        super().refresh()
        if self.isVisible():
            # The number of parts in series.
            series = self.form.values()["series"]
            self.apply_note.show_text(
                describe_application(self.document.scenario, self.source(), series)
            )

    def _apply(self) -> str:
        """Add the variants with random and with selective assembly, and return a confirmation."""
        values, element = self.committed_values(), self.source()
        before, variant = self.document.project, self.document.variant
        if element is None:
            raise InputError(study_checks.NO_ELEMENT_TO_ASSEMBLE())
        # The batch is the study's quality groups, with their shares and their Weibull lives.
        project = wait_for(
            self,
            tr("Making the variants…"),
            lambda *_: with_assembly_variants(before, variant, element, build_batch(values)),
        )
        # The study is kept with its variants, and so are the results of a run that just ended.
        project = SELECTION.saved_in(project.with_results(self.document.project.results), values)
        self.document.edit(tr("Apply selective assembly"), project)
        return tr(
            "Added: “{random}”, now the baseline, and “{selective}”. Run all variants: the change "
            "between these two is the effect of selection.",
            random=project.variants[-2].name,
            selective=project.variants[-1].name,
        )
