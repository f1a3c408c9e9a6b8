"""Interpret the words in a column's cells, and ask the user about those that are not recognised.

The built-in words cover yes and no, empty values, distributions and kinds of redundancy, in
English, Ukrainian and Russian.
"""

from collections import Counter
from collections.abc import Callable, Mapping

from ismpn_desktop.exchange.reading.cells import text_of
from ismpn_desktop.exchange.reading.choices import OTHERS, Cell, ValueQuestion, shortened
from ismpn_desktop.exchange.reading.columns import Column, ignoring
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.model.text import listed, tr

MOST_ASKED = 30
"""The most values that one question lists separately."""


def meanings_of(
    table: Table,
    column: Column,
    meanings: Mapping[str, str],
    recognise: Callable[[str], str | None] = lambda text: None,
    reason: str = "",
) -> list[str | None]:
    """Return the meaning of each row's cell, as a key of `meanings`, or None if it is unknown.

    `meanings` maps the allowed meanings to their translated labels. The user's answer about a value
    comes first, then `recognise`, then the user's answer for all other values. The unknown values
    go into one question, which begins with `reason`.
    """
    by_cell: dict[Cell, str | None] = {}
    for cell in column.distinct:
        text = text_of(cell)
        meaning = column.told(text)
        if meaning is None:
            meaning = recognise(text) or column.answers.get(OTHERS)
        by_cell[cell] = meaning if meaning in meanings else None
    if unknown := {cell for cell, meaning in by_cell.items() if meaning is None}:
        ask_values(table, column, unknown, meanings, reason)
    return list(map(by_cell.__getitem__, column.cells))


def ask_values(
    table: Table,
    column: Column,
    cells: set[Cell],
    meanings: Mapping[str, str],
    reason: str = "",
    check: Callable[[str], object] = str,
) -> None:
    """Record one question about what these cells of the column mean, the most frequent first.

    With no `meanings` the user is asked for numbers, which `check` validates.
    """
    counts = Counter(text_of(cell) for cell in column.cells if cell in cells)
    shown = [f"{quoted(text)} ({count})" for text, count in counts.most_common()]
    first = next(position for position, cell in enumerate(column.cells) if cell in cells)
    request = tr("Say what these values mean: {values}.", values=listed(shown, 8))
    values = counts.most_common(MOST_ASKED)
    if len(counts) > MOST_ASKED:
        values.append((OTHERS, counts.total() - sum(count for _, count in values)))
    table.reading.report(
        ValueQuestion(
            table.placed(first, column, f"{reason} {request}".strip()),
            option="column",
            answers=tuple(ignoring([column]).items()),
            column=column.letter,
            values=tuple(values),
            meanings=tuple(meanings.items()),
            check=check,
        ),
        table.numbers[first],
    )


def quoted(text: str) -> str:
    """Return a value in quotation marks for a message, or the word “empty” if there is none."""
    return tr("“{text}”", text=shortened(text)) if text else tr("empty")
