"""Rendering a sheet (a laid-out block diagram or fault tree) as a scene or a report's figure.

The figures need no window. Their level of detail is chosen so that they can be read on a printed
page. Lengths are in pixels.

A scenario is the structure and settings of one design variant. A group is an element that stands
for several identical redundant units, and a compact one is drawn as a single stack.
"""

import math
from operator import itemgetter

from PySide6.QtCore import QPointF, QRect, QRectF, QSize
from PySide6.QtGui import QPainter, QPicture
from PySide6.QtWidgets import QGraphicsScene

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.translation import tr
from ismpn_desktop.exchange.report.document import Figure
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Result
from ismpn_desktop.ui.diagram.folding import levels_to_expand
from ismpn_desktop.ui.diagram.painting import LEGEND_HEIGHT, SheetPainter, SheetStyle, paint_legend
from ismpn_desktop.ui.diagram.sheets.block_diagram import block_diagram_sheet
from ismpn_desktop.ui.diagram.sheets.downtime import downtime_shares
from ismpn_desktop.ui.diagram.sheets.fault_tree import fault_tree_sheet, gates_to_expand
from ismpn_desktop.ui.diagram.sheets.shapes import Sheet
from ismpn_desktop.ui.widgets.colours import printing_colours

_MARGIN, _LEGEND_WIDTH = 14, 520
_MAX_FIGURE_WIDTH, _MAX_FIGURE_HEIGHT = 800, 1000
_MAX_EVENTS = 10
"""About how many events a printed fault tree may have side by side."""
_DETAIL_LEVELS = ((40, False), (40, True), (20, True), (8, True))
"""The levels of detail to try, fullest first: the most blocks, and whether groups are compact."""
_WRAP_WIDTHS = (1150, 900, 740)
"""The widths at which to try wrapping a series, widest first."""
_MIN_PRINT_SCALE = 0.88
"""The smallest scale at which the text can be read in print."""


class SheetScene(QGraphicsScene):
    """A scene without items, which paints the exposed part of its sheet as its background."""

    def __init__(self) -> None:
        super().__init__()
        self.sheet, self.sheet_style, self._legend = Sheet(), SheetStyle(), False

    def show_sheet(self, sheet: Sheet, style: SheetStyle, legend: bool = False) -> None:
        """Show a sheet. With `legend`, a sheet coloured by downtime gets the legend under it."""
        self.sheet, self.sheet_style, self._legend = (
            sheet,
            style,
            legend and style.shares is not None,
        )
        self.setSceneRect(_bounds(sheet, self._legend))
        self.update()

    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        _paint(painter, self.sheet, self.sheet_style, self._legend, QRectF(rect))


def block_figure(scenario: Scenario, result: Result | None = None) -> Figure:
    """Return the block diagram of a non-empty structure, in as much detail as suits a page.

    It is coloured by downtime if the result is up to date.
    """
    sheet = _legible_block_sheet(Analysis(scenario))
    return _render_figure(tr("Block diagram"), sheet, SheetStyle(downtime_shares(scenario, result)))


def fault_figure(scenario: Scenario, result: Result | None = None) -> Figure:
    """Return the top levels of the fault tree, coloured by downtime if the result is up to date."""
    arrays = Analysis(scenario).arrays
    sheet = fault_tree_sheet(arrays, gates_to_expand(arrays, 0, _MAX_EVENTS))
    return _render_figure(tr("Fault tree"), sheet, SheetStyle(downtime_shares(scenario, result)))


def _legible_block_sheet(analysis: Analysis) -> Sheet:
    """Return the fullest and shortest layout that is legible in print, or else the most legible."""
    candidates = []
    for max_blocks, compact in _DETAIL_LEVELS:
        expanded = levels_to_expand(analysis.arrays.tree, 0, max_blocks)
        for max_width in _WRAP_WIDTHS:
            sheet = block_diagram_sheet(analysis, expanded, max_width, compact)
            if (scale := _page_scale(_bounds(sheet, legend=True))) >= _MIN_PRINT_SCALE:
                return sheet
            candidates.append((scale, sheet))
    _scale, most_legible = max(candidates, key=itemgetter(0))
    return most_legible


def _page_scale(area: QRectF) -> float:
    """Return the scale, at most 1, at which an area fits in a figure."""
    return min(_MAX_FIGURE_WIDTH / area.width(), _MAX_FIGURE_HEIGHT / area.height(), 1)


def _bounds(sheet: Sheet, legend: bool) -> QRectF:
    """Return the rectangle that holds a sheet, its margins and any legend."""
    area = QRectF(0, 0, sheet.width, sheet.height)
    if legend:
        area |= QRectF(0, sheet.height + _MARGIN, _LEGEND_WIDTH, LEGEND_HEIGHT)
    return area.adjusted(-_MARGIN, -_MARGIN, _MARGIN, _MARGIN)


def _paint(painter: QPainter, sheet: Sheet, style: SheetStyle, legend: bool, area: QRectF) -> None:
    painter.save()
    SheetPainter(painter, style).paint(sheet, area)
    if legend:
        paint_legend(painter, QPointF(0, sheet.height + _MARGIN))
    painter.restore()


def _render_figure(title: str, sheet: Sheet, style: SheetStyle) -> Figure:
    """Paint a sheet, dark on white, as a figure. It uses no scene, so any thread can call it."""
    picture, legend = QPicture(), style.shares is not None
    area = _bounds(sheet, legend)
    scale = _page_scale(area)
    with printing_colours(), QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate((_MAX_FIGURE_WIDTH - area.width() * scale) / 2, 0)
        painter.scale(scale, scale)
        painter.translate(-area.topLeft())
        _paint(painter, sheet, style, legend, area)
    return Figure(title, picture, QSize(_MAX_FIGURE_WIDTH, math.ceil(area.height() * scale)))
