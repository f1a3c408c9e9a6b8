"""Lives given as ages: exact, still running, or between two inspections."""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.exchange.lives.contents import life_column
from ismpn_desktop.exchange.lives.looks import ENDLESS
from ismpn_desktop.exchange.lives.rows import Rows, fault_missing, fault_rows
from ismpn_desktop.exchange.lives.status import Statuses, is_blank
from ismpn_desktop.exchange.lives.vocabulary import LIFE_FIELDS
from ismpn_desktop.exchange.reading.cells import is_number, text_of
from ismpn_desktop.exchange.reading.choices import Cell, flag
from ismpn_desktop.exchange.reading.columns import Column, ask_unit
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.units import AS_WRITTEN, USES, Age, find_unit
from ismpn_desktop.model.makeup import Floats, Mask
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import Unit

_MARKED = re.compile(r"(?:([<>≤≥])=?\s*(\d[^+]*))|(?:(\d[^+]*?)\s*\+)")
_RANGE = re.compile(r"(\d[\d.,]*)\s*(?:[-–—…]|\.\.\.?|to)\s*(\d[\d.,]*)")


def unmarked(table: Table, statuses: Statuses) -> Table:
    """A copy in which “1200+”, “<50”, “100–200” and “inf” are plain ages, with their statuses."""
    columns, timed = [replace(column) for column in table.columns], life_column(table)
    open_ended = table.column("lower") or table.column("upper")
    for column in columns:
        column.answers = {text: "" if m == "skip" else m for text, m in column.answers.items()}
    for column in [c for c in columns if isinstance(c.field, Age)]:
        odd = {c: text_of(c) for c in column.distinct if not is_number(c)}
        plain: dict[Cell, Cell] = {
            c: "" for c, t in odd.items() if open_ended and ENDLESS.fullmatch(t)
        }
        if timed and column.index == timed.index and not open_ended:
            marks = {c: found for c, t in odd.items() if (found := _MARKED.fullmatch(t))}
            ranges = {c: found for c, t in odd.items() if (found := _RANGE.fullmatch(t))}
            for position, cell in enumerate(column.cells if marks else ()):
                if cell in marks and statuses[position] != "skip":
                    statuses[position] = "before" if marks[cell][1] in ("<", "≤") else "running"
            if ranges:
                starts = [ranges[c][1] if c in ranges else "" for c in column.cells]
                columns.append(replace(column, cells=starts, field=LIFE_FIELDS["lower"]))
            plain |= {cell: found[2] or found[3] for cell, found in marks.items()}
            plain |= {cell: found[2] for cell, found in ranges.items()}
            if plain:
                notice = tr(
                    "Column {column}: 100+ and >100 are read as still running, <100 as failed "
                    "before 100, and 100–200 as failed between them.",
                    column=column.title,
                )
                table.reading.warn(notice)
        if plain:
            column.rewrite([plain.get(cell, cell) for cell in column.cells])
    return replace(table, columns=columns)


def aged_rows(table: Table, values: dict[str, list[Any]], statuses: Statuses) -> Rows:
    timed, lower, upper = life_column(table), table.column("lower"), table.column("upper")
    main = timed or upper or lower
    assert main

    def ages(column: Column | None, otherwise: float = np.nan) -> Floats:
        if column and column.field:
            return np.array(values[column.field.name], float)
        return np.full(len(statuses), otherwise)

    time, low, high = ages(timed), ages(lower), ages(upper)
    if table.column("readout") and not lower:
        earlier = np.append(0, inspections := np.unique(time[statuses != "skip"]))
        high, low = time, earlier[np.searchsorted(inspections, time)]
    elif timed and not upper:
        high, low = time, np.where(np.isnan(low) & (statuses != "between"), time, low)
    elif timed and not lower:
        low = time
        high = np.where(np.isnan(high) & np.isin(statuses, ("failed", "before")), time, high)
    elif timed:
        alone = np.isnan(low) & np.isnan(high)
        low, high = np.where(alone, time, low), np.where(alone, time, high)
    used, blank = statuses != "skip", np.all([_blank(c) for c in (main, lower, upper) if c], axis=0)
    fault_missing(table, main, used & blank)
    fault_rows(table, main, used & (low > high), tr("The interval ends before it begins."))
    if not (lower or upper or table.column("readout")):
        cause = tr("A failure between two ages needs a column for the other age.")
        for position in np.flatnonzero(statuses == "between")[:1].tolist():
            flags = [flag("column", "COLUMN=lower"), flag("column", "COLUMN=upper")]
            table.reading.fault(table.placed(position, main, cause), 0, flags)
    unsaid = statuses == ""
    statuses[unsaid] = np.where(np.isnan(high), "running", "failed")[unsaid]
    running = np.isin(statuses, ("running", "planned"))
    if upper:
        notice = tr("A life without a failure is taken to end at the start of its interval.")
        table.warn(notice, np.flatnonzero(running & (low < high)).tolist())
    if lower or upper:
        cause = tr("A failure needs the age at which it was found.")
        open_ended = np.isnan(high) & ~blank & (statuses == "between")
        fault_rows(table, main, open_ended, cause)
    at_start = np.isnan(high) | (running & ~np.isnan(low) & bool(upper))
    time = np.where(at_start, low, high)
    after = np.where(running, time, np.where(statuses == "before", 0, np.nan_to_num(low)))
    meter, entry = ages(table.column("meter"), 0), ages(table.column("entry"), 0)
    if column := table.column("meter"):
        fault_rows(table, column, used & (meter > time), tr("The life ends before it begins."))
        time, after = time - meter, np.maximum(after - meter, 0)
    if column := table.column("entry"):
        cause = tr("The entry age is after the end of the life.")
        fault_rows(table, column, used & (entry > time), cause)
    return Rows(time, after, entry, statuses, _unit(table))


def _blank(column: Column) -> Mask:
    blanks = {cell for cell in column.distinct if is_blank(text_of(cell))}
    return np.array([cell in blanks for cell in column.cells])


def _measure(unit: Unit) -> str:
    """What the values are in once they are converted."""
    return unit.key.rpartition("_")[2] if unit in (AS_WRITTEN, *USES) else "hours"


def _unit(table: Table) -> str:
    """That of all the ages. Beside “time, years” a bare “entry” is hardly in hours."""
    units: dict[Column, set[Unit]] = {}
    for column in table.columns:
        if isinstance(column.field, Age) and column.filled:
            texts = [text_of(cell) for cell in column.distinct if not is_number(cell)]
            words = {"h" if ":" in text else re.sub(r"[\d.,\s']", "", text) for text in texts}
            found = {column.unit, *(find_unit(column.field, word) for word in words if word)}
            units[column] = {unit for unit in found if unit and unit is not AS_WRITTEN}
    stated = set().union(*units.values())
    if len(measures := set(map(_measure, stated))) > 1:
        message = tr(
            "The ages mix units that cannot be converted: {units}.",
            units=listed(sorted(tr(unit.label) for unit in stated)),
        )
        table.reading.fault(message, flags=[flag("column", "COLUMN=ignore")])
    elif any(unit.convert(1) != 1 for unit in stated):
        for column in [c for c in units if not units[c] and not c.unit_unclear]:
            assert column.field
            message = tr(
                "Column {column} needs a unit, as the other time has.", column=column.title
            )
            ask_unit(column, column.field, message, table.reading)
    return measures.pop() if measures else "unstated"
