"""Reading life data through its dialog, and fitting it on the page of field data."""

import pytest

from ismpn_desktop.core.diagnostics.fitting import GROUPS_POOLED
from ismpn_desktop.exchange.reading.context import ImportChoices
from ismpn_desktop.exchange.reading.source import Source
from ismpn_desktop.model.project import Project
from ismpn_desktop.studies.life_data_inputs import FIT
from ismpn_desktop.ui.studies.fitting import FitPage
from ismpn_desktop.ui.studies.life_data_dialog import LifeDataDialog, preview_life_data
from ismpn_desktop.ui.studies.logged_unit_dialog import LoggedUnitDialog
from tests.cli.test_fit import FLEET_LOG
from tests.studies.test_apply_fits import fleet
from tests.ui.studies.test_pages import choose, table_1


def pick(chooser, key):
    chooser.setCurrentIndex(chooser.findData(key))
    chooser.activated.emit(chooser.currentIndex())


@pytest.fixture
def in_dialog(monkeypatch, qtbot):
    """A function that sets the steps to take in the next dialog, which is then accepted."""

    def plan(steps):
        def run(dialog):
            dialog.show()
            assert not dialog.use_button.isEnabled()
            steps(dialog)
            qtbot.waitUntil(dialog.use_button.isEnabled)
            dialog.use_button.click()
            return dialog.result()

        monkeypatch.setattr(LifeDataDialog, "exec", run)

    return plan


def test_a_question_about_pasted_life_data_is_answered_in_the_dialog(
    show, wait_for_text, in_dialog, qtbot
):
    page = show(FitPage)
    page.life_data_editor.insertPlainText("Start\tStop\tCount\n0\t200\t2\n200\t400\t7\n400\t600\t3")
    qtbot.waitUntil(lambda: "Columns…" in page.life_data_editor.message.text())
    in_dialog(lambda dialog: pick(dialog.messages.answers, "A=lower"))
    page.columns_button.click()
    wait_for_text(page.view, "between two ages: 12")
    assert page.view.chart_views[0].chart.paper
    page.life_data_editor.appendPlainText("600, 0, 0, 600, 5")
    wait_for_text(page.view, "Lives: 17; failed: 12")


def test_a_log_is_fitted_by_part_and_applied_in_one_step(
    show, document, wait_for_text, in_dialog, qtbot, tmp_path, monkeypatch
):
    path = tmp_path / "log.csv"
    path.write_text("machine,date,part\na,2021-01-03,13\na,2021-01-05,111\nb,2021-01-08,13\n")
    monkeypatch.setattr("ismpn_desktop.ui.studies.fitting.choose_open", lambda *_: path)

    def give_dates(dialog):
        qtbot.keyClicks(dialog.dates["since"], "2021-01-01")
        qtbot.waitUntil(dialog.dates["until"].isVisible)
        qtbot.keyClicks(dialog.dates["until"], "2021-01-11")

    page = show(FitPage)
    in_dialog(give_dates)
    page.open_button.click()
    wait_for_text(page.view, GROUPS_POOLED(field="Part number", count=2).message)
    choose(page.form, "by", "part")
    wait_for_text(page.view, "“13”. Exponential: the mean life is 240")
    pick(page.group, "111")
    wait_for_text(page.view, "“111”. Exponential: the mean life is 480")
    before = document.project
    page.match_button.click()
    assert [document.project.structure[i].mean_life for i in ("13", "111")] == [240, 480]
    document.undo_stack.undo()
    assert document.project == before
    document.undo_stack.setIndex(0)
    assert (document.project, page.match_button.isVisible()) == (table_1(), False)


def test_the_logged_unit_is_asked_for_saved_and_undone(show, document, wait_for_text, monkeypatch):
    document.open(Project(structure=fleet(20, 2)))
    page, preselected = show(FitPage), []
    page.life_data_editor.insertPlainText(FLEET_LOG)
    wait_for_text(page.view, "the mean life is")
    choose(page.form, "by", "mode")
    wait_for_text(page.view, "“Bearing”. Exponential")

    def apply(row):
        """Apply the fits, and choose a row in the dialog, or cancel it if that is `None`."""

        def answer(dialog):
            preselected.append(dialog.answer)
            assert dialog.buttons.main.isEnabled() == (dialog.answer is not None)
            if row is not None:
                dialog.list.setCurrentRow(row)
                dialog.buttons.main.click()
            return dialog.result()

        monkeypatch.setattr(LoggedUnitDialog, "exec", answer)
        page.match_button.click()

    before = document.project
    apply(None)
    assert document.project == before
    apply(1)
    assert document.project.structure["B"].mean_life == 2000
    assert FIT.read(document.project)[0]["logged_unit"] == "pump"
    wait_for_text(page.view, "taken to be one copy of pump")
    apply(None)
    assert preselected == [None, None, "pump"]
    document.undo_stack.undo()
    assert document.project == before


def test_the_date_boxes_follow_a_table_that_has_the_day_first(qtbot):
    log = Source("machine,date\na,13.02.2024")
    dialog = LifeDataDialog(preview_life_data(log, ImportChoices(), lambda _: None), "log", None)
    qtbot.addWidget(dialog)
    dialog.show()
    qtbot.keyClicks(dialog.dates["since"], "01.02.2024")
    qtbot.keyClicks(dialog.dates["until"], "31.12.2024")
    qtbot.waitUntil(dialog.use_button.isEnabled)
    assert (dialog.preview.life_data.records.time / 24).tolist() == [12, 334]
    assert [line.text() for line in dialog.dates.values()] == ["01.02.2024", "31.12.2024"]


def test_probability_paper_is_ruled_in_per_cent(show, wait_for_text):
    page = show(FitPage)
    page.life_data_editor.insertPlainText("time,event\n1,1\n2,1\n4,1\n7,1")
    choose(page.form, "law", "weibull")
    wait_for_text(page.view, "Weibull: the mean life")
    axis = page.view.chart_views[0].axes["left"]
    ((step, places),) = axis.tickValues(-3, 1, 2000)
    ticks = dict(zip(axis.tickStrings(places, 1, step), places, strict=True))
    assert (ticks["10"], ticks["50"]) == pytest.approx((-2.2504, -0.3665), abs=1e-4)
