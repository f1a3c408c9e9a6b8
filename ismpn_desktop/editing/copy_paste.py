"""Copying subtrees out of a project, pasting them into one, and duplicating them.

A copy carries the variants' overrides of its elements, and the resources that they name. The tops
are the roots of the copied subtrees. An origin is the hidden identity by which a merge recognises
an element.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import cross_references, element_edits, resource_edits
from ismpn_desktop.editing.designations import DesignationGenerator
from ismpn_desktop.model.element import Element, new_origin
from ismpn_desktop.model.project import Overrides, Project
from ismpn_desktop.model.resources import (
    RESOURCE_KINDS,
    Resource,
    ResourceKey,
    ResourceOverrides,
    blank_resource,
    resources_by_key,
)
from ismpn_desktop.model.structure import Structure

_KIND_BY_NAME_FIELD = {kind.name_field: kind.kind for kind in RESOURCE_KINDS.values()}


@dataclass(frozen=True)
class CopiedSubtrees:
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


def sibling_position(structure: Structure, element_id: str) -> int:
    """Return an element's position among its siblings, counted from 0."""
    tree = structure.tree
    row = tree.row_of[element_id]
    return int(tree.children(tree.parent[row]).searchsorted(row))


def copy_subtrees(project: Project, ids: Iterable[str]) -> CopiedSubtrees:
    """Copy these elements with everything inside them. The project is not changed."""
    elements: list[Element] = []
    for top in element_edits.topmost(project.structure, ids):
        first, *inside = project.structure.subtree(top)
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
        for element_id, name, text in cross_references.input_occurrences(
            project, [*_KIND_BY_NAME_FIELD, "same_as"]
        )
        if element_id in taken and text
    ]
    keys = dict.fromkeys(
        (_KIND_BY_NAME_FIELD[name], text)
        for _, name, text in occurrences
        if name in _KIND_BY_NAME_FIELD
    )
    targets = {text for _, name, text in occurrences if name == "same_as"} - taken
    return CopiedSubtrees(
        tuple(elements),
        overrides,
        tuple(structure.resources.get(key) or blank_resource(key) for key in keys),
        {
            variant.name: {key: values for key, values in variant.resources.items() if key in keys}
            for variant in project.variants
        },
        {
            source_id: _signature(structure[source_id]) if source_id in structure else ""
            for source_id in sorted(targets)
        },
    )


def clashing_resources(project: Project, copied: CopiedSubtrees) -> list[ResourceKey]:
    """Return the copied resources whose names the project already has, but with other values."""
    known, existing = _resource_keys(project), project.structure.resources
    return [
        resource.key
        for resource in copied.resources
        if resource.key in known
        and existing.get(resource.key, blank_resource(resource.key)) != resource
    ]


def paste(
    project: Project,
    copied: CopiedSubtrees,
    parent: str,
    position: int | None = None,
    *,
    moved: bool = False,
    keep_resources_apart: bool = False,
) -> tuple[Project, list[str]]:
    """Paste subtrees among a parent's children, and return the project and the tops' new ids.

    Ids that are free are kept. Subtrees that were `moved` out of this project keep their origins if
    they can keep their ids, and all others get new origins. Where resources clash, the copies use
    the project's, unless `keep_resources_apart` gives theirs new names.
    """
    tops = [element.id for element in copied.elements if not element.parent]
    if not parent and len(tops) > 1:
        raise InputError(editing_checks.PASTE_SEVERAL_ROOTS())
    structure, copied_ids = project.structure, {element.id for element in copied.elements}
    targets = _outside_targets(structure, copied)
    # The ids that a cut left dangling may go to the elements that were cut, but to no others.
    reserved = cross_references.dangling_ids(project) - (copied_ids if moved else set())
    designations = DesignationGenerator(structure, [*reserved, *targets.values()])
    ids = _new_ids(designations, copied, dict.fromkeys(tops, parent))
    if moved:
        present = {element.origin or element.id for element in structure}
        moved = all(
            ids[element.id] == element.id and (element.origin or element.id) not in present
            for element in copied.elements
        )
    new_resource_names = _unused_resource_names(project, copied) if keep_resources_apart else {}
    project, targets = _with_resources(project, copied, new_resource_names), targets | ids

    def with_new_names(values: Mapping[str, Any]) -> dict[str, Any]:
        values = cross_references.values_with_ids_renamed(values, targets)
        return {
            name: new_resource_names.get((_KIND_BY_NAME_FIELD.get(name, ""), value), value)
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
                    for name in (*cross_references.REFERENCE_FIELDS, *_KIND_BY_NAME_FIELD)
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
    return element_edits.insert(project, parent, copies, position), [ids[top] for top in tops]


def duplicate(project: Project, ids: Iterable[str]) -> tuple[Project, list[str]]:
    """Copy subtrees within a project, and return the project and the ids of the copies' tops.

    The copies go under the same parents, after the last of their originals there.
    """
    by_parent: dict[str, list[str]] = {}
    original = project.structure
    for top in element_edits.topmost(project.structure, ids):
        by_parent.setdefault(project.structure[top].parent, []).append(top)
    if "" in by_parent:
        raise InputError(editing_checks.DUPLICATE_WHOLE_OBJECT())
    if not by_parent:
        return project, []
    # All are copied at once, so that references among them lead to the copies.
    copied = copy_subtrees(project, [top for tops in by_parent.values() for top in tops])
    designations = DesignationGenerator(project.structure, cross_references.dangling_ids(project))
    parents = {top: parent for parent, tops in by_parent.items() for top in tops}
    new_ids = _new_ids(designations, copied, parents)
    copies = {}
    for element in copied.elements:
        references = cross_references.values_with_ids_renamed(
            {
                field_name: getattr(element, field_name)
                for field_name in cross_references.REFERENCE_FIELDS
            },
            new_ids,
        )
        parent = new_ids.get(element.parent, "")
        copies[element.id] = replace(
            element, id=new_ids[element.id], parent=parent, origin=new_origin(), **references
        )
    for parent, tops in by_parent.items():
        inside = [copies[element.id] for top in tops for element in original.subtree(top)]
        position = sibling_position(project.structure, tops[-1]) + 1
        project = element_edits.insert(project, parent, inside, position)
    carried = {
        name: {
            new_ids[old_id]: cross_references.values_with_ids_renamed(values, new_ids)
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


def _outside_targets(structure: Structure, copied: CopiedSubtrees) -> dict[str, str]:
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


def _resource_keys(project: Project) -> set[ResourceKey]:
    return {
        (kind, name)
        for kind in RESOURCE_KINDS
        for name in resource_edits.resource_names(project, kind)
    }


def _unused_resource_names(project: Project, copied: CopiedSubtrees) -> dict[ResourceKey, str]:
    """Return an unused name for each copied resource that clashes with one of the project's."""
    taken = {name for _, name in _resource_keys(project)} | {
        resource.name for resource in copied.resources
    }
    names = {}
    for key in clashing_resources(project, copied):
        names[key] = resource_edits.unused_name(key[1], taken)
        taken.add(names[key])
    return names


def _with_resources(
    project: Project, copied: CopiedSubtrees, new_names: Mapping[ResourceKey, str]
) -> Project:
    """Return the project with the copied resources that it lacks, and with the variants' overrides
    of them.

    Resources in `new_names` are added under those names.
    """
    known = _resource_keys(project) - new_names.keys()
    brought = {
        resource.key: replace(resource, name=new_names.get(resource.key, resource.name))
        for resource in copied.resources
        if resource.key not in known
    }
    resources = {
        **project.structure.resources,
        **resources_by_key(resource for resource in brought.values() if resource.values),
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
    designations: DesignationGenerator, copied: CopiedSubtrees, parents: Mapping[str, str]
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
