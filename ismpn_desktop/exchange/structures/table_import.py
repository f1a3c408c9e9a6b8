"""A parts list read as a structure."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ismpn_desktop.exchange.reading.choices import Choices, Reading, explained, flag_advice
from ismpn_desktop.exchange.reading.headings import Vocabulary
from ismpn_desktop.exchange.reading.source import Source, load_source
from ismpn_desktop.exchange.reading.table import Table, find_sheet, read_table
from ismpn_desktop.exchange.reading.units import PER_HOUR
from ismpn_desktop.exchange.reading.values import read_values
from ismpn_desktop.exchange.structures.assumptions import apply_defaults, apply_rates
from ismpn_desktop.exchange.structures.designations import FreeIds, check_names, designate
from ismpn_desktop.exchange.structures.hierarchy import TOP, find_hierarchy
from ismpn_desktop.model.element import FIELDS, Element
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr

# fmt: off
_TABLE_ONLY = (
    Field("level", _("Level"), "text", default="", headings=(
        "lvl", "lev", "bom level", "indent", "indenture", "indenture level", "depth",
        "outline level", "рівень", "рівень вкладеності", "уровень", "уровень вложенности")),
    Field("outline", _("Outline number"), "text", default="", headings=(
        "wbs", "item no", "item number", "item #", "item", "position", "pos", "number", "no", "#",
        "номер", "№ п/п", "№ з/п", "позиція", "позиция", "поз", "номер позиції", "номер позиции")),
    Field("failure_rate", _("Failure rate λ"), unit=PER_HOUR, above=True, headings=(
        "λ", "lambda", "fr", "rate", "failures", "fit", "fits", "fpmh", "hazard rate",
        "інтенсивність відмов", "інтенсивність", "интенсивность отказов", "интенсивность")),
)
# fmt: on


@dataclass(frozen=True)
class ImportedStructure:
    structure: Structure
    remarks: tuple[str, ...]
    """How the table was read."""
    defaults: tuple[str, ...]
    """What was filled in for values that it lacks."""
    given: frozenset[str]
    """The fields that the table has columns for."""
    exponential: frozenset[str]
    """Elements whose law follows from their failure rate."""
    made_ids: frozenset[str]
    """Ids that are not the table's own, and so may differ in its next revision."""
    made_root: bool
    mapping: Choices

    @property
    def notices(self) -> tuple[str, ...]:
        """All that the user should know when the table becomes a project of its own."""
        root = tr(
            "No row stands for the whole object, so the root {id} is added above the top rows. "
            "It has no replacement time.",
            id=self.structure.elements[0].id,
        )
        return (*self.remarks, *self.defaults, *([root] if self.made_root else []))


def structure_vocabulary() -> Vocabulary:
    return Vocabulary([*FIELDS.values(), *_TABLE_ONLY], least=2)


def read_structure(path: str | Path, choices: Choices | None = None) -> ImportedStructure:
    """An `InputError` lists every fault, and for a question the flag that settles it."""
    reading = Reading(choices or Choices())
    with explained(path, flag_advice("ismpn import")):
        return build_structure(structure_table(load_source(path, reading), reading))


def structure_table(source: Source, reading: Reading) -> Table:
    vocabulary = structure_vocabulary()
    table = read_table(find_sheet(source, vocabulary, reading), vocabulary, reading)
    _reconsider(table)
    return table


def _reconsider(table: Table) -> None:
    """Over words, “Item” is a name rather than a number, and “Units” is a unit of measure."""
    for name in ("outline", "units", "required"):
        column = table.column(name)
        if not column or not column.filled or column.chosen:
            continue
        if not any(re.search(r"[0-9]", str(cell)) for cell in column.distinct):
            if name != "outline":
                column.field = None
            elif not table.column("name"):
                column.field = FIELDS["name"]


def build_structure(table: Table) -> ImportedStructure:
    reading = table.reading
    if not table.numbers and any(column.field for column in table.columns):
        reading.stop_if_faulty()
        reading.refuse(tr("The table is empty: there are no rows below its headings."))
    values = read_values(table)
    found = find_hierarchy(table, values)
    reading.step(0.7)
    check_names(table, found, values)
    given = {"mean_life" if name == "failure_rate" else name for name in values} & FIELDS.keys()
    exponential = apply_rates(table, values)
    table.note_ignored()
    reading.stop_if_faulty()
    ids = designate(table, found)
    remarks = tuple(reading.notices)
    apply_defaults(table, values, set(found.above) - {TOP})
    names = found.names or [""] * len(ids)
    made = {i for i, name in zip(ids, names, strict=True) if i != name}
    if made and found.named_by is table.column("id") and found.named_by:
        numbers = values.get("part_number") or [""] * len(ids)
        rows = zip(ids, names, numbers, strict=True)
        values["part_number"] = [number or (name if i in made else "") for i, name, number in rows]
    roots = _made_root(found.absent_root, found.above.count(TOP), ids)
    top = roots[0].id if roots else ""
    values |= {"id": ids, "parent": [top if above == TOP else ids[above] for above in found.above]}
    return ImportedStructure(
        Structure([*roots, *_elements(values, reading)]),
        remarks,
        tuple(reading.notices[len(remarks) :]),
        frozenset(given),
        frozenset(ids[position] for position in exponential),
        frozenset(made),
        bool(roots),
        table.mapping,
    )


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
