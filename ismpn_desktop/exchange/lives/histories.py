"""Whether rows that share a serial number are one unit's repairs."""

import numpy as np
from scipy import special

from ismpn_desktop.exchange.lives.contents import life_column
from ismpn_desktop.exchange.lives.rows import Rows, fault_missing, fault_rows
from ismpn_desktop.exchange.lives.status import Statuses, is_blank, shown_values
from ismpn_desktop.exchange.reading.cells import plain, text_of
from ismpn_desktop.exchange.reading.columns import Column, ignoring
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.records import Labels, codes

_LEAST_ODDS = 20
_MOSTLY = 0.8


def labels_of(table: Table, name: str) -> Labels | None:
    column = table.column(name)
    return labels_in(column) if column else None


def labels_in(column: Column) -> Labels:
    """Spellings that differ only in case or spaces are one label: the first."""
    spellings: dict[str, str] = {}
    texts = {cell: " ".join(text_of(cell).split()) for cell in column.distinct}
    labels = {
        cell: "" if is_blank(text) else spellings.setdefault(plain(text), text)
        for cell, text in texts.items()
    }
    return np.array([labels[cell] for cell in column.cells], object)


def looks_like_histories(table: Table, serial: Labels, ages: Floats, statuses: Statuses) -> bool:
    """Whether no unit, or part of one, has more than one row that is still running: its last."""
    if (parts := labels_of(table, "part")) is not None:
        serial = serial + "\0" + parts
    unit, running = codes(serial), statuses == "running"
    last = np.zeros(unit.max() + 1)
    np.fmax.at(last, unit, ages)
    once = np.bincount(unit, running).max() <= 1
    return bool(once and (ages[running] >= last[unit[running]]).all())


def rising(serial: Labels, ages: Floats) -> bool:
    """Whether each unit's ages rise from row to row, more often than chance would have it."""
    steps = _steps(serial, ages)
    odds = special.gammaln(np.bincount(codes(serial)) + 1).sum() - (steps == 0).sum()
    all_sorted = (np.diff(ages) >= 0).all()
    return bool((steps >= 0).all() and odds >= np.log(_LEAST_ODDS) and not all_sorted)


def _is_ordered(serial: Labels, ages: Floats) -> bool:
    """As a log's running ages are, whether its newest row comes first or last."""
    steps = _steps(serial, ages)
    return bool(max((steps >= 0).mean(), (steps <= 0).mean()) >= _MOSTLY)


def _steps(serial: Labels, ages: Floats) -> Floats:
    """From each row to its unit's next."""
    unit = codes(serial)
    order = np.argsort(unit, kind="stable")
    return np.asarray(np.diff(ages[order])[np.diff(unit[order]) == 0])


def find_histories(table: Table, rows: Rows) -> None:
    """Give the rows their serial numbers if they are histories, with running ages as times."""
    timed, column = life_column(table), table.column("serial")
    kind = timed.field.name if timed and timed.field else ""
    serial = labels_in(column) if column else np.full(len(rows.time), "1", object)
    named = serial[rows.used & (serial != "")]
    repeats = column is not None and len(set(named)) < len(named)
    if not timed or kind == "readout" or table.column("meter") or (kind == "time" and not repeats):
        return
    if kind == "time" and column:
        used = rows.used
        own = serial[used], rows.time[used]
        possible = looks_like_histories(table, serial, rows.time, rows.status)
        if not (_is_ordered(*own) or (possible and (rows.status == "running").any())):
            notice = tr(
                "Column {column} repeats, but the times under it go up and down, so each row is "
                "read as a life of its own.",
                column=column.title,
            )
            table.reading.warn(notice)
            return
        if not (rising(*own) and possible):
            _ask(table, column, timed)
            return
        notice = tr(
            "Column {column} repeats, so the rows are read as repair histories, and column {time} "
            "as each unit's running age.",
            column=column.title,
            time=timed.title,
        )
        table.reading.warn(notice)
    if kind == "gap":
        _add_up(rows, serial)
    rows.serial = serial


def check_histories(table: Table, rows: Rows) -> None:
    assert rows.serial is not None
    unit, used = codes(rows.serial), rows.used
    if column := table.column("serial"):
        fault_missing(table, column, used & (rows.serial == ""))
    place = column or life_column(table) or table.columns[0]
    cause = tr("A repair history needs the exact age of each failure.")
    fault_rows(table, place, rows.failed & (rows.after < rows.time), cause)
    last = np.zeros(unit.max() + 1)
    np.fmax.at(last, unit[used], rows.time[used])
    running, at_end = rows.status == "running", rows.time >= last[unit]
    table.warn(
        tr(
            "A row without a failure inside a history renews nothing. If it is a planned "
            "replacement, give its status the meaning “planned”."
        ),
        np.flatnonzero(running & ~at_end & (rows.time > 0)).tolist(),
    )
    if rows.ends is None or np.isnan(rows.ends).any():
        closed = np.isin(unit, unit[running & at_end])
        table.warn(
            tr("Some histories end with a failure: any running time after it is not counted."),
            np.flatnonzero(rows.failed & at_end & ~closed).tolist(),
        )
    if entered := table.column("entry"):
        order = np.lexsort((rows.time, unit))
        order = order[used[order]]
        broken = (np.diff(unit[order]) == 0) & (rows.entry[order][1:] > rows.time[order][:-1])
        cause = tr("A history cannot have a break in which the unit was not watched.")
        fault_rows(table, entered, np.isin(np.arange(len(unit)), order[1:][broken]), cause)


def _ask(table: Table, column: Column, timed: Column) -> None:
    message = tr(
        "Column {column} repeats, as in repair histories: {values}. What does column {time} hold?",
        column=column.title,
        values=shown_values(column),
        time=timed.title,
    )
    unit = f":{timed.unit.key}" if timed.unit else ""
    answers = {
        f"{timed.letter}=running_age{unit}": tr("The unit's running age at each repair"),
        f"{timed.letter}=gap{unit}": tr("The time since the unit's last repair"),
    }
    apart = dict.fromkeys(ignoring([column]), tr("Lives of separate units"))
    table.reading.ask(message, "column", answers | apart)


def _add_up(rows: Rows, serial: Labels) -> None:
    """Each row is a life of its own, so one without a failure ends in a renewal too."""
    totals: dict[str, float] = {}
    last: dict[str, int] = {}
    between = rows.after < rows.time
    for position in np.flatnonzero(rows.used).tolist():
        name = serial[position]
        if name in last and rows.status[last[name]] == "running":
            rows.status[last[name]] = "planned"
        totals[name] = rows.time[position] = totals.get(name, 0) + rows.time[position]
        last[name] = position
    rows.after = np.where(between, 0, rows.time)
