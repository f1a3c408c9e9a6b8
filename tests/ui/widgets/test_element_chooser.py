"""Tests of the dialog for finding and choosing elements."""

from PySide6.QtCore import Qt

from ismpn_desktop.ui.widgets.element_chooser import ElementChooser
from resources.examples.radar import radar


def test_elements_are_found_and_chosen_from_the_keyboard(qtbot):
    dialog = ElementChooser(None, radar().structure, ["5.1", "gone"])
    qtbot.addWidget(dialog)
    dialog.show()
    assert [index.data().strip() for index in dialog.list.selectedIndexes()] == [
        "5.1 (Coolant pump)"
    ]
    qtbot.keyClicks(dialog.filter, "ps-28 SUPPLY")
    assert (dialog.list.model().rowCount(), dialog.chosen) == (3, ["5.1"])
    qtbot.keyClick(dialog.filter, Qt.Key.Key_Down)
    qtbot.keyClick(dialog.list, Qt.Key.Key_Down, Qt.KeyboardModifier.ShiftModifier)
    assert dialog.chosen == ["2.5", "3.3"]
    qtbot.keyClicks(dialog.filter, "?")
    assert (dialog.count.text(), dialog.chosen) == ("No element matches.", ["2.5", "3.3"])
    qtbot.keyClick(dialog.filter, Qt.Key.Key_Return)
    assert dialog.result() == ElementChooser.DialogCode.Accepted
