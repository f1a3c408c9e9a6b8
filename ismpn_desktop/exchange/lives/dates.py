"""Dates in their usual spellings, as hours on one calendar."""

import re
from collections.abc import Sequence
from datetime import date

import numpy as np

from ismpn_desktop.exchange.reading.cells import is_number, text_of
from ismpn_desktop.exchange.reading.choices import flag, shortened
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.words import BLANKS
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import folded

ORDERS = {"dmy": _("Day first: 31/12/2024"), "mdy": _("Month first: 12/31/2024")}

# fmt: off
_MONTHS = [names.split() for names in (
    "jan січ янв", "feb лют фев", "mar бер мар", "apr кві апр", "may тра мая май", "jun чер июн",
    "jul лип июл", "aug сер авг", "sep вер сен", "oct жов окт", "nov лис ноя", "dec гру дек")]
# fmt: on
_CLOCK = re.compile(
    r"(?:[\s,]+|t)(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*([ap]m)?\s*"
    r"(?:z|utc|([+-]\d\d):?(\d\d)?)?$"
)
_YEAR_FIRST = re.compile(r"(\d{4})[-/. ](\d{1,2})[-/. ](\d{1,2})|((?:19|20)\d\d)(\d\d)(\d\d)")
_YEAR_LAST = re.compile(r"(\d{1,2})([-/. ])(\d{1,2})\2(\d{4}|\d\d)")
_NAMED = (
    re.compile(r"(?P<d>\d{1,2})(?:st|nd|rd|th)?\W*(?P<m>[^\W\d]{3,})\W*(?P<y>\d{4}|\d\d)"),
    re.compile(r"(?P<m>[^\W\d]{3,})\W*(?P<d>\d{1,2})(?:st|nd|rd|th)?\W+(?P<y>\d{4}|\d\d)"),
    re.compile(r"(?P<y>\d{4})\W*(?P<m>[^\W\d]{3,})\W*(?P<d>\d{1,2})"),
)
_SPREADSHEET_DAY = re.compile(r"[2-6]\d{4}(\.\d+)?")
_SPREADSHEET_START = date(1899, 12, 30).toordinal()


def hours_of(text: str, order: str) -> float | None:
    """`order` settles a date such as 01/02/2024. `None` if it is no date."""
    if len(text) > 60:
        return None
    text, hours = text.casefold().strip(), 0.0
    if _SPREADSHEET_DAY.fullmatch(text):
        return (_SPREADSHEET_START + float(text)) * 24
    if clock := _CLOCK.search(text):
        hour, minute, second, half, zone, zone_minutes = clock.groups("")
        hours = int(hour) % 12 + 12 * (half == "pm") if half else int(hour)
        hours += int(minute) / 60 + int(second or 0) / 3600
        if zone:
            hours -= int(zone) + int(zone[0] + (zone_minutes or "0")) / 60
        text = text[: clock.start()]
    year, month, day = _parts(re.sub(r"\s*(р|г|року|года)\.?$", "", text), order)
    try:
        year += 0 if year > 99 else 2000 if year < 50 else 1900
        return date(year, month, day).toordinal() * 24 + hours
    except ValueError:
        return None


def written(hours: float) -> str:
    return date.fromordinal(int(hours // 24)).isoformat()


def holds_dates(column: Column) -> bool:
    """Whether most of its first values can only be dates."""
    texts = [text for text in map(text_of, column.distinct[:50]) if folded(text) not in BLANKS]
    dates = [t for t in texts if not is_number(t) and any(hours_of(t, order) for order in ORDERS)]
    return 2 * len(dates) > len(texts)


def read_dates(table: Table, columns: Sequence[Column]) -> list[Floats]:
    """For each column, hours since the year 1. NaN where a cell is empty or faulty."""
    order = _order(table, columns)
    found = []
    for column in columns:
        texts = {cell: _text(column, text_of(cell)) for cell in column.distinct}
        hours = {cell: hours_of(text, order) for cell, text in texts.items()}
        wrong = {cell for cell, text in texts.items() if text and hours[cell] is None}
        for position, cell in enumerate(column.cells if wrong else ()):
            if cell in wrong:
                cause = tr("“{text}” is not a date, such as 2024-12-31.", text=shortened(cell))
                flags = [flag("value", f"{column.letter}:{shortened(cell)}=DATE")]
                message = table.placed(position, column, cause)
                table.reading.fault(message, table.numbers[position], flags)
        if any(_SPREADSHEET_DAY.fullmatch(text) for text in texts.values()):
            notice = tr(
                "Column {column}: numbers are read as a spreadsheet's dates.", column=column.title
            )
            table.reading.warn(notice)
        found.append(np.array([hours[cell] for cell in column.cells], float))
    return found


def _text(column: Column, text: str) -> str:
    text = text if (told := column.told(text)) is None else told
    return "" if folded(text) in BLANKS | {"nat", "nan"} else text


def _parts(text: str, order: str) -> tuple[int, int, int]:
    if found := _YEAR_FIRST.fullmatch(text):
        year, month, day = map(int, filter(None, found.groups()))
        return year, month, day
    if found := _YEAR_LAST.fullmatch(text):
        first, second, year = int(found[1]), int(found[3]), int(found[4])
        return (year, second, first) if order == "dmy" else (year, first, second)
    for pattern in _NAMED:
        if found := pattern.fullmatch(text):
            months = [i for i, names in enumerate(_MONTHS, 1) if found["m"][:3] in names]
            return int(found["y"]), sum(months), int(found["d"])
    return 0, 0, 0


def _order(table: Table, columns: Sequence[Column]) -> str:
    """That which was chosen, or the only one that the dates allow. Otherwise it is a question."""
    reading = table.reading
    if (chosen := reading.choices.options.get("dates")) in ORDERS:
        return str(chosen)
    read = {
        text: [hours_of(text, order) for order in ORDERS]
        for column in columns
        for text in map(text_of, column.distinct)
        if _YEAR_LAST.match(text)
    }
    proved = {"dmy" if dmy else "mdy" for dmy, mdy in read.values() if bool(dmy) != bool(mdy)}
    unclear = [text for text, (dmy, mdy) in read.items() if dmy and mdy and dmy != mdy]
    if len(proved) == 1:
        return proved.pop()
    if unclear and not proved and all(re.match(r"\d+\.", text) for text in unclear):
        reading.warn(tr("Dates such as {text} are read with the day first.", text=unclear[0]))
    elif unclear or proved:
        message = tr(
            "Does the day or the month come first in dates such as {text}?",
            text=shortened((unclear or list(read))[0]),
        )
        reading.ask(message, "dates", {key: tr(label) for key, label in ORDERS.items()})
        reading.stop_if_faulty()
    return "dmy"
