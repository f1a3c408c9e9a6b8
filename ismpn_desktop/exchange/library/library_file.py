"""Read and write a parts library: a CSV or XLSX table with one row for each kind of part.

Each row is an entry, which is looked up by a part number, by a type of part, or by the letters of a
reference designator (R for R1).

A field is the declaration of one input, such as the mean life, and `law` is the type of
distribution. `values` holds each field's value in every row, by the field's name. A row's position
is its index in those lists, and its number is the one that a spreadsheet shows.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ismpn_desktop.core.diagnostics import parts_library
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import normalise_text
from ismpn_desktop.exchange.reading.context import (
    ImportChoices,
    ReadingContext,
    errors_with_advice,
    flag_advice,
)
from ismpn_desktop.exchange.reading.source import load_source
from ismpn_desktop.exchange.reading.table import Table, find_sheet, read_table
from ismpn_desktop.exchange.reading.values import read_values
from ismpn_desktop.exchange.structures.assumptions import apply_mtbf, apply_rates, apply_weibull
from ismpn_desktop.exchange.structures.vocabulary import (
    FAILURE_RATE,
    PART_TYPE,
    parts_list_vocabulary,
)
from ismpn_desktop.exchange.structures.zeros import fields_allowing_zero, interpret_zeros
from ismpn_desktop.exchange.table_writing import write_table
from ismpn_desktop.model.currency import currencies_conflict, currency_warning
from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.structure import Structure

DISTRIBUTION_FIELDS = ("law", "mean_life", "variation", "shape", "scale")
"""The fields that describe one life distribution, and so are taken together or not at all."""
MAINTENANCE_FIELDS = ("replace_time", "replace_cost", "cost")
"""The replacement time and the costs, each of which can be taken on its own."""
KEY_FIELDS = ("part_number", "type", "prefix")
"""The fields by which an entry can be looked up, the most specific first."""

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
_COLUMNS = [
    ELEMENT_FIELDS["part_number"],
    PART_TYPE,
    _PREFIX,
    *(ELEMENT_FIELDS[name] for name in DISTRIBUTION_FIELDS),
]
_COLUMNS += [FAILURE_RATE, *(ELEMENT_FIELDS[name] for name in MAINTENANCE_FIELDS), _SOURCE]
LIBRARY_FIELDS = {field.name: field for field in _COLUMNS}
"""The fields of a library's columns by name, in the order in which they are written."""


@dataclass(frozen=True)
class LibraryEntry:
    """The figures that a library gives for one kind of part."""

    key: str
    """The field by which the entry is looked up: the first of `KEY_FIELDS` that its row fills."""
    text: str
    """The value of that field: a part number, a type or a designator's letters."""
    life: Mapping[str, Any]
    """The values of all the `DISTRIBUTION_FIELDS`, or nothing if there is no distribution."""
    maintenance: Mapping[str, float]
    """The values of those fields in `MAINTENANCE_FIELDS` that the row fills."""
    source: str
    """Where the figures come from, such as a data sheet."""
    row: int
    """The row's number in the file."""


@dataclass(frozen=True)
class Library:
    """A library's entries, with the notices from reading it and the user's answers about it."""

    entries: tuple[LibraryEntry, ...]
    notices: tuple[Diagnostic, ...]
    mapping: ImportChoices


def read_library(
    path: str | Path, choices: ImportChoices | None = None, currency: str = ""
) -> Library:
    """Read a library's file, or raise an `InputError` that names the flags to resolve its problems.

    `currency` is the project's.
    """
    reading = ReadingContext(choices or ImportChoices())
    with errors_with_advice(path, flag_advice("ismpn library")):
        return build_library(library_table(path, reading), currency)


def library_table(path: str | Path, reading: ReadingContext) -> Table:
    """Load a library's file, and decide what each of its columns holds."""
    vocabulary = parts_list_vocabulary(_COLUMNS, min_headings=2)
    sheet = find_sheet(load_source(path, reading), vocabulary, reading)
    return read_table(sheet, vocabulary, reading)


def build_library(table: Table, currency: str = "") -> Library:
    """Turn a table into a library, or raise `InputError` with all its errors and questions.

    If any price is marked in a currency other than the project's `currency`, all prices are left
    out.
    """
    reading = table.reading
    if not any(map(table.column, KEY_FIELDS)):
        reading.refuse(
            parts_library.LIBRARY_WITHOUT_KEY_COLUMN(),
            [f"--column COLUMN={key}" for key in KEY_FIELDS],
        )
    values = read_values(table, fields_allowing_zero(table))
    rows = list(range(len(table.row_numbers)))
    # Interpret the zeros, turn failure rates into mean lives, and infer the unstated laws: Weibull
    # from a shape or scale, and exponential from a rate or an MTBF. The empty sets say that no row
    # is an assembly, and `rows` that all of them are parts.
    interpret_zeros(table, values, set())
    apply_weibull(table, values, set())
    apply_rates(table, values)
    apply_mtbf(table, values, rows)
    if foreign := [mark for mark in table.currencies if currencies_conflict(mark, currency)]:
        warning = currency_warning(foreign[0], currency)
        reading.add_notice(warning.with_message(f"{warning} {tr('They are left out.')}"))
        values = {
            name: column for name, column in values.items() if name not in ("cost", "replace_cost")
        }
    for name, field in LIBRARY_FIELDS.items():
        values.setdefault(name, [field.default] * len(rows))
    entries = _build_entries(table, values)
    table.note_ignored()
    reading.raise_if_problems()
    if not entries:
        reading.add_notice(parts_library.EMPTY_LIBRARY())
    unsourced = [entry.row for entry in entries if not entry.source]
    reading.add_row_notice(parts_library.LIBRARY_ENTRY_WITHOUT_SOURCE(), unsourced)
    return Library(tuple(entries), tuple(reading.notices), table.mapping)


def _build_entries(table: Table, values: dict[str, list[Any]]) -> list[LibraryEntry]:
    """Return an entry for each different key that has figures, and record errors for bad rows.

    A row is bad if it has no key, gives other figures than an earlier row with its key, or has an
    incomplete distribution. A variation or shape without a mean life or scale gets a notice.
    """
    entries: dict[tuple[str, str], LibraryEntry] = {}
    without_life = []
    for position, number in enumerate(table.row_numbers):
        row = {name: column[position] for name, column in values.items()}
        life = (
            {name: row[name] for name in DISTRIBUTION_FIELDS}
            if row["mean_life"] or row["scale"]
            else {}
        )
        maintenance = {name: row[name] for name in MAINTENANCE_FIELDS if row[name] is not None}
        if not life and (row["variation"] or row["shape"]):
            without_life.append(position)
        if not (life or maintenance):
            continue
        key = next((key for key in KEY_FIELDS if row[key]), "")
        entry = LibraryEntry(key, row.get(key, ""), life, maintenance, row["source"], number)
        first = entries.setdefault((key, normalise_text(entry.text)), entry)
        cause = None
        if not key:
            cause = parts_library.LIBRARY_ENTRY_WITHOUT_KEY()
        elif (first.life, first.maintenance) != (life, maintenance):
            cause = parts_library.CONFLICTING_LIBRARY_ENTRIES(text=entry.text, row=first.row)
        elif life and not _is_complete(life):
            cause = parts_library.INCOMPLETE_LIBRARY_LAW()
        if cause:
            message = tr("Row {row}: {cause}", row=number, cause=cause)
            table.reading.add_error(cause.with_message(message), number)
    table.add_notice(parts_library.LIBRARY_SPREAD_WITHOUT_LIFE(), without_life)
    return list(entries.values())


def _is_complete(life: Mapping[str, Any]) -> bool:
    """Return whether the values, which include a mean life or a scale, define a distribution."""
    if life["law"] == "weibull":
        return bool(life["shape"] or life["variation"])
    has_spread = life["law"] == "exponential" or life["variation"]
    return bool(life["mean_life"] and has_spread and life["law"] != "probability")


def write_library(structure: Structure, path: str | Path) -> int:
    """Write a new library with a row for each kind of part in the structure. Return how many rows.

    A kind is a part number or, failing that, a name. Fixed probabilities, and references to other
    elements (`same_as`), are left out. Only figures that the user typed are written, not those that
    an import assumed. A figure is left empty if parts of the same kind differ in it.
    """
    assemblies = {element.parent for element in structure}
    kinds: dict[tuple[str, str], dict[str, Any]] = {}
    for part in structure:
        key, text = ("part_number", part.part_number) if part.part_number else ("type", part.name)
        if not text or part.id in assemblies or part.same_as or part.law == "probability":
            continue
        typed = {name: getattr(part, name) for name in (*DISTRIBUTION_FIELDS, *MAINTENANCE_FIELDS)}
        # `dict.fromkeys` sets the named figures to None, which leaves them out of the file.
        typed |= dict.fromkeys(part.assumed.split() & typed.keys())
        if not (typed["mean_life"] or typed["scale"]):
            typed |= dict.fromkeys(DISTRIBUTION_FIELDS)
        row = kinds.setdefault((key, normalise_text(text)), {key: text, **typed})
        # The distribution is compared as a whole, and every other figure on its own.
        for names in (DISTRIBUTION_FIELDS, *([name] for name in MAINTENANCE_FIELDS)):
            if any(row[name] != typed[name] for name in names):
                row |= dict.fromkeys(names)
    rows = [
        {name: value for name, value in row.items() if value is not None} for row in kinds.values()
    ]
    write_table(LIBRARY_FIELDS, rows, tr("Parts library"), path)
    return len(rows)
