"""Tests of the renewal-equation estimate, against simulation and closed forms."""

import random

import pytest

from ismpn_desktop.model.element import Element
from ismpn_desktop.simulation.estimating.renewal import expected_indicators
from ismpn_desktop.simulation.running.runner import simulate
from tests.diagnostics import refused
from tests.objects import part, random_structure, scenario


@pytest.mark.parametrize("seed", range(24))
def test_it_agrees_with_the_simulation_on_random_trees(seed):
    rng = random.Random(seed)
    case = scenario(
        *random_structure(seed, size=rng.randrange(2, 16)),
        method=rng.choice(["article", "exact"]),
        horizon=rng.choice([1e4, 87_600.0, 1e6]),
        downtime_cost=5.0,
        precision=0.15,
    )
    expected, result = expected_indicators(case), simulate(case)
    for name in ("mtbf", "mttr", "cost_per_hour"):
        assert getattr(expected, name) == pytest.approx(getattr(result, name).value, rel=0.005)


def test_it_matches_the_renewal_function_of_two_cold_units():
    pair = part(law="exponential", redundancy="cold", units=2, replace_time=1.0)
    failures = 0.75 - 0.25 + 0.25 * 2.718281828**-3
    assert expected_indicators(scenario(pair, horizon=1500.0)).mtbf == pytest.approx(
        1500 / failures, rel=1e-4
    )


@pytest.mark.parametrize("horizon", [2999.0, 3001.0, 3500.0])
def test_it_follows_a_life_as_regular_as_a_clock(horizon):
    case = scenario(part(variation=0.001, replace_time=1.0), horizon=horizon, precision=0.1)
    assert expected_indicators(case).mtbf == pytest.approx(simulate(case).mtbf.value, rel=0.005)


@pytest.mark.parametrize(
    ("elements", "code"),
    [
        ([part(replace_time=1.0, replace_age=100.0)], "feature_needs_simulation"),
        ([part(replace_time=1.0, mean_life=1e7, variation=0.1)], "no_failure_expected"),
        (
            [
                Element(id="0", replace_time=2.0),
                part("a", "0"),
                part("b", "0", mean_life=0.01, replace_time=1.0),
            ],
            "renewal_grid_too_fine",
        ),
    ],
)
def test_it_gives_a_reason_and_no_figure_where_it_cannot(elements, code):
    with refused(code):
        expected_indicators(scenario(*elements))


@pytest.mark.parametrize(("variation", "horizon"), [(1.0, 1e12), (0.001, 9e5), (3.0, 3e6)])
def test_very_many_renewals_need_no_grid(variation, horizon):
    case = scenario(part(variation=variation, replace_time=2.0, quantity=3), horizon=horizon)
    renewals = 3 * (horizon / 1000 + (variation**2 - 1) / 2)
    expected = expected_indicators(case)
    assert (expected.mtbf, expected.mttr) == pytest.approx((horizon / renewals, 2), rel=1e-5)
