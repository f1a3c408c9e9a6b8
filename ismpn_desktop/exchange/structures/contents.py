"""Correct the fields of a parts list's columns by looking at what their cells hold.

Headings often mislead: “Item” may be a number or a name, and “Installed” a yes/no or a date. An
unmapped column, which is one with no field, gets a question or a warning if it could change the
figures.
"""

import re

from ismpn_desktop.exchange.reading.cells import ERROR, text_of
from ismpn_desktop.exchange.reading.choices import shortened
from ismpn_desktop.exchange.reading.columns import Column, ignoring
from ismpn_desktop.exchange.reading.headings import Vocabulary, named_rate
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.words import BLANKS, yes_or_no
from ismpn_desktop.exchange.structures.designators import holds_designators
from ismpn_desktop.exchange.structures.fitted import says_fitted
from ismpn_desktop.exchange.structures.system_columns import drop_unreadable
from ismpn_desktop.exchange.structures.vocabulary import GROUPS, LIVES, is_own_format
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.model.units import folded, key_of

_SAMPLE = 2000
"""How many of a column's different values are examined."""
_NAMING = ("id", "outline", "part_number", "name")
_SECOND_NAMES = ("value", "val", "designation", "component", "номінал", "номинал")
"""Headings of columns that can serve as a part's name or type, such as a resistor's value."""
_HINTS = {
    "quantity": r"qty|quanti|\b(count|pcs|pieces|amount|n|num)\b|кільк|колич|\bкол\b|\bшт\b",
    "failure_rate": r"λ|lambda|fail\w* rate|\b(fits?|fpmh|fr)\b|інтенсивн|интенсивн",
    "mean_life": r"mt[bt]f|\blife|наработ|напрацюв|ресурс",
    "replace_time": r"mttr|(repair|replac|restor)\w* (time|hours|duration)|відновлен|восстановлен",
    "shape": r"weibull.*(slope|β|beta|\b[bkm]\b)|shape|вейбул",
}
"""For each field, a pattern in an unrecognised heading that suggests that the column holds it."""
_NO_QUANTITY = re.compile(
    r"\b(pins?|leads?|layers?|gates?|cycles?|sheet|page|line|row|drawing|serial|order)\b"
)
_INSTALLED = re.compile(r"install|встанов|устан")
_NOT_MODELLED = re.compile(r"duty|utili[sz]ation|\bπ|\bpi [eqt]\b|redundan|резерв")
"""Matches headings, such as a duty cycle or a π factor, that matter but cannot be imported."""


def reconsider(table: Table, vocabulary: Vocabulary) -> None:
    """Correct the fields that the headings gave, and ask about unmapped columns that may matter."""
    fields = vocabulary.fields
    drop_unreadable(table)
    for column in table.columns:
        if column.field and column.filled and not column.chosen:
            column.field = _field_from_contents(table, column, column.field, fields)
    if is_own_format(table):
        for name in (*GROUPS, "type", "designators", "failure_mode", "mode_share"):
            _drop(table, name)
    else:
        _find_designators(table, fields)
        _find_names(table, fields)
    if any(map(table.column, ("mean_life", "failure_rate"))):
        _drop(table, "total_rate")
    total = table.column("total_cost")
    if table.column("cost") or is_own_format(table) or (total and total.unit_unclear):
        _drop(table, "total_cost")
    if not table.column("failure_mode"):
        _drop(table, "mode_share")
    _check_beta_column(table)
    for column in _unmapped(table):
        if _holds_numbers(column):
            _check_unmapped(table, column, fields)


def _field_from_contents(
    table: Table, column: Column, field: Field, fields: dict[str, Field]
) -> Field | None:
    """Return the field that suits the column's cells: `field`, another, or None to ignore it."""
    texts = _texts(column)
    if not texts or column.answers:
        return field
    if field.name in GROUPS and all(len(t) > 1 and yes_or_no(t) is not None for t in texts):
        return None  # “Assembly: no” says what the row is, not that it is left out.
    if field.name in ("failure_rate", *GROUPS) and all(
        says_fitted(text) and len(text) > 1 for text in texts
    ):
        return None if table.column("fitted") else fields["fitted"]
    if field.name == "law" and table.column("failure_mode") and _holds_numbers(column):
        return None if table.column("mode_share") else fields["mode_share"]
    if field.name == "fitted" and _is_not_about_fitting(column, texts):
        return None
    if any(re.search(r"[0-9]", text) or ERROR.fullmatch(text) for text in texts):
        return field
    # Above a column of words, “Item” is a name and not a number, and “Units” is a unit of measure.
    if field.name == "outline":
        return field if table.column("name") else fields["name"]
    if field.name in ("units", "required", "shape"):
        return None
    if field.kind in ("number", "integer") and column.heading != field.name:
        notice = tr("Column {column} holds no numbers, and is ignored.", column=column.title)
        table.reading.warn(notice)
        return None
    return field


def _is_not_about_fitting(column: Column, texts: list[str]) -> bool:
    """Return whether a column such as “Installed” says when, where or how many, and not whether."""
    if _holds_numbers(column):
        return not all(map(says_fitted, texts))
    return bool(_INSTALLED.search(folded(column.heading))) and not any(map(says_fitted, texts))


def _find_designators(table: Table, fields: dict[str, Field]) -> None:
    """Find the column of reference designators, and use it for the ids if nothing better exists."""
    if not table.column("designators"):
        for listing in filter(holds_designators, _unmapped(table)):
            listing.field = fields["designators"]
            break
    column = table.column("designators")
    if not column or column.chosen or any(map(table.column, ("id", "parent", "level"))):
        return
    part_numbers = table.column("part_number")
    if _is_unique(column) and not (part_numbers and _is_unique(part_numbers)):
        column.field = fields["id"]


def _is_unique(column: Column) -> bool:
    """Return whether every row has its own, non-empty value in the column."""
    return len({*map(text_of, column.distinct)} - {""}) == len(column.cells)


def _find_names(table: Table, fields: dict[str, Field]) -> None:
    """Give a table with no names a column for them: the parts' value or type, or else their group.

    If there is a column of names, a column such as “Value” becomes the type.
    """
    candidates = [column for column in _unmapped(table) if key_of(column.heading) in _SECOND_NAMES]
    if table.column("name"):
        if candidates and not table.column("type"):
            candidates[0].field = fields["type"]
        return
    names = ["type"] if any(map(table.column, _NAMING)) else ["type", *reversed(GROUPS)]
    candidates += [
        column
        for column in map(table.column, names)
        if column and column.filled and not column.chosen
    ]
    if candidates:
        candidates[0].field = fields["name"]


def _check_beta_column(table: Table) -> None:
    """Ask before reading a column headed β as the Weibull shape, if its values look like shares.

    In an FMECA β is the probability of an effect, and in a safety study it is the share of
    common-cause failures.
    """
    column = table.column("shape")
    if not column or column.chosen or key_of(column.heading) not in ("beta", "β"):
        return
    texts = _texts(column)
    shares = all(re.fullmatch(r"0?[.,][0-9]+|[01]([.,]0*)?|.*%", text) for text in texts)
    is_shape = any(map(table.column, ("law", "scale"))) or is_own_format(table)
    if texts and shares and column.field and not is_shape:
        _ask(table, column, [column.field])
        column.field = None


def _check_unmapped(table: Table, column: Column, fields: dict[str, Field]) -> None:
    """Ask or warn about an unmapped numeric column that may hold an input which the table lacks."""
    heading = folded(column.heading)
    lacking = [
        fields[name]
        for name, hint in _HINTS.items()
        if re.search(hint, heading)
        and not any(map(table.column, LIVES if name in LIVES else (name,)))
        and (name != "quantity" or (_holds_counts(column) and not _counts_other_things(heading)))
    ]
    if lacking and not is_own_format(table):
        _ask(table, column, lacking)
    elif lacking or _NOT_MODELLED.search(heading):
        notice = tr("Column {column} may bear on the figures, but is ignored.", column=column.title)
        table.reading.warn(notice)
    elif not table.column("quantity") and _holds_counts(column) and not is_own_format(table):
        notice = tr(
            "Column {column} holds whole numbers. If they are quantities, say so: it is ignored.",
            column=column.title,
        )
        if len(column.distinct) < len(column.cells) and "1" in _texts(column):
            table.reading.warn(notice)


def _counts_other_things(heading: str) -> bool:
    """Return whether the heading counts something other than parts, as “Pin count” does."""
    return bool(_NO_QUANTITY.search(heading)) and not re.search("qty|quanti", heading)


def _ask(table: Table, column: Column, fields: list[Field]) -> None:
    """Ask which of these fields the column holds, and mark it so that it is not asked about
    again.
    """
    message = tr(
        "Column {column} holds {values}, which may change the figures. Say what it is.",
        column=column.title,
        values=listed([shortened(text) for text in _texts(column)], 4),
    )
    answers = {}
    for field in fields:
        unit = named_rate(field, folded(column.heading))
        meaning = f"{field.name}:{unit.key}" if unit else field.name
        answers[f"{column.letter}={meaning}"] = tr(field.label)
    table.reading.ask(message, "column", answers | ignoring([column]))
    column.chosen = True


def _drop(table: Table, name: str) -> None:
    """Ignore the column of the named field, unless the user chose it."""
    if (column := table.column(name)) and not column.chosen:
        column.field = None


def _unmapped(table: Table) -> list[Column]:
    """Return the columns that have values but no field, and about which the user has said
    nothing.
    """
    return [
        column
        for column in table.columns
        if not column.field and not column.chosen and column.filled
    ]


def _texts(column: Column) -> list[str]:
    """Return the column's first different values, without blanks."""
    texts = map(text_of, column.distinct[:_SAMPLE])
    return [text for text in texts if folded(text) not in BLANKS]


def _holds_numbers(column: Column) -> bool:
    """Return whether most of the column's different values begin with a number."""
    texts = _texts(column)
    return 2 * sum(bool(re.match(r"[.,]?[0-9]", text)) for text in texts) > len(texts)


def _holds_counts(column: Column) -> bool:
    """Return whether most of the column's different values are whole numbers of up to five
    digits.
    """
    texts = _texts(column)
    return 2 * sum(bool(re.fullmatch(r"[0-9]{1,5}([.,]0)?", text)) for text in texts) > len(texts)
