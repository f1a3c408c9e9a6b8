"""Interpret the zeros that other programs write in fields that are not in use.

A 0 is out of range for a mean life or a test interval, but in an imported table it usually just
means that the cell does not apply.

A field is an input, and `values` holds each field's value in every row, by the field's name. A
position is a row's index in those lists, and `assemblies` holds those of the rows with children.
A table is in the native format if it has columns headed exactly `id` and `parent`. The
`LIFETIME_FIELDS` are the mean life, the failure rates and the Weibull scale.
"""

from typing import Any

from ismpn_desktop.core.diagnostics import structure_tables
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.structures.vocabulary import LIFETIME_FIELDS, is_native_format
from ismpn_desktop.model.element import ELEMENT_FIELDS

MIN_FAILURE_RATE = 1 / ELEMENT_FIELDS["mean_life"].high
"""The smallest failure rate that a part can have, per hour. It stands in for a rate of 0."""

_SPREADS = ("variation", "shape")
"""The fields that give the spread of a life distribution."""
_OPTIONAL = (
    *("units", "required", "needed", "crew_size", "replace_age", "service_interval"),
    *("inspection_interval", "inspection_threshold", "test_interval", "most_units"),
)
"""The fields that no row needs, so that an out-of-range 0 in them is always read as empty."""


def fields_allowing_zero(table: Table) -> set[str]:
    """Return the fields in which a 0 is accepted while parsing, to be interpreted afterwards.

    Outside the native format these include the quantity, where 0 marks a part that is not fitted.
    """
    counts = () if is_native_format(table) else ("quantity",)
    return {*LIFETIME_FIELDS, *_SPREADS, *_OPTIONAL, *counts}


def interpret_zeros(table: Table, values: dict[str, list[Any]], assemblies: set[int]) -> None:
    """Make each out-of-range 0 in `values` empty if its row does not need that field.

    Where the field is needed, a failure rate of 0 means that the part never fails, and any other 0
    is an error. A replacement time of 0 is valid, but gets a warning under any heading other than
    the field's exact name.
    """
    for name in (*LIFETIME_FIELDS, *_SPREADS, *_OPTIONAL):
        column = table.column(name)
        if not column or not column.field or column.field.in_range(0) or 0 not in values[name]:
            continue
        emptied, never_failing = [], []
        for position in [row for row, value in enumerate(values[name]) if value == 0]:
            values[name][position] = None
            if position in assemblies or not _needed(values, name, position):
                emptied.append(position)
            elif name in ("failure_rate", "total_rate"):
                values[name][position] = MIN_FAILURE_RATE
                never_failing.append(position)
            elif error := column.field.error_for(0.0):
                table.add_cell_error(position, column, error)
        table.add_notice(structure_tables.ZERO_READ_AS_EMPTY(column=column.mention), emptied)
        table.add_notice(structure_tables.ZERO_RATE_NEVER_FAILS(), never_failing)
    if (column := table.column("replace_time")) and column.heading != "replace_time":
        instant = [position for position, time in enumerate(values["replace_time"]) if time == 0]
        notice = structure_tables.ZERO_REPLACEMENT_TIME()
        table.add_notice(notice, instant)


def _needed(values: dict[str, list[Any]], name: str, position: int) -> bool:
    """Return whether the row's life distribution would be incomplete without the named field."""

    def value(other: str) -> Any:
        return values[other][position] if other in values else None

    if name in LIFETIME_FIELDS:
        # The field is not needed if another gives the life, or if the row is switched off, stands
        # for another element (`same_as`) or has a fixed probability.
        return not any(map(value, (*LIFETIME_FIELDS, "off", "same_as", "probability")))
    # `law` is the type of distribution. A shape and a coefficient of variation can replace each
    # other, and a failure rate implies the exponential, which needs neither.
    if name == "shape":
        return value("law") == "weibull" and not value("variation")
    if name == "variation":
        return value("law") != "exponential" and not any(map(value, ("shape", "failure_rate")))
    return False
