"""The five states of a duplicated unit, drawn with their rates."""

import cmath
from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QAction, QPainter, QPainterPath, QPen, QPolygonF, QResizeEvent
from PySide6.QtWidgets import QFrame, QGraphicsScene, QGraphicsView

from ismpn_desktop.model.numbers import format_number
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.duplication import STATES, SYMBOLS, TRANSITIONS
from ismpn_desktop.ui.widgets.colours import Meaning, colour, tint
from ismpn_desktop.ui.widgets.pictures import save_scene

_STATE_MEANINGS: tuple[Meaning, ...] = ("run", "warning", "warning", "warning", "error")


class ChainView(QGraphicsView):
    """Damage runs from left to right, and repair back overhead. A rate of 0 is dashed."""

    def __init__(self) -> None:
        super().__init__()
        self._rates: Sequence[float] = ()
        self._line = self.fontMetrics().height()
        self.setScene(QGraphicsScene(self))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedHeight(8 * self._line)
        self.setAccessibleName(tr("States and transition rates"))
        save = QAction(tr("Save as picture…"), self)
        save.triggered.connect(lambda: save_scene(self, self.scene(), tr("Passive duplication")))
        self.addAction(save)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    def set_rates(self, rates: Sequence[float]) -> None:
        self._rates, scene, line = rates, self.scene(), self._line
        scene.clear()
        gap, radius = 10 * line, 1.2 * line
        for i, (state, meaning) in enumerate(STATES.items()):
            pen, wash = QPen(colour(_STATE_MEANINGS[i]), 1.5), tint(_STATE_MEANINGS[i])
            scene.addEllipse(i * gap - radius, -radius, 2 * radius, 2 * radius, pen, wash)
            self._write(state, i * gap, "text")
            self._write(tr(meaning), i * gap + (radius + 0.7 * line) * 1j, "muted")
        for (start, end), symbol, rate in zip(TRANSITIONS, SYMBOLS, rates, strict=False):
            # Points are complex numbers, with the imaginary axis pointing down.
            bend = (start + end) / 2 * gap - (5.4j * line if end < start else 0)
            tail, tip = (x + (bend - x) / abs(bend - x) * radius for x in (start * gap, end * gap))
            self._arrow(tail, bend, tip, rate > 0)
            middle = (tail + 2 * bend + tip) / 4
            above = middle + (0.7j if end > start else -0.7j) * line
            self._write(f"{symbol} = {format_number(rate)}", above, "text" if rate else "muted")
        scene.setSceneRect(scene.itemsBoundingRect().adjusted(-4, -4, 4, 4))
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.scene():
            self.set_rates(self._rates)

    def _fit(self) -> None:
        self.fitInView(self.sceneRect(), Qt.AspectRatioMode.KeepAspectRatio)

    def _write(self, text: str, centre: complex, meaning: Meaning) -> None:
        item = self.scene().addSimpleText(text, self.font())
        item.setBrush(colour(meaning))
        item.setPos(_point(centre) - item.boundingRect().center())

    def _arrow(self, tail: complex, bend: complex, tip: complex, used: bool) -> None:
        ink = colour("text" if used else "muted")
        path = QPainterPath(_point(tail))
        path.quadTo(_point(bend), _point(tip))
        style = Qt.PenStyle.SolidLine if used else Qt.PenStyle.DashLine
        self.scene().addPath(path, QPen(ink, 1.2, style))
        back = cmath.phase(bend - tip)
        barbs = [tip + cmath.rect(0.55 * self._line, back + turn) for turn in (-0.35, 0.35)]
        self.scene().addPolygon(QPolygonF([*map(_point, (tip, *barbs))]), QPen(ink), ink)


def _point(place: complex) -> QPointF:
    return QPointF(place.real, place.imag)
