"""The three-way merge of the variants."""

from typing import Any

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Variant
from ismpn_desktop.model.resources import Key
from ismpn_desktop.model.text import tr
from ismpn_desktop.storage.sharing.decisions import Decisions, Side, make_unique, merged_origin
from ismpn_desktop.storage.sharing.matching import TOP, Family, Keyed
from ismpn_desktop.storage.sharing.naming import Naming, Writer
from ismpn_desktop.storage.sharing.parts import (
    ABSENT,
    SHARED,
    FlatVariant,
    Place,
    Slot,
    value_place,
)

Values = dict[Slot, Any]


def newly_overridden(base: Keyed[FlatVariant], side: Keyed[FlatVariant]) -> set[int]:
    """The elements whose overrides one side has added or changed, and those that these name."""
    touched = set()
    for key, variant in side.items.items():
        for slot, value in variant.values.items():
            if key not in base or base.items[key].values.get(slot, ABSENT) != value:
                touched.add(slot[0])
                if isinstance(value, Naming) and value.field == "same_as":
                    touched.update(value.keys.values())
    return touched


def merge_variants(
    family: Family[FlatVariant],
    elements: Family[Element],
    ids: dict[int, str],
    base_name: str,
    decisions: Decisions,
) -> dict[int, Variant]:
    """The merged variants by their keys, each after the one that it is built on."""
    dead = _deleted(family, elements.ours, "ours", decisions)
    dead |= _deleted(family, elements.theirs, "theirs", decisions)
    names, parents, values = {}, {}, {}
    for side in (family.theirs, family.ours):
        for key, variant in side.items.items():
            names[key], parents[key], values[key] = variant.name, side.parents[key], variant.values
    for key in family.ours.items:
        if key in family.theirs:
            names[key] = decisions.label(family, key, Place("variant", "name", None, names[key]))
            three = [s.parents.get(key, ABSENT) for s in (family.base, family.ours, family.theirs)]
            place = Place("variant", "parent", None, names[key])
            parents[key] = decisions.value(key, place, three, lambda k: family.label(k) or None)
            values[key] = _merged_values(family, key, elements, ids, decisions)
    decisions.untangle(family, parents, lambda key: Place("variant", "parent", None, names[key]))

    names = {key: name for key, name in names.items() if key not in dead}
    for key in names:
        while parents[key] in dead:  # As when a variant is deleted in the window.
            values[key] = values[parents[key]] | values[key]
            parents[key] = parents[parents[key]]
    renamed = make_unique(family, names, "{} ({})", [base_name])
    for key, old in renamed.items():
        decisions.notes.append(
            tr(
                "Two different variants were named “{old}”. Both are kept: one is now “{new}”.",
                old=old,
                new=names[key],
            )
        )

    sides = (family.base, family.ours, family.theirs)
    lists = [[key for key in side.items if key in names] for side in sides]
    variants: dict[int, Variant] = {}
    write = Writer(ids)
    for key in decisions.order(TOP, Place("project", "order"), lists, family.label):
        lineage = []
        while key != TOP and key not in variants:
            lineage.append(key)
            key = parents[key]
        for key in reversed(lineage):
            origin = merged_origin(family, key, names[key], key in renamed)
            written = {slot: write(value) for slot, value in values[key].items()}
            variants[key] = _variant(names[key], names.get(parents[key]), written, origin, ids)
    return variants


def _deleted(
    family: Family[FlatVariant], elements: Keyed[Element], keeper: Side, decisions: Decisions
) -> set[int]:
    """The variants that go, of those that only one side still has."""
    base = family.base
    side, other = (family.ours, family.theirs) if keeper == "ours" else (family.theirs, family.ours)
    built_on = {parent for key, parent in side.parents.items() if parent != base.parents.get(key)}
    dead = set()
    for key, variant in side.items.items():
        if key in other or key not in base:
            continue
        old = base.items[key]
        values = {s: v for s, v in old.values.items() if s[0] <= TOP or s[0] in elements}
        before = (old.name, base.parents[key], values)
        if key in built_on or before != (variant.name, side.parents[key], variant.values):
            shown = [{"changed": [variant.name]}, ABSENT][:: 1 if keeper == "ours" else -1]
            if decisions.side(key, Place("variant", variant=variant.name), {}, *shown) == keeper:
                continue
        dead.add(key)
    return dead


def _merged_values(
    family: Family[FlatVariant],
    key: int,
    elements: Family[Element],
    ids: dict[int, str],
    decisions: Decisions,
) -> Values:
    ours, theirs = family.ours.items[key], family.theirs.items[key]
    base = family.base.items[key].values if key in family.base else {}
    merged = {}
    for slot in ours.values | theirs.values:
        element = slot[0]
        if element > TOP and element not in ids:
            continue
        old = base.get(slot, ABSENT)
        # A side that deleted the element lost its overrides with it, and did not choose to.
        mine, other = (
            variant.values.get(slot, ABSENT) if element <= TOP or element in side else old
            for variant, side in ((ours, elements.ours), (theirs, elements.theirs))
        )
        place = value_place(ours.name, elements.label(element), slot)
        if (value := decisions.value((key, slot), place, (old, mine, other))) is not ABSENT:
            merged[slot] = value
    return merged


def _variant(
    name: str, parent: str | None, values: Values, origin: str, ids: dict[int, str]
) -> Variant:
    overrides: dict[str, dict[str, Any]] = {}
    resources: dict[Key, dict[str, Any]] = {}
    for (element, field), value in values.items():
        if element in ids:
            overrides.setdefault(ids[element], {})[field] = value
        elif element == SHARED:
            resources.setdefault(field[0], {})[field[1]] = value
    settings = {field: value for (element, field), value in values.items() if element == TOP}
    return Variant(name, parent, overrides, settings, origin, resources)
