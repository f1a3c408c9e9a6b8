"""Judge what type of data a column holds (numbers, counts or yes/no) before its cells are parsed.

These tests are rough. They only help to decide a column's field, and report no errors.
"""

import re

import numpy as np

from ismpn_desktop.exchange.lives.status import is_blank, truth
from ismpn_desktop.exchange.reading.cells import readings, text_of
from ismpn_desktop.exchange.reading.choices import Cell
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.model.makeup import Floats

ENDLESS = re.compile(r"\+?(inf|infinity|∞|\*|\.|nan)", re.IGNORECASE)
"""Matches the ways in which programs write the missing end of an interval."""
_FEW_UNITS = 15


def figures(column: Column) -> Floats | None:
    """Return the cells as numbers, with NaN for the empty ones, or None if any cell is other text.

    An ambiguous number is read with a decimal point.
    """
    by_cell: dict[Cell, float] = {}
    for cell in column.distinct:
        text = text_of(cell)
        if is_blank(text) or ENDLESS.fullmatch(text):
            by_cell[cell] = np.nan
        elif (numbers := [number for number in readings(text) if number is not None]) and len(
            text
        ) < 30:
            by_cell[cell] = numbers[0]
        else:
            return None
    return np.array([by_cell[cell] for cell in column.cells])


def is_count(column: Column) -> bool:
    """Return whether the column holds whole numbers from 0 up that do not just number the rows."""
    values = figures(column)
    if values is None or not ((values >= 0) & (values == np.round(values))).all():
        return False
    return len(values) < 3 or not (np.diff(values) == 1).all()


def has_few(column: Column) -> bool:
    """Return whether any value is as small as counts of units are. Serial numbers are larger."""
    values = figures(column)
    return values is not None and bool((values <= _FEW_UNITS).any())


def is_flag(column: Column) -> bool:
    """Return whether every cell is blank, or a way of writing yes or no."""
    return all(is_blank(text) or truth(text) is not None for text in map(text_of, column.distinct))
