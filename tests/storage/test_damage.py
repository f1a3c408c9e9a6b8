"""A damaged or badly edited project file is refused with a reason, and never opens as another
design.
"""

import random
import sqlite3
from contextlib import closing
from functools import cache

import pytest

from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.resources import Crew
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.storage import database
from ismpn_desktop.storage.project_file import decode, encode, read_project, write_project
from ismpn_desktop.storage.schema import METADATA
from tests.diagnostics import assert_has, refused
from tests.storage.samples import edit_with_sqlite, format_1_project, format_2_project


@pytest.fixture(scope="module")
def image():
    """The bytes of a valid project file."""
    return encode(format_1_project(), "x")


@pytest.fixture
def path(tmp_path, image):
    (tmp_path / "p.ismpn").write_bytes(image)
    return tmp_path / "p.ismpn"


@cache
def nonzero_offsets(image):
    return [place for place, byte in enumerate(image) if byte]


def damaged(image, rng):
    """Return the bytes with one random truncation, overwrite, insertion or flipped bit."""
    data = bytearray(image)
    offset = rng.choice([rng.randrange(100), *rng.choices(nonzero_offsets(image), k=5)])
    match rng.randrange(6):
        case 0:
            del data[offset:]
        case 1:
            data[offset : offset + 512] = bytes(512)
        case 2:
            data[offset : offset + 16] = rng.randbytes(16)
        case 3:
            data[offset:offset] = b"\r"
        case _:
            data[offset] ^= 1 << rng.randrange(8)
    return bytes(data)


def opened_or_refused(image):
    """Return the project in the bytes, or `None` if they are refused with a message that names the
    file.
    """
    try:
        return decode(image, "p.ismpn")
    except InputError as error:
        assert "p.ismpn" in str(error)
        return None


def assert_usable(project):
    """Check that a project can be saved and reopened, and that each variant gives a scenario."""
    assert decode(encode(project, "x"), "x") == project
    assert all(project.scenario(name).fingerprint for name in project.variant_names)


def test_damage_never_gives_a_different_design(image):
    rng = random.Random(1)
    for _ in range(300):
        assert opened_or_refused(damaged(image, rng)) in (None, format_1_project())


def test_one_changed_digit_is_caught_by_the_checksum(image):
    with refused("checksum_mismatch"):
        decode(image.replace(b'"quantity":4', b'"quantity":5'), "p.ismpn")


def test_damage_to_an_edited_file_gives_a_refusal_or_a_valid_project(path):
    edit_with_sqlite(path, "UPDATE project SET description = 'no checksum binds now'")
    rng, image = random.Random(2), path.read_bytes()
    outcomes = [opened_or_refused(damaged(image, rng)) for _ in range(150)]
    assert None in outcomes
    for project in filter(None, outcomes):
        assert_usable(project)


def test_any_value_in_any_cell_gives_a_refusal_or_a_valid_project(image):
    rng = random.Random(3)
    values = [
        None,
        -1,
        2,
        0.5,
        9e999,
        2**63 - 1,
        "",
        "0",
        "[]",
        "{}",
        "[[{}]]",
        '{"a":[]}',
        b"\xff",
    ]
    columns = [c for table in METADATA.tables.values() for c in list(table.columns)[1:]]
    for column in columns:
        with closing(sqlite3.connect(":memory:", isolation_level=None)) as connection:
            connection.deserialize(image)
            connection.execute(
                f'UPDATE OR IGNORE {column.table} SET "{column.name}" = ? WHERE position = 1',
                [rng.choice(values)],
            )
            edited = connection.serialize()
        if project := opened_or_refused(edited):
            assert_usable(project)


def in_result(old, new):
    """Return SQL that replaces text in the JSON of the saved results."""
    return f"UPDATE results SET figures = replace(figures, '{old}', '{new}')"


@pytest.mark.parametrize(
    ("script", "code", "values"),
    [
        (
            "UPDATE elements SET mean_life = 0 WHERE id = '1.1'",
            "value_below_minimum",
            {"element": "1.1", "field": "mean_life"},
        ),
        ("UPDATE elements SET mean_life = 9e999 WHERE id = '1.1'", "value_not_finite", {}),
        (
            "UPDATE elements SET cost = 'much' WHERE id = '1'",
            "value_of_wrong_type",
            {"element": "1", "field": "cost"},
        ),
        ("UPDATE elements SET quantity = 1.5", "value_not_whole", {}),
        ("UPDATE elements SET off = 2", "value_of_wrong_type", {"field": "off"}),
        ("UPDATE elements SET law = 'gamma'", "value_not_a_choice", {"field": "law"}),
        ("UPDATE elements SET name = x'00'", "value_of_wrong_type", {"field": "name"}),
        ("UPDATE elements SET name = CAST(x'ff' AS TEXT)", "sqlite_error", {}),
        ("""UPDATE elements SET factors = '[["a", 0]]'""", "factor_out_of_range", {}),
        ("UPDATE elements SET parent = '1.1' WHERE id = '1'", "cycle_of_parents", {}),
        ("UPDATE elements SET parent = 'x' WHERE id = '1'", "unknown_parent", {"parent": "x"}),
        (
            "UPDATE elements SET id = '1' WHERE id = 'unfinished'",
            "repeated_designation",
            {"id": "1"},
        ),
        ("UPDATE project SET horizon = -1", "value_below_minimum", {"field": "horizon"}),
        ("UPDATE project SET baseline = 'x'", "unknown_baseline", {}),
        ("UPDATE project SET base_name = 'Second'", "repeated_variant_name", {}),
        ("DELETE FROM project", "faulty_database_row", {"name": "project"}),
        ("UPDATE variants SET parent = 'Second'", "unknown_parent_variant", {}),
        (
            """UPDATE variants SET settings = '{"seed": true}'""",
            "value_of_wrong_type",
            {"field": "seed"},
        ),
        ("UPDATE overrides SET variant = 'x'", "faulty_database_row", {"name": "overrides"}),
        (
            "UPDATE overrides SET element = 'x' WHERE position = 1",
            "override_of_unknown_element",
            {"id": "x"},
        ),
        (
            """UPDATE overrides SET inputs = '{"parent": "0"}'""",
            "input_not_settable",
            {"name": "parent"},
        ),
        ("""UPDATE overrides SET inputs = '{"quantity": null}'""", "value_required", {}),
        (
            """UPDATE overrides SET inputs = '{"cost": 1""" + "0" * 400 + "}'",
            "value_above_maximum",
            {},
        ),
        ("""UPDATE overrides SET inputs = '{"name": "\\ud800"}'""", "invalid_json_value", {}),
        ("UPDATE studies SET inputs = '[]'", "study_inputs_without_names", {}),
        ("""UPDATE studies SET inputs = '{"a": NaN}'""", "invalid_json_value", {}),
        (
            """UPDATE studies SET inputs = '{"a":""" + "[" * 60 + "]" * 60 + "}'",
            "values_nested_too_deep",
            {},
        ),
        ("UPDATE studies SET inputs = '" + "[" * 50_000 + "'", "invalid_json_value", {}),
        (in_result('"seconds":0.25', '"seconds":1e999'), "invalid_json_value", {}),
        (
            in_result('"seconds":0.25', '"seconds":"1"'),
            "malformed_result",
            {"name": "result.seconds"},
        ),
        (in_result('"seconds":0.25,', ""), "malformed_result", {}),
        (
            in_result('"failures":[0.1,1.0]', '"failures":[0.1]'),
            "malformed_result",
            {"name": "result.elements"},
        ),
        (in_result('"failure_flow":[0.1,0.2]', '"failure_flow":[]'), "inconsistent_result", {}),
        (in_result('"waiting"', '"lunch"'), "inconsistent_result", {}),
        (in_result('"exact",', '"guess",'), "inconsistent_result", {}),
        (in_result('"name":"Base"', '"name":"x"'), "inconsistent_result", {}),
        ("INSERT INTO results (figures) SELECT figures FROM results", "inconsistent_result", {}),
        (
            "DROP TABLE studies",
            "database_columns_missing",
            {"names": ("studies.inputs", "studies.name", "studies.position")},
        ),
        (
            "ALTER TABLE elements ADD COLUMN mass",
            "unexpected_database_content",
            {"name": "elements.mass"},
        ),
        ("CREATE TABLE mine (x)", "unexpected_database_content", {"name": "mine.x"}),
        (
            "CREATE TRIGGER t AFTER UPDATE ON elements BEGIN SELECT 1; END",
            "unexpected_database_content",
            {"name": "t"},
        ),
        (
            "DROP TABLE studies; CREATE VIEW studies AS WITH RECURSIVE c(n) AS "
            "(SELECT 1 UNION ALL SELECT n + 1 FROM c) SELECT n position, n name, n inputs FROM c",
            "unexpected_database_content",
            {"name": "studies"},
        ),
        (
            "DROP TABLE studies; "
            "CREATE TABLE studies (position, name, inputs AS (zeroblob(900000000)))",
            "unexpected_database_content",
            {"name": "studies.inputs"},
        ),
    ],
    ids=lambda value: ascii(value)[:60],
)
def test_each_fault_is_named(path, script, code, values):
    edit_with_sqlite(path, script)
    with refused("damaged_project_file") as caught:
        read_project(path)
    assert_has(caught.value, code, **values)


def test_too_many_rows_are_refused(path, monkeypatch):
    monkeypatch.setattr(database, "MAX_ROWS", 4)
    with refused("too_many_database_rows", name="elements", limit=4):
        read_project(path)


@pytest.mark.parametrize(
    ("script", "code", "values"),
    [
        ("UPDATE resources SET kind = 'ghost'", "faulty_database_row", {"name": "resources"}),
        ("UPDATE resources SET name = ''", "resource_name_required", {}),
        ("UPDATE resources SET inputs = '[]'", "faulty_database_row", {"name": "resources"}),
        (
            """UPDATE resources SET inputs = '{"name": "x"}'""",
            "input_not_settable",
            {"name": "name"},
        ),
        (
            """UPDATE resources SET inputs = '{"spares": 1e9}' WHERE kind = 'stock'""",
            "value_above_maximum",
            {"resource": ("stock", "007")},
        ),
        (
            "INSERT INTO resources SELECT NULL, kind, name, inputs FROM resources",
            "faulty_database_row",
            {"name": "resources"},
        ),
        ("UPDATE variants SET resources = '{}'", "faulty_database_row", {"name": "resources"}),
        (
            """UPDATE variants SET resources = '[["crew", "x", {"crew_size": 0}]]'""",
            "value_below_minimum",
            {"limit": 1},
        ),
    ],
)
def test_faulty_resources_are_named(tmp_path, script, code, values):
    write_project(format_2_project(), path := tmp_path / "p.ismpn")
    edit_with_sqlite(path, script)
    with refused(code, **values):
        read_project(path)


def test_a_fault_s_message_names_the_file_and_the_element(path):
    edit_with_sqlite(path, "UPDATE elements SET mean_life = 0 WHERE id = '1.1'")
    with pytest.raises(InputError) as caught:
        read_project(path)
    assert str(path) in str(caught.value)
    assert "Element 1.1: Mean life" in str(caught.value)


def test_a_faulty_resource_is_not_saved(tmp_path):
    structure = Structure([], [Crew("Fitters", crew_size=0)])
    with refused("value_below_minimum", resource=("crew", "Fitters")) as caught:
        write_project(Project(structure=structure), tmp_path / "p.ismpn")
    assert "Crew “Fitters”" in str(caught.value)
