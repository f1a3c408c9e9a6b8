"""The list of the pages under Optimise, with those that need little of their own.

They are the best plan for the whole object, the spares, and the sensitivity (tornado) analysis.
"""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.optimisers.design import DesignPage
from ismpn_desktop.ui.optimisers.element_pages import MaintenancePage, SweepPage
from ismpn_desktop.ui.optimisers.page import OptimiserPage
from ismpn_desktop.ui.studies.page import require_readable
from ismpn_desktop.ui.studies.requirements_form import RequirementsForm


def optimiser_pages() -> list[tuple[str, Callable[[Document], QWidget]]]:
    """Return each optimiser's title with what builds its page, in the order of the tabs."""
    pages: dict[str, Callable[[Document], QWidget]] = {
        "plan": PlanPage,
        "design": DesignPage,
        "maintenance": MaintenancePage,
        "spares": _spares_page,
        "sweep": SweepPage,
        "tornado": _tornado_page,
    }
    return [(tr(OPTIMISERS[name].inputs.title), make) for name, make in pages.items()]


class PlanPage(OptimiserPage):
    """The page of the best plan, with a form for the requirements that the plan must meet."""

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
        """Refresh the page and its form of the project's requirements."""
        super().refresh()
        if self.isVisible():
            self.requirements.follow()

    def committed_values(self) -> Values:
        """Apply what is typed in both forms, and return the optimiser's inputs.

        Raise `InputError` if either holds text that cannot be read, so that no search ignores a
        requirement.
        """
        self.requirements.commit()
        require_readable(self.requirements)
        return super().committed_values()


def _spares_page(document: Document) -> QWidget:
    advice = tr(
        "Give a lead time to each element whose spares must be ordered, and press Find to see "
        "what availability the money in stock buys."
    )
    return OptimiserPage(document, OPTIMISERS["spares"], advice)


def _tornado_page(document: Document) -> QWidget:
    advice = tr("Press Find to see which inputs move the goal most.")
    return OptimiserPage(document, OPTIMISERS["tornado"], advice)
