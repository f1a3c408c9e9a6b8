"""Read lists of reference designators, such as `C1, C2, R5-R8`, and take quantities from them.

A designator is the label of a part on a circuit board: letters for its kind, and a number.

`values` holds each field's value in every row, and a position is a row's index in those lists.
`table.add_notice` does nothing if it is given no positions.
"""

import re
from typing import Any

from ismpn_desktop.core.diagnostics import structure_tables
from ismpn_desktop.exchange.reading.cells import cell_text
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.value_words import stated_rows
from ismpn_desktop.formatting.units import fold_case
from ismpn_desktop.model.element import ELEMENT_FIELDS

_DESIGNATOR = re.compile(r"([^\W\d]{1,10})([0-9]{1,5})(?:[^\W\d]|[._][0-9]{1,3})?")
"""Matches one designator, such as R5, U1A or U1.2, capturing its letters and its number."""
_RANGE = re.compile(r"([^\W\d]{1,10})([0-9]{1,5})(-|…)(\1)?([0-9]{1,5})")
"""Matches a range such as R5-R8 or R5…8.

Its groups are the letters, the first number, the sign, any repeated letters and the last number.
"""
_HEADING = re.compile(r"ref|design|tag|parts|location|познач|обознач")
"""Matches a heading under which designators may stand, such as “Ref” or “Designator”."""


def parse_designators(text: str) -> tuple[str, int] | None:
    """Return the first designator's letters and how many there are, or None for other text."""
    if len(text) > 20_000:
        return None
    # Write every range with “-” or “…” and no spaces, so that splitting leaves it whole.
    text = re.sub(r" ?(\.{2,3}|…) ?", "…", re.sub(r" ?[-–—] ?", "-", text))
    pieces = [piece for piece in re.split(r"[,;\s]+", text) if piece]
    letters, count = [], 0
    for piece in pieces:
        if match := _DESIGNATOR.fullmatch(piece):
            count += 1
        elif (match := _RANGE.fullmatch(piece)) and int(match[5]) > int(match[2]):
            if match[3] == "-" and not match[4] and len(pieces) == 1:
                return None  # A1-2 is as likely the second part of A1.
            count += int(match[5]) - int(match[2]) + 1
        else:
            return None
        letters.append(match[1])
    # With nothing but spaces between them, “M3 X10” is a screw.
    if not letters or (len(set(letters)) > 1 and not re.search("[,;]", text)):
        return None
    return letters[0], count


def holds_designators(column: Column) -> bool:
    """Return whether the heading suits designators, most cells hold them, and some list several."""
    parsed = [parse_designators(text) for text in map(cell_text, column.distinct[:500]) if text]
    counts = [count for _, count in filter(None, parsed)]
    heading_fits = bool(_HEADING.search(fold_case(column.heading)))
    return heading_fits and 2 * len(counts) > len(parsed) and max(counts) > 1


def count_designators(table: Table, values: dict[str, list[Any]]) -> None:
    """Fill in each empty quantity from the row's list of designators, and warn where they differ.

    The lists are in the column of designators, or else in the ids if their heading suits. A single
    designator changes nothing, and a quantity of 0, which means “not fitted”, is not disputed.
    """
    column = table.column("designators") or table.column("id")
    if not column or not column.field:
        return
    if column.field.name == "id" and not _HEADING.search(fold_case(column.heading)):
        return
    lists = values[column.field.name]
    counts = [match[1] if (match := parse_designators(text)) else None for text in lists]
    counted, disputed, unclear = [], [], []
    has_quantity = stated_rows(table, "quantity")
    for position, (count, stated) in enumerate(zip(counts, has_quantity, strict=True)):
        if count is None:
            # The text looks like a list or a range, although it could not be read as one.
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
        quantities = values.setdefault(
            "quantity", [ELEMENT_FIELDS["quantity"].default] * len(counts)
        )
        for position in counted:
            quantities[position] = counts[position]
            if error := ELEMENT_FIELDS["quantity"].error_for(counts[position]):
                table.add_cell_error(position, column, error)
    table.add_notice(structure_tables.QUANTITY_FROM_DESIGNATORS(), counted)
    table.add_notice(structure_tables.QUANTITY_DIFFERS_FROM_DESIGNATORS(), disputed)
    table.add_notice(structure_tables.UNCLEAR_DESIGNATOR_LIST(), unclear)
