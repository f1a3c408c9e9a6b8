"""Saving over a file that somebody else may have saved since it was read, with no user to ask.

A command merges its work into the file if it can, and otherwise saves beside it. A script always
overwrites, but first copies the other person's version aside. An image is the bytes of a file.

A project's source is the file that it was loaded from, with the digest (SHA-256 hash) of the bytes
that were read. In a merge, `base` is the common ancestor, `ours` is this process's work, and
`theirs` is what the other person saved.
"""

import hashlib
import os
import weakref
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path

from ismpn_desktop.core.atomic_write import (
    real_path,
    write_error,
)
from ismpn_desktop.core.diagnostics import project_files
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
)
from ismpn_desktop.core.errors import InputError, SavedAside
from ismpn_desktop.core.file_permissions import copy_permissions
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import (
    MAX_FILE_BYTES,
    SUFFIX,
    ChangedOnDisk,
    check_project_path,
    decode,
    encode,
    read_revision,
    write_image,
    write_project,
)
from ismpn_desktop.storage.sharing.merge import merge

_ATTEMPTS = 5
"""The number of times that a save is tried while the file keeps changing under it."""
_MAX_STEM_BYTES = 200
"""The limit on the stem of a copy's name, which keeps the whole name within the system's limit."""

_sources: dict[int, tuple[str, bytes]] = {}
"""The source of each project in memory, as (real path, digest), by the project's `id()`."""
_written: dict[str, bytes] = {}
"""The digest of what this process last wrote to each file."""


def current_image(path: Path) -> bytes | None:
    """Return a file's bytes, which are empty if there is no file.

    The result is `None` if the path cannot be read, is not a regular file or is too large for a
    project.
    """
    try:
        if not path.exists():
            return b""
        return (
            path.read_bytes() if path.is_file() and path.stat().st_size <= MAX_FILE_BYTES else None
        )
    except OSError:
        return None


def write_merging(
    project: Project, path: Path, seen: bytes | None, continues: bool
) -> list[Diagnostic]:
    """Save a command's project over a file, and return any notes for the user.

    `seen` is what `current_image` gave for the file earlier. If it is `None`, the file is
    overwritten whatever it holds.

    If the file has changed since, both sides' changes are merged, provided that `seen` is not empty
    and `continues` says that the project was derived from it. Otherwise, or if the merge has a
    conflict or fails, the project is saved beside the file and `SavedAside` is raised. Any common
    ancestor is saved there too, for merging by hand.
    """
    check_project_path(path)
    image = encode(project, path)
    with suppress(ChangedOnDisk):
        write_image(image, path, seen)
        return []
    ancestor = seen if continues else None
    if ancestor:
        with suppress(InputError):
            if notes := _merge_into(path, decode(ancestor, path), project):
                return notes
    ours = _write_beside(path, "ours", image)
    problems = [
        project_files.SAVED_ASIDE(
            path=path,
            copy=ours,
        )
    ]
    if ancestor:
        with suppress(InputError):  # Even if this fails, report that the work itself is safe.
            base = _write_beside(path, "base", ancestor)
            command = f'ismpn merge "{base}" "{ours}" "{path}" -o "{path}"'
            problems.append(project_files.COMMAND_TO_MERGE(command=command))
    raise SavedAside(*problems)


def overwrite_keeping_copy(
    image: bytes, path: Path, is_known: Callable[[bytes], bool]
) -> list[Path]:
    """Overwrite a file, first copying its bytes aside unless `is_known` returns true for them.

    Return the copies' paths. There can be several, because this starts again if the file changes
    meanwhile. Raises `InputError` if it keeps changing.
    """
    copies = []
    for _ in range(_ATTEMPTS):
        if (on_disk := current_image(path)) and not is_known(on_disk):
            copies.append(_write_beside(path, "theirs", on_disk))
        with suppress(ChangedOnDisk):
            write_image(image, path, on_disk)
            return copies
    raise InputError(project_files.FILE_KEEPS_CHANGING(path=path))


def _merge_into(path: Path, base: Project, ours: Project) -> list[Diagnostic]:
    """Merge our project with the file's and save that, returning the notes for the user.

    If there is a conflict or a new error, or the file keeps changing, nothing is written and the
    list is empty.
    """
    for _ in range(_ATTEMPTS):
        theirs = read_revision(path)
        merged = merge(base, ours, theirs.project)
        if merged.unresolved or merged.faults:
            break
        with suppress(ChangedOnDisk):
            write_image(encode(merged.project, path), path, theirs.image)
            return [project_files.MERGED_ON_SAVING(path=path), *merged.notes]
    return []


def _write_beside(path: Path, side: str, image: bytes) -> Path:
    """Write the image to an unused name such as NAME.side.ismpn, and return its path.

    The copy is in the same folder as `path`, and has the same permissions.
    """
    stem = os.fsencode(path.stem)[:_MAX_STEM_BYTES].decode(errors="ignore")
    names = (f"{stem}.{side}{f'-{number}' if number > 1 else ''}{SUFFIX}" for number in count(1))
    while True:
        copy = path.with_name(next(names))
        try:
            # Creating the file claims its name, even against another process.
            copy.touch(0o600, exist_ok=False)
        except FileExistsError:
            continue
        except OSError as error:
            raise write_error(copy, error) from error
        try:
            write_image(image, copy)
        except InputError:
            copy.unlink(missing_ok=True)
            raise
        with suppress(OSError):
            copy_permissions(copy, path, path.stat())
        return copy


def load_and_remember_source(path: Path) -> Project:
    """Read a project, and remember its file's content for `save_loaded`."""
    revision = read_revision(path)
    _remember(revision.project, (real_path(path), _digest(revision.image)))
    return revision.project


def pass_on_source(project: Project, derived: Project) -> None:
    """Record that `derived` comes from the same file as `project`, if that came from one."""
    if source := _sources.get(id(project)):
        _remember(derived, source)


def save_loaded(project: Project, loaded: Project, path: Path) -> list[Path]:
    """Save `project`, which was derived from `loaded`, and return the paths of any copies made.

    If `path` is the file that `loaded` came from, and somebody else has saved it since, their
    version is first copied to a file beside it. Any other file is simply overwritten.
    """
    source, loaded_digest = _sources.get(id(loaded), ("", b""))
    copies = []
    if source == (target := real_path(path)):
        image, known_digests = encode(project, path), (loaded_digest, _written.get(target))
        copies = overwrite_keeping_copy(
            image, path, lambda on_disk: _digest(on_disk) in known_digests
        )
    else:
        image = write_project(project, path)
    _written[target] = _digest(image)
    return copies


def _remember(project: Project, source: tuple[str, bytes]) -> None:
    """Record a project's source for as long as the project is in memory."""
    _sources[id(project)] = source
    weakref.finalize(project, _sources.pop, id(project))


def _digest(image: bytes) -> bytes:
    return hashlib.sha256(image).digest()
