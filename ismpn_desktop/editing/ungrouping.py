"""Expanding a redundant group into the parallel or standby assembly that it is short for.

A group is one element that stands for several identical units. Afterwards each unit is a branch
with rows of its own, which can be edited separately.

A row is an element's position in the tree. A variant overrides inputs of the base design, and a
scenario is the base or a variant with its overrides applied. A group is repaired on line if each
failed unit is replaced while the object runs. A site is an element each of whose copies has its own
stocks and crews.

A row `is_maintained` if it is replaced preventively. Its index from `pool_index_by_row` is that of
its limited stock or its crew, or −1 if it has none.
"""

from dataclasses import replace
from typing import Any

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import copy_paste, cross_references
from ismpn_desktop.editing.designations import DesignationGenerator
from ismpn_desktop.editing.wrapping import set_in_every_variant
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element, new_origin
from ismpn_desktop.model.locks import locked_names, locks_among, with_lock
from ismpn_desktop.model.project import Overrides, Project, Scenario
from ismpn_desktop.model.resource_pools import crew_pools, pool_index_by_row, stock_pools
from ismpn_desktop.model.resources import RESOURCE_FIELDS
from ismpn_desktop.model.structure import Splice
from ismpn_desktop.model.structure_arrays import StructureArrays

MAX_NEW_ROWS = 5000

_UNIT_FIELDS = (
    *("law", "mean_life", "variation", "shape", "scale", "probability", "cost", "capacity"),
    *("connection", "needed", "links", "switch_failure", "common_cause", "common_share"),
    *("mean_life_range", "shape_range", "variation_range", "range_correlation", "cost_range"),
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
"""The inputs that describe the group itself, which the assembly no longer needs."""


def ungroup(project: Project, group: str) -> Project:
    """Turn the group with this id into an assembly with a branch for each unit.

    Every variant keeps its figures by the exact method. A variant with fewer units has the extra
    branches switched off. Raises `InputError` if branches cannot express the group, or would take
    more than `MAX_NEW_ROWS` rows.
    """
    structure, row = project.structure, project.structure.tree.row_of[group]
    versions = [project.scenario(name).structure[group] for name in project.variant_names]
    count = max(map(_unit_count, versions))
    top, *inside = old = structure.subtree(group)
    if count * len(old) > MAX_NEW_ROWS:
        raise InputError(editing_checks.UNGROUP_TOO_MANY_ROWS(limit=MAX_NEW_ROWS))
    # The first unit goes between the group and its children. The others are copies of it.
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
    # The splice puts `rows` in place of the subtree `old`, which begins at `row`.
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
    """Return an element's number of units, which is 1 if it is not a group."""
    return 1 if element.redundancy == "none" else element.units or 1


def _split_inputs(scenario: Scenario, group: str, unit: str) -> Overrides:
    """Return one scenario's inputs for the new assembly, its first unit and the elements in that.

    `group` is the id that the assembly keeps, and `unit` is the id of the first unit. Values that
    stay as they were are listed too, so that a variant does not inherit a change that was made for
    the base. In a scenario where the element is not a group, the assembly is in series.
    """
    arrays, element = StructureArrays(scenario.structure), scenario.structure[group]
    row, grouped = arrays.tree.row_of[group], element.redundancy != "none"
    # Inside another group nothing is replaced on its own, so on-line repair has no effect there.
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
    # The units take the locks of their inputs, and a locked number of units keeps each of them.
    unit_values["locked"] = locks_among(element.locked, handed_down)
    if {"units", "redundancy"} & {*locked_names(element.locked)}:
        for name in ("off", "quantity"):
            unit_values["locked"] = with_lock(unit_values["locked"], name, True)
    assembly_values["connection"] = {"none": "series", "hot": "parallel", "cold": "standby"}[
        element.redundancy
    ]
    assembly_values["needed"] = element.required if grouped else None
    # The root, row 0, keeps its capacity too, because that is the demand.
    if not row:
        assembly_values["capacity"] = element.capacity
    assembly_values |= {
        name: getattr(element, name) for name in ("crew", "crew_size", "crew_cost", "site")
    }
    if online:
        assembly_values |= _crew_values(arrays, row)
        # These events concern the assembly as a whole, so it keeps its repair inputs as well.
        if arrays.is_maintained[row] or arrays.can_fail_to_start[row]:
            assembly_values |= {name: getattr(element, name) for name in _REPAIR_FIELDS}
        # The units can share the group's stock only if it has a part number.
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
            # A replacement time is ignored inside a group, but would take effect inside a branch.
            member_values["replace_time"] = None if grouped else member.replace_time
            member_values["replace_time_range"] = "" if grouped else member.replace_time_range
    return values


def _check_spares(arrays: StructureArrays, row: int) -> None:
    """Raise `InputError` if the group is ever replaced whole from a limited stock.

    That takes a spare for each unit, whereas an assembly would take one in all.
    """
    replaced_whole = not arrays.is_repaired_online[row] or arrays.is_maintained[row]
    if (
        arrays.is_group[row]
        and replaced_whole
        and pool_index_by_row(arrays, stock_pools(arrays))[row] >= 0
    ):
        raise InputError(editing_checks.UNGROUP_CHANGES_SPARES())


def _crew_values(arrays: StructureArrays, row: int) -> dict[str, Any]:
    """Return the assembly's inputs that keep the crew of a group that is repaired on line.

    If the group has or inherits a crew with a size, nothing needs to change. Otherwise each copy of
    the group has a repairer of its own, so the assembly gets an unnamed crew of one.

    Several copies within one site would share that crew, so each is made a site. That would also
    split a limited stock which they share, in which case `InputError` is raised.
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
