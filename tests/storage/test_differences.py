"""A comparison reports each edit once, in words."""

from dataclasses import replace

import pytest

from ismpn_desktop.editing.element_edits import move, remove, rename
from ismpn_desktop.editing.variant_edits import (
    add_variant,
    remove_variant,
    rename_variant,
    set_settings,
)
from ismpn_desktop.storage.sharing.differences import compare
from ismpn_desktop.storage.sharing.table_output import difference_table
from tests.objects import table_1
from tests.storage.edits import add, put
from tests.storage.samples import result

BASE = table_1()


@pytest.mark.parametrize(
    ("changed", "rows"),
    [
        (table_1(), []),
        (put(BASE, "3", mean_life=None), ["Element 3|Mean life μ, h|10000|(empty)"]),
        (put(BASE, "3", factors=(("a", 1.5),)), ["Element 3|Operating conditions|(empty)|a = 1.5"]),
        (rename(BASE, "11", "X"), ["Element X|Designation|11|X"]),
        (move(BASE, ["3"], "1"), ["Element 3|Parent|0|1"]),
        (move(BASE, ["3"], "0", 0), ["Element 0|Order of its parts|1; 2; 3|3; 1; 2"]),
        (add(BASE, "N", "1", 0, law="weibull"), ["Element N|Added|—|Parent: 1; Law: Weibull"]),
        (
            put(BASE, "3", "1", replace_time=None),
            ["Variant “1”, element 3|Replacement time τ, h|(inherited)|(empty)"],
        ),
        (rename_variant(BASE, "1", "X"), ["Variant “X”|Name|1|X"]),
        (
            add_variant(BASE, "N", None, None, {"method": "exact"}),
            ["Variant “N”|Added|—|Built on: (the base)", "Variant “N”|Method|(inherited)|Exact"],
        ),
        (remove_variant(BASE, "3"), ["Variant “3”|Removed|Built on: 2|—"]),
        (set_settings(BASE, None, {"seed": 2}), ["Settings|Seed|1|2"]),
        (replace(BASE, baseline="2"), ["Project|Baseline|(the base)|2"]),
        (replace(BASE, studies={"s": {"a": [0.5, 2]}}), ["Study “s”|Added|—|a: 0.5; 2"]),
        (
            BASE.with_results([result("1")]),
            ["Variant “1”|Result (Article)|—|MTBF = 1500 h; Cost per hour = 1e-300"],
        ),
    ],
)
def test_each_edit_is_reported_once_and_in_both_directions(changed, rows):
    table = difference_table(compare(BASE, changed), "A", "B")
    assert ["|".join(row) for row in table.rows] == rows
    assert bool(compare(changed, BASE)) == bool(rows)


def test_a_rename_is_recognised_backwards():
    (difference,) = compare(rename(BASE, "11", "X"), BASE)
    assert (difference.old, difference.new) == ("X", "11")


def test_every_element_of_a_removed_subtree_is_listed():
    assert [d.place.element for d in compare(BASE, remove(BASE, ["12"]))] == ["12", "121", "122"]


def test_projects_typed_separately_are_compared_by_designation():
    assert compare(add(BASE, "N", "0"), add(BASE, "N", "0")) == []
