"""Uncertainty ranges: the interval that holds an input's true value with a probability of 90%.

A range is stored as the text that was typed: a factor (`×3`), a share either way (`±20%`) or two
ends (`500..4000`). Only the uncertainty analysis reads ranges.

A life's *spread* is its Weibull shape or its coefficient of variation, whichever is in use.
"""

import re
from collections.abc import Container
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from ismpn_desktop.core.diagnostics import value_checks
from ismpn_desktop.core.diagnostics.diagnostic import (
    Formatted,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.formatting.amounts import RANGE_SEPARATOR, split_amount
from ismpn_desktop.formatting.display import money_text, time_text
from ismpn_desktop.formatting.numbers import format_number, parse_number
from ismpn_desktop.formatting.units import HOURS, MONEY
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element

SPREADS = ("shape", "variation")
"""The inputs that can be a life's spread."""
RANGE_FIELDS = {
    name: f"{name}_range"
    for name in ("mean_life", "replace_time", "replace_cost", "cost", "lead_time", *SPREADS)
}
"""The name of the field that holds the range, for each input that can have one."""

Z_90 = 1.6448536269514722
"""The number of standard deviations from the middle of a normal 90% interval to either end."""

MAX_RANGE_FACTOR = 1000.0
"""The largest factor by which an end of a range may differ from the value."""
_MAX_BARE_FACTOR = 10.0
"""The largest factor that may be typed without ×.

A larger number is more likely hours or per cent.
"""

_FACTOR = re.compile(r"([×xх*]/?÷?)?([^×xх*]+)([×xх*])?")
"""Matches a factor: a sign such as × before it (group 1), its number (2) and a sign after (3).

The signs include both the Latin x and the Cyrillic х.
"""
_SHARE = re.compile(r"(?:±|\+/?-)(.+)%")
"""Matches a share either way, such as ±20% or +/-20%, and captures its number."""
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")


@dataclass(frozen=True)
class UncertaintyRange:
    """The two ends of a parsed range."""

    low: float
    high: float
    relative: bool
    """Whether the ends are multiples of the value. Otherwise they are in the input's base unit."""
    unit: str = ""
    """The base unit of ends that are not relative. A spread has none."""

    def relative_to(self, value: float) -> tuple[float, float]:
        """Return the ends as multiples of the value.

        Raises `InputError` if ends that are not relative do not enclose the value, or are further
        from it than `MAX_RANGE_FACTOR`.
        """
        if self.relative:
            return self.low, self.high
        if not self.low <= value <= self.high:
            problem = value_checks.VALUE_OUTSIDE_ITS_RANGE(
                value=Formatted(value, amount_text(value, self.unit)),
                low=Formatted(self.low, amount_text(self.low, self.unit)),
                high=Formatted(self.high, amount_text(self.high, self.unit)),
            )
            raise InputError(problem)
        return _checked_ends(self.low / value, self.high / value)


def amount_text(amount: float, unit: str) -> str:
    """Return a time, a price or a plain number as text, according to its base unit."""
    if unit == HOURS:
        return time_text(amount)
    return money_text(amount) if unit == MONEY else format_number(amount)


def parse_range(text: str, name: str = "mean_life") -> UncertaintyRange:
    """Parse the range of the input called `name`, or raise `InputError`.

    A share must be below 100%. A factor must be at least 1, and needs its sign if it is over
    `_MAX_BARE_FACTOR`. A unit that is written at only one end applies to both, and with none the
    ends are in the input's base unit, such as hours.
    """
    typed = text.strip().casefold()
    if share := _SHARE.fullmatch(typed):
        if 0 <= (half_width := _parse_range_number(share[1], text) / 100) < 1:
            return UncertaintyRange(*_checked_ends(1 - half_width, 1 + half_width), relative=True)
    elif len(ends := RANGE_SEPARATOR.split(typed)) == 2:
        units = ELEMENT_FIELDS[name].units
        # An amount is a number with its unit. An end that has no unit gives `None`.
        amounts = [split_amount(end.strip(), units) for end in ends]
        shared_unit = next((amount.unit for amount in amounts if amount), units[0])
        low, high = (
            amount.unit.to_base(_parse_range_number(amount.number, text))
            if amount
            else shared_unit.to_base(_parse_range_number(end, text))
            for end, amount in zip(ends, amounts, strict=True)
        )
        if 0 < low <= high:
            return UncertaintyRange(low, high, relative=False, unit=ELEMENT_FIELDS[name].unit)
        raise InputError(value_checks.INVALID_RANGE_ENDS())
    elif parts := _FACTOR.fullmatch(typed):
        factor, has_sign = _parse_range_number(parts[2], text), parts[1] or parts[3]
        if factor >= 1 and (has_sign or factor <= _MAX_BARE_FACTOR):
            return UncertaintyRange(*_checked_ends(1 / factor, factor), relative=True)
    raise _syntax_error(text)


def format_range_ends(low: float, high: float, value: float) -> str:
    """Return the text for a range with these ends, which reads the same in every locale.

    The ends are rounded to four digits, but never so that the value falls outside them.
    """
    ends = min(float(f"{low:.4g}"), value), max(float(f"{high:.4g}"), value)
    return "..".join(repr(float(end)).removesuffix(".0") for end in ends)


def ranged_field(element: Element, name: str) -> str:
    """Return the input that the range of `name` applies to.

    This is `name` itself, except that a Weibull scale stands in for the mean life.
    """
    scaled = name == "mean_life" and element.law == "weibull" and element.scale is not None
    return "scale" if scaled else name


def spread_in_use(element: Element) -> str | None:
    """Return the input that is a part's spread, or `None` if its distribution has none."""
    if element.law in ("exponential", "probability"):
        return None
    return "shape" if element.law == "weibull" and element.shape is not None else "variation"


def rescaled_ranges(old: Element, new: Element, typed: Container[str]) -> dict[str, Any]:
    """Return the new text of each two-ended range whose value differs between `old` and `new`.

    The ends follow their value in proportion, as a factor does. The result is keyed by the range's
    field. If a spread goes out of use, as when the distribution changes, its range is emptied, and
    so is the correlation.

    Ranges whose fields are in `typed` were set along with the value, and are left alone. So is a
    range that cannot be read or does not suit the old value, or whose old or new value is empty or
    0.
    """
    rescaled: dict[str, Any] = {}
    for name, range_field in RANGE_FIELDS.items():
        if (text := getattr(old, range_field)) and range_field not in typed:
            if name == spread_in_use(old) != spread_in_use(new):
                rescaled[range_field] = ""
                if "range_correlation" not in typed:
                    rescaled["range_correlation"] = None
                continue
            before, after = (
                getattr(element, ranged_field(element, name)) for element in (old, new)
            )
            with suppress(InputError):
                if before and after and before != after and not parse_range(text, name).relative:
                    low, high = parse_range(text, name).relative_to(before)
                    rescaled[range_field] = format_range_ends(low * after, high * after, after)
    return rescaled


def _parse_range_number(word: str, text: str) -> float:
    """Parse one number of the range `text`.

    “1,000” is always refused, because a range is stored as text and its meaning would change with
    the locale.
    """
    with suppress(InputError):
        if not _THOUSANDS_OR_DECIMAL.fullmatch(word.strip()):
            return parse_number(word)
    raise _syntax_error(text)


def _checked_ends(low: float, high: float) -> tuple[float, float]:
    """Return the relative ends, or raise `InputError` if either is too far from the value."""
    # The extra 0.1% lets through an end at the limit that was rounded to four digits.
    if max(1 / low, high) > MAX_RANGE_FACTOR * 1.001:
        raise InputError(value_checks.RANGE_TOO_WIDE())
    return low, high


def _syntax_error(text: str) -> InputError:
    return InputError(
        value_checks.MALFORMED_RANGE(
            text=text.strip()[:40],
        )
    )
