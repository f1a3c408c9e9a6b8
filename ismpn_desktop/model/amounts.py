"""Parsing of amounts, as they are typed or stand in a table's cell.

An amount is a number with its unit, such as `30 min`, `3 /year` or `$5`.
"""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.numbers import is_number, parse_number
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import (
    PRICES,
    RATES,
    TIMES,
    Unit,
    currency_mark,
    folded,
    key_of,
    same_currency,
    unit_named,
)

CLOCK = re.compile(r"([0-9]{1,9}):([0-5][0-9])(?::([0-5][0-9]))?")
"""A duration written as hours:minutes or hours:minutes:seconds."""
BETWEEN = re.compile(r"\.{2,3}|[…–—;]|\bto\b|\bдо\b|(?<![0-9.,]e)-", re.IGNORECASE)
"""The separator between the two ends of a range, as in `1..5` or `1 to 5`."""
LONGEST = 400
"""Text with more characters than this is not read as an amount."""

_AROUND = re.compile(r"([^0-9.,+−-]*)([0-9.,+−-](?:.*[0-9])?)([^0-9]*)", re.DOTALL)
"""Captures the text before a number, the number, and the text after it."""
_AFTER = re.compile(r"()([^\s/]+)([\s/].*)")
"""Captures the same three groups, with the number ending at the first space or slash."""
_PER = re.compile(r"/|\b(?:per|a|an|на|за)\b|[-−]1\b")


class Amount(NamedTuple):
    """A number and its unit, split apart but not yet converted."""

    number: str
    """The number as text, because the table or the locale must settle its decimal mark."""
    unit: Unit
    written: str
    """The unit as it was written."""


def split_amount(
    text: str, units: Sequence[Unit], is_numeric: Callable[[str], bool] = is_number
) -> Amount | None:
    """Split text into a number and one of the units, or return `None` if it is not such an amount.

    `is_numeric` decides what counts as a number.
    """
    if len(text) > LONGEST:
        return None
    if TIMES[0] in units and (clock := CLOCK.fullmatch(text)):
        seconds = int(clock[1]) * 3600 + int(clock[2]) * 60 + int(clock[3] or 0)
        return Amount(f"{seconds / 3600:.17e}", TIMES[0], ":")
    # A rate's unit can hold digits: 1/h, per 1000 h.
    for pattern in (_AROUND, _AFTER) if units is RATES else (_AROUND,):
        if (parts := pattern.fullmatch(text)) and is_numeric(parts[2]):
            unit_text = (parts[1] + parts[3]).strip()
            if (unit := unit_named(units, unit_text)) and _is_valid_beside_number(unit, unit_text):
                return Amount(parts[2], unit, unit_text)
    return None


def wrong_unit(text: str, units: Sequence[Unit]) -> str:
    """Return why the unit will not do in text that `split_amount` refused.

    The result is empty if the unit is not the trouble.
    """
    parts = _AROUND.fullmatch(text[:LONGEST])
    number, unit_text = (parts[2], parts[3].strip()) if parts else ("", "")
    wants_time, shown = TIMES[0] in units, text[:40]
    if wants_time and key_of(unit_text) in ("m", "м") and is_number(number):
        return tr(
            "“{text}” could be minutes or months. Write {number} min or {number} months.",
            text=shown,
            number=number,
        )
    if split_amount(text, RATES):
        if wants_time:
            return tr("“{text}” is a rate, but a time is wanted, such as 5 years.", text=shown)
        return tr("“{text}” is a rate, which does not belong here.", text=shown)
    if split_amount(text, TIMES) and not wants_time:
        if units is RATES:
            return tr("“{text}” is a time, but a rate is wanted, such as 3 /year.", text=shown)
        return tr("“{text}” is a time, which does not belong here.", text=shown)
    if unit_text[:1].isalpha() and any(map(str.isdigit, number)) and (wants_time or units is RATES):
        examples = "30 min, 8 h, 2 d, 5 yr" if wants_time else "2e-6 /h, 3 /yr, 50 FIT"
        return tr(
            "“{text}” is not a number with a known unit, such as {examples}.",
            text=shown,
            examples=examples,
        )
    return ""


def read_amount(text: str, units: Sequence[Unit], currency: str | None = None) -> float:
    """Parse an amount and return it in the first of `units`, which a bare number is taken to be in.

    `currency` is the project's: empty if it names none, and `None` if there is no project. Raises
    `InputError`.
    """
    text = text.strip()
    if units is PRICES and currency and (number := _without(text, currency)):
        return parse_number(number)
    if is_number(text) or not (amount := split_amount(text, units)):
        if not is_number(text) and (explanation := wrong_unit(text, units)):
            raise InputError(explanation)
        return parse_number(text)
    if units is PRICES:
        check_currency(text, currency_mark(amount.written), currency)
    return amount.unit.convert(parse_number(amount.number))


def read_hourly_price(text: str, currency: str | None) -> float:
    """Parse a price such as `100`, `100 €/h` or `2400 per day`, and return it per hour."""
    per = _PER.search(text)
    if per and per[0] not in ("-1", "−1") and (rate := unit_named(RATES, text[per.end() :])):
        return rate.convert(read_amount(text[: per.start()], PRICES, currency))
    return read_amount(text, PRICES, currency)


def check_currency(text: str, mark: str, currency: str | None) -> None:
    """Raise `InputError` if the currency `mark` found in the text is not the project's `currency`.

    An empty mark always passes. `currency` is empty if the project names none, and `None` if there
    is no project.
    """
    if not mark or (currency and same_currency(mark, currency)):
        return
    if currency:
        message = tr(
            "“{text}” is not in the project's currency, {currency}. Nothing is converted: type "
            "the amount in that currency.",
            text=text,
            currency=currency,
        )
    elif currency is None:
        message = tr("“{text}”: give the number alone, in the project's currency.", text=text)
    else:
        message = tr(
            "“{text}” has a currency, but the project names none. Name it in the Settings, or "
            "type the number alone.",
            text=text,
        )
    raise InputError(message)


def _is_valid_beside_number(unit: Unit, unit_text: str) -> bool:
    """Return false for a rate written as a plain time, and for a time written with “per”.

    In a heading, “λ, h” means a rate and “MTBF/h” means hours, but beside a number they do not.
    """
    if unit in RATES:
        return not unit_named(TIMES, unit_text) or bool(_PER.search(folded(unit_text)))
    return unit not in TIMES or not _PER.search(folded(unit_text))


def _without(text: str, currency: str) -> str:
    """Return the number beside the project's currency, or empty text if there is no such number.

    The currency may have any name, as in “12 kr” or “12 k€”.
    """
    text, currency = text.casefold(), currency.casefold()
    remainders = (text.removesuffix(currency).strip(), text.removeprefix(currency).strip())
    return next((remainder for remainder in (text, *remainders) if is_number(remainder)), "")
