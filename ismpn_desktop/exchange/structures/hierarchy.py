"""Who holds whom: from parent ids, from levels or from outline numbers."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ismpn_desktop.exchange.reading.choices import shortened
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.words import BLANKS
from ismpn_desktop.exchange.structures.groups import TOP, Path, group_paths, place_in_groups
from ismpn_desktop.exchange.structures.outline_numbers import is_outline, restored
from ismpn_desktop.exchange.structures.vocabulary import GROUPS, is_own_format
from ismpn_desktop.model.outline import MOST_DEPTH
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import folded

_LEVEL = re.compile(r"[.\s*+_-]*?(?:l|level\s*)?([0-9]{1,4})(?:[.,]0+)?", re.IGNORECASE)

Values = Mapping[str, Sequence[Any]]


@dataclass
class Hierarchy:
    above: list[int]
    """For each row, the position of the row that holds it, or `TOP`."""
    names: Sequence[str] = ()
    """What the table calls each row. They may repeat, or be missing altogether."""
    named_by: Column | None = None
    absent_root: str = ""
    """The parent that the top rows name, though it has no row."""
    added: int = 0
    """How many assemblies that have no rows follow the table's rows in `above` and `names`."""


def find_hierarchy(table: Table, values: Values) -> Hierarchy:
    """Reports every fault of the tree's shape; a row that cannot be placed goes to the top."""
    # An empty column says nothing, except that the only row has no parent.
    telling = ("id", "parent") if len(table.numbers) == 1 else ("id",)
    columns: dict[str, Column] = {
        name: column
        for name in ("id", "outline", "part_number", "name", "parent", "level")
        if (column := table.column(name)) and (name in telling or any(values[name]))
    }
    naming: list[str] = [
        name for name in ("id", "outline", "part_number", "name") if name in columns
    ]
    if not naming and "level" not in columns:
        table.reading.refuse(
            tr(
                "No column says which element a row is. The table needs a row of headings, with "
                "“id” and “parent”, or “level”, or outline numbers."
            ),
            ["--column COLUMN=id", "--column COLUMN=name"],
        )
    outlined = (n for n in ("level", "outline", "id") if n in columns and _nests(n, values[n]))
    paths: list[Path] = []
    parents = set(values.get("parent", ())) - {""}
    if len(parents) > 1 and not is_own_format(table) and "level" not in columns:
        spelt = parents | {parent.removesuffix(".0") for parent in parents}
        if all(spelt.isdisjoint(values[name]) for name in naming):
            paths = [() if folded(parent) in BLANKS else (parent,) for parent in values["parent"]]
            del columns["parent"]
    if "parent" in columns and naming:
        key = max(naming, key=lambda n: len(parents & {*values[n]}))
        found = _by_parents(table, columns[key], columns["parent"], values[key], values["parent"])
        used = {key, "parent"}
    elif (key := next(outlined, "")) and (key == "level" or "level" not in columns):
        found = _by_outline(table, columns[key], values[key])
        used = {key}
    else:
        found = Hierarchy([TOP] * len(table.numbers))
        if "level" in columns:
            found.above = _by_levels(table, columns["level"], values["level"])
        elif not (paths := paths or group_paths(table, values)) and len(table.numbers) > 1:
            notice = tr("No parents, levels or outline numbers: the rows are taken as one level.")
            table.reading.notices.append(notice)
        if key and key != "id":
            found.names, found.named_by = restored(values[key], table, columns[key]), columns[key]
        elif "part_number" in columns and "id" not in columns:
            found.names, found.named_by = values["part_number"], columns["part_number"]
        used = {key, "level"}
    if "id" in columns and found.named_by is not columns["id"]:
        found.names, found.named_by = values["id"], columns["id"]
    for name in {"outline", "level", "parent"} & columns.keys() - used:
        columns[name].field = None
    _check_depth(table, found, columns.get("parent") or found.named_by or table.columns[0])
    if paths:
        names = list(found.names or [""] * len(paths))
        found.above = place_in_groups(table, paths, names, values.get("name", ()))
        found.names, found.added = names, len(names) - len(paths)
    else:
        for column in filter(None, map(table.column, GROUPS)):
            column.field = None
    return found


def _nests(name: str, texts: Sequence[str]) -> bool:
    return is_outline(texts) and not (name == "level" and all(map(_LEVEL.fullmatch, texts)))


def _by_parents(
    table: Table, naming: Column, column: Column, names: Sequence[str], parents: Sequence[str]
) -> Hierarchy:
    places = {name: position for position, name in enumerate(names) if name}
    repeated = {name for name, count in Counter(names).items() if count > 1 and name}
    parents = [p if p in places else _tidied(p, places) for p in parents]
    found = Hierarchy([], names, naming)
    for position, name in enumerate(names if naming is table.column("id") else ()):
        if not name.strip():
            table.fault(position, naming, tr("The id is missing."))
    _link(table, found, column, parents, places)
    if repeated & set(parents):
        _place_under_repeated(table, found, column, parents, repeated & set(parents))
    return found


def _tidied(parent: str, places: dict[str, int]) -> str:
    """Some programs write a dash for no parent, and 12.0 for 12 in a column with gaps."""
    if folded(parent) in BLANKS:
        return ""
    whole = parent.removesuffix(".0")
    return whole if whole.isdigit() and whole in places else parent


def _link(
    table: Table, found: Hierarchy, column: Column, parents: Sequence[str], places: dict[str, int]
) -> None:
    """A parent without a row is the absent root if all top rows name it; otherwise a fault."""
    found.above = [places.get(parent, TOP) for parent in parents]
    if len(unknown := set(parents) - places.keys()) == 1:
        found.absent_root = unknown.pop()
        return
    for position, parent in enumerate(parents):
        if parent and parent not in places:
            cause = tr("The parent “{id}” is unknown: no row has that id.", id=shortened(parent))
            table.fault(position, column, cause)


def _place_under_repeated(
    table: Table, found: Hierarchy, column: Column, parents: Sequence[str], repeated: set[str]
) -> None:
    """An assembly used twice is clear only if each use is followed by its own parts."""
    latest: dict[str, int] = {}
    for position, (name, parent) in enumerate(zip(found.names, parents, strict=True)):
        if parent in repeated:
            found.above[position] = latest.get(parent, found.above[position])
        latest[name] = position
    holding = set(found.above)
    for position, name in enumerate(found.names):
        if name in repeated and position not in holding:
            cause = tr(
                "The id “{id}” is used more than once, and other rows name it as their parent. "
                "Give each its own id, or list its parts after each use.",
                id=shortened(name),
            )
            table.fault(position, found.named_by or column, cause)


def _by_outline(table: Table, column: Column, texts: Sequence[str]) -> Hierarchy:
    numbers = restored(texts, table, column)
    # Some lists head their sections 1.0, 2.0.
    known = set(numbers)
    keys = [n[:-2] if n.endswith(".0") and n[:-2] not in known else n for n in numbers]
    places: dict[str, int] = {}
    for position, key in enumerate(keys):
        if not texts[position]:
            table.fault(position, column, tr("The outline number is missing."))
        elif key and places.setdefault(key, position) != position:
            cause = tr(
                "The outline number {id} is used more than once, first in row {row}. A "
                "spreadsheet makes 1.1 of 1.10 unless the column is formatted as text.",
                id=shortened(key),
                row=table.numbers[places[key]],
            )
            table.fault(position, column, cause)
            numbers[position] = ""
    found = Hierarchy([], numbers, column)
    _link(table, found, column, [key.rpartition(".")[0] for key in keys], places)
    if (zero := places.get("0")) is not None and zero not in found.above and len(keys) > 1:
        table.note(tr("The row numbered 0 is taken as the whole object."), [zero])
        found.above = [zero if a == TOP and i != zero else a for i, a in enumerate(found.above)]
    return found


def _by_levels(table: Table, column: Column, texts: Sequence[str]) -> list[int]:
    above = []
    path: list[tuple[int, int]] = []
    top = None
    for position, text in enumerate(texts):
        if not (found := _LEVEL.fullmatch(text)) or re.fullmatch(r"-[0-9]+", text):
            cause = tr("A level is a whole number from 0 up, not “{text}”.", text=shortened(text))
            table.fault(position, column, cause)
            above.append(TOP)
            continue
        level = int(found[1])
        top = level if top is None else top
        while path and path[-1][0] >= level:
            path.pop()
        if level != (path[-1][0] + 1 if path else top):
            cause = tr(
                "Level {level} does not follow from the rows above. List each assembly before "
                "its parts, and skip no level.",
                level=level,
            )
            table.fault(position, column, cause)
            top = min(top, level)
        above.append(path[-1][1] if path else TOP)
        path.append((level, position))
    return above


def _check_depth(table: Table, found: Hierarchy, column: Column) -> None:
    """Report cycles and branches past the limit, and cut them loose so that checks can go on."""
    above = found.above
    depth = {TOP: 0 if found.absent_root or above.count(TOP) > 1 else -1}
    for start in range(len(above)):
        walked: dict[int, None] = {}
        at = start
        while at not in depth and at not in walked:
            walked[at] = None
            at = above[at]
        path = list(walked)
        if at in walked:
            ids = listed([shortened(found.names[position]) for position in path[path.index(at) :]])
            for position in path[path.index(at) :]:
                cause = tr("These elements form a cycle, each inside the next: {ids}.", ids=ids)
                table.fault(position, column, cause)
                above[position] = TOP
        for position in reversed(path):
            depth[position] = depth[above[position]] + 1
            if depth[position] == MOST_DEPTH + 1:
                cause = tr("It lies deeper than the limit of {limit} levels.", limit=MOST_DEPTH)
                table.fault(position, column, cause)
                above[position] = TOP
