"""A library's file: a table that a spreadsheet edits, with one row for each kind of part."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ismpn_desktop.exchange.reading.cells import plain
from ismpn_desktop.exchange.reading.choices import Choices, Reading, explained, flag_advice
from ismpn_desktop.exchange.reading.source import load_source
from ismpn_desktop.exchange.reading.table import Table, find_sheet, read_table
from ismpn_desktop.exchange.reading.values import read_values
from ismpn_desktop.exchange.structures.assumptions import apply_mtbf, apply_rates, apply_weibull
from ismpn_desktop.exchange.structures.vocabulary import FAILURE_RATE, PART_TYPE, list_vocabulary
from ismpn_desktop.exchange.structures.zeros import may_be_zero, read_zeros
from ismpn_desktop.exchange.table_writing import write_table
from ismpn_desktop.model.currency import at_odds, other_currency
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr

LIFE = ("law", "mean_life", "variation", "shape", "scale")
"""These describe one law, so they are taken together or not at all."""
UPKEEP = ("replace_time", "replace_cost", "cost")
KEYS = ("part_number", "type", "prefix")

# fmt: off
_PREFIX = Field(
    "prefix", _("Letters of the designator"), "text", default="",
    help=_("Such as R for R1, R2. Used when neither the part number nor the type matches."),
    headings=("designator prefix", "letters", "літерний код", "буквенный код"))
_SOURCE = Field(
    "source", _("Source of the figures"), "text", default="",
    help=_("The data sheet, handbook or field record that the figures come from."),
    headings=("data source", "reference", "origin", "джерело", "источник"))
# fmt: on
_COLUMNS = [FIELDS["part_number"], PART_TYPE, _PREFIX, *(FIELDS[n] for n in LIFE), FAILURE_RATE]
_COLUMNS += [*(FIELDS[name] for name in UPKEEP), _SOURCE]
VOCABULARY_FIELDS = {field.name: field for field in _COLUMNS}


@dataclass(frozen=True)
class Entry:
    key: str
    """Which of `KEYS` it is found by: the first that its row fills."""
    text: str
    life: Mapping[str, Any]
    """All of `LIFE`, or nothing."""
    upkeep: Mapping[str, float]
    source: str
    row: int


@dataclass(frozen=True)
class Library:
    entries: tuple[Entry, ...]
    notices: tuple[str, ...]
    mapping: Choices


def read_library(path: str | Path, choices: Choices | None = None, currency: str = "") -> Library:
    reading = Reading(choices or Choices())
    with explained(path, flag_advice("ismpn library")):
        return build_library(library_table(path, reading), currency)


def library_table(path: str | Path, reading: Reading) -> Table:
    vocabulary = list_vocabulary(_COLUMNS, least=2)
    sheet = find_sheet(load_source(path, reading), vocabulary, reading)
    return read_table(sheet, vocabulary, reading)


def build_library(table: Table, currency: str = "") -> Library:
    """Prices that are marked in another currency than the project's are left out."""
    reading = table.reading
    if not any(map(table.column, KEYS)):
        reading.refuse(
            tr("A library needs a column “part_number”, “type” or “prefix”."),
            [f"--column COLUMN={key}" for key in KEYS],
        )
    values = read_values(table, may_be_zero(table))
    rows = list(range(len(table.numbers)))
    read_zeros(table, values, set())
    apply_weibull(table, values, set())
    apply_rates(table, values)
    apply_mtbf(table, values, rows)
    if foreign := [mark for mark in table.currencies if at_odds(mark, currency)]:
        reading.warn(f"{other_currency(foreign[0], currency)} {tr('They are left out.')}")
        values = {n: v for n, v in values.items() if n not in ("cost", "replace_cost")}
    for name, field in VOCABULARY_FIELDS.items():
        values.setdefault(name, [field.default] * len(rows))
    entries = _entries(table, values)
    table.note_ignored()
    reading.stop_if_faulty()
    if not entries:
        reading.warn(tr("The library has no figures yet."))
    unsourced = [entry.row for entry in entries if not entry.source]
    reading.note_rows(tr("Some figures name no source."), unsourced)
    return Library(tuple(entries), tuple(reading.notices), table.mapping)


def _entries(table: Table, values: dict[str, list[Any]]) -> list[Entry]:
    entries: dict[tuple[str, str], Entry] = {}
    lifeless = []
    for position, number in enumerate(table.numbers):
        row = {name: column[position] for name, column in values.items()}
        life = {name: row[name] for name in LIFE} if row["mean_life"] or row["scale"] else {}
        upkeep = {name: row[name] for name in UPKEEP if row[name] is not None}
        if not life and (row["variation"] or row["shape"]):
            lifeless.append(position)
        if not (life or upkeep):
            continue
        key = next((key for key in KEYS if row[key]), "")
        entry = Entry(key, row.get(key, ""), life, upkeep, row["source"], number)
        twin = entries.setdefault((key, plain(entry.text)), entry)
        cause = ""
        if not key:
            cause = tr("It has no part number, type or letters to be found by.")
        elif (twin.life, twin.upkeep) != (life, upkeep):
            cause = tr("“{text}” has other figures in row {row}.", text=entry.text, row=twin.row)
        elif life and not _is_whole(life):
            cause = tr("Its law is incomplete. Give “exponential” for a constant rate, or a ν.")
        if cause:
            table.reading.fault(tr("Row {row}: {cause}", row=number, cause=cause), number)
    table.warn(tr("A ν or a shape is not used without a mean life or a scale."), lifeless)
    return list(entries.values())


def _is_whole(life: Mapping[str, Any]) -> bool:
    if life["law"] == "weibull":
        return bool(life["shape"] or life["variation"])
    spread = life["law"] == "exponential" or life["variation"]
    return bool(life["mean_life"] and spread and life["law"] != "probability")


def write_library(structure: Structure, path: str | Path) -> int:
    """Start one with a row for each kind of part, and the figures typed. Returns the rows' count.

    A figure in which the parts of one kind differ is left empty.
    """
    holders = {element.parent for element in structure}
    kinds: dict[tuple[str, str], dict[str, Any]] = {}
    for part in structure:
        key, text = ("part_number", part.part_number) if part.part_number else ("type", part.name)
        if not text or part.id in holders or part.same_as or part.law == "probability":
            continue
        own = {name: getattr(part, name) for name in (*LIFE, *UPKEEP)}
        own |= dict.fromkeys(part.assumed.split() & own.keys())
        if not (own["mean_life"] or own["scale"]):
            own |= dict.fromkeys(LIFE)
        row = kinds.setdefault((key, plain(text)), {key: text, **own})
        for names in (LIFE, *([name] for name in UPKEEP)):
            if any(row[name] != own[name] for name in names):
                row |= dict.fromkeys(names)
    rows = [{name: v for name, v in row.items() if v is not None} for row in kinds.values()]
    write_table(VOCABULARY_FIELDS, rows, tr("Parts library"), path)
    return len(rows)
