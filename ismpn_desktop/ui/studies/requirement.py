"""The design requirement, and the requirements that the project states."""

from dataclasses import replace

from PySide6.QtWidgets import QTabWidget

from ismpn_desktop.model.figures import Finding
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.design_requirement import REQUIREMENT, solve, start_from
from ismpn_desktop.studies.element_life import rounded
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.studies.compliance import compliance_finding
from ismpn_desktop.summary.studies.design_requirement import requirement_finding
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.studies.requirements_form import RequirementsForm
from ismpn_desktop.ui.tasks import Task, Work
from ismpn_desktop.ui.widgets.finding_view import FindingView


class RequirementPage(StudyPage):
    """The answers are in two tabs; the one in front is that of the form last edited."""

    manual_page = "reference/studies.md#design-requirement"
    has_samples = True

    def __init__(self, document: Document) -> None:
        super().__init__(document, REQUIREMENT, start_from)
        self.add_button(
            tr("Require this P over t of the object"),
            tr("Make this probability and running time a requirement of the project."),
            self._require,
        )
        self.requirements, self.verdicts = RequirementsForm(document), FindingView()
        self.add_heading(tr("The project's requirements"))
        self.side.addWidget(self.requirements)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.view, tr(REQUIREMENT.title))
        self.tabs.addTab(self.verdicts, tr("The project's requirements"))
        self.main.addWidget(self.tabs)
        self.judge = Task(self)
        self._judged: object = None
        self.judge.succeeded.connect(self._show_verdicts)
        self.form.edited.connect(lambda: self.tabs.setCurrentWidget(self.view))
        self.requirements.edited.connect(lambda: self.tabs.setCurrentWidget(self.verdicts))
        document.results_changed.connect(self.refresh)

    def work(self, values: Values) -> Work:
        return lambda *_: requirement_finding(values)

    def refresh(self) -> None:
        super().refresh()
        if not self.isVisible():
            return
        self.form.show_only(set(self.form.rows) - {self.form.values()["find"]})
        self.requirements.follow()
        project, variant = replace(self.document.project, studies={}), self.document.variant
        if (project, variant) != self._judged:
            self._judged = (project, variant)
            self.judge.start(lambda _, stop: compliance_finding(project, [variant], stop))

    def _show_verdicts(self, finding: Finding | None) -> None:
        if finding:
            self.verdicts.set_finding(finding)
        else:
            self.verdicts.set_message(
                tr("State a requirement on the left, and every variant is judged against it.")
            )

    def _require(self) -> None:
        values = self.entered()
        found = solve(values)
        probability, time = (
            getattr(found, name) if name != values["find"] else rounded(getattr(found, name))
            for name in ("probability", "time")
        )
        self.requirements.state({"mission_probability": probability, "mission_time": time})
        self.tabs.setCurrentWidget(self.verdicts)
