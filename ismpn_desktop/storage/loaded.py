"""Remembering which file a script's project came from, so that saving it there loses nobody's
work.
"""

import hashlib
import weakref
from pathlib import Path

from ismpn_desktop.model.atomic import real_path
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.continuing import write_displacing
from ismpn_desktop.storage.project_file import encode, read_revision, write_project

_sources: dict[int, tuple[str, bytes]] = {}
"""The path and digest of the file that each project in memory came from, by the project's
`id()`.
"""
_written: dict[str, bytes] = {}
"""The digest of what this process last wrote to each file."""


def load_remembering(path: Path) -> Project:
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
    version is first copied to a file beside it.
    """
    source, loaded_digest = _sources.get(id(loaded), ("", b""))
    copies = []
    if source == (target := real_path(path)):
        image, known_digests = encode(project, path), (loaded_digest, _written.get(target))
        copies = write_displacing(image, path, lambda on_disk: _digest(on_disk) in known_digests)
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
