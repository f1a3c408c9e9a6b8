"""Shows a `StateChart`."""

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

from ismpn_desktop.model.display import time_text
from ismpn_desktop.model.figures import STATES, StateChart, StateLane
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets.actions import action
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.pictures import picture_of, save_scene
from ismpn_desktop.ui.widgets.states.drawing import Drawing
from ismpn_desktop.ui.widgets.states.looks import state_at

_STEPS, _CLOSEST = 10**9, 1e-8
"""Of the time's scroll bar; and the least share of the run that can fill the view."""


class StateView(QAbstractScrollArea):
    """Ctrl and the wheel or + and − zoom, dragging pans, and a double click shows everything."""

    picked = Signal(str)
    """An element's lane was clicked."""

    def __init__(self) -> None:
        super().__init__()
        nothing = StateLane("", "", 0, np.zeros(0), np.zeros(0, str))
        self.drawing = Drawing(StateChart("", "", 1.0, nothing, ()), self.font())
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
        return self.drawing.chart

    def set_chart(self, chart: StateChart) -> None:
        """The same run keeps its zoom."""
        old, self.drawing = self.drawing, Drawing(chart, self.font())
        self.drawing.selected = old.selected
        self.setAccessibleName(chart.title)
        if chart.whole is old.chart.whole:
            self.drawing.cursor = old.cursor
            self.show_span(old.since, old.until)
        else:
            self.reset_view()

    def highlight(self, elements: Collection[str]) -> None:
        self.drawing.selected = frozenset(elements)
        lanes, bar = self.chart.lanes, self.verticalScrollBar()
        places = [i for i, lane in enumerate(lanes) if lane.element in self.drawing.selected]
        if places and not any(0 <= i - bar.value() < self.drawing.fitting for i in places):
            bar.setValue(places[0] - self.drawing.fitting // 2)
        self.viewport().update()

    def point_at(self, time: float) -> None:
        """Mark a moment, and bring it into sight."""
        drawing = self.drawing
        drawing.cursor, half = time, (drawing.until - drawing.since) / 2
        if not drawing.since <= time <= drawing.until:
            self.show_span(time - half, time + half)
        self.viewport().update()

    def show_span(self, since: float, until: float) -> None:
        end, bar = self.chart.end, self.horizontalScrollBar()
        length = min(max(until - since, _CLOSEST * end), end)
        since = min(max(since, 0), end - length)
        self.drawing.since, self.drawing.until = since, since + length
        bar.blockSignals(True)
        bar.setPageStep(page := round(_STEPS * length / end))
        bar.setSingleStep(max(page // 10, 1))
        bar.setRange(0, _STEPS - page)
        bar.setValue(round(_STEPS * since / end))
        bar.blockSignals(False)
        policy = Qt.ScrollBarPolicy
        self.setHorizontalScrollBarPolicy(
            policy.ScrollBarAlwaysOn if length < end else policy.ScrollBarAlwaysOff
        )
        self._arrange()

    def zoom(self, factor: float, about: float | None = None) -> None:
        """By default about the marked moment, or else the middle."""
        since, until, marked = self.drawing.since, self.drawing.until, self.drawing.cursor
        if about is None:
            about = (
                marked if marked is not None and since <= marked <= until else (since + until) / 2
            )
        self.show_span(about - factor * (about - since), about + factor * (until - about))

    def reset_view(self) -> None:
        self.show_span(0, self.chart.end)

    def read_out(self, at: QPointF) -> str:
        drawing = self.drawing
        if (lane := drawing.lane_at(at.y())) is None:
            return ""
        x = at.x() - drawing.plot.left()
        if x < 0 or (i := state_at(lane, drawing.edges(lane), x)) is None:
            hours = self.chart.hours(lane).items()
            lines = [
                tr("{state}: {hours} in all", state=tr(STATES[state]), hours=time_text(total))
                for state, total in hours
            ]
            return "\n".join([lane.label, *lines])
        since, until = np.append(lane.times, self.chart.end)[i : i + 2].tolist()
        when = tr(
            "{state} for {hours}, from {since}",
            state=tr(STATES[lane.states[i]]),
            hours=time_text(until - since),
            since=time_text(since, 6),
        )
        return f"{lane.label}\n{when}"

    def save(self) -> None:
        save_scene(self, self._scene(), self.chart.title)

    def copy(self) -> None:
        scene = self._scene()
        QApplication.clipboard().setImage(picture_of(scene, scene.sceneRect()))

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
        text = "" if event.buttons() else self.read_out(at)
        QToolTip.showText(event.globalPosition().toPoint(), plain_tooltip(text), self)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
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
        since = self.chart.end * value / _STEPS
        self.show_span(since, since + self.drawing.until - self.drawing.since)

    def _arrange(self) -> None:
        drawing, bar = self.drawing, self.verticalScrollBar()
        drawing.resize(QSizeF(self.viewport().size()))
        bar.setPageStep(drawing.fitting)
        bar.setRange(0, max(len(self.chart.lanes) - drawing.fitting, 0))
        drawing.first = bar.value()
        self.viewport().update()

    def _scene(self) -> QGraphicsScene:
        scene = QGraphicsScene(QRectF(self.viewport().rect()))
        scene.addItem(_Picture(self.drawing, scene.sceneRect()))
        return scene


class _Picture(QGraphicsRectItem):
    def __init__(self, drawing: Drawing, area: QRectF) -> None:
        super().__init__(area)
        self._drawing = drawing

    def paint(self, painter: QPainter, *_: object) -> None:
        self._drawing.paint(painter)
