"""Results as JSON, shaped and checked by the annotations of their dataclasses.

A tuple of records is stored as one list for each attribute, which is smaller and quicker.
"""

import dataclasses
from collections.abc import Mapping
from functools import cache
from operator import attrgetter
from types import NoneType, UnionType
from typing import Any, get_args, get_origin, get_type_hints

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.text import tr
from ismpn_desktop.storage.json_text import from_json, to_json

_PLAIN = (str, int, float, bool)
_MOST_INTEGER = 2**63


def result_to_json(result: Result) -> str:
    return to_json(_packed(result, Result))


def result_from_json(text: object) -> Result:
    return _unpacked(from_json(text), Result, "result")


@cache
def _attributes(hint: Any) -> dict[str, Any]:
    return get_type_hints(hint) if dataclasses.is_dataclass(hint) else {}


def _packed(value: Any, hint: Any) -> Any:
    origin, inner = get_origin(hint), get_args(hint)
    if value is None:
        return None
    if origin is UnionType:
        return _packed(value, inner[0])
    if origin is Mapping:
        values = _packed_list(list(value.values()), inner[1])
        return dict(zip(value, values, strict=True))
    if origin is tuple and (columns := _attributes(inner[0])):
        return {n: _packed_list(list(map(attrgetter(n), value)), h) for n, h in columns.items()}
    if origin is tuple:
        return _packed_list(list(value), inner[0])
    if attributes := _attributes(hint):
        return {name: _packed(getattr(value, name), h) for name, h in attributes.items()}
    return hint(value)


def _packed_list(values: list[Any], hint: Any) -> list[Any]:
    return list(map(hint, values)) if hint in _PLAIN else [_packed(v, hint) for v in values]


def _unpacked(value: Any, hint: Any, name: str) -> Any:
    origin, inner = get_origin(hint), get_args(hint)
    if origin is UnionType:
        return None if value is None and NoneType in inner else _unpacked(value, inner[0], name)
    if origin is Mapping:
        _expect(isinstance(value, dict), name)
        return dict(zip(value, _unpacked_list(list(value.values()), inner[1], name), strict=True))
    if origin is tuple and (hints := _attributes(inner[0])):
        _expect(isinstance(value, dict) and value.keys() == hints.keys(), name)
        columns = [_unpacked_list(value[n], h, f"{name}.{n}") for n, h in hints.items()]
        _expect(len(set(map(len, columns))) == 1, name)
        return tuple(map(inner[0], *columns))
    if origin is tuple:
        return tuple(_unpacked_list(value, inner[0], name))
    if hints := _attributes(hint):
        _expect(isinstance(value, dict) and value.keys() == hints.keys(), name)
        return hint(**{n: _unpacked(value[n], h, f"{name}.{n}") for n, h in hints.items()})
    return _unpacked_list([value], hint, name)[0]


def _unpacked_list(values: Any, hint: Any, name: str) -> list[Any]:
    _expect(isinstance(values, list), name)
    if hint not in _PLAIN:
        return [_unpacked(value, hint, name) for value in values]
    types = set(map(type, values))
    _expect(types <= ({int, float} if hint is float else {hint}), name)
    if int in types:
        _expect(all(abs(v) < _MOST_INTEGER for v in values if type(v) is int), name)
    return values


def _expect(holds: bool, name: str) -> None:
    if not holds:
        raise InputError(tr("A saved result is malformed at {name}.", name=name))
