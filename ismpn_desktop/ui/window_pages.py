"""The tabs of the studies or of the optimisers."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.widgets.actions import flat_button
from ismpn_desktop.ui.widgets.icons import icon
from ismpn_desktop.ui.widgets.messages import plain_caption

Pages = list[tuple[str, Callable[[Document], QWidget]]]

_MOST_LABEL_WIDTH = 220


class PageTabs(QTabWidget):
    """Each page is built when it is first shown. The corner names the selected element."""

    left = Signal()
    """The user wants to go back to the structure."""

    def __init__(self, document: Document, pages: Pages) -> None:
        super().__init__(documentMode=True)
        self._document, self._unbuilt = document, dict(enumerate(make for _, make in pages))
        self.titles = [title for title, _ in pages]
        self._holders = []
        for title in self.titles:
            self._holders.append(QVBoxLayout(holder := QWidget()))
            self._holders[-1].setContentsMargins(0, 0, 0, 0)
            self.addTab(holder, plain_caption(title))
        self.selected = flat_button(
            icon("file-tree-outline", "accent"),
            tr("Go back to the structure to select another element."),
        )
        self.selected.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.selected.clicked.connect(self.left)
        self.setCornerWidget(self.selected)
        self.currentChanged.connect(self._build)
        document.selection_changed.connect(self._name_selection)
        document.changed.connect(self._name_selection)
        self._name_selection()

    def showEvent(self, event: QShowEvent) -> None:
        self._build()
        super().showEvent(event)

    def _build(self) -> None:
        if make := self._unbuilt.pop(self.currentIndex(), None):
            self._holders[self.currentIndex()].addWidget(make(self._document))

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
