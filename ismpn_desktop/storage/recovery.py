"""A copy of unsaved work, in a folder of its own, that outlives a crash."""

import os
import secrets
from dataclasses import dataclass
from pathlib import Path

from ismpn_desktop import paths
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import Revision, read_project, read_revision, write_image


@dataclass(frozen=True)
class RecoveryCopy:
    """The work is written last, so a copy that has it is complete."""

    folder: Path

    @staticmethod
    def new() -> "RecoveryCopy":
        return RecoveryCopy(paths.recovery() / secrets.token_hex(8))

    @property
    def work(self) -> Path:
        return self.folder / "work.ismpn"

    @property
    def source(self) -> Path | None:
        """The file that the work belongs to; `None` if it was never saved."""
        try:
            return Path(os.fsdecode((self.folder / "source").read_bytes()))
        except (OSError, ValueError):
            return None

    @property
    def name(self) -> str:
        """What the work went by, if it was never saved and yet had a name."""
        try:
            return os.fsdecode((self.folder / "name").read_bytes())
        except (OSError, ValueError):
            return ""

    @property
    def written(self) -> float:
        """Seconds since 1970; 0 if there is no work in it."""
        try:
            return self.work.stat().st_mtime
        except OSError:
            return 0

    def write(
        self, image: bytes, source: Path | None, saved: Revision | None, name: str = ""
    ) -> None:
        if source and saved and not self.work.exists():
            write_image(saved.image, self.folder / "saved.ismpn")
            write_image(os.fsencode(source), self.folder / "source")
        elif name and not self.work.exists():
            write_image(os.fsencode(name), self.folder / "name")
        write_image(image, self.work)

    def read(self) -> tuple[Project, Revision | None]:
        """The work, and its file as it was then, in case that has changed since."""
        saved = read_revision(self.folder / "saved.ismpn") if self.source else None
        return read_project(self.work), saved


def recovery_copies() -> list[RecoveryCopy]:
    """Newest first, those of running windows included."""
    copies = [RecoveryCopy(folder) for folder in paths.recovery().glob("*") if folder.is_dir()]
    return sorted(copies, key=lambda copy: copy.written, reverse=True)
