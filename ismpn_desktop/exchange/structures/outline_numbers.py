"""Hierarchy by outline numbers such as 1.2.10, which spreadsheets like to spoil."""

import datetime
import re
from collections.abc import Sequence

from ismpn_desktop.exchange.reading.choices import shortened
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.model.text import tr

_SERIAL = re.compile(r"(3[6-9]|[45][0-9])[0-9]{3}")
_NUMBERED = re.compile(r"[0-9]{1,9}([.,][0-9]{1,9})*\.?")
# fmt: off
_MONTHS = (
    "jan січ янв", "feb лют фев", "mar бер мар", "apr кві апр", "may тра май мая", "jun чер июн",
    "jul лип июл", "aug сер авг", "sep вер сен", "oct жов окт", "nov лис ноя", "dec гру дек",
)
# fmt: on
_MONTH = "|".join(" ".join(_MONTHS).split())
_DATE = re.compile(
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{2}\.[0-9]{2}\.(19|20)[0-9]{2}|"
    r"[0-9]{1,2}/[0-9]{1,2}/([0-9]{2}){1,2}|"
    rf"[0-9]{{1,2}}[-. ]({_MONTH})\.?([-. ][0-9]{{2,4}})?|({_MONTH})[-. ][0-9]{{1,2}}",
    re.IGNORECASE,
)


def is_outline(texts: Sequence[str]) -> bool:
    """Whether the values nest: one is another's beginning, or all are numbers with dots."""
    known = {text.removesuffix(".") for text in texts} - {""}
    if any(text.rpartition(".")[0] in known for text in known):
        return True
    numbered = [text for text in known if _NUMBERED.fullmatch(text) or _DATE.fullmatch(text)]
    return 2 * len(numbered) > len(known) and not all(map(str.isdigit, numbered))


def restored(texts: Sequence[str], table: Table, column: Column) -> list[str]:
    """The numbers as they were typed, where the row before leaves just one possibility."""
    numbers: list[str] = []
    seen: set[str] = set()
    mended = []
    for position, text in enumerate(texts):
        number = text.replace(",", ".").removesuffix(".") if _NUMBERED.fullmatch(text) else text
        date = _as_date(text, numbers[-1] if numbers else "")
        dated = bool(date) and number.rpartition(".")[0] not in seen
        if dated or number in seen:
            meant = _date_readings(date) if dated else {number + "0", number + "00"}
            fitting = (meant & _successors(numbers[-1] if numbers else "0")) - seen
            if len(fitting) == 1 and (dated or number.count(".") == 1):
                number = fitting.pop()
                mended.append(position)
            elif dated:
                table.fault(position, column, made_date(text))
                number = ""
        seen.add(number or text)
        numbers.append(number)
    if mended:
        notice = tr(
            "A spreadsheet made dates or decimals of outline numbers. They are restored from "
            "their order, as “{text}” to {number}.",
            text=texts[mended[0]],
            number=numbers[mended[0]],
        )
        table.note(notice, mended)
    return numbers


def made_date(text: str) -> str:
    return tr(
        "“{text}” looks like a number that a spreadsheet made a date. Format the column as text "
        "and type the number again.",
        text=shortened(text),
    )


def _as_date(text: str, before: str) -> str:
    """The text if it is a date. After small numbers so is 46054: a date without its format."""
    if _SERIAL.fullmatch(text) and re.match(r"[0-9]{1,2}(\.|$)", before):
        return str(datetime.date(1899, 12, 30) + datetime.timedelta(int(text)))
    return text if _DATE.fullmatch(text) else ""


def _date_readings(text: str) -> set[str]:
    """What could have been typed: day and month in either order, with the year or without."""
    parts = [
        int(part) if part.isdigit() else next((n for n, m in enumerate(_MONTHS, 1) if part in m), 0)
        for part in re.findall(r"[0-9]+|[^\W\d]+", text.casefold())
    ]
    a, b, *year = parts[::-1] if parts[0] > 99 else parts
    meant = {f"{a}.{b}", f"{b}.{a}"}
    for y in year:
        meant |= {f"{a}.{b}.{y % 100}", f"{b}.{a}.{y % 100}", f"{y % 100}.{b}.{a}"}
    return meant


def _successors(number: str) -> set[str]:
    """The first child, and the next sibling of the element and of each one above it."""
    if not _NUMBERED.fullmatch(number):
        return set()
    parts = number.split(".")
    siblings = {".".join([*parts[:i], str(int(part) + 1)]) for i, part in enumerate(parts)}
    return {f"{number}.1", *siblings}
