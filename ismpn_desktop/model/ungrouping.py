"""A group of identical units, written out as the assembly of branches that it is short for."""

from dataclasses import replace
from typing import Any

from ismpn_desktop.model import branches, pointers
from ismpn_desktop.model.designations import Designations
from ismpn_desktop.model.element import FIELDS, Element, new_origin
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.pools import crews, pool_numbers, stocks
from ismpn_desktop.model.project import Overrides, Project, Scenario
from ismpn_desktop.model.resources import RESOURCE_FIELDS
from ismpn_desktop.model.structure import Splice
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.wrapping import in_every_variant

MOST_NEW_ROWS = 5000

_OF_A_UNIT = (
    *("law", "mean_life", "variation", "shape", "scale", "probability", "cost", "capacity"),
    *("connection", "needed", "links", "switch_failure", "common_cause", "common_share"),
    *("mean_life_range", "cost_range"),
)
_OF_A_REPAIR = (
    *("replace_time", "replace_cost", "delay", "replace_law", "replace_variation", "restoration"),
    *("replace_time_range", "replace_cost_range"),
)
_OF_A_STOCK = ("part_number", "lead_time_range", *RESOURCE_FIELDS["stock"])
_ALL = _OF_A_UNIT + _OF_A_REPAIR + _OF_A_STOCK
_OF_A_GROUP = ("redundancy", "units", "required", "online_repair")


def ungroup(project: Project, group: str) -> Project:
    """Every variant keeps its exact figures. One with fewer units has the others switched off."""
    structure, row = project.structure, project.structure.outline.row[group]
    forms = [project.scenario(name).structure[group] for name in project.variant_names]
    count = max(map(_units, forms))
    top, *inside = old = structure.branch(group)
    if count * len(old) > MOST_NEW_ROWS:
        raise InputError(tr("That would add more than {limit} rows.", limit=MOST_NEW_ROWS))
    first = Designations(structure, pointers.awaited(project)).child_of(group)
    unit = Element(id=first, parent=group, name=top.name, origin=new_origin())
    rows = (top, unit, *(replace(e, parent=first) if e.parent == group else e for e in inside))
    split = replace(project, structure=structure.spliced(Splice(row, old, rows)))
    split = in_every_variant(project, split, lambda scenario: _split(scenario, group, first))
    units = [first]
    for _ in range(count - 1):
        split, new = branches.duplicate(split, units[-1:])
        units += new

    def switched(scenario: Scenario) -> Overrides:
        used = _units(scenario.structure[group])
        return {name: {"off": place >= used} for place, name in enumerate(units)}

    return in_every_variant(project, split, switched)


def _units(element: Element) -> int:
    return 1 if element.redundancy == "none" else element.units or 1


def _split(scenario: Scenario, group: str, unit: str) -> Overrides:
    """The inputs of the assembly, of its first unit and of what is inside that."""
    m, element = Makeup(scenario.structure), scenario.structure[group]
    row, grouped = m.outline.row[group], element.redundancy != "none"
    online = grouped and element.online_repair and not m.in_group[row]
    _check_spares(m, row)
    handed = _OF_A_UNIT + (_OF_A_REPAIR + _OF_A_STOCK if online else ())
    inner = {n: getattr(element, n) if n in handed else FIELDS[n].default for n in _ALL}
    outer = {n: FIELDS[n].default if n in handed else getattr(element, n) for n in _ALL}
    outer |= {name: FIELDS[name].default for name in _OF_A_GROUP}
    inner["assumed"], outer["assumed"] = (
        " ".join(name for name in element.assumed.split() if (name in handed) == wanted)
        for wanted in (True, False)
    )
    outer["connection"] = {"none": "series", "hot": "parallel", "cold": "standby"}[
        element.redundancy
    ]
    outer["needed"] = element.required if grouped else None
    if not row:
        outer["capacity"] = element.capacity
    outer |= {name: getattr(element, name) for name in ("crew", "crew_size", "crew_cost", "site")}
    if online:
        outer |= _repairer(m, row)
        if m.maintained[row] or m.switched[row]:
            outer |= {name: getattr(element, name) for name in _OF_A_REPAIR}
        if element.spares is not None and not element.part_number:
            inner["part_number"] = _free_name(m, "stock", group)
    values = {group: outer, unit: inner}
    # Rows that were one are now several, and share only what has a name.
    for each in m.structure.branch(group):
        own = inner if each is element else values.setdefault(each.id, {})
        own["common_cause"] = each.common_cause
        if each.common_share is not None and not each.common_cause:
            own["common_cause"] = _free_name(m, "common_cause", each.id)
        if each is not element:
            own["common_share"] = each.common_share
            own["replace_time"] = None if grouped else each.replace_time
            own["replace_time_range"] = "" if grouped else each.replace_time_range
    return values


def _check_spares(m: Makeup, row: int) -> None:
    whole = not m.online[row] or m.maintained[row]
    if m.group[row] and whole and pool_numbers(m, stocks(m))[row] >= 0:
        raise InputError(
            tr(
                "Replacing this group takes a spare for each unit, while an assembly takes one "
                "in all. Clear its spares first, and then give the assembly or its branches theirs."
            )
        )


def _repairer(m: Makeup, row: int) -> dict[str, Any]:
    """Each copy of the group has a crew of one, unless it has a crew with a size."""
    found = crews(m)
    number = pool_numbers(m, found, inherited=True)[row]
    if number >= 0 and "crew_size" in found[number].values:
        return {}
    site = m.outline.nearest(m.flag("site"))[row]
    several = m.copies[row] > (m.copies[site] if site >= 0 else 1)
    if several and pool_numbers(m, stocks(m))[row] >= 0:
        raise InputError(
            tr(
                "Each copy of this group has its own repairer while all share its spares, which "
                "branches cannot express. Give it a crew with a size first."
            )
        )
    return {"crew": "", "crew_size": 1} | ({"site": True} if several else {})


def _free_name(m: Makeup, kind: str, name: str) -> str:
    taken = set(m.structure.column("part_number" if kind == "stock" else kind))
    while name in taken or (kind, name) in m.structure.resources:
        name += "′"
    return name
