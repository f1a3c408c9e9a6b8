"""Tests the maintenance optimiser against renewal theory and fine grids."""

import math
import random
from itertools import product

import numpy as np
import pytest
from scipy import integrate, optimize

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.resource_pools import service_pools
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.simulation.kernels.tally import COST
from ismpn_desktop.simulation.planning.plan import make_plan
from ismpn_desktop.simulation.running.runner import sample, simulate
from tests.diagnostics import refused
from tests.objects import part, scenario
from tests.studies.optimisers.cases import WEARING, optimise


def wearing(horizon=200_000.0, runs=150, **values):
    """Return a scenario of one part that wears out."""
    return scenario(part(**WEARING | values), horizon=horizon, downtime_cost=20.0, runs=runs)


def maintain(case, **values):
    """Return the outcome of optimising the maintenance of the part `p`."""
    return optimise("maintenance", case, **{"elements": ("p",), **values}).outcome


def long_run(age, on_failure, planned):
    """Return the renewal-reward rate of the wearing part, when it is replaced at an age."""

    def survival(t):
        return math.exp(-((t * math.gamma(1.4) / 1000) ** 2.5))

    reward = on_failure * (1 - survival(age)) + planned * survival(age)
    return reward / integrate.quad(survival, 0, age)[0]


def test_the_best_age_is_the_textbook_one(thorough):
    outcome = maintain(wearing(horizon=1e6, runs=None if thorough else 1000), strategy="age")
    assert outcome.best.kind == "age"
    assert outcome.best.value == pytest.approx(531.1, rel=0.04)
    assert outcome.best.figures.cost_per_hour.value == pytest.approx(0.102596, rel=0.004)
    assert outcome.reference.figures.cost_per_hour.value == pytest.approx(0.175, rel=0.004)
    assert outcome.best.differences.cost_per_hour.value == pytest.approx(-0.0724, rel=0.01)


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_exponential_parts_gain_nothing(seed):
    case = wearing(20_000.0, 100, law="exponential", shape=None).overridden(seed=seed)
    outcome = maintain(case)
    assert outcome.best.kind == "failure"
    assert not outcome.best.change
    assert {option.kind for option in outcome.finalists} == {"failure", "age", "service"}
    assert [option.kind for option in outcome.untried] == ["inspection"]


def test_an_availability_floor_moves_the_age_to_where_it_is_just_met():
    # Dear parts: cost alone asks for an age near 1500 h, availability for one near 450 h.
    case, least = wearing(cost=400.0), 0.9955
    limit = optimize.brentq(lambda age: 1 / (1 + long_run(age, 8, 1)) - least, 450, 3000)
    assert maintain(case, strategy="age").best.value > 1.3 * limit
    outcome = maintain(case, strategy="age", least_availability=100 * least)
    assert outcome.attainable
    assert 0.94 * limit < outcome.best.value < 1.01 * limit


def test_a_floor_that_nothing_meets_gives_the_most_available_policy():
    outcome = maintain(wearing(), strategy="age", least_availability=99.9)
    least = optimize.minimize_scalar(lambda age: long_run(age, 8, 1), bounds=(100, 2000)).fun
    assert not outcome.attainable
    assert outcome.best.figures.availability.value == pytest.approx(1 / (1 + least), abs=1e-4)


def test_inspection_is_as_good_as_the_best_of_a_grid():
    case = wearing(30_000.0, 100, law="dn", shape=None, inspection_cost=1.0)
    outcome = maintain(case)
    assert [o.kind for o in outcome.finalists] == ["inspection", "age", "service", "failure"]
    grid = [
        {"p": {"inspection_interval": hours, "inspection_threshold": threshold}}
        for hours in (50.0, 100.0, 200.0, 400.0)
        for threshold in (0.5, 0.6, 0.7, 0.8)
    ]
    least = min(simulate(case.overridden(o, seed=2)).cost_per_hour.value for o in grid)
    assert outcome.best.figures.cost_per_hour.value < 1.02 * least


def inspected(seed):
    """Return a scenario of one DN part with a random variation and random costs."""
    rng = random.Random(seed)
    ranges = {"variation": (0.15, 1), "replace_cost": (300, 2000), "inspection_cost": (1, 30)}
    drawn = {name: low * (high / low) ** rng.random() for name, (low, high) in ranges.items()}
    common = {"replace_time": 1.0, "cost": 200.0, "preventive_cost": 20.0}
    return scenario(part(**common, **drawn), horizon=10_000.0, runs=150)


def cost_of(case, hours, threshold, runs):
    """Return the cost per hour of an inspection policy, on a seed that no search uses."""
    policy = {"inspection_interval": float(hours), "inspection_threshold": float(threshold)}
    plan = make_plan(Analysis(case.overridden({"p": policy}, seed=7)))
    return sample(plan, runs).mean[COST] / case.settings.horizon


@pytest.mark.parametrize("seed", [0, 1, pytest.param(2, marks=pytest.mark.thorough)])
def test_inspection_is_as_good_as_a_fine_grid_on_random_cases(seed):
    case = inspected(seed)
    grid = product(np.geomspace(25, 800, 11), np.arange(0.3, 0.92, 0.05))
    likeliest = sorted(grid, key=lambda point: cost_of(case, *point, 60))[:5]
    best = maintain(case, strategy="inspection").best
    cost = cost_of(case, best.value, best.change.overrides["p"]["inspection_threshold"], 1500)
    assert cost < 1.02 * min(cost_of(case, *point, 1500) for point in likeliest)


def test_cheap_inspections_are_followed_far_below_the_first_grid(thorough):
    """Every 30 h at wear 0.8 costs 0.0594 an hour, and the first grid starts at 167 h."""
    costs = {"replace_cost": 3000.0, "cost": 200.0, "preventive_cost": 20.0, "inspection_cost": 0.2}
    worn = part(mean_life=5000.0, variation=0.8, replace_time=1.0, **costs)
    case = scenario(worn, runs=100 if thorough else 40)
    best = maintain(case, strategy="inspection").best
    cost = cost_of(case, best.value, best.change.overrides["p"]["inspection_threshold"], 1000)
    assert cost < 1.025 * 0.0594


def test_a_few_services_divide_the_horizon_evenly():
    outcome = maintain(wearing(2000.0, 3000, shape=6.0), strategy="service")
    assert 666.7 in [option.value for option in outcome.options]
    assert 666.7 <= outcome.best.value < 700


def serviced():
    """Return two wearing parts that share a service with far too long an interval."""
    stop = {"service_interval": 5000.0, "service_time": 1.0, "service_cost": 3.0}
    return scenario(
        Element(id="0"),
        part("a", "0", **WEARING, service="S", **stop),
        part("b", "0", **WEARING, service="S"),
        horizon=20_000.0,
        downtime_cost=20.0,
        runs=50,
    )


def test_a_service_keeps_its_name_and_stop_and_is_compared_with_the_present():
    outcome = maintain(serviced(), elements=(), service="S", strategy="service")
    (service,) = service_pools(StructureArrays(outcome.best.change.applied(serviced()).structure))
    assert (service.name, service.rows, service.values["service_time"]) == ("S", (1, 2), 1.0)
    assert 300 < service.values["service_interval"] < 700
    assert [option.kind for option in outcome.finalists] == ["service", "current", "failure"]


def test_those_who_stay_in_a_service_keep_its_interval():
    best = maintain(serviced(), elements=("a",), strategy="age").best
    structure = best.change.applied(serviced()).structure
    assert (structure["a"].service, structure["a"].replace_age) == ("", best.value)
    (service,) = service_pools(StructureArrays(structure))
    assert service.rows == (2,)
    assert (service.values["service_interval"], service.values["service_cost"]) == (5000.0, 3.0)


@pytest.mark.parametrize(
    ("values", "code", "expected"),
    [
        ({"elements": ()}, "no_elements_to_maintain", {"field": "elements"}),
        ({"elements": ("gone",)}, "chosen_element_unknown_or_off", {"id": "gone"}),
        ({"service": "Yearly"}, "service_to_optimise_unknown", {"name": "Yearly"}),
        ({"strategy": "inspection"}, "free_inspection", {"field": "inspection_cost"}),
    ],
)
def test_what_cannot_be_optimised_is_named(values, code, expected):
    with refused(code, **expected):
        maintain(wearing(law="dn", shape=None), **values)
