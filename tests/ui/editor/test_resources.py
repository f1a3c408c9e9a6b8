"""Tests of the Resources page, on which stocks, crews and other shared resources are edited."""

import pytest

from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.ui.widgets import messages
from tests.diagnostics import shows
from tests.editing.test_cross_references import plant
from tests.objects import table_1
from tests.ui.editor.driver import settle, type_into

STOCK = ("stock", "P")


@pytest.fixture
def page(editor):
    return editor.workbench.resources.page


def tab_is_visible(editor, page):
    return editor.workbench.side.isTabVisible(editor.workbench.side.indexOf(page))


def enter(page, name, text):
    type_into(page.form.rows[name].editor, text)


def test_a_crew_is_added_given_renamed_and_deleted_with_undo(editor, page, monkeypatch):
    assert not tab_is_visible(editor, page)
    editor.workbench.resources.command.trigger()
    page.add["crew"].trigger()
    enter(page, "name", "Fitters")
    enter(page, "crew_size", "2")
    editor.select("1", "3")
    page.assign.trigger()
    settle()
    assert editor.base.effective_value(editor.base["3"], "crew_size") == 2
    assert (page.users.count(), editor.document.highlighted) == (2, ("1", "3"))
    enter(page, "name", "Night shift")
    assert editor.base["1"].crew == "Night shift"
    monkeypatch.setattr(messages, "ask", lambda *_: "delete")
    page.delete.trigger()
    assert editor.document.project == table_1()
    editor.undo()
    assert editor.base.resources["crew", "Night shift"].crew_size == 2
    editor.document.undo_stack.setIndex(0)
    editor.workbench.side.setCurrentIndex(0)
    assert editor.document.project == table_1()
    assert not tab_is_visible(editor, page)


def test_an_override_is_bold_and_can_be_reverted(editor, page):
    editor.open(plant())
    assert tab_is_visible(editor, page)
    editor.show_variant("V")
    editor.workbench.resources.open(STOCK)
    enter(page, "lead_time", "99")
    assert editor.base.resources[STOCK].lead_time == 10
    assert page.list.currentItem().font(0).bold()
    for name in ("spares", "lead_time"):
        assert page.form.rows[name].label.font().bold()
        page.form.buttons[name].click()
        settle()
    assert editor.document.project.variant("V").resources == {}
    assert page.form.rows["spares"].editor.text() == "2"


def test_an_elements_own_stock_is_listed_and_can_be_named(editor, page):
    editor.open(set_values(table_1(), None, {"13": {"spares": 1}}))
    editor.workbench.resources.open()
    assert page.list.currentItem().text(0) == "13 (Part 13)"
    enter(page, "spares", "4")
    enter(page, "name", "P")
    assert (editor.base["13"].part_number, editor.base.resources[STOCK].spares) == ("P", 4)


def test_a_taken_name_is_refused_at_its_field(editor, page):
    editor.open(set_values(plant(), None, {"A": {"part_number": "Q"}}))
    editor.workbench.resources.open(STOCK)
    enter(page, "name", "Q")
    assert shows(page.form.rows["name"].message.text(), "resource_name_in_use")
    assert editor.workbench.show_unreadable()
    assert not editor.document.modified


def test_a_problem_leads_to_its_resource(editor, page, qtbot):
    with qtbot.waitSignal(editor.workbench.element._cache.problems_ready):
        editor.open(set_values(plant(), None, {"E": {"crew": ""}}))
    (problem,) = (p for p in editor.workbench.element._cache.problems if p.resource)
    editor.workbench.go_to(problem)
    assert page.isVisible()
    assert page.current.name == "Fitters"
    assert shows(page.form.rows["name"].message.text(), "unused_resource")
