"""Read life data that is given as dates: from installation to removal, or as a log of repairs.

Dates are held as hours since the year 1, so a life is the difference of two, in calendar hours. The
options `since` and `until` supply the start and the end of observation where the table does not.
"""

import numpy as np

from ismpn_desktop.exchange.lives.dates import hours_of, read_dates, written
from ismpn_desktop.exchange.lives.histories import labels_of, looks_like_histories
from ismpn_desktop.exchange.lives.rows import Rows, fault_missing, fault_rows
from ismpn_desktop.exchange.lives.status import FAILURES, Statuses
from ismpn_desktop.exchange.reading.choices import flag
from ismpn_desktop.exchange.reading.columns import ignoring
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.records import Labels, codes


def dated_rows(table: Table, statuses: Statuses) -> Rows:
    """Build the rows from the columns of dates, filling in the empty `statuses`.

    A table with no dates of installation is read as a repair log, of one unit if it has no serial
    numbers.
    """
    for column in filter(None, map(table.column, ("entry", "meter"))):
        message = tr(
            "Column {column} holds ages, which cannot be used with dates.", column=column.title
        )
        table.reading.ask(message, "column", ignoring([column]))
    named = {name: table.column(name) for name in ("installed", "removed", "failed_on")}
    columns = {name: column for name, column in named.items() if column}
    dates = dict(zip(columns, read_dates(table, list(columns.values())), strict=True))
    table.reading.stop_if_faulty()
    start, removed, failed = (dates.get(name, np.full(len(statuses), np.nan)) for name in named)
    end_column = columns.get("failed_on") or columns["removed"]
    end = np.where(np.isnan(failed), removed, failed)
    _fill_statuses(table, statuses, failed if "failed_on" in columns else removed)
    used = statuses != "skip"
    fault_missing(table, end_column, np.isin(statuses, FAILURES) & np.isnan(end))
    serial, has_running = labels_of(table, "serial"), (statuses == "running").any()
    if start_column := columns.get("installed"):
        table.reading.note_unused(["since"])
        fault_missing(table, start_column, used & np.isnan(start))
        serial = _repaired(table, serial, start, end, statuses)
    else:
        serial = np.full(len(end), "1", object) if serial is None else serial
        start = _starts(table, serial, end, statuses)
    until = np.nan
    # A repair log with no “still running” rows does not say how long its units ran afterwards.
    open_log = serial is not None and not has_running
    if open_log or (used & np.isnan(end)).any():
        until = _observation_end(table, float(np.nanmax([0, *start, *end])), open_log)
    else:
        table.reading.note_unused(["until"])
    table.reading.stop_if_faulty()
    time = np.where(np.isnan(end), until, end) - start
    fault_missing(table, end_column, used & np.isnan(time))
    fault_rows(table, end_column, used & (time < 0), tr("The life ends before it begins."))
    table.reading.warn(
        tr("The lives are calendar hours between dates, whether or not the units ran all the time.")
    )
    after, ends = np.where(statuses == "before", 0, time), until - start if open_log else None
    return Rows(time, after, np.zeros(len(time)), statuses, "hours", serial, ends)


def _fill_statuses(table: Table, statuses: Statuses, end_dates: Floats) -> None:
    """Fill in the empty statuses: a row with an end date has failed, and any other is running."""
    unstated = statuses == ""
    statuses[unstated] = np.where(np.isnan(end_dates), "running", "failed")[unstated]
    if unstated.any() and not table.column("failed_on"):
        table.reading.warn(tr("There is no status: every life with an end date is a failure."))


def _repaired(
    table: Table, serial: Labels | None, start: Floats, end: Floats, statuses: Statuses
) -> Labels | None:
    """Return a label for each row's unit if the rows are repair histories, and otherwise None.

    Rows that share a serial number and a date of installation are the repairs of one unit. The user
    is asked if their statuses do not fit that.
    """
    if serial is None or not (column := table.column("serial")) or np.isnan(start).any():
        return None
    units = np.array(
        [
            f"{number} {written(installed)}" if number else ""
            for number, installed in zip(serial, start, strict=True)
        ],
        object,
    )
    if len(set(named := units[units != ""])) == len(named):
        return None
    ages = np.nan_to_num(end, nan=np.inf)
    if not (column.chosen or looks_like_histories(table, units, ages, statuses)):
        message = tr(
            "Column {column} repeats. Are its rows repairs of one unit?", column=column.title
        )
        answers = {f"{column.letter}=serial": tr("Yes, they are its repairs")}
        table.reading.ask(message, "column", answers | ignoring([column]))
    return serial if len(set(serial)) == len(set(units)) else units


def _starts(table: Table, serial: Labels, dates: Floats, statuses: Statuses) -> Floats:
    """Return the date on which each row's unit was new, for a log with no dates of installation.

    It is the date given as `since`, or else that of the unit's first record, which then no longer
    counts as a failure.
    """
    reading, unit = table.reading, codes(serial)
    if (answer := reading.choices.options.get("since", "")) != "first":
        if since := hours_of(answer, ""):
            return np.full(len(dates), since)
        message = tr(
            "No column says when the units were installed. Name one, give the date on which all "
            "were new, or count from each unit's first record."
        )
        reading.ask(message, "since", {"first": tr("From each unit's first record")})
    first = np.full(unit.max() + 1, np.nan)
    np.fmin.at(first, unit, np.where(statuses == "skip", np.nan, dates))
    statuses[(dates == first[unit]) & (statuses != "skip")] = "running"
    return first[unit]


def _observation_end(table: Table, latest: float, optional: bool) -> float:
    """Return the date up to which the units still in service are known to have run.

    `latest` is the last date in the table. The result is NaN if the user has yet to give a valid
    date or, where it is `optional`, has chosen to end each history at its last record.
    """
    reading = table.reading
    answer = reading.choices.options.get("until", "")
    until = latest if answer == "last" else hours_of(answer, "")
    if until and until // 24 >= latest // 24:
        notice = tr("Units still in service are counted up to {date}.", date=written(until))
        reading.warn(notice)
        return max(until, latest)
    if until:
        message = tr("The records go on past that date, to {date}.", date=written(latest))
        reading.fault(message, flags=[flag("until", "DATE"), flag("until", "last")])
    elif not (optional and answer == "none"):
        message = tr(
            "Up to which date are the units still in service known to have run? Give the date of "
            "the export, or take the latest in the table, {date}.",
            date=written(latest or 24),
        )
        answers = {"last": tr("The latest date in the table")}
        if optional:
            answers["none"] = tr("Each unit's last record")
        reading.ask(message, "until", answers)
    return np.nan
