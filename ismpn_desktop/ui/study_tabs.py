"""The tab widget that holds the pages of the studies, or those of the optimisers."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.optimisers.page import OptimiserPage
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.widgets.actions import flat_button
from ismpn_desktop.ui.widgets.element_chooser import choose_elements
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.lazy_views import LazyTabs
from ismpn_desktop.ui.widgets.messages import plain_caption

Pages = list[tuple[str, Callable[[Document], QWidget]]]
"""Each page's title, with the function that builds the page for a document."""

_MAX_LABEL_WIDTH = 220
"""The width in pixels beyond which an element's name is cut short on the corner button."""


class StudyTabs(LazyTabs):
    """Tabs of study pages, with a corner button that names and chooses the selected element."""

    def __init__(self, document: Document, pages: Pages) -> None:
        super().__init__([(title, partial(make, document)) for title, make in pages])
        self._document = document
        self.selected = flat_button(
            icon("file-tree-outline", "accent"),
            tr("Choose the element that the page works on."),
        )
        self.selected.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.selected.clicked.connect(self._choose_elements)
        self.setCornerWidget(self.selected)
        document.selection_changed.connect(self._show_selection)
        document.changed.connect(self._show_selection)
        self._show_selection()

    def _build_current_page(self) -> None:
        """Build the current page, and hide the corner button if the page ignores the selection.

        Beside a page that works on the whole object, the button would seem to limit it.
        """
        super()._build_current_page()
        page = self.currentWidget().findChild(StudyPage)
        self.selected.setVisible(page is None or page.uses_selection)

    def commit(self) -> None:
        """Commit whatever is typed but not yet entered, on every page that has been built."""
        for page in self.findChildren(StudyPage):
            page.commit()

    def bring_up_to_date(self) -> None:
        """Start the search of the optimiser that is shown, unless its answer still holds.

        Nothing happens if the page that is shown is not an optimiser's.
        """
        if page := self.currentWidget().findChild(OptimiserPage):
            page.bring_up_to_date()

    def _choose_elements(self) -> None:
        document = self._document
        ids = choose_elements(self, document.scenario.structure, document.selection)
        if ids is not None:
            document.select(ids)

    def _show_selection(self) -> None:
        """Put the name or the number of the selected elements on the corner button."""
        ids, text = self._document.selection, tr("Choose an element…")
        if len(ids) == 1:
            label = self._document.scenario.structure[ids[0]].label
            label = self.fontMetrics().elidedText(
                label, Qt.TextElideMode.ElideRight, _MAX_LABEL_WIDTH
            )
            text = tr("Selected: {name}", name=label)
        elif ids:
            text = tr("Selected elements: {count}", count=len(ids))
        self.selected.setText(plain_caption(text))
