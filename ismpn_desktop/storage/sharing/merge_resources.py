"""The three-way merge of resources: stocks, services, crews and common causes.

The three projects are always in the order base, ours, theirs, where the base is the common
ancestor. A resource's users are the elements that name it.
"""

from collections.abc import Sequence
from dataclasses import replace

from ismpn_desktop.editing import cross_references, resource_edits
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import (
    RESOURCE_FIELDS,
    RESOURCE_KINDS,
    Resource,
    ResourceKey,
    blank_resource,
)
from ismpn_desktop.storage.sharing.comparable import ABSENT, resource_location
from ismpn_desktop.storage.sharing.decisions import Decisions

Users = dict[ResourceKey, set[str]]
"""The origins, or failing those the ids, of each resource's users."""


def detect_renames(old: Project, new: Project) -> dict[ResourceKey, str]:
    """Return the new name of each resource that was renamed between two projects, by its old key.

    A resource has no lasting identity. It is recognised by its users or, if it has none, by its
    values.
    """
    if not (declared := _defined_keys(old) | _defined_keys(new)):
        return {}
    before, after = _users(old), _users(new)
    added = [key for key in after if key not in before]
    by_user = {(key[0], user): key for key in added for user in after[key]}
    by_values = {
        _kind_and_values(new, key): key for key in added if not after[key] and key in declared
    }
    old_key_of: dict[ResourceKey, ResourceKey] = {}
    for key in (key for key in before if key not in after):
        successors = {by_user[key[0], user] for user in before[key] if (key[0], user) in by_user}
        if (
            not before[key]
            and _kind_and_values(old, key)[1]
            and _kind_and_values(old, key) in by_values
        ):
            successors = {by_values[_kind_and_values(old, key)]}
        if len(successors) == 1 and declared & {key, *successors}:
            old_key_of.setdefault(successors.pop(), key)
    return {key: successor[1] for successor, key in old_key_of.items()}


def align_resources(projects: Sequence[Project], decisions: Decisions) -> Sequence[Project]:
    """Return the three projects with renames and contested deletions of resources settled.

    After this, a resource has the same name in all three.
    """
    our_renames, their_renames = (detect_renames(projects[0], side) for side in projects[1:])
    for key in our_renames | their_renames:
        names = [key[1], our_renames.get(key, key[1]), their_renames.get(key, key[1])]
        name = decisions.merge_value(key, resource_location(key, "name"), names)
        sides = list(zip(projects, names, strict=True))
        if not any(
            old_name != name and name in resource_edits.resource_names(project, key[0])
            for project, old_name in sides
        ):
            projects = [
                resource_edits.rename(project, (key[0], old_name), name)
                for project, old_name in sides
            ]
    return _with_deletions_settled(list(projects), decisions)


def merge_resources(projects: Sequence[Project], decisions: Decisions) -> list[Resource]:
    """Return the merged resources of projects that `align_resources` has prepared."""
    sides = [project.structure.resources for project in projects]
    merged = []
    for key in {**sides[1], **sides[2]}:
        versions = [side.get(key) or blank_resource(key) for side in sides]
        values = {
            name: decisions.merge_value(
                key, resource_location(key, name), [getattr(version, name) for version in versions]
            )
            for name in RESOURCE_FIELDS[key[0]]
        }
        resource = replace(blank_resource(key), **values)
        if resource.values or key not in sides[0] or (key in sides[1] and key in sides[2]):
            merged.append(resource)
    return merged


def _with_deletions_settled(projects: list[Project], decisions: Decisions) -> list[Project]:
    """Record a conflict for each resource that one side deleted and the other changed or gave new
    users.

    The resource stays or goes whole, with its name on its users and with the variants' overrides of
    it. Return the projects, changed so that the merge has that outcome.
    """
    if not (declared := _defined_keys(projects[0])):
        return projects
    users = [_users(project) for project in projects]
    for key in sorted(declared):
        keepers = [side for side in (1, 2) if key in users[side]]
        if len(keepers) != 1:
            continue
        base, keeper = projects[0], projects[keepers[0]]
        changed = (
            _kind_and_values(base, key) != _kind_and_values(keeper, key)
            or users[keepers[0]][key] - users[0][key]
        )
        overrides = [
            variant.resources[key] for variant in base.variants if key in variant.resources
        ]
        if changed or any(
            variant.resources[key] not in overrides
            for variant in keeper.variants
            if key in variant.resources
        ):
            shown = [{}, ABSENT][:: 1 if keepers == [1] else -1]
            survives = (
                decisions.record_conflict(key, resource_location(key), {}, *shown) == "ours"
            ) == (keepers == [1])
            # To keep it, remove it from the base, so that it counts as added by its keeper.
            loser = 0 if survives else keepers[0]
            projects[loser] = resource_edits.remove(projects[loser], key)
    return projects


def _defined_keys(project: Project) -> set[ResourceKey]:
    """Return the keys of the resources that the structure holds or a variant overrides."""
    return {
        *project.structure.resources,
        *(key for variant in project.variants for key in variant.resources),
    }


def _users(project: Project) -> Users:
    """Return the users of each resource that is defined or named, in the base or in any variant."""
    users: Users = {key: set() for key in sorted(_defined_keys(project))}
    for kind in RESOURCE_KINDS.values():
        for element_id, _, name in cross_references.input_occurrences(project, [kind.name_field]):
            if name:
                origin = project.structure[element_id].origin or element_id
                users.setdefault((kind.kind, name), set()).add(origin)
    return users


def _kind_and_values(project: Project, key: ResourceKey) -> tuple[str, tuple[object, ...]]:
    """Return a resource's kind and its values in the base, in a form that can be hashed."""
    resource = project.structure.resources.get(key) or blank_resource(key)
    return key[0], tuple(resource.values.items())
