"""Expanding a redundant group into the parallel or standby assembly that it is short for.

A group is one element that stands for several identical units. Afterwards each unit is a branch
with rows of its own, which can be edited separately.
"""

from dataclasses import replace
from typing import Any

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import copy_paste, cross_references
from ismpn_desktop.editing.designations import DesignationGenerator
from ismpn_desktop.editing.wrapping import set_in_every_variant
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element, new_origin
from ismpn_desktop.model.project import Overrides, Project, Scenario
from ismpn_desktop.model.resource_pools import crew_pools, pool_index_by_row, stock_pools
from ismpn_desktop.model.resources import RESOURCE_FIELDS
from ismpn_desktop.model.structure import Splice
from ismpn_desktop.model.structure_arrays import StructureArrays

MAX_NEW_ROWS = 5000

_UNIT_FIELDS = (
    *("law", "mean_life", "variation", "shape", "scale", "probability", "cost", "capacity"),
    *("connection", "needed", "links", "switch_failure", "common_cause", "common_share"),
    *("mean_life_range", "cost_range"),
)
"""The inputs that always move from the group to its units."""
_REPAIR_FIELDS = (
    *("replace_time", "replace_cost", "delay", "replace_law", "replace_variation", "restoration"),
    *("replace_time_range", "replace_cost_range"),
)
"""The inputs that move to the units if the group is repaired on line, as those of its stock do."""
_STOCK_FIELDS = ("part_number", "lead_time_range", *RESOURCE_FIELDS["stock"])
_MOVABLE_FIELDS = _UNIT_FIELDS + _REPAIR_FIELDS + _STOCK_FIELDS
_GROUP_FIELDS = ("redundancy", "units", "required", "online_repair")


def ungroup(project: Project, group: str) -> Project:
    """Turn a group into an assembly with a branch for each unit.

    Every variant keeps its figures by the exact method. A variant with fewer units has the extra
    branches switched off. Raises `InputError` if branches cannot express the group.
    """
    structure, row = project.structure, project.structure.tree.row_of[group]
    versions = [project.scenario(name).structure[group] for name in project.variant_names]
    count = max(map(_unit_count, versions))
    top, *inside = old = structure.subtree(group)
    if count * len(old) > MAX_NEW_ROWS:
        raise InputError(editing_checks.UNGROUP_TOO_MANY_ROWS(limit=MAX_NEW_ROWS))
    first = DesignationGenerator(structure, cross_references.dangling_ids(project)).child_of(group)
    unit = Element(id=first, parent=group, name=top.name, origin=new_origin())
    rows = (
        top,
        unit,
        *(
            replace(element, parent=first) if element.parent == group else element
            for element in inside
        ),
    )
    split = replace(project, structure=structure.spliced(Splice(row, old, rows)))
    split = set_in_every_variant(
        project, split, lambda scenario: _split_inputs(scenario, group, first)
    )
    units = [first]
    for _ in range(count - 1):
        split, new = copy_paste.duplicate(split, units[-1:])
        units += new

    def switch_off_extra_units(scenario: Scenario) -> Overrides:
        used = _unit_count(scenario.structure[group])
        return {name: {"off": position >= used} for position, name in enumerate(units)}

    return set_in_every_variant(project, split, switch_off_extra_units)


def _unit_count(element: Element) -> int:
    return 1 if element.redundancy == "none" else element.units or 1


def _split_inputs(scenario: Scenario, group: str, unit: str) -> Overrides:
    """Return the inputs of the new assembly, of its first unit and of the elements inside that
    unit.
    """
    arrays, element = StructureArrays(scenario.structure), scenario.structure[group]
    row, grouped = arrays.tree.row_of[group], element.redundancy != "none"
    online = grouped and element.online_repair and not arrays.in_group[row]
    _check_spares(arrays, row)
    handed_down = _UNIT_FIELDS + (_REPAIR_FIELDS + _STOCK_FIELDS if online else ())
    unit_values = {
        name: getattr(element, name) if name in handed_down else ELEMENT_FIELDS[name].default
        for name in _MOVABLE_FIELDS
    }
    assembly_values = {
        name: ELEMENT_FIELDS[name].default if name in handed_down else getattr(element, name)
        for name in _MOVABLE_FIELDS
    }
    assembly_values |= {name: ELEMENT_FIELDS[name].default for name in _GROUP_FIELDS}
    unit_values["assumed"], assembly_values["assumed"] = (
        " ".join(name for name in element.assumed.split() if (name in handed_down) == wanted)
        for wanted in (True, False)
    )
    assembly_values["connection"] = {"none": "series", "hot": "parallel", "cold": "standby"}[
        element.redundancy
    ]
    assembly_values["needed"] = element.required if grouped else None
    if not row:
        assembly_values["capacity"] = element.capacity
    assembly_values |= {
        name: getattr(element, name) for name in ("crew", "crew_size", "crew_cost", "site")
    }
    if online:
        assembly_values |= _crew_values(arrays, row)
        if arrays.is_maintained[row] or arrays.can_fail_to_start[row]:
            assembly_values |= {name: getattr(element, name) for name in _REPAIR_FIELDS}
        if element.spares is not None and not element.part_number:
            unit_values["part_number"] = _unused_resource_name(arrays, "stock", group)
    values = {group: assembly_values, unit: unit_values}
    # Each row becomes several, which can share a common cause only if it has a name.
    for member in arrays.structure.subtree(group):
        member_values = unit_values if member is element else values.setdefault(member.id, {})
        member_values["common_cause"] = member.common_cause
        if member.common_share is not None and not member.common_cause:
            member_values["common_cause"] = _unused_resource_name(arrays, "common_cause", member.id)
        if member is not element:
            member_values["common_share"] = member.common_share
            member_values["replace_time"] = None if grouped else member.replace_time
            member_values["replace_time_range"] = "" if grouped else member.replace_time_range
    return values


def _check_spares(arrays: StructureArrays, row: int) -> None:
    """Raise `InputError` if the group is ever replaced whole from a limited stock."""
    replaced_whole = not arrays.is_repaired_online[row] or arrays.is_maintained[row]
    if (
        arrays.is_group[row]
        and replaced_whole
        and pool_index_by_row(arrays, stock_pools(arrays))[row] >= 0
    ):
        raise InputError(editing_checks.UNGROUP_CHANGES_SPARES())


def _crew_values(arrays: StructureArrays, row: int) -> dict[str, Any]:
    """Return the inputs that keep the repair crew of a group that is repaired on line.

    Each copy of such a group has its own crew of one, unless it has a crew with a size.
    """
    all_crews = crew_pools(arrays)
    index = pool_index_by_row(arrays, all_crews, inherited=True)[row]
    if index >= 0 and "crew_size" in all_crews[index].values:
        return {}
    site = arrays.tree.nearest_at_or_above(arrays.has_flag("site"))[row]
    several_per_site = arrays.copies[row] > (arrays.copies[site] if site >= 0 else 1)
    if several_per_site and pool_index_by_row(arrays, stock_pools(arrays))[row] >= 0:
        raise InputError(editing_checks.UNGROUP_CHANGES_REPAIRERS())
    return {"crew": "", "crew_size": 1} | ({"site": True} if several_per_site else {})


def _unused_resource_name(arrays: StructureArrays, kind: str, name: str) -> str:
    """Return the name, with primes added until no resource of this kind has it."""
    taken = set(arrays.structure.column("part_number" if kind == "stock" else kind))
    while name in taken or (kind, name) in arrays.structure.resources:
        name += "′"
    return name
