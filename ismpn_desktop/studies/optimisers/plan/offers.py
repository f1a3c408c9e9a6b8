"""The changes to what the object is: redesigns, added units, and what the variants change."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from ismpn_desktop.model.element import FIELDS, OVERRIDABLE
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.resources import KIND_OF, KINDS, RESOURCE_FIELDS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.studies.optimisers.design import quicker_redesigns, redesigns
from ismpn_desktop.studies.optimisers.plan.moves import Move, Moves, Slot, ordered

ADDED_UNITS = {
    "hot_online": _("Hot, repaired on-line"),
    "cold_online": _("Cold, repaired on-line"),
    "hot": _("Hot, replaced together"),
    "cold": _("Cold, replaced together"),
}

_LIMITS = ("spares", "depot_spares", "crew_size")
"""Empty means unlimited, which no money buys."""
_OWN = [n for n in OVERRIDABLE if FIELDS[n].computed_from and n not in KIND_OF]
_MOST_ADDED = 12


@dataclass
class Offers:
    slots: dict[Slot, list[Move]] = field(default_factory=dict)
    variants: dict[str, Moves] = field(default_factory=dict)
    """Each variant that differs, as moves."""
    unpriced: dict[str, list[str]] = field(default_factory=dict)
    """A reason for having no price → the ids or names that it holds for."""

    def add(self, move: Move) -> None:
        if move not in (moves := self.slots.setdefault(move.slot, [])):
            moves.append(move)

    def note(self, reason: str, name: str) -> None:
        if name not in (names := self.unpriced.setdefault(reason, [])):
            names.append(name)


def offers(scenario: Scenario, variants: Sequence[Scenario], added: str) -> Offers:
    """`added` is one of `ADDED_UNITS`."""
    found = Offers()
    for element in quicker_redesigns(redesigns(scenario)):
        values = ((element.id, "replace_time", element.redesign_time),)
        found.add(Move(("redesign", element.id), values))
        if not element.redesign_cost:
            found.note("redesign", element.id)
    _add_units(found, Makeup(scenario.structure), added)
    known = {move.values: move for moves in found.slots.values() for move in moves}
    for variant in variants:
        moves = [known.get(m.values, m) for m in _differences(found, scenario.structure, variant)]
        for move in moves:
            found.add(move)
        if moves and ordered(moves) not in found.variants.values():
            found.variants[variant.name] = ordered(moves)
    return found


def _add_units(found: Offers, m: Makeup, added: str) -> None:
    """A group gets more of its units, a branch more copies, and anything else becomes a group."""
    for row in np.flatnonzero(m.given("most_units") & ~m.reference).tolist():
        element = m.structure.elements[row]
        if not m.price[row]:
            found.note("units", element.id)
            continue
        name, now = "units", int(m.units[row])
        others: dict[str, Any] = {}
        if m.branch[row] and not m.group[row] and m.outline.parent[row] not in _networks(m):
            name, now = "quantity", element.quantity
        elif not m.group[row]:
            online = added.endswith("online") and element.replace_time is not None
            others = {"redundancy": added.partition("_")[0], "online_repair": online}
        for count in range(now + 1, min(element.most_units or 0, now + _MOST_ADDED) + 1):
            values = tuple((element.id, *pair) for pair in {**others, name: count}.items())
            found.add(Move(("units", element.id), values))


def _networks(m: Makeup) -> list[int]:
    """In which a block's copies are in series."""
    return np.flatnonzero(m.connected("network")).tolist()


def _differences(found: Offers, ours: Structure, variant: Scenario) -> list[Move]:
    """One move for each element that differs, or for all that join or leave one resource."""
    theirs = variant.structure
    changes: dict[str, dict[str, Any]] = {}
    for old, new in zip(ours, theirs, strict=True):
        if old is not new and old != new:
            names = [*_OWN, *KIND_OF]
            changes[new.id] = {n: v for n in names if (v := getattr(new, n)) != getattr(old, n)}
    holders = _holders(theirs)
    for key, holder in holders.items():
        for name in RESOURCE_FIELDS[key[0]]:
            before, after = (getattr(s.resources.get(key), name, None) for s in (ours, theirs))
            changes.get(holder, {}).pop(name, None)
            if before != after:
                changes.setdefault(holder, {})[name] = after
    for element_id, values in changes.items():
        for name in _LIMITS:
            if name in values and theirs.value(theirs[element_id], name) is None:
                found.note("unlimited_variant", variant.name)
                del values[name]
    changes = {
        i: changes[i] for i in sorted(changes, key=ours.outline.row.__getitem__) if changes[i]
    }
    together = DisjointSet(changes)
    for kind in KINDS.values():
        first: dict[str, str] = {}
        for element_id, values in changes.items():
            name = getattr(theirs[element_id], kind.pointer)
            if name and values.keys() & {kind.pointer, *RESOURCE_FIELDS[kind.kind]}:
                together.merge(first.setdefault(name, element_id), element_id)
    groups: dict[str, list[str]] = {}
    for element_id in changes:
        groups.setdefault(together[element_id], []).append(element_id)
    return [
        Move(
            ("variant", *ids, *sorted(changes[ids[0]])),
            tuple((i, *pair) for i in ids for pair in changes[i].items()),
            variant.name,
        )
        for ids in groups.values()
    ]


def _holders(structure: Structure) -> dict[tuple[str, str], str]:
    """The first element that names each resource, on which a change to that is set."""
    m, found = Makeup(structure), dict[tuple[str, str], str]()
    for kind in KINDS.values():
        names = structure.column(kind.pointer)
        for row in np.flatnonzero(m.given(kind.pointer)).tolist():
            found.setdefault((kind.kind, names[row]), m.outline.ids[row])
    return found
