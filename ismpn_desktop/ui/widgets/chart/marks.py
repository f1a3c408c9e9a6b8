"""Painting a chart's marks: the lines, bands, bars, points and whiskers that show its series.

They are painted in pixel coordinates. pyqtgraph's own items paint in data units, and an SVG file
keeps too few digits of those to tell an availability of 0.999612 from 0.999618.

A trace is one series in axis coordinates, with NaN for what cannot be drawn. Its `low` and `high`
are the ends of each point's interval. In a `sideways` chart, x runs down the page and y across it.
"""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen
from PySide6.QtWidgets import QGraphicsObject

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.formatting.charts_and_tables import Chart
from ismpn_desktop.ui.widgets.chart.traces import Trace, bar_baseline
from ismpn_desktop.ui.widgets.colours import colour, palette, tint

_MAX_PIXEL = 20_000.0
"""The coordinate at which a zoomed-in line is cut off, so that dashing it stays quick."""


class Marks(QGraphicsObject):
    """The graphics item that paints all of a chart's series inside the plot area."""

    def __init__(self, box: pg.ViewBox) -> None:
        super().__init__(box)
        self._box = box
        self.chart = Chart("", "", "", ())
        self.traces: list[Trace] = []
        self.highlighted: tuple[int, ...] = ()
        """The indexes of the categories whose background is shaded."""
        self.hovered: tuple[Trace, int] | None = None
        """The trace and the index of the point that is ringed because the pointer is near it."""
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, _MAX_PIXEL, _MAX_PIXEL)

    def to_pixels(self, x: Any, y: Any) -> Floats:
        """Convert axis coordinates to pixels, as one row of (left, top) for each point.

        The pixels are clipped to ±`_MAX_PIXEL`, and NaN stays NaN.
        """
        (left, right), (bottom, top) = self._box.viewRange()
        if self.chart.sideways:
            x, y, top, bottom = y, x, bottom, top
        with np.errstate(all="ignore"):
            across = (np.asarray(x) - left) / (right - left) * self._box.width()
            down = (np.asarray(y) - top) / (bottom - top) * self._box.height()
        return np.clip(np.column_stack(np.broadcast_arrays(across, down)), -_MAX_PIXEL, _MAX_PIXEL)

    def paint(self, painter: QPainter, *_: object) -> None:
        """Paint the shaded categories, then bars, then other series, then the hover ring."""
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        y_range = self._box.viewRange()[0 if self.chart.sideways else 1]
        for category in self.highlighted:
            painter.fillRect(
                _rect_between(*self.to_pixels([category - 0.5, category + 0.5], y_range)),
                tint("accent"),
            )
        for trace in sorted(self.traces, key=lambda trace: trace.series.style != "bars"):
            if trace.series.style == "bars":
                self._paint_bars(painter, trace, y_range[0])
            elif trace.series.style == "points":
                self._paint_whiskers(painter, trace, QColor(trace.colour))
                for point in _finite_points(self.to_pixels(trace.x, trace.y)):
                    paint_point(painter, trace, point)
            else:
                self._paint_line(painter, trace)
        self._cover_overflow(painter)
        if self.hovered:
            trace, i = self.hovered
            painter.setPen(QPen(colour("text"), 1.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            for point in _finite_points(self.to_pixels(trace.x[i], trace.y[i])):
                painter.drawEllipse(point, 5.5, 5.5)

    def _cover_overflow(self, painter: QPainter) -> None:
        """Paint the background over everything outside the plot, since an SVG is not clipped.

        The axes and the heading are painted on top of it.
        """
        outside = QPainterPath()
        outside.addRect(QRectF(-_MAX_PIXEL, -_MAX_PIXEL, 2 * _MAX_PIXEL, 2 * _MAX_PIXEL))
        outside.addRect(self._box.rect())
        painter.fillPath(outside, palette().base())

    def _paint_line(self, painter: QPainter, trace: Trace) -> None:
        """Paint a line or a step curve over its band, breaking both where values are missing.

        The band is the shaded interval from `low` to `high`. A point with no neighbours is a dot.
        """
        x, y, low, high = trace.x, trace.y, trace.low, trace.high
        if trace.series.style == "steps":
            # Double the points, out of step by one, so that each y holds until the next x.
            x = np.repeat(x, 2)[1:]
            y, low, high = (np.repeat(values, 2)[:-1] for values in (y, low, high))
        band_colour = QColor(trace.colour)
        band_colour.setAlpha(55)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(band_colour)
        # A sum is finite only where all of its terms are.
        for segment in _finite_segments(x + low + high):
            edges = [
                self.to_pixels(x[segment], low[segment]),
                self.to_pixels(x[segment], high[segment])[::-1],
            ]
            painter.drawPolygon(_finite_points(np.concatenate(edges)))
        painter.setPen(line_pen(trace))
        for segment in _finite_segments(x + y):
            if len(points := _finite_points(self.to_pixels(x[segment], y[segment]))) > 1:
                painter.drawPolyline(points)
            else:
                painter.drawEllipse(points[0], 1.5, 1.5)

    def _paint_bars(self, painter: QPainter, trace: Trace, axis_minimum: float) -> None:
        """Paint bars from the baseline, or from `axis_minimum` if the axis has no place for it."""
        baseline = np.nan_to_num(bar_baseline(self.chart), nan=axis_minimum)
        base_corners = self.to_pixels(trace.x - trace.width / 2, baseline)
        tip_corners = self.to_pixels(trace.x + trace.width / 2, trace.y)
        for i in np.flatnonzero(np.isfinite(trace.x + trace.y)):
            painter.fillRect(_rect_between(base_corners[i], tip_corners[i]), QColor(trace.colour))
        self._paint_whiskers(painter, trace, colour("text"))

    def _paint_whiskers(self, painter: QPainter, trace: Trace, ink: QColor) -> None:
        """Paint a capped line from each point to each end of its interval."""
        painter.setPen(QPen(ink, 1.4))
        cap = QPointF(0, 5) if self.chart.sideways else QPointF(5, 0)
        for end in (trace.low, trace.high):
            # A sum is finite only where all of its terms are.
            drawn = np.isfinite(trace.x + trace.y + end)
            middles, tips = (
                _finite_points(self.to_pixels(trace.x, y)[drawn]) for y in (trace.y, end)
            )
            for middle, tip in zip(middles, tips, strict=True):
                painter.drawLines([QLineF(middle, tip), QLineF(tip - cap, tip + cap)])


def line_pen(trace: Trace) -> QPen:
    """Return the pen for a trace's line: in its colour, and solid or dashed."""
    style = Qt.PenStyle.DashLine if trace.series.style == "dashed" else Qt.PenStyle.SolidLine
    return QPen(QColor(trace.colour), 1.8, style, Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.RoundJoin)


def paint_point(painter: QPainter, trace: Trace, at: QPointF) -> None:
    """Paint one marker. Series alternate circles and squares, to differ by more than colour.

    A series of 60 points or more has smaller markers.
    """
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(trace.colour))
    radius = 4.0 if len(trace.x) < 60 else 2.5
    frame = QRectF(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius)
    if trace.number % 2:
        painter.drawRect(frame)
    else:
        painter.drawEllipse(frame)


def _finite_points(pixels: Floats) -> list[QPointF]:
    return [QPointF(*at) for at in pixels[np.isfinite(pixels).all(axis=1)].tolist()]


def _rect_between(corner: Floats, opposite: Floats) -> QRectF:
    return QRectF(QPointF(*corner), QPointF(*opposite)).normalized()


def _finite_segments(values: Floats) -> list[slice]:
    """Return a slice for each unbroken run of finite values."""
    return list(np.ma.clump_unmasked(np.ma.masked_invalid(values))) if len(values) else []
