"""The files opened or saved last."""

from pathlib import Path

from ismpn_desktop.ui.preferences import store

_KEY = "files/recent"
_MOST = 10


def recent_files() -> list[Path]:
    """Newest first. They are not looked for: a drive that is away would make that slow."""
    stored = store().value(_KEY)
    names = stored if isinstance(stored, list) else [stored]  # An INI file flattens a list of one.
    return [Path(name) for name in names if isinstance(name, str) and name]


def remember(path: Path) -> None:
    _keep([path, *(other for other in recent_files() if other != path)])


def forget(path: Path) -> None:
    _keep([other for other in recent_files() if other != path])


def _keep(files: list[Path]) -> None:
    store().setValue(_KEY, [str(path) for path in files[:_MOST]])
