"""Tests of the view of a section: the arrangement of its charts and tables, and copying a table."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from ismpn_desktop.formatting import numbers
from ismpn_desktop.formatting.charts_and_tables import Chart, Section, Series, Table
from ismpn_desktop.ui.widgets.section_view import SectionView

CHART = Chart("c", "x", "y", (Series("s", [0, 1], [0, 1]),))
TABLE = Table("t", ("Name", "Value"), [("=1+1", 1.23456789), ("<b>\ta</b>", None), ("007", -2)])


@pytest.fixture
def view(qtbot):
    """Return a visible view of one sentence, one table and two charts."""
    view = SectionView()
    qtbot.addWidget(view)
    view.show()
    view.set_section(Section("f", ("<b>x</b>",), (TABLE,), (CHART, CHART)))
    return view


def copied(qtbot, table):
    """Press Ctrl+C in a table view, and return what is on the clipboard."""
    qtbot.keyClick(table, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    return QApplication.clipboard().mimeData()


def test_a_copy_keeps_numbers_and_text_apart(view, qtbot, monkeypatch):
    monkeypatch.setattr(numbers, "_decimal_point", ",")
    data = copied(qtbot, view.table_views[0])
    assert data.text() == "Name\tValue\n'=1+1\t1,23456789\n<b> a</b>\t\n007\t-2\n"
    assert 'sdnum="1033;0;@">007<' in data.html()
    assert 'x:num="1.23456789"' in data.html()
    assert "<b>" not in data.html()


def test_several_selected_rows_are_copied_alone(view, qtbot):
    view.table_views[0].select_rows([0, 2])
    assert len(copied(qtbot, view.table_views[0]).text().splitlines()) == 3


def test_widgets_are_kept_through_changes_of_shape(view):
    chart, table = view.chart_views[0], view.table_views[0]
    wider = Table("", tuple("abcdef"), [tuple("uvwxyz")] * 40)
    view.set_message("Wrong")
    assert not chart.isVisible()
    view.set_section(Section("f", (), (wider,), (CHART,)))
    assert (view.chart_views[0], view.table_views[0]) == (chart, table)
    assert [chart_view.isVisible() for chart_view in view.chart_views] == [True, False]
    assert table.model().columnCount() == 6


def test_charts_go_beside_the_words_only_in_a_short_pane(view, qtbot):
    def corner(widget):
        return widget.mapTo(view, QPoint())

    chart, table = view.chart_views[0], view.table_views[0]
    view.resize(1366, 280)
    qtbot.waitUntil(lambda: corner(chart).x() > corner(table).x() + table.width())
    view.resize(1000, 700)
    qtbot.waitUntil(lambda: corner(table).y() > corner(chart).y() + chart.height())


def test_two_rows_of_charts_share_a_low_pane(view, qtbot):
    line = view.fontMetrics().height()
    view.resize(34 * line, 19 * line)
    view.set_section(Section("", charts=(CHART,) * 3))
    first, _, third = view.chart_views
    qtbot.waitUntil(lambda: third.y() > first.y())
    assert third.mapTo(view, QPoint(0, third.height())).y() <= view.height()


def test_rows_of_charts_never_overlap_even_at_first(qtbot):
    view = SectionView()
    qtbot.addWidget(view)
    line = view.fontMetrics().height()
    view.resize(60 * line, 40 * line)
    view.show()
    chart = Chart("t", "x", "y", (Series("a", [0, 1], [0, 1]),))
    view.set_section(Section("", ("Words.",) * 20, charts=(chart,) * 3))
    first, _, third = view.chart_views
    assert third.y() >= first.y() + first.height()
