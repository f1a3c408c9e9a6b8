"""Ignore the columns that only seem to describe a system's connections, crews, tests or sites.

Real parts lists use the same headings for other things: “Connection” may hold “bolted”, “Capacity”
ampere-hours and “Scale” 1:20. Such a column is ignored with a warning, and the rest of the table is
read as if it were not there.

A system column is one whose heading names a field (an input) in `SYSTEM_FIELDS`. A table is in the
native format if it has columns headed exactly `id` and `parent`. A heading that is exactly a
field's name is likewise a sign that it was written for this application. `values` holds each
field's value in every row, and `assemblies` holds the positions in those lists of the rows that
have children.
"""

import difflib
import re
from dataclasses import replace
from typing import Any

from ismpn_desktop.core.diagnostics import structure_tables, table_reading
from ismpn_desktop.core.diagnostics.diagnostic import Formatted
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import FORMULA_ERROR, cell_text
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.context import ReadingContext, ValueQuestion
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.values import read_values
from ismpn_desktop.exchange.structures.grouping_columns import NO_PARENT
from ismpn_desktop.exchange.structures.vocabulary import SYSTEM_FIELDS, is_native_format
from ismpn_desktop.formatting.units import spelling_key
from ismpn_desktop.model.element import CONNECTION_LABELS, ELEMENT_FIELDS
from ismpn_desktop.model.locks import locked_names
from ismpn_desktop.model.uncertainty_ranges import RANGE_FIELDS, parse_range

_REDUNDANT = [name for name in CONNECTION_LABELS if name != "series"]
"""The connections that give an assembly redundancy: parallel, standby and network."""


def ignore_unreadable_columns(table: Table) -> None:
    """Ignore the system columns whose cells or unit cannot be read. Call it before reading values.

    If the table is in the native format and clearly describes a system, a column with a typing
    mistake is kept, so that the mistake is reported as an error.
    """
    columns = _system_columns(table)
    problems = {column: _trial_problems(table, column) for column in columns}
    connection = table.column("connection")
    words = (
        {spelling_key(cell_text(cell)) for cell in connection.distinct[:1000]}
        if connection
        else set()
    )
    describes_system = is_native_format(table) and (
        _is_export(table)
        # A similarity of 0.8 lets a misspelling such as “paralel” count.
        or any(difflib.get_close_matches(word, _REDUNDANT, 1, 0.8) for word in words)
    )
    for column in columns:
        # A system's capacities may be in any unit, as long as it is the same throughout.
        unknown_unit = column.unit_unclear and not (
            describes_system and column is table.column("capacity")
        )
        if unknown_unit or (
            problems[column]
            and not (describes_system and _is_typing_mistake(column, problems[column]))
        ):
            _ignore_column(table, column)


def ignore_unrelated_columns(
    table: Table, values: dict[str, list[Any]], assemblies: set[int]
) -> None:
    """Ignore the system columns whose values are valid but make no sense beside the other columns.

    Call it after the values are read, since it also removes them from `values`. The user is warned
    of each column that is kept under a heading other than its field's name. A table that this
    application exported is left alone, and so is a column that holds only the default.
    """
    if _is_export(table):
        return
    for column in _system_columns(table):
        if not (field := column.field) or all(
            value == field.default for value in values[field.name]
        ):
            continue
        if not _fits_the_table(field.name, column, values, assemblies):
            del values[field.name]
            _ignore_column(table, column)
        elif column.heading != field.name:
            notice = table_reading.COLUMN_FIELD_GUESSED(
                column=column.mention, field=Formatted(field.name, tr(field.label))
            )
            table.reading.add_notice(notice)


def warn_of_inherited_hidden(
    table: Table, values: dict[str, list[Any]], parents: list[int]
) -> None:
    """Warn of rows that say “no” under `hidden` but lie in an assembly that says “yes”.

    `hidden` means that failures stay unknown until a test. It applies to everything in an assembly,
    so the “no” has no effect. `parents` holds the position of each row's parent.
    """
    if not (column := table.column("hidden")) or not any(hidden := values["hidden"]):
        return

    def under_hidden(position: int) -> bool:
        while (position := parents[position]) != NO_PARENT:
            # An assembly that was added, having no row, lies beyond the end of `hidden`.
            if position < len(hidden) and hidden[position]:
                return True
        return False

    said_no = [row for row, cell in enumerate(column.cells) if cell_text(cell) and not hidden[row]]
    notice = structure_tables.HIDDEN_INHERITED_FROM_ASSEMBLY()
    table.add_notice(notice, list(filter(under_hidden, said_no)))


def _system_columns(table: Table) -> list[Column]:
    """Return the system columns that have values, except those that the user has answered about."""
    named = filter(None, map(table.column, SYSTEM_FIELDS))
    return [
        column
        for column in named
        if column.has_values and not (column.chosen_by_user or column.value_answers)
    ]


def _is_export(table: Table) -> bool:
    """Return whether this application exported the table, as its column `assumed` shows."""
    column = table.column("assumed")
    return bool(column and column.heading == "assumed" and is_native_format(table))


def _trial_problems(table: Table, column: Column) -> list[Any]:
    """Parse the column on its own, and return the problems that doing so would raise."""
    choices = replace(table.reading.choices, decimal=table.reading.choices.decimal or "point")
    trial = replace(table, columns=[column], reading=ReadingContext(choices))
    # In these fields a 0 is accepted, as other programs write it for “not in use”.
    read_values(trial, ("scale", "needed", "crew_size", "test_interval"))
    return trial.reading.problems


def _is_typing_mistake(column: Column, problems: list[Any]) -> bool:
    """Return whether the column is meant as its heading says, although some cells are wrong.

    The heading must be exactly the field's name. It is then enough that the name has an underscore,
    that a cell is a formula's error, or that some cell looks like a value of the field. `problems`
    are those that parsing the column gave.
    """
    if not column.field or column.heading != column.field.name:
        return False
    texts = {cell_text(cell) for cell in column.distinct} - {""}
    if "_" in column.heading or any(map(FORMULA_ERROR.fullmatch, texts)):
        return True
    if column.field.kind in ("number", "integer"):
        return any(re.fullmatch(r"[-+.,0-9eE]+", text) for text in texts)
    # A `ValueQuestion` lists the texts that were not recognised as any of the field's choices.
    unknown = {
        text
        for problem in problems
        if isinstance(problem, ValueQuestion)
        for text, _ in problem.cell_texts
    }
    return column.field.kind == "choice" and (
        bool(texts - unknown)
        or any(
            difflib.get_close_matches(spelling_key(t), column.field.choices, 1, 0.8)
            for t in unknown
        )
    )


def _fits_the_table(
    name: str, column: Column, values: dict[str, list[Any]], assemblies: set[int]
) -> bool:
    """Return whether the rest of the table supports reading the column as the field `name`.

    Most fields need another that they go with. `links` are those of a network. `needed` (how many
    branches must work), `switch_failure` and `dormancy` belong to redundant assemblies. `hidden`
    failures are those that only a test finds. `capacity` goes with redundancy, or with a
    `noncritical` element, which its parent works without. `common_share` is the β of a
    `common_cause`. For some fields, a heading that is exactly the field's name is evidence enough.
    """

    def rows_with(other: str, *wanted: str) -> set[int]:
        """Return the rows in which a field has one of the `wanted` values, or else any value."""
        cells = enumerate(values.get(other, ()))
        if wanted:
            return {position for position, value in cells if value in wanted}
        return {row for row, value in cells if value not in (None, "") and value is not False}

    def parts_without_life() -> set[int]:
        """Return the parts that have a value in this column, but no mean life or failure rate."""
        return (
            rows_with(name)
            - rows_with("mean_life")
            - rows_with("failure_rate")
            - rows_with("total_rate")
            - assemblies
        )

    redundant = rows_with("connection", *_REDUNDANT) & assemblies
    match name:
        case "connection":
            return bool(redundant)
        case "links":
            return bool(rows_with("connection", "network") & assemblies)
        case "needed" | "switch_failure" | "dormancy":
            return bool(redundant) or (name != "needed" and column.heading == name)
        case "same_as":
            # A row that stands for another element has no life of its own.
            return bool(parts_without_life() - rows_with("scale"))
        # A plain “Scale” may be that of a drawing, so it needs another sign of a Weibull life.
        case "scale" if spelling_key(column.heading).startswith(("scale", "масштаб")):
            return bool(
                parts_without_life()
                & (rows_with("shape") | rows_with("variation") | rows_with("law", "weibull"))
            )
        case "scale":
            return bool(parts_without_life())
        case "probability":
            return bool(
                rows_with("law", "probability") or (column.heading == name and parts_without_life())
            )
        case "hidden":
            return bool(redundant or rows_with("test_interval"))
        case "capacity" if column.heading != name:
            return bool(
                redundant or rows_with("redundancy", "hot", "cold") or rows_with("noncritical")
            )
        case "test_interval" if column.heading != name:
            return bool(redundant or rows_with("hidden") or "proof" in spelling_key(column.heading))
        case "common_cause":
            return column.heading == name or bool(rows_with("common_share"))
        case "restoration":
            # The field is the share of its age that a repair removes. “Restoration” alone, unless
            # it is written exactly as the field's name, is taken to be a time.
            return column.heading == name or spelling_key(column.heading) != name
        case "site":
            # Some rows must have no site, and the table must have spares or crews.
            return len(rows_with("site")) < len(values["site"]) and bool(
                rows_with("spares") or rows_with("crew") or rows_with("crew_size")
            )
        # This column lists the names of the fields whose values nobody typed.
        case "assumed":
            return all(
                word in ELEMENT_FIELDS for text in set(values[name]) for word in text.split()
            )
        case "locked":
            # A parts list may have a column “Locked” of yes and no, which names no input.
            return any(map(locked_names, set(values[name]))) or (column.heading == name)
        case _ if name in RANGE_FIELDS.values():
            return column.heading == name or any(
                _is_range(cell, name) for cell in set(values[name])
            )
    return True


def _is_range(text: str, range_field: str) -> bool:
    """Return whether the text is a valid uncertainty range for the named `…_range` field."""
    try:
        parse_range(text, range_field.removesuffix("_range"))
    except InputError:
        return False
    return True


def _ignore_column(table: Table, column: Column) -> None:
    """Ignore the column, with a warning that it does not fit the field that its heading names."""
    if column.field:
        notice = structure_tables.COLUMN_DOES_NOT_FIT_FIELD(
            column=column.mention, field=Formatted(column.field.name, tr(column.field.label))
        )
        table.reading.add_notice(notice)
    column.field, column.unit, column.unit_unclear = None, None, False
