"""Tests of the state chart: its painting, tooltips, zooming and scrolling."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QApplication

from ismpn_desktop.formatting.charts_and_tables import STATE_LABELS, StateChart, StateLane
from ismpn_desktop.ui.widgets.state_chart.styles import STATE_STYLES, state_bands
from ismpn_desktop.ui.widgets.state_chart.view import StateView

TEN_YEARS, LEFT = 87_600.0, Qt.MouseButton.LeftButton


def lane(name, *changes):
    """Return a lane that starts working and then has these changes, each a time and a state."""
    times, states = zip((0.0, "working"), *changes, strict=True)
    return StateLane(name, name, 0, np.array(times), np.array(states))


@pytest.fixture
def view(qtbot):
    """Return a chart of ten years, in which the object and one element stop for six minutes."""
    whole = lane("Object", (40_000, "down"), (40_000.1, "working"))
    pump = lane("<b>Pump", (40_000, "repair"), (40_000.1, "working"))
    lanes = (pump, *(lane(f"e{i}") for i in range(1, 500)))
    qtbot.addWidget(view := StateView())
    view.resize(900, 400)
    view.show()
    view.set_chart(StateChart("Run", "Hours", TEN_YEARS, whole, lanes))
    return view


def lane_point(view, row, time):
    """Return the point of the view at a time in the visible lane number `row`."""
    drawing = view.drawing
    area = list(drawing.lanes())[row][1]
    share = (time - drawing.since) / (drawing.until - drawing.since)
    return QPointF(area.left() + share * area.width(), area.center().y())


def test_a_short_stop_is_seen_and_can_be_pointed_at(view):
    image = view.viewport().grab().toImage()
    for row, state in enumerate(("down", "repair")):
        assert image.pixelColor(lane_point(view, row, 40_000).toPoint()) == QColor(
            STATE_STYLES[state].colour
        )
    near = lane_point(view, 1, 40_000) + QPointF(2, 0)
    assert view.tooltip_at(near) == "<b>Pump\nUnder repair for 0.1 h, from 40000 h"
    assert "Working for 40000 h" in view.tooltip_at(lane_point(view, 1, 20_000))
    assert "Under repair: 0.1 h in all" in view.tooltip_at(QPointF(3, near.y()))
    assert [state for state, _ in view.drawing.legend] == ["working", "down", "repair"]


def test_every_state_has_a_colour_of_its_own():
    assert set(STATE_STYLES) == set(STATE_LABELS)
    assert len({style.colour for style in STATE_STYLES.values()}) == len(STATE_LABELS)


def test_painting_is_bound_by_the_width():
    busy = lane("busy", *((t, ("working", "repair")[t % 2]) for t in range(1, 50_000)))
    painted = state_bands(busy, np.arange(50_001) / 100, 500)
    assert (painted[-1], len(painted) <= 500) == (("repair", 0, 500), True)


def test_the_keyboard_zooms_about_the_marked_moment_and_pans(view, qtbot):
    view.point_at(40_000)
    before = lane_point(view, 0, 40_000)
    qtbot.keyClicks(view, "+++")
    assert view.drawing.until - view.drawing.since == pytest.approx(TEN_YEARS / 8)
    assert lane_point(view, 0, 40_000).x() == pytest.approx(before.x(), abs=1)
    since = view.drawing.since
    qtbot.keyClick(view, Qt.Key.Key_Right)
    assert view.drawing.since == pytest.approx(since + TEN_YEARS / 80)
    qtbot.keyClicks(view, "0-")
    assert (view.drawing.since, view.drawing.until) == (0, TEN_YEARS)


def test_dragging_pans_and_a_click_picks(view, qtbot):
    view.show_span(1000, 2000)
    start = lane_point(view, 1, 1500).toPoint()
    with qtbot.assertNotEmitted(view.picked):
        qtbot.mousePress(view.viewport(), LEFT, pos=start)
        qtbot.mouseMove(view.viewport(), start - QPoint(100, 0))
        qtbot.mouseRelease(view.viewport(), LEFT, pos=start - QPoint(100, 0))
    assert view.drawing.since == pytest.approx(1000 + 1e5 / view.drawing.plot.width())
    with qtbot.waitSignal(view.picked) as picked:
        qtbot.mouseClick(view.viewport(), LEFT, pos=start)
    assert picked.args == ["<b>Pump"]


def test_the_objects_lane_stays_above_whichever_lanes_are_visible(view):
    view.highlight(["e400"])
    names = [lane.label for lane, _ in view.drawing.lanes()]
    assert (names[0], "e400" in names, len(names) < 50) == ("Object", True, True)
    assert [lane.label for lane in view.chart.without_constant_lanes().lanes] == ["<b>Pump"]


def test_its_picture_is_copied(view):
    view.copy()
    image = QApplication.clipboard().image()
    assert image.pixelColor((2 * lane_point(view, 0, 20_000)).toPoint()) == QColor(
        STATE_STYLES["working"].colour
    )
    QApplication.clipboard().clear()
