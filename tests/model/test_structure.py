"""The shape and fingerprint of a structure, and the parsing of typed inputs."""

import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.formatting.numbers import parse_number
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.structure import Structure
from tests.diagnostics import assert_has, refused
from tests.objects import table_1


def structure_of(*pairs):
    """Return a structure from pairs of an id and a parent's id."""
    return Structure(Element(id=i, parent=parent) for i, parent in pairs)


def chain(depth):
    """Return a structure in which each element holds the next, down to this depth."""
    return structure_of(("0", ""), *((str(i + 1), str(i)) for i in range(depth)))


def test_rows_in_any_order_become_depth_first():
    assert structure_of(("c", "a"), ("a", "r"), ("b", "r"), ("r", "")).tree.ids == list("racb")


def test_all_faults_of_shape_are_named_at_once():
    with pytest.raises(InputError) as refusal:
        structure_of(
            ("r", ""), ("a", "r"), ("a", "r"), ("b", "x"), ("c", "d"), ("d", "c"), ("e", "e")
        )
    assert [problem.element for problem in refusal.value.problems] == ["a", "b", "c", "e"]
    assert_has(refusal.value, "cycle_of_parents", ids=("c", "d"))


def test_the_depth_limit():
    assert chain(200).tree.depth.max() == 200
    with refused("tree_too_deep", id="201"):
        chain(5000)


def test_the_fingerprint_follows_only_what_figures_depend_on():
    case = table_1().scenario()
    assert case.overridden({"3": {"notes": "x"}}, least_mtbf=5.0).fingerprint == case.fingerprint
    assert case.overridden({"3": {"cost": 2.0}}).fingerprint != case.fingerprint
    assert case.overridden(seed=2).fingerprint != case.fingerprint
    assert case.overridden({"3": {"cost": 1}}, horizon=1_000_000).fingerprint == case.fingerprint
    free, minus_zero = (case.overridden({"3": {"cost": zero}}) for zero in (0.0, -0.0))
    assert free.fingerprint == minus_zero.fingerprint


@pytest.mark.parametrize(
    ("text", "value"),
    [("0.5", 0.5), (" 0,5 ", 0.5), ("0,125", 0.125), ("1e4", 1e4), ("10\u00a0000,5", 10000.5)],
)
def test_numbers_as_people_type_them(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize("text", ["1,000", "nan", "inf", "1e999", "1_0", "1 2", "1.2.3", "abc"])
def test_an_ambiguous_or_bad_number_is_refused(text):
    with refused("ambiguous_comma" if text == "1,000" else "not_a_number", text=text):
        parse_number(text)


def test_conditions_read_back_from_their_text():
    factors = (("heat", 1.5), ("a=b", 0.25))
    assert ELEMENT_FIELDS["factors"].parse(ELEMENT_FIELDS["factors"].format(factors)) == factors
