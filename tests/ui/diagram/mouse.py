"""Helpers that operate a block diagram or a fault tree with the mouse."""

from PySide6.QtCore import QPointF, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton

from tests.ui.editor.driver import PLAIN, settle

LEFT = Qt.MouseButton.LeftButton


def shape_of(view, element_id):
    """Return an element's block or frame, or `None` if it is not drawn."""
    view.refresher.flush()
    return view.sheet.find(view.document.scenario.structure.tree.row_of[element_id])


def on_screen(view, x, y):
    """Scroll to a point of the scene, and return where it is in the viewport."""
    view.ensureVisible(x, y, 1, 1)
    return view.mapFromScene(QPointF(x, y))


def title_point(view, element_id):
    """Return a point of the viewport on an element's title, which blocks and frames both have."""
    shape = shape_of(view, element_id)
    return on_screen(view, shape.x + 40, shape.y + 9)


def click(view, at, modifier=PLAIN):
    """Click a point of the viewport, or the element whose id is given."""
    QTest.mouseClick(
        view.viewport(), LEFT, modifier, title_point(view, at) if isinstance(at, str) else at
    )
    settle()


def drag(view, start, end, modifier=PLAIN):
    """Drag with the left button between two points of the viewport."""
    QTest.mousePress(view.viewport(), LEFT, modifier, start)
    QTest.mouseMove(view.viewport(), end)
    view.viewport().repaint()
    QTest.mouseRelease(view.viewport(), LEFT, modifier, end)
    settle()


def press(page, command, *answers):
    """Click a command's button on the page's toolbar, and answer the questions that follow.

    Each answer is the text of a button. Exactly those questions must be asked.
    """
    remaining, asked = list(answers), []

    def answer():
        if dialog := QApplication.activeModalWidget():
            wanted = remaining.pop(0) if remaining else "Cancel"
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
