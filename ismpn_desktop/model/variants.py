"""Changes to a project's variants and settings. Each returns a new project."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.model import resource_edits
from ismpn_desktop.model.element import new_origin
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Overrides, Project, Variant, routed
from ismpn_desktop.model.resources import (
    KINDS,
    RESOURCE_FIELDS,
    ResourceOverrides,
    blank,
    with_values,
)
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.text import tr


def free_name(project: Project, wanted: str) -> str:
    """`wanted`, numbered if a variant already has that name."""
    return resource_edits.free_name(wanted, project.variant_names)


def add_variant(
    project: Project,
    name: str,
    parent: str | None = None,
    overrides: Overrides | None = None,
    settings: Mapping[str, Any] | None = None,
    resources: ResourceOverrides | None = None,
) -> Project:
    lineage = project.lineage(parent)
    variant = Variant(
        _new_name(project, name),
        lineage[-1].name if lineage else None,
        settings=settings or {},
        origin=new_origin(),
    )
    project = replace(project, variants=(*project.variants, variant))
    return set_resources(
        override(project, variant.name, overrides or {}), variant.name, resources or {}
    )


def rename_variant(project: Project, old: str, new: str) -> Project:
    """Rename a variant or the base."""
    if new.strip() == old:
        return project
    new = _new_name(project, new)
    variants = tuple(
        replace(v, name=new, origin=v.origin or old)
        if v.name == old
        else replace(v, parent=new if v.parent == old else v.parent)
        for v in project.variants
    )
    return replace(
        project,
        base_name=new if project.base_name == old else project.base_name,
        baseline=new if project.baseline == old else project.baseline,
        variants=variants,
        results=tuple(replace(r, name=new) if r.name == old else r for r in project.results),
    )


def remove_variant(project: Project, name: str) -> Project:
    """Delete a variant. Those built on it take over its overrides, and so stay as they were."""
    gone = project.variant(name)

    def adopted(child: Variant) -> Variant:
        return replace(
            child,
            parent=gone.parent,
            overrides=_layered(gone.overrides, child.overrides),
            resources=_layered(gone.resources, child.resources),
            settings={**gone.settings, **child.settings},
        )

    return replace(
        project,
        variants=tuple(
            adopted(v) if v.parent == name else v for v in project.variants if v is not gone
        ),
        baseline=None if project.baseline == name else project.baseline,
        results=tuple(result for result in project.results if result.name != name),
    )


def override(project: Project, name: str, values: Overrides) -> Project:
    """Override inputs of elements. A value equal to the inherited one ends the override."""
    variant = project.variant(name)
    inherited = project.scenario(variant.parent).structure
    own, shared = routed(project.scenario(name).structure, values)
    overrides = dict(variant.overrides)
    for element_id, fields in own.items():
        overrides[element_id] = _differing(
            overrides.get(element_id, {}), fields, inherited[element_id]
        )
    variant = replace(variant, overrides=_filled(overrides))
    return set_resources(_swapped(project, variant), name, shared)


def set_resources(project: Project, name: str | None, values: ResourceOverrides) -> Project:
    """Set inputs of resources: in the base itself, or as overrides of a variant.

    Any other value that one of their users gives for the same input is dropped.
    """
    if not values:
        return project
    values = {
        key: {f: RESOURCE_FIELDS[key[0]][f].checked(value) for f, value in fields.items()}
        for key, fields in values.items()
    }
    structure = project.scenario(name).structure
    users = {
        key: np.flatnonzero(structure.column(KINDS[key[0]].pointer) == key[1]).tolist()
        for key in values
    }
    emptied: dict[str, dict[str, None]] = {}
    for key, rows in users.items():
        for row in rows:
            emptied.setdefault(structure.outline.ids[row], {}).update(dict.fromkeys(values[key]))
    if name is None or name == project.base_name:
        changed = [
            replace(structure[i], **fields)  # type: ignore[arg-type]
            for i, fields in emptied.items()
            if _differing({}, fields, structure[i])
        ]
        structure = structure.with_resources(with_values(structure.resources, values))
        return replace(project, structure=structure.updated(changed))
    variant = project.variant(name)
    above = project.overrides(variant.parent).overrides
    own = dict(variant.overrides)
    for i, fields in emptied.items():
        raw = replace(project.structure[i], **above[i]) if i in above else project.structure[i]
        own[i] = _differing(own.get(i, {}), fields, raw)
    inherited = project.scenario(variant.parent).structure.resources
    shared = {key: dict(given) for key, given in variant.resources.items()}
    for key, given in values.items():
        shared[key] = _differing(shared.get(key, {}), given, inherited.get(key, blank(key)))
    variant = replace(variant, overrides=_filled(own), resources=_filled(shared))
    project = _swapped(project, variant)
    # What was inherited may have come from one of the values that have just been dropped.
    found = project.scenario(name).structure.resources
    for key, given in values.items():
        shared[key] |= _differing({}, given, found.get(key, blank(key)))
    return _swapped(project, replace(variant, resources=_filled(shared)))


def revert(project: Project, name: str, ids: Iterable[str], fields: Iterable[str]) -> Project:
    """End a variant's own overrides of these fields of these elements, or of their resources."""
    return take_from(project, name, project.variant(name).parent, ids, fields)


def take_from(
    project: Project, name: str, source: str | None, ids: Iterable[str], fields: Iterable[str]
) -> Project:
    """Give a variant the values that these fields have in another."""
    there, here = (project.scenario(each).structure for each in (source, name))
    fields, values = list(fields), {}
    kept = [kind.pointer for kind in KINDS.values() if kind.pointer not in fields]
    for i in ids:
        element = replace(there[i], **{pointer: getattr(here[i], pointer) for pointer in kept})
        values[i] = {field: there.value(element, field) for field in fields}
    return override(project, name, values)


def set_settings(project: Project, name: str | None, values: Mapping[str, Any]) -> Project:
    """Set settings: in the base itself, or as overrides of a variant."""
    values = {key: SETTINGS[key].checked(value) for key, value in values.items()}
    if name is None or name == project.base_name:
        return replace(project, settings=replace(project.settings, **values))
    variant = project.variant(name)
    inherited = project.scenario(variant.parent).settings
    return _swapped(
        project, replace(variant, settings=_differing(variant.settings, values, inherited))
    )


def _layered(under: Mapping[Any, Any], over: Mapping[Any, Any]) -> dict[Any, Any]:
    return {key: {**under.get(key, {}), **over.get(key, {})} for key in (*under, *over)}


def _filled(overrides: Mapping[Any, Any]) -> dict[Any, Any]:
    return {key: values for key, values in overrides.items() if values}


def _differing(
    own: Mapping[str, Any], typed: Mapping[str, Any], inherited: object
) -> dict[str, Any]:
    return {
        key: value
        for key, value in {**own, **typed}.items()
        if key not in typed or value != getattr(inherited, key)
    }


def _swapped(project: Project, variant: Variant) -> Project:
    variants = tuple(variant if v.name == variant.name else v for v in project.variants)
    return replace(project, variants=variants)


def _new_name(project: Project, name: str) -> str:
    if not (name := name.strip()):
        raise InputError(tr("A variant needs a name."))
    if name in project.variant_names:
        raise InputError(tr("There is already a variant “{name}”.", name=name))
    return name
