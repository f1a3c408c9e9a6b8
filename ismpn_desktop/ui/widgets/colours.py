"""The colours that carry a meaning, each with one shade for light windows and one for dark."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

Meaning = Literal[
    "text", "muted", "error", "warning", "accent", "failing", "replaced", "run", "lit"
]
"""What a colour says.

"failing" and "replaced" mark the elements that fail and those that are replaced when they do. "run"
marks the commands that start a calculation, and "lit" marks highlighted elements, such as a cut
set.
"""

_SHADES = {
    "muted": ("#626b76", "#9ba4af"),
    "error": ("#c42b1c", "#ff8a80"),
    "warning": ("#946200", "#f0c050"),
    "accent": ("#0b62b8", "#74b6ff"),
    "failing": ("#c75300", "#ffa15c"),
    "replaced": ("#007a5a", "#4cd1a5"),
    "lit": ("#b0189c", "#ff8df0"),
    "run": ("#1a7f37", "#56d364"),
}
"""The colour of each meaning in a light window, and in a dark one."""


_ON_PAPER = ContextVar("on_paper", default=False)


@contextmanager
def printing_colours() -> Iterator[None]:
    """Make this thread paint dark on white within the block, without changing the window."""
    token = _ON_PAPER.set(True)
    try:
        yield
    finally:
        _ON_PAPER.reset(token)


def palette() -> QPalette:
    """Return the application's palette, or a white one inside `printing_colours`."""
    return QPalette(QColor("white"), QColor("white")) if _ON_PAPER.get() else QApplication.palette()


def is_dark() -> bool:
    """Return whether the current palette has a dark background."""
    return palette().color(QPalette.ColorRole.Window).lightness() < 128


def colour(meaning: Meaning) -> QColor:
    """Return the colour of a meaning in the current theme."""
    if meaning == "text":
        return palette().color(QPalette.ColorRole.WindowText)
    return QColor(_SHADES[meaning][is_dark()])


def tint(meaning: Meaning, alpha: int = 40) -> QColor:
    """Return a translucent colour for backgrounds, with an opacity of `alpha` out of 255."""
    translucent = colour(meaning)
    translucent.setAlpha(alpha)
    return translucent
