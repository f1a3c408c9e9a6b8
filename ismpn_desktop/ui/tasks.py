"""Run work in a background thread, with progress reports and cancellation."""

import threading
from collections.abc import Callable
from typing import Any, ClassVar

from PySide6.QtCore import QObject, QThread, Signal

from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.formatting.display import current_display, set_display

Work = Callable[[Callable[[Any], None], threading.Event], Any]
"""A function to run in the background.

It is called with a function that reports progress, and an event that is set when it should stop.
"""


class Task(QObject):
    """Runs one piece of work at a time. Starting another abandons the one before.

    Signals arrive in the window's thread, and never from abandoned work. An unexpected
    error is raised again there, so that it reaches the application's error handler.
    """

    progressed = Signal(object)
    """Carries whatever the work passed to its progress function."""
    succeeded = Signal(object)
    """Carries the value that the work returned."""
    refused = Signal(object)
    """Carries the `InputError` that the work raised."""
    running_changed = Signal(bool)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._current: _WorkThread | None = None
        """The thread whose reports count, or `None` if no work is running."""

    @property
    def running(self) -> bool:
        """Whether work has been started that has neither ended nor been cancelled."""
        return self._current is not None

    def start(self, work: Work) -> None:
        """Start the work in a new thread. Any earlier work is asked to stop, and is ignored."""
        if self._current:
            self._current.stop.set()
        # Let go of the threads that have ended, for which `wait(0)` is true.
        _WorkThread.alive = [thread for thread in _WorkThread.alive if not thread.wait(0)]
        self._current = _WorkThread(work)
        self._current.reported.connect(self._on_report)
        self._current.start()
        self.running_changed.emit(True)

    def cancel(self) -> None:
        """Ask the work to stop, and ignore it from now on. This does not wait for it to end."""
        if self._current:
            self._current.stop.set()
            self._current = None
            self.running_changed.emit(False)

    def _on_report(self, stop: threading.Event, kind: str, value: Any) -> None:
        """Turn a thread's report into a signal, or raise its unexpected error here.

        The `stop` event identifies the thread, and a report from an abandoned one is ignored. Work
        that ended in `Cancelled` emits only `running_changed`.
        """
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
    for thread in _WorkThread.alive:
        thread.stop.set()
    for thread in _WorkThread.alive:
        thread.wait()
    _WorkThread.alive = []


class _WorkThread(QThread):
    """The thread that runs one piece of work, with the display units in force when it was made."""

    alive: ClassVar[list["_WorkThread"]] = []
    """Every thread that may still run, kept here so that it is not destroyed while it does."""
    reported = Signal(object, str, object)
    """Carries the `stop` event, the kind ("progress", "done" or "error") and the value."""

    def __init__(self, work: Work) -> None:
        super().__init__()
        self.stop = threading.Event()
        self._work, self._display = work, current_display()
        _WorkThread.alive.append(self)

    def run(self) -> None:
        """Do the work, and report its progress and then its value or its exception."""
        # Each thread has display units of its own, so this one takes over the window's.
        set_display(**vars(self._display))
        try:
            value = self._work(
                lambda progress: self.reported.emit(self.stop, "progress", progress), self.stop
            )
        except Exception as error:
            self.reported.emit(self.stop, "error", error)
        else:
            self.reported.emit(self.stop, "done", value)
