"""Saving over a file that somebody else may have saved since it was read, with nobody to ask."""

import os
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path

from ismpn_desktop.model.atomic import cause_of
from ismpn_desktop.model.errors import InputError, SavedAside
from ismpn_desktop.model.permissions import inherit
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.text import tr
from ismpn_desktop.storage.project_file import (
    MOST_BYTES,
    SUFFIX,
    ChangedOnDisk,
    check_name,
    decode,
    encode,
    read_revision,
    write_image,
)
from ismpn_desktop.storage.sharing.merge import merge

_TRIES = 5
_LONGEST_STEM = 200
"""In bytes, so that a copy's name stays within the system's limit."""


def content(path: Path) -> bytes | None:
    """Empty if there is no file; `None` if it cannot be read, or cannot be a project."""
    try:
        if not path.exists():
            return b""
        return path.read_bytes() if path.is_file() and path.stat().st_size <= MOST_BYTES else None
    except OSError:
        return None


def write_merging(project: Project, path: Path, seen: bytes | None, continues: bool) -> list[str]:
    """Write over a file whose `content` was `seen`. Returns what the user should be told.

    If it has changed, and `project` `continues` what was seen, both sides' changes are merged.
    Where they cannot be, the project is `SavedAside`.
    """
    check_name(path)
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
    said = [
        tr(
            "{path} was saved by somebody else meanwhile, and is left as they saved it. "
            "This command's work is in {copy}.",
            path=path,
            copy=ours,
        )
    ]
    if ancestor:
        with suppress(InputError):  # The work itself is safe, and that must be said.
            base = _write_beside(path, "base", ancestor)
            command = f'ismpn merge "{base}" "{ours}" "{path}" -o "{path}"'
            said.append(tr("To combine the two: {command}", command=command))
    raise SavedAside(*said)


def write_displacing(image: bytes, path: Path, is_known: Callable[[bytes], bool]) -> list[Path]:
    """Write in any case, having copied aside what the file holds if that is not known."""
    copies = []
    for _ in range(_TRIES):
        if (there := content(path)) and not is_known(there):
            copies.append(_write_beside(path, "theirs", there))
        with suppress(ChangedOnDisk):
            write_image(image, path, there)
            return copies
    raise InputError(tr("Cannot write {path}. Another program keeps changing it.", path=path))


def _merge_into(path: Path, base: Project, ours: Project) -> list[str]:
    """Nothing is written, or returned, if there is a conflict."""
    for _ in range(_TRIES):
        theirs = read_revision(path)
        merged = merge(base, ours, theirs.project)
        if merged.open:
            break
        with suppress(ChangedOnDisk):
            write_image(encode(merged.project, path), path, theirs.image)
            said = tr(
                "{path} was saved by somebody else meanwhile. It now holds both their changes "
                "and this command's, which were worked out without theirs.",
                path=path,
            )
            return [said, *merged.notes]
    return []


def _write_beside(path: Path, side: str, image: bytes) -> Path:
    """Under a name that no file has, and for the same people as `path`."""
    stem = os.fsencode(path.stem)[:_LONGEST_STEM].decode(errors="ignore")
    names = (f"{stem}.{side}{f'-{n}' if n > 1 else ''}{SUFFIX}" for n in count(1))
    while True:
        copy = path.with_name(next(names))
        try:
            copy.touch(0o600, exist_ok=False)
        except FileExistsError:
            continue
        except OSError as error:
            message = tr("Cannot write {path}. {cause}", path=copy, cause=cause_of(error))
            raise InputError(message) from error
        try:
            write_image(image, copy)
        except InputError:
            copy.unlink(missing_ok=True)
            raise
        with suppress(OSError):
            inherit(copy, path, path.stat())
        return copy
