"""Icons that follow the theme, drawn from the Material Design Icons font.

The font comes with QtAwesome, but that package is not imported: it would load all twelve of its
fonts, and on Windows install them among the user's own.
"""

import json
from functools import cache
from pathlib import Path

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QFont, QFontDatabase, QIcon, QIconEngine, QPainter, QPalette, QPixmap
from PySide6.QtWidgets import QApplication

from ismpn_desktop.core import paths
from ismpn_desktop.ui.widgets.colours import Meaning, colour

_GLYPH_SCALE = 0.875
"""The font's size as a share of the icon's height."""


def icon(name: str, meaning: Meaning = "text") -> QIcon:
    """Return the Material Design icon of this name, such as "play", in the colour of a meaning."""
    return QIcon(_GlyphEngine(name, meaning))


def icon_files() -> tuple[Path, Path]:
    """Return the paths of the icon font and of the JSON file that names its characters."""
    folder = paths.package_folder("qtawesome") / "fonts"
    # The files' names end in a version. If there are several, take the last in sorted order.
    font, names = (max(folder.glob(f"materialdesignicons6-*.{kind}")) for kind in ("ttf", "json"))
    return font, names


@cache
def _load_font() -> tuple[list[str], dict[str, str]]:
    """Load the icon font once, and return its families and each icon's hexadecimal code by name."""
    font, names = icon_files()
    font_id = QFontDatabase.addApplicationFont(str(font))
    return QFontDatabase.applicationFontFamilies(font_id), json.loads(names.read_bytes())


class _GlyphEngine(QIconEngine):
    """An icon engine that draws one character of the font, looking its colour up at each paint."""

    def __init__(self, name: str, meaning: Meaning) -> None:
        super().__init__()
        self._name, self._meaning = name, meaning

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        """Draw the character centred in a rectangle, greyed if the icon is disabled."""
        ink = colour(self._meaning)
        if mode == QIcon.Mode.Disabled:
            ink = QApplication.palette().color(
                QPalette.ColorGroup.Disabled, QPalette.ColorRole.WindowText
            )
        families, codes = _load_font()
        font = QFont(families)
        font.setPixelSize(max(1, round(_GLYPH_SCALE * rect.height())))
        # Unless they are set, these come from the painter's font, which may be struck out.
        font.setBold(False)
        font.setItalic(False)
        font.setStrikeOut(False)
        painter.save()
        painter.setFont(font)
        painter.setPen(ink)
        painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, chr(int(codes[self._name], 16)))
        painter.restore()

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        """Return the icon on a transparent background."""
        picture = QPixmap(size)
        picture.fill(Qt.GlobalColor.transparent)
        with QPainter(picture) as painter:
            self.paint(painter, QRect(QPoint(), size), mode, state)
        return picture

    def clone(self) -> QIconEngine:
        """Return a copy, which Qt asks for when an icon is modified."""
        return _GlyphEngine(self._name, self._meaning)
