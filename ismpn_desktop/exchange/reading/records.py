"""A script's rows as a table, to be read as a file's would be."""

import math
from collections.abc import Iterable, Mapping
from numbers import Integral, Real
from typing import Any

import numpy as np

from ismpn_desktop.exchange.reading.choices import Cell
from ismpn_desktop.exchange.reading.sheet import Sheet
from ismpn_desktop.exchange.reading.source import Source
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import tr

_MISSING_TYPES = ("NoneType", "NAType", "NaTType")
"""The types of missing values. They are given by name so that pandas need not be imported."""


def source_of(rows: Iterable[Mapping[str, Any]]) -> Source:
    """Build a source from a script's rows: mappings from heading to value, or a pandas data frame.

    Messages number these rows from 1.
    """
    if hasattr(rows, "columns") and hasattr(rows, "to_dict"):
        rows = rows.to_dict("records")
    records: list[Any] = list(rows) if isinstance(rows, Iterable) else []
    if not records or not all(isinstance(row, Mapping) for row in records):
        raise InputError(tr("Give one or more rows, each a mapping from a heading to a value."))
    headings = list(dict.fromkeys(key for row in records for key in row))
    cells = [
        [*map(_cell, headings)],
        *([_cell(row.get(heading)) for heading in headings] for row in records),
    ]
    numbers = [number for number, row in enumerate(cells) if any(cell != "" for cell in row)]
    return Source([Sheet(rows=[cells[number] for number in numbers], numbers=numbers)])


def _cell(value: object) -> Cell:
    """Convert a Python value to a cell. None and NaN give an empty one, and integers give exact
    text.
    """
    if isinstance(value, Integral | np.bool_):
        return str(int(value))
    if isinstance(value, Real):
        number = float(value)
        return number if math.isfinite(number) else "" if math.isnan(number) else str(number)
    return "" if type(value).__name__ in _MISSING_TYPES else str(value)
