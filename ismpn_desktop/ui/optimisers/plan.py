"""The page of the best plan, with the requirements that it must meet."""

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.optimisers.page import OptimiserPage
from ismpn_desktop.ui.studies.requirements_form import RequirementsForm


class PlanPage(OptimiserPage):
    def __init__(self, document: Document) -> None:
        advice = tr(
            "Press Find to search the whole object for the least life-cycle cost that meets the "
            "requirements. It weighs redesigns, replacement ages, intervals, stocks, crews, the "
            "units that you allow to be added, and the changes in your variants."
        )
        super().__init__(document, OPTIMISERS["plan"], advice)
        self.requirements = RequirementsForm(document)
        self.add_heading(tr("The project's requirements"))
        self.side.addWidget(self.requirements)

    def refresh(self) -> None:
        super().refresh()
        if self.isVisible():
            self.requirements.follow()

    def entered(self) -> Values:
        """A search must not go without a requirement that could not be read."""
        self.requirements.commit()
        if faults := [row.fault for row in self.requirements.rows.values() if row.fault]:
            raise InputError(*faults)
        return super().entered()
