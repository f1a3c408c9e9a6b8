"""Keep a recovery copy of unsaved work in the background, and offer it back after a crash.

Each window holds a lock on its own copy. A copy whose lock is free is an orphan: the window that
wrote it has gone.
"""

import shutil
import threading
from collections.abc import Callable, Iterator

from PySide6.QtCore import QDateTime, QLocale, QLockFile, QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from ismpn_desktop.core.atomic_write import describe_os_error
from ismpn_desktop.core.diagnostics import window_messages
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import tr
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import Revision, encode
from ismpn_desktop.storage.recovery import RecoveryCopy, recovery_copies
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.files.locks import lock_file
from ismpn_desktop.ui.tasks import Task
from ismpn_desktop.ui.widgets import messages

DELAY_MS = 2000
"""How long after a change the recovery copy is written."""
_ELEMENTS_PER_MS = 8
"""The delay grows by a millisecond for this many elements, so that copying slows editing little."""


class LockedCopy:
    """A recovery copy, with the lock that shows that a running window owns it."""

    def __init__(self, copy: RecoveryCopy) -> None:
        self.copy = copy
        self.lock: QLockFile = lock_file(copy.folder / "lock")

    def remove(self) -> None:
        """Release the lock and delete the copy."""
        self.lock.unlock()
        shutil.rmtree(self.copy.folder, ignore_errors=True)


def orphaned_copies() -> Iterator[LockedCopy]:
    """Yield the copies whose windows are gone, each locked so that only one new window offers it.

    A copy that was never written is deleted.
    """
    for locked in map(LockedCopy, recovery_copies()):
        if locked.lock.tryLock(0):
            if locked.copy.written_at:
                yield locked
            else:
                locked.remove()


def copies_to_recover(window: QWidget) -> Iterator[LockedCopy]:
    """Ask about each orphaned copy, and yield those that the user wants back.

    If the caller goes on to the next copy, the one before is unlocked and left for a later start.
    """
    for locked in orphaned_copies():
        written = QDateTime.fromSecsSinceEpoch(int(locked.copy.written_at))
        question = window_messages.WORK_TO_RECOVER(
            # `source` is the project's file, and `name` is that of a project that has no file.
            name=locked.copy.source or locked.copy.name or tr("Untitled"),
            time=QLocale().toString(written, QLocale.FormatType.ShortFormat),
        )
        choices = {"recover": tr("Recover"), "discard": tr("Discard it")}
        answer = messages.ask(window, question, choices, tr("Ask at the next start"))
        if answer == "recover":
            yield locked
        elif answer == "discard":
            locked.remove()
        locked.lock.unlock()


class Autosave(QObject):
    """Writes a recovery copy shortly after each change, and deletes it when nothing is unsaved."""

    failed = Signal(str)
    """Carries the cause of a failure. It is emitted again only after a copy has succeeded."""

    def __init__(
        self, document: Document, saved: Callable[[], Revision | None], parent: QObject
    ) -> None:
        """`saved` returns the project's file as last read or saved, to keep with the copy."""
        super().__init__(parent)
        self._document, self._saved_revision = document, saved
        self._locked_copy: LockedCopy | None = None
        self._copied_project: Project | None = None
        """The project that the recovery copy now holds, or `None` if there is no copy."""
        self._failing = False
        """Whether a failure has been reported, and no copy has succeeded since."""
        self._write_lock = threading.Lock()
        """Keeps the background write and `discard` apart, so that a deleted copy stays deleted."""
        self._task = Task(self)
        self._task.succeeded.connect(self._on_copied)
        self._task.refused.connect(self._on_failed)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._write)
        document.replaced.connect(self.discard)
        for signal in (document.changed, document.state_changed):
            signal.connect(self._schedule)

    def adopt(self, locked: LockedCopy) -> None:
        """Make a recovered copy this window's own, so that the work is never without a copy."""
        self.discard()
        self._locked_copy, self._copied_project = locked, self._document.project

    def discard(self) -> None:
        """Stop any copying and delete the recovery copy."""
        self._timer.stop()
        self._task.cancel()
        with self._write_lock:
            if self._locked_copy:
                self._locked_copy.remove()
        self._locked_copy = self._copied_project = None

    def _schedule(self) -> None:
        """Start the delay before a write. Further changes do not put off a write that is due."""
        # Whether anything is unsaved is left for `_write` to ask: while an edit is being pushed,
        # the undo stack still reports that it is clean.
        if not self._timer.isActive():
            self._timer.start(DELAY_MS + len(self._document.project.structure) // _ELEMENTS_PER_MS)

    def _write(self) -> None:
        """Start writing the copy if the project has changed, or delete it if nothing is unsaved.

        If the last write is still going on, try again after another delay.
        """
        document = self._document
        if not document.modified:
            self.discard()
        elif self._task.running:
            self._schedule()
        elif document.project is not self._copied_project and (locked := self._ensure_copy()):
            project, project_path, saved = document.project, document.path, self._saved_revision()
            name = document.given_name

            def work(_: object, stop: threading.Event) -> Project:
                # The image is the bytes of a whole project file. The path is only for messages.
                image = encode(project, locked.copy.work_file)
                with self._write_lock:
                    if not stop.is_set():
                        locked.copy.write(image, project_path, saved, name)
                return project

            self._task.start(work)

    def _ensure_copy(self) -> LockedCopy | None:
        """Return this window's copy, making and locking its folder on first use.

        If the folder cannot be made, report that and return `None`.
        """
        if not self._locked_copy:
            locked = LockedCopy(RecoveryCopy.new())
            try:
                locked.copy.folder.mkdir(0o700, parents=True)
            except OSError as error:
                self._on_failed(InputError(describe_os_error(error).within(locked.copy.folder)))
                return None
            locked.lock.tryLock(0)
            self._locked_copy = locked
        return self._locked_copy

    def _on_copied(self, project: Project) -> None:
        self._copied_project, self._failing = project, False

    def _on_failed(self, error: InputError) -> None:
        if not self._failing:
            self._failing = True
            self.failed.emit(str(error))
