"""Tests of the element form, the settings form, the description and the list of problems."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.settings import SETTINGS
from tests.diagnostics import shows
from tests.objects import table_1
from tests.ui.editor.driver import Key, choose, settle, type_into


def shown_fields(form):
    return {name for name, row in form.rows.items() if row.wanted}


def test_every_input_has_a_field_with_a_tooltip(editor):
    assert set(ELEMENT_FIELDS) - set(editor.form.rows) == {"parent", "assumed"}
    assert {"currency", *SETTINGS} == set(editor.workbench.settings.form.rows)
    for form in (editor.form, editor.workbench.settings.form):
        assert all(row.editor.toolTip() for row in form.rows.values())


def test_only_fields_with_an_effect_are_shown(editor):
    editor.select("1")
    assert not shown_fields(editor.form) & {"law", "mean_life", "units", "marked"}
    editor.select("13")
    choose(editor.field("law"), "weibull")
    choose(editor.field("redundancy"), "cold")
    assert shown_fields(editor.form) & {"shape", "units", "required", "failure_rate"} == {
        "shape",
        "units",
    }
    assert editor.base["13"].units == 2


def test_maintenance_and_spares_are_typed_and_their_sections_open_when_filled(editor):
    editor.select("13")
    assert not editor.field("spares").isVisible()
    for name, text in (("spares", "3"), ("lead_time", "720"), ("replace_age", "5e3")):
        editor.workbench.element.go_to(name)
        editor.enter(name, text)
    assert (editor.base["13"].spares, editor.base["13"].replace_age) == (3, 5000)
    editor.click("3")
    assert not editor.field("spares").isVisible()
    editor.click("13")
    assert editor.field("spares").isVisible()


def test_an_exponential_law_can_be_typed_as_a_rate(editor):
    editor.select("13")
    choose(editor.field("law"), "exponential")
    assert editor.field("failure_rate").text() == "0.0001"
    editor.enter("failure_rate", "2e-5")
    assert editor.base["13"].mean_life == 50000
    assert editor.field("mean_life").text() == "50000"


def test_a_preset_sets_the_variation(editor):
    editor.select("13", "3")
    wear = editor.workbench.element.presets.menu().actions()[1].menu()
    wear.actions()[0].trigger()
    assert editor.base["13"].variation == editor.base["3"].variation == 0.2


def test_mixed_values_are_shown_as_such_and_left_alone(editor):
    editor.select("13", "3")
    assert (editor.field("name").text(), editor.field("name").placeholderText()) == ("", "(mixed)")
    QTest.keyClick(editor.field("name"), Key.Key_Return)
    editor.enter("cost", "2,5")
    assert [(e.name, e.cost) for e in (editor.base["13"], editor.base["3"])] == [
        ("Part 13", 2.5),
        ("Part 3", 2.5),
    ]
    assert editor.document.undo_stack.count() == 1


def test_typing_goes_to_the_element_and_variant_that_it_was_typed_for(editor):
    editor.select("13")
    type_into(editor.field("cost"), "7", enter=False)
    editor.select("3")
    type_into(editor.field("cost"), "8", enter=False)
    editor.show_variant("2")
    assert (editor.base["13"].cost, editor.base["3"].cost) == (7, 8)
    assert editor.document.project.variants == table_1().variants


def test_typing_never_reaches_the_next_project(editor):
    editor.select("13")
    type_into(editor.field("cost"), "7", enter=False)
    editor.open(table_1())
    editor.select("13")
    assert (editor.field("cost").text(), editor.document.modified) == ("1", False)


def test_unreadable_text_waits_for_its_element(editor):
    editor.select("13")
    editor.enter("mean_life", "1,000")
    editor.select("3")
    assert editor.field("mean_life").text() == "10000"
    assert editor.pane.banner.text().startswith("Not applied to 13")
    editor.select("13")
    assert editor.field("mean_life").text() == "1,000"
    assert shows(editor.form.rows["mean_life"].message.text(), "ambiguous_comma")
    QTest.keyClick(editor.field("mean_life"), Key.Key_Escape)
    assert (editor.field("mean_life").text(), editor.form.unreadable()) == ("10000", None)


def test_a_taken_designation_is_refused_at_its_field(editor):
    editor.select("13")
    editor.enter("id", "3")
    assert editor.field("id").text() == "3"
    assert shows(editor.form.rows["id"].message.text(), "designation_in_use")
    editor.enter("id", "14")
    editor.enter("cost", "4")
    assert editor.base["14"].cost == 4


def test_overrides_are_marked_and_can_be_taken_back(editor):
    editor.show_variant("2")
    button = editor.form.buttons["replace_time"]
    for element_id, overrides in (("1", {}), ("11", {"11": {"replace_time": 1.0}})):
        editor.select(element_id)
        assert button.isVisible()
        button.click()
        settle()
        assert editor.document.project.variant("2").overrides == overrides
    assert editor.base == table_1().structure


def test_the_form_says_what_is_replaced_and_how_the_life_is_found(editor, qtbot):
    page = editor.workbench.element
    editor.show_variant("2")
    editor.select("12")
    assert "On failure, 1 (Assembly 1) is replaced" in page.role.text()
    assert "Rolled up" in page.life.text()
    qtbot.waitUntil(lambda: bool(page.plot.chart.series))
    editor.select("121")
    choose(editor.field("law"), "lognormal")
    editor.select("12")
    assert "does not cover" in page.life.text()


def test_settings_belong_to_the_shown_variant(editor):
    page = editor.workbench.settings
    editor.show_variant("1")
    editor.workbench.show_field(page, "horizon")
    type_into(page.form.rows["horizon"].editor, "500")
    assert [editor.document.project.scenario(v).settings.horizon for v in "012"] == [1e6, 500, 500]
    page.form.buttons["horizon"].click()
    assert editor.document.project == table_1()


def test_the_description_is_one_step_to_undo(editor):
    type_into(editor.workbench.description, "<b>x</b>", enter=False)
    editor.workbench.commit()
    assert editor.document.project.description == "<b>x</b>"
    editor.undo()
    assert editor.workbench.description.toPlainText() == table_1().description


def test_a_click_on_a_problem_goes_to_its_field(editor, qtbot):
    workbench, problems = editor.workbench, editor.workbench.problems.list
    editor.select("212")
    editor.enter("mean_life", "")
    editor.select("3")
    workbench.tabs.setCurrentWidget(workbench.problems)
    qtbot.waitUntil(
        lambda: problems.count() == 1 and shows(problems.item(0).text(), "part_without_mean_life")
    )
    assert workbench.tabs.tabText(workbench.tabs.currentIndex()) == "Problems (1)"
    at = problems.visualItemRect(problems.item(0)).center()
    QTest.mouseClick(problems.viewport(), Qt.MouseButton.LeftButton, pos=at)
    assert editor.selected_in_tree() == {"212"}
    assert workbench.focusWidget() is editor.field("mean_life")
    assert shows(editor.form.rows["mean_life"].message.text(), "part_without_mean_life")
