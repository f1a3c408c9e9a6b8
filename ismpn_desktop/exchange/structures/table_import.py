"""Import a structure from a parts list or an Open-PSA fault tree.

A parts list takes two steps, so that the window can show the columns between them.
`structure_table` decides what each column holds, and `build_structure` turns the table into
elements. `read_structure` does both, and also reads fault trees.

A field is the declaration of one input, and `law` is the type of distribution. `values` holds each
field's value in every row, by the field's name, and a row's position is its index in those lists.
An assembly is a row that has children. The hierarchy's `names` are what the table calls its rows,
which may be missing or repeated, whereas ids are unique.
"""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ismpn_desktop.core.diagnostics import structure_tables, table_reading
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.reading.cells import Cell, is_number
from ismpn_desktop.exchange.reading.context import (
    ImportChoices,
    ReadingContext,
    errors_with_advice,
    flag_advice,
)
from ismpn_desktop.exchange.reading.source import Source, load_source
from ismpn_desktop.exchange.reading.table import Table, find_headings, find_sheet, read_table
from ismpn_desktop.exchange.reading.values import read_values
from ismpn_desktop.exchange.structures.assumptions import (
    apply_defaults,
    apply_probabilities,
    apply_rates,
    apply_weibull,
)
from ismpn_desktop.exchange.structures.column_refinement import refine_columns
from ismpn_desktop.exchange.structures.designators import count_designators
from ismpn_desktop.exchange.structures.element_ids import (
    IdAllocator,
    assign_ids,
    check_ids,
    update_network_links,
)
from ismpn_desktop.exchange.structures.failure_modes import merge_failure_modes
from ismpn_desktop.exchange.structures.grouping_columns import NO_PARENT
from ismpn_desktop.exchange.structures.hierarchy import find_hierarchy
from ismpn_desktop.exchange.structures.not_fitted import read_dnp_as_zero, switch_off_not_fitted
from ismpn_desktop.exchange.structures.open_psa.reader import (
    FAULT_TREE_OPTIONS,
    read_fault_tree,
    stated_fields,
)
from ismpn_desktop.exchange.structures.open_psa.tags import holds_fault_tree
from ismpn_desktop.exchange.structures.quantities import allow_bulk_quantities, normalise_quantities
from ismpn_desktop.exchange.structures.system_columns import (
    ignore_unrelated_columns,
    warn_of_inherited_hidden,
)
from ismpn_desktop.exchange.structures.vocabulary import structure_vocabulary
from ismpn_desktop.exchange.structures.zeros import fields_allowing_zero, interpret_zeros
from ismpn_desktop.model.element import ELEMENT_FIELDS, Element
from ismpn_desktop.model.structure import Structure

_KEPT_IN_NOTES = ("designators", "type", "failure_mode")
"""The columns that an element has no input for, and that are kept as lines of its notes."""


@dataclass(frozen=True)
class ImportedStructure:
    """An imported structure, with what is needed to report on it and to merge it into a project."""

    structure: Structure
    reading_notices: tuple[Diagnostic, ...]
    """Notices about how the table was read."""
    default_notices: tuple[Diagnostic, ...]
    """Notices about the values that were filled in because the table lacks them."""
    given_fields: frozenset[str]
    """The fields that the table has columns for."""
    implied_laws: frozenset[str]
    """The ids of the elements whose law follows from a rate, shape, scale or probability."""
    generated_ids: frozenset[str]
    """The ids that are not the table's own, and so may differ in its next revision."""
    added_assemblies: frozenset[str]
    """The ids of the assemblies that the table names but has no rows for."""
    has_added_root: bool
    """Whether a root was added, because no row stands for the whole object."""
    mapping: ImportChoices
    """The user's answers, in the form in which they can be saved for the next table."""
    currency: str = ""
    """The currency in which the table's prices are marked, if any."""

    @property
    def notices(self) -> tuple[Diagnostic, ...]:
        """Everything that the user should be told when the table becomes a project of its own."""
        root = structure_tables.ROOT_ADDED(id=self.structure.elements[0].id)
        return (
            *self.reading_notices,
            *self.default_notices,
            *([root] if self.has_added_root else []),
        )


def read_structure(path: str | Path, choices: ImportChoices | None = None) -> ImportedStructure:
    """Read a parts list or a fault tree from a file.

    An `InputError` lists every error and question, with the flags of `ismpn import` that resolve
    them.
    """
    reading = ReadingContext(choices or ImportChoices())
    with errors_with_advice(path, flag_advice("ismpn import")):
        source = load_source(path, reading)
        if holds_fault_tree(source, Path(path)):
            return import_fault_tree(source, reading, Path(path))
        reading.note_unused(FAULT_TREE_OPTIONS)
        return build_structure(structure_table(source, reading))


def import_fault_tree(
    source: Source, reading: ReadingContext, path: Path | None
) -> ImportedStructure:
    """Import an Open-PSA source. `path` is its file, beside which more definitions may lie."""
    # A fault tree reports no defaults, implied laws, generated ids, added assemblies or added root.
    structure, no_ids = read_fault_tree(source, reading, path), frozenset[str]()
    notices, given = tuple(reading.notices), stated_fields(structure)
    return ImportedStructure(
        structure, notices, (), given, no_ids, no_ids, no_ids, False, reading.choices
    )


def structure_table(source: Source, reading: ReadingContext) -> Table:
    """Find the parts list in a source, and decide what each of its columns holds."""
    vocabulary = structure_vocabulary()
    sheet = find_sheet(source, vocabulary, reading)
    recognised, heading_row = find_headings(sheet, vocabulary, reading)
    if not recognised and any(map(is_number, sheet.rows[heading_row])):
        # With no headings the first row is data, so a row of dashes is put above it to serve as
        # them.
        dashes: list[Cell] = ["–"] * max(map(len, sheet.rows))
        sheet = replace(sheet, rows=[dashes, *sheet.rows], numbers=[0, *sheet.numbers])
    table = read_table(sheet, vocabulary, reading)
    refine_columns(table, vocabulary)
    return table


def build_structure(table: Table) -> ImportedStructure:
    """Turn a parts list into a structure, or raise `InputError` with its errors and questions."""
    reading = table.reading
    if not table.row_numbers and any(column.field for column in table.columns):
        reading.raise_if_problems()
        reading.refuse(table_reading.TABLE_WITHOUT_ROWS())

    # Parse the cells, and reduce them to one row for each part with a whole quantity.
    read_dnp_as_zero(table)
    allow_bulk_quantities(table)
    values = read_values(table, fields_allowing_zero(table))
    normalise_quantities(table, values)
    merge_failure_modes(table, values)
    count_designators(table, values)
    switch_off_not_fitted(table, values)

    # Find the tree, then interpret the values that depend on which rows are assemblies.
    hierarchy = find_hierarchy(table, values)
    # A parent outside this range is the top of the tree, or an added assembly with no row.
    assemblies = {
        position for position in hierarchy.parents if 0 <= position < len(table.row_numbers)
    }
    reading.progress(0.7)
    check_ids(table, hierarchy, values)
    ignore_unrelated_columns(table, values, assemblies)
    warn_of_inherited_hidden(table, values, hierarchy.parents)
    # A column of failure rates counts as giving the mean life.
    given = {"mean_life" if name.endswith("_rate") else name for name in values}
    interpret_zeros(table, values, assemblies)
    # Each of these returns the positions of the rows whose law it has inferred.
    implied = apply_weibull(table, values, assemblies) + apply_rates(table, values)
    implied += apply_probabilities(table, values, assemblies)
    table.note_ignored()
    _warn_of_unused_meanings(table)
    reading.raise_if_problems()

    # The table is valid. Give the rows their ids, and fill in what it leaves out.
    ids = assign_ids(table, hierarchy)
    reading_notices = tuple(reading.notices)
    apply_defaults(table, values, assemblies)
    _keep_in_notes(table, values)
    names = hierarchy.names or [""] * len(ids)
    generated = {
        element_id for element_id, name in zip(ids, names, strict=True) if element_id != name
    }
    if (
        generated
        and hierarchy.named_by is table.column("id")
        and hierarchy.named_by
        and not hierarchy.added
    ):
        # An id that had to be changed is kept as the part number, if the row has none. This is done
        # only if the names come from the column of ids, and no assemblies were added.
        part_numbers = values.get("part_number") or [""] * len(ids)
        rows = zip(ids, names, part_numbers, strict=True)
        values["part_number"] = [
            number or (name if element_id in generated else "") for element_id, name, number in rows
        ]
    # The assemblies that the table names but has no rows for come after its own rows.
    added = frozenset(ids[len(table.row_numbers) :])
    if added:
        # Assemblies that have no rows get default values, and a name if their id is not that.
        titles = [
            name if element_id in generated else ""
            for element_id, name in zip(ids, names, strict=True)
        ]
        values.setdefault("name", [""] * len(table.row_numbers)).extend(titles[-len(added) :])
        for name in ELEMENT_FIELDS.keys() & values.keys() - {"name"}:
            values[name] += [ELEMENT_FIELDS[name].default] * len(added)
    roots = _added_root(hierarchy.absent_root, hierarchy.parents.count(NO_PARENT), ids)
    root_id = roots[0].id if roots else ""
    values |= {
        "id": ids,
        "parent": [root_id if parent == NO_PARENT else ids[parent] for parent in hierarchy.parents],
    }
    update_network_links(values, list(names))
    return ImportedStructure(
        Structure([*roots, *_build_elements(values, reading)]),
        reading_notices,
        tuple(reading.notices[len(reading_notices) :]),
        frozenset(given & ELEMENT_FIELDS.keys()),
        frozenset(ids[position] for position in implied),
        frozenset(generated),
        added,
        bool(roots),
        table.mapping,
        table.currency,
    )


def _warn_of_unused_meanings(table: Table) -> None:
    """Warn if the user gave meanings to the values of a column that is ignored or taken as text.

    The columns “Fitted” and “Not fitted” are text too, but do use such meanings.
    """
    for column in table.columns:
        name = column.field.name if column.field else ""
        is_text = not column.field or column.field.kind == "text"
        if column.value_answers and is_text and name not in ("fitted", "not_fitted"):
            notice = structure_tables.VALUE_ANSWERS_UNUSED(column=column.mention)
            table.reading.add_notice(notice)


def _keep_in_notes(table: Table, values: dict[str, list[Any]]) -> None:
    """Append the designators, type and failure modes to each row's notes, as “Heading: text”."""
    for name in _KEPT_IN_NOTES:
        if column := table.column(name):
            notes = values.get("notes") or [""] * len(table.row_numbers)
            values["notes"] = [
                f"{note}\n{column.heading}: {text}".strip() if text else note
                for note, text in zip(notes, values[name], strict=True)
            ]


def _added_root(absent_root: str, top_count: int, ids: list[str]) -> list[Element]:
    """Return a list of the root to add, which is empty if the table's only top row is the root.

    `absent_root` is the id that the top rows give as their parent, if any. The root gets that id or
    else “0”, with a suffix if it is among `ids`.
    """
    if top_count == 1 and not absent_root:
        return []
    return [
        Element(id=IdAllocator(set(ids)).take(absent_root.strip() or "0"), name=tr("Whole object"))
    ]


def _build_elements(values: dict[str, list[Any]], reading: ReadingContext) -> list[Element]:
    """Build an element from each row of `values`, skipping the fields that hold only defaults."""
    names = [
        name
        for name, column in values.items()
        if name in ELEMENT_FIELDS and column.count(ELEMENT_FIELDS[name].default) < len(column)
    ]
    rows = list(zip(*(values[name] for name in names), strict=True))
    return [
        Element(**dict(zip(names, row, strict=True)))
        for row in reading.with_progress(rows, 0.75, 0.95)
    ]
