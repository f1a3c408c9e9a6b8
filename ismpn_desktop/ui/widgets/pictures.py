"""A plot or a diagram as a PNG or SVG picture."""

import html
import math
import re
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF, Qt
from PySide6.QtGui import QFontInfo, QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QApplication, QGraphicsScene, QWidget

from ismpn_desktop.model.atomic import replacing
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets.file_dialogs import choose_save
from ismpn_desktop.ui.widgets.messages import announce_saved, refusal_shown

_SHARPNESS = 2.0
_LONGEST_SIDE, _MOST_PIXELS = 32_000, 64e6


def save_scene(
    parent: QWidget | None, scene: QGraphicsScene, suggested_name: str, area: QRectF | None = None
) -> None:
    """Ask where to save the scene, or an area of it, and do so."""
    name = re.sub(r'[\x00-\x1f\\/:*?"<>|]', "_", suggested_name).strip(" .")[:80] or "picture"
    filters = [tr("PNG picture (*.png)"), tr("SVG drawing (*.svg)")]
    if path := choose_save(parent, tr("Save as a picture"), filters, name):
        with refusal_shown(parent):
            write_picture(scene, path, area)
            announce_saved(parent, path)


def write_picture(scene: QGraphicsScene, path: Path, area: QRectF | None = None) -> None:
    """SVG if the suffix says so, otherwise PNG."""
    area = area or scene.sceneRect()
    content = _svg(scene, area, path.stem) if path.suffix.lower() == ".svg" else _png(scene, area)
    with replacing(path) as temporary:
        temporary.write_bytes(content)


def picture_of(scene: QGraphicsScene, area: QRectF) -> QImage:
    """At twice the screen's size, unless that would be huge."""
    width, height = max(area.width(), 1), max(area.height(), 1)
    scale = min(
        _SHARPNESS, _LONGEST_SIDE / max(width, height), math.sqrt(_MOST_PIXELS / (width * height))
    )
    image = QImage(math.ceil(width * scale), math.ceil(height * scale), QImage.Format.Format_RGB32)
    image.fill(QApplication.palette().base().color())
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        _paint(painter, scene, area)
    return image


def _png(scene: QGraphicsScene, area: QRectF) -> bytes:
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(picture_of(scene, area))
    return bytes(buffer.data().data())


def _svg(scene: QGraphicsScene, area: QRectF, title: str) -> bytes:
    """As SVG Tiny, which has no clipping: in SVG 1.1 Qt clips an item by the one before."""
    buffer, drawing = QBuffer(), QSvgGenerator()
    drawing.setOutputDevice(buffer)
    drawing.setResolution(round(QApplication.primaryScreen().logicalDotsPerInch()))
    drawing.setSize(area.size().toSize())
    drawing.setViewBox(_at_origin(area))
    drawing.setTitle(title)
    with QPainter(drawing) as painter:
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
