"""Edits of elements and variants, new designations, and copying and pasting."""

from dataclasses import replace

import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import copy_paste, element_edits, new_elements, variant_edits
from ismpn_desktop.editing.designations import DesignationGenerator
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from tests.diagnostics import refused
from tests.objects import part, table_1


def children(project, parent):
    """Return the ids of an element's children."""
    return [element.id for element in project.structure.children(parent)]


def replace_times(project, element_id):
    """Return an element's replacement time in the base and in each variant."""
    return [
        project.scenario(name).structure[element_id].replace_time for name in project.variant_names
    ]


def test_an_edit_of_the_base_reaches_the_variants_that_do_not_override_it():
    project = element_edits.set_values(table_1(), None, {"1": {"replace_time": 3.0}})
    assert replace_times(project, "1") == [3, 3, 0.8, 0.8]


def test_an_override_ends_when_it_equals_the_inherited_value_or_is_reverted():
    typed_back = element_edits.set_values(table_1(), "2", {"1": {"replace_time": 1.0}})
    assert typed_back.variant("2").overrides == {}
    assert typed_back == variant_edits.revert(table_1(), "2", ["1"], ["replace_time"])


def test_a_variant_can_override_a_value_with_an_empty_one():
    project = element_edits.set_values(table_1(), "2", {"11": {"replace_time": None}})
    assert replace_times(project, "11") == [1, 0.5, None, None]


@pytest.mark.parametrize(
    ("value", "code"),
    [
        (0.0, "value_below_minimum"),
        (-1.0, "value_below_minimum"),
        (float("nan"), "value_not_finite"),
        (float("inf"), "value_not_finite"),
        ("5", "value_of_wrong_type"),
    ],
)
def test_a_bad_value_is_refused(value, code):
    with refused(code, field="mean_life"):
        element_edits.set_values(table_1(), "1", {"3": {"mean_life": value}})


def test_children_and_overrides_follow_a_new_designation():
    project = element_edits.rename(table_1(), "11", " A ")
    assert children(project, "A") == ["111", "112"]
    assert replace_times(project, "A") == [1, 0.5, 0.5, 0.5]
    for name in ("", "12"):
        with pytest.raises(InputError):
            element_edits.rename(project, "A", name)


def test_removing_takes_the_subtree_and_its_overrides():
    project = element_edits.remove(table_1(), ["111", "1", "3"])
    assert [e.id for e in project.structure][:3] == ["0", "2", "21"]
    assert [list(v.overrides) for v in project.variants] == [[], [], ["2"]]


@pytest.mark.parametrize(
    ("position", "order"), [(0, "11 12 13"), (1, "11 12 13"), (2, "12 11 13"), (None, "12 13 11")]
)
def test_a_move_counts_positions_before_it(position, order):
    assert children(element_edits.move(table_1(), ["11"], "1", position), "1") == order.split()


def test_a_subtree_cannot_move_into_itself():
    with refused("move_into_itself"):
        element_edits.move(table_1(), ["1"], "111")


def test_deleting_a_variant_leaves_those_built_on_it_as_they_were():
    project = variant_edits.remove_variant(table_1(), "1")
    assert project.scenario("3") == table_1().scenario("3")


def test_renaming_a_variant_keeps_its_descendants_and_the_baseline():
    project = variant_edits.rename_variant(replace(table_1(), baseline="1"), "1", "One")
    assert (project.variant("2").parent, project.baseline) == ("One", "One")
    for name in (" ", "0"):
        with pytest.raises(InputError):
            variant_edits.add_variant(project, name)


@pytest.mark.parametrize(
    ("example", "following"),
    [
        ("A7", "A8"),
        ("R09", "R10"),
        ("R001", "R002"),
        ("1.9", "1.10"),
        ("Pump", "Pump-2"),
        ("10", "14"),
    ],
)
def test_a_new_designation_follows_the_pattern_and_is_free(example, following):
    assert DesignationGenerator(table_1().structure).after(example) == following


@pytest.mark.parametrize(
    ("child", "new"), [("11", "111"), ("1.1", "1.1.1"), ("1-4", "1-4-1"), ("x", "x.1")]
)
def test_a_first_child_is_numbered_as_its_parent_is(child, new):
    structure = Structure([Element(id="0"), Element(id="1", parent="0"), part(child, "1")])
    assert DesignationGenerator(structure).child_of(child) == new


def test_a_part_hands_its_distribution_and_price_to_its_first_child_in_every_variant():
    before = element_edits.set_values(
        table_1(), "2", {"13": {"mean_life": 700.0, "replace_time": 0.1}}
    )
    after, new = new_elements.add_inside(before, "13")
    assert new == "131"
    for name in before.variant_names:
        old, now = Analysis(before.scenario(name)), Analysis(after.scenario(name))
        assert (now.life_distribution(), now.arrays.price[0], now.problems) == (
            old.life_distribution(),
            11,
            (),
        )


def test_elements_added_to_an_empty_project_can_be_simulated_at_once():
    for project in (
        new_elements.add_root(Project())[0],
        Project(structure=Structure([Element(id="0")])),
    ):
        project, first = new_elements.add_inside(project, "0")
        project, second = new_elements.add_after(project, first)
        assert (first, second) == ("1", "2")
        assert project.structure["1"].origin != project.structure["2"].origin
        (problem,) = Analysis(project.scenario()).problems
        assert not problem.blocking
        assert problem.code == "starting_values_in_use"


def test_duplicates_stand_after_their_originals_with_free_designations():
    project, new_ids = copy_paste.duplicate(table_1(), ["11", "111", "21"])
    assert new_ids == ["14", "23"]
    assert children(project, "1") == ["11", "14", "12", "13"]
    assert children(project, "14") == ["141", "142"]
    assert replace_times(project, "14") == replace_times(project, "11")


def test_a_subtree_can_become_the_root_of_an_empty_project_but_two_cannot():
    project, new_ids = copy_paste.paste(Project(), copy_paste.copy_subtrees(table_1(), ["2"]), "")
    assert (new_ids, len(project.structure)) == (["2"], 8)
    with refused("paste_several_roots"):
        copy_paste.paste(Project(), copy_paste.copy_subtrees(table_1(), ["1", "2"]), "")
