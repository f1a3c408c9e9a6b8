"""The tables of the current file format. The columns for inputs follow from their declarations."""

from collections.abc import Mapping

from sqlalchemy import REAL, Column, Integer, MetaData, Table, Text

from ismpn_desktop.model.element import ELEMENT_FIELDS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.settings import SETTINGS

APPLICATION_ID = int.from_bytes(b"ISMP")
"""The number in SQLite's header that marks a database as a project file."""
FORMAT_VERSION = 3
"""The current format.

Raise it, and add a module to `migrations`, whenever a table or its JSON changes.
"""

METADATA = MetaData()


def _input_columns(fields: Mapping[str, Field]) -> list[Column]:
    types = {"number": REAL, "integer": Integer, "flag": Integer}
    return [
        Column(name, types.get(field.kind, Text), nullable=field.default is None)
        for name, field in fields.items()
    ]


def _text_columns(*names: str) -> list[Column]:
    return [Column(name, Text, nullable=False) for name in names]


def _table(name: str, *columns: Column) -> Table:
    """Declare a table whose first column, `position`, orders its rows."""
    return Table(name, METADATA, Column("position", Integer, primary_key=True), *columns)


SEAL = _table("seal", *_text_columns("checksum"))
PROJECT = _table(
    "project",
    *_text_columns("base_name", "description", "currency"),
    Column("baseline", Text),
    *_input_columns(SETTINGS),
)
ELEMENTS = _table("elements", *_input_columns(ELEMENT_FIELDS), *_text_columns("origin"))
VARIANTS = _table(
    "variants",
    *_text_columns("name"),
    Column("parent", Text),
    *_text_columns("settings", "origin", "resources"),
)
RESOURCES = _table("resources", *_text_columns("kind", "name", "inputs"))
OVERRIDES = _table("overrides", *_text_columns("variant", "element", "inputs"))
STUDIES = _table("studies", *_text_columns("name", "inputs"))
RESULTS = _table("results", *_text_columns("figures"))
