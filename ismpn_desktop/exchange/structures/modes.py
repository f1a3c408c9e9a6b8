"""An FMEA sheet, which has a row for each way to fail, read as one row for each part."""

from itertools import pairwise
from typing import Any

from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.structures.vocabulary import GROUPS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr

RATES = {"part": _("The whole part's"), "mode": _("Each mode's own: add them")}

_IDENTITY = ("name", "part_number", "designators", "parent", "level", *GROUPS)
_AVERAGED = ("replace_time", "replace_cost")


def merge_modes(table: Table, values: dict[str, list[Any]]) -> None:
    """Otherwise a part with three modes would be counted, and paid for, three times."""
    if not table.column("failure_mode"):
        table.reading.note_unused(["rates"])
        return
    parts = _parts(values, len(table.numbers))
    merged = [rows for rows in parts if len(rows) > 1]
    _note_namesakes(table, values, parts)
    if not merged:
        return
    life = next((n for n in ("failure_rate", "total_rate", "mean_life") if n in values), "")
    whole = _rates_are_whole(table, values, merged, life)
    for rows in merged:
        _merge(values, rows, life, whole)
    notice = tr("The rows of one part's failure modes become one part.")
    if life and not whole:
        notice += " " + tr("Their failure rates are added.")
    table.warn(notice, [rows[0] for rows in merged])
    firsts = [rows[0] for rows in parts]
    table.keep(firsts)
    for name, column in values.items():
        values[name] = [column[position] for position in firsts]


def _parts(values: dict[str, list[Any]], count: int) -> list[list[int]]:
    """The rows of each part. Cells merged down a part's modes are empty below the first."""
    names = [name for name in _IDENTITY if name in values]
    ids = values.get("id") or [""] * count
    parts: dict[tuple[str, ...], list[int]] = {}
    last: tuple[str, ...] = ()
    for position in range(count):
        key = (ids[position], *(values[name][position] for name in names))
        if not last or any(own and own != above for own, above in zip(key, last, strict=True)):
            last = key
        parts.setdefault(last, []).append(position)
    return list(parts.values())


def _note_namesakes(table: Table, values: dict[str, list[Any]], parts: list[list[int]]) -> None:
    if not (column := table.column("id")) or "name" not in values:
        return
    names, modes = values["name"], values["failure_mode"]
    firsts = [rows[0] for rows in parts]
    alike = [b for a, b in pairwise(firsts) if names[a] == names[b] != "" and modes[a] != modes[b]]
    notice = tr(
        "Rows with one name and different modes are read as separate parts. If column {column} "
        "numbers the modes, ignore it.",
        column=column.title,
    )
    table.warn(notice, alike)


def _rates_are_whole(
    table: Table, values: dict[str, list[Any]], merged: list[list[int]], life: str
) -> bool:
    """Whether each row repeats its part's rate, instead of giving the mode's."""
    given = [[values[life][p] for p in rows if values[life][p]] for rows in merged if life]
    given = [rates for rates in given if len(rates) > 1]
    if not given:
        return True
    if any(len(set(rates)) > 1 for rates in given):
        table.reading.note_unused(["rates"])
        return False
    if (answer := table.reading.choices.options.get("rates")) in RATES:
        return answer == "part"
    if "mode_share" not in values:
        message = tr("The modes of a part all show one failure rate. Whose is it?")
        table.reading.ask(message, "rates", {key: tr(label) for key, label in RATES.items()})
    return True


def _merge(values: dict[str, list[Any]], rows: list[int], life: str, whole: bool) -> None:
    """Put the part's values in its first row."""
    rates = [values[life][position] or 0.0 if life else 0.0 for position in rows]
    if life == "mean_life":
        rates = [1 / mean if mean else 0.0 for mean in rates]
    shares = [values["mode_share"][p] or 0.0 for p in rows] if "mode_share" in values else []
    weights = shares if whole else rates
    for name, column in values.items():
        given = [(column[p], n) for n, p in enumerate(rows) if column[p] not in (None, "")]
        if name == life and not whole and any(rates):
            column[rows[0]] = 1 / sum(rates) if life == "mean_life" else sum(rates)
        elif name in _AVERAGED and len({value for value, _ in given}) > 1:
            parts = [(v, weights[n] if any(weights) else 1.0) for v, n in given]
            total = sum(weight for _, weight in parts)
            column[rows[0]] = sum(v * w for v, w in parts) / total if total else given[0][0]
        elif name == "failure_mode":
            column[rows[0]] = "; ".join(dict.fromkeys(value for value, _ in given))
        elif given:
            column[rows[0]] = given[0][0]
