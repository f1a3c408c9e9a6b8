"""Commands that change a project's variants and settings. Each returns a new project.

The base is the design as entered. A variant is a named set of overrides, which are new values for
inputs, on the base or on another variant, its parent. It stores only the values that differ from
those that it inherits. A scenario is the base or a variant with its overrides applied. The baseline
is the variant that the others are compared with.

A resource is a stock, service, crew or common cause, keyed by its kind and name. Its users are the
elements that name it. Its inputs, such as `spares`, can also be given on a user, where a value that
differs from the resource's is a conflict.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import resource_edits
from ismpn_desktop.model.element import new_origin
from ismpn_desktop.model.project import Overrides, Project, Variant, split_overrides
from ismpn_desktop.model.resources import (
    RESOURCE_FIELDS,
    RESOURCE_KINDS,
    ResourceOverrides,
    apply_resource_overrides,
    blank_resource,
)
from ismpn_desktop.model.settings import SETTINGS


def unused_variant_name(project: Project, wanted: str) -> str:
    """Return `wanted`, with a number added if the base or a variant already has that name."""
    return resource_edits.unused_name(wanted, project.variant_names)


def add_variant(
    project: Project,
    name: str,
    parent: str | None = None,
    overrides: Overrides | None = None,
    settings: Mapping[str, Any] | None = None,
    resources: ResourceOverrides | None = None,
) -> Project:
    """Add a variant with these overrides, built on `parent` or by default on the base.

    Raises `InputError` if the name is blank or in use.
    """
    # The lineage ends with the parent itself. It is empty for the base, which is stored as `None`.
    lineage = project.lineage(parent)
    variant = Variant(
        _checked_new_name(project, name),
        lineage[-1].name if lineage else None,
        settings=settings or {},
        origin=new_origin(),
    )
    project = replace(project, variants=(*project.variants, variant))
    return set_resources(
        override(project, variant.name, overrides or {}), variant.name, resources or {}
    )


def rename_variant(project: Project, old: str, new: str) -> Project:
    """Rename a variant or the base, in its results, the baseline and its child variants too."""
    if new.strip() == old:
        return project
    new = _checked_new_name(project, new)
    variants = tuple(
        # A merge recognises a variant by its origin or else its name, so the old name is kept
        # there.
        replace(variant, name=new, origin=variant.origin or old)
        if variant.name == old
        else replace(variant, parent=new if variant.parent == old else variant.parent)
        for variant in project.variants
    )
    return replace(
        project,
        base_name=new if project.base_name == old else project.base_name,
        baseline=new if project.baseline == old else project.baseline,
        variants=variants,
        results=tuple(
            replace(result, name=new) if result.name == old else result
            for result in project.results
        ),
    )


def remove_variant(project: Project, name: str) -> Project:
    """Delete a variant and its results. If it was the baseline, the base takes that role.

    The variants that are built on it take over its overrides, and so stay as they were.
    """
    removed = project.variant(name)

    def adopted(child: Variant) -> Variant:
        return replace(
            child,
            parent=removed.parent,
            overrides=_combined_overrides(removed.overrides, child.overrides),
            resources=_combined_overrides(removed.resources, child.resources),
            settings={**removed.settings, **child.settings},
        )

    return replace(
        project,
        variants=tuple(
            adopted(variant) if variant.parent == name else variant
            for variant in project.variants
            if variant is not removed
        ),
        baseline=None if project.baseline == name else project.baseline,
        results=tuple(result for result in project.results if result.name != name),
    )


def override(project: Project, name: str, values: Overrides) -> Project:
    """Override inputs of elements in the named variant.

    A value equal to the inherited one ends the override. A resource's input goes to the resource
    that the element names.
    """
    variant = project.variant(name)
    inherited = project.scenario(variant.parent).structure
    for_elements, for_resources = split_overrides(project.scenario(name).structure, values)
    overrides = dict(variant.overrides)
    for element_id, fields in for_elements.items():
        overrides[element_id] = _updated_overrides(
            overrides.get(element_id, {}), fields, inherited[element_id]
        )
    variant = replace(variant, overrides=_without_empty(overrides))
    return set_resources(_with_variant(project, variant), name, for_resources)


def set_resources(project: Project, name: str | None, values: ResourceOverrides) -> Project:
    """Set inputs of resources in the variant `name`, or in the base for `None` or the base's name.

    `values` holds the new values by the resource's key and then by the input's name. The same
    inputs are emptied on every element that uses the resource, so that none can contradict the new
    value. A variant stores only what differs from what it inherits.
    """
    if not values:
        return project
    values = {
        (kind, resource_name): {
            field: RESOURCE_FIELDS[kind][field].checked(value) for field, value in fields.items()
        }
        for (kind, resource_name), fields in values.items()
    }
    structure = project.scenario(name).structure
    # The inputs to empty on the resources' users, as {element id: {input's name: None}}.
    emptied: dict[str, dict[str, None]] = {}
    for key in values:
        kind, resource_name = key
        is_user = structure.column(RESOURCE_KINDS[kind].name_field) == resource_name
        for row in np.flatnonzero(is_user).tolist():
            emptied.setdefault(structure.tree.ids[row], {}).update(dict.fromkeys(values[key]))
    if name is None or name == project.base_name:
        changed = [
            replace(structure[element_id], **fields)  # type: ignore[arg-type]
            for element_id, fields in emptied.items()
            # Only the users that hold a value for one of the inputs need to change.
            if _updated_overrides({}, fields, structure[element_id])
        ]
        structure = structure.with_resources(apply_resource_overrides(structure.resources, values))
        return replace(project, structure=structure.updated(changed))
    variant = project.variant(name)
    # In a variant, first empty the users' inputs. What a user inherits is worked out from the
    # stored overrides, because the parent's scenario has already moved such values to the resource.
    inherited_overrides = project.overrides(variant.parent).overrides
    overrides = dict(variant.overrides)
    for element_id, fields in emptied.items():
        inherited_element = (
            replace(project.structure[element_id], **inherited_overrides[element_id])
            if element_id in inherited_overrides
            else project.structure[element_id]
        )
        overrides[element_id] = _updated_overrides(
            overrides.get(element_id, {}), fields, inherited_element
        )
    # Then override the resources' inputs wherever they differ from the parent's.
    inherited = project.scenario(variant.parent).structure.resources
    resource_overrides = {key: dict(inputs) for key, inputs in variant.resources.items()}
    for key, inputs in values.items():
        resource_overrides[key] = _updated_overrides(
            resource_overrides.get(key, {}), inputs, inherited.get(key, blank_resource(key))
        )
    variant = replace(
        variant, overrides=_without_empty(overrides), resources=_without_empty(resource_overrides)
    )
    project = _with_variant(project, variant)
    # A value that needed no override may have reached the resource from a user's input that has
    # just been emptied. So override whatever the variant still lacks.
    effective = project.scenario(name).structure.resources
    for key, inputs in values.items():
        resource_overrides[key] |= _updated_overrides(
            {}, inputs, effective.get(key, blank_resource(key))
        )
    return _with_variant(project, replace(variant, resources=_without_empty(resource_overrides)))


def revert(project: Project, name: str, ids: Iterable[str], fields: Iterable[str]) -> Project:
    """Give these inputs of these elements the values that they have in the variant's parent.

    That ends the variant's own overrides of them. A resource's input is reverted on the resource
    that the element names.
    """
    return copy_values_from(project, name, project.variant(name).parent, ids, fields)


def copy_values_from(
    project: Project, name: str, source: str | None, ids: Iterable[str], fields: Iterable[str]
) -> Project:
    """Give the variant `name` the values that these inputs of these elements have in `source`.

    `source` is another variant, or `None` for the base. A resource's input is read from the
    resource that the element names in the receiving variant, unless that name is copied too.
    """
    source_structure, target_structure = (
        project.scenario(variant).structure for variant in (source, name)
    )
    fields, values = list(fields), {}
    kept_names = [
        kind.name_field for kind in RESOURCE_KINDS.values() if kind.name_field not in fields
    ]
    for element_id in ids:
        element = replace(
            source_structure[element_id],
            **{
                name_field: getattr(target_structure[element_id], name_field)
                for name_field in kept_names
            },
        )
        # The effective value is the element's own or, if that is empty, its resource's.
        values[element_id] = {
            field: source_structure.effective_value(element, field) for field in fields
        }
    return override(project, name, values)


def set_settings(project: Project, name: str | None, values: Mapping[str, Any]) -> Project:
    """Change settings, in the base or as the named variant's overrides. `None` means the base."""
    values = {key: SETTINGS[key].checked(value) for key, value in values.items()}
    if name is None or name == project.base_name:
        return replace(project, settings=replace(project.settings, **values))
    variant = project.variant(name)
    inherited = project.scenario(variant.parent).settings
    return _with_variant(
        project, replace(variant, settings=_updated_overrides(variant.settings, values, inherited))
    )


def _combined_overrides(under: Mapping[Any, Any], over: Mapping[Any, Any]) -> dict[Any, Any]:
    """Combine two sets of overrides. Where both set an input, `over` wins."""
    return {key: {**under.get(key, {}), **over.get(key, {})} for key in (*under, *over)}


def _without_empty(overrides: Mapping[Any, Any]) -> dict[Any, Any]:
    return {key: values for key, values in overrides.items() if values}


def _updated_overrides(
    existing: Mapping[str, Any], typed: Mapping[str, Any], inherited: object
) -> dict[str, Any]:
    """Return the overrides in `existing` updated with the new values in `typed`.

    `inherited` is the element, resource or settings without the overrides. A new value that equals
    its attribute there ends the override. With no existing overrides, the result is therefore the
    new values that differ from `inherited`.
    """
    return {
        key: value
        for key, value in {**existing, **typed}.items()
        if key not in typed or value != getattr(inherited, key)
    }


def _with_variant(project: Project, variant: Variant) -> Project:
    """Return the project with this variant in place of the one that has its name."""
    variants = tuple(variant if other.name == variant.name else other for other in project.variants)
    return replace(project, variants=variants)


def _checked_new_name(project: Project, name: str) -> str:
    """Return the trimmed name, or raise `InputError` if it is blank or in use."""
    if not (name := name.strip()):
        raise InputError(editing_checks.VARIANT_NAME_REQUIRED())
    if name in project.variant_names:
        raise InputError(editing_checks.VARIANT_NAME_IN_USE(name=name))
    return name
