"""A structure as a table that imports back unchanged. An empty one gives the template."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from ismpn_desktop.exchange.reading.cells import guarded, text_of
from ismpn_desktop.exchange.reading.choices import Cell, Reading, Step, shortened
from ismpn_desktop.exchange.structures.open_psa.tags import SUFFIX
from ismpn_desktop.exchange.structures.open_psa.writer import write_fault_tree
from ismpn_desktop.exchange.structures.vocabulary import SYSTEM_FIELDS
from ismpn_desktop.exchange.xlsx_text import write_text
from ismpn_desktop.model.atomic import replacing
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.resources import KINDS, Key
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import listed, tr

Row = Mapping[str, Any]
"""The values that are not empty, by their fields' names."""
Cells = Iterable[list[tuple[int, Cell]]]

_WIDE_UP_TO = 10_000
"""In a longer table, unused columns of connections, crews, tests and sites are left out."""
_XLSX_ROWS, _XLSX_TEXT = 1_048_575, 32_767
_TEXT_KINDS = ("text", "factors")


class _Exact(float):
    """XlsxWriter formats numbers to 16 digits, and some need 17."""

    def __format__(self, specification: str) -> str:
        return repr(float(self))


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


def write_table(
    fields: Mapping[str, Field],
    rows: Sequence[Row],
    title: str,
    path: str | Path,
    pace: Reading | None = None,
) -> None:
    suffix = Path(path).suffix.lower()
    if suffix not in (".csv", ".xlsx"):
        raise InputError(tr("{path}: the name must end in .csv or .xlsx.", path=path))
    if suffix == ".xlsx" and len(rows) > _XLSX_ROWS:
        raise InputError(tr("An XLSX sheet holds {limit} rows. Use CSV.", limit=_XLSX_ROWS))
    places = {name: column for column, name in enumerate(fields)}
    cells = (
        [(places[name], _cell(fields[name], value)) for name, value in row.items()]
        for row in (pace or Reading()).paced(rows, 0.3, 0.8)
    )
    content = _csv(fields, cells) if suffix == ".csv" else _xlsx(fields, cells, title)
    with replacing(path) as temporary:
        temporary.write_bytes(content)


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


def _cell(field: Field, value: Any) -> Cell:
    if field.kind == "factors":
        return "; ".join(f"{name} = {text_of(float(factor))}" for name, factor in value)
    return value if isinstance(value, str) else float(value)


def _csv(fields: Mapping[str, Field], rows: Cells) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(fields)
    for cells in rows:
        row = [""] * len(fields)
        for column, cell in cells:
            row[column] = guarded(cell, True) if isinstance(cell, str) else text_of(cell)
        writer.writerow(row)
    # The byte-order mark makes Excel read it as UTF-8.
    return text.getvalue().encode("utf-8-sig", "replace")


def _xlsx(fields: Mapping[str, Field], rows: Cells, title: str) -> bytes:
    content = io.BytesIO()
    workbook = xlsxwriter.Workbook(content, {"in_memory": True})
    sheet = workbook.add_worksheet(title)
    bold, as_text = workbook.add_format({"bold": True}), workbook.add_format({"num_format": "@"})
    for column, field in enumerate(fields.values()):
        # Text columns keep an id such as 1.10 or 007 as it is typed.
        is_text = field.kind in _TEXT_KINDS
        width = (
            30
            if field.name in ("name", "notes", "links", "source", "type")
            else max(10, len(field.name) + 2)
        )
        sheet.set_column(column, column, width, as_text if is_text else None)
        sheet.write_string(0, column, field.name, bold)
        sheet.write_comment(0, column, _explanation(field), {"x_scale": 2.5, "y_scale": 1.5})
    sheet.freeze_panes(1, 1)
    for row, cells in enumerate(rows, 1):
        for column, cell in cells:
            if not isinstance(cell, str):
                sheet.write_number(row, column, _Exact(cell))
            elif len(text := guarded(cell, False)) <= _XLSX_TEXT:
                write_text(sheet, row, column, text)
            else:
                message = tr(
                    "Element {id}: an XLSX cell holds at most {limit} characters. Use CSV.",
                    id=shortened(min(cells)[1]),
                    limit=_XLSX_TEXT,
                )
                raise InputError(message)
    workbook.close()
    return content.getvalue()


def _explanation(field: Field) -> str:
    allowed = "1, 0" if field.kind == "flag" else ", ".join(filter(None, field.choices))
    return "\n".join(filter(None, [field.title, tr(field.help), allowed]))
