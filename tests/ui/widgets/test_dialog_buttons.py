"""Tests of which button Enter presses in a dialog."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QVBoxLayout

from ismpn_desktop.ui.widgets.dialog_buttons import dialog_buttons, side_button


def test_enter_presses_the_focused_button_or_else_the_main_one(qtbot):
    qtbot.addWidget(dialog := QDialog())
    layout, pressed = QVBoxLayout(dialog), []
    line, side = QLineEdit(), side_button("Browse", lambda: pressed.append("side"))
    for widget in (line, side, dialog_buttons(dialog)):
        layout.addWidget(widget)
    dialog.accepted.connect(lambda: pressed.append("main"))
    dialog.show()
    dialog.activateWindow()
    qtbot.waitUntil(dialog.isActiveWindow)
    assert line.hasFocus()
    for widget in (side, line):
        widget.setFocus()
        qtbot.keyClick(widget, Qt.Key.Key_Return)
    assert pressed == ["side", "main"]
