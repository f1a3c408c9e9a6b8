"""Interpret the words in a column's cells, and ask the user about those that are not recognised.

The built-in words cover yes and no, empty values, distributions and kinds of redundancy, in
English, Ukrainian and Russian.

A choice field is an input that takes one of a list of values, and a flag is one that is yes or no.
"""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic, Formatted
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.exchange.reading.cells import (
    Cell,
    cell_text,
    number_readings,
    shorten,
    shortened,
)
from ismpn_desktop.exchange.reading.columns import Column, ignore_answers
from ismpn_desktop.exchange.reading.context import OTHER_VALUES, ValueQuestion
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.formatting.units import fold_case, spelling_key
from ismpn_desktop.model.fields import Field

MAX_VALUES_ASKED = 30
"""The most values that one question lists separately."""

BLANKS = {"", "-", "--", "–", "—", "n/a", "na", "null", "none", "н/д", "немає", "нет"}
"""The texts, in lower case, that stand for an empty cell."""

YES = ("1", "true", "yes", "y", "x", "так", "да", "істина", "истина")
NO = ("0", "false", "no", "n", "ні", "нет", "хибність", "ложь")

# fmt: off
_SPELLINGS = {
    "dn": "дн inversegaussian wald dnрозподіл dnраспределение",
    "exponential": "e е exp expon експ експоненційний експоненціальний експоненційне "
                   "эксп экспоненциальный экспоненциальное",
    "weibull": "w вейбулл вейбулла вейбул вейбула",
    "lognormal": "ln lognorm логнормальний логнормальне логнормальный логнормальное",
    "none": "no 0 ні без",
    "hot": "active loaded hotstandby гаряче гарячий навантажене навантажений "
           "горячее горячий нагруженное нагруженный",
    "cold": "standby unloaded coldstandby холодне холодний ненавантажене ненавантажений "
            "холодное холодный ненагруженное ненагруженный",
}
"""Other words for the values of choice fields, without case, spaces or punctuation."""
# fmt: on


def interpret_column(
    table: Table,
    column: Column,
    meanings: Mapping[str, str],
    recognise: Callable[[str], str | None] = lambda text: None,
    reason: Diagnostic | None = None,
) -> list[str | None]:
    """Return the meaning of each row's cell, as a key of `meanings`, or None if it is unknown.

    `meanings` maps the allowed meanings to their translated labels. The user's answer about a value
    comes first, then `recognise`, then the user's answer for all other values. The unknown values
    go into one question. If `reason` is given, the question opens with its message and takes its
    diagnostic code.
    """
    by_cell: dict[Cell, str | None] = {}
    for cell in column.distinct:
        text = cell_text(cell)
        meaning = column.answer_for(text)
        if meaning is None:
            meaning = recognise(text) or column.value_answers.get(OTHER_VALUES)
        by_cell[cell] = meaning if meaning in meanings else None
    if unknown := {cell for cell, meaning in by_cell.items() if meaning is None}:
        ask_values(table, column, unknown, meanings, reason)
    return list(map(by_cell.__getitem__, column.cells))


def ask_values(
    table: Table,
    column: Column,
    cells: set[Cell],
    meanings: Mapping[str, str],
    reason: Diagnostic | None = None,
    check: Callable[[str], object] = str,
) -> None:
    """Record one question about what these cells of the column mean, the most frequent first.

    With no `meanings` the user is asked for numbers, which `check` validates. The message of any
    `reason` opens the question. Values beyond `MAX_VALUES_ASKED` are asked about together.
    """
    counts = Counter(cell_text(cell) for cell in column.cells if cell in cells)
    shown = [f"{quote_value(text)} ({count})" for text, count in counts.most_common()]
    first = next(position for position, cell in enumerate(column.cells) if cell in cells)
    request = table_reading.UNRECOGNISED_VALUES(
        values=Formatted(dict(counts), join_names(shown, 8))
    )
    question = reason.with_message(f"{reason} {request}") if reason else request
    values = counts.most_common(MAX_VALUES_ASKED)
    if len(counts) > MAX_VALUES_ASKED:
        values.append((OTHER_VALUES, counts.total() - sum(count for _, count in values)))
    table.reading.add_problem(
        ValueQuestion(
            **vars(table.in_cell(first, column, question)),
            option="column",
            answers=tuple(ignore_answers([column]).items()),
            column=column.letter,
            cell_texts=tuple(values),
            meanings=tuple(meanings.items()),
            check=check,
        ),
        table.row_numbers[first],
    )


def stated_rows(table: Table, name: str) -> list[bool]:
    """Return, for each row, whether the named field holds more than a blank such as “n/a”."""
    if not (column := table.column(name)):
        return [False] * len(table.row_numbers)
    stated = {cell for cell in column.distinct if fold_case(cell_text(cell)) not in BLANKS}
    return [cell in stated for cell in column.cells]


def quote_value(text: str) -> str:
    """Return a value in quotation marks for a message, or the word “empty” if there is none."""
    return tr("“{text}”", text=shorten(text)) if text else tr("empty")


def yes_or_no(text: str) -> bool | None:
    """Return True for a word for yes or the number 1, False for no or 0, and otherwise None."""
    with_point, with_comma = number_readings(text)
    number = with_comma if "," in text else with_point
    key = spelling_key(text) if number is None else f"{number:g}"
    return key in YES if key in YES or key in NO else None


def parse_choice(text: str, field: Field) -> Any:
    """Return the value of a choice or yes/no field that the text names, or raise `InputError`.

    A blank gives the field's default.
    """
    key = spelling_key(text)
    if field.kind == "flag" and (is_yes := yes_or_no(text)) is not None:
        return is_yes
    for value, label in field.choices.items():
        if key in (value, spelling_key(tr(label)), *_SPELLINGS.get(value, "").split()):
            return value
    if fold_case(text) in BLANKS:
        return field.default
    if field.kind == "flag":
        raise InputError(table_reading.CELL_NOT_YES_OR_NO(text=shortened(text)))
    # No choice has matched, so this raises the field's own error, which lists the choices.
    return field.checked(shorten(text))
