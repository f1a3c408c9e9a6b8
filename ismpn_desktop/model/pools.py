"""Services and stocks of spares: inputs that several elements share by a name."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.text import tr


@dataclass(frozen=True)
class Pool:
    """Its name is the designation of its one element when that has no shared name."""

    name: str
    rows: tuple[int, ...]
    values: dict[str, float]
    """The shared inputs that some member gives."""
    conflicts: tuple[Problem, ...]


def services(makeup: Makeup) -> list[Pool]:
    shared = ("service_interval", "service_time", "service_cost")
    return _pools(makeup, "service", makeup.serviced, shared)


def stocks(makeup: Makeup) -> list[Pool]:
    """The limited stocks. Elements in none have unlimited spares."""
    stocked = makeup.given("spares")
    if stocked.any():
        numbers = makeup.structure.column("part_number")
        shared = set(numbers[stocked]) - {""}
        stocked |= makeup.active & np.fromiter(map(shared.__contains__, numbers), bool)
    return _pools(makeup, "part_number", stocked, ("spares", "lead_time"))


def _pools(makeup: Makeup, key: str, members: Mask, shared: Iterable[str]) -> list[Pool]:
    elements = makeup.structure.elements
    rows_by_name: dict[tuple[bool, str], list[int]] = {}
    for row in np.flatnonzero(members).tolist():
        name = getattr(elements[row], key)
        rows_by_name.setdefault((bool(name), name or elements[row].id), []).append(row)
    pools = []
    for (_, name), rows in rows_by_name.items():
        values, conflicts = {}, []
        for field in shared:
            givers = [elements[row] for row in rows if getattr(elements[row], field) is not None]
            if not givers:
                continue
            values[field] = getattr(givers[0], field)
            if other := next((e for e in givers if getattr(e, field) != values[field]), None):
                message = tr(
                    "Elements {first} and {second} share “{name}” but differ in {field}. "
                    "Give it on one of them, or the same on both.",
                    first=givers[0].label,
                    second=other.label,
                    name=name,
                    field=tr(FIELDS[field].label),
                )
                conflicts.append(Problem(message, other.id, field))
        pools.append(Pool(name, tuple(rows), values, tuple(conflicts)))
    return pools
