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

_MISSING = ("NoneType", "NAType", "NaTType")
"""By name, so as not to import pandas."""


def source_of(rows: Iterable[Mapping[str, Any]]) -> Source:
    """Of mappings from heading to value, or of a pandas frame. Messages count rows from 1."""
    if hasattr(rows, "columns") and hasattr(rows, "to_dict"):
        rows = rows.to_dict("records")
    given: list[Any] = list(rows) if isinstance(rows, Iterable) else []
    if not given or not all(isinstance(row, Mapping) for row in given):
        raise InputError(tr("Give one or more rows, each a mapping from a heading to a value."))
    headings = list(dict.fromkeys(key for row in given for key in row))
    cells = [[*map(_cell, headings)], *([_cell(row.get(h)) for h in headings] for row in given)]
    numbers = [number for number, row in enumerate(cells) if any(cell != "" for cell in row)]
    return Source([Sheet(rows=[cells[number] for number in numbers], numbers=numbers)])


def _cell(value: object) -> Cell:
    if isinstance(value, Integral | np.bool_):
        return str(int(value))
    if isinstance(value, Real):
        number = float(value)
        return number if math.isfinite(number) else "" if math.isnan(number) else str(number)
    return "" if type(value).__name__ in _MISSING else str(value)
