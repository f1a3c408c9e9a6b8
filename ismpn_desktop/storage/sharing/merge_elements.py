"""The three-way merge of the tree of elements.

`base` is the common ancestor, and `ours` and `theirs` are the two sides. A key is the number that
stands for one element in all three, whatever its id is in each.

`TOP` is the key that stands for the root's parent, and a label is an element's id. An override is a
value that a variant gives in place of an element's own. A reference is an element that stands for
the one that its `same_as` names. The keeper is the side that still has what the other deleted.
`ABSENT` is the value of something that a side does not have.
"""

from dataclasses import replace
from operator import attrgetter
from typing import Any

from ismpn_desktop.core.diagnostics import project_files
from ismpn_desktop.model.element import OVERRIDABLE, Element
from ismpn_desktop.storage.sharing.comparable import ABSENT, Location
from ismpn_desktop.storage.sharing.decisions import (
    Decisions,
    Side,
    make_labels_unique,
    merged_origin,
    surviving_ancestor,
)
from ismpn_desktop.storage.sharing.matching import TOP, KeyedItems, ThreeWayItems
from ismpn_desktop.storage.sharing.references import ReferenceText, ReferenceWriter

_input_values = attrgetter(*OVERRIDABLE)
"""Returns an element's values of the `OVERRIDABLE` inputs, which are all but `id` and `parent`."""


def merge_elements(
    matched: ThreeWayItems[Element], overridden: dict[Side, set[int]], decisions: Decisions
) -> tuple[list[Element], dict[int, str]]:
    """Return the merged elements, and the id that each surviving key has among them.

    `overridden` holds the keys of the elements that each side gave a new override. That counts as
    an edit if the other side deleted the element, and so does a new reference to it.

    Elements that end up with one id are renumbered, and any further roots go under the first. Both
    are added to the notes in `decisions`.
    """
    deleted: set[int] = set()
    for keeper, touched in overridden.items():
        touched = touched | _newly_referenced(matched.base, getattr(matched, keeper))
        deleted |= _keys_to_delete(matched, keeper, touched, decisions)
    everything = matched.theirs.items | matched.ours.items
    keys = [*matched.ours.items, *(key for key in matched.theirs.items if key not in matched.ours)]
    elements = {key: everything[key] for key in keys if key not in deleted}
    for key in elements:
        if key in matched.ours and key in matched.theirs:
            elements[key] = _merge_element(matched, key, decisions)
    parents = {key: _merge_parent(matched, key, elements, decisions) for key in elements}
    decisions.break_cycles(
        matched, parents, lambda key: Location("element", "parent", matched.label(key))
    )

    ids = {key: element.id for key, element in elements.items()}
    renumbered = make_labels_unique(matched, ids, "{}-{}")
    for key, old in renumbered.items():
        decisions.notes.append(
            project_files.MERGE_RENAMED_ELEMENT(
                old=old,
                element=elements[key].label,
                new=ids[key],
            )
        )
    roots = [key for key, parent in parents.items() if parent == TOP]
    for key in roots[1:]:
        parents[key] = roots[0]
        decisions.notes.append(
            project_files.MERGE_JOINED_ROOTS(
                id=ids[key],
                root=ids[roots[0]],
            )
        )

    contested_ids = set(renumbered.values())
    merged, write = [], ReferenceWriter(ids)
    for key in _in_order(matched, parents, decisions):
        element, parent = elements[key], ids.get(parents[key], "")
        # The origin is the hidden identity by which a later merge recognises the element.
        origin = merged_origin(matched, key, ids[key], element.id in contested_ids)
        if (element.id, element.parent, element.origin) != (ids[key], parent, origin):
            element = replace(element, id=ids[key], parent=parent, origin=origin)
        # Rewrite the inputs that name other elements with the merged ids.
        if element.links or element.same_as:
            element = replace(element, links=write(element.links), same_as=write(element.same_as))
        merged.append(element)
    return merged, ids


def _newly_referenced(base: KeyedItems[Element], side: KeyedItems[Element]) -> set[int]:
    """Return the keys of the elements that a side has added a reference to."""
    return {
        target
        for key, element in side.items.items()
        # Any `same_as` that is set has been made a `ReferenceText`, which holds its target's key.
        if isinstance(reference := element.same_as, ReferenceText)
        and (key not in base or base.items[key].same_as != reference)
        for target in reference.keys.values()
    }


def _keys_to_delete(
    matched: ThreeWayItems[Element], keeper: Side, overridden: set[int], decisions: Decisions
) -> set[int]:
    """Return the keys of the elements that `keeper` loses because the other side deleted them.

    It is a conflict if the keeper changed such a subtree, moved an element into it, or gave one of
    its elements a new override or reference, as `overridden` says. The subtree stays or goes whole,
    with whatever was added in it, because half of it is nobody's design.
    """
    base = matched.base
    side, other = (
        (matched.ours, matched.theirs) if keeper == "ours" else (matched.theirs, matched.ours)
    )
    # The root of the deleted subtree that each element is in, and the ids that the keeper changed
    # in each such subtree. Parents come before their children.
    top_of: dict[int, int] = {}
    changes_by_top: dict[int, list[str]] = {}
    for key, parent in side.parents.items():
        # The other side deleted the element, or the keeper added it inside a deleted one.
        if key not in other and (key in base or parent in top_of):
            top_of[key] = top_of.get(parent, key)
            if key in overridden or _is_changed(base, side, key):
                changes_by_top.setdefault(top_of[key], []).append(side.labels[key])
        elif parent in top_of and parent != base.parents.get(key):
            # The element exists on both sides, but the keeper put it inside a deleted one.
            changes_by_top.setdefault(top_of[parent], []).append(side.labels[key])
    surviving_tops = set()
    for top, changed in changes_by_top.items():
        # The conflict shows `{}` for the base, and for the keeper what it changed.
        kept = {"changed": changed}
        values = (kept, ABSENT) if keeper == "ours" else (ABSENT, kept)
        if (
            decisions.record_conflict(
                top, Location("element", element=side.labels[top]), {}, *values
            )
            == keeper
        ):
            surviving_tops.add(top)
    return {key for key, top in top_of.items() if top not in surviving_tops}


def _is_changed(base: KeyedItems[Element], side: KeyedItems[Element], key: int) -> bool:
    """Return whether a side added, moved, renamed or edited an element."""
    return (
        key not in base
        or base.parents[key] != side.parents[key]
        or base.labels[key] != side.labels[key]
        or _input_values(base.items[key]) != _input_values(side.items[key])
    )


def _merge_element(matched: ThreeWayItems[Element], key: int, decisions: Decisions) -> Element:
    """Merge the id and inputs of an element that both sides have."""
    ours, theirs = matched.ours.items[key], matched.theirs.items[key]
    if ours == theirs:
        return ours
    base = matched.base.items.get(key)
    values: dict[str, Any] = {
        "id": decisions.merge_label(matched, key, Location("element", "id", ours.id))
    }
    for name in OVERRIDABLE:
        if (our_value := getattr(ours, name)) != (their_value := getattr(theirs, name)):
            versions = (getattr(base, name, ABSENT), our_value, their_value)
            # `assumed` lists the starting values that nobody has confirmed. Here both sides changed
            # it.
            if name == "assumed" and versions[0] not in (our_value, their_value):
                # A value stays assumed only if neither side has typed it.
                values[name] = " ".join(
                    word for word in our_value.split() if word in their_value.split()
                )
            else:
                values[name] = decisions.merge_value(
                    key, Location("element", name, ours.id), versions
                )
    return replace(ours, **values)


def _merge_parent(
    matched: ThreeWayItems[Element], key: int, surviving: dict[int, Element], decisions: Decisions
) -> int:
    """Return the key of an element's merged parent: a surviving element's, or `TOP`.

    A parent that did not survive is ruled out without a conflict. If that leaves none, the nearest
    surviving ancestor is taken.
    """
    sides = [side for side in (matched.ours, matched.theirs) if key in side]
    possible = [
        parent for side in sides if (parent := side.parents[key]) == TOP or parent in surviving
    ]
    if not possible:
        return surviving_ancestor(sides[0], key, surviving)
    # There is only one candidate, or both sides agree.
    if possible[0] == possible[-1]:
        return possible[0]
    versions = (matched.base.parents.get(key, ABSENT), *possible)
    return decisions.merge_value(
        key, Location("element", "parent", matched.label(key)), versions, matched.label
    )


def _in_order(
    matched: ThreeWayItems[Element], parents: dict[int, int], decisions: Decisions
) -> list[int]:
    """Return all surviving keys, with each assembly's children in their merged order."""
    sides = [side.children() for side in (matched.base, matched.ours, matched.theirs)]
    ordered: list[int] = []
    for parent in dict.fromkeys(parents.values()):
        lists = [
            [key for key in side.get(parent, []) if parents.get(key) == parent] for side in sides
        ]
        place = Location("element", "order", matched.label(parent))
        ordered += decisions.merge_order(parent, place, lists, matched.label)
    # An element whose merged parent is its parent on neither side has no place yet, and goes last.
    return list(dict.fromkeys([*ordered, *parents]))
