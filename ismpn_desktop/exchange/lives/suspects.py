"""Columns that were not understood, but that could change the answer: each is a question."""

import re

import numpy as np

from ismpn_desktop.exchange.lives.contents import life_column
from ismpn_desktop.exchange.lives.dates import holds_dates
from ismpn_desktop.exchange.lives.histories import labels_in, looks_like_histories, rising
from ismpn_desktop.exchange.lives.looks import figures, has_few, is_count, is_flag
from ismpn_desktop.exchange.lives.rows import Rows
from ismpn_desktop.exchange.lives.status import (
    FAILURES,
    ask_polarity,
    ask_statuses,
    shown_values,
    word_status,
)
from ismpn_desktop.exchange.lives.vocabulary import LIFE_FIELDS, split_unit, words_of
from ismpn_desktop.exchange.reading.cells import text_of
from ismpn_desktop.exchange.reading.columns import Column, ignoring
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import folded

_CONDITION = re.compile(
    r"temp|degree|celsius|kelvin|volt|\bkv\b|stress|load|pressure|humid|speed|cost|price|\byear\b"
    r"|\bage\b|\bsex\b|site|location|operator|supplier|manufact|model|batch|\blot\b|group"
    r"|\b(line|bench|rig|stand|shift|diameter|length|size|mass|mileage|order)\b"
    r"|темпер|напру|напря|навант|нагруз|тиск|давлен|варт|стоим|ціна|цена|парті|парти"
)
_REMARK = re.compile(r"comment|\bnotes?\b|remark|примітк|примечан|коментар|комментар")
_OTHER_END = re.compile(
    r"\b(lower|upper|left|right|from|start|end|begin|last|prev\w*|next|insp\w*|instal\w*|entry|"
    r"trunc\w*|t(ime)? ?[012])\b|огляд|осмотр|встанов|установ"
)
_NO_FAILURE = re.compile(
    r"censor|suspen|still|running|surviv|no fail|not fail|working|prevent|planned|"
    r"працює|работает"
)
_FEW = 12


def question_the_rest(table: Table, rows: Rows, has_status: bool) -> None:
    """`has_status`: whether anything has said how the lives ended."""
    grouping = []
    for column in table.columns:
        if column.field or column.chosen or column.answers or not column.filled:
            continue
        condition = _CONDITION.search(" ".join(words_of(column.heading)))
        names = _other_meanings(table, column, rows, bool(condition))
        if not (has_status or condition or "serial" in names) and _may_be_status(column):
            if is_flag(column):
                ask_polarity(table, column)
            else:
                why = tr("It may say which lives ended in a failure.")
                ask_statuses(table, column, lambda text: None, why)
        elif names == ["quantity"] and not has_few(column):
            notice = tr(
                "Column {column} holds whole numbers. If they are quantities, say so: it is "
                "ignored.",
                column=column.title,
            )
            table.reading.warn(notice)
        elif names:
            _ask(table, column, names)
        elif 1 < len(column.distinct) <= min(_FEW, len(column.cells) / 4):
            grouping.append(column.title)
    if grouping:
        notice = tr(
            "These columns may divide the lives into groups, which are pooled here: {columns}. To "
            "fit the groups apart, read one as the part number.",
            columns=listed(grouping),
        )
        table.reading.notices.append(notice)


def ask_for_time(table: Table) -> None:
    """No column is known to hold the lives: offer those that could."""
    free = [c for c in table.columns if not c.field and not c.chosen and c.filled]
    answers = {
        f"{c.letter}=time": f"{c.title}: {shown_values(c)}"
        for c in free
        if figures(c) is not None and not is_flag(c)
    }
    for column in filter(holds_dates, free):
        for name in ("removed", "installed"):
            answers[f"{column.letter}={name}"] = f"{column.title}: {tr(LIFE_FIELDS[name].label)}"
    message = tr(
        "No column is headed “time”, or is known to hold the lives or their end dates. The "
        "columns are: {columns}.",
        columns=", ".join(column.title for column in table.columns[:30]),
    )
    if not answers:
        table.reading.refuse(message, ["--column COLUMN=time"])
    table.reading.ask(message, "column", dict(list(answers.items())[:30]))
    table.reading.stop_if_faulty()


def _may_be_status(column: Column) -> bool:
    texts = [text_of(cell) for cell in column.distinct]
    if is_flag(column):
        return True
    if (values := figures(column)) is not None:
        return 1 < len(texts) <= min(4, len(values) - 1) and bool(np.nanmax(abs(values)) < 10)
    if any(word_status(text) or _NO_FAILURE.search(folded(text)) for text in texts[:1000]):
        return len(texts) <= _FEW or any(_NO_FAILURE.search(folded(t)) for t in texts[:1000])
    remarks = _REMARK.search(folded(column.heading)) or holds_dates(column)
    return 1 < len(texts) <= min(_FEW, len(column.cells) - 1) and not remarks


def _other_meanings(table: Table, column: Column, rows: Rows, condition: bool) -> list[str]:
    """The fields that the column's values would suit."""
    if _contradicts(column, rows):
        return ["event"]
    if not life_column(table):
        dated = any(map(table.column, ("removed", "failed_on")))
        missing = [name for name in ("installed", "failed_on", "removed") if not table.column(name)]
        if dated and "installed" in missing and holds_dates(column):
            return ["installed"]
    elif names := _other_ages(table, column, rows):
        return names
    if condition or is_flag(column):
        return []
    names = ["quantity"] if _may_count(table, column, rows) else []
    if rows.serial is None and life_column(table) and 1 < len(column.distinct) < len(rows.time):
        serial = labels_in(column)
        if rising(serial, rows.time) and looks_like_histories(
            table, serial, rows.time, rows.status
        ):
            names.append("serial")
    return names


def _contradicts(column: Column, rows: Rows) -> bool:
    """A second column of statuses, which says otherwise than the first."""
    if len(column.distinct) > _FEW:
        return False
    said = {c: word_status(text_of(c)) if len(text_of(c)) > 2 else None for c in column.distinct}
    if None in said.values() or not set(said.values()) & {"failed", "between"}:
        return False
    statuses = np.array([said[cell] for cell in column.cells], object)
    inexact = np.isin(statuses, ("before", "between")) & (rows.after >= rows.time)
    return bool((((np.isin(statuses, FAILURES) != rows.failed) | inexact) & rows.used).any())


def _other_ages(table: Table, column: Column, rows: Rows) -> list[str]:
    """Ages on one side of the times, which share their values, follow them or are named so."""
    if (values := figures(column)) is None or is_flag(column) or table.column("lower"):
        return []
    filled = ~np.isnan(values) & ~np.isnan(rows.time)
    own, times = values[filled], rows.time[filled]
    if (timed := life_column(table)) and timed.unit:
        own = timed.unit.convert(own)  # type: ignore[arg-type, assignment]
    if not own.any() or (own == times).all() or (len(own) > 2 and (np.diff(own) == 1).all()):
        return []
    positive = own > 0
    shared = np.isin(own[positive], times).mean() > 0.6 and len(set(own)) > 2
    with np.errstate(all="ignore"):
        near = abs(np.log(own[positive] / times[positive])) < 0.7
    named = _OTHER_END.search(" ".join(words_of(column.heading)))
    if not (named or (shared and near.mean() > 0.3) or (near.mean() > 0.7 and len(set(own)) > 3)):
        return []
    if (own <= times).all():
        return [name for name in ("lower", "entry", "meter") if not table.column(name)]
    return ["upper"] if (own >= times).all() and not table.column("upper") else []


def _may_count(table: Table, column: Column, rows: Rows) -> bool:
    """Whole numbers beside lives that are never repeated, as they are when units are counted."""
    if any(map(table.column, ("quantity", "failures", "serial"))) or not is_count(column):
        return False
    if split_unit(words_of(column.heading))[0] or (values := figures(column)) is None:
        return False
    distinct = len(set(zip(rows.time, rows.after, rows.status, strict=True)))
    numbering = len(set(values)) == len(values) > 5 and np.ptp(values) < 2 * len(values)
    grouped = distinct >= 0.9 * len(values) or (values == 1).mean() > 0.5
    return bool(grouped and not numbering and ((values <= 3).mean() > 0.2 or len(values) <= 30))


def _ask(table: Table, column: Column, names: list[str]) -> None:
    message = tr(
        "Column {column} could change the answer. What does it hold? Its values are: {values}.",
        column=column.title,
        values=shown_values(column),
    )
    timed = life_column(table)
    unit = f":{timed.unit.key}" if timed and timed.unit else ""
    answers = {
        f"{column.letter}={name}{unit if LIFE_FIELDS[name].kind == 'number' else ''}": tr(
            LIFE_FIELDS[name].label
        )
        for name in names
    }
    table.reading.ask(message, "column", answers | ignoring([column]))
