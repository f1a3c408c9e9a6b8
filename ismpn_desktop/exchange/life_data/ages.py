"""Read life data that is given as ages, as opposed to dates.

An age may be that of an exact failure or of a unit that is still running (right-censored). A
failure may also be known only to lie before an age (left-censored) or between two inspections
(interval-censored).

The columns' fields are the main time, `lower` and `upper` (the ends of an interval), `readout` (the
inspection that found a failure), `entry` (the age when observation began) and `meter` (the reading
at installation). A row's status is `failed`, `before` (left-censored), `between`
(interval-censored), `running`, `planned` (replaced while working), `skip`, or empty if the table
does not say.
"""

import re
from dataclasses import replace
from typing import Any

import numpy as np

from ismpn_desktop.core.arrays import Floats, Mask
from ismpn_desktop.core.diagnostics import life_data_tables
from ismpn_desktop.core.diagnostics.diagnostic import listing
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.life_data.column_refinement import main_time_column
from ismpn_desktop.exchange.life_data.column_types import OPEN_END
from ismpn_desktop.exchange.life_data.rows import LifeRows, add_missing_errors, add_row_errors
from ismpn_desktop.exchange.life_data.status import Statuses, is_blank
from ismpn_desktop.exchange.life_data.vocabulary import LIFE_FIELDS
from ismpn_desktop.exchange.reading.cells import Cell, cell_text, is_number
from ismpn_desktop.exchange.reading.columns import Column, ask_unit
from ismpn_desktop.exchange.reading.context import format_flag
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.units import AS_WRITTEN, USAGE_UNITS, AgeField, find_unit
from ismpn_desktop.formatting.units import Unit

_CENSORED_AGE = re.compile(r"(?:([<>≤≥])=?\s*(\d[^+]*))|(?:(\d[^+]*?)\s*\+)")
"""Matches an age with a censoring sign, such as “<50”, “>100” or “1200+”.

Groups 1 and 2 are a leading sign and its age. Group 3 is the age before a plus.
"""
_RANGE = re.compile(r"(\d[\d.,]*)\s*(?:[-–—…]|\.\.\.?|to)\s*(\d[\d.,]*)")
"""Matches a range of ages, such as “100–200” or “100 to 200”, capturing its two ends."""


def strip_censoring_signs(table: Table, statuses: Statuses) -> Table:
    """Return a copy of the table in which “1200+”, “<50”, “100–200” and “inf” are plain cells.

    What a sign says is written into `statuses`, and the starts of ranges become a new `lower`
    column. Signs and ranges are read only in a table with no `lower` or `upper` column. In a table
    that has one, an infinite end becomes an empty cell.
    """
    columns, time_column = [replace(column) for column in table.columns], main_time_column(table)
    has_intervals = table.column("lower") or table.column("upper")
    for column in columns:
        # `statuses` already marks the skipped rows, so their cells need only parse as empty.
        column.value_answers = {
            text: "" if meaning == "skip" else meaning
            for text, meaning in column.value_answers.items()
        }
    for column in [column for column in columns if isinstance(column.field, AgeField)]:
        non_numeric = {cell: cell_text(cell) for cell in column.distinct if not is_number(cell)}
        replacements: dict[Cell, Cell] = {
            cell: ""
            for cell, text in non_numeric.items()
            if has_intervals and OPEN_END.fullmatch(text)
        }
        if time_column and column.index == time_column.index and not has_intervals:
            signed = {
                cell: match
                for cell, text in non_numeric.items()
                if (match := _CENSORED_AGE.fullmatch(text))
            }
            ranges = {
                cell: match
                for cell, text in non_numeric.items()
                if (match := _RANGE.fullmatch(text))
            }
            for position, cell in enumerate(column.cells if signed else ()):
                if cell in signed and statuses[position] != "skip":
                    statuses[position] = "before" if signed[cell][1] in ("<", "≤") else "running"
            if ranges:
                starts = [ranges[cell][1] if cell in ranges else "" for cell in column.cells]
                columns.append(replace(column, cells=starts, field=LIFE_FIELDS["lower"]))
            replacements |= {cell: match[2] or match[3] for cell, match in signed.items()}
            replacements |= {cell: match[2] for cell, match in ranges.items()}
            if replacements:
                notice = life_data_tables.CENSORING_SIGNS_READ(column=column.mention)
                table.reading.add_notice(notice)
        if replacements:
            column.set_cells([replacements.get(cell, cell) for cell in column.cells])
    return replace(table, columns=columns)


def rows_from_ages(table: Table, values: dict[str, list[Any]], statuses: Statuses) -> LifeRows:
    """Build the rows from the parsed columns of ages, and record an error for each impossible one.

    Empty `statuses` are filled in: a row with no upper age is still running, and any other has
    failed. The meter reading at installation is subtracted from the ages.
    """
    time_column, lower, upper = (
        main_time_column(table),
        table.column("lower"),
        table.column("upper"),
    )
    main_column = time_column or upper or lower
    assert main_column

    def ages(column: Column | None, otherwise: float = np.nan) -> Floats:
        if column and column.field:
            return np.array(values[column.field.name], float)
        return np.full(len(statuses), otherwise)

    time, low, high = ages(time_column), ages(lower), ages(upper)
    # Bring every layout to an interval from `low` to `high`, where NaN is an open end.
    if table.column("readout") and not lower:
        # Each failure happened after the previous inspection in the table.
        previous = np.append(0, inspections := np.unique(time[statuses != "skip"]))
        high, low = time, previous[np.searchsorted(inspections, time)]
    elif time_column and not upper:
        # The time is the upper end. With no lower end it is exact, unless the status denies that.
        high, low = time, np.where(np.isnan(low) & (statuses != "between"), time, low)
    elif time_column and not lower:
        # The time is the lower end. A failure with no upper end happened at, or before, the time.
        low = time
        high = np.where(np.isnan(high) & np.isin(statuses, ("failed", "before")), time, high)
    elif time_column:
        # There are both ends and a time, which is used only where both ends are empty.
        no_interval = np.isnan(low) & np.isnan(high)
        low, high = np.where(no_interval, time, low), np.where(no_interval, time, high)
    used = statuses != "skip"
    blank = np.all(
        [_blank_rows(column) for column in (main_column, lower, upper) if column], axis=0
    )
    add_missing_errors(table, main_column, used & blank)
    add_row_errors(
        table, main_column, used & (low > high), life_data_tables.AGE_INTERVAL_REVERSED()
    )
    if not (lower or upper or table.column("readout")):
        cause = life_data_tables.INTERVAL_WITHOUT_OTHER_END()
        # The mistake is a missing column, so only the first such row is reported.
        for position in np.flatnonzero(statuses == "between")[:1].tolist():
            flags = [format_flag("column", "COLUMN=lower"), format_flag("column", "COLUMN=upper")]
            error = table.in_cell(position, main_column, cause)
            table.reading.add_error(error, flags=flags, column=main_column.letter)
    unstated = statuses == ""
    statuses[unstated] = np.where(np.isnan(high), "running", "failed")[unstated]
    running = np.isin(statuses, ("running", "planned"))
    if upper:
        notice = life_data_tables.CENSORED_AT_INTERVAL_START()
        table.add_notice(notice, np.flatnonzero(running & (low < high)).tolist())
    if lower or upper:
        cause = life_data_tables.FAILURE_WITHOUT_UPPER_AGE()
        open_ended = np.isnan(high) & ~blank & (statuses == "between")
        add_row_errors(table, main_column, open_ended, cause)
    # A row with no upper end stops at its lower one. So does a unit that did not fail, if there is
    # an `upper` column. Without one, its upper end is the main time, when it was seen running.
    ends_at_low = np.isnan(high) | (running & ~np.isnan(low) & bool(upper))
    time = np.where(ends_at_low, low, high)
    # The last age at which each unit is known to have worked, which is 0 if there is none.
    last_working = np.where(running, time, np.where(statuses == "before", 0, np.nan_to_num(low)))
    meter, entry = ages(table.column("meter"), 0), ages(table.column("entry"), 0)
    if column := table.column("meter"):
        add_row_errors(
            table, column, used & (meter > time), life_data_tables.LIFE_ENDS_BEFORE_START()
        )
        time, last_working = time - meter, np.maximum(last_working - meter, 0)
    if column := table.column("entry"):
        cause = life_data_tables.ENTRY_AGE_AFTER_END()
        add_row_errors(table, column, used & (entry > time), cause)
    return LifeRows(time, last_working, entry, statuses, _common_unit(table))


def _blank_rows(column: Column) -> Mask:
    """Return which rows are empty in this column, or have a word for that such as “n/a”."""
    blanks = {cell for cell in column.distinct if is_blank(cell_text(cell))}
    return np.array([cell in blanks for cell in column.cells])


def _base_unit(unit: Unit) -> str:
    """Return what values in this unit are converted to: hours, km, miles, cycles or `unstated`."""
    # The key of a multiple ends in its base unit, as `thousand_km` does.
    return unit.key.rpartition("_")[2] if unit in (AS_WRITTEN, *USAGE_UNITS) else "hours"


def _common_unit(table: Table) -> str:
    """Return the base unit that all the ages share, or `unstated`. Several are an error.

    A column with no unit is asked about if another needs converting: beside “time, years”, a bare
    “entry” is unlikely to be in hours.
    """
    units: dict[Column, set[Unit]] = {}
    for column in table.columns:
        if isinstance(column.field, AgeField) and column.has_values:
            texts = [cell_text(cell) for cell in column.distinct if not is_number(cell)]
            # A cell's unit is what is left of it without the number. A time such as 12:30 is in
            # hours.
            words = {"h" if ":" in text else re.sub(r"[\d.,\s']", "", text) for text in texts}
            candidates = {column.unit, *(find_unit(column.field, word) for word in words if word)}
            units[column] = {unit for unit in candidates if unit and unit is not AS_WRITTEN}
    stated = set().union(*units.values())
    if len(measures := set(map(_base_unit, stated))) > 1:
        problem = life_data_tables.INCOMPATIBLE_AGE_UNITS(
            units=listing(sorted(tr(unit.label) for unit in stated))
        )
        table.reading.add_error(problem, flags=[format_flag("column", "COLUMN=ignore")])
    elif any(unit.to_base(1) != 1 for unit in stated):
        # A column whose unit is unclear has been asked about already.
        for column in [column for column in units if not units[column] and not column.unit_unclear]:
            assert column.field
            question = life_data_tables.AGE_COLUMN_WITHOUT_UNIT(column=column.mention)
            ask_unit(column, column.field, question, table.reading)
    return measures.pop() if measures else "unstated"
