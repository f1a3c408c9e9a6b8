"""Convert a parts list's quantities to whole numbers, and its prices and rates to one part's.

Bills of materials list bulk items such as wire in fractional quantities, and often give a total for
the whole row in place of a unit price.

`values` holds each field's value in every row, by the field's name. The footer is the rows of
totals below the data. A table is in the native format if it has columns headed exactly `id` and
`parent`. Its quantities must then be whole already, and no question is asked about its prices.
"""

import math
import re
from dataclasses import replace
from typing import Any

from ismpn_desktop.core.diagnostics import structure_tables, table_reading
from ismpn_desktop.core.diagnostics.diagnostic import listing
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import Cell, cell_text, normalise_text, number_readings
from ismpn_desktop.exchange.reading.columns import Column, ignore_answers
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.structures.vocabulary import is_native_format
from ismpn_desktop.formatting.units import fold_case, spelling_key

_TOTAL_FIELD = {"cost": "total_cost", "failure_rate": "total_rate"}
"""For each figure of one part, the field that holds it for the whole row."""
_PER_PART_HEADING = re.compile(r"\b(unit|each|per (part|item|piece)|за)\b")
"""Matches a heading that says that its figures are for one part, such as “Unit price”."""
_AS_REQUIRED = ("ar", "asrequired", "asreq", "asreqd", "asneeded")
"""The ways of writing “as required”, such as “A/R”, without case, spaces or punctuation."""
_CURRENCY = re.compile(r"usd|eur|gbp|uah|rub|pln|chf|cad|aud|jpy|cny|inr|грн|руб|[$€£₴₽¥₹]")
"""Matches the code or sign of a common currency, in lower case."""
_ROUNDING = 0.002
"""The relative difference up to which a total in the footer agrees with a computed sum."""


def allow_bulk_quantities(table: Table) -> None:
    """Let the quantity be a fraction or “as required”, unless the table is in the native format.

    Wire and glue are listed in that way. “As required” counts as 1. Call this before the values are
    read.
    """
    column = table.column("quantity")
    if column and column.field and not is_native_format(table):
        # Accept any number strictly above 0.
        column.field = replace(column.field, kind="number", low=0, above=True)
        vague = [
            text for text in map(cell_text, column.distinct) if spelling_key(text) in _AS_REQUIRED
        ]
        # These replace cells' texts when they are parsed. The user's own replacements win.
        column.value_answers = {normalise_text(text): "1" for text in vague} | column.value_answers
        if vague:
            notice = structure_tables.VAGUE_QUANTITY_TAKEN_AS_ONE(text=vague[0])
            table.reading.add_notice(notice)


def normalise_quantities(table: Table, values: dict[str, list[Any]]) -> None:
    """Make every quantity a whole number, and every price that of one part.

    A fractional quantity becomes one item, whose price and failure rate are multiplied by the
    fraction. The user is asked about any column that seems to hold row totals, and about mixed
    currencies.
    """
    _check_currency(table)
    quantities = values.get("quantity") or [1] * len(table.row_numbers)
    if column := table.column("total_cost"):
        pairs = zip(values.pop("total_cost"), quantities, strict=True)
        # An empty total stays empty, and a quantity of 0 is treated as 1.
        values["cost"] = [total and total / (count or 1) for total, count in pairs]
        notice = structure_tables.TOTAL_DIVIDED_BY_QUANTITY(column=column.mention)
        table.reading.add_notice(notice)
    if "quantity" not in values or is_native_format(table):
        return
    figures = [name for name in _TOTAL_FIELD if name in values]
    for name in figures:
        column = table.column(name)
        if (
            column
            and not column.chosen_by_user
            and _may_be_totals(table, column, values[name], quantities)
        ):
            _ask_per_row_or_part(table, column, name)
    bulk = [position for position, count in enumerate(quantities) if count % 1]
    for position in bulk:
        for name in figures:
            if values[name][position]:
                values[name][position] *= quantities[position]
    notice = structure_tables.FRACTIONAL_QUANTITY()
    table.add_notice(notice, bulk)
    values["quantity"] = [1 if count % 1 else int(count) for count in quantities]


def _may_be_totals(
    table: Table, column: Column, figures: list[Any], quantities: list[float]
) -> bool:
    """Return whether the column seems to hold each row's total and not the figure of one part.

    The sign of that is a total below the table which is the column's plain sum, without the
    quantities.
    """
    plain_sum = sum(filter(None, figures))
    weighted_sum = sum(
        value * count for value, count in zip(figures, quantities, strict=True) if value
    )
    # The footer can tell the two sums apart only if they differ by well over its rounding.
    if math.isclose(plain_sum, weighted_sum, rel_tol=5 * _ROUNDING) or _PER_PART_HEADING.search(
        fold_case(column.heading)
    ):
        return False
    # If a column of row totals exists, or the quantities are summed too, the sum proves nothing:
    # it is only a formula that was copied along the footer.
    if any(
        re.search(r"total|ext|сум", fold_case(other.heading))
        for other in table.columns
        if not other.field
    ):
        return False
    counts = table.column("quantity")
    if counts and _footer_shows(table, counts, sum(quantities)):
        return False
    return _footer_shows(table, column, plain_sum)


def _footer_shows(table: Table, column: Column, figure: float) -> bool:
    """Return whether a cell below the column holds this figure, apart from rounding."""
    unit, index = column.unit, column.index
    return any(
        math.isclose(unit.to_base(total) if unit else total, figure, rel_tol=_ROUNDING)
        for row in table.footer
        if index < len(row)
        for total in _numbers_in(row[index])
    )


def _ask_per_row_or_part(table: Table, column: Column, name: str) -> None:
    """Ask whether the column's figures are those of the whole row or of one part."""
    question = structure_tables.TOTALS_OR_UNIT_FIGURES(column=column.mention)
    unit = f":{column.unit.key}" if column.unit else ""
    labels = {_TOTAL_FIELD[name]: tr("The whole row's"), name: tr("One part's")}
    answers = {f"{column.letter}={field}{unit}": label for field, label in labels.items()}
    table.reading.ask(question, "column", answers)


def _numbers_in(cell: Cell) -> list[float]:
    """Return the cell's value under each decimal mark, ignoring any text around the number."""
    bare = re.sub(r"^[^0-9]+|[^0-9]+$", "", cell_text(cell))
    return [number for number in number_readings(bare) if number is not None]


def _check_currency(table: Table) -> None:
    """Ask what to do with the prices if an ignored column gives the rows different currencies."""
    price = table.column("cost")
    for column in table.columns if price and not is_native_format(table) else ():
        if column.field or column.chosen_by_user or len(column.distinct) > 20:
            continue
        signs = sorted({fold_case(cell_text(cell)) for cell in column.distinct} - {""})
        if price and len(signs) > 1 and all(map(_CURRENCY.fullmatch, signs)):
            question = table_reading.MIXED_CURRENCIES_IN_COLUMN(
                column=column.mention, signs=listing([sign.upper() for sign in signs])
            )
            answers = {f"{column.letter}=ignore": tr("Take the prices as they stand")}
            table.reading.ask(question, "column", ignore_answers([price]) | answers)
