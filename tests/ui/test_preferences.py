import pytest
from PySide6.QtWidgets import QApplication

from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.preferences_dialog import PreferencesDialog
from ismpn_desktop.ui.widgets.colours import is_dark
from tests.ui.editor.driver import choose, type_into


@pytest.fixture
def dialog(qapp):
    before = QApplication.palette()
    yield PreferencesDialog(None)
    QApplication.setPalette(before)


def test_choices_are_checked_kept_and_applied(dialog):
    choose(dialog.form.rows["theme"].editor, "dark")
    type_into(dialog.form.rows["threads"].editor, "0", enter=False)
    dialog.accept()
    assert preferences.load() == preferences.Preferences()
    type_into(dialog.form.rows["threads"].editor, "3", enter=False)
    dialog.accept()
    assert preferences.load() == preferences.Preferences(theme="dark", threads=3)
    assert is_dark()


def test_a_damaged_preference_is_the_default():
    stored = preferences.store()
    for name, value in (("threads", "many"), ("theme", "pink"), ("language", "uk")):
        stored.setValue(f"preferences/{name}", value)
    assert preferences.load() == preferences.Preferences(language="uk")
