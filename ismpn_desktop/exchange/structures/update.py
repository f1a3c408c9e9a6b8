"""Put an imported structure into a project: as a new project, a new subtree or a revision.

A revision keeps the inputs that the table has no columns for, and the variants' changes to the
elements that remain. So each imported element has first to be matched with the project's.

The terms are:

- A variant is an alternative design, held as overrides: changed inputs, by the element's id.
- A resource is a stock, service, crew or common cause that elements share by giving its name. Its
  key is (kind, name), and its `values` are its inputs that are not empty. Its kind's `name_field`
  is the input in which an element names it.
- `RESOURCE_KIND_OF_FIELD` holds the inputs that belong to resources. Building a `Structure` moves
  them from an element to the resource that it names, and `effective_value` finds them in either.
- An id is generated if the import had to make it up. An added root or assembly is one that the
  table has no row for.
- An element's `origin` is the identity by which a merge recognises it in two files, and its
  `assumed` lists the inputs that nobody typed.
"""

from collections import Counter, deque
from dataclasses import dataclass, replace

from ismpn_desktop.core.diagnostics import import_outcomes
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, listing
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing import cross_references
from ismpn_desktop.editing.element_edits import insert, with_structure
from ismpn_desktop.exchange.structures.element_ids import IdAllocator, with_new_ids
from ismpn_desktop.exchange.structures.table_import import ImportedStructure
from ismpn_desktop.model.currency import currencies_conflict, currency_warning
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element, new_origin
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import (
    RESOURCE_KIND_OF_FIELD,
    RESOURCE_KINDS,
    Resource,
    Resources,
    apply_resource_overrides,
)
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.uncertainty_ranges import rescaled_ranges


@dataclass(frozen=True)
class ImportOutcome:
    """A project after an import, with what to tell the user about it."""

    project: Project
    changes: tuple[Diagnostic, ...]
    """Notices of what happened to the project."""
    notices: tuple[Diagnostic, ...]
    """Those of the import's notices that apply to this use of it."""


def as_new_project(imported: ImportedStructure, method: str = Settings().method) -> ImportOutcome:
    """Make a new project from the imported structure, with this calculation method."""
    project = Project(
        structure=imported.structure, settings=Settings(method=method), currency=imported.currency
    )
    return ImportOutcome(project, (), imported.notices)


def import_under(project: Project, parent: str, imported: ImportedStructure) -> ImportOutcome:
    """Add the table's top rows, with their subtrees, as children of the element `parent`.

    An id that is in use gets a number after it. Resources are merged by name, and the project's
    values win.
    """
    # An added root is the first element, and `parent` takes its place.
    elements = imported.structure.elements[1 if imported.has_added_root else 0 :]
    free = IdAllocator(project.structure, imported.structure)
    ids = {
        element.id: free.take(element.id) if element.id in project.structure else element.id
        for element in elements
    }
    placed = [replace(with_new_ids(element, ids), origin=new_origin()) for element in elements]
    notices = [_added_notice([element.id for element in placed])]
    if renamed := [f"{old} → {new}" for old, new in ids.items() if old != new]:
        notices.append(import_outcomes.IMPORTED_IDS_CHANGED(ids=listing(renamed)))
    if project.structure[parent].mean_life and not project.structure.children(parent):
        notices.append(import_outcomes.IMPORT_MAKES_ASSEMBLY(id=parent))
    if project.structure[parent].connection != "series":
        notices.append(import_outcomes.IMPORTED_ROWS_BECOME_BRANCHES(id=parent))
    resources, conflicts = _merge_resources(
        project.structure.resources, imported.structure.resources
    )
    if conflicts:
        notice = import_outcomes.IMPORTED_RESOURCE_VALUES_IGNORED(names=listing(conflicts))
        notices.append(notice)
    project = replace(project, structure=project.structure.with_resources(resources))
    return ImportOutcome(
        insert(project, parent, placed),
        tuple(notices),
        (
            *_currency_notices(project, imported),
            *imported.reading_notices,
            *imported.default_notices,
        ),
    )


def _currency_notices(project: Project, imported: ImportedStructure) -> list[Diagnostic]:
    """Return a notice if the table names a currency, and the project has none or another."""
    marked, project_currency = imported.currency, project.currency
    if marked and not project_currency:
        return [import_outcomes.IMPORTED_PRICES_HAVE_CURRENCY(marked=marked)]
    return (
        [currency_warning(marked, project_currency)]
        if currencies_conflict(marked, project_currency)
        else []
    )


def _merge_resources(existing: Resources, new: Resources) -> tuple[Resources, list[str]]:
    """Merge resources of the same kind and name, keeping the existing values where both have one.

    Return all the resources, and the names of those whose values disagreed.
    """
    joined, conflicts = dict(existing), []
    for key, resource in new.items():
        values = existing[key].values if key in existing else {}
        joined[key] = replace(existing.get(key, resource), **(resource.values | values))
        if any(values.get(name, value) != value for name, value in resource.values.items()):
            conflicts.append(f"{tr(resource.title)} {resource.name}")
    return joined, conflicts


def update_project(project: Project, imported: ImportedStructure) -> ImportOutcome:
    """Replace the project's tree with the imported one.

    Elements that remain keep the inputs that the table has no column for. The exception is a `law`
    (type of distribution) that the table implies, as a failure rate implies the exponential.
    """
    old = project.structure
    ids = _match_ids(old, imported)
    given = [
        name
        for name in ELEMENT_FIELDS
        if name in imported.given_fields and name not in ("id", "parent")
    ]
    resource_fields = [name for name in given if name in RESOURCE_KIND_OF_FIELD]
    elements, added = [], []
    for row, imported_element in enumerate(imported.structure):
        # Copy the resources' values back onto the element. It may keep a resource's name from the
        # project that the table has no column for, and the values then belong to that resource.
        resource_values = {
            name: imported.structure.effective_value(imported_element, name)
            for name in resource_fields
        }
        element = with_new_ids(
            replace(imported_element, **resource_values)
            if any(value is not None for value in resource_values.values())
            else imported_element,
            ids,
        )
        if element.id not in old:
            elements.append(replace(element, origin=new_origin()))
            added.append(element.id)
            continue
        # An added root or assembly has no row in the table, so only its parent is taken.
        names = (
            []
            if (imported.has_added_root and not row)
            or imported_element.id in imported.added_assemblies
            else given
        )
        names = [
            "parent",
            *names,
            *(["law"] if imported_element.id in imported.implied_laws else []),
        ]
        elements.append(_revised(old[element.id], element, names))
    new = Structure(elements, _without_imported_values(old.resources, elements, resource_fields))
    changed = [
        f"{element.id} ({labels})"
        for element in new
        if (labels := _differences(old, new, element, given))
    ]
    removed = [element.id for element in old if element.id not in new]
    notices = [_added_notice(added)] if added else []
    if changed:
        notices.append(
            import_outcomes.IMPORT_CHANGES_ELEMENTS(count=len(changed), ids=listing(changed))
        )
    if removed:
        notices.append(
            import_outcomes.IMPORT_REMOVES_ELEMENTS(count=len(removed), ids=listing(removed))
        )
    notices = notices or [import_outcomes.IMPORT_CHANGES_NOTHING()]
    defaults = [
        notice.with_message(tr("For added elements: {notice}", notice=notice))
        for notice in imported.default_notices
        if added
    ]
    revised = with_structure(project, new)
    return ImportOutcome(
        revised,
        (
            *notices,
            *_dangling_reference_notices(revised, removed),
            *_variant_notices(project, new, imported),
        ),
        (*_currency_notices(project, imported), *imported.reading_notices, *defaults),
    )


def _revised(before: Element, element: Element, names: list[str]) -> Element:
    """Return `before` with the named fields taken from `element`.

    Those fields stop being marked as assumed, unless the table's own column `assumed` marks them
    and their values are unchanged. Uncertainty ranges follow their changed values. If there is
    nothing to set, `before` itself is returned.
    """
    values = {
        name: value for name in names if (value := getattr(element, name)) != getattr(before, name)
    }
    # An old Weibull scale would otherwise override the table's new mean life.
    if "mean_life" in names and "scale" not in names and element.mean_life and before.scale:
        values["scale"] = None
    if before.assumed and "assumed" not in names:
        values["assumed"] = " ".join(name for name in before.assumed.split() if name not in names)
    elif before.assumed:
        values["assumed"] = " ".join(name for name in element.assumed.split() if name not in values)
    if not values:
        return before
    # The two ends of a range move in proportion to its value, unless the range is among `names`.
    values |= rescaled_ranges(before, replace(before, **values), names)
    return replace(before, **values)


def _without_imported_values(
    resources: Resources, elements: list[Element], names: list[str]
) -> list[Resource]:
    """Return the resources, with the named fields emptied in those that an element uses.

    The table's own values then take their place.
    """
    named = {
        (kind.kind, getattr(element, kind.name_field))
        for kind in RESOURCE_KINDS.values()
        if resources
        for element in elements
    }
    emptied = {
        key: dict.fromkeys(resources[key].values.keys() & names) for key in named & resources.keys()
    }
    return list(apply_resource_overrides(resources, emptied).values())


def _differences(old: Structure, new: Structure, element: Element, given: list[str]) -> str:
    """Return the labels of the inputs in which an element, or a resource that it uses, has changed.

    `element` belongs to `new`, and `given` names the fields that the table has columns for. The
    text is empty for an element that is unchanged, or that `old` lacks.
    """
    if element.id not in old:
        return ""
    before = old[element.id]
    # If the element is the very same object, only the values of its resources can have changed.
    names = (
        [name for name in given if name in RESOURCE_KIND_OF_FIELD]
        if before is element
        else ELEMENT_FIELDS
    )
    return ", ".join(
        tr(ELEMENT_FIELDS[name].label)
        for name in names
        if name != "assumed"
        and old.effective_value(before, name) != new.effective_value(element, name)
    )


def _dangling_reference_notices(project: Project, removed: list[str]) -> list[Diagnostic]:
    """Return a warning that names the elements which still refer to removed ones, if any do.

    They refer by `same_as` or by a network's `links`, in the project itself or in a variant.
    """
    gone = set(removed)
    named = (
        cross_references.input_occurrences(project, cross_references.REFERENCE_FIELDS)
        if gone
        else ()
    )
    referring = (
        element_id
        for element_id, field_name, text in named
        if not gone.isdisjoint(cross_references.referenced_ids(field_name, text))
    )
    loose = list(dict.fromkeys(referring))
    notice = import_outcomes.IMPORT_BREAKS_REFERENCES(ids=listing(loose))
    return [notice] if loose else []


def _added_notice(ids: list[str]) -> Diagnostic:
    return import_outcomes.IMPORT_ADDS_ELEMENTS(count=len(ids), ids=listing(ids))


def _match_ids(old: Structure, imported: ImportedStructure) -> dict[str, str]:
    """Return the id that each imported element is to have in the project, by its imported id.

    An id that the table gives is kept if the project has it. A generated id shifts when a row is
    inserted, so an element with one is looked for by its part number or name among the children of
    its assembly. Any other element is looked for there by its id. Namesakes are paired in order,
    and an element with no match gets an id that the project does not have.
    """
    new, generated = imported.structure, imported.generated_ids
    root = new.elements[0]
    ids = {
        element.id: element.id
        for element in new
        if element.id in old and element.id not in generated
    }
    if imported.has_added_root:
        ids.pop(root.id, None)
    used = set(ids.values())
    # A root that the table does not name is the project's root, unless that is matched already.
    if (
        len(old)
        and old.elements[0].id not in used
        and (imported.has_added_root or root.id in generated)
    ):
        ids[root.id] = old.elements[0].id
        used.add(ids[root.id])
    # The project's unmatched ids, by their parent and by each of their id, part number and name.
    candidates: dict[tuple[str, str], deque[str]] = {}
    for element in old:
        for key in (
            {element.id, element.part_number, element.name} if element.id not in used else ()
        ):
            candidates.setdefault((element.parent, key), deque()).append(element.id)
    free = IdAllocator(old, {element.id for element in new if element.id not in generated})
    for element in new:
        if element.id in ids:
            continue
        waiting = candidates.get(
            (ids.get(element.parent, ""), _match_key(element, generated)), deque()
        )
        while waiting and waiting[0] in used:
            waiting.popleft()
        if waiting:
            ids[element.id] = waiting.popleft()
            used.add(ids[element.id])
        elif element.id in generated or element.id in old:
            ids[element.id] = free.take(element.id)
        else:
            ids[element.id] = element.id
    return ids


def _match_key(element: Element, generated: frozenset[str]) -> str:
    """Return what to look an element up by: its id or, if generated, its part number or name."""
    return element.part_number or element.name if element.id in generated else element.id


def _variant_notices(
    project: Project, new: Structure, imported: ImportedStructure
) -> list[Diagnostic]:
    """Return notices where a variant's changes are lost, or may now apply to the wrong element."""
    old, notices = project.structure, []
    # How many siblings share each part number and name, before and after. That matters only where
    # ids were generated.
    namesakes = [
        Counter(map(_namesake_key, structure)) if imported.generated_ids else Counter()
        for structure in (old, new)
    ]
    for variant in project.variants:
        if lost := [element_id for element_id in variant.overrides if element_id not in new]:
            notice = import_outcomes.IMPORT_DROPS_VARIANT_CHANGES(
                name=variant.name, ids=listing(lost)
            )
            notices.append(notice)
        # An element is in doubt if its name has changed, or the number of its namesakes has.
        if doubtful := [
            element_id
            for element_id in variant.overrides
            if element_id in new
            and (
                new[element_id].name != old[element_id].name
                or len({counts[_namesake_key(new[element_id])] for counts in namesakes}) > 1
            )
        ]:
            notice = import_outcomes.IMPORT_MAY_MISPLACE_VARIANT_CHANGES(
                name=variant.name, ids=listing(doubtful)
            )
            notices.append(notice)
    return notices


def _namesake_key(element: Element) -> tuple[str, str, str]:
    """Return a key that is equal for siblings which have the same part number and name."""
    return element.parent, element.part_number, element.name
