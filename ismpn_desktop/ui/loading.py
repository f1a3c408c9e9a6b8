"""Loading the rest of the window behind its welcome page, or at once when it is needed."""

import threading
from contextlib import suppress
from importlib import import_module

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.window import MainWindow

_WITHOUT_QT = (
    "ismpn_desktop.storage.project_file",
    "ismpn_desktop.studies.optimisers.catalogue",
)
"""Most of the time goes on these, which another thread can import."""

_WITH_QT = ("pyqtgraph", "ismpn_desktop.ui.workbench", "ismpn_desktop.ui.studies.pages")
"""The window's thread imports these, and answers the user between them."""

_BREATH_MS = 10


class Loader(QObject):
    """Begins once the welcome page is painted.

    A click or a shortcut that needs the rest waits for it, and then goes on as usual. Meanwhile
    the system keeps later clicks and keys in order.
    """

    loaded = Signal()

    def __init__(self, window: MainWindow, at_once: bool = False) -> None:
        super().__init__(window)
        self._window, self._at_once = window, at_once
        self._importing = threading.Lock()
        self._steps = list(_WITH_QT)
        self._task = Task(self)
        self._task.succeeded.connect(self._step)
        self._painted = False
        window.welcome.needed.connect(self.finish)
        for menu in window.menus.values():
            menu.aboutToShow.connect(self.finish)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint and not self._painted:
            self._painted = True
            QTimer.singleShot(0, self, self.finish if self._at_once else self._begin)
        elif event.type() == QEvent.Type.ShortcutOverride and _may_be_shortcut(event):
            self.finish()  # Qt looks for the shortcut's owner only after this event.
        return False

    def finish(self) -> None:
        if self._window.built or not self._window.isVisible():
            return
        self._task.cancel()
        QApplication.setOverrideCursor(Qt.CursorShape.BusyCursor)
        try:
            # Two threads that import one package can each be handed it half made.
            with self._importing:
                self._window.build()
        finally:
            QApplication.restoreOverrideCursor()
        self._window.removeEventFilter(self)
        self.loaded.emit()

    def _begin(self) -> None:
        if not self._window.built:
            self._task.start(lambda _, stop: self._import(stop))

    def _import(self, stop: threading.Event) -> None:
        # What fails here fails again in `finish`, which reports it once.
        with self._importing, suppress(ImportError):
            for name in _WITHOUT_QT:
                if not stop.is_set():
                    import_module(name)

    def _step(self) -> None:
        if not self._steps:
            self.finish()
        elif self._window.isVisible():
            import_module(self._steps.pop(0))
            QTimer.singleShot(_BREATH_MS, self, self._step)


def _may_be_shortcut(event: QEvent) -> bool:
    """Tab, the arrows and Alt alone only move about the page and the menu bar."""
    if not isinstance(event, QKeyEvent):
        return False
    if Qt.Key.Key_Shift <= event.key() <= Qt.Key.Key_Alt:
        return False
    with_control = event.modifiers() & Qt.KeyboardModifier.ControlModifier
    return bool(with_control) or Qt.Key.Key_F1 <= event.key() <= Qt.Key.Key_F35
