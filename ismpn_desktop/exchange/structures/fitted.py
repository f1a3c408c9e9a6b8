"""Parts that a list shows but the object lacks. They come in switched off."""

import re
from typing import Any

from ismpn_desktop.exchange.reading.cells import text_of
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.meanings import meanings_of
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.words import BLANKS, NO, YES
from ismpn_desktop.exchange.structures.vocabulary import is_own_format
from ismpn_desktop.model.text import tr
from ismpn_desktop.model.units import folded, key_of

_ABSENT = (
    r"dn[pfi]|no[- ]?(?:pop|stuff)|(?:do ?not|don'?t) (?:populate|place|fit|install|mount|stuff)"
    r"|not (?:fitted|populated|placed|installed|mounted|stuffed)|unpopulated"
    r"|не (?:встановлю|встановлен|устанавлива|установлен)\w*"
)
_MARK = re.compile(rf"(?<![^\W_])(?:{_ABSENT})(?![^\W_])", re.IGNORECASE)
_PRESENT = ("fit", "fitted", "populate", "populated", "place", "installed", "mounted")


def says_fitted(text: str) -> bool:
    """Whether a cell could say that a part is fitted, or that it is not."""
    return key_of(text) in (*YES, *NO, *_PRESENT) or bool(_MARK.fullmatch(text))


def clear_marks_from_quantities(table: Table) -> None:
    """“DNP” in place of a quantity is a quantity of 0."""
    if (column := table.column("quantity")) and not is_own_format(table):
        marks = [text for text in map(text_of, column.distinct) if _MARK.fullmatch(text)]
        column.answers = {folded(mark): "0" for mark in marks} | column.answers


def switch_off_absent(table: Table, values: dict[str, list[Any]]) -> None:
    rows = range(len(table.numbers))
    absent: set[int] = set()
    telling = [column for column in map(table.column, ("fitted", "not_fitted")) if column]
    for column in telling:
        absent.update(_absent_by(table, column))
    if 0 in (quantities := values.get("quantity", [])):
        absent.update(position for position in rows if not quantities[position])
        values["quantity"] = [quantity or 1 for quantity in quantities]
    if not is_own_format(table) and not table.column("off"):
        marked, mentioned = _marks(table, telling)
        absent |= marked
        notice = tr("Some rows mention parts that are not fitted, but are read as fitted.")
        table.warn(notice, sorted(mentioned - absent))
    if absent or telling:
        before = values.get("off") or [False] * len(rows)
        values["off"] = [before[position] or position in absent for position in rows]
    table.warn(tr("Parts that are not fitted come in switched off."), sorted(absent))


def _absent_by(table: Table, column: Column) -> list[int]:
    positive = bool(column.field and column.field.name == "fitted")
    keys = {key_of(text_of(cell)) for cell in column.distinct}
    # Among nothing but ticks, an empty cell may be a part left out or one that nobody ticked.
    ticks_only = positive and bool(keys - {""}) and keys <= {"", *YES, *_PRESENT}

    def known(text: str) -> str | None:
        key = key_of(text)
        if _MARK.fullmatch(folded(text).strip(" .!()")) or key == "excludedfromboard":
            return "not_fitted"
        if key in _PRESENT:
            return "fitted"
        if key in YES or key in NO:
            return "fitted" if (key in YES) == positive else "not_fitted"
        return "fitted" if folded(text) in {*BLANKS, "~"} and not ticks_only else None

    meanings = {"fitted": tr("Fitted"), "not_fitted": tr("Not fitted")}
    found = meanings_of(table, column, meanings, known)
    return [position for position, meaning in enumerate(found) if meaning == "not_fitted"]


def _marks(table: Table, telling: list[Column]) -> tuple[set[int], set[int]]:
    """The rows with a mark such as “10k DNP”, and those with one somewhere in a sentence."""
    marked: set[int] = set()
    mentioned: set[int] = set()
    for column in table.columns:
        if column in telling or (column.field.kind != "text" if column.field else column.chosen):
            continue
        found = {c for c in column.distinct if isinstance(c, str) and _MARK.search(c)}
        for position, cell in enumerate(column.cells if found else ()):
            if cell in found:
                rest = _MARK.sub("", str(cell)).strip(" ,;:/()[]*_-.!")
                # One word with it is the part's value, unless it singles out one designator.
                sure = not rest or bool(re.fullmatch(r"[0-9][^\s]{0,15}", rest))
                (marked if sure else mentioned).add(position)
    return marked, mentioned
