"""The study pages: their forms, live answers, buttons and undo."""

from dataclasses import replace

import pytest

from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.model.project import Project
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.storage.project_file import read_project, write_project
from ismpn_desktop.ui.studies.conditions import ConditionsPage
from ismpn_desktop.ui.studies.duplication import DuplicationPage
from ismpn_desktop.ui.studies.fitting import FitPage
from ismpn_desktop.ui.studies.pages import study_pages
from ismpn_desktop.ui.studies.requirement import RequirementPage
from ismpn_desktop.ui.studies.selection import SelectionPage
from tests.diagnostics import shows
from tests.objects import table_1
from tests.ui.buttons import button
from tests.ui.idle import wait_until_idle


def choose(form, name, value):
    editor = form.rows[name].editor
    editor.setCurrentIndex(editor.findData(value))


@pytest.mark.parametrize("index", range(5))
def test_looking_changes_nothing(index, show, document, qtbot):
    page = show(study_pages()[index][1])
    wait_until_idle(qtbot, page)
    for step in (lambda: document.select(["1"]), lambda: document.open(Project()), lambda: None):
        assert page.view.section or page.view.message.text()
        step()
        wait_until_idle(qtbot, page)
        assert not document.modified


def test_a_hidden_page_does_no_work(document):
    page = DuplicationPage(document)
    document.select(["3"])
    assert not page.task.running
    assert page.view.section is None


def test_inputs_undo_and_are_saved(show, document, enter, wait_for_text, tmp_path):
    page = show(RequirementPage)
    wait_for_text(page.view, "a mean life of 97.48 h")
    enter(page.form, "shape", "1,4")
    wait_for_text(page.view, "185.6")
    write_project(document.project, path := tmp_path / "a.ismpn")
    document.undo_stack.undo()
    wait_for_text(page.view, "Give a Weibull shape")
    assert document.project.studies == {}
    enter(page.form, "time", "soon")
    document.open(read_project(path))
    wait_for_text(page.view, "a mean life of 38.03 h")
    assert page.form.rows["time"].editor.text() == "5"


@pytest.mark.parametrize(
    ("make", "name", "text", "code", "expected"),
    [
        (RequirementPage, "probability", "1.5", "value_not_below_limit", {"limit": 1}),
        (DuplicationPage, "main_repair", "-1", "value_below_minimum", {"limit": 0}),
        (DuplicationPage, "since", "5000", "interval_ends_before_start", {}),
        (SelectionPage, "shares", "0.2; 0.7", "group_shares_do_not_sum_to_one", {"sum": 0.9}),
        (ConditionsPage, "factors", "heat", "not_a_number", {}),
    ],
)
def test_bad_input_stays_with_its_message(
    make, name, text, code, expected, show, enter, qtbot, document
):
    page = show(make)
    enter(page.form, name, text)
    row = page.form.rows[name]
    qtbot.waitUntil(lambda: shows(row.message.text(), code, **expected))
    document.select(["3"])
    wait_until_idle(qtbot, page)
    assert row.editor.text() == text
    assert shows(row.message.text(), code, **expected)


def test_it_follows_the_selection_until_it_is_edited(show, document, enter, wait_for_text):
    page = show(DuplicationPage)
    document.select(["3"])
    wait_for_text(page.view, "the 10000 h of the main unit")
    enter(page.form, "main_repair", "0")
    wait_for_text(page.view, "2 times the 10000 h")
    document.select(["11"])
    assert page.form.values()["main_repair"] == 0
    page.start_button.click()
    wait_for_text(page.view, "the 5431 h of the main unit")


def test_requirements_are_the_whole_projects(show, document, enter, wait_for_text):
    page = show(RequirementPage)
    document.edit("Exact", set_settings(document.project, None, {"method": "exact"}))
    document.show_variant("2")
    enter(page.requirements, "least_mtbf", "1200")
    assert document.project.settings.least_mtbf == 1200
    assert page.tabs.currentWidget() is page.verdicts
    wait_for_text(page.verdicts, "Not judged yet: 0, 1, 2, 3.")
    document.add_results(simulate(document.project.scenario(name)) for name in "23")
    wait_for_text(page.verdicts, "Every requirement is met by: 3.")
    wait_for_text(
        page.verdicts, "“2” misses MTBF T₀ ≥ 1200 h. The largest share, 51%, is that of 2 "
    )
    button(page, "Require this P over t of the object").click()
    assert document.project.settings.mission_probability == 0.95
    document.undo_stack.setIndex(0)
    wait_for_text(page.verdicts, "State a requirement")
    assert page.requirements.rows["least_mtbf"].editor.text() == ""


def test_operating_conditions_become_a_variant_in_one_click(show, document, enter, wait_for_text):
    page = show(ConditionsPage)
    button(page, "Make a variant").click()
    assert shows(page.form.rows["factors"].message.text(), "conditions_unchanged")
    enter(page.form, "factors", "heat = 2")
    wait_for_text(page.view, "from 3015 h to 1508 h")
    enter(page.form, "name", "<b>desert</b>")
    button(page, "Make a variant").click()
    assert document.project.variant("<b>desert</b>").overrides == {"0": {"factors": (("heat", 2),)}}
    assert "<b>desert</b>" in page.note.text()
    document.show_variant("1")
    document.select(["2"])
    button(page, "Set in the variant shown").click()
    assert document.project.variant("1").overrides["2"] == {"factors": (("heat", 2),)}
    assert document.project.structure == table_1().structure


def test_selection_becomes_two_variants_in_one_step(show, document, wait_for_text):
    page = show(SelectionPage)
    wait_for_text(page.view, "ψ of 1.402")
    page.apply_button.click()
    assert shows(page.note.text(), "no_element_to_assemble")
    document.select(["11"])
    wait_for_text(page.view, "from 5431 h to 7616 h")
    page.apply_button.click()
    assert document.project.variant_names[4:] == ("11: random assembly", "11: selective assembly")
    document.undo_stack.undo()
    assert document.project == table_1()


def test_pasted_life_data_is_fitted_and_applied_in_hours(
    show, document, wait_for_text, wait_for_diagnostic, enter, qtbot
):
    page = show(FitPage)
    wait_for_diagnostic(page.view, "no_life_data")
    page.life_data_editor.insertPlainText("time\tevent\tentry\n3\t1\t0\n5\t0\t0\n9\t1\t4\n7\t1\t0")
    choose(page.form, "law", "exponential")
    wait_for_text(page.view, "the mean life is 6.667")
    document.select(["111", "3"])
    page.apply_button.click()
    assert shows(page.form.rows["unit"].message.text(), "fit_without_unit")
    choose(page.form, "unit", "years")
    wait_for_text(page.view, "That is 58400 h")
    page.apply_button.click()
    for element in map(document.project.structure.__getitem__, ("111", "3")):
        assert (element.law, element.mean_life, element.variation) == ("exponential", 58400, None)
    document.select(["1"])
    page.apply_button.click()
    assert shows(page.note.text(), "fit_for_assemblies")

    page.life_data_editor.setPlainText(bad := "time,event,entry\n3,1,4")
    qtbot.waitUntil(lambda: "Row 2" in page.life_data_editor.message.text())
    document.select(["13"])
    page.apply_button.click()
    assert (page.life_data_editor.toPlainText(), document.project.structure["13"].law) == (
        bad,
        "dn",
    )
    document.undo_stack.setIndex(0)
    assert (page.life_data_editor.toPlainText(), document.project) == ("", table_1())


def test_opened_life_data_takes_its_own_unit(show, document, wait_for_text, tmp_path, monkeypatch):
    path = tmp_path / "lives.csv"
    monkeypatch.setattr("ismpn_desktop.ui.studies.fitting.choose_open", lambda *_: path)
    page = show(FitPage)
    choose(page.form, "unit", "years")
    path.write_text("time (years),event\n2,1\n4,1\n")
    page.open_button.click()
    wait_for_text(page.view, "(hours; 95%")
    assert document.project.studies["lives"]["time"] == [17520, 35040]
    path.write_text("time,event\n1.234,0\n1e-05,0\n")
    page.open_button.click()
    wait_for_text(page.view, "Nothing failed")
    assert page.form.values()["unit"] == "unstated"
    page.life_data_editor.appendPlainText("8, 1, 0")
    wait_for_text(page.view, "Lives: 3; failed: 1")
    assert document.project.studies["lives"]["time"] == [1.234, 1e-5, 8]


def test_junk_in_a_file_is_shown_at_its_field(show, document, enter, wait_for_text):
    document.open(replace(table_1(), studies={"selection": {"shape": "<i>"}, "lives": {"time": 1}}))
    page = show(SelectionPage)
    assert "<i>" in page.form.rows["shape"].message.text()
    enter(page.form, "shape", "3")
    wait_for_text(page.view, "ψ of 1.449")
    assert shows(show(FitPage).life_data_editor.message.text(), "saved_life_data_damaged")


def test_sample_inputs_are_called_so_until_an_element_is_chosen(
    show, document, wait_for_text, monkeypatch
):
    page = show(DuplicationPage)
    assert page.sample.isVisible()
    monkeypatch.setattr("ismpn_desktop.ui.studies.page.choose_elements", lambda *_: ["11"])
    page.start_button.click()
    wait_for_text(page.view, "the 5431 h of the main unit")
    assert not page.sample.isVisible()
