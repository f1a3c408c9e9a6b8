"""The result pages: the comparison, plots, weak spots, timeline and reliability."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from ismpn_desktop.editing.element_edits import remove, set_values
from ismpn_desktop.editing.variant_edits import add_variant
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from tests.diagnostics import shows
from tests.objects import part

LEFT = Qt.MouseButton.LeftButton


def column(page, heading):
    """Return the texts in one column of the page's comparison."""
    table = page.table.comparison.table()
    return [row[table.headings.index(heading)] for row in table.rows]


def click_row(qtbot, view, row):
    at = view.visualRect(view.model().index(row, 0)).center()
    qtbot.mouseClick(view.viewport(), LEFT, pos=at)


@pytest.fixture
def variants(app):
    """The Variants page, once all the variants have been run and checked."""
    page = app.page("Variants")
    app.finish(app.runs.run_all)
    app.until(lambda: page.status_cache.is_checked and "rough roll-up" in column(page, "State")[3])
    return page


def test_a_click_shows_the_variant_and_back(app, variants, qtbot):
    click_row(qtbot, variants.table, 4)
    assert app.document.variant == "3"
    variants.refresher.flush()
    assert variants.table.selected_rows() == [4]
    app.document.show_variant("1")
    app.until(lambda: variants.table.selected_rows() == [1])


def test_rows_fold_when_narrow_and_keep_their_selection(app, variants):
    assert variants.table.table.headings[0] == "Variant\nChanges"
    app.window.resize(3000, 400)
    app.until(lambda: variants.table.table.headings[0] == "Variant")
    assert variants.table.selected_rows() == [0]


def test_stale_marks_come_and_go_with_undo(app, variants):
    app.document.edit("edit", set_values(app.document.project, None, {"3": {"cost": 2.0}}))
    app.until(lambda: column(variants, "State") == ["stale"] * 5)
    assert shows(variants.note.text(), "stale_result")
    app.document.undo_stack.undo()
    app.until(lambda: "stale" not in column(variants, "State"))


def test_the_shown_variant_keeps_its_colours(app, variants):
    app.document.show_variant("3")
    app.until(lambda: variants.table.selected_rows() == [3])
    view = variants.table
    view.selectRow(4)
    gain = view.visualRect(
        view.model().index(4, view.table.headings.index("MTBF T₀, h\nMTBF change"))
    )
    image = view.viewport().grab(gain).toImage()
    pixels = [image.pixelColor(x, y) for x in range(image.width()) for y in range(image.height())]
    assert any(pixel.green() > max(pixel.red(), pixel.blue()) + 30 for pixel in pixels)


def test_a_ranking_opens_at_its_top_whatever_is_selected(app, variants):
    app.window.resize(950, 200)
    page = app.page("Weak spots")
    app.until(lambda: page.table.table.rows)
    page.table.selectRow(len(page.table.table.rows) - 1)
    page.table.scrollToBottom()
    assert page.table.rowAt(0) > 0
    title = page.chart.chart.y_label
    page.measure.setCurrentText("Cost")
    app.until(lambda: page.chart.chart.y_label != title)
    assert page.table.rowAt(0) == 0


def test_the_baseline_is_an_undoable_edit(app, variants, qtbot):
    qtbot.keyClick(variants.baseline, Qt.Key.Key_End)
    assert app.document.project.baseline == "3"
    app.until(lambda: column(variants, "MTBF change")[0].startswith("−"))
    app.document.undo_stack.undo()
    app.until(lambda: variants.baseline.currentText() == "0")


def test_the_exact_run_is_offered_and_its_row_can_be_shown(app, variants, qtbot):
    assert shows(variants.note.text(), "roll_up_off_in_variants", variants="3")
    app.finish(lambda: qtbot.mouseClick(variants.exact, LEFT))
    app.until(lambda: column(variants, "State").count("up to date") == 4)
    app.until(lambda: not variants.exact.isVisible())
    click_row(qtbot, variants.table, 4)
    weak = app.page("Weak spots")
    app.until(lambda: weak.chart.chart.title == "Weak spots: 3 (Exact)")


def test_the_copy_has_numbers_in_columns_of_their_own(app, variants, qtbot):
    qtbot.mouseClick(variants.copy, LEFT)
    headings, first, *_ = (row.split("\t") for row in QApplication.clipboard().text().splitlines())
    at, mtbf = headings.index("MTBF T₀, h"), app.document.project.results[0].mtbf
    assert list(map(float, first[at : at + 3])) == [mtbf.value, mtbf.low, mtbf.high]


def test_estimates_converge_on_screen(app):
    page = app.page("Variants")
    app.set_settings(runs=10_000_000)
    app.runs.run_current()
    app.until(lambda: column(page, "State")[0] == "running")
    runs = column(page, "Runs")[0]
    app.until(lambda: column(page, "Runs")[0] > runs)
    assert float(column(page, "MTBF T₀, h")[0].split()[0]) == pytest.approx(909, rel=0.02)
    plots = app.page("Plots")
    plots.topics.setCurrentRow(3)
    app.until(lambda: plots.view.section)
    assert plots.view.section.charts[0].series[0].x[-1] > runs


@pytest.mark.parametrize("title", ["Plots", "Costs and resources"])
def test_every_topic_has_plots_or_says_what_to_do(app, title):
    page = app.page(title)
    assert "Press Run" in page.view.message.text()
    app.finish(app.runs.run_all)
    shown = []
    rows = [row for row in range(page.topics.count()) if not page.topics.isRowHidden(row)]
    assert "Crews" not in [page.topics.item(row).text() for row in rows]
    for row in rows:
        page.topics.setCurrentRow(row)
        page.refresher.flush()
        assert page.view.section.charts or page.view.section.tables
        assert not page.grab().isNull()
        shown.append(page.view.section)
    assert len(set(map(id, shown))) == len(rows)
    app.document.open(Project())
    app.until(lambda: page.view.section is None)


def test_weak_spots_are_linked_to_the_selection(app, variants, qtbot):
    app.document.show_variant("3")
    page = app.page("Weak spots")
    app.until(lambda: page.table.table.rows)
    click_row(qtbot, page.table, 0)
    assert app.document.selection == ("2",)
    app.document.select(["111"])
    app.until(lambda: page.table.selected_rows() != [0])
    assert page.table.table.rows[page.table.selected_rows()[0]][0] == "11 (Assembly 11)"
    assert app.document.selection == ("111",)
    page.chart.picked.emit(0)
    assert app.document.selection == ("2",)
    app.document.edit("delete", remove(app.document.project, ["2"]))
    app.until(
        lambda: page.table.table.rows[0][0] == "2" and shows(page.note.text(), "stale_result")
    )


def test_the_timeline_needs_no_results(app, qtbot):
    page = app.page("Timeline")
    app.until(lambda: page.table.table.rows)
    first = page.table.table.rows[0]
    assert len(page.table.table.rows) == pytest.approx(1100, rel=0.15)
    click_row(qtbot, page.table, 0)
    assert app.document.selection == (first[3],)
    page.number.stepUp()
    app.until(lambda: page.table.table.rows[0] != first)
    app.document.open(Project())
    app.until(lambda: shows(page.empty.message.text(), "empty_structure"))


def test_reliability_follows_the_selection_and_keeps_its_inputs(app, qtbot):
    page = app.page("Reliability")
    app.document.select(["2"])
    app.until(lambda: "Assembly 2" in page.subject.text())
    assert page.table.table.rows[0][1:] == pytest.approx((4472, 3021), abs=1)
    editor = page.form.rows["at"].editor
    qtbot.keyClicks(editor, "123")
    qtbot.keyClick(editor, Qt.Key.Key_Return)
    app.until(lambda: page.table.table.rows[3][0] == "Survival P(123 h)")
    assert app.document.project.studies["reliability"]["at"] == 123
    app.document.undo_stack.undo()
    assert editor.text() == ""


def test_an_event_is_found_on_the_chart(app, qtbot):
    page = app.page("Timeline")
    app.until(lambda: page.table.table.rows)
    click_row(qtbot, page.table, 1)
    qtbot.keyClick(page.table, Qt.Key.Key_Return)
    time, drawing = page.table.table.rows[1][0], page.chart.drawing
    assert (drawing.since, drawing.cursor, drawing.until) == pytest.approx(
        (time - 1, time, time + 3)
    )


def test_the_answer_comes_with_the_results_and_goes_when_they_are_stale(app):
    page = app.page("Results")
    app.until(lambda: "no results yet" in page.headline.text())
    app.finish(app.runs.run_all)
    app.until(lambda: "compared: 4. “3” is best" in page.headline.text())
    assert shows(page.reservations.text(), "compared_by_exact_figures", names="3")
    assert "1000000 h of operation, starting with all parts new" in page.basis.text()
    app.set_settings(seed=5)
    app.until(lambda: "inputs have changed" in page.headline.text())
    assert not page.reservations.isVisible() and not page.basis.isVisible()


def test_the_headings_of_the_changes_give_way_before_the_state_is_out_of_sight(app):
    def headings():
        columns = range(len(view.table.headings))
        return [view.model().headerData(i, Qt.Orientation.Horizontal) for i in columns]

    app.finish(app.runs.run_all)
    view = app.page("Variants").table
    app.until(lambda: view.table.rows and "up to date" in view.table.rows[0])
    seen = set()
    for width in range(1400, 300, -10):
        view.resize(width, 300)
        full = any("MTBF change" in heading for heading in headings())
        seen.add((full, view.horizontalHeader().length() <= view.viewport().width()))
    assert seen == {(True, True), (False, True), (False, False)}


def test_the_runs_and_the_seed_give_way_to_a_long_name(app):
    name = "Two fitters and a spare pump"
    app.document.edit("add", add_variant(app.document.project, name))
    view = app.page("Variants").table
    wanted = view.fontMetrics().horizontalAdvance(name)
    app.window.resize(3 * wanted, 400)
    app.until(lambda: len(view.table.rows) == 5 and view.width() <= 3 * wanted + 200)
    assert view.isColumnHidden(view.table.headings.index("Runs\nSeed"))
    assert view.columnWidth(0) >= wanted + 10
    app.window.resize(3000, 400)
    app.until(lambda: not any(map(view.isColumnHidden, range(len(view.table.headings)))))


def test_the_brief_table_says_what_the_mission_verdict_ignores(app):
    pumps = [Element(id="0", connection="parallel"), part("p", "0", quantity=2, replace_time=24.0)]
    settings = Settings(mission_probability=0.95, mission_time=4380.0)
    app.document.open(Project(structure=Structure(pumps), settings=settings))
    page = app.page("Variants")
    app.until(lambda: shows(page.note.text(), "mission_ignores_repair"))
