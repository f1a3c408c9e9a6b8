"""Simulated maintenance and spares agree with closed forms and with a plain simulator.

The plain simulator is a slow, independent one that follows every part.
"""

import math
import random
from dataclasses import replace
from itertools import compress

import numpy as np
import pytest
from scipy import integrate, stats

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.element import Element
from ismpn_desktop.simulation.planning.events.plan import EventPlan
from ismpn_desktop.simulation.planning.nested_plan import NestedPlan
from ismpn_desktop.simulation.planning.plan import needs_events
from ismpn_desktop.simulation.running.runner import sample, simulate
from ismpn_desktop.simulation.running.timeline import simulate_timeline
from tests.objects import part, random_structure, scenario, table_1
from tests.plain_simulator import PlainSimulator, assert_agrees
from tests.plant.agreement import disagreements, quick_comparison

WEARING = part(
    law="weibull",
    shape=2.5,
    cost=10.0,
    replace_cost=5.0,
    replace_time=8.0,
    preventive_cost=2.0,
    preventive_time=1.0,
)
"""A Weibull part that wears out, and is cheaper and quicker to replace before it fails."""


def long_run(*elements, **settings):
    """Simulate the elements over a horizon long enough to give their long-run figures."""
    return simulate(scenario(*elements, **{"horizon": 2e6, "precision": 0.2, **settings}))


@pytest.mark.parametrize(("age", "cost"), [(None, 0.175), (531.1, 0.102596)])
def test_age_replacement_matches_renewal_theory(age, cost):
    result = long_run(replace(WEARING, replace_age=age), downtime_cost=20.0)
    assert result.cost_per_hour.value == pytest.approx(cost, rel=0.004)
    assert result.mttr.value == pytest.approx(8)


def test_exponential_parts_gain_nothing_from_age_replacement():
    result = long_run(replace(WEARING, law="exponential", shape=None, replace_age=300.0))
    assert result.mtbf.value == pytest.approx(1000, rel=0.004)
    assert result.cost_per_hour.value > 0.015


def assert_matches_both_plain_simulators(case, seed, runs):
    """Compare with the general simulator, and with the series one once no planned work waits."""
    assert not disagreements(quick_comparison(case, simulate(case), runs // 3))
    planned = [e for e in case.structure if e.replace_age or e.service or e.inspection_interval]
    unlimited = {"part_number": "", "spares": None, "lead_time": None}
    plain = PlainSimulator(case := case.overridden({e.id: unlimited for e in planned}), seed)
    assert_agrees(simulate(case), [plain.run() for _ in range(runs)])


@pytest.mark.parametrize("seed", range(10))
def test_ages_services_and_spares_match_every_part_simulated(seed):
    rng, structure = random.Random(seed), random_structure(seed)
    outside = [
        structure[i] for i in sorted({p[-1][0] for p in PlainSimulator(scenario(*structure)).nodes})
    ]
    changes = {element.id: {} for element in outside}
    for element in outside:
        if rng.random() < 0.3:
            planned = {"preventive_time": 0.3, "preventive_cost": 2.0}
            changes[element.id] |= {"replace_age": rng.uniform(1000, 6000), **planned}
        if rng.random() < 0.6:
            changes[element.id] |= {"spares": rng.randrange(3), "lead_time": rng.uniform(50, 3000)}
    serviced = [element.id for element in outside if element.parent == outside[-1].parent][:2]
    for element_id in serviced:
        changes[element_id]["service"] = "Overhaul"
    changes[serviced[0]] |= {"service_interval": 4567.0, "service_time": 3.0, "service_cost": 9.0}
    case = scenario(*structure, method="exact", horizon=2e4, downtime_cost=0.01, runs=6000)
    assert_matches_both_plain_simulators(case.overridden(changes), seed, 250)


@pytest.mark.parametrize("seed", range(8))
def test_ages_without_a_queue_match_every_part_simulated(seed):
    rng = random.Random(seed)
    case = scenario(
        *random_structure(seed), method="exact", horizon=2e4, downtime_cost=2, runs=6000
    )
    planned = {"preventive_time": 0.3, "preventive_cost": 2.0}
    replaced = compress(case.structure, Analysis(case).roles.replaced)
    case = case.overridden(
        {element.id: {"replace_age": rng.uniform(900, 6e3), **planned} for element in replaced}
    )
    assert not needs_events(Analysis(case))
    plain = PlainSimulator(case, seed)
    assert_agrees(simulate(case), [plain.run() for _ in range(200)])


def test_both_kernels_agree_with_ages_that_coincide():
    ages = {"1": {"replace_age": 3000.0}, "11": {"replace_age": 1000.0, "preventive_time": 0.1}}
    analysis = Analysis(table_1().scenario("3").overridden(ages, horizon=9e4, discount_rate=5.0))
    nested, queued = (sample(kind(analysis, None), 4000) for kind in (NestedPlan, EventPlan))
    for name in ("mean", "shares", "causes"):
        assert getattr(nested, name) == pytest.approx(getattr(queued, name), rel=0.03)
    assert nested.causes[:, 2].sum() == pytest.approx(nested.shares[:, 2].sum())


def with_all_maintenance(seed):
    """Return a random scenario that uses every kind of maintenance at once.

    It draws on-line repair, nested inspections, age replacement, a service, a shared stock,
    operating factors and an element that is switched off.
    """
    rng, structure = random.Random(seed), random_structure(seed, 7, ["dn", "dn", "weibull"])
    changes = {
        element.id: {"preventive_time": 30.0, "preventive_cost": 2.0} for element in structure
    }
    changes["e0"] |= {"replace_time": 400.0, "quantity": 1 + seed % 2}
    for element in structure.elements[1:]:
        changes[element.id] |= {"replace_time": element.replace_time and 100 * element.replace_time}
        changes[element.id] |= {"factors": (("heat", rng.choice([1.0, 1.5])),)}
        if rng.random() < 0.25:
            kind, units = rng.choice(["hot", "cold"]), rng.choice([2, 3])
            required = rng.randrange(1, units + 1) if kind == "hot" else None
            changes[element.id] |= {"redundancy": kind, "units": units, "required": required}
    changes["e6"]["off"] = seed % 3 == 0
    case = scenario(*structure, method="exact", horizon=1.5e4, downtime_cost=0.01, runs=4000)
    plain = PlainSimulator(case := case.overridden(changes))
    changes = {path[-1][0]: {} for path in plain.nodes}
    for path in {path[-1][0]: path for path in plain.nodes}.values():
        element = plain.element[path]
        parts = [plain.element[inner] for inner in plain.inside[path] if inner in plain.parts]
        if element.redundancy != "none" and rng.random() < 0.8:
            changes[element.id] |= {"online_repair": True, "replace_time": rng.uniform(300, 3000)}
        if any(p.law == "dn" and p.redundancy == "none" for p in parts) and rng.random() < 0.4:
            changes[element.id] |= {"inspection_interval": rng.uniform(1000, 4000)}
            changes[element.id] |= {
                "inspection_threshold": rng.uniform(0.4, 0.9),
                "inspection_time": 9.0,
            }
        if rng.random() < 0.25:
            changes[element.id] |= {"replace_age": rng.uniform(3000, 9000)}
        if rng.random() < 0.5:
            changes[element.id] |= {"part_number": "X", "spares": 2, "lead_time": 900.0}
    stop = {"service": "S", "service_interval": 6543.0, "service_time": 50.0, "service_cost": 9.0}
    changes[rng.choice(list(changes))] |= stop
    return case.overridden(changes)


@pytest.mark.parametrize("seed", range(8))
def test_all_maintenance_at_once_matches_every_part_simulated(seed):
    assert_matches_both_plain_simulators(with_all_maintenance(seed), seed, 200)


def inspected(threshold):
    """Return a part that is inspected every 250 h, and replaced if its wear has reached
    `threshold`.
    """
    inspection = {"inspection_interval": 250.0, "inspection_threshold": threshold}
    return part(replace_time=4.0, preventive_time=1.0, inspection_cost=3.0, **inspection)


def test_a_threshold_of_1_gives_back_the_dn_distribution():
    watched = long_run(inspected(1.0), runs=100)
    assert watched.failures == long_run(part(replace_time=4.0), runs=100).failures
    assert watched.causes["preventive"].count == 0
    assert watched.causes["inspection"].cost == 3 * 7999


@pytest.mark.parametrize("threshold", [0.4, 0.8])
def test_inspection_matches_the_wear_level_in_fine_steps(threshold):
    rng, runs, diffusion = np.random.default_rng(1), 5000, 0.5**2 / 1000
    level, failures, replacements = np.zeros((3, runs))
    for hour in range(2, 5001, 2):
        after = level + 2 / 1000 + rng.normal(0, math.sqrt(2 * diffusion), runs)
        # The level may have touched 1 between two steps.
        failed = rng.random(runs) < np.exp(-(1 - level) * (1 - after) / diffusion)
        worn = ~failed & (after >= threshold) & (hour % 250 == 0 and hour < 5000)
        failures += failed
        replacements += worn
        level = np.where(failed | worn, 0, after)
    result = simulate(scenario(inspected(threshold), horizon=5000.0, runs=200_000))
    for cause, counts in (("failure", failures), ("preventive", replacements)):
        assert result.causes[cause].count == pytest.approx(counts.mean(), abs=4 * stats.sem(counts))


def test_inspecting_an_assembly_replaces_it_for_any_worn_part():
    inspection = {"inspection_interval": 600.0, "inspection_threshold": 0.5}
    assembly = Element(id="0", replace_time=1.0, **inspection)
    parts = part("fast", "0", variation=0.001), part("slow", "0", mean_life=1e5, variation=0.001)
    result = simulate(scenario(assembly, *parts, horizon=6001.0, runs=3))
    assert (result.failures, result.causes["preventive"].count) == (0, 10)


def test_no_stock_adds_exactly_the_lead_time():
    result = long_run(replace(WEARING, spares=0, lead_time=50.0), runs=20)
    assert result.mttr.value == pytest.approx(58)
    assert result.causes["waiting"].downtime == pytest.approx(50 * result.failures / 20)
    assert (result.stocks[0].short_share, result.stocks[0].stock_out_chance) == (1, 1)


def test_one_spare_matches_its_closed_form():
    # After a wait the next order is a full lead time old, so waits follow w = max(0, L − w − t).
    rng, wait, waits = np.random.default_rng(2), 0.0, []
    for life in rng.exponential(1000, 200_000):
        waits.append(wait := max(0.0, 800 - wait - life))
    result = long_run(part(law="exponential", replace_time=0.0, spares=1, lead_time=800.0))
    assert result.mttr.value == pytest.approx(np.mean(waits), rel=0.01)
    assert result.stocks[0].short_share == pytest.approx(np.mean(np.array(waits) > 0), rel=0.01)


def test_a_part_number_shares_a_stock_as_copies_do():
    stocked = {"replace_time": 1.0, "part_number": "X", "lead_time": 900.0}
    first, second = part("a", "0", spares=2, **stocked), part("b", "0", **stocked)
    shared = long_run(Element(id="0"), first, second, precision=0.5)
    copies = long_run(Element(id="0"), replace(first, quantity=2), precision=0.5)
    assert shared.stocks[0].elements == ("a", "b")
    assert shared.mttr.value == pytest.approx(copies.mttr.value, rel=0.015)


@pytest.mark.parametrize(("redundancy", "running"), [("hot", 2), ("cold", 1)])
def test_an_online_repaired_pair_matches_its_closed_form(redundancy, running):
    group = {"redundancy": redundancy, "units": 2, "online_repair": True}
    result = long_run(part(law="exponential", replace_time=200.0, cost=7.0, **group))
    # From the start of each repair, the other unit fails before it ends with chance q.
    q = 1 - math.exp(-0.2)
    operating = 1000 * q + (1 - q) * 1000 / running
    down = integrate.quad(lambda t: (200 - t) * math.exp(-t / 1000) / 1000, 0, 200)[0]
    assert result.mtbf.value == pytest.approx(operating / q, rel=0.005)
    assert result.mttr.value == pytest.approx(down / q, rel=0.005)
    assert result.cost_per_hour.value == pytest.approx(7 / operating, rel=0.005)


def test_online_repair_waits_for_its_spare():
    group = {"redundancy": "hot", "units": 1, "online_repair": True}
    result = long_run(part(replace_time=5.0, spares=0, lead_time=30.0, **group), runs=5)
    assert result.mttr.value == pytest.approx(35)
    assert result.causes["waiting"].downtime == pytest.approx(6 * result.causes["failure"].downtime)


def test_maintenance_inside_a_failing_element_splits_it_and_keeps_what_is_replaced():
    case = table_1().scenario("3").overridden(method="exact")
    whole, split = simulate(case), simulate(case.overridden({"211": {"replace_age": 1e9}}))
    assert {"211": "2", "212": "2", "22": "2"}.items() <= split.replaced_by.items()
    assert split.mtbf.value == pytest.approx(whole.mtbf.value, rel=0.003)


def test_a_service_is_one_stop_and_comes_before_an_age_that_it_resets():
    sound = {"mean_life": 1e9, "variation": 0.01, "replace_time": 2.0, "cost": 10.0, "service": "S"}
    case = scenario(
        Element(id="0"),
        part("a", "0", service_interval=100.0, replace_age=100.0, **sound),
        part("b", "0", quantity=2, replace_cost=1.0, **sound),
        horizon=1000.0,
        runs=2,
    )
    preventive = simulate(case).causes["preventive"]
    assert (preventive.count, preventive.downtime, preventive.cost) == (9, 9 * 6, 9 * 32)


def test_the_timeline_shows_the_run_that_was_counted():
    changes = {"3": {"replace_age": 4000.0, "spares": 0, "lead_time": 5.0}}
    case = table_1().scenario("3").overridden(changes, horizon=1e5, runs=1)
    events, result = simulate_timeline(case).events, simulate(case)
    failures = [event for event in events if event.kind == "failure"]
    assert len(failures) == result.failures
    assert all(event.replaced == (result.replaced_by[event.subject],) for event in failures)
    assert sum(event.cost + 20 * event.stop_hours for event in events) == pytest.approx(
        result.total_costs[0]
    )
    waits = {(e.kind, round(e.waiting_hours, 6)) for e in events if e.replaced == ("3",)}
    assert waits == {("age", 0), ("failure", 5)}
    assert [event.time for event in events] == sorted(event.time for event in events)


STEADY = {"mean_life": 100.0, "variation": 0.001}


@pytest.mark.parametrize("inspection_time", [0.0, 0.5])
def test_parts_found_worn_at_one_moment_stop_the_object_one_after_another(inspection_time):
    inspected = {"inspection_interval": 70.0, "inspection_threshold": 0.5, **STEADY}
    times = {"replace_time": 8.0, "preventive_time": 2.0, "inspection_time": inspection_time}
    case = scenario(Element(id="S"), part("p", "S", quantity=3, **inspected, **times))
    result = simulate(case.overridden(horizon=730.0, runs=3))
    downtime = 10 * 3 * (inspection_time + 2)
    assert result.availability.value == pytest.approx(730 / (730 + downtime))


def nested_pair(inner_first, **values):
    """Return a part that is replaced alone for 10, and one that replaces the object for 100."""
    inner = part("inner", "S", replace_time=0.0, cost=10.0, **values)
    outer = part("outer", "S", **values)
    top = Element(id="S", replace_time=1e-6, cost=100.0)
    return scenario(top, *((inner, outer) if inner_first else (outer, inner)), method="exact")


@pytest.mark.parametrize("inner_first", [True, False])
def test_a_common_cause_does_not_pay_for_a_part_inside_what_it_replaces(inner_first):
    cause = {"common_cause": "Flood", "common_share": 0.5}
    case = nested_pair(inner_first, law="exponential", mean_life=100.0, **cause)
    cost = simulate(case.overridden(runs=1000)).cost_per_hour.value
    assert cost == pytest.approx(10 / 200 + 100 / 100, rel=0.005)


@pytest.mark.parametrize("inner_first", [True, False])
def test_a_proof_test_does_not_pay_for_a_part_inside_what_it_replaces(inner_first):
    case = nested_pair(inner_first, hidden=True, **STEADY).overridden(
        {"S": {"test_interval": 200.0}}, horizon=2100.0, horizon_in="calendar", runs=3
    )
    assert simulate(case).total_costs == pytest.approx([10 * 100.0] * 3)


@pytest.mark.parametrize("test_time", [0.0, 1e-6])
def test_a_test_that_finds_one_failed_unit_does_not_replace_a_group_that_still_works(test_time):
    group = {"redundancy": "hot", "units": 3, "required": 2, "replace_time": 0.0}
    tested = {"hidden": True, "test_interval": 10.0, "test_time": test_time}
    result = long_run(part(law="exponential", **group, **tested), precision=1.0)
    # The group is replaced only at its second failure, after 1000/3 + 1000/2 hours.
    assert result.mtbf.value == pytest.approx(1000 / 3 + 1000 / 2, rel=0.02)
