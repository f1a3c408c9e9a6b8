"""Helpers that the tests of table import share, for reading text and writing workbooks."""

import zipfile
from xml.sax.saxutils import escape

import pytest
import xlsxwriter

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.exchange.reading.context import ImportChoices, ReadingContext
from ismpn_desktop.exchange.reading.source import Source
from ismpn_desktop.exchange.structures.table_import import build_structure, structure_table


def read(content, **choices):
    """Import a parts list from text or bytes, with the given answers."""
    return build_structure(
        structure_table(Source(content), ReadingContext(ImportChoices(**choices)))
    )


def problems(content, **choices):
    """Return the problems for which the import of a parts list is refused."""
    with pytest.raises(InputError) as refusal:
        read(content, **choices)
    return refusal.value.problems


def places(problems):
    """Return the row and the column of each problem in a cell, as in “3 D”."""
    return [f"{problem.rows[0]} {problem.column}" for problem in problems]


def ids_and_parents(imported):
    """Return each imported element's id with its parent's."""
    return [(element.id, element.parent) for element in imported.structure]


def write_xlsx(path, **sheets):
    """Write a workbook with the given rows in each sheet. A tuple is a formula and its result."""
    with xlsxwriter.Workbook(path, {"default_date_format": "d-mmm"}) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for number, row in enumerate(rows):
                for column, cell in enumerate(row):
                    if isinstance(cell, tuple):
                        sheet.write_formula(number, column, cell[0], None, cell[1])
                    else:
                        sheet.write(number, column, cell)
    return path


def write_ods(path, rows):
    """Write a minimal ODS file with one sheet. A cell that is given as bytes is raw XML."""

    def cell(value):
        if isinstance(value, bytes):
            return value.decode()
        if not isinstance(value, str):
            return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
        text = f"<text:p>{escape(value)}</text:p>"
        return f'<table:table-cell office:value-type="string">{text}</table:table-cell>'

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    with zipfile.ZipFile(path, "w") as file:
        file.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        file.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        file.writestr(
            "content.xml",
            "<office:document-content><office:body><office:spreadsheet>"
            f'<table:table table:name="Parts">{body}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return path
