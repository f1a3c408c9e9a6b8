"""The optimisers' pages: searching, cancelling, and keeping an answer as a variant."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit

from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import add_variant, set_settings
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.saved import saved_answer
from ismpn_desktop.ui import preferences
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.optimisers.pages import optimiser_pages
from ismpn_desktop.ui.studies import on_demand_page as base
from ismpn_desktop.ui.widgets.element_chooser import ElementChooser
from tests.diagnostics import shows
from tests.studies.optimisers.cases import QUICK_INPUTS, plant, pump_set
from tests.ui.buttons import button


@pytest.fixture
def document(qtbot):
    document = Document()
    document.open(plant())
    return document


@pytest.fixture
def open_optimiser(qtbot, document):
    """A function that shows the page of the optimiser with a given name, and returns it."""

    def open_page(name):
        page = dict(optimiser_pages())[OPTIMISERS[name].inputs.title](document)
        qtbot.addWidget(page)
        page.resize(1200, 600)
        page.show()
        return page

    return open_page


@pytest.fixture
def will_choose(qtbot, monkeypatch):
    """A function that sets the text to type into the next dialog for choosing elements."""

    def by_typing(text):
        def use(dialog):
            qtbot.keyClicks(dialog.filter, text)
            return True

        monkeypatch.setattr(ElementChooser, "exec", use)

    return by_typing


def click(qtbot, button):
    qtbot.mouseClick(button, Qt.MouseButton.LeftButton)


def enter(qtbot, editor, text):
    editor.selectAll()
    qtbot.keyClicks(editor, text)
    qtbot.keyClick(editor, Qt.Key.Key_Return)


def find(qtbot, page):
    """Press Find, and wait for the search to end."""
    click(qtbot, page.find_button)
    qtbot.waitUntil(lambda: not page.task.running, timeout=180_000)


@pytest.mark.parametrize("name", list(OPTIMISERS))
def test_find_keep_and_undo(qtbot, document, open_optimiser, name):
    page = open_optimiser(name)
    assert "Find" in page.view.message.text()
    assert not page.keep_button.isEnabled()
    page.save(QUICK_INPUTS[name])
    find(qtbot, page)
    section = page.view.section
    assert section.charts
    click(qtbot, page.keep_button)
    assert document.project.variants[-1].overrides
    assert document.project.variants[-1].name in page.note.text()
    assert page.view.section.sentences == section.sentences

    assert document.undo_stack.count() == 3
    document.undo_stack.setIndex(0)
    assert document.project == plant()
    assert page.view.section is None
    document.undo_stack.setIndex(2)
    assert page.view.section.sentences == section.sentences


def test_keeping_a_duplicated_assembly_is_one_step_to_undo(qtbot, document, open_optimiser):
    document.open(pump_set())
    page = open_optimiser("plan")
    find(qtbot, page)
    before, sentences = document.project, page.view.section.sentences
    assert shows(" ".join(sentences), "added_units_independent")
    click(qtbot, page.keep_button)
    kept = document.project.scenario(document.project.variants[-1].name).structure
    assert (kept["set"].quantity, kept[kept["set"].parent].connection) == (2, "parallel")
    assert kept["set"].parent in page.note.text()
    assert page.view.section.sentences == sentences
    document.undo_stack.undo()
    assert document.project == before


def test_an_answer_goes_stale_and_belongs_to_its_variant(qtbot, document, open_optimiser):
    page = open_optimiser("design")
    find(qtbot, page)
    document.edit("Edit", set_values(document.project, None, {"pump": {"cost": 11.0}}))
    assert shows(page.view.section.sentences[0], "stale_answer")
    assert not page.keep_button.isEnabled()
    document.undo_stack.undo()
    assert page.keep_button.isEnabled()
    document.edit("Add", add_variant(document.project, "Other"), "Other")
    assert shows(page.note.text(), "answer_for_other_variant", name="Base")


def test_the_design_starts_from_the_life_cycle_cost(qtbot, document, open_optimiser):
    page = open_optimiser("design")
    assert page.form.values()["goal"] == "life_cycle_cost"
    find(qtbot, page)
    assert saved_answer(document.project, page.optimiser).outcome.goal == "life_cycle_cost"
    assert page.form.values()["goal"] == "life_cycle_cost"
    assert page.keep_button.isEnabled()


def test_maintenance_takes_the_selection_and_says_when_there_is_none(
    qtbot, document, open_optimiser, will_choose
):
    page = open_optimiser("maintenance")
    page.form.rows["strategy"].editor.setCurrentIndex(1)
    assert not page.form.rows["inspection_cost"].editor.isVisible()
    find(qtbot, page)
    assert shows(page.form.rows["elements"].message.text(), "no_elements_to_maintain")
    document.select(["pump"])
    find(qtbot, page)
    assert page.form.rows["elements"].editor.text() == "pump"
    assert "Replace at age" in page.view.headline.text()
    will_choose("VAL")
    click(qtbot, page.choose_button)
    assert page.form.values()["elements"] == ("valve",)


def test_the_plan_shows_requirements_and_waits_for_an_unreadable_one(
    qtbot, document, open_optimiser
):
    page = open_optimiser("plan")
    editor = page.requirements.rows["least_availability"].editor
    enter(qtbot, editor, "0.99")
    click(qtbot, page.find_button)
    assert not page.task.running
    enter(qtbot, editor, "99")
    assert document.project.settings.least_availability == 99
    document.undo_stack.undo()
    assert editor.text() == ""


def test_a_setting_is_swept_without_elements(qtbot, open_optimiser):
    page = open_optimiser("sweep")
    page.save({"input": "downtime_cost", "points": 2})
    assert not page.form.rows["elements"].editor.isVisible()
    assert page.form.rows["low"].label.text() == "From, per hour"
    enter(qtbot, page.form.rows["high"].editor, "1,5e2")
    find(qtbot, page)
    assert [row[0] for row in page.view.section.tables[0].rows] == ["10", "150"]


def test_unreadable_text_stays_and_starts_nothing(qtbot, open_optimiser):
    page = open_optimiser("spares")
    enter(qtbot, page.form.rows["target"].editor, "lots")
    click(qtbot, page.find_button)
    assert not page.task.running
    assert page.form.rows["target"].editor.text() == "lots"
    assert shows(page.note.text(), "not_a_number", text="lots")


def test_a_bad_scheduler_in_the_preferences_is_reported(qtbot, open_optimiser):
    preferences.save(preferences.Preferences(scheduler="nonsense"))
    page = open_optimiser("design")
    find(qtbot, page)
    assert shows(page.note.text(), "invalid_scheduler_address", address="nonsense")


@pytest.mark.parametrize("agree", [False, True])
def test_a_long_search_asks_first_and_can_be_cancelled(
    qtbot, document, open_optimiser, monkeypatch, agree
):
    asked = []
    monkeypatch.setattr(base, "ask", lambda _parent, text, _choices: asked.append(text) or agree)
    document.open(set_settings(plant(), None, {"horizon": 1e12}))
    page = open_optimiser("design")
    click(qtbot, page.find_button)
    qtbot.waitUntil(lambda: bool(asked), timeout=180_000)
    assert shows(asked[0], "simulation_too_long")
    assert page.progress.isVisible() == agree
    if agree:
        click(qtbot, page.cancel_button)
    assert page.find_button.isEnabled()
    assert saved_answer(document.project, page.optimiser) is None


def test_progress_rises_and_another_project_stops_the_search(qtbot, document, open_optimiser):
    page, seen = open_optimiser("design"), []
    page.task.progressed.connect(seen.append)
    find(qtbot, page)
    assert seen == sorted(seen)
    assert 0 < seen[0] < 0.5 < seen[-1] < 1
    click(qtbot, page.find_button)
    document.open(plant())
    assert not page.task.running
    assert page.view.section is None


def test_redesigns_are_added_edited_and_removed_with_undo(
    qtbot, document, open_optimiser, will_choose
):
    page = open_optimiser("design")
    table = page.table
    assert table.item(0, 0).text() == "pump (<b>Pump</b> {x})"
    will_choose("0")
    click(qtbot, button(page, "Add elements…"))
    assert [table.item(row, 0).text() for row in (0, 2)] == ["0", "valve"]
    find(qtbot, page)
    assert shows(page.view.message.text(), "redesign_without_time_or_cost", id="0")

    def type_time(text):
        table.editItem(table.item(0, 2))
        enter(qtbot, table.findChildren(QLineEdit)[-1], text)

    type_time("-1")
    qtbot.waitUntil(lambda: shows(page.note.text(), "value_below_minimum", limit=0))
    assert table.item(0, 2).text() == "-1"
    type_time("0,5")
    qtbot.waitUntil(lambda: document.project.structure["0"].redesign_time == 0.5)

    table.selectRow(2)
    click(qtbot, page.remove_rows)
    assert document.project.structure["valve"].redesign_cost is None
    assert table.rowCount() == 2
    document.undo_stack.setIndex(0)
    assert document.project == plant()
    assert [table.item(1, column).text() for column in range(4)] == ["valve", "4", "3", "80"]
