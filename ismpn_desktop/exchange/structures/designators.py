"""Lists of reference designators, such as `C1, C2, R5-R8`, which are also quantities."""

import re
from typing import Any

from ismpn_desktop.exchange.reading.cells import text_of
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.words import BLANKS
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import folded

_ONE = re.compile(r"([^\W\d]{1,10})([0-9]{1,5})(?:[^\W\d]|[._][0-9]{1,3})?")
_RANGE = re.compile(r"([^\W\d]{1,10})([0-9]{1,5})(-|…)(\1)?([0-9]{1,5})")
_HEADING = re.compile(r"ref|design|tag|parts|location|познач|обознач")


def designators_in(text: str) -> tuple[str, int] | None:
    """The letters of the first designator and how many there are, if the text is such a list."""
    if len(text) > 20_000:
        return None
    text = re.sub(r" ?(\.{2,3}|…) ?", "…", re.sub(r" ?[-–—] ?", "-", text))
    pieces = [piece for piece in re.split(r"[,;\s]+", text) if piece]
    letters, count = [], 0
    for piece in pieces:
        if found := _ONE.fullmatch(piece):
            count += 1
        elif (found := _RANGE.fullmatch(piece)) and int(found[5]) > int(found[2]):
            if found[3] == "-" and not found[4] and len(pieces) == 1:
                return None  # A1-2 is as likely the second part of A1.
            count += int(found[5]) - int(found[2]) + 1
        else:
            return None
        letters.append(found[1])
    # With nothing but spaces between them, “M3 X10” is a screw.
    if not letters or (len(set(letters)) > 1 and not re.search("[,;]", text)):
        return None
    return letters[0], count


def holds_designators(column: Column) -> bool:
    """Whether most cells are designators, and some list several."""
    found = [designators_in(text) for text in map(text_of, column.distinct[:500]) if text]
    counts = [count for _, count in filter(None, found)]
    titled = bool(_HEADING.search(folded(column.heading)))
    return titled and 2 * len(counts) > len(found) and max(counts) > 1


def count_designators(table: Table, values: dict[str, list[Any]]) -> None:
    """Fill in the quantities that lists of designators give."""
    column = table.column("designators") or table.column("id")
    if not column or not column.field:
        return
    if column.field.name == "id" and not _HEADING.search(folded(column.heading)):
        return
    lists = values[column.field.name]
    counts = [found[1] if (found := designators_in(text)) else None for text in lists]
    given = table.column("quantity")
    counted, disputed, unclear = [], [], []
    for position, count in enumerate(counts):
        stated = given and folded(text_of(given.cells[position])) not in BLANKS
        if count is None:
            if not stated and re.search(
                r"[0-9]\s*([,;…]|\.\.)\s*\w|^\w+[0-9]-[0-9]+$", lists[position]
            ):
                unclear.append(position)
        elif stated:
            if count > 1 and values["quantity"][position] not in (count, 0):
                disputed.append(position)
        elif count > 1:
            counted.append(position)
    if counted:
        quantities = values.setdefault("quantity", [FIELDS["quantity"].default] * len(counts))
        for position in counted:
            quantities[position] = counts[position]
            if fault := FIELDS["quantity"].fault(counts[position]):
                table.fault(position, column, fault)
    table.warn(tr("The quantity is the number of designators in the row."), counted)
    table.warn(tr("The quantity differs from the number of designators, and is kept."), disputed)
    table.warn(tr("What may be a list of designators is counted as one part."), unclear)
