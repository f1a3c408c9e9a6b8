"""The dialog in which the user edits the application's preferences."""

from dataclasses import asdict

from PySide6.QtWidgets import QDialog, QVBoxLayout, QWidget

from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.theme import apply_theme
from ismpn_desktop.ui.widgets.dialog_buttons import dialog_buttons
from ismpn_desktop.ui.widgets.field_editors import TextEditor
from ismpn_desktop.ui.widgets.field_form import FieldForm


class PreferencesDialog(QDialog):
    """A form for the preferences. It deletes itself when it closes."""

    def __init__(self, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Preferences"))
        self.setMinimumWidth(460)
        self.form = FieldForm(preferences.PREFERENCES.values())
        self.form.set_values(asdict(preferences.load()))
        for name, hint in (
            ("threads", tr("one for each core")),
            ("scheduler", tr("this computer")),
        ):
            if isinstance(editor := self.form.rows[name].editor, TextEditor):
                editor.set_hint(hint)
        self.form.edited.connect(self._note_language_change)
        layout = QVBoxLayout(self)
        layout.addWidget(self.form)
        layout.addWidget(dialog_buttons(self))
        self.form.focus_field("language")
        self.finished.connect(self.deleteLater)

    def accept(self) -> None:
        """Save the preferences and apply the theme, unless a field holds invalid text."""
        self.form.commit()
        # A row's `fault` says why its text cannot be read, and is empty if it can.
        if not any(row.fault for row in self.form.rows.values()):
            chosen = preferences.Preferences(**self.form.values())
            preferences.save(chosen)
            apply_theme(chosen.theme)
            super().accept()

    def _note_language_change(self) -> None:
        """Say that a restart is needed, if the chosen language is not the saved one."""
        if self.form.values()["language"] != preferences.load().language:
            self.form.show_error("language", tr("The language changes at the next start."), "muted")
