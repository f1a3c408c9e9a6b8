"""The list of a structure's resources that the window shows, private ones included."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.resources import KINDS, RESOURCE_FIELDS, Key, Stock, blank
from ismpn_desktop.model.structure import Structure


@dataclass(frozen=True)
class Listed:
    """One resource as the window lists it, with all its users, active or not."""

    kind: str
    name: str
    """The resource's name, which is empty if it is private to its one user."""
    users: tuple[str, ...]
    """The ids of the elements that use the resource."""
    values: dict[str, Any]
    """The resource's inputs that are not empty, by name."""

    @property
    def key(self) -> Key:
        """The resource's kind and name."""
        return self.kind, self.name

    @property
    def identity(self) -> tuple[str, str, str]:
        """A key that tells private resources apart too: the kind, the name and any private user's
        id.
        """
        return self.kind, self.name, "" if self.name else self.users[0]


def has_resources(arrays: Makeup) -> bool:
    """Return whether the structure has any resource, named or private.

    Part numbers alone do not count as stocks, because a parts list has thousands.
    """
    name_fields = [kind.pointer for kind in KINDS.values() if kind is not Stock]
    names = [*name_fields, *(name for fields in RESOURCE_FIELDS.values() for name in fields)]
    return bool(arrays.structure.resources) or any(arrays.given(name).any() for name in names)


def list_resources(structure: Structure) -> list[Listed]:
    """Return every resource, by kind and then by name, with each kind's private ones last."""
    entries, ids = [], structure.outline.ids
    for kind, fields in RESOURCE_FIELDS.items():
        names = structure.column(KINDS[kind].pointer)
        users: dict[str, list[str]] = {
            name: [] for resource_kind, name in structure.resources if resource_kind == kind
        }
        for row in np.flatnonzero(names).tolist():
            if kind != Stock.kind or names[row] in users:
                users.setdefault(names[row], []).append(ids[row])
        for name in sorted(users, key=str.casefold):
            resource = structure.resources.get((kind, name)) or blank((kind, name))
            entries.append(Listed(kind, name, tuple(users[name]), resource.values))
        has_values = np.any([~np.isnan(structure.column(name)) for name in fields], axis=0)
        for row in np.flatnonzero(has_values & ~names.astype(bool)).tolist():
            values = {name: getattr(structure.elements[row], name) for name in fields}
            non_empty = {name: value for name, value in values.items() if value is not None}
            entries.append(Listed(kind, "", (ids[row],), non_empty))
    return entries
