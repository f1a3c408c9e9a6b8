"""A second look at the columns, by what they hold rather than by their headings."""

import re

import numpy as np

from ismpn_desktop.exchange.lives.dates import holds_dates
from ismpn_desktop.exchange.lives.looks import figures, has_few, is_count
from ismpn_desktop.exchange.lives.status import is_blank, shown_values, word_status
from ismpn_desktop.exchange.lives.vocabulary import LIFE_FIELDS, is_listed
from ismpn_desktop.exchange.reading.cells import text_of
from ismpn_desktop.exchange.reading.columns import Column, ignoring
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.units import find_unit
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import key_of

LIFE_COLUMNS = ("time", "running_age", "gap", "readout")
DATE_COLUMNS = ("installed", "removed", "failed_on")

_VAGUE = ("time", "hours", "duration", "час", "время", "тривалість")
_LONGEST_REPAIR = 500
"""A typical value above this is no time of a repair, in hours or in minutes."""
_AS_DATES = {
    "entry": "installed",
    "lower": "installed",
    "time": "removed",
    "upper": "removed",
    "event": "failed_on",
}


def reconsider(table: Table) -> None:
    """Change the field of each column whose cells plainly say otherwise than its heading."""
    for column in table.columns:
        name = column.field.name if column.field and not column.chosen else ""
        if name in _AS_DATES and holds_dates(column):
            inspection = name == "lower" and not _guessed(column)
            _give(table, column, "removed" if inspection else _AS_DATES[name])
        elif name and _is_idle(column, name):
            column.field = None
    if (counts := table.column("quantity")) and _guessed(counts):
        notice = tr(
            "Column {column} is read as “{field}”.", column=counts.title, field=tr("Quantity")
        )
        table.reading.warn(notice)
    _keep_one_life(table)
    _find_units(table)
    _keep_pairs(table)
    _find_counts(table)
    _find_status(table)
    _find_two_lists(table)
    _settle_start(table)
    _choose_ages_or_dates(table)


def life_column(table: Table) -> Column | None:
    return next(filter(None, map(table.column, LIFE_COLUMNS)), None)


def _give(table: Table, column: Column, name: str) -> None:
    column.field = None if table.column(name) else LIFE_FIELDS[name]
    column.unit = column.unit if name in ("lower", "upper") else None


def _is_idle(column: Column, name: str) -> bool:
    if not column.filled:
        return name not in ("time", "upper", "event", "censored", *DATE_COLUMNS)
    if name != "quantity" or not _guessed(column):
        return False
    vague = key_of(column.heading) in ("weight", "weights", "number", "num")
    return not is_count(column) or (vague and not has_few(column))


def _guessed(column: Column) -> bool:
    return not (column.chosen or is_listed(column.heading))


def _keep_one_life(table: Table) -> None:
    columns = [column for column in map(table.column, LIFE_COLUMNS) if column]
    meant = [column for column in columns if column.chosen] or columns
    if len(meant) > 1:
        titles = listed([column.title for column in meant])
        message = tr("Several columns give “{field}”: {columns}.", field=tr("Time"), columns=titles)
        table.reading.ask(message, "column", ignoring(meant))
    for column in columns:
        column.field = column.field if column is meant[0] else None


def _keep_pairs(table: Table) -> None:
    """“Left” or “Max” is an end of an interval only beside the other, and if it holds ages."""
    ends = [column for column in map(table.column, ("lower", "upper")) if column]
    start = table.column("entry")
    if len(ends) == 1 and start and table.column("upper") and not life_column(table):
        _give(table, start, "lower")
    elif len(ends) == 1 or any(figures(column) is None for column in ends):
        for column in filter(_guessed, ends):
            column.field = None
    elif ends and (timed := life_column(table)) and not any(end.chosen for end in ends):
        _question_third(table, timed, ends)


def _question_third(table: Table, timed: Column, ends: list[Column]) -> None:
    """Beside the ends of intervals, a time may be the entry age; or they may be no ages at all."""
    low, high, time = map(figures, (*ends, timed))
    assert low is not None and high is not None
    if timed.chosen or (low > high).any():
        for column in filter(_guessed, ends):
            column.field = None
    elif time is not None and (~np.isnan(time) & ((time < low) | (time > high))).any():
        message = tr(
            "Columns {lower} and {upper} look like the ends of intervals. What does column "
            "{time} hold? Its values are: {values}.",
            lower=ends[0].title,
            upper=ends[1].title,
            time=timed.title,
            values=shown_values(timed),
        )
        answers = {f"{timed.letter}={n}": tr(LIFE_FIELDS[n].label) for n in ("entry", "time")}
        table.reading.ask(message, "column", answers | ignoring([timed]))


def _find_units(table: Table) -> None:
    """A column of “h” and “days” gives each row's unit."""
    if not (timed := life_column(table)) or not timed.field or timed.unit:
        return
    for column in table.columns:
        if column.chosen or column.field not in (None, LIFE_FIELDS["serial"]):
            continue
        words = [text_of(cell) for cell in column.distinct[:10]]
        if all((len(word) > 1 or word in "hч") and find_unit(timed.field, word) for word in words):
            pairs = zip(map(text_of, timed.cells), map(text_of, column.cells), strict=True)
            timed.rewrite([f"{age} {unit}" if age else "" for age, unit in pairs])
            table.columns.remove(column)
            return


def _find_counts(table: Table) -> None:
    """“Failed” beside “Suspended” may count the units of each kind."""
    failed = table.column("failures") or table.column("event")
    running = table.column("survivors") or table.column("censored")
    if failed and not failed.chosen and table.column("inspected"):
        failed.field = LIFE_FIELDS["failures"]
    if not (failed and running):
        return
    counts = [figures(column) for column in (failed, running)]
    if counts[0] is None or counts[1] is None:
        return
    counted = table.column("failures") or table.column("survivors")
    if counted or max(np.nan_to_num(count).max() for count in counts) > 1:  # type: ignore[arg-type]
        for column, name in ((failed, "failures"), (running, "survivors")):
            column.field = column.field if column.chosen else LIFE_FIELDS[name]


def _find_status(table: Table) -> None:
    """A column of words such as “Failed” and “Suspended” is the status under any heading."""
    if table.column("event") or table.column("censored"):
        return
    for column in table.columns:
        if column.field or column.chosen or (len(column.distinct) > 20 and not column.answers):
            continue
        words = [text for text in map(text_of, column.distinct) if not is_blank(text)]
        statuses = {word_status(text) for text in words}
        plain = {"f", "s"} <= set(map(key_of, words)) or any(
            len(key_of(text)) > 2 and key_of(text) not in ("left", "right", "good", "active")
            for text in words
        )
        told = set(column.answers.values()) - {"skip"}
        if told or (plain and None not in statuses):
            column.field = LIFE_FIELDS["event"]
            notice = tr(
                "Column {column} is read as the status: {values}.",
                column=column.title,
                values=shown_values(column),
            )
            table.reading.notices.append(notice)
            return


def _find_two_lists(table: Table) -> None:
    """With no ages elsewhere, “Failures” and “Suspensions” hold the ages themselves."""
    failed, running = table.column("failures"), table.column("survivors")
    aged = any(map(table.column, (*LIFE_COLUMNS, *DATE_COLUMNS, "lower", "upper")))
    if failed and running and not (aged or failed.chosen) and len(table.columns) == 2:
        failed.field, running.field = LIFE_FIELDS["time"], LIFE_FIELDS["survivor_age"]
    told = table.column("event") or table.column("censored")
    if (survivors := table.column("survivor_age")) and (told or not table.column("time")):
        survivors.field = None


def _settle_start(table: Table) -> None:
    """“Start” and “Stop” are an entry and an exit, or the inspections around a failure."""
    start, stop = table.column("entry"), table.column("time")
    if not (start and stop) or start.chosen or table.column("lower"):
        return
    if not re.search("start|begin|початок|начало", key_of(start.heading)):
        return
    status = table.column("event") or table.column("censored")
    words = {word_status(text_of(cell)) for cell in status.distinct} if status else set()
    starts, stops = figures(start), figures(stop)
    if starts is None or stops is None or not np.nan_to_num(starts).any():
        return
    if words & {"before", "between"} or np.isnan(stops).any():
        _give(table, start, "lower")
        return
    on_one_grid = np.isin(starts[starts > 0], stops).all() and not table.column("serial")
    grouped = table.column("quantity") or len(set(stops)) * 2 < len(stops)
    paired = re.search("stop|end|кінець|конец", key_of(stop.heading))
    if (on_one_grid and grouped) or (not status and (on_one_grid or paired)):
        message = tr(
            "Column {column} may hold the age at which watching began, or the last inspection "
            "before a failure. It holds: {values}.",
            column=start.title,
            values=shown_values(start),
        )
        answers = {
            f"{start.letter}=lower": tr("Each failure lies between the two ages"),
            f"{start.letter}=entry": tr("Watching began at that age"),
        }
        table.reading.ask(message, "column", answers | ignoring([start]))


def _choose_ages_or_dates(table: Table) -> None:
    """Ages are the better measure of use, unless the user chose the dates."""
    dates = [column for column in map(table.column, DATE_COLUMNS) if column]
    ages = [column for column in map(table.column, (*LIFE_COLUMNS, "lower", "upper")) if column]
    if not (ages and dates):
        return
    by_dates = any(c.chosen for c in dates) and not any(c.chosen for c in ages)
    told = any(map(table.column, ("event", "censored")))
    vague = key_of(ages[0].heading) in _VAGUE and not (ages[0].chosen or told)
    ends = [column for column in dates if column is not table.column("installed")]
    if vague and not by_dates and any(map(holds_dates, ends)) and _may_be_repairs(ages[0]):
        message = tr(
            "Beside dates, column {column} may hold the lives, or the time of the repair. It "
            "holds: {values}.",
            column=ages[0].title,
            values=shown_values(ages[0]),
        )
        answers = {f"{ages[0].letter}=time": tr("It holds the lives")}
        table.reading.ask(message, "column", answers | ignoring(ages[:1]))
    elif not by_dates and any(map(holds_dates, dates)):
        notice = tr(
            "The lives are taken from column {column}, not the dates.", column=ages[0].title
        )
        table.reading.warn(notice)
    for column in ages if by_dates else dates:
        column.field = None


def _may_be_repairs(column: Column) -> bool:
    values = figures(column)
    return values is None or (values > _LONGEST_REPAIR).mean() <= 0.5
