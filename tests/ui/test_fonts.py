"""The bundled font and icons cover everything that the application shows."""

import os
import subprocess
import sys
from pathlib import Path

from pypdf import PdfReader
from PySide6.QtGui import QRawFont

from ismpn_desktop.exchange.report.fonts import symbols_file
from ismpn_desktop.ui.widgets.icons import icon

ROOT = Path(__file__).parents[2]
ONLY_READ = set("０１２３４５６７８９．，")
"""Tables may hold these, and they are never shown."""


def shown_characters():
    """Return the non-ASCII characters in the source, the manual and the translations."""
    sources = [
        *(ROOT / "ismpn_desktop").rglob("*.py"),
        *(ROOT / "docs").rglob("*.md"),
        *(path for kind in ("py", "ts", "html") for path in ROOT.glob(f"resources/**/*.{kind}")),
    ]
    text = "".join(path.read_text(encoding="utf-8") for path in sources)
    return {character for character in set(text) if not character.isascii()} - ONLY_READ


def test_the_font_has_every_character_of_the_program_and_the_manual(qapp):
    font, characters = QRawFont(str(symbols_file()), 12), shown_characters()
    assert set("τν₀≥∞→ї") <= characters
    assert not font.supportsCharacter(ord("０"))
    assert [c for c in sorted(characters) if not font.supportsCharacter(ord(c))] == []


def test_an_icon_is_drawn_in_its_colour(qapp):
    picture = icon("stop", "failing").pixmap(32).toImage()
    middle = picture.pixelColor(picture.rect().center())
    assert middle.alpha() == 255
    assert middle.red() > middle.blue()
    assert picture.pixelColor(1, 1).alpha() == 0


WITHOUT_FONTS = """
import sys
from pathlib import Path
from PySide6.QtGui import QFontDatabase, QTextLayout
from PySide6.QtWidgets import QApplication
from ismpn_desktop.exchange.report.content import ReportContent
from ismpn_desktop.exchange.report.writing import illustrate, write_report
from ismpn_desktop.formatting.charts_and_tables import Section
from ismpn_desktop.ui.widgets.icons import icon
app = QApplication([])
assert not QFontDatabase.hasFamily("DejaVu Sans")
icon("play").pixmap(16)
assert "qtawesome" not in sys.modules
write_report(illustrate("n", ReportContent([Section(sys.argv[1])]), None), Path("out.pdf"))
layout = QTextLayout(sys.argv[1], app.font())
layout.beginLayout()
layout.createLine()
layout.endLayout()
glyphs = [glyph for run in layout.glyphRuns() for glyph in run.glyphIndexes()]
assert len(glyphs) == len(sys.argv[1]) and all(glyphs), glyphs
"""


def test_a_system_without_fonts_shows_every_symbol_and_gets_no_font_installed(tmp_path):
    (tmp_path / "none.conf").write_text("<fontconfig/>", encoding="utf-8")
    folders = ("QT_QPA_FONTDIR", "XDG_DATA_HOME", "XDG_DATA_DIRS", "LOCALAPPDATA")
    hidden = dict.fromkeys(folders, str(tmp_path)) | {
        "FONTCONFIG_FILE": str(tmp_path / "none.conf"),
        "PYTHONPATH": str(ROOT),
    }
    command = [sys.executable, "-c", WITHOUT_FONTS, "Їжак τ₀≥∞"]
    subprocess.run(command, cwd=tmp_path, env=os.environ | hidden, check=True)
    words = PdfReader(tmp_path / "out.pdf").pages[0].extract_text().split()
    assert {"Їжак", "τ₀≥∞"} <= set(words)
    assert not list(tmp_path.rglob("*.ttf"))
