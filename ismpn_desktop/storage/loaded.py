"""Which file each project of a script came from, so that saving it there loses nobody's work."""

import hashlib
import weakref
from pathlib import Path

from ismpn_desktop.model.atomic import real_path
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.continuing import write_displacing
from ismpn_desktop.storage.project_file import encode, read_revision, write_project

_sources: dict[int, tuple[str, bytes]] = {}
"""By a living project's `id`: its file, and the digest of what that held."""
_written: dict[str, bytes] = {}
"""The digest of what this program last wrote to each file."""


def load_remembering(path: Path) -> Project:
    revision = read_revision(path)
    _remember(revision.project, (real_path(path), _digest(revision.image)))
    return revision.project


def pass_on_source(project: Project, derived: Project) -> None:
    if source := _sources.get(id(project)):
        _remember(derived, source)


def save_loaded(project: Project, loaded: Project, path: Path) -> list[Path]:
    """`project` follows from `loaded`. Returns the copies of what others have saved since."""
    source, read = _sources.get(id(loaded), ("", b""))
    copies = []
    if source == (target := real_path(path)):
        image, known = encode(project, path), (read, _written.get(target))
        copies = write_displacing(image, path, lambda there: _digest(there) in known)
    else:
        image = write_project(project, path)
    _written[target] = _digest(image)
    return copies


def _remember(project: Project, source: tuple[str, bytes]) -> None:
    _sources[id(project)] = source
    weakref.finalize(project, _sources.pop, id(project))


def _digest(image: bytes) -> bytes:
    return hashlib.sha256(image).digest()
