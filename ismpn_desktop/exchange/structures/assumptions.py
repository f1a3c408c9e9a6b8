"""Fill in what a parts list leaves unsaid about life distributions, and report each assumption.

A failure rate or an MTBF implies the exponential distribution, a shape or a scale implies Weibull,
and a probability alone implies a fixed probability. Other parts get the default, DN. The functions
change `values`, the table's values by field name, in place. `assemblies` holds the positions of the
rows that have children. `table.add_notice` does nothing if it is given no positions.

A position is a row's index in the lists of `values`. `law` is the type of distribution, and is
stated unless the row's cell is empty or says “n/a”. DN is the diffusion non-monotonic (inverse
Gaussian) distribution, and `variation` is the coefficient of variation. The law `probability` is a
fixed probability of failure. A row with `same_as` only stands for another element.
"""

import math
import re
from dataclasses import replace
from typing import Any

from ismpn_desktop.core.diagnostics import structure_tables
from ismpn_desktop.core.diagnostics.diagnostic import Formatted, Severity
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import is_number
from ismpn_desktop.exchange.reading.columns import Column, ask_unit, ignore_answers
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.value_words import stated_rows
from ismpn_desktop.exchange.structures.zeros import MIN_FAILURE_RATE
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.formatting.units import fold_case
from ismpn_desktop.model.element import ELEMENT_FIELDS

_ROUNDING = 0.01
"""The relative difference up to which a failure rate and a mean life are taken to agree."""
_LIKELY_PER_HOUR = 0.01
"""The largest failure rate with no unit that is taken to be per hour without asking."""

_MISSING_COLUMN_NOTICES = {
    "quantity": structure_tables.NO_QUANTITY_COLUMN,
    "replace_cost": structure_tables.NO_REPLACEMENT_COST_COLUMN,
    "cost": structure_tables.NO_PRICE_COLUMN,
}
"""For each of these fields, the notice that says which default applies if it has no column."""
_MTBF = re.compile(r"mt[bt]f|time ?(to|between) ?failure|(до|на|між|между) ?(відмов|отказ)")
"""Matches MTBF, MTTF or their full names in a heading, in English, Ukrainian or Russian."""
_TOTAL = re.compile(r"\b((sub)?totals?|разом|всього|усього|итого|всего)\b", re.IGNORECASE)
"""Matches a word such as “total”, which suggests that a row is a sum and not a part."""


def apply_rates(table: Table, values: dict[str, list[Any]]) -> list[int]:
    """Replace failure rates with mean lives, and return the rows that this makes exponential.

    A rate for the whole row is first divided by the quantity. A row becomes exponential only if it
    still has the default law, unstated, and no variation other than 1. It is an error if a row's
    rate disagrees with its mean life.
    """
    column = table.column("failure_rate") or table.column("total_rate")
    if not column or not column.field:
        return []
    rates = values.pop(column.field.name)
    if column.field.name == "total_rate":
        quantities = values.get("quantity") or [1] * len(rates)
        rates = [
            total and max(total / quantity, MIN_FAILURE_RATE)
            for total, quantity in zip(rates, quantities, strict=True)
        ]
        table.reading.add_notice(structure_tables.TOTAL_DIVIDED_BY_QUANTITY(column=column.mention))
    # Numbers need a unit if neither they nor the heading have one, unless it was asked for already.
    has_bare_numbers = any(is_number(cell) for cell in column.distinct)
    if not (column.unit or column.unit_unclear) and has_bare_numbers and any(rates):
        _resolve_rate_unit(table, column, max(filter(None, rates)))
    means, laws = (_values_or_defaults(table, values, name) for name in ("mean_life", "law"))
    stated = stated_rows(table, "law")
    variations = values.get("variation") or [None] * len(rates)
    exponential, disputed = [], False
    for position, rate in enumerate(rates):
        if rate is None:
            continue
        # Rounding to 15 digits removes the noise of the division.
        mean = float(f"{1 / rate:.15g}")
        if error := ELEMENT_FIELDS["mean_life"].error_for(mean):
            table.add_cell_error(position, column, error)
        elif means[position] is None:
            means[position] = mean
        elif not math.isclose(mean, means[position], rel_tol=_ROUNDING):
            disputed = True
            cause = structure_tables.RATE_CONTRADICTS_MEAN_LIFE(
                rate=Formatted(mean, format_number(mean)),
                mean=Formatted(means[position], format_number(means[position])),
            )
            table.add_cell_error(position, column, cause)
        # The exponential law would discard a variation that the row gives.
        if laws[position] == "dn" and not stated[position] and variations[position] in (None, 1):
            laws[position] = "exponential"
            exponential.append(position)
    if disputed and (other := table.column("mean_life")):
        question = structure_tables.RATE_AND_LIFE_COLUMNS_DISAGREE()
        table.reading.ask(question, "column", ignore_answers([column, other]))
    table.add_notice(structure_tables.RATE_TAKEN_AS_EXPONENTIAL(), exponential)
    return exponential


def apply_weibull(table: Table, values: dict[str, list[Any]], assemblies: set[int]) -> list[int]:
    """Make the parts that have a shape or a scale but no stated law Weibull, and return their rows.

    A shape beside a coefficient of variation is not enough, unless there is a scale too.
    """
    parameters = [values[name] for name in ("shape", "scale") if name in values]
    if not parameters:
        return []
    laws, stated = _values_or_defaults(table, values, "law"), stated_rows(table, "law")
    variations, scales = (
        values.get(field) or [None] * len(laws) for field in ("variation", "scale")
    )
    weibull = [
        row
        for row in range(len(laws))
        if not (stated[row] or row in assemblies)
        and any(parameter[row] for parameter in parameters)
        and (scales[row] or not variations[row])
    ]
    for position in weibull:
        laws[position] = "weibull"
    table.add_notice(structure_tables.WEIBULL_ASSUMED(), weibull)
    return weibull


def apply_probabilities(
    table: Table, values: dict[str, list[Any]], assemblies: set[int]
) -> list[int]:
    """Give the law `probability` to parts that have one but no life or law. Return their rows."""
    if "probability" not in values:
        return []
    laws, stated = _values_or_defaults(table, values, "law"), stated_rows(table, "law")
    lives = [values[name] for name in ("mean_life", "scale") if name in values]
    events = [
        row
        for row, probability in enumerate(values["probability"])
        if probability is not None
        and not (stated[row] or row in assemblies or any(life[row] for life in lives))
    ]
    for position in events:
        laws[position] = "probability"
    table.add_notice(structure_tables.FIXED_PROBABILITY_ASSUMED(), events)
    return events


def apply_mtbf(table: Table, values: dict[str, list[Any]], parts: list[int]) -> None:
    """Make those of `parts` exponential that have only a mean life, if it is headed MTBF or MTTF.

    A data sheet's MTBF is the inverse of a constant failure rate, and says nothing about wear.
    """
    column = table.column("mean_life")
    if not column or not _MTBF.search(fold_case(column.heading)):
        return
    laws, stated = _values_or_defaults(table, values, "law"), stated_rows(table, "law")
    spreads = [values[name] for name in ("variation", "shape") if name in values]
    constant = [
        row
        for row in parts
        if values["mean_life"][row] is not None
        and laws[row] == "dn"
        and not stated[row]
        and all(spread[row] is None for spread in spreads)
    ]
    for position in constant:
        laws[position] = "exponential"
    notice = structure_tables.MTBF_TAKEN_AS_EXPONENTIAL()
    table.add_notice(notice, constant)


def apply_defaults(table: Table, values: dict[str, list[Any]], assemblies: set[int]) -> None:
    """Fill in the remaining defaults, and tell the user of them and of values that are not used.

    An MTBF makes a part exponential, and DN parts get a variation of 1 if there is no such column.
    """
    parts = [position for position in range(len(table.row_numbers)) if position not in assemblies]
    if values.keys().isdisjoint(("mean_life", "scale", "probability")):
        notice, advice = (
            structure_tables.NO_MEAN_LIFE_COLUMN(),
            tr("A parts library can fill them in."),
        )
        table.reading.add_notice(notice.with_message(f"{notice} {advice}"))
    # A table with a column of fixed probabilities is not warned of missing replacement times.
    if "replace_time" not in values and "probability" not in values:
        table.reading.add_notice(structure_tables.NO_REPLACEMENT_TIME_COLUMN())
    if references := values.get("same_as"):
        parts = [position for position in parts if not references[position]]
    if "probability" in values.get("law", ()):
        parts = [position for position in parts if values["law"][position] != "probability"]
    apply_mtbf(table, values, parts)
    laws = _values_or_defaults(table, values, "law")
    dn_parts = [position for position in parts if laws[position] == "dn"]
    dn_with_life = [
        position for position in dn_parts if "mean_life" in values and values["mean_life"][position]
    ]
    # A user who heads every column with its field's exact name knows the defaults already.
    if not all(column.field and column.heading == column.field.name for column in table.columns):
        _note_usual_defaults(table, values, dn_with_life)
    if "variation" not in values:
        variations = _values_or_defaults(table, values, "variation")
        for position in dn_parts:
            variations[position] = 1.0
        notice = structure_tables.NO_VARIATION_COLUMN()
        if not dn_with_life:  # No figure depends on it yet.
            notice = replace(notice, severity=Severity.NOTE)
        table.add_notice(notice, dn_parts)
    labels = [values[name] for name in ("id", "name") if name in values]
    table.add_notice(
        structure_tables.TOTALS_READ_AS_PARTS(),
        [position for position in parts if any(_TOTAL.search(texts[position]) for texts in labels)],
    )
    # `units` is the size of a redundant group, and has no effect without a kind of redundancy.
    if "units" in values and "redundancy" not in values:
        with_units = [position for position, units in enumerate(values["units"]) if units]
        table.add_notice(structure_tables.UNITS_COLUMN_WITHOUT_REDUNDANCY(), with_units)
    if means := values.get("mean_life"):
        scales = values.get("scale") or [None] * len(means)
        table.add_notice(
            structure_tables.ROWS_WITHOUT_MEAN_LIFE(),
            [position for position in parts if means[position] is None and not scales[position]],
        )
        table.add_notice(
            structure_tables.ASSEMBLY_ROW_WITH_MEAN_LIFE(),
            [position for position in sorted(assemblies) if means[position] is not None],
        )


def _note_usual_defaults(table: Table, values: dict[str, list[Any]], dn_parts: list[int]) -> None:
    """Tell the user of the defaults that apply to quantities, costs and the law of `dn_parts`."""
    table.reading.notices += [
        notice() for name, notice in _MISSING_COLUMN_NOTICES.items() if name not in values
    ]
    stated = stated_rows(table, "law")
    table.add_notice(structure_tables.DN_ASSUMED(), [row for row in dn_parts if not stated[row]])
    if table.column("quantity"):
        # An empty quantity that is not 1 has been counted from the row's designators, such as
        # R1-R4.
        empty = [
            position
            for position, given in enumerate(stated_rows(table, "quantity"))
            if not given and values["quantity"][position] == 1
        ]
        table.add_notice(structure_tables.EMPTY_QUANTITY_TAKEN_AS_ONE(), empty)


def _resolve_rate_unit(table: Table, column: Column, greatest: float) -> None:
    """Take failure rates with no unit as per hour if they are small, and otherwise ask.

    Handbooks give rates per million hours, and nobody means 2.5 failures an hour.
    """
    if greatest <= _LIKELY_PER_HOUR:
        notice = structure_tables.RATE_TAKEN_PER_HOUR(column=column.mention)
        table.reading.add_notice(notice)
    elif column.field:
        question = structure_tables.RATE_WITHOUT_UNIT(column=column.mention)
        ask_unit(column, column.field, question, table.reading)


def _values_or_defaults(table: Table, values: dict[str, list[Any]], name: str) -> list[Any]:
    """Return a field's list of values, first adding a list of defaults if the table has none."""
    return values.setdefault(name, [ELEMENT_FIELDS[name].default] * len(table.row_numbers))
