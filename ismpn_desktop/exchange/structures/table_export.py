"""A structure as a table that imports back unchanged. An empty one gives the template."""

from collections.abc import Iterator
from pathlib import Path

from ismpn_desktop.exchange.reading.choices import Reading, Step
from ismpn_desktop.exchange.structures.open_psa.tags import SUFFIX
from ismpn_desktop.exchange.structures.open_psa.writer import write_fault_tree
from ismpn_desktop.exchange.structures.vocabulary import SYSTEM_FIELDS
from ismpn_desktop.exchange.table_writing import Row, write_table
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.resources import KINDS, Key
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import listed, tr

_WIDE_UP_TO = 10_000
"""In a longer table, unused columns of connections, crews, tests and sites are left out."""


def write_structure(
    structure: Structure,
    path: str | Path,
    step: Step | None = None,
    mission_time: float | None = None,
) -> list[str]:
    """As CSV, XLSX or a fault tree, by the suffix. Returns notices of what it cannot hold."""
    pace = Reading(step=step) if step else Reading()
    if (suffix := Path(path).suffix.lower()) == SUFFIX:
        return write_fault_tree(structure, path, pace, mission_time)
    if suffix not in (".csv", ".xlsx"):
        raise InputError(tr("{path}: the name must end in .csv, .xlsx or .xml.", path=path))
    if mission_time:
        raise InputError(tr("Only a fault tree, whose name ends in .xml, has a mission time."))
    unwritten = set(structure.resources)
    rows = list(_rows(structure, unwritten, pace))
    fields = FIELDS
    if len(rows) > _WIDE_UP_TO:
        used = {"assumed"}.union(*rows)
        fields = {n: f for n, f in FIELDS.items() if n in used or n not in SYSTEM_FIELDS}
    write_table(fields, rows, tr("Structure"), path, pace)
    lost = [resource for key, resource in structure.resources.items() if key in unwritten]
    names = [f"{tr(resource.title)} {resource.name}" for resource in lost if resource.values]
    notice = tr("No element names these, so the table lacks them: {names}.", names=listed(names))
    return [notice] if names else []


def _rows(structure: Structure, unwritten: set[Key], pace: Reading) -> Iterator[Row]:
    """A resource's values stand on the first row that names it, and it leaves `unwritten`."""
    defaults = [(name, field.default) for name, field in FIELDS.items()]
    holders = {element.parent for element in structure}
    for element in pace.paced(structure.elements, 0.0, 0.3):
        row = {"id": element.id, "quantity": element.quantity}
        lifeless = (element.shape, element.scale, element.probability) == (None, None, None)
        if element.id not in holders and not (element.same_as and lifeless):
            row["law"] = element.law
        row |= {n: value for n, default in defaults if (value := getattr(element, n)) != default}
        for kind in KINDS.values() if unwritten else ():
            if (key := (kind.kind, getattr(element, kind.pointer))) in unwritten:
                unwritten.remove(key)
                row = structure.resources[key].values | row
        yield row
