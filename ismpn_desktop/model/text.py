"""Translation of messages, without Qt. The window installs the catalogue."""

from collections.abc import Callable, Sequence

_look_up: Callable[[str], str] = str


def set_translator(look_up: Callable[[str], str]) -> None:
    global _look_up
    _look_up = look_up


def tr(text: str, /, **values: object) -> str:
    """Translate a literal, or a `deferred` one, and fill in its `{named}` places."""
    translated = _look_up(text) if text else text
    return translated.format(**values) if values else translated


def deferred(text: str) -> str:
    """Mark a literal for the catalogue where it is declared; `tr` it where it is shown."""
    return text


def listed(names: Sequence[str], most: int = 5) -> str:
    """Names with commas between, the tail of a long list counted instead of shown."""
    shown = ", ".join(names[:most])
    if len(names) <= most:
        return shown
    return tr("{names} and {count} more", names=shown, count=len(names) - most)
