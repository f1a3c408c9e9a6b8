"""Find the parts that a list shows but that are not fitted, and import them switched off.

Electronics lists mark these as “DNP” (do not populate), in a column of their own, in place of the
quantity, or beside the part's value.
"""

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
    """Return whether the text could say that a part is fitted, or that it is not."""
    return key_of(text) in (*YES, *NO, *_PRESENT) or bool(_MARK.fullmatch(text))


def clear_marks_from_quantities(table: Table) -> None:
    """Make a mark such as “DNP” in the quantity column read as 0. Call it before reading values."""
    if (column := table.column("quantity")) and not is_own_format(table):
        marks = [text for text in map(text_of, column.distinct) if _MARK.fullmatch(text)]
        column.answers = {folded(mark): "0" for mark in marks} | column.answers


def switch_off_absent(table: Table, values: dict[str, list[Any]]) -> None:
    """Set `off` for the rows that are marked as not fitted or have a quantity of 0, which becomes
    1.
    """
    rows = range(len(table.numbers))
    absent: set[int] = set()
    fitted_columns = [column for column in map(table.column, ("fitted", "not_fitted")) if column]
    for column in fitted_columns:
        absent.update(_absent_rows(table, column))
    if 0 in (quantities := values.get("quantity", [])):
        absent.update(position for position in rows if not quantities[position])
        values["quantity"] = [quantity or 1 for quantity in quantities]
    if not is_own_format(table) and not table.column("off"):
        marked, mentioned = _marked_rows(table, fitted_columns)
        absent |= marked
        notice = tr("Some rows mention parts that are not fitted, but are read as fitted.")
        table.warn(notice, sorted(mentioned - absent))
    if absent or fitted_columns:
        already_off = values.get("off") or [False] * len(rows)
        values["off"] = [already_off[position] or position in absent for position in rows]
    table.warn(tr("Parts that are not fitted come in switched off."), sorted(absent))


def _absent_rows(table: Table, column: Column) -> list[int]:
    """Return the positions of the rows that a “Fitted” or “Not fitted” column says are absent."""
    yes_is_fitted = bool(column.field and column.field.name == "fitted")
    keys = {key_of(text_of(cell)) for cell in column.distinct}
    # Among nothing but ticks, an empty cell may be a part left out or one that nobody ticked.
    ticks_only = yes_is_fitted and bool(keys - {""}) and keys <= {"", *YES, *_PRESENT}

    def recognise(text: str) -> str | None:
        key = key_of(text)
        if _MARK.fullmatch(folded(text).strip(" .!()")) or key == "excludedfromboard":
            return "not_fitted"
        if key in _PRESENT:
            return "fitted"
        if key in YES or key in NO:
            return "fitted" if (key in YES) == yes_is_fitted else "not_fitted"
        return "fitted" if folded(text) in {*BLANKS, "~"} and not ticks_only else None

    meanings = {"fitted": tr("Fitted"), "not_fitted": tr("Not fitted")}
    row_meanings = meanings_of(table, column, meanings, recognise)
    return [position for position, meaning in enumerate(row_meanings) if meaning == "not_fitted"]


def _marked_rows(table: Table, fitted_columns: list[Column]) -> tuple[set[int], set[int]]:
    """Return the rows with a clear mark, as in “10k DNP”, and those that only mention one in
    text.
    """
    marked: set[int] = set()
    mentioned: set[int] = set()
    for column in table.columns:
        if column in fitted_columns or (
            column.field.kind != "text" if column.field else column.chosen
        ):
            continue
        matching = {
            value for value in column.distinct if isinstance(value, str) and _MARK.search(value)
        }
        for position, cell in enumerate(column.cells if matching else ()):
            if cell in matching:
                rest = _MARK.sub("", str(cell)).strip(" ,;:/()[]*_-.!")
                # One word with it is the part's value, unless it singles out one designator.
                sure = not rest or bool(re.fullmatch(r"[0-9][^\s]{0,15}", rest))
                (marked if sure else mentioned).add(position)
    return marked, mentioned
