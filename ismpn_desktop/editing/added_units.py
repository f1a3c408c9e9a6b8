"""Turning one element into several redundant units, each of which is a branch of its own.

*Overrides* are new values by element id and then by input name. Besides an element's inputs, those
of a plan may hold `parallel_units` or `standby_units`: the number of copies of the element, of
which one must work. A variant cannot add rows, so the element is first *enclosed* in a series
assembly, which changes no figure. Ordinary overrides then set that assembly's connection and the
element's quantity.

A *scenario* is the base design or one of its variants, with all its values filled in. A *reference*
is an element that stands for the one that its `same_as` names.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing.cross_references import values_with_ids_renamed, with_ids_renamed
from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.editing.wrapping import POSITION_FIELDS, enclose
from ismpn_desktop.model.element import ELEMENT_FIELDS, UNIT_CONNECTIONS, Element, new_origin
from ismpn_desktop.model.project import Overrides, Project, Scenario
from ismpn_desktop.model.structure import Structure

EXPOSING_DORMANCY = 1e-6
"""A dormancy that ages nothing noticeably. A common cause strikes only the parts that are ageing,
so a waiting unit needs this to share one."""

_SUFFIX = "-units"
"""What an enclosing assembly's id adds to that of its element."""
_NO_POSITION = {name: ELEMENT_FIELDS[name].default for name in POSITION_FIELDS}


def redesigned_with_units(scenario: Scenario, overrides: Overrides, **settings: Any) -> Scenario:
    """Return the scenario that a variant with these overrides and settings would have."""
    new, plain = _as_plain_overrides(scenario.structure, overrides)
    if new:
        structure, change = _enclosed(scenario.structure, new), scenario.design_change
        if change:
            change = replace(
                change,
                base=_enclosed(change.base, new),
                structure=structure,
                changed=change.changed.union(new.values()),
                priced_in={i: _enclosed(then, new) for i, then in change.priced_in.items()},
            )
        scenario = replace(scenario, structure=structure, design_change=change)
    return scenario.redesigned(plain, **settings)


def add_variant_with_units(
    project: Project,
    name: str,
    parent: str | None,
    overrides: Overrides,
    settings: Mapping[str, Any],
) -> Project:
    """Add a variant, and first enclose the elements that its overrides turn into several units."""
    new, plain = _as_plain_overrides(project.scenario(parent).structure, overrides)
    for element_id, assembly_id in new.items():
        assembly = _assembly_for(project.structure[element_id], assembly_id)
        project, _ = enclose(project, element_id, replace(assembly, origin=new_origin()))
    return add_variant(project, name, parent, plain, settings)


def _as_plain_overrides(
    structure: Structure, overrides: Overrides
) -> tuple[dict[str, str], Overrides]:
    """Return the ids of the assemblies to insert, and the overrides to apply once they are there.

    The ids are by that of the enclosed element. Raises `InputError` if that is the whole object.
    """
    counts = {
        element_id: (connection, values[name])
        for element_id, values in overrides.items()
        for name, connection in UNIT_CONNECTIONS.items()
        if name in values
    }
    if not counts:
        return {}, overrides
    new = {i: _unused_id(structure, i) for i in counts if not _is_enclosed(structure, i)}
    assemblies = {i: new.get(i, structure[i].parent) for i in counts}
    plain = {i: values_with_ids_renamed(values, assemblies) for i, values in overrides.items()}
    for element_id, (connection, count) in counts.items():
        if not structure[element_id].parent:
            raise InputError(editing_checks.WRAP_WHOLE_OBJECT())
        values, assembly_values = plain[element_id], plain.setdefault(assemblies[element_id], {})
        assembly_values["connection"] = connection
        for name in list(values):
            if name in UNIT_CONNECTIONS:
                del values[name]
            elif name in POSITION_FIELDS:
                assembly_values[name] = values.pop(name)
        values["quantity"] = count
        if connection == "standby" and _has_common_cause(structure, element_id, overrides):
            values.setdefault("dormancy", EXPOSING_DORMANCY)
    return new, plain


def _has_common_cause(structure: Structure, element_id: str, overrides: Overrides) -> bool:
    """Return whether the element, or one inside it, has a common cause once it is overridden."""
    return any(
        overrides.get(element.id, {}).get(name, getattr(element, name))
        for element in structure.subtree(element_id)
        for name in ("common_cause", "common_share")
    )


def _is_enclosed(structure: Structure, element_id: str) -> bool:
    """Return whether an element has an enclosing assembly already, which can serve again."""
    element = structure[element_id]
    if not element.parent.startswith(element_id + _SUFFIX):
        return False
    parent = structure[element.parent]
    return (
        len(structure.children(parent.id)) == 1
        and (parent.connection, parent.needed, parent.switch_failure) == ("series", None, None)
        and all(getattr(element, name) == value for name, value in _NO_POSITION.items())
        and element_id not in structure.column("same_as")
    )


def _unused_id(structure: Structure, element_id: str) -> str:
    """Return an id for the assembly that will enclose an element."""
    wanted = element_id + _SUFFIX
    while wanted in structure:
        wanted += "′"
    return wanted


def _assembly_for(element: Element, assembly_id: str) -> Element:
    """Return the empty assembly that will enclose an element, whose name it shares."""
    return Element(id=assembly_id, parent=element.parent, name=element.name)


def _enclosed(structure: Structure, new: Mapping[str, str]) -> Structure:
    """Return what `enclose` makes of a structure, for all the elements in `new` in one pass."""
    elements = []
    for element in structure:
        if element.links or element.same_as:
            element = replace(
                element,
                links=with_ids_renamed("links", element.links, new),
                same_as=with_ids_renamed("same_as", element.same_as, new),
            )
        if assembly_id := new.get(element.id):
            position = {name: getattr(element, name) for name in POSITION_FIELDS}
            elements.append(replace(_assembly_for(element, assembly_id), **position))
            element = replace(element, parent=assembly_id, **_NO_POSITION)
        elements.append(element)
    return Structure(elements, structure.resources.values())
