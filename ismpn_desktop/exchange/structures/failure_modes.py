"""Merge the rows of an FMEA sheet, which has one for each failure mode, into one row for each part.

Otherwise a part with three modes would be counted, and paid for, three times.

`values` holds each field's value in every row, by the field's name, and a position is a row's index
in those lists. `life_field` is the field that gives the failure rate or the mean life, and is empty
if there is none. `merged` holds the positions of the rows of each part that has several. The option
`rates` is the user's answer from `RATE_ANSWERS`.
"""

from itertools import pairwise
from typing import Any

from ismpn_desktop.core.diagnostics import structure_tables
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.value_words import stated_rows
from ismpn_desktop.exchange.structures.vocabulary import GROUPING_FIELDS

RATE_ANSWERS = {"part": _("The whole part's"), "mode": _("Each mode's own: add them")}
"""The answers to whose failure rate a mode's row shows, with their labels."""

_IDENTITY = ("name", "part_number", "designators", "parent", "level", *GROUPING_FIELDS)
"""The fields that, with the id, tell one part from another."""
_AVERAGED = ("replace_time", "replace_cost")
"""The fields that are averaged over a part's modes."""


def merge_failure_modes(table: Table, values: dict[str, list[Any]]) -> None:
    """Reduce the table and its `values` to one row for each part, if it has a column of modes."""
    if not table.column("failure_mode"):
        table.reading.note_unused(["rates"])
        return
    parts = _rows_by_part(values, len(table.row_numbers))
    merged = [rows for rows in parts if len(rows) > 1]
    _note_namesakes(table, values, parts)
    if not merged:
        return
    life_field = next(
        (field for field in ("failure_rate", "total_rate", "mean_life") if field in values), ""
    )
    rates_per_part = _rates_are_per_part(table, values, merged, life_field)
    stated = {name: stated_rows(table, name) for name in values}
    for rows in merged:
        _merge(values, stated, rows, life_field, rates_per_part)
    notice = structure_tables.FAILURE_MODES_MERGED()
    if life_field and not rates_per_part:
        addition = tr("Their failure rates are added.")
        notice = notice.with_message(f"{notice} {addition}")
    table.add_notice(notice, [rows[0] for rows in merged])
    first_rows = [rows[0] for rows in parts]
    table.keep_rows(first_rows)
    for name, column in values.items():
        values[name] = [column[position] for position in first_rows]


def _rows_by_part(values: dict[str, list[Any]], count: int) -> list[list[int]]:
    """Return the positions of each part's rows, which need not be adjacent.

    Cells that are merged down a part's modes are empty below the first. So a row continues the part
    above unless its id, or one of its `_IDENTITY` fields, is filled with something different.
    """
    names = [name for name in _IDENTITY if name in values]
    ids = values.get("id") or [""] * count
    parts: dict[tuple[str, ...], list[int]] = {}
    current: tuple[str, ...] = ()
    for position in range(count):
        key = (ids[position], *(values[name][position] for name in names))
        if not current or any(
            text and text != above for text, above in zip(key, current, strict=True)
        ):
            current = key
        parts.setdefault(current, []).append(position)
    return list(parts.values())


def _note_namesakes(table: Table, values: dict[str, list[Any]], parts: list[list[int]]) -> None:
    """Warn if adjacent parts share a name but not a mode, as the id column may number the modes."""
    if not (column := table.column("id")) or "name" not in values:
        return
    names, modes = values["name"], values["failure_mode"]
    first_rows = [rows[0] for rows in parts]
    alike = [
        row
        for previous, row in pairwise(first_rows)
        if names[previous] == names[row] != "" and modes[previous] != modes[row]
    ]
    notice = structure_tables.FAILURE_MODES_READ_AS_PARTS(column=column.mention)
    table.add_notice(notice, alike)


def _rates_are_per_part(
    table: Table, values: dict[str, list[Any]], merged: list[list[int]], life_field: str
) -> bool:
    """Return whether each mode's row shows the whole part's failure rate, and not the mode's own.

    If no part has more than one rate, they are the parts'. If the rates differ within any part, all
    are the modes' own. If they are equal the user's answer decides. Without one they are taken as
    the parts', and the user is asked unless a column gives each mode's share.
    """
    given = [
        [values[life_field][row] for row in rows if values[life_field][row]]
        for rows in merged
        if life_field
    ]
    given = [rates for rates in given if len(rates) > 1]
    if not given:
        return True
    if any(len(set(rates)) > 1 for rates in given):
        table.reading.note_unused(["rates"])
        return False
    if (answer := table.reading.choices.options.get("rates")) in RATE_ANSWERS:
        return answer == "part"
    if "mode_share" not in values:
        question = structure_tables.RATE_OF_PART_OR_MODE()
        table.reading.ask(
            question, "rates", {key: tr(label) for key, label in RATE_ANSWERS.items()}
        )
    return True


def _merge(
    values: dict[str, list[Any]],
    stated: dict[str, list[bool]],
    rows: list[int],
    life_field: str,
    rates_per_part: bool,
) -> None:
    """Combine the values of one part's rows into its first row.

    Failure rates are added unless `rates_per_part`. Replacement times and costs are averaged,
    weighted by the modes' own rates or else their shares, or equally if there are no weights. The
    modes' names are joined, and any other field takes its first value that is not empty. `stated`
    tells a value that was written from the default of a blank cell, which comes last.
    """
    rates = [values[life_field][position] or 0.0 if life_field else 0.0 for position in rows]
    if life_field == "mean_life":
        rates = [1 / mean if mean else 0.0 for mean in rates]
    shares = [values["mode_share"][row] or 0.0 for row in rows] if "mode_share" in values else []
    weights = shares if rates_per_part else rates
    for name, column in values.items():
        # The values that are not empty, each with its mode's index in `rows` and `weights`.
        given = [
            (column[row], mode) for mode, row in enumerate(rows) if column[row] not in (None, "")
        ]
        if name == life_field and not rates_per_part and any(rates):
            column[rows[0]] = 1 / sum(rates) if life_field == "mean_life" else sum(rates)
        elif name in _AVERAGED and len({value for value, _ in given}) > 1:
            terms = [(value, weights[mode] if any(weights) else 1.0) for value, mode in given]
            total = sum(weight for _, weight in terms)
            weighted_sum = sum(value * weight for value, weight in terms)
            column[rows[0]] = weighted_sum / total if total else given[0][0]
        elif name == "failure_mode":
            column[rows[0]] = "; ".join(dict.fromkeys(value for value, _ in given))
        elif given:
            written = [value for value, mode in given if stated[name][rows[mode]]]
            column[rows[0]] = written[0] if written else given[0][0]
