"""A widget that shows a `StateChart`: one lane of states through time for each element.

It handles zooming, scrolling, tooltips and export, and leaves the painting to a `StateDrawing`.
Times are in hours.

A run is one simulated history. The drawing's `since` and `until` bound the visible time, and its
cursor is a time that is marked by a vertical line.
"""

from collections.abc import Collection

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, QSizeF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import (
    QAbstractScrollArea,
    QApplication,
    QGraphicsRectItem,
    QGraphicsScene,
    QToolTip,
)

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import STATE_LABELS, StateChart, StateLane
from ismpn_desktop.formatting.display import time_text
from ismpn_desktop.ui.widgets.actions import action
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.pictures import render_image, save_scene
from ismpn_desktop.ui.widgets.state_chart.drawing import StateDrawing
from ismpn_desktop.ui.widgets.state_chart.styles import state_at

_SCROLL_STEPS = 10**9
"""The number of scroll bar steps in the whole run."""
_MIN_VISIBLE_SHARE = 1e-8
"""The smallest share of the run that can be zoomed to fill the view."""


class StateView(QAbstractScrollArea):
    """An interactive state chart.

    Ctrl with the wheel zooms, as do + and −. Dragging pans, and a double click shows the whole run.
    """

    picked = Signal(str)
    """Emitted with an element's id when the user clicks its lane."""

    def __init__(self) -> None:
        super().__init__()
        empty_lane = StateLane("", "", 0, np.zeros(0), np.zeros(0, str))
        self.drawing = StateDrawing(StateChart("", "", 1.0, empty_lane, ()), self.font())
        # These are where the mouse button went down, and where the drag last was.
        self._pressed, self._dragged = QPointF(), QPointF()
        self.zoom_in = action(self, tr("Zoom in"), lambda: self.zoom(0.5), "magnify-plus-outline")
        self.zoom_out = action(self, tr("Zoom out"), lambda: self.zoom(2), "magnify-minus-outline")
        self.reset = action(self, tr("Reset the view"), self.reset_view, "fit-to-page-outline")
        self.addAction(action(self, tr("Save as PNG or SVG…"), self.save))
        self.addAction(action(self, tr("Copy the picture"), self.copy))
        self.addAction(self.reset)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.viewport().setMouseTracking(True)
        self.horizontalScrollBar().valueChanged.connect(self._scroll_time)
        self.verticalScrollBar().valueChanged.connect(self._arrange)

    @property
    def chart(self) -> StateChart:
        """The chart on show."""
        return self.drawing.chart

    def set_chart(self, chart: StateChart) -> None:
        """Show a chart. The zoom and the cursor are kept if it is of the same run as the last."""
        old, self.drawing = self.drawing, StateDrawing(chart, self.font())
        self.drawing.selected = old.selected
        self.setAccessibleName(chart.title)
        # Charts of one run share the lane of the whole system.
        if chart.whole is old.chart.whole:
            self.drawing.cursor = old.cursor
            self.show_span(old.since, old.until)
        else:
            self.reset_view()

    def highlight(self, elements: Collection[str]) -> None:
        """Shade the lanes of the elements with these ids, and scroll if none of them is visible."""
        self.drawing.selected = frozenset(elements)
        lanes, bar = self.chart.lanes, self.verticalScrollBar()
        lane_indexes = [i for i, lane in enumerate(lanes) if lane.element in self.drawing.selected]
        if lane_indexes and not any(
            0 <= i - bar.value() < self.drawing.lane_capacity for i in lane_indexes
        ):
            bar.setValue(lane_indexes[0] - self.drawing.lane_capacity // 2)
        self.viewport().update()

    def point_at(self, time: float) -> None:
        """Put the cursor at a time, and scroll to it if it is out of view."""
        drawing = self.drawing
        drawing.cursor, half_span = time, (drawing.until - drawing.since) / 2
        if not drawing.since <= time <= drawing.until:
            self.show_span(time - half_span, time + half_span)
        self.viewport().update()

    def show_span(self, since: float, until: float) -> None:
        """Show a span of time, shifted or shortened if need be to lie within the run."""
        end, bar = self.chart.end, self.horizontalScrollBar()
        length = min(max(until - since, _MIN_VISIBLE_SHARE * end), end)
        since = min(max(since, 0), end - length)
        self.drawing.since, self.drawing.until = since, since + length
        bar.blockSignals(True)
        bar.setPageStep(page := round(_SCROLL_STEPS * length / end))
        bar.setSingleStep(max(page // 10, 1))
        bar.setRange(0, _SCROLL_STEPS - page)
        bar.setValue(round(_SCROLL_STEPS * since / end))
        bar.blockSignals(False)
        policy = Qt.ScrollBarPolicy
        self.setHorizontalScrollBarPolicy(
            policy.ScrollBarAlwaysOn if length < end else policy.ScrollBarAlwaysOff
        )
        self._arrange()

    def zoom(self, factor: float, about: float | None = None) -> None:
        """Multiply the visible span by `factor`, keeping the time `about` in its place.

        By default that time is the cursor's if it is visible, and otherwise the middle of the view.
        """
        since, until, cursor = self.drawing.since, self.drawing.until, self.drawing.cursor
        if about is None:
            about = (
                cursor if cursor is not None and since <= cursor <= until else (since + until) / 2
            )
        self.show_span(about - factor * (about - since), about + factor * (until - about))

    def reset_view(self) -> None:
        """Zoom out to the whole run."""
        self.show_span(0, self.chart.end)

    def tooltip_at(self, at: QPointF) -> str:
        """Return a position's tooltip: the state there or, beside the plot, the lane's totals.

        It is empty above and below the lanes.
        """
        drawing = self.drawing
        if (lane := drawing.lane_at(at.y())) is None:
            return ""
        x = at.x() - drawing.plot.left()
        if x < 0 or (i := state_at(lane, drawing.edges(lane), x)) is None:
            hours = self.chart.hours_by_state(lane).items()
            lines = [
                tr("{state}: {hours} in all", state=tr(STATE_LABELS[state]), hours=time_text(total))
                for state, total in hours
            ]
            return "\n".join([lane.label, *lines])
        # `times` holds the start of each state, and the last state lasts until the run ends.
        since, until = np.append(lane.times, self.chart.end)[i : i + 2].tolist()
        when = tr(
            "{state} for {hours}, from {since}",
            state=tr(STATE_LABELS[lane.states[i]]),
            hours=time_text(until - since),
            since=time_text(since, 6),
        )
        return f"{lane.label}\n{when}"

    def save(self) -> None:
        """Ask for a file name, and save the visible part there as a PNG or SVG picture."""
        save_scene(self, self._build_scene(), self.chart.title)

    def copy(self) -> None:
        """Copy the visible part to the clipboard as an image."""
        scene = self._build_scene()
        QApplication.clipboard().setImage(render_image(scene, scene.sceneRect()))

    def sizeHint(self) -> QSize:
        return QSize(640, 300)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            self.drawing.paint(painter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self.set_chart(self.chart)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = {"+": self.zoom_in, "=": self.zoom_in, "-": self.zoom_out, "0": self.reset}
        if command := keys.get(event.text()):
            command.trigger()
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            # Qt reports 120 units for one notch, and each notch inwards leaves 60% of the span.
            factor = 0.6 ** (event.angleDelta().y() / 120)
            self.zoom(factor, self.drawing.time_at(event.position().x()))
        else:
            super().wheelEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = self._dragged = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        at, drawing = event.position(), self.drawing
        if event.buttons() & Qt.MouseButton.LeftButton:
            shift = drawing.time_at(self._dragged.x()) - drawing.time_at(at.x())
            self._dragged = at
            self.show_span(drawing.since + shift, drawing.until + shift)
        text = "" if event.buttons() else self.tooltip_at(at)
        QToolTip.showText(event.globalPosition().toPoint(), plain_tooltip(text), self)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """After a click, as opposed to a drag, put the cursor there and pick the lane's element."""
        at = event.position()
        clicked = event.button() == Qt.MouseButton.LeftButton
        if clicked and (at - self._pressed).manhattanLength() < 4:
            if self.drawing.plot.contains(at):
                self.point_at(self.drawing.time_at(at.x()))
            if lane := self.drawing.lane_at(at.y()):
                self.picked.emit(lane.element)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.reset_view()

    def _scroll_time(self, value: int) -> None:
        """Move the visible span to a position of the horizontal scroll bar, keeping its length."""
        since = self.chart.end * value / _SCROLL_STEPS
        self.show_span(since, since + self.drawing.until - self.drawing.since)

    def _arrange(self) -> None:
        """Fit the drawing and the vertical scroll bar to the viewport, and repaint."""
        drawing, bar = self.drawing, self.verticalScrollBar()
        drawing.resize(QSizeF(self.viewport().size()))
        bar.setPageStep(drawing.lane_capacity)
        bar.setRange(0, max(len(self.chart.lanes) - drawing.lane_capacity, 0))
        drawing.first = bar.value()
        self.viewport().update()

    def _build_scene(self) -> QGraphicsScene:
        """Return a scene that paints what is visible, for export as a picture."""
        scene = QGraphicsScene(QRectF(self.viewport().rect()))
        scene.addItem(_DrawingItem(self.drawing, scene.sceneRect()))
        return scene


class _DrawingItem(QGraphicsRectItem):
    """A graphics item that paints a state chart's drawing."""

    def __init__(self, drawing: StateDrawing, area: QRectF) -> None:
        super().__init__(area)
        self._drawing = drawing

    def paint(self, painter: QPainter, *_: object) -> None:
        """Paint the drawing as it is on screen."""
        self._drawing.paint(painter)
