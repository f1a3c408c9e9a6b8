"""The three-way merge of the variants.

`base` is the common ancestor, and `ours` and `theirs` are the two sides. A key is the number that
stands for one variant, or one element, in all three. A slot addresses one override, and begins with
its element's key, or with a number of `TOP` or below for a setting or a resource.

An override is a value that a variant gives in place of the one that it inherits from its parent.
The parent `TOP` is the project's base design. The keeper is the side that still has what the other
deleted. `ABSENT` is the value of something that a side does not have.
"""

from typing import Any

from ismpn_desktop.core.diagnostics import project_files
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Variant
from ismpn_desktop.model.resources import ResourceKey
from ismpn_desktop.storage.sharing.comparable import (
    ABSENT,
    RESOURCE_SLOT,
    FlatVariant,
    Location,
    Slot,
    override_location,
)
from ismpn_desktop.storage.sharing.decisions import (
    Decisions,
    Side,
    make_labels_unique,
    merged_origin,
)
from ismpn_desktop.storage.sharing.matching import TOP, KeyedItems, ThreeWayItems
from ismpn_desktop.storage.sharing.references import ReferenceText, ReferenceWriter

Values = dict[Slot, Any]


def newly_overridden(base: KeyedItems[FlatVariant], side: KeyedItems[FlatVariant]) -> set[int]:
    """Return the keys of the elements whose overrides a side has added or changed.

    The elements that any `same_as` among those overrides names are included. The set may also hold
    the negative numbers of settings and resources, which match no element.
    """
    element_keys = set()
    for key, variant in side.items.items():
        for slot, value in variant.values.items():
            if key not in base or base.items[key].values.get(slot, ABSENT) != value:
                element_keys.add(slot[0])
                # A `same_as` makes an element stand for another, whose key `value.keys` holds.
                if isinstance(value, ReferenceText) and value.field == "same_as":
                    element_keys.update(value.keys.values())
    return element_keys


def merge_variants(
    matched: ThreeWayItems[FlatVariant],
    elements: ThreeWayItems[Element],
    ids: dict[int, str],
    base_name: str,
    decisions: Decisions,
) -> dict[int, Variant]:
    """Return the merged variants by their keys, each after the one that it is built on.

    `ids` gives the merged id of each surviving element. A variant whose name another variant or the
    base design (`base_name`) has is numbered, which is added to the notes in `decisions`.
    """
    deleted = _keys_to_delete(matched, elements.ours, "ours", decisions)
    deleted |= _keys_to_delete(matched, elements.theirs, "theirs", decisions)
    names, parents, values = {}, {}, {}
    # Start from each variant as it stands, with ours winning. Those on both sides are merged next.
    for side in (matched.theirs, matched.ours):
        for key, variant in side.items.items():
            names[key], parents[key], values[key] = variant.name, side.parents[key], variant.values
    for key in matched.ours.items:
        if key in matched.theirs:
            names[key] = decisions.merge_label(
                matched, key, Location("variant", "name", None, names[key])
            )
            versions = [
                side.parents.get(key, ABSENT)
                for side in (matched.base, matched.ours, matched.theirs)
            ]
            place = Location("variant", "parent", None, names[key])
            parents[key] = decisions.merge_value(
                key, place, versions, lambda parent: matched.label(parent) or None
            )
            values[key] = _merge_overrides(matched, key, elements, ids, decisions)
    decisions.break_cycles(
        matched, parents, lambda key: Location("variant", "parent", None, names[key])
    )

    names = {key: name for key, name in names.items() if key not in deleted}
    for key in names:
        # Take over the overrides of deleted ancestors, as when a variant is deleted in the window.
        while parents[key] in deleted:
            values[key] = values[parents[key]] | values[key]
            parents[key] = parents[parents[key]]
    renamed = make_labels_unique(matched, names, "{} ({})", [base_name])
    for key, old in renamed.items():
        decisions.notes.append(
            project_files.MERGE_RENAMED_VARIANT(
                old=old,
                new=names[key],
            )
        )

    sides = (matched.base, matched.ours, matched.theirs)
    lists = [[key for key in side.items if key in names] for side in sides]
    variants: dict[int, Variant] = {}
    write = ReferenceWriter(ids)
    for key in decisions.merge_order(TOP, Location("project", "order"), lists, matched.label):
        # Any ancestors that have not been built yet go in before the variant itself.
        lineage = []
        while key != TOP and key not in variants:
            lineage.append(key)
            key = parents[key]
        for key in reversed(lineage):
            # The origin is the hidden identity by which a later merge recognises the variant.
            origin = merged_origin(matched, key, names[key], key in renamed)
            # Rewrite the overrides that name other elements with the merged ids.
            written = {slot: write(value) for slot, value in values[key].items()}
            variants[key] = _build_variant(
                names[key], names.get(parents[key]), written, origin, ids
            )
    return variants


def _keys_to_delete(
    matched: ThreeWayItems[FlatVariant],
    elements: KeyedItems[Element],
    keeper: Side,
    decisions: Decisions,
) -> set[int]:
    """Return the keys of the variants that the other side deleted, and that `keeper` now loses.

    `elements` are the keeper's. It is a conflict if the keeper changed such a variant or built
    another on it, and the variant stays if the keeper's side is taken. Losing the overrides of a
    deleted element is not a change.
    """
    base = matched.base
    side, other = (
        (matched.ours, matched.theirs) if keeper == "ours" else (matched.theirs, matched.ours)
    )
    built_on = {parent for key, parent in side.parents.items() if parent != base.parents.get(key)}
    deleted = set()
    for key, variant in side.items.items():
        if key in other or key not in base:
            continue
        old = base.items[key]
        values = {
            slot: value
            for slot, value in old.values.items()
            if slot[0] <= TOP or slot[0] in elements
        }
        before = (old.name, base.parents[key], values)
        if key in built_on or before != (variant.name, side.parents[key], variant.values):
            # The conflict shows `{}` for the base, and for the keeper what it changed.
            kept = {"changed": [variant.name]}
            shown = (kept, ABSENT) if keeper == "ours" else (ABSENT, kept)
            if (
                decisions.record_conflict(
                    key, Location("variant", variant=variant.name), {}, *shown
                )
                == keeper
            ):
                continue
        deleted.add(key)
    return deleted


def _merge_overrides(
    matched: ThreeWayItems[FlatVariant],
    key: int,
    elements: ThreeWayItems[Element],
    ids: dict[int, str],
    decisions: Decisions,
) -> Values:
    """Merge the overrides of a variant that both sides have.

    Those of deleted elements, whose keys are not in `ids`, are left out.
    """
    ours, theirs = matched.ours.items[key], matched.theirs.items[key]
    base = matched.base.items[key].values if key in matched.base else {}
    merged = {}
    for slot in ours.values | theirs.values:
        element = slot[0]
        if element > TOP and element not in ids:
            continue
        old = base.get(slot, ABSENT)
        # A side that deleted the element lost its overrides with it, and did not choose to.
        our_value, their_value = (
            variant.values.get(slot, ABSENT) if element <= TOP or element in side else old
            for variant, side in ((ours, elements.ours), (theirs, elements.theirs))
        )
        place = override_location(ours.name, elements.label(element), slot)
        if (
            value := decisions.merge_value((key, slot), place, (old, our_value, their_value))
        ) is not ABSENT:
            merged[slot] = value
    return merged


def _build_variant(
    name: str, parent: str | None, values: Values, origin: str, ids: dict[int, str]
) -> Variant:
    """Build a variant from its overrides by slot, without those of elements missing from `ids`."""
    overrides: dict[str, dict[str, Any]] = {}
    resources: dict[ResourceKey, dict[str, Any]] = {}
    for (element, field), value in values.items():
        if element in ids:
            overrides.setdefault(ids[element], {})[field] = value
        elif element == RESOURCE_SLOT:
            resource_key, input_name = field
            resources.setdefault(resource_key, {})[input_name] = value
    settings = {field: value for (element, field), value in values.items() if element == TOP}
    return Variant(name, parent, overrides, settings, origin, resources)
