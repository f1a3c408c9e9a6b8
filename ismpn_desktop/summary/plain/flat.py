"""Nested records as rows of a table."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any


def flattened(records: Iterable[Mapping[str, Any]]) -> list[dict[str, Any]]:
    """With dotted keys, as `mtbf.value`. Every row has every key, `None` where it has no value."""
    rows = [dict(_leaves(record, "")) for record in records]
    keys = dict.fromkeys(key for row in rows for key in row)
    inner = {key[:at] for key in keys for at, sign in enumerate(key) if sign == "."}
    kept = [k for k in keys if k not in inner or any(row.get(k) is not None for row in rows)]
    return [{key: row.get(key) for key in kept} for row in rows]


def _leaves(record: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    for key, value in record.items():
        if isinstance(value, Mapping):
            yield from _leaves(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value
