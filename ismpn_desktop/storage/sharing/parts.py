"""The parts of a project in the form in which they are compared and merged."""

from dataclasses import dataclass
from enum import Enum
from operator import attrgetter
from typing import Any, Literal

from ismpn_desktop.model.element import FIELDS, Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import Key
from ismpn_desktop.storage.sharing.matching import TOP, Keyed, Kind, stamp_of
from ismpn_desktop.storage.sharing.naming import meant

SHARED = TOP - 1
"""In place of an element's key, for a variant's override of a resource."""

Slot = tuple[int, Any]
"""An element's key, or `TOP` for a setting, with a field's name; or `SHARED` with a resource's
key and a field's name."""


class _Absent(Enum):
    ABSENT = "absent"


ABSENT = _Absent.ABSENT
"""No such element, variant or override. An empty input is `None`."""


@dataclass(frozen=True)
class Place:
    """Where projects differ. Without a `field`, the whole thing is meant."""

    kind: Literal[
        "project", "setting", "element", "variant", "override", "study", "result", "resource"
    ]
    field: str | None = None
    element: str | None = None
    variant: str | None = None
    study: str | None = None
    resource: str | None = None
    resource_kind: str | None = None


@dataclass(frozen=True)
class FlatVariant:
    name: str
    parent: str | None
    origin: str
    values: dict[Slot, Any]


VARIANTS: Kind[FlatVariant] = Kind(
    attrgetter("name"), lambda v: stamp_of(v.origin or v.name, sorted(v.values.items()))
)


def flat_variants(project: Project, elements: Keyed[Element]) -> list[FlatVariant]:
    flat = []
    for variant in project.variants:
        values: dict[Slot, Any] = {(TOP, name): value for name, value in variant.settings.items()}
        for element_id, inputs in variant.overrides.items():
            key = elements.keys[element_id]
            values |= {(key, name): meant(name, value, elements) for name, value in inputs.items()}
        for resource, inputs in variant.resources.items():
            values |= {(SHARED, (resource, name)): value for name, value in inputs.items()}
        flat.append(FlatVariant(variant.name, variant.parent, variant.origin, values))
    return flat


def value_place(variant: str, element: str | None, slot: Slot) -> Place:
    """That of one of a `FlatVariant`'s values."""
    if slot[0] == SHARED:
        return resource_place(slot[1][0], slot[1][1], variant)
    return Place("override" if element else "setting", slot[1], element or None, variant)


def resource_place(key: Key, field: str | None = None, variant: str | None = None) -> Place:
    return Place("resource", field, variant=variant, resource=key[1], resource_kind=key[0])


def same_study(first: Any, second: Any) -> bool:
    """An answer's fingerprint does not count: opening a file of format 1 may renew it."""

    def unmarked(inputs: Any) -> Any:
        match inputs:
            case {"answer": dict(answer)}:
                return {**inputs, "answer": answer | {"fingerprint": ""}}
        return inputs

    return bool(unmarked(first) == unmarked(second))


def given_inputs(element: Element) -> dict[str, Any]:
    """What stands for a whole element in a list of differences."""
    values = ((name, getattr(element, name)) for name in FIELDS if name != "id")
    return {name: value for name, value in values if value != FIELDS[name].default}
