"""The page of minimal cut sets."""

import pytest
from PySide6.QtCore import Qt

from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.results import cut_sets_page

STEADY = {"law": "exponential", "replace_time": 10.0}


def plant(ageing="always"):
    """Return a valve in series with two parallel pumps."""
    elements = [
        Element(id="S", ageing=ageing),
        Element(id="Valve", parent="S", mean_life=1e7, **STEADY),
        Element(id="Pumps", parent="S", connection="parallel"),
        Element(id="A", parent="Pumps", mean_life=1e4, **STEADY),
        Element(id="B", parent="Pumps", mean_life=2e4, **STEADY),
    ]
    return Project(structure=Structure(elements))


@pytest.fixture
def page(qtbot):
    """The page, not yet shown. Its `runs` gains an entry each time it asks for a simulation."""
    document, runs = Document(), []
    document.open(plant())
    page = cut_sets_page.CutSetsPage(document, lambda: runs.append(1))
    page.runs = runs
    qtbot.addWidget(page)
    return page


def test_choosing_a_cut_set_highlights_it(page, qtbot):
    page.show()
    qtbot.waitUntil(page.sets.isVisible)
    assert [(r[0], r[3]) for r in page.sets.table.rows] == [
        ("A + B", ""),
        ("Valve", "single point"),
    ]
    where = page.sets.visualRect(page.sets.model().index(0, 0)).center()
    qtbot.mouseClick(page.sets.viewport(), Qt.MouseButton.LeftButton, pos=where)
    assert page.document.highlighted == ("A", "B")
    qtbot.keyClick(page.sets, Qt.Key.Key_Down)
    assert page.document.highlighted == ("Valve",)
    page.save({"basis": "long_run"})
    qtbot.waitUntil(lambda: "Unavailability" in page.summary.text())
    assert page.sets.table.rows[0][2] == pytest.approx(10 / (1e7 + 10))


def test_what_is_not_exact_offers_a_simulation(page, qtbot):
    page.document.open(plant("in_use"))
    page.show()
    page.save({"basis": "long_run"})
    qtbot.waitUntil(page.simulate_button.isVisible)
    page.simulate_button.click()
    assert page.runs and not page.sets.isVisible()


def test_long_work_can_be_stopped_and_started_again(page, qtbot, monkeypatch):
    def endless(scenario, element, values, stop):
        stop.wait()
        raise Cancelled

    with monkeypatch.context() as patch:
        patch.setattr(cut_sets_page, "analyse_cut_sets", endless)
        page.show()
        qtbot.waitUntil(page.stop_button.isVisible)
        page.stop_button.click()
    assert not page.task.running
    page.again_button.click()
    qtbot.waitUntil(page.sets.isVisible)
    assert "Minimal cut sets: 2." in page.summary.text()


def test_the_highlight_is_cleared_before_another_project_opens(page):
    document, seen = page.document, []
    document.highlight(["A"])
    document.highlighted_changed.connect(lambda: seen.append("A" in document.scenario.structure))
    document.open(Project(structure=Structure([Element(id="other")])))
    assert seen == [True]
