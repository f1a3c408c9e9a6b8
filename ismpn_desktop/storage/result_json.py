"""Conversion of simulation results to and from JSON, guided by their type annotations.

A tuple of dataclasses is stored as one list for each attribute, which is smaller and quicker.
"""

from collections.abc import Mapping
from operator import attrgetter
from types import UnionType
from typing import Any, get_args, get_origin

from ismpn_desktop.core.diagnostics import project_files
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.json_decoding import (
    SCALAR_TYPES,
    MalformedJson,
    dataclass_hints,
    decode_json,
)
from ismpn_desktop.model.results import Result
from ismpn_desktop.storage.strict_json import from_json, to_json


def result_to_json(result: Result) -> str:
    """Return the JSON text that stores a result."""
    return to_json(_encode(result, Result))


def result_from_json(text: object) -> Result:
    """Return the result that untrusted JSON text stores, or raise `InputError`."""
    try:
        return decode_json(from_json(text), Result, "result")
    except MalformedJson as error:
        raise InputError(project_files.MALFORMED_RESULT(name=str(error))) from None


def _encode(value: Any, hint: Any) -> Any:
    """Convert a value of the type `hint` to lists, dictionaries and built-in scalars."""
    origin, arguments = get_origin(hint), get_args(hint)
    if value is None:
        return None
    if origin is UnionType:
        # The only unions are of the form `X | None`.
        return _encode(value, arguments[0])
    if origin is Mapping:
        values = _encode_list(list(value.values()), arguments[1])
        return dict(zip(value, values, strict=True))
    if origin is tuple and (columns := dataclass_hints(arguments[0])):
        return {
            attribute: _encode_list(list(map(attrgetter(attribute), value)), attribute_hint)
            for attribute, attribute_hint in columns.items()
        }
    if origin is tuple:
        return _encode_list(list(value), arguments[0])
    if hints := dataclass_hints(hint):
        return {
            name: _encode(getattr(value, name), attribute_hint)
            for name, attribute_hint in hints.items()
        }
    # Calling the type turns a NumPy scalar into a built-in one.
    return hint(value)


def _encode_list(values: list[Any], hint: Any) -> list[Any]:
    return (
        list(map(hint, values))
        if hint in SCALAR_TYPES
        else [_encode(value, hint) for value in values]
    )
