"""The parts of a project in the form in which they are compared and merged."""

from dataclasses import dataclass
from enum import Enum
from operator import attrgetter
from typing import Any, Literal

from ismpn_desktop.model.element import FIELDS, OVERRIDABLE, Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.sharing.matching import TOP, Keyed, Kind


class _Absent(Enum):
    ABSENT = "absent"


ABSENT = _Absent.ABSENT
"""No such element, variant or override. An empty input is `None`."""


@dataclass(frozen=True)
class Place:
    """Where projects differ. Without a `field`, the whole element, variant or study is meant."""

    kind: Literal["project", "setting", "element", "variant", "override", "study", "result"]
    field: str | None = None
    element: str | None = None
    variant: str | None = None
    study: str | None = None


@dataclass(frozen=True)
class FlatVariant:
    name: str
    parent: str | None
    origin: str
    values: dict[tuple[int, str], Any]
    """By an element's key and a field's name. Settings stand under `TOP`."""


ELEMENTS: Kind[Element] = Kind(attrgetter("id"), attrgetter(*OVERRIDABLE))
VARIANTS: Kind[FlatVariant] = Kind(attrgetter("name"), lambda v: sorted(v.values.items()))


def flat_variants(project: Project, elements: Keyed[Element]) -> list[FlatVariant]:
    flat = []
    for variant in project.variants:
        values = {(TOP, name): value for name, value in variant.settings.items()}
        for element_id, inputs in variant.overrides.items():
            values |= {(elements.keys[element_id], name): value for name, value in inputs.items()}
        flat.append(FlatVariant(variant.name, variant.parent, variant.origin, values))
    return flat


def value_place(variant: str, element: str | None, field: str) -> Place:
    """That of one of a `FlatVariant`'s values."""
    return Place("override" if element else "setting", field, element or None, variant)


def given_inputs(element: Element) -> dict[str, Any]:
    """What stands for a whole element in a list of differences."""
    values = ((name, getattr(element, name)) for name in FIELDS if name != "id")
    return {name: value for name, value in values if value != FIELDS[name].default}
