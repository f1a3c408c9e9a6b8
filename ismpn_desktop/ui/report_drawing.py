"""Draw the window's charts and diagrams as figures for a report, with or without a window open."""

import threading
from concurrent.futures import Future, wait

from PySide6.QtCore import QObject, QSize, Qt, Signal
from PySide6.QtGui import QPainter, QPicture
from PySide6.QtWidgets import QApplication

from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.exchange.report.content import Diagram
from ismpn_desktop.exchange.report.document import Figure
from ismpn_desktop.exchange.report.fonts import report_font
from ismpn_desktop.formatting.charts_and_tables import Chart
from ismpn_desktop.ui.diagram.rendering import block_figure, fault_figure
from ismpn_desktop.ui.language import install_language
from ismpn_desktop.ui.widgets.chart_view import ChartView
from ismpn_desktop.ui.widgets.colours import printing_colours

_WIDTH, _HEIGHT, _FONT_SIZE = 800, 320, 13
"""A chart's usual width and height in pixels, and the size of its text."""
_BAR_HEIGHT, _BAR_MARGINS, _MAX_HEIGHT = 22, 110, 1000
"""For a chart of horizontal bars: the pixels for each bar, for all the rest, and at most."""
_CANCEL_POLL_SECONDS = 0.1
"""How often a thread that waits for a chart checks whether its work is cancelled."""


def start_without_window(language: str) -> None:
    """Set up Qt and the language, so that the command line can draw a report's figures."""
    install_language(QApplication.instance() or QApplication(["ismpn"]), language)


def draw(picture: Chart | Diagram) -> Figure:
    """Draw a chart or a diagram in the colours for paper. A chart needs the window's thread."""
    if isinstance(picture, Diagram):
        draw_diagram = fault_figure if picture.is_fault_tree else block_figure
        return draw_diagram(picture.scenario, picture.result)
    with printing_colours():
        return _draw_chart(picture)


class FigureDrawer(QObject):
    """Draws figures on behalf of a background thread.

    Charts are widgets, so the window's thread draws them, one at a time between its other events.
    """

    _chart_requested = Signal(object, object)

    def __init__(self) -> None:
        super().__init__()
        self._chart_requested.connect(self._draw_requested, Qt.ConnectionType.QueuedConnection)

    def draw(self, cancel: threading.Event, picture: Chart | Diagram) -> Figure:
        """Return the figure once it is drawn. Call this from the background thread.

        A diagram is drawn in that thread. The wait for a chart raises `Cancelled` once `cancel` is
        set.
        """
        if isinstance(picture, Diagram):
            return draw(picture)
        outcome: Future[Figure] = Future()
        self._chart_requested.emit(picture, outcome)
        # A window that is closing waits for this thread, and draws no more.
        while not wait([outcome], _CANCEL_POLL_SECONDS).done:
            if cancel.is_set():
                raise Cancelled
        return outcome.result()

    def _draw_requested(self, chart: Chart, outcome: Future[Figure]) -> None:
        """Draw a chart in the window's thread, and hand it or its error to the waiting thread."""
        try:
            outcome.set_result(draw(chart))
        except Exception as error:
            outcome.set_exception(error)


def _draw_chart(chart: Chart) -> Figure:
    """Render a chart as a vector picture. A chart of horizontal bars grows with their number."""
    bars = len(chart.categories) if chart.sideways else 0
    size = QSize(_WIDTH, min(_BAR_MARGINS + _BAR_HEIGHT * bars, _MAX_HEIGHT) if bars else _HEIGHT)
    view = ChartView()
    view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    view.setFont(report_font(_FONT_SIZE))
    view.resize(size)
    view.show()
    view.set_chart(chart)
    # The axes size themselves from the previous layout, so it takes two passes to settle.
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
