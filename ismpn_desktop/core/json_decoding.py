"""Decoding of untrusted JSON values into dataclasses, checked against their type annotations."""

import math
from collections.abc import Mapping
from dataclasses import MISSING, dataclass, fields, is_dataclass
from functools import cache
from types import NoneType
from typing import Any, get_args, get_origin, get_type_hints

SCALAR_TYPES = (str, int, float, bool)
"""The types that JSON holds directly."""
_INTEGER_LIMIT = 2**63


class MalformedJson(ValueError):
    """A JSON value that does not match its annotation.

    The message is the dotted path to the value.
    """


def decode_json(value: Any, hint: Any, name: str, largest: float = math.inf) -> Any:
    """Return a parsed JSON value as the type `hint`, or raise `MalformedJson`.

    A tuple of dataclasses may be given as a list of objects, or as one object with a list for each
    attribute. An attribute with a default may be missing, as it is from anything saved before the
    attribute existed. `name` begins the path in an error. If `largest` is given, every float must
    be smaller in magnitude.
    """
    return _Decoder(largest).decode(value, hint, name)


@cache
def dataclass_hints(hint: Any) -> dict[str, Any]:
    """Return the annotations of a dataclass's attributes, or nothing for any other type."""
    return get_type_hints(hint) if is_dataclass(hint) else {}


@dataclass(frozen=True)
class _Decoder:
    """A recursive decoder. In its methods, `name` is the path to report if a value is malformed."""

    largest: float
    """The limit that the magnitude of every float must stay below."""

    def decode(self, value: Any, hint: Any, name: str) -> Any:
        """Decode one value as the type `hint`."""
        origin, arguments = get_origin(hint), get_args(hint)
        if hint is Any:
            return value
        if NoneType in arguments:
            # An optional type must be written `X | None`, in that order.
            return None if value is None else self.decode(value, arguments[0], name)
        if origin is Mapping:
            _expect(isinstance(value, Mapping), name)
            return dict(
                zip(value, self.decode_list(list(value.values()), arguments[1], name), strict=True)
            )
        if origin is tuple and isinstance(value, Mapping) and dataclass_hints(arguments[0]):
            return self.decode_columns(value, arguments[0], name)
        if origin is tuple:
            return tuple(self.decode_list(value, arguments[0], name))
        if dataclass_hints(hint):
            hints = _hints_of_present(value, hint, name)
            return hint(
                **{
                    attribute: self.decode(value[attribute], attribute_hint, f"{name}.{attribute}")
                    for attribute, attribute_hint in hints.items()
                }
            )
        # What is left is a scalar, which `decode_list` checks.
        return self.decode_list([value], hint, name)[0]

    def decode_list(self, values: Any, hint: Any, name: str) -> list[Any]:
        """Decode a list of values that are each of the type `hint`.

        Scalars are checked and returned as they are. An integer is accepted for a float, and must
        be below 2⁶³ in magnitude.
        """
        _expect(isinstance(values, list), name)
        if hint not in SCALAR_TYPES:
            return [self.decode(value, hint, name) for value in values]
        types = set(map(type, values))
        _expect(types <= ({int, float} if hint is float else {hint}), name)
        if int in types:
            _expect(all(abs(x) < _INTEGER_LIMIT for x in values if type(x) is int), name)
        if float in types and self.largest < math.inf:
            _expect(all(abs(x) < self.largest for x in values), name)
        return values

    def decode_columns(self, value: Any, record: Any, name: str) -> tuple[Any, ...]:
        """Decode dataclasses of the type `record` from an object with a list for each attribute."""
        hints = _hints_of_present(value, record, name)
        columns = [
            self.decode_list(value[attribute], hint, f"{name}.{attribute}")
            for attribute, hint in hints.items()
        ]
        _expect(len(set(map(len, columns))) == 1, name)
        # With every attribute present, they can be passed by position, which is quicker.
        if len(hints) == len(dataclass_hints(record)):
            return tuple(map(record, *columns))
        rows = zip(*columns, strict=True)
        return tuple(record(**dict(zip(hints, row, strict=True))) for row in rows)


def _hints_of_present(value: Any, record: Any, name: str) -> dict[str, Any]:
    """Return the annotations of the attributes in a JSON object.

    Raises `MalformedJson` if one is unknown, or a required one is missing.
    """
    hints = dataclass_hints(record)
    _expect(
        isinstance(value, Mapping) and _required_attributes(record) <= value.keys() <= hints.keys(),
        name,
    )
    return {attribute: hint for attribute, hint in hints.items() if attribute in value}


@cache
def _required_attributes(record: Any) -> set[str]:
    """Return the names of a dataclass's attributes that have no default."""
    return {
        field.name for field in fields(record) if field.default is field.default_factory is MISSING
    }


def _expect(condition: bool, name: str) -> None:
    if not condition:
        raise MalformedJson(name)
