"""A view of a drawing that zooms, and fits itself to its room until the user does."""

from PySide6.QtCore import QPoint, QPointF
from PySide6.QtGui import QKeyEvent, QPainter, QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QGraphicsView

ZOOM_STEP = 1.25
_LEAST_ZOOM, _MOST_ZOOM = 0.05, 6.0
_LEAST_READABLE, _MOST_FITTED = 0.7, 1.5


class ZoomView(QGraphicsView):
    def __init__(self) -> None:
        super().__init__()
        self.fitting = True
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.setDragMode(QGraphicsView.DragMode.ScrollHandDrag)
        self.setFrameShape(QGraphicsView.Shape.NoFrame)

    def zoom(self, factor: float) -> None:
        self.fitting = False
        self._set_scale(self.transform().m11() * factor)

    def fit(self) -> None:
        self._fit(_LEAST_ZOOM)
        self.fitting = self.transform().m11() >= _LEAST_READABLE

    def refit(self) -> None:
        if self.fitting:
            self._fit(_LEAST_READABLE)

    def keep(self, point: QPointF, at: QPoint) -> None:
        """Scroll so that a point of the scene is at a place on screen."""
        shift = self.mapFromScene(point) - at
        self.horizontalScrollBar().setValue(self.horizontalScrollBar().value() + shift.x())
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() + shift.y())

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not event.angleDelta().y():
            super().wheelEvent(event)
            return
        at = event.position().toPoint()
        under = self.mapToScene(at)
        self.zoom(ZOOM_STEP ** (event.angleDelta().y() / 120))
        self.keep(under, at)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text() in ("+", "=", "-"):
            self.zoom(1 / ZOOM_STEP if event.text() == "-" else ZOOM_STEP)
        elif event.text() == "0":
            self.fit()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.refit()

    def _fit(self, least: float) -> None:
        # The size without scroll bars, whose coming and going would otherwise refit for ever.
        room, scene = self.maximumViewportSize(), self.sceneRect()
        if not scene.isEmpty():
            across, down = (room.width() - 4) / scene.width(), (room.height() - 4) / scene.height()
            if (scale := min(across, down)) < least:
                # It must scroll anyway, so it may as well be easy to read.
                across = (room.width() - 24) / scene.width()
                scale = min(max(across, (room.height() - 24) / scene.height()), 1)
            self._set_scale(min(max(scale, least), _MOST_FITTED))

    def _set_scale(self, scale: float) -> None:
        scale = min(max(scale, _LEAST_ZOOM), _MOST_ZOOM)
        self.setTransform(QTransform.fromScale(scale, scale))
