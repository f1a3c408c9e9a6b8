"""Work in the background, with progress and cancel."""

import threading
from collections.abc import Callable
from typing import Any, ClassVar

from PySide6.QtCore import QObject, QThread, Signal

from ismpn_desktop.model.display import display, set_display
from ismpn_desktop.model.errors import Cancelled, InputError

Work = Callable[[Callable[[Any], None], threading.Event], Any]
"""Called with a function that reports progress and an event that asks it to stop."""


class Task(QObject):
    """Runs one piece of work at a time. Starting another abandons the one before.

    Signals arrive in the window's thread, and never from abandoned work. An unexpected
    error is raised again there, so that it reaches the application's error handler.
    """

    progressed = Signal(object)
    succeeded = Signal(object)
    refused = Signal(object)
    """Carries the `InputError`."""
    running_changed = Signal(bool)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._current: _Thread | None = None

    @property
    def running(self) -> bool:
        return self._current is not None

    def start(self, work: Work) -> None:
        if self._current:
            self._current.stop.set()
        _Thread.alive = [thread for thread in _Thread.alive if not thread.wait(0)]
        self._current = _Thread(work)
        self._current.said.connect(self._heard)
        self._current.start()
        self.running_changed.emit(True)

    def cancel(self) -> None:
        """Returns at once; the work ends in its own time."""
        if self._current:
            self._current.stop.set()
            self._current = None
            self.running_changed.emit(False)

    def _heard(self, stop: threading.Event, kind: str, value: Any) -> None:
        if self._current is None or stop is not self._current.stop:
            return
        if kind == "progress":
            self.progressed.emit(value)
            return
        self._current = None
        self.running_changed.emit(False)
        if kind == "done":
            self.succeeded.emit(value)
        elif isinstance(value, InputError):
            self.refused.emit(value)
        elif not isinstance(value, Cancelled):
            raise value


def stop_all() -> None:
    """Cancel all background work and wait for it: Qt aborts if a thread outlives it."""
    for thread in _Thread.alive:
        thread.stop.set()
    for thread in _Thread.alive:
        thread.wait()
    _Thread.alive = []


class _Thread(QThread):
    alive: ClassVar[list["_Thread"]] = []
    said = Signal(object, str, object)

    def __init__(self, work: Work) -> None:
        super().__init__()
        self.stop = threading.Event()
        self._work, self._display = work, display()
        _Thread.alive.append(self)

    def run(self) -> None:
        set_display(**vars(self._display))
        try:
            value = self._work(lambda news: self.said.emit(self.stop, "progress", news), self.stop)
        except Exception as error:
            self.said.emit(self.stop, "error", error)
        else:
            self.said.emit(self.stop, "done", value)
