"""The forms in which the parts of a project are compared and merged.

A key is the number that stands for one element or variant in all the projects being compared. A
variant is flattened into one dictionary, whose slots name elements by key and so survive renaming.

A variant overrides inputs of elements, of the settings and of resources, which are stocks,
services, crews and common causes. A resource has no number: its `ResourceKey` is its kind and its
name. `TOP` is −1, which no element has as its key. An origin is the hidden identity by which a
variant is recognised after it is renamed.
"""

from dataclasses import dataclass
from enum import Enum
from operator import attrgetter
from typing import Any, Literal

from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import ResourceKey
from ismpn_desktop.storage.sharing.matching import TOP, ItemKind, KeyedItems, make_stamp
from ismpn_desktop.storage.sharing.references import comparable_value

RESOURCE_SLOT = TOP - 1
"""The number that stands in place of an element's key in the slot of a resource's input."""

Slot = tuple[int, Any]
"""The address of one of a variant's overrides. It is one of:

- (an element's key, an input's name);
- (`TOP`, a setting's name);
- (`RESOURCE_SLOT`, (a resource's kind and name, an input's name)).
"""


class _Absent(Enum):
    ABSENT = "absent"


ABSENT = _Absent.ABSENT
"""The value of an element, variant or override that does not exist.

An empty input is `None` instead.
"""


@dataclass(frozen=True)
class Location:
    """The thing in which projects differ. Without a `field`, the whole thing is meant."""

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
    """A variant with all its own overrides in one dictionary, by slot."""

    name: str
    parent: str | None
    origin: str
    values: dict[Slot, Any]


VARIANT_KIND: ItemKind[FlatVariant] = ItemKind(
    attrgetter("name"),
    lambda variant: make_stamp(variant.origin or variant.name, sorted(variant.values.items())),
)
"""The way in which variants are identified when projects are matched.

A variant's label is its name, and its stamp is a hash of its origin or name and its overrides.
"""


def flat_variants(project: Project, elements: KeyedItems[Element]) -> list[FlatVariant]:
    """Return the project's variants in flat form, given the keys of its elements."""
    flat = []
    for variant in project.variants:
        values: dict[Slot, Any] = {(TOP, name): value for name, value in variant.settings.items()}
        for element_id, inputs in variant.overrides.items():
            key = elements.keys[element_id]
            values |= {
                (key, name): comparable_value(name, value, elements)
                for name, value in inputs.items()
            }
        for resource, inputs in variant.resources.items():
            values |= {(RESOURCE_SLOT, (resource, name)): value for name, value in inputs.items()}
        flat.append(FlatVariant(variant.name, variant.parent, variant.origin, values))
    return flat


def override_location(variant: str, element: str | None, slot: Slot) -> Location:
    """Return the location of one of a flat variant's values.

    `element` is the id of the slot's element. It is empty or `None` for a setting or a resource.
    """
    owner, address = slot
    if owner == RESOURCE_SLOT:
        resource_key, input_name = address
        return resource_location(resource_key, input_name, variant)
    return Location("override" if element else "setting", address, element or None, variant)


def resource_location(
    key: ResourceKey, field: str | None = None, variant: str | None = None
) -> Location:
    """Return the location of a resource, or of one of its inputs, in the base or in a variant."""
    kind, name = key
    return Location("resource", field, variant=variant, resource=name, resource_kind=kind)


def same_study(first: Any, second: Any) -> bool:
    """Return whether two studies' saved inputs are equal, apart from the fingerprint of an answer.

    The fingerprint is a hash of the model that the answer was found for. Opening a file of format 1
    may renew it.
    """

    def without_fingerprint(inputs: Any) -> Any:
        match inputs:
            case {"answer": dict(answer)}:
                return {**inputs, "answer": answer | {"fingerprint": ""}}
        return inputs

    return bool(without_fingerprint(first) == without_fingerprint(second))


def non_default_inputs(element: Element) -> dict[str, Any]:
    """Return an element's inputs that differ from their defaults, but not its id.

    They stand for the whole element in a list of differences.
    """
    values = ((name, getattr(element, name)) for name in ELEMENT_FIELDS if name != "id")
    return {name: value for name, value in values if value != ELEMENT_FIELDS[name].default}
