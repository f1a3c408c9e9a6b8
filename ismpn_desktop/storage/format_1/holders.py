"""In format 1, a stock's or a service's values stood on any of its members."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from operator import attrgetter
from typing import Any

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.makeup import Makeup, Mask
from ismpn_desktop.model.project import Overrides, Project, Variant
from ismpn_desktop.model.resources import KIND_OF, Key, Service, Stock, with_values
from ismpn_desktop.model.structure import Structure

SHARED = ("service_interval", "service_time", "service_cost", "spares", "lead_time")

Held = dict[tuple[str, str], Any]
"""An element's id and a field's name → value."""


@dataclass
class Reading:
    """What the base or a variant says of stocks and services. Nothing in it is empty."""

    typed: Held
    own: Held = field(default_factory=dict)
    """What stands under no name, or contradicts another member."""
    shared: dict[tuple[Key, str], Any] = field(default_factory=dict)
    keys: dict[tuple[str, str], Key] = field(default_factory=dict)
    """For each typed value, the resource that it stands beside."""
    misread: bool = False
    """Whether format 1 lost a value because only switched-off members held it."""


def readings(project: Project, saved: Sequence[Element]) -> dict[str, Reading]:
    """By the variants' names."""
    given = attrgetter(*SHARED)
    typed = {
        (element.id, name): value
        for element in saved
        if given(element).count(None) < len(SHARED)
        for name in SHARED
        if (value := getattr(element, name)) is not None
    }
    return {
        name: _reading(project.structure, typed, project.overrides(name).overrides)
        for name in project.variant_names
    }


def with_resources(project: Project, found: Mapping[str, Reading]) -> Project:
    """With resources, and variants' overrides of them, that say the same."""
    if not any(reading.typed for reading in found.values()):
        return project
    base, old = found[project.base_name], project.structure
    holders = [
        replace(old[i], **{n: base.own.get((i, n)) for n in SHARED})  # type: ignore[arg-type]
        for i in {i for i, _ in base.typed}
    ]
    structure = old.with_resources(with_values({}, _nested(base.shared))).updated(holders)
    shared: dict[str | None, dict[tuple[Key, str], Any]] = {None: base.shared}
    shared[project.base_name] = base.shared
    variants = []
    for variant in project.variants:
        now, before = found[variant.name], found[variant.parent or project.base_name]
        inherited = shared[variant.parent]
        changed = {slot: v for slot, v in now.shared.items() if inherited.get(slot) != v}
        if lost := [s for s, v in inherited.items() if v is not None and s not in now.shared]:
            used = _in_use(old, project.overrides(variant.name).overrides)
            changed |= {slot: None for slot in lost if slot[0] in used}
        # A member's other value is a conflict only beside the resource's own override.
        for slot in filter(now.keys.__contains__, now.own):
            if _is_moved(slot, now, before, base):
                pinned = now.keys[slot], slot[1]
                changed[pinned] = now.shared[pinned]
        shared[variant.name] = inherited | changed
        variants.append(_rewritten(variant, now.own, before.own, changed))
    return replace(project, structure=structure, variants=tuple(variants))


def _is_moved(slot: tuple[str, str], now: Reading, *others: Reading) -> bool:
    return any(
        (r.own.get(slot), r.keys.get(slot)) != (now.own[slot], now.keys[slot]) for r in others
    )


def _reading(structure: Structure, in_base: Held, overrides: Overrides) -> Reading:
    changed = {(i, n): v for i, given in overrides.items() for n, v in given.items() if n in SHARED}
    typed = {slot: value for slot, value in (in_base | changed).items() if value is not None}
    reading = Reading(typed)
    if not typed:
        return reading
    row, active = structure.outline.row, _active(structure, overrides)
    lost = set()
    for element_id, name in sorted(typed, key=lambda s: (not active[row[s[0]]], row[s[0]])):
        kind, slot = KIND_OF[name], (element_id, name)
        named = getattr(structure[element_id], kind.pointer)
        if named := overrides.get(element_id, {}).get(kind.pointer, named):
            key = reading.keys[slot] = (kind.kind, named)
            if (key, name) not in reading.shared and not active[row[element_id]]:
                lost.add(key)
            if reading.shared.setdefault((key, name), typed[slot]) == typed[slot]:
                continue
        reading.own[slot] = typed[slot]
    lost = {key for key in lost if key[0] == "service" or (key, "spares") in reading.shared}
    reading.misread = bool(lost and lost & _in_use(structure, overrides, active))
    return reading


def _active(structure: Structure, overrides: Overrides) -> Mask:
    switched = [replace(structure[i], off=x["off"]) for i, x in overrides.items() if "off" in x]
    return Makeup(structure.updated(switched)).active


def _in_use(structure: Structure, overrides: Overrides, among: Mask | None = None) -> set[Key]:
    keys = set()
    for kind in (Stock, Service):
        names = structure.column(kind.pointer).copy()
        for element_id, given in overrides.items():
            if kind.pointer in given:
                names[structure.outline.row[element_id]] = given[kind.pointer]
        keys |= {(kind.kind, name) for name in set(names if among is None else names[among])}
    return keys


def _rewritten(
    variant: Variant, own: Held, inherited: Held, shared: Mapping[tuple[Key, str], Any]
) -> Variant:
    values = {
        (element_id, name): value
        for element_id, given in variant.overrides.items()
        for name, value in given.items()
        if name not in SHARED
    }
    values |= {s: own.get(s) for s in inherited | own if own.get(s) != inherited.get(s)}
    return replace(variant, overrides=_nested(values), resources=_nested(shared))


def _nested(values: Mapping[tuple[Any, str], Any]) -> dict[Any, dict[str, Any]]:
    nested: dict[Any, dict[str, Any]] = {}
    for (owner, name), value in values.items():
        nested.setdefault(owner, {})[name] = value
    return nested
