"""What a column's cells look like, before they are read as values."""

import re

import numpy as np

from ismpn_desktop.exchange.lives.status import is_blank, truth
from ismpn_desktop.exchange.reading.cells import readings, text_of
from ismpn_desktop.exchange.reading.choices import Cell
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.model.makeup import Floats

ENDLESS = re.compile(r"\+?(inf|infinity|∞|\*|\.|nan)", re.IGNORECASE)
_FEW_UNITS = 15


def figures(column: Column) -> Floats | None:
    """Roughly, for telling what a column is: NaN for an empty cell, `None` if it holds text."""
    found: dict[Cell, float] = {}
    for cell in column.distinct:
        text = text_of(cell)
        if is_blank(text) or ENDLESS.fullmatch(text):
            found[cell] = np.nan
        elif (numbers := [n for n in readings(text) if n is not None]) and len(text) < 30:
            found[cell] = numbers[0]
        else:
            return None
    return np.array([found[cell] for cell in column.cells])


def is_count(column: Column) -> bool:
    """Whole numbers from 0, other than the numbers of the rows."""
    values = figures(column)
    if values is None or not ((values >= 0) & (values == np.round(values))).all():
        return False
    return len(values) < 3 or not (np.diff(values) == 1).all()


def has_few(column: Column) -> bool:
    """Some row stands for few units, if it counts them. Serial numbers and masses are larger."""
    values = figures(column)
    return values is not None and bool((values <= _FEW_UNITS).any())


def is_flag(column: Column) -> bool:
    return all(is_blank(text) or truth(text) is not None for text in map(text_of, column.distinct))
