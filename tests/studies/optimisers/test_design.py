"""Tests the choice of redesigns against brute force and known savings."""

import random
from itertools import combinations

import pytest

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.simulation.estimating.renewal import expected_indicators
from ismpn_desktop.studies.optimisers import design
from ismpn_desktop.studies.optimisers.decision_variables.design import redesigns
from ismpn_desktop.studies.optimisers.trials import goal_sign
from resources.examples.radar import radar
from tests.diagnostics import refused
from tests.objects import part, random_structure, scenario, table_1
from tests.studies.optimisers.cases import optimise


def offered(seed, count):
    """Return a random scenario with `count` redesigns, and the inputs of those by element id."""
    rng, structure = random.Random(seed), random_structure(seed, 8, ("dn", "weibull"), False)
    redesigns = {
        element.id: {
            "redesign_time": rng.choice([0.1, 0.2, 0.3, 0.4]),
            "redesign_cost": float(rng.randrange(1, 10)),
        }
        for element in rng.sample(structure.elements, count)
    }
    settings = Settings(horizon=50_000.0, downtime_cost=10.0, runs=600, method="exact")
    return Scenario("Base", structure, settings).overridden(redesigns), redesigns


@pytest.mark.parametrize(
    ("seed", "goal"), [(0, "cost_per_hour"), (1, "mttr"), (2, "mtbf"), (3, "availability")]
)
def test_it_matches_brute_force_by_the_renewal_equations(seed, goal):
    case, redesigns = offered(seed, 4)

    def loss(ids):
        changed = case.overridden({i: {"replace_time": redesigns[i]["redesign_time"]} for i in ids})
        value = getattr(expected_indicators(changed), goal)
        return 1 - value if goal == "availability" else value ** goal_sign(goal)

    affordable = [
        ids
        for size in range(5)
        for ids in combinations(redesigns, size)
        if sum(redesigns[i]["redesign_cost"] for i in ids) <= 12
    ]
    outcome = optimise("design", case, goal=goal, budget=12.0).outcome
    assert outcome.exhaustive
    assert outcome.best.value <= 12
    assert loss(outcome.best.change.overrides) == pytest.approx(min(map(loss, affordable)), 2e-3)


def knapsack(savings, costs):
    """Return a series system in which each redesign saves its own hours, whatever the others."""
    parts = [part(f"p{i}", "0", law="exponential", replace_time=20.0) for i in range(len(costs))]
    redesigns = {
        f"p{i}": {"redesign_time": 20.0 - saving, "redesign_cost": float(cost)}
        for i, (saving, cost) in enumerate(zip(savings, costs, strict=True))
    }
    return scenario(Element(id="0"), *parts, downtime_cost=1.0, runs=100).overridden(redesigns)


def test_the_heuristic_says_so_and_gets_past_the_greedy_choice(monkeypatch):
    # By gain, or by gain for the price, p0 comes first and then leaves room for nothing good.
    case = knapsack([13, 10, 10, 1, 1, 1, 1], [6, 5, 5, 2, 2, 3, 3])
    exhaustive = optimise("design", case, budget=10.0).outcome
    monkeypatch.setattr(design, "MAX_SETS", 20)
    heuristic = optimise("design", case, budget=10.0).outcome
    assert (exhaustive.exhaustive, heuristic.exhaustive) == (True, False)
    assert set(exhaustive.best.change.overrides) == {"p1", "p2"}
    assert heuristic.best == exhaustive.best


def test_the_articles_changes_are_ranked_and_idle_ones_are_not_bought():
    times = {"11": 0.5, "1": 0.8, "2": 0.2, "21": 0.6}
    redesigns = {i: {"redesign_time": t, "redesign_cost": 1.0} for i, t in times.items()}
    outcome = optimise("design", table_1().scenario().overridden(redesigns, runs=60)).outcome
    assert outcome.method == "exact"
    # Once 2 is replaced whole, a quicker 21 inside it is never used.
    assert set(outcome.best.change.overrides) == {"11", "1", "2"}
    assert outcome.best.figures.mtbf.value == pytest.approx(1245, rel=0.015)
    assert list(outcome.options[0].change.overrides) == ["2"]


def test_the_life_cycle_cost_counts_the_outlay_and_buys_only_what_pays():
    # Each part fails 87.6 times, and an hour saved is worth 1.
    case = knapsack([10, 5, 2], [500, 600, 100])
    outcome = optimise("design", case, goal="life_cycle_cost").outcome
    assert (set(outcome.best.change.overrides), outcome.unpaid) == ({"p0", "p2"}, ())
    assert outcome.best.differences.life_cycle_cost.value == pytest.approx(600 - 12 * 87.6, abs=25)


def test_under_another_goal_each_change_that_does_not_pay_is_named():
    outcome = optimise("design", knapsack([10, 5, 2], [500, 600, 100])).outcome
    assert (outcome.goal, len(outcome.best.change.overrides)) == ("cost_per_hour", 3)
    (unpaid,) = outcome.unpaid
    assert list(unpaid.change.overrides) == ["p1"]
    assert unpaid.differences.life_cycle_cost.value == pytest.approx(600 - 5 * 87.6, abs=15)


def test_the_life_cycle_goal_spends_no_more_on_the_radar_than_it_saves(thorough):
    plain = dict.fromkeys(("redesign_time", "redesign_cost"))
    case = radar().scenario()
    left = ("Slewing bearing", "Slip ring brushes", "Coolant pump")
    others = {e.id: plain for e in redesigns(case) if e.name not in left}
    case = case.overridden({} if thorough else others, runs=60)
    by_hour, by_life = (
        optimise("design", case, goal=goal).outcome for goal in ("cost_per_hour", "life_cycle_cost")
    )
    assert by_hour.best.differences.life_cycle_cost.value > 0
    assert by_hour.unpaid
    assert by_life.best.differences.life_cycle_cost.high < 0
    assert not by_life.unpaid


def test_a_budget_that_buys_nothing_changes_nothing():
    outcome = optimise("design", knapsack([5], [3]), budget=2.0).outcome
    assert not outcome.best.change
    assert outcome.options[0].differences.mttr.value == pytest.approx(-5)


@pytest.mark.parametrize(
    ("values", "code", "expected"),
    [
        (
            {"redesign_time": None},
            "redesign_without_time_or_cost",
            {"id": "p0", "element": "p0", "field": "redesign_time"},
        ),
        ({"redesign_time": 20.0}, "no_quicker_redesign", {}),
    ],
)
def test_unusable_redesigns_are_named(values, code, expected):
    with refused(code, **expected):
        optimise("design", knapsack([5], [3]).overridden({"p0": values}))


def test_too_many_redesigns_are_refused():
    with refused("too_many_redesigns", count=201, limit=200):
        optimise("design", knapsack([1] * 201, [1] * 201))
