"""Tests the spares optimiser and its enumeration of kits against brute force."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ismpn_desktop.model.element import Element
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.studies.optimisers.demand import erlang_waiting
from ismpn_desktop.studies.optimisers.kits import LossCurve, cheaper_kits, marginal_kits
from tests.diagnostics import refused
from tests.objects import part, scenario
from tests.studies.optimisers.cases import optimise


def store():
    """Return a system with a shared stock, and a group that takes two spares at a time."""
    common = {"law": "exponential", "replace_time": 1.0}
    return scenario(
        Element(id="0"),
        part("a1", "0", **common, cost=7.0, part_number="A", lead_time=300.0),
        part("a2", "0", **common, cost=7.0, part_number="A"),
        part("b", "0", **common, cost=23.0, mean_life=2500.0, lead_time=500.0, spares=1),
        part("c", "0", **common, cost=4.0, lead_time=150.0, redundancy="hot", units=2),
        horizon=20_000.0,
        runs=40,
    )


@pytest.fixture(scope="module")
def every_kit():
    """Return the price and the simulated availability of every likely kit for `store`."""
    kits = []
    for a, b, c in product(range(6), range(4), range(0, 7, 2)):
        kit = {"a1": {"spares": a}, "b": {"spares": b}, "c": {"spares": c}}
        kits.append((7 * a + 23 * b + 4 * c, simulate(store().overridden(kit)).availability))
    return kits


@pytest.mark.parametrize("target", [70.0, 85.0, 95.0, 98.5])
def test_the_cheapest_kit_matches_brute_force(every_kit, target):
    outcome = optimise("spares", store(), target=target).outcome
    assert outcome.attainable
    assert 100 * outcome.best.figures.availability.low >= target
    sure = min(money for money, estimate in every_kit if 100 * estimate.low >= target)
    possible = min(money for money, estimate in every_kit if 100 * estimate.high >= target)
    assert outcome.exhaustive == (outcome.best.value == possible)
    # Fresh numbers may leave the first choice undecided.
    assert outcome.best.value == sure or (outcome.best.value > sure and outcome.left_out)


def gearboxes(count, **settings):
    """Return a system with gearboxes that seldom fail but take a year to get.

    Each one without a spare costs 0.0175% of availability, in one run out of 570.
    """
    rare = {"law": "exponential", "mean_life": 5e7, "cost": 100.0, "lead_time": 8760.0}
    boxes = [part(f"g{i}", "0", replace_time=1.0, **rare) for i in range(count)]
    often = part("filter", "0", mean_life=2000.0, variation=0.2, replace_time=1.0)
    return scenario(Element(id="0"), often, *boxes, **settings)


def test_rare_long_waits_are_stocked_for():
    outcome = optimise("spares", gearboxes(10), target=99.94).outcome
    assert (outcome.best.value, outcome.attainable) == (1000, True)
    assert outcome.best.figures.availability.low >= 0.9994


@pytest.mark.parametrize("seed", range(3))
def test_runs_too_few_to_see_a_shortage_vouch_for_no_kit(seed):
    outcome = optimise("spares", gearboxes(3, runs=100, seed=seed), target=99.94).outcome
    assert (outcome.best.value, outcome.attainable, outcome.exhaustive) == (300, False, False)


@pytest.mark.parametrize("spares", [0, 1, 3])
def test_the_formula_for_waiting_agrees_with_the_simulation(spares):
    stocked = part(law="exponential", replace_time=0.0, spares=spares, lead_time=1500.0)
    available = simulate(scenario(stocked, horizon=2e6, runs=50)).availability.value
    assert 1 / available - 1 == pytest.approx(erlang_waiting(1.5, spares), rel=0.04)


def test_the_curve_rises_from_no_stock_to_unlimited_spares():
    outcome = optimise("spares", store().overridden(runs=300)).outcome
    money = [option.value for option in outcome.options]
    availability = [option.figures.availability.value for option in outcome.options]
    assert (money, availability) == (sorted(money), sorted(availability))
    assert money[0] == 0
    rates = np.array([2 / 1000, 1 / 2500, 1 / 1500])
    assert availability[0] == pytest.approx(1 / (1 + rates @ [301, 501, 151]), rel=0.015)
    assert availability[-1] == pytest.approx(1 / (1 + rates.sum()), abs=1e-4)


def test_unlimited_spares_share_their_random_numbers_with_the_kits():
    """Alone they would go to the quicker kernel, which draws for copies in another order."""
    case = scenario(part(quantity=3, replace_time=1.0, cost=1.0, lead_time=100.0), runs=50)
    outcome = optimise("spares", case).outcome
    assert outcome.best.figures.mtbf == outcome.finalists[-1].figures.mtbf
    assert outcome.tried < 15


def test_a_target_beyond_unlimited_spares_is_out_of_reach():
    outcome = optimise("spares", store(), target=99.9).outcome
    assert not outcome.attainable
    assert outcome.finalists[-1].kind == "unlimited"
    assert -1e-3 < outcome.lead.value <= 0


def test_without_a_lead_time_there_is_nothing_to_size():
    with refused("no_stocks_to_size"):
        optimise("spares", scenario(part(replace_time=1.0, spares=2)))


curves = st.lists(
    st.builds(
        lambda price, gains: LossCurve(price, np.cumsum([0.0, *gains])[::-1]),
        st.integers(1, 9),
        st.lists(st.integers(1, 50), max_size=3),
    ),
    min_size=1,
    max_size=3,
)


def priced(curves):
    """Yield every kit with its price and its loss."""
    for kit in product(*(range(len(curve.loss)) for curve in curves)):
        pairs = list(zip(curves, kit, strict=True))
        yield kit, (sum(s.price * n for s, n in pairs), sum(s.loss[n] for s, n in pairs))


@given(curves)
def test_no_kit_for_the_same_money_beats_a_marginal_one(curves):
    kits = dict(priced(curves))
    for kit, loss in marginal_kits(curves):
        assert loss == min(other for money, other in kits.values() if money <= kits[kit][0])
    assert loss == 0


@given(curves, st.integers(0, 40))
def test_cheaper_kits_are_all_listed(curves, money):
    kits, _, complete = cheaper_kits(curves, (0,) * len(curves), money)
    assert complete
    assert set(map(tuple, kits)) == {kit for kit, (price, _) in priced(curves) if price < money}


def test_too_many_cheaper_kits_are_thinned_to_the_best():
    many = [LossCurve(1.0 + i / 7, 0.3 ** np.arange(6)) for i in range(12)]
    kits, prices, complete = cheaper_kits(many, (0,) * 12, 50.0)
    assert not complete
    assert np.allclose(prices, kits @ [curve.price for curve in many])
    greedy = min(loss for k, loss in marginal_kits(many) if np.dot(k, 1 + np.arange(12) / 7) < 50)
    assert (0.3 ** kits[0]).sum() <= greedy + 1e-12
