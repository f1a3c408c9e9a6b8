"""Tests of solving the design requirement, against the article's example and closed forms."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from ismpn_desktop.model.element import DISTRIBUTION_LABELS
from ismpn_desktop.studies.design_requirement import (
    REQUIREMENT,
    inputs_from_element,
    solve_requirement,
)
from tests.objects import part, scenario, table_1


def solved(**values):
    return solve_requirement(REQUIREMENT.defaults | values)


@pytest.mark.parametrize(
    ("shape", "article_t", "mean_life"), [(1, 97.479, 97.479), (1.4, 185.566, 38.026)]
)
def test_the_articles_example(shape, article_t, mean_life):
    solution = solved(probability=0.95, time=5, shape=shape)
    assert (solution.article_t, solution.mean_life) == pytest.approx(
        (article_t, mean_life), abs=1e-3
    )


def test_dn_is_the_inverse_gaussian_law():
    solution = solved(law="dn", variation=0.4, find="time", mean_life=1000, probability=0.9)
    assert solution.time == pytest.approx(stats.invgauss(0.16, scale=1000 / 0.16).isf(0.9))
    assert solution.article_t is None


@pytest.mark.parametrize("probability", [5e-324, 1e-300, 1e-9, 1 - 1e-12, 1 - 2**-53])
@pytest.mark.parametrize("shape", [0.1, 1, 1000])
def test_weibull_keeps_its_digits_at_the_extremes(probability, shape):
    solution = solved(probability=probability, time=5, shape=shape)
    scale = 5 / (-math.log(probability)) ** (1 / shape)
    assert solution.mean_life == pytest.approx(scale * math.gamma(1 + 1 / shape), rel=1e-9, abs=0)
    assert (solution.article_t is None) == (shape == 1000)


@given(
    st.sampled_from(list(DISTRIBUTION_LABELS)),
    st.sampled_from([1e-200, 1e-3, 0.5, 0.999, 1 - 1e-10]),
    st.floats(-9, 15),
    st.sampled_from([0.001, 0.05, 1, 10]),
)
def test_any_two_give_back_the_third(law, probability, exponent, variation):
    values = {"law": law, "probability": probability, "time": 10**exponent, "variation": variation}
    values["mean_life"] = solved(**values).mean_life
    assert solved(**values, find="time").time == pytest.approx(values["time"], rel=1e-9, abs=0)
    again = solved(**values, find="probability").probability
    assert math.log(again) == pytest.approx(math.log(probability), rel=1e-5, abs=0)


def test_it_starts_from_an_element_under_its_conditions():
    hot = scenario(part(law="weibull", shape=2.0, factors=(("heat", 2.0),)), mission_time=30.0)
    values = inputs_from_element(hot, "p", None)
    assert (values["law"], values["mean_life"], values["shape"]) == ("weibull", 500, 2)
    assert solved(**values).probability == pytest.approx(math.exp(-math.pi / 4 * 0.06**2))
    exact = inputs_from_element(table_1().scenario().overridden(method="exact"), "11", None)
    assert exact["mean_life"] == pytest.approx(5431, abs=1)
