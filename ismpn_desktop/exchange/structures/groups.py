"""Assemblies that have no rows of their own: a column names the one that holds each part."""

from collections.abc import Mapping, Sequence
from typing import Any

from ismpn_desktop.exchange.reading.choices import shortened
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.words import BLANKS
from ismpn_desktop.exchange.structures.vocabulary import GROUPS
from ismpn_desktop.model.outline import MOST_DEPTH
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import folded

TOP = -1
Path = tuple[str, ...]


def group_paths(table: Table, values: Mapping[str, Sequence[Any]]) -> list[Path]:
    """For each row, the names of its assemblies from the outside in. Empty if none has any."""
    levels: list[list[str]] = []
    for name in GROUPS:
        if any(values.get(name, ())):
            levels.append(_carried_down(table, values[name], levels))
    paths = [tuple(filter(None, names)) for names in zip(*levels, strict=True)]
    return paths if any(paths) else []


def place_in_groups(
    table: Table, paths: list[Path], names: list[str], titles: Sequence[str]
) -> list[int]:
    """The position of what holds each row, and then each assembly that this adds to `names`.

    An assembly is the one row that bears its name, if there is such a row.
    """
    count = len(paths)
    above: list[int] = []
    rows: dict[str, list[int]] = {}
    for position in range(count):
        for name in {names[position], titles[position] if titles else ""} - {""}:
            rows.setdefault(name, []).append(position)
    places: dict[Path, int] = {(): TOP}
    for path in dict.fromkeys(paths):
        for depth, name in enumerate(path, 1):
            if path[:depth] in places:
                continue
            own = rows.get(name, [])
            if len(own) == 1 and len(path) == 1 and _is_outside(own[0], path, paths, places):
                places[path] = own[0]
                continue
            places[path[:depth]] = len(names)
            names.append(name)
            above.append(places[path[: depth - 1]])
    if above:
        notice = tr(
            "Assemblies that have no rows are added, with no replacement time: {names}.",
            names=listed([shortened(name) for name in names[count:]]),
        )
        table.reading.notices.append(notice)
    return [places[path] for path in paths] + above


def _is_outside(position: int, path: Path, paths: list[Path], places: dict[Path, int]) -> bool:
    """Whether the row can be the assembly `path` without coming to lie inside itself."""
    for _ in range(MOST_DEPTH - len(GROUPS) - 1):
        if paths[position] == path:
            return False
        position = places.get(paths[position], TOP)
        if not 0 <= position < len(paths):
            return True
    return False


def _carried_down(table: Table, names: Sequence[str], outer: list[list[str]]) -> list[str]:
    """A name written once, over merged or empty cells, holds the rows down to the next one."""
    spellings: dict[str, str] = {}
    names = [spellings.setdefault(" ".join(folded(n).split()).rstrip("."), n) for n in names]
    places = list(zip(*outer, strict=True)) or [()] * len(names)
    written = [(place, name) for place, name in zip(places, names, strict=True) if name]
    once = bool(names[0] or outer) and len(set(written)) == len(written)
    found: list[str] = []
    carried = []
    for position, name in enumerate(names):
        if (
            once
            and not name
            and position
            and found[-1]
            and places[position] == places[position - 1]
        ):
            found.append(found[-1])
            carried.append(position)
        else:
            found.append("" if folded(name) in BLANKS else name)
    table.warn(tr("A row that names no assembly is put in that of the row above."), carried)
    return found
