"""Import a structure from a parts list or an Open-PSA fault tree.

A parts list takes two steps, so that the window can show the columns between them.
`structure_table` decides what each column holds, and `build_structure` turns the table into
elements. `read_structure` does both, and also reads fault trees.
"""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ismpn_desktop.exchange.reading.cells import is_number
from ismpn_desktop.exchange.reading.choices import Cell, Choices, Reading, explained, flag_advice
from ismpn_desktop.exchange.reading.source import Source, load_source
from ismpn_desktop.exchange.reading.table import Table, find_headings, find_sheet, read_table
from ismpn_desktop.exchange.reading.values import read_values
from ismpn_desktop.exchange.structures.amounts import allow_bulk, read_amounts
from ismpn_desktop.exchange.structures.assumptions import (
    apply_defaults,
    apply_probabilities,
    apply_rates,
    apply_weibull,
)
from ismpn_desktop.exchange.structures.contents import reconsider
from ismpn_desktop.exchange.structures.designations import FreeIds, check_names, designate
from ismpn_desktop.exchange.structures.designators import count_designators
from ismpn_desktop.exchange.structures.fitted import clear_marks_from_quantities, switch_off_absent
from ismpn_desktop.exchange.structures.groups import TOP
from ismpn_desktop.exchange.structures.hierarchy import find_hierarchy
from ismpn_desktop.exchange.structures.modes import merge_modes
from ismpn_desktop.exchange.structures.open_psa.reader import (
    OPTIONS,
    read_fault_tree,
    stated_fields,
)
from ismpn_desktop.exchange.structures.open_psa.tags import holds_fault_tree
from ismpn_desktop.exchange.structures.references import link_made_ids
from ismpn_desktop.exchange.structures.system_columns import drop_foreign, note_inherited
from ismpn_desktop.exchange.structures.vocabulary import structure_vocabulary
from ismpn_desktop.exchange.structures.zeros import may_be_zero, read_zeros
from ismpn_desktop.model.element import FIELDS, Element
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import tr

_KEPT_IN_NOTES = ("designators", "type", "failure_mode")
"""The columns that an element has no input for, and that are kept as lines of its notes."""


@dataclass(frozen=True)
class ImportedStructure:
    """An imported structure, with what is needed to report on it and to merge it into a project."""

    structure: Structure
    remarks: tuple[str, ...]
    """Notices about how the table was read."""
    defaults: tuple[str, ...]
    """Notices about the values that were filled in because the table lacks them."""
    given: frozenset[str]
    """The fields that the table has columns for."""
    implied_laws: frozenset[str]
    """The ids of the elements whose law follows from a failure rate, shape, scale or
    probability.
    """
    made_ids: frozenset[str]
    """The ids that are not the table's own, and so may differ in its next revision."""
    rowless: frozenset[str]
    """The ids of the assemblies that the table names but has no rows for."""
    made_root: bool
    """Whether a root was added, because no row stands for the whole object."""
    mapping: Choices
    """The user's answers, in the form in which they can be saved for the next table."""
    currency: str = ""
    """The currency in which the table's prices are marked, if any."""

    @property
    def notices(self) -> tuple[str, ...]:
        """Everything that the user should be told when the table becomes a project of its own."""
        root = tr(
            "No row stands for the whole object, so the root {id} is added above the top rows. "
            "It has no replacement time.",
            id=self.structure.elements[0].id,
        )
        return (*self.remarks, *self.defaults, *([root] if self.made_root else []))


def read_structure(path: str | Path, choices: Choices | None = None) -> ImportedStructure:
    """Read a parts list or a fault tree from a file.

    An `InputError` lists every error and question, with the flags of `ismpn import` that resolve
    them.
    """
    reading = Reading(choices or Choices())
    with explained(path, flag_advice("ismpn import")):
        source = load_source(path, reading)
        if holds_fault_tree(source, Path(path)):
            return build_fault_tree(source, reading, Path(path))
        reading.note_unused(OPTIONS)
        return build_structure(structure_table(source, reading))


def build_fault_tree(source: Source, reading: Reading, path: Path | None) -> ImportedStructure:
    """Import an Open-PSA source. `path` is its file, beside which other definitions are looked
    for.
    """
    structure, no_ids = read_fault_tree(source, reading, path), frozenset[str]()
    notices, given = tuple(reading.notices), stated_fields(structure)
    return ImportedStructure(
        structure, notices, (), given, no_ids, no_ids, no_ids, False, reading.choices
    )


def structure_table(source: Source, reading: Reading) -> Table:
    """Find the parts list in a source, and decide what each of its columns holds."""
    vocabulary = structure_vocabulary()
    sheet = find_sheet(source, vocabulary, reading)
    recognised, heading_row = find_headings(sheet, vocabulary, reading)
    if not recognised and any(map(is_number, sheet.rows[heading_row])):
        # With no headings, the first row must not be lost when the user names the columns.
        dashes: list[Cell] = ["–"] * max(map(len, sheet.rows))
        sheet = replace(sheet, rows=[dashes, *sheet.rows], numbers=[0, *sheet.numbers])
    table = read_table(sheet, vocabulary, reading)
    reconsider(table, vocabulary)
    return table


def build_structure(table: Table) -> ImportedStructure:
    """Turn a parts list into a structure, or raise `InputError` with all its errors and
    questions.
    """
    reading = table.reading
    if not table.numbers and any(column.field for column in table.columns):
        reading.stop_if_faulty()
        reading.refuse(tr("The table is empty: there are no rows below its headings."))

    # Parse the cells, and reduce them to one row for each part with a whole quantity.
    clear_marks_from_quantities(table)
    allow_bulk(table)
    values = read_values(table, may_be_zero(table))
    read_amounts(table, values)
    merge_modes(table, values)
    count_designators(table, values)
    switch_off_absent(table, values)

    # Find the tree, then interpret the values that depend on which rows are assemblies.
    hierarchy = find_hierarchy(table, values)
    assemblies = {position for position in hierarchy.above if 0 <= position < len(table.numbers)}
    reading.step(0.7)
    check_names(table, hierarchy, values)
    drop_foreign(table, values, assemblies)
    note_inherited(table, values, hierarchy.above)
    given = {"mean_life" if name.endswith("_rate") else name for name in values}
    read_zeros(table, values, assemblies)
    implied = apply_weibull(table, values, assemblies) + apply_rates(table, values)
    implied += apply_probabilities(table, values, assemblies)
    table.note_ignored()
    _warn_of_unused_meanings(table)
    reading.stop_if_faulty()

    # The table is valid. Give the rows their ids, and fill in what it leaves out.
    ids = designate(table, hierarchy)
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
        # An id that had to be changed is kept as the part number.
        part_numbers = values.get("part_number") or [""] * len(ids)
        rows = zip(ids, names, part_numbers, strict=True)
        values["part_number"] = [
            number or (name if element_id in generated else "") for element_id, name, number in rows
        ]
    added = frozenset(ids[len(table.numbers) :])
    if added:
        # Assemblies that have no rows get default values, and a name if their id is not that.
        titles = [
            name if element_id in generated else ""
            for element_id, name in zip(ids, names, strict=True)
        ]
        values.setdefault("name", [""] * len(table.numbers)).extend(titles[-len(added) :])
        for name in FIELDS.keys() & values.keys() - {"name"}:
            values[name] += [FIELDS[name].default] * len(added)
    roots = _added_root(hierarchy.absent_root, hierarchy.above.count(TOP), ids)
    root_id = roots[0].id if roots else ""
    values |= {
        "id": ids,
        "parent": [root_id if parent == TOP else ids[parent] for parent in hierarchy.above],
    }
    link_made_ids(values, list(names))
    return ImportedStructure(
        Structure([*roots, *_elements(values, reading)]),
        reading_notices,
        tuple(reading.notices[len(reading_notices) :]),
        frozenset(given & FIELDS.keys()),
        frozenset(ids[position] for position in implied),
        frozenset(generated),
        added,
        bool(roots),
        table.mapping,
        table.currency,
    )


def _warn_of_unused_meanings(table: Table) -> None:
    """Warn if the user gave meanings to the values of a column that is ignored or taken as text."""
    for column in table.columns:
        name = column.field.name if column.field else ""
        is_text = not column.field or column.field.kind == "text"
        if column.answers and is_text and name not in ("fitted", "not_fitted"):
            notice = tr(
                "Column {column} is taken as it stands: what you said of its values is not used.",
                column=column.title,
            )
            table.reading.warn(notice)


def _keep_in_notes(table: Table, values: dict[str, list[Any]]) -> None:
    """Append the designators, type and failure modes to each row's notes, as “Heading: text”."""
    for name in _KEPT_IN_NOTES:
        if column := table.column(name):
            notes = values.get("notes") or [""] * len(table.numbers)
            values["notes"] = [
                f"{note}\n{column.heading}: {text}".strip() if text else note
                for note, text in zip(notes, values[name], strict=True)
            ]


def _added_root(absent_root: str, top_count: int, ids: list[str]) -> list[Element]:
    """Return a list of the root to add, which is empty if the table's only top row is the root.

    `absent_root` is the id that the top rows give as their parent, if any.
    """
    if top_count == 1 and not absent_root:
        return []
    return [Element(id=FreeIds(set(ids)).take(absent_root.strip() or "0"), name=tr("Whole object"))]


def _elements(values: dict[str, list[Any]], reading: Reading) -> list[Element]:
    """Build an element from each row of `values`, skipping the fields that hold only defaults."""
    names = [
        name
        for name, column in values.items()
        if name in FIELDS and column.count(FIELDS[name].default) < len(column)
    ]
    rows = list(zip(*(values[name] for name in names), strict=True))
    return [
        Element(**dict(zip(names, row, strict=True))) for row in reading.paced(rows, 0.75, 0.95)
    ]
