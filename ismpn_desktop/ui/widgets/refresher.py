"""Views that do no work while hidden."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QWidget


class Refresher(QObject):
    """Refreshes a view once after any number of requests, and only when it is in sight."""

    def __init__(self, view: QWidget, refresh: Callable[[], None]) -> None:
        super().__init__(view)
        self._view, self._refresh, self._due = view, refresh, True
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._if_visible)
        view.installEventFilter(self)

    def request(self) -> None:
        self._due = True
        self._timer.start()

    def now(self) -> None:
        if self._due:
            self._due = False
            self._refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self.now()
        return False

    def _if_visible(self) -> None:
        if self._view.isVisible():
            self.now()
