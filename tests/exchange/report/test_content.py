"""Tests of which sections a report has, and of what its appendices say."""

from dataclasses import replace

import pytest

from ismpn_desktop import api
from ismpn_desktop.editing.element_edits import remove
from ismpn_desktop.editing.variant_edits import override, set_settings
from ismpn_desktop.exchange.report.content import report_content, variants_to_simulate
from ismpn_desktop.exchange.report.inputs import input_sections
from ismpn_desktop.exchange.report.scope import APPENDICES, ReportScope
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.structure import Structure
from resources.examples.station import station
from tests.objects import large_project, part, table_1


@pytest.fixture(scope="module")
def run():
    """The article's Table 1 project, briefly simulated with the largest seed."""
    project = set_settings(table_1(), None, {"runs": 20, "seed": 2**53 - 1})
    return project.with_results(api.simulate(project))


def report_sections(project, for_sheet):
    return report_content(project, for_sheet).all_sections


def by_title(sections):
    return {section.title: section for section in sections}


def titles(parts):
    return [part.title for part in parts]


def test_the_answer_comes_first_and_the_inputs_go_to_appendices(run):
    content = report_content(replace(run, description="Why"), False)
    assert "“3” is best" in content.answer[0].sentences[0]
    assert titles(content.main) == ["Description", "Comparison of variants", "Results: 3 (Article)"]
    assert titles(content.appendices) == [
        *("Settings", "Structure", "Variants", "Assumptions", "Method", "Further plots"),
        "Spares used and costs: 3 (Article)",
        *(f"Results: {name} (Article)" for name in "012"),
    ]


def test_another_variant_can_be_chosen_and_appendices_left_out(run):
    content = report_content(run, False, ReportScope("1", frozenset(APPENDICES) - {"method"}))
    assert content.main[-1].title == "Results: 1 (Article)"
    assert titles(content.appendices) == ["Assumptions", "Method"]


def test_marks_stale_results_even_of_deleted_elements(run):
    assert not any("stale" in text for f in report_sections(run, False) for text in f.sentences)
    _, comparison, details = report_content(remove(run, ["3"]), False).main
    assert "stale" in " ".join(comparison.sentences)
    assert "stale" in details.title


def test_a_project_that_was_not_run():
    content = report_content(replace(table_1(), studies={"reliability": {"gamma": [{}]}}), False)
    _, comparison = content.main
    assert (len(comparison.tables[0].rows), comparison.charts) == (4, ())
    assert "γ cannot be" in content.appendices[-1].sentences[0]


def test_says_what_each_variant_changes(run):
    rows = by_title(report_sections(run, False))["Variants"].tables[0].rows
    assert rows[2] == ("3", "2", "2 (Assembly 2)", "Replacement time τ, h", "1", "0.2")


def test_states_the_seed_and_which_results_are_stale(run):
    changed = override(run, "2", {"3": {"cost": 5.0}})
    changed = replace(changed, results=changed.results[1:])
    assert not variants_to_simulate(run)
    assert [scenario.name for scenario in variants_to_simulate(changed)] == ["0", "2", "3"]
    rows = by_title(report_sections(changed, False))["Method"].tables[0].rows
    assert [row[-1][:5] for row in rows] == ["not r", "up to", "stale", "stale"]
    assert by_title(report_sections(run, False))["Method"].tables[0].rows[3][-1] == "rough roll-up"
    assert rows[1][2:5] == (1e6, 20, "9007199254740991")


def test_a_spreadsheet_gets_the_estimates_as_numbers(run):
    table = by_title(report_sections(run, True))["Comparison as numbers"].tables[0]
    assert [row[table.headings.index("MTBF T₀, h")] for row in table.rows] == [
        figures.mtbf.value
        for result in run.results
        for figures in (result, result.exact)
        if figures
    ]


def test_inputs_are_not_rounded():
    project = Project(structure=Structure([part(mean_life=1234.56789, spares=0)]))
    for as_numbers, expected in ((False, ("1234.56789", "0")), (True, (1234.56789, 0))):
        main, spares = by_title(input_sections(project, 10, as_numbers))["Structure"].tables
        assert (main.rows[0][main.headings.index("Mean life μ, h")], spares.rows[0][1]) == expected


def test_assumes_only_what_the_project_uses():
    plain = Project(structure=Structure([part(replace_time=1.0)]))
    stocked = replace(plain, variants=(Variant("v", None, {"p": {"spares": 0}}),))
    texts = [
        " ".join(by_title(report_sections(project, False))["Assumptions"].sentences)
        for project in (plain, stocked)
    ]
    assert "the job waits" not in texts[0] and ". A spare is always at hand." in texts[0]
    assert "Base: A spare is always at hand." in texts[1] and "v: Each spare taken" in texts[1]
    assert ". Nothing ages while" in texts[1]


def test_a_plant_is_not_said_to_be_in_series_and_its_method_is_described():
    project = set_settings(station(), None, {"runs": 20, "horizon_in": "calendar"})
    sections = by_title(report_sections(project.with_results(api.simulate(project)), False))
    text = " ".join(sections["Assumptions"].sentences)
    for words in ("standby", "parallel", "reference", "crew", "proof test", "calendar"):
        assert words in text
    for words in ("independently", "network", "Nothing ages", "operating hours", "depot"):
        assert words not in text
    method = " ".join(sections["Method"].sentences)
    assert "Unavailability is the share" in method and "PFDavg" not in method
    assert "Crews" in [table.title for table in sections["Results: Base (Exact)"].tables]


def test_a_roll_up_that_was_never_checked_is_run_again(run):
    old = run.with_results([replace(run.results[1], exact=None, compared=False)])
    assert [scenario.name for scenario in variants_to_simulate(old)] == ["1"]


def test_a_large_structure_is_cut_short_in_print_and_says_so():
    project = large_project(units=60, parts=20)
    noted = [replace(element, notes="n") for element in project.structure]
    project = replace(project, structure=Structure(noted))
    printed, sheet = (by_title(report_sections(project, s))["Structure"] for s in (False, True))
    assert "Elements listed: 1000" in printed.sentences[1]
    assert {f"U{unit}" for unit in range(60)} <= {row[0].strip() for row in printed.tables[0].rows}
    assert printed.tables[1].title == "Notes (rows 1 to 1000 of 1263)"
    assert [len(table.rows) for table in printed.tables] == [1000, 1000]
    assert [len(table.rows) for table in sheet.tables] == [1263, 1263]
