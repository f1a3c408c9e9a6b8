"""Saving over a file that somebody else may have saved since it was read, with no user to ask.

A command merges its work into the file if it can, and otherwise saves beside it. A script always
overwrites, but first copies the other person's version aside. An image is the bytes of a file.
"""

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
_MAX_STEM_BYTES = 200
"""The limit on the stem of a copy's name, which keeps the whole name within the system's limit."""


def content(path: Path) -> bytes | None:
    """Return a file's bytes, which are empty if there is no file.

    The result is `None` if the path cannot be read, is not a regular file or is too large for a
    project.
    """
    try:
        if not path.exists():
            return b""
        return path.read_bytes() if path.is_file() and path.stat().st_size <= MOST_BYTES else None
    except OSError:
        return None


def write_merging(project: Project, path: Path, seen: bytes | None, continues: bool) -> list[str]:
    """Save a command's project over a file that held `seen`, and return any notes for the user.

    If the file has changed since, and `continues` says that the project was derived from `seen`,
    both sides' changes are merged. If they are not merged, the project is saved beside the file and
    `SavedAside` is raised.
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
    messages = [
        tr(
            "{path} was saved by somebody else meanwhile, and is left as they saved it. "
            "This command's work is in {copy}.",
            path=path,
            copy=ours,
        )
    ]
    if ancestor:
        with suppress(InputError):  # Even if this fails, report that the work itself is safe.
            base = _write_beside(path, "base", ancestor)
            command = f'ismpn merge "{base}" "{ours}" "{path}" -o "{path}"'
            messages.append(tr("To combine the two: {command}", command=command))
    raise SavedAside(*messages)


def write_displacing(image: bytes, path: Path, is_known: Callable[[bytes], bool]) -> list[Path]:
    """Overwrite a file, first copying its content aside unless `is_known` accepts it.

    Return the copies' paths.
    """
    copies = []
    for _ in range(_TRIES):
        if (on_disk := content(path)) and not is_known(on_disk):
            copies.append(_write_beside(path, "theirs", on_disk))
        with suppress(ChangedOnDisk):
            write_image(image, path, on_disk)
            return copies
    raise InputError(tr("Cannot write {path}. Another program keeps changing it.", path=path))


def _merge_into(path: Path, base: Project, ours: Project) -> list[str]:
    """Merge our project with the file's and save that, returning the notes for the user.

    If there is a conflict, or the file keeps changing, nothing is written and the list is empty.
    """
    for _ in range(_TRIES):
        theirs = read_revision(path)
        merged = merge(base, ours, theirs.project)
        if merged.open:
            break
        with suppress(ChangedOnDisk):
            write_image(encode(merged.project, path), path, theirs.image)
            message = tr(
                "{path} was saved by somebody else meanwhile. It now holds both their changes "
                "and this command's, which were worked out without theirs.",
                path=path,
            )
            return [message, *merged.notes]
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
