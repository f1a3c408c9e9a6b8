"""Differences and conflicts as JSON values, for scripts.

A resource's inputs are reported on the first element that names it, as they stand in a table. That
is where released versions reported them, and scripts rely on it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import RESOURCE_KINDS
from ismpn_desktop.storage.sharing.comparable import ABSENT, Location
from ismpn_desktop.storage.sharing.decisions import Conflict
from ismpn_desktop.storage.sharing.differences import Difference

Entry = dict[str, Any]
"""One difference or conflict, as a JSON object."""


class _ResourceUsers:
    """A cache of each resource's users.

    They come from the first of the projects in which it has any.
    """

    def __init__(self, *projects: Project) -> None:
        self._projects = projects
        self._cache: dict[tuple[str | None, str], dict[str, list[str]]] = {}

    def at_location(self, place: Location) -> list[str]:
        """Return the ids of the users of the resource at a location, or none if it is not a
        resource's.
        """
        if not (place.resource_kind and place.resource):
            return []
        if (key := (place.variant, place.resource_kind)) not in self._cache:
            self._cache[key] = self._by_name(*key)
        return self._cache[key].get(place.resource, [])

    def _by_name(self, variant: str | None, kind: str) -> dict[str, list[str]]:
        """Return the ids of the users of each resource of one kind, in a variant or in the base."""
        users: dict[str, list[str]] = {}
        for project in self._projects:
            if variant is None or variant in project.variant_names:
                structure, in_project = project.scenario(variant).structure, dict[str, list[str]]()
                names = structure.column(RESOURCE_KINDS[kind].name_field)
                for row in np.flatnonzero(names).tolist():
                    in_project.setdefault(names[row], []).append(structure.tree.ids[row])
                users = in_project | users
        return users


def difference_entries(
    differences: Sequence[Difference], old: Project, new: Project
) -> list[Entry]:
    """Return the differences between two projects as JSON objects.

    The inputs of a resource that came or went with its first user join that element's entry.
    """
    users, entries = _ResourceUsers(new, old), list[Entry]()
    whole_elements: dict[tuple[str | None, str], Entry] = {}
    for difference in differences:
        place, side = difference.place, "new" if difference.old is ABSENT else "old"
        ids = users.at_location(place)
        if ids and place.field is None and (ids[0], side) in whole_elements:
            whole_elements[ids[0], side][side] |= getattr(difference, side)
            continue
        entries += map(_entry, _as_element_differences(difference, ids) if ids else [difference])
        if place.kind == "element" and place.field is None:
            whole_elements[place.element, side] = entries[-1]
    return entries


def conflict_entries(conflicts: Sequence[Conflict], *projects: Project) -> list[Entry]:
    """Return the conflicts as JSON objects.

    `projects` are searched in order for the users of resources.
    """
    users, entries = _ResourceUsers(*projects), []
    for conflict in conflicts:
        place = conflict.place
        if place.field not in (None, "name") and (ids := users.at_location(place)):
            place = _on_element(place, ids[0], place.field)
        entries.append(_entry(replace(conflict, place=place)))
    return entries


def _as_element_differences(difference: Difference, ids: list[str]) -> Iterator[Difference]:
    """Restate a resource's difference as differences of its users, whose ids are given.

    A rename is reported on every user, and a value on the first.
    """
    place = difference.place
    if place.field == "name":
        name_field = RESOURCE_KINDS[str(place.resource_kind)].name_field
        yield from (
            replace(difference, place=_on_element(place, element_id, name_field))
            for element_id in ids
        )
    elif place.field:
        yield replace(difference, place=_on_element(place, ids[0], place.field))
    else:
        old: Entry = {} if difference.old is ABSENT else difference.old
        new: Entry = {} if difference.new is ABSENT else difference.new
        for name in old | new:
            yield Difference(_on_element(place, ids[0], name), old.get(name), new.get(name))


def _on_element(place: Location, element: str, field: str | None) -> Location:
    """Return the location of an element's input, or of a variant's override of it, in place of a
    resource's.
    """
    kind: Any = "element" if place.variant is None else "override"
    return replace(place, kind=kind, element=element, field=field)


def _entry(item: Difference | Conflict) -> Entry:
    """Return the JSON object for one item.

    A side that lacks the thing is left out, and null is an empty input.
    """
    place = {name: value for name, value in vars(item.place).items() if value is not None}
    values = {name: value for name, value in vars(item).items() if name not in ("place", "key")}
    return place | {name: value for name, value in values.items() if value is not ABSENT}
