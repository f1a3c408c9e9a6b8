"""Checking of the values that a script passes by name, by the same rules as typed values."""

import difflib
from collections.abc import Mapping
from typing import Any, TypeVar

import numpy as np

from ismpn_desktop.core.diagnostics import model_checks, value_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Formatted,
    listing,
)
from ismpn_desktop.core.errors import InputError, naming
from ismpn_desktop.model.element import ELEMENT_FIELDS, OVERRIDABLE, UNIT_CONNECTIONS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Overrides
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.uncertainty_ranges import RANGE_FIELDS

T = TypeVar("T")

_OVERRIDABLE_FIELDS = {name: ELEMENT_FIELDS[name] for name in OVERRIDABLE}


def look_up_name(items: Mapping[str, T], name: str) -> T:
    """Return the item with this name, or raise an `InputError` that suggests names.

    It suggests the closest names, or the first few if none is close.
    """
    if name not in items:
        suggestions = difflib.get_close_matches(str(name), items) or list(items)
        raise InputError(value_checks.UNKNOWN_NAME(name=name, names=listing(suggestions, 12)))
    return items[name]


def read_value(field: Field, value: Any) -> Any:
    """Return the checked value for a field.

    Text is parsed as in a form, and `None` gives the default.
    """
    if value is None:
        return field.default
    if isinstance(value, str):
        return field.parse(value)
    return field.checked(_as_tuples(value))


def element_values(structure: Structure, changes: Overrides) -> Overrides:
    """Return a script's changes to elements, with every id, name and value checked.

    `changes` holds the new values by element id and then by the input's name.
    """
    values: dict[str, dict[str, Any]] = {}
    for element_id, new_values in changes.items():
        if element_id not in structure:
            raise InputError(
                model_checks.UNKNOWN_ELEMENT(id=Formatted(element_id, repr(element_id)))
            )
        # `naming` puts the element's label before the message of any `InputError`.
        with naming(structure[element_id].label):
            if not isinstance(new_values, Mapping):
                raise InputError(value_checks.VALUES_WITHOUT_NAMES())
            values[element_id] = {
                name: _read_element_value(name, value) for name, value in new_values.items()
            }
    return values


def settings_values(settings: Mapping[str, Any] | None) -> dict[str, Any]:
    """Return a script's settings, with every name and value checked."""
    return {
        name: read_value(look_up_name(SETTINGS, name), value)
        for name, value in (settings or {}).items()
    }


def _read_element_value(name: str, value: Any) -> Any:
    """Return the checked value of an element's input, which cannot be `id` or `parent`.

    A count of redundant units, as a plan gives it, is accepted too.
    A number given for an uncertainty range is turned into text, so that 3 means a factor of 3.
    """
    if name in UNIT_CONNECTIONS:
        return read_value(ELEMENT_FIELDS["quantity"], value)
    is_range = name in RANGE_FIELDS.values() and value is not None
    return read_value(look_up_name(_OVERRIDABLE_FIELDS, name), str(value) if is_range else value)


def _as_tuples(value: Any) -> Any:
    """Return the value with lists, `range` objects and arrays turned into tuples, at any depth."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    return tuple(map(_as_tuples, value)) if isinstance(value, list | tuple | range) else value
