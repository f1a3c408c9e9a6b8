"""Saving a chart or a diagram, given as a graphics scene, as a PNG or SVG picture."""

import html
import math
import re
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF, Qt
from PySide6.QtGui import QFontInfo, QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QApplication, QGraphicsScene, QWidget

from ismpn_desktop.core.atomic_write import replacing_file
from ismpn_desktop.core.translation import tr
from ismpn_desktop.ui.widgets.file_dialogs import choose_save
from ismpn_desktop.ui.widgets.messages import announce_saved, showing_input_errors

_RASTER_SCALE = 2.0
"""The pixels of a raster picture for each pixel on screen, in each direction."""
_LONGEST_SIDE, _MAX_PIXELS = 32_000, 64e6
"""The limits of a raster picture, in pixels: along one side, and in all."""


def save_scene(
    parent: QWidget | None, scene: QGraphicsScene, suggested_name: str, area: QRectF | None = None
) -> None:
    """Ask for a file name, and save the scene there, or only `area` of it."""
    # Replace the characters that Windows forbids in a file name, and keep the name short.
    name = re.sub(r'[\x00-\x1f\\/:*?"<>|]', "_", suggested_name).strip(" .")[:80] or "picture"
    filters = [tr("PNG picture (*.png)"), tr("SVG drawing (*.svg)")]
    if path := choose_save(parent, tr("Save as a picture"), filters, name):
        with showing_input_errors(parent):
            write_picture(scene, path, area)
            announce_saved(parent, path)


def write_picture(scene: QGraphicsScene, path: Path, area: QRectF | None = None) -> None:
    """Write the scene, or `area` of it, as SVG if the path ends in ".svg" and otherwise as PNG."""
    area = area or scene.sceneRect()
    content = (
        _svg_bytes(scene, area, path.stem)
        if path.suffix.lower() == ".svg"
        else _png_bytes(scene, area)
    )
    # The temporary file takes the place of `path` only once it has been written in full.
    with replacing_file(path) as temporary:
        temporary.write_bytes(content)


def render_image(scene: QGraphicsScene, area: QRectF) -> QImage:
    """Return an image of part of a scene at twice its size on screen, or less if that is huge."""
    width, height = max(area.width(), 1), max(area.height(), 1)
    scale = min(
        _RASTER_SCALE, _LONGEST_SIDE / max(width, height), math.sqrt(_MAX_PIXELS / (width * height))
    )
    image = QImage(math.ceil(width * scale), math.ceil(height * scale), QImage.Format.Format_RGB32)
    image.fill(QApplication.palette().base().color())
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        _paint(painter, scene, area)
    return image


def _png_bytes(scene: QGraphicsScene, area: QRectF) -> bytes:
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(render_image(scene, area))
    return bytes(buffer.data().data())


def _svg_bytes(scene: QGraphicsScene, area: QRectF, title: str) -> bytes:
    """Return part of a scene as an SVG Tiny document.

    SVG Tiny has no clipping. SVG 1.1 is not used because there Qt clips each item by the one
    before.
    """
    buffer, generator = QBuffer(), QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(round(QApplication.primaryScreen().logicalDotsPerInch()))
    generator.setSize(area.size().toSize())
    generator.setViewBox(_at_origin(area))
    generator.setTitle(title)
    with QPainter(generator) as painter:
        _paint(painter, scene, area)
    # Qt writes its own alias, such as "Sans Serif", which a browser would show in a serif font.
    font = QApplication.font()
    alias, families = (
        f'font-family="{html.escape(name)}"'.encode()
        for name in (font.family(), f"{QFontInfo(font).family()}, sans-serif")
    )
    return bytes(buffer.data().data()).replace(alias, families)


def _paint(painter: QPainter, scene: QGraphicsScene, area: QRectF) -> None:
    painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.TextAntialiasing)
    painter.fillRect(_at_origin(area), QApplication.palette().base())
    scene.render(painter, _at_origin(area), area, Qt.AspectRatioMode.IgnoreAspectRatio)


def _at_origin(area: QRectF) -> QRectF:
    return QRectF(0, 0, area.width(), area.height())
