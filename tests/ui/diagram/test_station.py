"""Tests that follow the manual's “Model a plant” with the mouse and the keyboard."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QCheckBox, QComboBox, QCommandLinkButton

from ismpn_desktop import simulate
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.widgets import messages
from ismpn_desktop.ui.window import MainWindow
from resources.examples.station import station
from tests.ui.diagram import mouse
from tests.ui.editor.driver import CTRL, PLAIN, Key, settle

REPAIRED = "Repaired while it runs"


@pytest.fixture
def window(qtbot, monkeypatch):
    """Yield a visible main window, and close it afterwards without saving."""
    window = MainWindow()
    window.resize(1366, 768)
    window.show()
    window.activateWindow()
    yield window
    monkeypatch.setattr(messages, "ask", lambda *_: "discard")
    window.close()
    window.deleteLater()


class Newcomer:
    """A simulated new user, who counts their clicks and typed entries.

    They touch only what is visible, and click every field even where Tab would do.
    """

    def __init__(self, window):
        self.window, self.workbench, self.clicks, self.entries = window, window.workbench, 0, 0
        self.page = self.workbench.views.blocks

    def click(self, widget, at=None):
        assert widget.isVisible() and widget.isEnabled()
        QTest.mouseClick(widget, mouse.LEFT, PLAIN, at or widget.rect().center())
        self.clicks += 1
        settle()

    def start(self, title):
        """Click an entry of the welcome page."""
        self.click(
            next(b for b in self.window.findChildren(QCommandLinkButton) if b.text() == title)
        )

    def press(self, command, *answers):
        mouse.press(self.page, command, *answers)
        self.clicks += 1 + len(answers)

    def select(self, *names, which=0):
        """Click blocks by name. Where several have one name, `which` says which of them."""
        for index, name in enumerate(names):
            ids = [e.id for e in self.window.document.project.structure if e.name == name]
            mouse.click(self.page.view, ids[which], CTRL if index else PLAIN)
            self.clicks += 1

    def choose(self, combo, text):
        combo.setFocus()
        QTest.keyClicks(combo, text)
        self.clicks += 2
        settle()

    def fill(self, page=None, /, **values):
        """Enter values in a page's form, by default the element's, revealing each field first."""
        page = page or self.workbench.element
        for name, text in values.items():
            row = page.form.rows[name]
            if not row.wanted:
                self.click(page.more)
            if not row.editor.isVisible():
                self.click(page.form.headings[row.field.section])
            if isinstance(row.editor, QComboBox):
                self.choose(row.editor, text)
            elif isinstance(row.editor, QCheckBox):
                self.click(row.editor, QPoint(6, row.editor.height() // 2))
            else:
                if not row.editor.hasFocus():
                    self.click(row.editor)
                QTest.keyClick(self.window.focusWidget(), Key.Key_A, CTRL)
                QTest.keyClicks(self.window.focusWidget(), text)
                QTest.keyClick(self.window.focusWidget(), Key.Key_Return)
                self.entries += 1
                settle()


def build(user):
    """Build the manual's pumping station from the welcome page."""
    window, workbench = user.window, user.workbench
    add, logic = workbench.structure.commands.add_after, workbench.views.logic
    user.start("New project")
    user.click(workbench.views.tabBar(), workbench.views.tabBar().tabRect(1).center())
    user.fill(name="Mains", law="E", mean_life="700", replace_time="6")
    user.press(add)
    user.fill(name="Pump A", mean_life="4000", replace_time="72")
    user.press(add)
    user.fill(name="Cooling water", mean_life="20000", replace_time="12")
    user.press(add)
    user.fill(name="Pressure trip", mean_life="500000", replace_time="4")
    user.fill(hidden=True, test_interval="730", test_cost="150")

    user.select("Mains")
    user.press(logic.standby, REPAIRED)
    user.fill(name="Power", switch_failure="0.05")
    user.select("Mains", which=1)
    user.fill(name="Diesel", mean_life="500", replace_time="24")

    user.select("Pump A")
    user.fill(law="W", shape="2")
    user.press(logic.parallel, REPAIRED)
    user.fill(name="Pumps")
    user.select("Pump A", which=1)
    user.fill(name="Pump B")

    user.select("Cooling water", "Pump A", "Pump B")
    user.press(logic.share, "OK")
    user.select("Cooling water", "Diesel", "Pumps", "Pressure trip")
    user.fill(crew="Fitters", crew_size="1")

    user.choose(window.toolbar.method, "E")
    user.click(window.toolbar.horizon)
    user.fill(workbench.settings, downtime_cost="500")


def test_the_station_is_built_from_an_empty_project(window, qtbot):
    build(user := Newcomer(window))
    assert user.clicks <= 60 and user.entries <= 25
    built, example = window.document.project, station()
    ids = dict(zip(built.structure.tree.ids, example.structure.tree.ids, strict=True))
    ids[""] = ""
    renamed = [
        replace(e, id=ids[e.id], parent=ids[e.parent], same_as=ids[e.same_as])
        for e in built.structure
    ]
    renamed[0] = replace(renamed[0], name="Pumping station")
    assert renamed == list(example.structure)
    assert Structure(renamed, built.structure.resources.values()) == example.structure
    assert replace(built.settings, precision=example.settings.precision) == example.settings

    user.fill(window.workbench.settings, runs="2000")
    user.click(window.toolbar.widgetForAction(window.commands.run))
    qtbot.waitUntil(
        lambda: bool(window.document.project.results) and not window.runs.running, timeout=600_000
    )
    settle()
    (built_result,), (example_result,) = (
        window.document.project.results,
        simulate(example, "Base", runs=2000),
    )
    for name in ("mtbf", "unavailability", "cost_per_hour"):
        a, b = getattr(built_result, name), getattr(example_result, name)
        assert a.low < b.high and b.low < a.high
    # Half a test interval, and the repair, for each failure of the trip.
    trip = next(share for share in example_result.elements if share.id == "T")
    assert trip.downtime == pytest.approx(87_600 / 500_000 * (730 / 2 + 4), rel=0.2)
    assert user.page.legend.isVisible()


def test_the_welcome_page_opens_it_as_a_block_diagram(window):
    Newcomer(window).start("Pumping station")
    assert window.document.project == station()
    assert window.workbench.views.blocks.isVisible()
