"""The cells of one sheet or text file, before anything is known of their meaning."""

from dataclasses import dataclass, field

from ismpn_desktop.exchange.reading.choices import Cell

HEAD = 100
"""How many rows are searched at the top of a sheet for headings, and at the bottom for totals."""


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
