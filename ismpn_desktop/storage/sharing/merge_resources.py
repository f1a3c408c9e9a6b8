"""The three-way merge of resources: stocks, services, crews and common causes.

The three projects are always in the order base, ours, theirs, where the base is the common
ancestor. A resource's users are the elements that name it.

A resource's key is its kind and its name. It is defined if the structure holds it or a variant
overrides its inputs, and otherwise it is only a name on elements. Its `values` are its inputs that
are not empty. An origin is the hidden identity of an element, which survives a change of its id.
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

_BASE, _OURS, _THEIRS = range(3)
"""The position of each project among the three."""

Users = dict[ResourceKey, set[str]]
"""The origins, or failing those the ids, of each resource's users."""


def detect_renames(old: Project, new: Project) -> dict[ResourceKey, str]:
    """Return the new name of each resource that was renamed between two projects, by its old key.

    A resource has no lasting identity. One that has gone counts as renamed if its users now name
    exactly one new resource of its kind. If it had no users, a new unused resource must have the
    same values, and there must be some. The old or the new one must be defined. If several lead to
    one new resource, only the first counts.
    """
    if not (declared := _defined_keys(old) | _defined_keys(new)):
        return {}
    before, after = _users(old), _users(new)
    added = [key for key in after if key not in before]
    by_user = {(kind, user): (kind, name) for kind, name in added for user in after[kind, name]}
    by_values = {
        _kind_and_values(new, key): key for key in added if not after[key] and key in declared
    }
    old_key_of: dict[ResourceKey, ResourceKey] = {}
    for key in (key for key in before if key not in after):
        kind, values = _kind_and_values(old, key)
        successors = {by_user[kind, user] for user in before[key] if (kind, user) in by_user}
        if not before[key] and values and (kind, values) in by_values:
            successors = {by_values[kind, values]}
        if len(successors) == 1 and declared & {key, *successors}:
            old_key_of.setdefault(successors.pop(), key)
    return {key: new_name for (_, new_name), key in old_key_of.items()}


def align_resources(projects: Sequence[Project], decisions: Decisions) -> Sequence[Project]:
    """Return the three projects with renames and contested deletions of resources settled.

    A renamed resource gets its merged name in all three, unless one of them already has another
    resource of that name. In that case it is renamed in none.
    """
    our_renames, their_renames = (
        detect_renames(projects[_BASE], projects[side]) for side in (_OURS, _THEIRS)
    )
    for key in our_renames | their_renames:
        kind, base_name = key
        names = [base_name, our_renames.get(key, base_name), their_renames.get(key, base_name)]
        name = decisions.merge_value(key, resource_location(key, "name"), names)
        sides = list(zip(projects, names, strict=True))
        if not any(
            old_name != name and name in resource_edits.resource_names(project, kind)
            for project, old_name in sides
        ):
            projects = [
                resource_edits.rename(project, (kind, old_name), name)
                for project, old_name in sides
            ]
    return _with_deletions_settled(list(projects), decisions)


def merge_resources(projects: Sequence[Project], decisions: Decisions) -> list[Resource]:
    """Return the merged resources of projects that `align_resources` has prepared.

    Each input is merged on its own, and is empty in a project that lacks the resource. A resource
    that one side deleted is dropped if that leaves it with no values.
    """
    sides = [project.structure.resources for project in projects]
    merged = []
    for key in {**sides[_OURS], **sides[_THEIRS]}:
        kind, _ = key
        versions = [side.get(key) or blank_resource(key) for side in sides]
        values = {
            name: decisions.merge_value(
                key, resource_location(key, name), [getattr(version, name) for version in versions]
            )
            for name in RESOURCE_FIELDS[kind]
        }
        resource = replace(blank_resource(key), **values)
        if (
            resource.values
            or key not in sides[_BASE]
            or (key in sides[_OURS] and key in sides[_THEIRS])
        ):
            merged.append(resource)
    return merged


def _with_deletions_settled(projects: list[Project], decisions: Decisions) -> list[Project]:
    """Record a conflict for each resource that one side deleted and the other, its keeper, changed.

    A change is a new value, a new user or a new override in a variant. The resource stays or goes
    whole, with its name on its users and with the variants' overrides of it. Return the projects,
    changed so that the merge has that outcome.
    """
    if not (declared := _defined_keys(projects[_BASE])):
        return projects
    users = [_users(project) for project in projects]
    for key in sorted(declared):
        keepers = [side for side in (_OURS, _THEIRS) if key in users[side]]
        if len(keepers) != 1:
            continue
        (keeping_side,) = keepers
        base, keeper = projects[_BASE], projects[keeping_side]
        changed = (
            _kind_and_values(base, key) != _kind_and_values(keeper, key)
            or users[keeping_side][key] - users[_BASE][key]
        )
        overrides = [
            variant.resources[key] for variant in base.variants if key in variant.resources
        ]
        if changed or any(
            variant.resources[key] not in overrides
            for variant in keeper.variants
            if key in variant.resources
        ):
            we_keep_it = keeping_side == _OURS
            # The conflict shows `{}` for a project that has the resource.
            shown = [{}, ABSENT] if we_keep_it else [ABSENT, {}]
            chosen = decisions.record_conflict(key, resource_location(key), {}, *shown)
            survives = (chosen == "ours") == we_keep_it
            # To keep it, remove it from the base, so that it counts as added by its keeper.
            loser = _BASE if survives else keeping_side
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
    """Return a resource's kind and its values, before any variant's overrides, in hashable form."""
    resource = project.structure.resources.get(key) or blank_resource(key)
    kind, _ = key
    return kind, tuple(resource.values.items())
