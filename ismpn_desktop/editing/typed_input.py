"""Applying a value that the user typed, with the changes that it implies for other inputs.

The base is the design as entered, and a variant overrides some of its inputs. A resource is a
stock, service, crew or common cause, and its users are the elements that name it. An assumed value
is a starting value that the application filled in and nobody has confirmed.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from ismpn_desktop.core.diagnostics import model_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import element_edits, resource_edits
from ismpn_desktop.model.element import ELEMENT_FIELDS, GENERAL, LIFE, OTHER, Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import RESOURCE_KINDS
from ismpn_desktop.model.uncertainty_ranges import RANGE_FIELDS, spread_in_use

LIFE_FIELDS = tuple(
    name for name, field in ELEMENT_FIELDS.items() if field.section == LIFE and name != "factors"
)
"""The inputs that define a part's life distribution."""
_REFERENCE_INPUTS = (
    *(name for name, field in ELEMENT_FIELDS.items() if field.section in ("", GENERAL, OTHER)),
    *("same_as", "noncritical"),
)
"""The only inputs that matter on a reference, which is an element that stands for another."""
_KIND_BY_NAME_FIELD = {kind.name_field: kind.kind for kind in RESOURCE_KINDS.values()}
"""The kind of resource that each of these inputs names, such as "stock" for `part_number`."""


def input_applies(name: str, element: Element, is_leaf: bool) -> bool:
    """Return whether the named input is worth typing, given the element's other inputs.

    False means that it can have no effect. An input with no rule here counts as applying. A leaf
    with `same_as` only stands for another element, so few inputs apply to it.
    """
    if is_leaf and element.same_as:
        return name in _REFERENCE_INPUTS
    if not is_leaf and name in (*LIFE_FIELDS, "same_as", "common_cause", "common_share"):
        return False
    connection = "" if is_leaf else element.connection
    match name:
        case "variation":
            has_shape = element.law == "weibull" and element.shape is not None
            return element.law not in ("exponential", "probability") and not has_shape
        case "mean_life" | "probability":
            return (element.law == "probability") == (name == "probability")
        case "mean_life_range":
            return not is_leaf or element.law != "probability"
        case "shape_range" | "variation_range":
            return is_leaf and name == f"{spread_in_use(element)}_range"
        case "range_correlation":
            return is_leaf and spread_in_use(element) is not None
        case "shape" | "scale":
            return element.law == "weibull"
        case "units" | "online_repair":
            return element.redundancy != "none"
        case "required":
            return element.redundancy == "hot"
        case "connection":
            return not is_leaf
        case "needed":
            return connection in ("parallel", "standby")
        case "links":
            return connection == "network"
        case "switch_failure":
            return connection == "standby"
        case "noncritical" | "same_as":
            # Neither applies to the root.
            return bool(element.parent)
        case "replace_variation":
            return element.replace_law in ("", "lognormal")
        case "test_offset" | "test_time" | "test_cost" | "test_coverage":
            return element.test_interval is not None
    return True


def apply_typed_value(
    project: Project, variant: str, ids: Sequence[str], name: str, value: Any
) -> Project:
    """Set one input of some elements in a variant or the base, with the changes that this implies.

    Of several elements, only those that the input applies to get the value, but `None` empties it
    in all. In the base, a new resource name that is typed for all of a resource's users renames the
    resource. A `same_as` that names no element raises `InputError`.
    """
    structure, values = project.scenario(variant).structure, {}
    if name == "same_as" and value and value not in structure:
        raise InputError(model_checks.UNKNOWN_ELEMENT(id=value).at(ids[0], name))
    # An uncertainty range, such as `mean_life_range`, is text.
    if name in RANGE_FIELDS.values():
        value = value.strip()
    if name in _KIND_BY_NAME_FIELD:
        value = value.strip()
        if variant == project.base_name and (old := _resource_to_rename(project, ids, name, value)):
            return resource_edits.rename(project, (_KIND_BY_NAME_FIELD[name], old), value)
    for element_id in ids:
        row, element = structure.tree.row_of[element_id], structure[element_id]
        is_leaf = structure.tree.subtree_end[row] == row + 1
        if len(ids) == 1 or input_applies(name, element, is_leaf) or value is None:
            values[element_id] = _implied_values(element, name, value) | {name: value}
    return element_edits.set_values(project, variant, values)


def accept_assumed_values(
    project: Project, ids: Iterable[str], names: Iterable[str] = ELEMENT_FIELDS
) -> Project:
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

    `name_field` is the input that names the resource. It is renamed if these elements all name it
    in the base and are its only users, and the name `new` is neither empty nor in use.
    """
    kind, old = _KIND_BY_NAME_FIELD[name_field], getattr(project.structure[ids[0]], name_field)
    if not (old and new) or new in resource_edits.resource_names(project, kind):
        return ""
    all_name_it = all(
        getattr(project.structure[element_id], name_field) == old for element_id in ids
    )
    return (
        old
        if all_name_it and set(resource_edits.resource_users(project, (kind, old))) == set(ids)
        else ""
    )


def _implied_values(element: Element, name: str, value: Any) -> dict[str, Any]:
    """Return the changes to other inputs that go with a new value of the input `name`.

    Most of them reset inputs that no longer apply to their defaults. Making an element redundant
    gives it two units if it has no number yet. The caller sets the new value itself on top of
    these.
    """
    if name == "redundancy" and value != "none":
        # Only a hot group has a number of `required` units.
        return {"units": element.units or 2} | ({"required": None} if value == "cold" else {})
    after, candidates = replace(element, **{name: value}), []
    match name:
        case "law" | "shape":
            candidates = ["shape", "scale", "probability", "mean_life", "mean_life_range"]
            # A variation that the user typed is kept, even if it no longer applies.
            candidates += ["variation"] if "variation" in element.assumed.split() else []
        case "scale" | "mean_life" if value is not None and element.law == "weibull":
            # Either one fixes a Weibull life, so the one that is typed displaces the other.
            return {"scale": None, "mean_life": None}
        case "redundancy":
            candidates = ["units", "required", "online_repair"]
        case "connection":
            candidates = ["needed", "links", "switch_failure"]
        case "replace_law":
            candidates = ["replace_variation"]
        case "same_as" if value:
            candidates = list(ELEMENT_FIELDS)
    # Only an assembly has a connection. For every other input the element is judged as a leaf.
    return {
        other: ELEMENT_FIELDS[other].default
        for other in candidates
        if not input_applies(other, after, is_leaf=name != "connection")
        and getattr(element, other) != ELEMENT_FIELDS[other].default
    }
