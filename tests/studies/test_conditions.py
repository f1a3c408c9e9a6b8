"""Tests of the study of operating conditions."""

import math

import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.simulation.estimating.renewal import expected_indicators
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.studies.conditions import (
    evaluate_conditions,
    factor_places,
    with_conditions_variant,
)
from ismpn_desktop.studies.element_life import life_moments
from tests.diagnostics import refused
from tests.objects import table_1

DESERT = (("heat", 1.6), ("dust", 1.25))


@pytest.mark.parametrize("method", ["article", "exact"])
def test_factors_reach_every_calculation(method):
    """Halving every life is the same as running for twice as long."""
    project = set_settings(table_1(), None, {"method": method, "horizon": 1e5, "precision": 0.2})
    desert = with_conditions_variant(project, "3", "desert", "0", DESERT).scenario("desert")
    longer = project.scenario("3").overridden(horizon=2e5)
    mean_life = life_moments(Analysis(longer).life_distribution())[0]
    assert life_moments(Analysis(desert).life_distribution())[0] == pytest.approx(
        mean_life / 2, rel=1e-5
    )
    half = expected_indicators(longer).mtbf / 2
    assert expected_indicators(desert).mtbf == pytest.approx(half, rel=1e-3)
    assert simulate(desert).mtbf.value == pytest.approx(half, rel=0.01)


def test_factors_multiply_down_the_tree_and_a_variant_overrides_them():
    project = with_conditions_variant(table_1(), "0", "desert", "0", DESERT)
    project = with_conditions_variant(project, "desert", "", "11", (("vibration", 5.0),))
    assert project.variant_names[-1] == "vibration = 5"
    effect = evaluate_conditions(project, "vibration = 5", "111", None, None)
    lives = {name: life.mean_life for name, life in effect.cases}
    assert lives == {"No factors": 10000, "desert": 5000, "vibration = 5": 1000}
    assert [place[:2] for place in factor_places(project)] == [
        ("desert", "0"),
        ("vibration = 5", "11"),
    ]


def test_tried_factors_on_a_branch_show_in_the_object():
    effect = evaluate_conditions(table_1(), None, "1", DESERT, 100.0, of_object=True)
    assert effect.nominal.mean_life == pytest.approx(10000 / math.sqrt(11))
    assert effect.actual.mean_life == pytest.approx(10000 / math.sqrt(5 * 4 + 6))


def test_refusals():
    with refused("conditions_unchanged", field="factors"):
        with_conditions_variant(table_1(), "0", "desert", "0", ())
    with refused("variant_name_in_use", name="1"):
        with_conditions_variant(table_1(), "0", "1", "0", DESERT)
    with refused("unknown_element", id="x"):
        evaluate_conditions(table_1(), None, "x", None, None)
