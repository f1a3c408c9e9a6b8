"""Observed lives, for fitting a law: pasted, or from any file that a parts list can be."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ismpn_desktop.exchange.reading.cells import is_number, text_of
from ismpn_desktop.exchange.reading.choices import (
    Cell,
    Choices,
    Question,
    Reading,
    ValueQuestion,
    explained,
)
from ismpn_desktop.exchange.reading.headings import Vocabulary
from ismpn_desktop.exchange.reading.sheet import Sheet
from ismpn_desktop.exchange.reading.source import Source, load_source
from ismpn_desktop.exchange.reading.table import Table, find_headings, find_sheet, read_table
from ismpn_desktop.exchange.reading.units import folded
from ismpn_desktop.exchange.reading.values import read_values
from ismpn_desktop.exchange.reading.words import BLANKS, tells_event
from ismpn_desktop.model.element import FIELDS, HOURS, MOST_ELEMENTS
from ismpn_desktop.model.errors import Problem
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr

# fmt: off
_FIELDS = (
    Field("time", _("Time"), unit=HOURS, above=True, headings=(
        "t", "life", "lifetime", "lives", "age", "duration", "hours", "operating time",
        "operating hours", "time to failure", "failure time", "ttf", "exit", "exit age", "stop",
        "час", "напрацювання", "напрацювання до відмови", "час роботи", "тривалість", "вік",
        "время", "наработка", "наработка до отказа", "время работы", "возраст")),
    Field("event", _("Event"), "flag", headings=(
        "failed", "failure", "status", "state", "observed", "f/s", "подія", "відмова", "стан",
        "статус", "событие", "отказ", "состояние")),
    Field("censored", _("Censored"), "flag", headings=(
        "suspended", "suspension", "right censored", "цензуровано", "цензурировано")),
    Field("entry", _("Entry age"), unit=HOURS, default=0.0, headings=(
        "entry time", "age at entry", "start", "start age", "truncation", "left truncation",
        "вхід", "початковий вік", "початок", "вход", "начальный возраст", "начало")),
    FIELDS["quantity"],
)
# fmt: on

_ADVICE = {
    "decimal": _("Write such numbers without a thousands separator, or add a 0 to the fraction."),
    "encoding": _("Save the file as UTF-8."),
    "sheet": _("Save the sheet as a file of its own, or paste its cells."),
    "column": _("Change the heading: times are in hours unless it names another unit of time."),
}
_SPACED_ROW = re.compile(r"\s*([^\s,;]+( +[01]( +[^\s,;]+)?)|time +event( +entry)?)\s*", re.I)


@dataclass(frozen=True)
class LifeTable:
    """One entry for each item."""

    time: NDArray[np.float64]
    event: NDArray[np.bool_]
    """Whether the life ended in a failure; otherwise the item was still running."""
    entry: NDArray[np.float64]
    """The age at which observation began."""
    converted: bool
    """Whether the table names a unit, so that the times are now hours. If not, they are as
    written, in a unit that only the user knows."""
    notices: tuple[str, ...]


def read_lives(
    path: str | Path | None,
    text: str | None = None,
    choices: Choices | None = None,
    advice: Callable[[Problem], str] | None = None,
) -> LifeTable:
    """Read a file, or `text` if there is no path. An `InputError` lists every faulty row.

    `advice` says how to settle a question; without it, that is by changing the file.
    """
    reading, vocabulary = Reading(choices or Choices()), Vocabulary(_FIELDS, least=1)
    with explained(path, advice or _advice):
        source = Source(_tabbed(text or "")) if path is None else load_source(path, reading)
        sheet = find_sheet(source, vocabulary, reading)
        if not find_headings(sheet, vocabulary, reading)[0] and is_number(sheet.rows[0][0]):
            _add_headings(sheet, reading)
        return _lives(read_table(sheet, vocabulary, reading))


def _advice(problem: Problem) -> str:
    asked = isinstance(problem, Question) and not isinstance(problem, ValueQuestion)
    return tr(_ADVICE[problem.option]) if asked else ""  # type: ignore[attr-defined]


def _tabbed(text: str) -> str:
    """Typed rows such as `1200 1` have spaces for delimiters."""
    lines = text.splitlines()
    if all(_SPACED_ROW.fullmatch(line) for line in lines if line.strip()):
        return "\n".join("\t".join(line.split()) for line in lines)
    return text


def _add_headings(sheet: Sheet, reading: Reading) -> None:
    headings: list[Cell] = ["time", "event", "entry"]
    del headings[max(map(len, sheet.rows)) :]
    whole = all(text_of(cell).isdigit() for row in sheet.rows for cell in row)
    if sheet.delimiter == "," and len(headings) == 2 and whole:
        reading.refuse(
            tr(
                "“{text}” could be one time, or a time and an event. Put the headings “time” or "
                "“time,event” in the first row.",
                text=",".join(map(str, sheet.rows[0])),
            )
        )
    sheet.rows.insert(0, headings)
    sheet.numbers.insert(0, 0)
    names = ", ".join(map(str, headings))
    reading.notices.append(
        tr("There are no headings: the columns are read as {names}.", names=names)
    )


def _lives(table: Table) -> LifeTable:
    reading = table.reading
    if not (timed := table.column("time")):
        reading.refuse(tr("No column is headed “time”. The headings are: time, event, entry."))
    if not table.numbers:
        reading.refuse(tr("The table is empty: there are no rows below its headings."))
    values = read_values(table)
    for column in filter(None, map(table.column, ("time", "event", "censored"))):
        for position, cell in enumerate(column.cells):
            if folded(text_of(cell)) in BLANKS - {"нет"}:
                table.fault(position, column, tr("The value is missing."))
    time = np.array(values["time"], float)
    entry = np.array(values.get("entry", np.zeros_like(time)), float)
    if entered := table.column("entry"):
        for position in np.flatnonzero(entry > time).tolist():
            table.fault(position, entered, tr("The entry age is after the end of the life."))
        _check_units(table)
    event = _events(table, values)
    counts = np.array(values.get("quantity", np.ones(len(time))), np.int64)
    if counts.sum() > MOST_ELEMENTS:
        reading.fault(tr("At most {limit} lives can be read.", limit=MOST_ELEMENTS))
    table.note_ignored()
    reading.stop_if_faulty()
    # No cell is faulty by now, so one that is not a bare number has a unit in it.
    converted = bool(timed.unit) or not all(
        is_number(text_of(cell).removeprefix("'")) for cell in timed.distinct
    )
    time, event, entry = time.repeat(counts), event.repeat(counts), entry.repeat(counts)
    return LifeTable(time, event, entry, converted, tuple(reading.notices))


def _events(table: Table, values: dict[str, list[bool | None]]) -> NDArray[np.bool_]:
    if not (censored := table.column("censored")):
        if "event" not in values:
            _check_no_events(table)
            table.reading.notices.append(tr("There is no column “event”: every life is a failure."))
        return np.array(values.get("event", [True] * len(table.numbers)), bool)
    for position, event in enumerate(values.get("event", ())):
        if event is not None and event == values["censored"][position]:
            table.fault(position, censored, tr("It contradicts the row's event."))
    return ~np.array(values["censored"], bool)


def _check_no_events(table: Table) -> None:
    """Under “Censor” or “Code”, a 1 is a failure in one program and a survivor in another."""
    for column in table.columns:
        if not (column.field or column.chosen) and all(
            tells_event(text_of(cell)) for cell in column.distinct
        ):
            message = tr(
                "Column {column} may say which lives ended in a failure. Head it “event” if 1 "
                "is a failure, or “censored” if 1 is still running; otherwise remove it.",
                column=column.title,
            )
            table.reading.fault(message)


def _check_units(table: Table) -> None:
    """Beside “time, years” a bare “entry” is hardly in hours."""
    columns = list(filter(None, map(table.column, ("time", "entry"))))
    if any(column.unit and column.unit.key != "h" for column in columns):
        for column in columns:
            if not column.unit and column.filled:
                message = tr(
                    "Column {column} needs a unit, as the other time has.", column=column.title
                )
                table.reading.fault(message)
