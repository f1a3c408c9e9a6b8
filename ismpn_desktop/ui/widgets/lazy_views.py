"""Helpers that put off a view's work until the view is visible.

`Refresher` delays the updates of a hidden view, and `LazyTabs` delays building the page of a tab.
"""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from ismpn_desktop.ui.widgets.messages import plain_caption

PageFactories = Sequence[tuple[str, Callable[[], QWidget]]]
"""The title of each page, with the function that builds it."""


class Refresher(QObject):
    """A scheduler that refreshes a view once after any number of requests, when it is visible."""

    def __init__(self, view: QWidget, refresh: Callable[[], None]) -> None:
        super().__init__(view)
        self._view, self._refresh, self._due = view, refresh, True
        """Whether the view is out of date, as it is at first."""
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._refresh_if_visible)
        view.installEventFilter(self)

    def request(self) -> None:
        """Mark the view as out of date. It is refreshed shortly if visible, or else when shown."""
        self._due = True
        self._timer.start()

    def flush(self) -> None:
        """Refresh the view at once if it is out of date, even if it is hidden."""
        if self._due:
            self._due = False
            self._refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self.flush()
        return False

    def _refresh_if_visible(self) -> None:
        if self._view.isVisible():
            self.flush()


class LazyTabs(QTabWidget):
    """A set of tabs whose pages are each built when first shown."""

    def __init__(self, pages: PageFactories) -> None:
        super().__init__(documentMode=True)
        self.titles = [title for title, _ in pages]
        self._unbuilt = dict(enumerate(build_page for _, build_page in pages))
        """The function that builds each page not yet built, by the tab's index."""
        self._holders = []
        """Each tab's layout, which is empty until its page is built."""
        for title in self.titles:
            self._holders.append(QVBoxLayout(holder := QWidget()))
            self._holders[-1].setContentsMargins(0, 0, 0, 0)
            self.addTab(holder, plain_caption(title))
        self.currentChanged.connect(self._build_current_page)

    def showEvent(self, event: QShowEvent) -> None:
        self._build_current_page()
        super().showEvent(event)

    def _build_current_page(self) -> None:
        if build_page := self._unbuilt.pop(self.currentIndex(), None):
            self._holders[self.currentIndex()].addWidget(build_page())
