"""The simulator reproduces the figures of published systems and of closed forms."""

import math

import pytest
from scipy import integrate, stats

from ismpn_desktop.simulation.running.runner import simulate
from tests.plant.published import BACKORDERS, CASES, bases_and_depot, over, root, unit

RUNS = {"trip-1oo2": 400_000, "pressure-protection": 10_000}
"""The number of runs for the cases that need more than the usual 300."""


def assert_near(estimate, expected, slack=0.0):
    """Assert that an estimate is within about four standard errors of the expected value.

    The interval must also be narrow enough for that to mean much. `slack` is a further relative
    tolerance.
    """
    half_width = (estimate.high - estimate.low) / 2
    assert half_width < 0.04 * expected
    assert estimate.value == pytest.approx(expected, abs=2 * half_width + slack * expected)


@pytest.mark.parametrize("name", CASES)
def test_published_systems(name):
    case, figures = CASES[name]
    result = simulate(case.overridden(runs=RUNS.get(name, 300)))
    for figure, expected in figures.items():
        # The figures are long-run ones, while a run starts with everything new.
        assert_near(getattr(result, figure), expected, slack=0.003)


@pytest.mark.parametrize(("spares", "depot_spares"), BACKORDERS)
def test_sherbrookes_bases_and_depot(spares, depot_spares):
    [stock] = simulate(bases_and_depot(spares, depot_spares).overridden(runs=40)).stocks
    assert stock.backorders == pytest.approx(BACKORDERS[spares, depot_spares], rel=0.015)
    assert stock.sites == 5


def test_minimal_repair_fails_at_the_hazard_rate():
    worn = unit("P", None, 0, law="weibull", shape=2.5, scale=100, restoration=0)
    result = simulate(over(300, root(), worn, runs=20_000))
    assert_near(result.mtbf, 300 / 3**2.5)


def test_barlow_and_hunters_periodic_replacement_with_minimal_repair():
    work = {"cost": 10, "replace_cost": 4, "preventive_cost": 2, "preventive_time": 0}
    work |= {"service": "Overhaul", "service_interval": 150}
    worn = unit("P", None, 0, law="weibull", shape=2.5, scale=100, restoration=0, **work)
    horizon = 100 * 150 + 1e-3
    result = simulate(over(horizon, root(), worn, runs=1000))
    assert_near(result.cost_per_hour, (12 + 4 * 1.5**2.5) / 150)


def failed_by(hours):
    """Return the probability that an exponential part with a mean life of 5,000 h has failed."""
    return -math.expm1(-hours / 5000)


@pytest.mark.parametrize("offset", [1000, 500, 250])
def test_staggered_tests(offset):
    def both_failed(t):
        return failed_by(t % 1000) * failed_by(t if t < offset else (t - offset) % 1000)

    expected = integrate.quad(both_failed, 0, 10_000, points=range(250, 10_000, 250), limit=200)[0]
    case = over(
        10_000,
        root(connection="parallel", hidden=True, ageing="always"),
        unit("A", 5000, 0, test_interval=1000),
        unit("B", 5000, 0, test_interval=1000, test_offset=offset),
        runs=60_000,
    )
    assert_near(simulate(case).unavailability, expected / 10_000)


@pytest.mark.parametrize("coverage", [1.0, 0.7, 0.2])
def test_failures_that_tests_cannot_find_stay(coverage):
    """Each interval is entered working unless a failure was missed in an earlier one."""
    none_missed = 1 - failed_by(1000) * (1 - coverage)
    working = 5000 * failed_by(1000) * sum(none_missed**n for n in range(10))
    valve = unit("V", 5000, 0, hidden=True, test_interval=1000, test_coverage=coverage)
    result = simulate(over(10_000, root(), valve, runs=30_000))
    assert_near(result.unavailability, 1 - working / 10_000)


@pytest.mark.parametrize("spares", [0, 1, 3])
def test_an_object_that_stands_for_spares_follows_erlangs_loss_formula(spares):
    """No demand comes while `spares` + 1 orders are out, whatever the law of the lead time."""
    orders = stats.poisson(150 / 100)
    case = over(200_000, root(), unit("P", 100, 0, spares=spares, lead_time=150), runs=100)
    result, expected = simulate(case), orders.pmf(spares + 1) / orders.cdf(spares + 1)
    assert_near(result.unavailability, expected, slack=0.002)
    assert result.stocks[0].backorders == pytest.approx(result.unavailability.value, rel=0.005)


@pytest.mark.parametrize("spares", [0, 2, 4])
def test_a_large_population_has_palms_poisson_orders(spares):
    many = unit("P", 500_000, 0, quantity=5000, noncritical=True, spares=spares, lead_time=300)
    [stock] = simulate(over(1e6, root(ageing="always"), many, runs=60)).stocks
    orders = stats.poisson(3)
    assert stock.backorders == pytest.approx(
        orders.expect(lambda n: (n - spares) * (n > spares)), rel=0.03
    )
    assert stock.short_share == pytest.approx(orders.sf(spares - 1), rel=0.02)
