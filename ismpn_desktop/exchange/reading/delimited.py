"""Split CSV and similar text into cells, detecting the delimiter: a tab, semicolon, comma or bar.

A line is a line of the text. A row is a row of the table, which spans several lines if a quoted
cell has line breaks in it.
"""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.exchange.reading.cells import SCANNED_ROWS, Sheet
from ismpn_desktop.exchange.reading.context import ReadingContext
from ismpn_desktop.model.element import MAX_ELEMENTS

_SEP_LINE = re.compile(r'"?sep=([^"\r\n])"?[,;\t ]*(\r\n|\r|\n)', re.IGNORECASE)
"""Matches a first line such as “sep=;”, by which Excel lets a file declare its delimiter."""
_ROW = re.compile(r'(?:"[^"]*"|[^\s,;|])(?:[^\r\n"]++|"[^"]*"|")*+')
"""Matches a row that is not empty, whatever the delimiter."""
_EMPTY_ROW = re.compile(r"\n[ \t\r,;|]*+(?=\n|\Z)")
"""Matches a line break and the line after it, if that has only spaces and delimiters."""
_DELIMITERS = "\t;,|"
_MAX_LINES = 2 * MAX_ELEMENTS

csv.field_size_limit(2**31 - 1)


def split_text(text: str, score: Callable[[Sheet], int], reading: ReadingContext) -> Sheet:
    """Split the text into a sheet, by the declared delimiter or else the one with the best `score`.

    `score` counts the headings that are recognised in a trial sheet.
    """
    # Drop a byte-order mark, and the character with which DOS ends a file.
    text = text.lstrip("\ufeff").removesuffix("\x1a")
    declared = _SEP_LINE.match(text)
    _check_length(text, declared.end() if declared else 0, reading)
    lines = io.StringIO(text[declared.end() if declared else 0 :], newline="").readlines()
    if lines and lines[0].startswith("```"):  # Pasted from a chat or a wiki.
        lines = ["\n" if line.startswith("```") else line for line in lines]
    sheet = Sheet(delimiter=declared[1] if declared else _detect_delimiter(lines, score))
    for number, row in _records(lines, sheet.delimiter, reading):
        sheet.numbers.append(number)
        sheet.rows.append(row)
    return sheet


def _check_length(text: str, start: int, reading: ReadingContext) -> None:
    """Refuse text with too many lines or rows, counted from the character at `start`.

    This is done before splitting, because cells take thirty times the memory of their text.
    """
    lines = max(text.count("\n"), text.count("\r"))
    if lines > _MAX_LINES:
        reading.refuse(table_reading.TOO_MANY_LINES(limit=_MAX_LINES))
    if lines > MAX_ELEMENTS and _too_many_rows(text, start):
        reading.refuse(table_reading.TOO_MANY_ROWS(limit=MAX_ELEMENTS))


def _too_many_rows(text: str, start: int) -> bool:
    """Return whether, besides the headings, more rows have content than a project can hold."""
    # Without quotation marks every line is one row, so counting the line breaks is enough.
    if '"' not in text and "\n" in text:
        empty = sum(1 for _ in _EMPTY_ROW.finditer(text, start))
        return text.count("\n", start) - empty > MAX_ELEMENTS
    # See whether any row is left after the headings and `MAX_ELEMENTS` more.
    return any(islice(_ROW.finditer(text, start), MAX_ELEMENTS + 1, None))


def _detect_delimiter(lines: list[str], score: Callable[[Sheet], int]) -> str:
    """Return the delimiter with the best score, else the first that most lines have, else a tab.

    Only the first `SCANNED_ROWS` lines that are not blank are examined.
    """
    head = list(islice(filter(str.strip, lines), SCANNED_ROWS))
    scores = {
        delimiter: score(
            Sheet(rows=[row for _, row in _records(head, delimiter, ReadingContext())])
        )
        for delimiter in _DELIMITERS
    }
    if any(scores.values()):
        return max(scores, key=scores.__getitem__)
    counts = {delimiter: sum(delimiter in line for line in head) for delimiter in _DELIMITERS}
    return next((delimiter for delimiter, count in counts.items() if 2 * count > len(head)), "\t")


def _records(
    lines: list[str], delimiter: str, reading: ReadingContext
) -> Iterator[tuple[int, list[Any]]]:
    """Yield the number, from 1, and the cells of each row that is not empty.

    A row with an unclosed quotation mark is recorded as an error and is not yielded.
    """

    def reader(source: Any, strict: bool) -> Any:
        return csv.reader(source, delimiter=delimiter, skipinitialspace=True, strict=strict)

    # Parse strictly, because an unclosed quotation mark would swallow the rows after it.
    records = reader(reading.with_progress(lines, 0.0, 0.25), True)
    number = 0
    while (first := records.line_num) < len(lines):
        number += 1
        try:
            row = next(records)
        except csv.Error:
            # The mark is unclosed if the reader ran on to another line, or if the line has an odd
            # number of marks.
            if records.line_num > first + 1 or lines[first].count('"') % 2:
                reading.add_error(table_reading.UNCLOSED_QUOTATION_MARK(row=number), number)
                continue
            # The marks are paired but misplaced, as in `"3" bolt`, so parse the line leniently.
            row = next(reader([lines[first]], False))
        if "".join(row).strip():
            yield number, row
