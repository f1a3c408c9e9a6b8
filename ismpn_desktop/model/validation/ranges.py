"""Problems of the ranges of doubt. No ordinary figure reads a range, so none blocks a run."""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError, Problem
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.ranges import RANGES, field_of, parse_range
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.validation.rows import at_rows


def doubted_value(m: Makeup, row: int, name: str) -> float | None:
    """The value that a range on this row is about, if it has one in use."""
    element = m.structure.elements[row]
    if m.reference[row] or not m.active[row]:
        return None
    if name == "mean_life" and (not m.part[row] or element.law == "probability"):
        return None
    field = field_of(element, name)
    value: float | None = m.structure.value(element, field)
    return None if FIELDS[field].fault(value) else value or None


def own_range(m: Makeup, row: int, name: str) -> tuple[float, float]:
    """The ends of the range typed on a row, as multiples of the value."""
    typed = parse_range(getattr(m.structure.elements[row], RANGES[name]), name)
    if name == "mean_life" and not m.simple[row]:
        if not typed.relative:
            raise InputError(tr("On an assembly, the range of the mean lives must be a factor."))
        return typed.low, typed.high
    if (value := doubted_value(m, row, name)) is None:
        raise InputError(tr("It has a range, but no value above 0 for the range to lie around."))
    return typed.around(value)


def range_problems(m: Makeup, blocking: bool = False) -> Iterator[Problem]:
    for name, holder in RANGES.items():
        faulty, causes = m.given(holder), {}
        for row in np.flatnonzero(faulty).tolist():
            try:
                own_range(m, row, name)
                faulty[row] = False
            except InputError as error:
                causes[row] = f"{tr(FIELDS[holder].label)}: {error}"
        yield from at_rows(m, faulty, holder, causes.get, blocking)
