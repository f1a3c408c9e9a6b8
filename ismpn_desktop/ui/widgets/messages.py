"""Messages and questions in which users' text stays text, never markup."""

import html
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMainWindow, QMessageBox, QWidget

from ismpn_desktop.model.errors import Cancelled, InputError
from ismpn_desktop.model.text import tr

APPLICATION = "ISMPN Desktop"
_MOST_LINES = 12
_MOST_CHARACTERS = 1500
_ANNOUNCED_MS = 8000

Key = TypeVar("Key")


def plain_label(text: str = "") -> QLabel:
    """A label that wraps its words."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setText(text)
    return label


def plain_tooltip(text: str) -> str:
    """What to give `setToolTip` to show the text as it is, wrapped."""
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def plain_caption(text: str) -> str:
    """For a menu entry, a button or a tab, where & would mark a shortcut."""
    return text.replace("&", "&&")


def announce_saved(parent: QWidget | None, path: Path) -> None:
    """In the status bar, for a file that leaves no other sign in the window."""
    if parent and isinstance(window := parent.window(), QMainWindow):
        window.statusBar().showMessage(tr("Saved as {path}", path=path), _ANNOUNCED_MS)


def show_error(parent: QWidget | None, text: str) -> None:
    box = _box(parent, QMessageBox.Icon.Warning, text)
    box.addButton(tr("OK"), QMessageBox.ButtonRole.AcceptRole)
    box.exec()
    box.deleteLater()


@contextmanager
def refusal_shown(parent: QWidget | None, advice: str = "") -> Iterator[None]:
    """Ends the block on bad input, which the user is told of, or on Cancel."""
    try:
        yield
    except InputError as error:
        show_error(parent, f"{error}\n\n{advice}".strip())
    except Cancelled:
        pass


def ask(
    parent: QWidget | None, text: str, choices: Mapping[Key, str], cancel: str = ""
) -> Key | None:
    """The key of the choice made, or `None` for Cancel, which is added. The first is default."""
    box = _box(parent, QMessageBox.Icon.Question, text)
    buttons = {
        key: box.addButton(plain_caption(label), QMessageBox.ButtonRole.AcceptRole)
        for key, label in choices.items()
    }
    box.setEscapeButton(box.addButton(cancel or tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(next(iter(buttons.values())))
    box.exec()
    box.deleteLater()
    return next((key for key, button in buttons.items() if button is box.clickedButton()), None)


def _box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(parent)
    box.setIcon(icon)
    box.setWindowTitle(APPLICATION)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    shown = "\n".join(text.split("\n")[:_MOST_LINES])[:_MOST_CHARACTERS]
    box.setText(text if shown == text else shown + "\n…")
    if shown != text:
        box.setDetailedText(text)
    return box
