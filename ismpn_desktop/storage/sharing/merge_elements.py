"""The three-way merge of the tree."""

from dataclasses import replace
from operator import attrgetter
from typing import Any

from ismpn_desktop.model.element import OVERRIDABLE, Element
from ismpn_desktop.model.text import tr
from ismpn_desktop.storage.sharing.decisions import (
    Decisions,
    Side,
    living_parent,
    make_unique,
    merged_origin,
)
from ismpn_desktop.storage.sharing.matching import TOP, Family, Keyed
from ismpn_desktop.storage.sharing.naming import Naming, Writer
from ismpn_desktop.storage.sharing.parts import ABSENT, Place

_inputs = attrgetter(*OVERRIDABLE)


def merge_elements(
    family: Family[Element], overridden: dict[Side, set[int]], decisions: Decisions
) -> tuple[list[Element], dict[int, str]]:
    """The elements, and the designation of each key among them.

    `overridden` holds the elements that each side gave a new override: that is an edit too, as is
    a new reference to one.
    """
    dead: set[int] = set()
    for keeper, touched in overridden.items():
        touched = touched | _newly_shared(family.base, getattr(family, keeper))
        dead |= _deleted(family, keeper, touched, decisions)
    everything = family.theirs.items | family.ours.items
    keys = [*family.ours.items, *(key for key in family.theirs.items if key not in family.ours)]
    elements = {key: everything[key] for key in keys if key not in dead}
    for key in elements:
        if key in family.ours and key in family.theirs:
            elements[key] = _merged(family, key, decisions)
    parents = {key: _parent(family, key, elements, decisions) for key in elements}
    decisions.untangle(family, parents, lambda key: Place("element", "parent", family.label(key)))

    ids = {key: element.id for key, element in elements.items()}
    renumbered = make_unique(family, ids, "{}-{}")
    for key, old in renumbered.items():
        decisions.notes.append(
            tr(
                "Two different elements had the designation {old}. Both are kept: "
                "{element} is now {new}.",
                old=old,
                element=elements[key].label,
                new=ids[key],
            )
        )
    roots = [key for key, parent in parents.items() if parent == TOP]
    for key in roots[1:]:
        parents[key] = roots[0]
        decisions.notes.append(
            tr(
                "The copies have different top elements: {id} now lies in {root}.",
                id=ids[key],
                root=ids[roots[0]],
            )
        )

    contested = set(renumbered.values())
    placed, write = [], Writer(ids)
    for key in _in_order(family, parents, decisions):
        element, parent = elements[key], ids.get(parents[key], "")
        origin = merged_origin(family, key, ids[key], element.id in contested)
        if (element.id, element.parent, element.origin) != (ids[key], parent, origin):
            element = replace(element, id=ids[key], parent=parent, origin=origin)
        if element.links or element.same_as:
            element = replace(element, links=write(element.links), same_as=write(element.same_as))
        placed.append(element)
    return placed, ids


def _newly_shared(base: Keyed[Element], side: Keyed[Element]) -> set[int]:
    return {
        target
        for key, element in side.items.items()
        if isinstance(named := element.same_as, Naming)
        and (key not in base or base.items[key].same_as != named)
        for target in named.keys.values()
    }


def _deleted(
    family: Family[Element], keeper: Side, overridden: set[int], decisions: Decisions
) -> set[int]:
    """What one side still has of the branches that the other deleted, and that goes.

    A branch stays or goes whole, with what was added in it: half of it is nobody's design.
    """
    base = family.base
    side, other = (family.ours, family.theirs) if keeper == "ours" else (family.theirs, family.ours)
    tops: dict[int, int] = {}
    touched: dict[int, list[str]] = {}
    for key, parent in side.parents.items():
        if key not in other and (key in base or parent in tops):
            tops[key] = tops.get(parent, key)
            if key in overridden or _is_changed(base, side, key):
                touched.setdefault(tops[key], []).append(side.labels[key])
        elif parent in tops and parent != base.parents.get(key):
            touched.setdefault(tops[parent], []).append(side.labels[key])
    kept = set()
    for top, changed in touched.items():
        values = [{"changed": changed}, ABSENT][:: 1 if keeper == "ours" else -1]
        if decisions.side(top, Place("element", element=side.labels[top]), {}, *values) == keeper:
            kept.add(top)
    return {key for key, top in tops.items() if top not in kept}


def _is_changed(base: Keyed[Element], side: Keyed[Element], key: int) -> bool:
    return (
        key not in base
        or base.parents[key] != side.parents[key]
        or base.labels[key] != side.labels[key]
        or _inputs(base.items[key]) != _inputs(side.items[key])
    )


def _merged(family: Family[Element], key: int, decisions: Decisions) -> Element:
    ours, theirs = family.ours.items[key], family.theirs.items[key]
    if ours == theirs:
        return ours
    base = family.base.items.get(key)
    values: dict[str, Any] = {"id": decisions.label(family, key, Place("element", "id", ours.id))}
    for name in OVERRIDABLE:
        if (mine := getattr(ours, name)) != (other := getattr(theirs, name)):
            three = (getattr(base, name, ABSENT), mine, other)
            if name == "assumed" and three[0] not in (mine, other):
                # What either side has typed is typed.
                values[name] = " ".join(word for word in mine.split() if word in other.split())
            else:
                values[name] = decisions.value(key, Place("element", name, ours.id), three)
    return replace(ours, **values)


def _parent(
    family: Family[Element], key: int, alive: dict[int, Element], decisions: Decisions
) -> int:
    sides = [side for side in (family.ours, family.theirs) if key in side]
    possible = [p for side in sides if (p := side.parents[key]) == TOP or p in alive]
    if not possible:
        return living_parent(sides[0], key, alive)
    if possible[0] == possible[-1]:
        return possible[0]
    three = (family.base.parents.get(key, ABSENT), *possible)
    return decisions.value(key, Place("element", "parent", family.label(key)), three, family.label)


def _in_order(family: Family[Element], parents: dict[int, int], decisions: Decisions) -> list[int]:
    """All keys, with each assembly's children in their merged order."""
    sides = [side.children() for side in (family.base, family.ours, family.theirs)]
    ordered: list[int] = []
    for parent in dict.fromkeys(parents.values()):
        lists = [[k for k in side.get(parent, []) if parents.get(k) == parent] for side in sides]
        place = Place("element", "order", family.label(parent))
        ordered += decisions.order(parent, place, lists, family.label)
    return list(dict.fromkeys([*ordered, *parents]))
