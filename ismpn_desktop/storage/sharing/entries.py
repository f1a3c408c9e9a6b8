"""Differences and conflicts as JSON for scripts.

A resource's inputs stand on the first element that names it, as they do in a table. Scripts have
found them there since before resources were things of their own.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import KINDS
from ismpn_desktop.storage.sharing.decisions import Conflict
from ismpn_desktop.storage.sharing.differences import Difference
from ismpn_desktop.storage.sharing.parts import ABSENT, Place

Entry = dict[str, Any]


class _Users:
    """The elements that name a resource, in the first of some projects that has any."""

    def __init__(self, *projects: Project) -> None:
        self._projects = projects
        self._found: dict[tuple[str | None, str], dict[str, list[str]]] = {}

    def of(self, place: Place) -> list[str]:
        if not (place.resource_kind and place.resource):
            return []
        if (key := (place.variant, place.resource_kind)) not in self._found:
            self._found[key] = self._by_name(*key)
        return self._found[key].get(place.resource, [])

    def _by_name(self, variant: str | None, kind: str) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for project in self._projects:
            if variant is None or variant in project.variant_names:
                structure, own = project.scenario(variant).structure, dict[str, list[str]]()
                names = structure.column(KINDS[kind].pointer)
                for row in np.flatnonzero(names).tolist():
                    own.setdefault(names[row], []).append(structure.outline.ids[row])
                found = own | found
        return found


def difference_entries(
    differences: Sequence[Difference], old: Project, new: Project
) -> list[Entry]:
    users, entries = _Users(new, old), list[Entry]()
    whole: dict[tuple[str | None, str], Entry] = {}
    for difference in differences:
        place, side = difference.place, "new" if difference.old is ABSENT else "old"
        ids = users.of(place)
        if ids and place.field is None and (ids[0], side) in whole:
            whole[ids[0], side][side] |= getattr(difference, side)
            continue
        entries += map(_entry, _on_elements(difference, ids) if ids else [difference])
        if place.kind == "element" and place.field is None:
            whole[place.element, side] = entries[-1]
    return entries


def conflict_entries(conflicts: Sequence[Conflict], *projects: Project) -> list[Entry]:
    users, entries = _Users(*projects), []
    for conflict in conflicts:
        place = conflict.place
        if place.field not in (None, "name") and (ids := users.of(place)):
            place = _on(place, ids[0], place.field)
        entries.append(_entry(replace(conflict, place=place)))
    return entries


def _on_elements(difference: Difference, ids: list[str]) -> Iterator[Difference]:
    place = difference.place
    if place.field == "name":
        pointer = KINDS[str(place.resource_kind)].pointer
        yield from (replace(difference, place=_on(place, i, pointer)) for i in ids)
    elif place.field:
        yield replace(difference, place=_on(place, ids[0], place.field))
    else:
        old: Entry = {} if difference.old is ABSENT else difference.old
        new: Entry = {} if difference.new is ABSENT else difference.new
        for name in old | new:
            yield Difference(_on(place, ids[0], name), old.get(name), new.get(name))


def _on(place: Place, element: str, field: str | None) -> Place:
    kind: Any = "element" if place.variant is None else "override"
    return replace(place, kind=kind, element=element, field=field)


def _entry(item: Difference | Conflict) -> Entry:
    """The value of a side that lacks the thing is left out; null is an empty input."""
    place = {name: value for name, value in vars(item.place).items() if value is not None}
    values = {name: v for name, v in vars(item).items() if name not in ("place", "key")}
    return place | {name: value for name, value in values.items() if value is not ABSENT}
