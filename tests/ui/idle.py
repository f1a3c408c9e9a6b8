"""Waiting for the window to finish what it has begun, however long the machine takes."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from shiboken6 import isValid

from ismpn_desktop.ui.tasks import Task

_LONGEST_PAUSE_MS = 1000
"""A timer that is longer puts off no answer: it is the recovery copy's, or clears a message."""


def wait_until_idle(qtbot, owner, **patience):
    """Until nothing under `owner` works in the background or has put off a refresh."""

    busy = []

    def idle():
        # Searching a whole window takes milliseconds, which the work in the background would lose.
        if any(isValid(each) and _is_busy(each) for each in busy):
            return False
        QApplication.processEvents()
        busy[:] = filter(_is_busy, [*owner.findChildren(Task), *owner.findChildren(QTimer)])
        return not busy

    qtbot.waitUntil(idle, **patience)


def _is_busy(each):
    if isinstance(each, Task):
        return each.running
    return each.isActive() and each.isSingleShot() and each.interval() < _LONGEST_PAUSE_MS
