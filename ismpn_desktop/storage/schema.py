"""The tables of the current file format. The columns for inputs follow from their declarations."""

from collections.abc import Mapping

from sqlalchemy import REAL, Column, Integer, MetaData, Table, Text

from ismpn_desktop.model.element import FIELDS
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.settings import SETTINGS

APPLICATION_ID = int.from_bytes(b"ISMP")
"""The number in SQLite's header that marks a database as a project file."""
FORMAT_VERSION = 2
"""The current format.

Raise it, and add a module to `migrations`, whenever a table or its JSON changes.
"""

METADATA = MetaData()


def _inputs(fields: Mapping[str, Field]) -> list[Column]:
    types = {"number": REAL, "integer": Integer, "flag": Integer}
    return [
        Column(name, types.get(field.kind, Text), nullable=field.default is None)
        for name, field in fields.items()
    ]


def _texts(*names: str) -> list[Column]:
    return [Column(name, Text, nullable=False) for name in names]


def _table(name: str, *columns: Column) -> Table:
    """Declare a table whose first column, `position`, orders its rows."""
    return Table(name, METADATA, Column("position", Integer, primary_key=True), *columns)


SEAL = _table("seal", *_texts("checksum"))
PROJECT = _table(
    "project",
    *_texts("base_name", "description", "currency"),
    Column("baseline", Text),
    *_inputs(SETTINGS),
)
ELEMENTS = _table("elements", *_inputs(FIELDS), *_texts("origin"))
VARIANTS = _table(
    "variants", *_texts("name"), Column("parent", Text), *_texts("settings", "origin", "resources")
)
RESOURCES = _table("resources", *_texts("kind", "name", "inputs"))
OVERRIDES = _table("overrides", *_texts("variant", "element", "inputs"))
STUDIES = _table("studies", *_texts("name", "inputs"))
RESULTS = _table("results", *_texts("figures"))
