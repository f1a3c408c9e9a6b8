"""The three-way merge of stocks, services, crews and common causes."""

from collections.abc import Sequence
from dataclasses import replace

from ismpn_desktop.model import pointers, resource_edits
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import KINDS, RESOURCE_FIELDS, Key, Resource, blank
from ismpn_desktop.storage.sharing.decisions import Decisions
from ismpn_desktop.storage.sharing.parts import ABSENT, resource_place

Users = dict[Key, set[str]]


def renames(old: Project, new: Project) -> dict[Key, str]:
    """A resource has no origin. It is known by its users, or having none, by its values."""
    if not (declared := _declared(old) | _declared(new)):
        return {}
    before, after = _users(old), _users(new)
    come = [key for key in after if key not in before]
    by_user = {(key[0], user): key for key in come for user in after[key]}
    by_values = {_values(new, key): key for key in come if not after[key] and key in declared}
    found: dict[Key, Key] = {}
    for key in (key for key in before if key not in after):
        heirs = {by_user[key[0], user] for user in before[key] if (key[0], user) in by_user}
        if not before[key] and _values(old, key)[1] and _values(old, key) in by_values:
            heirs = {by_values[_values(old, key)]}
        if len(heirs) == 1 and declared & {key, *heirs}:
            found.setdefault(heirs.pop(), key)
    return {key: heir[1] for heir, key in found.items()}


def agree_on_resources(three: Sequence[Project], decisions: Decisions) -> Sequence[Project]:
    """The projects with renames and contested deletions settled, so that names can be trusted."""
    mine, other = (renames(three[0], side) for side in three[1:])
    for key in mine | other:
        names = [key[1], mine.get(key, key[1]), other.get(key, key[1])]
        name = decisions.value(key, resource_place(key, "name"), names)
        sides = list(zip(three, names, strict=True))
        if not any(n != name and name in resource_edits.names(p, key[0]) for p, n in sides):
            three = [resource_edits.rename(p, (key[0], n), name) for p, n in sides]
    return _with_deletions_settled(list(three), decisions)


def merge_resources(three: Sequence[Project], decisions: Decisions) -> list[Resource]:
    sides = [project.structure.resources for project in three]
    merged = []
    for key in {**sides[1], **sides[2]}:
        found = [side.get(key) or blank(key) for side in sides]
        values = {
            name: decisions.value(key, resource_place(key, name), [getattr(r, name) for r in found])
            for name in RESOURCE_FIELDS[key[0]]
        }
        resource = replace(blank(key), **values)
        if resource.values or key not in sides[0] or (key in sides[1] and key in sides[2]):
            merged.append(resource)
    return merged


def _with_deletions_settled(three: list[Project], decisions: Decisions) -> list[Project]:
    """A resource stays or goes whole, with its users' pointers and the variants' overrides."""
    if not (declared := _declared(three[0])):
        return three
    users = [_users(project) for project in three]
    for key in sorted(declared):
        keepers = [side for side in (1, 2) if key in users[side]]
        if len(keepers) != 1:
            continue
        base, keeper = three[0], three[keepers[0]]
        changed = (
            _values(base, key) != _values(keeper, key) or users[keepers[0]][key] - users[0][key]
        )
        overrides = [v.resources[key] for v in base.variants if key in v.resources]
        if changed or any(
            v.resources[key] not in overrides for v in keeper.variants if key in v.resources
        ):
            shown = [{}, ABSENT][:: 1 if keepers == [1] else -1]
            kept = (decisions.side(key, resource_place(key), {}, *shown) == "ours") == (
                keepers == [1]
            )
            # Taken out of the base, it counts as one that its keeper has added.
            loser = 0 if kept else keepers[0]
            three[loser] = resource_edits.remove(three[loser], key)
    return three


def _declared(project: Project) -> set[Key]:
    return {*project.structure.resources, *(key for v in project.variants for key in v.resources)}


def _users(project: Project) -> Users:
    users: Users = {key: set() for key in sorted(_declared(project))}
    for kind in KINDS.values():
        for element_id, _, name in pointers.given(project, [kind.pointer]):
            if name:
                origin = project.structure[element_id].origin or element_id
                users.setdefault((kind.kind, name), set()).add(origin)
    return users


def _values(project: Project, key: Key) -> tuple[str, tuple[object, ...]]:
    resource = project.structure.resources.get(key) or blank(key)
    return key[0], tuple(resource.values.items())
