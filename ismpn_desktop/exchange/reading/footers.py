"""Find and remove the totals and remarks that follow the last row of a table's data.

Only the last `SCANNED_ROWS` rows are examined, and the first row of data is never removed. Empty
rows are absent from `body`, so a gap in the row numbers shows where one stood.
"""

import re

from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.exchange.reading.cells import SCANNED_ROWS, Cell, cell_text, is_number
from ismpn_desktop.exchange.reading.context import ReadingContext
from ismpn_desktop.exchange.reading.headings import Vocabulary

_NUMBER_FIRST = re.compile(r"\W{0,2}[0-9]")
"""Matches text that begins with a digit, after at most two signs such as “$” or “-”."""
_TOTAL = re.compile(
    r"((grand |system |sub-?)?totals?( (cost|price|quantity|qty|failure rate|fit))?|sum"
    r"|(разом|всього|усього|итого|всего)( (по|за) .*)?)\W*",
    re.IGNORECASE,
)
"""Matches the label of a total, such as “Grand total:”, in English, Ukrainian or Russian."""


def drop_remarks(
    body: list[tuple[int, list[Cell]]],
    headings: list[str],
    vocabulary: Vocabulary,
    reading: ReadingContext,
) -> list[int]:
    """Remove the remarks from the end of `body`, and return their row numbers.

    `body` holds (row number, cells) pairs. Remarks are final lines that start with “# ”, unless
    only a number follows, or blocks that follow an empty row and in which no row looks like data.
    Totals within such a block go with it. The user is warned of any remark that has several cells,
    and so could have been data.
    """
    fields = [meaning.field if meaning else None for meaning in map(vocabulary.meaning, headings)]
    numeric_columns = [
        i for i, field in enumerate(fields) if field and field.kind in ("number", "integer")
    ]
    parent_columns = [i for i, field in enumerate(fields) if field and field.name == "parent"]

    def has_numbers(row: list[Cell]) -> bool:
        return any(_NUMBER_FIRST.match(cell_text(row[i])) for i in numeric_columns if i < len(row))

    end, maybe_data = len(body), []
    head = [row for _, row in body[:SCANNED_ROWS]]
    # The fewest filled cells that any row of data near the top has.
    fewest_cells = min(
        (len(list(filter(None, map(cell_text, row)))) for row in head if has_numbers(row)),
        default=0,
    )
    for position in range(len(body) - 1, max(0, len(body) - SCANNED_ROWS), -1):
        number, row = body[position]
        texts = list(filter(None, map(cell_text, row))) or [""]
        if texts[0].startswith("# ") and not is_number(texts[0][2:]):
            # A “# ” line goes only if everything below it is going too.
            end = position if end == position + 1 else end
        elif (
            not _TOTAL.fullmatch(texts[0])
            and (
                has_numbers(row)
                # A row that opens with a label such as “Notes:” never has enough cells.
                or len(texts) >= fewest_cells + texts[0].endswith(":") * len(row)
                or (texts[0][:1].isdigit() and len(texts) > 1)
                or any(cell_text(row[i]) for i in parent_columns if i < len(row))
            )
        ):
            break  # This row is data: it has numbers, enough cells, an item number or a parent.
        elif len(texts) > 1 and not _TOTAL.fullmatch(texts[0]):
            maybe_data.append(number)
        if number > body[position - 1][0] + 1:  # An empty row stands above this one.
            end = position
    dropped = [number for number, _ in body[end:]]
    del body[end:]
    notice = table_reading.ROWS_TAKEN_AS_REMARKS()
    reading.add_row_notice(notice, sorted(set(maybe_data) & set(dropped)))
    return dropped


def drop_totals(
    body: list[tuple[int, list[Cell]]], headings: list[str], vocabulary: Vocabulary
) -> list[int]:
    """Remove the totals from the end of `body`, and return the numbers of the rows removed.

    Single-cell remarks go too, if they lie below a total or an empty row or a “# ” sets them apart.
    A row that has a parent or a level after its first filled cell is data, even if it is named
    “Total”.
    """
    meanings = list(map(vocabulary.meaning, headings))
    hierarchy_columns = [
        i
        for i, meaning in enumerate(meanings)
        if meaning and meaning.field.name in ("parent", "level")
    ]
    end = len(body)
    for position in range(len(body) - 1, max(0, len(body) - SCANNED_ROWS), -1):
        number, row = body[position]
        texts = list(map(cell_text, row))
        first, *others = list(filter(None, texts)) or [""]
        if any(text for i, text in enumerate(texts) if i in hierarchy_columns and any(texts[:i])):
            break
        if _TOTAL.fullmatch(first):
            end = position
        # A row with several cells, or one that starts with a digit, is data.
        elif others or first[:1].isdigit():
            break
        elif first.startswith("# ") or number > body[position - 1][0] + 1:
            end = position
    dropped = [number for number, _ in body[end:]]
    del body[end:]
    return dropped
