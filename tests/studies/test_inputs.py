"""Tests of parsing a study's inputs, and of saving them in a project."""

import json

import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.conditions import CONDITIONS
from ismpn_desktop.studies.selective_assembly import SELECTION


@pytest.mark.parametrize(
    "text", ["1; 0.2", "1;0,2;", "1 0.2", "1,0.2", "1, 0.2", "1 0,2", "1, 0,2", "1\t2e-1"]
)
def test_lists_as_people_type_them(text):
    assert SELECTION["scales"].parse(text) == (1, 0.2)


@pytest.mark.parametrize("text", ["1; x", "1; -2", "1; 0", ";", "1;" * 1001, "1,2,3", "1; inf"])
def test_a_bad_list_names_its_field(text):
    with pytest.raises(InputError, match="Weibull scales"):
        SELECTION["scales"].parse(text)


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
