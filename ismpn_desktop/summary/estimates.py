"""Formatting of estimates, with no more digits than their confidence intervals support.

Rounding never turns a positive bound into 0, nor a value just below 1 or 100 into 1 or 100. A share
close to 1, such as availability, is formatted from its complement, which keeps the digits.
`NEAR_ONE` is 1e-6: a complement below it is written out, as in “100 − 2e-5”.
"""

import math
from collections.abc import Callable

from ismpn_desktop.analytic.distributions.families import Distribution
from ismpn_desktop.formatting.numbers import (
    NEAR_ONE,
    format_fixed,
    format_number,
    format_probability,
    format_without_rounding_up,
)
from ismpn_desktop.model.results import Estimate

ABSENT = "—"
"""What is shown in place of a figure that does not exist."""

_LOPSIDED = 1.25
"""An interval with one arm over this many times as long as the other is shown by its ends."""
_LEAST_PROBABILITY = 1e-300
"""A probability below this is shown only as a bound, since a float cannot hold much less."""


def format_estimate(estimate: Estimate | None, scale: float = 1.0) -> str:
    """Return an estimate, multiplied by `scale`, as text such as `1503 ± 2`.

    A lopsided interval gives `90 (70 – 120)`, a lower bound gives `> 3300`, and a value with no
    interval stands alone. A scale of 100 marks the estimate as a share, to be shown in per cent.

    A value of 0 with a positive upper end gives an upper bound such as `< 0.5`, and `None` gives a
    dash.
    """
    if estimate is None:
        return ABSENT
    if scale == 100 and 0.5 < estimate.value <= 1:
        low, high = (None if end is None else 1 - end for end in (estimate.high, estimate.low))
        return format_complement(Estimate(1 - estimate.value, low, high))
    value = estimate.value * scale
    if estimate.is_lower_bound:
        return "> " + _format_bound(value, 3, math.floor)
    if estimate.low is None or estimate.high is None:
        return _format_alone(value, 3)
    low, high = estimate.low * scale, estimate.high * scale
    if low == value == 0 < high:
        return "< " + _format_bound(high, 2, math.ceil)
    if high - low <= 2e-12 * abs(value):  # The interval is no more than rounding error.
        return _format_alone(value, 6)
    return _format_to_common_place(value, low, high) or _with_ends(
        *(_format_alone(x, 2) for x in (value, low, high))
    )


def format_complement(shortfall: Estimate) -> str:
    """Return 1 minus the estimate in per cent, such as availability from unavailability.

    A shortfall below `NEAR_ONE` is written out after `100 −`. One that is practically 0 but has a
    positive upper end gives a lower bound, such as `> 99.97`.
    """
    low, high = (shortfall.value if end is None else end for end in (shortfall.low, shortfall.high))
    if shortfall.value >= 0.5:
        ends = (None if end is None else 1 - end for end in (shortfall.high, shortfall.low))
        return format_estimate(Estimate(1 - shortfall.value, *ends), 100)
    if high <= 0:
        return "100"
    if shortfall.value <= 0 or (low <= 0 and shortfall.value < 1e-15):
        return "> " + _complement_per_cent(_round_bound(high, 2, math.ceil))
    if shortfall.value < NEAR_ONE:
        return "100 − " + format_estimate(shortfall, 100)
    if high - low <= 1e-9 * shortfall.value:  # There is no interval, or one of rounding error.
        return _complement_per_cent(shortfall.value, 2 if shortfall.low is None else 3)
    text = _format_to_common_place(100 - 100 * shortfall.value, 100 - 100 * high, 100 - 100 * low)
    # That text will not do if a positive low end is so small that its complement reads as 100.
    if text and (low <= 0 or 100 - 100 * low < 100 - 1e-9):
        return text
    return _with_ends(
        _complement_per_cent(shortfall.value), _complement_per_cent(high), _complement_per_cent(low)
    )


def format_survival(law: Distribution, time: float) -> str:
    """Return the probability of surviving `time` hours, keeping the digits of that of failing.

    After any time above 0 it is never shown as exactly 1, and it is never shown as exactly 0.
    """
    if (failing := float(law.cdf(time))) < _LEAST_PROBABILITY and time > 0:
        # The second argument is the complement, so this reads “> 1 − 1e-300”.
        return "> " + format_probability(1.0, _LEAST_PROBABILITY)
    if (surviving := float(law.survival(time))) < _LEAST_PROBABILITY:
        return "< " + format_number(_LEAST_PROBABILITY)
    return format_probability(surviving, failing)


def decimals_for(margin: float) -> int:
    """Return the decimal places that show a margin to one digit, or to two if the first is a 1.

    The number is negative if the margin is to be rounded to tens or more.
    """
    return -math.floor(math.log10(margin / 2))


def _format_to_common_place(value: float, low: float, high: float) -> str:
    """Return a value and its interval, all rounded to the same decimal place.

    Return an empty string if one arm of the interval is over 100 times the other, or if rounding
    misleads both at the margin's own decimal place and at the next.
    """
    shorter, longer = sorted((value - low, high - value))
    if longer > 100 * shorter > 0:
        return ""
    lopsided = longer > _LOPSIDED * shorter
    fewest_places = decimals_for(shorter if lopsided and shorter > 0 else longer)
    # Very small and very large numbers share one power of ten, as in “(1.5 ± 0.2)e-7”.
    size = max(abs(value), longer)
    power = 0 if 1e-5 <= size < 1e10 else math.floor(math.log10(size))
    for places in (fewest_places, fewest_places + 1):
        middle, margin = round(value, places), round(longer, places)
        ends = (
            (round(low, places), round(high, places))
            if lopsided
            else (round(middle - margin, places), round(middle + margin, places))
        )
        # The value may round to 0 if its interval reaches below 0, but neither end may.
        if any(
            map(_rounding_misleads, (value, low, high), (middle, *ends), (low >= 0, True, True))
        ):
            continue
        value_text, low_text, high_text, margin_text = (
            format_fixed(x / 10.0**power, places + power) for x in (value, low, high, longer)
        )
        if lopsided:
            # Each number carries the power of ten, unless all its digits are 0.
            texts = (value_text, low_text, high_text)
            return _with_ends(*(f"{x}e{power}" if power and x.strip("0.,") else x for x in texts))
        text = f"{value_text} ± {margin_text}"
        return f"({text})e{power}" if power else text
    return ""


def _rounding_misleads(exact: float, rounded: float, sign_is_known: bool) -> bool:
    """Return whether rounding has reached 0, 1 or 100 from a value that is short of it.

    Reaching or passing 0 counts only if `sign_is_known`.
    """
    if sign_is_known and exact and (not rounded or (rounded > 0) != (exact > 0)):
        return True
    return any(exact < whole * (1 - 1e-12) and rounded >= whole for whole in (1, 100))


def _with_ends(value: str, low: str, high: str) -> str:
    return f"{value} ({low} – {high})"


def _complement_per_cent(shortfall: float, digits: int = 2) -> str:
    """Return 1 minus `shortfall` in per cent, showing `digits` digits of the shortfall."""
    if shortfall <= 0:
        return "100"
    if shortfall < NEAR_ONE:
        return "100 − " + format_without_rounding_up(100 * shortfall, digits)
    # Each leading 9, as in 99.9, takes one more significant digit.
    return format_without_rounding_up(
        100 - 100 * shortfall, digits + max(-math.ceil(math.log10(shortfall)), 0)
    )


def _format_alone(value: float, digits: int) -> str:
    """Return a value to so many significant digits, or more if it would round to 1 or 100."""
    rounded = float(f"{value:.{digits}g}")
    return format_without_rounding_up(value if rounded in (1, 100) else rounded, digits)


def _format_bound(bound: float, digits: int, towards: Callable[[float], int]) -> str:
    """Return a bound as text, rounded by `towards`, which is `math.floor` or `math.ceil`."""
    return format_without_rounding_up(_round_bound(bound, digits, towards), digits)


def _round_bound(bound: float, digits: int, towards: Callable[[float], int]) -> float:
    """Round a bound to so many significant digits, using `math.floor` or `math.ceil`."""
    step = 10.0 ** (math.floor(math.log10(bound)) + 1 - digits) if bound > 0 else 1.0
    return towards(bound / step) * step
