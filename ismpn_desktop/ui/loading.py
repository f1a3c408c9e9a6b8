"""Load the rest of the window behind its welcome page, or at once when the user needs it.

The welcome page is painted before SciPy, SQLAlchemy and pyqtgraph are imported, since they are slow
to import.
"""

import threading
from contextlib import suppress
from importlib import import_module

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.window import MainWindow

_BACKGROUND_IMPORTS = (
    "ismpn_desktop.storage.project_file",
    "ismpn_desktop.studies.optimisers.catalogue",
)
"""The modules that take most of the time. They do not use Qt, so another thread imports them."""

_GUI_IMPORTS = ("pyqtgraph", "ismpn_desktop.ui.workbench", "ismpn_desktop.ui.studies.pages")
"""The modules that the window's thread imports, one at a time, handling events between them."""

_IMPORT_PAUSE_MS = 10
"""The pause after each of `_GUI_IMPORTS`, in which the window handles its events."""


class Loader(QObject):
    """Imports the slow modules once the welcome page is painted, and then builds the window.

    A click or a shortcut that needs the whole window waits for it, and then goes on as usual.
    Meanwhile the system keeps later clicks and keys in order.
    """

    loaded = Signal()
    """Emitted once the whole window has been built."""

    def __init__(self, window: MainWindow, at_once: bool = False) -> None:
        """With `at_once`, the window is built straight after its first paint, with no background
        imports.
        """
        super().__init__(window)
        self._window, self._at_once = window, at_once
        self._import_lock = threading.Lock()
        """Held during the background imports, so that `finish` waits for the one under way."""
        self._pending_imports = list(_GUI_IMPORTS)
        self._task = Task(self)
        self._task.succeeded.connect(self._import_next)
        self._painted = False
        window.welcome.about_to_choose.connect(self.finish)
        for menu in window.menus.values():
            menu.aboutToShow.connect(self.finish)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Start loading at the first paint, and finish it before a shortcut is looked up."""
        if event.type() == QEvent.Type.Paint and not self._painted:
            self._painted = True
            QTimer.singleShot(0, self, self.finish if self._at_once else self._start_imports)
        elif event.type() == QEvent.Type.ShortcutOverride and _may_be_shortcut(event):
            self.finish()  # Qt looks for the shortcut's owner only after this event.
        return False

    def finish(self) -> None:
        """Import what remains and build the window now, unless it is built already or is closed."""
        if self._window.built or not self._window.isVisible():
            return
        self._task.cancel()
        QApplication.setOverrideCursor(Qt.CursorShape.BusyCursor)
        try:
            # Two threads that import the same package can each get it half initialised.
            with self._import_lock:
                self._window.build()
        finally:
            QApplication.restoreOverrideCursor()
        self._window.removeEventFilter(self)
        self.loaded.emit()

    def _start_imports(self) -> None:
        if not self._window.built:
            self._task.start(lambda _, stop: self._import_in_background(stop))

    def _import_in_background(self, stop: threading.Event) -> None:
        # What fails here fails again in `finish`, which reports it once.
        with self._import_lock, suppress(ImportError):
            for name in _BACKGROUND_IMPORTS:
                if not stop.is_set():
                    import_module(name)

    def _import_next(self) -> None:
        """Import one more module in the window's thread, or build the window if none is left.

        It calls itself again after a pause, and stops if the window has been closed.
        """
        if not self._pending_imports:
            self.finish()
        elif self._window.isVisible():
            import_module(self._pending_imports.pop(0))
            QTimer.singleShot(_IMPORT_PAUSE_MS, self, self._import_next)


def _may_be_shortcut(event: QEvent) -> bool:
    """Return whether a key press could be a command's shortcut: Ctrl with a key, or a function key.

    Tab, the arrows and Alt alone only move about the page and the menu bar.
    """
    if not isinstance(event, QKeyEvent):
        return False
    # This range holds the modifier keys themselves: Shift, Control, Meta and Alt.
    if Qt.Key.Key_Shift <= event.key() <= Qt.Key.Key_Alt:
        return False
    with_control = event.modifiers() & Qt.KeyboardModifier.ControlModifier
    return bool(with_control) or Qt.Key.Key_F1 <= event.key() <= Qt.Key.Key_F35
