"""The buttons of a dialog, labelled in the application's language."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPushButton

from ismpn_desktop.core.translation import tr


class DialogButtons(QDialogButtonBox):
    """A button that accepts a dialog and one that rejects it, which is Cancel by default.

    Enter presses the accepting button, `main`, unless another button has the focus.
    """

    def __init__(self, dialog: QDialog, accept: str, reject: str = "") -> None:
        super().__init__()  # Giving it a parent now would put it first in the tab order.
        self.main = self.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole)
        self.addButton(reject or tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self.accepted.connect(dialog.accept)
        self.rejected.connect(dialog.reject)


def dialog_buttons(dialog: QDialog) -> DialogButtons:
    """Return OK and Cancel buttons that close the dialog."""
    return DialogButtons(dialog, tr("OK"))


def side_button(text: str, on_click: Callable[[], object], tip: str = "") -> QPushButton:
    """Return a button that calls a function and leaves its dialog open."""
    button = QPushButton(text)
    button.setToolTip(tip)
    button.clicked.connect(lambda: on_click())
    return button
