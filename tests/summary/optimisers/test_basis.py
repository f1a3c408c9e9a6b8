"""Tests that an optimiser's answer says what it withheld, and what it rests on."""

from dataclasses import replace

import pytest

import ismpn_desktop
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.exchange.report.advice import _saved_advice
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.saved import with_answer
from ismpn_desktop.summary.basis import basis_sentence
from ismpn_desktop.summary.optimisers import saved_optimiser_sections
from tests.diagnostics import shows
from tests.studies.optimisers.cases import QUICK_INPUTS, optimise, plant
from tests.studies.optimisers.test_safeguards import RANDOM, TESTED, system


def answered(project, name, **values):
    optimiser, answer = OPTIMISERS[name], optimise(name, project.scenario(), **values)
    return with_answer(optimiser.inputs.saved_in(project, answer.inputs), optimiser, answer)


def section_text(project):
    return " ".join(saved_optimiser_sections(project)[0].sentences)


def test_a_missing_input_and_a_lock_are_in_the_saved_answer_the_report_and_json(tmp_path):
    values = {"a": {"locked": "replace_time", "redesign_time": 1.0, "redesign_cost": 1.0}}
    project = set_values(system(TESTED, "standby"), None, values)
    ismpn_desktop.save(answered(project, "plan"), tmp_path / "plan.ismpn")
    opened = ismpn_desktop.load(tmp_path / "plan.ismpn")
    for text in (section_text(opened), " ".join(_saved_advice(opened)[0]["plan"])):
        assert shows(text, "test_benefit_missing", names="b")
        assert shows(text, "no_dormancy")
        assert shows(text, "input_locked", names="a")
        assert basis_sentence({"": project.settings}) in text
    answer = ismpn_desktop.optimise(project, "plan")
    assert {"element": "b", "input": "test_interval", "reason": "dormancy"} in answer["withheld"]
    assert [(d["code"], d["elements"]) for d in answer["diagnostics"]] == [
        ("test_benefit_missing", ["b"]),
        ("input_locked", ["a"]),
    ]


@pytest.mark.parametrize("name", OPTIMISERS)
def test_every_answer_states_its_horizon_and_that_lead_times_run_all_year(name):
    project = replace(plant(), settings=replace(plant().settings, hours_per_year=2000.0))
    text = section_text(answered(project, name, **QUICK_INPUTS[name]))
    assert basis_sentence({"": project.settings}) in text
    assert shows(text, "lead_times_run_all_year")


def test_a_plan_says_that_p_ignores_the_repair_of_the_units_that_it_adds():
    values = RANDOM | {"mean_life": 100.0, "most_units": 2}
    project = system(values, mission_time=10.0, mission_probability=0.95)
    assert shows(section_text(answered(project, "plan")), "mission_ignores_repair")


def test_a_sweep_warns_if_its_best_value_may_not_be_advised():
    swept = {"input": "test_interval", "elements": ("b",), "points": 2}
    for dormancy in (None, 0.1):
        project = system(TESTED | {"dormancy": dormancy}, "standby")
        assert shows(section_text(answered(project, "sweep", **swept)), "no_dormancy") != bool(
            dormancy
        )
