"""The heading, formatting and parsing of one input, in the unit of time that the user has chosen.

A bare number is one that is written without a unit. It is read in the unit that the input's heading
shows.

The base unit is the one that values are stored in, such as hours. If the user's choice of unit is
automatic, each value is shown in the unit that suits its size, so a heading shows none.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ismpn_desktop.core.diagnostics import value_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.amounts import (
    RANGE_SEPARATOR,
    check_currency,
    parse_amount,
    parse_hourly_price,
    split_amount,
)
from ismpn_desktop.formatting.display import (
    AUTOMATIC_UNIT,
    DISPLAY_TIME_UNITS,
    HOUR,
    TimeUnit,
    current_display,
    money_text,
    price_heading,
    rate_unit,
    time_unit,
)
from ismpn_desktop.formatting.numbers import format_converted, format_exact, is_number, parse_number
from ismpn_desktop.formatting.units import (
    COUNT,
    HOURS,
    MONEY,
    MONEY_PER_HOUR,
    PER_HOUR,
    PRICE_INPUT_UNITS,
    Unit,
    currency_mark,
)


class Notation(NamedTuple):
    """The way in which one input's values are written and read."""

    unit: str
    """The input's base unit, such as `HOURS` or `MONEY`."""
    times: str
    """The unit of time to write it in, as a key of `TIME_CHOICES`.

    It is "h" for an input that is neither a time nor a rate.
    """

    def heading(self, label: str) -> str:
        """Return the label with the unit that a bare number is in, if there is such a unit."""
        if self.unit == MONEY_PER_HOUR and not current_display().currency:
            return f"{label}, {tr('per hour')}"
        if self.unit in (MONEY, MONEY_PER_HOUR):
            return price_heading(label, self.unit == MONEY_PER_HOUR)
        if not self.unit or self.times == AUTOMATIC_UNIT:
            return label
        if self.times == "h":
            return f"{label}, {tr(self.unit)}"
        unit = DISPLAY_TIME_UNITS[self.times]
        return unit.time_heading(label) if self.unit == HOURS else unit.rate_heading(label)

    def format_value(self, value: float) -> str:
        """Format a value that is in the base unit.

        If `times` is "h", the result is a bare number with every digit. Otherwise it has six digits
        and its unit, so that the text means the same wherever it is pasted.
        """
        if self.times == "h":
            return format_exact(value)
        if self.unit == HOURS:
            unit = time_unit(value, times=self.times)
            return unit.with_symbol(format_converted(unit.from_hours(value)))
        unit = rate_unit(value, times=self.times)
        return f"{format_converted(unit.from_hourly_rate(value))} /{tr(unit.symbol)}"

    def parse_value(self, text: str, units: Sequence[Unit]) -> float:
        """Parse typed text, which may name any of `units`, and return the value in the base unit.

        A bare time or rate is in the unit `times`. If that is automatic, any bare number but 0
        raises `InputError`.
        """
        if self.unit == MONEY_PER_HOUR:
            return parse_hourly_price(text, current_display().currency)
        if self.times == "h" or not is_number(text):
            return parse_amount(text, units, current_display().currency)
        if not (number := parse_number(text)):
            return number
        unit = self._unit_of_bare_number(text)
        # A rate converts the opposite way to a time: 24 per day is 1 per hour.
        return unit.unit.to_base(number) if self.unit == HOURS else float(unit.from_hours(number))

    def range_to_store(self, text: str) -> str:
        """Return the text to store for an uncertainty range that the user typed.

        A range is stored as text in which bare ends are hours, so any other unit of time is written
        in. The ends of a price's range must be in the project's currency.
        """
        if self.unit == MONEY:
            for end in RANGE_SEPARATOR.split(text):
                if amount := split_amount(end.strip(), PRICE_INPUT_UNITS):
                    check_currency(
                        text, currency_mark(amount.unit_text), current_display().currency
                    )
        elif self.times != "h" and _has_bare_ends(text):
            return self._unit_of_bare_number(text.strip()).with_symbol(text.strip())
        return text

    def _unit_of_bare_number(self, text: str) -> TimeUnit:
        """Return the unit that a bare number is in.

        If units are automatic, raise `InputError` to ask for one.
        """
        if self.times == AUTOMATIC_UNIT:
            per = "/" if self.unit == PER_HOUR else ""
            offered = (
                f"{text} {per}{tr(DISPLAY_TIME_UNITS[key].symbol)}" for key in DISPLAY_TIME_UNITS
            )
            raise InputError(value_checks.UNIT_NEEDED(examples=" · ".join(offered)))
        return DISPLAY_TIME_UNITS[self.times]

    def range_text(self, text: str) -> str:
        """Return a stored uncertainty range as it is shown.

        Bare ends are hours, and are marked as such if another unit is in use.
        """
        return HOUR.with_symbol(text) if self.times != "h" and _has_bare_ends(text) else text

    def with_unit(self, text: str) -> str:
        """Add the unit to the result of `format_value`, unless it has one already or needs none.

        A count gets none, and nor does a price if the project names no currency.
        """
        if not text or self.times != "h" or self.unit in ("", COUNT):
            return text
        if self.unit in (MONEY, MONEY_PER_HOUR):
            hourly = self.unit == MONEY_PER_HOUR and current_display().currency
            return money_text(text) + (f"/{tr(HOURS)}" if hourly else "")
        return f"{text} {tr(self.unit)}"


def _has_bare_ends(text: str) -> bool:
    """Return whether text is a range of two numbers with no unit, such as `500..4000`."""
    ends = RANGE_SEPARATOR.split(text)
    return len(ends) == 2 and all(map(is_number, ends))
