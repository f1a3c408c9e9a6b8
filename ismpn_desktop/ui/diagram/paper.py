"""The block diagram and the fault tree as pictures, with or without a window."""

import math
from operator import itemgetter

from PySide6.QtCore import QPointF, QRect, QRectF, QSize
from PySide6.QtGui import QPainter, QPicture
from PySide6.QtWidgets import QGraphicsScene

from ismpn_desktop.exchange.report.parts import Figure
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.ui.diagram.folding import open_levels
from ismpn_desktop.ui.diagram.painting import LEGEND_HEIGHT, Look, SheetPainter, paint_legend
from ismpn_desktop.ui.diagram.sheets.blocks import block_sheet
from ismpn_desktop.ui.diagram.sheets.faults import fault_sheet, open_gates
from ismpn_desktop.ui.diagram.sheets.shapes import Sheet
from ismpn_desktop.ui.diagram.sheets.shares import downtime_shares
from ismpn_desktop.ui.widgets.colours import on_paper

_MARGIN, _LEGEND_WIDTH = 14, 520
_WIDEST, _TALLEST = 800, 1000
_MOST_EVENTS = 10
_DETAILS = ((40, False), (40, True), (20, True), (8, True))
"""The most blocks, and whether groups are compact. The fullest comes first."""
_ROOMS = (1150, 900, 740)
_LEGIBLE = 0.88
"""The least scale at which the lettering can be read in print."""


class SheetScene(QGraphicsScene):
    """It has no items: it paints the part of its sheet that is asked for."""

    def __init__(self) -> None:
        super().__init__()
        self.sheet, self.look, self._legend = Sheet(), Look(), False

    def show_sheet(self, sheet: Sheet, look: Look, legend: bool = False) -> None:
        self.sheet, self.look, self._legend = sheet, look, legend and look.shares is not None
        self.setSceneRect(_area(sheet, self._legend))
        self.update()

    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        _paint(painter, self.sheet, self.look, self._legend, QRectF(rect))


def block_figure(scenario: Scenario, result: Result | None = None) -> Figure:
    """Of a structure that is not empty: the levels that suit a page, coloured by a fresh result."""
    sheet = _legible_blocks(Analysis(scenario))
    return _figure(tr("Block diagram"), sheet, Look(downtime_shares(scenario, result)))


def fault_figure(scenario: Scenario, result: Result | None = None) -> Figure:
    makeup = Analysis(scenario).makeup
    sheet = fault_sheet(makeup, open_gates(makeup, 0, _MOST_EVENTS))
    return _figure(tr("Fault tree"), sheet, Look(downtime_shares(scenario, result)))


def _legible_blocks(analysis: Analysis) -> Sheet:
    """The fullest and shortest that is legible, or else the nearest to that."""
    tried = []
    for most, compact in _DETAILS:
        opened = open_levels(analysis.makeup.outline, 0, most)
        for room in _ROOMS:
            sheet = block_sheet(analysis, opened, room, compact)
            if (scale := _scale(_area(sheet, legend=True))) >= _LEGIBLE:
                return sheet
            tried.append((scale, sheet))
    return max(tried, key=itemgetter(0))[1]


def _scale(area: QRectF) -> float:
    return min(_WIDEST / area.width(), _TALLEST / area.height(), 1)


def _area(sheet: Sheet, legend: bool) -> QRectF:
    area = QRectF(0, 0, sheet.width, sheet.height)
    if legend:
        area |= QRectF(0, sheet.height + _MARGIN, _LEGEND_WIDTH, LEGEND_HEIGHT)
    return area.adjusted(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN)


def _paint(painter: QPainter, sheet: Sheet, look: Look, legend: bool, area: QRectF) -> None:
    painter.save()
    SheetPainter(painter, look).paint(sheet, area)
    if legend:
        paint_legend(painter, QPointF(0, sheet.height + _MARGIN))
    painter.restore()


def _figure(title: str, sheet: Sheet, look: Look) -> Figure:
    """It needs no scene, so any thread can draw it."""
    picture, legend = QPicture(), look.shares is not None
    area = _area(sheet, legend)
    scale = _scale(area)
    with on_paper(), QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate((_WIDEST - area.width() * scale) / 2, 0)
        painter.scale(scale, scale)
        painter.translate(-area.topLeft())
        _paint(painter, sheet, look, legend, area)
    return Figure(title, picture, QSize(_WIDEST, math.ceil(area.height() * scale)))
