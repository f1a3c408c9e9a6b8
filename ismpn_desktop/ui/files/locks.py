"""Telling others that a project file is open. Advice only: saving checks the file itself."""

import getpass
import os
import sys
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QFileInfo, QLocale, QLockFile

from ismpn_desktop.model.atomic import real_path
from ismpn_desktop.model.text import tr

_LONGEST_NAME = 100


def lock_file(path: Path) -> QLockFile:
    """One that goes stale when its process ends, and never by age."""
    lock = QLockFile(str(path))
    lock.setStaleLockTime(0)
    return lock


class ProjectLock:
    """Qt's lock names only the computer, so a second file beside it names the person."""

    def __init__(self, project: Path) -> None:
        self.target = real_path(project)
        self._lock = lock_file(Path(f"{self.target}.lock"))
        self._user = Path(f"{self.target}.lock-user")
        self._overruled = False

    def acquire(self) -> bool:
        """False only if somebody has it. A folder that takes no lock is no obstacle."""
        if self._lock.isLocked() or self._overruled:
            return True
        if not self._lock.tryLock(0):
            return self._lock.error() != QLockFile.LockError.LockFailedError
        with suppress(OSError, KeyError):
            self._user.unlink(missing_ok=True)
            # Exclusive, so that a link planted in a shared folder is not written through.
            with self._user.open("x", encoding="utf-8") as file:
                file.write(getpass.getuser())
        for path in (self._lock.fileName(), self._user):
            _let_all_read(path)
        return True

    def take_over(self) -> bool:
        """Fails while the system can tell that the holder still runs."""
        # Qt removes only a lock that it may write to, which another user's is not.
        if not self._lock.removeStaleLockFile() and _is_abandoned(self._lock.fileName()):
            try:
                Path(self._lock.fileName()).unlink(missing_ok=True)
            except OSError:  # In some folders only a file's owner may remove it.
                self._overruled = True
        return self.acquire()

    def release(self) -> None:
        if self._lock.isLocked():
            with suppress(OSError):
                self._user.unlink()
            self._lock.unlock()

    def in_use_text(self) -> str:
        user = ""
        with suppress(OSError):
            if self._user.is_file():
                with self._user.open(encoding="utf-8", errors="replace") as file:
                    user = file.readline(_LONGEST_NAME).strip()
        since = QFileInfo(self._lock.fileName()).lastModified()
        return tr(
            "{name} is in use.\nUser: {user}\nComputer: {computer}\nSince: {time}",
            name=Path(self.target).name,
            user=user or tr("unknown"),
            computer=self._lock.getLockInfo()[1][:_LONGEST_NAME] or tr("unknown"),
            time=QLocale().toString(since, QLocale.FormatType.ShortFormat),
        )


def _is_abandoned(lock: str) -> bool:
    """Unless the system says that a program holds it. On Windows, Qt's own answer is final."""
    if sys.platform == "win32":
        return False
    import fcntl

    try:
        with open(lock, "rb", opener=_open_itself) as file:
            fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
    except OSError as error:
        return not isinstance(error, BlockingIOError)
    return True


def _let_all_read(path: str | Path) -> None:
    """Whatever the umask, others must see who has the project, and whether they still run."""
    if sys.platform != "win32":
        with suppress(OSError), open(path, "rb", opener=_open_itself) as file:
            os.fchmod(file.fileno(), os.fstat(file.fileno()).st_mode & 0o777 | 0o044)


def _open_itself(path: str, flags: int) -> int:
    """Follows no link, and waits for no pipe."""
    return os.open(path, flags | os.O_NOFOLLOW | os.O_NONBLOCK)
