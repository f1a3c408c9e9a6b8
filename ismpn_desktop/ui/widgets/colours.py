"""Colours that carry a meaning, each in a shade for light and one for dark windows."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

Meaning = Literal[
    "text", "muted", "error", "warning", "accent", "failing", "replaced", "run", "lit"
]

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


_ON_PAPER = ContextVar("on_paper", default=False)


@contextmanager
def on_paper() -> Iterator[None]:
    """Meanwhile this thread paints dark on white, whatever the theme. The window is untouched."""
    token = _ON_PAPER.set(True)
    try:
        yield
    finally:
        _ON_PAPER.reset(token)


def palette() -> QPalette:
    return QPalette(QColor("white"), QColor("white")) if _ON_PAPER.get() else QApplication.palette()


def is_dark() -> bool:
    return palette().color(QPalette.ColorRole.Window).lightness() < 128


def colour(meaning: Meaning) -> QColor:
    if meaning == "text":
        return palette().color(QPalette.ColorRole.WindowText)
    return QColor(_SHADES[meaning][is_dark()])


def tint(meaning: Meaning, alpha: int = 40) -> QColor:
    """A see-through wash of the colour, for backgrounds."""
    wash = colour(meaning)
    wash.setAlpha(alpha)
    return wash
