"""Untrusted JSON values as the dataclasses that their annotations describe."""

import math
from collections.abc import Mapping
from dataclasses import MISSING, dataclass, fields, is_dataclass
from functools import cache
from types import NoneType
from typing import Any, get_args, get_origin, get_type_hints

PLAIN = (str, int, float, bool)
_MOST_INTEGER = 2**63


class Malformed(ValueError):
    """Its text is the path to the fault."""


def from_plain(value: Any, hint: Any, name: str, largest: float = math.inf) -> Any:
    """A tuple of records is a list of them, or one list for each attribute.

    An attribute with a default may be missing, as it is from what was saved before it existed.
    """
    return _Reader(largest).one(value, hint, name)


@cache
def attributes(hint: Any) -> dict[str, Any]:
    """With their annotations; none unless it is a dataclass."""
    return get_type_hints(hint) if is_dataclass(hint) else {}


@dataclass(frozen=True)
class _Reader:
    largest: float

    def one(self, value: Any, hint: Any, name: str) -> Any:
        origin, inner = get_origin(hint), get_args(hint)
        if hint is Any:
            return value
        if NoneType in inner:
            return None if value is None else self.one(value, inner[0], name)
        if origin is Mapping:
            _expect(isinstance(value, Mapping), name)
            return dict(zip(value, self.many(list(value.values()), inner[1], name), strict=True))
        if origin is tuple and isinstance(value, Mapping) and attributes(inner[0]):
            return self.by_columns(value, inner[0], name)
        if origin is tuple:
            return tuple(self.many(value, inner[0], name))
        if attributes(hint):
            given = _given(value, hint, name)
            return hint(**{n: self.one(value[n], h, f"{name}.{n}") for n, h in given.items()})
        return self.many([value], hint, name)[0]

    def many(self, values: Any, hint: Any, name: str) -> list[Any]:
        _expect(isinstance(values, list), name)
        if hint not in PLAIN:
            return [self.one(value, hint, name) for value in values]
        types = set(map(type, values))
        _expect(types <= ({int, float} if hint is float else {hint}), name)
        if int in types:
            _expect(all(abs(v) < _MOST_INTEGER for v in values if type(v) is int), name)
        if float in types and self.largest < math.inf:
            _expect(all(abs(v) < self.largest for v in values), name)
        return values

    def by_columns(self, value: Any, record: Any, name: str) -> tuple[Any, ...]:
        given = _given(value, record, name)
        columns = [self.many(value[n], h, f"{name}.{n}") for n, h in given.items()]
        _expect(len(set(map(len, columns))) == 1, name)
        if len(given) == len(attributes(record)):
            return tuple(map(record, *columns))
        rows = zip(*columns, strict=True)
        return tuple(record(**dict(zip(given, row, strict=True))) for row in rows)


def _given(value: Any, record: Any, name: str) -> dict[str, Any]:
    hints = attributes(record)
    _expect(isinstance(value, Mapping) and _required(record) <= value.keys() <= hints.keys(), name)
    return {n: hint for n, hint in hints.items() if n in value}


@cache
def _required(record: Any) -> set[str]:
    return {f.name for f in fields(record) if f.default is f.default_factory is MISSING}


def _expect(holds: bool, name: str) -> None:
    if not holds:
        raise Malformed(name)
