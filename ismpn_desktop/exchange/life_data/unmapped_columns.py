"""Ask about the unmapped columns of a life-data table that could change the fitted distribution.

A column is unmapped if it has no field and the user has said nothing about it. Ignoring one that
really holds statuses, counts, the ends of intervals or serial numbers would give a wrong fit with
no sign of it, so the values of each are tested for those patterns.

A field says what a column holds: `event` (the status), `quantity`, `serial`, `lower` and `upper`
(the ends of an interval), `entry` (the age when observation began), `meter` (the reading at
installation), or one of the dates `installed`, `removed` and `failed_on`. The statuses `before` and
`between` are left-censored and interval-censored failures. The thresholds here are rules of thumb,
and decide only whether the user is asked or warned.

`rough_numbers` gives a column's numbers, with NaN for empty cells, or None if it holds other text.
`rows.last_working` is the last age at which a unit is known to have worked, which equals
`rows.time` for an exact failure.
"""

import re

import numpy as np

from ismpn_desktop.core.diagnostics import life_data_tables, table_reading
from ismpn_desktop.core.diagnostics.diagnostic import listing
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.life_data.column_refinement import main_time_column
from ismpn_desktop.exchange.life_data.column_types import (
    has_small_value,
    is_count,
    is_yes_no,
    rough_numbers,
)
from ismpn_desktop.exchange.life_data.date_parsing import holds_dates
from ismpn_desktop.exchange.life_data.repair_histories import (
    ages_rise_by_unit,
    column_labels,
    looks_like_histories,
)
from ismpn_desktop.exchange.life_data.rows import LifeRows
from ismpn_desktop.exchange.life_data.status import (
    FAILURE_STATUSES,
    ask_polarity,
    interpret_statuses,
    sample_values,
    status_from_word,
)
from ismpn_desktop.exchange.life_data.vocabulary import LIFE_FIELDS, heading_words, split_unit
from ismpn_desktop.exchange.reading.cells import cell_text
from ismpn_desktop.exchange.reading.columns import Column, ignore_answers
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.formatting.units import fold_case

_CONDITION = re.compile(
    r"temp|degree|celsius|kelvin|volt|\bkv\b|stress|load|pressure|humid|speed|cost|price|\byear\b"
    r"|\bage\b|\bsex\b|site|location|operator|supplier|manufact|model|batch|\blot\b|group"
    r"|\b(line|bench|rig|stand|shift|diameter|length|size|mass|mileage|order)\b"
    r"|темпер|напру|напря|навант|нагруз|тиск|давлен|варт|стоим|ціна|цена|парті|парти"
)
"""Matches the heading of a test condition or other covariate, which is not a status or a count."""
_REMARK = re.compile(r"comment|\bnotes?\b|remark|примітк|примечан|коментар|комментар")
"""Matches the heading of a column of free comments."""
_OTHER_END = re.compile(
    r"\b(lower|upper|left|right|from|start|end|begin|last|prev\w*|next|insp\w*|instal\w*|entry|"
    r"trunc\w*|t(ime)? ?[012])\b|огляд|осмотр|встанов|установ"
)
"""Matches a heading that suggests an entry age or the other end of an interval."""
_NO_FAILURE = re.compile(
    r"censor|suspen|still|running|surviv|no fail|not fail|working|prevent|planned|"
    r"працює|работает"
)
"""Matches text that suggests that a life did not end in a failure."""
_MAX_CATEGORIES = 12
"""The most different values that a column of statuses or groups is expected to have."""


def check_unmapped_columns(table: Table, rows: LifeRows, has_status: bool) -> None:
    """Ask or warn about each unmapped column that could matter, and note possible groups.

    `has_status` is whether anything in the table has already said how the lives ended.
    """
    grouping = []
    for column in table.columns:
        if column.field or column.chosen_by_user or column.value_answers or not column.has_values:
            continue
        condition = _CONDITION.search(" ".join(heading_words(column.heading)))
        field_names = _plausible_fields(table, column, rows, bool(condition))
        if not (has_status or condition or "serial" in field_names) and _may_be_status(column):
            if is_yes_no(column):
                ask_polarity(table, column)  # Ask whether 1 is a failure or a survivor.
            else:
                # Recognising nothing makes this ask which status each value stands for.
                reason = life_data_tables.POSSIBLE_STATUS_COLUMN()
                interpret_statuses(table, column, lambda text: None, reason)
        # Numbers that are all large are unlikely to be counts, so a warning is enough.
        elif field_names == ["quantity"] and not has_small_value(column):
            notice = table_reading.POSSIBLE_QUANTITIES_IGNORED(column=column.mention)
            table.reading.add_notice(notice)
        elif field_names:
            _ask_which_field(table, column, field_names)
        # A few values, on at least four rows each on average, may divide the units into groups.
        elif 1 < len(column.distinct) <= min(_MAX_CATEGORIES, len(column.cells) / 4):
            grouping.append(column.title)
    if grouping:
        notice = life_data_tables.POSSIBLE_GROUPS_POOLED(columns=listing(grouping))
        table.reading.add_notice(notice)


def ask_for_time(table: Table) -> None:
    """Raise `InputError` for a table with no column of lives, offering up to 30 possible answers.

    Each unmapped numeric column is offered as the time, and each column of dates as the end date or
    the date of installation.
    """
    unmapped = [
        column
        for column in table.columns
        if not column.field and not column.chosen_by_user and column.has_values
    ]
    answers = {
        f"{column.letter}=time": f"{column.title}: {sample_values(column).text}"
        for column in unmapped
        if rough_numbers(column) is not None and not is_yes_no(column)
    }
    for column in filter(holds_dates, unmapped):
        for name in ("removed", "installed"):
            answers[f"{column.letter}={name}"] = f"{column.title}: {tr(LIFE_FIELDS[name].label)}"
    question = life_data_tables.NO_TIME_COLUMN(
        columns=listing([column.title for column in table.columns[:30]], 30)
    )
    if not answers:
        table.reading.refuse(question, ["--column COLUMN=time"])
    table.reading.ask(question, "column", dict(list(answers.items())[:30]))
    table.reading.raise_if_problems()


def _may_be_status(column: Column) -> bool:
    """Return whether the column looks like a status: yes/no, status words, or a few codes."""
    texts = [cell_text(cell) for cell in column.distinct]
    if is_yes_no(column):
        return True
    if (values := rough_numbers(column)) is not None:
        # Numeric codes are two to four values below 10, of which at least one is repeated.
        return 1 < len(texts) <= min(4, len(values) - 1) and bool(np.nanmax(abs(values)) < 10)
    if any(status_from_word(text) or _NO_FAILURE.search(fold_case(text)) for text in texts[:1000]):
        # Many different texts are a status only if one of them says that there was no failure.
        return len(texts) <= _MAX_CATEGORIES or any(
            _NO_FAILURE.search(fold_case(text)) for text in texts[:1000]
        )
    remarks = _REMARK.search(fold_case(column.heading)) or holds_dates(column)
    # Unknown words may be statuses if they are few and at least one is repeated.
    return 1 < len(texts) <= min(_MAX_CATEGORIES, len(column.cells) - 1) and not remarks


def _plausible_fields(table: Table, column: Column, rows: LifeRows, condition: bool) -> list[str]:
    """Return the names of the fields that the column's values would suit.

    A contradicting status, a missing date of installation and a second age are tried first, and any
    of them settles it. `condition` is whether the heading looks like that of a test condition,
    which rules out a quantity and a serial number, as yes/no values do.
    """
    if _contradicts(column, rows):
        return ["event"]
    if not main_time_column(table):
        dated = any(map(table.column, ("removed", "failed_on")))
        missing = [name for name in ("installed", "failed_on", "removed") if not table.column(name)]
        if dated and "installed" in missing and holds_dates(column):
            return ["installed"]
    elif names := _plausible_age_fields(table, column, rows):
        return names
    if condition or is_yes_no(column):
        return []
    names = ["quantity"] if _may_be_quantity(table, column, rows) else []
    if (
        rows.serial is None
        and main_time_column(table)
        and 1 < len(column.distinct) < len(rows.time)
    ):
        # Repeated values may be serial numbers if each one's rows read as a repair history: the
        # ages rise too steadily for chance, and only the last may be “still running”.
        serial = column_labels(column)
        if ages_rise_by_unit(serial, rows.time) and looks_like_histories(
            table, serial, rows.time, rows.status
        ):
            names.append("serial")
    return names


def _contradicts(column: Column, rows: LifeRows) -> bool:
    """Return whether the column holds status words that disagree with the rows' statuses.

    Every value must be such a word of at least three letters, and one must mean an exact or an
    interval-censored failure. A left- or interval-censored word disagrees with an exact age.
    """
    if len(column.distinct) > _MAX_CATEGORIES:
        return False
    status_of = {
        cell: status_from_word(cell_text(cell)) if len(cell_text(cell)) > 2 else None
        for cell in column.distinct
    }
    if None in status_of.values() or not set(status_of.values()) & {"failed", "between"}:
        return False
    statuses = np.array([status_of[cell] for cell in column.cells], object)
    inexact = np.isin(statuses, ("before", "between")) & (rows.last_working >= rows.time)
    return bool(
        (((np.isin(statuses, FAILURE_STATUSES) != rows.failed) | inexact) & rows.used).any()
    )


def _plausible_age_fields(table: Table, column: Column, rows: LifeRows) -> list[str]:
    """Return the fields that the column could have if it is a second column of ages.

    Its values must lie all below or all above the times. They must also be close to the times or
    share their values, unless the heading suggests such a column. A table that already has the
    lower ends of intervals needs no second column.
    """
    if (values := rough_numbers(column)) is None or is_yes_no(column) or table.column("lower"):
        return []
    filled = ~np.isnan(values) & ~np.isnan(rows.time)
    ages, times = values[filled], rows.time[filled]
    if (time_column := main_time_column(table)) and time_column.unit:
        ages = time_column.unit.to_base(ages)  # type: ignore[arg-type, assignment]
    # Zeros, a copy of the times, and numbers that count the rows are not a second age.
    if not ages.any() or (ages == times).all() or (len(ages) > 2 and (np.diff(ages) == 1).all()):
        return []
    positive = ages > 0
    # With inspections at fixed ages, one row's end is often another row's start.
    shared = np.isin(ages[positive], times).mean() > 0.6 and len(set(ages)) > 2
    with np.errstate(all="ignore"):  # A logarithm of 0.7 is a factor of about two.
        near = abs(np.log(ages[positive] / times[positive])) < 0.7
    named = _OTHER_END.search(" ".join(heading_words(column.heading)))
    # Without such a heading, over 70% of the values must be near their times and over three must
    # differ. If they are shared, 30% is enough.
    if not (named or (shared and near.mean() > 0.3) or (near.mean() > 0.7 and len(set(ages)) > 3)):
        return []
    if (ages <= times).all():
        return [name for name in ("lower", "entry", "meter") if not table.column(name)]
    return ["upper"] if (ages >= times).all() and not table.column("upper") else []


def _may_be_quantity(table: Table, column: Column, rows: LifeRows) -> bool:
    """Return whether the column could count units, as whole numbers beside grouped lives do.

    Lives look grouped if they are hardly ever repeated, or if most of the numbers are 1. The answer
    is no if the table already has counts or serial numbers, or the heading names a unit of measure.
    """
    if any(map(table.column, ("quantity", "failures", "serial"))) or not is_count(column):
        return False
    if split_unit(heading_words(column.heading))[0] or (values := rough_numbers(column)) is None:
        return False
    distinct = len(set(zip(rows.time, rows.last_working, rows.status, strict=True)))
    # Values that all differ and are nearly consecutive only number the rows.
    numbering = len(set(values)) == len(values) > 5 and np.ptp(values) < 2 * len(values)
    grouped = distinct >= 0.9 * len(values) or (values == 1).mean() > 0.5
    # In a table of more than 30 rows, over a fifth of true counts are expected to be 3 or less.
    return bool(grouped and not numbering and ((values <= 3).mean() > 0.2 or len(values) <= 30))


def _ask_which_field(table: Table, column: Column, names: list[str]) -> None:
    """Ask which of the named fields the column holds, or whether to ignore it."""
    question = life_data_tables.UNMAPPED_LIFE_DATA_COLUMN(
        column=column.mention, values=sample_values(column)
    )
    time_column = main_time_column(table)
    unit = f":{time_column.unit.key}" if time_column and time_column.unit else ""
    answers = {
        f"{column.letter}={name}{unit if LIFE_FIELDS[name].kind == 'number' else ''}": tr(
            LIFE_FIELDS[name].label
        )
        for name in names
    }
    table.reading.ask(question, "column", answers | ignore_answers([column]))
