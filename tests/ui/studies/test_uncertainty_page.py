"""The page of the uncertainty analysis."""

import json

from ismpn_desktop.cli.main import main
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.storage.project_file import read_project
from ismpn_desktop.studies.uncertainty.answer import saved_uncertainty_answer
from ismpn_desktop.ui.studies.uncertainty import UncertaintyPage
from tests.studies.test_uncertainty import machine


def test_the_page_asks_for_a_range_then_finds_keeps_and_outdates_an_answer(
    document, show, enter, wait_for_text, wait_for_diagnostic
):
    document.open(machine({}, least_mtbf=1000.0))
    page = show(UncertaintyPage)
    enter(page.form, "draws", "20")
    page.find_button.click()
    wait_for_diagnostic(page.view, "no_uncertain_inputs")
    enter(page.form, "lives", "x2")
    page.find_button.click()
    wait_for_text(page.view, "meets the requirements is 50%")
    assert saved_uncertainty_answer(document.project).inputs["lives"] == "x2"
    document.edit("Edit", set_values(document.project, None, {"P1": {"cost_range": "2"}}))
    wait_for_diagnostic(page.view, "stale_answer")
    page.find_button.click()
    page.cancel_button.click()
    assert not page.task.running


def test_the_command_saves_an_answer_that_the_page_shows(
    tmp_path, capsys, document, show, wait_for_text
):
    table, saved = tmp_path / "parts.csv", tmp_path / "p.ismpn"
    table.write_text(
        "id,parent,law,mean_life,mean_life_range,replace_time\nP,,exponential,900,3,1\n"
    )
    assert main(["doubt", str(table), "--draws", "20", "--json", "-o", str(saved)]) == 0
    mtbf = json.loads(capsys.readouterr().out)["ranges"][0]
    assert (mtbf["indicator"], round(mtbf["typed"], -1), mtbf["noise"]) == ("mtbf", 900, 0)
    document.open(read_project(saved))
    page = show(UncertaintyPage)
    wait_for_text(page.view, "Most worth measuring better: Mean life μ, P")
    assert page.view.headline.text().startswith("9 times in 10")
