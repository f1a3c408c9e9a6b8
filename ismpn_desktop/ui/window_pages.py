"""The tabs of the studies or of the optimisers."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.optimisers.page import OptimiserPage
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.widgets.actions import flat_button
from ismpn_desktop.ui.widgets.element_chooser import choose_elements
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.lazy_tabs import LazyTabs
from ismpn_desktop.ui.widgets.messages import plain_caption

Pages = list[tuple[str, Callable[[Document], QWidget]]]

_MOST_LABEL_WIDTH = 220


class PageTabs(LazyTabs):
    """The corner names the selected element, and chooses another."""

    def __init__(self, document: Document, pages: Pages) -> None:
        super().__init__([(title, partial(make, document)) for title, make in pages])
        self._document = document
        self.selected = flat_button(
            icon("file-tree-outline", "accent"),
            tr("Choose the element that the page works on."),
        )
        self.selected.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.selected.clicked.connect(self._choose)
        self.setCornerWidget(self.selected)
        document.selection_changed.connect(self._name_selection)
        document.changed.connect(self._name_selection)
        self._name_selection()

    def _build(self) -> None:
        """Beside a page that works on the whole object, the corner would seem to limit it."""
        super()._build()
        page = self.currentWidget().findChild(StudyPage)
        self.selected.setVisible(page is None or page.uses_selection)

    def commit(self) -> None:
        for page in self.findChildren(StudyPage):
            page.commit()

    def bring_up_to_date(self) -> None:
        """Have the optimiser that is shown search, unless its answer still holds."""
        if page := self.currentWidget().findChild(OptimiserPage):
            page.bring_up_to_date()

    def _choose(self) -> None:
        document = self._document
        ids = choose_elements(self, document.scenario.structure, document.selection)
        if ids is not None:
            document.select(ids)

    def _name_selection(self) -> None:
        ids, text = self._document.selection, tr("Choose an element…")
        if len(ids) == 1:
            label = self._document.scenario.structure[ids[0]].label
            label = self.fontMetrics().elidedText(
                label, Qt.TextElideMode.ElideRight, _MOST_LABEL_WIDTH
            )
            text = tr("Selected: {name}", name=label)
        elif ids:
            text = tr("Selected elements: {count}", count=len(ids))
        self.selected.setText(plain_caption(text))
