"""Writing a file so that it is always either the old one or the new one, whole."""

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

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.permissions import inherit
from ismpn_desktop.model.text import tr

_ABANDONED_AFTER = 600
"""Seconds without a write, after which a temporary file is taken to have no owner."""
_PATIENCE = (0.01,) * 10 + (0.1,) * 9
"""Pauses between tries: on Windows a virus scanner holds a new file for a moment."""
_TURN_TRIES = 300
_LONGEST_PATH = 259


@contextmanager
def replacing(path: str | Path, check: Callable[[], None] | None = None) -> Iterator[Path]:
    """Give an empty file with the same suffix to write and close; it then takes `path`'s place.

    A symbolic link is followed and permissions are kept. An `OSError` becomes an `InputError`.
    `check` is called at the last moment, and may raise to leave the old file.
    """
    try:
        target = Path(real_path(path))
        old = _replaceable(target)
        temporary = target.with_name(
            f"{_prefix(target)}{_code(platform.node())}-{os.getpid()}-{secrets.token_hex(4)}"
            + target.suffix[:10]
        )
        if sys.platform == "win32":
            temporary = _unlimited(temporary)
        # Until it has the old file's permissions, nobody else may read it.
        temporary.touch(0o600 if old else 0o666, exist_ok=False)
        try:
            yield temporary
            with temporary.open("r+b") as written:
                os.fsync(written.fileno())
            if old:
                inherit(temporary, target, old)
            with _turn(target.parent) if check else nullcontext():
                if check:
                    check()
                _swap(temporary, target)
        finally:
            with suppress(OSError):
                temporary.unlink()
    except OSError as error:
        message = tr("Cannot write {path}. {cause}", path=path, cause=cause_of(error))
        raise InputError(message) from error
    with suppress(OSError):
        _sync_folder(target.parent)
    with suppress(OSError):
        _remove_leftovers(target)


def real_path(path: str | Path) -> str:
    """With links followed, where the system can: Wine cannot in a long path."""
    try:
        return os.path.realpath(path)
    except OSError:
        return str(Path(path).absolute())


def cause_of(error: OSError) -> str:
    """Why a file could not be read or written, as a sentence."""
    match error.errno:
        case errno.ENOSPC | errno.EDQUOT | errno.EFBIG:
            return tr("The disk is full.")
        case errno.ENOENT | errno.ENOTDIR:
            return tr("The file or its folder does not exist.")
        case errno.EISDIR:
            return tr("It is a folder.")
        case errno.EACCES | errno.EPERM | errno.EROFS | errno.EBUSY | errno.ETXTBSY:
            return tr(
                "The file or its folder is read-only or protected, or another program holds "
                "the file open."
            )
    return f"{error.strerror or error}."


def _unlimited(path: Path) -> Path:
    """Windows allows a plain path 259 characters, and a temporary name may be the longer one."""
    name = str(path)
    if len(name) <= _LONGEST_PATH or name.startswith("\\\\?\\"):
        return path
    return Path("\\\\?\\" + ("UNC" + name[1:] if name.startswith("\\\\") else name))


def _replaceable(target: Path) -> os.stat_result | None:
    try:
        old = target.stat()
    except FileNotFoundError:
        return None
    if stat.S_ISDIR(old.st_mode):
        raise OSError(errno.EISDIR, "")
    # A rename would get round a read-only mark, and would put a plain file over a device.
    if not stat.S_ISREG(old.st_mode) or not old.st_mode & 0o222 or not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "")
    return old


@contextmanager
def _turn(folder: Path) -> Iterator[None]:
    """Keep other writers from between a check and its swap."""
    with ExitStack() as held:
        if sys.platform == "win32":
            # A folder cannot be locked there. This file goes when it is closed, even by a kill.
            token = _unlimited(folder / ".ismpn-turn")
            for _ in range(_TURN_TRIES):
                with suppress(OSError):
                    held.callback(os.close, os.open(token, os.O_CREAT | os.O_EXCL | os.O_TEMPORARY))
                    break
                time.sleep(0.01)
            else:
                with suppress(OSError):  # A power cut left it.
                    token.unlink()
        else:
            import fcntl

            with suppress(OSError):
                handle = os.open(folder, os.O_RDONLY)
                held.callback(os.close, handle)
                # Not for ever: some other program may lock the folder for its own ends.
                for _ in range(_TURN_TRIES):
                    with suppress(BlockingIOError):
                        fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
                        break
                    time.sleep(0.01)
        yield


def _swap(temporary: Path, target: Path) -> None:
    for pause in _PATIENCE:
        with suppress(PermissionError):
            temporary.replace(target)
            return
        time.sleep(pause)
    temporary.replace(target)


def _sync_folder(folder: Path) -> None:
    handle = os.open(folder, os.O_RDONLY)
    try:
        os.fsync(handle)
    finally:
        os.close(handle)


def _remove_leftovers(target: Path) -> None:
    """Those of killed writers. One that somebody is writing right now stays."""
    pattern = re.compile(re.escape(_prefix(target)) + r"(\w{8})-([0-9]{1,9})-")
    for other in target.parent.iterdir():
        if found := pattern.match(other.name):
            ended = found[1] == _code(platform.node()) and _has_ended(int(found[2]))
            if ended or time.time() - other.stat().st_mtime > _ABANDONED_AFTER:
                other.unlink()


def _has_ended(process: int) -> bool:
    if sys.platform != "win32":  # There, any signal ends the process.
        try:
            os.kill(process, 0)
        except OSError as error:
            return isinstance(error, ProcessLookupError)
    return False


def _prefix(target: Path) -> str:
    return f".ismpn-{_code(target.name)}-"


def _code(name: str) -> str:
    """Short, so that a name near the system's length limit can still be saved."""
    return f"{zlib.crc32(os.fsencode(name)):08x}"
