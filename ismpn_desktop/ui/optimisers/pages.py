"""The list of the optimisers' pages."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.optimisers.design import DesignPage
from ismpn_desktop.ui.optimisers.element_pages import MaintenancePage, SweepPage
from ismpn_desktop.ui.optimisers.page import OptimiserPage


def optimiser_pages() -> list[tuple[str, Callable[[Document], QWidget]]]:
    """Each page's title, and what makes it."""
    pages: dict[str, Callable[[Document], QWidget]] = {
        "plan": _plan_page,
        "design": DesignPage,
        "maintenance": MaintenancePage,
        "spares": _spares_page,
        "sweep": SweepPage,
        "tornado": _tornado_page,
    }
    return [(tr(OPTIMISERS[name].inputs.title), make) for name, make in pages.items()]


def _plan_page(document: Document) -> QWidget:
    advice = tr(
        "Press Find to search the whole object for the least life-cycle cost that meets the "
        "requirements. It weighs redesigns, replacement ages, intervals, stocks, crews, the units "
        "that you allow to be added, and the changes in your variants."
    )
    return OptimiserPage(document, OPTIMISERS["plan"], advice)


def _spares_page(document: Document) -> QWidget:
    advice = tr(
        "Give a lead time to each element whose spares must be ordered, and press Find to see "
        "what availability the money in stock buys."
    )
    return OptimiserPage(document, OPTIMISERS["spares"], advice)


def _tornado_page(document: Document) -> QWidget:
    advice = tr("Press Find to see which inputs move the goal most.")
    return OptimiserPage(document, OPTIMISERS["tornado"], advice)
