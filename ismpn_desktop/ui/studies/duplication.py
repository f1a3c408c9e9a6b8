"""The page of the passive duplication study, with a diagram of its Markov chain.

The chain has five states of a main unit and its reserve, from both being sound to both having
failed.
"""

import cmath
from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QAction, QPainter, QPainterPath, QPen, QPolygonF, QResizeEvent
from PySide6.QtWidgets import QFrame, QGraphicsScene, QGraphicsView

from ismpn_desktop.core.translation import tr
from ismpn_desktop.formatting.numbers import format_number
from ismpn_desktop.studies.duplication import (
    DUPLICATION,
    RATES,
    STATES,
    SYMBOLS,
    TRANSITIONS,
    inputs_from_element,
)
from ismpn_desktop.studies.inputs import Values
from ismpn_desktop.summary.studies.duplication import duplication_section
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.studies.page import StudyPage
from ismpn_desktop.ui.tasks import Work
from ismpn_desktop.ui.widgets.colours import Meaning, colour, tint
from ismpn_desktop.ui.widgets.pictures import save_scene


class DuplicationPage(StudyPage):
    """Shows the reliability of a duplicated unit, under a diagram of its states and rates."""

    manual_page = "reference/studies.md#passive-duplication"
    has_samples = True

    def __init__(self, document: Document) -> None:
        super().__init__(document, DUPLICATION, inputs_from_element)
        self.chain = ChainView()
        self.main.insertWidget(0, self.chain)

    def work(self, values: Values) -> Work:
        """Redraw the diagram with the form's rates, and return the work that solves the chain."""
        self.chain.set_rates([values[rate.name] for rate in RATES])
        return lambda *_: duplication_section(values)


_STATE_MEANINGS: tuple[Meaning, ...] = ("run", "warning", "warning", "warning", "error")
"""The colour of each state, in the order of `STATES`."""


class ChainView(QGraphicsView):
    """The chain's states and transitions. Damage runs from left to right, and repair back overhead.

    A transition whose rate is 0 is dashed.
    """

    def __init__(self) -> None:
        super().__init__()
        self._rates: Sequence[float] = ()
        self._line_height = self.fontMetrics().height()
        self.setScene(QGraphicsScene(self))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedHeight(8 * self._line_height)
        self.setAccessibleName(tr("States and transition rates"))
        save = QAction(tr("Save as picture…"), self)
        save.triggered.connect(lambda: save_scene(self, self.scene(), tr("Passive duplication")))
        self.addAction(save)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    def set_rates(self, rates: Sequence[float]) -> None:
        """Draw the chain with these rates, which are in the order of `TRANSITIONS`."""
        self._rates, scene, line_height = rates, self.scene(), self._line_height
        scene.clear()
        # Points are complex numbers, with the imaginary axis pointing down. The states are circles
        # along the real axis, `gap` apart.
        gap, radius = 10 * line_height, 1.2 * line_height
        for i, (state, description) in enumerate(STATES.items()):
            pen, fill = QPen(colour(_STATE_MEANINGS[i]), 1.5), tint(_STATE_MEANINGS[i])
            scene.addEllipse(i * gap - radius, -radius, 2 * radius, 2 * radius, pen, fill)
            self._add_label(state, i * gap, "text")
            self._add_label(tr(description), i * gap + (radius + 0.7 * line_height) * 1j, "muted")
        # Not strict, because there are no rates until the page first gives them.
        for (start, end), symbol, rate in zip(TRANSITIONS, SYMBOLS, rates, strict=False):
            # A repair, which leads back to an earlier state, arches over the row of states.
            bend = (start + end) / 2 * gap - (5.4j * line_height if end < start else 0)
            # The arrow's ends lie on the rims of the two circles, towards the bend.
            tail, tip = (x + (bend - x) / abs(bend - x) * radius for x in (start * gap, end * gap))
            self._add_arrow(tail, bend, tip, rate > 0)
            # The curve's midpoint. The label goes under a forward arrow, and over a repair's.
            middle = (tail + 2 * bend + tip) / 4
            label_centre = middle + (0.7j if end > start else -0.7j) * line_height
            self._add_label(
                f"{symbol} = {format_number(rate)}", label_centre, "text" if rate else "muted"
            )
        scene.setSceneRect(scene.itemsBoundingRect().adjusted(-4, -4, 4, 4))
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def changeEvent(self, event: QEvent) -> None:
        """Redraw the chain in the new colours when the theme changes."""
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.scene():
            self.set_rates(self._rates)

    def _fit(self) -> None:
        self.fitInView(self.sceneRect(), Qt.AspectRatioMode.KeepAspectRatio)

    def _add_label(self, text: str, centre: complex, meaning: Meaning) -> None:
        """Draw text around a point, given as x + iy, in the theme's colour for `meaning`."""
        item = self.scene().addSimpleText(text, self.font())
        item.setBrush(colour(meaning))
        item.setPos(_point(centre) - item.boundingRect().center())

    def _add_arrow(self, tail: complex, bend: complex, tip: complex, used: bool) -> None:
        """Draw an arrow as a quadratic Bézier curve, whose control point is `bend`.

        An arrow that is not `used`, because its rate is 0, is dashed and muted.
        """
        line_colour = colour("text" if used else "muted")
        path = QPainterPath(_point(tail))
        path.quadTo(_point(bend), _point(tip))
        style = Qt.PenStyle.SolidLine if used else Qt.PenStyle.DashLine
        self.scene().addPath(path, QPen(line_colour, 1.2, style))
        # The head is a triangle, whose barbs are turned 0.35 radians to either side of the shaft.
        back_angle = cmath.phase(bend - tip)
        barbs = [
            tip + cmath.rect(0.55 * self._line_height, back_angle + turn) for turn in (-0.35, 0.35)
        ]
        self.scene().addPolygon(
            QPolygonF([*map(_point, (tip, *barbs))]), QPen(line_colour), line_colour
        )


def _point(place: complex) -> QPointF:
    return QPointF(place.real, place.imag)
