"""A graphics view that can be zoomed, and that fits its scene to its size until the user zooms."""

from PySide6.QtCore import QPoint, QPointF
from PySide6.QtGui import QKeyEvent, QPainter, QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QGraphicsView

ZOOM_STEP = 1.25
"""The factor by which one key press or one notch of the wheel zooms."""
_MIN_ZOOM, _MAX_ZOOM = 0.05, 6.0
_MIN_READABLE_ZOOM, _MAX_FITTED_ZOOM = 0.7, 1.5
"""The limits of the scale that automatic fitting chooses."""


class ZoomView(QGraphicsView):
    """A view in which the wheel, + and − zoom, dragging pans, and 0 fits the whole scene."""

    def __init__(self) -> None:
        super().__init__()
        self.auto_fit = True
        """Whether the scale follows the sizes of the view and the scene."""
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.setDragMode(QGraphicsView.DragMode.ScrollHandDrag)
        self.setFrameShape(QGraphicsView.Shape.NoFrame)

    def zoom(self, factor: float) -> None:
        """Multiply the scale by a factor, and stop fitting automatically."""
        self.auto_fit = False
        # `m11` is the current scale.
        self._set_scale(self.transform().m11() * factor)

    def fit(self) -> None:
        """Fit the whole scene in the view, and go on fitting automatically if that is readable."""
        self._fit_scene(_MIN_ZOOM)
        self.auto_fit = self.transform().m11() >= _MIN_READABLE_ZOOM

    def refit(self) -> None:
        """Fit the scene as far as it stays readable, unless automatic fitting is off."""
        if self.auto_fit:
            self._fit_scene(_MIN_READABLE_ZOOM)

    def pin_point(self, point: QPointF, at: QPoint) -> None:
        """Scroll so that a point of the scene appears at a point of the viewport."""
        shift = self.mapFromScene(point) - at
        self.horizontalScrollBar().setValue(self.horizontalScrollBar().value() + shift.x())
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() + shift.y())

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Zoom about the pointer. A sideways turn of the wheel scrolls instead."""
        if not event.angleDelta().y():
            super().wheelEvent(event)
            return
        at = event.position().toPoint()
        scene_point = self.mapToScene(at)
        # Qt reports 120 units for one notch of the wheel.
        self.zoom(ZOOM_STEP ** (event.angleDelta().y() / 120))
        self.pin_point(scene_point, at)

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

    def _fit_scene(self, min_scale: float) -> None:
        """Scale the scene to fit, or to fit one way only if that would go below `min_scale`.

        The scale always stays between `min_scale` and `_MAX_FITTED_ZOOM`.
        """
        # Use the size without scroll bars, or each showing or hiding of them would refit again.
        room, scene = self.maximumViewportSize(), self.sceneRect()
        if not scene.isEmpty():
            width_scale, height_scale = (
                (room.width() - 4) / scene.width(),
                (room.height() - 4) / scene.height(),
            )
            if (scale := min(width_scale, height_scale)) < min_scale:
                # It must scroll anyway, so it may as well be easy to read.
                # The wider margin leaves room for a scroll bar.
                width_scale = (room.width() - 24) / scene.width()
                scale = min(max(width_scale, (room.height() - 24) / scene.height()), 1)
            self._set_scale(min(max(scale, min_scale), _MAX_FITTED_ZOOM))

    def _set_scale(self, scale: float) -> None:
        scale = min(max(scale, _MIN_ZOOM), _MAX_ZOOM)
        self.setTransform(QTransform.fromScale(scale, scale))
