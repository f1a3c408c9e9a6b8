"""Icons that follow the theme."""

import qtawesome
from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QIcon, QIconEngine, QPainter, QPalette, QPixmap
from PySide6.QtWidgets import QApplication

from ismpn_desktop.ui.widgets.colours import Meaning, colour


def icon(name: str, meaning: Meaning = "text") -> QIcon:
    """A Material Design icon such as "play", or any of QtAwesome's by its full name."""
    return QIcon(_Glyph(name if "." in name else f"mdi6.{name}", meaning))


class _Glyph(QIconEngine):
    def __init__(self, name: str, meaning: Meaning) -> None:
        super().__init__()
        self._name, self._meaning = name, meaning

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        shade = colour(self._meaning)
        if mode == QIcon.Mode.Disabled:
            shade = QApplication.palette().color(
                QPalette.ColorGroup.Disabled, QPalette.ColorRole.WindowText
            )
        qtawesome.icon(self._name, color=shade.name()).paint(painter, rect)

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        picture = QPixmap(size)
        picture.fill(Qt.GlobalColor.transparent)
        with QPainter(picture) as painter:
            self.paint(painter, QRect(QPoint(), size), mode, state)
        return picture

    def clone(self) -> QIconEngine:
        return _Glyph(self._name, self._meaning)
