"""A dialog's buttons, in the application's language."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPushButton

from ismpn_desktop.model.text import tr


class DialogButtons(QDialogButtonBox):
    """Enter presses `main`, unless another button has the focus."""

    def __init__(self, dialog: QDialog, accept: str, reject: str = "") -> None:
        super().__init__(dialog)
        self.main = self.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole)
        self.main.setDefault(True)
        self.addButton(reject or tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self.accepted.connect(dialog.accept)
        self.rejected.connect(dialog.reject)


def dialog_buttons(dialog: QDialog) -> DialogButtons:
    """OK and Cancel."""
    return DialogButtons(dialog, tr("OK"))


def side_button(text: str, do: Callable[[], object], tip: str = "") -> QPushButton:
    """One that does not close the dialog."""
    button = QPushButton(text, toolTip=tip)
    button.clicked.connect(lambda: do())
    return button
