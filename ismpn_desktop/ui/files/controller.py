"""The File menu's work: which file the document belongs to, and never losing either."""

import os
import threading
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from ismpn_desktop.model.atomic import real_path
from ismpn_desktop.model.element import Element, new_origin
from ismpn_desktop.model.errors import Cancelled
from ismpn_desktop.model.new_elements import STARTING_SETTINGS, add_inside
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.text import tr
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
from ismpn_desktop.ui.files.autosave import Autosave, HeldCopy
from ismpn_desktop.ui.files.compare_dialog import compare_with_file
from ismpn_desktop.ui.files.locks import ProjectLock
from ismpn_desktop.ui.files.merge_dialog import merge_into
from ismpn_desktop.ui.files.merge_sources import choose_sources
from ismpn_desktop.ui.files.questions import claim, copies_to_recover
from ismpn_desktop.ui.files.reading import attempt, build_columns, project_filter, read_file
from ismpn_desktop.ui.starts import example_at
from ismpn_desktop.ui.widgets import file_dialogs, messages


class FileController(QObject):
    recent_changed = Signal()

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._lock: ProjectLock | None = None
        self._saved: Revision | None = None
        self._autosave = Autosave(document, lambda: self._saved, self)
        self._autosave.failed.connect(self._warn_of_no_copy)
        document.replaced.connect(self._let_go)

    def new(self) -> None:
        if self.may_discard():
            root = Element(id="0", name=tr("Object"), origin=new_origin())
            # With a first part it can run as it stands, and the object needs no inputs of its own.
            project, part = add_inside(
                Project(structure=Structure([root]), settings=STARTING_SETTINGS), root.id
            )
            self._document.open(project)
            self._document.select([part])

    def open_dialog(self) -> None:
        patterns = f"*{SUFFIX} {file_dialogs.STRUCTURE_PATTERNS}"
        filters = [
            tr("Projects, tables and fault trees ({patterns})", patterns=patterns),
            project_filter(),
            tr("All files (*)"),
        ]
        if path := file_dialogs.choose_open(self._window, tr("Open"), filters):
            self.open_path(path)

    def open_path(self, path: str | Path) -> None:
        path = Path(path).absolute()
        if not is_project_file(path):
            from ismpn_desktop.ui.tables.actions import TableActions  # Slow to import.

            tables = TableActions(self._document, self._window, self.may_discard)
            tables.import_file(path)
            tables.deleteLater()
        elif self.may_discard():
            saved = read_file(self._window, path, to_show=True)
            if saved and (example := example_at(path)):
                self._document.open(saved.project, name=tr(example.title))
            elif saved:
                self._open(saved.project, path, saved, modified=False)
            elif not os.path.exists(path):  # noqa: PTH110 (Path.exists can raise)
                recent.forget(path)
                self.recent_changed.emit()

    def save(self) -> bool:
        if self._document.path is None or self._document.read_only:
            return self.save_as()
        return self._save_to(self._document.path)

    def save_as(self) -> bool:
        path = self._document.path
        return self._save_chosen(_copy_of(path) if path and self._document.read_only else path)

    def compare(self) -> None:
        compare_with_file(self._window, self._document)

    def merge(self) -> None:
        if sources := choose_sources(self._window):
            ancestor, other = sources
            base = read_file(self._window, ancestor)
            if base and (theirs := read_file(self._window, other)):
                merge_into(self._window, self._document, base.project, theirs.project, other.name)

    def may_discard(self) -> bool:
        if not self._document.modified:
            return True
        question = tr("Save the changes to {name}?", name=self._document.title)
        choices = {"save": tr("Save"), "discard": tr("Don't save")}
        answer = messages.ask(self._window, question, choices)
        return self.save() if answer == "save" else answer == "discard"

    def close(self) -> bool:
        if not self.may_discard():
            return False
        self._autosave.discard()
        self._let_go()
        return True

    def offer_recovery(self) -> None:
        """Until one copy is recovered. Those left undecided are offered at the next start."""
        for held in copies_to_recover(self._window):
            if self.may_discard() and self._recover(held):
                return

    def _recover(self, held: HeldCopy) -> bool:
        def work(stop: threading.Event) -> tuple[Project, Revision | None]:
            project, saved = held.copy.read()
            build_columns(project, stop)
            return project, saved

        if not (found := attempt(self._window, tr("Recovering…"), work)):
            return False
        (project, saved), source = found, held.copy.source
        if not (source and saved):
            self._document.open(project, name=held.copy.name, modified=True)
        elif not self._open(project, source, saved, modified=True):
            return False
        self._autosave.adopt(held)
        return True

    def _open(self, project: Project, path: Path, saved: Revision, modified: bool) -> bool:
        lock = self._lock_for(path)
        protected = os.path.exists(path) and not os.access(path, os.W_OK)  # noqa: PTH110
        mode = "read" if protected else claim(self._window, lock)
        if mode is None:
            return False
        if lock is self._lock and mode == "write":
            self._lock = None  # Or replacing the document would release it.
        if mode == "copy":
            self._document.open(project, name=_copy_of(path).stem, modified=modified)
        else:
            self._document.open(project, path, read_only=mode == "read", modified=modified)
            self._lock, self._saved = lock if mode == "write" else None, saved
        self._remember(path)
        return True

    def _save_chosen(self, suggested: Path | None) -> bool:
        name = suggested or self._document.name + SUFFIX
        path = file_dialogs.choose_save(self._window, tr("Save as"), project_filter(), name)
        return path is not None and self._save_to(path.absolute())

    def _save_to(self, path: Path) -> bool:
        lock, bundled = self._lock_for(path), example_at(path)
        if bundled or not lock.acquire():
            example = tr("{name} is one of the application's examples.", name=path.name)
            cause = example if bundled else lock.in_use_text()
            advice = tr("Save your work under another name.")
            messages.show_error(self._window, f"{cause}\n\n{advice}")
            return False
        try:
            return self._write(path, lock)
        except ChangedOnDisk:
            return self._reconcile(path)
        finally:
            if lock is not self._lock:
                lock.release()

    def _write(self, path: Path, lock: ProjectLock) -> bool:
        document, project = self._document, self._document.project
        is_own = document.path and real_path(document.path) == lock.target
        expected = self._saved.image if self._saved and is_own else None

        def work(stop: threading.Event) -> Revision:
            image = encode(project, path)
            if stop.is_set():
                raise Cancelled
            write_image(image, path, expected)
            return Revision(project, image)

        text = tr("Saving {name}…", name=path.name)
        advice = tr(
            "Your work is still open, and the file is as it was. Try again, or save elsewhere."
        )
        if not (saved := attempt(self._window, text, work, advice)):
            return False
        if lock is not self._lock:
            self._let_go()
        self._lock, self._saved = lock, saved
        self._autosave.discard()
        document.mark_saved(path)
        if document.project is not project:
            document.add_results([])  # A run ended meanwhile: its results are unsaved.
        self._remember(path)
        return True

    def _reconcile(self, path: Path) -> bool:
        question = tr(
            "{name} has changed on disk since you opened or saved it. Merge those changes with "
            "yours, or save your work as a copy?",
            name=path.name,
        )
        choices = {"merge": tr("Merge…"), "copy": tr("Save a copy…")}
        answer = messages.ask(self._window, question, choices)
        if answer == "copy":
            return self._save_chosen(_copy_of(path))
        if answer != "merge" or not self._saved or not (theirs := read_file(self._window, path)):
            return False
        if not merge_into(
            self._window, self._document, self._saved.project, theirs.project, path.name
        ):
            return False
        # Only for this save: were it to fail and the merge be undone, their work would be lost.
        before, self._saved = self._saved, theirs
        if not (done := self._save_to(path)):
            self._saved = before
        return done

    def _lock_for(self, path: Path) -> ProjectLock:
        lock = ProjectLock(path)
        return self._lock if self._lock and self._lock.target == lock.target else lock

    def _let_go(self) -> None:
        if self._lock:
            self._lock.release()
        self._lock = self._saved = None

    def _remember(self, path: Path) -> None:
        recent.remember(path)
        self.recent_changed.emit()

    def _warn_of_no_copy(self, cause: str) -> None:
        text = tr("No recovery copy of your unsaved work can be kept, so save often.")
        messages.show_error(self._window, f"{text}\n\n{cause}")


def _copy_of(path: Path) -> Path:
    return path.with_name(tr("{name} (copy)", name=path.stem) + SUFFIX)
