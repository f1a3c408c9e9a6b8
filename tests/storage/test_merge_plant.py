"""Comparing and merging projects that have networks, references and resources."""

import json

import pytest

from ismpn_desktop.editing import resource_edits, variant_edits
from ismpn_desktop.editing.element_edits import remove, rename
from ismpn_desktop.editing.new_elements import add_after
from ismpn_desktop.storage.sharing.differences import compare
from ismpn_desktop.storage.sharing.json_output import conflict_entries
from ismpn_desktop.storage.sharing.merge import merge
from ismpn_desktop.storage.sharing.table_output import conflict_table, difference_table
from ismpn_desktop.summary.variant_changes import describe_changes
from tests.editing.test_cross_references import blocking, plant
from tests.storage.edits import add, put

BASE, STOCK = plant(), ("stock", "P")


def spares(project, variant=None, element="S"):
    """Return the number of spares in the stock that an element uses."""
    structure = project.scenario(variant).structure
    return structure.effective_value(structure[element], "spares")


@pytest.mark.parametrize(
    ("edit", "renaming"),
    [
        (lambda p: put(p, "N", links="in > A > B > out; in > C > D > E > out"), ("A", "A2")),
        (lambda p: put(p, "N", "V", links="in > B > A > C > D > E > out"), ("A", "in")),
        (lambda p: add(p, "New", "0", same_as="S"), ("S", "Mains")),
        (lambda p: put(p, "R", "V", same_as="B"), ("B", "B2")),
        (lambda p: rename(p, "C", "C2"), ("A", "A2")),
        (lambda p: remove(p, ["C"]), ("A", "A2")),
    ],
)
def test_links_and_references_follow_the_other_sides_rename(edit, renaming):
    sides = edit(BASE), rename(BASE, *renaming)
    for ours, theirs in (sides, sides[::-1]):
        merged = merge(BASE, ours, theirs)
        assert not merged.conflicts
        assert compare(merged.project, rename(edit(BASE), *renaming)) == []
        assert blocking(merged.project) == blocking(merged.project, "V") == []


def test_a_reference_follows_an_element_that_is_renumbered():
    ours = add(BASE, "X", "0", name="ours")
    theirs = add(add(BASE, "X", "0", name="theirs"), "Y", "0", same_as="X")
    structure = merge(BASE, ours, theirs).project.structure
    assert structure[structure["Y"].same_as].name == "theirs"


def test_deleting_what_the_other_side_now_shares_is_a_conflict():
    ours, theirs = add(remove(BASE, ["D"]), "D", "0"), add(BASE, "Y", "0", same_as="D")
    (conflict,) = merge(BASE, ours, theirs).unresolved
    assert ("Y", "same_as") in blocking(merge(BASE, ours, theirs, {conflict.key: "ours"}).project)


@pytest.mark.parametrize("variant", [None, "V"])
def test_two_values_for_a_resource_conflict(variant):
    ours, theirs = put(BASE, "S", variant, spares=7), put(BASE, "S", variant, spares=8)
    (conflict,) = merge(BASE, ours, theirs).unresolved
    where, _, _, *shown = conflict_table([conflict], "", "", "").rows[0]
    assert (where.endswith("Stock “P”"), shown) == (True, ["7", "8"])
    assert json.loads(json.dumps(conflict_entries([conflict], ours)))[0]["resource"] == "P"
    assert spares(merge(BASE, ours, theirs, prefer="theirs").project, variant) == 8


def test_a_renamed_resource_gets_the_other_sides_values_and_users():
    ours = resource_edits.rename(BASE, STOCK, "Q")
    theirs = put(put(BASE, "A", part_number="P", spares=3), "S", "V", spares=6)
    merged = merge(BASE, ours, theirs)
    assert not merged.conflicts
    assert merged.project == resource_edits.rename(theirs, STOCK, "Q")


def test_a_resource_deleted_and_changed_stays_or_goes_whole():
    ours, theirs = resource_edits.remove(BASE, STOCK), put(BASE, "A", part_number="P")
    assert len(merge(BASE, ours, theirs).unresolved) == 1
    assert merge(BASE, ours, theirs, prefer="ours").project == ours
    assert merge(BASE, ours, theirs, prefer="theirs").project == theirs


def test_typing_different_starting_values_is_no_conflict():
    base, new = add_after(BASE, "S")
    merged = merge(base, put(base, new, mean_life=5.0), put(base, new, variation=0.5))
    assert not merged.conflicts
    assert merged.project.structure[new].assumed == ""


def test_a_rename_is_one_difference():
    new = resource_edits.rename(rename(put(BASE, "S", "V", spares=6), "A", "A2"), STOCK, "Q")
    assert difference_table(compare(BASE, new), "", "").rows == [
        ("Element A2", "Designation", "A", "A2"),
        ("Stock “Q”", "Name", "P", "Q"),
        ("Variant “V”: Stock “Q”", "Spares in stock, pcs", "5", "6"),
    ]


def test_a_variant_lists_resources_and_names():
    changes = {"S": {"spares": 3, "off": True}}
    project = variant_edits.add_variant(put(BASE, "S", name="Mains"), "W", None, changes)
    assert describe_changes(project, "W") == "without S Mains; Spares in stock (Stock “P”) = 3"


def test_a_variant_that_joins_a_stock_does_not_empty_it():
    project = put(put(BASE, "A", spares=1), "A", "V", part_number="P", spares=2)
    assert spares(project, "V", "A") == spares(project, "V") == 2
