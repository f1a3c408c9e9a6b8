"""The Windows icon has every size, and the NSIS setup script compiles."""

import importlib
import shutil
from pathlib import Path

import pytest
from PySide6.QtGui import QImageReader

INSTALLER = Path(__file__).parents[2] / "installer"


@pytest.fixture
def icon(qapp, monkeypatch, tmp_path):
    """Write the icons, and return the path of the .ico file. The installer's scripts become
    importable.
    """
    monkeypatch.syspath_prepend(INSTALLER)
    importlib.import_module("icons").write_icons(tmp_path)
    return tmp_path / "ismpn.ico"


def test_the_icon_has_every_size(icon):
    reader, pictures = QImageReader(str(icon)), []
    for number in range(reader.imageCount()):
        reader.jumpToImage(number)
        pictures.append(reader.read())
    assert [picture.width() for picture in pictures] == [16, 24, 32, 48, 64, 128, 256]
    assert pictures[-1].pixelColor(30, 128).name() == "#0072b2"


@pytest.mark.skipif(not shutil.which("makensis"), reason="needs NSIS")
def test_the_script_compiles_without_a_warning(icon, tmp_path):
    bundle = tmp_path / "a bundle"
    (bundle / "_internal").mkdir(parents=True)
    for name in ("ismpn.exe", "ismpn-desktop.exe", "_internal/python3.dll"):
        (bundle / name).write_bytes(b"contents")
    setup = importlib.import_module("build").build_setup(bundle, icon, tmp_path)
    content = setup.read_bytes()
    assert content.startswith(b"MZ")
    assert b'level="asInvoker"' in content
