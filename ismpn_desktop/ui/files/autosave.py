"""Keeping a recovery copy of unsaved work, in the background."""

import shutil
import threading
from collections.abc import Callable, Iterator

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from ismpn_desktop.model.atomic import cause_of
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import Revision, encode
from ismpn_desktop.storage.recovery import RecoveryCopy, recovery_copies
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.files.locks import lock_file
from ismpn_desktop.ui.tasks import Task

DELAY_MS = 2000
_ELEMENTS_PER_MS = 8
"""A large project waits longer, so that copying it takes little from editing."""


class HeldCopy:
    """A recovery copy with the lock that says that its window is alive."""

    def __init__(self, copy: RecoveryCopy) -> None:
        self.copy = copy
        self.lock: QLockFile = lock_file(copy.folder / "lock")

    def remove(self) -> None:
        self.lock.unlock()
        shutil.rmtree(self.copy.folder, ignore_errors=True)


def orphans() -> Iterator[HeldCopy]:
    """The copies whose windows are gone, each locked so that only one new window offers it."""
    for held in map(HeldCopy, recovery_copies()):
        if held.lock.tryLock(0):
            if held.copy.written:
                yield held
            else:
                held.remove()


class Autosave(QObject):
    failed = Signal(str)
    """Said once, and again only after a copy has succeeded."""

    def __init__(
        self, document: Document, saved: Callable[[], Revision | None], parent: QObject
    ) -> None:
        super().__init__(parent)
        self._document, self._saved = document, saved
        self._held: HeldCopy | None = None
        self._copied: Project | None = None
        self._failing = False
        self._writing = threading.Lock()
        self._task = Task(self)
        self._task.succeeded.connect(self._succeeded)
        self._task.refused.connect(self._refused)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._write)
        document.replaced.connect(self.discard)
        for signal in (document.changed, document.state_changed):
            signal.connect(self._schedule)

    def adopt(self, held: HeldCopy) -> None:
        """Carry on with a recovered copy, so that the work is never without one."""
        self.discard()
        self._held, self._copied = held, self._document.project

    def discard(self) -> None:
        self._timer.stop()
        self._task.cancel()
        with self._writing:
            if self._held:
                self._held.remove()
        self._held = self._copied = None

    def _schedule(self) -> None:
        # While a step is being pushed, the stack still calls itself clean; `_write` looks again.
        if not self._timer.isActive():
            self._timer.start(DELAY_MS + len(self._document.project.structure) // _ELEMENTS_PER_MS)

    def _write(self) -> None:
        document = self._document
        if not document.modified:
            self.discard()
        elif self._task.running:
            self._schedule()
        elif document.project is not self._copied and (held := self._hold()):
            project, source, saved = document.project, document.path, self._saved()
            name = document.given_name

            def work(_: object, stop: threading.Event) -> Project:
                image = encode(project, held.copy.work)
                with self._writing:
                    if not stop.is_set():
                        held.copy.write(image, source, saved, name)
                return project

            self._task.start(work)

    def _hold(self) -> HeldCopy | None:
        if not self._held:
            held = HeldCopy(RecoveryCopy.new())
            try:
                held.copy.folder.mkdir(0o700, parents=True)
            except OSError as error:
                self._refused(InputError(f"{held.copy.folder}: {cause_of(error)}"))
                return None
            held.lock.tryLock(0)
            self._held = held
        return self._held

    def _succeeded(self, project: Project) -> None:
        self._copied, self._failing = project, False

    def _refused(self, error: InputError) -> None:
        if not self._failing:
            self._failing = True
            self.failed.emit(str(error))
