"""The three-way merge keeps both sides' independent edits, and asks about each conflict once."""

import random
from dataclasses import replace

import pytest

from ismpn_desktop.editing.element_edits import move, remove, rename
from ismpn_desktop.editing.variant_edits import (
    add_variant,
    remove_variant,
    rename_variant,
    revert,
    set_settings,
)
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.storage.project_checks import check_project
from ismpn_desktop.storage.sharing.comparable import Location
from ismpn_desktop.storage.sharing.differences import compare
from ismpn_desktop.storage.sharing.merge import merge
from ismpn_desktop.storage.sharing.table_output import conflict_table, difference_table
from tests.diagnostics import assert_has
from tests.objects import table_1
from tests.storage.edits import add, children, put, randomly_edited
from tests.storage.samples import random_project, result

BASE = table_1()


def merge_cleanly(ours, theirs, base=BASE):
    """Return the merged project, after checking that there was no conflict."""
    merged = merge(base, ours, theirs)
    assert merged.conflicts == ()
    return merged.project


def resolve_both_ways(ours, theirs, place):
    """Return the projects that the two answers to the only conflict give, which must be at `place`.

    Also check that it does not matter which side is ours.
    """
    outcomes = []
    for sides in ((ours, theirs), (theirs, ours)):
        (conflict,) = merge(BASE, *sides).unresolved
        assert (conflict.place.kind, conflict.place.field) == (place.kind, place.field)
        decided = [merge(BASE, *sides, {conflict.key: side}) for side in ("ours", "theirs")]
        assert not any(merged.unresolved for merged in decided)
        outcomes.append([merged.project for merged in decided])
    assert merge(BASE, ours, theirs).unresolved[0].place == place
    assert outcomes[0] == outcomes[1][::-1]
    return outcomes[0]


@pytest.mark.parametrize(
    ("our_edit", "their_edit"),
    [
        (lambda p: put(p, "13", cost=2.0), lambda p: put(p, "13", mean_life=None)),
        (lambda p: rename(p, "11", "X"), lambda p: put(p, "111", cost=2.0)),
        (lambda p: put(p, "11", "1", cost=2.0), lambda p: rename(p, "11", "X")),
        (lambda p: add(p, "N", "11"), lambda p: rename(p, "11", "X")),
        (lambda p: put(p, "11", cost=2.0), lambda p: move(p, ["11"], "2")),
        (lambda p: put(p, "3", cost=2.0), lambda p: remove(p, ["1"])),
        (lambda p: put(p, "13", cost=2.0), lambda p: remove(move(p, ["13"], "2"), ["1"])),
        (lambda p: add(p, "N", "1"), lambda p: add(p, "M", "1")),
        (lambda p: add(p, "N", "1", 0), lambda p: add(p, "M", "1")),
        (lambda p: add(p, "N", "1"), lambda p: move(p, ["13"], "1", 0)),
        (lambda p: put(p, "3", "2", cost=2.0), lambda p: rename_variant(p, "2", "X")),
        (lambda p: put(p, "11", "1", off=True), lambda p: revert(p, "1", ["11"], ["replace_time"])),
        (lambda p: add_variant(p, "A", "1"), lambda p: add_variant(p, "B", "3")),
        (lambda p: put(p, "3", "3", cost=2.0), lambda p: remove_variant(p, "2")),
        (lambda p: replace(p, baseline="2"), lambda p: rename_variant(p, "2", "X")),
        (lambda p: set_settings(p, None, {"seed": 5}), lambda p: set_settings(p, "1", {"runs": 5})),
        (lambda p: replace(p, description="x"), lambda p: rename_variant(p, "0", "Base")),
    ],
)
def test_independent_edits_merge_as_if_made_one_after_the_other(our_edit, their_edit):
    assert merge_cleanly(our_edit(BASE), their_edit(BASE)) == their_edit(our_edit(BASE))


@pytest.mark.parametrize(
    ("ours", "theirs", "place"),
    [
        (put(BASE, "3", cost=2.0), put(BASE, "3", cost=None), Location("element", "cost", "3")),
        (rename(BASE, "1", "X"), rename(BASE, "1", "Y"), Location("element", "id", "X")),
        (move(BASE, ["3"], "1"), move(BASE, ["3"], "2"), Location("element", "parent", "3")),
        (move(BASE, ["3"], "0", 0), move(BASE, ["2"], "0", 0), Location("element", "order", "0")),
        (move(BASE, ["1"], "21"), move(BASE, ["2"], "11"), Location("element", "parent", "2")),
        (remove(BASE, ["1"]), put(BASE, "121", cost=2.0), Location("element", element="1")),
        (remove(BASE, ["1"]), add(BASE, "N", "12"), Location("element", element="1")),
        (remove(BASE, ["1"]), move(BASE, ["3"], "12"), Location("element", element="1")),
        (remove(BASE, ["1"]), put(BASE, "13", "3", cost=2.0), Location("element", element="1")),
        (remove(BASE, ["3"]), rename(BASE, "3", "X"), Location("element", element="X")),
        (
            put(BASE, "11", "1", replace_time=None),
            revert(BASE, "1", ["11"], ["replace_time"]),
            Location("override", "replace_time", "11", "1"),
        ),
        (
            remove_variant(BASE, "3"),
            put(BASE, "3", "3", cost=2.0),
            Location("variant", variant="3"),
        ),
        (
            rename_variant(BASE, "1", "X"),
            rename_variant(BASE, "1", "Y"),
            Location("variant", "name", variant="X"),
        ),
        (
            set_settings(BASE, None, {"seed": 2}),
            set_settings(BASE, None, {"seed": 3}),
            Location("setting", "seed"),
        ),
        (replace(BASE, baseline="1"), replace(BASE, baseline="2"), Location("project", "baseline")),
        (
            replace(BASE, studies={"s": {"a": 1}}),
            replace(BASE, studies={"s": {"a": 2}}),
            Location("study", "a", study="s"),
        ),
    ],
)
def test_a_conflict_is_asked_once_and_each_answer_gives_that_side(ours, theirs, place):
    assert resolve_both_ways(ours, theirs, place) == [ours, theirs]


@pytest.mark.parametrize("imported", [False, True])
def test_two_elements_added_under_one_designation_both_survive(imported):
    def with_unit(name, cost):
        project = add(add(BASE, "4", "0", None, imported, name=name), "41", "4", None, imported)
        return put(put(project, "4", "1", cost=cost), "41", "2", cost=cost)

    ours, theirs = with_unit("Pump", 5.0), with_unit("Fan", 7.0)
    merged = merge(BASE, ours, theirs)
    project = merged.project
    assert not merged.conflicts
    assert [(e.id, e.parent, e.name, e.cost) for e in project.scenario("2").structure][-4:] == [
        ("4", "0", "Pump", 5.0),
        ("41", "4", "", 5.0),
        ("4-2", "0", "Fan", 7.0),
        ("41-2", "4-2", "", 7.0),
    ]
    assert_has(merged.notes[0], "merge_renamed_element", element="4 (Fan)", new="4-2")
    # The same copy again adds nothing, and each person's later edits find their own element.
    assert merge_cleanly(project, theirs) == project
    assert merge_cleanly(project, put(theirs, "4", notes="!"), theirs) == put(
        project, "4-2", notes="!"
    )
    assert merge_cleanly(project, put(ours, "4", notes="!"), ours) == put(project, "4", notes="!")


def test_the_same_import_on_both_sides_is_one_element():
    ours = add(BASE, "4", "0", imported=True, name="Pump")
    assert merge_cleanly(ours, put(ours, "3", cost=2.0)) == put(ours, "3", cost=2.0)


def test_a_designation_that_was_freed_and_used_again_is_another_element():
    ours = add(rename(BASE, "3", "X"), "3", "0", imported=True)
    assert merge_cleanly(ours, put(BASE, "3", cost=9.0)) == put(ours, "X", cost=9.0)


def test_a_rename_and_an_addition_do_not_collide():
    merged = merge_cleanly(add(BASE, "X", "0"), rename(BASE, "1", "X"))
    assert children(merged, "0") == ["X-2", "2", "3", "X"]
    assert merged.variant("2").overrides == {"X-2": {"replace_time": 0.8}}


def test_two_variants_added_under_one_name_both_survive():
    ours = add_variant(BASE, "New", None, {"3": {"cost": 2.0}})
    theirs = add_variant(add_variant(BASE, "New", None, {"3": {"cost": 3.0}}), "More", "New")
    merged = merge_cleanly(ours, theirs.with_results([result("New")]))
    costs = {name: merged.scenario(name).structure["3"].cost for name in merged.variant_names[4:]}
    assert costs == {"New": 2.0, "New (2)": 3.0, "More": 3.0}
    assert [saved.name for saved in merged.results] == ["New (2)"]


def test_a_variant_built_on_a_deleted_one_stays_as_it_was():
    ours, theirs = remove_variant(BASE, "3"), add_variant(BASE, "4", "3", {"3": {"off": True}})
    if_deleted, if_kept = resolve_both_ways(ours, theirs, Location("variant", variant="3"))
    assert (if_deleted, if_kept) == (remove_variant(theirs, "3"), theirs)


def test_a_studys_plain_inputs_merge_but_its_columns_are_never_mixed():
    def study(a, b):
        return replace(BASE, studies={"s": {"a": a, "b": b, "same": 0}})

    assert merge_cleanly(study(2, 1), study(1, 3), study(1, 1)) == study(2, 3)
    merged = merge(study([1], [1]), study([2], [1]), study([1], [3]), prefer="theirs")
    assert merged.project == study([1], [3])
    assert conflict_table(merged.conflicts, "", "", "").rows == [
        ("Study “s”", "The whole study", "", "a: 2; b: 1", "a: 1; b: 3")
    ]


def test_different_roots_become_one_tree():
    ours, theirs = (Project(structure=Structure([Element(id=name)])) for name in "AB")
    merged = merge(Project(), ours, theirs)
    assert children(merged.project, "A") == ["B"]
    assert_has(merged.notes[0], "merge_joined_roots", id="B", root="A")


def test_the_result_that_fits_the_merged_inputs_is_kept():
    theirs = put(BASE, "3", cost=2.0)
    fitting = result("0", fingerprint=theirs.scenario().fingerprint)
    stale = result("0", fingerprint=BASE.scenario().fingerprint)
    sides = BASE.with_results([stale, result("1")]), theirs.with_results([fitting])
    for merged in (merge_cleanly(*sides), merge_cleanly(*sides[::-1])):
        assert (merged.result("0", "article"), merged.result("1", "article")) == (
            fitting,
            result("1"),
        )


def three_projects(seed):
    """Return a random base, and two randomly edited descendants of it."""
    rng = random.Random(seed)
    base = randomly_edited(random_project(seed, 8), rng, 3)
    return base, randomly_edited(base, rng, 8), randomly_edited(base, rng, 8)


def check_one_sided_merges(seed):
    """Check that a merge gives the edited project if only one side changed, or both changed
    alike.
    """
    base, ours, _ = three_projects(seed)
    for sides in ((ours, base), (base, ours), (ours, ours)):
        assert replace(merge_cleanly(*sides, base), results=()) == replace(ours, results=())
    assert bool(compare(base, ours)) == (base != ours)


def check_any_answers(seed):
    """Check that random answers to the conflicts give a valid project that has lost no element
    unasked.
    """
    base, ours, theirs = three_projects(seed)
    rng, choices = random.Random(seed), {}
    while (merged := merge(base, ours, theirs, choices)).unresolved:
        choices |= {conflict.key: rng.choice(["ours", "theirs"]) for conflict in merged.unresolved}
    check_project(merged.project)
    assert len({conflict.key for conflict in merged.conflicts}) == len(merged.conflicts)
    assert len(conflict_table(merged.conflicts, "", "", "").rows) == len(merged.conflicts)
    assert difference_table(compare(ours, merged.project), "", "").headings
    if not any(c.place.kind == "element" and c.place.field is None for c in merged.conflicts):
        base_origins, our_origins, their_origins, merged_origins = (
            {e.origin for e in project.structure if e.origin[:1] == "#" and "=" not in e.origin}
            for project in (base, ours, theirs, merged.project)
        )
        assert merged_origins == (our_origins & their_origins) | (our_origins - base_origins) | (
            their_origins - base_origins
        )


@pytest.mark.parametrize("check", [check_one_sided_merges, check_any_answers])
def test_random_edits_merge_into_valid_projects(check):
    for seed in range(80):
        check(seed)
