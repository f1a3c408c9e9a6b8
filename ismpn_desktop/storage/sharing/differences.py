"""How one project differs from another, element by element and variant by variant."""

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
    """The place has the names of the second project, or of the first for what was removed."""

    place: Place
    old: Any
    new: Any


def compare(old: Project, new: Project) -> list[Difference]:
    """A renamed thing is one difference, not a removal, an addition and all that names it."""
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
        *_of_elements(*elements),
        *renamed,
        *_of_resources(old, new),
        *_of_variants(*variants, *elements),
        *_of_studies(old, new),
        *_of_results(old, new, *variants),
    ]


def _changed(old: Mapping[K, Any], new: Mapping[K, Any]) -> Iterator[tuple[K, Any, Any]]:
    for key in {**old, **new}:
        if (before := old.get(key, ABSENT)) != (after := new.get(key, ABSENT)):
            yield key, before, after


def _reordered(old: list[int], new: list[int]) -> bool:
    shared = set(old) & set(new)
    return [key for key in old if key in shared] != [key for key in new if key in shared]


def _labels(side: Keyed[Any], keys: list[int]) -> list[str]:
    return [side.labels[key] for key in keys]


def _of_project(
    old: Project, new: Project, before: Keyed[FlatVariant], after: Keyed[FlatVariant]
) -> Iterator[Difference]:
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


def _of_elements(old: Keyed[Element], new: Keyed[Element]) -> Iterator[Difference]:
    old_children, new_children = old.children(), new.children()
    for key, after in new.items.items():
        if (before := old.items.get(key)) is None:
            yield Difference(Place("element", element=after.id), ABSENT, given_inputs(after))
            continue
        names = ["parent"] if old.parents[key] != new.parents[key] else []
        if before is not after and before != after:
            names += [n for n in ("id", *OVERRIDABLE) if getattr(before, n) != getattr(after, n)]
        if len(names) > 1 and "assumed" in names:
            names.remove("assumed")  # It goes with typing a value.
        for name in names:
            place = Place("element", name, after.id)
            yield Difference(place, getattr(before, name), getattr(after, name))
        was, now = old_children.get(key, []), new_children.get(key, [])
        if was != now and _reordered(was, now):
            place = Place("element", "order", after.id)
            yield Difference(place, _labels(old, was), _labels(new, now))
    for key, before in old.items.items():
        if key not in new:
            yield Difference(Place("element", element=before.id), given_inputs(before), ABSENT)


def _of_resources(old: Project, new: Project) -> Iterator[Difference]:
    for key, before, after in _changed(old.structure.resources, new.structure.resources):
        if before is ABSENT or after is ABSENT:
            yield Difference(
                resource_place(key), *(getattr(r, "values", r) for r in (before, after))
            )
            continue
        for name in RESOURCE_FIELDS[key[0]]:
            if (was := getattr(before, name)) != (now := getattr(after, name)):
                yield Difference(resource_place(key, name), was, now)


def _of_variants(
    old: Keyed[FlatVariant],
    new: Keyed[FlatVariant],
    old_elements: Keyed[Element],
    new_elements: Keyed[Element],
) -> Iterator[Difference]:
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


def _of_studies(old: Project, new: Project) -> Iterator[Difference]:
    for study, before, after in _changed(old.studies, new.studies):
        if before is ABSENT or after is ABSENT:
            yield Difference(Place("study", study=study), before, after)
        elif not same_study(before, after):
            for name, *values in _changed(before, after):
                yield Difference(Place("study", name, study=study), *values)


def _of_results(
    old: Project, new: Project, before: Keyed[FlatVariant], after: Keyed[FlatVariant]
) -> Iterator[Difference]:
    def figures(result: Result) -> dict[str, float | None]:
        estimates = {name: getattr(result, name) for name in ("mtbf", "mttr", "cost_per_hour")}
        return {name: estimate and estimate.value for name, estimate in estimates.items()}

    slots = (
        {(side.keys.get(r.name, TOP), r.settings.method): figures(r) for r in project.results}
        for project, side in ((old, before), (new, after))
    )
    for (key, method), *values in _changed(*slots):
        if key == TOP or key in after:
            yield Difference(
                Place("result", method, None, after.labels.get(key, new.base_name)), *values
            )
