"""Numbers as people type and read them."""

import math
import re

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import tr

_NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?")
_SPACED = re.compile(r"[+-]?[0-9]{1,3}(\s[0-9]{3})+([.,][0-9]*)?")
_PADDED_POWER = re.compile(r"e\+?(-?)0*")
_THOUSANDS_OR_DECIMAL = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")

NEXT_TO_WHOLE = 1e-6
"""A share that lacks less than this is written by what it lacks: 1 − 7.5e-10."""

_decimal_point = "."


class Probability(float):
    """A number to a spreadsheet, which in print is never rounded up to 1."""


class PerCent(float):
    """A number to a spreadsheet, which in print has three digits and is never rounded up to 100."""


def set_decimal_point(mark: str) -> None:
    global _decimal_point
    _decimal_point = mark


def decimal_point() -> str:
    return _decimal_point


def is_number(text: str) -> bool:
    """Whether it has the looks of one. `parse_number` may still find it ambiguous."""
    typed = text.strip().replace("−", "-")
    return bool(_NUMBER.fullmatch(typed) or _SPACED.fullmatch(typed))


def parse_number(text: str) -> float:
    """Read `0.5`, `0,5`, `1e4` or `10 000`.

    `1,000` is refused as ambiguous unless the locale's decimal mark is the comma.
    """
    typed = text.strip().replace("−", "-")
    if _decimal_point != "," and _THOUSANDS_OR_DECIMAL.fullmatch(typed):
        raise InputError(
            tr(
                "“{text}” could mean {whole} or {fraction}. Type one of those.",
                text=typed,
                whole=typed.replace(",", ""),
                fraction=typed.replace(",", "."),
            )
        )
    if _SPACED.fullmatch(typed):
        typed = "".join(typed.split())
    if not _NUMBER.fullmatch(typed) or not math.isfinite(value := float(typed.replace(",", "."))):
        raise InputError(tr("“{text}” is not a finite number.", text=text.strip()))
    return value


def format_number(value: float, digits: int = 4) -> str:
    """A computed number: `digits` significant digits, but never fewer than its whole part."""
    if isinstance(value, Probability):
        return format_probability(float(value))
    if isinstance(value, PerCent):
        return format_short_of_whole(float(value), 3)
    if 10**digits - 0.5 <= abs(value) < 1e12:
        return f"{value:.0f}"
    return f"{value:.{digits}g}".replace(".", _decimal_point)


def format_short_of_whole(value: float, digits: int) -> str:
    """With more digits, if that keeps it from being rounded up to 1 or to 100.

    What is within 1e-12 of either is taken for the noise of a sum.
    """
    for whole in (1, 100):
        while value < whole * (1 - 1e-12) and float(f"{value:.{digits}g}") == whole:
            digits += 1
    return _PADDED_POWER.sub(r"e\1", format_number(value, digits))


def format_probability(value: float, complement: float | None = None) -> str:
    """With as many digits as tell it from 1. Give 1 − value if it is known more closely."""
    lack = 1 - value if complement is None else complement
    if 0 < lack < NEXT_TO_WHOLE:
        digits = 1 if complement is None and lack < 1e-13 else 3
        return "1 − " + format_short_of_whole(float(lack), digits)
    nines = int(-math.log10(lack)) if 0 < lack <= 1 else 0
    return format_number(float(value), max(nines + 3, 4))


def format_fixed(value: float, decimals: int) -> str:
    """A number rounded to `decimals` places; negative places round to tens, hundreds…"""
    return f"{round(value, decimals) + 0.0:.{max(decimals, 0)}f}".replace(".", _decimal_point)


def format_typed(value: float) -> str:
    """An input, with every digit needed to read it back unchanged."""
    return repr(float(value)).removesuffix(".0").replace(".", _decimal_point)


def format_short(value: float) -> str:
    """An input that was converted, and so has no last digit."""
    return format_typed(float(f"{value:.6g}"))


def format_duration(seconds: float) -> str:
    """A rough waiting time."""
    if seconds < 90:
        return tr("{count} s", count=math.ceil(seconds))
    if seconds < 90 * 60:
        return tr("{count} min", count=round(seconds / 60))
    if seconds < 48 * 3600:
        return tr("{count} h", count=round(seconds / 3600))
    return tr("{count} days", count=round(seconds / 86400))
