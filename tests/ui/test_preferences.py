"""Saving the preferences, and applying the theme."""

import pytest
from PySide6.QtWidgets import QApplication, QCheckBox, QRadioButton, QStyleFactory, QWidget

from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.preferences_dialog import PreferencesDialog
from ismpn_desktop.ui.theme import apply_theme
from ismpn_desktop.ui.widgets.colours import is_dark
from tests.ui.editor.driver import choose, type_into


@pytest.fixture(autouse=True)
def palette_restored(qapp):
    before = QApplication.palette()
    yield
    QApplication.setPalette(before)


@pytest.fixture
def dialog(qapp):
    return PreferencesDialog(None)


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


@pytest.mark.parametrize("kind", [QCheckBox, QRadioButton])
def test_an_empty_box_can_be_seen_in_the_dark(qtbot, kind):
    apply_theme("dark")
    qtbot.addWidget(holder := QWidget())
    holder.resize(30, 30)
    kind(holder).setStyle(fusion := QStyleFactory.create("Fusion"))
    fusion.setParent(holder)
    image = holder.grab().toImage()
    shades = [image.pixelColor(x, y).lightness() for x in range(30) for y in range(30)]
    assert max(shades) > shades[-1] + 25
