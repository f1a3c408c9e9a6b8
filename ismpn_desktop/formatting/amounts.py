"""Parsing of amounts, as they are typed or stand in a table's cell.

An amount is a number with its unit, such as `30 min`, `3 /year` or `$5`.
"""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ismpn_desktop.core.diagnostics import value_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.formatting.numbers import is_number, parse_number
from ismpn_desktop.formatting.units import (
    PRICE_INPUT_UNITS,
    RATE_INPUT_UNITS,
    TIME_INPUT_UNITS,
    Unit,
    currency_mark,
    fold_case,
    same_currency,
    spelling_key,
    unit_named,
)

CLOCK_TIME = re.compile(r"([0-9]{1,9}):([0-5][0-9])(?::([0-5][0-9]))?")
"""A duration written as hours:minutes or hours:minutes:seconds."""
RANGE_SEPARATOR = re.compile(r"\.{2,3}|[…–—;]|\bto\b|\bдо\b|(?<![0-9.,]e)-", re.IGNORECASE)
"""The separator between the two ends of a range, as in `1..5` or `1 to 5`.

A hyphen counts too, except in an exponent such as `1e-3`.
"""
MAX_AMOUNT_LENGTH = 400
"""Text with more characters than this is not read as an amount."""

_UNIT_AROUND_NUMBER = re.compile(r"([^0-9.,+−-]*)([0-9.,+−-](?:.*[0-9])?)([^0-9]*)", re.DOTALL)
"""Captures the text before a number, the number, and the text after it."""
_UNIT_AFTER_NUMBER = re.compile(r"()([^\s/]+)([\s/].*)")
"""Captures the same three groups, with the number ending at the first space or slash."""
_PER = re.compile(r"/|\b(?:per|a|an|на|за)\b|[-−]1\b")
"""Matches the ways to write “per”: a slash, a word, or the exponent in h-1."""


class Amount(NamedTuple):
    """A number and its unit, split apart but not yet converted."""

    number: str
    """The number as text, because the table or the locale must settle its decimal mark."""
    unit: Unit
    unit_text: str
    """The unit as it was written."""


def split_amount(
    text: str, units: Sequence[Unit], is_numeric: Callable[[str], bool] = is_number
) -> Amount | None:
    """Split text into a number and one of the units, or return `None` if it is not such an amount.

    A bare number gives `None` too. `is_numeric` decides what counts as a number. If hours are among
    the units, a time such as `1:30` is accepted, and is returned in hours with “:” as its unit's
    text.
    """
    if len(text) > MAX_AMOUNT_LENGTH:
        return None
    # The first unit of time is the hour.
    if TIME_INPUT_UNITS[0] in units and (clock := CLOCK_TIME.fullmatch(text)):
        seconds = int(clock[1]) * 3600 + int(clock[2]) * 60 + int(clock[3] or 0)
        return Amount(f"{seconds / 3600:.17e}", TIME_INPUT_UNITS[0], ":")
    # A rate's unit can hold digits: 1/h, per 1000 h.
    for pattern in (
        (_UNIT_AROUND_NUMBER, _UNIT_AFTER_NUMBER)
        if units is RATE_INPUT_UNITS
        else (_UNIT_AROUND_NUMBER,)
    ):
        if (parts := pattern.fullmatch(text)) and is_numeric(parts[2]):
            unit_text = (parts[1] + parts[3]).strip()
            if (unit := unit_named(units, unit_text)) and _is_valid_beside_number(unit, unit_text):
                return Amount(parts[2], unit, unit_text)
    return None


def explain_wrong_unit(text: str, units: Sequence[Unit]) -> Diagnostic | None:
    """Return why the unit will not do in text that `split_amount` refused.

    The result is `None` if the unit is not the trouble.
    """
    parts = _UNIT_AROUND_NUMBER.fullmatch(text[:MAX_AMOUNT_LENGTH])
    number, unit_text = (parts[2], parts[3].strip()) if parts else ("", "")
    # Times are wanted if their first unit, the hour, is. A message quotes at most 40 characters.
    wants_time, shown = TIME_INPUT_UNITS[0] in units, text[:40]
    if wants_time and spelling_key(unit_text) in ("m", "м") and is_number(number):
        return value_checks.MINUTES_OR_MONTHS(
            text=shown,
            number=number,
        )
    if split_amount(text, RATE_INPUT_UNITS):
        if wants_time:
            return value_checks.RATE_INSTEAD_OF_TIME(text=shown)
        return value_checks.UNEXPECTED_RATE(text=shown)
    if split_amount(text, TIME_INPUT_UNITS) and not wants_time:
        if units is RATE_INPUT_UNITS:
            return value_checks.TIME_INSTEAD_OF_RATE(text=shown)
        return value_checks.UNEXPECTED_TIME(text=shown)
    if (
        unit_text[:1].isalpha()
        and any(map(str.isdigit, number))
        and (wants_time or units is RATE_INPUT_UNITS)
    ):
        examples = "30 min, 8 h, 2 d, 5 yr" if wants_time else "2e-6 /h, 3 /yr, 50 FIT"
        return value_checks.NOT_A_KNOWN_UNIT(text=shown, examples=examples)
    return None


def parse_amount(text: str, units: Sequence[Unit], currency: str | None = None) -> float:
    """Parse an amount and return it in the first of `units`, which a bare number is taken to be in.

    `currency` is the project's: empty if it names none, and `None` if there is no project. Raises
    `InputError` if the text is not a number, its unit is not among `units`, or it names another
    currency.
    """
    text = text.strip()
    if units is PRICE_INPUT_UNITS and currency and (number := _strip_currency(text, currency)):
        return parse_number(number)
    if is_number(text) or not (amount := split_amount(text, units)):
        if not is_number(text) and (explanation := explain_wrong_unit(text, units)):
            raise InputError(explanation)
        # This is a bare number, or else text that `parse_number` will refuse.
        return parse_number(text)
    if units is PRICE_INPUT_UNITS:
        check_currency(text, currency_mark(amount.unit_text), currency)
    return amount.unit.to_base(parse_number(amount.number))


def parse_hourly_price(text: str, currency: str | None) -> float:
    """Parse a price such as `100`, `100 €/h` or `2400 per day`, and return it per hour.

    A price with no period is already per hour. `currency` is as for `parse_amount`.
    """
    per = _PER.search(text)
    if (
        per
        # A -1 here is the number's own sign or exponent, as in 5e-1, and has no period after it.
        and per[0] not in ("-1", "−1")
        and (rate := unit_named(RATE_INPUT_UNITS, text[per.end() :]))
    ):
        return rate.to_base(parse_amount(text[: per.start()], PRICE_INPUT_UNITS, currency))
    return parse_amount(text, PRICE_INPUT_UNITS, currency)


def check_currency(text: str, mark: str, currency: str | None) -> None:
    """Raise `InputError` if the currency `mark` found in the text is not the project's `currency`.

    An empty mark always passes. `currency` is empty if the project names none, and `None` if there
    is no project.
    """
    if not mark or (currency and same_currency(mark, currency)):
        return
    if currency:
        problem = value_checks.AMOUNT_IN_OTHER_CURRENCY(
            text=text,
            currency=currency,
        )
    elif currency is None:
        problem = value_checks.CURRENCY_WITHOUT_PROJECT(text=text)
    else:
        problem = value_checks.PROJECT_HAS_NO_CURRENCY(
            text=text,
        )
    raise InputError(problem)


def _is_valid_beside_number(unit: Unit, unit_text: str) -> bool:
    """Return whether a unit may be written in this way next to a number.

    A rate may not be written as a plain time, nor a time with “per”. In a heading, “λ, h” means a
    rate and “MTBF/h” means hours, but beside a number they do not.
    """
    if unit in RATE_INPUT_UNITS:
        return not unit_named(TIME_INPUT_UNITS, unit_text) or bool(
            _PER.search(fold_case(unit_text))
        )
    return unit not in TIME_INPUT_UNITS or not _PER.search(fold_case(unit_text))


def _strip_currency(text: str, currency: str) -> str:
    """Return the number in text that is a bare number, or a number beside the project's currency.

    Any other text gives empty text. The currency may have any name, as in “12 kr” or “12 k€”.
    """
    text, currency = text.casefold(), currency.casefold()
    remainders = (text.removesuffix(currency).strip(), text.removeprefix(currency).strip())
    return next((remainder for remainder in (text, *remainders) if is_number(remainder)), "")
