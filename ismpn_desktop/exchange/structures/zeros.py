"""Zeros that other programs write where a field is not in use."""

from typing import Any

from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.structures.vocabulary import LIVES, is_own_format
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.text import tr

NEVER = 1 / FIELDS["mean_life"].high
"""The least failure rate that a part can have."""

_SPREADS = ("variation", "shape")
_OPTIONAL = (
    *("units", "required", "needed", "crew_size", "replace_age", "service_interval"),
    *("inspection_interval", "inspection_threshold", "test_interval", "most_units"),
)


def may_be_zero(table: Table) -> set[str]:
    """The fields whose 0 is out of range, but is left for `read_zeros` to judge."""
    counts = () if is_own_format(table) else ("quantity",)
    return {*LIVES, *_SPREADS, *_OPTIONAL, *counts}


def read_zeros(table: Table, values: dict[str, list[Any]], holders: set[int]) -> None:
    """A 0 becomes empty where its row has no use for the field. Elsewhere it is a fault."""
    for name in (*LIVES, *_SPREADS, *_OPTIONAL):
        column = table.column(name)
        if not column or not column.field or column.field.in_range(0) or 0 not in values[name]:
            continue
        emptied, lasting = [], []
        for position in [p for p, value in enumerate(values[name]) if value == 0]:
            values[name][position] = None
            if position in holders or not _needed(values, name, position):
                emptied.append(position)
            elif name in ("failure_rate", "total_rate"):
                values[name][position] = NEVER
                lasting.append(position)
            else:
                table.fault(position, column, column.field.fault(0.0) or "")
        table.note(tr("Column {column}: 0 is read as empty.", column=column.title), emptied)
        table.warn(tr("A part with a failure rate of 0 is taken never to fail."), lasting)
    if (column := table.column("replace_time")) and column.heading != "replace_time":
        instant = [position for position, time in enumerate(values["replace_time"]) if time == 0]
        notice = tr("A replacement time of 0 is instant. Leave it empty if it is not replaceable.")
        table.warn(notice, instant)


def _needed(values: dict[str, list[Any]], name: str, position: int) -> bool:
    def value(other: str) -> Any:
        return values[other][position] if other in values else None

    if name in LIVES:
        return not any(map(value, (*LIVES, "off", "same_as", "probability")))
    if name == "shape":
        return value("law") == "weibull" and not value("variation")
    if name == "variation":
        return value("law") != "exponential" and not any(map(value, ("shape", "failure_rate")))
    return False
