"""The window's charts, drawn for paper: with or without a window."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPicture
from PySide6.QtWidgets import QApplication

from ismpn_desktop.exchange.report.fonts import report_font
from ismpn_desktop.exchange.report.parts import Figure
from ismpn_desktop.model.figures import Chart
from ismpn_desktop.ui.diagram.paper import on_paper
from ismpn_desktop.ui.language import install_language
from ismpn_desktop.ui.widgets.chart_view import ChartView

_WIDTH, _HEIGHT, _TYPE = 800, 320, 13
_BAR, _AROUND_BARS, _TALLEST = 22, 110, 1000


def start_without_window(language: str) -> None:
    install_language(QApplication.instance() or QApplication(["ismpn"]), language)


def draw_chart(chart: Chart) -> Figure:
    with on_paper():
        return _drawn(chart)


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
