"""Present the comparison of a project with a parts library as sentences and tables.

A comparison concerns one element. Its `match` holds the library's entries that fit, and its `entry`
is set only if exactly one does. `missing` and `differing` hold the library's values for the inputs
that the element lacks, and for those in which it has other values. `withheld` says that a
replacement time is held back, because it would add repair to redundancy that has none.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from ismpn_desktop.core.diagnostics import parts_library
from ismpn_desktop.core.diagnostics.diagnostic import listing
from ismpn_desktop.core.translation import join_names, tr
from ismpn_desktop.exchange.library.filling import LibraryComparison
from ismpn_desktop.exchange.library.matching import MATCH_METHODS
from ismpn_desktop.formatting.charts_and_tables import Section, Table
from ismpn_desktop.model.element import ELEMENT_FIELDS


def group_comparisons(
    comparisons: Sequence[LibraryComparison],
) -> tuple[list[LibraryComparison], ...]:
    """Return three lists: those with values to fill in, those that differ, and those not matched.

    A comparison can be in both of the first two.
    """
    return (
        [comparison for comparison in comparisons if comparison.missing],
        [comparison for comparison in comparisons if comparison.differing],
        [comparison for comparison in comparisons if not comparison.entry],
    )


def library_section(comparisons: Sequence[LibraryComparison]) -> Section:
    """Build the summary, with a table for each list of `group_comparisons`, in that order."""
    missing, differing, unmatched = group_comparisons(comparisons)
    sentences = [
        tr(
            "Matched: {matched}. With values to fill in: {lacking}. Differing: {differing}. "
            "Not matched: {unmatched}.",
            matched=len(comparisons) - len(unmatched),
            lacking=len(missing),
            differing=len(differing),
            unmatched=len(unmatched),
        )
    ]
    # These were matched only because a type of part appears among the words of their names.
    if loose := [
        comparison.element.id
        for comparison in (*missing, *differing)
        if comparison.match and comparison.match.method == "word"
    ]:
        notice = parts_library.MATCHED_ONLY_BY_WORD(ids=listing([*dict.fromkeys(loose)]))
        sentences.append(notice.message)
    if withheld := [comparison.element.id for comparison in comparisons if comparison.withheld]:
        notice = parts_library.REPLACEMENT_TIME_WITHHELD(ids=listing(withheld))
        sentences.append(notice.message)
    element, matched_by, source = tr("Element"), tr("Matched by"), tr("Source of the figures")
    tables = (
        Table(
            tr("To fill in"),
            (element, matched_by, tr("In the library"), source),
            [
                (
                    comparison.element.label,
                    _matched_by(comparison),
                    _format_values(comparison.missing),
                    _source(comparison),
                )
                for comparison in missing
            ],
        ),
        Table(
            tr("Differences"),
            (element, matched_by, tr("In the project"), tr("In the library"), source),
            [
                (
                    comparison.element.label,
                    _matched_by(comparison),
                    *_both_sides(comparison),
                    _source(comparison),
                )
                for comparison in differing
            ],
        ),
        Table(
            tr("Not matched"),
            (element, tr("Part number"), tr("Cause")),
            [
                (
                    comparison.element.label,
                    comparison.element.part_number,
                    _why_unmatched(comparison),
                )
                for comparison in unmatched
            ],
        ),
    )
    return Section(tr("Parts library"), tuple(sentences), tables)


def _matched_by(comparison: LibraryComparison) -> str:
    """Say how the element was matched, and to which entry."""
    return (
        f"{tr(MATCH_METHODS[comparison.match.method])}: {comparison.match.entries[0].text}"
        if comparison.match
        else ""
    )


def _source(comparison: LibraryComparison) -> str:
    """Return where the entry's figures come from, such as a data sheet, or an empty string."""
    return comparison.entry.source if comparison.entry else ""


def _why_unmatched(comparison: LibraryComparison) -> str:
    """Say that no entry fits the element, or name the several that fit equally well."""
    if not comparison.match:
        return tr("Not in the library")
    return tr(
        "Several entries fit: {names}",
        names=join_names([entry.text for entry in comparison.match.entries]),
    )


def _both_sides(comparison: LibraryComparison) -> tuple[str, str]:
    """Return the values that differ as two texts: the project's, and the library's."""
    current = {name: getattr(comparison.element, name) for name in comparison.differing}
    names = [name for name in current if current[name] != comparison.differing[name]]
    return _format_values({name: current[name] for name in names}), _format_values(
        {name: comparison.differing[name] for name in names}
    )


def _format_values(values: Mapping[str, Any]) -> str:
    """Return the values, keyed by their inputs' names, as one line without the empty ones."""
    return "; ".join(
        _format_value(name, value) for name, value in values.items() if value is not None
    )


def _format_value(name: str, value: Any) -> str:
    """Return a value after its label, to six significant digits. A choice needs no label."""
    field = ELEMENT_FIELDS[name]
    if field.kind == "choice":
        return field.format(value)
    label = tr(field.label)
    # A symbol, where the label ends in one, keeps the row short.
    label = label[-1] if label[-2] == " " else label
    return f"{label} {field.in_display_units().format_with_unit(float(f'{value:.6g}'))}"
