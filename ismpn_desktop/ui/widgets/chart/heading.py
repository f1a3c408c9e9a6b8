"""A chart's title and legend, which are drawn above the plot so that they hide no data.

A trace is one series as placed on the chart's axes. Lengths are in pixels.
"""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter
from PySide6.QtWidgets import QGraphicsItem, QGraphicsObject

from ismpn_desktop.ui.widgets.chart.marks import line_pen, paint_point
from ismpn_desktop.ui.widgets.chart.traces import Trace
from ismpn_desktop.ui.widgets.colours import colour

_MARGIN, _SAMPLE_WIDTH, _GAP = 8.0, 24.0, 12.0
"""In pixels: the margin at each side, a legend entry's sample, and the gap between entries."""
_MAX_LEGEND_LINES = 3
_WRAPPED = int(Qt.TextFlag.TextWordWrap)


class Heading(QGraphicsObject):
    """The graphics item that holds a bold title and, for several series, a legend."""

    def __init__(self, parent: QGraphicsItem) -> None:
        super().__init__(parent)
        self._font, self._bold = QFont(), QFont()
        self._title, self._title_area, self._area = "", QRectF(), QRectF()
        self.legend: list[tuple[Trace, str, QPointF]] = []
        """Each legend entry's trace, its shortened name, and the middle of its left edge."""

    def arrange(self, title: str, traces: list[Trace], font: QFont, width: float) -> float:
        """Lay out the title and the legend in `width` pixels, and return the height they take.

        The title takes at most two lines. The legend lists the named series, and is left out for a
        single series.
        """
        self.prepareGeometryChange()
        self._title, self._font, self._bold = title, font, QFont(font)
        self._bold.setBold(True)
        metrics, room = QFontMetricsF(font), max(width - 2 * _MARGIN, 40)
        line_height = metrics.height()
        area = QFontMetricsF(self._bold).boundingRect(QRectF(0, 0, room, 0), _WRAPPED, title)
        title_height = min(area.height(), 2 * line_height) if title else 0
        self._title_area = QRectF(_MARGIN, 4, room, title_height)
        named_traces = [trace for trace in traces if trace.series.name] if len(traces) > 1 else []
        # Cut the names to the whole width, then to a half, and so on down to a seventh, until the
        # legend fits its lines.
        for columns in range(1, 8):
            self.legend, left, lines = [], 0.0, int(bool(named_traces))
            for trace in named_traces:
                name = metrics.elidedText(
                    trace.series.name,
                    Qt.TextElideMode.ElideMiddle,
                    room / columns - _SAMPLE_WIDTH - _GAP,
                )
                entry_width = _SAMPLE_WIDTH + metrics.horizontalAdvance(name)
                if left and left + entry_width > room:
                    left, lines = 0.0, lines + 1
                at = QPointF(_MARGIN + left, 4 + title_height + (lines - 0.5) * line_height)
                self.legend.append((trace, name, at))
                left += entry_width + _GAP
            if lines <= _MAX_LEGEND_LINES:
                break
        self._area = QRectF(0, 0, width, 10 + title_height + lines * line_height)
        return self._area.height()

    def boundingRect(self) -> QRectF:
        return self._area

    def paint(self, painter: QPainter, *_: object) -> None:
        """Paint the title, and each legend entry as a sample of its series beside its name."""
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
                painter.drawLine(at, at + QPointF(_SAMPLE_WIDTH - 5, 0))
            painter.setPen(colour("text"))
            painter.drawText(
                at + QPointF(_SAMPLE_WIDTH, metrics.ascent() - metrics.height() / 2), name
            )
