"""Read life data that is given as dates: from installation to removal, or as a log of repairs.

Dates are held as hours since the year 1, so a life is the difference of two, in calendar hours. The
options `since` and `until` supply the start and the end of observation where the table does not.
They are read with the same order of day and month as the table's own dates.

A unit is one piece of equipment, and its repair history is the rows of its successive repairs. A
row's status is `failed`, `before` or `between` for a failure, `running` or `planned` for none,
`skip` if the row is left out, and empty if the table does not say.
"""

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import life_data_tables
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.life_data.date_parsing import (
    date_order,
    format_date,
    option_date,
    read_dates,
)
from ismpn_desktop.exchange.life_data.repair_histories import field_labels, looks_like_histories
from ismpn_desktop.exchange.life_data.rows import LifeRows, add_missing_errors, add_row_errors
from ismpn_desktop.exchange.life_data.status import FAILURE_STATUSES, Statuses
from ismpn_desktop.exchange.reading.columns import ignore_answers
from ismpn_desktop.exchange.reading.context import format_flag
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.life_data.records import Labels, label_codes


def rows_from_dates(table: Table, statuses: Statuses) -> LifeRows:
    """Build the rows from the columns of dates, filling in the empty `statuses`.

    A life ends on its date of failure, else on its date of removal, else at the end of observation.
    A table with no dates of installation is read as a repair log, of one unit if it has no serial
    numbers. Raise `InputError` if a date is wrong or has to be asked for.
    """
    # Entry ages and meter readings cannot be combined with dates.
    for column in filter(None, map(table.column, ("entry", "meter"))):
        question = life_data_tables.AGES_BESIDE_DATES(column=column.mention)
        table.reading.ask(question, "column", ignore_answers([column]))
    named = {name: table.column(name) for name in ("installed", "removed", "failed_on")}
    columns = {name: column for name, column in named.items() if column}
    options = ["until"] if "installed" in columns else ["since", "until"]
    order = date_order(table, list(columns.values()), options)
    dates = dict(zip(columns, read_dates(table, list(columns.values()), order), strict=True))
    table.reading.raise_if_problems()
    start, removed, failed = (dates.get(name, np.full(len(statuses), np.nan)) for name in named)
    end_column = columns.get("failed_on") or columns["removed"]
    end = np.where(np.isnan(failed), removed, failed)
    _fill_statuses(table, statuses, failed if "failed_on" in columns else removed)
    used = statuses != "skip"
    add_missing_errors(table, end_column, np.isin(statuses, FAILURE_STATUSES) & np.isnan(end))
    serial, has_running = field_labels(table, "serial"), (statuses == "running").any()
    if start_column := columns.get("installed"):
        table.reading.note_unused(["since"])
        add_missing_errors(table, start_column, used & np.isnan(start))
        serial = _history_labels(table, serial, start, end, statuses)
    else:
        serial = np.full(len(end), "1", object) if serial is None else serial
        start = _start_dates(table, serial, end, statuses, order)
    until = np.nan
    # A repair log with no “still running” rows does not say how long its units ran afterwards.
    open_log = serial is not None and not has_running
    if open_log or (used & np.isnan(end)).any():
        until = _observation_end(table, float(np.nanmax([0, *start, *end])), open_log, order)
    else:
        table.reading.note_unused(["until"])
    table.reading.raise_if_problems()
    time = np.where(np.isnan(end), until, end) - start
    add_missing_errors(table, end_column, used & np.isnan(time))
    add_row_errors(table, end_column, used & (time < 0), life_data_tables.LIFE_ENDS_BEFORE_START())
    table.reading.add_notice(life_data_tables.LIVES_IN_CALENDAR_HOURS())
    # The last age at which each unit is known to have worked. `before` is a left-censored failure.
    last_working = np.where(statuses == "before", 0, time)
    observed_until = until - start if open_log else None
    entry = np.zeros(len(time))
    return LifeRows(time, last_working, entry, statuses, "hours", serial, observed_until)


def _fill_statuses(table: Table, statuses: Statuses, end_dates: Floats) -> None:
    """Fill in the empty statuses: a row with an end date has failed, and any other is running.

    The user is told of this unless the dates are headed as those of failures.
    """
    unstated = statuses == ""
    statuses[unstated] = np.where(np.isnan(end_dates), "running", "failed")[unstated]
    if unstated.any() and not table.column("failed_on"):
        table.reading.add_notice(life_data_tables.END_DATES_TAKEN_AS_FAILURES())


def _history_labels(
    table: Table, serial: Labels | None, start: Floats, end: Floats, statuses: Statuses
) -> Labels | None:
    """Return a label for each row's unit if the rows are repair histories, and otherwise None.

    Rows that share a serial number and a date of installation are the repairs of one unit. The user
    is asked if their statuses do not fit that. The label is the serial number, with the date after
    it if some number was installed more than once.
    """
    if serial is None or not (column := table.column("serial")) or np.isnan(start).any():
        return None
    units = np.array(
        [
            f"{number} {format_date(installed)}" if number else ""
            for number, installed in zip(serial, start, strict=True)
        ],
        object,
    )
    if len(set(named := units[units != ""])) == len(named):
        return None
    # Within one unit the end dates order the rows as ages would. A row with none comes last.
    ages = np.nan_to_num(end, nan=np.inf)
    # In a history, a unit has at most one “still running” row, and that is its latest.
    if not (column.chosen_by_user or looks_like_histories(table, units, ages, statuses)):
        question = life_data_tables.REPEATED_SERIAL_NUMBERS(column=column.mention)
        answers = {f"{column.letter}=serial": tr("Yes, they are its repairs")}
        table.reading.ask(question, "column", answers | ignore_answers([column]))
    return serial if len(set(serial)) == len(set(units)) else units


def _start_dates(
    table: Table, serial: Labels, dates: Floats, statuses: Statuses, order: str
) -> Floats:
    """Return the date on which each row's unit was new, for a log with no dates of installation.

    It is the date given as `since`, or else that of the unit's first record, whose entry in
    `statuses` then becomes `running`. The user is asked unless `since` is a date or `first`.
    """
    reading, unit = table.reading, label_codes(serial)
    if reading.choices.options.get("since") != "first":
        if since := option_date(reading, "since", order):
            return np.full(len(dates), since)
        question = life_data_tables.NO_INSTALLATION_DATE()
        reading.ask(question, "since", {"first": tr("From each unit's first record")})
    # `unit` numbers each row's unit from 0. Find each unit's earliest date that is not skipped.
    first = np.full(unit.max() + 1, np.nan)
    np.fmin.at(first, unit, np.where(statuses == "skip", np.nan, dates))
    statuses[(dates == first[unit]) & (statuses != "skip")] = "running"
    return first[unit]


def _observation_end(table: Table, latest: float, optional: bool, order: str) -> float:
    """Return the date up to which the units still in service are known to have run.

    `latest` is the last date in the table. The result is NaN if the user has yet to give a valid
    date or, where it is `optional`, has chosen to end each history at its last record.
    """
    reading = table.reading
    answer = reading.choices.options.get("until", "")
    until = latest if answer == "last" else option_date(reading, "until", order)
    # Compare whole days, so that the day of the last record is a valid end.
    if until and until // 24 >= latest // 24:
        notice = life_data_tables.OBSERVATION_END_USED(date=format_date(until))
        reading.add_notice(notice)
        return max(until, latest)
    if until:
        problem = life_data_tables.RECORDS_AFTER_OBSERVATION_END(date=format_date(latest))
        reading.add_error(
            problem, flags=[format_flag("until", "DATE"), format_flag("until", "last")]
        )
    elif not (optional and answer == "none"):
        # `latest` is 0 if the table has no dates, and 24 is the first day that can be shown.
        question = life_data_tables.NO_OBSERVATION_END(date=format_date(latest or 24))
        answers = {"last": tr("The latest date in the table")}
        if optional:
            answers["none"] = tr("Each unit's last record")
        reading.ask(question, "until", answers)
    return np.nan
