"""Find the parts that a list shows but that are not fitted, and import them switched off.

Electronics lists mark these as “DNP” (do not populate), in a column of their own, in place of the
quantity, or beside the part's value.

An element that is switched off (`off`) stays in the tree but takes no part in calculations.
`values` holds each field's value in every row, and a position is a row's index in those lists. A
table in the native format, which is this application's own, is not searched for marks.
"""

import re
from typing import Any

from ismpn_desktop.core.diagnostics import structure_tables
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import cell_text, normalise_text
from ismpn_desktop.exchange.reading.columns import Column
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.value_words import BLANKS, NO, YES, interpret_column
from ismpn_desktop.exchange.structures.vocabulary import is_native_format
from ismpn_desktop.formatting.units import fold_case, spelling_key

_ABSENT = (
    r"dn[pfi]|no[- ]?(?:pop|stuff)|(?:do ?not|don'?t) (?:populate|place|fit|install|mount|stuff)"
    r"|not (?:fitted|populated|placed|installed|mounted|stuffed)|unpopulated"
    r"|не (?:встановлю|встановлен|устанавлива|установлен)\w*"
)
_NOT_FITTED_MARK = re.compile(rf"(?<![^\W_])(?:{_ABSENT})(?![^\W_])", re.IGNORECASE)
"""Matches a mark such as “DNP”, “no-pop” or “do not fit”, unless it is inside a longer word."""
_PRESENT = ("fit", "fitted", "populate", "populated", "place", "installed", "mounted")
"""The words that say that a part is fitted."""


def is_fitting_word(text: str) -> bool:
    """Return whether the text could say that a part is fitted, or that it is not."""
    return spelling_key(text) in (*YES, *NO, *_PRESENT) or bool(_NOT_FITTED_MARK.fullmatch(text))


def read_dnp_as_zero(table: Table) -> None:
    """Make a mark such as “DNP” in the quantity column read as 0. Call it before reading values."""
    if (column := table.column("quantity")) and not is_native_format(table):
        marks = [
            text for text in map(cell_text, column.distinct) if _NOT_FITTED_MARK.fullmatch(text)
        ]
        # These replace cells' texts when they are parsed. The user's own replacements win.
        column.value_answers = {normalise_text(mark): "0" for mark in marks} | column.value_answers


def switch_off_not_fitted(table: Table, values: dict[str, list[Any]]) -> None:
    """Set `off` for the rows that are marked as not fitted or have a quantity of 0.

    Such a quantity becomes 1. Marks among other text are looked for only if there is no `off`
    column.
    """
    rows = range(len(table.row_numbers))
    absent: set[int] = set()
    fitted_columns = [column for column in map(table.column, ("fitted", "not_fitted")) if column]
    for column in fitted_columns:
        absent.update(_absent_rows(table, column))
    if 0 in (quantities := values.get("quantity", [])):
        absent.update(position for position in rows if not quantities[position])
        values["quantity"] = [quantity or 1 for quantity in quantities]
    if not is_native_format(table) and not table.column("off"):
        marked, mentioned = _marked_rows(table, fitted_columns)
        absent |= marked
        notice = structure_tables.NOT_FITTED_MENTIONED()
        table.add_notice(notice, sorted(mentioned - absent))
    if absent or fitted_columns:
        already_off = values.get("off") or [False] * len(rows)
        values["off"] = [already_off[position] or position in absent for position in rows]
    table.add_notice(structure_tables.NOT_FITTED_SWITCHED_OFF(), sorted(absent))


def _absent_rows(table: Table, column: Column) -> list[int]:
    """Return the positions of the rows that a “Fitted” or “Not fitted” column says are absent.

    The user is asked about any value that is not understood.
    """
    yes_is_fitted = bool(column.field and column.field.name == "fitted")
    keys = {spelling_key(cell_text(cell)) for cell in column.distinct}
    # Among nothing but ticks, an empty cell may be a part left out or one that nobody ticked.
    ticks_only = yes_is_fitted and bool(keys - {""}) and keys <= {"", *YES, *_PRESENT}

    def recognise(text: str) -> str | None:
        key = spelling_key(text)
        # `key` is the text without case, spaces or punctuation. A lone “~” counts as empty.
        if _NOT_FITTED_MARK.fullmatch(fold_case(text).strip(" .!()")) or key == "excludedfromboard":
            return "not_fitted"
        if key in _PRESENT:
            return "fitted"
        if key in YES or key in NO:
            return "fitted" if (key in YES) == yes_is_fitted else "not_fitted"
        return "fitted" if fold_case(text) in {*BLANKS, "~"} and not ticks_only else None

    meanings = {"fitted": tr("Fitted"), "not_fitted": tr("Not fitted")}
    row_meanings = interpret_column(table, column, meanings, recognise)
    return [position for position, meaning in enumerate(row_meanings) if meaning == "not_fitted"]


def _marked_rows(table: Table, fitted_columns: list[Column]) -> tuple[set[int], set[int]]:
    """Return the rows with a clear mark, as in “10k DNP”, and those that only mention one.

    Columns of text and unrecognised columns are searched, except for `fitted_columns` and those
    that the user said to ignore.
    """
    marked: set[int] = set()
    mentioned: set[int] = set()
    for column in table.columns:
        if column in fitted_columns or (
            column.field.kind != "text" if column.field else column.chosen_by_user
        ):
            continue
        matching = {
            value
            for value in column.distinct
            if isinstance(value, str) and _NOT_FITTED_MARK.search(value)
        }
        for position, cell in enumerate(column.cells if matching else ()):
            if cell in matching:
                rest = _NOT_FITTED_MARK.sub("", str(cell)).strip(" ,;:/()[]*_-.!")
                # One short word that starts with a digit is the part's value, such as “10k”. Any
                # other may single out one designator, as in “R5 DNP”.
                sure = not rest or bool(re.fullmatch(r"[0-9][^\s]{0,15}", rest))
                (marked if sure else mentioned).add(position)
    return marked, mentioned
