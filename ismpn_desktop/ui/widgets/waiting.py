"""Waiting for background work without freezing the window."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QDialog, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ismpn_desktop.model.errors import Cancelled
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.tasks import Task, Work
from ismpn_desktop.ui.widgets.messages import APPLICATION, plain_label

_PATIENCE_MS = 400
_STEPS = 1000


def wait_for(parent: QWidget | None, text: str, work: Work) -> Any:
    """The work's value, or its error. If it is slow, a modal dialog shows its fraction done.

    Cancel asks the work to stop and waits for it, so the outcome is always what the work did.
    """
    outcome: Future[Any] = Future()
    cancel = threading.Event()
    stops: list[threading.Event] = []

    def guarded(progress: Callable[[Any], None], stop: threading.Event) -> None:
        stops.append(stop)
        try:
            if cancel.is_set():
                raise Cancelled
            outcome.set_result(work(progress, stop))
        except Exception as error:
            outcome.set_exception(error)

    def ask_to_stop() -> None:
        for event in (cancel, *stops):
            event.set()

    task, loop, timer = Task(), QEventLoop(), QTimer()
    task.succeeded.connect(loop.quit)
    timer.timeout.connect(loop.quit)
    timer.start(_PATIENCE_MS)
    task.start(guarded)
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    timer.stop()
    if task.running:
        dialog = _Dialog(parent, text, ask_to_stop)
        task.progressed.connect(dialog.show_fraction)
        dialog.show()
        loop.exec()
        dialog.hide()
        dialog.deleteLater()
    return outcome.result()


class _Dialog(QDialog):
    """Stays until the work ends, so that the window is never open to edits meanwhile."""

    def __init__(self, parent: QWidget | None, text: str, stop: Callable[[], None]) -> None:
        super().__init__(parent)
        self.setWindowTitle(APPLICATION)
        self.setWindowModality(Qt.WindowModality.ApplicationModal)
        self.setMinimumWidth(360)
        self._stop = stop
        self._bar = QProgressBar(maximum=0)
        self._button = QPushButton(tr("Cancel"))
        self._button.clicked.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(text))
        layout.addWidget(self._bar)
        layout.addWidget(self._button, alignment=Qt.AlignmentFlag.AlignRight)

    def reject(self) -> None:
        self._button.setEnabled(False)
        self._stop()

    def show_fraction(self, fraction: float) -> None:
        self._bar.setMaximum(_STEPS)
        self._bar.setValue(round(fraction * _STEPS))
