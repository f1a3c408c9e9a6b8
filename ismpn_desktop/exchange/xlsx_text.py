"""Writing a user's text to a cell of a workbook."""

from typing import Any


def write_text(sheet: Any, row: int, column: int, text: str, *style: Any) -> None:
    """Write a user's text to a cell so that it is never taken for a formula, number, link or
    markup.
    """
    if text.startswith("<r>") and text.endswith("</r>"):
        # Most versions of XlsxWriter would copy this into the file as markup.
        sheet.write_rich_string(row, column, "<", "r", text[2:], *style)
    else:
        sheet.write_string(row, column, text, *style)
