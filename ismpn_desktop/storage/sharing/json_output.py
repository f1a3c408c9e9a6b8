"""Differences and conflicts as JSON values, for scripts.

A resource's inputs are reported on the first element that names it, as they stand in a table. That
is where released versions reported them, and scripts rely on it.

A resource is a stock, service, crew or common cause, and its users are the elements that name it. A
location with no `field` means a whole element, resource or the like. `ABSENT` is the value of
something that a project does not have.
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
from ismpn_desktop.storage.sharing.merge_faults import Fault

Entry = dict[str, Any]
"""One difference or conflict, as a JSON object."""


class _ResourceUsers:
    """A cache of the ids of the elements that use each resource.

    They come from the first of the projects in which the resource has any.
    """

    def __init__(self, *projects: Project) -> None:
        self._projects = projects
        self._cache: dict[tuple[str | None, str], dict[str, list[str]]] = {}
        """The results of `_by_name`, by the variant's name (`None` for the base) and the kind."""

    def at_location(self, place: Location) -> list[str]:
        """Return the ids of the users of the resource at a location. Other locations have none."""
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
                # The right side wins, so an earlier project's users are kept.
                users = in_project | users
        return users


def difference_entries(
    differences: Sequence[Difference], old: Project, new: Project
) -> list[Entry]:
    """Return the differences between two projects as JSON objects.

    A difference in a resource that has users is restated on them: a rename on every user, and a
    value on the first. If the whole resource was added or removed together with its first user, its
    inputs go into that element's entry, and it gets no entry of its own. This relies on elements
    coming before resources in `differences`, as they do from `compare`.
    """
    users, entries = _ResourceUsers(new, old), list[Entry]()
    # The entries of the elements that were added or removed, by (id, side).
    whole_elements: dict[tuple[str | None, str], Entry] = {}
    for difference in differences:
        place = difference.place
        is_whole_thing = place.field is None
        # The side that holds a whole thing's inputs: "new" if it was added, "old" if removed.
        side = "new" if difference.old is ABSENT else "old"
        user_ids = users.at_location(place)
        if user_ids and is_whole_thing and (user_ids[0], side) in whole_elements:
            first_user_entry = whole_elements[user_ids[0], side]
            # This changes the dictionary in place, so the element's `Difference` changes too.
            first_user_entry[side] |= getattr(difference, side)
            continue
        restated = _as_element_differences(difference, user_ids) if user_ids else [difference]
        entries += map(_entry, restated)
        if place.kind == "element" and is_whole_thing:
            whole_elements[place.element, side] = entries[-1]
    return entries


def conflict_entries(conflicts: Sequence[Conflict], *projects: Project) -> list[Entry]:
    """Return the conflicts as JSON objects.

    A conflict over a resource's input is reported on its first user, if it has one. One over its
    name or its deletion stays on the resource. `projects` are searched in order for the users.
    """
    users, entries = _ResourceUsers(*projects), []
    for conflict in conflicts:
        place = conflict.place
        if place.field not in (None, "name") and (ids := users.at_location(place)):
            place = _on_element(place, ids[0], place.field)
        entries.append(_entry(replace(conflict, place=place)))
    return entries


def fault_entry(fault: Fault, is_kept: bool) -> Entry:
    """Return an error that a merge has created as a JSON object, to list among the conflicts."""
    problem = fault.problem
    place = {"element": problem.element, "field": problem.field}
    return {
        "kind": "fault",
        **{name: value for name, value in place.items() if value is not None},
        "variants": fault.variants,
        "code": problem.code,
        "message": problem.message,
        "choice": "keep" if is_kept else None,
    }


def _as_element_differences(difference: Difference, ids: list[str]) -> Iterator[Difference]:
    """Restate a resource's difference as differences of its users, whose ids are given.

    A rename is reported on every user, and a value on the first. A resource that was added or
    removed gives one difference for each of its values, with `None` on the other side.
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
    """Return a resource's location moved to an element's input, or a variant's override of it."""
    kind: Any = "element" if place.variant is None else "override"
    return replace(place, kind=kind, element=element, field=field)


def _entry(item: Difference | Conflict) -> Entry:
    """Return the JSON object for one item.

    A side that lacks the thing is left out, and null is an empty input.
    """
    place = {name: value for name, value in vars(item.place).items() if value is not None}
    values = {name: value for name, value in vars(item).items() if name not in ("place", "key")}
    return place | {name: value for name, value in values.items() if value is not ABSENT}
