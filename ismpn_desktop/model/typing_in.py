"""Applying a value that the user typed for one input, with the changes that it implies for
others.
"""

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

LIFE_FIELDS = tuple(
    name for name, field in FIELDS.items() if field.section == LIFE and name != "factors"
)
"""The inputs that define a part's life distribution."""
_REFERENCE_INPUTS = (
    *(name for name, field in FIELDS.items() if field.section in ("", GENERAL, OTHER)),
    *("same_as", "noncritical"),
)
"""The only inputs that matter on a reference, which is an element that stands for another."""
_NAMING = {kind.pointer: kind.kind for kind in KINDS.values()}


def applies(name: str, element: Element, simple: bool) -> bool:
    """Return whether the named input can have any effect on this element, so that it is worth
    typing.
    """
    if simple and element.same_as:
        return name in _REFERENCE_INPUTS
    if not simple and name in (*LIFE_FIELDS, "same_as", "common_cause", "common_share"):
        return False
    connection = "" if simple else element.connection
    match name:
        case "variation":
            has_shape = element.law == "weibull" and element.shape is not None
            return element.law not in ("exponential", "probability") and not has_shape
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
    """Set one input of some elements in a variant or the base, with the changes that this implies.

    Of several elements, only those that the input applies to get the value. In the base, a new
    resource name that is typed for all of a resource's users renames the resource.
    """
    structure, values = project.scenario(variant).structure, {}
    if name == "same_as" and value and value not in structure:
        raise InputError(Problem(tr("There is no element {id}.", id=value), ids[0], name))
    if name in RANGES.values():
        value = value.strip()
    if name in _NAMING:
        value = value.strip()
        if variant == project.base_name and (old := _resource_to_rename(project, ids, name, value)):
            return resource_edits.rename(project, (_NAMING[name], old), value)
    for element_id in ids:
        row, element = structure.outline.row[element_id], structure[element_id]
        is_leaf = structure.outline.end[row] == row + 1
        if len(ids) == 1 or applies(name, element, is_leaf) or value is None:
            values[element_id] = _implied_values(element, name, value) | {name: value}
    return editing.set_values(project, variant, values)


def accept(project: Project, ids: Iterable[str], names: Iterable[str] = FIELDS) -> Project:
    """Mark the starting values of these inputs of these elements as if the user had typed them."""
    structure, names = project.structure, set(names)
    changed = [
        replace(
            element, assumed=" ".join(name for name in element.assumed.split() if name not in names)
        )
        for element in map(structure.__getitem__, ids)
        if element.assumed
    ]
    return replace(project, structure=structure.updated(changed))


def _resource_to_rename(project: Project, ids: Sequence[str], name_field: str, new: str) -> str:
    """Return the name of the resource to rename, or empty text if there is none.

    A resource is renamed if these elements are all its users, and the name `new` is not in use.
    """
    kind, old = _NAMING[name_field], getattr(project.structure[ids[0]], name_field)
    if not (old and new) or new in resource_edits.names(project, kind):
        return ""
    all_name_it = all(
        getattr(project.structure[element_id], name_field) == old for element_id in ids
    )
    return (
        old if all_name_it and set(resource_edits.users(project, (kind, old))) == set(ids) else ""
    )


def _implied_values(element: Element, name: str, value: Any) -> dict[str, Any]:
    """Return the changes to other inputs that go with a new value, so that it leaves no problem
    behind.

    Most of them clear inputs that no longer apply.
    """
    if name == "redundancy" and value != "none":
        return {"units": element.units or 2} | ({"required": None} if value == "cold" else {})
    after, candidates = replace(element, **{name: value}), []
    match name:
        case "law" | "shape":
            candidates = ["shape", "scale", "probability", "mean_life", "mean_life_range"]
            candidates += ["variation"] if "variation" in element.assumed.split() else []
        case "scale" | "mean_life" if value is not None and element.law == "weibull":
            return {"scale": None, "mean_life": None}
        case "redundancy":
            candidates = ["units", "required", "online_repair"]
        case "connection":
            candidates = ["needed", "links", "switch_failure"]
        case "replace_law":
            candidates = ["replace_variation"]
        case "same_as" if value:
            candidates = list(FIELDS)
    return {
        other: FIELDS[other].default
        for other in candidates
        if not applies(other, after, simple=name != "connection")
        and getattr(element, other) != FIELDS[other].default
    }
