"""The dialog that asks for a mission time when an Open-PSA fault tree is imported or exported.

A distribution that the other format cannot express is replaced by its probability at that time.
"""

from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from ismpn_desktop.core.diagnostics import value_checks
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.structures.open_psa.reader import MISSION_TIME
from ismpn_desktop.ui.widgets.dialog_buttons import dialog_buttons
from ismpn_desktop.ui.widgets.field_form import FieldForm
from ismpn_desktop.ui.widgets.messages import plain_label


class MissionDialog(QDialog):
    """A form with the single field of the mission time, under the `reason` for asking."""

    def __init__(self, reason: str, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr(MISSION_TIME.label))
        self.form = FieldForm([MISSION_TIME])
        layout = QVBoxLayout(self)
        for widget in (plain_label(reason), self.form, dialog_buttons(self)):
            layout.addWidget(widget)
        self.setMinimumWidth(440)
        self.form.focus_field(MISSION_TIME.name)

    @property
    def hours(self) -> float | None:
        """The mission time in hours, or `None` while the field is empty."""
        value: float | None = self.form.values()[MISSION_TIME.name]
        return value

    def accept(self) -> None:
        """Close the dialog only if the field holds a valid time above zero."""
        self.form.commit()
        # The text cannot be read, and the form already says why.
        if self.form.rows[MISSION_TIME.name].fault:
            return
        if self.hours:
            super().accept()
        else:
            error = value_checks.VALUE_REQUIRED(field=MISSION_TIME.placeholder)
            self.form.show_error(MISSION_TIME.name, error.message)
