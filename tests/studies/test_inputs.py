"""Tests of parsing a study's inputs, and of saving them in a project."""

import json

import pytest

from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.conditions import CONDITIONS
from ismpn_desktop.studies.selective_assembly import SELECTION
from tests.diagnostics import refused


@pytest.mark.parametrize(
    "text", ["1; 0.2", "1;0,2;", "1 0.2", "1,0.2", "1, 0.2", "1 0,2", "1, 0,2", "1\t2e-1"]
)
def test_lists_as_people_type_them(text):
    assert SELECTION["scales"].parse(text) == (1, 0.2)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("1; x", "not_a_number"),
        ("1; -2", "value_below_minimum"),
        ("1; 0", "value_below_minimum"),
        (";", "number_list_expected"),
        ("1;" * 1001, "number_list_expected"),
        ("1,2,3", "not_a_number"),
        ("1; inf", "not_a_number"),
    ],
)
def test_a_bad_list_names_its_field(text, code):
    with refused(code) as refusal:
        SELECTION["scales"].parse(text)
    assert refusal.value.problems[0].field == "scales"
    assert "Weibull scales" in str(refusal.value)


def test_saved_values_are_json_and_come_back_unchanged():
    values = CONDITIONS.defaults | {"factors": (("heat", 1.5),), "name": "desert"}
    project = CONDITIONS.saved_in(Project(), values)
    assert json.loads(json.dumps(project.studies)) == project.studies
    assert CONDITIONS.read(project) == (values, [])


def test_a_faulty_saved_value_is_named_and_the_rest_are_kept():
    project = Project(studies={"selection": {"shares": [[1]], "shape": 3, "unknown": 1}})
    values, problems = SELECTION.read(project)
    assert values == SELECTION.defaults | {"shape": 3}
    assert [problem.field for problem in problems] == ["shares"]
