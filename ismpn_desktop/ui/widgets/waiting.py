"""Waiting for background work to finish without freezing the window."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QDialog, QProgressBar, QPushButton, QVBoxLayout, QWidget

from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.tasks import Task, Work
from ismpn_desktop.ui.widgets.messages import APPLICATION, plain_label

_DIALOG_DELAY_MS = 400
"""How long work may take before the progress dialog appears."""
_PROGRESS_STEPS = 1000


def wait_for(parent: QWidget | None, text: str, work: Work) -> Any:
    """Run work in another thread, and return its value or raise its error.

    If the work is slow, a modal dialog shows `text` and the fraction done. Cancel asks the work to
    stop and then waits for it, so the outcome is always what the work really did.
    """
    outcome: Future[Any] = Future()
    cancel = threading.Event()
    # The task's own stop event exists only once the work has started, and is then put in this list.
    # `cancel` covers a Cancel that comes before that.
    stop_events: list[threading.Event] = []

    def run_work(progress: Callable[[Any], None], stop: threading.Event) -> None:
        stop_events.append(stop)
        try:
            if cancel.is_set():
                raise Cancelled
            outcome.set_result(work(progress, stop))
        except Exception as error:
            outcome.set_exception(error)

    def ask_to_stop() -> None:
        for event in (cancel, *stop_events):
            event.set()

    # Wait first without a dialog, ignoring input, until the work ends or the delay is over.
    # `run_work` catches errors, so the task counts as succeeding even if the work fails.
    task, loop, timer = Task(), QEventLoop(), QTimer()
    task.succeeded.connect(loop.quit)
    timer.timeout.connect(loop.quit)
    timer.start(_DIALOG_DELAY_MS)
    task.start(run_work)
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    timer.stop()
    if task.running:
        dialog = _ProgressDialog(parent, text, ask_to_stop)
        task.progressed.connect(dialog.show_fraction)
        dialog.show()
        loop.exec()
        dialog.hide()
        dialog.deleteLater()
    return outcome.result()


class _ProgressDialog(QDialog):
    """A modal progress bar that stays until the work ends, so that no edit is made meanwhile."""

    def __init__(self, parent: QWidget | None, text: str, stop: Callable[[], None]) -> None:
        super().__init__(parent)
        self.setWindowTitle(APPLICATION)
        self.setWindowModality(Qt.WindowModality.ApplicationModal)
        self.setMinimumWidth(360)
        self._stop = stop
        # With a maximum of 0, the bar just shows activity until the first fraction arrives.
        self._bar = QProgressBar(maximum=0)
        self._button = QPushButton(tr("Cancel"))
        self._button.clicked.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(text))
        layout.addWidget(self._bar)
        layout.addWidget(self._button, alignment=Qt.AlignmentFlag.AlignRight)

    def reject(self) -> None:
        """Ask the work to stop, but leave the dialog open."""
        self._button.setEnabled(False)
        self._stop()

    def show_fraction(self, fraction: float) -> None:
        """Show the fraction of the work that is done, from 0 to 1."""
        self._bar.setMaximum(_PROGRESS_STEPS)
        self._bar.setValue(round(fraction * _PROGRESS_STEPS))
