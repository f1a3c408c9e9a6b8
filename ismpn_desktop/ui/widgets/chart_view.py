"""Shows a `Chart`."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QSizePolicy, QToolTip, QWidget

# isort: split
# pyqtgraph takes whichever Qt binding is loaded already.
import pyqtgraph as pg

from ismpn_desktop.model.figures import Chart
from ismpn_desktop.model.text import tr
from ismpn_desktop.ui.widgets.actions import action
from ismpn_desktop.ui.widgets.chart.axis import Axis
from ismpn_desktop.ui.widgets.chart.heading import Heading
from ismpn_desktop.ui.widgets.chart.marks import Marks
from ismpn_desktop.ui.widgets.chart.read_out import nearest, read_out
from ismpn_desktop.ui.widgets.chart.traces import extent, traces_of
from ismpn_desktop.ui.widgets.colours import palette
from ismpn_desktop.ui.widgets.messages import plain_tooltip
from ismpn_desktop.ui.widgets.pictures import picture_of, save_scene

_LEAST_PICTURE = QSize(640, 360)


class ChartView(pg.GraphicsView):
    """Ctrl and the wheel zoom, dragging pans, and a double click shows everything again."""

    picked = Signal(int)
    """A category was clicked."""
    _ready = False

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
        self.box.sigRangeChanged.connect(self._follow_range)
        self.box.sigResized.connect(self._follow_range)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        for text, act in (
            (tr("Save as PNG or SVG…"), self.save),
            (tr("Copy the picture"), self.copy),
            (tr("Reset the view"), self.reset_view),
        ):
            self.addAction(action(self, text, act))
        self._ready = True
        self._arrange()

    @property
    def chart(self) -> Chart:
        return self.marks.chart

    @property
    def area(self) -> QRectF:
        """The part of the scene that is on show."""
        return QRectF(0, 0, self.width(), self.height())

    def set_chart(self, chart: Chart) -> None:
        self.marks.chart, self.marks.traces, self.marks.hovered = chart, traces_of(chart), None
        self.setAccessibleName(chart.title)
        self.box.invertY(chart.sideways)
        self._arrange()
        self.reset_view()

    def highlight(self, categories: Iterable[int]) -> None:
        self.marks.highlighted = tuple(categories)
        self.marks.update()

    def reset_view(self) -> None:
        x, y = extent(self.chart, self.marks.traces)
        across, up = (y, x) if self.chart.sideways else (x, y)
        self.box.setRange(xRange=across, yRange=up, padding=0)
        self._follow_range()
        self._settle()

    def save(self) -> None:
        with self._enlarged() as view:
            save_scene(self, view.scene(), view.chart.title, view.area)

    def copy(self) -> None:
        with self._enlarged() as view:
            QApplication.clipboard().setImage(picture_of(view.scene(), view.area))

    def close(self) -> bool:
        """pyqtgraph's own takes the viewport away, which crashes PySide."""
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
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            super().wheelEvent(event)
        else:
            event.ignore()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = event.position().toPoint()
        if event.button() != Qt.MouseButton.RightButton:
            super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        at = event.position().toPoint()
        if (
            event.button() == Qt.MouseButton.LeftButton
            and (at - self._pressed).manhattanLength() < 4
        ):
            point = self.box.mapSceneToView(self.mapToScene(at))
            place = round(point.y() if self.chart.sideways else point.x())
            if 0 <= place < len(self.chart.categories):
                self.picked.emit(place)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.reset_view()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        at = self.box.mapFromScene(self.mapToScene(event.position().toPoint()))
        text = self._hover(at if self.box.rect().contains(at) and not event.buttons() else None)
        QToolTip.showText(event.globalPosition().toPoint(), plain_tooltip(text), self)

    def viewportEvent(self, event: QEvent) -> bool:
        # The scene has no tooltip of its own, and would hide the read-out.
        return event.type() == QEvent.Type.ToolTip or super().viewportEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        super().leaveEvent(event)
        self._hover(None)

    @contextmanager
    def _enlarged(self) -> Iterator["ChartView"]:
        """A twin with the same zoom, large enough for a picture even if this one is squeezed."""
        view = ChartView()
        view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        view.resize(self.size().expandedTo(_LEAST_PICTURE))
        view.set_chart(self.chart)
        view.show()
        view.box.setRange(self.box.viewRect(), padding=0)
        view._settle()
        try:
            yield view
        finally:
            view.close()
            view.deleteLater()

    def _hover(self, at: QPointF | None) -> str:
        self.marks.hovered = None if at is None else nearest(self.marks, at)
        self.marks.update()
        return read_out(self.chart, *self.marks.hovered) if self.marks.hovered else ""

    def _arrange(self) -> None:
        if not self._ready:
            return
        chart, font = self.chart, self.font()
        self.setBackground(palette().base().color())
        top = self.heading.arrange(chart.title, self.marks.traces, font, self.width())
        self.plot.layout.setContentsMargins(4, top, 22, 2)
        x, y = (chart.x_label, chart.categories, chart.log_x), (chart.y_label, (), chart.log_y)
        size = (self.width(), int(self.height() - top))
        self.axes["left"].paper = chart.paper
        self.axes["left"].describe(*(x if chart.sideways else y), font, size)
        self.axes["bottom"].describe(*(y if chart.sideways else x), font, size)

    def _settle(self) -> None:
        """Lay out now: first for the plot's height, then for the ticks that this height gives."""
        for _ in range(2):
            self.plot.layout.activate()
            self.axes["left"].fit()

    def _follow_range(self) -> None:
        self.axes["left"].fit()
        self.marks.update()
