"""Numbers as people type and read them."""

import math
import re

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import tr

_NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?")
_SPACED = re.compile(r"[+-]?[0-9]{1,3}(\s[0-9]{3})+([.,][0-9]*)?")
_THOUSANDS_OR_DECIMAL = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")

_decimal_point = "."


def set_decimal_point(mark: str) -> None:
    global _decimal_point
    _decimal_point = mark


def decimal_point() -> str:
    return _decimal_point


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
    if 10**digits - 0.5 <= abs(value) < 1e12:
        return f"{value:.0f}"
    return f"{value:.{digits}g}".replace(".", _decimal_point)


def format_fixed(value: float, decimals: int) -> str:
    """A number rounded to `decimals` places; negative places round to tens, hundreds…"""
    return f"{round(value, decimals) + 0.0:.{max(decimals, 0)}f}".replace(".", _decimal_point)


def format_typed(value: float) -> str:
    """An input, with every digit needed to read it back unchanged."""
    return repr(float(value)).removesuffix(".0").replace(".", _decimal_point)


def format_duration(seconds: float) -> str:
    """A rough waiting time."""
    if seconds < 90:
        return tr("{count} s", count=math.ceil(seconds))
    if seconds < 90 * 60:
        return tr("{count} min", count=round(seconds / 60))
    if seconds < 48 * 3600:
        return tr("{count} h", count=round(seconds / 3600))
    return tr("{count} days", count=round(seconds / 86400))
