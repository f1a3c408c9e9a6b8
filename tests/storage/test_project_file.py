"""Projects open exactly as they were saved, and files that are not projects are refused."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.storage import database, project_file, schema
from ismpn_desktop.storage.project_file import is_project_file, read_project, write_project
from tests.diagnostics import refused
from tests.objects import large_project, table_1
from tests.storage.samples import (
    edit_with_sqlite,
    format_1_project,
    origins,
    random_project,
    result,
)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "project.ismpn"


@pytest.mark.parametrize("seed", range(25))
def test_saving_and_opening_is_lossless(path, seed):
    project = random_project(seed)
    write_project(project, path)
    opened = read_project(path)
    assert opened == project
    assert origins(opened) == origins(project)
    assert repr(opened.structure.elements) == repr(project.structure.elements)
    assert opened.scenario().fingerprint == project.scenario().fingerprint


@pytest.mark.parametrize(
    "project",
    [
        Project(),
        Project(structure=Structure([Element(id="no life")])),
        replace(table_1(), variants=(Variant("v", "0", {"1": {}}),), baseline="0"),
        replace(table_1(), description="unsealed" * 16),
        set_values(large_project(60), None, {"U59.19": {"notes": "only the last"}}),
    ],
    ids=["empty", "unfinished", "empty override", "the seal's own text", "several batches"],
)
def test_unusual_projects_open_as_saved(path, project):
    write_project(project, path)
    assert read_project(path) == project


def test_numpy_numbers_are_saved_as_numbers(path):
    numpy_result = replace(
        result(), failures=np.int64(7), precise=np.True_, total_costs=(np.float64(2),)
    )
    project = Project(results=(numpy_result,), studies={"s": {"n": np.int64(3)}})
    write_project(project, path)
    assert read_project(path) == project


@pytest.mark.parametrize(
    "name", ["Проєкт №1.ismpn", "a #1 %20&.ismpn", "what?mode=ro.ismpn", "x" * 249 + ".ismpn"]
)
def test_any_name_works_and_nothing_else_is_left(tmp_path, name):
    if sys.platform == "win32" and ("?" in name or len(name) > 100):
        pytest.skip("Windows has no such names")
    for project in (Project(), table_1()):
        write_project(project, tmp_path / name)
        assert read_project(tmp_path / name) == project
    assert [file.name for file in tmp_path.iterdir()] == [name]


def test_the_file_is_plain_sqlite_with_an_id_and_a_version(path):
    write_project(table_1(), path)
    with closing(sqlite3.connect(path)) as connection:
        answers = [
            connection.execute(query).fetchone()[0]
            for query in (
                "PRAGMA application_id",
                "PRAGMA user_version",
                "PRAGMA integrity_check",
                "SELECT sum(mean_life) FROM elements",
            )
        ]
    assert answers == [0x49534D50, schema.FORMAT_VERSION, "ok", 110_000]


@pytest.mark.parametrize("mode", ["DELETE", "WAL", "PERSIST"])
def test_a_file_edited_with_sqlite_opens_and_reading_changes_nothing(path, mode):
    write_project(table_1(), path)
    edit_with_sqlite(
        path, f"PRAGMA journal_mode = {mode}; UPDATE elements SET cost = 5 WHERE id = '3'"
    )
    before = {file: (file.read_bytes(), file.stat().st_mtime_ns) for file in path.parent.iterdir()}
    assert read_project(path) == set_values(table_1(), None, {"3": {"cost": 5.0}})
    assert {
        file: (file.read_bytes(), file.stat().st_mtime_ns) for file in path.parent.iterdir()
    } == before


@pytest.mark.parametrize("command", ["VACUUM INTO '{}'", "backup"])
def test_a_copy_made_by_sqlite_opens(path, command):
    copy = path.with_name("copy.ismpn")
    write_project(table_1(), path)
    with closing(sqlite3.connect(path)) as source, closing(sqlite3.connect(copy)) as target:
        source.backup(target) if command == "backup" else source.execute(command.format(copy))
    assert read_project(copy) == table_1()


def test_changes_still_in_another_programs_log_are_read_and_not_saved_over(path):
    write_project(table_1(), path)
    with closing(sqlite3.connect(path)) as other:
        other.executescript("PRAGMA journal_mode = WAL; UPDATE project SET description = 'new'")
        before = path.read_bytes(), sorted(path.parent.iterdir())
        assert read_project(path).description == "new"
        with refused("journal_beside_project"):
            write_project(Project(), path)
        assert (path.read_bytes(), sorted(path.parent.iterdir())) == before


@pytest.mark.parametrize(
    ("changes", "code", "values"),
    [
        (
            {"structure": Structure([Element(id="p", mean_life=float("nan"))])},
            "value_not_finite",
            {"element": "p", "field": "mean_life"},
        ),
        (
            {"structure": Structure([Element(id="p", quantity=0)])},
            "value_below_minimum",
            {"element": "p", "field": "quantity"},
        ),
        (
            {"variants": (Variant("v", None, {"gone": {"cost": 1.0}}),)},
            "override_of_unknown_element",
            {"id": "gone"},
        ),
        ({"results": (result(mtbf=float("inf")),)}, "invalid_json_value", {}),
        ({"results": (replace(result(), failures=-1),)}, "inconsistent_result", {}),
        ({"studies": {"s": {"x": {1, 2}}}}, "invalid_json_value", {}),
        ({"description": "half \ud83d"}, "broken_character", {}),
    ],
)
def test_what_would_not_open_is_not_saved(path, changes, code, values):
    write_project(table_1(), path)
    with refused(code, **values):
        write_project(Project(**changes), path)
    assert read_project(path) == table_1()


def test_files_that_are_not_projects_are_refused_by_name(tmp_path, path, monkeypatch):
    def assert_refused(file, code, **values):
        with refused(code, **values) as caught:
            read_project(file)
        assert str(file) in str(caught.value)

    assert_refused(path, "cannot_read", cause="no_such_file")
    assert not path.exists()
    assert_refused(tmp_path, "cannot_read")
    path.touch()
    assert_refused(path, "empty_project_file")
    edit_with_sqlite(path, "CREATE TABLE elements (id)")
    assert_refused(path, "not_a_project_file")
    path.write_text("id,parent\n0,\n")
    assert_refused(path, "not_a_project_file")
    write_project(table_1(), path)
    edit_with_sqlite(path, "PRAGMA user_version = 99")
    assert_refused(path, "newer_project_format", version=99)
    write_project(table_1(), path)
    monkeypatch.setattr(project_file, "MAX_FILE_BYTES", 1000)
    assert_refused(path, "project_file_too_large")


@pytest.mark.skipif(sys.platform == "win32", reason="POSIX pipes")
def test_a_pipe_is_refused_without_waiting(path):
    os.mkfifo(path)
    with refused("not_a_project_file"):
        read_project(path)


def test_projects_are_told_from_tables(tmp_path):
    with refused("not_a_project_name"):
        write_project(Project(), tmp_path / "renamed.bak")
    write_project(Project(), tmp_path / "renamed.ismpn")
    (tmp_path / "renamed.ismpn").rename(tmp_path / "renamed.bak")
    (tmp_path / "parts.csv").write_text("id,parent")
    names = ["renamed.bak", "MISSING.ISMPN", "parts.csv", "missing.csv"]
    assert [is_project_file(tmp_path / name) for name in names] == [True, True, False, False]


def test_an_ordinary_open_loads_neither_alembic_nor_qt(path):
    write_project(format_1_project(), path)
    script = (
        "import sys; from ismpn_desktop.storage.project_file import *;"
        "write_project(read_project(sys.argv[1]), sys.argv[1]);"
        "sys.exit('alembic' in sys.modules or 'PySide6' in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, path], check=True, cwd=Path(__file__).parents[2])


def test_rows_that_differ_in_every_column_are_saved_within_the_default_limit_of_sqlite():
    """Debian's build allows more values in a statement, so the limit is lowered here."""
    names = database.data_columns(schema.ELEMENTS)
    rows = [(f"row {number}",) * len(names) for number in range(501)]
    with database.in_memory() as connection:
        connection.connection.driver_connection.setlimit(
            sqlite3.SQLITE_LIMIT_VARIABLE_NUMBER, 32_766
        )
        connection.exec_driver_sql(
            f"CREATE TABLE elements (position INTEGER PRIMARY KEY, {', '.join(map(repr, names))})"
        )
        database.write_rows(connection, schema.ELEMENTS, rows)
        saved = connection.exec_driver_sql("SELECT * FROM elements ORDER BY position").all()
    assert [row[1:] for row in saved] == rows
