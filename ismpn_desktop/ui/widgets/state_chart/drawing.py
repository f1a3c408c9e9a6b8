"""Laying out and painting a `StateChart`.

From the top there are a legend, the whole object's lane, as many elements' lanes as fit, and the
time axis. A lane is a horizontal strip that shows one element's states through time. Times are in
hours, and lengths are in pixels.

The object is the whole system, and its lane is `chart.whole`. A lane's `times` are those at which
its states begin, and its `depth` is its element's depth in the tree.
"""

from collections.abc import Collection, Iterator

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QPen

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import STATE_LABELS, StateChart, StateLane
from ismpn_desktop.ui.widgets.chart.axis import linear_ticks, tick_labels
from ismpn_desktop.ui.widgets.colours import colour, tint
from ismpn_desktop.ui.widgets.state_chart.styles import paint_lane, paint_state

_MARGIN, _SAMPLE_WIDTH, _INDENT, _MAX_INDENT_LEVELS = 8.0, 22.0, 10.0, 6
"""The margin, a legend sample's width, the indent per tree level, and the most levels indented."""
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


class StateDrawing:
    """The layout of a state chart at one size, zoom and scroll position.

    `since` and `until` bound the visible time. `first` is the index of the first element's lane
    that is shown under the object's.
    """

    def __init__(self, chart: StateChart, font: QFont) -> None:
        self.chart, self.font, self._metrics = chart, font, QFontMetricsF(font)
        self.since, self.until, self.first = 0.0, chart.end, 0
        self.selected: Collection[str] = ()
        """The ids of the elements whose lanes are shaded."""
        self.cursor: float | None = None
        """The time that a dashed vertical line marks, if any."""
        self._min_depth = min((lane.depth for lane in chart.lanes), default=0)
        # Measure only the 50 labels with the most characters, and add 15% to each width.
        longest = sorted((chart.whole, *chart.lanes), key=lambda lane: -len(lane.label))[:50]
        self._widest_label = max(
            self._indent(candidate) + 1.15 * self._text_width(candidate.label)
            for candidate in longest
        )
        self._states = chart.occurring_states()
        self.resize(QSizeF(640, 360))

    def resize(self, size: QSizeF) -> None:
        """Lay out the legend, the plot area and the lanes for a new size."""
        line_height, self._size = self._metrics.height(), size
        self.legend: list[tuple[str, QPointF]] = []
        """Each state in the legend, with the top left corner of its sample."""
        at = QPointF(_MARGIN, 4)
        for state in self._states:
            width = _SAMPLE_WIDTH + 4 + self._text_width(tr(STATE_LABELS[state]))
            if at.x() > _MARGIN and at.x() + width > size.width():
                at = QPointF(_MARGIN, at.y() + line_height)
            self.legend.append((state, at))
            at = at + QPointF(width + 14, 0)
        # The lanes' labels take at most 28% of the width.
        left = round(min(self._widest_label, 0.28 * size.width()) + 2 * _MARGIN)
        top = round(at.y() + line_height + 6)
        height = max(size.height() - top - 2 * line_height - 6, 1)
        self.plot = QRectF(left, top, max(round(size.width()) - left - 38, 10), height)
        # The lanes, including the object's, share the height at one to two lines of text each.
        self.lane_height = round(
            float(np.clip(height / (len(self.chart.lanes) + 1), line_height + 1, 2 * line_height))
        )
        self.lane_capacity = max(int(height / self.lane_height) - 1, 1)
        """How many lanes there is room for, besides the object's."""

    def lanes(self) -> Iterator[tuple[StateLane, QRectF]]:
        """Yield each visible lane with its rectangle, the object's lane first."""
        shown = (self.chart.whole, *self.chart.lanes[self.first : self.first + self.lane_capacity])
        for i, lane in enumerate(shown):
            top = self.plot.top() + i * self.lane_height
            yield lane, QRectF(self.plot.left(), top, self.plot.width(), self.lane_height)

    def lane_at(self, y: float) -> StateLane | None:
        """Return the lane at a vertical position, or `None` if there is none."""
        return next((lane for lane, area in self.lanes() if area.top() <= y < area.bottom()), None)

    def edges(self, lane: StateLane) -> Floats:
        """Return where a lane's states begin and the last ends, from the plot's left edge."""
        times = np.append(lane.times, self.chart.end)
        return (times - self.since) * (self.plot.width() / (self.until - self.since))

    def time_at(self, x: float) -> float:
        """Return the time at a horizontal position in the view."""
        return self.since + (x - self.plot.left()) / self.plot.width() * (self.until - self.since)

    def paint(self, painter: QPainter) -> None:
        """Paint the legend, the time axis, the visible lanes and the cursor."""
        line_height = self._metrics.height()
        painter.setFont(self.font)
        painter.setPen(colour("text"))
        for state, at in self.legend:
            paint_state(painter, state, QRectF(at, QSizeF(_SAMPLE_WIDTH, line_height)))
            text_rect = QRectF(
                at + QPointF(_SAMPLE_WIDTH + 4, 0), QSizeF(self._size.width(), line_height)
            )
            painter.drawText(text_rect, _LEFT, tr(STATE_LABELS[state]))
        lanes = list(self.lanes())
        self._paint_axis(painter, bottom := lanes[-1][1].bottom())
        for lane, area in lanes:
            self._paint_label(painter, lane, area)
            paint_lane(painter, lane, self.edges(lane), area)
        if self.cursor is not None and self.since <= self.cursor <= self.until:
            painter.setPen(QPen(colour("text"), 1, Qt.PenStyle.DashLine))
            painter.drawLine(
                QLineF(x := self._x_of_time(self.cursor), self.plot.top() - 4, x, bottom + 4)
            )

    def _paint_label(self, painter: QPainter, lane: StateLane, area: QRectF) -> None:
        """Paint a lane's label, and shade its row if it is the object's or is selected."""
        font, is_object = QFont(self.font), lane is self.chart.whole
        font.setBold(is_object)
        row = QRectF(0, area.top(), area.right(), area.height())
        if is_object or lane.element in self.selected:
            painter.fillRect(row, tint("text", 18) if is_object else tint("accent"))
        text_rect = row.adjusted(_MARGIN + self._indent(lane), 0, -area.width() - 4, 0)
        label = " ".join(lane.label.split())
        label = QFontMetricsF(font).elidedText(
            label, Qt.TextElideMode.ElideMiddle, text_rect.width()
        )
        painter.setFont(font)
        painter.setPen(colour("text"))
        painter.drawText(text_rect, _LEFT, label)

    def _paint_axis(self, painter: QPainter, bottom: float) -> None:
        """Paint the grid lines down to `bottom`, and under them the tick labels and axis title."""
        line_height, max_ticks = (
            self._metrics.height(),
            max(self.plot.width() / self._text_width("0" * 12), 2),
        )
        # Ticks are round numbers in the unit that is shown, so convert from hours to that unit.
        scale = self.chart.per_hour
        step, ticks = linear_ticks(self.since * scale, self.until * scale, max_ticks)
        for tick, text in zip(ticks, tick_labels(ticks, step), strict=True):
            painter.setPen(tint("text", 40))
            painter.drawLine(
                QLineF(x := self._x_of_time(tick / scale), self.plot.top(), x, bottom + 2)
            )
            painter.setPen(colour("text"))
            painter.drawText(
                QRectF(x - 99, bottom + 2, 198, line_height), Qt.AlignmentFlag.AlignCenter, text
            )
        title = QRectF(self.plot.left(), bottom + 2 + line_height, self.plot.width(), line_height)
        painter.drawText(title, Qt.AlignmentFlag.AlignCenter, self.chart.time_label)

    def _x_of_time(self, time: float) -> float:
        return (
            self.plot.left() + (time - self.since) / (self.until - self.since) * self.plot.width()
        )

    def _indent(self, lane: StateLane) -> float:
        return _INDENT * min(max(lane.depth - self._min_depth, 0), _MAX_INDENT_LEVELS)

    def _text_width(self, text: str) -> float:
        return self._metrics.horizontalAdvance(text)
