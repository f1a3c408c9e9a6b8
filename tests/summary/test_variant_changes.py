"""Tests of the one-line description of a variant's changes."""

import pytest

from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.summary.variant_changes import describe_changes
from tests.objects import TABLE_1_IDS, table_1


def test_the_articles_variants():
    assert [describe_changes(table_1(), name) for name in "012"] == [
        "",
        "Replacement time τ (Assembly 11) = 0.5 h",
        "Replacement time τ (Assembly 1) = 0.8 h, on top of “1”",
    ]


@pytest.mark.parametrize(
    ("overrides", "settings", "text"),
    [
        ({}, {}, "the same as “0”"),
        ({"3": {"off": True}}, {"method": "exact"}, "Method = Exact; without Part 3"),
        ({"3": {"replace_time": None}}, {}, "Replacement time τ (Part 3) = empty"),
        (
            {"0": {"factors": (("heat", 1.5),)}},
            {},
            "Operating conditions (0 Test object) = [heat = 1.5]",
        ),
        (
            {i: {"cost": 2.0} for i in TABLE_1_IDS},
            {},
            "Price (0 Test object, Assembly 1, Assembly 11, Part 111 and 14 more) = 2",
        ),
    ],
)
def test_each_kind_of_change(overrides, settings, text):
    assert describe_changes(add_variant(table_1(), "x", None, overrides, settings), "x") == text


def test_a_long_list_is_counted():
    overrides = {i: {"cost": float(n)} for n, i in enumerate(TABLE_1_IDS)}
    assert describe_changes(add_variant(table_1(), "x", None, overrides), "x").endswith(
        "and 6 more"
    )
