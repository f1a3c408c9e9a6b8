"""Tests the plan optimiser against brute force over closed forms."""

import math
from itertools import product

import numpy as np
import pytest

from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.simulation.running.workers import local_threads
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.plan import steps
from ismpn_desktop.studies.optimisers.saved import is_stale, with_best_as_variant
from ismpn_desktop.summary.optimisers.sections import optimiser_section
from tests.diagnostics import refused
from tests.objects import part, scenario
from tests.studies.optimisers.cases import WEARING, optimise

PLAN, HORIZON = OPTIMISERS["plan"], 50_000.0
STEADY = {"law": "exponential"}
# Mean life, τ, τ if redesigned, and the cost of that.
REDESIGNS = {
    "a": (1000, 10, 2, 2500),
    "b": (2000, 20, 5, 2000),
    "c": (500, 4, 2, 2900),
    "d": (4000, 30, 20, 1500),
}


def redesignable(**settings):
    """Return a series system of the parts in `REDESIGNS`."""
    parts = (
        part(
            i, "0", **STEADY, mean_life=life, replace_time=τ, redesign_time=new, redesign_cost=cost
        )
        for i, (life, τ, new, cost) in REDESIGNS.items()
    )
    return scenario(
        Element(id="0"), *parts, horizon=HORIZON, downtime_cost=10, runs=400, **settings
    )


def every_set():
    """Yield each set of redesigns as (life-cycle cost, outlay, availability in per cent, ids)."""
    for flags in product([False, True], repeat=len(REDESIGNS)):
        chosen = {i for i, flag in zip(REDESIGNS, flags, strict=True) if flag}
        down = sum((v[2] if i in chosen else v[1]) / v[0] for i, v in REDESIGNS.items())
        spent = sum(REDESIGNS[i][3] for i in chosen)
        yield spent + 10 * HORIZON * down, spent, 100 / (1 + down), chosen


def plan_section(case, answer):
    """Return the section that presents a plan's answer."""
    project = PLAN.inputs.saved_in(
        Project(structure=case.structure, settings=case.settings), answer.inputs
    )
    return optimiser_section(project, PLAN, answer)


@pytest.mark.parametrize(("budget", "least"), [(None, None), (2600, None), (6500, 98.1)])
def test_redesigns_match_brute_force(budget, least):
    outcome = optimise("plan", redesignable(least_availability=least), budget=budget).outcome
    allowed = (s for s in every_set() if s[1] <= (budget or math.inf) and s[2] >= (least or 0))
    cost, spent, _, chosen = min(allowed)
    assert outcome.best.change.overrides.keys() == chosen
    assert (outcome.best.value, outcome.attainable) == (spent, True)
    assert outcome.best.figures.life_cycle_cost.value == pytest.approx(cost, rel=0.01)
    gains = [step.differences.life_cycle_cost for step in outcome.payoffs]
    assert [gain.value for gain in gains] == sorted(gain.value for gain in gains)
    for step, gain in zip(outcome.payoffs, gains, strict=True):
        life, τ, new, price = REDESIGNS[next(iter(step.change.overrides))]
        error = gain.value - (price - 10 * HORIZON * (τ - new) / life)
        assert (step.value, abs(error) < gain.high - gain.low) == (price, True)
    curve = [option.figures for option in outcome.options if option.kind == "curve"]
    assert 100 * curve[-1].availability.value == pytest.approx(98.67, abs=0.02)


def test_it_says_when_the_budget_or_the_options_fall_short():
    case = redesignable(least_availability=98.1)
    answer = optimise("plan", case, budget=3000.0)
    assert (answer.outcome.attainable, answer.outcome.best.value) == (False, 2500)
    assert answer.outcome.verdicts == {"least_availability": "missed"}
    sentences = plan_section(case, answer).sentences
    assert sentences[0].startswith(
        "No plan was found that meets the requirements within the budget"
    )
    assert sentences[2].replace(" ", "").replace(",", "") == "Abudgetof6000wouldmeetthem."


def test_units_are_added_for_a_mission_and_paid_for_under_a_typed_price():
    """P(100 h) is 0.861 as it is, 0.943 with a second A, and 0.989 with a second of both."""
    unit = {**STEADY, "replace_time": 1.0, "most_units": 3}
    case = scenario(
        Element(id="0", cost=5000.0),
        part("a", "0", **unit, cost=100.0),
        part("b", "0", **unit, cost=40.0, mean_life=2000.0),
        part("free", "0", **unit, mean_life=1e9),
        horizon=1000.0,
        runs=50,
        mission_probability=0.98,
        mission_time=100.0,
    )
    outcome = optimise("plan", case).outcome
    pair = {"redundancy": "hot", "online_repair": True, "units": 2}
    assert outcome.best.change.overrides == {"a": pair, "b": pair}
    assert (outcome.best.value, outcome.attainable) == (140, True)
    assert outcome.unpriced == {"units": ("free",)}


def test_a_crew_is_sized_as_the_machine_repair_model_has_it():
    def cost(size):
        weights = np.cumprod([1, *((6 - n) * 0.4 / min(n + 1, size) for n in range(6))])
        return 10 * (weights @ np.arange(7)) / weights.sum() / 6 + 0.35 * size

    crew = {"crew": "Fitters", "crew_size": 1, "crew_cost": 0.35 * 8760}
    machine = {"mean_life": 100.0, "replace_time": 40.0, "replace_law": "exponential"}
    case = scenario(
        Element(id="0", connection="parallel", capacity=6.0, ageing="always", **crew),
        part("m", "0", **STEADY, **machine, quantity=6, capacity=1.0),
        horizon=20_000.0,
        horizon_in="calendar",
        downtime_cost=10.0,
        runs=30,
    )
    best, size = optimise("plan", case).outcome.best, min(range(1, 7), key=cost)
    assert best.change.overrides == {"0": {"crew_size": size}} != {"0": {"crew_size": 1}}
    assert best.value == pytest.approx(0.35 * 20_000 * (size - 1))
    saved = best.differences.life_cycle_cost.value
    assert saved == pytest.approx(20_000 * (cost(size) - cost(1)), rel=0.05)


def test_a_test_interval_balances_its_cost_with_unseen_downtime():
    """10/T + 40·λT/2 is least at 50 h, and within 9% of that from 33 h to 75 h."""
    trip = {"hidden": True, "test_interval": 400.0, "test_cost": 10.0, "replace_time": 0.0}
    case = scenario(
        part(**STEADY, **trip, mean_life=5000.0),
        horizon=20_000.0,
        horizon_in="calendar",
        downtime_cost=40.0,
        runs=300,
    )
    assert optimise("plan", case).outcome.best.change.overrides == {"p": {"test_interval": 50}}


def test_a_stock_and_a_redesign_in_one_branch_match_brute_force():
    def cost(spares, τ):
        load = 0.5
        terms = [load**n / math.factorial(n) for n in range(spares + 2)]
        waiting = terms[-1] / sum(terms[:-1])
        return 300 * spares + 200 * (τ == 1) + HORIZON * (0.3 + 5 * (τ / 1000 + waiting))

    stocked = {"spares": 0, "lead_time": 500.0, "cost": 300.0, "replace_time": 3.0}
    redesign = {"redesign_time": 1.0, "redesign_cost": 200.0}
    case = scenario(
        part(**STEADY, **stocked, **redesign), horizon=HORIZON, downtime_cost=5, runs=300
    )
    spares, τ = min(product(range(9), (1, 3)), key=lambda pair: cost(*pair))
    overrides = optimise("plan", case).outcome.best.change.overrides
    assert overrides == {"p": {"replace_time": τ, "spares": spares}}


def test_each_element_that_wears_gets_its_own_age(monkeypatch):
    """As in a large system, payoffs are measured in subproblems. Renewal theory gives 531 h."""
    monkeypatch.setattr(steps, "_MAX_STEPS", 0)
    case = scenario(
        Element(id="0"),
        part("quick", "0", **WEARING),
        part("slow", "0", **WEARING, mean_life=2000.0),
        part("steady", "0", **WEARING | STEADY),
        part("no use", "0", **WEARING | {"preventive_time": 8.0, "preventive_cost": 5.0}),
        horizon=100_000.0,
        downtime_cost=20.0,
        runs=300,
    )
    outcome = optimise("plan", case).outcome
    ages = {i: values["replace_age"] for i, values in outcome.best.change.overrides.items()}
    assert ages == pytest.approx({"quick": 531, "slow": 1062}, rel=0.13)
    gains = [step.differences.life_cycle_cost.value for step in outcome.payoffs]
    assert gains == pytest.approx([-7240, -3620], rel=0.04)
    available = sum(step.differences.availability.value for step in outcome.payoffs)
    assert available == pytest.approx(outcome.best.differences.availability.value, rel=0.05)


def test_the_variants_changes_are_mixed_and_paid_for_and_the_plan_is_kept():
    case = redesignable()
    project = Project(structure=case.structure, settings=case.settings)
    project = add_variant(
        project, "Oil", None, {"c": {"mean_life": 900.0}, "d": {"mean_life": 3e3}}
    )
    project = add_variant(project, "Quick", None, {"d": {"replace_time": 25.0}})
    answer = PLAN.run(
        project.scenario(), PLAN.inputs.defaults, StudyJob(local_threads(1)), None, project
    )
    outcome = answer.outcome
    assert outcome.best.change.overrides["c"] == {"mean_life": 900.0}
    assert "d" not in outcome.best.change.overrides
    assert outcome.unpriced == {"variant": ("c",)}
    variants = {option.source: option for option in outcome.options if option.kind == "variant"}
    assert (variants["Oil"].value, variants["Quick"].value) == (0, 1500)
    best = outcome.best.figures.life_cycle_cost
    assert all(best.high < v.figures.life_cycle_cost.low for v in variants.values())
    with_plan = with_best_as_variant(project, PLAN, answer, "Plan")
    assert with_plan.scenario("Plan").structure == outcome.best.change.applied(case).structure
    assert not is_stale(with_plan, PLAN, answer)
    assert is_stale(add_variant(with_plan, "New", None, {"a": {"mean_life": 9e3}}), PLAN, answer)
    assert PLAN.fingerprint(case.overridden(least_mtbf=5.0)) != answer.fingerprint


def test_with_nothing_to_choose_it_says_so():
    with refused("plan_without_options"):
        optimise("plan", scenario(part(**STEADY, replace_time=1.0)))
