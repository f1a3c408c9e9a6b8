"""How an input with a unit is headed, written and read, given the unit of time in use."""

from collections.abc import Sequence
from typing import NamedTuple

from ismpn_desktop.model.amounts import (
    BETWEEN,
    check_currency,
    read_amount,
    read_hourly_price,
    split_amount,
)
from ismpn_desktop.model.display import (
    HOUR,
    SUITED,
    TIME_UNITS,
    TimeUnit,
    display,
    money_text,
    priced,
    rate_unit,
    time_unit,
)
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.numbers import format_short, format_typed, is_number, parse_number
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import (
    COUNT,
    HOURS,
    MONEY,
    MONEY_PER_HOUR,
    PER_HOUR,
    PRICES,
    Unit,
    currency_mark,
)


class Notation(NamedTuple):
    unit: str
    """The input's own, one of `model.units`."""
    times: str
    """A key of `TIME_CHOICES`."""

    def headed(self, label: str) -> str:
        """With the unit that a bare number is in, if there is one."""
        if self.unit == MONEY_PER_HOUR and not display().currency:
            return f"{label}, {tr('per hour')}"
        if self.unit in (MONEY, MONEY_PER_HOUR):
            return priced(label, self.unit == MONEY_PER_HOUR)
        if not self.unit or self.times == SUITED:
            return label
        if self.times == "h":
            return f"{label}, {tr(self.unit)}"
        unit = TIME_UNITS[self.times]
        return unit.head(label) if self.unit == HOURS else unit.head_rate(label)

    def text(self, value: float) -> str:
        """Only in hours is it bare, so that text copied from here can be pasted anywhere."""
        if self.times == "h":
            return format_typed(value)
        if self.unit == HOURS:
            unit = time_unit(value, times=self.times)
            return unit.after(format_short(unit.of(value)))
        unit = rate_unit(value, times=self.times)
        return f"{format_short(unit.rate(value))} /{tr(unit.symbol)}"

    def read(self, text: str, units: Sequence[Unit]) -> float:
        if self.unit == MONEY_PER_HOUR:
            return read_hourly_price(text, display().currency)
        if self.times == "h" or not is_number(text):
            return read_amount(text, units, display().currency)
        if not (number := parse_number(text)):
            return number
        unit = self._unit_of_bare(text)
        return unit.unit.convert(number) if self.unit == HOURS else float(unit.of(number))

    def read_range(self, text: str) -> str:
        """It is kept as text, where bare ends are hours, so any other unit is written in."""
        if self.unit == MONEY:
            for end in BETWEEN.split(text):
                if amount := split_amount(end.strip(), PRICES):
                    check_currency(text, currency_mark(amount.written), display().currency)
        elif self.times != "h" and _has_bare_ends(text):
            return self._unit_of_bare(text.strip()).after(text.strip())
        return text

    def _unit_of_bare(self, text: str) -> TimeUnit:
        if self.times == SUITED:
            per = "/" if self.unit == PER_HOUR else ""
            offered = (f"{text} {per}{tr(TIME_UNITS[key].symbol)}" for key in TIME_UNITS)
            raise InputError(tr("Add the unit: {examples}.", examples=" · ".join(offered)))
        return TIME_UNITS[self.times]

    def range_text(self, text: str) -> str:
        return HOUR.after(text) if self.times != "h" and _has_bare_ends(text) else text

    def spelt(self, text: str) -> str:
        """What `text` gave, with its unit in any case."""
        if not text or self.times != "h" or self.unit in ("", COUNT):
            return text
        if self.unit in (MONEY, MONEY_PER_HOUR):
            hourly = self.unit == MONEY_PER_HOUR and display().currency
            return money_text(text) + (f"/{tr(HOURS)}" if hourly else "")
        return f"{text} {tr(self.unit)}"


def _has_bare_ends(text: str) -> bool:
    ends = BETWEEN.split(text)
    return len(ends) == 2 and all(map(is_number, ends))
