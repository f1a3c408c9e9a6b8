"""Give every imported element a unique id, and keep references to it correct.

A row's name here is whatever the table calls it: an id, an outline number or a part number. Names
may be missing or repeated, and an id is then generated.

A row's position is its index among the data rows, and `values` holds each field's value in every
row. A grouping column names the assembly that holds each row. An element refers to others by id in
`same_as` (the element that it stands for) and `links` (the connections of a network's children).

A `Hierarchy` holds each row's name, its parent's position (`NO_PARENT` for a top row), and the
column that the names come from (`named_by`). `added` counts the assemblies that the table names but
has no rows for, which follow its rows. `absent_root` is a parent that all the top rows name but
that has no row.
"""

from collections import Counter
from collections.abc import Container, Mapping
from dataclasses import replace
from itertools import count
from typing import Any

from ismpn_desktop.core.diagnostics import structure_tables
from ismpn_desktop.editing.cross_references import REFERENCE_FIELDS, with_ids_renamed
from ismpn_desktop.exchange.reading.cells import ISO_DATE, shortened
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.structures.grouping_columns import NO_PARENT
from ismpn_desktop.exchange.structures.hierarchy import FieldValues, Hierarchy
from ismpn_desktop.model.element import Element

_SAME_PART = ("name", "part_number", "law", "mean_life", "failure_rate", "variation", "shape")
"""The fields that must agree for rows with the same id to be uses of one part."""


class IdAllocator:
    """A supply of ids that are in none of the given collections, and are each handed out once."""

    def __init__(self, *taken: Container[str]) -> None:
        self._allocated: set[str] = set()
        self._taken = (self._allocated, *taken)
        self._next_suffix: dict[str, count[int]] = {}
        """For each id that was wanted but taken, the counter that gives the next suffix to try."""

    def take(self, wanted: str) -> str:
        """Reserve and return `wanted` if it is free, or else the next free `wanted-2` and so on."""
        candidate = wanted
        while any(candidate in taken for taken in self._taken):
            candidate = f"{wanted}-{next(self._next_suffix.setdefault(wanted, count(2)))}"
        self._allocated.add(candidate)
        return candidate


def check_ids(table: Table, hierarchy: Hierarchy, values: FieldValues) -> None:
    """Record an error for each id that is wrongly repeated, or that a spreadsheet made into a date.

    An id may repeat only for one part that is used in several assemblies, or in different
    assemblies that a grouping column names. Nothing is checked unless the rows are named by ids or
    outline numbers, since part numbers and names repeat freely.
    """
    column = hierarchy.named_by
    if column is None or column.field is None or column.field.name not in ("id", "outline"):
        return
    first_use: dict[str, int] = {}
    first_in_parent: dict[tuple[str, int], int] = {}
    for position, name in enumerate(hierarchy.names[: len(table.row_numbers)]):
        if not name.strip():
            continue
        if (
            # Only a workbook, which has no delimiter, returns a date in this form.
            not table.sheet.delimiter
            and ISO_DATE.fullmatch(str(column.cells[position]))
            # The name is no longer a date if the outline number was restored from it.
            and ISO_DATE.fullmatch(name)
        ):
            table.add_cell_error(
                position, column, structure_tables.NUMBER_BECAME_DATE(text=shortened(name))
            )
        first_position = first_use.setdefault(name, position)
        # The first row of this name under the same parent, which may be this row itself.
        sibling = first_in_parent.setdefault((name, hierarchy.parents[position]), position)
        # Each board numbers its own parts, so R1 may be another part on the next.
        is_local = hierarchy.added and sibling == position
        # Any other repeat is wrong under the same parent, in a top row, or for a different part.
        if (
            first_position != position
            and not is_local
            and (
                sibling != position
                or NO_PARENT in (hierarchy.parents[position], hierarchy.parents[first_position])
                or any(
                    values[field][position] != values[field][first_position]
                    for field in _SAME_PART
                    if field in values
                )
            )
        ):
            _report_duplicate(table, column, position, first_position, name)


def assign_ids(table: Table, hierarchy: Hierarchy) -> list[str]:
    """Return a unique id for each row of the hierarchy.

    A repeated name gets its assembly's name after it, as in `R1@A2`. A row with no name gets its
    outline number. The user is told of both.
    """
    names = hierarchy.names or [""] * len(hierarchy.parents)
    uses = Counter(names)
    ids = [name if uses[name] == 1 and name.strip() else "" for name in names]
    if all(ids):
        return ids
    free, numbers = (
        IdAllocator(set(ids), {hierarchy.absent_root}),
        _outline_numbers(hierarchy.parents),
    )
    for position, (name, parent) in enumerate(zip(names, hierarchy.parents, strict=True)):
        if not ids[position]:
            suffix = "" if parent == NO_PARENT else f"@{names[parent] or numbers[parent]}"
            ids[position] = free.take(name + suffix if name.strip() else numbers[position])
    unnamed = [position for position, name in enumerate(names) if not name.strip()]
    table.add_notice(structure_tables.IDS_GENERATED(), unnamed)
    if repeated := [
        position
        for position, name in enumerate(names[: len(table.row_numbers)])
        if name and uses[name] > 1
    ]:
        notice = structure_tables.REPEATED_PART_SPLIT(id=shortened(ids[repeated[0]]))
        table.add_notice(notice, repeated)
    return ids


def _report_duplicate(table: Table, column: Column, position: int, other: int, name: str) -> None:
    """Record that the row at `position` repeats the id of the row at `other`."""
    cause = structure_tables.DUPLICATE_ID_IN_TABLE(id=shortened(name), row=table.row_numbers[other])
    table.add_cell_error(position, column, cause)


def _outline_numbers(parents: list[int]) -> list[str]:
    """Return each row's outline number, such as 1.2, from the position of each row's parent.

    A lone top row is 0, and its children are 1, 2 and so on.
    """
    children: dict[int, list[int]] = {}
    for position, parent in enumerate(parents):
        children.setdefault(parent, []).append(position)
    numbers = ["0"] * len(parents)
    # Each entry is a parent whose children have still to be numbered, and their prefix.
    waiting = [(children[NO_PARENT][0] if len(children[NO_PARENT]) == 1 else NO_PARENT, "")]
    while waiting:
        parent, prefix = waiting.pop()
        for number, position in enumerate(children.get(parent, ()), 1):
            numbers[position] = f"{prefix}{number}"
            waiting.append((position, f"{prefix}{number}."))
    return numbers


def with_new_ids(element: Element, ids: Mapping[str, str]) -> Element:
    """Return the element with its id, parent, links and references translated by `ids`.

    The parent becomes empty if `ids` lacks it. Any other reference that `ids` lacks stays as it is.
    """
    pointers: dict[str, Any] = {
        name: with_ids_renamed(name, text, ids)
        for name in REFERENCE_FIELDS
        if (text := getattr(element, name))
    }
    new_id, parent = ids[element.id], ids.get(element.parent, "")
    if not pointers and (new_id, parent) == (element.id, element.parent):
        return element
    return replace(element, id=new_id, parent=parent, **pointers)


def update_network_links(values: dict[str, list[Any]], names: list[str]) -> None:
    """Rewrite the networks' links in `values` to use their children's final ids.

    Links use `names`, which are what the table calls its rows, but `R1` may have become `R1@A`.
    """
    if not any(values.get("links", ())):
        return
    children: dict[str, dict[str, str]] = {}
    for parent, name, child_id in zip(values["parent"], names, values["id"], strict=True):
        children.setdefault(parent, {})[name] = child_id
    rows = zip(values["id"], values["links"], strict=True)
    values["links"] = [
        text and with_ids_renamed("links", text, children.get(network_id, {}))
        for network_id, text in rows
    ]
