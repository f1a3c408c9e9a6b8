"""Columns of connections, crews, tests and sites, whose words head other things in real lists.

“Connection” may hold “bolted”, “Capacity” ampere-hours and “Scale” 1:20. Such a column is
ignored with a notice, and the rest of the table is read as if it were not there.
"""

import difflib
import re
from dataclasses import replace
from typing import Any

from ismpn_desktop.exchange.reading.cells import ERROR, text_of
from ismpn_desktop.exchange.reading.choices import Reading, ValueQuestion
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.values import read_values
from ismpn_desktop.exchange.structures.groups import TOP
from ismpn_desktop.exchange.structures.vocabulary import SYSTEM_FIELDS, is_own_format
from ismpn_desktop.model.element import CONNECTIONS, FIELDS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.ranges import RANGES, parse_range
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import key_of

_REDUNDANT = [name for name in CONNECTIONS if name != "series"]


def drop_unreadable(table: Table) -> None:
    """Before the values are read. In a table that plainly draws a system, a slip stays a fault."""
    columns = _columns(table)
    faults = {column: _faults(table, column) for column in columns}
    connection = table.column("connection")
    words = {key_of(text_of(cell)) for cell in connection.distinct[:1000]} if connection else set()
    drawn = is_own_format(table) and (
        _is_export(table) or any(difflib.get_close_matches(w, _REDUNDANT, 1, 0.8) for w in words)
    )
    for column in columns:
        # A system's capacities may be in any one unit.
        foreign = column.unit_unclear and not (drawn and column is table.column("capacity"))
        if foreign or (faults[column] and not (drawn and _is_slip(column, faults[column]))):
            _drop(table, column)


def drop_foreign(table: Table, values: dict[str, list[Any]], holders: set[int]) -> None:
    """After they are read: values that are allowed, but that the rest of the table belies."""
    if _is_export(table):
        return
    for column in _columns(table):
        if not (field := column.field) or all(v == field.default for v in values[field.name]):
            continue
        if not _belongs(field.name, column, values, holders):
            del values[field.name]
            _drop(table, column)
        elif column.heading != field.name:
            notice = tr(
                "Column {column} is read as “{field}”.", column=column.title, field=tr(field.label)
            )
            table.reading.warn(notice)


def note_inherited(table: Table, values: dict[str, list[Any]], above: list[int]) -> None:
    """A 0 under “hidden” looks like an exception, but the model has none."""
    if not (column := table.column("hidden")) or not any(hidden := values["hidden"]):
        return

    def under_hidden(position: int) -> bool:
        while (position := above[position]) != TOP:
            if position < len(hidden) and hidden[position]:
                return True
        return False

    zeros = [p for p, cell in enumerate(column.cells) if text_of(cell) and not hidden[p]]
    notice = tr("Everything inside a hidden assembly is hidden, even where its row says no.")
    table.warn(notice, list(filter(under_hidden, zeros)))


def _columns(table: Table) -> list[Column]:
    named = filter(None, map(table.column, SYSTEM_FIELDS))
    return [column for column in named if column.filled and not (column.chosen or column.answers)]


def _is_export(table: Table) -> bool:
    column = table.column("assumed")
    return bool(column and column.heading == "assumed" and is_own_format(table))


def _faults(table: Table, column: Column) -> list[Any]:
    choices = replace(table.reading.choices, decimal=table.reading.choices.decimal or "point")
    trial = replace(table, columns=[column], reading=Reading(choices))
    read_values(trial, ("scale", "needed", "crew_size", "test_interval"))
    return trial.reading.faults


def _is_slip(column: Column, faults: list[Any]) -> bool:
    """Whether the column is meant as its heading says, though some cell is wrong."""
    if not column.field or column.heading != column.field.name:
        return False
    texts = {text_of(cell) for cell in column.distinct} - {""}
    if "_" in column.heading or any(map(ERROR.fullmatch, texts)):
        return True
    if column.field.kind in ("number", "integer"):
        return any(re.fullmatch(r"[-+.,0-9eE]+", text) for text in texts)
    unknown = {
        text for fault in faults if isinstance(fault, ValueQuestion) for text, _ in fault.values
    }
    return column.field.kind == "choice" and (
        bool(texts - unknown)
        or any(difflib.get_close_matches(key_of(t), column.field.choices, 1, 0.8) for t in unknown)
    )


def _belongs(name: str, column: Column, values: dict[str, list[Any]], holders: set[int]) -> bool:
    def rows(other: str, *wanted: str) -> set[int]:
        cells = enumerate(values.get(other, ()))
        if wanted:
            return {position for position, value in cells if value in wanted}
        return {p for p, value in cells if value not in (None, "") and value is not False}

    def lifeless() -> set[int]:
        return rows(name) - rows("mean_life") - rows("failure_rate") - rows("total_rate") - holders

    redundant = rows("connection", *_REDUNDANT) & holders
    match name:
        case "connection":
            return bool(redundant)
        case "links":
            return bool(rows("connection", "network") & holders)
        case "needed" | "switch_failure" | "dormancy":
            return bool(redundant) or (name != "needed" and column.heading == name)
        case "same_as":
            return bool(lifeless() - rows("scale"))
        case "scale" if key_of(column.heading).startswith(("scale", "масштаб")):
            return bool(lifeless() & (rows("shape") | rows("variation") | rows("law", "weibull")))
        case "scale":
            return bool(lifeless())
        case "probability":
            return bool(rows("law", "probability") or (column.heading == name and lifeless()))
        case "hidden":
            return bool(redundant or rows("test_interval"))
        case "capacity" if column.heading != name:
            return bool(redundant or rows("redundancy", "hot", "cold") or rows("noncritical"))
        case "test_interval" if column.heading != name:
            return bool(redundant or rows("hidden") or "proof" in key_of(column.heading))
        case "common_cause":
            return column.heading == name or bool(rows("common_share"))
        case "restoration":
            return column.heading == name or key_of(column.heading) != name  # Else a time.
        case "site":
            return len(rows("site")) < len(values["site"]) and bool(
                rows("spares") or rows("crew") or rows("crew_size")
            )
        case "assumed":
            return all(word in FIELDS for text in set(values[name]) for word in text.split())
        case _ if name in RANGES.values():
            return column.heading == name or any(_is_range(x, name) for x in set(values[name]))
    return True


def _is_range(text: str, holder: str) -> bool:
    try:
        parse_range(text, holder.removesuffix("_range"))
    except InputError:
        return False
    return True


def _drop(table: Table, column: Column) -> None:
    if column.field:
        notice = tr(
            "Column {column} is ignored: what it holds does not fit “{field}”.",
            column=column.title,
            field=tr(column.field.label),
        )
        table.reading.warn(notice)
    column.field, column.unit, column.unit_unclear = None, None, False
