"""Build the assemblies of a parts list in which a column names the assembly that holds each part.

Such assemblies usually have no rows of their own, and so are added after the table's rows.

The grouping columns are “System”, “Assembly” and “Sub-assembly”. A row's position is its index
among the data rows, and the positions of the added assemblies follow on from those.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from ismpn_desktop.core.diagnostics import structure_tables
from ismpn_desktop.core.diagnostics.diagnostic import listing
from ismpn_desktop.exchange.reading.cells import shorten
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.value_words import BLANKS
from ismpn_desktop.exchange.structures.vocabulary import GROUPING_FIELDS
from ismpn_desktop.formatting.units import fold_case
from ismpn_desktop.model.tree_index import MAX_DEPTH

NO_PARENT = -1
"""The value that stands for the parent's position in a row at the top of the tree."""
GroupPath = tuple[str, ...]
"""The names of the assemblies that hold a row, from the outermost inwards."""


def group_paths(table: Table, values: Mapping[str, Sequence[Any]]) -> list[GroupPath]:
    """Return each row's path from the grouping columns, or an empty list if no row has one."""
    levels: list[list[str]] = []
    for name in GROUPING_FIELDS:
        if any(values.get(name, ())):
            levels.append(_fill_down(table, values[name], levels))
    paths = [tuple(filter(None, names)) for names in zip(*levels, strict=True)]
    return paths if any(paths) else []


def place_in_groups(
    table: Table, paths: list[GroupPath], names: list[str], titles: Sequence[str]
) -> list[int]:
    """Return the parent's position for each row, and then for each assembly that has to be added.

    `names` holds what identifies each row, such as its id, and the added assemblies' names are
    appended to it. `titles` holds the column of descriptive names, or is empty. An assembly that is
    first met in a path of only one name is not added if exactly one row has that name or title:
    that row is the assembly, provided that it would not then lie inside itself.
    """
    count = len(paths)
    added_parents: list[int] = []
    rows_by_name: dict[str, list[int]] = {}
    for position in range(count):
        for name in {names[position], titles[position] if titles else ""} - {""}:
            rows_by_name.setdefault(name, []).append(position)
    position_of: dict[GroupPath, int] = {(): NO_PARENT}
    for path in dict.fromkeys(paths):
        for depth, name in enumerate(path, 1):
            if path[:depth] in position_of:
                continue
            namesakes = rows_by_name.get(name, [])
            if (
                len(namesakes) == 1
                and len(path) == 1
                and _is_outside(namesakes[0], path, paths, position_of)
            ):
                position_of[path] = namesakes[0]
                continue
            position_of[path[:depth]] = len(names)
            names.append(name)
            added_parents.append(position_of[path[: depth - 1]])
    if added_parents:
        notice = structure_tables.ASSEMBLIES_ADDED(
            names=listing([shorten(name) for name in names[count:]])
        )
        table.reading.add_notice(notice)
    return [position_of[path] for path in paths] + added_parents


def _is_outside(
    position: int, path: GroupPath, paths: list[GroupPath], position_of: dict[GroupPath, int]
) -> bool:
    """Return whether the row at `position` lies outside the assembly `path`, and so can be it.

    A row named “Pump” may serve as the assembly “Pump”, but not if it is itself listed under
    “Pump”, directly or through its ancestors: it would then contain itself. `paths` holds each
    row's path, and `position_of` the position of each assembly placed so far. The answer is also
    False if the row has so many ancestors that the tree could become too deep.
    """
    # The limit keeps back a level for each grouping column, and one more.
    for _ in range(MAX_DEPTH - len(GROUPING_FIELDS) - 1):
        if paths[position] == path:
            return False
        position = position_of.get(paths[position], NO_PARENT)
        # The climb ends at the top, or at an assembly that is not yet placed or has no row.
        if not 0 <= position < len(paths):
            return True
    return False


def _fill_down(table: Table, names: Sequence[str], outer: list[list[str]]) -> list[str]:
    """Return one grouping column's names, with empty cells taking the name above if that is meant.

    `outer` holds the filled grouping columns outside this one. It is meant if each name is written
    only once within its outer assemblies, as with merged cells. If there is no outer column, the
    first row must also have a name. A name does not carry past a change in the outer columns. A
    word such as “n/a” gives an empty name.
    """
    spellings: dict[str, str] = {}
    # Names that differ only in case, spaces or a final full stop take their first spelling.
    names = [
        spellings.setdefault(" ".join(fold_case(text).split()).rstrip("."), text) for text in names
    ]
    outer_paths = list(zip(*outer, strict=True)) or [()] * len(names)
    written = [
        (outer_path, name) for outer_path, name in zip(outer_paths, names, strict=True) if name
    ]
    written_once = bool(names[0] or outer) and len(set(written)) == len(written)
    filled: list[str] = []
    carried = []
    for position, name in enumerate(names):
        if (
            written_once
            and not name
            and position
            and filled[-1]
            and outer_paths[position] == outer_paths[position - 1]
        ):
            filled.append(filled[-1])
            carried.append(position)
        else:
            filled.append("" if fold_case(name) in BLANKS else name)
    table.add_notice(structure_tables.ASSEMBLY_TAKEN_FROM_ROW_ABOVE(), carried)
    return filled
