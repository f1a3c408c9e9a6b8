"""An imported structure put into a project: as a revision of its tree, or as a new branch."""

from collections import Counter, deque
from dataclasses import dataclass, replace

from ismpn_desktop.exchange.reading.choices import Caution
from ismpn_desktop.exchange.structures.designations import FreeIds
from ismpn_desktop.exchange.structures.references import with_ids
from ismpn_desktop.exchange.structures.table_import import ImportedStructure
from ismpn_desktop.model import pointers
from ismpn_desktop.model.currency import at_odds, other_currency
from ismpn_desktop.model.editing import insert, with_structure
from ismpn_desktop.model.element import FIELDS, Element, new_origin
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.ranges import moved_ends
from ismpn_desktop.model.resources import KIND_OF, KINDS, Resource, Resources, with_values
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import listed, tr


@dataclass(frozen=True)
class Outcome:
    project: Project
    changes: tuple[str, ...]
    """What happened to the project."""
    notices: tuple[str, ...]
    """Those of the import that apply to it."""


def as_new_project(imported: ImportedStructure, method: str = Settings().method) -> Outcome:
    project = Project(
        structure=imported.structure, settings=Settings(method=method), currency=imported.currency
    )
    return Outcome(project, (), imported.notices)


def import_under(project: Project, parent: str, imported: ImportedStructure) -> Outcome:
    """The table's top rows become children of `parent`. Ids in use are numbered."""
    elements = imported.structure.elements[1 if imported.made_root else 0 :]
    free = FreeIds(project.structure, imported.structure)
    ids = {e.id: free.take(e.id) if e.id in project.structure else e.id for e in elements}
    placed = [replace(with_ids(e, ids), origin=new_origin()) for e in elements]
    notices = [_added([element.id for element in placed])]
    if renamed := [f"{old} → {new}" for old, new in ids.items() if old != new]:
        notices.append(tr("Ids already in use are changed: {ids}.", ids=listed(renamed)))
    if project.structure[parent].mean_life and not project.structure.children(parent):
        notices.append(
            tr("{id} becomes an assembly: its own mean life is no longer used.", id=parent)
        )
    if project.structure[parent].connection != "series":
        notices.append(Caution(tr("The table's top rows become branches of {id}.", id=parent)))
    resources, kept = _joined(project.structure.resources, imported.structure.resources)
    if kept:
        notice = tr("The project keeps its own values for: {names}.", names=listed(kept))
        notices.append(Caution(notice))
    project = replace(project, structure=project.structure.with_resources(resources))
    return Outcome(
        insert(project, parent, placed),
        tuple(notices),
        (*_of_currency(project, imported), *imported.remarks, *imported.defaults),
    )


def _of_currency(project: Project, imported: ImportedStructure) -> list[str]:
    marked, own = imported.currency, project.currency
    if marked and not own:
        return [
            tr("The table's prices are in {marked}. The project names no currency.", marked=marked)
        ]
    return [Caution(other_currency(marked, own))] if at_odds(marked, own) else []


def _joined(own: Resources, new: Resources) -> tuple[Resources, list[str]]:
    """One name is one resource. Returns them all, and the names whose values were at odds."""
    joined, kept = dict(own), []
    for key, resource in new.items():
        values = own[key].values if key in own else {}
        joined[key] = replace(own.get(key, resource), **(resource.values | values))
        if any(values.get(name, value) != value for name, value in resource.values.items()):
            kept.append(f"{tr(resource.title)} {resource.name}")
    return joined, kept


def update_project(project: Project, imported: ImportedStructure) -> Outcome:
    """The tree becomes the table's. Elements that stay keep what the table has no column for."""
    old = project.structure
    ids = _matched(old, imported)
    given = [name for name in FIELDS if name in imported.given and name not in ("id", "parent")]
    shared = [name for name in given if name in KIND_OF]
    elements, added = [], []
    for row, read in enumerate(imported.structure):
        # The values stand on the rows again, since a row may keep a name that the table lacks.
        spread = {name: imported.structure.value(read, name) for name in shared}
        element = with_ids(
            replace(read, **spread) if any(v is not None for v in spread.values()) else read, ids
        )
        if element.id not in old:
            elements.append(replace(element, origin=new_origin()))
            added.append(element.id)
            continue
        names = [] if (imported.made_root and not row) or read.id in imported.rowless else given
        names = ["parent", *names, *(["law"] if read.id in imported.implied_laws else [])]
        elements.append(_revised(old[element.id], element, names))
    new = Structure(elements, _cleared(old.resources, elements, shared))
    changed = [f"{e.id} ({what})" for e in new if (what := _differences(old, new, e, given))]
    removed = [element.id for element in old if element.id not in new]
    notices = [_added(added)] if added else []
    if changed:
        notices.append(tr("Changed: {count} ({ids}).", count=len(changed), ids=listed(changed)))
    if removed:
        notices.append(tr("Removed: {count} ({ids}).", count=len(removed), ids=listed(removed)))
    notices = notices or [tr("No element is added, changed or removed.")]
    defaults = [
        type(n)(tr("For added elements: {notice}", notice=n)) for n in imported.defaults if added
    ]
    revised = with_structure(project, new)
    return Outcome(
        revised,
        (*notices, *_loose_ends(revised, removed), *_variant_notices(project, new, imported)),
        (*_of_currency(project, imported), *imported.remarks, *defaults),
    )


def _revised(before: Element, element: Element, names: list[str]) -> Element:
    values = {n: value for n in names if (value := getattr(element, n)) != getattr(before, n)}
    # A life given one way must not be hidden by the one that was given the other way.
    if "mean_life" in names and "scale" not in names and element.mean_life and before.scale:
        values["scale"] = None
    if before.assumed and "assumed" not in names:
        values["assumed"] = " ".join(n for n in before.assumed.split() if n not in names)
    elif before.assumed:
        values["assumed"] = " ".join(n for n in element.assumed.split() if n not in values)
    if not values:
        return before
    values |= moved_ends(before, replace(before, **values), names)
    return replace(before, **values)


def _cleared(resources: Resources, elements: list[Element], names: list[str]) -> list[Resource]:
    """Without the values that the table has columns for, where some element names the resource."""
    named = {(k.kind, getattr(e, k.pointer)) for k in KINDS.values() if resources for e in elements}
    emptied = {
        key: dict.fromkeys(resources[key].values.keys() & names) for key in named & resources.keys()
    }
    return list(with_values(resources, emptied).values())


def _differences(old: Structure, new: Structure, element: Element, given: list[str]) -> str:
    """The labels of the fields in which an element changed, those of its resources included."""
    if element.id not in old:
        return ""
    before = old[element.id]
    names = [name for name in given if name in KIND_OF] if before is element else FIELDS
    return ", ".join(
        tr(FIELDS[name].label)
        for name in names
        if name != "assumed" and old.value(before, name) != new.value(element, name)
    )


def _loose_ends(project: Project, removed: list[str]) -> list[str]:
    gone = set(removed)
    named = pointers.given(project, pointers.POINTERS) if gone else ()
    loose = [*{i: None for i, *value in named if not gone.isdisjoint(pointers.named_by(*value))}]
    notice = tr("These still link or refer to removed elements: {ids}.", ids=listed(loose))
    return [Caution(notice)] if loose else []


def _added(ids: list[str]) -> str:
    return tr("Added: {count} ({ids}).", count=len(ids), ids=listed(ids))


def _matched(old: Structure, imported: ImportedStructure) -> dict[str, str]:
    """Each imported element's id in the project.

    A made-up id shifts when a row is inserted, so such an element is looked for by its part
    number or name among the children of its assembly.
    """
    new, made = imported.structure, imported.made_ids
    root = new.elements[0]
    ids = {e.id: e.id for e in new if e.id in old and e.id not in made}
    if imported.made_root:
        ids.pop(root.id, None)
    used = set(ids.values())
    if len(old) and old.elements[0].id not in used and (imported.made_root or root.id in made):
        ids[root.id] = old.elements[0].id
        used.add(ids[root.id])
    candidates: dict[tuple[str, str], deque[str]] = {}
    for element in old:
        for mark in (
            {element.id, element.part_number, element.name} if element.id not in used else ()
        ):
            candidates.setdefault((element.parent, mark), deque()).append(element.id)
    free = FreeIds(old, {element.id for element in new if element.id not in made})
    for element in new:
        if element.id in ids:
            continue
        waiting = candidates.get((ids.get(element.parent, ""), _mark(element, made)), deque())
        while waiting and waiting[0] in used:
            waiting.popleft()
        if waiting:
            ids[element.id] = waiting.popleft()
            used.add(ids[element.id])
        elif element.id in made or element.id in old:
            ids[element.id] = free.take(element.id)
        else:
            ids[element.id] = element.id
    return ids


def _mark(element: Element, made: frozenset[str]) -> str:
    return element.part_number or element.name if element.id in made else element.id


def _variant_notices(project: Project, new: Structure, imported: ImportedStructure) -> list[str]:
    """Where a variant's changes are lost, or may now fall on another element than was meant."""
    old, notices = project.structure, []
    namesakes = [Counter(map(_place, s)) if imported.made_ids else Counter() for s in (old, new)]
    for variant in project.variants:
        if lost := [i for i in variant.overrides if i not in new]:
            notice = tr(
                "The variant “{name}” loses its changes to removed elements: {ids}.",
                name=variant.name,
                ids=listed(lost),
            )
            notices.append(notice)
        if doubtful := [
            i
            for i in variant.overrides
            if i in new
            and (new[i].name != old[i].name or len({n[_place(new[i])] for n in namesakes}) > 1)
        ]:
            notice = tr(
                "The variant “{name}” changes elements that were renamed or have new or lost "
                "namesakes: {ids}. Check that these are still the ones meant.",
                name=variant.name,
                ids=listed(doubtful),
            )
            notices.append(notice)
    return notices


def _place(element: Element) -> tuple[str, str, str]:
    return element.parent, element.part_number, element.name
