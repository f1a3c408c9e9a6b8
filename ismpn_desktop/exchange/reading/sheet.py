"""The cells of one sheet or text file, before anything is known of their meaning."""

from dataclasses import dataclass, field

from ismpn_desktop.exchange.reading.choices import Cell

HEAD = 100
"""The headings are looked for in this many rows."""


@dataclass
class Sheet:
    name: str = ""
    rows: list[list[Cell]] = field(default_factory=list)
    """Those that are not empty. They may differ in length."""
    numbers: list[int] = field(default_factory=list)
    """Each row's number, as a spreadsheet shows it."""
    hidden: bool = False
    delimiter: str = ""
    """Empty for a workbook."""


def column_letter(index: int) -> str:
    """A for 0, Z for 25, AA for 26."""
    letters = ""
    while index >= 0:
        index, last = divmod(index, 26)
        letters, index = chr(ord("A") + last) + letters, index - 1
    return letters
