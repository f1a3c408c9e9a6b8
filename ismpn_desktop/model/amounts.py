"""A number with its unit, as it stands in a table's cell or is typed: `30 min`, `3 /year`, `$5`."""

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
BETWEEN = re.compile(r"\.{2,3}|[…–—;]|\bto\b|\bдо\b|(?<![0-9.,]e)-", re.IGNORECASE)
"""What parts the two ends of a range."""
LONGEST = 400

_AROUND = re.compile(r"([^0-9.,+−-]*)([0-9.,+−-](?:.*[0-9])?)([^0-9]*)", re.DOTALL)
_AFTER = re.compile(r"()([^\s/]+)([\s/].*)")
_PER = re.compile(r"/|\b(?:per|a|an|на|за)\b|[-−]1\b")


class Amount(NamedTuple):
    number: str
    """Still text, since its decimal mark is for the table or the locale to settle."""
    unit: Unit
    written: str
    """The unit as it was written."""


def split_amount(
    text: str, units: Sequence[Unit], reads: Callable[[str], bool] = is_number
) -> Amount | None:
    """`None` unless the text is a number that `reads`, with one of the units."""
    if len(text) > LONGEST:
        return None
    if TIMES[0] in units and (clock := CLOCK.fullmatch(text)):
        seconds = int(clock[1]) * 3600 + int(clock[2]) * 60 + int(clock[3] or 0)
        return Amount(f"{seconds / 3600:.17e}", TIMES[0], ":")
    # A rate's unit can hold digits: 1/h, per 1000 h.
    for pattern in (_AROUND, _AFTER) if units is RATES else (_AROUND,):
        if (parts := pattern.fullmatch(text)) and reads(parts[2]):
            written = (parts[1] + parts[3]).strip()
            if (unit := unit_named(units, written)) and _fits(unit, written):
                return Amount(parts[2], unit, written)
    return None


def wrong_unit(text: str, units: Sequence[Unit]) -> str:
    """Why text that `split_amount` does not take has a unit that will not do; else empty."""
    parts = _AROUND.fullmatch(text[:LONGEST])
    number, written = (parts[2], parts[3].strip()) if parts else ("", "")
    is_time, shown = TIMES[0] in units, text[:40]
    if is_time and key_of(written) in ("m", "м") and is_number(number):
        return tr(
            "“{text}” could be minutes or months. Write {number} min or {number} months.",
            text=shown,
            number=number,
        )
    if split_amount(text, RATES):
        if is_time:
            return tr("“{text}” is a rate, but a time is wanted, such as 5 years.", text=shown)
        return tr("“{text}” is a rate, which does not belong here.", text=shown)
    if split_amount(text, TIMES) and not is_time:
        if units is RATES:
            return tr("“{text}” is a time, but a rate is wanted, such as 3 /year.", text=shown)
        return tr("“{text}” is a time, which does not belong here.", text=shown)
    if written[:1].isalpha() and any(map(str.isdigit, number)) and (is_time or units is RATES):
        examples = "30 min, 8 h, 2 d, 5 yr" if is_time else "2e-6 /h, 3 /yr, 50 FIT"
        return tr(
            "“{text}” is not a number with a known unit, such as {examples}.",
            text=shown,
            examples=examples,
        )
    return ""


def read_amount(text: str, units: Sequence[Unit], currency: str | None = None) -> float:
    """In the first of the units, as a bare number is. `currency` is the project's, if known."""
    text = text.strip()
    if units is PRICES and currency and (own := _without(text, currency)):
        return parse_number(own)
    if is_number(text) or not (amount := split_amount(text, units)):
        if not is_number(text) and (cause := wrong_unit(text, units)):
            raise InputError(cause)
        return parse_number(text)
    if units is PRICES:
        check_currency(text, currency_mark(amount.written), currency)
    return amount.unit.convert(parse_number(amount.number))


def read_hourly_price(text: str, currency: str | None) -> float:
    """Such as `100`, `100 €/h` or `2400 per day`."""
    per = _PER.search(text)
    if per and per[0] not in ("-1", "−1") and (rate := unit_named(RATES, text[per.end() :])):
        return rate.convert(read_amount(text[: per.start()], PRICES, currency))
    return read_amount(text, PRICES, currency)


def check_currency(text: str, mark: str, currency: str | None) -> None:
    if not mark or (currency and same_currency(mark, currency)):
        return
    if currency:
        cause = tr(
            "“{text}” is not in the project's currency, {currency}. Nothing is converted: type "
            "the amount in that currency.",
            text=text,
            currency=currency,
        )
    elif currency is None:
        cause = tr("“{text}”: give the number alone, in the project's currency.", text=text)
    else:
        cause = tr(
            "“{text}” has a currency, but the project names none. Name it in the Settings, or "
            "type the number alone.",
            text=text,
        )
    raise InputError(cause)


def _fits(unit: Unit, written: str) -> bool:
    """In a heading “MTBF/h” is hours and “λ, h” a rate, but not beside a number."""
    if unit in RATES:
        return not unit_named(TIMES, written) or bool(_PER.search(folded(written)))
    return unit not in TIMES or not _PER.search(folded(written))


def _without(text: str, currency: str) -> str:
    """The number beside the currency's own name, which may be any: “12 kr”, “12 k€”."""
    text, currency = text.casefold(), currency.casefold()
    rests = (text.removesuffix(currency).strip(), text.removeprefix(currency).strip())
    return next((rest for rest in (text, *rests) if is_number(rest)), "")
