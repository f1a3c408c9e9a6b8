"""Copying subtrees out of a project, pasting them into one, and duplicating them.

The tops are the roots of the copied subtrees. A copy carries two more things:

- The overrides of its elements, which are the values that variants (alternative designs) give in
  place of the base design's.
- The resources that its elements name: stocks, services, crews and common causes. A resource's key
  is its kind and its name.

A reference is an element that stands for another, its target, which its `same_as` names. An origin
is the hidden identity by which a merge recognises an element. An id is dangling if a reference or a
network's link names it but no element has it.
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
"""The kind of resource that each of these inputs names, such as "stock" for `part_number`."""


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
    """The `_signature` of each target that was not copied with its reference, by the target's id.

    It is empty text for a target that did not exist.
    """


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
    copied_ids = {element.id for element in elements}
    overrides = {
        variant.name: {
            copied_id: values
            for copied_id, values in variant.overrides.items()
            if copied_id in copied_ids
        }
        for variant in project.variants
    }
    structure = project.structure
    # Every resource name and `same_as` on the copied elements, in the base or in a variant.
    occurrences = [
        (element_id, name, text)
        for element_id, name, text in cross_references.input_occurrences(
            project, [*_KIND_BY_NAME_FIELD, "same_as"]
        )
        if element_id in copied_ids and text
    ]
    keys = dict.fromkeys(
        (_KIND_BY_NAME_FIELD[name], text)
        for _, name, text in occurrences
        if name in _KIND_BY_NAME_FIELD
    )
    targets = {text for _, name, text in occurrences if name == "same_as"} - copied_ids
    return CopiedSubtrees(
        tuple(elements),
        overrides,
        tuple(structure.resources.get(key) or blank_resource(key) for key in keys),
        {
            variant.name: {key: values for key, values in variant.resources.items() if key in keys}
            for variant in project.variants
        },
        {
            copied_id: _signature(structure[copied_id]) if copied_id in structure else ""
            for copied_id in sorted(targets)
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

    They go last unless `position` is given. An empty `parent` pastes the root of an empty project.
    Overrides are pasted into the variants of the same names, and dropped if there are none.

    Ids that are free are kept. Subtrees that were `moved` (cut) keep their origins if all their
    elements can keep their ids and none is still in the project. Otherwise all get new origins.
    Where resources clash, the copies use the project's, unless `keep_resources_apart` gives theirs
    new names.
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
        """Return inputs with the element ids and resource names that apply after pasting."""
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

    The copies go under the same parents, after the last of their originals there. They get the
    variants' overrides of their originals, and use the same resources. Raises `InputError` for the
    root.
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

    An origin that starts with “#” is unique, and is enough. Any other is a former id. Ids recur
    between projects, so such an element needs its name too.
    """
    unique = element.origin.startswith("#")
    return element.origin if unique else f"{element.origin or element.id} {element.name}"


def _outside_targets(structure: Structure, copied: CopiedSubtrees) -> dict[str, str]:
    """Return the id in `structure` of each target that was not copied, by its id when copied.

    A target that cannot be found keeps its old id, with “?” added if an unrelated element has that
    id.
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
    """Return the key of every resource that the base or a variant defines or names."""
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
    """Return the project with the copied resources that it lacks, and their overrides.

    Resources in `new_names` are added under those names. A resource with no values is not stored in
    the base, because its name on an element is enough.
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

    A free id is kept. Otherwise a top is numbered as the last child of its new parent, which
    `parents` gives. Below a top, an id that began with its parent's id begins with the parent's new
    id, and any other is counted on to the next free one.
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
