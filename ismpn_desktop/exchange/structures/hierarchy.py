"""Work out the tree of a parts list: which row is the parent of which.

A table may show this by a column of parent ids, by outline numbers such as 1.2.3, by indenture
levels, or by columns that name each row's assembly. With none of these, the rows form one level.

A row's position is its index among the data rows. A naming column is one that can say what a row is
called: its id, outline number, part number or name. A top row has the parent `NO_PARENT`. A table
is in the native format if it has columns headed exactly `id` and `parent`.

`restore_outline_numbers` undoes what a spreadsheet does to them, such as turning 1.10 into 1.1. A
path is the names of the assemblies that hold a row, from the outermost inwards.
"""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ismpn_desktop.core.diagnostics import model_checks, structure_tables
from ismpn_desktop.core.diagnostics.diagnostic import listing
from ismpn_desktop.exchange.reading.cells import shorten, shortened
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.value_words import BLANKS
from ismpn_desktop.exchange.structures.grouping_columns import (
    NO_PARENT,
    GroupPath,
    group_paths,
    place_in_groups,
)
from ismpn_desktop.exchange.structures.outline_numbers import is_outline, restore_outline_numbers
from ismpn_desktop.exchange.structures.vocabulary import GROUPING_FIELDS, is_native_format
from ismpn_desktop.formatting.units import fold_case
from ismpn_desktop.model.tree_index import MAX_DEPTH

_LEVEL = re.compile(r"[.\s*+_-]*?(?:l|level\s*)?([0-9]{1,4})(?:[.,]0+)?", re.IGNORECASE)
"""Matches a level such as “2”, “..2”, “L2”, “Level 2” or “2.0”, capturing its number."""

FieldValues = Mapping[str, Sequence[Any]]
"""Each field's value in every row, by the field's name."""


@dataclass
class Hierarchy:
    """The tree that a table describes, before its rows have unique ids."""

    parents: list[int]
    """For each row, the position of its parent, or `NO_PARENT`."""
    names: Sequence[str] = ()
    """What the table calls each row. Names may repeat, or be missing altogether."""
    named_by: Column | None = None
    """The column that the names come from."""
    absent_root: str = ""
    """The parent that all the top rows name although it has no row, if there is one."""
    added: int = 0
    """How many assemblies without rows of their own follow the table's rows in these lists."""


def find_hierarchy(table: Table, values: FieldValues) -> Hierarchy:
    """Return the tree that the table describes, and ignore the hierarchy columns that are not used.

    Parent ids are preferred, then outline numbers or levels, and then the columns that name each
    row's assembly. Every error in the tree's shape is recorded, and a row that cannot be placed
    goes to the top. Raise `InputError` if the table has neither a naming column nor levels.
    """
    # An empty column says nothing, except that the only row has no parent.
    used_if_empty = ("id", "parent") if len(table.row_numbers) == 1 else ("id",)
    columns: dict[str, Column] = {
        name: column
        for name in ("id", "outline", "part_number", "name", "parent", "level")
        if (column := table.column(name)) and (name in used_if_empty or any(values[name]))
    }
    naming_fields: list[str] = [
        name for name in ("id", "outline", "part_number", "name") if name in columns
    ]
    if not naming_fields and "level" not in columns:
        table.reading.refuse(
            structure_tables.NO_IDENTIFYING_COLUMN(),
            ["--column COLUMN=id", "--column COLUMN=name"],
        )
    # The fields whose columns hold outline numbers, whatever their headings say, best first.
    outline_fields = (
        field
        for field in ("level", "outline", "id")
        if field in columns and _holds_outline(field, values[field])
    )
    paths: list[GroupPath] = []
    parents = set(values.get("parent", ())) - {""}
    # If no parent names a row, the parents are assemblies that have no rows of their own. That is
    # not assumed of a single parent, which is the absent root, or beside levels, or in the native
    # format.
    if len(parents) > 1 and not is_native_format(table) and "level" not in columns:
        spellings = parents | {parent.removesuffix(".0") for parent in parents}
        if all(spellings.isdisjoint(values[name]) for name in naming_fields):
            paths = [
                () if fold_case(parent) in BLANKS else (parent,) for parent in values["parent"]
            ]
            del columns["parent"]
    if "parent" in columns and naming_fields:
        # The parents refer to whichever naming column holds the most of them.
        key_field = max(naming_fields, key=lambda field: len(parents & {*values[field]}))
        hierarchy = _by_parents(
            table, columns[key_field], columns["parent"], values[key_field], values["parent"]
        )
        used = {key_field, "parent"}
    # A column of plain levels takes precedence over outline numbers in another column.
    elif (key_field := next(outline_fields, "")) and (
        key_field == "level" or "level" not in columns
    ):
        hierarchy = _by_outline(table, columns[key_field], values[key_field])
        used = {key_field}
    else:
        hierarchy = Hierarchy([NO_PARENT] * len(table.row_numbers))
        if "level" in columns:
            hierarchy.parents = _by_levels(table, columns["level"], values["level"])
        elif not (paths := paths or group_paths(table, values)) and len(table.row_numbers) > 1:
            notice = structure_tables.ROWS_TAKEN_AS_ONE_LEVEL()
            table.reading.add_notice(notice)
        # Outline numbers beside levels do not give the tree, but they still name the rows.
        if key_field and key_field != "id":
            hierarchy.names, hierarchy.named_by = (
                restore_outline_numbers(values[key_field], table, columns[key_field]),
                columns[key_field],
            )
        elif "part_number" in columns and "id" not in columns:
            hierarchy.names, hierarchy.named_by = values["part_number"], columns["part_number"]
        used = {key_field, "level"}
    if "id" in columns and hierarchy.named_by is not columns["id"]:
        hierarchy.names, hierarchy.named_by = values["id"], columns["id"]
    for name in {"outline", "level", "parent"} & columns.keys() - used:
        columns[name].field = None
    _check_cycles_and_depth(
        table, hierarchy, columns.get("parent") or hierarchy.named_by or table.columns[0]
    )
    if paths:
        names = list(hierarchy.names or [""] * len(paths))
        hierarchy.parents = place_in_groups(table, paths, names, values.get("name", ()))
        hierarchy.names, hierarchy.added = names, len(names) - len(paths)
    else:
        for column in filter(None, map(table.column, GROUPING_FIELDS)):
            column.field = None
    return hierarchy


def _holds_outline(name: str, texts: Sequence[str]) -> bool:
    """Return whether a column holds outline numbers. Levels written as “..2” or “1.0” are not."""
    return is_outline(texts) and not (name == "level" and all(map(_LEVEL.fullmatch, texts)))


def _by_parents(
    table: Table, name_column: Column, column: Column, names: Sequence[str], parents: Sequence[str]
) -> Hierarchy:
    """Build the hierarchy from `column`, whose `parents` refer to the `names` in `name_column`.

    An empty name is an error if that is the column of ids.
    """
    position_of = {name: position for position, name in enumerate(names) if name}
    repeated = {name for name, count in Counter(names).items() if count > 1 and name}
    parents = [
        parent if parent in position_of else _normalise_parent(parent, position_of)
        for parent in parents
    ]
    hierarchy = Hierarchy([], names, name_column)
    for position, name in enumerate(names if name_column is table.column("id") else ()):
        if not name.strip():
            table.add_cell_error(position, name_column, structure_tables.MISSING_ID_IN_TABLE())
    _resolve_parents(table, hierarchy, column, parents, position_of)
    if repeated & set(parents):
        _place_under_repeated(table, hierarchy, column, parents, repeated & set(parents))
    return hierarchy


def _normalise_parent(parent: str, position_of: dict[str, int]) -> str:
    """Return the parent that is meant. Some programs write a dash for none, and 12.0 for 12."""
    if fold_case(parent) in BLANKS:
        return ""
    whole = parent.removesuffix(".0")
    return whole if whole.isdigit() and whole in position_of else parent


def _resolve_parents(
    table: Table,
    hierarchy: Hierarchy,
    column: Column,
    parents: Sequence[str],
    position_of: dict[str, int],
) -> None:
    """Set each row's parent position from its parent's name.

    If all the top rows name the same unknown parent, it is the absent root. Otherwise an unknown
    parent is an error.
    """
    hierarchy.parents = [position_of.get(parent, NO_PARENT) for parent in parents]
    # An empty parent counts as unknown too, and then `absent_root` stays empty.
    if len(unknown := set(parents) - position_of.keys()) == 1:
        hierarchy.absent_root = unknown.pop()
        return
    for position, parent in enumerate(parents):
        if parent and parent not in position_of:
            cause = structure_tables.UNKNOWN_PARENT_IN_TABLE(id=shortened(parent))
            table.add_cell_error(position, column, cause)


def _place_under_repeated(
    table: Table, hierarchy: Hierarchy, column: Column, parents: Sequence[str], repeated: set[str]
) -> None:
    """Put each child of a repeated id under the nearest row above it that has that id.

    An assembly that is listed twice is unambiguous only if each use is followed by its own parts,
    so a use with none is an error.
    """
    latest: dict[str, int] = {}
    for position, (name, parent) in enumerate(zip(hierarchy.names, parents, strict=True)):
        if parent in repeated:
            hierarchy.parents[position] = latest.get(parent, hierarchy.parents[position])
        latest[name] = position
    holding = set(hierarchy.parents)
    for position, name in enumerate(hierarchy.names):
        if name in repeated and position not in holding:
            cause = structure_tables.AMBIGUOUS_PARENT_IN_TABLE(id=shortened(name))
            table.add_cell_error(position, hierarchy.named_by or column, cause)


def _by_outline(table: Table, column: Column, texts: Sequence[str]) -> Hierarchy:
    """Build the hierarchy from outline numbers: the parent of 1.2.3 is 1.2.

    A missing or repeated number is an error. A row numbered 0 that has no children of its own
    becomes the parent of the other top rows.
    """
    numbers = restore_outline_numbers(texts, table, column)
    # Some lists head their sections 1.0, 2.0.
    known = set(numbers)
    keys = [
        number[:-2] if number.endswith(".0") and number[:-2] not in known else number
        for number in numbers
    ]
    position_of: dict[str, int] = {}
    for position, key in enumerate(keys):
        if not texts[position]:
            table.add_cell_error(position, column, structure_tables.MISSING_OUTLINE_NUMBER())
        elif key and position_of.setdefault(key, position) != position:
            cause = structure_tables.DUPLICATE_OUTLINE_NUMBER(
                id=shortened(key), row=table.row_numbers[position_of[key]]
            )
            table.add_cell_error(position, column, cause)
            numbers[position] = ""
    hierarchy = Hierarchy([], numbers, column)
    _resolve_parents(
        table, hierarchy, column, [key.rpartition(".")[0] for key in keys], position_of
    )
    if (
        (zero := position_of.get("0")) is not None
        and zero not in hierarchy.parents
        and len(keys) > 1
    ):
        table.add_notice(structure_tables.ROW_ZERO_TAKEN_AS_ROOT(), [zero])
        hierarchy.parents = [
            zero if parent == NO_PARENT and position != zero else parent
            for position, parent in enumerate(hierarchy.parents)
        ]
    return hierarchy


def _by_levels(table: Table, column: Column, texts: Sequence[str]) -> list[int]:
    """Return each row's parent position, which is the nearest row above it with a lower level.

    It is an error if a level is unreadable or negative, skips a step, or is less than the first.
    """
    parents = []
    path: list[tuple[int, int]] = []  # The level and position of each open assembly.
    top_level = None
    for position, text in enumerate(texts):
        # Several dashes are indentation, but a single one is a minus sign.
        if not (match := _LEVEL.fullmatch(text)) or re.match(r"-[0-9]", text):
            cause = structure_tables.INVALID_LEVEL(text=shortened(text))
            table.add_cell_error(position, column, cause)
            parents.append(NO_PARENT)
            continue
        level = int(match[1])
        top_level = level if top_level is None else top_level
        while path and path[-1][0] >= level:
            path.pop()
        if level != (path[-1][0] + 1 if path else top_level):
            cause = structure_tables.LEVEL_OUT_OF_SEQUENCE(level=level)
            table.add_cell_error(position, column, cause)
            top_level = min(top_level, level)  # Later rows at this level repeat no error.
        parents.append(path[-1][1] if path else NO_PARENT)
        path.append((level, position))
    return parents


def _check_cycles_and_depth(table: Table, hierarchy: Hierarchy, column: Column) -> None:
    """Report cycles and rows that lie too deep, and move them to the top so checks can go on.

    The errors are shown in `column`.
    """
    parents = hierarchy.parents
    # The root has depth 0. It is a lone top row, or else a root that will be added above them.
    depth = {NO_PARENT: 0 if hierarchy.absent_root or parents.count(NO_PARENT) > 1 else -1}
    for start in range(len(parents)):
        # Climb until a row of known depth, or a row already passed, which closes a cycle.
        walked: dict[int, None] = {}
        current = start
        while current not in depth and current not in walked:
            walked[current] = None
            current = parents[current]
        path = list(walked)
        if current in walked:
            ids = listing(
                [shorten(hierarchy.names[position]) for position in path[path.index(current) :]]
            )
            for position in path[path.index(current) :]:
                cause = model_checks.CYCLE_OF_PARENTS(ids=ids)
                table.add_cell_error(position, column, cause)
                parents[position] = NO_PARENT
        for position in reversed(path):
            depth[position] = depth[parents[position]] + 1
            if depth[position] == MAX_DEPTH + 1:
                cause = structure_tables.ROW_TOO_DEEP(limit=MAX_DEPTH)
                table.add_cell_error(position, column, cause)
                parents[position] = NO_PARENT
