"""Icons that follow the theme.

Their font comes with QtAwesome, which is not imported: it would load all twelve of its fonts, and
on Windows install them among the user's own.
"""

import json
from functools import cache
from pathlib import Path

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QFont, QFontDatabase, QIcon, QIconEngine, QPainter, QPalette, QPixmap
from PySide6.QtWidgets import QApplication

from ismpn_desktop import paths
from ismpn_desktop.ui.widgets.colours import Meaning, colour

_FILLED = 0.875
"""The font's size as a share of the icon's height."""


def icon(name: str, meaning: Meaning = "text") -> QIcon:
    """A Material Design icon such as "play"."""
    return QIcon(_Glyph(name, meaning))


def icon_files() -> tuple[Path, Path]:
    """The font, and its characters by name."""
    folder = paths.of_package("qtawesome") / "fonts"
    font, names = (max(folder.glob(f"materialdesignicons6-*.{kind}")) for kind in ("ttf", "json"))
    return font, names


@cache
def _typeface() -> tuple[list[str], dict[str, str]]:
    font, names = icon_files()
    number = QFontDatabase.addApplicationFont(str(font))
    return QFontDatabase.applicationFontFamilies(number), json.loads(names.read_bytes())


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
        families, codes = _typeface()
        font = QFont(families)
        font.setPixelSize(max(1, round(_FILLED * rect.height())))
        # Or it would take these from the painter's font, as in a struck-out cell.
        font.setBold(False)
        font.setItalic(False)
        font.setStrikeOut(False)
        painter.save()
        painter.setFont(font)
        painter.setPen(shade)
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, chr(int(codes[self._name], 16)))
        painter.restore()

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        picture = QPixmap(size)
        picture.fill(Qt.GlobalColor.transparent)
        with QPainter(picture) as painter:
            self.paint(painter, QRect(QPoint(), size), mode, state)
        return picture

    def clone(self) -> QIconEngine:
        return _Glyph(self._name, self._meaning)
