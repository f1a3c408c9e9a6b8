"""Paints a chart's lines, bands, bars and points.

They are painted in pixels. pyqtgraph's own items paint in data units, and an SVG file keeps too
few digits of those to tell an availability of 0.999612 from 0.999618.
"""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen
from PySide6.QtWidgets import QGraphicsObject

from ismpn_desktop.model.figures import Chart
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.ui.widgets.chart.traces import Trace, bar_foot
from ismpn_desktop.ui.widgets.colours import colour, palette, tint

_FAR = 20_000.0
"""Pixels beyond which a zoomed-in line is cut short, so that dashing it stays quick."""


class Marks(QGraphicsObject):
    def __init__(self, box: pg.ViewBox) -> None:
        super().__init__(box)
        self._box = box
        self.chart = Chart("", "", "", ())
        self.traces: list[Trace] = []
        self.highlighted: tuple[int, ...] = ()
        self.hovered: tuple[Trace, int] | None = None
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, _FAR, _FAR)

    def pixels(self, x: Any, y: Any) -> Floats:
        """Rows of left and top."""
        (left, right), (bottom, top) = self._box.viewRange()
        if self.chart.sideways:
            x, y, top, bottom = y, x, bottom, top
        with np.errstate(all="ignore"):
            across = (np.asarray(x) - left) / (right - left) * self._box.width()
            down = (np.asarray(y) - top) / (bottom - top) * self._box.height()
        return np.clip(np.column_stack(np.broadcast_arrays(across, down)), -_FAR, _FAR)

    def paint(self, painter: QPainter, *_: object) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        ends = self._box.viewRange()[0 if self.chart.sideways else 1]
        for place in self.highlighted:
            painter.fillRect(
                _between(*self.pixels([place - 0.5, place + 0.5], ends)), tint("accent")
            )
        for trace in sorted(self.traces, key=lambda trace: trace.series.style != "bars"):
            if trace.series.style == "bars":
                self._bars(painter, trace, ends[0])
            elif trace.series.style == "points":
                self._whiskers(painter, trace, QColor(trace.colour))
                for point in _points(self.pixels(trace.x, trace.y)):
                    paint_point(painter, trace, point)
            else:
                self._line(painter, trace)
        self._cover_overflow(painter)
        if self.hovered:
            trace, i = self.hovered
            painter.setPen(QPen(colour("text"), 1.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            for point in _points(self.pixels(trace.x[i], trace.y[i])):
                painter.drawEllipse(point, 5.5, 5.5)

    def _cover_overflow(self, painter: QPainter) -> None:
        """An SVG picture is not clipped to the plot. The axes and heading come over this."""
        around = QPainterPath()
        around.addRect(QRectF(-_FAR, -_FAR, 2 * _FAR, 2 * _FAR))
        around.addRect(self._box.rect())
        painter.fillPath(around, palette().base())

    def _line(self, painter: QPainter, trace: Trace) -> None:
        x, y, low, high = trace.x, trace.y, trace.low, trace.high
        if trace.series.style == "steps":
            x = np.repeat(x, 2)[1:]
            y, low, high = (np.repeat(values, 2)[:-1] for values in (y, low, high))
        wash = QColor(trace.colour)
        wash.setAlpha(55)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(wash)
        for run in _unbroken(x + low + high):
            edges = [self.pixels(x[run], low[run]), self.pixels(x[run], high[run])[::-1]]
            painter.drawPolygon(_points(np.concatenate(edges)))
        painter.setPen(line_pen(trace))
        for run in _unbroken(x + y):
            if len(points := _points(self.pixels(x[run], y[run]))) > 1:
                painter.drawPolyline(points)
            else:
                painter.drawEllipse(points[0], 1.5, 1.5)

    def _bars(self, painter: QPainter, trace: Trace, lowest: float) -> None:
        foot = np.nan_to_num(bar_foot(self.chart), nan=lowest)
        feet = self.pixels(trace.x - trace.width / 2, foot)
        heads = self.pixels(trace.x + trace.width / 2, trace.y)
        for i in np.flatnonzero(np.isfinite(trace.x + trace.y)):
            painter.fillRect(_between(feet[i], heads[i]), QColor(trace.colour))
        self._whiskers(painter, trace, colour("text"))

    def _whiskers(self, painter: QPainter, trace: Trace, shade: QColor) -> None:
        painter.setPen(QPen(shade, 1.4))
        cap = QPointF(0, 5) if self.chart.sideways else QPointF(5, 0)
        for end in (trace.low, trace.high):
            drawn = np.isfinite(trace.x + trace.y + end)
            middles, tips = (_points(self.pixels(trace.x, y)[drawn]) for y in (trace.y, end))
            for middle, tip in zip(middles, tips, strict=True):
                painter.drawLines([QLineF(middle, tip), QLineF(tip - cap, tip + cap)])


def line_pen(trace: Trace) -> QPen:
    style = Qt.PenStyle.DashLine if trace.series.style == "dashed" else Qt.PenStyle.SolidLine
    return QPen(QColor(trace.colour), 1.8, style, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin)


def paint_point(painter: QPainter, trace: Trace, at: QPointF) -> None:
    """Circles and squares by turns, so that colour is not the only difference."""
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(trace.colour))
    radius = 4.0 if len(trace.x) < 60 else 2.5
    frame = QRectF(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius)
    if trace.number % 2:
        painter.drawRect(frame)
    else:
        painter.drawEllipse(frame)


def _points(pixels: Floats) -> list[QPointF]:
    return [QPointF(*at) for at in pixels[np.isfinite(pixels).all(axis=1)].tolist()]


def _between(corner: Floats, opposite: Floats) -> QRectF:
    return QRectF(QPointF(*corner), QPointF(*opposite)).normalized()


def _unbroken(values: Floats) -> list[slice]:
    return list(np.ma.clump_unmasked(np.ma.masked_invalid(values))) if len(values) else []
