"""The whole main window, driven as a user drives it."""

from dataclasses import replace

import pytest
import shiboken6
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCommandLinkButton

from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import set_settings
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import read_project
from ismpn_desktop.summary.comparison import compare
from ismpn_desktop.ui import study_tabs
from ismpn_desktop.ui.editor.variant_actions import NameDialog
from ismpn_desktop.ui.optimisers.page import OptimiserPage
from ismpn_desktop.ui.results import run_controller
from ismpn_desktop.ui.studies.life_data_editor import LifeDataEditor
from ismpn_desktop.ui.tables import actions as table_actions
from ismpn_desktop.ui.widgets import file_dialogs, messages
from ismpn_desktop.ui.widgets.field_form import FieldForm
from ismpn_desktop.ui.window import MainWindow
from tests.objects import PRINTED_TABLE_1, table_1
from tests.studies.optimisers.cases import plant
from tests.ui.editor.driver import CTRL, PLAIN, Driver, Key, choose, settle, type_into
from tests.ui.idle import wait_until_idle

COMPILING_MS = 300_000


@pytest.fixture
def open_window(qtbot, monkeypatch):
    """A function that opens a main window, and returns it with a driver for its editor."""
    monkeypatch.setattr(messages, "ask", lambda *_: "discard")
    opened = []

    def opening():
        opened.append(window := MainWindow())
        window.show()
        window.activateWindow()
        settle()
        return window, Driver(window.document, window.workbench)

    yield opening
    monkeypatch.setattr(messages, "ask", lambda *_: "discard")
    for window in opened:
        window.close()
        window.deleteLater()


def press(window, key, modifier=PLAIN):
    QTest.keyClick(window.focusWidget(), key, modifier)
    settle()


def name_variant(window, command, *names):
    """Trigger a command and try each name in its dialog. Return the dialog's message for each."""
    replies = []

    def answer():
        dialog = next(d for d in window.findChildren(NameDialog) if d.isVisible())
        for name in names:
            type_into(dialog.name, name, enter=False)
            QTest.keyClick(dialog.name, Key.Key_Return)
            replies.append(dialog.message.text())

    QTimer.singleShot(0, answer)
    command.trigger()
    window.activateWindow()
    settle()
    return replies


def test_table_1_is_built_from_nothing_run_saved_and_reopened(
    open_window, qtbot, monkeypatch, tmp_path
):
    window, editor = open_window()
    new = next(b for b in window.findChildren(QCommandLinkButton) if b.text() == "New project")
    QTest.mouseClick(new, Qt.MouseButton.LeftButton)
    settle()
    assert editor.children("0") == ["1"]
    qtbot.waitUntil(lambda: [p.blocking for p in window.edits.analysis_cache.problems] == [False])
    for element_id, names in (("0", ("replace_time",)), ("1", ("cost",))):
        editor.click(element_id)
        for name in (*names, "replace_cost"):
            editor.enter(name, "1")
    inside, after = (Key.Key_Insert, PLAIN), (Key.Key_Return, CTRL)
    press(window, *inside)
    editor.enter("id", "11")
    for keys in (inside, after):
        press(window, *keys)
    editor.click("11")
    press(window, Key.Key_D, CTRL)
    press(window, *after)
    editor.click("1")
    for keys in (after, inside, inside, after):
        press(window, *keys)
    editor.click("21")
    press(window, Key.Key_D, CTRL)
    press(window, *inside)
    editor.click("2")
    press(window, *after)
    built = [replace(element, name="", assumed="") for element in editor.base]
    assert built == [replace(element, name="") for element in table_1().structure]

    assert window.document.project.settings.method == "exact"
    QTest.keyClick(window.toolbar.method, Key.Key_Home)
    window.toolbar.horizon.click()
    for name, text in (("horizon", "1 000 000"), ("downtime_cost", "20"), ("precision", "0,2")):
        type_into(window.workbench.settings.form.rows[name].editor, text)
    name_variant(window, window.commands.variants.rename, "0")
    for name, element_id, time in (("1", "11", "0.5"), ("2", "1", "0,8"), ("3", "2", "0.2")):
        name_variant(window, window.commands.variants.add, name)
        editor.type_in_cell(element_id, "replace_time", time)
    assert window.document.project.variants == table_1().variants

    with qtbot.waitSignal(
        window.runs.running_changed, timeout=COMPILING_MS, check_params_cb=lambda on: not on
    ):
        press(window, Key.Key_F5, CTRL)
    for name, (failing, *printed) in PRINTED_TABLE_1.items():
        window.toolbar.variant.setCurrentText(name)
        assert editor.pane.counts.text().endswith(f"E₀: {failing}")
        result = window.document.project.result(name, "article")
        figures = [result.mtbf.value, result.mttr.value, result.cost_per_hour.value]
        assert figures == pytest.approx(printed, rel=0.01)

    path = tmp_path / "таблиця #1.ismpn"
    monkeypatch.setattr(file_dialogs, "choose_save", lambda *_: path)
    monkeypatch.setattr(file_dialogs, "choose_open", lambda *_: path)
    press(window, Key.Key_S, CTRL)
    assert not window.isWindowModified()
    window.close()
    again, _ = open_window()
    assert again.welcome.recent.item(0).text().startswith(path.name)
    again.commands.open.trigger()
    assert again.document.project == window.document.project
    tables = []
    for main_window in (window, again):
        wait_until_idle(qtbot, main_window)
        main_window.workbench.tabs.widget(0).refresher.flush()
        main_window.workbench.tabs.widget(0).copy.click()
        tables.append(QApplication.clipboard().text())
        QApplication.clipboard().clear()
    assert tables[0] == tables[1]
    assert len(tables[0].splitlines()) == 1 + len(compare(again.document.project).rows) == 6


def test_typing_that_is_not_entered_is_saved_and_counts_on_closing(
    open_window, monkeypatch, tmp_path
):
    window, editor = open_window()
    editor.open(table_1())
    editor.select("13")
    monkeypatch.setattr(file_dialogs, "choose_save", lambda *_: tmp_path / "a.ismpn")
    type_into(editor.field("cost"), "7", enter=False)
    press(window, Key.Key_S, CTRL)
    assert read_project(tmp_path / "a.ismpn").structure["13"].cost == 7
    editor.click("3", "cost")
    editor.start_typing("8")
    monkeypatch.setattr(messages, "ask", lambda *_: None)
    assert not window.close()
    assert editor.base["3"].cost == 8


def test_life_data_typed_just_before_saving_is_saved(open_window, monkeypatch, tmp_path):
    window, editor = open_window()
    editor.open(table_1())
    window.show_page(window.studies, window.studies.count() - 2)
    window.findChild(LifeDataEditor).insertPlainText("time,event\n3,1\n5,0")
    monkeypatch.setattr(file_dialogs, "choose_save", lambda *_: tmp_path / "a.ismpn")
    window.commands.save.trigger()
    assert read_project(tmp_path / "a.ismpn").studies["lives"]["time"] == [3, 5]


def test_an_export_is_announced_where_it_can_be_seen(open_window, monkeypatch, tmp_path):
    window, editor = open_window()
    editor.open(table_1())
    monkeypatch.setattr(table_actions, "choose_save", lambda *_: tmp_path / "a.csv")
    window.tables.export_structure()
    assert "a.csv" in window.statusBar().currentMessage()
    assert not window.runs.status_widget.isVisible()
    window.statusBar().clearMessage()
    assert window.runs.status_widget.isVisible()


def test_a_window_destroyed_with_steps_to_undo_raises_nothing(qtbot):
    window = MainWindow()
    window.document.edit("Step", table_1())
    with qtbot.captureExceptions() as raised:
        shiboken6.delete(window)
    assert not raised


def test_a_run_waits_for_unreadable_text_and_shows_what_blocks_it(open_window, qtbot, monkeypatch):
    monkeypatch.setattr(run_controller, "show_error", lambda *_: None)
    window, editor = open_window()
    editor.open(table_1())
    editor.select("13")
    type_into(editor.field("mean_life"), "long", enter=False)
    press(window, Key.Key_F5)
    assert not window.runs.running
    assert editor.form.rows["mean_life"].message.isVisible()
    type_into(editor.field("mean_life"), "", enter=False)
    press(window, Key.Key_F5)
    qtbot.waitUntil(editor.workbench.problems.isVisible)


def test_a_run_stays_on_the_page_of_results_unless_it_is_blocked(open_window, qtbot, monkeypatch):
    monkeypatch.setattr(run_controller, "show_error", lambda *_: None)
    window, editor = open_window()
    editor.open(set_settings(table_1(), None, {"runs": 20}))
    window.workbench.tabs.widget(0).more.click()
    assert not editor.form.isVisible()
    window.commands.run.trigger()
    qtbot.waitUntil(lambda: window.results.headline.text().startswith("“0”: MTBF 9"))
    window.document.edit("Break", set_values(table_1(), None, {"3": {"mean_life": None}}))
    qtbot.waitUntil(window.commands.run.isEnabled)
    window.commands.run.trigger()
    qtbot.waitUntil(editor.workbench.problems.isVisible)


def test_undo_in_a_field_is_the_projects_once_the_value_is_entered(open_window):
    window, editor = open_window()
    editor.open(table_1())
    editor.select("13")
    editor.enter("cost", "7")
    press(window, Key.Key_Z, CTRL)
    assert (window.document.project, editor.field("cost").text()) == (table_1(), "1")


def test_the_method_and_the_names_of_variants(open_window):
    window, editor = open_window()
    editor.open(table_1())
    window.toolbar.variant.setCurrentText("2")
    choose(window.toolbar.method, "exact")
    methods = [window.document.project.scenario(name).settings.method for name in "0123"]
    assert methods == ["article", "article", "exact", "exact"]
    replies = name_variant(window, window.commands.variants.rename, "1", "<b>A&B</b>")
    assert "already" in replies[0]
    assert window.toolbar.variant.currentText() == "<b>A&B</b>"
    window.commands.variants.delete.trigger()
    assert (window.document.variant, window.toolbar.method.currentData()) == ("1", "article")


def test_study_pages_are_built_when_shown_and_choose_their_element(open_window, monkeypatch):
    window, editor = open_window()
    monkeypatch.setattr(study_tabs, "choose_elements", lambda *_: ["11"])
    editor.open(table_1())
    for tabs in (window.studies, window.optimisers):
        editor.select("12")
        assert not any(tabs.widget(n).layout().count() for n in range(tabs.count()))
        window.show_page(tabs, 1)
        assert [tabs.widget(n).layout().count() for n in range(3)] == [0, 1, 0]
        tabs.selected.click()
        assert "Assembly 11" in tabs.selected.text()
        assert tabs.isVisible()
    window.show_page(window.studies)
    editor.do("add_inside")
    assert editor.view.isVisible()


def test_improve_searches_unless_the_plan_is_up_to_date(open_window, qtbot):
    window, editor = open_window()
    editor.open(plant())
    window.commands.improve.trigger()
    page = window.optimisers.findChild(OptimiserPage)
    assert page.task.running
    qtbot.waitUntil(page.keep_button.isEnabled)
    assert page.view.headline.text().startswith("The plan lowers the life-cycle cost by")
    window.commands.improve.trigger()
    assert not page.task.running


def test_each_study_has_tooltips_and_its_page_of_the_manual(open_window):
    window, editor = open_window()
    editor.open(table_1())
    for tabs in (window.studies, window.optimisers):
        for n, title in enumerate(tabs.titles):
            window.show_page(tabs, n)
            settle()
            window.commands.manual.trigger()
            assert window.manual.browser.heading.text() == title
    window.show_page(window.results)
    window.commands.manual.trigger()
    assert window.manual.browser.heading.text() == "Results"
    rows = [row for form in window.findChildren(FieldForm) for row in form.rows.values()]
    assert [row.field.name for row in rows if not row.editor.toolTip()] == []
    window.close()
    assert not window.manual.isVisible()


def test_the_layout_is_remembered(open_window):
    window, editor = open_window()
    editor.open(Project())
    window.workbench.rows.setSizes([150, 400])
    editor.view.setColumnWidth(1, 333)
    editor.view.setColumnWidth(2, 5)
    sizes = window.workbench.rows.sizes()
    window.workbench.maximise.trigger()
    assert not editor.view.isVisible()
    window.close()
    window, editor = open_window()
    editor.open(Project())
    assert editor.view.columnWidth(1) == 333
    assert editor.view.columnWidth(2) == editor.view.header().sectionSizeHint(2)
    assert window.workbench.rows.sizes() == pytest.approx(sizes, abs=25)
