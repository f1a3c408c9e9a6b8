"""Strict JSON, which allows only finite numbers, valid Unicode and a bounded depth."""

import json
import math
from typing import Any

import numpy as np

from ismpn_desktop.core.diagnostics import project_files
from ismpn_desktop.core.errors import InputError

MAX_NESTING = 50


def to_json(value: object) -> str:
    """Return compact JSON for a value, which may hold NumPy values, or raise `InputError`."""
    try:
        return json.dumps(
            value, ensure_ascii=False, allow_nan=False, separators=(",", ":"), default=_from_numpy
        )
    except (ValueError, TypeError, RecursionError) as error:
        raise _invalid_json_error(error) from None


def from_json(text: object) -> Any:
    """Parse untrusted JSON text, or raise `InputError`."""
    try:
        if not isinstance(text, str):
            raise ValueError(type(text).__name__)
        value = json.loads(text, parse_constant=_parse_finite, parse_float=_parse_finite)
        # Only such an escape can give a surrogate. Encoding raises a `ValueError` if one is
        # unpaired.
        if "\\ud" in text or "\\uD" in text:
            # Half of a surrogate pair could be read, but never saved again.
            to_json(value).encode()
    except (ValueError, RecursionError) as error:
        raise _invalid_json_error(error) from None
    return value


def check_nesting(value: object) -> None:
    """Raise `InputError` if lists and dictionaries are nested more than `MAX_NESTING` deep."""
    level = [value]
    for _ in range(MAX_NESTING + 1):
        lists = [item for item in level if isinstance(item, list | tuple)]
        lists += [list(item.values()) for item in level if isinstance(item, dict)]
        if not (level := [inner for items in lists for inner in items]):
            return
    raise InputError(project_files.VALUES_NESTED_TOO_DEEP(limit=MAX_NESTING))


def _from_numpy(value: object) -> object:
    """Convert a NumPy value for `json.dumps`, which expects a `TypeError` for anything else."""
    if isinstance(value, np.generic | np.ndarray):
        return value.tolist()
    raise TypeError(type(value).__name__)


def _parse_finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(text[:30])
    return number


def _invalid_json_error(error: Exception) -> InputError:
    return InputError(project_files.INVALID_JSON_VALUE(cause=str(error)))
