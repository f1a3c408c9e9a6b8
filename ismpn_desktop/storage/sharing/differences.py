"""The differences between two projects, element by element and variant by variant.

Elements and variants are first matched, so that each has the same numeric key in both projects.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from ismpn_desktop.model import resource_edits
from ismpn_desktop.model.element import OVERRIDABLE, Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import RESOURCE_FIELDS
from ismpn_desktop.model.results import Result
from ismpn_desktop.storage.sharing.matching import TOP, Keyed, pair
from ismpn_desktop.storage.sharing.merge_resources import renames
from ismpn_desktop.storage.sharing.naming import by_meaning
from ismpn_desktop.storage.sharing.parts import (
    ABSENT,
    VARIANTS,
    FlatVariant,
    Place,
    flat_variants,
    given_inputs,
    resource_place,
    same_study,
    value_place,
)
from ismpn_desktop.storage.sharing.stamps import element_kind

K = TypeVar("K")


@dataclass(frozen=True)
class Difference:
    """One value or whole thing that differs. A side that lacks it has the value `ABSENT`.

    The location uses the second project's names, or the first's for something that was removed.
    """

    place: Place
    old: Any
    new: Any


def compare(old: Project, new: Project) -> list[Difference]:
    """Return all the differences between two projects.

    A rename is one difference, and not a removal, an addition and a change to everything that names
    it.
    """
    renamed = []
    for key, name in renames(old, new).items():
        old = resource_edits.rename(old, key, name)
        renamed.append(Difference(resource_place((key[0], name), "name"), key[1], name))
    elements = pair(element_kind((old, new)), old.structure.elements, new.structure.elements)
    for side in elements:
        by_meaning(side)
    variants = pair(VARIANTS, flat_variants(old, elements[0]), flat_variants(new, elements[1]))
    return [
        *_of_project(old, new, *variants),
        *_element_differences(*elements),
        *renamed,
        *_of_resources(old, new),
        *_variant_differences(*variants, *elements),
        *_study_differences(old, new),
        *_of_results(old, new, *variants),
    ]


def _changed(old: Mapping[K, Any], new: Mapping[K, Any]) -> Iterator[tuple[K, Any, Any]]:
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


def _labels(side: Keyed[Any], keys: list[int]) -> list[str]:
    return [side.labels[key] for key in keys]


def _of_project(
    old: Project, new: Project, before: Keyed[FlatVariant], after: Keyed[FlatVariant]
) -> Iterator[Difference]:
    """Yield the differences in the project's own attributes, the order of its variants and its
    settings.
    """
    for name in ("base_name", "description", "currency"):
        if getattr(old, name) != getattr(new, name):
            yield Difference(Place("project", name), getattr(old, name), getattr(new, name))
    if before.keys.get(old.baseline) != after.keys.get(new.baseline):
        yield Difference(Place("project", "baseline"), old.baseline, new.baseline)
    if _reordered(list(before.items), list(after.items)):
        orders = (list(side.labels.values()) for side in (before, after))
        yield Difference(Place("project", "order"), *orders)
    for name, *values in _changed(vars(old.settings), vars(new.settings)):
        yield Difference(Place("setting", name), *values)


def _element_differences(old: Keyed[Element], new: Keyed[Element]) -> Iterator[Difference]:
    """Yield the elements that were added, removed, moved or edited, or whose children were
    reordered.
    """
    old_children, new_children = old.children(), new.children()
    for key, after in new.items.items():
        if (before := old.items.get(key)) is None:
            yield Difference(Place("element", element=after.id), ABSENT, given_inputs(after))
            continue
        names = ["parent"] if old.parents[key] != new.parents[key] else []
        if before is not after and before != after:
            names += [
                name
                for name in ("id", *OVERRIDABLE)
                if getattr(before, name) != getattr(after, name)
            ]
        if len(names) > 1 and "assumed" in names:
            names.remove("assumed")  # It changes as a side effect of typing a value.
        for name in names:
            place = Place("element", name, after.id)
            yield Difference(place, getattr(before, name), getattr(after, name))
        old_order, new_order = old_children.get(key, []), new_children.get(key, [])
        if old_order != new_order and _reordered(old_order, new_order):
            place = Place("element", "order", after.id)
            yield Difference(place, _labels(old, old_order), _labels(new, new_order))
    for key, before in old.items.items():
        if key not in new:
            yield Difference(Place("element", element=before.id), given_inputs(before), ABSENT)


def _of_resources(old: Project, new: Project) -> Iterator[Difference]:
    """Yield the resources of the base that were added, removed or edited."""
    for key, before, after in _changed(old.structure.resources, new.structure.resources):
        if before is ABSENT or after is ABSENT:
            yield Difference(
                resource_place(key),
                *(getattr(version, "values", version) for version in (before, after)),
            )
            continue
        for name in RESOURCE_FIELDS[key[0]]:
            if (old_value := getattr(before, name)) != (new_value := getattr(after, name)):
                yield Difference(resource_place(key, name), old_value, new_value)


def _variant_differences(
    old: Keyed[FlatVariant],
    new: Keyed[FlatVariant],
    old_elements: Keyed[Element],
    new_elements: Keyed[Element],
) -> Iterator[Difference]:
    """Yield the variants that were added, removed, renamed or rebuilt, and their changed
    overrides.
    """
    for key, after in new.items.items():
        if (before := old.items.get(key)) is None:
            yield Difference(Place("variant", variant=after.name), ABSENT, {"parent": after.parent})
        else:
            if before.name != after.name:
                yield Difference(
                    Place("variant", "name", None, after.name), before.name, after.name
                )
            if old.parents[key] != new.parents[key]:
                place = Place("variant", "parent", None, after.name)
                yield Difference(place, before.parent, after.parent)
        for slot, *values in _changed(before.values if before else {}, after.values):
            element_id = new_elements.labels.get(slot[0]) or old_elements.labels.get(slot[0])
            yield Difference(value_place(after.name, element_id, slot), *values)
    for key, before in old.items.items():
        if key not in new:
            place = Place("variant", variant=before.name)
            yield Difference(place, {"parent": before.parent}, ABSENT)


def _study_differences(old: Project, new: Project) -> Iterator[Difference]:
    for study, before, after in _changed(old.studies, new.studies):
        if before is ABSENT or after is ABSENT:
            yield Difference(Place("study", study=study), before, after)
        elif not same_study(before, after):
            for name, *values in _changed(before, after):
                yield Difference(Place("study", name, study=study), *values)


def _of_results(
    old: Project, new: Project, before: Keyed[FlatVariant], after: Keyed[FlatVariant]
) -> Iterator[Difference]:
    """Yield the differences in MTBF, MTTR and cost per hour, for each method and each variant that
    still exists.
    """

    def figures(result: Result) -> dict[str, float | None]:
        estimates = {name: getattr(result, name) for name in ("mtbf", "mttr", "cost_per_hour")}
        return {name: estimate and estimate.value for name, estimate in estimates.items()}

    figures_by_key = (
        {
            (side.keys.get(saved.name, TOP), saved.settings.method): figures(saved)
            for saved in project.results
        }
        for project, side in ((old, before), (new, after))
    )
    for (key, method), *values in _changed(*figures_by_key):
        if key == TOP or key in after:
            yield Difference(
                Place("result", method, None, after.labels.get(key, new.base_name)), *values
            )
