"""Labels, tooltips, message boxes and questions that show text exactly as it is.

Qt treats text that looks like HTML as markup, and "&" in a caption as a shortcut. Any text that may
contain a name which the user typed should therefore be shown through this module.
"""

import html
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QMainWindow, QMessageBox, QWidget

from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
)
from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.core.translation import tr

APPLICATION = "ISMPN Desktop"
"""The application's name, for window titles."""
_MAX_LINES = 12
_MAX_CHARACTERS = 1500
_STATUS_MESSAGE_MS = 8000

Key = TypeVar("Key")


def plain_label(text: str = "") -> QLabel:
    """Return a word-wrapping label that never treats its text as HTML."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setText(text)
    return label


def plain_tooltip(text: str) -> str:
    """Return the markup that makes `setToolTip` show the text as it is, with word wrapping."""
    return "<qt>" + html.escape(text).replace("\n", "<br>") + "</qt>" if text else ""


def plain_caption(text: str) -> str:
    """Escape text for a menu entry, a button or a tab, where "&" would mark a shortcut."""
    return text.replace("&", "&&")


def announce_saved(parent: QWidget | None, path: Path) -> None:
    """Say in the status bar that a file was saved. Do nothing unless `parent` is in a main window.

    This is for files whose saving would otherwise leave no sign on screen.
    """
    if parent and isinstance(window := parent.window(), QMainWindow):
        window.statusBar().showMessage(tr("Saved as {path}", path=path), _STATUS_MESSAGE_MS)


def show_error(parent: QWidget | None, text: Diagnostic | str) -> None:
    """Show a warning box, and wait until the user closes it."""
    box = _message_box(parent, QMessageBox.Icon.Warning, str(text))
    box.addButton(tr("OK"), QMessageBox.ButtonRole.AcceptRole)
    box.exec()
    box.deleteLater()


@contextmanager
def showing_input_errors(parent: QWidget | None, advice: str = "") -> Iterator[None]:
    """End the block quietly if it is cancelled, or with a message box if it raises `InputError`.

    `advice` is added under the error's own text.
    """
    try:
        yield
    except InputError as error:
        show_error(parent, f"{error}\n\n{advice}".strip())
    except Cancelled:
        pass


def ask(
    parent: QWidget | None, text: Diagnostic | str, choices: Mapping[Key, str], cancel: str = ""
) -> Key | None:
    """Ask a question with a button for each choice. Return the chosen key, or `None` on Cancel.

    `choices` maps keys to the buttons' labels, and the first is the default. A Cancel button is
    added, labelled `cancel` if that is given.
    """
    box = _message_box(parent, QMessageBox.Icon.Question, str(text))
    buttons = {
        key: box.addButton(plain_caption(label), QMessageBox.ButtonRole.AcceptRole)
        for key, label in choices.items()
    }
    box.setEscapeButton(box.addButton(cancel or tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    box.setDefaultButton(next(iter(buttons.values())))
    box.exec()
    box.deleteLater()
    return next((key for key, button in buttons.items() if button is box.clickedButton()), None)


def _message_box(parent: QWidget | None, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    """Build a box without buttons. Long text is cut short, and given in full as the details."""
    box = QMessageBox(parent)
    box.setIcon(icon)
    box.setWindowTitle(APPLICATION)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    shown = "\n".join(text.split("\n")[:_MAX_LINES])[:_MAX_CHARACTERS]
    box.setText(text if shown == text else shown + "\n…")
    if shown != text:
        box.setDetailedText(text)
    return box
