"""Links, references and resource names follow renaming, deleting, copying and moving."""

import random

import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import (
    copy_paste,
    cross_references,
    element_edits,
    new_elements,
    resource_edits,
    variant_edits,
)
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.links import directed_arcs, parse_links
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.validation.logic import logic_problems
from tests.diagnostics import refused

BRIDGE = "in > A > C > out; in > B > D > out; A <> E; E <> B"


def part(id, parent, **values):
    return Element(id=id, parent=parent, name=id, mean_life=100.0, variation=1.0, **values)


def plant():
    """Return a project with a network N, a stocked supply S, references E2 and R, and a variant
    V.
    """
    elements = [
        Element(id="0", name="0", replace_time=1.0),
        part("S", "0", noncritical=True, part_number="P", spares=2, lead_time=10.0),
        Element(id="N", parent="0", name="N", connection="network", links=BRIDGE),
        *(part(i, "N") for i in "ABCD"),
        Element(id="E", parent="N", name="E", crew="Fitters", crew_size=1),
        part("E1", "E"),
        Element(id="E2", parent="E", name="E2", same_as="S"),
        Element(id="R", parent="0", name="R", same_as="E1", noncritical=True),
    ]
    changes = {"N": {"links": "in > A > B > C > D > E > out"}, "R": {"same_as": "A"}}
    project = Project(structure=Structure(elements))
    return variant_edits.add_variant(project, "V", None, changes | {"S": {"spares": 5}})


def blocking(project, variant=None):
    """Return the element and input of each problem of logic that blocks a run."""
    arrays = StructureArrays(project.scenario(variant).structure)
    return [
        (problem.element, problem.field) for problem in logic_problems(arrays) if problem.blocking
    ]


def arc_set(text):
    """Return the directed arcs in the text of links."""
    return set(directed_arcs(parse_links(text)))


@pytest.mark.parametrize(
    ("links", "gone", "left"),
    [
        ("in > A > B > out", "A", "in > B > out"),
        ("in > A > out; in > B > out", "A", "in > B > out"),
        ("in > A > B > out; in > C > out", "AB", "in > C > out"),
        ("in > A > M > out; in > B > M", "M", "in > A > out; in > B > out"),
        ("in > A <> M <> B > out", "M", "in > A > B > out"),
        (BRIDGE, "E", "in > A > C > out; in > B > D > out"),
        ("in > A > out", "A", ""),
    ],
)
def test_a_chain_closes_up_and_a_path_goes(links, gone, left):
    assert arc_set(cross_references.links_without(links, set(gone))) == arc_set(left)


def test_a_deleted_shared_element_takes_its_references():
    project = plant()
    assert element_edits.references_to(project, ["S"]) == ["E2"]
    project = element_edits.remove(project, ["S"])
    assert "E2" not in project.structure
    assert blocking(project) == blocking(project, "V") == []


def test_a_new_element_never_takes_the_place_of_a_lost_one():
    project = element_edits.rename(plant(), "E1", "E3")
    project = element_edits.remove(project, ["E3"])
    project, new = new_elements.add_after(project, "E2")
    assert new != "E3"
    assert blocking(project) == [("R", "same_as")]


def test_a_cut_and_paste_keeps_references():
    taken = copy_paste.copy_subtrees(plant(), ["S"])
    cut = element_edits.remove(plant(), ["S"], keep_references=True)
    assert blocking(cut) == [("E2", "same_as")]
    assert copy_paste.paste(cut, taken, "0", 0, moved=True)[0] == plant()


def test_a_new_block_is_a_problem_until_it_is_linked():
    for project in (
        new_elements.add_inside(plant(), "N")[0],
        copy_paste.duplicate(plant(), ["A"])[0],
        element_edits.move(plant(), ["E1"], "N"),
    ):
        assert blocking(project) == blocking(project, "V") == [("N", "links")]


def test_copies_refer_to_copies_and_otherwise_to_the_original():
    project, (network, reference) = copy_paste.duplicate(plant(), ["N", "R"])
    structure = project.structure
    inside = {element.name: element for element in structure.subtree(network)}
    assert structure[reference].same_as == inside["E1"].id != "E1"
    assert project.scenario("V").structure[reference].same_as == inside["A"].id
    assert inside["E2"].same_as == "S"
    assert blocking(project) == blocking(project, "V") == []
    project, (supply, reference) = copy_paste.duplicate(plant(), ["S", "E2"])
    assert project.structure[reference].same_as == supply


def test_a_pasted_reference_finds_its_renamed_target_but_not_another_with_its_id():
    taken = copy_paste.copy_subtrees(plant(), ["E"])
    project, (top,) = copy_paste.paste(element_edits.rename(plant(), "S", "Mains"), taken, "0")
    assert project.structure.subtree(top)[-1].same_as == "Mains"
    other = Project(structure=Structure([Element(id="0"), Element(id="S", parent="0")]))
    assert blocking(copy_paste.paste(other, taken, "0")[0]) == [("E2", "same_as")]


def test_pasted_elements_bring_their_resources():
    taken = copy_paste.copy_subtrees(plant(), ["S"])
    empty = variant_edits.add_variant(Project(structure=Structure([Element(id="0")])), "V")
    project, _ = copy_paste.paste(empty, taken, "0")
    assert list(project.structure.resources) == [("stock", "P")]
    assert project.scenario("V").structure.resources["stock", "P"].spares == 5

    other = element_edits.set_values(plant(), None, {"S": {"spares": 9}})
    assert copy_paste.clashing_resources(plant(), taken) == []
    assert copy_paste.clashing_resources(other, taken) == [("stock", "P")]
    for apart, spares in ((False, 9), (True, 2)):
        project, (top,) = copy_paste.paste(other, taken, "0", keep_resources_apart=apart)
        structure = project.structure
        assert structure.effective_value(structure[top], "spares") == spares
        assert structure.effective_value(structure["S"], "spares") == 9


def test_a_resource_is_renamed_and_removed_everywhere():
    project = element_edits.set_values(plant(), "V", {"A": {"part_number": "P"}})
    project = resource_edits.rename(project, ("stock", "P"), "Q")
    structure = project.scenario("V").structure
    assert [structure.effective_value(structure[i], "spares") for i in "SA"] == [5, 5]
    assert resource_edits.resource_names(project, "stock") == ["Q"]
    with refused("resource_name_in_use", name="Q"):
        resource_edits.add(project, ("stock", " Q "))
    assert (
        resource_edits.resource_names(resource_edits.remove(project, ("stock", "Q")), "stock") == []
    )


def logic_by_name(project, variant):
    """Return each element's reference and links in terms of elements' names, which no edit
    changes.
    """
    structure = project.scenario(variant).structure
    names = {element.id: element.name for element in structure}
    return {
        (
            element.name,
            names.get(element.same_as),
            frozenset(arc_set(cross_references.with_ids_renamed("links", element.links, names))),
        )
        for element in structure
    }


@pytest.mark.parametrize("seed", range(25))
def test_random_edits_leave_nothing_dangling(seed):
    rng = random.Random(seed)
    project = element_edits.set_values(plant(), "V", {"R": {"same_as": "E1"}})
    for step in range(12):
        ids = project.structure.tree.ids
        if len(ids) < 3:
            break
        chosen, other = rng.sample(ids[1:], 2), rng.choice(ids)
        before = [logic_by_name(project, name) for name in project.variant_names]
        edit = rng.choice(["rename", "copy", "paste", "move", "remove"])
        if edit == "rename":
            new = rng.choice(["in", "a > b", 'x"y', "p;q", "-", "z"]) + " " * step + str(step)
            project = element_edits.rename(project, chosen[0], "out" if step == 3 else new)
        elif edit == "copy":
            project, _ = copy_paste.duplicate(project, chosen)
        elif edit == "paste":
            project, _ = copy_paste.paste(project, copy_paste.copy_subtrees(project, chosen), "0")
        elif edit == "remove":
            project = element_edits.remove(project, chosen[:1])
        elif project.structure[other].same_as:
            with pytest.raises(InputError):
                element_edits.move(project, chosen[:1], other)
        elif other not in {e.id for e in project.structure.subtree(chosen[0])}:
            project = element_edits.move(project, chosen[:1], other)
        if edit in ("rename", "copy", "paste"):
            assert [logic_by_name(project, name) for name in project.variant_names] == before
        assert not cross_references.dangling_ids(project)
        for element_id, _, text in cross_references.input_occurrences(project, ["links"]):
            children = {child.id for child in project.structure.children(element_id)}
            assert children >= set(cross_references.referenced_ids("links", text))
