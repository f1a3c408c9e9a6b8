"""Estimates in words, with no more digits than their intervals support.

Rounding never turns a positive bound into 0, nor what is short of 1 or of 100 into that.
"""

import math
from collections.abc import Callable

from ismpn_desktop.model.numbers import (
    NEXT_TO_WHOLE,
    format_fixed,
    format_number,
    format_probability,
    format_short_of_whole,
)
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.reliability.laws import Law

ABSENT = "—"

_LOPSIDED = 1.25
"""An interval whose arms differ by more than this is shown by its ends."""
_LEAST_CHANCE = 1e-300


def format_estimate(estimate: Estimate | None, scale: float = 1.0) -> str:
    """`1503 ± 2`; `90 (70 – 120)` if lopsided; `> 3300` for a bound; bare without an interval.

    With a scale of 100 it is a share, in per cent.
    """
    if estimate is None:
        return ABSENT
    if scale == 100 and 0.5 < estimate.value <= 1:
        low, high = (None if end is None else 1 - end for end in (estimate.high, estimate.low))
        return format_all_but(Estimate(1 - estimate.value, low, high))
    value = estimate.value * scale
    if estimate.is_lower_bound:
        return "> " + _rounded(value, 3, math.floor)
    if estimate.low is None or estimate.high is None:
        return _bare(value, 3)
    low, high = estimate.low * scale, estimate.high * scale
    if low == value == 0 < high:
        return "< " + _rounded(high, 2, math.ceil)
    if high - low <= 2e-12 * abs(value):
        return _bare(value, 6)
    return _to_one_place(value, low, high) or _by_ends(*(_bare(x, 2) for x in (value, low, high)))


def format_all_but(lack: Estimate) -> str:
    """In per cent, a share such as availability, from what it lacks of the whole."""
    low, high = (lack.value if end is None else end for end in (lack.low, lack.high))
    if lack.value >= 0.5:
        ends = (None if end is None else 1 - end for end in (lack.high, lack.low))
        return format_estimate(Estimate(1 - lack.value, *ends), 100)
    if high <= 0:
        return "100"
    if lack.value <= 0 or (low <= 0 and lack.value < 1e-15):
        return "> " + _all_but(_round(high, 2, math.ceil))
    if lack.value < NEXT_TO_WHOLE:
        return "100 − " + format_estimate(lack, 100)
    if high - low <= 1e-9 * lack.value:
        return _all_but(lack.value, 2 if lack.low is None else 3)
    text = _to_one_place(100 - 100 * lack.value, 100 - 100 * high, 100 - 100 * low)
    if text and (low <= 0 or 100 - 100 * low < 100 - 1e-9):
        return text
    return _by_ends(_all_but(lack.value), _all_but(high), _all_but(low))


def format_survival(law: Law, time: float) -> str:
    """With the digits of the chance of failing, which is never quite 0 after any time."""
    if (failing := float(law.cdf(time))) < _LEAST_CHANCE and time > 0:
        return "> " + format_probability(1.0, _LEAST_CHANCE)
    if (surviving := float(law.survival(time))) < _LEAST_CHANCE:
        return "< " + format_number(_LEAST_CHANCE)
    return format_probability(surviving, failing)


def decimals_for(margin: float) -> int:
    """The places that show a margin to one digit, or to two when the first is a 1."""
    return -math.floor(math.log10(margin / 2))


def _to_one_place(value: float, low: float, high: float) -> str:
    """All three rounded to the same place; empty if no place near the margin's suits them."""
    shorter, longer = sorted((value - low, high - value))
    if longer > 100 * shorter > 0:
        return ""
    lopsided = longer > _LOPSIDED * shorter
    first = decimals_for(shorter if lopsided and shorter > 0 else longer)
    size = max(abs(value), longer)
    power = 0 if 1e-5 <= size < 1e10 else math.floor(math.log10(size))
    for places in (first, first + 1):
        middle, margin = round(value, places), round(longer, places)
        ends = (
            (round(low, places), round(high, places))
            if lopsided
            else (round(middle - margin, places), round(middle + margin, places))
        )
        if any(map(_crosses, (value, low, high), (middle, *ends), (low >= 0, True, True))):
            continue
        shown = [format_fixed(x / 10.0**power, places + power) for x in (value, low, high, longer)]
        if lopsided:
            return _by_ends(*(f"{x}e{power}" if power and x.strip("0.,") else x for x in shown[:3]))
        text = f"{shown[0]} ± {shown[3]}"
        return f"({text})e{power}" if power else text
    return ""


def _crosses(true: float, shown: float, signed: bool) -> bool:
    """Whether rounding has reached 0, 1 or 100. `signed`: the sign is known, and so matters."""
    if signed and true and (not shown or (shown > 0) != (true > 0)):
        return True
    return any(true < whole * (1 - 1e-12) and shown >= whole for whole in (1, 100))


def _by_ends(value: str, low: str, high: str) -> str:
    return f"{value} ({low} – {high})"


def _all_but(lack: float, digits: int = 2) -> str:
    if lack <= 0:
        return "100"
    if lack < NEXT_TO_WHOLE:
        return "100 − " + format_short_of_whole(100 * lack, digits)
    return format_short_of_whole(100 - 100 * lack, digits + max(-math.ceil(math.log10(lack)), 0))


def _bare(value: float, digits: int) -> str:
    rounded = float(f"{value:.{digits}g}")
    return format_short_of_whole(value if rounded in (1, 100) else rounded, digits)


def _rounded(bound: float, digits: int, towards: Callable[[float], int]) -> str:
    return format_short_of_whole(_round(bound, digits, towards), digits)


def _round(bound: float, digits: int, towards: Callable[[float], int]) -> float:
    step = 10.0 ** (math.floor(math.log10(bound)) + 1 - digits) if bound > 0 else 1.0
    return towards(bound / step) * step
