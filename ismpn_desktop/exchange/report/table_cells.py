"""Helpers that prepare a table's cells for printing, in any of the report's formats."""

import re

from ismpn_desktop.formatting.charts_and_tables import Table
from ismpn_desktop.formatting.numbers import format_number

_FIGURE = re.compile(r"([^\w.,]|[0-9]++([.,][0-9]++)?+|(?<=[0-9)])e)*+")
"""Matches numbers and the signs between them, as in “90 (70 – 120)”, but not an id like 1.2.4."""


def cell_texts(table: Table) -> list[list[str]]:
    """Return the table's rows with every cell as text."""
    return [
        [format_number(cell) if isinstance(cell, int | float) else cell or "" for cell in row]
        for row in table.rows
    ]


def without_empty_columns(table: Table) -> Table:
    """Return the table without the columns that are empty in every row. The first always stays."""
    columns = [
        i
        for i in range(len(table.headings))
        if not i or any(r[i] not in (None, "") for r in table.rows)
    ]
    rows = [[row[i] for i in columns] for row in table.rows]
    return Table(table.title, tuple(table.headings[i] for i in columns), rows)


def numeric_columns(table: Table) -> list[bool]:
    """Return for each column whether it holds only figures, and so is aligned to the right.

    An empty column does not count. Nor does the first, since it names its row even when that is
    with digits.
    """
    return [
        column > 0
        and any(row[column] not in (None, "") for row in table.rows)
        and all(
            not isinstance(cell := row[column], str) or _FIGURE.fullmatch(cell)
            for row in table.rows
        )
        for column in range(len(table.headings))
    ]
