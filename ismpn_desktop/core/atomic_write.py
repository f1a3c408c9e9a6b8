"""Atomic replacement of a file: after a crash it is either wholly old or wholly new.

The new content goes to a temporary file in the same folder, which is flushed to disk and then
renamed over the target.
"""

import errno
import os
import platform
import re
import secrets
import stat
import sys
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from pathlib import Path

from ismpn_desktop.core.diagnostics import project_files
from ismpn_desktop.core.diagnostics.diagnostic import (
    Diagnostic,
    Formatted,
)
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.file_permissions import copy_permissions

_ABANDONED_AFTER = 600
"""The seconds without a write after which a temporary file is taken to be abandoned."""
_RENAME_PAUSES = (0.01,) * 10 + (0.1,) * 9
"""The seconds between attempts to rename.

On Windows a virus scanner holds a new file for a moment.
"""
_LOCK_ATTEMPTS = 300
"""The number of attempts to lock a folder, which are 0.01 s apart."""
_WINDOWS_PATH_LIMIT = 259


@contextmanager
def replacing_file(path: str | Path, check: Callable[[], None] | None = None) -> Iterator[Path]:
    """Yield the path of an empty temporary file, which replaces `path` when the block ends.

    The caller writes and closes the temporary file, which has the same suffix as `path`. A symbolic
    link is followed and permissions are kept. An `OSError` becomes an `InputError`. `check` is
    called just before the rename, and may raise to leave the old file in place.
    """
    try:
        target = Path(real_path(path))
        old_status = _status_if_replaceable(target)
        # The name holds the computer and the process, so that `_remove_leftovers` can tell whether
        # its writer has ended. The suffix is cut short to keep the name within the system's limit.
        temporary = target.with_name(
            f"{_temporary_prefix(target)}{_short_hash(platform.node())}-{os.getpid()}-{secrets.token_hex(4)}"
            + target.suffix[:10]
        )
        if sys.platform == "win32":
            temporary = _extended_length_path(temporary)
        # Until it has the old file's permissions, nobody else may read it.
        temporary.touch(0o600 if old_status else 0o666, exist_ok=False)
        try:
            yield temporary
            with temporary.open("r+b") as written:
                os.fsync(written.fileno())
            if old_status:
                copy_permissions(temporary, target, old_status)
            with _folder_lock(target.parent) if check else nullcontext():
                if check:
                    check()
                _rename_with_retries(temporary, target)
        finally:
            with suppress(OSError):
                temporary.unlink()
    except OSError as error:
        raise write_error(path, error) from error
    with suppress(OSError):
        _sync_folder(target.parent)
    with suppress(OSError):
        _remove_leftovers(target)


def real_path(path: str | Path) -> str:
    """Return the absolute path, with symbolic links followed if possible.

    Wine cannot follow them in a long path.
    """
    try:
        return os.path.realpath(path)
    except OSError:
        return str(Path(path).absolute())


def write_error(path: str | Path, error: OSError) -> InputError:
    """Return the `InputError` that says why a file could not be written."""
    return InputError(project_files.CANNOT_WRITE(path=path, cause=os_error_value(error)))


def os_error_value(error: OSError) -> Formatted:
    """Return `describe_os_error`'s reason as a value for another diagnostic: its code and text."""
    reason = describe_os_error(error)
    return Formatted(reason.code, reason.message)


def describe_os_error(error: OSError) -> Diagnostic:
    """Return the reason why a file could not be read or written."""
    match error.errno:
        case errno.ENOSPC | errno.EDQUOT | errno.EFBIG:
            return project_files.DISK_FULL()
        case errno.ENOENT | errno.ENOTDIR:
            return project_files.NO_SUCH_FILE()
        case errno.EISDIR:
            return project_files.PATH_IS_A_FOLDER()
        case errno.EACCES | errno.EPERM | errno.EROFS | errno.EBUSY | errno.ETXTBSY:
            return project_files.FILE_PROTECTED()
    return project_files.SYSTEM_ERROR(text=str(error.strerror or error))


def _extended_length_path(path: Path) -> Path:
    """Return a Windows path in its extended-length form, if it is too long for the ordinary one.

    Windows allows an ordinary path 259 characters, and a temporary name may be longer than its
    target's.
    """
    name = str(path)
    if len(name) <= _WINDOWS_PATH_LIMIT or name.startswith("\\\\?\\"):
        return path
    # The form is \\?\C:\folder, or \\?\UNC\server\share for a network path.
    return Path("\\\\?\\" + ("UNC" + name[1:] if name.startswith("\\\\") else name))


def _status_if_replaceable(target: Path) -> os.stat_result | None:
    """Return the target's status, or `None` if it does not exist.

    Raises `OSError` unless it is a regular file that may be written.
    """
    try:
        status = target.stat()
    except FileNotFoundError:
        return None
    if stat.S_ISDIR(status.st_mode):
        raise OSError(errno.EISDIR, "")
    # A rename would get round a read-only mark, and would put a plain file over a device.
    if (
        not stat.S_ISREG(status.st_mode)
        # Nobody has permission to write.
        or not status.st_mode & 0o222
        or not os.access(target, os.W_OK)
    ):
        raise OSError(errno.EACCES, "")
    return status


@contextmanager
def _folder_lock(folder: Path) -> Iterator[None]:
    """Lock a folder, so that no other writer comes between a check and the rename that follows it.

    After about three seconds of waiting, the block runs without the lock.
    """
    with ExitStack() as cleanup:
        if sys.platform == "win32":
            # Windows cannot lock a folder, so a file serves as the lock. The system deletes it
            # when it is closed, even if the process is killed.
            lock_file = _extended_length_path(folder / ".ismpn-turn")
            for _ in range(_LOCK_ATTEMPTS):
                with suppress(OSError):
                    cleanup.callback(
                        os.close, os.open(lock_file, os.O_CREAT | os.O_EXCL | os.O_TEMPORARY)
                    )
                    break
                time.sleep(0.01)
            else:
                with suppress(OSError):  # A power cut must have left the lock file behind.
                    lock_file.unlink()
        else:
            import fcntl

            with suppress(OSError):
                handle = os.open(folder, os.O_RDONLY)
                cleanup.callback(os.close, handle)
                # Do not wait for ever: another program may lock the folder for its own purposes.
                for _ in range(_LOCK_ATTEMPTS):
                    with suppress(BlockingIOError):
                        fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
                        break
                    time.sleep(0.01)
        yield


def _rename_with_retries(temporary: Path, target: Path) -> None:
    """Rename the temporary file over the target, trying again while permission is refused."""
    for pause in _RENAME_PAUSES:
        with suppress(PermissionError):
            temporary.replace(target)
            return
        time.sleep(pause)
    temporary.replace(target)


def _sync_folder(folder: Path) -> None:
    """Flush a folder to disk, so that a rename in it survives a power cut."""
    handle = os.open(folder, os.O_RDONLY)
    try:
        os.fsync(handle)
    finally:
        os.close(handle)


def _remove_leftovers(target: Path) -> None:
    """Delete the target's temporary files that killed writers left.

    A file goes if its writer ran on this computer and has ended, or if it has not been written to
    for `_ABANDONED_AFTER` seconds.
    """
    # Group 1 is the hash of the computer's name, and group 2 is the process id.
    pattern = re.compile(re.escape(_temporary_prefix(target)) + r"(\w{8})-([0-9]{1,9})-")
    for path in target.parent.iterdir():
        if match := pattern.match(path.name):
            ended = match[1] == _short_hash(platform.node()) and _has_ended(int(match[2]))
            if ended or time.time() - path.stat().st_mtime > _ABANDONED_AFTER:
                path.unlink()


def _has_ended(process_id: int) -> bool:
    """Return whether the process with this id is known to have ended. On Windows it never is."""
    if sys.platform != "win32":  # On Windows even signal 0 would end the process.
        try:
            # Signal 0 only asks whether the process exists.
            os.kill(process_id, 0)
        except OSError as error:
            return isinstance(error, ProcessLookupError)
    return False


def _temporary_prefix(target: Path) -> str:
    return f".ismpn-{_short_hash(target.name)}-"


def _short_hash(name: str) -> str:
    """Return eight hex digits that stand for a name.

    They keep a temporary name short, so that a file whose name is near the system's length limit
    can still be saved.
    """
    return f"{zlib.crc32(os.fsencode(name)):08x}"
