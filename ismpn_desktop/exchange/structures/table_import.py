"""A parts list read as a structure."""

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

_NOTED = ("designators", "type", "failure_mode")
"""Columns that no field holds, and that are kept as lines of the notes."""


@dataclass(frozen=True)
class ImportedStructure:
    structure: Structure
    remarks: tuple[str, ...]
    """How the table was read."""
    defaults: tuple[str, ...]
    """What was filled in for values that it lacks."""
    given: frozenset[str]
    """The fields that the table has columns for."""
    implied_laws: frozenset[str]
    """Elements whose law follows from their failure rate, shape or scale."""
    made_ids: frozenset[str]
    """Ids that are not the table's own, and so may differ in its next revision."""
    rowless: frozenset[str]
    """Assemblies that the table only names."""
    made_root: bool
    mapping: Choices
    currency: str = ""
    """That its prices are marked in."""

    @property
    def notices(self) -> tuple[str, ...]:
        """All that the user should know when the table becomes a project of its own."""
        root = tr(
            "No row stands for the whole object, so the root {id} is added above the top rows. "
            "It has no replacement time.",
            id=self.structure.elements[0].id,
        )
        return (*self.remarks, *self.defaults, *([root] if self.made_root else []))


def read_structure(path: str | Path, choices: Choices | None = None) -> ImportedStructure:
    """An `InputError` lists every fault, and for a question the flag that settles it."""
    reading = Reading(choices or Choices())
    with explained(path, flag_advice("ismpn import")):
        source = load_source(path, reading)
        if holds_fault_tree(source, Path(path)):
            return build_fault_tree(source, reading, Path(path))
        reading.note_unused(OPTIONS)
        return build_structure(structure_table(source, reading))


def build_fault_tree(source: Source, reading: Reading, path: Path | None) -> ImportedStructure:
    structure, no_ids = read_fault_tree(source, reading, path), frozenset[str]()
    remarks, given = tuple(reading.notices), stated_fields(structure)
    return ImportedStructure(
        structure, remarks, (), given, no_ids, no_ids, no_ids, False, reading.choices
    )


def structure_table(source: Source, reading: Reading) -> Table:
    vocabulary = structure_vocabulary()
    sheet = find_sheet(source, vocabulary, reading)
    known, place = find_headings(sheet, vocabulary, reading)
    if not known and any(map(is_number, sheet.rows[place])):
        # With no headings, the first row must not be lost when the user names the columns.
        dashes: list[Cell] = ["–"] * max(map(len, sheet.rows))
        sheet = replace(sheet, rows=[dashes, *sheet.rows], numbers=[0, *sheet.numbers])
    table = read_table(sheet, vocabulary, reading)
    reconsider(table, vocabulary)
    return table


def build_structure(table: Table) -> ImportedStructure:
    reading = table.reading
    if not table.numbers and any(column.field for column in table.columns):
        reading.stop_if_faulty()
        reading.refuse(tr("The table is empty: there are no rows below its headings."))
    clear_marks_from_quantities(table)
    allow_bulk(table)
    values = read_values(table, may_be_zero(table))
    read_amounts(table, values)
    merge_modes(table, values)
    count_designators(table, values)
    switch_off_absent(table, values)
    found = find_hierarchy(table, values)
    holders = {position for position in found.above if 0 <= position < len(table.numbers)}
    reading.step(0.7)
    check_names(table, found, values)
    drop_foreign(table, values, holders)
    note_inherited(table, values, found.above)
    given = {"mean_life" if name.endswith("_rate") else name for name in values}
    read_zeros(table, values, holders)
    implied = apply_weibull(table, values, holders) + apply_rates(table, values)
    implied += apply_probabilities(table, values, holders)
    table.note_ignored()
    _note_idle_meanings(table)
    reading.stop_if_faulty()
    ids = designate(table, found)
    remarks = tuple(reading.notices)
    apply_defaults(table, values, holders)
    _keep_in_notes(table, values)
    names = found.names or [""] * len(ids)
    made = {i for i, name in zip(ids, names, strict=True) if i != name}
    if made and found.named_by is table.column("id") and found.named_by and not found.added:
        numbers = values.get("part_number") or [""] * len(ids)
        rows = zip(ids, names, numbers, strict=True)
        values["part_number"] = [number or (name if i in made else "") for i, name, number in rows]
    added = frozenset(ids[len(table.numbers) :])
    if added:
        titles = [name if i in made else "" for i, name in zip(ids, names, strict=True)]
        values.setdefault("name", [""] * len(table.numbers)).extend(titles[-len(added) :])
        for name in FIELDS.keys() & values.keys() - {"name"}:
            values[name] += [FIELDS[name].default] * len(added)
    roots = _made_root(found.absent_root, found.above.count(TOP), ids)
    top = roots[0].id if roots else ""
    values |= {"id": ids, "parent": [top if above == TOP else ids[above] for above in found.above]}
    link_made_ids(values, list(names))
    return ImportedStructure(
        Structure([*roots, *_elements(values, reading)]),
        remarks,
        tuple(reading.notices[len(remarks) :]),
        frozenset(given & FIELDS.keys()),
        frozenset(ids[position] for position in implied),
        frozenset(made),
        added,
        bool(roots),
        table.mapping,
        table.currency,
    )


def _note_idle_meanings(table: Table) -> None:
    for column in table.columns:
        name = column.field.name if column.field else ""
        worded = not column.field or column.field.kind == "text"
        if column.answers and worded and name not in ("fitted", "not_fitted"):
            notice = tr(
                "Column {column} is taken as it stands: what you said of its values is not used.",
                column=column.title,
            )
            table.reading.warn(notice)


def _keep_in_notes(table: Table, values: dict[str, list[Any]]) -> None:
    for name in _NOTED:
        if column := table.column(name):
            notes = values.get("notes") or [""] * len(table.numbers)
            values["notes"] = [
                f"{note}\n{column.heading}: {text}".strip() if text else note
                for note, text in zip(notes, values[name], strict=True)
            ]


def _made_root(named: str, tops: int, ids: list[str]) -> list[Element]:
    if tops == 1 and not named:
        return []
    return [Element(id=FreeIds(set(ids)).take(named.strip() or "0"), name=tr("Whole object"))]


def _elements(values: dict[str, list[Any]], reading: Reading) -> list[Element]:
    names = [
        name
        for name, column in values.items()
        if name in FIELDS and column.count(FIELDS[name].default) < len(column)
    ]
    rows = list(zip(*(values[name] for name in names), strict=True))
    return [
        Element(**dict(zip(names, row, strict=True))) for row in reading.paced(rows, 0.75, 0.95)
    ]
