"""Nested JSON objects flattened into the rows of a table."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any


def flattened(records: Iterable[Mapping[str, Any]]) -> list[dict[str, Any]]:
    """Return the records as flat rows with dotted keys, such as `mtbf.value`.

    Every row has every key, with `None` where it has no value.
    """
    rows = [dict(_leaves(record, "")) for record in records]
    keys = dict.fromkeys(key for row in rows for key in row)
    # A key such as `mttr`, which is `None` wherever it is not an object, needs no column.
    prefixes = {key[:at] for key in keys for at, character in enumerate(key) if character == "."}
    columns = [
        key for key in keys if key not in prefixes or any(row.get(key) is not None for row in rows)
    ]
    return [{key: row.get(key) for key in columns} for row in rows]


def _leaves(record: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    """Yield the dotted key and the value of everything in the record that is not itself a
    mapping.
    """
    for key, value in record.items():
        if isinstance(value, Mapping):
            yield from _leaves(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value
