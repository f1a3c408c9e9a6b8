"""The File menu's commands: new, open, save, compare, merge and recover.

They keep track of which file the document belongs to, and see that neither unsaved work nor someone
else's changes to that file are lost. A `Revision` is the file as it was last read or saved. It
shows whether the file has changed on disk since, and is then the ancestor for a merge.
"""

import os
import threading
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ismpn_desktop.core.atomic_write import real_path
from ismpn_desktop.core.diagnostics import window_messages
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.core.translation import tr
from ismpn_desktop.editing.new_elements import STARTING_SETTINGS, add_inside
from ismpn_desktop.model.element import Element, new_origin
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.storage.project_file import (
    SUFFIX,
    ChangedOnDisk,
    Revision,
    encode,
    is_project_file,
    write_image,
)
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.files import recent
from ismpn_desktop.ui.files.autosave import Autosave, LockedCopy, copies_to_recover
from ismpn_desktop.ui.files.compare_dialog import compare_with_file
from ismpn_desktop.ui.files.file_work import build_columns, project_filter, read_file, try_work
from ismpn_desktop.ui.files.locks import ProjectLock, claim_file
from ismpn_desktop.ui.files.merge_dialog import merge_into
from ismpn_desktop.ui.files.merge_sources import choose_sources
from ismpn_desktop.ui.start_commands import example_at
from ismpn_desktop.ui.widgets import file_dialogs, messages


class FileController(QObject):
    """Opens and saves the document, and holds the lock on its file.

    The methods that return a bool return False if the user cancelled or the operation failed.
    """

    recent_changed = Signal()
    """Emitted when the list of recent files has changed."""

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._lock: ProjectLock | None = None
        """The lock on the document's file. `None` if it has no file, or is read-only."""
        self._revision: Revision | None = None
        """The document's file as it was last read or saved. `None` if it has no file."""
        self._autosave = Autosave(document, lambda: self._revision, self)
        self._autosave.failed.connect(self._warn_autosave_failed)
        document.replaced.connect(self._release_file)

    def new(self) -> None:
        """Start a new project with one part, after asking about unsaved work."""
        if self.may_discard():
            # An element's origin is the identity by which a merge recognises it in two files.
            root = Element(id="0", name=tr("Object"), origin=new_origin())
            # With a first part it can run as it stands, and the object needs no inputs of its own.
            project, part = add_inside(
                Project(structure=Structure([root]), settings=STARTING_SETTINGS), root.id
            )
            self._document.open(project)
            self._document.select([part])

    def open_dialog(self) -> None:
        """Ask for a project, a table or a fault tree, and open it."""
        patterns = f"*{SUFFIX} {file_dialogs.STRUCTURE_PATTERNS}"
        filters = [
            tr("Projects, tables and fault trees ({patterns})", patterns=patterns),
            project_filter(),
            tr("All files (*)"),
        ]
        if path := file_dialogs.choose_open(self._window, tr("Open"), filters):
            self.open_path(path)

    def open_path(self, path: str | Path) -> None:
        """Open a project file, or start importing any other file.

        A project file is one that ends in `.ismpn`, or is an SQLite database. A bundled example
        opens with no path, so that it is never overwritten. A project file that no longer exists is
        dropped from the recent files.
        """
        path = Path(path).absolute()
        if not is_project_file(path):
            from ismpn_desktop.ui.tables.actions import TableActions  # Slow to import.

            tables = TableActions(self._document, self._window, self.may_discard)
            tables.import_file(path)
            tables.deleteLater()
        elif self.may_discard():
            revision = read_file(self._window, path, to_show=True)
            if revision and (example := example_at(path)):
                self._document.open(revision.project, name=tr(example.title))
            elif revision:
                self._open(revision.project, path, revision, modified=False)
            elif not os.path.exists(path):  # noqa: PTH110 (Path.exists can raise)
                recent.forget(path)
                self.recent_changed.emit()

    def save(self) -> bool:
        """Save to the document's file, or ask for one if it has none or is read-only."""
        if self._document.path is None or self._document.read_only:
            return self.save_as()
        return self._save_to(self._document.path)

    def save_as(self) -> bool:
        """Ask for a file and save to it. For a read-only document, a copy's name is suggested."""
        path = self._document.path
        return self._ask_and_save(_copy_path(path) if path and self._document.read_only else path)

    def compare(self) -> None:
        """Ask for another project file, and show how it differs."""
        compare_with_file(self._window, self._document)

    def merge(self) -> None:
        """Ask for a colleague's copy and the common ancestor, and merge the copy in."""
        if sources := choose_sources(self._window):
            ancestor, other = sources
            base = read_file(self._window, ancestor)
            if base and (theirs := read_file(self._window, other)):
                merge_into(self._window, self._document, base.project, theirs.project, other.name)

    def may_discard(self) -> bool:
        """Offer to save any unsaved work, and return whether the project may now be replaced."""
        if not self._document.modified:
            return True
        question = window_messages.UNSAVED_CHANGES(name=self._document.title)
        choices = {"save": tr("Save"), "discard": tr("Don't save")}
        answer = messages.ask(self._window, question, choices)
        return self.save() if answer == "save" else answer == "discard"

    def close(self) -> bool:
        """Ask about unsaved work, and then delete the recovery copy and release the file."""
        if not self.may_discard():
            return False
        self._autosave.discard()
        self._release_file()
        return True

    def offer_recovery(self) -> None:
        """Offer the copies left by crashes, until one is recovered.

        Those left undecided are offered again at the next start.
        """
        for locked in copies_to_recover(self._window):
            if self.may_discard() and self._recover(locked):
                return

    def _recover(self, locked: LockedCopy) -> bool:
        """Open a recovery copy as unsaved work, attached to its original file if it had one."""

        def work(stop: threading.Event) -> tuple[Project, Revision | None]:
            project, revision = locked.copy.read()
            build_columns(project, stop)
            return project, revision

        if not (recovered := try_work(self._window, tr("Recovering…"), work)):
            return False
        (project, revision), original_path = recovered, locked.copy.source
        if not (original_path and revision):
            self._document.open(project, name=locked.copy.name, modified=True)
        elif not self._open(project, original_path, revision, modified=True):
            return False
        self._autosave.adopt(locked)
        return True

    def _open(self, project: Project, path: Path, revision: Revision, modified: bool) -> bool:
        """Put a project that was read from `path` into the document, and lock its file.

        A write-protected file opens read-only. If someone else has the file, the user chooses
        between reading it, opening a copy and taking it over, or cancels, which gives False.
        """
        lock = self._lock_for(path)
        protected = os.path.exists(path) and not os.access(path, os.W_OK)  # noqa: PTH110
        mode = "read" if protected else claim_file(self._window, lock)
        if mode is None:
            return False
        if lock is self._lock and mode == "write":
            self._lock = None  # Otherwise, replacing the document would release this lock.
        if mode == "copy":
            self._document.open(project, name=_copy_path(path).stem, modified=modified)
        else:
            self._document.open(project, path, read_only=mode == "read", modified=modified)
            self._lock, self._revision = lock if mode == "write" else None, revision
        self._add_to_recent(path)
        return True

    def _ask_and_save(self, suggested: Path | None) -> bool:
        """Ask for a file and save to it. With no `suggested` path, suggest the project's name."""
        name = suggested or self._document.name + SUFFIX
        path = file_dialogs.choose_save(self._window, tr("Save as"), project_filter(), name)
        return path is not None and self._save_to(path.absolute())

    def _save_to(self, path: Path) -> bool:
        """Lock the file and save to it. A bundled example, or a file in use, is refused.

        If the file has changed on disk, the user is offered a merge or a copy.
        """
        lock, bundled = self._lock_for(path), example_at(path)
        if bundled or not lock.acquire():
            example_text = window_messages.SAVE_OVER_EXAMPLE(name=path.name).message
            cause = example_text if bundled else lock.in_use_text()
            advice = tr("Save your work under another name.")
            messages.show_error(self._window, f"{cause}\n\n{advice}")
            return False
        try:
            return self._write(path, lock)
        except ChangedOnDisk:
            return self._resolve_disk_change(path)
        finally:
            # A successful write has made this the document's lock. Otherwise let a new one go.
            if lock is not self._lock:
                lock.release()

    def _write(self, path: Path, lock: ProjectLock) -> bool:
        """Write the project, and make `path` its file.

        Raise `ChangedOnDisk` if this is the document's own file and someone has changed it.
        """
        document, project = self._document, self._document.project
        is_own_file = document.path and real_path(document.path) == lock.target
        # An image is the bytes of a whole file. The write is refused unless the file on disk still
        # holds the expected ones. `None` skips that check.
        expected = self._revision.image if self._revision and is_own_file else None

        def work(stop: threading.Event) -> Revision:
            image = encode(project, path)  # This writes nothing: the path is only for messages.
            if stop.is_set():
                raise Cancelled
            write_image(image, path, expected)
            return Revision(project, image)

        text = tr("Saving {name}…", name=path.name)
        advice = tr(
            "Your work is still open, and the file is as it was. Try again, or save elsewhere."
        )
        if not (revision := try_work(self._window, text, work, advice)):
            return False
        if lock is not self._lock:
            self._release_file()
        self._lock, self._revision = lock, revision
        self._autosave.discard()
        document.mark_saved(path)
        if document.project is not project:
            document.add_results([])  # A run ended meanwhile: its results are unsaved.
        self._add_to_recent(path)
        return True

    def _resolve_disk_change(self, path: Path) -> bool:
        """Offer to merge or to save a copy, for a file that has changed on disk, and then save."""
        question = window_messages.CHANGED_ON_DISK(
            name=path.name,
        )
        choices = {"merge": tr("Merge…"), "copy": tr("Save a copy…")}
        answer = messages.ask(self._window, question, choices)
        if answer == "copy":
            return self._ask_and_save(_copy_path(path))
        if answer != "merge" or not self._revision or not (theirs := read_file(self._window, path)):
            return False
        if not merge_into(
            self._window, self._document, self._revision.project, theirs.project, path.name
        ):
            return False
        # Their revision counts as ours only if this save succeeds. Otherwise the user could undo
        # the merge and save again, and their work would be lost.
        old_revision, self._revision = self._revision, theirs
        if not (succeeded := self._save_to(path)):
            self._revision = old_revision
        return succeeded

    def _lock_for(self, path: Path) -> ProjectLock:
        """Return the lock that is held on this file, or else a new one that is not acquired."""
        lock = ProjectLock(path)
        return self._lock if self._lock and self._lock.target == lock.target else lock

    def _release_file(self) -> None:
        if self._lock:
            self._lock.release()
        self._lock = self._revision = None

    def _add_to_recent(self, path: Path) -> None:
        recent.remember(path)
        self.recent_changed.emit()

    def _warn_autosave_failed(self, cause: str) -> None:
        text = window_messages.AUTOSAVE_FAILED()
        messages.show_error(self._window, f"{text}\n\n{cause}")


def _copy_path(path: Path) -> Path:
    """Return the path to suggest for a copy of a file."""
    return path.with_name(tr("{name} (copy)", name=path.stem) + SUFFIX)
