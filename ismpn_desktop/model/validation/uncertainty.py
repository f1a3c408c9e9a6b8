"""Validation of uncertainty ranges, and their ends as multiples of the values that they lie around.

Only the uncertainty analysis reads a range, so a bad one does not block an ordinary run.

A range is the interval that holds an input's true value with a probability of 90%. A row is an
element's position in the tree. A life's spread is its Weibull shape or its coefficient of
variation, whichever is in use.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.core.diagnostics import value_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.model.uncertainty_ranges import (
    RANGE_FIELDS,
    SPREADS,
    parse_range,
    ranged_field,
    spread_in_use,
)
from ismpn_desktop.model.validation.row_problems import error_if, problems_at_rows


def ranged_value(arrays: StructureArrays, row: int, name: str) -> float | None:
    """Return the value that a range of the named input in this row lies around, or `None`.

    There is none if the value is empty, invalid or 0, or if the row is switched off or only stands
    for another element. An assembly or a part with a fixed probability has no mean life. A Weibull
    scale stands in for the mean life, and a lead time may come from the element's stock. A shape or
    a variation counts only if it is the part's spread.
    """
    element = arrays.structure.elements[row]
    if arrays.is_reference[row] or not arrays.is_active[row]:
        return None
    if name == "mean_life" and (not arrays.is_part[row] or element.law == "probability"):
        return None
    if name in SPREADS and not (arrays.is_part[row] and name == spread_in_use(element)):
        return None
    field = ranged_field(element, name)
    value: float | None = arrays.structure.effective_value(element, field)
    return None if ELEMENT_FIELDS[field].error_for(value) else value or None


def relative_range(arrays: StructureArrays, row: int, name: str) -> tuple[float, float]:
    """Return the ends of the range that is typed in a row, as multiples of the named input's value.

    Raises `InputError` if the range cannot be read or does not suit the value.
    """
    element = arrays.structure.elements[row]
    parsed = parse_range(getattr(element, RANGE_FIELDS[name]), name)
    if name in SPREADS and not (arrays.is_part[row] and name == spread_in_use(element)):
        raise InputError(
            value_checks.RANGE_OF_UNUSED_SPREAD(field=ELEMENT_FIELDS[name].placeholder)
        )
    # An assembly has no mean life of its own for two ends to lie around, so its range must be
    # relative.
    if name == "mean_life" and not arrays.is_leaf[row]:
        if not parsed.relative:
            raise InputError(value_checks.ASSEMBLY_RANGE_NOT_A_FACTOR())
        return parsed.low, parsed.high
    if (value := ranged_value(arrays, row, name)) is None:
        raise InputError(value_checks.RANGE_WITHOUT_VALUE())
    return parsed.relative_to(value)


def range_problems(arrays: StructureArrays, blocking: bool = False) -> Iterator[Diagnostic]:
    """Yield a problem for each range, and each correlation of ranges, that cannot be used.

    They are warnings unless `blocking`.
    """
    for name, range_field in RANGE_FIELDS.items():
        # Start with every row that has a range, and strike out those whose range can be used.
        invalid, causes = arrays.has_value(range_field), {}
        for row in np.flatnonzero(invalid).tolist():
            try:
                relative_range(arrays, row, name)
                invalid[row] = False
            except InputError as error:
                problem = error.problems[0].within(tr(ELEMENT_FIELDS[range_field].label))
                causes[row] = error_if(blocking, problem)
        yield from problems_at_rows(arrays, invalid, range_field, causes.__getitem__)
    has_spread_range = arrays.has_value("shape_range") | arrays.has_value("variation_range")
    has_both = has_spread_range & arrays.has_value("mean_life_range")
    unpaired = arrays.has_value("range_correlation") & ~has_both
    problem = error_if(blocking, value_checks.CORRELATION_WITHOUT_TWO_RANGES())
    yield from problems_at_rows(arrays, unpaired, "range_correlation", problem)
