"""Define cells and sheets, and convert a cell to and from clean text and numbers.

A cell is escaped with an apostrophe, as in a spreadsheet, where its text would otherwise be taken
for a formula, an error or a date, or would lose its outer spaces. `guarded` adds that escape and
`text_of` removes it, so exported text is imported unchanged.
"""

import re
import unicodedata

from ismpn_desktop.exchange.reading.choices import Cell

FORMULA_STARTS = ("=", "+", "-", "@")
"""The first characters that make a spreadsheet compute a CSV cell as a formula."""

ERROR = re.compile(
    r"#(NULL!|DIV/0!|VALUE!|REF!|NAME\?|NUM!|N/A|SPILL!|CALC!|ЗНАЧ!|ССЫЛКА!|Н/Д|ДЕЛ/0!)"
)
"""Matches what a spreadsheet shows for a formula that has failed, in English or Russian."""
DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
"""Matches a date in the form in which the workbook reader returns it."""

_INVISIBLE = " \0\u200b\ufeff"
_PLAIN_DIGITS = str.maketrans("−０１２３４５６７８９．，", "-0123456789.,")
_INNER_FORMULA = re.compile(r"""([;\t\r\n][ "]*+)(?='*+[=+@-])""")
"""Matches where a spreadsheet that splits text at semicolons, tabs or lines would find a
formula.
"""
_INNER_ESCAPE = re.compile(r"""([;\t\r\n][ "]*+)'(?='*+[=+@-])""")
"""Matches the apostrophe that escapes such a place."""
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
"""Matches ="007", the formula by which some programs export a value as text."""


def _number_pattern(decimal_mark: str, group_mark: str) -> re.Pattern[str]:
    """Build the pattern of a number with that decimal mark. Group 1 is its thousands separator."""
    ungrouped = rf"(?:[0-9]+(?:[{decimal_mark}][0-9]*)?|[{decimal_mark}][0-9]+)(?:[eE][+-]?[0-9]+)?"
    grouped = (
        rf"[1-9][0-9]{{0,2}}([{group_mark}\s'’])[0-9]{{3}}(?:\1[0-9]{{3}})*"
        rf"(?:[{decimal_mark}][0-9]*)?"
    )
    return re.compile(rf"[+-]?(?:{ungrouped}|{grouped})")


_WITH_POINT, _WITH_COMMA = _number_pattern(".", ","), _number_pattern(",", ".")


def readings(text: str) -> tuple[float | None, float | None]:
    """Return the text's value if the decimal mark is a point, and its value if it is a comma.

    Each is None if the text is not a number under that convention. “1,000” gives (1000.0, 1.0).
    """
    text = text if text.isascii() else text.translate(_PLAIN_DIGITS)
    point, comma = _WITH_POINT.fullmatch(text), _WITH_COMMA.fullmatch(text)
    return (
        float(text.replace(point[1] or " ", "")) if point else None,
        float(text.replace(comma[1] or " ", "").replace(",", ".")) if comma else None,
    )


def is_number(cell: Cell) -> bool:
    """Return whether the cell is a number, or text that is one with either decimal mark."""
    return not isinstance(cell, str) or readings(cell.strip()) != (None, None)


def text_of(cell: Cell) -> str:
    """Return a cell's text without outer spaces, or exactly as it was if `guarded` escaped it."""
    if not isinstance(cell, str):
        return repr(cell).removesuffix(".0")
    return _INNER_ESCAPE.sub(r"\1", _unwrap(cell)) if "'" in cell else _unwrap(cell)


def plain(text: str) -> str:
    """Return the text in lower case with single spaces, for comparing values and names."""
    return " ".join(unicodedata.normalize("NFC", text).casefold().split())


def _unwrap(cell: str) -> str:
    """Remove a leading escape apostrophe, or else the outer spaces and any ="…" wrapper."""
    if not cell or (cell[0].isalnum() and cell[-1].isalnum()):
        return cell
    if cell.startswith("'") and _needs_escape(cell[1:]):
        return cell[1:]
    text = _trimmed(cell)
    return quoted[1] if text.startswith("=") and (quoted := _TEXT_FORMULA.fullmatch(text)) else text


def guarded(text: str, against_formulas: bool) -> str:
    """Add the apostrophes that are needed for `text_of` to return the text unchanged.

    With `against_formulas`, also escape whatever a spreadsheet would compute on opening a CSV file.
    """
    if against_formulas:
        text = _INNER_FORMULA.sub(r"\1'", text)
    elif "'" in text:
        text = _INNER_ESCAPE.sub(r"\1''", text)
    formula = against_formulas and text.startswith(FORMULA_STARTS)
    misread = _unwrap(text) != text or _looks_like_error_or_date(text)
    return "'" + text if formula or misread else text


def _needs_escape(text: str) -> bool:
    """Return whether the text would be misread without an apostrophe, which is then an escape."""
    bare = text.lstrip("'")
    return (
        bare != _trimmed(bare) or bare.startswith(FORMULA_STARTS) or _looks_like_error_or_date(bare)
    )


def _trimmed(text: str) -> str:
    return text.strip().strip(_INVISIBLE).strip()


def _looks_like_error_or_date(text: str) -> bool:
    return bool(ERROR.fullmatch(text) or DATE.fullmatch(text))
