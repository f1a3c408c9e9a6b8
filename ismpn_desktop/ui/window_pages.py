"""The tabs of the studies or of the optimisers."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.widgets.actions import flat_button
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.lazy_tabs import LazyTabs
from ismpn_desktop.ui.widgets.messages import plain_caption

Pages = list[tuple[str, Callable[[Document], QWidget]]]

_MOST_LABEL_WIDTH = 220


class PageTabs(LazyTabs):
    """The corner names the selected element."""

    left = Signal()
    """The user wants to go back to the structure."""

    def __init__(self, document: Document, pages: Pages) -> None:
        super().__init__([(title, partial(make, document)) for title, make in pages])
        self._document = document
        self.selected = flat_button(
            icon("file-tree-outline", "accent"),
            tr("Go back to the structure to select another element."),
        )
        self.selected.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.selected.clicked.connect(self.left)
        self.setCornerWidget(self.selected)
        document.selection_changed.connect(self._name_selection)
        document.changed.connect(self._name_selection)
        self._name_selection()

    def _name_selection(self) -> None:
        ids, text = self._document.selection, tr("No element selected")
        if len(ids) == 1:
            label = self._document.scenario.structure[ids[0]].label
            label = self.fontMetrics().elidedText(
                label, Qt.TextElideMode.ElideRight, _MOST_LABEL_WIDTH
            )
            text = tr("Selected: {name}", name=label)
        elif ids:
            text = tr("Selected elements: {count}", count=len(ids))
        self.selected.setText(plain_caption(text))
