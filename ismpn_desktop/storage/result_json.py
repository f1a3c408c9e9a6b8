"""Results as JSON, shaped and checked by the annotations of their dataclasses.

A tuple of records is stored as one list for each attribute, which is smaller and quicker.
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
    return to_json(_packed(result, Result))


def result_from_json(text: object) -> Result:
    try:
        return from_plain(from_json(text), Result, "result")
    except Malformed as error:
        raise InputError(tr("A saved result is malformed at {name}.", name=str(error))) from None


def _packed(value: Any, hint: Any) -> Any:
    origin, inner = get_origin(hint), get_args(hint)
    if value is None:
        return None
    if origin is UnionType:
        return _packed(value, inner[0])
    if origin is Mapping:
        values = _packed_list(list(value.values()), inner[1])
        return dict(zip(value, values, strict=True))
    if origin is tuple and (columns := attributes(inner[0])):
        return {n: _packed_list(list(map(attrgetter(n), value)), h) for n, h in columns.items()}
    if origin is tuple:
        return _packed_list(list(value), inner[0])
    if hints := attributes(hint):
        return {name: _packed(getattr(value, name), h) for name, h in hints.items()}
    return hint(value)


def _packed_list(values: list[Any], hint: Any) -> list[Any]:
    return list(map(hint, values)) if hint in PLAIN else [_packed(v, hint) for v in values]
