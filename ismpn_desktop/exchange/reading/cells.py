"""Define cells and sheets, and convert a cell to and from clean text and numbers.

A cell is escaped with an apostrophe, as in a spreadsheet, where its text would otherwise be taken
for a formula, an error or a date, or would lose its outer spaces. `escape_text` adds that escape
and `cell_text` removes it, so exported text is imported unchanged.
"""

import re
import unicodedata
from dataclasses import dataclass, field

from ismpn_desktop.core.diagnostics.diagnostic import Formatted

Cell = str | float
"""The content of a cell: text as it stands in the file, or a number from a workbook."""

FORMULA_STARTS = ("=", "+", "-", "@")
"""The first characters that make a spreadsheet compute a CSV cell as a formula."""

FORMULA_ERROR = re.compile(
    r"#(NULL!|DIV/0!|VALUE!|REF!|NAME\?|NUM!|N/A|SPILL!|CALC!|ЗНАЧ!|ССЫЛКА!|Н/Д|ДЕЛ/0!)"
)
"""Matches what a spreadsheet shows for a formula that has failed, in English or Russian."""
ISO_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
"""Matches a date in the form in which the workbook reader returns it."""

_INVISIBLE = " \0\u200b\ufeff"
"""A space, and the invisible characters that `str.strip` leaves in place."""
_PLAIN_DIGITS = str.maketrans("−０１２３４５６７８９．，", "-0123456789.,")
"""Translates the typographic minus, and full-width digits and marks, to ASCII."""
_INNER_FORMULA = re.compile(r"""([;\t\r\n][ "]*+)(?='*+[=+@-])""")
"""Matches where a spreadsheet that splits at semicolons, tabs or lines would find a formula."""
_INNER_ESCAPE = re.compile(r"""([;\t\r\n][ "]*+)'(?='*+[=+@-])""")
"""Matches the apostrophe that escapes such a place."""
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
"""Matches ="007", the formula by which some programs export a value as text."""

SCANNED_ROWS = 100
"""How many rows are searched at the top of a sheet for headings, and at the bottom for totals."""


def _number_pattern(decimal_mark: str, group_mark: str) -> re.Pattern[str]:
    """Build the pattern of a number with that decimal mark. Group 1 is its thousands separator."""
    ungrouped = rf"(?:[0-9]+(?:[{decimal_mark}][0-9]*)?|[{decimal_mark}][0-9]+)(?:[eE][+-]?[0-9]+)?"
    # Groups of three digits, all divided by the same mark, space or apostrophe.
    grouped = (
        rf"[1-9][0-9]{{0,2}}([{group_mark}\s'’])[0-9]{{3}}(?:\1[0-9]{{3}})*"
        rf"(?:[{decimal_mark}][0-9]*)?"
    )
    return re.compile(rf"[+-]?(?:{ungrouped}|{grouped})")


_WITH_POINT, _WITH_COMMA = _number_pattern(".", ","), _number_pattern(",", ".")


def number_readings(text: str) -> tuple[float | None, float | None]:
    """Return the text's value if the decimal mark is a point, and its value if it is a comma.

    Each is None if the text is not a number under that convention. “1,000” gives (1000.0, 1.0).
    """
    text = text if text.isascii() else text.translate(_PLAIN_DIGITS)
    point, comma = _WITH_POINT.fullmatch(text), _WITH_COMMA.fullmatch(text)
    # Remove the thousands separator, if the number has one, before converting.
    return (
        float(text.replace(point[1] or " ", "")) if point else None,
        float(text.replace(comma[1] or " ", "").replace(",", ".")) if comma else None,
    )


def is_number(cell: Cell) -> bool:
    """Return whether the cell is a number, or text that is one with either decimal mark."""
    return not isinstance(cell, str) or number_readings(cell.strip()) != (None, None)


def cell_text(cell: Cell) -> str:
    """Return a cell's text without outer spaces, or as it was before `escape_text` escaped it.

    A number keeps all its digits, but a whole one has no “.0”.
    """
    if not isinstance(cell, str):
        return repr(cell).removesuffix(".0")
    return _INNER_ESCAPE.sub(r"\1", _unwrap(cell)) if "'" in cell else _unwrap(cell)


def normalise_text(text: str) -> str:
    """Return the text in lower case with single spaces, for comparing values and names."""
    return " ".join(unicodedata.normalize("NFC", text).casefold().split())


def _unwrap(cell: str) -> str:
    """Remove a leading escape apostrophe, or else the outer spaces and any ="…" wrapper."""
    # A short cut for the usual cell, which has nothing at either end to remove.
    if not cell or (cell[0].isalnum() and cell[-1].isalnum()):
        return cell
    if cell.startswith("'") and _needs_escape(cell[1:]):
        return cell[1:]
    text = _trimmed(cell)
    return quoted[1] if text.startswith("=") and (quoted := _TEXT_FORMULA.fullmatch(text)) else text


def escape_text(text: str, against_formulas: bool) -> str:
    """Add the apostrophes that are needed for `cell_text` to return the text unchanged.

    With `against_formulas`, also escape whatever a spreadsheet would compute on opening a CSV file.
    """
    if against_formulas:
        text = _INNER_FORMULA.sub(r"\1'", text)
    elif "'" in text:
        # Double an apostrophe of the text's own that `cell_text` would take for an escape.
        text = _INNER_ESCAPE.sub(r"\1''", text)
    formula = against_formulas and text.startswith(FORMULA_STARTS)
    misread = _unwrap(text) != text or _looks_like_error_or_date(text)
    return "'" + text if formula or misread else text


def _needs_escape(text: str) -> bool:
    """Return whether the text would be misread without an apostrophe, which is then an escape."""
    # Look past the text's own apostrophes: “'=A1” needs one more, or it would lose its own.
    bare = text.lstrip("'")
    return (
        bare != _trimmed(bare) or bare.startswith(FORMULA_STARTS) or _looks_like_error_or_date(bare)
    )


def _trimmed(text: str) -> str:
    """Return the text without white space or invisible characters at its ends."""
    return text.strip().strip(_INVISIBLE).strip()


def _looks_like_error_or_date(text: str) -> bool:
    return bool(FORMULA_ERROR.fullmatch(text) or ISO_DATE.fullmatch(text))


@dataclass
class Sheet:
    """The cells of one worksheet or text file, before anything is known of their meaning.

    The names of the fields are also the keys of the JSON that `workbook_process` writes.
    """

    name: str = ""
    rows: list[list[Cell]] = field(default_factory=list)
    """The rows that are not empty. They may differ in length."""
    numbers: list[int] = field(default_factory=list)
    """Each row's number, as a spreadsheet shows it."""
    hidden: bool = False
    delimiter: str = ""
    """The character that separated the cells of a text file. It is empty for a workbook."""


def column_letter(index: int) -> str:
    """Return a column's name in a spreadsheet: A for index 0, Z for 25, AA for 26."""
    letters = ""
    while index >= 0:
        index, last = divmod(index, 26)
        letters, index = chr(ord("A") + last) + letters, index - 1
    return letters


def shorten(cell: Cell) -> str:
    """Return a cell as one line of at most 60 characters, to be quoted in a message."""
    text = " ".join(cell.split()) if isinstance(cell, str) else f"{cell:.15g}"
    return text if len(text) <= 60 else text[:59] + "…"


def shortened(cell: Cell) -> Formatted:
    """Return a cell for a placeholder in an error or notice, which shows it as `shorten` does."""
    return Formatted(cell, shorten(cell))
