"""Helpers that put off a view's work until the view is visible.

`Refresher` delays the updates of a hidden view, and `LazyTabs` delays building the page of a tab.
"""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QWidget


class Refresher(QObject):
    """A scheduler that refreshes a view once after any number of requests, when it is visible."""

    def __init__(self, view: QWidget, refresh: Callable[[], None]) -> None:
        super().__init__(view)
        self._view, self._refresh, self._due = view, refresh, True
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._refresh_if_visible)
        view.installEventFilter(self)

    def request(self) -> None:
        """Mark the view as out of date. It is refreshed shortly if visible, or else when shown."""
        self._due = True
        self._timer.start()

    def now(self) -> None:
        """Refresh the view at once if it is out of date, even if it is hidden."""
        if self._due:
            self._due = False
            self._refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self.now()
        return False

    def _refresh_if_visible(self) -> None:
        if self._view.isVisible():
            self.now()
