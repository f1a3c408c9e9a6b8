"""Values that a script gives by name, checked as typed ones are."""

import difflib
from collections.abc import Mapping
from typing import Any, TypeVar

import numpy as np

from ismpn_desktop.model.element import FIELDS, OVERRIDABLE
from ismpn_desktop.model.errors import InputError, naming
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Overrides
from ismpn_desktop.model.ranges import RANGES
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import listed, tr

T = TypeVar("T")

_OF_AN_ELEMENT = {name: FIELDS[name] for name in OVERRIDABLE}


def known(things: Mapping[str, T], name: str) -> T:
    """An `InputError` for an unknown name offers the nearest, or else the first few."""
    if name not in things:
        near = difflib.get_close_matches(str(name), things) or list(things)
        raise InputError(
            tr("“{name}” is not known. Try: {names}.", name=name, names=listed(near, 12))
        )
    return things[name]


def read_value(field: Field, value: Any) -> Any:
    """Text is read as the form reads it, and `None` empties the field."""
    if value is None:
        return field.default
    if isinstance(value, str):
        return field.parse(value)
    return field.checked(_tupled(value))


def element_values(structure: Structure, changes: Overrides) -> Overrides:
    values: dict[str, dict[str, Any]] = {}
    for element_id, given in changes.items():
        if element_id not in structure:
            raise InputError(tr("There is no element {id}.", id=repr(element_id)))
        with naming(structure[element_id].label):
            if not isinstance(given, Mapping):
                raise InputError(tr("Give its new values by the names of their columns."))
            values[element_id] = {name: _of_an_element(name, x) for name, x in given.items()}
    return values


def settings_values(given: Mapping[str, Any] | None) -> dict[str, Any]:
    return {name: read_value(known(SETTINGS, name), x) for name, x in (given or {}).items()}


def _of_an_element(name: str, value: Any) -> Any:
    is_factor = name in RANGES.values() and value is not None
    return read_value(known(_OF_AN_ELEMENT, name), str(value) if is_factor else value)


def _tupled(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    return tuple(map(_tupled, value)) if isinstance(value, list | tuple | range) else value
