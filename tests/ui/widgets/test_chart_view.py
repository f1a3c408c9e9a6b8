"""Tests of the chart widget: its drawing, ticks, tooltips and exported pictures."""

from xml.etree import ElementTree

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPalette
from PySide6.QtSvg import QSvgRenderer

from ismpn_desktop.formatting import numbers
from ismpn_desktop.formatting.charts_and_tables import Chart, Series
from ismpn_desktop.ui.widgets import messages, pictures
from ismpn_desktop.ui.widgets.chart_view import ChartView, nearest_point, point_tooltip
from tests.diagnostics import shows

NAME = "<b>x</b> & y"


@pytest.fixture
def view(qtbot):
    view = ChartView()
    qtbot.addWidget(view)
    view.resize(700, 400)
    view.show()
    return view


def show(view, *series, **options):
    """Show a chart of these series, and return an image of the view."""
    view.set_chart(Chart(NAME, NAME, NAME, series, **options))
    return view.grab().toImage()


def pixel(view, x, y):
    """Return where a data point is in the view."""
    at = view.box.mapToScene(QPointF(*view.marks.to_pixels(x, y)[0]))
    return view.mapFromScene(at)


def ticks(axis):
    """Return the tick labels that an axis has when it is 400 pixels long."""
    ((step, values),) = axis.tickValues(*axis.range, 400)
    return axis.tickStrings(values, 1, step)


@pytest.mark.parametrize("suffix", [".svg", ".png"])
def test_a_picture_has_close_values_in_their_places(view, tmp_path, monkeypatch, suffix):
    values = [0.9999612, 0.9999618]
    show(view, Series(NAME, [0, 1], values, "points"), categories=(NAME, "b"))
    path = tmp_path / f"Графік{suffix}"
    monkeypatch.setattr(pictures, "choose_save", lambda *_: path)
    view.actions()[0].trigger()
    if suffix == ".svg":
        texts = [e.text.strip() for e in ElementTree.parse(path).findall(".//{*}text")]
        assert texts.count(NAME) == 4
        image = QImage(1400, 800, QImage.Format.Format_RGB32)
        with QPainter(image) as painter:
            QSvgRenderer(str(path)).render(painter)
    else:
        image = QImage(str(path))
    for x, y in enumerate(values):
        assert image.pixelColor(pixel(view, x, y) * 2).saturation() == 255


def test_a_picture_that_cannot_be_written_gets_a_message(view, tmp_path, monkeypatch):
    errors = []
    monkeypatch.setattr(pictures, "choose_save", lambda *_: tmp_path / "absent" / "a.png")
    monkeypatch.setattr(messages, "show_error", lambda _, text: errors.append(text))
    view.save()
    assert shows(errors[0], "cannot_write")


def test_a_squeezed_plot_is_copied_at_a_useful_size(view, qapp):
    view.resize(200, 200)
    show(view, Series("", [0, 1], [0, 1]))
    view.copy()
    assert qapp.clipboard().image().size().toTuple() == (1280, 720)


def test_a_line_breaks_at_a_gap(view):
    y = np.array([1, 1, np.nan, 1, 1])
    image = show(view, Series("", range(5), y, low=y - 1, high=y + 1))
    blank = view.palette().base().color()
    assert image.pixelColor(pixel(view, 0.77, 1.27)) != blank
    assert image.pixelColor(pixel(view, 1.77, 1.27)) == blank


def test_ticks_follow_the_locale_and_the_log_scale(view, monkeypatch):
    monkeypatch.setattr(numbers, "_decimal_point", ",")
    show(view, Series("", [0.1, 1000], [0.25, 0.75]), log_x=True)
    assert "0,5" in ticks(view.axes["left"])
    assert ticks(view.axes["bottom"]) == ["0,1", "1", "10", "100", "1000"]


@pytest.mark.parametrize("stretch", [75, 100, 150])
@pytest.mark.parametrize(
    ("low", "high", "log"),
    [
        (14_600, 81_000, True),
        (9000, 66_000, True),
        (11_000, 105_000, True),
        (2e5, 9e6, True),
        (0.99999612, 0.99999621, False),
        (-9e6, -1e6, False),
    ],
)
def test_ticks_do_not_overlap_in_a_narrow_font_or_a_wide(view, low, high, log, stretch):
    font = view.font()
    font.setPixelSize(12)
    font.setStretch(stretch)
    view.setFont(font)
    show(view, Series("", [low, high], [1, 2]), log_x=log)
    axis, span = view.axes["bottom"], np.log10([low, high]) if log else [low, high]
    ((step, values),) = axis.tickValues(*span, 800)
    texts = axis.tickStrings(values, 1, step)
    widths = np.array([view.fontMetrics().horizontalAdvance(text) for text in texts])
    assert len(values) > 3
    assert (np.diff(values) * 800 / np.ptp(span) > (widths[1:] + widths[:-1]) / 2 + 2).all()


def test_bars_are_read_out_and_picked(view, qtbot):
    bars = Series("Cost", [0, 1], [3, 7], "bars", [2, 6.5], [4, 7.5])
    show(view, bars, categories=("a", "b"), sideways=True)
    assert pixel(view, 0, 1).y() < pixel(view, 1, 1).y()
    point = nearest_point(view.marks, QPointF(*view.marks.to_pixels(1, 2)[0]))
    assert point_tooltip(view.chart, *point) == f"Cost\n{NAME}: b\n{NAME}: 7.0 ± 0.5"
    with qtbot.waitSignal(view.picked) as picked:
        qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=pixel(view, 1, 2))
    assert picked.args == [1]


@pytest.mark.parametrize("style", ["line", "dashed", "steps", "points", "bars"])
@pytest.mark.parametrize("log", [False, True])
def test_awkward_values_are_drawn(view, style, log):
    for y in ([], [0], [5, 5], [np.nan, np.inf], [-1e299, 1e-320, 1e299], [1, 1 + 1e-15]):
        show(view, Series("", range(len(y)), y, style, y, y), log_x=log, log_y=log)
        assert np.isfinite(view.box.viewRange()).all()


def test_it_follows_the_palette(view, qtbot, qapp):
    before = qapp.palette()
    dark = QPalette(before)
    dark.setColor(QPalette.ColorRole.Base, QColor("#101112"))
    qapp.setPalette(dark)
    try:
        qtbot.waitUntil(lambda: view.grab().toImage().pixelColor(2, 2).name() == "#101112")
    finally:
        qapp.setPalette(before)
