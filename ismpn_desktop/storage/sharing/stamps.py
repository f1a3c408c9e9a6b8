"""The origin that a merge gives to an imported element which it has to renumber.

Stamps are saved, and later compared with those of the same row in other files. So a row must
always get the stamp that format 1 gave it, whatever inputs have been added since.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import combinations
from operator import attrgetter

from ismpn_desktop.model.element import FIELDS, OVERRIDABLE, Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.storage.format_1.holders import SHARED
from ismpn_desktop.storage.sharing.matching import STAMP, Kind, stamp_of

# fmt: off
_FIRST = (
    "name", "quantity", "law", "mean_life", "variation", "shape", "factors", "replace_time",
    "replace_cost", "cost", "redundancy", "units", "required", "online_repair", "replace_age",
    "preventive_time", "preventive_cost", "service", "service_interval", "service_time",
    "service_cost", "inspection_interval", "inspection_threshold", "inspection_time",
    "inspection_cost", "part_number", "spares", "lead_time", "redesign_time", "redesign_cost",
    "off", "marked", "notes")
# fmt: on
_LATER = {name: FIELDS[name].default for name in sorted({*OVERRIDABLE} - {*_FIRST})}
_first_values = attrgetter(*_FIRST)


def element_kind(projects: Iterable[Project]) -> Kind[Element]:
    """How the elements of these projects are matched."""
    structures = [project.structure for project in projects]
    saved = {e.origin for each in structures for e in each if e.origin.startswith(STAMP)}
    earlier = {
        _stamp(element): stamp
        for structure in (structures if saved else ())
        for element in structure
        for stamp in _as_holder(element, structure)
        if stamp in saved
    }

    def stamp(element: Element) -> str:
        own = _stamp(element)
        return earlier.get(own, own)

    return Kind(attrgetter("id"), stamp)


def _stamp(element: Element) -> str:
    values = list(_first_values(element))
    for name, default in _LATER.items():
        if (value := getattr(element, name)) != default:
            values += [name, value]
    return stamp_of(element.origin or element.id, values)


def _as_holder(element: Element, structure: Structure) -> Iterator[str]:
    """In format 1 the row may have held any of the values of its stock and its service."""
    if not (element.part_number or element.service):
        return
    shared = [(n, value) for n in SHARED if (value := structure.value(element, n)) is not None]
    for count in range(1, len(shared) + 1):
        for held in combinations(shared, count):
            yield _stamp(replace(element, **dict(held)))
