"""Tests of whole simulations: their figures, confidence intervals, precision and limits."""

import math
import threading
from dataclasses import replace

import numpy as np
import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.simulation.estimating.estimates import estimate
from ismpn_desktop.simulation.planning.plan import make_plan
from ismpn_desktop.simulation.running.runner import TooLong, simulate
from ismpn_desktop.simulation.running.workers import local_threads
from tests.diagnostics import refused
from tests.objects import PRINTED_TABLE_1, part, random_structure, scenario, table_1
from tests.plain_simulator import PlainSimulator, assert_agrees


def figures(result):
    """Return the MTBF, MTTR and cost per hour."""
    return result.mtbf.value, result.mttr.value, result.cost_per_hour.value


@pytest.mark.parametrize("name", PRINTED_TABLE_1)
def test_the_printed_table_1(name):
    result = simulate(table_1().scenario(name))
    assert result.failing_count == PRINTED_TABLE_1[name][0]
    assert figures(result) == pytest.approx(PRINTED_TABLE_1[name][1:], rel=0.01)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("0", (909.1, 1.0, 0.02420)),
        ("1", (923, 0.915, 0.02219)),
        ("2", (1028, 0.884, 0.02025)),
        ("3", (1245, 0.530, 0.01255)),
    ],
)
def test_table_1_by_the_exact_method(name, expected):
    result = simulate(table_1().scenario(name).overridden(method="exact"))
    assert figures(result) == pytest.approx(expected, rel=0.003)
    assert not result.roll_up_gaps


def test_a_misleading_roll_up_is_reported():
    gaps = simulate(table_1().scenario("3").overridden(runs=2)).roll_up_gaps
    assert [gap.id for gap in gaps] == ["2", "11", "12"]
    assert (gaps[0].rolled_up, gaps[0].exact) == pytest.approx((4472.1, 3021), rel=2e-4)


@pytest.mark.parametrize(("quantity", "gaps"), [(1, []), (2, [707.1, 543.1])])
def test_an_online_group_is_judged_by_the_roll_up_of_one_unit(quantity, gaps):
    group = Element(id="0", redundancy="hot", units=4, online_repair=True, replace_time=1.0)
    result = simulate(scenario(group, part("p", "0", variation=1.0, quantity=quantity), runs=2))
    lives = [life for gap in result.roll_up_gaps for life in (gap.rolled_up, gap.exact)]
    assert lives == pytest.approx(gaps, rel=2e-4)


@pytest.mark.parametrize("seed", range(12))
def test_exact_method_matches_every_part_simulated(seed):
    case = scenario(
        *random_structure(seed), method="exact", horizon=3e4, downtime_cost=3, runs=9000
    )
    reference = PlainSimulator(case, seed)
    assert_agrees(simulate(case), [reference.run() for _ in range(300)])


@pytest.mark.parametrize("seed", range(6))
def test_exponential_objects_match_the_closed_form(seed):
    structure = random_structure(seed, laws=["exponential"], groups=False)
    case = scenario(*structure, downtime_cost=7, precision=0.2)
    reference = PlainSimulator(case)
    rate = hours = money = 0
    for path in reference.parts:
        replaced, part_rate = (
            reference.element[reference.quickest(path)],
            1 / reference.element[path].mean_life,
        )
        rate += part_rate
        hours += part_rate * replaced.replace_time
        money += part_rate * (reference.price(replaced) + (replaced.replace_cost or 0))
    result = simulate(case)
    assert figures(result) == pytest.approx((1 / rate, hours / rate, money + 7 * hours), rel=0.005)
    assert result.availability.value == pytest.approx(1 / (1 + hours), abs=0.005 * hours)


@pytest.mark.parametrize("method", ["article", "exact"])
@pytest.mark.parametrize("seed", range(5))
def test_a_quantity_equals_that_many_siblings(seed, method):
    structure = random_structure(seed, laws=["dn"])
    chosen = structure.elements[1 + seed]
    others = [e for e in structure if e not in structure.subtree(chosen.id)]
    single = [replace(chosen, quantity=1), *structure.subtree(chosen.id)[1:]]
    siblings = [
        replace(e, id=f"{e.id}/{n}", parent=e.parent if e is single[0] else f"{e.parent}/{n}")
        for n in range(3)
        for e in single
    ]
    counted, spelled = (
        simulate(scenario(*others, *elements, method=method, precision=0.2))
        for elements in ([replace(chosen, quantity=3), *single[1:]], siblings)
    )
    assert counted.failing_count == spelled.failing_count
    assert figures(counted) == pytest.approx(figures(spelled), rel=0.006)


@pytest.mark.parametrize(
    "maintenance", [{}, {"spares": 1, "lead_time": 90.0, "replace_age": 7000.0}]
)
def test_one_seed_gives_one_result_on_any_threads(maintenance):
    case = table_1().scenario("3").overridden({"3": maintenance}, precision=0.3)
    one, five = (replace(simulate(case, local_threads(n)), seconds=0) for n in (1, 5))
    assert one == five
    assert simulate(case.overridden(seed=2)).failures != one.failures


@pytest.mark.parametrize(("runs", "horizon"), [(30, 2e4), (200, 25.0)])
def test_intervals_cover_the_truth_95_times_in_100(runs, horizon):
    case = scenario(
        Element(id="0"),
        part("a", "0", law="exponential", mean_life=200.0, replace_time=1.0, cost=4.0),
        part("b", "0", law="exponential", mean_life=300.0, replace_time=6.0),
        horizon=horizon,
        downtime_cost=1.0,
    )
    truth = {"mtbf": 120, "mttr": 3, "cost_per_hour": 0.045, "availability": 1 / 1.025}
    plan, stop = make_plan(Analysis(case)), np.zeros(1, np.uint8)
    points = [estimate(plan.run(n * runs, runs, stop), case.settings, None) for n in range(1500)]
    for name, value in truth.items():
        estimates = [getattr(point, name) for point in points]
        assert 0.93 < np.mean([e.low <= value <= e.high for e in estimates]) < 0.975, name


def test_intervals_leave_room_for_a_long_repair_that_has_not_come_up():
    case = scenario(
        Element(id="0"),
        part("a", "0", law="exponential", replace_time=1.0),
        part("b", "0", law="exponential", mean_life=19_000.0, replace_time=21.0),
        horizon=400.0,
        downtime_cost=1.0,
        runs=40,
    )
    truth = {"mttr": 2, "cost_per_hour": 2 / 950, "availability": 950 / 952}
    truth["life_cycle_cost"] = 800 / 950
    results = [simulate(case.overridden(seed=seed), local_threads(1)) for seed in range(60)]
    for name, value in truth.items():
        estimates = [getattr(result, name) for result in results]
        assert np.mean([e.low <= value <= e.high for e in estimates]) > 0.92, name


def test_equal_repair_times_give_an_interval_of_no_width():
    mttr = simulate(scenario(part(replace_time=0.3), runs=3)).mttr
    assert mttr.low == mttr.value == mttr.high == pytest.approx(0.3)


@pytest.mark.parametrize("maintenance", [{}, {"replace_age": 1e9}])
@pytest.mark.parametrize(("law", "horizon", "renewals"), [("weibull", 1e4, 100), ("dn", 4e7, 11)])
def test_the_work_of_many_parts_in_one_assembly_is_predicted(law, horizon, renewals, maintenance):
    # 200 Weibull lives of shape ½ end 200² times sooner than one; narrow DN lives hardly sooner.
    life = {"law": law, "mean_life": 4e6, "variation": 0.05, "shape": 0.5}
    crowd = [part(f"p{i}", "0", **life) for i in range(200)]
    root, quick = Element(id="0", replace_time=2.0, **maintenance), part("q", "0", replace_time=1.0)
    case = scenario(root, replace(quick, mean_life=1e9), *crowd, horizon=horizon)
    plan = make_plan(Analysis(case))
    tally = plan.run(0, 20, np.zeros(1, np.uint8))
    assert tally.mean[0] == pytest.approx(renewals, rel=0.15)
    assert plan.work == pytest.approx(tally.work / 20, rel=0.15)


def test_a_one_in_a_million_failure_happens_that_often():
    # The DN law with these inputs gives F(9000 h) = 7.174e-8, and F(9100 h) = 1.2e-6.
    rare = part(mean_life=1e4, variation=0.02, replace_time=1.0, quantity=1000)
    a, b = (0.91 - 1) / (0.02 * 0.91**0.5), (0.91 + 1) / (0.02 * 0.91**0.5)
    chance = math.erfc(-a / 2**0.5) / 2 + math.exp(-a * a / 2) / (b * (2 * math.pi) ** 0.5)
    result = simulate(scenario(rare, horizon=9100.0, runs=300_000))
    assert abs(result.failures - 3e8 * chance) < 4 * (3e8 * chance) ** 0.5


def test_a_long_dn_tail_is_not_cut_off():
    # With ν = 10, most of the mean comes from the one life in a hundred that is longest.
    result = simulate(scenario(part(variation=10.0, replace_time=1.0), horizon=1e9, runs=30))
    assert result.mtbf.value == pytest.approx(1000, rel=0.007)


def test_more_laws_than_there_are_tables():
    parts = [part(f"p{i}", "0", variation=0.5 + i / 3000, replace_time=1.0) for i in range(1500)]
    result = simulate(scenario(Element(id="0"), *parts, horizon=1e5, runs=50))
    renewals = [100 + (p.variation**2 - 1) / 2 for p in parts]
    counted = [share.failures for share in result.elements]
    assert np.mean(counted[1100:]) == pytest.approx(np.mean(renewals[1100:]), rel=0.003)


def test_no_failure_gives_a_lower_bound_and_no_repair_time():
    sound = part(mean_life=1e6, variation=0.1, replace_time=1.0)
    result = simulate(scenario(sound, horizon=100.0, runs=30))
    assert result.mtbf.is_lower_bound
    assert result.mtbf.value == pytest.approx(3000 / 2.9957, rel=1e-4)
    assert (result.mttr, result.availability.value, result.cost_per_hour.value) == (None, 1, 0)


def test_a_precision_out_of_reach_is_given_up_and_reported(monkeypatch, thorough):
    if not thorough:
        monkeypatch.setattr("ismpn_desktop.simulation.running.runner._PATIENCE", 2e7)
    sound = part(mean_life=1e6, variation=0.1, replace_time=1.0, quantity=100_000)
    assert not simulate(scenario(sound, horizon=100.0)).precise


def test_a_precision_within_reach_is_not_given_up():
    watch = {"inspection_interval": 5e4, "inspection_threshold": 0.9}
    crowd = part("p", "0", quantity=50_000, mean_life=1e5)
    case = scenario(Element(id="0", replace_time=2.0, **watch), crowd, horizon=2e4, precision=10.0)
    assert simulate(case).precise


def test_one_run_has_no_interval():
    result = simulate(table_1().scenario().overridden(runs=1))
    assert (result.runs, result.mtbf.low, result.mtbf.high) == (1, None, None)


def test_runs_that_happen_to_agree_do_not_claim_certainty():
    # A third failure comes in about one run in 4000.
    regular = scenario(part(variation=0.001, replace_time=1.0), horizon=2994.0)
    few = simulate(regular.overridden(runs=5))
    assert few.failures == 10
    assert few.mtbf.low < 2994 / 2.00025 < few.mtbf.value < few.mtbf.high


def test_the_wanted_precision_is_reached():
    result = simulate(table_1().scenario("3").overridden(precision=0.2))
    assert 0.001 < result.mtbf.high / result.mtbf.value - 1 <= 0.002


@pytest.mark.parametrize(
    "maintenance", [{}, {"service_interval": 3e3, "spares": 0, "lead_time": 9.0}]
)
def test_shares_causes_and_curves_add_up_to_the_totals(maintenance):
    result = simulate(table_1().scenario("3").overridden({"12": maintenance}, runs=40))
    cost, downtime = 1e6 * result.cost_per_hour.value, 1e6 / result.availability.value - 1e6
    for shares in (result.elements, result.causes.values()):
        assert sum(share.cost for share in shares) == pytest.approx(cost)
        assert sum(share.downtime for share in shares) == pytest.approx(downtime)
    assert sum(share.failures for share in result.elements) == pytest.approx(result.failures / 40)
    assert np.mean(result.failure_flow) == pytest.approx(1 / result.mtbf.value)
    assert result.cumulative_cost[-1] == pytest.approx(cost) == np.mean(result.total_costs)


def test_life_cycle_cost_discounts_operation():
    element = part(law="exponential", replace_time=0.0, cost=50.0, spares=3, lead_time=0.0)
    settings = {"horizon": 4e4, "hours_per_year": 4000.0, "discount_rate": 10.0, "precision": 0.1}
    operation = 200 * (1 - 1.1**-10) / math.log(1.1)
    for spares in (3, None):
        result = simulate(scenario(replace(element, spares=spares), **settings))
        expected = 50 + 50 * (spares or 0) + operation
        assert result.life_cycle_cost.value == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize("maintenance", [{}, {"replace_age": 2.0}, {"service_interval": 2.0}])
def test_cancel_ends_a_run_of_hours(maintenance):
    cancel = threading.Event()
    threading.Timer(0.3, cancel.set).start()
    with pytest.raises(Cancelled):
        simulate(
            scenario(part(mean_life=1.0, replace_time=1.0, **maintenance), horizon=1e11),
            cancel=cancel,
        )


def test_a_run_of_days_says_so_before_it_starts():
    with refused("simulation_too_long", field="runs") as raised:
        simulate(table_1().scenario().overridden(runs=10**10, horizon=1e8), longest=3600)
    assert raised.type is TooLong
    assert raised.value.problems[0].values["duration"] > 2 * 24 * 3600
    with refused("one_run_too_long"):
        simulate(scenario(part(mean_life=1e-6, replace_time=1.0), horizon=1e12))


def test_a_tree_200_deep_with_a_replacement_at_every_level():
    chain = [Element(id="0", replace_time=300.0)]
    for depth in range(1, 200):
        chain.append(Element(id=str(depth), parent=str(depth - 1), replace_time=300.0 - depth))
    parts = [part(f"p{e.id}", e.id, law="exponential") for e in chain]
    result = simulate(scenario(*chain, *parts, method="exact", horizon=500.0, runs=300))
    assert result.mtbf.value == pytest.approx(5, rel=0.03)


def test_an_empty_project_is_refused():
    with refused("empty_structure"):
        simulate(Project().scenario())
