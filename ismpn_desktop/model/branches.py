"""Copying subtrees out of a project, pasting them into one, and duplicating them.

A copy carries the variants' overrides of its elements, and the resources that they name. The tops
are the roots of the copied subtrees. An origin is the hidden identity by which a merge recognises
an element.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ismpn_desktop.model import editing, pointers, resource_edits
from ismpn_desktop.model.designations import Designations
from ismpn_desktop.model.element import Element, new_origin
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Overrides, Project
from ismpn_desktop.model.resources import KINDS, Key, Resource, ResourceOverrides, blank, by_key
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import tr

_NAMING = {kind.pointer: kind.kind for kind in KINDS.values()}


@dataclass(frozen=True)
class Branches:
    """Subtrees that were copied from a project, with all that is needed to paste them."""

    elements: tuple[Element, ...]
    """The elements in depth-first order. The tops have no parent."""
    overrides: Mapping[str, Overrides]
    """Each variant's overrides of these elements, by the variant's name."""
    resources: tuple[Resource, ...] = ()
    """The resources that the elements name, in the base or in any variant."""
    resource_overrides: Mapping[str, ResourceOverrides] = field(default_factory=dict)
    """Each variant's overrides of those resources, by the variant's name."""
    outside: Mapping[str, str] = field(default_factory=dict)
    """The signature of each target of a reference that was not copied with it, by its id."""


def position_of(structure: Structure, element_id: str) -> int:
    """Return an element's position among its siblings, counted from 0."""
    tree = structure.outline
    row = tree.row[element_id]
    return int(tree.children(tree.parent[row]).searchsorted(row))


def take(project: Project, ids: Iterable[str]) -> Branches:
    """Copy these elements with everything inside them. The project is not changed."""
    elements: list[Element] = []
    for top in editing.topmost(project.structure, ids):
        first, *inside = project.structure.branch(top)
        elements += [replace(first, parent=""), *inside]
    taken = {element.id for element in elements}
    overrides = {
        variant.name: {
            source_id: values
            for source_id, values in variant.overrides.items()
            if source_id in taken
        }
        for variant in project.variants
    }
    structure = project.structure
    occurrences = [
        (element_id, name, text)
        for element_id, name, text in pointers.given(project, [*_NAMING, "same_as"])
        if element_id in taken and text
    ]
    keys = dict.fromkeys((_NAMING[name], text) for _, name, text in occurrences if name in _NAMING)
    targets = {text for _, name, text in occurrences if name == "same_as"} - taken
    return Branches(
        tuple(elements),
        overrides,
        tuple(structure.resources.get(key) or blank(key) for key in keys),
        {
            variant.name: {key: values for key, values in variant.resources.items() if key in keys}
            for variant in project.variants
        },
        {
            source_id: _signature(structure[source_id]) if source_id in structure else ""
            for source_id in sorted(targets)
        },
    )


def clashes(project: Project, copied: Branches) -> list[Key]:
    """Return the copied resources whose names the project already has, but with other values."""
    known, existing = _known(project), project.structure.resources
    return [
        resource.key
        for resource in copied.resources
        if resource.key in known and existing.get(resource.key, blank(resource.key)) != resource
    ]


def paste(
    project: Project,
    copied: Branches,
    parent: str,
    position: int | None = None,
    *,
    moved: bool = False,
    apart: bool = False,
) -> tuple[Project, list[str]]:
    """Paste subtrees among a parent's children, and return the project and the tops' new ids.

    Ids that are free are kept. Subtrees that were `moved` out of this project keep their origins if
    they can keep their ids, and all others get new origins. Where resources clash, the copies use
    the project's, unless `keep_resources_apart` gives theirs new names.
    """
    tops = [element.id for element in copied.elements if not element.parent]
    if not parent and len(tops) > 1:
        raise InputError(tr("Add the object first: only one element can have no parent."))
    structure, copied_ids = project.structure, {element.id for element in copied.elements}
    targets = _outside_targets(structure, copied)
    # The ids that a cut left dangling may go to the elements that were cut, but to no others.
    reserved = pointers.awaited(project) - (copied_ids if moved else set())
    designations = Designations(structure, [*reserved, *targets.values()])
    ids = _new_ids(designations, copied, dict.fromkeys(tops, parent))
    if moved:
        present = {element.origin or element.id for element in structure}
        moved = all(
            ids[element.id] == element.id and (element.origin or element.id) not in present
            for element in copied.elements
        )
    new_resource_names = _unused_resource_names(project, copied) if apart else {}
    project, targets = _with_resources(project, copied, new_resource_names), targets | ids

    def with_new_names(values: Mapping[str, Any]) -> dict[str, Any]:
        values = pointers.renamed_in(values, targets)
        return {
            name: new_resource_names.get((_NAMING.get(name, ""), value), value)
            for name, value in values.items()
        }

    copies = [
        replace(
            element,
            id=ids[element.id],
            parent=ids.get(element.parent, ""),
            origin=element.origin if moved else new_origin(),
            **with_new_names(
                {
                    name: text
                    for name in (*pointers.POINTERS, *_NAMING)
                    if (text := getattr(element, name))
                }
            ),
        )
        for element in copied.elements
    ]
    variants = []
    for variant in project.variants:
        carried = {
            ids[old_id]: with_new_names(overridden)
            for old_id, overridden in copied.overrides.get(variant.name, {}).items()
        }
        variants.append(replace(variant, overrides={**variant.overrides, **carried}))
    project = replace(project, variants=tuple(variants))
    return editing.insert(project, parent, copies, position), [ids[top] for top in tops]


def duplicate(project: Project, ids: Iterable[str]) -> tuple[Project, list[str]]:
    """Copy subtrees within a project, and return the project and the ids of the copies' tops.

    The copies go under the same parents, after the last of their originals there.
    """
    by_parent: dict[str, list[str]] = {}
    original = project.structure
    for top in editing.topmost(project.structure, ids):
        by_parent.setdefault(project.structure[top].parent, []).append(top)
    if "" in by_parent:
        raise InputError(tr("The whole object cannot be duplicated. Raise its quantity instead."))
    if not by_parent:
        return project, []
    # All are copied at once, so that references among them lead to the copies.
    copied = take(project, [top for tops in by_parent.values() for top in tops])
    designations = Designations(project.structure, pointers.awaited(project))
    parents = {top: parent for parent, tops in by_parent.items() for top in tops}
    new_ids = _new_ids(designations, copied, parents)
    copies = {}
    for element in copied.elements:
        references = pointers.renamed_in(
            {field_name: getattr(element, field_name) for field_name in pointers.POINTERS}, new_ids
        )
        parent = new_ids.get(element.parent, "")
        copies[element.id] = replace(
            element, id=new_ids[element.id], parent=parent, origin=new_origin(), **references
        )
    for parent, tops in by_parent.items():
        inside = [copies[element.id] for top in tops for element in original.branch(top)]
        position = position_of(project.structure, tops[-1]) + 1
        project = editing.insert(project, parent, inside, position)
    carried = {
        name: {
            new_ids[old_id]: pointers.renamed_in(values, new_ids)
            for old_id, values in overrides.items()
        }
        for name, overrides in copied.overrides.items()
    }
    variants = tuple(
        replace(variant, overrides={**variant.overrides, **carried[variant.name]})
        for variant in project.variants
    )
    return replace(project, variants=variants), [new_ids[top] for top in parents]


def _signature(element: Element) -> str:
    """Return text by which to recognise an element in any project.

    Ids recur between projects, so an element with no unique origin needs its name too.
    """
    unique = element.origin.startswith("#")
    return element.origin if unique else f"{element.origin or element.id} {element.name}"


def _outside_targets(structure: Structure, copied: Branches) -> dict[str, str]:
    """Return the current id of each target of a reference that was not copied with it.

    A missing one keeps its old id, with “?” added if an unrelated element has that id.
    """
    by_signature = (
        {_signature(element): element.id for element in structure} if copied.outside else {}
    )
    targets = {}
    for old, signature in copied.outside.items():
        missing = old
        while missing in structure:
            missing += "?"
        targets[old] = by_signature.get(signature, missing)
    return targets


def _known(project: Project) -> set[Key]:
    return {(kind, name) for kind in KINDS for name in resource_edits.names(project, kind)}


def _unused_resource_names(project: Project, copied: Branches) -> dict[Key, str]:
    """Return an unused name for each copied resource that clashes with one of the project's."""
    taken = {name for _, name in _known(project)} | {resource.name for resource in copied.resources}
    names = {}
    for key in clashes(project, copied):
        names[key] = resource_edits.free_name(key[1], taken)
        taken.add(names[key])
    return names


def _with_resources(project: Project, copied: Branches, new_names: Mapping[Key, str]) -> Project:
    """Return the project with the copied resources that it lacks, and with the variants' overrides
    of them.

    Resources in `new_names` are added under those names.
    """
    known = _known(project) - new_names.keys()
    brought = {
        resource.key: replace(resource, name=new_names.get(resource.key, resource.name))
        for resource in copied.resources
        if resource.key not in known
    }
    resources = {
        **project.structure.resources,
        **by_key(resource for resource in brought.values() if resource.values),
    }
    variants = []
    for variant in project.variants:
        copied_overrides = copied.resource_overrides.get(variant.name, {})
        carried = {
            brought[key].key: values for key, values in copied_overrides.items() if key in brought
        }
        variants.append(replace(variant, resources={**variant.resources, **carried}))
    structure = project.structure.with_resources(resources)
    return replace(project, structure=structure, variants=tuple(variants))


def _new_ids(
    designations: Designations, copied: Branches, parents: Mapping[str, str]
) -> dict[str, str]:
    """Return an unused id for each copied element, by its old id.

    `parents` gives each top's new parent. A free id is kept. Otherwise, one that began with its
    parent's id begins with the parent's new id.
    """
    ids = {
        element.id: designations.take(element.id)
        for element in copied.elements
        if designations.is_free(element.id)
    }
    for element in copied.elements:
        if element.id in ids:
            continue
        if not element.parent:
            ids[element.id] = designations.child_of(parents[element.id])
        elif element.id.startswith(element.parent):
            suffix = element.id.removeprefix(element.parent)
            ids[element.id] = designations.take(ids[element.parent] + suffix)
        else:
            ids[element.id] = designations.after(element.id)
    return ids
