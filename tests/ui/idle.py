"""Waiting for the window to finish what it has begun, however long the machine takes."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from ismpn_desktop.ui.tasks import Task

_LONGEST_PAUSE_MS = 1000
"""A timer that is longer puts off no answer: it is the recovery copy's, or clears a message."""


def wait_until_idle(qtbot, owner, **patience):
    """Until nothing under `owner` works in the background or has put off a refresh."""

    def idle():
        QApplication.processEvents()
        return not any(task.running for task in owner.findChildren(Task)) and not any(
            timer.isActive() and timer.isSingleShot() and timer.interval() < _LONGEST_PAUSE_MS
            for timer in owner.findChildren(QTimer)
        )

    qtbot.waitUntil(idle, **patience)
