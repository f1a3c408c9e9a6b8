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
    """Load the report's typeface into this process, with the fallback for missing characters."""
    _find_system_fonts()
    if not QFontDatabase.hasFamily(_FALLBACK_FAMILY):
        QFontDatabase.addApplicationFont(str(symbols_file()))
    # For a missing character, Qt on Windows tries only the substitutes and a fixed list of fonts.
    QFont.insertSubstitution(QGuiApplication.font().family(), _FALLBACK_FAMILY)


def _find_system_fonts() -> None:
    """Load the files of `_FAMILIES` from the system's font folders, if Qt knows none of them.

    That happens on Windows with no window. Call this before loading the fallback font, which has no
    bold and would count as one of the families.
    """
    if not any(map(QFontDatabase.hasFamily, _FAMILIES)):
        for folder in QStandardPaths.standardLocations(
            QStandardPaths.StandardLocation.FontsLocation
        ):
            for pattern in _FAMILIES.values():
                for path in Path(folder).glob(pattern):
                    QFontDatabase.addApplicationFont(str(path))
