"""The report's typeface, with a bundled fallback font that has every symbol that it needs."""

from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtGui import QFont, QFontDatabase, QGuiApplication

from ismpn_desktop.core import paths

_FALLBACK_FAMILY = "DejaVu Sans"
_FAMILIES = {
    "Segoe UI": "segoeui*.ttf",
    "Noto Sans": "NotoSans-Regular.ttf",
    _FALLBACK_FAMILY: "DejaVuSans*.ttf",
}
"""Font families that have Greek and Cyrillic, the best first, with patterns for their files."""


def report_font(pixels: int, bold: bool = False) -> QFont:
    """Return the report's font at this size, without hinting so that it scales exactly."""
    font = QFont(list(_FAMILIES))
    font.setPixelSize(pixels)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def symbols_file() -> Path:
    """Return the path of the fallback font, which comes with the ziafont package."""
    return paths.package_folder("ziafont") / "fonts" / "DejaVuSans.ttf"


def require_fonts() -> None:
    """Load the report's typeface into this process, and the fallback for characters that it
    lacks.
    """
    _find_system_fonts()
    if not QFontDatabase.hasFamily(_FALLBACK_FAMILY):
        QFontDatabase.addApplicationFont(str(symbols_file()))
    # Qt on Windows looks for a missing character only in a fixed list of fonts, after these.
    QFont.insertSubstitution(QGuiApplication.font().family(), _FALLBACK_FAMILY)


def _find_system_fonts() -> None:
    """Load the system's own fonts if Qt has found none, as happens on Windows with no window.

    They are loaded before the fallback font, which has no bold.
    """
    if not any(map(QFontDatabase.hasFamily, _FAMILIES)):
        for folder in QStandardPaths.standardLocations(
            QStandardPaths.StandardLocation.FontsLocation
        ):
            for pattern in _FAMILIES.values():
                for path in Path(folder).glob(pattern):
                    QFontDatabase.addApplicationFont(str(path))
