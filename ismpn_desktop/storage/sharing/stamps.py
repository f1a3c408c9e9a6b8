"""Stamps: the identities that a merge gives to imported elements which it has to renumber.

An imported element has no unique origin, and is known only by its id. If a merge changes that id,
it saves a hash of the old id and the inputs as the origin. A later merge compares that stamp with
the hash of the same row in other files. So a row must always get the stamp that format 1 gave it,
whatever inputs have been added since.

An origin is the hidden identity that is saved with an element. Format 1 is the first version of the
project file. It kept the values of a stock or a service on the elements that use it.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import combinations
from operator import attrgetter

from ismpn_desktop.model.element import ELEMENT_FIELDS, OVERRIDABLE, Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.storage.format_1.shared_values import SHARED_FIELDS
from ismpn_desktop.storage.sharing.matching import STAMP_PREFIX, ItemKind, make_stamp

# fmt: off
_FORMAT_1_FIELDS = (
    "name", "quantity", "law", "mean_life", "variation", "shape", "factors", "replace_time",
    "replace_cost", "cost", "redundancy", "units", "required", "online_repair", "replace_age",
    "preventive_time", "preventive_cost", "service", "service_interval", "service_time",
    "service_cost", "inspection_interval", "inspection_threshold", "inspection_time",
    "inspection_cost", "part_number", "spares", "lead_time", "redesign_time", "redesign_cost",
    "off", "marked", "notes")
# fmt: on
_LATER_DEFAULTS = {
    name: ELEMENT_FIELDS[name].default for name in sorted({*OVERRIDABLE} - {*_FORMAT_1_FIELDS})
}
"""The defaults of the inputs added since format 1.

These inputs count in a stamp only when they are set.
"""
_format_1_values = attrgetter(*_FORMAT_1_FIELDS)


def element_kind(projects: Iterable[Project]) -> ItemKind[Element]:
    """Return the functions that give the label (the id) and stamp of these projects' elements.

    An element whose format 1 stamp is saved as an origin in any of the projects keeps that stamp.
    """
    structures = [project.structure for project in projects]
    saved = {
        element.origin
        for structure in structures
        for element in structure
        if element.origin.startswith(STAMP_PREFIX)
    }
    # The saved format 1 stamp of an element, by the stamp that the element would get now.
    format_1_stamps = {
        _stamp(element): stamp
        for structure in (structures if saved else ())
        for element in structure
        for stamp in _possible_format_1_stamps(element, structure)
        if stamp in saved
    }

    def stamp(element: Element) -> str:
        current = _stamp(element)
        return format_1_stamps.get(current, current)

    return ItemKind(attrgetter("id"), stamp)


def _stamp(element: Element) -> str:
    """Return the hash of an element's identity and inputs."""
    values = list(_format_1_values(element))
    for name, default in _LATER_DEFAULTS.items():
        if (value := getattr(element, name)) != default:
            values += [name, value]
    return make_stamp(element.origin or element.id, values)


def _possible_format_1_stamps(element: Element, structure: Structure) -> Iterator[str]:
    """Yield the other stamps that an element may have had in format 1.

    There it may have held any of the values (`SHARED_FIELDS`) of its stock, which `part_number`
    names, and of its service. `effective_value` finds them on the element, or else on that stock or
    service.
    """
    if not (element.part_number or element.service):
        return
    shared = [
        (name, value)
        for name in SHARED_FIELDS
        if (value := structure.effective_value(element, name)) is not None
    ]
    for count in range(1, len(shared) + 1):
        for held in combinations(shared, count):
            yield _stamp(replace(element, **dict(held)))
