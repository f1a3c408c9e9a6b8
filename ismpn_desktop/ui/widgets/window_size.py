"""Giving a window a first size that fits on its screen."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QWidget

_FRAME = QSize(8, 40)
"""The room that is left for a window's border and title bar, in pixels."""


def resize_within_screen(window: QWidget, width: int, height: int) -> None:
    """Resize a window to a size in pixels, or to as much of that as fits on its screen."""
    window.resize(QSize(width, height).boundedTo(window.screen().availableSize() - _FRAME))
