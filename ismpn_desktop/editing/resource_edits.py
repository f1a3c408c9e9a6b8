"""Commands that change a project's resources: its stocks, services, crews and common causes.

Each command returns a new project, or raises `InputError`. A resource's key is its kind and its
name. Its users are the elements that give that name in the kind's `name_field`, such as
`part_number` for a stock. The base is the design as entered, and a variant overrides some of its
inputs with other values.
"""

from collections.abc import Iterable
from dataclasses import replace
from itertools import count

from ismpn_desktop.core.diagnostics import editing_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.editing import cross_references
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import (
    RESOURCE_KINDS,
    ResourceKey,
    blank_resource,
    resources_by_key,
)


def resource_names(project: Project, kind: str) -> list[str]:
    """Return every name of this kind of resource that the base or a variant defines or uses."""
    keys = [
        *project.structure.resources,
        *(key for variant in project.variants for key in variant.resources),
    ]
    used = (
        name
        for _, _, name in cross_references.input_occurrences(
            project, [RESOURCE_KINDS[kind].name_field]
        )
        if name
    )
    return list(
        dict.fromkeys([*(name for resource_kind, name in keys if resource_kind == kind), *used])
    )


def resource_users(project: Project, key: ResourceKey) -> list[str]:
    """Return the ids of the elements that name a resource, in the base or in any variant."""
    kind, name = key
    occurrences = cross_references.input_occurrences(project, [RESOURCE_KINDS[kind].name_field])
    return list(dict.fromkeys(element_id for element_id, _, text in occurrences if text == name))


def unused_name(wanted: str, taken: Iterable[str]) -> str:
    """Return the first of “wanted”, “wanted (2)”, “wanted (3)” and so on that is not taken."""
    taken = set(taken)
    numbered = (wanted if number == 1 else f"{wanted} ({number})" for number in count(1))
    return next(name for name in numbered if name not in taken)


def add(project: Project, key: ResourceKey) -> Project:
    """Add a resource with no values to the base."""
    key = _checked_new_key(project, key)
    resources = {**project.structure.resources, key: blank_resource(key)}
    return replace(project, structure=project.structure.with_resources(resources))


def rename(project: Project, key: ResourceKey, name: str) -> Project:
    """Rename a resource, on its users and in the variants' overrides too."""
    kind, old_name = key
    if name.strip() == old_name:
        return project
    new_key, structure = _checked_new_key(project, (kind, name)), project.structure
    _, new_name = new_key
    resources = resources_by_key(
        replace(resource, name=new_name) if resource.key == key else resource
        for resource in structure.resources.values()
    )
    variants = tuple(
        replace(
            variant,
            resources={
                new_key if other_key == key else other_key: values
                for other_key, values in variant.resources.items()
            },
        )
        for variant in project.variants
    )
    project = replace(project, structure=structure.with_resources(resources), variants=variants)
    return _with_users_renamed(project, key, new_name)


def remove(project: Project, key: ResourceKey) -> Project:
    """Delete a resource and the variants' overrides of it. Its users are left naming none."""
    resources = {
        other_key: resource
        for other_key, resource in project.structure.resources.items()
        if other_key != key
    }
    variants = tuple(
        replace(
            variant,
            resources={
                other_key: values
                for other_key, values in variant.resources.items()
                if other_key != key
            },
        )
        for variant in project.variants
    )
    structure = project.structure.with_resources(resources)
    return _with_users_renamed(replace(project, structure=structure, variants=variants), key, "")


def _with_users_renamed(project: Project, key: ResourceKey, new: str) -> Project:
    """Put the name `new` in place of the resource's on all its users, in the base and variants."""
    kind, old_name = key
    name_field = RESOURCE_KINDS[kind].name_field
    return cross_references.rewrite_inputs(
        project, [name_field], lambda _, __, text: new if text == old_name else text
    )


def _checked_new_key(project: Project, key: ResourceKey) -> ResourceKey:
    """Return the key with its name trimmed, or raise `InputError` if that is blank or in use."""
    kind, name = key[0], key[1].strip()
    if not name:
        raise InputError(editing_checks.RESOURCE_NAME_REQUIRED())
    if name in resource_names(project, kind):
        raise InputError(editing_checks.RESOURCE_NAME_IN_USE(name=name))
    return kind, name
