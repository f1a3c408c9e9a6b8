"""The window's charts and diagrams, drawn for paper: with or without a window."""

import threading
from concurrent.futures import Future, wait

from PySide6.QtCore import QObject, QSize, Qt, Signal
from PySide6.QtGui import QPainter, QPicture
from PySide6.QtWidgets import QApplication

from ismpn_desktop.exchange.report.content import Diagram
from ismpn_desktop.exchange.report.fonts import report_font
from ismpn_desktop.exchange.report.parts import Figure
from ismpn_desktop.model.errors import Cancelled
from ismpn_desktop.model.figures import Chart
from ismpn_desktop.ui.diagram.paper import block_figure, fault_figure
from ismpn_desktop.ui.language import install_language
from ismpn_desktop.ui.widgets.chart_view import ChartView
from ismpn_desktop.ui.widgets.colours import on_paper

_WIDTH, _HEIGHT, _TYPE = 800, 320, 13
_BAR, _AROUND_BARS, _TALLEST = 22, 110, 1000
_LOOK_UP = 0.1
"""Seconds between looks at whether the work is cancelled."""


def start_without_window(language: str) -> None:
    install_language(QApplication.instance() or QApplication(["ismpn"]), language)


def draw(picture: Chart | Diagram) -> Figure:
    """A chart needs the window's thread."""
    if isinstance(picture, Diagram):
        figure = fault_figure if picture.of_faults else block_figure
        return figure(picture.scenario, picture.result)
    with on_paper():
        return _drawn(picture)


class Easel(QObject):
    """Draws for another thread. The window's does the charts, one at a time between its events."""

    _wanted = Signal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self._wanted.connect(self._draw, Qt.ConnectionType.QueuedConnection)

    def draw(self, cancel: threading.Event, picture: Chart | Diagram) -> Figure:
        if isinstance(picture, Diagram):
            return draw(picture)
        outcome: Future[Figure] = Future()
        self._wanted.emit(picture, outcome)
        # A window that is closing waits for this thread, and draws no more.
        while not wait([outcome], _LOOK_UP).done:
            if cancel.is_set():
                raise Cancelled
        return outcome.result()

    def _draw(self, chart: Chart, outcome: Future[Figure]) -> None:
        try:
            outcome.set_result(draw(chart))
        except Exception as error:
            outcome.set_exception(error)


def _drawn(chart: Chart) -> Figure:
    bars = len(chart.categories) if chart.sideways else 0
    size = QSize(_WIDTH, min(_AROUND_BARS + _BAR * bars, _TALLEST) if bars else _HEIGHT)
    view = ChartView()
    view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    view.setFont(report_font(_TYPE))
    view.resize(size)
    view.show()
    view.set_chart(chart)
    # The axes take their room by what the last layout gave them.
    for _ in range(2):
        view.plot.layout.activate()
        view.reset_view()
    picture = QPicture()
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        view.scene().render(painter, view.area, view.area)
    view.hide()
    view.deleteLater()
    return Figure(chart.title, picture, size)
