"""The differences between two projects, element by element and variant by variant.

Elements and variants are first matched, so that each has the same numeric key in both projects.

An item's label is its id or name, and `TOP` is the key that stands for the base design or for no
parent. A variant overrides inputs of the base, and a slot is the address of one override. A
resource is a stock, service, crew or common cause, and is keyed by its kind and name instead.
`ABSENT` is the value of something that a project does not have.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from ismpn_desktop.editing import resource_edits
from ismpn_desktop.model.element import OVERRIDABLE, Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import RESOURCE_FIELDS
from ismpn_desktop.model.results import Result
from ismpn_desktop.storage.sharing.comparable import (
    ABSENT,
    VARIANT_KIND,
    FlatVariant,
    Location,
    flat_variants,
    non_default_inputs,
    override_location,
    resource_location,
    same_study,
)
from ismpn_desktop.storage.sharing.matching import TOP, KeyedItems, match_two
from ismpn_desktop.storage.sharing.merge_resources import detect_renames
from ismpn_desktop.storage.sharing.references import wrap_references
from ismpn_desktop.storage.sharing.stamps import element_kind

K = TypeVar("K")


@dataclass(frozen=True)
class Difference:
    """One value or whole thing that differs. A side that lacks it has the value `ABSENT`.

    The location uses the second project's names, or the first's for something that was removed.
    """

    place: Location
    old: Any
    new: Any


def compare(old: Project, new: Project) -> list[Difference]:
    """Return all the differences between two projects.

    A rename is one difference, and not a removal, an addition and a change to everything that names
    it.
    """
    # Give renamed resources their new names in `old` too, so that nothing else differs by them.
    renamed = []
    for (kind, old_name), name in detect_renames(old, new).items():
        old = resource_edits.rename(old, (kind, old_name), name)
        renamed.append(Difference(resource_location((kind, name), "name"), old_name, name))
    elements = match_two(element_kind((old, new)), old.structure.elements, new.structure.elements)
    # `elements` is the pair (old, new). Links and `same_as` are to be compared by the elements that
    # they name, and not by their text.
    for side in elements:
        wrap_references(side)
    variants = match_two(
        VARIANT_KIND, flat_variants(old, elements[0]), flat_variants(new, elements[1])
    )
    return [
        *_project_differences(old, new, *variants),
        *_element_differences(*elements),
        *renamed,
        *_resource_differences(old, new),
        *_variant_differences(*variants, *elements),
        *_study_differences(old, new),
        *_result_differences(old, new, *variants),
    ]


def _changed_items(old: Mapping[K, Any], new: Mapping[K, Any]) -> Iterator[tuple[K, Any, Any]]:
    """Yield the key, old value and new value wherever two mappings differ.

    A missing value is `ABSENT`.
    """
    for key in {**old, **new}:
        if (before := old.get(key, ABSENT)) != (after := new.get(key, ABSENT)):
            yield key, before, after


def _reordered(old: list[int], new: list[int]) -> bool:
    """Return whether the keys that are in both lists are in a different order."""
    shared = set(old) & set(new)
    return [key for key in old if key in shared] != [key for key in new if key in shared]


def _labels(side: KeyedItems[Any], keys: list[int]) -> list[str]:
    return [side.labels[key] for key in keys]


def _project_differences(
    old: Project, new: Project, before: KeyedItems[FlatVariant], after: KeyedItems[FlatVariant]
) -> Iterator[Difference]:
    """Yield the differences in the project's own attributes, order of variants and settings.

    `before` and `after` are the variants of `old` and `new`.
    """
    for name in ("base_name", "description", "currency"):
        if getattr(old, name) != getattr(new, name):
            yield Difference(Location("project", name), getattr(old, name), getattr(new, name))
    # The baseline is the variant that others are compared with. Its key survives a renaming.
    if before.keys.get(old.baseline) != after.keys.get(new.baseline):
        yield Difference(Location("project", "baseline"), old.baseline, new.baseline)
    if _reordered(list(before.items), list(after.items)):
        orders = (list(side.labels.values()) for side in (before, after))
        yield Difference(Location("project", "order"), *orders)
    for name, *values in _changed_items(vars(old.settings), vars(new.settings)):
        yield Difference(Location("setting", name), *values)


def _element_differences(
    old: KeyedItems[Element], new: KeyedItems[Element]
) -> Iterator[Difference]:
    """Yield the elements that were added, removed, moved or edited, or had children reordered.

    A change to `assumed`, the list of unconfirmed starting values, is reported only if it is the
    element's only change.
    """
    old_children, new_children = old.children(), new.children()
    for key, after in new.items.items():
        if (before := old.items.get(key)) is None:
            yield Difference(
                Location("element", element=after.id), ABSENT, non_default_inputs(after)
            )
            continue
        names = ["parent"] if old.parents[key] != new.parents[key] else []
        # This test only saves time. `OVERRIDABLE` names every input but `id` and `parent`.
        if before is not after and before != after:
            names += [
                name
                for name in ("id", *OVERRIDABLE)
                if getattr(before, name) != getattr(after, name)
            ]
        if len(names) > 1 and "assumed" in names:
            names.remove("assumed")  # It changes as a side effect of typing a value.
        for name in names:
            place = Location("element", name, after.id)
            yield Difference(place, getattr(before, name), getattr(after, name))
        old_order, new_order = old_children.get(key, []), new_children.get(key, [])
        if old_order != new_order and _reordered(old_order, new_order):
            place = Location("element", "order", after.id)
            yield Difference(place, _labels(old, old_order), _labels(new, new_order))
    for key, before in old.items.items():
        if key not in new:
            yield Difference(
                Location("element", element=before.id), non_default_inputs(before), ABSENT
            )


def _resource_differences(old: Project, new: Project) -> Iterator[Difference]:
    """Yield the resources of the base that were added, removed or edited."""
    for key, before, after in _changed_items(old.structure.resources, new.structure.resources):
        if before is ABSENT or after is ABSENT:
            yield Difference(
                resource_location(key),
                # A resource is shown by its values, and `ABSENT` stays as it is.
                *(getattr(version, "values", version) for version in (before, after)),
            )
            continue
        kind, _ = key
        for name in RESOURCE_FIELDS[kind]:
            if (old_value := getattr(before, name)) != (new_value := getattr(after, name)):
                yield Difference(resource_location(key, name), old_value, new_value)


def _variant_differences(
    old: KeyedItems[FlatVariant],
    new: KeyedItems[FlatVariant],
    old_elements: KeyedItems[Element],
    new_elements: KeyedItems[Element],
) -> Iterator[Difference]:
    """Yield the variants that were added, removed, renamed or given another parent.

    Changed overrides are yielded too: all of an added variant's, but none of a removed one's.
    """
    for key, after in new.items.items():
        if (before := old.items.get(key)) is None:
            yield Difference(
                Location("variant", variant=after.name), ABSENT, {"parent": after.parent}
            )
        else:
            if before.name != after.name:
                yield Difference(
                    Location("variant", "name", None, after.name), before.name, after.name
                )
            if old.parents[key] != new.parents[key]:
                place = Location("variant", "parent", None, after.name)
                yield Difference(place, before.parent, after.parent)
        for slot, *values in _changed_items(before.values if before else {}, after.values):
            # A slot begins with its element's key. A setting's or a resource's finds no element.
            element_id = new_elements.labels.get(slot[0]) or old_elements.labels.get(slot[0])
            yield Difference(override_location(after.name, element_id, slot), *values)
    for key, before in old.items.items():
        if key not in new:
            place = Location("variant", variant=before.name)
            yield Difference(place, {"parent": before.parent}, ABSENT)


def _study_differences(old: Project, new: Project) -> Iterator[Difference]:
    """Yield the studies whose saved inputs were added or removed, and each input that changed."""
    for study, before, after in _changed_items(old.studies, new.studies):
        if before is ABSENT or after is ABSENT:
            yield Difference(Location("study", study=study), before, after)
        elif not same_study(before, after):
            for name, *values in _changed_items(before, after):
                yield Difference(Location("study", name, study=study), *values)


def _result_differences(
    old: Project, new: Project, before: KeyedItems[FlatVariant], after: KeyedItems[FlatVariant]
) -> Iterator[Difference]:
    """Yield the saved results whose MTBF, MTTR or cost per hour differ, or that only one side has.

    Results are paired by variant and method, and those of removed variants are left out. `before`
    and `after` are the variants of `old` and `new`.
    """

    def figures(result: Result) -> dict[str, float | None]:
        estimates = {name: getattr(result, name) for name in ("mtbf", "mttr", "cost_per_hour")}
        # The MTTR may be `None`.
        return {name: estimate and estimate.value for name, estimate in estimates.items()}

    figures_by_key = (
        {
            (side.keys.get(saved.name, TOP), saved.settings.method): figures(saved)
            for saved in project.results
        }
        for project, side in ((old, before), (new, after))
    )
    for (key, method), *values in _changed_items(*figures_by_key):
        if key == TOP or key in after:
            yield Difference(
                Location("result", method, None, after.labels.get(key, new.base_name)), *values
            )
