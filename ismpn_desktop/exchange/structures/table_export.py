"""A structure as a table that imports back unchanged. An empty one gives the template."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import xlsxwriter

from ismpn_desktop.exchange.reading.cells import guarded, text_of
from ismpn_desktop.exchange.reading.choices import Cell, Reading, Step
from ismpn_desktop.exchange.xlsx_text import write_text
from ismpn_desktop.model.atomic import replacing
from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import tr

_XLSX_ROWS, _XLSX_TEXT = 1_048_575, 32_767
_TEXT_KINDS = ("text", "factors")


class _Exact(float):
    """XlsxWriter formats numbers to 16 digits, and some need 17."""

    def __format__(self, specification: str) -> str:
        return repr(float(self))


def write_structure(structure: Structure, path: str | Path, step: Step | None = None) -> None:
    """As CSV or XLSX, by the suffix."""
    writer = {".csv": _csv, ".xlsx": _xlsx}.get(Path(path).suffix.lower())
    if writer is None:
        raise InputError(tr("{path}: the name must end in .csv or .xlsx.", path=path))
    content = writer(structure, Reading(step=step) if step else Reading())
    with replacing(path) as temporary:
        temporary.write_bytes(content)


def _rows(structure: Structure, pace: Reading) -> Iterator[list[tuple[int, Cell]]]:
    """The cells of each element that are not empty, with their columns."""
    fields = list(enumerate(FIELDS.values()))
    holders = {element.parent for element in structure}
    for element in pace.paced(structure.elements, 0.0, 0.8):
        stated = ("quantity",) if element.id in holders else ("quantity", "law")
        yield [
            (column, _cell(field, value))
            for column, field in fields
            if (value := getattr(element, field.name)) != field.default or field.name in stated
        ]


def _cell(field: Field, value: Any) -> Cell:
    if field.kind == "factors":
        return "; ".join(f"{name} = {text_of(float(factor))}" for name, factor in value)
    return value if isinstance(value, str) else float(value)


def _csv(structure: Structure, pace: Reading) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(FIELDS)
    for cells in _rows(structure, pace):
        row = [""] * len(FIELDS)
        for column, cell in cells:
            row[column] = guarded(cell, True) if isinstance(cell, str) else text_of(cell)
        writer.writerow(row)
    # The byte-order mark makes Excel read it as UTF-8.
    return text.getvalue().encode("utf-8-sig", "replace")


def _xlsx(structure: Structure, pace: Reading) -> bytes:
    if len(structure) > _XLSX_ROWS:
        raise InputError(tr("An XLSX sheet holds {limit} rows. Use CSV.", limit=_XLSX_ROWS))
    content = io.BytesIO()
    workbook = xlsxwriter.Workbook(content, {"in_memory": True})
    sheet = workbook.add_worksheet(tr("Structure"))
    bold, as_text = workbook.add_format({"bold": True}), workbook.add_format({"num_format": "@"})
    for column, field in enumerate(FIELDS.values()):
        # Text columns keep an id such as 1.10 or 007 as it is typed.
        is_text = field.kind in _TEXT_KINDS
        width = 30 if field.name in ("name", "notes") else max(10, len(field.name) + 2)
        sheet.set_column(column, column, width, as_text if is_text else None)
        sheet.write_string(0, column, field.name, bold)
        sheet.write_comment(0, column, _explanation(field), {"x_scale": 2.5, "y_scale": 1.5})
    sheet.freeze_panes(1, 1)
    for row, cells in enumerate(_rows(structure, pace), 1):
        for column, cell in cells:
            if not isinstance(cell, str):
                sheet.write_number(row, column, _Exact(cell))
            elif len(text := guarded(cell, False)) <= _XLSX_TEXT:
                write_text(sheet, row, column, text)
            else:
                message = tr(
                    "Element {id}: an XLSX cell holds at most {limit} characters. Use CSV.",
                    id=structure.elements[row - 1].id,
                    limit=_XLSX_TEXT,
                )
                raise InputError(message)
    workbook.close()
    return content.getvalue()


def _explanation(field: Field) -> str:
    allowed = "1, 0" if field.kind == "flag" else ", ".join(field.choices)
    return "\n".join(filter(None, [field.title, tr(field.help), allowed]))
