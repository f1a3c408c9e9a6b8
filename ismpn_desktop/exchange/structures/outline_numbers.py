"""Recognise outline numbers such as 1.2.10, and restore those that a spreadsheet has altered.

A spreadsheet turns 1.10 into the number 1.1, and 1.2 or 1.2.3 into a date. The number that was
typed can usually be recovered, because only a few can follow that of the previous row.
"""

import datetime
import re
from collections.abc import Sequence

from ismpn_desktop.core.diagnostics import structure_tables
from ismpn_desktop.exchange.reading.cells import shortened
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table

_SPREADSHEET_DAY = re.compile(r"(3[6-9]|[45][0-9])[0-9]{3}")
"""Matches a spreadsheet's serial number for a day between 1998 and 2064."""
_NUMBERED = re.compile(r"[0-9]{1,9}([.,][0-9]{1,9})*\.?")
"""Matches numbers divided by points or commas, such as “1”, “1.2.3”, “1,2” or “1.2.”."""
# fmt: off
_MONTHS = (
    "jan січ янв", "feb лют фев", "mar бер мар", "apr кві апр", "may тра май мая", "jun чер июн",
    "jul лип июл", "aug сер авг", "sep вер сен", "oct жов окт", "nov лис ноя", "dec гру дек",
)
"""The first three letters of each month's name in English, Ukrainian and Russian."""
# fmt: on
_MONTH = "|".join(" ".join(_MONTHS).split())
_DATE = re.compile(
    r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{2}\.[0-9]{2}\.(19|20)[0-9]{2}|"
    r"[0-9]{1,2}/[0-9]{1,2}/([0-9]{2}){1,2}|"
    rf"[0-9]{{1,2}}[-. ]({_MONTH})\.?([-. ][0-9]{{2,4}})?|({_MONTH})[-. ][0-9]{{1,2}}",
    re.IGNORECASE,
)
"""Matches a date as a spreadsheet shows it: 2026-02-01, 01.02.2026, 1/2/26, 1-Feb or Feb-1."""


def is_outline(texts: Sequence[str]) -> bool:
    """Return whether the texts are outline numbers.

    They are if one is another's parent, or if most are numbers or dates and those are not all plain
    integers.
    """
    known = {text.removesuffix(".") for text in texts} - {""}
    if any(text.rpartition(".")[0] in known for text in known):
        return True
    numbered = [text for text in known if _NUMBERED.fullmatch(text) or _DATE.fullmatch(text)]
    return 2 * len(numbered) > len(known) and not all(map(str.isdigit, numbered))


def restore_outline_numbers(texts: Sequence[str], table: Table, column: Column) -> list[str]:
    """Return the outline numbers as typed, wherever the previous row leaves one possibility.

    Dates are restored, and so is a repeated number such as 1.1 that has lost the zeros of 1.10 or
    1.100. A date that cannot be restored is an error, and gives an empty number.
    """
    numbers: list[str] = []
    seen: set[str] = set()
    restored_rows = []
    for position, text in enumerate(texts):
        number = text.replace(",", ".").removesuffix(".") if _NUMBERED.fullmatch(text) else text
        date = _as_date(text, numbers[-1] if numbers else "")
        # Text that looks like a date is still an outline number if its parent has been seen.
        became_date = bool(date) and number.rpartition(".")[0] not in seen
        if became_date or number in seen:
            candidates = (
                _numbers_behind_date(date) if became_date else {number + "0", number + "00"}
            )
            fitting = (candidates & _successors(numbers[-1] if numbers else "0")) - seen
            # Only a number with one point can have been read as a decimal and lost its zeros.
            if len(fitting) == 1 and (became_date or number.count(".") == 1):
                number = fitting.pop()
                restored_rows.append(position)
            elif became_date:
                table.add_cell_error(
                    position, column, structure_tables.NUMBER_BECAME_DATE(text=shortened(text))
                )
                number = ""
        seen.add(number or text)
        numbers.append(number)
    if restored_rows:
        notice = structure_tables.OUTLINE_NUMBERS_RESTORED(
            text=texts[restored_rows[0]], number=numbers[restored_rows[0]]
        )
        table.add_notice(notice, restored_rows)
    return numbers


def _as_date(text: str, previous: str) -> str:
    """Return the date that the text stands for, or an empty string if it is not one.

    After a small outline number, a number such as 46054 is a date that has lost its format.
    """
    if _SPREADSHEET_DAY.fullmatch(text) and re.match(r"[0-9]{1,2}(\.|$)", previous):
        return str(datetime.date(1899, 12, 30) + datetime.timedelta(int(text)))
    return text if _DATE.fullmatch(text) else ""


def _numbers_behind_date(text: str) -> set[str]:
    """Return the outline numbers that a spreadsheet could have turned into this date.

    The day and the month may be in either order, with the year or without.
    """
    parts = [
        int(part)
        if part.isdigit()
        else next((month for month, names in enumerate(_MONTHS, 1) if part in names), 0)
        for part in re.findall(r"[0-9]+|[^\W\d]+", text.casefold())
    ]
    # Put a leading year last. `a` and `b` are the day and the month, and `year` may be empty.
    a, b, *year = parts[::-1] if parts[0] > 99 else parts
    numbers = {f"{a}.{b}", f"{b}.{a}"}
    for y in year:
        numbers |= {f"{a}.{b}.{y % 100}", f"{b}.{a}.{y % 100}", f"{y % 100}.{b}.{a}"}
    return numbers


def _successors(number: str) -> set[str]:
    """Return the numbers that can come next: the first child, or the next sibling at any level.

    After 1.2 they are 1.2.1, 1.3 and 2. Text that is not an outline number has none.
    """
    if not _NUMBERED.fullmatch(number):
        return set()
    parts = number.split(".")
    siblings = {".".join([*parts[:i], str(int(part) + 1)]) for i, part in enumerate(parts)}
    return {f"{number}.1", *siblings}
