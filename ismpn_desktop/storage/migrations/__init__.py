"""Alembic revisions, one for each format version.

They are imported like any other module, not found on disk, so they work in a frozen bundle.
The header's `user_version` says which of them a file has had.
"""

from alembic.migration import MigrationContext
from alembic.operations import Operations
from sqlalchemy import Connection

from ismpn_desktop.storage.migrations import version_1, version_2

REVISIONS = (version_1.upgrade, version_2.upgrade)


def upgrade(connection: Connection, version: int) -> None:
    """Bring a database from `version` (0: an empty one) to the current format."""
    operations = Operations(MigrationContext.configure(connection))
    for revision in REVISIONS[version:]:
        revision(operations)
