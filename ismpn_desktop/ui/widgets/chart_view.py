"""A widget that draws a `Chart`, with zooming, tooltips for points, and export as a picture.

pyqtgraph supplies the plot area and its mouse handling. The axes, the heading and the series are
drawn by the classes in the `chart` package.

A trace is one series as placed on the axes. In a `sideways` chart, x runs down the page and y
across it. Categories are names along x, at the positions 0, 1, 2 and so on.
"""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QSizePolicy, QToolTip, QWidget

# isort: split
# pyqtgraph takes whichever Qt binding is loaded already, so it comes after PySide6.
import pyqtgraph as pg

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.charts_and_tables import Chart
from ismpn_desktop.formatting.numbers import format_number, format_without_rounding_up
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.summary.estimates import format_estimate
from ismpn_desktop.ui.widgets.actions import action
from ismpn_desktop.ui.widgets.chart.axis import Axis
from ismpn_desktop.ui.widgets.chart.heading import Heading
from ismpn_desktop.ui.widgets.chart.marks import Marks
from ismpn_desktop.ui.widgets.chart.traces import Trace, build_traces, data_ranges
from ismpn_desktop.ui.widgets.colours import palette
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.pictures import render_image, save_scene

_MIN_PICTURE_SIZE = QSize(640, 360)


class ChartView(pg.GraphicsView):
    """An interactive chart. Ctrl with the wheel zooms, dragging pans, and a double click resets."""

    picked = Signal(int)
    """Emitted with a category's index when the user clicks it."""
    _ready = False
    """Whether construction has finished. Resize events arrive before it has."""

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.axes = {side: Axis(side) for side in ("left", "bottom")}
        self.plot = pg.PlotItem(axisItems=self.axes, enableMenu=False)
        self.plot.hideButtons()
        self.setCentralItem(self.plot)
        self.box = self.plot.getViewBox()
        self.box.disableAutoRange()
        self.marks, self.heading = Marks(self.box), Heading(self.plot)
        self._pressed = QPoint()
        """Where the mouse button last went down, which tells a click from a drag."""
        self.box.sigRangeChanged.connect(self._follow_range)
        self.box.sigResized.connect(self._follow_range)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        for text, on_trigger in (
            (tr("Save as PNG or SVG…"), self.save),
            (tr("Copy the picture"), self.copy),
            (tr("Reset the view"), self.reset_view),
        ):
            self.addAction(action(self, text, on_trigger))
        self._ready = True
        self._arrange()

    @property
    def chart(self) -> Chart:
        """The chart on show."""
        return self.marks.chart

    @property
    def area(self) -> QRectF:
        """The part of the scene that is on show."""
        return QRectF(0, 0, self.width(), self.height())

    def set_chart(self, chart: Chart) -> None:
        """Show a chart, zoomed out to all of its data."""
        self.marks.chart, self.marks.traces, self.marks.hovered = chart, build_traces(chart), None
        self.setAccessibleName(chart.title)
        self.box.invertY(chart.sideways)
        self._arrange()
        self.reset_view()

    def highlight(self, categories: Iterable[int]) -> None:
        """Shade the background of the categories with these indexes, and of no others."""
        self.marks.highlighted = tuple(categories)
        self.marks.update()

    def reset_view(self) -> None:
        """Zoom out to show all of the data."""
        x, y = data_ranges(self.chart, self.marks.traces)
        horizontal, vertical = (y, x) if self.chart.sideways else (x, y)
        self.box.setRange(xRange=horizontal, yRange=vertical, padding=0)
        self._follow_range()
        self._lay_out_now()

    def save(self) -> None:
        """Ask for a file name, and save the chart there as a PNG or SVG picture."""
        with self._enlarged_copy() as view:
            save_scene(self, view.scene(), view.chart.title, view.area)

    def copy(self) -> None:
        """Copy the chart to the clipboard as an image."""
        with self._enlarged_copy() as view:
            QApplication.clipboard().setImage(render_image(view.scene(), view.area))

    def close(self) -> bool:
        """Close as a plain widget does. pyqtgraph's way drops the viewport and crashes PySide."""
        return QWidget.close(self)

    def sizeHint(self) -> QSize:
        return QSize(360, 180)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self._arrange()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        self._arrange()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Zoom if Ctrl is held. Otherwise leave the wheel to scroll the page around the chart."""
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            super().wheelEvent(event)
        else:
            event.ignore()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Note the position, and keep the right button from pyqtgraph, as it opens the menu."""
        self._pressed = event.position().toPoint()
        if event.button() != Qt.MouseButton.RightButton:
            super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """Emit `picked` if a category was clicked rather than dragged."""
        super().mouseReleaseEvent(event)
        at = event.position().toPoint()
        if (
            event.button() == Qt.MouseButton.LeftButton
            and (at - self._pressed).manhattanLength() < 4
        ):
            point = self.box.mapSceneToView(self.mapToScene(at))
            category = round(point.y() if self.chart.sideways else point.x())
            if 0 <= category < len(self.chart.categories):
                self.picked.emit(category)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.reset_view()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """Ring the nearest point and show its tooltip, unless dragging or outside the plot."""
        super().mouseMoveEvent(event)
        at = self.box.mapFromScene(self.mapToScene(event.position().toPoint()))
        text = self._hover_at(at if self.box.rect().contains(at) and not event.buttons() else None)
        QToolTip.showText(event.globalPosition().toPoint(), plain_tooltip(text), self)

    def viewportEvent(self, event: QEvent) -> bool:
        # Swallow tooltip events: the scene has no tooltip, and would hide the one for the point.
        return event.type() == QEvent.Type.ToolTip or super().viewportEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._hover_at(None)

    @contextmanager
    def _enlarged_copy(self) -> Iterator["ChartView"]:
        """Yield an off-screen copy of this view, with the same zoom, large enough for a picture."""
        view = ChartView()
        view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        view.resize(self.size().expandedTo(_MIN_PICTURE_SIZE))
        view.set_chart(self.chart)
        view.show()
        view.box.setRange(self.box.viewRect(), padding=0)
        view._lay_out_now()
        try:
            yield view
        finally:
            view.close()
            view.deleteLater()

    def _hover_at(self, at: QPointF | None) -> str:
        """Ring the data point nearest to a pixel of the plot, and return its tooltip text.

        `None` removes the ring.
        """
        self.marks.hovered = None if at is None else nearest_point(self.marks, at)
        self.marks.update()
        return point_tooltip(self.chart, *self.marks.hovered) if self.marks.hovered else ""

    def _arrange(self) -> None:
        """Lay out the heading and set up the axes for the current chart, font, theme and size."""
        if not self._ready:
            return
        chart, font = self.chart, self.font()
        self.setBackground(palette().base().color())
        heading_height = self.heading.arrange(chart.title, self.marks.traces, font, self.width())
        self.plot.layout.setContentsMargins(4, heading_height, 22, 2)
        # Each holds the axis's label, its categories and whether it is logarithmic.
        x_axis, y_axis = (
            (chart.x_label, chart.categories, chart.log_x),
            (chart.y_label, (), chart.log_y),
        )
        size = (self.width(), int(self.height() - heading_height))
        self.axes["left"].paper = chart.paper
        self.axes["left"].configure(*(x_axis if chart.sideways else y_axis), font, size)
        self.axes["bottom"].configure(*(y_axis if chart.sideways else x_axis), font, size)

    def _lay_out_now(self) -> None:
        """Lay out at once, twice: for the plot's height, then for the ticks that it gives."""
        for _ in range(2):
            self.plot.layout.activate()
            self.axes["left"].fit_to_ticks()

    def _follow_range(self) -> None:
        """Refit the left axis and repaint, after the plot has been zoomed, panned or resized."""
        self.axes["left"].fit_to_ticks()
        self.marks.update()


def nearest_point(marks: Marks, at: QPointF) -> tuple[Trace, int] | None:
    """Return the trace and index of the point nearest to a pixel, or `None` if none is drawn.

    Distance along the chart's x axis counts for much more than distance along its y axis.
    """
    weights = (0.15, 1.0) if marks.chart.sideways else (1.0, 0.15)
    best_distance, best_point = np.inf, None
    for trace in marks.traces:
        offsets = (marks.to_pixels(trace.x, trace.y) - (at.x(), at.y())) * weights
        distances = np.nan_to_num(np.hypot(*offsets.T), nan=np.inf, posinf=np.inf)
        if distances.size and distances.min() < best_distance:
            best_distance, best_point = distances.min(), (trace, int(distances.argmin()))
    return best_point


def point_tooltip(chart: Chart, trace: Trace, i: int) -> str:
    """Return lines that give the series, x and y of a trace's point `i`, with any interval.

    The interval is left out unless it is finite and contains y.
    """
    series = trace.series
    x, y = float(series.x[i]), float(series.y[i])
    is_category = 0 <= round(x) < len(chart.categories)
    x_text = chart.categories[round(x)] if is_category else format_number(x, 5)
    y_text = format_without_rounding_up(y, 6)
    if series.low is not None and series.high is not None:
        low, high = float(series.low[i]), float(series.high[i])
        if np.isfinite(low + high) and low <= y <= high:
            y_text = format_estimate(Estimate(y, low, high))
    pairs = (("", series.name), (chart.x_label, x_text), (chart.y_label, y_text))
    return "\n".join(f"{label}: {text}" if label else text for label, text in pairs if text)
