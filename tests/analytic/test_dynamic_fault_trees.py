"""Tests of standbys with references, common causes and fixed probabilities, against simulation."""

import math
import random

import numpy as np
import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.bdd import NotExact
from ismpn_desktop.analytic.distributions.curves import curve_of
from ismpn_desktop.analytic.distributions.defective import DefectiveLife
from ismpn_desktop.analytic.dynamic.integrated_life import integrated_life
from ismpn_desktop.analytic.dynamic.states import DynamicModule
from ismpn_desktop.analytic.fault_trees.building import FaultTree
from ismpn_desktop.model.element import Element
from ismpn_desktop.studies.requirements import judge_requirements
from ismpn_desktop.summary.json_output.reliability import reliability_json
from tests.diagnostics import refused, shows
from tests.objects import scenario

RUNS = 10_000


def simulate_lives(elements, seed=0):
    """Return the object's life in many runs, simulated event by event. No element has copies."""
    rng, by_id = np.random.default_rng(seed), {e.id: e for e in elements}
    inside = {e.id: [c for c in elements if c.parent == e.id] for e in elements}
    exposed = [e for e in elements if e.common_cause]
    shocks = exposed[0].common_share / max(e.mean_life for e in exposed) if exposed else 1e-99
    life_left = {}
    for e in elements:
        if e.law == "probability":
            life_left[e.id] = np.where(rng.random(RUNS) < e.probability, 0, np.inf)
        elif e.mean_life:
            mean, shape = 1 / (1 / e.mean_life - shocks * (e in exposed)), e.shape or 1
            life_left[e.id] = mean / math.gamma(1 + 1 / shape) * rng.weibull(shape, RUNS)
    failed_start, started = ({e.id: np.zeros(RUNS, bool) for e in elements} for _ in range(2))

    def branches(e):
        return [child for child in inside[e.id] if not child.noncritical]

    def down(e):
        if e.same_as or e.id in life_left:
            return failed_start[e.id] | (
                down(by_id[e.same_as]) if e.same_as else life_left[e.id] <= 0
            )
        needed = len(branches(e)) if e.connection == "series" else e.needed or 1
        return failed_start[e.id] | (sum(~down(child) for child in branches(e)) < needed)

    def speed(e):
        if not e.parent:
            return np.ones(RUNS)
        waits = by_id[e.parent].connection == "standby" and not e.noncritical
        return speed(by_id[e.parent]) * np.where(started[e.id] | (not waits), 1, e.dormancy or 0)

    now, ends = np.zeros(RUNS), np.full(RUNS, np.inf)
    for _ in range(len(life_left) + 6):
        for e in [e for e in elements[::-1] if e.connection == "standby"] * 2:
            running = np.zeros(RUNS)
            for i, child in enumerate(branches(e)):
                called = ~down(child) & ~started[child.id] & (running < (e.needed or 1))
                start_failure = (e.switch_failure or 0) * (i >= (e.needed or 1))
                failed_start[child.id] |= called & (rng.random(RUNS) < start_failure)
                started[child.id] |= called | (i < (e.needed or 1))
                running += started[child.id] & ~down(child)
        ends = np.where(down(elements[0]), np.minimum(ends, now), ends)
        speeds, shock = (
            {id: speed(by_id[id]) for id in life_left},
            rng.exponential(1 / shocks, RUNS),
        )
        with np.errstate(all="ignore"):
            due = {id: np.where(age > 0, age / speeds[id], np.inf) for id, age in life_left.items()}
        step = np.min([shock, *due.values()], 0)
        now += step
        for id in life_left:
            struck = (step == shock) & (speeds[id] > 0) & bool(by_id[id].common_cause)
            life_left[id] = np.where(
                struck | (due[id] == step), 0, life_left[id] - step * speeds[id]
            )
    return ends


def assert_matches_simulation(elements):
    """Check the exact life against a simulation, and return it with the simulated lives."""
    law, ends = Analysis(scenario(*elements)).life_distribution(), simulate_lives(elements)
    for t in (0, 30, 100, 250):
        exact = float(law.cdf(t))
        allowed = 4.5 * math.sqrt(exact * (1 - exact) / RUNS) + 1e-4
        assert np.mean(ends <= t) == pytest.approx(exact, abs=allowed)
    return law, ends


def assembly(id, parent="", connection="series", **values):
    return Element(id=id, parent=parent, connection=connection, **values)


def weibull_part(id, parent, mean_life=100.0, **values):
    return Element(id=id, parent=parent, law="weibull", shape=2.0, mean_life=mean_life, **values)


def ref(id, parent, target):
    return Element(id=id, parent=parent, same_as=target)


CAUSE = {"common_cause": "c", "common_share": 0.4}
TRAINS = [
    assembly("G", "S", "standby", switch_failure=0.1),
    assembly("A", "G"),
    weibull_part("a", "A"),
]
TRAINS += [assembly("B", "G", dormancy=0.2), weibull_part("b", "B")]
SUPPLY = weibull_part("U", "S", 150.0, noncritical=True)


@pytest.mark.parametrize(
    "rows",
    [
        [*TRAINS, SUPPLY, ref("x", "A", "U"), ref("y", "B", "U")],
        [*TRAINS, SUPPLY, ref("y", "B", "U")],
        [*TRAINS, weibull_part("U", "S", 300.0), ref("x", "A", "U")],
        [*TRAINS, Element(id="f", parent="B", law="probability", probability=0.3)],
        [*TRAINS, weibull_part("x", "A", **CAUSE), weibull_part("y", "B", **CAUSE)],
        [
            assembly("G", "S", "standby"),
            weibull_part("x", "G", **CAUSE),
            weibull_part("y", "G", 60.0, **CAUSE),
        ],
    ],
    ids=["both fed", "spare fed", "fatal anyway", "fails to start", "warm shocks", "cold shocks"],
)
def test_parts_that_wear(rows):
    assert_matches_simulation([assembly("S"), *rows])


def test_parts_that_wear_where_the_order_of_failures_matters():
    rows = assembly("S", connection="parallel"), *TRAINS, weibull_part("U", "S"), ref("x", "A", "U")
    law, _ = assert_matches_simulation(rows)
    for share, outcome in ((0.5, "close"), (2, "missed"), (-2, "met")):
        limit = float(law.survival(100) + share * law.numerical_error(100))
        required = scenario(*rows, mission_probability=limit, mission_time=100.0)
        assert [verdict.outcome for verdict in judge_requirements(required, None)] == [outcome]
    report = reliability_json(
        scenario(*rows), None, None, {"at": 100.0, "age": None, "gamma": 90}, 1
    )
    assert report["cut_sets"] is None
    assert shows(report["notices"][0], "sequence_integral_error")


def test_a_spare_that_is_referred_to_leaves_the_rest_of_the_object_alone():
    tied = [
        assembly("G", "S", "standby"),
        weibull_part("a", "G"),
        weibull_part("b", "G"),
        assembly("P", "S", "parallel"),
    ]
    tied += [weibull_part("c", "P"), ref("d", "P", "b")]
    pairs = [assembly(f"P{i}", "S", "parallel") for i in range(40)]
    pairs += [weibull_part(f"{side}{i}", f"P{i}", 900.0) for i in range(40) for side in "ab"]
    alone, _ = assert_matches_simulation([assembly("S"), *tied])
    failed = -math.expm1(-math.pi / 4 / 81)
    whole = Analysis(scenario(assembly("S"), *tied, *pairs)).life_distribution()
    assert whole.survival(100) == pytest.approx(alone.survival(100) * (1 - failed**2) ** 40)


@pytest.mark.parametrize(
    "law", [{"law": "weibull", "shape": 0.6}, {"law": "dn", "variation": 0.3}], ids=str
)
def test_the_sequence_integral_matches_an_exact_standby_within_its_error(law):
    rows = [assembly("S", connection="standby", needed=2, switch_failure=0.05)]
    rows += [
        Element(id=f"p{mean}", parent="S", mean_life=mean, dormancy=0.1, **law)
        for mean in (100.0, 70.0, 50.0)
    ]
    analysis = Analysis(scenario(*rows, method="exact"))
    exact = curve_of(analysis.life_distribution())
    graph = FaultTree(analysis.arrays, analysis.distributions, None, analysis.arrays.is_leaf)
    integrated = integrated_life(DynamicModule(graph.top))
    for t in exact.time_at(np.array([1e-12, 1e-6, 1e-3, 0.1, 1, 5])):
        lesser = min(exact.cdf(t), exact.survival(t))
        assert abs(integrated.cdf(t) - exact.cdf(t)) < integrated.numerical_error(t) < 3e-3 * lesser
    assert curve_of(integrated).moments() == pytest.approx(exact.moments(), rel=2e-4)


def test_a_dynamic_module_that_can_never_fail():
    rows = [
        assembly("S", connection="standby", needed=2),
        weibull_part("a", "S"),
        weibull_part("b", "S", 50.0),
    ]
    rows += [Element(id=id, parent="S", law="probability", probability=0.0) for id in "cd"]
    assert Analysis(scenario(*rows)).life_distribution().cdf(1e4) == 0


def test_too_large_a_dynamic_module_is_refused_by_name():
    rows = [assembly("G", connection="standby", needed=2)]
    rows += [weibull_part(f"p{i}", "G", 100.0 + i) for i in range(70)]
    with refused("dynamic_module_too_large", ids=("G",)) as raised:
        Analysis(scenario(*rows)).life_distribution()
    assert raised.type is NotExact


def random_standby(seed):
    """Return a valid random structure with a standby, whose lives are all exponential."""
    rng = random.Random(seed)
    while True:
        size = rng.randint(6, 11)
        parents = [None] + [rng.randrange(max(0, i // 3 - 1), i // 3 + 1) for i in range(1, size)]
        elements = []
        for i, parent in enumerate(parents):
            values = {"dormancy": rng.choice([0, 0, 0.4, 1])}
            if i in parents:
                values["connection"] = rng.choice(["series", "parallel", "standby", "standby"])
                values |= {"needed": rng.choice([1, 1, 2]), "switch_failure": rng.choice([0, 0.3])}
            elif (kind := rng.random()) < 0.15:
                values = {"same_as": f"e{rng.randrange(1, size)}"}
            elif kind < 0.25:
                values |= {"law": "probability", "probability": 0.3}
            else:
                values |= {"law": "exponential", "mean_life": rng.uniform(50, 200)}
                values |= CAUSE if kind < 0.6 else {}
            elements.append(Element(id=f"e{i}", parent=f"e{parent}" if i else "", **values))
        try:
            Analysis(scenario(*elements)).complete_row(None)
        except ValueError:
            continue
        if any(e.connection == "standby" for e in elements):
            return elements


@pytest.mark.parametrize("seed", range(6))
def test_any_exponential_structure(seed):
    assert_matches_simulation(random_standby(seed))


def test_a_markov_chain_keeps_both_tails():
    rows = [assembly("S", connection="standby", needed=2)]
    rows += [
        Element(id=f"p{i}", parent="S", law="exponential", mean_life=mean)
        for i, mean in enumerate([1.0, 1.0, 1e3, 1e6])
    ]
    law = Analysis(scenario(*rows)).life_distribution()
    # Three failures: at the rate 2, then 1 + 0.001, and then either of two pairs.
    early = 2 * (1e-3 * (1 + 1e-6) + (1e-3 + 1e-6)) * 1e-27 / 6
    assert law.cdf(1e-9) == pytest.approx(early, rel=1e-6, abs=0)
    assert law.hazard(1e5) == pytest.approx(1e-3 + 1e-6, rel=1e-9)


def test_a_life_that_may_be_over_from_the_start():
    rows = assembly("S"), Element(id="f", parent="S", law="probability", probability=0.2)
    steady = Element(id="p", parent="S", law="exponential", mean_life=50.0)
    life = DefectiveLife(Analysis(scenario(*rows, steady)).life_distribution())
    assert life.moments() == pytest.approx((40, math.sqrt(1.5)), rel=1e-6)
    assert life.residual_life(70) == pytest.approx(50, rel=1e-6)
    assert life.life_survived_with(0.4) == pytest.approx(50 * math.log(2), rel=1e-6)
    assert life.life_survived_with(0.9) == 0
    endless = DefectiveLife(
        Analysis(
            scenario(assembly("S", connection="parallel"), rows[1], steady)
        ).life_distribution()
    )
    assert (*endless.moments(), endless.life_survived_with(0.7)) == (None, None, None)
    assert endless.life_survived_with(0.9) == pytest.approx(50 * math.log(2), rel=1e-6)
