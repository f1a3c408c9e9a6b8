"""A chart's title and legend, above the plot so that they hide nothing."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter
from PySide6.QtWidgets import QGraphicsItem, QGraphicsObject

from ismpn_desktop.ui.widgets.chart.marks import line_pen, paint_point
from ismpn_desktop.ui.widgets.chart.traces import Trace
from ismpn_desktop.ui.widgets.colours import colour

_MARGIN, _SAMPLE, _GAP = 8.0, 24.0, 12.0
_MOST_LINES = 3
_WRAPPED = int(Qt.TextFlag.TextWordWrap)


class Heading(QGraphicsObject):
    def __init__(self, parent: QGraphicsItem) -> None:
        super().__init__(parent)
        self._font, self._bold = QFont(), QFont()
        self._title, self._title_area, self._area = "", QRectF(), QRectF()
        self.legend: list[tuple[Trace, str, QPointF]] = []
        """Each entry with the middle of its left edge."""

    def arrange(self, title: str, traces: list[Trace], font: QFont, width: float) -> float:
        """Returns the height that it takes."""
        self.prepareGeometryChange()
        self._title, self._font, self._bold = title, font, QFont(font)
        self._bold.setBold(True)
        metrics, room = QFontMetricsF(font), max(width - 2 * _MARGIN, 40)
        line = metrics.height()
        area = QFontMetricsF(self._bold).boundingRect(QRectF(0, 0, room, 0), _WRAPPED, title)
        height = min(area.height(), 2 * line) if title else 0
        self._title_area = QRectF(_MARGIN, 4, room, height)
        named = [trace for trace in traces if trace.series.name] if len(traces) > 1 else []
        # Names are shortened until the legend fits its lines.
        for columns in range(1, 8):
            self.legend, left, lines = [], 0.0, int(bool(named))
            for trace in named:
                name = metrics.elidedText(
                    trace.series.name, Qt.TextElideMode.ElideMiddle, room / columns - _SAMPLE - _GAP
                )
                needed = _SAMPLE + metrics.horizontalAdvance(name)
                if left and left + needed > room:
                    left, lines = 0.0, lines + 1
                at = QPointF(_MARGIN + left, 4 + height + (lines - 0.5) * line)
                self.legend.append((trace, name, at))
                left += needed + _GAP
            if lines <= _MOST_LINES:
                break
        self._area = QRectF(0, 0, width, 10 + height + lines * line)
        return self._area.height()

    def boundingRect(self) -> QRectF:
        return self._area

    def paint(self, painter: QPainter, *_: object) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(self._bold)
        painter.setPen(colour("text"))
        painter.drawText(self._title_area, _WRAPPED, self._title)
        painter.setFont(self._font)
        metrics = QFontMetricsF(self._font)
        for trace, name, at in self.legend:
            if trace.series.style == "points":
                paint_point(painter, trace, at + QPointF(12, 0))
            elif trace.series.style == "bars":
                painter.fillRect(QRectF(at.x() + 7, at.y() - 5, 11, 10), QColor(trace.colour))
            else:
                painter.setPen(line_pen(trace))
                painter.drawLine(at, at + QPointF(_SAMPLE - 5, 0))
            painter.setPen(colour("text"))
            painter.drawText(at + QPointF(_SAMPLE, metrics.ascent() - metrics.height() / 2), name)
