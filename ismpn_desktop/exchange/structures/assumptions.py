"""What a parts list leaves unsaid about lives, filled in and reported."""

import math
import re
from typing import Any

from ismpn_desktop.exchange.reading.cells import is_number, text_of
from ismpn_desktop.exchange.reading.columns import Column, ask_unit, ignoring
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.structures.zeros import NEVER
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import folded

_ROUNDING = 0.01
"""How far a rate and a mean life may differ and still be one figure, rounded."""
_LIKELY_PER_HOUR = 0.01

_OPTIONAL = {
    "quantity": _("There is no column of quantities: each is 1."),
    "replace_cost": _("There is no column of replacement costs: each is 0."),
    "cost": _("There is no column of prices: each is 0."),
}
_MTBF = re.compile(r"mt[bt]f|time ?(to|between) ?failure|(до|на|між|между) ?(відмов|отказ)")
_TOTAL = re.compile(r"\b((sub)?totals?|разом|всього|усього|итого|всего)\b", re.IGNORECASE)


def apply_rates(table: Table, values: dict[str, list[Any]]) -> list[int]:
    """Turn failure rates into mean lives. Returns the rows that this made exponential."""
    column = table.column("failure_rate") or table.column("total_rate")
    if not column or not column.field:
        return []
    rates = values.pop(column.field.name)
    if column.field.name == "total_rate":
        quantities = values.get("quantity") or [1] * len(rates)
        rates = [r and max(r / n, NEVER) for r, n in zip(rates, quantities, strict=True)]
        table.reading.warn(
            tr("Column {column} is divided by the quantity, for one part.", column=column.title)
        )
    bare = any(is_number(cell) for cell in column.distinct)
    if not (column.unit or column.unit_unclear) and bare and any(rates):
        _settle_unit(table, column, max(filter(None, rates)))
    means, laws = (_column(table, values, name) for name in ("mean_life", "law"))
    stated = _stated(table, "law")
    variations = values.get("variation") or [None] * len(rates)
    exponential, disputed = [], False
    for position, rate in enumerate(rates):
        if rate is None:
            continue
        mean = float(f"{1 / rate:.15g}")
        if fault := FIELDS["mean_life"].fault(mean):
            table.fault(position, column, fault)
        elif means[position] is None:
            means[position] = mean
        elif not math.isclose(mean, means[position], rel_tol=_ROUNDING):
            disputed = True
            cause = tr(
                "The failure rate gives a mean life of {rate} h, but the row says {mean} h.",
                rate=format_number(mean),
                mean=format_number(means[position]),
            )
            table.fault(position, column, cause)
        # The exponential law would discard a variation that the row gives.
        if laws[position] == "dn" and not stated[position] and variations[position] in (None, 1):
            laws[position] = "exponential"
            exponential.append(position)
    if disputed and (other := table.column("mean_life")):
        message = tr("The failure rates and the mean lives disagree.")
        table.reading.ask(message, "column", ignoring([column, other]))
    table.note(tr("A failure rate without a law is taken as exponential."), exponential)
    return exponential


def apply_weibull(table: Table, values: dict[str, list[Any]], holders: set[int]) -> list[int]:
    """Only the Weibull law has a shape or a scale. Returns the rows that they made Weibull."""
    signs = [values[name] for name in ("shape", "scale") if name in values]
    if not signs:
        return []
    laws, stated = _column(table, values, "law"), _stated(table, "law")
    variations, scales = (values.get(n) or [None] * len(laws) for n in ("variation", "scale"))
    weibull = [
        p
        for p in range(len(laws))
        if not (stated[p] or p in holders)
        and any(sign[p] for sign in signs)
        and (scales[p] or not variations[p])
    ]
    for position in weibull:
        laws[position] = "weibull"
    table.warn(tr("A part with a shape or a scale and no law is taken as Weibull."), weibull)
    return weibull


def apply_probabilities(table: Table, values: dict[str, list[Any]], holders: set[int]) -> list[int]:
    """Returns the rows that have nothing but a probability, which this makes their law."""
    if "probability" not in values:
        return []
    laws, stated = _column(table, values, "law"), _stated(table, "law")
    lives = [values[name] for name in ("mean_life", "scale") if name in values]
    events = [
        p
        for p, chance in enumerate(values["probability"])
        if chance is not None and not (stated[p] or p in holders or any(v[p] for v in lives))
    ]
    for position in events:
        laws[position] = "probability"
    table.warn(tr("A part with only a probability has failed with it, whatever the time."), events)
    return events


def apply_mtbf(table: Table, values: dict[str, list[Any]], parts: list[int]) -> None:
    """A data sheet's MTBF is the inverse of a constant rate, and says nothing of wear."""
    column = table.column("mean_life")
    if not column or not _MTBF.search(folded(column.heading)):
        return
    laws, stated = _column(table, values, "law"), _stated(table, "law")
    spreads = [values[name] for name in ("variation", "shape") if name in values]
    constant = [
        p
        for p in parts
        if values["mean_life"][p] is not None
        and laws[p] == "dn"
        and not stated[p]
        and all(spread[p] is None for spread in spreads)
    ]
    for position in constant:
        laws[position] = "exponential"
    notice = tr("An MTBF or MTTF with no law and no ν is taken as a constant failure rate.")
    table.warn(notice, constant)


def apply_defaults(table: Table, values: dict[str, list[Any]], holders: set[int]) -> None:
    """`holders` are the positions of the assemblies."""
    parts = [position for position in range(len(table.numbers)) if position not in holders]
    if values.keys().isdisjoint(("mean_life", "scale", "probability")):
        notice = tr("There is no column of mean lives or failure rates.")
        table.reading.notices.append(f"{notice} {tr('A parts library can fill them in.')}")
    if "replace_time" not in values and "probability" not in values:
        table.reading.notices.append(tr("There is no column of replacement times."))
    if references := values.get("same_as"):
        parts = [position for position in parts if not references[position]]
    if "probability" in values.get("law", ()):
        parts = [position for position in parts if values["law"][position] != "probability"]
    apply_mtbf(table, values, parts)
    laws = _column(table, values, "law")
    dn = [position for position in parts if laws[position] == "dn"]
    lived = [position for position in dn if "mean_life" in values and values["mean_life"][position]]
    # Whoever writes the format's own headings, and no others, relies on its defaults.
    if not all(column.field and column.heading == column.field.name for column in table.columns):
        _note_usual_defaults(table, values, lived)
    if "variation" not in values:
        variations = _column(table, values, "variation")
        for position in dn:
            variations[position] = 1.0
        notice = tr("There is no column of variations: DN parts get ν = 1.")
        (table.warn if lived else table.note)(notice, dn)
    labels = [values[name] for name in ("id", "name") if name in values]
    table.warn(
        tr("Rows that look like totals are read as parts. Remove them if they are totals."),
        [position for position in parts if any(_TOTAL.search(each[position]) for each in labels)],
    )
    if "units" in values and "redundancy" not in values:
        counted = [position for position, units in enumerate(values["units"]) if units]
        table.warn(tr("Units count only in a redundant group; they are not a quantity."), counted)
    if means := values.get("mean_life"):
        scales = values.get("scale") or [None] * len(means)
        table.note(
            tr("Parts without a mean life need one before a run."),
            [position for position in parts if means[position] is None and not scales[position]],
        )
        table.warn(
            tr("An assembly's life follows from its parts, so its own mean life is not used."),
            [position for position in sorted(holders) if means[position] is not None],
        )


def _note_usual_defaults(table: Table, values: dict[str, list[Any]], dn: list[int]) -> None:
    table.reading.notices += [tr(text) for name, text in _OPTIONAL.items() if name not in values]
    stated = _stated(table, "law")
    table.warn(tr("Parts without a law get the DN law."), [p for p in dn if not stated[p]])
    if table.column("quantity"):
        empty = [
            position
            for position, given in enumerate(_stated(table, "quantity"))
            if not given and values["quantity"][position] == 1
        ]
        table.note(tr("An empty quantity is 1."), empty)


def _settle_unit(table: Table, column: Column, greatest: float) -> None:
    """Handbooks give rates per million hours; nobody means 2.5 failures an hour."""
    if greatest <= _LIKELY_PER_HOUR:
        notice = tr("Column {column} names no unit, and is read as per hour.", column=column.title)
        table.reading.warn(notice)
    elif column.field:
        message = tr(
            "Column {column}: the unit of the failure rates is not clear.", column=column.title
        )
        ask_unit(column, column.field, message, table.reading)


def _column(table: Table, values: dict[str, list[Any]], name: str) -> list[Any]:
    return values.setdefault(name, [FIELDS[name].default] * len(table.numbers))


def _stated(table: Table, name: str) -> list[bool]:
    if not (column := table.column(name)):
        return [False] * len(table.numbers)
    return list(map({cell for cell in column.distinct if text_of(cell)}.__contains__, column.cells))
