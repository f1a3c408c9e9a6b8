"""Tests of showing and typing times in the user's chosen unit, and of the project's currency."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.ui.editor.tree_cells import COLUMNS
from ismpn_desktop.ui.menus import TimeMenu
from ismpn_desktop.ui.widgets import messages
from tests.diagnostics import assert_has, shows
from tests.ui.editor.driver import Key, settle, type_into


def first_part_id(editor):
    """Return the id of the first element that has a mean life."""
    return next(e.id for e in editor.base if e.mean_life)


def heading(editor, name):
    return editor.tree.headerData(COLUMNS.index(name), Qt.Orientation.Horizontal).replace("\n", " ")


def show_in(editor, times):
    editor.document.show_times_in(times)
    settle()


def test_a_bare_number_is_in_the_unit_of_its_heading(editor):
    part_id = first_part_id(editor)
    editor.type_in_cell(part_id, "replace_time", "30 min")
    assert editor.base[part_id].replace_time == 0.5
    show_in(editor, "years")
    editor.type_in_cell(part_id, "mean_life", "5")
    assert editor.base[part_id].mean_life == 43800
    assert (heading(editor, "mean_life"), editor.cell(part_id, "mean_life")) == (
        "Mean life μ, yr",
        "5",
    )
    row = editor.form.rows["mean_life"]
    assert (row.label.text(), row.editor.text()) == ("Mean life μ, yr", "5 yr")
    editor.enter("mean_life", "2")
    assert editor.base[part_id].mean_life == 17520


def test_rounded_text_changes_nothing_unless_it_is_changed(editor):
    part_id = first_part_id(editor)
    editor.open(set_values(editor.document.project, None, {part_id: {"mean_life": 1234.56789}}))
    show_in(editor, "days")
    editor.click(part_id, "mean_life")
    QTest.keyClick(editor.view, Key.Key_F2)
    QTest.keyClick(editor.view.indexWidget(editor.view.currentIndex()), Key.Key_Return)
    assert editor.field("mean_life").text() == "51.4403 d"
    editor.enter("mean_life", "51.4403 d")
    assert editor.base[part_id].mean_life == 1234.56789
    assert not editor.document.modified


def test_where_each_value_has_its_own_unit_one_must_be_typed(editor):
    editor.select(part_id := first_part_id(editor))
    before = editor.base[part_id].mean_life
    show_in(editor, "suited")
    editor.enter("mean_life", "5")
    assert shows(editor.form.rows["mean_life"].fault, "unit_needed")
    assert (editor.field("mean_life").text(), editor.base[part_id].mean_life) == ("5", before)


def test_changing_the_unit_applies_typing_in_the_old_unit_and_is_remembered(editor):
    menu = TimeMenu(editor.document, editor.workbench.commit, editor.workbench)
    editor.select(part_id := first_part_id(editor))
    type_into(editor.field("mean_life"), "48", enter=False)
    next(entry for entry in menu.actions() if entry.text() == "Days").trigger()
    settle()
    assert (editor.base[part_id].mean_life, editor.field("mean_life").text()) == (48, "2 d")
    again = TimeMenu(editor.document, editor.workbench.commit, editor.workbench)
    assert [entry.text() for entry in again.actions() if entry.isChecked()] == ["Days"]


def test_the_currency_is_named_in_the_settings_and_undone(editor):
    editor.workbench.show_field(editor.workbench.settings, "currency")
    type_into(editor.workbench.settings.form.rows["currency"].editor, "<b>kr")
    assert (editor.document.project.currency, heading(editor, "cost")) == ("<b>kr", "Price, <b>kr")
    assert editor.workbench.settings.form.rows["downtime_cost"].label.text().endswith(", <b>kr/h")
    editor.undo()
    assert (editor.document.project.currency, heading(editor, "cost")) == ("", "Price")


def test_pasted_elements_keep_their_times_and_ask_about_another_currency(editor, monkeypatch):
    asked, part_id = [], first_part_id(editor)
    monkeypatch.setattr(messages, "ask", lambda _, text, choices: asked.append(text) or "paste")
    project = set_values(
        editor.document.project, None, {part_id: {"mean_life": 777.7, "cost": 5.0}}
    )
    editor.open(replace(project, currency="€"))
    show_in(editor, "years")
    editor.select(part_id)
    editor.do("copy")
    editor.open(replace(project, currency="$"))
    show_in(editor, "min")
    editor.select(part_id)
    editor.do("paste")
    assert [e.mean_life for e in editor.base].count(777.7) == 2
    assert_has(asked[0], "prices_in_other_currency", marked="€", own="$")
