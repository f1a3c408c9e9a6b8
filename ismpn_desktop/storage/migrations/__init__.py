"""The Alembic revisions that upgrade a file's tables, one for each format version.

They are imported like any other module, not found on disk, so that they work in a frozen bundle.
The `user_version` in a file's header says how many of them it has had.
"""

from alembic.migration import MigrationContext
from alembic.operations import Operations
from sqlalchemy import Connection

from ismpn_desktop.storage.migrations import version_1, version_2, version_3

REVISIONS = (version_1.upgrade, version_2.upgrade, version_3.upgrade)


def upgrade(connection: Connection, version: int) -> None:
    """Upgrade a database from `version` to the current format. Version 0 is an empty database."""
    operations = Operations(MigrationContext.configure(connection))
    for revision in REVISIONS[version:]:
        revision(operations)
