"""Recognise and check repair histories: rows with one serial number that are a unit's repairs.

In a history, each row's time is the unit's running age, counted from when it was new. In other life
data each row is a separate life, even if serial numbers repeat.

A unit is one piece of equipment. The column of times has one of four fields: `time` (not yet known
to be more than a life), `running_age`, `gap` (the time since the last repair) or `readout` (the age
at an inspection). A row's status is `running` if the unit had not failed, and `planned` if it was
replaced while working. `rows.used` marks the rows that are not skipped.

`rows.last_working` is the last age at which a unit is known to have worked, which equals
`rows.time` for an exact failure. `rows.observed_until` is the age at which observation ended, if
that is known. `label_codes` numbers the different labels from 0.
"""

import numpy as np
from scipy import special

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import life_data_tables
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.life_data.column_refinement import main_time_column
from ismpn_desktop.exchange.life_data.rows import LifeRows, add_missing_errors, add_row_errors
from ismpn_desktop.exchange.life_data.status import Statuses, is_blank, sample_values
from ismpn_desktop.exchange.reading.cells import cell_text, normalise_text
from ismpn_desktop.exchange.reading.columns import Column, ignore_answers
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.life_data.records import Labels, label_codes

_MIN_ODDS = 20
"""The odds against a coincidence at which rising ages are taken as evidence of histories."""
_MIN_ORDERED_SHARE = 0.8
"""The share of the steps between a unit's rows that must go one way for a log to be sorted."""


def field_labels(table: Table, name: str) -> Labels | None:
    """Return each row's label in the column of the named field, or None if there is no column."""
    column = table.column(name)
    return column_labels(column) if column else None


def column_labels(column: Column) -> Labels:
    """Return each row's text as a label, which is empty for a blank cell.

    Spellings that differ only in case or spaces all get the first of them.
    """
    spellings: dict[str, str] = {}
    texts = {cell: " ".join(cell_text(cell).split()) for cell in column.distinct}
    labels = {
        cell: "" if is_blank(text) else spellings.setdefault(normalise_text(text), text)
        for cell, text in texts.items()
    }
    return np.array([labels[cell] for cell in column.cells], object)


def looks_like_histories(table: Table, serial: Labels, ages: Floats, statuses: Statuses) -> bool:
    """Return whether each unit has at most one “still running” row, and that at its greatest age.

    If the table names parts, this is asked of each part of each unit.
    """
    if (parts := field_labels(table, "part")) is not None:
        serial = serial + "\0" + parts
    unit, running = label_codes(serial), statuses == "running"
    last_age = np.zeros(unit.max() + 1)
    np.fmax.at(last_age, unit, ages)
    at_most_once = np.bincount(unit, running).max() <= 1
    return bool(at_most_once and (ages[running] >= last_age[unit[running]]).all())


def ages_rise_by_unit(serial: Labels, ages: Floats) -> bool:
    """Return whether no unit's age falls from row to row, in a way unlikely to be a coincidence.

    A table that is sorted by age throughout is no evidence.
    """
    steps = _age_steps(serial, ages)
    # A unit's n rows can stand in n! orders, of which one rises. Ties are weaker evidence.
    log_odds = special.gammaln(np.bincount(label_codes(serial)) + 1).sum() - (steps == 0).sum()
    all_sorted = (np.diff(ages) >= 0).all()
    return bool((steps >= 0).all() and log_odds >= np.log(_MIN_ODDS) and not all_sorted)


def _is_ordered(serial: Labels, ages: Floats) -> bool:
    """Return whether the units' ages mostly rise or mostly fall, as in a log sorted either way."""
    steps = _age_steps(serial, ages)
    return bool(max((steps >= 0).mean(), (steps <= 0).mean()) >= _MIN_ORDERED_SHARE)


def _age_steps(serial: Labels, ages: Floats) -> Floats:
    """Return the change in age from each row to the next row of the same unit."""
    unit = label_codes(serial)
    order = np.argsort(unit, kind="stable")
    return np.asarray(np.diff(ages[order])[np.diff(unit[order]) == 0])


def detect_histories(table: Table, rows: LifeRows) -> None:
    """Set `rows.serial` if the rows are repair histories, asking the user if that is unclear.

    Running ages and gaps are histories, of a single unit if there are no serial numbers, and gaps
    are added up into running ages. Plain times are histories only if serial numbers repeat and the
    ages rise. Inspections, and tables with a meter reading at installation, never are.
    """
    time_column, column = main_time_column(table), table.column("serial")
    time_field = time_column.field.name if time_column and time_column.field else ""
    serial = column_labels(column) if column else np.full(len(rows.time), "1", object)
    named = serial[rows.used & (serial != "")]
    repeats = column is not None and len(set(named)) < len(named)
    if (
        not time_column
        or time_field == "readout"
        or table.column("meter")
        or (time_field == "time" and not repeats)
    ):
        return
    if time_field == "time" and column:
        used = rows.used
        serial_and_age = serial[used], rows.time[used]
        possible = looks_like_histories(table, serial, rows.time, rows.status)
        # Unordered ages are separate lives, unless “still running” rows close each unit as they
        # would in a history.
        if not (_is_ordered(*serial_and_age) or (possible and (rows.status == "running").any())):
            notice = life_data_tables.REPEATS_READ_AS_SEPARATE_LIVES(column=column.mention)
            table.reading.add_notice(notice)
            return
        if not (ages_rise_by_unit(*serial_and_age) and possible):
            _ask_what_time_means(table, column, time_column)
            return
        notice = life_data_tables.REPEATS_READ_AS_HISTORIES(
            column=column.mention, time=time_column.mention
        )
        table.reading.add_notice(notice)
    if time_field == "gap":
        _accumulate_gaps(rows, serial)
    rows.serial = serial


def check_histories(table: Table, rows: LifeRows) -> None:
    """Record errors for rows that a repair history cannot have, and warn of those easily misread.

    The errors are a missing serial number, a failure whose age is not exact, and an entry age that
    leaves part of the history unobserved. The warnings are of a “still running” row before the end
    of a history, and of a history that ends at a failure with no known end of observation.
    """
    assert rows.serial is not None
    unit, used = label_codes(rows.serial), rows.used
    if column := table.column("serial"):
        add_missing_errors(table, column, used & (rows.serial == ""))
    error_column = column or main_time_column(table) or table.columns[0]
    cause = life_data_tables.INEXACT_FAILURE_IN_HISTORY()
    add_row_errors(table, error_column, rows.failed & (rows.last_working < rows.time), cause)
    last_age = np.zeros(unit.max() + 1)
    np.fmax.at(last_age, unit[used], rows.time[used])
    running, at_end = rows.status == "running", rows.time >= last_age[unit]
    # A “still running” row at age 0 only marks the start of its history.
    table.add_notice(
        life_data_tables.CENSORED_ROW_INSIDE_HISTORY(),
        np.flatnonzero(running & ~at_end & (rows.time > 0)).tolist(),
    )
    if rows.observed_until is None or np.isnan(rows.observed_until).any():
        # A history is closed if it has a “still running” row at its last age.
        closed = np.isin(unit, unit[running & at_end])
        table.add_notice(
            life_data_tables.HISTORY_ENDS_WITH_FAILURE(),
            np.flatnonzero(rows.failed & at_end & ~closed).tolist(),
        )
    if entry_column := table.column("entry"):
        # Sort by unit and then by age, to compare each entry age with the end of the row before.
        order = np.lexsort((rows.time, unit))
        order = order[used[order]]
        has_gap = (np.diff(unit[order]) == 0) & (rows.entry[order][1:] > rows.time[order][:-1])
        cause = life_data_tables.GAP_IN_HISTORY()
        add_row_errors(
            table, entry_column, np.isin(np.arange(len(unit)), order[1:][has_gap]), cause
        )


def _ask_what_time_means(table: Table, column: Column, time_column: Column) -> None:
    """Ask whether the times are running ages, times between repairs, or lives of separate units."""
    question = life_data_tables.AMBIGUOUS_HISTORY_TIMES(
        column=column.mention, values=sample_values(column), time=time_column.mention
    )
    unit = f":{time_column.unit.key}" if time_column.unit else ""
    answers = {
        f"{time_column.letter}=running_age{unit}": tr("The unit's running age at each repair"),
        f"{time_column.letter}=gap{unit}": tr("The time since the unit's last repair"),
    }
    # Ignoring the serial numbers makes every row a life of its own.
    separate_units = dict.fromkeys(ignore_answers([column]), tr("Lives of separate units"))
    table.reading.ask(question, "column", answers | separate_units)


def _accumulate_gaps(rows: LifeRows, serial: Labels) -> None:
    """Turn times between repairs into running ages, in place.

    Each row is a life of its own, so a row without a failure that is followed by another must have
    ended in a planned replacement.
    """
    totals: dict[str, float] = {}
    previous_row: dict[str, int] = {}
    inexact = rows.last_working < rows.time
    for position in np.flatnonzero(rows.used).tolist():
        name = serial[position]
        if name in previous_row and rows.status[previous_row[name]] == "running":
            rows.status[previous_row[name]] = "planned"
        totals[name] = rows.time[position] = totals.get(name, 0) + rows.time[position]
        previous_row[name] = position
    # A failure that was not exact stays so, for `check_histories` to report.
    rows.last_working = np.where(inexact, 0, rows.time)
