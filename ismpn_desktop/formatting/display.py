"""The unit of time and the currency in which values are shown.

The user chooses the unit, and the project names the currency. Only text follows them: every time
that is stored or computed is in hours.
"""

import math
import statistics
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Any

from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.numbers import format_exact, format_number
from ismpn_desktop.formatting.units import HOURS, TIME_INPUT_UNITS, Unit

AUTOMATIC_UNIT = "suited"
"""The choice under which each value is shown in the unit of time that suits its size."""
TIME_CHOICES = {
    "h": _("Hours"),
    "min": _("Minutes"),
    "days": _("Days"),
    "years": _("Years of 8760 hours"),
    AUTOMATIC_UNIT: _("Whatever suits each value"),
}
"""The untranslated label of each choice for the unit of time."""


@dataclass(frozen=True)
class DisplayUnits:
    """The unit of time and the currency that text is written in."""

    times: str = "h"
    """The chosen unit of time, as a key of `TIME_CHOICES`."""
    currency: str | None = None
    """The project's currency: empty if it names none, and `None` if there is no project yet."""


_display = ContextVar("display", default=DisplayUnits())  # noqa: B039


def current_display() -> DisplayUnits:
    """Return the unit of time and the currency that are in force in this thread."""
    return _display.get()


def set_display(**changes: Any) -> bool:
    """Change fields of this thread's `DisplayUnits`, and return whether anything changed."""
    before = current_display()
    _display.set(replace(before, **changes))
    return current_display() != before


@contextmanager
def displayed_in_hours(currency: str | None) -> Iterator[None]:
    """Show times in hours, and prices in the given currency, until the block ends.

    Use it for output that leaves the program, which must not depend on its author's preferences.
    """
    token = _display.set(DisplayUnits(currency=currency))
    try:
        yield
    finally:
        _display.reset(token)


@dataclass(frozen=True)
class TimeUnit:
    """A unit that times and rates can be shown in, with its untranslated symbol."""

    symbol: str
    unit: Unit

    @property
    def per_hour(self) -> float:
        """The number of this unit in one hour."""
        return self.unit.denominator / self.unit.numerator

    def from_hours(self, hours: Any) -> Any:
        """Convert a time, or an array of times, from hours to this unit."""
        return hours * self.unit.denominator / self.unit.numerator

    def from_hourly_rate(self, hourly: Any) -> Any:
        """Convert a rate per hour to a rate per this unit."""
        return self.unit.to_base(hourly)

    def time_heading(self, label: str) -> str:
        """Return the heading for a time in this unit, such as “MTBF, h”."""
        return f"{label}, {tr(self.symbol)}"

    def rate_heading(self, label: str) -> str:
        """Return the heading for a rate per this unit, such as “Failure rate, 1/h”."""
        return f"{label}, 1/{tr(self.symbol)}"

    def with_symbol(self, number: str) -> str:
        """Return a formatted number followed by this unit's symbol."""
        return f"{number} {tr(self.symbol)}"


_SYMBOLS = {"min": _("min"), "h": HOURS, "days": _("d"), "years": _("yr")}
DISPLAY_TIME_UNITS = {
    unit.key: TimeUnit(_SYMBOLS[unit.key], unit)
    for unit in TIME_INPUT_UNITS
    if unit.key in _SYMBOLS
}
"""The units that times can be shown in, by their keys in `TIME_CHOICES`."""
HOUR = DISPLAY_TIME_UNITS["h"]


def time_unit(*hours: float | None, times: str = "") -> TimeUnit:
    """Return the unit in which to show these times, which are in hours.

    `times` is a key of `TIME_CHOICES` to use in place of the user's choice. If the choice is
    automatic, the unit suits the median of the times, ignoring those that are `None`, 0 or not
    finite. With none left, it is the hour.
    """
    if (times := times or current_display().times) != AUTOMATIC_UNIT:
        return DISPLAY_TIME_UNITS[times]
    sizes = [abs(time) for time in hours if time and math.isfinite(time)]
    size = statistics.median_low(sizes) if sizes else 1
    if size < 1:
        return DISPLAY_TIME_UNITS["min"]
    # Hours are used below two days, and below 1000 hours unless the time is a whole number of days.
    if size < 48 or (size < 1000 and size % 24):
        return HOUR
    return DISPLAY_TIME_UNITS["days" if size < 8760 else "years"]


def rate_unit(*hourly: float | None, times: str = "") -> TimeUnit:
    """Return the unit of time per which to show these hourly rates. `times` is as for `time_unit`.

    An automatic choice is never shorter than an hour.
    """
    unit = time_unit(*(1 / rate for rate in hourly if rate), times=times)
    return (
        HOUR if (times or current_display().times) == AUTOMATIC_UNIT and unit.per_hour > 1 else unit
    )


def time_text(hours: float, digits: int = 4) -> str:
    """Format a computed time in the display unit, with the unit's symbol."""
    unit = time_unit(hours)
    return unit.with_symbol(format_number(unit.from_hours(hours), digits))


def input_time_text(hours: float) -> str:
    """Format a time that is an input, with its unit.

    If it is shown in hours it keeps every digit.
    """
    return HOUR.with_symbol(format_exact(hours)) if time_unit(hours) is HOUR else time_text(hours)


def money_text(amount: float | str) -> str:
    """Return an amount, or an already formatted number, followed by any currency."""
    text = amount if isinstance(amount, str) else format_number(amount)
    return f"{text} {currency}" if (currency := current_display().currency) else text


def price_heading(label: str, hourly: bool = False) -> str:
    """Return the heading for a price, or an hourly price, with the currency if there is one."""
    if not (currency := current_display().currency):
        return label
    return f"{label}, {currency}/{tr(HOURS)}" if hourly else f"{label}, {currency}"
