"""Tests the sweep and the tornado against closed forms."""

import pytest

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.studies.optimisers import tornado
from ismpn_desktop.studies.optimisers.sweep import holders
from tests.diagnostics import refused
from tests.objects import part, scenario
from tests.studies.optimisers.cases import optimise


def pair():
    """Return two exponential parts in series, which cost 110/1000 + 11/4000 an hour."""
    return scenario(
        Element(id="0"),
        part("a", "0", law="exponential", replace_time=10.0, cost=10.0),
        part("b", "0", law="exponential", mean_life=4000.0, replace_time=1.0, cost=1.0),
        downtime_cost=10.0,
        runs=1000,
    )


def test_a_logarithmic_sweep_follows_the_closed_form():
    values = {"low": 100.0, "high": 10_000.0, "points": 5, "scale": "log", "goal": "mtbf"}
    outcome = optimise("sweep", pair(), elements=("a",), **values).outcome
    assert [option.value for option in outcome.options] == [100, 316.228, 1000, 3162.28, 10_000]
    for option in outcome.options:
        assert option.figures.mtbf.value == pytest.approx(1 / (1 / option.value + 1 / 4000), 0.02)
    assert outcome.best.change.overrides == {"a": {"mean_life": 10_000}}


@pytest.mark.parametrize(
    ("element", "name"), [("0", "mean_life"), ("a", "mean_life"), ("b", "variation")]
)
def test_an_input_that_the_distribution_does_not_use_is_refused(element, name):
    case = pair().overridden({"a": {"law": "weibull", "scale": 900.0, "shape": 2.0}})
    with refused("swept_input_unused", id=element, field=name):
        optimise("sweep", case, elements=(element,), input=name, low=1.0, high=2.0)


def test_a_setting_is_swept_about_its_present_value():
    outcome = optimise("sweep", pair(), input="downtime_cost", points=4).outcome
    assert [option.value for option in outcome.options] == [5, 10, 15, 20]
    for option in outcome.options:
        expected = (option.value - 10) * (10 / 1000 + 1 / 4000)
        assert option.differences.cost_per_hour.value == pytest.approx(expected, 0.02)


def test_a_count_takes_whole_values_and_a_shared_stock_changes_as_one():
    shared = {"part_number": "X", "spares": 1, "lead_time": 200.0}
    case = pair().overridden({"a": shared, "b": shared}, runs=30)
    values = {"input": "spares", "low": 0.0, "high": 2.0, "goal": "availability"}
    outcome = optimise("sweep", case, elements=("b",), **values).outcome
    assert [option.value for option in outcome.options] == [0, 1, 2]
    assert outcome.best.change.applied(case).structure.resources["stock", "X"].spares == 2


def test_a_crew_is_changed_where_it_is_named():
    case = pair().overridden({"0": {"crew": "Fitters", "crew_size": 2}})
    assert holders(StructureArrays(case.structure), [1, 2], "crew_size") == ["0"]


def test_the_tornado_moves_a_named_stocks_lead_time_once_for_all_who_share_it():
    shared = {"part_number": "X", "spares": 0, "lead_time": 200.0}
    case = pair().overridden({"a": shared, "b": shared}, runs=200)
    outcome = optimise("tornado", case, goal="mttr").outcome
    moved = [o for o in outcome.options if "lead_time" in str(o.change.overrides)]
    assert [o.differences.mttr.value for o in moved] == pytest.approx([-40, 40])


@pytest.mark.parametrize(
    ("values", "field", "code"),
    [
        ({"elements": ()}, "elements", "no_elements_to_sweep"),
        ({"low": 0.0}, "low", "value_below_minimum"),
        ({"low": 5000.0}, "high", "sweep_range_not_rising"),
        ({"input": "replace_age"}, "low", "sweep_range_incomplete"),
        ({"input": "cost", "low": 0.0, "scale": "log"}, "low", "logarithmic_sweep_from_zero"),
        ({"input": "quantity", "high": 2.5}, "high", "value_not_whole"),
    ],
)
def test_a_bad_range_is_refused_at_its_field(values, field, code):
    with refused(code) as refusal:
        optimise("sweep", pair(), **{"elements": ("a",), **values})
    assert refusal.value.problems[0].field == field


def test_the_tornado_ranks_inputs_by_their_true_swings():
    outcome = optimise("tornado", pair()).outcome
    lows, highs = outcome.options[::2], outcome.options[1::2]
    assert [low.change.overrides or low.change.settings for low in lows[:4]] == [
        {"a": {"mean_life": 800}},
        {"downtime_cost": 8},
        {"a": {"replace_time": 8}},
        {"a": {"cost": 8}},
    ]
    assert lows[0].differences.cost_per_hour.value == pytest.approx(110 / 800 - 0.11, 0.02)
    assert highs[0].differences.cost_per_hour.value == pytest.approx(110 / 1200 - 0.11, 0.02)
    assert not outcome.left_out


def test_the_tornado_tries_the_likeliest_inputs_and_counts_the_rest():
    outcome = optimise("tornado", pair(), goal="availability", inputs=2).outcome
    assert all(list(option.change.overrides) == ["a"] for option in outcome.options)
    assert (len(outcome.options), outcome.left_out) == (4, {"screened_out": 2})


def belt_and_bearings():
    """Return many bearings, and a belt that is replaced just before it wears out."""
    belt = {"mean_life": 5000.0, "variation": 0.05, "replace_age": 4100.0, "preventive_time": 1.0}
    bearings = [
        part(f"b{i}", "0", law="exponential", mean_life=3e5 + 5000 * i, replace_time=1.0)
        for i in range(45)
    ]
    return scenario(Element(id="0"), part("belt", "0", replace_time=8.0, **belt), *bearings)


@pytest.mark.parametrize("screened", [8, 3])
def test_an_input_with_no_share_now_leads_if_moving_it_gives_it_one(monkeypatch, screened):
    monkeypatch.setattr(tornado, "_MAX_SCREENED", screened)
    case = belt_and_bearings().overridden(runs=200)
    outcome = optimise("tornado", case, goal="mtbf", inputs=3).outcome
    shorter = outcome.options[0]
    assert shorter.change.overrides == {"belt": {"mean_life": 4000}}
    assert shorter.differences.mtbf.value / outcome.reference.figures.mtbf.value == pytest.approx(
        -0.61, abs=0.03
    )
    assert outcome.options[3].change.overrides == {"belt": {"replace_age": 4920}}
    assert sum(outcome.left_out.values()) == 45


def test_a_time_that_would_change_what_is_replaced_moves_the_time_between_failures():
    wearing = [part(i, "0", variation=0.3, replace_time=1.0) for i in "ab"]
    case = scenario(Element(id="0", replace_time=1.1), *wearing, runs=30, method="exact")
    outcome = optimise("tornado", case, goal="mtbf", inputs=1).outcome
    assert outcome.options[0].change.overrides == {"0": {"replace_time": 0.88}}
    # The first of two such lives takes 0.8352 of the mean.
    assert outcome.options[0].figures.mtbf.value == pytest.approx(835.2, rel=0.02)
