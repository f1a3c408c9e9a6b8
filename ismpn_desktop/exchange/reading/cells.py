"""Text and numbers as they are written in cells."""

import re
import unicodedata

from ismpn_desktop.exchange.reading.choices import Cell

FORMULA_STARTS = ("=", "+", "-", "@")
"""A spreadsheet computes a CSV cell that starts with one of these."""

ERROR = re.compile(
    r"#(NULL!|DIV/0!|VALUE!|REF!|NAME\?|NUM!|N/A|SPILL!|CALC!|ЗНАЧ!|ССЫЛКА!|Н/Д|ДЕЛ/0!)"
)
DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}")
"""How a workbook's dates arrive."""

_INVISIBLE = " \0\u200b\ufeff"
_PLAIN_DIGITS = str.maketrans("−０１２３４５６７８９．，", "-0123456789.,")
_INNER_FORMULA = re.compile(r"""([;\t\r\n][ "]*+)(?='*+[=+@-])""")
"""Where a spreadsheet that splits at semicolons would find a cell that starts a formula."""
_INNER_GUARD = re.compile(r"""([;\t\r\n][ "]*+)'(?='*+[=+@-])""")
_AS_TEXT = re.compile(r'="([^"]*)"')


def _pattern(mark: str, other: str) -> re.Pattern[str]:
    plain = rf"(?:[0-9]+(?:[{mark}][0-9]*)?|[{mark}][0-9]+)(?:[eE][+-]?[0-9]+)?"
    grouped = rf"[1-9][0-9]{{0,2}}([{other}\s'’])[0-9]{{3}}(?:\1[0-9]{{3}})*(?:[{mark}][0-9]*)?"
    return re.compile(rf"[+-]?(?:{plain}|{grouped})")


_WITH_POINT, _WITH_COMMA = _pattern(".", ","), _pattern(",", ".")


def readings(text: str) -> tuple[float | None, float | None]:
    """The number that the text is with a decimal point, and with a decimal comma."""
    text = text if text.isascii() else text.translate(_PLAIN_DIGITS)
    point, comma = _WITH_POINT.fullmatch(text), _WITH_COMMA.fullmatch(text)
    return (
        float(text.replace(point[1] or " ", "")) if point else None,
        float(text.replace(comma[1] or " ", "").replace(",", ".")) if comma else None,
    )


def is_number(cell: Cell) -> bool:
    return not isinstance(cell, str) or readings(cell.strip()) != (None, None)


def text_of(cell: Cell) -> str:
    """A cell's text without stray spaces; or exactly, if `guarded` marked it."""
    if not isinstance(cell, str):
        return repr(cell).removesuffix(".0")
    return _INNER_GUARD.sub(r"\1", _outer_text(cell)) if "'" in cell else _outer_text(cell)


def plain(text: str) -> str:
    """What values and names are compared by: no case, and single spaces."""
    return " ".join(unicodedata.normalize("NFC", text).casefold().split())


def _outer_text(cell: str) -> str:
    if not cell or (cell[0].isalnum() and cell[-1].isalnum()):
        return cell
    if cell.startswith("'") and _at_risk(cell[1:]):
        return cell[1:]
    text = _trimmed(cell)
    return quoted[1] if text.startswith("=") and (quoted := _AS_TEXT.fullmatch(text)) else text


def guarded(text: str, against_formulas: bool) -> str:
    """Text that `text_of` gives back unchanged: where needed, with apostrophes put in."""
    if against_formulas:
        text = _INNER_FORMULA.sub(r"\1'", text)
    elif "'" in text:
        text = _INNER_GUARD.sub(r"\1''", text)
    formula = against_formulas and text.startswith(FORMULA_STARTS)
    misread = _outer_text(text) != text or _looks_spoilt(text)
    return "'" + text if formula or misread else text


def _at_risk(text: str) -> bool:
    bare = text.lstrip("'")
    return bare != _trimmed(bare) or bare.startswith(FORMULA_STARTS) or _looks_spoilt(bare)


def _trimmed(text: str) -> str:
    return text.strip().strip(_INVISIBLE).strip()


def _looks_spoilt(text: str) -> bool:
    return bool(ERROR.fullmatch(text) or DATE.fullmatch(text))
