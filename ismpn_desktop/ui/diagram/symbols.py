"""The outlines of wires, arrowheads, switches and fault tree symbols, and the diagrams' font."""

from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QFont, QPainterPath, QPolygonF, QTransform
from PySide6.QtWidgets import QApplication

from ismpn_desktop.ui.diagram.sheets.shapes import Kind, Wire

_CORNER_RADIUS, _ARROW_LENGTH = 5.0, 8.0


def wire_path(wire: Wire) -> QPainterPath:
    """Return a wire's path: curves for a network's link, or else lines with rounded corners."""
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
            leg.setLength(min(_CORNER_RADIUS, leg.length() / 2))
        path.lineTo(legs[0].p2())
        path.quadTo(corner, legs[1].p2())
    path.lineTo(points[-1])
    return path


def arrowheads(path: QPainterPath, both_ways: bool) -> QPainterPath:
    """Return an arrowhead on a link's path, or two that point apart if it runs `both_ways`.

    They avoid the ends, where links meet, and the very middle, where links cross.
    """
    heads, length = QPainterPath(), path.length()
    # Each placement is a distance along the path, and a turn in degrees from its direction.
    placements = [(length / 2 + 2, 0), (length / 2 - 2, 180)] if both_ways else [(0.62 * length, 0)]
    for distance, rotation in placements:
        fraction = path.percentAtLength(min(max(distance, 0), length))
        at = path.pointAtPercent(fraction)
        transform = (
            QTransform().translate(at.x(), at.y()).rotate(rotation - path.angleAtPercent(fraction))
        )
        corners = [
            QPointF(_ARROW_LENGTH, 0),
            QPointF(0, _ARROW_LENGTH / 2),
            QPointF(0, -_ARROW_LENGTH / 2),
        ]
        heads.addPolygon(transform.map(QPolygonF(corners)))
    return heads


def switch_path(rect: QRectF) -> QPainterPath:
    """Return the symbol of a changeover switch, centred in a rectangle."""
    path, middle = QPainterPath(), rect.center()
    path.moveTo(middle + QPointF(-7, 0))
    path.lineTo(middle + QPointF(5, -5))
    for contact in (QPointF(-7, 0), QPointF(5, -5), QPointF(5, 5)):
        path.addEllipse(middle + contact, 1.4, 1.4)
    return path


def gate_path(kind: Kind, rect: QRectF, shared: bool) -> QPainterPath:
    """Return the symbol of a fault tree's gate or event, scaled from a unit square to a rectangle.

    The symbols follow IEC 61025. A shared basic event has a second ring, and a network is a
    hexagon.
    """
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
        # The inner ring is added twice, or Qt's odd-even fill would leave a hole inside it.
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
    """Return the application's font at `size` pixels, unhinted so that it scales smoothly."""
    font = QApplication.font()
    font.setPixelSize(size)
    font.setBold(bold)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font
