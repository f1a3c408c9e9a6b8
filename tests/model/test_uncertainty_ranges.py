"""Uncertainty ranges are parsed, follow their values, and survive import and export."""

import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.exchange.structures.table_export import write_structure
from ismpn_desktop.exchange.structures.table_import import read_structure
from ismpn_desktop.exchange.structures.update import update_project
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.uncertainty_ranges import parse_range
from tests.diagnostics import assert_has


def pump(**values):
    """Return a project whose one part, P, is exponential with a mean life of 1000 h."""
    part = {"law": "exponential", "mean_life": 1000.0, "replace_time": 2.0} | values
    return Project(structure=Structure([Element(id="0"), Element(id="P", parent="0", **part)]))


@pytest.mark.parametrize(
    ("texts", "ends"),
    [
        (["4", "x4", "×4", "X 4", "4x", "*4", "х4,0"], (0.25, 4)),
        (["±20%", "+-20 %", "+/-20%"], (0.8, 1.2)),
        (["500..4000", "500 - 4 000", "5e2–4e3", "500 to 4000", "5000e-1; 4000"], (0.5, 4)),
    ],
)
def test_a_range_is_read_in_any_of_its_forms(texts, ends):
    for text in texts:
        assert parse_range(text).relative_to(1000) == pytest.approx(ends), text


@pytest.mark.parametrize(
    "text",
    [
        "500",
        "20%",
        "0.5",
        "x0.5",
        "±100%",
        "±50",
        "9..1",
        "0..5",
        "-3",
        "1,000..2,000",
        "2026-01-03",
        "x5000",
        "wide",
        "..",
        "nan",
    ],
)
def test_what_could_mean_something_else_is_refused(text):
    with pytest.raises(InputError):
        parse_range(text)


def test_two_ends_follow_a_value_that_is_retyped_or_overridden():
    project = pump(mean_life_range="500..4000", replace_time_range="x2")
    retyped = set_values(project, None, {"P": {"mean_life": 3000.0, "replace_time": 9.0}})
    varied = add_variant(project, "V", overrides={"P": {"mean_life": 3000.0, "replace_time": 9.0}})
    for part in (retyped.structure["P"], varied.scenario("V").structure["P"]):
        assert (part.mean_life_range, part.replace_time_range) == ("1500..12000", "x2")
    assert varied.structure["P"].mean_life_range == "500..4000"


def test_ends_typed_before_their_value_stay():
    project = set_values(pump(mean_life_range="5000..9000"), None, {"P": {"mean_life": 7000.0}})
    assert project.structure["P"].mean_life_range == "5000..9000"


@pytest.mark.parametrize(
    ("field", "text", "code"),
    [
        ("mean_life_range", "2..9", "value_outside_its_range"),
        ("cost_range", "x2", "range_without_value"),
        ("replace_time_range", "wide", "malformed_range"),
    ],
)
def test_a_faulty_range_is_a_warning_that_changes_no_figure(field, text, code):
    scenario = pump(**{field: text}).scenario()
    (problem,) = Analysis(scenario).problems
    assert (problem.element, problem.field, problem.blocking) == ("P", field, False)
    assert problem.code == code
    assert scenario.fingerprint == pump().scenario().fingerprint


def test_a_table_gives_ranges_and_an_export_keeps_them(tmp_path):
    path = tmp_path / "parts.csv"
    path.write_text("Name,MTBF,MTBF range,MTTR,Price,Price range\nPump,900,500..4000,2,7,cheap\n")
    imported = read_structure(path)
    part = imported.structure.elements[-1]
    assert (part.mean_life, part.mean_life_range, part.cost_range) == (900, "500..4000", "")
    assert_has(imported.notices, "column_does_not_fit_field", field="cost_range")
    structure = pump(mean_life_range="3", replace_time_range="+-20%").structure
    write_structure(structure, path)
    assert read_structure(path).structure == structure


def test_two_ends_follow_a_value_that_a_newer_table_gives(tmp_path):
    (path := tmp_path / "parts.csv").write_text("id,parent,mean_life\n0,,\nP,0,2000\n")
    updated = update_project(pump(mean_life_range="500..4000"), read_structure(path)).project
    assert updated.structure["P"].mean_life_range == "1000..8000"
