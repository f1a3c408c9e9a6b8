"""Tests that each bad or surprising input of a plant is reported at its element."""

from dataclasses import replace

import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.links import Link, Terminal, format_links, parse_links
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
    assert "70, stands for all that it holds, which adds up to 1000" in problem.message


@pytest.mark.parametrize(
    ("changes", "element", "words"),
    [
        ({"P": {"needed": 3}}, "P", "more branches than it has"),
        ({"P": {"needed": 2}, "A": {"off": True}}, "P", "more branches than it has"),
        ({"P": {**NETWORK, "links": "in > A; B > out"}}, "P", "No path"),
        ({"P": {**NETWORK, "links": "in > A; A > X; X > out"}}, "P", "not its child: X"),
        ({"P": {**NETWORK, "links": "in > A > out"}}, "P", "no path from in to out: B"),
        ({"P": {**NETWORK, "links": "in > > A"}}, "P", "is not a link"),
        ({"P": {**NETWORK, "links": "in > out; in > A > B > out"}}, "P", "could never fail"),
        ({"R": {"same_as": "X"}}, "R", "no such element"),
        ({"R": {"same_as": "S"}}, "R", "loop"),
        ({"R": {"same_as": "Q"}, "Q": {"same_as": "R"}}, "R", "loop"),
        ({"R": {"same_as": "A"}, "P": {"quantity": 2}}, "R", "several copies"),
        ({"R": {"same_as": "C"}, "C": {"noncritical": True, **NO_TIME}}, "R", "nothing would"),
        ({"S": {"crew": "Fitters", "crew_size": 0}}, "S", "at least 1"),
        ({"A": {"hidden": True}}, "A", "Nothing ever finds"),
        ({"A": {"hidden": True, "test_interval": 9.0, "test_coverage": 0.9}}, "A", "tests miss"),
        ({"A": NO_TIME, "P": {"replace_time": 1.0}}, "A", "within its branch"),
        ({"A": NO_TIME, "B": NO_TIME}, "P", "Nothing can replace it"),
        ({"A": {"common_cause": "Flood"}, "B": {"common_cause": "Flood"}}, "A", "no share"),
        ({"A": {"replace_law": "lognormal"}}, "A", "needs its variation"),
        ({"C": {"law": "probability", "probability": 0.1}}, "C", "cannot be simulated"),
        ({"A": {"crew": "F", "crew_size": 1}, "B": {"crew": "F", "crew_size": 2}}, "B", "another"),
    ],
)
def test_what_blocks_a_run(changes, element, words):
    assert [
        p for p in problems(changes) if p.blocking and p.element == element and words in p.message
    ]


@pytest.mark.parametrize(
    ("changes", "element", "words"),
    [
        ({"C": PAIR}, "C", "Nobody repairs its units"),
        ({"A": NO_TIME, "B": NO_TIME, "P": {"replace_time": 1.0}}, "P", "Nobody repairs"),
        ({"P": {**PAIR, "connection": "series", "replace_time": 1.0}}, "A", "inside a redundant"),
        ({"C": {"shape": 2.0}}, "C", "shape is ignored"),
        ({"C": {"scale": 900.0}}, "C", "is ignored"),
        ({"C": {"dormancy": 0.5}}, "C", "not a branch of a standby"),
        ({"C": {"capacity": 5.0}}, "C", "until the whole object has one"),
        ({"C": {"lead_time": 5.0}}, "C", "Type 0"),
        ({"C": {"test_interval": 9.0}}, "C", "finds nothing"),
        ({"S": {"crew": "Fitters"}}, "S", "no size"),
        ({"S": {"delay": 4.0}}, "S", "no replacement time of its own"),
        ({"R": {"same_as": "C", "cost": 5.0}}, "R", "stands for another"),
    ],
)
def test_what_is_ignored_or_may_surprise(changes, element, words):
    reported = problems(changes)
    assert not any(problem.blocking for problem in reported)
    assert [p for p in reported if p.element == element and words in p.message]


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
    with pytest.raises(InputError, match="not a link"):
        parse_links('in > "A')
