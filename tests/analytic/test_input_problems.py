"""Tests that each bad or surprising input of a plant is reported at its element."""

from dataclasses import replace

import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics.diagnostic import (
    Severity,
)
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.links import Link, Terminal, format_links, parse_links
from tests.diagnostics import assert_has, refused
from tests.objects import part, scenario

ROWS = {
    "S": Element(id="S"),
    "P": Element(id="P", parent="S", connection="parallel"),
    "A": part("A", "P", replace_time=1.0),
    "B": part("B", "P", replace_time=1.0),
    "C": part("C", "S", replace_time=1.0),
}
NETWORK = {"connection": "network"}
PAIR = {"redundancy": "hot", "units": 2}
NO_TIME = {"replace_time": None}


def problems(changes, **settings):
    """Return the problems of the plant in `ROWS`, after changing or adding elements by id."""
    rows = [
        replace(ROWS.get(i, Element(id=i, parent="S")), **changes.get(i, {}))
        for i in ROWS | changes
    ]
    return Analysis(scenario(*rows, **settings)).problems


def test_the_plant_itself_has_none():
    assert problems({}) == ()


def test_an_assembly_priced_far_below_its_parts_is_questioned():
    prices = {"A": {"cost": 300.0, "quantity": 2}, "B": {"cost": 400.0}}
    assert problems(prices | {"P": {"cost": 600.0}}) == ()
    (problem,) = problems(prices | {"P": {"cost": 70.0}})
    assert (problem.element, problem.field, problem.blocking) == ("P", "cost", False)
    assert_has(problem, "price_below_sum_of_parts", price=70, sum=1000)


@pytest.mark.parametrize(
    ("changes", "element", "code", "values"),
    [
        ({"P": {"needed": 3}}, "P", "too_few_branches", {}),
        ({"P": {"needed": 2}, "A": {"off": True}}, "P", "too_few_branches", {}),
        ({"P": {**NETWORK, "links": "in > A; B > out"}}, "P", "network_without_path", {}),
        (
            {"P": {**NETWORK, "links": "in > A; A > X; X > out"}},
            "P",
            "link_to_non_child",
            {"ids": ("X",)},
        ),
        ({"P": {**NETWORK, "links": "in > A > out"}}, "P", "children_on_no_path", {"ids": ("B",)}),
        ({"P": {**NETWORK, "links": "in > > A"}}, "P", "malformed_link", {}),
        ({"P": {**NETWORK, "links": "in > out; in > A > B > out"}}, "P", "link_from_in_to_out", {}),
        ({"R": {"same_as": "X"}}, "R", "reference_to_unknown_element", {"id": "X"}),
        ({"R": {"same_as": "S"}}, "R", "circular_reference", {}),
        ({"R": {"same_as": "Q"}, "Q": {"same_as": "R"}}, "R", "circular_reference", {}),
        ({"R": {"same_as": "A"}, "P": {"quantity": 2}}, "R", "reference_to_several_copies", {}),
        (
            {"R": {"same_as": "C"}, "C": {"noncritical": True, **NO_TIME}},
            "R",
            "reference_target_never_replaced",
            {},
        ),
        ({"S": {"crew": "Fitters", "crew_size": 0}}, "S", "value_below_minimum", {"limit": 1}),
        ({"A": {"hidden": True}}, "A", "hidden_failure_never_found", {}),
        (
            {"A": {"hidden": True, "test_interval": 9.0, "test_coverage": 0.9}},
            "A",
            "missed_failures_never_found",
            {},
        ),
        ({"A": NO_TIME, "P": {"replace_time": 1.0}}, "A", "nothing_in_branch_can_replace", {}),
        ({"A": NO_TIME, "B": NO_TIME}, "P", "nothing_can_replace", {}),
        (
            {"A": {"common_cause": "Flood"}, "B": {"common_cause": "Flood"}},
            "A",
            "common_cause_without_share",
            {},
        ),
        ({"A": {"replace_law": "lognormal"}}, "A", "lognormal_time_without_variation", {}),
        (
            {"C": {"law": "probability", "probability": 0.1}},
            "C",
            "fixed_probability_in_simulation",
            {},
        ),
        (
            {"A": {"crew": "F", "crew_size": 1}, "B": {"crew": "F", "crew_size": 2}},
            "B",
            "conflicting_resource_value",
            {},
        ),
    ],
)
def test_what_blocks_a_run(changes, element, code, values):
    assert_has(problems(changes), code, element=element, severity=Severity.ERROR, **values)


@pytest.mark.parametrize(
    ("changes", "element", "code", "values"),
    [
        ({"C": PAIR}, "C", "units_not_repaired", {}),
        (
            {"A": NO_TIME, "B": NO_TIME, "P": {"replace_time": 1.0}},
            "P",
            "branches_not_repaired",
            {},
        ),
        (
            {"P": {**PAIR, "connection": "series", "replace_time": 1.0}},
            "A",
            "input_ignored",
            {"why": "is_inside_a_group"},
        ),
        ({"C": {"shape": 2.0}}, "C", "shape_ignored", {}),
        ({"C": {"scale": 900.0}}, "C", "input_ignored", {"why": "law_is_not_weibull"}),
        ({"C": {"dormancy": 0.5}}, "C", "input_ignored", {"why": "is_not_a_standby_branch"}),
        ({"C": {"capacity": 5.0}}, "C", "capacity_without_demand", {}),
        ({"C": {"lead_time": 5.0}}, "C", "input_ignored", {"why": "has_unlimited_spares"}),
        ({"C": {"test_interval": 9.0}}, "C", "test_finds_nothing", {}),
        ({"S": {"crew": "Fitters"}}, "S", "crew_without_size", {}),
        ({"S": {"delay": 4.0}}, "S", "input_ignored", {"why": "has_no_replacement_time"}),
        ({"R": {"same_as": "C", "cost": 5.0}}, "R", "input_ignored", {"why": "is_a_reference"}),
    ],
)
def test_what_is_ignored_or_may_surprise(changes, element, code, values):
    reported = problems(changes)
    assert not any(problem.blocking for problem in reported)
    assert_has(reported, code, element=element, **values)


def test_a_hidden_failure_may_stay_unfound_over_a_calendar_horizon():
    (problem,) = problems({"A": {"hidden": True}}, horizon_in="calendar")
    assert not problem.blocking


def test_links_are_read_back_whatever_the_designations():
    names = ["in", "a b", 'say "x"', "1;2", "x>y", "P-", "Насос"]
    links = (
        Link(Terminal.IN, names[0]),
        *(Link(n, names[0], True) for n in names),
        Link("P-", Terminal.OUT),
    )
    assert parse_links(format_links(links)) == links
    assert parse_links("IN -> P-1 → out\nP-1 < B") == parse_links("in > P-1; P-1 > out; B > P-1")
    with refused("malformed_link"):
        parse_links('in > "A')
