"""Validation of uncertainty ranges, and their ends as multiples of the values that they lie around.

Only the uncertainty analysis reads a range, so a bad one does not block an ordinary run.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.ranges import RANGES, field_of, parse_range
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.validation.rows import at_rows


def doubted_value(arrays: Makeup, row: int, name: str) -> float | None:
    """Return the value that a range of the named input in this row lies around.

    The result is `None` if the row has no valid value above 0 in use.
    """
    element = arrays.structure.elements[row]
    if arrays.reference[row] or not arrays.active[row]:
        return None
    if name == "mean_life" and (not arrays.part[row] or element.law == "probability"):
        return None
    field = field_of(element, name)
    value: float | None = arrays.structure.value(element, field)
    return None if FIELDS[field].fault(value) else value or None


def own_range(arrays: Makeup, row: int, name: str) -> tuple[float, float]:
    """Return the ends of the range that is typed in a row, as multiples of the named input's value.

    Raises `InputError` if the range cannot be read or does not suit the value.
    """
    parsed = parse_range(getattr(arrays.structure.elements[row], RANGES[name]), name)
    if name == "mean_life" and not arrays.simple[row]:
        if not parsed.relative:
            raise InputError(tr("On an assembly, the range of the mean lives must be a factor."))
        return parsed.low, parsed.high
    if (value := doubted_value(arrays, row, name)) is None:
        raise InputError(tr("It has a range, but no value above 0 for the range to lie around."))
    return parsed.around(value)


def range_problems(arrays: Makeup, blocking: bool = False) -> Iterator[Problem]:
    """Yield a problem for each range that cannot be used. They are warnings unless `blocking`."""
    for name, range_field in RANGES.items():
        invalid, causes = arrays.given(range_field), {}
        for row in np.flatnonzero(invalid).tolist():
            try:
                own_range(arrays, row, name)
                invalid[row] = False
            except InputError as error:
                causes[row] = f"{tr(FIELDS[range_field].label)}: {error}"
        yield from at_rows(arrays, invalid, range_field, causes.get, blocking)
