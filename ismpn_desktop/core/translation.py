"""Translation of messages into the user's language, without depending on Qt.

Text stays in English until the window installs a catalogue with `set_translator`.
"""

from collections.abc import Callable, Sequence

_look_up: Callable[[str], str] = str


def set_translator(look_up: Callable[[str], str]) -> None:
    """Install the function that maps English text to its translation, for the whole process."""
    global _look_up
    _look_up = look_up


def tr(text: str, /, **values: object) -> str:
    """Translate text, and fill in its `{named}` placeholders with `values`.

    The text must be a string literal, or one marked with `deferred`, so that it gets into the
    catalogue.
    """
    translated = _look_up(text) if text else text
    return translated.format(**values) if values else translated


def deferred(text: str) -> str:
    """Mark a string literal for the translation catalogue, and return it untranslated.

    Use it where text is declared, and call `tr` where the text is shown.
    """
    return text


def join_names(names: Sequence[str], limit: int = 5) -> str:
    """Join names with commas. Those after the first `limit` are counted instead of shown."""
    shown = ", ".join(names[:limit])
    if len(names) <= limit:
        return shown
    return tr("{names} and {count} more", names=shown, count=len(names) - limit)
