"""A table's cells as they are printed."""

import re

from ismpn_desktop.model.figures import Table
from ismpn_desktop.model.numbers import format_number

_FIGURE = re.compile(r"([^\w.,]|[0-9]++([.,][0-9]++)?+|(?<=[0-9)])e)*+")
"""Numbers and the signs between them, as in “90 (70 – 120)”; but not a designation, 1.2.4."""


def texts(table: Table) -> list[list[str]]:
    return [
        [format_number(cell) if isinstance(cell, int | float) else cell or "" for cell in row]
        for row in table.rows
    ]


def without_blanks(table: Table) -> Table:
    """Without the columns in which no row has anything."""
    kept = [
        i
        for i in range(len(table.headings))
        if not i or any(r[i] not in (None, "") for r in table.rows)
    ]
    rows = [[row[i] for i in kept] for row in table.rows]
    return Table(table.title, tuple(table.headings[i] for i in kept), rows)


def numeric_columns(table: Table) -> list[bool]:
    """Those of figures, which are set to the right. The first names its row, even with digits."""
    return [
        column > 0
        and any(row[column] not in (None, "") for row in table.rows)
        and all(
            not isinstance(cell := row[column], str) or _FIGURE.fullmatch(cell)
            for row in table.rows
        )
        for column in range(len(table.headings))
    ]
