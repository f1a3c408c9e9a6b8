"""Lock files that tell other people that a project is open, and the question asked if it is.

The locks are advisory only: saving checks the project file itself for changes.
"""

import getpass
import os
import sys
from contextlib import suppress
from pathlib import Path
from typing import Literal

from PySide6.QtCore import QFileInfo, QLocale, QLockFile
from PySide6.QtWidgets import QWidget

from ismpn_desktop.core.atomic_write import real_path
from ismpn_desktop.core.diagnostics import window_messages
from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.widgets import messages

OpenMode = Literal["write", "read", "copy"]
"""How a project file is opened: for writing, read-only, or as a copy that has no file yet."""

_MAX_NAME_LENGTH = 100
"""The most characters that are shown of a person's or a computer's name from a lock's files."""


def lock_file(path: Path) -> QLockFile:
    """Return a lock file that goes stale when its process ends, and never by age."""
    lock = QLockFile(str(path))
    lock.setStaleLockTime(0)
    return lock


class ProjectLock:
    """The lock on one project file.

    Qt's lock file names only the computer, so a second file beside it names the person.
    """

    def __init__(self, project: Path) -> None:
        self.target = real_path(project)
        """The project file's real path, with any links resolved."""
        self._lock = lock_file(Path(f"{self.target}.lock"))
        self._user_file = Path(f"{self.target}.lock-user")
        self._ignoring_stale_lock = False
        """Whether the file is used with no lock, as an abandoned one could not be removed."""

    def acquire(self) -> bool:
        """Take the lock. Return False only if someone else has it.

        A folder in which no lock can be made is no obstacle, and gives True.
        """
        if self._lock.isLocked() or self._ignoring_stale_lock:
            return True
        if not self._lock.tryLock(0):
            # `LockFailedError` is the one error that means that another process holds the lock.
            return self._lock.error() != QLockFile.LockError.LockFailedError
        # `getuser` can raise `KeyError` for an account that has no name.
        with suppress(OSError, KeyError):
            self._user_file.unlink(missing_ok=True)
            # Exclusive, so that a link planted in a shared folder is not written through.
            with self._user_file.open("x", encoding="utf-8") as file:
                file.write(getpass.getuser())
        for path in (self._lock.fileName(), self._user_file):
            _make_world_readable(path)
        return True

    def take_over(self) -> bool:
        """Take the lock from its holder. Return False if the holder is seen to be running."""
        # Qt removes only a lock that it may write to, which another user's is not.
        if not self._lock.removeStaleLockFile() and _is_abandoned(self._lock.fileName()):
            try:
                Path(self._lock.fileName()).unlink(missing_ok=True)
            except OSError:  # In some folders only a file's owner may remove it.
                self._ignoring_stale_lock = True
        return self.acquire()

    def release(self) -> None:
        """Release the lock if it is held here, and remove the file that names the user."""
        if self._lock.isLocked():
            with suppress(OSError):
                self._user_file.unlink()
            self._lock.unlock()

    def in_use_text(self) -> str:
        """Return a message that says who has the project open, on which computer and since when."""
        user = ""
        with suppress(OSError):
            if self._user_file.is_file():
                with self._user_file.open(encoding="utf-8", errors="replace") as file:
                    user = file.readline(_MAX_NAME_LENGTH).strip()
        since = QFileInfo(self._lock.fileName()).lastModified()
        return window_messages.PROJECT_IN_USE(
            name=Path(self.target).name,
            user=user or tr("unknown"),
            # The lock's information is its process id, its host's name and its program's name.
            computer=self._lock.getLockInfo()[1][:_MAX_NAME_LENGTH] or tr("unknown"),
            time=QLocale().toString(since, QLocale.FormatType.ShortFormat),
        ).message


def claim_file(window: QWidget, lock: ProjectLock) -> OpenMode | None:
    """Take the lock and return "write", or ask how to open a file that someone else has.

    Return `None` if the user cancels.
    """
    # The answer "write" takes the file over.
    choices: dict[OpenMode, str] = {
        "read": tr("Open read-only"),
        "copy": tr("Open a copy"),
        "write": tr("Take over"),
    }
    advice = tr("Take it over only if that program is no longer running.")
    while not lock.acquire():
        answer = messages.ask(window, f"{lock.in_use_text()}\n\n{advice}", choices)
        if answer != "write":
            return answer
        if not lock.take_over():
            advice = window_messages.LOCK_HOLDER_STILL_RUNS().message
            del choices["write"]
    return "write"


def _is_abandoned(lock: str) -> bool:
    """Return True unless the system says that a running program holds the lock file.

    On Windows, Qt's own answer is final, so this returns False.
    """
    if sys.platform == "win32":
        return False
    import fcntl

    try:
        with open(lock, "rb", opener=_open_no_follow) as file:
            # Qt holds an exclusive `flock` on its lock file, so this fails while the holder runs.
            fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
    except OSError as error:
        return not isinstance(error, BlockingIOError)
    return True


def _make_world_readable(path: str | Path) -> None:
    """Let everyone read a lock's file, whatever the umask.

    Others must be able to see who has the project, and whether their program still runs.
    """
    if sys.platform != "win32":
        with suppress(OSError), open(path, "rb", opener=_open_no_follow) as file:
            os.fchmod(file.fileno(), os.fstat(file.fileno()).st_mode & 0o777 | 0o044)


def _open_no_follow(path: str, flags: int) -> int:
    """Open a file, as an `opener`, without following a symbolic link or waiting for a pipe."""
    return os.open(path, flags | os.O_NOFOLLOW | os.O_NONBLOCK)
