"""The report's typeface."""

from pathlib import Path

from PySide6.QtCore import QStandardPaths
from PySide6.QtGui import QFont, QFontDatabase

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.text import tr

_FAMILIES = {
    "Segoe UI": "segoeui*.ttf",
    "Noto Sans": "NotoSans-Regular.ttf",
    "DejaVu Sans": "DejaVuSans*.ttf",
    "Arial": "arial*.ttf",
    "Segoe UI Symbol": "seguisym.ttf",
}
"""With Greek and Cyrillic, best first, and the names of their files."""


def report_font(pixels: int, bold: bool = False) -> QFont:
    font = QFont(list(_FAMILIES))
    font.setPixelSize(pixels)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


def require_fonts() -> None:
    """With no window, Qt on Windows finds no fonts by itself, and would print empty pages."""
    if not any(map(QFontDatabase.hasFamily, _FAMILIES)):
        for folder in QStandardPaths.standardLocations(
            QStandardPaths.StandardLocation.FontsLocation
        ):
            for pattern in _FAMILIES.values():
                for path in Path(folder).glob(pattern):
                    QFontDatabase.addApplicationFont(str(path))
    if not QFontDatabase.families(QFontDatabase.WritingSystem.Latin):
        raise InputError(tr("A report needs a font, and none is installed. Install DejaVu Sans."))
