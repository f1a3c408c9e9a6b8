"""Render the application's SVG icon in the formats that Linux and Windows desktops need."""

import struct
from pathlib import Path

from build_environment import ROOT
from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

SIZES = (16, 24, 32, 48, 64, 128, 256)


def write_icons(folder: Path) -> None:
    """Write a PNG of each size, named 16.png and so on, and ismpn.ico, which holds them all."""
    folder.mkdir(parents=True, exist_ok=True)
    pictures = []
    for size in SIZES:
        reader = QImageReader(str(ROOT / "resources" / "icons" / "ismpn.svg"))
        reader.setScaledSize(QSize(size, size))
        reader.read().save(str(folder / f"{size}.png"))
        pictures.append((folder / f"{size}.png").read_bytes())
    # Qt writes an .ico of only one size. The format is a directory, and then the PNG files.
    directory, offset = struct.pack("<3H", 0, 1, len(SIZES)), 6 + 16 * len(SIZES)
    for size, picture in zip(SIZES, pictures, strict=True):
        # Width and height (0 means 256), palette size, reserved, planes, bits per pixel.
        directory += struct.pack(
            "<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(picture), offset
        )
        offset += len(picture)
    (folder / "ismpn.ico").write_bytes(directory + b"".join(pictures))
