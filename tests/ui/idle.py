"""Wait for the window to finish what it has begun, however long the machine takes."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from shiboken6 import isValid

from ismpn_desktop.ui.tasks import Task

_LONGEST_PAUSE_MS = 1000
"""A longer timer delays no answer: it writes the recovery copy, or clears a message."""


def wait_until_idle(qtbot, owner, **wait_options):
    """Wait until nothing under `owner` is working in the background or has a refresh pending."""

    busy = []

    def idle():
        # Searching a whole window takes time from the background work, so try known ones first.
        if any(isValid(worker) and _is_busy(worker) for worker in busy):
            return False
        QApplication.processEvents()
        busy[:] = filter(_is_busy, [*owner.findChildren(Task), *owner.findChildren(QTimer)])
        return not busy

    qtbot.waitUntil(idle, **wait_options)


def _is_busy(worker):
    """Return whether a task is running, or a short single-shot timer is pending."""
    if isinstance(worker, Task):
        return worker.running
    return worker.isActive() and worker.isSingleShot() and worker.interval() < _LONGEST_PAUSE_MS
