"""A scenario's resources as a user sees them, the unnamed ones too."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.resources import KINDS, RESOURCE_FIELDS, Key, Stock, blank
from ismpn_desktop.model.structure import Structure


@dataclass(frozen=True)
class Listed:
    kind: str
    name: str
    """Empty for one that is its only user's own."""
    users: tuple[str, ...]
    values: dict[str, Any]
    """Those that are not empty."""

    @property
    def key(self) -> Key:
        return self.kind, self.name

    @property
    def identity(self) -> tuple[str, str, str]:
        return self.kind, self.name, "" if self.name else self.users[0]


def has_resources(makeup: Makeup) -> bool:
    """Part numbers alone are no stocks: a parts list has thousands."""
    pointers = [kind.pointer for kind in KINDS.values() if kind is not Stock]
    names = [*pointers, *(name for fields in RESOURCE_FIELDS.values() for name in fields)]
    return bool(makeup.structure.resources) or any(makeup.given(name).any() for name in names)


def list_resources(structure: Structure) -> list[Listed]:
    """By kind, and then by name."""
    found, ids = [], structure.outline.ids
    for kind, fields in RESOURCE_FIELDS.items():
        names = structure.column(KINDS[kind].pointer)
        users: dict[str, list[str]] = {name: [] for of, name in structure.resources if of == kind}
        for row in np.flatnonzero(names).tolist():
            if kind != Stock.kind or names[row] in users:
                users.setdefault(names[row], []).append(ids[row])
        for name in sorted(users, key=str.casefold):
            resource = structure.resources.get((kind, name)) or blank((kind, name))
            found.append(Listed(kind, name, tuple(users[name]), resource.values))
        given = np.any([~np.isnan(structure.column(name)) for name in fields], axis=0)
        for row in np.flatnonzero(given & ~names.astype(bool)).tolist():
            values = {name: getattr(structure.elements[row], name) for name in fields}
            found.append(
                Listed(kind, "", (ids[row],), {n: v for n, v in values.items() if v is not None})
            )
    return found
