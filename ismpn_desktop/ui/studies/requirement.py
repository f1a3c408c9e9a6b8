"""The page of the design requirement study, which also edits and checks the project's requirements.

The study relates a probability of survival P, a running time t and a mean life, and solves for the
one that the user chooses in the form's field "find". A verdict says whether the design variant that
the window shows meets one of the project's requirements.
"""

from dataclasses import replace

from PySide6.QtWidgets import QTabWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.formatting.numbers import round_significant
from ismpn_desktop.studies.design_requirement import (
    REQUIREMENT,
    inputs_from_element,
    solve_requirement,
)
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.studies.compliance import compliance_section
from ismpn_desktop.summary.studies.design_requirement import requirement_section
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.studies.requirements_form import RequirementsForm
from ismpn_desktop.ui.tasks import Task, Work
from ismpn_desktop.ui.widgets.section_view import SectionView


class RequirementPage(StudyPage):
    """Two forms with their answers in two tabs. Editing a form brings its tab to the front."""

    manual_page = "reference/studies.md#design-requirement"
    has_samples = True

    def __init__(self, document: Document) -> None:
        super().__init__(document, REQUIREMENT, inputs_from_element)
        self.add_button(
            tr("Require this P over t of the object"),
            tr("Make this probability and running time a requirement of the project."),
            self._make_requirement,
        )
        self.requirements, self.verdicts = RequirementsForm(document), SectionView()
        self.add_heading(tr("The project's requirements"))
        self.side.addWidget(self.requirements)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.view, tr(REQUIREMENT.title))
        self.tabs.addTab(self.verdicts, tr("The project's requirements"))
        self.main.addWidget(self.tabs)
        self.verdict_task = Task(self)
        self._judged_inputs: object = None
        """The project and variant that the verdicts were last asked for."""
        self.verdict_task.succeeded.connect(self._show_verdicts)
        self.form.edited.connect(lambda: self.tabs.setCurrentWidget(self.view))
        self.requirements.edited.connect(lambda: self.tabs.setCurrentWidget(self.verdicts))
        document.results_changed.connect(self.refresh)

    def work(self, values: Values) -> Work:
        """Return the work that solves for the unknown value."""
        return lambda *_: requirement_section(values)

    def refresh(self) -> None:
        """Refresh both forms, hiding the unknown's field, and check the requirements if need be."""
        super().refresh()
        if not self.isVisible():
            return
        self.form.show_only(set(self.form.rows) - {self.form.values()["find"]})
        self.requirements.follow()
        # The studies are left out, so that editing one does not start the check again.
        project, variant = replace(self.document.project, studies={}), self.document.variant
        if (project, variant) != self._judged_inputs:
            self._judged_inputs = (project, variant)
            self.verdict_task.start(lambda _, stop: compliance_section(project, [variant], stop))

    def _show_verdicts(self, section: Section | None) -> None:
        """Show which requirements are met, or a prompt if the project states none."""
        if section:
            self.verdicts.set_section(section)
        else:
            self.verdicts.set_message(
                tr("State a requirement on the left, and every variant is judged against it.")
            )

    def _make_requirement(self) -> None:
        """Make the study's probability and running time a requirement of the project."""
        values = self.committed_values()
        solution = solve_requirement(values)
        # Only the value that was solved for is rounded. A typed one is kept as it is.
        probability, time = (
            getattr(solution, name)
            if name != values["find"]
            else round_significant(getattr(solution, name))
            for name in ("probability", "time")
        )
        self.requirements.save_requirements(
            {"mission_probability": probability, "mission_time": time}
        )
        self.tabs.setCurrentWidget(self.verdicts)
