"""The block diagram and the fault tree as pictures, with or without a window."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QPointF, QRect, QRectF, QSize
from PySide6.QtGui import QColor, QPainter, QPalette, QPicture
from PySide6.QtWidgets import QApplication, QGraphicsScene

from ismpn_desktop.exchange.report.parts import Figure
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.ui.diagram.layout import open_levels
from ismpn_desktop.ui.diagram.painting import LEGEND_HEIGHT, Look, SheetPainter, paint_legend
from ismpn_desktop.ui.diagram.sheets.blocks import block_sheet
from ismpn_desktop.ui.diagram.sheets.faults import fault_sheet, open_gates
from ismpn_desktop.ui.diagram.sheets.shapes import Sheet
from ismpn_desktop.ui.diagram.sheets.shares import downtime_shares

_MARGIN, _LEGEND_WIDTH = 14, 520
_WIDEST, _TALLEST = 800, 1000
_MOST_BLOCKS, _MOST_EVENTS = 40, 10


class SheetScene(QGraphicsScene):
    """It has no items: it paints the part of its sheet that is asked for."""

    def __init__(self) -> None:
        super().__init__()
        self.sheet, self.look, self._legend = Sheet(), Look(), False

    def show_sheet(self, sheet: Sheet, look: Look, legend: bool = False) -> None:
        self.sheet, self.look, self._legend = sheet, look, legend and look.shares is not None
        area = QRectF(0, 0, sheet.width, sheet.height)
        if self._legend:
            area |= QRectF(0, sheet.height + _MARGIN, _LEGEND_WIDTH, LEGEND_HEIGHT)
        self.setSceneRect(area.adjusted(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN))
        self.update()

    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        painter.save()
        SheetPainter(painter, self.look).paint(self.sheet, QRectF(rect))
        if self._legend:
            paint_legend(painter, QPointF(0, self.sheet.height + _MARGIN))
        painter.restore()


def block_figure(scenario: Scenario, result: Result | None = None) -> Figure:
    """Of a structure that is not empty: the levels that suit a page, coloured by a fresh result."""
    sheet = block_sheet(
        Analysis(scenario), open_levels(scenario.structure.outline, 0, _MOST_BLOCKS)
    )
    return _figure(tr("Block diagram"), sheet, Look(downtime_shares(scenario, result)))


def fault_figure(scenario: Scenario, result: Result | None = None) -> Figure:
    makeup = Analysis(scenario).makeup
    sheet = fault_sheet(makeup, open_gates(makeup, 0, _MOST_EVENTS))
    return _figure(tr("Fault tree"), sheet, Look(downtime_shares(scenario, result)))


@contextmanager
def on_paper() -> Iterator[None]:
    """Dark on white whatever the theme. No event is handled meanwhile, so nothing flickers."""
    theme = QApplication.palette()
    QApplication.setPalette(QPalette(QColor("white"), QColor("white")))
    try:
        yield
    finally:
        QApplication.setPalette(theme)


def _figure(title: str, sheet: Sheet, look: Look) -> Figure:
    scene, picture = SheetScene(), QPicture()
    scene.show_sheet(sheet, look, legend=True)
    area = scene.sceneRect()
    scale = min(_WIDEST / area.width(), _TALLEST / area.height(), 1)
    with on_paper(), QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate((_WIDEST - area.width() * scale) / 2, 0)
        painter.scale(scale, scale)
        painter.translate(-area.topLeft())
        scene.drawBackground(painter, area)
    return Figure(title, picture, QSize(_WIDEST, math.ceil(area.height() * scale)))
