"""Tabs that cost nothing until they are looked at."""

from collections.abc import Callable, Sequence

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from ismpn_desktop.ui.widgets.messages import plain_caption

Makers = Sequence[tuple[str, Callable[[], QWidget]]]
"""The title of each page, with the function that builds it."""


class LazyTabs(QTabWidget):
    """A set of tabs whose pages are each built when first shown."""

    def __init__(self, pages: Makers) -> None:
        super().__init__(documentMode=True)
        self.titles = [title for title, _ in pages]
        self._unbuilt = dict(enumerate(build_page for _, build_page in pages))
        self._holders = []
        for title in self.titles:
            self._holders.append(QVBoxLayout(holder := QWidget()))
            self._holders[-1].setContentsMargins(0, 0, 0, 0)
            self.addTab(holder, plain_caption(title))
        self.currentChanged.connect(self._build)

    def showEvent(self, event: QShowEvent) -> None:
        self._build()
        super().showEvent(event)

    def _build(self) -> None:
        if build_page := self._unbuilt.pop(self.currentIndex(), None):
            self._holders[self.currentIndex()].addWidget(build_page())
