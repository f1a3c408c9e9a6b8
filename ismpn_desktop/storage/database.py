"""SQLite in memory. Files are read and written whole, so SQLite never touches a user's folder."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import chain
from typing import Any, cast

from sqlalchemy import Connection, StaticPool, Table, create_engine, func, select
from sqlalchemy.exc import DBAPIError

from ismpn_desktop.model.element import MOST_ELEMENTS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.storage.schema import METADATA

MOST_ROWS = MOST_ELEMENTS
_ROWS_AT_ONCE = 200


@contextmanager
def in_memory(image: bytes = b"") -> Iterator[Connection]:
    """A new database, or a copy of a file's. SQLite's complaints become `InputError`s."""
    with closing(sqlite3.connect(":memory:", isolation_level=None)) as raw:
        engine = create_engine("sqlite://", creator=lambda: raw, poolclass=StaticPool)
        try:
            with engine.connect() as connection:
                if image:
                    # Bytes 18 and 19 ask for a write-ahead log, which memory cannot have.
                    raw.deserialize(image[:18] + b"\1\1" + image[20:])
                    raw.execute("PRAGMA trusted_schema = OFF")
                    raw.execute("PRAGMA ignore_check_constraints = ON")
                    raw.execute("PRAGMA cell_size_check = ON")
                raw.execute("PRAGMA temp_store = MEMORY")
                yield connection
        except (DBAPIError, sqlite3.Error, UnicodeDecodeError) as error:
            cause = str(getattr(error, "orig", error))[:200]
            raise InputError(tr("SQLite reports: {cause}.", cause=cause)) from error


def image_of(connection: Connection) -> bytes:
    return cast(sqlite3.Connection, connection.connection.driver_connection).serialize()


def check_harmless(connection: Connection) -> None:
    """Refuse broken pages, and whatever would make reading run the file's own SQL."""
    run = connection.exec_driver_sql
    for kind, name, page in run("SELECT type, name, rootpage FROM sqlite_master").all():
        if kind not in ("table", "index") or not page:
            raise _foreign(name)
    computed = run(
        "SELECT t.name || '.' || c.name FROM sqlite_master t, pragma_table_xinfo(t.name) c "
        "WHERE t.type = 'table' AND (c.hidden OR c.dflt_value IS NOT NULL)"
    ).scalar()
    if computed:
        raise _foreign(computed)
    if (verdict := run("PRAGMA quick_check(1)").scalar()) != "ok":
        raise InputError(tr("SQLite reports: {cause}.", cause=str(verdict).splitlines()[-1]))


def check_columns(connection: Connection) -> None:
    """Exactly the format's columns: the next save would silently drop any others."""
    found = set(
        connection.exec_driver_sql(
            "SELECT t.name || '.' || c.name FROM sqlite_master t, pragma_table_info(t.name) c "
            "WHERE t.type = 'table' AND t.name NOT GLOB 'sqlite_*'"
        ).scalars()
    )
    wanted = {str(column) for table in METADATA.tables.values() for column in table.columns}
    if missing := wanted - found:
        raise InputError(tr("These columns are missing: {names}.", names=listed(sorted(missing))))
    if extra := found - wanted:
        raise _foreign(min(map(str, extra)))


def names_of(table: Table) -> list[str]:
    """The columns that `read_rows` gives and `write_rows` takes: all but the position."""
    return list(table.columns.keys())[1:]


def read_rows(connection: Connection, table: Table) -> Sequence[Sequence[Any]]:
    _check_count(table, connection.execute(select(func.count()).select_from(table)).scalar_one())
    columns = [table.c[name] for name in names_of(table)]
    return connection.execute(select(*columns).order_by(table.c.position)).all()


def write_rows(connection: Connection, table: Table, rows: Sequence[Sequence[Any]]) -> None:
    """Many rows a statement: each statement has to win the interpreter back from other threads."""
    _check_count(table, len(rows))
    names = names_of(table)
    start = f'INSERT INTO {table.name} ("' + '", "'.join(names) + '") VALUES '
    places = "(" + ",".join("?" * len(names)) + ")"
    for first in range(0, len(rows), _ROWS_AT_ONCE):
        some = rows[first : first + _ROWS_AT_ONCE]
        connection.exec_driver_sql(
            start + ",".join([places] * len(some)), tuple(chain.from_iterable(some))
        )


def _check_count(table: Table, count: int) -> None:
    if count > MOST_ROWS:
        raise InputError(
            tr("The table {name} can hold at most {limit} rows.", name=table.name, limit=MOST_ROWS)
        )


def _foreign(name: object) -> InputError:
    return InputError(
        tr("It holds “{name}”, which is no part of a project file.", name=str(name)[:100])
    )
