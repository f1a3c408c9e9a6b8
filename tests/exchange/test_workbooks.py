"""Tests of reading XLSX, XLS and ODS workbooks, and of the child process that does it."""

import datetime
import sys
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.exchange.reading import workbook
from ismpn_desktop.exchange.reading.context import ImportChoices, ReadingContext
from ismpn_desktop.exchange.reading.source import load_source
from ismpn_desktop.exchange.structures.table_import import read_structure
from tests.diagnostics import assert_has
from tests.exchange.tables import ids_and_parents, places, write_ods, write_xlsx

XLS = Path(__file__).parent / "data" / "drive.xls"
DRIVE = [
    ["id", "parent", "Назва", "MTTF", "CV", "MTTR (min)"],
    ["007", "", "Привід", "", "", 90],
    ["1.10", "007", "Двигун", 12500.5, 0.4, 30],
    [3, "007", "Seal", 800, 0.3, ""],
]
HANG = [sys.executable, "-c", "import time; time.sleep(60)"]


def refusal(path, **choices):
    """Return the problems for which the import of this file is refused."""
    with pytest.raises(InputError) as error:
        read_structure(path, ImportChoices(**choices))
    return error.value.problems


def test_the_three_formats_agree(tmp_path):
    for imported in (
        read_structure(write_xlsx(tmp_path / "a.xlsx", Parts=DRIVE)),
        read_structure(write_ods(tmp_path / "a.ods", DRIVE)),
        read_structure(XLS, ImportChoices(sheet="склад")),
    ):
        assert [(e.id, e.name, e.mean_life, e.replace_time) for e in imported.structure] == [
            ("007", "Привід", None, 1.5),
            ("1.10", "Двигун", 12500.5, 0.5),
            ("3", "Seal", 800, None),
        ]


def test_the_choice_of_sheet(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", Cover=[["Drive", "rev. 2"]], Parts=DRIVE)
    assert_has(read_structure(path).notices, "other_sheets_ignored", name="Parts")
    assert_has(refusal(path, sheet="Other"), "unknown_sheet", names=("Cover", "Parts"))
    path = write_xlsx(tmp_path / "b.xlsx", Old=DRIVE[:2], New=DRIVE)
    assert "--sheet Old | --sheet New" in refusal(path)[0].message
    assert len(read_structure(path, ImportChoices(sheet="New")).structure) == 3


def test_a_number_cell_is_never_ambiguous(tmp_path):
    rows = [["id", "cost", "mttf", "cv"], ["a", 1.125, ("=2*3", 6), "0,5"]]
    element = read_structure(write_xlsx(tmp_path / "a.xlsx", Parts=rows)).structure["a"]
    assert (element.cost, element.mean_life, element.variation) == (1.125, 6, 0.5)


def test_formula_errors_are_not_taken_for_empty_cells(tmp_path):
    rows = [["id", "cost", "mttf"], ["a", ("=1/0", "#DIV/0!"), ("=B2*2", "")]]
    errors = refusal(write_xlsx(tmp_path / "a.xlsx", Parts=rows))
    assert places(errors) == ["2 B", "2 C"]
    assert_has(errors[0], "formula_error_in_cell", text="#DIV/0!")
    assert_has(errors[1], "uncomputed_formula", text="=B2*2")
    error = (
        b'<table:table-cell office:value-type="string" office:string-value="" '
        b'calcext:value-type="error"><text:p>#N/A</text:p></table:table-cell>'
    )
    path = write_ods(tmp_path / "a.ods", [["id", "cost"], ["a", error]])
    assert_has(refusal(path), "formula_error_in_cell", text="#N/A")
    errors = refusal(XLS, sheet="Errors")
    assert [(error.code, error.column) for error in errors] == [("formula_error_in_cell", "C")] * 2


def test_dates_where_numbers_were_typed(tmp_path):
    day = datetime.date
    rows = [["No.", "name"], [1], [day(2026, 1, 1)], [day(2026, 2, 1)], [day(2001, 2, 1)]]
    imported = read_structure(write_xlsx(tmp_path / "a.xlsx", Parts=rows))
    assert ids_and_parents(imported) == [("1", ""), ("1.1", "1"), ("1.2", "1"), ("1.2.1", "1.2")]
    rows = [["id", "parent", "cv"], [1], [day(2026, 2, 1), 1, day(2026, 5, 1)]]
    errors = refusal(write_xlsx(tmp_path / "b.xlsx", Parts=rows))
    assert_has(errors, "number_became_date")
    assert_has(errors, "date_instead_of_number", text="2026-05-01")


def test_the_zero_that_a_script_stores_for_a_formula_is_no_value(tmp_path):
    rows = [["id", "mttr", "cost"], ["a", "=90/60", ("=2*3", 6)]]
    (error,) = refusal(write_xlsx(tmp_path / "a.xlsx", Parts=rows))
    assert_has(error, "uncomputed_formula", text="=90/60")


def test_a_stray_cell_at_the_foot_of_a_sheet_takes_no_room(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column("A3", ["id", "a"])
        sheet.write_column("B3", ["cost", 5])
        sheet.write_blank("C500", None, book.add_format({"bold": True}))
        sheet.write_string("ZZ1048576", "far")
    gap = b'</table:table-row><table:table-row table:number-rows-repeated="1048572">'
    gap += b"<table:table-cell/></table:table-row><table:table-row>"
    write_ods(tmp_path / "a.ods", [["id", "cost"], ["a", 5], [b"<table:table-cell/>", gap, "far"]])
    for name in ("a.xlsx", "a.ods"):
        imported = read_structure(tmp_path / name)
        assert [(element.id, element.cost) for element in imported.structure] == [("a", 5)]
        assert imported.notices[0].rows == (1048576,)


def test_a_sparse_sheet_is_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", range(2500))
        sheet.write_string("B1", "far")
    # Moved afterwards, since the writer would visit each of the 40 million cells.
    with (
        zipfile.ZipFile(tmp_path / "a.xlsx") as old,
        zipfile.ZipFile(tmp_path / "b.xlsx", "w") as new,
    ):
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'r="B1"', b'r="XFD1"'))
    assert_has(refusal(tmp_path / "b.xlsx"), "workbook_too_large")


def test_an_archive_that_unpacks_to_too_much_is_refused(tmp_path):
    path = write_xlsx(tmp_path / "a.xlsx", Parts=DRIVE)
    with zipfile.ZipFile(path, "a") as file:
        file.writestr("xl/padding.xml", "")
        file.getinfo("xl/padding.xml").file_size = 2**30
    assert_has(refusal(path), "workbook_too_large")


@pytest.mark.parametrize("command", [HANG, [sys.executable, "-c", "import os; os._exit(134)"]])
def test_a_reader_that_hangs_or_dies_is_a_refusal(monkeypatch, command):
    monkeypatch.setattr(workbook, "_command", lambda *_: command)
    monkeypatch.setattr(workbook, "_SECONDS", 0.2)
    assert_has(refusal(XLS), "workbook_damaged")


def test_cancel_stops_the_reader(monkeypatch):
    def cancel(_):
        raise Cancelled

    monkeypatch.setattr(workbook, "_command", lambda *_: HANG)
    with pytest.raises(Cancelled):
        load_source(XLS, ReadingContext(progress=cancel))


def test_a_frozen_application_starts_itself(monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    frozen = workbook._command
    command = [sys.executable, "-m", "ismpn_desktop"]
    monkeypatch.setattr(workbook, "_command", lambda *paths: command + frozen(*paths)[1:])
    monkeypatch.chdir(Path(__file__).parents[2])
    assert load_source(XLS, ReadingContext()).sheet_names == ["Склад", "Errors"]


def test_a_duration_of_over_a_day_in_an_ods_file(tmp_path):
    cell = (
        b'<table:table-cell office:value-type="time" office:time-value="PT30H15M00S">'
        b"<text:p>30:15</text:p></table:table-cell>"
    )
    path = write_ods(tmp_path / "parts.ods", [["id", "mttr"], ["a", cell]])
    assert read_structure(path).structure["a"].replace_time == 30.25
