"""Reading and writing `.ismpn` project files.

A project file is an SQLite database, but it is read and written whole, as bytes called its image.
SQLite works on a copy in memory, and a save replaces the file atomically.

A journal is a file beside the database, ending in `-wal` or `-journal`, in which another SQLite
program keeps changes that are under way. The seal is the file's checksum.
"""

import os
import shutil
import sqlite3
import tempfile
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from ismpn_desktop.core.atomic_write import (
    os_error_value,
    real_path,
    replacing_file,
)
from ismpn_desktop.core.diagnostics import project_files
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage import database, project_rows, schema, seal

SUFFIX = ".ismpn"
MAX_FILE_BYTES = 2**30
_SQLITE_MAGIC = b"SQLite format 3\0"
_VERSION_BYTES, _APPLICATION_ID_BYTES = slice(60, 64), slice(68, 72)
"""The positions of `user_version` and `application_id` in SQLite's header."""
_HEADER_BYTES = 100


class ChangedOnDisk(Exception):
    """Somebody else has saved the file since it was read."""


@dataclass(frozen=True)
class Revision:
    """A file as it was last read or saved.

    It is the common ancestor for a merge if the file changes on disk.
    """

    project: Project
    image: bytes


def is_project_file(path: str | Path) -> bool:
    """Return whether a path should be opened as a project and not as a table.

    It should if it ends in `.ismpn`, whether or not it exists, or if it is any SQLite database.
    """
    path = Path(path)
    try:
        return path.suffix.lower() == SUFFIX or (
            path.is_file() and _read_header(path).startswith(_SQLITE_MAGIC)
        )
    except OSError:
        return False


def read_project(path: str | Path) -> Project:
    """Read the project in a file, or raise `InputError`."""
    return read_revision(Path(path)).project


def read_revision(path: Path) -> Revision:
    """Read a file, and return both its project and its bytes. Raises `InputError`."""
    image = _read_image(path)
    return Revision(decode(image, path), image)


def check_project_path(path: str | Path) -> None:
    """Raise `InputError` unless `is_project_file` accepts the path.

    This keeps a slip from overwriting a table or a report.
    """
    if not is_project_file(path):
        raise InputError(project_files.NOT_A_PROJECT_NAME(path=path))


def write_project(project: Project, path: str | Path) -> bytes:
    """Save a project over whatever the file holds, and return the bytes that were written."""
    check_project_path(path)
    write_image(image := encode(project, path), Path(path))
    return image


def write_image(image: bytes, path: Path, expected: bytes | None = None) -> None:
    """Replace a file's content atomically.

    If `expected` is given and the file exists with any other content, it is left alone and
    `ChangedOnDisk` is raised. A journal beside the file raises `InputError`.
    """

    def check() -> None:
        _check_no_journal(path)
        if expected is not None and path.exists() and not _file_equals(path, expected):
            raise ChangedOnDisk

    with replacing_file(path, check) as temporary:
        temporary.write_bytes(image)


def encode(project: Project, path: str | Path) -> bytes:
    """Return the bytes of a file that holds the project. `path` is used only in error messages."""
    try:
        with database.in_memory(database.empty_image()) as connection:
            connection.exec_driver_sql(f"PRAGMA user_version = {schema.FORMAT_VERSION}")
            database.write_rows(connection, schema.SEAL, [(seal.PLACEHOLDER,)])
            project_rows.store(connection, project)
            image = database.image_of(connection)
    except InputError as error:
        raise InputError(project_files.CANNOT_SAVE_PROJECT(path=path), *error.problems) from error
    except UnicodeEncodeError as error:
        # Quote the character that cannot be saved with up to 20 before it, so that it can be found.
        text = error.object[max(error.start - 20, 0) : error.end].encode(errors="replace").decode()
        raise InputError(project_files.BROKEN_CHARACTER(path=path, text=text)) from error
    _check_size(len(image), path)
    return seal.sealed(image)


def decode(image: bytes, path: str | Path) -> Project:
    """Return the project in a file's bytes, after checking them.

    An older format is upgraded in memory. `path` is used only in error messages.
    """
    version = _check_header(image, path)
    try:
        with database.in_memory(image) as connection:
            database.check_harmless(connection)
            checksum = connection.exec_driver_sql("SELECT checksum FROM seal").scalar()
            if seal.is_broken(image, checksum):
                raise InputError(project_files.CHECKSUM_MISMATCH())
            if version < schema.FORMAT_VERSION:
                from ismpn_desktop.storage.migrations import upgrade  # Alembic is slow to import.

                upgrade(connection, version)
            database.check_columns(connection)
            return project_rows.load(connection, version)
    except InputError as error:
        raise _damaged_error(path, error) from error


def _read_image(path: Path) -> bytes:
    """Return a file's bytes, with any journal beside it applied, or raise `InputError`."""
    try:
        # Reading a pipe or a device could block. A folder gets its own message when it is opened.
        if path.exists() and not (path.is_file() or path.is_dir()):
            raise _not_a_project_error(path)
        _check_header(_read_header(path), path)
        journals = _journals(path)
        _check_size(sum(file.stat().st_size for file in (path, *journals.values())), path)
        return _read_with_journals(path, journals) if journals else path.read_bytes()
    except OSError as error:
        raise InputError(
            project_files.CANNOT_READ(path=path, cause=os_error_value(error))
        ) from error


def _read_header(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(_HEADER_BYTES)


def _check_header(image: bytes, path: str | Path) -> int:
    """Return the format version in a file's first bytes.

    Raises `InputError` unless they are those of a project that this release can read.
    """
    if not image:
        raise InputError(project_files.EMPTY_PROJECT_FILE(path=path))
    if not image.startswith(_SQLITE_MAGIC):
        raise _not_a_project_error(path)
    if len(image) < _HEADER_BYTES:
        raise _damaged_error(path, InputError(project_files.PROJECT_FILE_CUT_SHORT()))
    version = int.from_bytes(image[_VERSION_BYTES], signed=True)
    if int.from_bytes(image[_APPLICATION_ID_BYTES]) != schema.APPLICATION_ID or version < 1:
        raise _not_a_project_error(path)
    if version > schema.FORMAT_VERSION:
        raise InputError(
            project_files.NEWER_PROJECT_FORMAT(
                path=path,
                version=version,
                known=schema.FORMAT_VERSION,
            )
        )
    return version


def _check_size(size: int, path: str | Path) -> None:
    if size > MAX_FILE_BYTES:
        raise InputError(
            project_files.PROJECT_FILE_TOO_LARGE(
                path=path,
                # In MiB.
                size=MAX_FILE_BYTES >> 20,
            )
        )


def _check_no_journal(path: Path) -> None:
    """Raise `InputError` if another program's journal lies beside the file.

    SQLite would apply that journal to the new file, and so ruin it.
    """
    for journal in _journals(path).values():
        raise InputError(
            project_files.JOURNAL_BESIDE_PROJECT(
                path=path,
                journal=journal.name,
            )
        )


def _file_equals(path: Path, image: bytes) -> bool:
    return path.stat().st_size == len(image) and path.read_bytes() == image


def _journals(path: Path) -> dict[str, Path]:
    """Return the live SQLite journals beside a file, by their endings.

    A spent one is empty or starts with zeros.
    """
    candidates = {ending: Path(f"{real_path(path)}{ending}") for ending in ("-wal", "-journal")}
    # Unlike Path.is_file, this does not raise when the ending makes the name too long.
    present = {
        ending: file
        for ending, file in candidates.items()
        if os.path.isfile(file)  # noqa: PTH113
    }
    return {ending: file for ending, file in present.items() if any(_read_header(file)[:8])}


def _read_with_journals(path: Path, journals: dict[str, Path]) -> bytes:
    """Return the file's bytes after SQLite has applied the journals to a temporary copy of it."""
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, "copy")
        for ending, file in {"": path, **journals}.items():
            shutil.copyfile(file, f"{copy}{ending}")
        try:
            with closing(sqlite3.connect(copy)) as connection:
                # This makes SQLite settle the journals, so that the one file holds everything.
                connection.execute("PRAGMA journal_mode = DELETE")
        except sqlite3.Error as error:
            raise _damaged_error(path, database.sqlite_error(error)) from error
        return copy.read_bytes()


def _not_a_project_error(path: str | Path) -> InputError:
    return InputError(project_files.NOT_A_PROJECT_FILE(path=path))


def _damaged_error(path: str | Path, cause: InputError) -> InputError:
    return InputError(project_files.DAMAGED_PROJECT_FILE(path=path), *cause.problems)
