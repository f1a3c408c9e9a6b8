"""Lays out and paints a `StateChart`: a legend, the object's lane, the others, and an axis."""

from collections.abc import Collection, Iterator

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QPen

from ismpn_desktop.model.figures import STATES, StateChart, StateLane
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets.chart.axis import even_ticks, tick_texts
from ismpn_desktop.ui.widgets.colours import colour, tint
from ismpn_desktop.ui.widgets.states.looks import paint_lane, paint_state

_MARGIN, _SAMPLE, _INDENT, _DEEPEST = 8.0, 22.0, 10.0, 6
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


class Drawing:
    """`since` and `until` bound the time in sight; `first` is the first lane under the object's."""

    def __init__(self, chart: StateChart, font: QFont) -> None:
        self.chart, self.font, self._metrics = chart, font, QFontMetricsF(font)
        self.since, self.until, self.first = 0.0, chart.end, 0
        self.selected: Collection[str] = ()
        self.cursor: float | None = None
        self._shallowest = min((lane.depth for lane in chart.lanes), default=0)
        longest = sorted((chart.whole, *chart.lanes), key=lambda lane: -len(lane.label))[:50]
        self._widest = max(self._indent(each) + 1.15 * self._width(each.label) for each in longest)
        self._states = chart.states()
        self.resize(QSizeF(640, 360))

    def resize(self, size: QSizeF) -> None:
        line, self._size = self._metrics.height(), size
        self.legend: list[tuple[str, QPointF]] = []
        at = QPointF(_MARGIN, 4)
        for state in self._states:
            width = _SAMPLE + 4 + self._width(tr(STATES[state]))
            if at.x() > _MARGIN and at.x() + width > size.width():
                at = QPointF(_MARGIN, at.y() + line)
            self.legend.append((state, at))
            at = at + QPointF(width + 14, 0)
        left = round(min(self._widest, 0.28 * size.width()) + 2 * _MARGIN)
        top = round(at.y() + line + 6)
        height = max(size.height() - top - 2 * line - 6, 1)
        self.plot = QRectF(left, top, max(round(size.width()) - left - 38, 10), height)
        self.pitch = round(float(np.clip(height / (len(self.chart.lanes) + 1), line + 1, 2 * line)))
        self.fitting = max(int(height / self.pitch) - 1, 1)
        """How many lanes there is room for, besides the object's."""

    def lanes(self) -> Iterator[tuple[StateLane, QRectF]]:
        """Those in sight."""
        shown = (self.chart.whole, *self.chart.lanes[self.first : self.first + self.fitting])
        for i, lane in enumerate(shown):
            top = self.plot.top() + i * self.pitch
            yield lane, QRectF(self.plot.left(), top, self.plot.width(), self.pitch)

    def lane_at(self, y: float) -> StateLane | None:
        return next((lane for lane, area in self.lanes() if area.top() <= y < area.bottom()), None)

    def edges(self, lane: StateLane) -> Floats:
        """Of its states, in pixels from the plot's left."""
        times = np.append(lane.times, self.chart.end)
        return (times - self.since) * (self.plot.width() / (self.until - self.since))

    def time_at(self, x: float) -> float:
        return self.since + (x - self.plot.left()) / self.plot.width() * (self.until - self.since)

    def paint(self, painter: QPainter) -> None:
        line = self._metrics.height()
        painter.setFont(self.font)
        painter.setPen(colour("text"))
        for state, at in self.legend:
            paint_state(painter, state, QRectF(at, QSizeF(_SAMPLE, line)))
            words = QRectF(at + QPointF(_SAMPLE + 4, 0), QSizeF(self._size.width(), line))
            painter.drawText(words, _LEFT, tr(STATES[state]))
        lanes = list(self.lanes())
        self._axis(painter, bottom := lanes[-1][1].bottom())
        for lane, area in lanes:
            self._name(painter, lane, area)
            paint_lane(painter, lane, self.edges(lane), area)
        if self.cursor is not None and self.since <= self.cursor <= self.until:
            painter.setPen(QPen(colour("text"), 1, Qt.PenStyle.DashLine))
            painter.drawLine(QLineF(x := self._x(self.cursor), self.plot.top() - 4, x, bottom + 4))

    def _name(self, painter: QPainter, lane: StateLane, area: QRectF) -> None:
        font, whole = QFont(self.font), lane is self.chart.whole
        font.setBold(whole)
        row = QRectF(0, area.top(), area.right(), area.height())
        if whole or lane.element in self.selected:
            painter.fillRect(row, tint("text", 18) if whole else tint("accent"))
        words = row.adjusted(_MARGIN + self._indent(lane), 0, -area.width() - 4, 0)
        label = " ".join(lane.label.split())
        label = QFontMetricsF(font).elidedText(label, Qt.TextElideMode.ElideMiddle, words.width())
        painter.setFont(font)
        painter.setPen(colour("text"))
        painter.drawText(words, _LEFT, label)

    def _axis(self, painter: QPainter, bottom: float) -> None:
        line, most = self._metrics.height(), max(self.plot.width() / self._width("0" * 12), 2)
        scale = self.chart.per_hour
        step, ticks = even_ticks(self.since * scale, self.until * scale, most)
        for tick, text in zip(ticks, tick_texts(ticks, step), strict=True):
            painter.setPen(tint("text", 40))
            painter.drawLine(QLineF(x := self._x(tick / scale), self.plot.top(), x, bottom + 2))
            painter.setPen(colour("text"))
            painter.drawText(
                QRectF(x - 99, bottom + 2, 198, line), Qt.AlignmentFlag.AlignCenter, text
            )
        title = QRectF(self.plot.left(), bottom + 2 + line, self.plot.width(), line)
        painter.drawText(title, Qt.AlignmentFlag.AlignCenter, self.chart.time_label)

    def _x(self, time: float) -> float:
        return (
            self.plot.left() + (time - self.since) / (self.until - self.since) * self.plot.width()
        )

    def _indent(self, lane: StateLane) -> float:
        return _INDENT * min(max(lane.depth - self._shallowest, 0), _DEEPEST)

    def _width(self, text: str) -> float:
        return self._metrics.horizontalAdvance(text)
