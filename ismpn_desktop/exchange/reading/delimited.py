"""Text split into cells by tabs, semicolons or commas."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from ismpn_desktop.exchange.reading.choices import Reading
from ismpn_desktop.exchange.reading.sheet import HEAD, Sheet
from ismpn_desktop.model.element import MOST_ELEMENTS
from ismpn_desktop.model.text import tr

_DECLARED = re.compile(r'"?sep=([^"\r\n])"?[,;\t ]*(\r\n|\r|\n)', re.IGNORECASE)
_ROW = re.compile(r'(?:"[^"]*"|[^\s,;|])(?:[^\r\n"]++|"[^"]*"|")*+')
"""A row that is not empty, whatever the delimiter."""
_EMPTY_ROW = re.compile(r"\n[ \t\r,;|]*+(?=\n|\Z)")
_DELIMITERS = "\t;,|"
_MOST_LINES = 2 * MOST_ELEMENTS

csv.field_size_limit(2**31 - 1)


def split(text: str, score: Callable[[Sheet], int], reading: Reading) -> Sheet:
    """Split by the delimiter that gives the best `score`: the most headings recognised."""
    text = text.lstrip("\ufeff").removesuffix("\x1a")
    declared = _DECLARED.match(text)
    _check_length(text, declared.end() if declared else 0, reading)
    lines = io.StringIO(text[declared.end() if declared else 0 :], newline="").readlines()
    if lines and lines[0].startswith("```"):  # Pasted from a chat or a wiki.
        lines = ["\n" if line.startswith("```") else line for line in lines]
    sheet = Sheet(delimiter=declared[1] if declared else _delimiter(lines, score))
    for number, row in _records(lines, sheet.delimiter, reading):
        sheet.numbers.append(number)
        sheet.rows.append(row)
    return sheet


def _check_length(text: str, start: int, reading: Reading) -> None:
    """Before any cell is kept, since cells take thirty times the room of their text."""
    lines = max(text.count("\n"), text.count("\r"))
    if lines > _MOST_LINES:
        reading.refuse(tr("A table can have at most {limit} lines.", limit=_MOST_LINES))
    if lines > MOST_ELEMENTS and _too_many_rows(text, start):
        reading.refuse(
            tr("A table can have at most {limit} rows besides its headings.", limit=MOST_ELEMENTS)
        )


def _too_many_rows(text: str, start: int) -> bool:
    if '"' not in text and "\n" in text:
        empty = sum(1 for _ in _EMPTY_ROW.finditer(text, start))
        return text.count("\n", start) - empty > MOST_ELEMENTS
    return any(islice(_ROW.finditer(text, start), MOST_ELEMENTS + 1, None))


def _delimiter(lines: list[str], score: Callable[[Sheet], int]) -> str:
    head = list(islice(filter(str.strip, lines), HEAD))
    scores = {
        delimiter: score(Sheet(rows=[row for _, row in _records(head, delimiter, Reading())]))
        for delimiter in _DELIMITERS
    }
    if any(scores.values()):
        return max(scores, key=scores.__getitem__)
    counts = {delimiter: sum(delimiter in line for line in head) for delimiter in _DELIMITERS}
    return next((d for d, count in counts.items() if 2 * count > len(head)), "\t")


def _records(lines: list[str], delimiter: str, reading: Reading) -> Iterator[tuple[int, list[Any]]]:
    def reader(source: Any, strict: bool) -> Any:
        return csv.reader(source, delimiter=delimiter, skipinitialspace=True, strict=strict)

    # Strictly, because an unclosed quotation mark would swallow the rows after it.
    records = reader(reading.paced(lines, 0.0, 0.25), True)
    number = 0
    while (first := records.line_num) < len(lines):
        number += 1
        try:
            row = next(records)
        except csv.Error:
            if records.line_num > first + 1 or lines[first].count('"') % 2:
                reading.fault(tr("Row {row}: a quotation mark is not closed.", row=number), number)
                continue
            row = next(reader([lines[first]], False))
        if "".join(row).strip():
            yield number, row
