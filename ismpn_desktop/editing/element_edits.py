"""Commands that change a project's elements. Each returns a new project, or raises `InputError`.

The base is the design as entered, and a variant overrides some of its inputs with other values. All
variants share one tree, so inserting, moving, renaming and deleting affect them all.

A reference is a leaf that stands for another element, its target, which its `same_as` names. A
network is an assembly whose `links` join its children by their ids. A top is the root of a subtree.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import cross_references
from ismpn_desktop.editing.variant_edits import override
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.project import Overrides, Project
from ismpn_desktop.model.structure import Splice, Structure
from ismpn_desktop.model.tree_index import sort_depth_first


def set_values(project: Project, variant: str | None, values: Overrides) -> Project:
    """Set inputs of elements, in the base or as a variant's overrides.

    `variant` is `None` or the base's name for the base. `values` holds the new values by element id
    and then by the input's name. An input of a stock or other resource goes to the resource that
    the element names, if any. A value that its input does not allow raises `InputError`.

    The values count as typed: they cease to be marked as assumed, and an uncertainty range with two
    ends is rescaled in proportion to its new value.
    """
    values = {
        element_id: {name: ELEMENT_FIELDS[name].checked(value) for name, value in fields.items()}
        for element_id, fields in values.items()
    }
    if variant not in (None, project.base_name):
        return override(project, str(variant), values)
    return replace(project, structure=project.scenario().overridden(values).structure)


def with_structure(project: Project, structure: Structure) -> Project:
    """Return the project with another structure.

    Variants keep their overrides of the elements that remain.
    """
    remaining_ids = {
        element_id: element_id
        for variant in project.variants
        for element_id in variant.overrides
        if element_id in structure
    }
    return _with_structure_and_ids(project, structure, remaining_ids)


def insert(
    project: Project, parent: str, elements: Sequence[Element], position: int | None = None
) -> Project:
    """Insert subtrees among a parent's children, last unless a position is given.

    The elements whose own parent is not among them go directly under `parent`, which is empty only
    for the root of an empty project. Raises `InputError` if an id is in use or the parent is a
    reference.
    """
    structure = project.structure
    if taken := [element.id for element in elements if element.id in structure]:
        raise InputError(*map(_id_in_use_problem, taken))
    ids = {element.id for element in elements}
    placed = [
        element if element.parent in ids else replace(element, parent=parent)
        for element in elements
    ]
    if not parent:
        return replace(
            project, structure=Structure([*structure, *placed], structure.resources.values())
        )
    if structure[parent].same_as and not structure.children(parent):
        problem = editing_checks.INSERT_INTO_REFERENCE(id=parent)
        raise InputError(problem.at(parent, "same_as"))
    # A stand-in for the parent makes the new elements one tree for sorting, and is then dropped.
    ordered = sort_depth_first([Element(id=parent), *placed])[1:]
    row = structure.tree.row_of[parent]
    siblings = structure.tree.children(row)
    last = position is None or position >= len(siblings)
    start = structure.tree.subtree_end[row] if last else siblings[position]
    return replace(project, structure=structure.spliced(Splice(int(start), (), tuple(ordered))))


def topmost(structure: Structure, ids: Iterable[str]) -> list[str]:
    """Return the ids that are not inside another of these elements, in tree order."""
    tree = structure.tree
    return [tree.ids[row] for row in tree.topmost(tree.row_of[element_id] for element_id in ids)]


def references_to(project: Project, ids: Iterable[str]) -> list[str]:
    """Return the ids of the references that must go too if these elements are deleted.

    These are the references, outside the deleted subtrees, whose targets are inside them, and in
    turn the references to those. They are returned in tree order.

    An element is left out if any variant overrides its `same_as`, because in that variant it may be
    a part or stand for something else.
    """
    structure, tree = project.structure, project.structure.tree
    same_as_overridden = {
        element_id
        for variant in project.variants
        for element_id, values in variant.overrides.items()
        if "same_as" in values
    }
    # The ids of the references to each target. An element with children is not a reference.
    references_by_target: dict[str, list[str]] = {}
    for element_id, _, target in cross_references.input_occurrences(project, ["same_as"]):
        if element_id not in same_as_overridden and not len(tree.children(tree.row_of[element_id])):
            references_by_target.setdefault(target, []).append(element_id)
    if not references_by_target:
        return []
    deleted = {element.id for top in topmost(structure, ids) for element in structure.subtree(top)}
    # Follow chains of references. Each target's entry is popped, so a cycle ends too.
    dependants, pending = [], list(deleted)
    while pending:
        new = [
            reference
            for reference in references_by_target.pop(pending.pop(), ())
            if reference not in deleted
        ]
        dependants += new
        pending += new
    return topmost(structure, dependants)


def remove(project: Project, ids: Iterable[str], *, keep_references: bool = False) -> Project:
    """Delete elements with everything inside them, and take them out of their networks' links.

    References to them are deleted too, unless `keep_references`. A reference that is kept is
    reported as a problem until it has a target again.
    """
    ids = list(ids)
    tops = topmost(project.structure, ids if keep_references else ids + references_to(project, ids))
    project = _without_links_to(project, set(tops))
    return with_structure(project, _without_subtrees(project.structure, tops))


def move(project: Project, ids: Iterable[str], parent: str, position: int | None = None) -> Project:
    """Move subtrees to another parent or position.

    `position` counts the parent's children before the move. An element that leaves a network is
    taken out of its links. One that enters a network is reported as a problem until it is linked.
    """
    tops = topmost(project.structure, ids)
    project = _without_links_to(
        project, {top for top in tops if project.structure[top].parent != parent}
    )
    structure = project.structure
    moved = [element for top in tops for element in structure.subtree(top)]
    if any(element.id == parent for element in moved):
        raise InputError(editing_checks.MOVE_INTO_ITSELF())
    if position is not None:
        # Moved children that stood before the position no longer count towards it.
        position -= len({child.id for child in structure.children(parent)[:position]} & set(tops))
    return insert(
        replace(project, structure=_without_subtrees(structure, tops)), parent, moved, position
    )


def rename(project: Project, old: str, new: str) -> Project:
    """Change an element's id, here and in its children, links, references and overrides.

    Raises `InputError` if the new id is blank or in use.
    """
    structure, new = project.structure, new.strip()
    if new == old:
        return project
    if not new:
        raise InputError(editing_checks.DESIGNATION_REQUIRED().at(old, "id"))
    if new in structure:
        raise InputError(_id_in_use_problem(new))
    top, *inside = subtree = structure.subtree(old)
    renamed = (
        # A merge recognises an element by its origin or else its id, so the old id is kept there.
        replace(top, id=new, origin=top.origin or old),
        *(replace(element, parent=new) if element.parent == old else element for element in inside),
    )
    new_ids = {
        element_id: new if element_id == old else element_id
        for variant in project.variants
        for element_id in variant.overrides
    }
    splice = Splice(structure.tree.row_of[old], subtree, renamed)
    project = _with_structure_and_ids(project, structure.spliced(splice), new_ids)
    return cross_references.rewrite_inputs(
        project,
        cross_references.REFERENCE_FIELDS,
        lambda _, field, text: cross_references.with_ids_renamed(field, text, {old: new}),
    )


def _without_links_to(project: Project, ids: Collection[str]) -> Project:
    """Return the project with these elements taken out of every network's links."""
    return cross_references.rewrite_inputs(
        project, ["links"], lambda _, __, text: cross_references.links_without(text, ids)
    )


def _without_subtrees(structure: Structure, tops: Sequence[str]) -> Structure:
    """Return the structure without the subtrees of `tops`, which are disjoint and in tree order."""
    if not tops:
        return structure
    tree = structure.tree
    # Replace the run from the first subtree to the last with the elements that lie between them.
    start = stop = tree.row_of[tops[0]]
    remaining: list[Element] = []
    for row in map(tree.row_of.__getitem__, tops):
        remaining += structure.elements[stop:row]
        stop = tree.subtree_end[row]
    return structure.spliced(Splice(start, structure.elements[start:stop], tuple(remaining)))


def _with_structure_and_ids(
    project: Project, structure: Structure, new_ids: Mapping[str, str]
) -> Project:
    """Return the project with a new structure, and with overrides moved to the new ids.

    `new_ids` gives those by the old ids. Overrides of ids that are not in it are dropped.
    """
    variants = tuple(
        replace(
            variant,
            overrides={
                new_ids[old_id]: values
                for old_id, values in variant.overrides.items()
                if old_id in new_ids
            },
        )
        for variant in project.variants
    )
    return replace(project, structure=structure, variants=variants)


def _id_in_use_problem(element_id: str) -> Diagnostic:
    return editing_checks.DESIGNATION_IN_USE(id=element_id).at(element_id, "id")
