"""Load the content of a table from a file, from pasted text or from a script's rows.

A `Source` is loaded once, and can then be read again each time that the user changes an answer.
"""

import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from ismpn_desktop.exchange.reading.choices import Reading
from ismpn_desktop.exchange.reading.decoding import decode
from ismpn_desktop.exchange.reading.delimited import split
from ismpn_desktop.exchange.reading.sheet import Sheet
from ismpn_desktop.exchange.reading.workbook import SIGNATURES, read_workbook
from ismpn_desktop.model.atomic import cause_of
from ismpn_desktop.model.text import listed, tr

MOST_MEGABYTES = 200
_MEGABYTE = 2**20


@dataclass(frozen=True)
class Source:
    """The content of a table, loaded but not yet interpreted."""

    content: str | bytes | list[Sheet]
    """Pasted text, the undecoded bytes of a text file, or the sheets of a workbook."""

    @property
    def sheet_names(self) -> list[str]:
        """The names of a workbook's sheets. Text has none."""
        return [sheet.name for sheet in self.content] if isinstance(self.content, list) else []

    def sheet(self, score: Callable[[Sheet], int], reading: Reading) -> Sheet:
        """Return the sheet that holds the table. `score` counts the headings known in a
        candidate.
        """
        if isinstance(self.content, list):
            reading.note_unused(["encoding"])
            return _chosen(self.content, score, reading)
        reading.note_unused(["sheet"])
        text = self.content if isinstance(self.content, str) else decode(self.content, reading)
        return split(text, score, reading)


def load_source(path: str | Path, reading: Reading) -> Source:
    """Load a text file or a workbook, or raise `InputError` if it is unreadable or too large.

    The content tells which it is, because a file whose name ends in .xls often holds text.
    """
    try:
        with Path(path).open("rb") as file:
            data = _within_limit(file)
        if data is None:
            reading.refuse(tr("A table's file can be at most {limit} MB.", limit=MOST_MEGABYTES))
        return Source(read_workbook(data, reading) if data.startswith(SIGNATURES) else data)
    except OSError as error:
        reading.refuse(tr("The file cannot be read. {cause}", cause=cause_of(error)))


def _within_limit(file: BinaryIO) -> bytes | None:
    """Return the file's bytes, or None if there are too many.

    It is read in pieces, because a single read would reserve memory for the whole limit, and a pipe
    does not tell its size.
    """
    pieces: list[bytes] = []
    if os.fstat(file.fileno()).st_size > MOST_MEGABYTES * _MEGABYTE:
        return None
    while piece := file.read(_MEGABYTE):
        pieces.append(piece)
        if len(pieces) > MOST_MEGABYTES:
            return None
    return b"".join(pieces)


def _chosen(sheets: list[Sheet], score: Callable[[Sheet], int], reading: Reading) -> Sheet:
    """Return the sheet that the user named, or else the likeliest, asking if there are several.

    Sheets with recognised headings are preferred, and among those the visible ones.
    """
    if wanted := reading.choices.sheet:
        for sheet in sheets:
            if sheet.name.casefold() == wanted.casefold():
                return sheet
        names = listed([sheet.name for sheet in sheets], 20)
        reading.refuse(
            tr("There is no sheet “{name}”. The workbook has: {names}.", name=wanted, names=names),
            ["--sheet NAME"],
        )
    filled = [sheet for sheet in sheets if sheet.rows]
    candidates = [sheet for sheet in filled if score(sheet)] or filled
    candidates = [sheet for sheet in candidates if not sheet.hidden] or candidates
    if len(candidates) > 1:
        names = listed([sheet.name for sheet in candidates], 20)
        reading.ask(
            tr("Several sheets could hold the table: {names}.", names=names),
            "sheet",
            {sheet.name: sheet.name for sheet in candidates},
        )
    elif len(filled) > 1:
        reading.notices.append(tr("Only the sheet “{name}” is read.", name=candidates[0].name))
    return candidates[0] if candidates else Sheet()
