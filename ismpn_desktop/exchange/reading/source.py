"""Load the content of a table from a file, from pasted text or from a script's rows.

A `Source` is loaded once, and can then be read again each time that the user changes an answer.
"""

import math
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from numbers import Integral, Real
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from ismpn_desktop.core.atomic_write import os_error_value
from ismpn_desktop.core.diagnostics import table_reading
from ismpn_desktop.core.diagnostics.diagnostic import listing
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.exchange.reading.cells import Cell, Sheet
from ismpn_desktop.exchange.reading.context import ReadingContext
from ismpn_desktop.exchange.reading.decoding import decode
from ismpn_desktop.exchange.reading.delimited import split_text
from ismpn_desktop.exchange.reading.workbook import WORKBOOK_SIGNATURES, read_workbook

MAX_MEGABYTES = 200
_MEGABYTE = 2**20

_MISSING_TYPES = ("NoneType", "NAType", "NaTType")
"""The types of missing values. They are given by name so that pandas need not be imported."""


@dataclass(frozen=True)
class Source:
    """The content of a table, loaded but not yet interpreted."""

    content: str | bytes | list[Sheet]
    """Pasted text, the undecoded bytes of a text file, or the sheets of a workbook."""

    @property
    def sheet_names(self) -> list[str]:
        """The names of a workbook's sheets. Text has none."""
        return [sheet.name for sheet in self.content] if isinstance(self.content, list) else []

    def read_sheet(self, score: Callable[[Sheet], int], reading: ReadingContext) -> Sheet:
        """Return the sheet that holds the table. Text is decoded and split into one sheet.

        `score` counts the recognised headings in a candidate sheet. The user is told if they chose
        an encoding for a workbook, or a sheet for text, since neither has any effect.
        """
        if isinstance(self.content, list):
            reading.note_unused(["encoding"])
            return _choose_sheet(self.content, score, reading)
        reading.note_unused(["sheet"])
        text = self.content if isinstance(self.content, str) else decode(self.content, reading)
        return split_text(text, score, reading)


def load_source(path: str | Path, reading: ReadingContext) -> Source:
    """Load a text file or a workbook, or raise `InputError` if it is unreadable or too large.

    The content tells which it is, because a file whose name ends in .xls often holds text.
    """
    try:
        with Path(path).open("rb") as file:
            data = _read_within_limit(file)
        if data is None:
            reading.refuse(table_reading.TABLE_FILE_TOO_LARGE(limit=MAX_MEGABYTES))
        return Source(
            read_workbook(data, reading) if data.startswith(WORKBOOK_SIGNATURES) else data
        )
    except OSError as error:
        reading.refuse(table_reading.UNREADABLE_TABLE_FILE(cause=os_error_value(error)))


def _read_within_limit(file: BinaryIO) -> bytes | None:
    """Return the file's bytes, or None if there are too many.

    It is read in pieces, because a single read would reserve memory for the whole limit, and a pipe
    does not tell its size.
    """
    pieces: list[bytes] = []
    if os.fstat(file.fileno()).st_size > MAX_MEGABYTES * _MEGABYTE:
        return None
    while piece := file.read(_MEGABYTE):
        pieces.append(piece)
        if len(pieces) > MAX_MEGABYTES:
            return None
    return b"".join(pieces)


def _choose_sheet(
    sheets: list[Sheet], score: Callable[[Sheet], int], reading: ReadingContext
) -> Sheet:
    """Return the sheet that the user named, or else the likeliest, asking if there are several.

    Sheets with recognised headings are preferred, and among those the visible ones. After a
    question the first candidate is returned, and if no sheet has rows an empty one is. Raise
    `InputError` if the named sheet does not exist.
    """
    if wanted := reading.choices.sheet:
        for sheet in sheets:
            if sheet.name.casefold() == wanted.casefold():
                return sheet
        names = listing([sheet.name for sheet in sheets], 20)
        reading.refuse(
            table_reading.UNKNOWN_SHEET(name=wanted, names=names),
            ["--sheet NAME"],
        )
    filled = [sheet for sheet in sheets if sheet.rows]
    candidates = [sheet for sheet in filled if score(sheet)] or filled
    candidates = [sheet for sheet in candidates if not sheet.hidden] or candidates
    if len(candidates) > 1:
        names = listing([sheet.name for sheet in candidates], 20)
        reading.ask(
            table_reading.SEVERAL_SHEETS(names=names),
            "sheet",
            {sheet.name: sheet.name for sheet in candidates},
        )
    elif len(filled) > 1:
        reading.add_notice(table_reading.OTHER_SHEETS_IGNORED(name=candidates[0].name))
    return candidates[0] if candidates else Sheet()


def source_from_rows(rows: Iterable[Mapping[str, Any]]) -> Source:
    """Build a source from a script's rows: mappings from heading to value, or a pandas data frame.

    Messages number these rows from 1.
    """
    if hasattr(rows, "columns") and hasattr(rows, "to_dict"):
        rows = rows.to_dict("records")
    records: list[Any] = list(rows) if isinstance(rows, Iterable) else []
    if not records or not all(isinstance(row, Mapping) for row in records):
        raise InputError(table_reading.ROWS_NOT_MAPPINGS())
    headings = list(dict.fromkeys(key for row in records for key in row))
    cells = [
        [*map(_cell_from_value, headings)],
        *([_cell_from_value(row.get(heading)) for heading in headings] for row in records),
    ]
    # The headings are row 0. Empty rows are dropped, and the others keep their numbers.
    numbers = [number for number, row in enumerate(cells) if any(cell != "" for cell in row)]
    return Source([Sheet(rows=[cells[number] for number in numbers], numbers=numbers)])


def _cell_from_value(value: object) -> Cell:
    """Convert a Python value to a cell.

    None and NaN give an empty cell. Integers and truth values give exact text, such as “12” or “1”.
    """
    if isinstance(value, Integral | np.bool_):
        return str(int(value))
    if isinstance(value, Real):
        number = float(value)
        return number if math.isfinite(number) else "" if math.isnan(number) else str(number)
    return "" if type(value).__name__ in _MISSING_TYPES else str(value)
