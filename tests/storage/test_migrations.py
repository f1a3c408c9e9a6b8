"""The migrations build the declared tables, and a saved file of each format opens whole."""

import shutil
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import Column, Text

from ismpn_desktop.storage import migrations, schema
from ismpn_desktop.storage.database import in_memory
from ismpn_desktop.storage.project_file import read_project
from tests.storage.samples import format_1_project, format_2_project, format_3_project, origins

FORMATS = Path(__file__).with_name("formats")


def test_the_revisions_build_the_declared_schema():
    """If this fails, an input was added or changed: it needs a new revision."""
    with in_memory() as connection:
        migrations.upgrade(connection, 0)
        assert compare_metadata(MigrationContext.configure(connection), schema.METADATA) == []


def test_every_format_has_a_revision_and_a_saved_file():
    assert len(migrations.REVISIONS) == schema.FORMAT_VERSION
    versions = range(1, schema.FORMAT_VERSION + 1)
    assert {file.name for file in FORMATS.glob("?.ismpn")} == {f"{n}.ismpn" for n in versions}


def test_a_file_of_format_3_opens_whole():
    """Until format 3 is released, `python -m tests.storage.formats.rebuild` writes it anew."""
    assert read_project(FORMATS / "3.ismpn") == format_3_project()


def test_a_file_of_format_2_opens_whole():
    opened = read_project(FORMATS / "2.ismpn")
    assert opened == format_2_project()
    assert origins(opened) == origins(format_2_project())


def test_a_file_of_format_1_opens_whole():
    opened = read_project(FORMATS / "1.ismpn")
    assert opened == format_1_project()
    assert origins(opened) == origins(format_1_project())


@pytest.fixture
def next_format(monkeypatch):
    """Add a format whose revision rebuilds a table and appends "!" to names, but keeps the current
    columns.
    """

    def upgrade(operations):
        operations.add_column("elements", Column("shout", Text))
        operations.execute("UPDATE elements SET shout = name || '!'")
        with operations.batch_alter_table("elements", recreate="always") as table:
            table.drop_column("name")
        operations.alter_column("elements", "shout", new_column_name="name")

    monkeypatch.setattr(migrations, "REVISIONS", (*migrations.REVISIONS, upgrade))
    monkeypatch.setattr(schema, "FORMAT_VERSION", schema.FORMAT_VERSION + 1)


def test_an_older_file_is_upgraded_in_memory_only(tmp_path, next_format):
    path = Path(shutil.copy(FORMATS / "1.ismpn", tmp_path))
    opened, expected = read_project(path), format_1_project()
    assert [e.name for e in opened.structure] == [e.name + "!" for e in expected.structure]
    assert (opened.variants, opened.results) == (expected.variants, expected.results)
    assert path.read_bytes() == (FORMATS / "1.ismpn").read_bytes()
    assert list(tmp_path.iterdir()) == [path]
