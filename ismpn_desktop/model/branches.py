"""Branches taken out of a project, and put back as copies."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from ismpn_desktop.model import editing
from ismpn_desktop.model.designations import Designations
from ismpn_desktop.model.element import Element, new_origin
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Overrides, Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import tr


@dataclass(frozen=True)
class Branches:
    """Elements depth first, the topmost with no parent, and each variant's overrides of them."""

    elements: tuple[Element, ...]
    overrides: Mapping[str, Overrides]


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
    return Branches(tuple(elements), overrides)


def paste(
    project: Project,
    branches: Branches,
    parent: str,
    position: int | None = None,
    *,
    moved: bool = False,
) -> tuple[Project, list[str]]:
    """The changed project, and the designations that the topmost elements got.

    Designations that are free are kept. Branches that were `moved` out of this project stay
    the same elements to a merge; any others are new ones.
    """
    tops = [element.id for element in branches.elements if not element.parent]
    if not parent and len(tops) > 1:
        raise InputError(tr("Add the object first: only one element can have no parent."))
    ids = _free_ids(project.structure, branches, parent)
    if moved:
        present = {element.origin or element.id for element in project.structure}
        moved = all(
            ids[e.id] == e.id and (e.origin or e.id) not in present for e in branches.elements
        )
    copies = [
        replace(
            e,
            id=ids[e.id],
            parent=ids.get(e.parent, ""),
            origin=e.origin if moved else new_origin(),
        )
        for e in branches.elements
    ]
    variants = []
    for variant in project.variants:
        carried = {ids[i]: values for i, values in branches.overrides.get(variant.name, {}).items()}
        variants.append(replace(variant, overrides={**variant.overrides, **carried}))
    project = replace(project, variants=tuple(variants))
    return editing.insert(project, parent, copies, position), [ids[top] for top in tops]


def duplicate(project: Project, ids: Iterable[str]) -> tuple[Project, list[str]]:
    """Copies go under the same parents, after the last of their originals there."""
    by_parent: dict[str, list[str]] = {}
    for top in editing.topmost(project.structure, ids):
        by_parent.setdefault(project.structure[top].parent, []).append(top)
    if "" in by_parent:
        raise InputError(tr("The whole object cannot be duplicated. Raise its quantity instead."))
    made: list[str] = []
    for parent, tops in by_parent.items():
        position = position_of(project.structure, tops[-1]) + 1
        project, new = paste(project, take(project, tops), parent, position)
        made += new
    return project, made


def _free_ids(structure: Structure, branches: Branches, parent: str) -> dict[str, str]:
    names = Designations(structure)
    ids = {e.id: names.take(e.id) for e in branches.elements if names.is_free(e.id)}
    for element in branches.elements:
        if element.id in ids:
            continue
        if not element.parent:
            ids[element.id] = names.child_of(parent)
        elif element.id.startswith(element.parent):
            own = element.id.removeprefix(element.parent)
            ids[element.id] = names.take(ids[element.parent] + own)
        else:
            ids[element.id] = names.after(element.id)
    return ids
