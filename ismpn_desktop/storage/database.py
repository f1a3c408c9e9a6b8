"""SQLite in memory. Files are read and written whole, so SQLite never touches a user's folder."""

import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from itertools import chain, compress
from typing import Any, cast

from sqlalchemy import Connection, NullPool, Table, create_engine, func, select
from sqlalchemy.exc import DBAPIError

from ismpn_desktop.model.element import MOST_ELEMENTS
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import listed, tr
from ismpn_desktop.storage.schema import APPLICATION_ID, METADATA

MOST_ROWS = MOST_ELEMENTS
_BATCH = 500
"""Rows at a time: a statement takes up to 32,766 values."""


_ENGINE = create_engine("sqlite://", poolclass=NullPool, isolation_level="AUTOCOMMIT")
"""Without a pool, each connection is a database of its own."""


@contextmanager
def in_memory(image: bytes = b"") -> Iterator[Connection]:
    """A new database, or a copy of a file's. SQLite's complaints become `InputError`s."""
    try:
        with _ENGINE.connect() as connection:
            if image:
                # Bytes 18 and 19 ask for a write-ahead log, which memory cannot have.
                _raw(connection).deserialize(image[:18] + b"\1\1" + image[20:])
            _raw(connection).executescript(
                "PRAGMA trusted_schema = OFF; PRAGMA ignore_check_constraints = ON;"
                "PRAGMA cell_size_check = ON; PRAGMA temp_store = MEMORY"
            )
            yield connection
    except (DBAPIError, sqlite3.Error, UnicodeDecodeError) as error:
        raise complaint(getattr(error, "orig", error)) from error


def complaint(cause: object) -> InputError:
    return InputError(tr("SQLite reports: {cause}.", cause=str(cause)[:200]))


def image_of(connection: Connection) -> bytes:
    return _raw(connection).serialize()


@cache
def empty_image() -> bytes:
    with in_memory() as connection:
        connection.exec_driver_sql(f"PRAGMA application_id = {APPLICATION_ID}")
        for table in METADATA.tables.values():
            table.create(connection)
        return image_of(connection)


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
        raise complaint(str(verdict).splitlines()[-1])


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
    """All columns but the position, which gives the rows' order."""
    return list(table.columns.keys())[1:]


def columns_in_use(connection: Connection, table: Table, defaults: Mapping[str, Any]) -> list[str]:
    """Those that hold anything but their default. Most of a large table is empty."""
    differing = [func.max(table.c[name].is_distinct_from(v)) for name, v in defaults.items()]
    return list(compress(defaults, connection.execute(select(*differing)).one()))


def read_rows(connection: Connection, table: Table) -> list[Sequence[Any]]:
    return list(chain.from_iterable(read_batches(connection, table, names_of(table))))


def read_batches(
    connection: Connection, table: Table, names: Sequence[str]
) -> Iterator[Sequence[Sequence[Any]]]:
    _check_count(table, connection.execute(select(func.count()).select_from(table)).scalar_one())
    query = select(*(table.c[name] for name in names)).order_by(table.c.position)
    return connection.execute(query).partitions(_BATCH)


def write_rows(connection: Connection, table: Table, rows: Sequence[Sequence[Any]]) -> None:
    _check_count(table, len(rows))
    for some in batches(rows):
        write_columns(
            connection, table, dict(zip(names_of(table), zip(*some, strict=True), strict=True))
        )


def write_columns(
    connection: Connection, table: Table, columns: Mapping[str, Sequence[Any]]
) -> None:
    """One batch in one statement, where a column with one value throughout is passed once.

    Row by row, each would have to win the interpreter back from the other threads.
    """
    count = len(next(iter(columns.values())))
    same = {name: cells[0] for name, cells in columns.items() if cells.count(cells[0]) == count}
    varying = {name: cells for name, cells in columns.items() if name not in same}
    names = ", ".join(f'"{name}"' for name in (*same, *varying))
    places = ["?"] * len(same) + [f"column{n + 2}" for n in range(len(varying))]
    rows = ",".join(["(0" + ",?" * len(varying) + ")"] * count)
    connection.exec_driver_sql(
        f"INSERT INTO {table.name} ({names}) SELECT {', '.join(places)} FROM (VALUES {rows})",
        (*same.values(), *chain.from_iterable(zip(*varying.values(), strict=True))),
    )


def batches(items: Sequence[Any]) -> Iterator[Sequence[Any]]:
    return (items[start : start + _BATCH] for start in range(0, len(items), _BATCH))


def _check_count(table: Table, count: int) -> None:
    if count > MOST_ROWS:
        raise InputError(
            tr("The table {name} can hold at most {limit} rows.", name=table.name, limit=MOST_ROWS)
        )


def _foreign(name: object) -> InputError:
    return InputError(
        tr("It holds “{name}”, which is no part of a project file.", name=str(name)[:100])
    )


def _raw(connection: Connection) -> sqlite3.Connection:
    return cast(sqlite3.Connection, connection.connection.driver_connection)
