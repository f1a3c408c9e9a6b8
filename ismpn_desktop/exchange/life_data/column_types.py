"""Judge what type of data a column holds (numbers, counts or yes/no) before its cells are parsed.

These tests are rough. They only help to decide a column's field, and report no errors.

A field says what a column holds, such as the time or the status.
"""

import re

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.exchange.life_data.status import is_blank, parse_boolean
from ismpn_desktop.exchange.reading.cells import Cell, cell_text, number_readings
from ismpn_desktop.exchange.reading.columns import Column

OPEN_END = re.compile(r"\+?(inf|infinity|∞|\*|\.|nan)", re.IGNORECASE)
"""Matches the ways in which programs write the missing end of an interval."""
_FEW_UNITS = 15
"""A column that counts units is expected to have at least one value no larger than this."""


def rough_numbers(column: Column) -> Floats | None:
    """Return the cells as numbers, with NaN for the empty ones, or None if any cell is other text.

    An ambiguous number is read with a decimal point.
    """
    by_cell: dict[Cell, float] = {}
    for cell in column.distinct:
        text = cell_text(cell)
        if is_blank(text) or OPEN_END.fullmatch(text):
            by_cell[cell] = np.nan
        elif (
            numbers := [number for number in number_readings(text) if number is not None]
        ) and len(text) < 30:
            by_cell[cell] = numbers[0]
        else:
            return None
    return np.array([by_cell[cell] for cell in column.cells])


def is_count(column: Column) -> bool:
    """Return whether every cell is a whole number from 0 up, and they do not just number the rows.

    Three or more values that each rise by 1 are taken to number the rows.
    """
    values = rough_numbers(column)
    if values is None or not ((values >= 0) & (values == np.round(values))).all():
        return False
    return len(values) < 3 or not (np.diff(values) == 1).all()


def has_small_value(column: Column) -> bool:
    """Return whether any value is as small as counts of units are. Serial numbers are larger."""
    values = rough_numbers(column)
    return values is not None and bool((values <= _FEW_UNITS).any())


def is_yes_no(column: Column) -> bool:
    """Return whether every cell is blank, or a way of writing yes or no."""
    return all(
        is_blank(text) or parse_boolean(text) is not None
        for text in map(cell_text, column.distinct)
    )
