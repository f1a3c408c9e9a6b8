"""Which file each project of a script came from, so that saving it there loses nobody's work."""

import hashlib
import weakref
from pathlib import Path

from ismpn_desktop.model.atomic import real_path
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.continuing import write_displacing
from ismpn_desktop.storage.project_file import check_name, encode, read_revision, write_image

_sources: dict[int, tuple[str, bytes]] = {}
"""By a living project's `id`: its file, and the digest of what that held."""
_written: dict[str, bytes] = {}
"""The digest of what this program last wrote to each file."""


def load_remembering(path: Path) -> Project:
    revision = read_revision(path)
    key = id(revision.project)
    _sources[key] = real_path(path), _digest(revision.image)
    weakref.finalize(revision.project, _sources.pop, key)
    return revision.project


def save_loaded(project: Project, loaded: Project, path: Path) -> list[Path]:
    """`project` follows from `loaded`. Returns the copies of what others have saved since."""
    check_name(path)
    image, target = encode(project, path), real_path(path)
    source, read = _sources.get(id(loaded), ("", b""))
    copies = []
    if source == target:
        known = (read, _written.get(target))
        copies = write_displacing(image, path, lambda there: _digest(there) in known)
    else:
        write_image(image, path)
    _written[target] = _digest(image)
    return copies


def _digest(image: bytes) -> bytes:
    return hashlib.sha256(image).digest()
