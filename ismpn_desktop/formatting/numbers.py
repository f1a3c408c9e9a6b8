"""Parsing and formatting of numbers, with the decimal mark of the user's locale."""

import math
import re

from ismpn_desktop.core.diagnostics import value_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr

_NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?")
_SPACE_GROUPED = re.compile(r"[+-]?[0-9]{1,3}(\s[0-9]{3})+([.,][0-9]*)?")
_PADDED_EXPONENT = re.compile(r"e\+?(-?)0*")
"""Matches an exponent's plus sign and leading zeros, so that 1e-05 can become 1e-5."""
_THOUSANDS_OR_DECIMAL = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")

NEAR_ONE = 1e-6
"""A probability closer to 1 than this is written by its complement, as in 1 − 7.5e-10."""

_decimal_point = "."


class Probability(float):
    """A float that is never rounded up to 1 when formatted.

    A spreadsheet gets it as a plain number.
    """


class PerCent(float):
    """A float that is formatted with three digits, and never rounded up to 100.

    A spreadsheet gets it as a plain number.
    """


def set_decimal_point(mark: str) -> None:
    """Set the locale's decimal mark, for the whole process."""
    global _decimal_point
    _decimal_point = mark


def decimal_point() -> str:
    """Return the decimal mark that numbers are formatted with."""
    return _decimal_point


def is_number(text: str) -> bool:
    """Return whether text looks like a number. `parse_number` may still refuse it as ambiguous."""
    typed = text.strip().replace("−", "-")
    return bool(_NUMBER.fullmatch(typed) or _SPACE_GROUPED.fullmatch(typed))


def parse_number(text: str) -> float:
    """Parse a finite number such as `0.5`, `0,5`, `1e4` or `10 000`, or raise `InputError`.

    `1,000` is refused as ambiguous unless the locale's decimal mark is the comma.
    """
    typed = text.strip().replace("−", "-")
    if _decimal_point != "," and _THOUSANDS_OR_DECIMAL.fullmatch(typed):
        raise InputError(
            value_checks.AMBIGUOUS_COMMA(
                text=typed,
                whole=typed.replace(",", ""),
                fraction=typed.replace(",", "."),
            )
        )
    if _SPACE_GROUPED.fullmatch(typed):
        typed = "".join(typed.split())
    if not _NUMBER.fullmatch(typed) or not math.isfinite(value := float(typed.replace(",", "."))):
        raise InputError(value_checks.NOT_A_NUMBER(text=text.strip()))
    return value


def format_number(value: float, digits: int = 4) -> str:
    """Format a computed number to `digits` significant digits.

    A whole part below 1e12 is kept in full. A `Probability` or a `PerCent` has its own format, and
    ignores `digits`.
    """
    if isinstance(value, Probability):
        return format_probability(float(value))
    if isinstance(value, PerCent):
        return format_without_rounding_up(float(value), 3)
    # At this size and above, the `g` format would round to a number with an exponent.
    if 10**digits - 0.5 <= abs(value) < 1e12:
        return f"{value:.0f}"
    return f"{value:.{digits}g}".replace(".", _decimal_point)


def format_without_rounding_up(value: float, digits: int) -> str:
    """Format a number to `digits` digits, or more if it would otherwise round up to 1 or to 100.

    A relative shortfall below 1e-12 is taken for rounding error in a sum, and does round up.
    """
    for whole in (1, 100):
        while value < whole * (1 - 1e-12) and float(f"{value:.{digits}g}") == whole:
            digits += 1
    return _PADDED_EXPONENT.sub(r"e\1", format_number(value, digits))


def format_probability(value: float, complement: float | None = None) -> str:
    """Format a probability with enough digits to tell it from 1.

    Within `NEAR_ONE` of 1 it is written as “1 − …”. Pass `complement`, which is 1 − value, if it is
    known more precisely than the subtraction gives.
    """
    shortfall = 1 - value if complement is None else complement
    if 0 < shortfall < NEAR_ONE:
        # Floats near 1 are about 1e-16 apart, so a difference this small has few reliable digits.
        digits = 1 if complement is None and shortfall < 1e-13 else 3
        return "1 − " + format_without_rounding_up(float(shortfall), digits)
    # Show three digits after the leading nines, and at least four in all.
    nines = int(-math.log10(shortfall)) if 0 < shortfall <= 1 else 0
    return format_number(float(value), max(nines + 3, 4))


def format_fixed(value: float, decimals: int) -> str:
    """Format a number to `decimals` places. Negative places round to tens, hundreds and so on."""
    # Adding 0.0 turns −0 into 0.
    return f"{round(value, decimals) + 0.0:.{max(decimals, 0)}f}".replace(".", _decimal_point)


def format_exact(value: float) -> str:
    """Format an input with every digit that is needed to read it back unchanged."""
    return repr(float(value)).removesuffix(".0").replace(".", _decimal_point)


def format_converted(value: float) -> str:
    """Format an input that was converted to another unit, to six significant digits."""
    return format_exact(float(f"{value:.6g}"))


def format_duration(seconds: float) -> str:
    """Format a waiting time roughly, in whole seconds, minutes, hours or days."""
    if seconds < 90:
        return tr("{count} s", count=math.ceil(seconds))
    if seconds < 90 * 60:
        return tr("{count} min", count=round(seconds / 60))
    if seconds < 48 * 3600:
        return tr("{count} h", count=round(seconds / 3600))
    return tr("{count} days", count=round(seconds / 86400))


def round_significant(value: float, digits: int = 6) -> float:
    """Round a computed figure to so many significant digits, so that it reads like a typed one."""
    return float(f"{value:.{digits}g}")
