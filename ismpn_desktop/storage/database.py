"""Access to SQLite databases that are held in memory.

Files are read and written whole, as bytes called an image, so SQLite never touches a user's folder.
"""

import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from itertools import chain, compress
from typing import Any, cast

from sqlalchemy import Connection, NullPool, Table, create_engine, func, select
from sqlalchemy.exc import DBAPIError

from ismpn_desktop.core.diagnostics import project_files
from ismpn_desktop.core.diagnostics.diagnostic import (
    listing,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.element import MAX_ELEMENTS
from ismpn_desktop.storage.schema import APPLICATION_ID, METADATA

MAX_ROWS = MAX_ELEMENTS
"""The most rows that a table may have."""
_BATCH_ROWS = 500
"""The rows that are handled at a time."""
_MAX_VALUES = 32_766
"""The most values that SQLite allows in one statement, unless it was built to allow more."""


_ENGINE = create_engine("sqlite://", poolclass=NullPool, isolation_level="AUTOCOMMIT")
"""An engine without a pool, so that each connection is a database of its own."""


@contextmanager
def in_memory(image: bytes = b"") -> Iterator[Connection]:
    """Yield a connection to a new database, or to a copy of an image.

    SQLite's errors become `InputError`.
    """
    try:
        with _ENGINE.connect() as connection:
            if image:
                # Bytes 18 and 19 ask for a write-ahead log, which memory cannot have.
                _driver_connection(connection).deserialize(image[:18] + b"\1\1" + image[20:])
            _driver_connection(connection).executescript(
                "PRAGMA trusted_schema = OFF; PRAGMA ignore_check_constraints = ON;"
                "PRAGMA cell_size_check = ON; PRAGMA temp_store = MEMORY"
            )
            yield connection
    except (DBAPIError, sqlite3.Error, UnicodeDecodeError) as error:
        raise sqlite_error(getattr(error, "orig", error)) from error


def sqlite_error(cause: object) -> InputError:
    """Return an `InputError` that passes on what SQLite reported."""
    return InputError(project_files.SQLITE_ERROR(cause=str(cause)[:200]))


def image_of(connection: Connection) -> bytes:
    """Return the bytes of the database, as a file would hold them."""
    return _driver_connection(connection).serialize()


@cache
def empty_image() -> bytes:
    """Return the bytes of a database that has the current format's tables and no rows."""
    with in_memory() as connection:
        connection.exec_driver_sql(f"PRAGMA application_id = {APPLICATION_ID}")
        for table in METADATA.tables.values():
            table.create(connection)
        return image_of(connection)


def check_harmless(connection: Connection) -> None:
    """Raise `InputError` if the database has broken pages, or if reading it could run its own SQL.

    That rules out views, triggers, virtual tables, generated columns and column defaults.
    """
    run = connection.exec_driver_sql
    # A virtual table has the type "table" too, but no root page.
    for kind, name, page in run("SELECT type, name, rootpage FROM sqlite_master").all():
        if kind not in ("table", "index") or not page:
            raise _unexpected_content_error(name)
    # SQLite reports a generated column as hidden.
    computed = run(
        "SELECT t.name || '.' || c.name FROM sqlite_master t, pragma_table_xinfo(t.name) c "
        "WHERE t.type = 'table' AND (c.hidden OR c.dflt_value IS NOT NULL)"
    ).scalar()
    if computed:
        raise _unexpected_content_error(computed)
    if (verdict := run("PRAGMA quick_check(1)").scalar()) != "ok":
        raise sqlite_error(str(verdict).splitlines()[-1])


def check_columns(connection: Connection) -> None:
    """Raise `InputError` unless the columns are exactly the format's.

    The next save would silently drop any others.
    """
    present = set(
        connection.exec_driver_sql(
            "SELECT t.name || '.' || c.name FROM sqlite_master t, pragma_table_info(t.name) c "
            "WHERE t.type = 'table' AND t.name NOT GLOB 'sqlite_*'"
        ).scalars()
    )
    wanted = {str(column) for table in METADATA.tables.values() for column in table.columns}
    if missing := wanted - present:
        raise InputError(project_files.DATABASE_COLUMNS_MISSING(names=listing(sorted(missing))))
    if extra := present - wanted:
        raise _unexpected_content_error(min(map(str, extra)))


def data_columns(table: Table) -> list[str]:
    """Return the names of all of a table's columns but `position`, which orders the rows."""
    return list(table.columns.keys())[1:]


def columns_in_use(connection: Connection, table: Table, defaults: Mapping[str, Any]) -> list[str]:
    """Return the names of those columns in `defaults` in which any row differs from the default.

    Most columns of a large table hold only their default, and need not be read.
    """
    differing = [
        func.max(table.c[name].is_distinct_from(default)) for name, default in defaults.items()
    ]
    return list(compress(defaults, connection.execute(select(*differing)).one()))


def read_rows(connection: Connection, table: Table) -> list[Sequence[Any]]:
    """Return all of a table's rows in order, without their positions."""
    return list(chain.from_iterable(read_batches(connection, table, data_columns(table))))


def read_batches(
    connection: Connection, table: Table, names: Sequence[str]
) -> Iterator[Sequence[Sequence[Any]]]:
    """Return the named columns of a table's rows, in order, a batch of rows at a time.

    Raises `InputError` if the table has more than `MAX_ROWS` rows.
    """
    _check_count(table, connection.execute(select(func.count()).select_from(table)).scalar_one())
    query = select(*(table.c[name] for name in names)).order_by(table.c.position)
    return connection.execute(query).partitions(_BATCH_ROWS)


def write_rows(connection: Connection, table: Table, rows: Sequence[Sequence[Any]]) -> None:
    """Append rows to a table. Each has a value for every column but `position`."""
    _check_count(table, len(rows))
    for batch in batches(rows):
        write_columns(
            connection, table, dict(zip(data_columns(table), zip(*batch, strict=True), strict=True))
        )


def write_columns(
    connection: Connection, table: Table, columns: Mapping[str, Sequence[Any]]
) -> None:
    """Append one batch of rows, given as columns, in a single statement if they fit in one.

    A column with one value throughout is passed once. With a statement for each row, this thread
    would have to win the interpreter lock back from the others every time.
    """
    count = len(next(iter(columns.values())))
    constant = {name: cells[0] for name, cells in columns.items() if cells.count(cells[0]) == count}
    varying = {name: cells for name, cells in columns.items() if name not in constant}
    if len(constant) + count * len(varying) > _MAX_VALUES:
        for half in (slice(count // 2), slice(count // 2, count)):
            write_columns(connection, table, {name: cells[half] for name, cells in columns.items()})
        return
    names = ", ".join(f'"{name}"' for name in (*constant, *varying))
    # SQLite calls the columns of VALUES column1, column2 and so on. The first is a dummy 0, so that
    # a row is valid even if no column varies.
    selected = ["?"] * len(constant) + [f"column{index + 2}" for index in range(len(varying))]
    rows = ",".join(["(0" + ",?" * len(varying) + ")"] * count)
    connection.exec_driver_sql(
        f"INSERT INTO {table.name} ({names}) SELECT {', '.join(selected)} FROM (VALUES {rows})",
        (*constant.values(), *chain.from_iterable(zip(*varying.values(), strict=True))),
    )


def batches(items: Sequence[Any]) -> Iterator[Sequence[Any]]:
    """Split items into batches for `write_columns`."""
    return (items[start : start + _BATCH_ROWS] for start in range(0, len(items), _BATCH_ROWS))


def _check_count(table: Table, count: int) -> None:
    if count > MAX_ROWS:
        raise InputError(project_files.TOO_MANY_DATABASE_ROWS(name=table.name, limit=MAX_ROWS))


def _unexpected_content_error(name: object) -> InputError:
    return InputError(project_files.UNEXPECTED_DATABASE_CONTENT(name=str(name)[:100]))


def _driver_connection(connection: Connection) -> sqlite3.Connection:
    return cast(sqlite3.Connection, connection.connection.driver_connection)
