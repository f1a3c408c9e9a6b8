"""What the user is asked about a file that is in use, and about work left by a crash."""

from collections.abc import Iterator
from typing import Literal

from PySide6.QtCore import QDateTime, QLocale
from PySide6.QtWidgets import QWidget

from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.files.autosave import HeldCopy, orphans
from ismpn_desktop.ui.files.locks import ProjectLock
from ismpn_desktop.ui.widgets import messages

Mode = Literal["write", "read", "copy"]


def claim(window: QWidget, lock: ProjectLock) -> Mode | None:
    """How to open the file, or `None` for not at all. To write, it takes the lock."""
    # The answer "write" takes the file over.
    choices: dict[Mode, str] = {
        "read": tr("Open read-only"),
        "copy": tr("Open a copy"),
        "write": tr("Take over"),
    }
    advice = tr("Take it over only if that program is no longer running.")
    while not lock.acquire():
        answer = messages.ask(window, f"{lock.in_use_text()}\n\n{advice}", choices)
        if answer != "write":
            return answer
        if not lock.take_over():
            advice = tr("It cannot be taken over: that program still runs.")
            del choices["write"]
    return "write"


def copies_to_recover(window: QWidget) -> Iterator[HeldCopy]:
    """Each that the user wants back. Going on to the next leaves it for a later start."""
    for held in orphans():
        written = QDateTime.fromSecsSinceEpoch(int(held.copy.written))
        question = tr(
            "ISMPN Desktop ended with unsaved work on {name}, as of {time}. Recover it?",
            name=held.copy.source or held.copy.name or tr("Untitled"),
            time=QLocale().toString(written, QLocale.FormatType.ShortFormat),
        )
        choices = {"recover": tr("Recover"), "discard": tr("Discard it")}
        answer = messages.ask(window, question, choices, tr("Ask at the next start"))
        if answer == "recover":
            yield held
        elif answer == "discard":
            held.remove()
        held.lock.unlock()
