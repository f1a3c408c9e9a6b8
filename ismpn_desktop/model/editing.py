"""Changes to a project's elements. Each returns a new project, or raises `InputError`."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from ismpn_desktop.model import pointers
from ismpn_desktop.model.element import FIELDS, Element
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.outline import depth_first
from ismpn_desktop.model.project import Overrides, Project
from ismpn_desktop.model.structure import Splice, Structure
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.variants import override


def set_values(project: Project, variant: str | None, values: Overrides) -> Project:
    """Set inputs of elements: in the base itself, or as overrides of a variant."""
    values = {
        element_id: {name: FIELDS[name].checked(value) for name, value in fields.items()}
        for element_id, fields in values.items()
    }
    if variant not in (None, project.base_name):
        return override(project, str(variant), values)
    return replace(project, structure=project.scenario().overridden(values).structure)


def with_structure(project: Project, structure: Structure) -> Project:
    """With another tree. Variants keep their overrides of the elements that remain."""
    kept = {i: i for variant in project.variants for i in variant.overrides if i in structure}
    return _rekeyed(project, structure, kept)


def insert(
    project: Project, parent: str, elements: Sequence[Element], position: int | None = None
) -> Project:
    """Put whole branches among a parent's children, last unless a position is given.

    The elements whose own parent is not among them go directly under `parent`, which is
    empty only for the root of an empty project.
    """
    structure = project.structure
    if taken := [element.id for element in elements if element.id in structure]:
        raise InputError(*map(_taken, taken))
    ids = {element.id for element in elements}
    placed = [e if e.parent in ids else replace(e, parent=parent) for e in elements]
    if not parent:
        return replace(
            project, structure=Structure([*structure, *placed], structure.resources.values())
        )
    if structure[parent].same_as and not structure.children(parent):
        message = tr("{id} stands for another element, and cannot hold any.", id=parent)
        raise InputError(Problem(message, parent, "same_as"))
    ordered = depth_first([Element(id=parent), *placed])[1:]
    row = structure.outline.row[parent]
    siblings = structure.outline.children(row)
    last = position is None or position >= len(siblings)
    start = structure.outline.end[row] if last else siblings[position]
    return replace(project, structure=structure.spliced(Splice(int(start), (), tuple(ordered))))


def topmost(structure: Structure, ids: Iterable[str]) -> list[str]:
    """Those of the elements that are not inside another of them, in tree order."""
    outline = structure.outline
    return [outline.ids[row] for row in outline.topmost(outline.row[i] for i in ids)]


def standing_for(project: Project, ids: Iterable[str]) -> list[str]:
    """The references from elsewhere to these elements, or to anything inside them.

    One that a variant points elsewhere is left out: that variant still needs its row.
    """
    structure, outline = project.structure, project.structure.outline
    varied = {i for v in project.variants for i, x in v.overrides.items() if "same_as" in x}
    references: dict[str, list[str]] = {}
    for element_id, _, target in pointers.given(project, ["same_as"]):
        if element_id not in varied and not len(outline.children(outline.row[element_id])):
            references.setdefault(target, []).append(element_id)
    if not references:
        return []
    gone = {element.id for top in topmost(structure, ids) for element in structure.branch(top)}
    found, waiting = [], list(gone)
    while waiting:
        new = [i for i in references.pop(waiting.pop(), ()) if i not in gone]
        found += new
        waiting += new
    return topmost(structure, found)


def remove(project: Project, ids: Iterable[str], *, keep_references: bool = False) -> Project:
    """Delete elements with everything inside them, and take them out of their networks' links.

    The rows that stand for them go too. Any that are kept are a problem until they are mended.
    """
    ids = list(ids)
    tops = topmost(project.structure, ids if keep_references else ids + standing_for(project, ids))
    project = _unlinked(project, set(tops))
    return with_structure(project, _without(project.structure, tops))


def move(project: Project, ids: Iterable[str], parent: str, position: int | None = None) -> Project:
    """Re-parent or reorder branches. `position` counts the parent's children before the move.

    A block that leaves a network leaves its links. One that enters a network is a problem until
    it is linked.
    """
    tops = topmost(project.structure, ids)
    project = _unlinked(project, {top for top in tops if project.structure[top].parent != parent})
    structure = project.structure
    moved = [element for top in tops for element in structure.branch(top)]
    if any(element.id == parent for element in moved):
        raise InputError(tr("An element cannot be moved into itself."))
    if position is not None:
        position -= len({child.id for child in structure.children(parent)[:position]} & set(tops))
    return insert(replace(project, structure=_without(structure, tops)), parent, moved, position)


def rename(project: Project, old: str, new: str) -> Project:
    """Change a designation; children, links, references and variants follow."""
    structure, new = project.structure, new.strip()
    if new == old:
        return project
    if not new:
        raise InputError(Problem(tr("An element needs a designation."), old, "id"))
    if new in structure:
        raise InputError(_taken(new))
    top, *inside = branch = structure.branch(old)
    renamed = (
        replace(top, id=new, origin=top.origin or old),
        *(replace(e, parent=new) if e.parent == old else e for e in inside),
    )
    keys = {i: new if i == old else i for variant in project.variants for i in variant.overrides}
    splice = Splice(structure.outline.row[old], branch, renamed)
    project = _rekeyed(project, structure.spliced(splice), keys)
    return pointers.rewritten(
        project, pointers.POINTERS, lambda _, field, text: pointers.renamed(field, text, {old: new})
    )


def _unlinked(project: Project, ids: Collection[str]) -> Project:
    return pointers.rewritten(project, ["links"], lambda _, __, text: pointers.unlinked(text, ids))


def _without(structure: Structure, tops: Sequence[str]) -> Structure:
    if not tops:
        return structure
    outline = structure.outline
    start = reach = outline.row[tops[0]]
    kept: list[Element] = []
    for row in map(outline.row.__getitem__, tops):
        kept += structure.elements[reach:row]
        reach = outline.end[row]
    return structure.spliced(Splice(start, structure.elements[start:reach], tuple(kept)))


def _rekeyed(project: Project, structure: Structure, keys: Mapping[str, str]) -> Project:
    variants = tuple(
        replace(v, overrides={keys[i]: values for i, values in v.overrides.items() if i in keys})
        for v in project.variants
    )
    return replace(project, structure=structure, variants=variants)


def _taken(element_id: str) -> Problem:
    return Problem(tr("The designation {id} is already in use.", id=element_id), element_id, "id")
