"""Give every imported element a unique id, and keep references to it correct.

A row's name here is whatever the table calls it: an id, an outline number or a part number. Names
may be missing or repeated, and an id is then generated.
"""

from collections import Counter
from collections.abc import Container
from itertools import count

from ismpn_desktop.exchange.reading.cells import DATE
from ismpn_desktop.exchange.reading.choices import shortened
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.structures.groups import TOP
from ismpn_desktop.exchange.structures.hierarchy import Hierarchy, Values
from ismpn_desktop.exchange.structures.outline_numbers import made_date
from ismpn_desktop.model.text import tr

_SAME_PART = ("name", "part_number", "law", "mean_life", "failure_rate", "variation", "shape")
"""The fields that must agree for rows with the same id to be uses of one part."""


class FreeIds:
    """A source of ids that are in none of the given collections and have not been handed out
    yet.
    """

    def __init__(self, *taken: Container[str]) -> None:
        self._given: set[str] = set()
        self._taken = (self._given, *taken)
        self._next_suffix: dict[str, count[int]] = {}

    def take(self, wanted: str) -> str:
        """Reserve and return `wanted` if it is free, or else the first free `wanted-2`,
        `wanted-3`…
        """
        candidate = wanted
        while any(candidate in taken for taken in self._taken):
            candidate = f"{wanted}-{next(self._next_suffix.setdefault(wanted, count(2)))}"
        self._given.add(candidate)
        return candidate


def check_names(table: Table, hierarchy: Hierarchy, values: Values) -> None:
    """Record an error for each id that is wrongly repeated, or that a spreadsheet made into a date.

    An id may repeat only for one part that is used in several assemblies, or in different
    assemblies that a grouping column names.
    """
    column = hierarchy.named_by
    if column is None or column.field is None or column.field.name not in ("id", "outline"):
        return
    first_use: dict[str, int] = {}
    first_in_parent: dict[tuple[str, int], int] = {}
    for position, name in enumerate(hierarchy.names[: len(table.numbers)]):
        if not name.strip():
            continue
        if (
            not table.sheet.delimiter
            and DATE.fullmatch(str(column.cells[position]))
            and DATE.fullmatch(name)
        ):
            table.fault(position, column, made_date(name))
        other = first_use.setdefault(name, position)
        sibling = first_in_parent.setdefault((name, hierarchy.above[position]), position)
        # Each board numbers its own parts, so R1 may be another part on the next.
        is_local = hierarchy.added and sibling == position
        if (
            other != position
            and not is_local
            and (
                sibling != position
                or TOP in (hierarchy.above[position], hierarchy.above[other])
                or any(
                    values[field][position] != values[field][other]
                    for field in _SAME_PART
                    if field in values
                )
            )
        ):
            _duplicate(table, column, position, other, name)


def designate(table: Table, hierarchy: Hierarchy) -> list[str]:
    """Return a unique id for each row of the hierarchy.

    A repeated name gets its assembly's name after it, as in `R1@A2`. A row with no name gets its
    outline number.
    """
    names = hierarchy.names or [""] * len(hierarchy.above)
    uses = Counter(names)
    ids = [name if uses[name] == 1 and name.strip() else "" for name in names]
    if all(ids):
        return ids
    free, numbers = FreeIds(set(ids), {hierarchy.absent_root}), _outline_numbers(hierarchy.above)
    for position, (name, parent) in enumerate(zip(names, hierarchy.above, strict=True)):
        if not ids[position]:
            suffix = "" if parent == TOP else f"@{names[parent] or numbers[parent]}"
            ids[position] = free.take(name + suffix if name.strip() else numbers[position])
    unnamed = [position for position, name in enumerate(names) if not name.strip()]
    table.note(tr("Rows without an id are numbered by their place in the tree."), unnamed)
    if repeated := [
        position
        for position, name in enumerate(names[: len(table.numbers)])
        if name and uses[name] > 1
    ]:
        notice = tr(
            "A part listed more than once becomes one element for each use, such as {id}.",
            id=shortened(ids[repeated[0]]),
        )
        table.note(notice, repeated)
    return ids


def _duplicate(table: Table, column: Column, position: int, other: int, name: str) -> None:
    """Record that the row at `position` repeats the id of the row at `other`."""
    cause = tr(
        "Duplicate id: “{id}” is used more than once, first in row {row}. Only the same part in "
        "another assembly may repeat an id.",
        id=shortened(name),
        row=table.numbers[other],
    )
    table.fault(position, column, cause)


def _outline_numbers(parents: list[int]) -> list[str]:
    """Return each row's outline number, such as 1.2. A lone top row is 0, and its children 1,
    2, 3.
    """
    children: dict[int, list[int]] = {}
    for position, parent in enumerate(parents):
        children.setdefault(parent, []).append(position)
    numbers = ["0"] * len(parents)
    waiting = [(children[TOP][0] if len(children[TOP]) == 1 else TOP, "")]
    while waiting:
        parent, prefix = waiting.pop()
        for number, position in enumerate(children.get(parent, ()), 1):
            numbers[position] = f"{prefix}{number}"
            waiting.append((position, f"{prefix}{number}."))
    return numbers
