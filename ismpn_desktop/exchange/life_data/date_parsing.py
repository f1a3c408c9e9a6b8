"""Parse dates in their usual English, Ukrainian and Russian spellings, or as spreadsheets' numbers.

A date is returned as hours since the year 1 (its ordinal day times 24, plus the time of day), so
that subtracting two dates gives a life in hours. The options `since` and `until` are the user's
answers for the start and the end of observation.
"""

import re
from collections.abc import Iterable, Sequence
from datetime import date

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import life_data_tables
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import cell_text, is_number, shorten, shortened
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.context import ReadingContext, format_flag
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.value_words import BLANKS
from ismpn_desktop.formatting.units import fold_case

DATE_ORDERS = {"dmy": _("Day first: 31/12/2024"), "mdy": _("Month first: 12/31/2024")}
"""The two ways to read a date such as 01/02/2024, with their labels."""

# fmt: off
_MONTHS = [names.split() for names in (
    "jan січ янв", "feb лют фев", "mar бер мар", "apr кві апр", "may тра мая май", "jun чер июн",
    "jul лип июл", "aug сер авг", "sep вер сен", "oct жов окт", "nov лис ноя", "dec гру дек")]
"""The first three letters of each month's name in the three languages, from January on."""
# fmt: on
_CLOCK = re.compile(
    r"(?:[\s,]+|t)(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*([ap]m)?\s*"
    r"(?:z|utc|([+-]\d\d):?(\d\d)?)?$"
)
"""Matches a final time of day, such as “ 2:30 pm” or “t14:30:00+02:00”, in lower case."""
_YEAR_FIRST = re.compile(r"(\d{4})[-/. ](\d{1,2})[-/. ](\d{1,2})|((?:19|20)\d\d)(\d\d)(\d\d)")
"""Matches a date such as 2024-12-31, 2024/12/31 or 20241231."""
_YEAR_LAST = re.compile(r"(\d{1,2})([-/. ])(\d{1,2})\2(\d{4}|\d\d)")
"""Matches a date such as 31.12.2024 or 12/31/24. Group 2 is the separator."""
_WITH_MONTH_NAME = (
    re.compile(r"(?P<d>\d{1,2})(?:st|nd|rd|th)?\W*(?P<m>[^\W\d]{3,})\W*(?P<y>\d{4}|\d\d)"),
    re.compile(r"(?P<m>[^\W\d]{3,})\W*(?P<d>\d{1,2})(?:st|nd|rd|th)?\W+(?P<y>\d{4}|\d\d)"),
    re.compile(r"(?P<y>\d{4})\W*(?P<m>[^\W\d]{3,})\W*(?P<d>\d{1,2})"),
)
"""The patterns of dates such as “31st Dec 2024”, “December 31, 2024” and “2024-Dec-31”."""
_SPREADSHEET_DAY = re.compile(r"[2-6]\d{4}(\.\d+)?")
"""Matches a spreadsheet's serial number for a day between 1954 and 2091."""
_SPREADSHEET_START = date(1899, 12, 30).toordinal()
"""The ordinal of the day that spreadsheets number 0."""


def parse_date(text: str, order: str) -> float | None:
    """Return a date, with any time of day, as hours since the year 1, or None if it is not a date.

    In a date such as 01/02/2024 the day comes first if `order` is `dmy`, and otherwise the month
    does. A time with a zone is converted to UTC. Two-digit years lie between 1950 and 2049.
    """
    if len(text) > 60:
        return None
    text, hours = text.casefold().strip(), 0.0
    if _SPREADSHEET_DAY.fullmatch(text):
        return (_SPREADSHEET_START + float(text)) * 24
    if clock := _CLOCK.search(text):
        hour, minute, second, am_pm, zone, zone_minutes = clock.groups("")
        hours = int(hour) % 12 + 12 * (am_pm == "pm") if am_pm else int(hour)
        hours += int(minute) / 60 + int(second or 0) / 3600
        if zone:
            # The minutes of the offset take the sign of its hours.
            hours -= int(zone) + int(zone[0] + (zone_minutes or "0")) / 60
        text = text[: clock.start()]
    # Drop the word for “year” that follows a Ukrainian or Russian date.
    year, month, day = _year_month_day(re.sub(r"\s*(р|г|року|года)\.?$", "", text), order)
    try:
        year += 0 if year > 99 else 2000 if year < 50 else 1900
        return date(year, month, day).toordinal() * 24 + hours
    except ValueError:
        return None


def is_date(text: str) -> bool:
    """Return whether the text is a date, with either the day or the month first."""
    return any(parse_date(text, order) for order in DATE_ORDERS)


def format_date(hours: float) -> str:
    """Return the day of a date that is given in hours since the year 1, as YYYY-MM-DD."""
    return date.fromordinal(int(hours // 24)).isoformat()


def holds_dates(column: Column) -> bool:
    """Return whether most of the column's first 50 different values are dates and not numbers.

    Blanks are not counted.
    """
    texts = [text for text in map(cell_text, column.distinct[:50]) if fold_case(text) not in BLANKS]
    dates = [text for text in texts if not is_number(text) and is_date(text)]
    return 2 * len(dates) > len(texts)


def read_dates(table: Table, columns: Sequence[Column], order: str) -> list[Floats]:
    """Return each column's dates as hours since the year 1, with NaN for an empty or bad cell.

    A bad cell is also recorded as an error.
    """
    dates = []
    for column in columns:
        texts = {cell: _date_text(column, cell_text(cell)) for cell in column.distinct}
        hours = {cell: parse_date(text, order) for cell, text in texts.items()}
        wrong = {cell for cell, text in texts.items() if text and hours[cell] is None}
        for position, cell in enumerate(column.cells if wrong else ()):
            if cell in wrong:
                cause = life_data_tables.NOT_A_DATE(text=shortened(cell))
                flags = [format_flag("value", f"{column.letter}:{shorten(cell)}=DATE")]
                error = table.in_cell(position, column, cause)
                table.reading.add_error(error, table.row_numbers[position], flags, column.letter)
        if any(_SPREADSHEET_DAY.fullmatch(text) for text in texts.values()):
            notice = life_data_tables.NUMBERS_READ_AS_DATES(column=column.mention)
            table.reading.add_notice(notice)
        dates.append(np.array([hours[cell] for cell in column.cells], float))
    return dates


def option_date(reading: ReadingContext, option: str, order: str) -> float | None:
    """Return the date that the user gave for `since` or `until`, or None if they gave no date.

    Raise `InputError` if it is a date only in the other order of day and month.
    """
    text = reading.choices.options.get(option, "")
    if (hours := parse_date(text, order)) is None and is_date(text):
        error = life_data_tables.NOT_A_DATE(text=shortened(text))
        reading.refuse(error, [format_flag(option, "DATE")])
    return hours


def _date_text(column: Column, text: str) -> str:
    """Return the text to parse: the user's replacement if there is one, and nothing for a blank."""
    text = text if (answer := column.answer_for(text)) is None else answer
    # pandas writes a missing value as NaT or NaN.
    return "" if fold_case(text) in BLANKS | {"nat", "nan"} else text


def _year_month_day(text: str, order: str) -> tuple[int, int, int]:
    """Split a date into its year, month and day. What is not recognised gives a month of 0."""
    if match := _YEAR_FIRST.fullmatch(text):
        year, month, day = map(int, filter(None, match.groups()))
        return year, month, day
    if match := _YEAR_LAST.fullmatch(text):
        first, second, year = int(match[1]), int(match[3]), int(match[4])
        return (year, second, first) if order == "dmy" else (year, first, second)
    for pattern in _WITH_MONTH_NAME:
        if match := pattern.fullmatch(text):
            months = [i for i, names in enumerate(_MONTHS, 1) if match["m"][:3] in names]
            # The list has one month or none, so its sum is that month or 0.
            return int(match["y"]), sum(months), int(match["d"])
    return 0, 0, 0


def date_order(table: Table, columns: Sequence[Column], options: Sequence[str]) -> str:
    """Return the order of day and month in these columns, and in the answers to these options.

    It is the user's choice, or else the order of the table's dates. The options decide only if no
    date in the table depends on the order, as when all are written like 2024-12-31. If nothing
    depends on it, the result is `dmy`.
    """
    reading, answers = table.reading, table.reading.choices.options
    if (chosen := answers.get("dates")) in DATE_ORDERS:
        return str(chosen)
    cells = (cell_text(cell) for column in columns for cell in column.distinct)
    typed = (answers.get(option, "").strip() for option in options)
    return _detect_order(reading, cells) or _detect_order(reading, typed) or "dmy"


def _detect_order(reading: ReadingContext, texts: Iterable[str]) -> str:
    """Return the only order that the dates allow, or an empty string if none depends on it.

    Ambiguous dates that are written with dots have the day first, with a warning. For other
    ambiguous dates, or dates that need both orders, raise `InputError` with a question.
    """
    parsed = {
        text: [parse_date(text, order) for order in DATE_ORDERS]
        for text in texts
        if _YEAR_LAST.match(text)
    }
    # A date that is valid in only one order, such as 31/12/2024, proves that order.
    proved = {"dmy" if dmy else "mdy" for dmy, mdy in parsed.values() if bool(dmy) != bool(mdy)}
    unclear = [text for text, (dmy, mdy) in parsed.items() if dmy and mdy and dmy != mdy]
    if len(proved) == 1:
        return proved.pop()
    if unclear and not proved and all(re.match(r"\d+\.", text) for text in unclear):
        reading.add_notice(life_data_tables.DAY_FIRST_ASSUMED(text=unclear[0]))
        return "dmy"
    if unclear or proved:
        question = life_data_tables.AMBIGUOUS_DATE_ORDER(
            text=shortened((unclear or list(parsed))[0])
        )
        reading.ask(question, "dates", {key: tr(label) for key, label in DATE_ORDERS.items()})
        reading.raise_if_problems()
    return ""
