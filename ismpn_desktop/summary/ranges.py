"""A typed range in words, so that the user sees how it was understood."""

from ismpn_desktop.model.display import money_text, time_text
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Makeup
from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import HOURS
from ismpn_desktop.model.validation.ranges import doubted_value, own_range
from ismpn_desktop.studies.element_life import rounded


def range_sentence(m: Makeup, row: int, name: str) -> str:
    """Empty if the input has no sound range."""
    try:
        low, high = own_range(m, row, name)
    except InputError:
        return ""
    value = doubted_value(m, row, name)
    said = format_number if not value else time_text if FIELDS[name].unit == HOURS else money_text
    ends = {
        "low": said(rounded(low * (value or 1), 3)),
        "high": said(rounded(high * (value or 1), 3)),
    }
    if value:
        return tr("9 times in 10, between {low} and {high}.", **ends)
    return tr("9 times in 10, all lives inside are {low} to {high} times as long.", **ends)
