"""What the values in a column mean: known words, or the user's answers."""

from collections import Counter
from collections.abc import Callable, Mapping

from ismpn_desktop.exchange.reading.cells import text_of
from ismpn_desktop.exchange.reading.choices import OTHERS, Cell, ValueQuestion, shortened
from ismpn_desktop.exchange.reading.columns import Column, ignoring
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.model.text import listed, tr

MOST_ASKED = 30


def meanings_of(
    table: Table,
    column: Column,
    meanings: Mapping[str, str],
    known: Callable[[str], str | None] = lambda text: None,
    why: str = "",
) -> list[str | None]:
    """For each row, a key of `meanings`, whose values are translated labels.

    The user's answer comes first, then `known`. The rest give `None`, and are asked about in one
    question that begins with `why`.
    """
    found: dict[Cell, str | None] = {}
    for cell in column.distinct:
        text = text_of(cell)
        meaning = column.told(text)
        if meaning is None:
            meaning = known(text) or column.answers.get(OTHERS)
        found[cell] = meaning if meaning in meanings else None
    if unknown := {cell for cell, meaning in found.items() if meaning is None}:
        ask_values(table, column, unknown, meanings, why)
    return list(map(found.__getitem__, column.cells))


def ask_values(
    table: Table,
    column: Column,
    cells: set[Cell],
    meanings: Mapping[str, str],
    why: str = "",
    check: Callable[[str], object] = str,
) -> None:
    counts = Counter(text_of(cell) for cell in column.cells if cell in cells)
    shown = [f"{quoted(text)} ({count})" for text, count in counts.most_common()]
    first = next(position for position, cell in enumerate(column.cells) if cell in cells)
    asked = tr("Say what these values mean: {values}.", values=listed(shown, 8))
    values = counts.most_common(MOST_ASKED)
    if len(counts) > MOST_ASKED:
        values.append((OTHERS, counts.total() - sum(count for _, count in values)))
    table.reading.report(
        ValueQuestion(
            table.placed(first, column, f"{why} {asked}".strip()),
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
    return tr("“{text}”", text=shortened(text)) if text else tr("empty")
