"""Correct the fields of a life-data table's columns by looking at what their cells hold.

Headings alone are often misleading: “Start” may be a date, an entry age or an inspection, and
“Failed” may be a status or a count. A field that the user chose is preferred to one detected, and
what remains ambiguous becomes a question.

A field says what a column holds, and a column whose field is None is ignored. The main age is
`time` (a life), `running_age` (a unit's age at a repair), `gap` (the time since the last repair) or
`readout` (the age at an inspection). `entry` is the age when observation began. `lower` and `upper`
are the ends of the interval in which a failure lies. `event` and `censored` hold statuses, and
`failures`, `survivors` and `inspected` hold counts. A field is guessed if its heading is not listed
in the vocabulary but only fits a pattern.

`installed`, `removed` and `failed_on` are dates, `serial` identifies a unit, and `survivor_age` is
a list of survivors' ages. `rough_numbers` gives a column's numbers, with NaN for empty cells, or
None if it holds other text. `spelling_key` drops case, spaces and punctuation.
"""

import re
from dataclasses import replace

import numpy as np

from ismpn_desktop.core.diagnostics import life_data_tables, table_reading
from ismpn_desktop.core.diagnostics.diagnostic import Formatted, listing
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.life_data.column_types import has_small_value, is_count, rough_numbers
from ismpn_desktop.exchange.life_data.date_parsing import holds_dates
from ismpn_desktop.exchange.life_data.status import is_blank, sample_values, status_from_word
from ismpn_desktop.exchange.life_data.vocabulary import LIFE_FIELDS, is_listed
from ismpn_desktop.exchange.reading.cells import Cell, cell_text
from ismpn_desktop.exchange.reading.columns import Column, ignore_answers
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.units import AS_WRITTEN, find_unit
from ismpn_desktop.formatting.units import spelling_key

TIME_FIELDS = ("time", "running_age", "gap", "readout")
"""The fields that can give a row's main age. A table uses at most one of them."""
DATE_FIELDS = ("installed", "removed", "failed_on")

_VAGUE_TIME_HEADINGS = ("time", "hours", "duration", "час", "время", "тривалість")
"""Headings that could be the duration of a repair as well as a life."""
_LONGEST_REPAIR = 500
"""A column whose values are mostly above this is not of repair times, in hours or in minutes."""
_FIELD_IF_DATES = {
    "entry": "installed",
    "lower": "installed",
    "time": "removed",
    "upper": "removed",
    "event": "failed_on",
}
"""The field that a column gets in place of each of these if its cells turn out to be dates."""


def refine_columns(table: Table) -> None:
    """Correct the columns' fields in place from their cells, and ask about what stays unclear."""
    for column in table.columns:
        name = column.field.name if column.field and not column.chosen_by_user else ""
        if name in _FIELD_IF_DATES and holds_dates(column):
            # The date of a “Last inspection” ends the observation, whereas a guessed “From” starts
            # it.
            inspection = name == "lower" and not _is_guessed(column)
            _reassign(table, column, "removed" if inspection else _FIELD_IF_DATES[name])
        elif name and _should_ignore(column, name):
            column.field = None
    if (counts := table.column("quantity")) and _is_guessed(counts):
        notice = table_reading.COLUMN_FIELD_GUESSED(
            column=counts.mention, field=Formatted("quantity", tr("Quantity"))
        )
        table.reading.add_notice(notice)
    _keep_one_time_column(table)
    _merge_unit_column(table)
    _check_interval_columns(table)
    _detect_counts(table)
    _detect_status(table)
    _detect_two_lists(table)
    _resolve_start_column(table)
    _choose_ages_or_dates(table)


def main_time_column(table: Table) -> Column | None:
    """Return the column that holds each row's main age, or None if the table has none."""
    return next(filter(None, map(table.column, TIME_FIELDS)), None)


def _reassign(table: Table, column: Column, name: str) -> None:
    """Give the column the named field, or no field if another column already has that one.

    Its unit is kept only if it becomes an end of an interval.
    """
    column.field = None if table.column(name) else LIFE_FIELDS[name]
    column.unit = column.unit if name in ("lower", "upper") else None


def _should_ignore(column: Column, name: str) -> bool:
    """Return whether the column is empty and optional, or was wrongly guessed to be a quantity."""
    if not column.has_values:
        return name not in ("time", "upper", "event", "censored", *DATE_FIELDS)
    if name != "quantity" or not _is_guessed(column):
        return False
    vague = spelling_key(column.heading) in ("weight", "weights", "number", "num")
    # Counts are whole numbers that do not just number the rows. Under a vague heading, at least one
    # must also be small, as serial numbers are not.
    return not is_count(column) or (vague and not has_small_value(column))


def _is_guessed(column: Column) -> bool:
    """Return whether the column's field is only a guess from the words of its heading."""
    return not (column.chosen_by_user or is_listed(column.heading))


def _keep_one_time_column(table: Table) -> None:
    """Keep one of the columns that could give the main age, and ask if it is unclear which."""
    columns = [column for column in map(table.column, TIME_FIELDS) if column]
    candidates = [column for column in columns if column.chosen_by_user] or columns
    if len(candidates) > 1:
        titles = listing([column.title for column in candidates])
        question = table_reading.SEVERAL_COLUMNS_FOR_FIELD(
            field=Formatted("time", tr("Time")), columns=titles
        )
        table.reading.ask(question, "column", ignore_answers(candidates))
    for column in columns:
        column.field = column.field if column is candidates[0] else None


def _check_interval_columns(table: Table) -> None:
    """Keep guessed ends of intervals, such as “Left” and “Max”, only as a pair of numeric columns.

    An entry age beside an upper end, with no other time, is taken for the lower end.
    """
    ends = [column for column in map(table.column, ("lower", "upper")) if column]
    start = table.column("entry")
    if len(ends) == 1 and start and table.column("upper") and not main_time_column(table):
        _reassign(table, start, "lower")
    elif len(ends) == 1 or any(rough_numbers(column) is None for column in ends):
        for column in filter(_is_guessed, ends):
            column.field = None
    elif (
        ends
        and (time_column := main_time_column(table))
        and not any(end.chosen_by_user for end in ends)
    ):
        _check_time_beside_interval(table, time_column, ends)


def _check_time_beside_interval(table: Table, time_column: Column, ends: list[Column]) -> None:
    """Sort out a table that has a time column as well as both ends of an interval.

    Guessed ends are dropped if they are out of order or the user chose the time. A time outside its
    interval may be an entry age, so the user is asked.
    """
    low, high, time = map(rough_numbers, (*ends, time_column))
    assert low is not None and high is not None
    if time_column.chosen_by_user or (low > high).any():
        for column in filter(_is_guessed, ends):
            column.field = None
    elif time is not None and (~np.isnan(time) & ((time < low) | (time > high))).any():
        question = life_data_tables.TIME_OUTSIDE_INTERVAL(
            lower=ends[0].mention,
            upper=ends[1].mention,
            time=time_column.mention,
            values=sample_values(time_column),
        )
        answers = {
            f"{time_column.letter}={name}": tr(LIFE_FIELDS[name].label)
            for name in ("entry", "time")
        }
        table.reading.ask(question, "column", answers | ignore_answers([time_column]))


def _merge_unit_column(table: Table) -> None:
    """If a column of words such as “h” and “days” gives each row's unit, join it to the ages."""
    if not (time_column := main_time_column(table)) or not time_column.field or time_column.unit:
        return
    for column in table.columns:
        # The heading “Unit” is at first taken for a serial number, so that column is tried too.
        if column.chosen_by_user or column.field not in (None, LIFE_FIELDS["serial"]):
            continue
        words = [cell_text(cell) for cell in column.distinct[:10]]
        if all(
            # Of the single letters, only those for hours are taken as units.
            (len(word) > 1 or word in "hч") and find_unit(time_column.field, word)
            for word in words
        ):
            pairs = zip(
                map(cell_text, time_column.cells), map(cell_text, column.cells), strict=True
            )
            time_column.set_cells([f"{age} {unit}" if age else "" for age, unit in pairs])
            table.columns.remove(column)
            return


def _detect_counts(table: Table) -> None:
    """Take columns such as “Failed” and “Suspended” for counts of units, if their numbers say so.

    They do if both are numeric, and either one is headed as a count or some value is above 1.
    Beside a column of units inspected, “Failed” is a count whatever it holds. A field that the user
    chose is never changed.
    """
    failed = table.column("failures") or table.column("event")
    running = table.column("survivors") or table.column("censored")
    if failed and not failed.chosen_by_user and table.column("inspected"):
        failed.field = LIFE_FIELDS["failures"]
    if not (failed and running):
        return
    counts = [rough_numbers(column) for column in (failed, running)]
    if counts[0] is None or counts[1] is None:
        return
    counted = table.column("failures") or table.column("survivors")
    if counted or max(np.nan_to_num(count).max() for count in counts) > 1:  # type: ignore[arg-type]
        for column, name in ((failed, "failures"), (running, "survivors")):
            column.field = column.field if column.chosen_by_user else LIFE_FIELDS[name]


def _detect_status(table: Table) -> None:
    """Take a column of words such as “Failed” and “Suspended” for the status, whatever its heading.

    This applies only if the table has no status. The first column with no field is taken that has
    up to 20 values which are all status words, or whose values the user has given meanings.
    """
    if table.column("event") or table.column("censored"):
        return
    for column in table.columns:
        if (
            column.field
            or column.chosen_by_user
            or (len(column.distinct) > 20 and not column.value_answers)
        ):
            continue
        words = [text for text in map(cell_text, column.distinct) if not is_blank(text)]
        statuses = {status_from_word(text) for text in words}
        # Short codes and everyday words prove nothing, except for F and S together.
        unmistakable = {"f", "s"} <= set(map(spelling_key, words)) or any(
            len(spelling_key(text)) > 2
            and spelling_key(text) not in ("left", "right", "good", "active")
            for text in words
        )
        answered = set(column.value_answers.values()) - {"skip"}
        if answered or (unmistakable and None not in statuses):
            column.field = LIFE_FIELDS["event"]
            notice = life_data_tables.STATUS_COLUMN_DETECTED(
                column=column.mention, values=sample_values(column)
            )
            table.reading.add_notice(notice)
            return


def _detect_two_lists(table: Table) -> None:
    """Take “Failures” and “Suspensions” for two lists of ages, if they are the only columns.

    A list of survivors' ages is dropped if the table has a status, or has no ages of failures.
    """
    failed, running = table.column("failures"), table.column("survivors")
    aged = any(map(table.column, (*TIME_FIELDS, *DATE_FIELDS, "lower", "upper")))
    if failed and running and not (aged or failed.chosen_by_user) and len(table.columns) == 2:
        failed.field, running.field = LIFE_FIELDS["time"], LIFE_FIELDS["survivor_age"]
    has_status = table.column("event") or table.column("censored")
    if (survivors := table.column("survivor_age")) and (has_status or not table.column("time")):
        survivors.field = None


def _resolve_start_column(table: Table) -> None:
    """Decide whether “Start” is an entry age or the last inspection before a failure, or ask.

    It is an inspection if a status is left- or interval-censored, or a row has no stop. It stays an
    entry age unless the starts, or the headings, suggest inspections, and then the user is asked.
    """
    start, stop = table.column("entry"), table.column("time")
    if not (start and stop) or start.chosen_by_user or table.column("lower"):
        return
    if not re.search("start|begin|початок|начало", spelling_key(start.heading)):
        return
    status = table.column("event") or table.column("censored")
    words = {status_from_word(cell_text(cell)) for cell in status.distinct} if status else set()
    starts, stops = rough_numbers(start), rough_numbers(stop)
    if starts is None or stops is None or not np.nan_to_num(starts).any():
        return
    if words & {"before", "between"} or np.isnan(stops).any():
        _reassign(table, start, "lower")
        return
    # Inspections show as starts that are also other rows' stops. With serial numbers that proves
    # nothing, since a unit's next period starts where its last one stopped.
    on_one_grid = np.isin(starts[starts > 0], stops).all() and not table.column("serial")
    # The data are grouped if they have counts, or over two rows for each different stop on average.
    grouped = table.column("quantity") or len(set(stops)) * 2 < len(stops)
    # The headings are a pair, such as “Start” and “Stop”.
    paired = re.search("stop|end|кінець|конец", spelling_key(stop.heading))
    if (on_one_grid and grouped) or (not status and (on_one_grid or paired)):
        question = life_data_tables.AMBIGUOUS_START_COLUMN(
            column=start.mention, values=sample_values(start)
        )
        answers = {
            f"{start.letter}=lower": tr("Each failure lies between the two ages"),
            f"{start.letter}=entry": tr("Watching began at that age"),
        }
        table.reading.ask(question, "column", answers | ignore_answers([start]))


def _choose_ages_or_dates(table: Table) -> None:
    """In a table with both ages and dates, keep the ages unless the user chose only the dates.

    The other columns are ignored. Ages are the better measure of use. If they could instead be the
    durations of repairs, the user is asked.
    """
    dates = [column for column in map(table.column, DATE_FIELDS) if column]
    ages = [column for column in map(table.column, (*TIME_FIELDS, "lower", "upper")) if column]
    if not (ages and dates):
        return
    by_dates = any(column.chosen_by_user for column in dates) and not any(
        column.chosen_by_user for column in ages
    )
    has_status = any(map(table.column, ("event", "censored")))
    vague = spelling_key(ages[0].heading) in _VAGUE_TIME_HEADINGS and not (
        ages[0].chosen_by_user or has_status
    )
    ends = [column for column in dates if column is not table.column("installed")]
    # Repair times are suspected only under a vague heading, with no status, beside dates of ending.
    if vague and not by_dates and any(map(holds_dates, ends)) and _may_be_repairs(ages[0]):
        question = life_data_tables.LIVES_OR_REPAIR_TIMES(
            column=ages[0].mention, values=sample_values(ages[0])
        )
        answers = {f"{ages[0].letter}=time": tr("It holds the lives")}
        table.reading.ask(question, "column", answers | ignore_answers(ages[:1]))
    elif not by_dates and any(map(holds_dates, dates)):
        notice = life_data_tables.AGES_PREFERRED_TO_DATES(column=ages[0].mention)
        table.reading.add_notice(notice)
    for column in ages if by_dates else dates:
        column.field = None


def _may_be_repairs(column: Column) -> bool:
    """Return whether the column could hold repair times: it is not numeric, or not mostly large."""
    values = rough_numbers(column)
    return values is None or (values > _LONGEST_REPAIR).mean() <= 0.5


def stack_age_lists(table: Table) -> Table:
    """Turn a column of failures' ages and one of survivors' ages into a time and an event column.

    The new table has one life in each row. A table of any other layout is returned as it is.
    """
    failed, running = table.column("time"), table.column("survivor_age")
    if not (failed and running):
        return table
    notice = life_data_tables.TWO_LISTS_OF_AGES(failed=failed.mention, running=running.mention)
    table.reading.add_notice(notice)
    lives = [
        (position, column)
        for position in range(len(table.row_numbers))
        for column in (failed, running)
        if not is_blank(cell_text(column.cells[position]))
    ]

    if not lives:
        table.reading.refuse(life_data_tables.NO_UNITS_COUNTED())

    def age(position: int, column: Column) -> Cell:
        # The joined column has the failures' unit, so a cell in any other unit must name its own.
        cell = column.cells[position]
        other_unit = None if column.unit in (failed.unit, AS_WRITTEN) else column.unit
        return f"{cell_text(cell)} {other_unit.spellings.split()[0]}" if other_unit else cell

    columns = [
        replace(column, cells=[column.cells[position] for position, _ in lives])
        for column in table.columns
        if column not in (failed, running)
    ]
    events = ["failed" if column is failed else "running" for _, column in lives]
    columns.append(replace(failed, cells=[age(*life) for life in lives]))
    columns.append(Column(running.index, running.heading, events, LIFE_FIELDS["event"]))
    return replace(
        table, columns=columns, row_numbers=[table.row_numbers[position] for position, _ in lives]
    )
