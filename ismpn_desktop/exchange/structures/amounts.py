"""Quantities that are no counts, and figures that are a whole row's instead of one part's."""

import math
import re
from dataclasses import replace
from typing import Any

from ismpn_desktop.exchange.reading.cells import readings, text_of
from ismpn_desktop.exchange.reading.choices import Cell
from ismpn_desktop.exchange.reading.columns import Column, ignoring
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.structures.vocabulary import is_own_format
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import folded, key_of

_PER_PART = {"cost": "total_cost", "failure_rate": "total_rate"}
_EACH = re.compile(r"\b(unit|each|per (part|item|piece)|за)\b")
_AS_REQUIRED = ("ar", "asrequired", "asreq", "asreqd", "asneeded")
_CURRENCY = re.compile(r"usd|eur|gbp|uah|rub|pln|chf|cad|aud|jpy|cny|inr|грн|руб|[$€£₴₽¥₹]")
_ROUNDING = 0.002


def allow_bulk(table: Table) -> None:
    """Wire and glue are listed by the metre, by the kilogram or “as required”."""
    column = table.column("quantity")
    if column and column.field and not is_own_format(table):
        column.field = replace(column.field, kind="number", low=0, above=True)
        vague = [text for text in map(text_of, column.distinct) if key_of(text) in _AS_REQUIRED]
        column.answers = {folded(text): "1" for text in vague} | column.answers
        if vague:
            notice = tr("A quantity of “{text}” is read as 1.", text=vague[0])
            table.reading.warn(notice)


def read_amounts(table: Table, values: dict[str, list[Any]]) -> None:
    """Leaves whole quantities, and prices and rates that are those of one part."""
    _check_currency(table)
    quantities = values.get("quantity") or [1] * len(table.numbers)
    if column := table.column("total_cost"):
        pairs = zip(values.pop("total_cost"), quantities, strict=True)
        values["cost"] = [total and total / (count or 1) for total, count in pairs]
        notice = tr(
            "Column {column} is divided by the quantity, for one part.", column=column.title
        )
        table.reading.warn(notice)
    if "quantity" not in values or is_own_format(table):
        return
    figures = [name for name in _PER_PART if name in values]
    for name in figures:
        column = table.column(name)
        if column and not column.chosen and _may_be_totals(table, column, values[name], quantities):
            _ask_whose(table, column, name)
    bulk = [position for position, count in enumerate(quantities) if count % 1]
    for position in bulk:
        for name in figures:
            if values[name][position]:
                values[name][position] *= quantities[position]
    notice = tr("A fractional quantity is one item, with its price and failure rate multiplied.")
    table.warn(notice, bulk)
    values["quantity"] = [1 if count % 1 else int(count) for count in quantities]


def _may_be_totals(
    table: Table, column: Column, figures: list[Any], quantities: list[float]
) -> bool:
    """Whether the total below the table is the column's plain sum, without the quantities."""
    plain = sum(filter(None, figures))
    counted = sum(value * count for value, count in zip(figures, quantities, strict=True) if value)
    if math.isclose(plain, counted, rel_tol=5 * _ROUNDING) or _EACH.search(folded(column.heading)):
        return False
    # Beside the rows' totals, or a sum of the quantities, it is only a formula copied across.
    if any(re.search(r"total|ext|сум", folded(c.heading)) for c in table.columns if not c.field):
        return False
    counts = table.column("quantity")
    if counts and _is_total(table, counts, sum(quantities)):
        return False
    return _is_total(table, column, plain)


def _is_total(table: Table, column: Column, figure: float) -> bool:
    unit, index = column.unit, column.index
    return any(
        math.isclose(unit.convert(total) if unit else total, figure, rel_tol=_ROUNDING)
        for row in table.footer
        if index < len(row)
        for total in _numbers(row[index])
    )


def _ask_whose(table: Table, column: Column, name: str) -> None:
    message = tr(
        "Column {column} adds up to the table's total without the quantities. Whose are its "
        "figures?",
        column=column.title,
    )
    unit = f":{column.unit.key}" if column.unit else ""
    answers = {_PER_PART[name]: tr("The whole row's"), name: tr("One part's")}
    table.reading.ask(
        message, "column", {f"{column.letter}={n}{unit}": t for n, t in answers.items()}
    )


def _numbers(cell: Cell) -> list[float]:
    bare = re.sub(r"^[^0-9]+|[^0-9]+$", "", text_of(cell))
    return [number for number in readings(bare) if number is not None]


def _check_currency(table: Table) -> None:
    price = table.column("cost")
    for column in table.columns if price and not is_own_format(table) else ():
        if column.field or column.chosen or len(column.distinct) > 20:
            continue
        signs = sorted({folded(text_of(cell)) for cell in column.distinct} - {""})
        if price and len(signs) > 1 and all(map(_CURRENCY.fullmatch, signs)):
            message = tr(
                "Column {column} mixes currencies: {signs}.",
                column=column.title,
                signs=listed([sign.upper() for sign in signs]),
            )
            answers = {f"{column.letter}=ignore": tr("Take the prices as they stand")}
            table.reading.ask(message, "column", ignoring([price]) | answers)
