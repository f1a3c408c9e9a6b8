"""Tests of the failing set, the roll-up and the input checks that `Analysis` gives."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.distributions.curves import curve_of
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import Element
from tests.diagnostics import assert_has, refused
from tests.objects import part, random_structure, scenario, table_1
from tests.plain_simulator import PlainSimulator


def replaced_by(case):
    """Return the id of what is replaced when each element of the failing set fails."""
    roles, ids = Analysis(case).roles, case.structure.tree.ids
    return {ids[row]: ids[roles.replaced_by[row]] for row in np.flatnonzero(roles.failing)}


def moments(*elements, method="article"):
    """Return the root's mean life and coefficient of variation."""
    return Analysis(scenario(*elements, method=method)).distributions.moments([0])[0]


def blocking(case):
    """Return the element and field of each problem that blocks a run."""
    return [(p.element, p.field) for p in Analysis(case).problems if p.blocking]


def test_the_failing_set_of_variant_3():
    expected = {"11": "11", "12": "1", "13": "1", "2": "2", "3": "3"}
    assert replaced_by(table_1().scenario("3")) == expected


@given(st.integers(0, 10**6), st.integers(1, 25))
def test_the_failing_set_is_complete_non_redundant_and_least(seed, size):
    case = scenario(*(replace(e, quantity=1) for e in random_structure(seed, size)))
    replacements, reference = replaced_by(case), PlainSimulator(case)
    chosen = {reference.quickest(path) for path in reference.parts}
    for path in reference.parts:
        on_path = [step for step, _ in path if step in replacements]
        assert len(on_path) == 1
        assert replacements[on_path[0]] == reference.quickest(path)[-1][0]
    for path in reference.nodes:
        if len(path) > 1 and path[-1][0] in replacements:
            above = reference.inside[path[:-1]][1:]
            assert any(inner in chosen for inner in above), "its parent would have done"


def test_marks_by_hand_choose_the_quickest_from_the_mark_upwards():
    marks = {i: {"marked": True} for i in ("1", "21", "22", "3")}
    case = table_1().scenario("3").overridden(marks, failing_by_hand=True)
    assert replaced_by(case) == {"1": "1", "21": "2", "22": "2", "3": "3"}
    assert not Analysis(case).problems


def test_bad_marks_name_their_paths():
    marks = {i: {"marked": True} for i in ("1", "111", "2")}
    problems = Analysis(table_1().scenario().overridden(marks, failing_by_hand=True)).problems
    assert [p.element for p in problems] == ["3", "111"]
    assert_has(problems[0], "failing_set_incomplete", path="0 / 3")
    assert_has(problems[1], "failing_set_redundant", path="0 / 1 / 11 / 111")


def test_the_articles_roll_up():
    parts = part("a", "0", variation=0.4, quantity=3), part("b", "0", mean_life=500.0, variation=1)
    assert moments(Element(id="0"), *parts) == pytest.approx((1000 / 7**0.5, (4.48 / 7) ** 0.5))
    assert moments(part(redundancy="hot", units=4)) == pytest.approx((2000, 0.25))
    assert moments(part(redundancy="cold", units=4)) == pytest.approx((4000, 0.25))
    exponential = [replace(p, law="exponential") for p in parts]
    assert moments(Element(id="0"), *exponential) == pytest.approx((200, 1))


def test_what_the_roll_up_does_not_cover_is_combined_exactly():
    hot = part(law="exponential", redundancy="hot", units=3)
    assert moments(hot)[0] == pytest.approx(1000 * (1 + 1 / 2 + 1 / 3), rel=1e-5)
    mixed = Element(id="0"), part("a", "0", quantity=2), part("b", "0", law="weibull")
    assert moments(*mixed) == moments(*mixed, method="exact")


@pytest.mark.parametrize("seed", range(8))
def test_exact_lives_match_every_part_drawn(seed):
    case = scenario(*random_structure(seed), method="exact")
    reference = PlainSimulator(case, seed)
    lives = np.array([reference.life(case.structure.elements[0]) for _ in range(3000)])
    law = Analysis(case).life_distribution()
    assert curve_of(law).moments()[0] == pytest.approx(lives.mean(), abs=4 * lives.std() / 54)
    assert law.survival(np.median(lives)) == pytest.approx(0.5, abs=0.035)


def test_conditions_multiply_down_the_tree():
    root = Element(id="0", factors=(("heat", 2.0),))
    inner = part("a", "0", factors=(("dust", 1.25), ("salt", 2.0)))
    assert moments(root, inner) == pytest.approx((200, 0.5))


def test_prices_count_quantities_and_units_but_not_what_is_off():
    case = scenario(
        Element(id="0"),
        part("a", "0", cost=2.0, quantity=3, redundancy="hot", units=2),
        Element(id="b", parent="0", cost=100.0),
        part("c", "b", cost=1.0),
        part("d", "0", cost=1000.0, off=True),
    )
    assert Analysis(case).arrays.price.tolist()[:3] == [112, 2, 100]


def test_a_switched_off_branch_neither_fails_nor_blocks():
    case = table_1().scenario().overridden({"1": {"off": True}, "111": {"mean_life": None}})
    assert set(replaced_by(case)) == {"211", "212", "221", "222", "223", "3"}
    assert not Analysis(case).problems


@pytest.mark.parametrize(
    ("values", "field"),
    [
        *(({"mean_life": v}, "mean_life") for v in (None, 0.0, -1.0, math.nan, math.inf, "9")),
        ({"variation": None}, "variation"),
        ({"variation": 11.0}, "variation"),
        ({"law": "gamma"}, "law"),
        ({"quantity": 0}, "quantity"),
        ({"quantity": 1.5}, "quantity"),
        ({"cost": -1.0}, "cost"),
        ({"replace_time": None}, "replace_time"),
        ({"redundancy": "hot"}, "units"),
        ({"redundancy": "hot", "units": 2, "required": 3}, "required"),
        ({"redundancy": "cold", "units": 3, "required": 2}, "required"),
        ({"redundancy": "hot", "units": 2, "quantity": 1_500_000}, "quantity"),
        ({"service": "Yearly"}, "service_interval"),
        ({"inspection_interval": 9.0}, "inspection_threshold"),
        (
            {"law": "weibull", "inspection_interval": 9.0, "inspection_threshold": 0.5},
            "inspection_interval",
        ),
    ],
)
def test_each_bad_input_is_named(values, field):
    case = scenario(Element(id="0"), part("p", "0", name="Pump", **{"replace_time": 1.0, **values}))
    assert blocking(case) == [("p", field)]
    with pytest.raises(InputError) as raised:
        Analysis(case).require_runnable()
    (problem,) = raised.value.problems
    assert (problem.labels, problem.field) == (("p (Pump)",), field)
    assert "p (Pump)" in str(raised.value)


def test_shared_inputs_must_agree():
    shared = {"part_number": "X", "lead_time": 5.0, "replace_time": 1.0}
    parts = part("a", "0", spares=1, **shared), part("b", "0", spares=2, **shared)
    assert blocking(scenario(Element(id="0"), *parts)) == [("b", "spares")]


def test_maintenance_inside_a_group_is_refused():
    group = Element(id="0", redundancy="hot", units=2, replace_time=1.0)
    inner = part("a", "0", replace_age=10.0, replace_time=0.1)
    assert blocking(scenario(group, inner)) == [("a", "replace_age")]


def test_a_life_needs_no_replacement_time_and_only_its_own_branch():
    case = scenario(Element(id="0"), part("a", "0"), part("b", "0", mean_life=None))
    assert Analysis(case).life_distribution("a").survival(0) == 1
    with refused("part_without_mean_life", element="b", field="mean_life"):
        Analysis(case).life_distribution()
