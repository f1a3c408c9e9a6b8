"""What a table comes from: a file or pasted text, loaded once and read in any number of ways."""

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
    content: str | bytes | list[Sheet]
    """Pasted text, a text file, or a workbook."""

    @property
    def sheet_names(self) -> list[str]:
        return [sheet.name for sheet in self.content] if isinstance(self.content, list) else []

    def sheet(self, score: Callable[[Sheet], int], reading: Reading) -> Sheet:
        """The cells of the table. `score` counts the headings recognised in a candidate."""
        if isinstance(self.content, list):
            reading.note_unused(["encoding"])
            return _chosen(self.content, score, reading)
        reading.note_unused(["sheet"])
        text = self.content if isinstance(self.content, str) else decode(self.content, reading)
        return split(text, score, reading)


def load_source(path: str | Path, reading: Reading) -> Source:
    """The kind of file is told by its content, since a name ending in .xls often holds text."""
    try:
        with Path(path).open("rb") as file:
            data = _within_limit(file)
        if data is None:
            reading.refuse(tr("A table's file can be at most {limit} MB.", limit=MOST_MEGABYTES))
        return Source(read_workbook(data, reading) if data.startswith(SIGNATURES) else data)
    except OSError as error:
        reading.refuse(tr("The file cannot be read. {cause}", cause=cause_of(error)))


def _within_limit(file: BinaryIO) -> bytes | None:
    """In pieces: one read would reserve the whole limit, and a pipe does not tell its size."""
    pieces: list[bytes] = []
    if os.fstat(file.fileno()).st_size > MOST_MEGABYTES * _MEGABYTE:
        return None
    while piece := file.read(_MEGABYTE):
        pieces.append(piece)
        if len(pieces) > MOST_MEGABYTES:
            return None
    return b"".join(pieces)


def _chosen(sheets: list[Sheet], score: Callable[[Sheet], int], reading: Reading) -> Sheet:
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
    fitting = [sheet for sheet in filled if score(sheet)] or filled
    fitting = [sheet for sheet in fitting if not sheet.hidden] or fitting
    if len(fitting) > 1:
        names = listed([sheet.name for sheet in fitting], 20)
        reading.ask(
            tr("Several sheets could hold the table: {names}.", names=names),
            "sheet",
            {sheet.name: sheet.name for sheet in fitting},
        )
    elif len(filled) > 1:
        reading.notices.append(tr("Only the sheet “{name}” is read.", name=fitting[0].name))
    return fitting[0] if fitting else Sheet()
