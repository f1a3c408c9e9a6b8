"""The outlines of wires, switches and a fault tree's gates, and the lettering."""

from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QFont, QPainterPath, QPolygonF, QTransform
from PySide6.QtWidgets import QApplication

from ismpn_desktop.ui.diagram.sheets.shapes import Kind, Wire

_CORNER, _ARROW = 5.0, 8.0


def wire_path(wire: Wire) -> QPainterPath:
    points = [QPointF(*point) for point in dict.fromkeys(wire.points)]
    path = QPainterPath(points[0])
    if wire.link:
        for start, end in pairwise(points):
            half = QPointF((end.x() - start.x()) / 2, 0)
            path.cubicTo(start + half, end - half, end)
        return path
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        legs = [QLineF(corner, end) for end in (before, after)]
        for leg in legs:
            leg.setLength(min(_CORNER, leg.length() / 2))
        path.lineTo(legs[0].p2())
        path.quadTo(corner, legs[1].p2())
    path.lineTo(points[-1])
    return path


def arrowheads(path: QPainterPath, both_ways: bool) -> QPainterPath:
    """Not at the ends, where links meet, nor in the very middle, where they cross."""
    heads, length = QPainterPath(), path.length()
    spots = [(length / 2 + 2, 0), (length / 2 - 2, 180)] if both_ways else [(0.62 * length, 0)]
    for along, turn in spots:
        share = path.percentAtLength(min(max(along, 0), length))
        at = path.pointAtPercent(share)
        placing = QTransform().translate(at.x(), at.y()).rotate(turn - path.angleAtPercent(share))
        corners = [QPointF(_ARROW, 0), QPointF(0, _ARROW / 2), QPointF(0, -_ARROW / 2)]
        heads.addPolygon(placing.map(QPolygonF(corners)))
    return heads


def switch_path(rect: QRectF) -> QPainterPath:
    path, middle = QPainterPath(), rect.center()
    path.moveTo(middle + QPointF(-7, 0))
    path.lineTo(middle + QPointF(5, -5))
    for contact in (QPointF(-7, 0), QPointF(5, -5), QPointF(5, 5)):
        path.addEllipse(middle + contact, 1.4, 1.4)
    return path


def gate_path(kind: Kind, rect: QRectF, shared: bool) -> QPainterPath:
    """As in IEC 61025, drawn in a unit square. A shared basic event has a second ring."""
    path = QPainterPath()
    if kind == "and":
        path.moveTo(0.04, 1)
        path.arcTo(QRectF(0.04, 0, 0.92, 0.92), 180, -180)
        path.lineTo(0.96, 1)
    elif kind in ("or", "vote"):
        path.moveTo(0, 1)
        path.cubicTo(0, 0.5, 0.1, 0.2, 0.5, 0)
        path.cubicTo(0.9, 0.2, 1, 0.5, 1, 1)
        path.quadTo(0.5, 0.62, 0, 1)
    elif kind == "basic":
        for radius in (0.46, 0.33, 0.33) if shared else (0.46,):
            path.addEllipse(QPointF(0.5, 0.46), radius, radius)
    elif kind == "spare":
        path.addRect(0, 0, 1, 0.28)
        path.addRect(0, 0.28, 1, 0.72)
    else:
        triangle = [(0.5, 0), (1, 0.85), (0, 0.85)]
        hexagon = [(0.25, 0), (0.75, 0), (1, 0.5), (0.75, 1), (0.25, 1), (0, 0.5)]
        path.addPolygon([QPointF(*p) for p in (triangle if kind == "transfer" else hexagon)])
    path.closeSubpath()
    return QTransform().translate(rect.x(), rect.y()).scale(rect.width(), rect.height()).map(path)


def sized_font(size: int, bold: bool) -> QFont:
    font = QApplication.font()
    font.setPixelSize(size)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font
