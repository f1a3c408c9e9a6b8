"""A sentence on the uncertainty range typed for an input."""

from ismpn_desktop.model.display import money_text, time_text
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import HOURS
from ismpn_desktop.model.validation.ranges import doubted_value, own_range
from ismpn_desktop.studies.element_life import rounded


def range_sentence(arrays: Makeup, row: int, name: str) -> str:
    """Return the 90% range of the row's input `name` in words, or empty if it has no valid range.

    On an assembly, the range of the mean life is a factor on all the lives inside it.
    """
    try:
        low, high = own_range(arrays, row, name)
    except InputError:
        return ""
    value = doubted_value(arrays, row, name)
    format_end = (
        format_number if not value else time_text if FIELDS[name].unit == HOURS else money_text
    )
    ends = {
        "low": format_end(rounded(low * (value or 1), 3)),
        "high": format_end(rounded(high * (value or 1), 3)),
    }
    if value:
        return tr("9 times in 10, between {low} and {high}.", **ends)
    return tr("9 times in 10, all lives inside are {low} to {high} times as long.", **ends)
