"""Expand the rows of a life-data table, each of which may count many units or none, into records.

There is one record for each unit, or for each event if the rows are repair histories.

A unit is one piece of equipment. In repair histories, which have `rows.serial` set, several rows
are the successive repairs of one unit. `values` holds the parsed cells of each column, by the name
of its field. The fields that count are `quantity`, `failures`, `survivors` and `inspected`.

`rows.last_working` is the last age at which a unit is known to have worked, which equals
`rows.time` for an exact failure. `rows.observed_until` is the age at which a repair log's
observation ended, or NaN if that is unknown. The status `planned` is a replacement of a working
unit. `table.add_notice` does nothing if it is given no rows.
"""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.core.diagnostics import life_data_tables
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.life_data.repair_histories import field_labels
from ismpn_desktop.exchange.life_data.rows import LifeRows, add_row_errors
from ismpn_desktop.exchange.life_data.status import sample_values
from ismpn_desktop.exchange.life_data.vocabulary import LIFE_FIELDS
from ismpn_desktop.exchange.reading.columns import ignore_answers
from ismpn_desktop.exchange.reading.context import row_listing
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.life_data.records import FailureRecords
from ismpn_desktop.model.element import MAX_ELEMENTS

ZERO_AGE_ANSWERS = {
    "early": _("They failed before the least age in the table"),
    "skip": _("Leave them out, as dead on arrival"),
}
"""The ways to treat failures at age 0, with their labels."""

Counts = NDArray[np.int64]
"""A number of units for each row."""


def expand_to_records(table: Table, rows: LifeRows, values: dict[str, list[Any]]) -> FailureRecords:
    """Return the records that the rows stand for, or raise `InputError` if any problem remains."""
    reading = table.reading
    failures, survivors = _count_units(table, rows, values)
    failures = failures * _resolve_zero_ages(table, rows, failures)
    table.add_notice(life_data_tables.ROWS_SKIPPED(), np.flatnonzero(~rows.used).tolist())
    if not 0 < (total := failures.sum() + survivors.sum()) <= MAX_ELEMENTS:
        too_many = life_data_tables.TOO_MANY_LIVES(limit=MAX_ELEMENTS)
        reading.add_error(too_many if total else life_data_tables.NO_UNITS_COUNTED())
    reading.raise_if_problems()
    # Interleave the counts, so that index 2·row is a row's failures and 2·row + 1 its survivors.
    counts = np.column_stack([failures, survivors]).ravel()
    row, running = np.divmod(np.arange(len(counts)).repeat(counts), 2)
    time, closing = rows.time[row], np.zeros(len(row), bool)
    if (
        rows.serial is not None
        and rows.observed_until is not None
        and not np.isnan(rows.observed_until[row]).any()
    ):
        # A repair log has no row for a unit that simply runs on, so add a closing record for each.
        # The dictionary keeps each unit's last row. `last >= 0` is a True for each closing record.
        last = np.array(list(dict(zip(rows.serial[row], row, strict=True)).values()))
        time, closing = np.append(time, rows.observed_until[last]), np.append(closing, last >= 0)
        row, running = np.append(row, last), np.append(running, last >= 0)
    event = running == 0
    last_working = np.where(event, rows.last_working[row], time)
    planned = (rows.status[row] == "planned") & ~closing
    mode, part = field_labels(table, "mode"), field_labels(table, "part")
    # The optional arrays are the starts of intervals, the serial numbers, the planned replacements
    # in a history, the failure modes and the parts. Each is None if it does not apply.
    return FailureRecords(
        time,
        event,
        rows.entry[row],
        last_working if (last_working < time).any() else None,
        None if rows.serial is None else rows.serial[row],
        planned if rows.serial is not None and planned.any() else None,
        None if mode is None else np.where(event, mode[row], ""),
        None if part is None else np.where(closing, "", part[row]),
    )


def _count_units(
    table: Table, rows: LifeRows, values: dict[str, list[Any]]
) -> tuple[Counts, Counts]:
    """Return how many units failed in each row, and how many did not. Skipped rows count none.

    If the table counts units that were inspected once, their failures are marked in `rows` as
    left-censored.
    """

    def counts_in(name: str, default: int) -> Counts:
        # A missing column or an empty cell gives the default, and a skipped row gives 0.
        cells = values.get(name, [None] * len(rows.time))
        return np.array([default if count is None else count for count in cells]) * rows.used

    quantity, failed = table.column("quantity"), table.column("failures")
    if not (failed or table.column("survivors")):
        if quantity:
            blanks = [i for i, count in enumerate(values["quantity"]) if count is None]
            table.add_notice(life_data_tables.EMPTY_COUNT_TAKEN_AS_ONE(), blanks)
        counts = counts_in("quantity", 1)
        return counts * rows.failed, counts * ~rows.failed
    failures, survivors = counts_in("failures", 0), counts_in("survivors", 0)
    if inspected := table.column("inspected"):
        survivors = counts_in("inspected", 0) - failures
        add_row_errors(
            table, inspected, survivors < 0, life_data_tables.FEWER_INSPECTED_THAN_FAILED()
        )
        rows.last_working = np.zeros(len(survivors))
        table.reading.add_notice(life_data_tables.UNITS_INSPECTED_ONCE())
        return failures, np.maximum(survivors, 0)
    # Counted failures are often found at inspections, so warn if all were read as exact.
    if (
        (time_column := table.column("time"))
        and not time_column.chosen_by_user
        and (rows.last_working >= rows.time).all()
    ):
        notice = life_data_tables.COUNTED_FAILURES_TAKEN_AS_EXACT(
            column=time_column.mention, field=tr(LIFE_FIELDS["readout"].label)
        )
        table.reading.add_notice(notice)
    if quantity and failed and not table.column("survivors"):
        question = life_data_tables.QUANTITY_BESIDE_FAILURE_COUNT(
            column=quantity.mention, values=sample_values(quantity)
        )
        answers = {f"{quantity.letter}=inspected": tr("Units inspected once, at that age")}
        answers[f"{quantity.letter}=survivors"] = tr("Number still running")
        table.reading.ask(question, "column", answers | ignore_answers([quantity]))
    elif not table.column("survivors"):
        # The status may say that a row's count is of survivors.
        failures, survivors = failures * rows.failed, failures * ~rows.failed
        if rows.serial is not None:
            # In a history, a row with no failures records that its one unit was still running.
            survivors = ((failures == 0) & rows.used).astype(np.int64)
        elif not survivors.any():
            table.reading.add_notice(life_data_tables.NO_SURVIVOR_COUNT())
    elif not failed:
        # Only survivors are counted, so a failed row that has none is one failure.
        failures = (rows.failed & (survivors == 0)).astype(np.int64)
    return failures, np.maximum(survivors, 0)


def _resolve_zero_ages(table: Table, rows: LifeRows, failures: Counts) -> NDArray[np.bool_]:
    """Treat failures at age 0 as the user said, or ask, and return which rows' failures are kept.

    No life distribution gives a failure at age 0. Such failures are left out, or are changed in
    `rows` to lie before the smallest positive age.
    """
    # An age below 1e-9 counts as 0. Repair histories are left as they are.
    zero = (rows.time < 1e-9) & (failures > 0) & (rows.serial is None)
    answer, positions = table.reading.choices.options.get("zeros"), np.flatnonzero(zero).tolist()
    later = rows.time[rows.time >= 1e-9]
    if answer == "skip":
        table.add_notice(life_data_tables.ZERO_AGE_FAILURES_LEFT_OUT(), positions)
        return ~zero
    if answer == "early" and len(later):
        rows.time[zero], rows.last_working[zero] = later.min(), 0
        table.add_notice(life_data_tables.ZERO_AGE_FAILURES_LEFT_CENSORED(), positions)
    elif numbers := [table.row_numbers[position] for position in positions]:
        question = life_data_tables.FAILURES_AT_AGE_ZERO(rows=row_listing(numbers))
        question = replace(question, rows=tuple(numbers))
        table.reading.ask(
            question, "zeros", {key: tr(label) for key, label in ZERO_AGE_ANSWERS.items()}
        )
    return np.ones(len(zero), bool)
