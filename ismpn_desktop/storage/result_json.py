"""Conversion of simulation results to and from JSON, guided by the annotations of their
dataclasses.

A tuple of dataclasses is stored as one list for each attribute, which is smaller and quicker.
"""

from collections.abc import Mapping
from operator import attrgetter
from types import UnionType
from typing import Any, get_args, get_origin

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.from_plain import PLAIN, Malformed, attributes, from_plain
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.text import tr
from ismpn_desktop.storage.json_text import from_json, to_json


def result_to_json(result: Result) -> str:
    """Return the JSON text that stores a result."""
    return to_json(_packed(result, Result))


def result_from_json(text: object) -> Result:
    """Return the result that untrusted JSON text stores, or raise `InputError`."""
    try:
        return from_plain(from_json(text), Result, "result")
    except Malformed as error:
        raise InputError(tr("A saved result is malformed at {name}.", name=str(error))) from None


def _packed(value: Any, hint: Any) -> Any:
    """Convert a value of the type `hint` to lists, dictionaries and built-in scalars."""
    origin, arguments = get_origin(hint), get_args(hint)
    if value is None:
        return None
    if origin is UnionType:
        return _packed(value, arguments[0])
    if origin is Mapping:
        values = _encode_list(list(value.values()), arguments[1])
        return dict(zip(value, values, strict=True))
    if origin is tuple and (columns := attributes(arguments[0])):
        return {
            attribute: _encode_list(list(map(attrgetter(attribute), value)), attribute_hint)
            for attribute, attribute_hint in columns.items()
        }
    if origin is tuple:
        return _encode_list(list(value), arguments[0])
    if hints := attributes(hint):
        return {
            name: _packed(getattr(value, name), attribute_hint)
            for name, attribute_hint in hints.items()
        }
    return hint(value)


def _encode_list(values: list[Any], hint: Any) -> list[Any]:
    return list(map(hint, values)) if hint in PLAIN else [_packed(value, hint) for value in values]
