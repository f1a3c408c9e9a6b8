"""The list of the files that were opened or saved most recently."""

from pathlib import Path

from ismpn_desktop.ui.preferences import store

_KEY = "files/recent"
_MAX_FILES = 10


def recent_files() -> list[Path]:
    """Return the recent files, newest first.

    Whether they still exist is not checked, because a disconnected drive would make that slow.
    """
    stored = store().value(_KEY)
    names = stored if isinstance(stored, list) else [stored]  # An INI file flattens a list of one.
    return [Path(name) for name in names if isinstance(name, str) and name]


def remember(path: Path) -> None:
    """Put a file at the top of the recent files."""
    _save_list([path, *(other for other in recent_files() if other != path)])


def forget(path: Path) -> None:
    """Remove a file from the recent files."""
    _save_list([other for other in recent_files() if other != path])


def _save_list(files: list[Path]) -> None:
    store().setValue(_KEY, [str(path) for path in files[:_MAX_FILES]])
