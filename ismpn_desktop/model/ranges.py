"""Ranges of doubt: where an input's true value lies, 9 times in 10.

A range is typed as a factor (`×3`), as a share either way (`±20%`) or as two ends (`500..4000`).
"""

import re
from collections.abc import Container
from contextlib import suppress
from dataclasses import dataclass

from ismpn_desktop.model.amounts import BETWEEN, split_amount
from ismpn_desktop.model.display import money_text, time_text
from ismpn_desktop.model.element import FIELDS, Element
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.numbers import parse_number
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import TIMES

RANGES = {
    name: f"{name}_range"
    for name in ("mean_life", "replace_time", "replace_cost", "cost", "lead_time")
}
"""An input → the field that holds its range."""

Z = 1.6448536269514722
"""The standard deviations from the middle of a range to either end."""

WIDEST = 1000.0
_WIDEST_BARE = 10.0
"""Without its sign, a larger number is likelier hours or per cent than a factor."""

_FACTOR = re.compile(r"([×xх*]/?÷?)?([^×xх*]+)([×xх*])?")
_SHARE = re.compile(r"(?:±|\+/?-)(.+)%")
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")


@dataclass(frozen=True)
class Range:
    low: float
    high: float
    relative: bool
    """Whether the ends are multiples of the value."""
    timed: bool = False

    def around(self, value: float) -> tuple[float, float]:
        """The ends as multiples of the value, which must lie between them."""
        if self.relative:
            return self.low, self.high
        if not self.low <= value <= self.high:
            said = time_text if self.timed else money_text
            message = tr(
                "The value {value} is outside its range, {low} to {high}.",
                value=said(value),
                low=said(self.low),
                high=said(self.high),
            )
            raise InputError(message)
        return _within_limit(self.low / value, self.high / value)


def parse_range(text: str, name: str = "mean_life") -> Range:
    """Of the input that is named. A unit at one end alone is that of both."""
    typed = text.strip().casefold()
    if share := _SHARE.fullmatch(typed):
        if 0 <= (arm := _number(share[1], text) / 100) < 1:
            return Range(*_within_limit(1 - arm, 1 + arm), relative=True)
    elif len(ends := BETWEEN.split(typed)) == 2:
        units = FIELDS[name].units
        amounts = [split_amount(end.strip(), units) for end in ends]
        shared = next((amount.unit for amount in amounts if amount), units[0])
        low, high = (
            a.unit.convert(_number(a.number, text)) if a else shared.convert(_number(end, text))
            for end, a in zip(ends, amounts, strict=True)
        )
        if 0 < low <= high:
            return Range(low, high, relative=False, timed=units is TIMES)
        raise InputError(tr("A range's ends must be above 0, with the lower one first."))
    elif parts := _FACTOR.fullmatch(typed):
        factor = _number(parts[2], text)
        if factor >= 1 and (parts[1] or parts[3] or factor <= _WIDEST_BARE):
            return Range(*_within_limit(1 / factor, factor), relative=True)
    raise _unreadable(text)


def ends_text(low: float, high: float, value: float) -> str:
    """Rounded, but never so that the value falls outside. It reads alike in every locale."""
    ends = min(float(f"{low:.4g}"), value), max(float(f"{high:.4g}"), value)
    return "..".join(repr(float(end)).removesuffix(".0") for end in ends)


def field_of(element: Element, name: str) -> str:
    """The field that an input's range is about: a Weibull scale stands in for the mean life."""
    scaled = name == "mean_life" and element.law == "weibull" and element.scale is not None
    return "scale" if scaled else name


def moved_ends(old: Element, new: Element, typed: Container[str]) -> dict[str, str]:
    """Two ends follow their value in proportion, as a factor does, unless they are typed too."""
    moved = {}
    for name, holder in RANGES.items():
        if (text := getattr(old, holder)) and holder not in typed:
            before, after = (getattr(each, field_of(each, name)) for each in (old, new))
            with suppress(InputError):
                if before and after and before != after and not parse_range(text, name).relative:
                    low, high = parse_range(text, name).around(before)
                    moved[holder] = ends_text(low * after, high * after, after)
    return moved


def _number(word: str, text: str) -> float:
    """Saved as text, “1,000” would change its meaning with the locale."""
    with suppress(InputError):
        if not _THOUSANDS_OR_DECIMAL.fullmatch(word.strip()):
            return parse_number(word)
    raise _unreadable(text)


def _within_limit(low: float, high: float) -> tuple[float, float]:
    if max(1 / low, high) > WIDEST * 1.001:
        raise InputError(tr("A range can reach at most 1000 times above or below its value."))
    return low, high


def _unreadable(text: str) -> InputError:
    return InputError(
        tr(
            "“{text}” is not a range. Type a factor such as x3, a share such as ±20%, or two ends "
            "such as 500..4000.",
            text=text.strip()[:40],
        )
    )
