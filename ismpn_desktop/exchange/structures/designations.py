"""A unique id for each row, made up where the table has none or repeats one."""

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


class FreeIds:
    """Hands out ids that are not taken: `A`, then `A-2`, `A-3`."""

    def __init__(self, *taken: Container[str]) -> None:
        self._given: set[str] = set()
        self._taken = (self._given, *taken)
        self._tried: dict[str, count[int]] = {}

    def take(self, wanted: str) -> str:
        free = wanted
        while any(free in taken for taken in self._taken):
            free = f"{wanted}-{next(self._tried.setdefault(wanted, count(2)))}"
        self._given.add(free)
        return free


def check_names(table: Table, found: Hierarchy, values: Values) -> None:
    """An id may repeat only as one part used in several assemblies."""
    column = found.named_by
    if column is None or column.field is None or column.field.name not in ("id", "outline"):
        return
    first: dict[str, int] = {}
    placed: dict[tuple[str, int], int] = {}
    for position, name in enumerate(found.names[: len(table.numbers)]):
        if not name.strip():
            continue
        if (
            not table.sheet.delimiter
            and DATE.fullmatch(str(column.cells[position]))
            and DATE.fullmatch(name)
        ):
            table.fault(position, column, made_date(name))
        other = first.setdefault(name, position)
        twin = placed.setdefault((name, found.above[position]), position)
        # Each board numbers its own parts, so R1 may be another part on the next.
        local = found.added and twin == position
        if (
            other != position
            and not local
            and (
                twin != position
                or TOP in (found.above[position], found.above[other])
                or any(values[n][position] != values[n][other] for n in _SAME_PART if n in values)
            )
        ):
            _duplicate(table, column, position, other, name)


def designate(table: Table, found: Hierarchy) -> list[str]:
    """A repeated name gets its assembly's after it, as in `R1@A2`; no name, its outline number."""
    names = found.names or [""] * len(found.above)
    uses = Counter(names)
    ids = [name if uses[name] == 1 and name.strip() else "" for name in names]
    if all(ids):
        return ids
    free, numbers = FreeIds(set(ids), {found.absent_root}), _outline_numbers(found.above)
    for position, (name, above) in enumerate(zip(names, found.above, strict=True)):
        if not ids[position]:
            holder = "" if above == TOP else f"@{names[above] or numbers[above]}"
            ids[position] = free.take(name + holder if name.strip() else numbers[position])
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
    cause = tr(
        "Duplicate id: “{id}” is used more than once, first in row {row}. Only the same part in "
        "another assembly may repeat an id.",
        id=shortened(name),
        row=table.numbers[other],
    )
    table.fault(position, column, cause)


def _outline_numbers(above: list[int]) -> list[str]:
    """A lone top row is 0, and its children 1, 2, 3."""
    children: dict[int, list[int]] = {}
    for position, holder in enumerate(above):
        children.setdefault(holder, []).append(position)
    numbers = ["0"] * len(above)
    waiting = [(children[TOP][0] if len(children[TOP]) == 1 else TOP, "")]
    while waiting:
        holder, prefix = waiting.pop()
        for number, position in enumerate(children.get(holder, ()), 1):
            numbers[position] = f"{prefix}{number}"
            waiting.append((position, f"{prefix}{number}."))
    return numbers
