"""The report's typeface, and the font that has every symbol whatever the system has."""

from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtGui import QFont, QFontDatabase, QGuiApplication

from ismpn_desktop import paths

_SYMBOLS = "DejaVu Sans"
_FAMILIES = {
    "Segoe UI": "segoeui*.ttf",
    "Noto Sans": "NotoSans-Regular.ttf",
    _SYMBOLS: "DejaVuSans*.ttf",
}
"""With Greek and Cyrillic, best first, and the names of their files."""


def report_font(pixels: int, bold: bool = False) -> QFont:
    font = QFont(list(_FAMILIES))
    font.setPixelSize(pixels)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def symbols_file() -> Path:
    return paths.of_package("ziafont") / "fonts" / "DejaVuSans.ttf"


def require_fonts() -> None:
    """Give this process the report's typeface, and a font for the characters that others lack."""
    _find_system_fonts()
    if not QFontDatabase.hasFamily(_SYMBOLS):
        QFontDatabase.addApplicationFont(str(symbols_file()))
    # Qt on Windows looks for a missing character only in a fixed list of fonts, after these.
    QFont.insertSubstitution(QGuiApplication.font().family(), _SYMBOLS)


def _find_system_fonts() -> None:
    """With no window, Qt on Windows finds none by itself. Ours has no bold, so these come first."""
    if not any(map(QFontDatabase.hasFamily, _FAMILIES)):
        for folder in QStandardPaths.standardLocations(
            QStandardPaths.StandardLocation.FontsLocation
        ):
            for pattern in _FAMILIES.values():
                for path in Path(folder).glob(pattern):
                    QFontDatabase.addApplicationFont(str(path))
