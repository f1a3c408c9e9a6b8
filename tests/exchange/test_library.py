"""Tests of reading a parts library and filling in a project from it. Figures are made up."""

import json
from dataclasses import replace

import pytest

from ismpn_desktop.cli.main import main
from ismpn_desktop.editing.new_elements import add_root
from ismpn_desktop.exchange.library.filling import (
    compare_with_library,
    fill_from_library,
    remembered_library_path,
)
from ismpn_desktop.exchange.library.library_file import read_library, write_library
from ismpn_desktop.exchange.library.summary import library_section
from ismpn_desktop.exchange.structures.update import as_new_project
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import read_project
from tests.diagnostics import assert_has, refused, shows
from tests.exchange.tables import read

LIBRARY = """Part number,Type,Prefix,FIT,Shape,Scale,MTTR (min),Price,Source
GRM188,,,1,,,,0.1,Sheet 1
GRM*,,,2,,,,,Sheet 2
,Capacitor,,4,,,,,Handbook
,Film capacitor,,5,,,,,Handbook
,,C,8,,,,,Handbook
,Fan,,,2,40000,30,25,Field
,Relay,,10,,,,,
"""
BOARD = """Ref,MPN,Description,Category
C1,grm188,Capacitor,
C2,GRM21,Capacitor,
C3,,100 nF,Capacitor
C4,,Film capacitor 1 uF,
"C5, C6",,1 nF,
M1,,Fan,
K1,,Fan relay,
U1,X9,Fanout buffer,
"""


@pytest.fixture
def path(tmp_path):
    (tmp_path / "library.csv").write_text(LIBRARY, "utf-8")
    return tmp_path / "library.csv"


def project_of(text):
    return as_new_project(read(text)).project


def filled(project, path, overrule=False):
    """Return the project filled in from the library at this path."""
    return fill_from_library(
        project, compare_with_library(project.structure, read_library(path)), overrule
    )


def test_the_surest_match_fills_a_part_and_names_its_source(path):
    structure = filled(project_of(BOARD), path).structure
    assert [1e9 / e.mean_life for e in structure if e.mean_life] == [1, 2, 4, 5, 8]
    assert {e.law for e in structure if e.mean_life} == {"exponential"}
    fan = structure["M1"]
    assert (fan.law, fan.shape, fan.scale, fan.variation) == ("weibull", 2, 40000, None)
    assert (fan.replace_time, fan.cost, fan.notes) == (0.5, 25, "From the library (Fan). Field")


def test_what_is_not_matched_is_shown_with_the_cause(path):
    section = library_section(compare_with_library(project_of(BOARD).structure, read_library(path)))
    assert [row[2] for row in section.tables[2].rows] == [
        "Several entries fit: Fan, Relay",
        "Not in the library",
    ]
    assert shows(section.sentences[1], "matched_only_by_word", ids="C4")


def test_typed_values_differ_and_stay_unless_overruled(path):
    project = project_of("Name,MTBF,Price\nFan,1000,25")
    (comparison,) = compare_with_library(project.structure, read_library(path))
    assert (comparison.missing, comparison.differing["scale"]) == ({"replace_time": 0.5}, 40000)
    assert filled(project, path).structure.elements[0].mean_life == 1000
    taken = filled(project, path, overrule=True)
    assert (taken.structure.elements[0].mean_life, taken.structure.elements[0].shape) == (None, 2)
    assert filled(taken, path, overrule=True) == taken


def test_values_that_nobody_typed_give_way(path):
    project, root = add_root(Project())
    start = replace(project.structure[root], name="Fan", law="dn", mean_life=1e4, variation=1.0)
    start = replace(start, replace_time=1.0, assumed="mean_life variation replace_time")
    project = Project(structure=type(project.structure)([start]))
    fan = filled(project, path).structure[root]
    assert (fan.scale, fan.replace_time, fan.assumed) == (40000, 0.5, "")


@pytest.mark.parametrize(("typed", "expected"), [("", None), ("2", 0.5)])
def test_unrepaired_redundancy_stays_unrepaired(path, typed, expected):
    rows = f"S,,,parallel,4,\nA,S,Fan,,,\nB,S,Fan,,{typed},\nR,S,Fan,,,A"
    project = project_of(f"id,parent,name,connection,replace_time,same_as\n{rows}")
    structure = filled(project, path).structure
    assert (structure["A"].scale, structure["A"].replace_time) == (40000, expected)
    assert structure["R"] == project.structure["R"]


@pytest.mark.parametrize(
    ("text", "code", "values", "shown"),
    [
        (
            "type,FIT\nFan,1\nfan,2",
            "conflicting_library_entries",
            {"text": "fan", "row": 2, "rows": (3,)},
            "Row 3: ",
        ),
        ("type,mean_life\nFan,100", "incomplete_library_law", {}, ""),
        ("type,FIT\n,1", "library_entry_without_key", {}, ""),
        ("FIT,MTTR\n1,2", "library_without_key_column", {}, "--column COLUMN=part_number"),
    ],
)
def test_a_faulty_library_is_refused(path, text, code, values, shown):
    path.write_text(text, "utf-8")
    with refused(code, **values) as error:
        read_library(path)
    assert shown in str(error.value)


@pytest.mark.parametrize("name", ["own.csv", "own.xlsx"])
def test_a_library_started_from_a_project_agrees_with_it(tmp_path, name):
    project = project_of("Name,FIT,Price\nFan,4,1\nFan,4,2\nLamp,,")
    assert write_library(project.structure, tmp_path / name) == 2
    comparisons = compare_with_library(project.structure, read_library(tmp_path / name))
    assert [bool(comparison.entry) for comparison in comparisons] == [True, True, False]
    assert not any(comparison.missing or comparison.differing for comparison in comparisons)


def test_a_project_cannot_point_to_a_library_on_another_machine():
    for path in (r"\\host\share\a.csv", "//host/a.csv", 5):
        assert remembered_library_path(Project(studies={"library": {"path": path}})) is None


def test_the_command(path, tmp_path, capsys):
    table, output = tmp_path / "board.csv", tmp_path / "board.ismpn"
    table.write_text(BOARD, "utf-8")
    assert main(["library", "fill", str(table), str(path), "-o", str(output)]) == 0
    assert "Not matched: 2." in capsys.readouterr().out
    assert remembered_library_path(read_project(output)) == path.resolve()
    path.write_text(LIBRARY.replace(",0.1,", ",0.2,"), "utf-8")
    assert main(["library", "compare", str(output), str(path), "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert printed == {"lacking": {}, "differing": {"C1": {"cost": 0.2}}, "unmatched": ["K1", "U1"]}
    assert main(["library", "start", str(output), "-o", str(path)]) == 2


@pytest.mark.parametrize(
    ("rows", "code"), [("", "empty_library"), ("fan,0.5,3", "library_spread_without_life")]
)
def test_unused_figures_are_reported(path, rows, code):
    path.write_text(f"type,variation,cost\n{rows}", encoding="utf-8")
    assert_has(read_library(path).notices, code)
