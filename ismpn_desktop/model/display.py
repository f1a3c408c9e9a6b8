"""How times and prices are shown: in the unit that the user chose, and the project's currency.

Only text follows it. Every number that is kept or computed is in hours.
"""

import math
import statistics
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Any

from ismpn_desktop.model.numbers import format_number, format_typed
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import HOURS, TIMES, Unit

SUITED = "suited"
TIME_CHOICES = {
    "h": _("Hours"),
    "min": _("Minutes"),
    "days": _("Days"),
    "years": _("Years of 8760 hours"),
    SUITED: _("Whatever suits each value"),
}


@dataclass(frozen=True)
class Display:
    times: str = "h"
    """A key of `TIME_CHOICES`."""
    currency: str | None = None
    """Empty if the project names none; `None` if there is no project yet."""


_display = ContextVar("display", default=Display())  # noqa: B039


def display() -> Display:
    return _display.get()


def set_display(**changes: Any) -> bool:
    """For this thread. Tells whether anything changed."""
    before = display()
    _display.set(replace(before, **changes))
    return display() != before


@contextmanager
def in_hours(currency: str | None) -> Iterator[None]:
    """For what leaves the program, which must not depend on who wrote it."""
    token = _display.set(Display(currency=currency))
    try:
        yield
    finally:
        _display.reset(token)


@dataclass(frozen=True)
class TimeUnit:
    symbol: str
    unit: Unit

    @property
    def per_hour(self) -> float:
        """How many of it an hour is."""
        return self.unit.over / self.unit.times

    def of(self, hours: Any) -> Any:
        """A number, or an array."""
        return hours * self.unit.over / self.unit.times

    def rate(self, hourly: Any) -> Any:
        return self.unit.convert(hourly)

    def head(self, label: str) -> str:
        return f"{label}, {tr(self.symbol)}"

    def head_rate(self, label: str) -> str:
        return f"{label}, 1/{tr(self.symbol)}"

    def after(self, number: str) -> str:
        return f"{number} {tr(self.symbol)}"


_SYMBOLS = {"min": _("min"), "h": HOURS, "days": _("d"), "years": _("yr")}
TIME_UNITS = {u.key: TimeUnit(_SYMBOLS[u.key], u) for u in TIMES if u.key in _SYMBOLS}
HOUR = TIME_UNITS["h"]


def time_unit(*hours: float | None, times: str = "") -> TimeUnit:
    """The one to show these in, by the user's choice unless `times` is another."""
    if (times := times or display().times) != SUITED:
        return TIME_UNITS[times]
    sizes = [abs(each) for each in hours if each and math.isfinite(each)]
    size = statistics.median_low(sizes) if sizes else 1
    if size < 1:
        return TIME_UNITS["min"]
    if size < 48 or (size < 1000 and size % 24):
        return HOUR
    return TIME_UNITS["days" if size < 8760 else "years"]


def rate_unit(*hourly: float | None, times: str = "") -> TimeUnit:
    """The time to count these rates over."""
    unit = time_unit(*(1 / each for each in hourly if each), times=times)
    return HOUR if (times or display().times) == SUITED and unit.per_hour > 1 else unit


def time_text(hours: float, digits: int = 4) -> str:
    """A computed time, with its unit."""
    unit = time_unit(hours)
    return unit.after(format_number(unit.of(hours), digits))


def typed_time(hours: float) -> str:
    """An input, with its unit: in hours, with every digit."""
    return HOUR.after(format_typed(hours)) if time_unit(hours) is HOUR else time_text(hours)


def money_text(amount: float | str) -> str:
    text = amount if isinstance(amount, str) else format_number(amount)
    return f"{text} {currency}" if (currency := display().currency) else text


def priced(label: str, hourly: bool = False) -> str:
    """A heading with the currency, if there is one."""
    if not (currency := display().currency):
        return label
    return f"{label}, {currency}/{tr(HOURS)}" if hourly else f"{label}, {currency}"
