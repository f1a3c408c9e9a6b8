"""Recovery copies, which keep unsaved work on disk so that it survives a crash."""

import os
import secrets
from dataclasses import dataclass
from pathlib import Path

from ismpn_desktop.core import paths
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import Revision, read_project, read_revision, write_image


@dataclass(frozen=True)
class RecoveryCopy:
    """A folder with one project's unsaved work, and with the path and last saved state of its file.

    The work is written last, so a folder that has it is complete.
    """

    folder: Path

    @staticmethod
    def new() -> "RecoveryCopy":
        """Return a copy with a new random folder name. Nothing is created on disk."""
        return RecoveryCopy(paths.recovery_folder() / secrets.token_hex(8))

    @property
    def work_file(self) -> Path:
        """The path of the project file that holds the unsaved work."""
        return self.folder / "work.ismpn"

    @property
    def source(self) -> Path | None:
        """The file that the work belongs to, or `None` if it was never saved."""
        try:
            return Path(os.fsdecode((self.folder / "source").read_bytes()))
        except (OSError, ValueError):
            return None

    @property
    def name(self) -> str:
        """The name that the work had if it was never saved, or else empty text."""
        try:
            return os.fsdecode((self.folder / "name").read_bytes())
        except (OSError, ValueError):
            return ""

    @property
    def written_at(self) -> float:
        """The time at which the work was written, in seconds since 1970, or 0 if there is none."""
        try:
            return self.work_file.stat().st_mtime
        except OSError:
            return 0

    def write(
        self, image: bytes, source: Path | None, saved: Revision | None, name: str = ""
    ) -> None:
        """Write `image`, the bytes of the unsaved project.

        The first call also records the path of the project's file, `source`, and that file's last
        saved state, `saved`. If the project has no file, its `name` is recorded instead.
        """
        if source and saved and not self.work_file.exists():
            write_image(saved.image, self.folder / "saved.ismpn")
            # `write_image` replaces any file atomically, and not only a project.
            write_image(os.fsencode(source), self.folder / "source")
        elif name and not self.work_file.exists():
            write_image(os.fsencode(name), self.folder / "name")
        write_image(image, self.work_file)

    def read(self) -> tuple[Project, Revision | None]:
        """Return the work, and its file as it was at the time, or `None` if it had no file.

        The second serves as the common ancestor if the file has changed since.
        """
        saved = read_revision(self.folder / "saved.ismpn") if self.source else None
        return read_project(self.work_file), saved


def recovery_copies() -> list[RecoveryCopy]:
    """Return all recovery copies, newest first, even those of windows that are still open."""
    copies = [
        RecoveryCopy(folder) for folder in paths.recovery_folder().glob("*") if folder.is_dir()
    ]
    return sorted(copies, key=lambda copy: copy.written_at, reverse=True)
