"""Estimates in words, with no more digits than their intervals support."""

import math

from ismpn_desktop.model.numbers import format_fixed, format_number
from ismpn_desktop.model.results import Estimate

ABSENT = "—"

_LOPSIDED = 1.25
"""An interval whose arms differ by more than this is shown by its ends."""


def format_estimate(estimate: Estimate | None, scale: float = 1.0) -> str:
    """`1503 ± 2`; `90 (70 – 120)` if lopsided; `> 3300` for a bound; bare without an interval."""
    if estimate is None:
        return ABSENT
    value = estimate.value * scale
    if estimate.is_lower_bound:
        return "> " + _rounded_down(value)
    if estimate.low is None or estimate.high is None:
        return _bare(value, 3)
    low, high = estimate.low * scale, estimate.high * scale
    shorter, longer = sorted((value - low, high - value))
    if longer <= 1e-12 * abs(value):
        return _bare(value, 6)
    if longer > 100 * shorter > 0:
        return "{} ({} – {})".format(*(_bare(number, 2) for number in (value, low, high)))
    lopsided = longer > _LOPSIDED * shorter
    places = decimals_for(shorter if lopsided and shorter > 0 else longer)
    size = max(abs(value), longer)
    power = 0 if 1e-5 <= size < 1e10 else math.floor(math.log10(size))
    shown = [format_fixed(x / 10.0**power, places + power) for x in (value, low, high, longer)]
    if lopsided:
        return "{} ({} – {})".format(*(f"{x}e{power}" if power else x for x in shown))
    text = f"{shown[0]} ± {shown[3]}"
    return f"({text})e{power}" if power else text


def decimals_for(margin: float) -> int:
    """The places that show a margin to one digit, or to two when the first is a 1."""
    return -math.floor(math.log10(margin / 2))


def _bare(value: float, digits: int) -> str:
    """An availability of 99.97% must not be rounded to 100."""
    while digits < 12 and value < 100 == float(f"{value:.{digits}g}"):
        digits += 1
    return format_number(float(f"{value:.{digits}g}"), digits)


def _rounded_down(bound: float) -> str:
    step = 10.0 ** (math.floor(math.log10(bound)) - 2) if bound > 0 else 1.0
    return format_number(math.floor(bound / step) * step, 3)
