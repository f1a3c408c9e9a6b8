"""Works a block diagram or a fault tree with the mouse."""

from PySide6.QtCore import QPointF, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton

from tests.ui.editor.driver import PLAIN, settle

LEFT = Qt.MouseButton.LeftButton


def shape_of(view, element_id):
    view.refresher.now()
    return view.sheet.find(view.document.scenario.structure.outline.row[element_id])


def on_screen(view, x, y):
    view.ensureVisible(x, y, 1, 1)
    return view.mapFromScene(QPointF(x, y))


def spot(view, element_id):
    """On its title, which both a block and a frame have."""
    shape = shape_of(view, element_id)
    return on_screen(view, shape.x + 40, shape.y + 9)


def click(view, at, modifier=PLAIN):
    QTest.mouseClick(view.viewport(), LEFT, modifier, spot(view, at) if isinstance(at, str) else at)
    settle()


def drag(view, start, end, modifier=PLAIN):
    QTest.mousePress(view.viewport(), LEFT, modifier, start)
    QTest.mouseMove(view.viewport(), end)
    view.viewport().repaint()
    QTest.mouseRelease(view.viewport(), LEFT, modifier, end)
    settle()


def press(page, command, *answers):
    """A button of the page's bar. Each answer is the text of a button of the next question."""
    waiting, asked = list(answers), []

    def answer():
        if dialog := QApplication.activeModalWidget():
            wanted = waiting.pop(0) if waiting else "Cancel"
            buttons = {button.text(): button for button in dialog.findChildren(QPushButton)}
            asked.append(wanted if wanted in buttons else list(buttons))
            QTest.mouseClick(buttons.get(wanted, buttons["Cancel"]), LEFT)

    timer = QTimer(interval=0, timeout=answer)
    timer.start()
    button = page.bar.widgetForAction(command)
    QTest.mouseClick(button, LEFT)
    timer.stop()
    page.window().activateWindow()
    settle()
    assert asked == list(answers)
