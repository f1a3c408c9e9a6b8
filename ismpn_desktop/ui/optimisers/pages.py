"""The list of the optimisers' pages."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.optimisers.design import DesignPage
from ismpn_desktop.ui.optimisers.element_pages import MaintenancePage, SweepPage
from ismpn_desktop.ui.optimisers.page import OptimiserPage
from ismpn_desktop.ui.optimisers.plan import PlanPage


def optimiser_pages() -> list[tuple[str, Callable[[Document], QWidget]]]:
    """Each page's title, and what makes it."""
    pages: dict[str, Callable[[Document], QWidget]] = {
        "plan": PlanPage,
        "design": DesignPage,
        "maintenance": MaintenancePage,
        "spares": _spares_page,
        "sweep": SweepPage,
        "tornado": _tornado_page,
    }
    return [(tr(OPTIMISERS[name].inputs.title), make) for name, make in pages.items()]


def _spares_page(document: Document) -> QWidget:
    advice = tr(
        "Give a lead time to each element whose spares must be ordered, and press Find to see "
        "what availability the money in stock buys."
    )
    return OptimiserPage(document, OPTIMISERS["spares"], advice)


def _tornado_page(document: Document) -> QWidget:
    advice = tr("Press Find to see which inputs move the goal most.")
    return OptimiserPage(document, OPTIMISERS["tornado"], advice)
