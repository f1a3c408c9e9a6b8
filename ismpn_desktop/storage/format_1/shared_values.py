"""Moving the values of stocks and services in a format 1 file from elements to resources.

Format 1 had no resources. The members of a stock or a service were the elements that named it, and
its values could stand on any of them. The conversion keeps the meaning of the base and of each
variant. A slot is a pair of an element's id, or a resource's key, and an input's name.

A resource is now a stock or a service with values of its own, and its key is its kind and its name.
The base is the design as entered, and a variant overrides inputs of the base or of another variant,
its parent. An element is active unless it is switched off.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter
from typing import Any

from ismpn_desktop.core.arrays import Mask
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Overrides, Project, Variant
from ismpn_desktop.model.resources import (
    RESOURCE_KIND_OF_FIELD,
    ResourceKey,
    Service,
    Stock,
    apply_resource_overrides,
)
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.structure_arrays import StructureArrays

SHARED_FIELDS = ("service_interval", "service_time", "service_cost", "spares", "lead_time")
"""The inputs of stocks and services that format 1 kept on elements."""

ElementValues = dict[tuple[str, str], Any]
"""Values by element id and input name."""


@dataclass
class SharedValues:
    """The values of stocks and services in the base or in one variant. None of them is empty."""

    typed: ElementValues
    """Every value, on the element that the file has it on."""
    on_elements: ElementValues = field(default_factory=dict)
    """The values that stay on their elements, which name no resource or contradict its value."""
    on_resources: dict[tuple[ResourceKey, str], Any] = field(default_factory=dict)
    """The values that move to resources, by the resource's key and the input's name."""
    resource_keys: dict[tuple[str, str], ResourceKey] = field(default_factory=dict)
    """The key of the resource that each typed value belongs to, if its element names one."""
    misread: bool = False
    """Whether format 1 ignored a value because only switched-off members held it."""


def shared_values_by_variant(project: Project, saved: Sequence[Element]) -> dict[str, SharedValues]:
    """Return the values of stocks and services in the base and in each variant, by name.

    `saved` are the elements as the file has them.
    """
    get_shared = attrgetter(*SHARED_FIELDS)
    typed = {
        (element.id, name): value
        for element in saved
        # This only saves time, by passing over the elements that have none of the values.
        if get_shared(element).count(None) < len(SHARED_FIELDS)
        for name in SHARED_FIELDS
        if (value := getattr(element, name)) is not None
    }
    return {
        name: _classify_values(project.structure, typed, project.overrides(name).overrides)
        for name in project.variant_names
    }


def move_to_resources(project: Project, values_by_variant: Mapping[str, SharedValues]) -> Project:
    """Return the project with the values of stocks and services moved to resources.

    The base's values become its resources. Each variant overrides them wherever its own values
    differ from its parent's.
    """
    if not any(values.typed for values in values_by_variant.values()):
        return project
    base, old = values_by_variant[project.base_name], project.structure
    # The elements that held values, left with only those that stay on them.
    holders = [
        replace(
            old[element_id],
            **{name: base.on_elements.get((element_id, name)) for name in SHARED_FIELDS},  # type: ignore[arg-type]
        )
        for element_id in {element_id for element_id, _ in base.typed}
    ]
    # Applying the values to no resources at all creates the resources.
    structure = old.with_resources(
        apply_resource_overrides({}, _nested(base.on_resources))
    ).updated(holders)
    # The resources' values in each converted variant, by its name. A variant's `parent` can give
    # the base as `None` or by name.
    resource_values: dict[str | None, dict[tuple[ResourceKey, str], Any]] = {
        None: base.on_resources
    }
    resource_values[project.base_name] = base.on_resources
    variants = []
    for variant in project.variants:
        current, parent = (
            values_by_variant[variant.name],
            values_by_variant[variant.parent or project.base_name],
        )
        inherited = resource_values[variant.parent]
        changed = {
            slot: value
            for slot, value in current.on_resources.items()
            if inherited.get(slot) != value
        }
        # Empty the inherited values that this variant lacks, unless nothing in it uses the
        # resource.
        if lost := [
            slot
            for slot, value in inherited.items()
            if value is not None and slot not in current.on_resources
        ]:
            used = _resources_in_use(old, project.overrides(variant.name).overrides)
            changed |= {(key, name): None for key, name in lost if key in used}
        # A member's value that contradicts its resource's must stay a conflict. Where it is not as
        # in both the parent and the base, the variant must override the resource's value too, or
        # the member's value would be taken for that override.
        for slot in filter(current.resource_keys.__contains__, current.on_elements):
            if _differs_from_any(slot, current, parent, base):
                pinned = current.resource_keys[slot], slot[1]
                changed[pinned] = current.on_resources[pinned]
        resource_values[variant.name] = inherited | changed
        variants.append(
            _converted_variant(variant, current.on_elements, parent.on_elements, changed)
        )
    return replace(project, structure=structure, variants=tuple(variants))


def _differs_from_any(slot: tuple[str, str], current: SharedValues, *others: SharedValues) -> bool:
    """Return whether a value that stays on an element, or its resource's key, differs elsewhere.

    `current` is compared with each of `others` at this slot.
    """
    return any(
        (other.on_elements.get(slot), other.resource_keys.get(slot))
        != (current.on_elements[slot], current.resource_keys[slot])
        for other in others
    )


def _classify_values(
    structure: Structure, in_base: ElementValues, overrides: Overrides
) -> SharedValues:
    """Sort one variant's values into those for resources and those that stay on elements.

    `in_base` holds the base's values as the file has them, and `overrides` all of the variant's
    overrides, inherited ones included.
    """
    changed = {
        (element_id, name): value
        for element_id, inputs in overrides.items()
        for name, value in inputs.items()
        if name in SHARED_FIELDS
    }
    typed = {slot: value for slot, value in (in_base | changed).items() if value is not None}
    values = SharedValues(typed)
    if not typed:
        return values
    row, active = structure.tree.row_of, _active_rows(structure, overrides)
    ignored = set()  # The keys of the resources with a value that only inactive members hold.
    # The first member with a value decides it, and active members come before the others.
    for element_id, name in sorted(
        typed, key=lambda slot: (not active[row[slot[0]]], row[slot[0]])
    ):
        # `kind` is `Stock` or `Service`, and its `name_field` is the element's input that names it.
        kind, slot = RESOURCE_KIND_OF_FIELD[name], (element_id, name)
        resource_name = getattr(structure[element_id], kind.name_field)
        if resource_name := overrides.get(element_id, {}).get(kind.name_field, resource_name):
            key = values.resource_keys[slot] = (kind.kind, resource_name)
            if (key, name) not in values.on_resources and not active[row[element_id]]:
                ignored.add(key)
            # A value moves to the resource if it is the first, or agrees with the first.
            if values.on_resources.setdefault((key, name), typed[slot]) == typed[slot]:
                continue
        values.on_elements[slot] = typed[slot]
    # A stock with no number of spares is unlimited, so its values make no difference.
    ignored = {
        (kind_name, resource)
        for kind_name, resource in ignored
        if kind_name == "service" or ((kind_name, resource), "spares") in values.on_resources
    }
    # An ignored value matters only if some active element names its resource.
    values.misread = bool(ignored and ignored & _resources_in_use(structure, overrides, active))
    return values


def _active_rows(structure: Structure, overrides: Overrides) -> Mask:
    """Return the rows that are not switched off, once the overrides are applied."""
    switched = [
        replace(structure[element_id], off=values["off"])
        for element_id, values in overrides.items()
        if "off" in values
    ]
    return StructureArrays(structure.updated(switched)).is_active


def _resources_in_use(
    structure: Structure, overrides: Overrides, among: Mask | None = None
) -> set[ResourceKey]:
    """Return the keys of the stocks and services that elements name, after the overrides.

    `among` limits the rows that count.
    """
    keys = set()
    for kind in (Stock, Service):
        names = structure.column(kind.name_field).copy()
        for element_id, values in overrides.items():
            if kind.name_field in values:
                names[structure.tree.row_of[element_id]] = values[kind.name_field]
        keys |= {(kind.kind, name) for name in set(names if among is None else names[among])}
    return keys


def _converted_variant(
    variant: Variant,
    on_elements: ElementValues,
    inherited: ElementValues,
    on_resources: Mapping[tuple[ResourceKey, str], Any],
) -> Variant:
    """Return the variant with its overrides of stocks and services rewritten.

    `on_elements` and `inherited` are the values that stay on elements in it and in its parent. It
    overrides those that differ, with `None` where it has no value. `on_resources` becomes its
    overrides of resources.
    """
    values = {
        (element_id, name): value
        for element_id, inputs in variant.overrides.items()
        for name, value in inputs.items()
        if name not in SHARED_FIELDS
    }
    values |= {
        slot: on_elements.get(slot)
        for slot in inherited | on_elements
        if on_elements.get(slot) != inherited.get(slot)
    }
    return replace(variant, overrides=_nested(values), resources=_nested(on_resources))


def _nested(values: Mapping[tuple[Any, str], Any]) -> dict[Any, dict[str, Any]]:
    """Turn values keyed by (owner, name) into a dictionary of values for each owner."""
    nested: dict[Any, dict[str, Any]] = {}
    for (owner, name), value in values.items():
        nested.setdefault(owner, {})[name] = value
    return nested
