"""Correct the fields of a parts list's columns by looking at what their cells hold.

Headings often mislead: “Item” may be a number or a name, and “Installed” a yes/no or a date. An
unmapped column, which is one with no field, gets a question or a warning if it could change the
figures.

A field says what a column holds, such as the quantity, and a column whose field is None is ignored.
`fields` maps the names of all the fields to them. The grouping fields name the assemblies that hold
a row. A designator is a part's label on a circuit board, such as R1. A table is in the native
format, which is this application's own, if it has columns headed exactly `id` and `parent`.

`table.column(name)` is the column that has the named field, or None. `spelling_key` drops case,
spaces and punctuation. A fitting word, such as “yes” or “DNP” (do not populate), says whether a
part is fitted.
"""

import re

from ismpn_desktop.core.diagnostics import structure_tables, table_reading
from ismpn_desktop.core.diagnostics.diagnostic import listing
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import FORMULA_ERROR, cell_text, shorten
from ismpn_desktop.exchange.reading.columns import Column, ignore_answers
from ismpn_desktop.exchange.reading.headings import Vocabulary, rate_unit_in_name
from ismpn_desktop.exchange.reading.table import Table
from ismpn_desktop.exchange.reading.value_words import BLANKS, yes_or_no
from ismpn_desktop.exchange.structures.designators import holds_designators
from ismpn_desktop.exchange.structures.not_fitted import is_fitting_word
from ismpn_desktop.exchange.structures.system_columns import ignore_unreadable_columns
from ismpn_desktop.exchange.structures.vocabulary import (
    GROUPING_FIELDS,
    LIFETIME_FIELDS,
    is_native_format,
)
from ismpn_desktop.formatting.units import fold_case, spelling_key
from ismpn_desktop.model.fields import Field

_SAMPLE = 2000
"""How many of a column's different values are examined."""
_NAMING_FIELDS = ("id", "outline", "part_number", "name")
"""The fields that can say what a row is called."""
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
"""Matches things other than parts that a column may count or number."""
_INSTALLED = re.compile(r"install|встанов|устан")
"""Matches a heading such as “Installed”, in English, Ukrainian or Russian."""
_NOT_MODELLED = re.compile(r"duty|utili[sz]ation|\bπ|\bpi [eqt]\b|redundan|резерв")
"""Matches headings, such as a duty cycle or a π factor, that matter but cannot be imported."""


def refine_columns(table: Table, vocabulary: Vocabulary) -> None:
    """Correct the fields that the headings gave, and ask about unmapped columns that may matter."""
    fields = vocabulary.fields
    # Ignore columns of connections, crews, tests and the like whose cells or unit do not parse as
    # that input, such as “bolted” under “Connection”.
    ignore_unreadable_columns(table)
    for column in table.columns:
        if column.field and column.has_values and not column.chosen_by_user:
            column.field = _field_from_contents(table, column, column.field, fields)
    if is_native_format(table):
        # Each row is already one element with its parent. These fields are not inputs of an
        # element, and would only regroup, recount or merge the rows, or add to their notes.
        for name in (*GROUPING_FIELDS, "type", "designators", "failure_mode", "mode_share"):
            _ignore_field(table, name)
    else:
        _find_designators(table, fields)
        _find_names(table, fields)
    # A figure for one part is preferred to the total for its row.
    if any(map(table.column, ("mean_life", "failure_rate"))):
        _ignore_field(table, "total_rate")
    # A total price is also ignored in the native format, or if its unit is not understood.
    total = table.column("total_cost")
    if table.column("cost") or is_native_format(table) or (total and total.unit_unclear):
        _ignore_field(table, "total_cost")
    # A failure mode's share of the failures means nothing without the modes.
    if not table.column("failure_mode"):
        _ignore_field(table, "mode_share")
    _check_beta_column(table)
    for column in _unmapped(table):
        if _holds_numbers(column):
            _check_unmapped(table, column, fields)


def _field_from_contents(
    table: Table, column: Column, field: Field, fields: dict[str, Field]
) -> Field | None:
    """Return the field that suits the column's cells: `field`, another, or None to ignore it."""
    texts = _sample_texts(column)
    if not texts or column.value_answers:  # The user has said what some of its values mean.
        return field
    # Single characters, such as “1” or “N”, may be real names or numbers, and so prove nothing.
    if field.name in GROUPING_FIELDS and all(
        len(t) > 1 and yes_or_no(t) is not None for t in texts
    ):
        return None  # “Assembly: no” says what the row is, not that it is left out.
    # Above words such as “yes” and “DNP”, “Fit” or “Assembly” says whether a part is fitted.
    if field.name in ("failure_rate", *GROUPING_FIELDS) and all(
        is_fitting_word(text) and len(text) > 1 for text in texts
    ):
        return None if table.column("fitted") else fields["fitted"]
    # In an FMEA, numbers under “Distribution” are the shares of the modes, not a life's law.
    if field.name == "law" and table.column("failure_mode") and _holds_numbers(column):
        return None if table.column("mode_share") else fields["mode_share"]
    if field.name == "fitted" and _is_not_about_fitting(column, texts):
        return None
    if any(re.search(r"[0-9]", text) or FORMULA_ERROR.fullmatch(text) for text in texts):
        return field
    # Above a column of words, “Item” is a name and not a number, and “Units” is a unit of measure.
    if field.name == "outline":
        return field if table.column("name") else fields["name"]
    # `units` and `required` are the n and k of a k-out-of-n group, and `shape` is Weibull's.
    if field.name in ("units", "required", "shape"):
        return None
    # Under a field's exact name the column is kept, so that its words are reported when parsed.
    if field.kind in ("number", "integer") and column.heading != field.name:
        notice = structure_tables.COLUMN_WITHOUT_NUMBERS(column=column.mention)
        table.reading.add_notice(notice)
        return None
    return field


def _is_not_about_fitting(column: Column, texts: list[str]) -> bool:
    """Return whether a column such as “Installed” says when, where or how many, and not whether."""
    if _holds_numbers(column):
        return not all(map(is_fitting_word, texts))
    return bool(_INSTALLED.search(fold_case(column.heading))) and not any(
        map(is_fitting_word, texts)
    )


def _find_designators(table: Table, fields: dict[str, Field]) -> None:
    """Find the column of reference designators, and use it for the ids if nothing better exists.

    That needs a different text in every row, and a table with no ids, parents, levels or unique
    part numbers.
    """
    if not table.column("designators"):
        for candidate in filter(holds_designators, _unmapped(table)):
            candidate.field = fields["designators"]
            break
    column = table.column("designators")
    if not column or column.chosen_by_user or any(map(table.column, ("id", "parent", "level"))):
        return
    part_numbers = table.column("part_number")
    if _is_unique(column) and not (part_numbers and _is_unique(part_numbers)):
        column.field = fields["id"]


def _is_unique(column: Column) -> bool:
    """Return whether every row has its own, non-empty value in the column."""
    return len({*map(cell_text, column.distinct)} - {""}) == len(column.cells)


def _find_names(table: Table, fields: dict[str, Field]) -> None:
    """Give a table with no names a column for them: the parts' value, or else their type.

    If nothing else identifies the rows, the innermost grouping column may serve. If there is a
    column of names, a column such as “Value” becomes the type, unless there is one already.
    """
    candidates = [
        column for column in _unmapped(table) if spelling_key(column.heading) in _SECOND_NAMES
    ]
    if table.column("name"):
        if candidates and not table.column("type"):
            candidates[0].field = fields["type"]
        return
    names = (
        ["type"] if any(map(table.column, _NAMING_FIELDS)) else ["type", *reversed(GROUPING_FIELDS)]
    )
    candidates += [
        column
        for column in map(table.column, names)
        if column and column.has_values and not column.chosen_by_user
    ]
    if candidates:
        candidates[0].field = fields["name"]


def _check_beta_column(table: Table) -> None:
    """Ask before reading a column headed β as the Weibull shape, if its values look like shares.

    In an FMECA β is the probability of an effect, and in a safety study it is the share of
    common-cause failures.
    """
    column = table.column("shape")
    if not column or column.chosen_by_user or spelling_key(column.heading) not in ("beta", "β"):
        return
    texts = _sample_texts(column)
    # A share is a number from 0 to 1, or a percentage.
    shares = all(re.fullmatch(r"0?[.,][0-9]+|[01]([.,]0*)?|.*%", text) for text in texts)
    # β is the shape beside a column of distributions or of Weibull scales, or in the native format.
    is_shape = any(map(table.column, ("law", "scale"))) or is_native_format(table)
    if texts and shares and column.field and not is_shape:
        _ask_which_field(table, column, [column.field])
        column.field = None


def _check_unmapped(table: Table, column: Column, fields: dict[str, Field]) -> None:
    """Ask or warn about an unmapped numeric column that may hold an input which the table lacks."""
    heading = fold_case(column.heading)
    # `LIFETIME_FIELDS` are the mean life, the failure rates and the Weibull scale. None of them is
    # lacking if the table has any one.
    lacking = [
        fields[name]
        for name, hint in _HINTS.items()
        if re.search(hint, heading)
        and not any(map(table.column, LIFETIME_FIELDS if name in LIFETIME_FIELDS else (name,)))
        and (name != "quantity" or (_holds_counts(column) and not _counts_other_things(heading)))
    ]
    if lacking and not is_native_format(table):
        _ask_which_field(table, column, lacking)
    elif lacking or _NOT_MODELLED.search(heading):
        notice = structure_tables.RELEVANT_COLUMN_IGNORED(column=column.mention)
        table.reading.add_notice(notice)
    elif not table.column("quantity") and _holds_counts(column) and not is_native_format(table):
        notice = table_reading.POSSIBLE_QUANTITIES_IGNORED(column=column.mention)
        # True quantities repeat, and some of them are 1.
        if len(column.distinct) < len(column.cells) and "1" in _sample_texts(column):
            table.reading.add_notice(notice)


def _counts_other_things(heading: str) -> bool:
    """Return whether the heading counts something other than parts, as “Pin count” does."""
    return bool(_NO_QUANTITY.search(heading)) and not re.search("qty|quanti", heading)


def _ask_which_field(table: Table, column: Column, fields: list[Field]) -> None:
    """Ask which of these fields the column holds, and mark it so that it is asked only once."""
    question = structure_tables.UNMAPPED_PARTS_LIST_COLUMN(
        column=column.mention, values=listing([shorten(text) for text in _sample_texts(column)], 4)
    )
    answers = {}
    for field in fields:
        unit = rate_unit_in_name(field, fold_case(column.heading))
        meaning = f"{field.name}:{unit.key}" if unit else field.name
        answers[f"{column.letter}={meaning}"] = tr(field.label)
    table.reading.ask(question, "column", answers | ignore_answers([column]))
    column.chosen_by_user = True


def _ignore_field(table: Table, name: str) -> None:
    """Ignore the column of the named field, unless the user chose it."""
    if (column := table.column(name)) and not column.chosen_by_user:
        column.field = None


def _unmapped(table: Table) -> list[Column]:
    """Return the columns that have values but no field, and no answer from the user."""
    return [
        column
        for column in table.columns
        if not column.field and not column.chosen_by_user and column.has_values
    ]


def _sample_texts(column: Column) -> list[str]:
    """Return the column's first different values, without blanks."""
    texts = map(cell_text, column.distinct[:_SAMPLE])
    return [text for text in texts if fold_case(text) not in BLANKS]


def _holds_numbers(column: Column) -> bool:
    """Return whether most of the column's different values begin with a number."""
    texts = _sample_texts(column)
    return 2 * sum(bool(re.match(r"[.,]?[0-9]", text)) for text in texts) > len(texts)


def _holds_counts(column: Column) -> bool:
    """Return whether most of the column's different values are whole numbers below 100,000."""
    texts = _sample_texts(column)
    return 2 * sum(bool(re.fullmatch(r"[0-9]{1,5}([.,]0)?", text)) for text in texts) > len(texts)
