"""Branches taken out of a project, and put back as copies."""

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
    """Elements depth first, the topmost with no parent, and each variant's overrides of them."""

    elements: tuple[Element, ...]
    overrides: Mapping[str, Overrides]
    resources: tuple[Resource, ...] = ()
    """Those that they name."""
    resource_overrides: Mapping[str, ResourceOverrides] = field(default_factory=dict)
    outside: Mapping[str, str] = field(default_factory=dict)
    """For each element left behind that they stand for, a sign to know it by."""


def position_of(structure: Structure, element_id: str) -> int:
    """Among its siblings."""
    outline = structure.outline
    row = outline.row[element_id]
    return int(outline.children(outline.parent[row]).searchsorted(row))


def take(project: Project, ids: Iterable[str]) -> Branches:
    elements: list[Element] = []
    for top in editing.topmost(project.structure, ids):
        first, *inside = project.structure.branch(top)
        elements += [replace(first, parent=""), *inside]
    taken = {element.id for element in elements}
    overrides = {
        variant.name: {i: values for i, values in variant.overrides.items() if i in taken}
        for variant in project.variants
    }
    structure = project.structure
    given = [x for x in pointers.given(project, [*_NAMING, "same_as"]) if x[0] in taken and x[2]]
    keys = dict.fromkeys((_NAMING[name], text) for _, name, text in given if name in _NAMING)
    targets = {text for _, name, text in given if name == "same_as"} - taken
    return Branches(
        tuple(elements),
        overrides,
        tuple(structure.resources.get(key) or blank(key) for key in keys),
        {v.name: {k: x for k, x in v.resources.items() if k in keys} for v in project.variants},
        {i: _sign(structure[i]) if i in structure else "" for i in sorted(targets)},
    )


def clashes(project: Project, branches: Branches) -> list[Key]:
    """The branches' resources whose names the project already has, with other values."""
    known, own = _known(project), project.structure.resources
    return [
        r.key for r in branches.resources if r.key in known and own.get(r.key, blank(r.key)) != r
    ]


def paste(
    project: Project,
    branches: Branches,
    parent: str,
    position: int | None = None,
    *,
    moved: bool = False,
    apart: bool = False,
) -> tuple[Project, list[str]]:
    """The changed project, and the designations that the topmost elements got.

    Designations that are free are kept. Branches that were `moved` out of this project stay
    the same elements to a merge; any others are new ones. Where resources clash, the copies join
    the project's, or keep theirs `apart` under new names.
    """
    tops = [element.id for element in branches.elements if not element.parent]
    if not parent and len(tops) > 1:
        raise InputError(tr("Add the object first: only one element can have no parent."))
    structure, own_ids = project.structure, {element.id for element in branches.elements}
    targets = _targets(structure, branches)
    # References that a cut left waiting are for the elements that were cut, and for no others.
    reserved = pointers.awaited(project) - (own_ids if moved else set())
    free = Designations(structure, [*reserved, *targets.values()])
    ids = _free_ids(free, branches, dict.fromkeys(tops, parent))
    if moved:
        present = {element.origin or element.id for element in structure}
        moved = all(
            ids[e.id] == e.id and (e.origin or e.id) not in present for e in branches.elements
        )
    names = _names_apart(project, branches) if apart else {}
    project, targets = _with_resources(project, branches, names), targets | ids

    def pointed(values: Mapping[str, Any]) -> dict[str, Any]:
        values = pointers.renamed_in(values, targets)
        return {f: names.get((_NAMING.get(f, ""), value), value) for f, value in values.items()}

    copies = [
        replace(
            e,
            id=ids[e.id],
            parent=ids.get(e.parent, ""),
            origin=e.origin if moved else new_origin(),
            **pointed({f: text for f in (*pointers.POINTERS, *_NAMING) if (text := getattr(e, f))}),
        )
        for e in branches.elements
    ]
    variants = []
    for variant in project.variants:
        carried = {ids[i]: pointed(x) for i, x in branches.overrides.get(variant.name, {}).items()}
        variants.append(replace(variant, overrides={**variant.overrides, **carried}))
    project = replace(project, variants=tuple(variants))
    return editing.insert(project, parent, copies, position), [ids[top] for top in tops]


def duplicate(project: Project, ids: Iterable[str]) -> tuple[Project, list[str]]:
    """Copies go under the same parents, after the last of their originals there."""
    by_parent: dict[str, list[str]] = {}
    original = project.structure
    for top in editing.topmost(project.structure, ids):
        by_parent.setdefault(project.structure[top].parent, []).append(top)
    if "" in by_parent:
        raise InputError(tr("The whole object cannot be duplicated. Raise its quantity instead."))
    if not by_parent:
        return project, []
    # All are copied at once, so that references among them lead to the copies.
    taken = take(project, [top for tops in by_parent.values() for top in tops])
    names = Designations(project.structure, pointers.awaited(project))
    parents = {top: parent for parent, tops in by_parent.items() for top in tops}
    new = _free_ids(names, taken, parents)
    copies = {}
    for e in taken.elements:
        named = pointers.renamed_in({f: getattr(e, f) for f in pointers.POINTERS}, new)
        parent = new.get(e.parent, "")
        copies[e.id] = replace(e, id=new[e.id], parent=parent, origin=new_origin(), **named)
    for parent, tops in by_parent.items():
        inside = [copies[e.id] for top in tops for e in original.branch(top)]
        position = position_of(project.structure, tops[-1]) + 1
        project = editing.insert(project, parent, inside, position)
    carried = {
        name: {new[i]: pointers.renamed_in(values, new) for i, values in overrides.items()}
        for name, overrides in taken.overrides.items()
    }
    variants = tuple(
        replace(v, overrides={**v.overrides, **carried[v.name]}) for v in project.variants
    )
    return replace(project, variants=variants), [new[top] for top in parents]


def _sign(element: Element) -> str:
    """Designations recur between projects, so an element with no unique origin needs its name."""
    unique = element.origin.startswith("#")
    return element.origin if unique else f"{element.origin or element.id} {element.name}"


def _targets(structure: Structure, branches: Branches) -> dict[str, str]:
    """Each element left behind as it is designated now. A namesake must not pass for it."""
    by_sign = {_sign(element): element.id for element in structure} if branches.outside else {}
    targets = {}
    for old, sign in branches.outside.items():
        missing = old
        while missing in structure:
            missing += "?"
        targets[old] = by_sign.get(sign, missing)
    return targets


def _known(project: Project) -> set[Key]:
    return {(kind, name) for kind in KINDS for name in resource_edits.names(project, kind)}


def _names_apart(project: Project, branches: Branches) -> dict[Key, str]:
    taken = {name for _, name in _known(project)} | {r.name for r in branches.resources}
    names = {}
    for key in clashes(project, branches):
        names[key] = resource_edits.free_name(key[1], taken)
        taken.add(names[key])
    return names


def _with_resources(project: Project, branches: Branches, names: Mapping[Key, str]) -> Project:
    """With those of the branches' resources, and their overrides, that the project lacks."""
    known = _known(project) - names.keys()
    brought = {
        r.key: replace(r, name=names.get(r.key, r.name))
        for r in branches.resources
        if r.key not in known
    }
    resources = {**project.structure.resources, **by_key(r for r in brought.values() if r.values)}
    variants = []
    for variant in project.variants:
        theirs = branches.resource_overrides.get(variant.name, {})
        carried = {brought[key].key: values for key, values in theirs.items() if key in brought}
        variants.append(replace(variant, resources={**variant.resources, **carried}))
    structure = project.structure.with_resources(resources)
    return replace(project, structure=structure, variants=tuple(variants))


def _free_ids(
    names: Designations, branches: Branches, parents: Mapping[str, str]
) -> dict[str, str]:
    ids = {e.id: names.take(e.id) for e in branches.elements if names.is_free(e.id)}
    for element in branches.elements:
        if element.id in ids:
            continue
        if not element.parent:
            ids[element.id] = names.child_of(parents[element.id])
        elif element.id.startswith(element.parent):
            own = element.id.removeprefix(element.parent)
            ids[element.id] = names.take(ids[element.parent] + own)
        else:
            ids[element.id] = names.after(element.id)
    return ids
