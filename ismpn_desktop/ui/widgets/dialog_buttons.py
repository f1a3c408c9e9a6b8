"""A dialog's buttons, in the application's language."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPushButton

from ismpn_desktop.model.text import tr


class DialogButtons(QDialogButtonBox):
    """Enter presses `main`, unless another button has the focus."""

    def __init__(self, dialog: QDialog, accept: str, reject: str = "") -> None:
        super().__init__()  # A parent this early would put it first in the order of Tab.
        self.main = self.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole)
        self.addButton(reject or tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self.accepted.connect(dialog.accept)
        self.rejected.connect(dialog.reject)


def dialog_buttons(dialog: QDialog) -> DialogButtons:
    """OK and Cancel."""
    return DialogButtons(dialog, tr("OK"))


def side_button(text: str, do: Callable[[], object], tip: str = "") -> QPushButton:
    """One that does not close the dialog."""
    button = QPushButton(text)
    button.setToolTip(tip)
    button.clicked.connect(lambda: do())
    return button
