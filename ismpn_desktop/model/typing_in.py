"""One input typed for some elements, with whatever goes with it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from ismpn_desktop.model import editing, resource_edits
from ismpn_desktop.model.element import FIELDS, GENERAL, LIFE, OTHER, Element
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.ranges import RANGES
from ismpn_desktop.model.resources import KINDS
from ismpn_desktop.model.text import tr

LIFE_FIELDS = tuple(n for n, f in FIELDS.items() if f.section == LIFE and n != "factors")
_OF_A_REFERENCE = (
    *(name for name, field in FIELDS.items() if field.section in ("", GENERAL, OTHER)),
    *("same_as", "noncritical"),
)
_NAMING = {kind.pointer: kind.kind for kind in KINDS.values()}


def applies(name: str, element: Element, simple: bool) -> bool:
    """Whether an input can have any effect on this element, so that it is worth typing."""
    if simple and element.same_as:
        return name in _OF_A_REFERENCE
    if not simple and name in (*LIFE_FIELDS, "same_as", "common_cause", "common_share"):
        return False
    connection = "" if simple else element.connection
    match name:
        case "variation":
            shaped = element.law == "weibull" and element.shape is not None
            return element.law not in ("exponential", "probability") and not shaped
        case "mean_life" | "probability":
            return (element.law == "probability") == (name == "probability")
        case "mean_life_range":
            return not simple or element.law != "probability"
        case "shape" | "scale":
            return element.law == "weibull"
        case "units" | "online_repair":
            return element.redundancy != "none"
        case "required":
            return element.redundancy == "hot"
        case "connection":
            return not simple
        case "needed":
            return connection in ("parallel", "standby")
        case "links":
            return connection == "network"
        case "switch_failure":
            return connection == "standby"
        case "noncritical" | "same_as":
            return bool(element.parent)
        case "replace_variation":
            return element.replace_law in ("", "lognormal")
        case "test_offset" | "test_time" | "test_cost" | "test_coverage":
            return element.test_interval is not None
    return True


def type_in(project: Project, variant: str, ids: Sequence[str], name: str, value: Any) -> Project:
    """Of several elements, only those get it that it applies to."""
    structure, values = project.scenario(variant).structure, {}
    if name == "same_as" and value and value not in structure:
        raise InputError(Problem(tr("There is no element {id}.", id=value), ids[0], name))
    if name in RANGES.values():
        value = value.strip()
    if name in _NAMING:
        value = value.strip()
        if variant == project.base_name and (old := _sole_name(project, ids, name, value)):
            return resource_edits.rename(project, (_NAMING[name], old), value)
    for element_id in ids:
        row, element = structure.outline.row[element_id], structure[element_id]
        simple = structure.outline.end[row] == row + 1
        if len(ids) == 1 or applies(name, element, simple) or value is None:
            values[element_id] = _implied(element, name, value) | {name: value}
    return editing.set_values(project, variant, values)


def accept(project: Project, ids: Iterable[str], names: Iterable[str] = FIELDS) -> Project:
    """Let starting values count as typed."""
    structure, names = project.structure, set(names)
    changed = [
        replace(e, assumed=" ".join(name for name in e.assumed.split() if name not in names))
        for e in map(structure.__getitem__, ids)
        if e.assumed
    ]
    return replace(project, structure=structure.updated(changed))


def _sole_name(project: Project, ids: Sequence[str], pointer: str, new: str) -> str:
    """A new name typed for all of a resource's users is meant for the resource."""
    kind, old = _NAMING[pointer], getattr(project.structure[ids[0]], pointer)
    if not (old and new) or new in resource_edits.names(project, kind):
        return ""
    alike = all(getattr(project.structure[i], pointer) == old for i in ids)
    return old if alike and set(resource_edits.users(project, (kind, old))) == set(ids) else ""


def _implied(element: Element, name: str, value: Any) -> dict[str, Any]:
    """What goes with a value, so that it does not leave a problem behind."""
    if name == "redundancy" and value != "none":
        return {"units": element.units or 2} | ({"required": None} if value == "cold" else {})
    after, gone = replace(element, **{name: value}), []
    match name:
        case "law" | "shape":
            gone = ["shape", "scale", "probability", "mean_life", "mean_life_range"]
            gone += ["variation"] if "variation" in element.assumed.split() else []
        case "scale" | "mean_life" if value is not None and element.law == "weibull":
            return {"scale": None, "mean_life": None}
        case "redundancy":
            gone = ["units", "required", "online_repair"]
        case "connection":
            gone = ["needed", "links", "switch_failure"]
        case "replace_law":
            gone = ["replace_variation"]
        case "same_as" if value:
            gone = list(FIELDS)
    return {
        other: FIELDS[other].default
        for other in gone
        if not applies(other, after, simple=name != "connection")
        and getattr(element, other) != FIELDS[other].default
    }
