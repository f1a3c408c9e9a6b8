"""Tests of locking and unlocking inputs by their labels."""

from PySide6.QtCore import QPoint
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from tests.editing.test_cross_references import plant
from tests.ui.editor.driver import settle


def toggle_lock(form, locks, name):
    """Right-click an input's label, and choose the one entry of its menu."""
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, QPoint(2, 2), QPoint(2, 2))
    QApplication.sendEvent(form.rows[name].label, event)
    (action,) = locks.menu.actions()
    action.trigger()
    locks.menu.close()
    settle()


def test_an_input_is_locked_by_its_label_and_unlocked_by_its_padlock_with_undo(editor):
    locks = editor.workbench.element.locks
    editor.select("1", "3")
    toggle_lock(editor.form, locks, "replace_time")
    assert editor.base["1"].locked == editor.base["3"].locked == "replace_time"
    editor.select("1")
    locks.padlocks["replace_time"].click()
    settle()
    assert (editor.base["1"].locked, editor.base["3"].locked) == ("", "replace_time")
    assert locks.padlocks["replace_time"].isHidden()
    editor.undo()
    settle()
    assert not locks.padlocks["replace_time"].isHidden()


def test_a_stock_is_locked_in_its_own_form(editor):
    editor.open(plant())
    editor.workbench.resources.open(("stock", "P"))
    form = editor.workbench.resources.page.form
    toggle_lock(form, form.locks, "spares")
    assert {e.locked for e in editor.base if e.part_number == "P"} == {"spares"}
    assert not form.locks.padlocks["spares"].isHidden()
    toggle_lock(form, form.locks, "spares")
    assert editor.document.project == plant()
