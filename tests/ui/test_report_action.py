"""Saving a report from the window."""

import itertools

import pytest
from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QColor, QImage, QPalette
from PySide6.QtWidgets import QMainWindow

from ismpn_desktop.editing.variant_edits import add_variant, set_settings
from ismpn_desktop.formatting.charts_and_tables import Chart, Series
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui import report_action, report_drawing
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.report_dialog import ReportDialog
from ismpn_desktop.ui.report_drawing import draw
from tests.diagnostics import assert_has, shows
from tests.objects import part


class User:
    """A project with two variants, and a user who answers the report's dialogs."""

    def __init__(self, qtbot, monkeypatch, path):
        project = set_settings(
            Project(structure=Structure([part(replace_time=1.0)])), None, {"runs": 20}
        )
        self.document, self.window, self.path = Document(), QMainWindow(), path
        self.document.open(add_variant(project, "<b>Quick</b>", None, {"p": {"replace_time": 0.5}}))
        qtbot.addWidget(self.window)
        self.messages, self.answer, self.fill_in = [], None, lambda dialog: dialog.accept()
        monkeypatch.setattr(ReportDialog, "exec", lambda d: self.fill_in(d) or d.result())
        monkeypatch.setattr(report_action, "choose_save", lambda *_: self.path)
        monkeypatch.setattr(report_action, "ask", self._record_message)
        monkeypatch.setattr(report_action, "show_error", self._record_message)

    def _record_message(self, parent, text, choices=()):
        self.messages.append(text)
        return self.answer

    def report(self, answer):
        """Save a report, giving `answer` to the offer to run. Return its text, or `None`."""
        self.answer = answer
        report_action.save_report(self.document, self.window)
        return self.path.read_text(encoding="utf-8") if self.path.exists() else None


@pytest.fixture
def user(qtbot, monkeypatch, tmp_path):
    return User(qtbot, monkeypatch, tmp_path / "report.html")


def test_offers_to_run_once_and_keeps_the_results(user):
    assert "not run" not in user.report("run")
    assert [result.name for result in user.document.project.results] == ["Base", "<b>Quick</b>"]
    assert str(user.path) in user.window.statusBar().currentMessage()
    user.report(None)
    assert len(user.messages) == 1
    assert_has(user.messages, "report_lacks_results", names=("Base", "<b>Quick</b>"))


def test_a_project_without_a_file_gives_the_report_its_name(user):
    user.document.open(user.document.project, name="Pumping station")
    assert "Pumping station" in user.report("skip")


def test_a_report_without_running_says_so(user):
    assert user.report(None) is None
    assert "not run" in user.report("skip")
    assert not user.document.modified


def test_the_user_chooses_the_variant_and_the_appendices(user, qtbot):
    def fill_in(dialog):
        qtbot.keyClick(dialog.variant, Qt.Key.Key_Down)
        qtbot.keyClick(dialog.appendices["inputs"], Qt.Key.Key_Space)
        dialog.accept()

    page = user.report("run")
    assert "2. Results: &lt;b&gt;Quick" in page
    assert "A1. Settings" in page
    user.fill_in = fill_in
    page = user.report(None)
    assert "2. Results: Base" in page
    assert "A1. Assumptions" in page
    remembered = ReportDialog(user.document.project, user.window)
    assert remembered.scope.without == {"inputs"}
    remembered.appendices["inputs"].setChecked(True)
    remembered.accept()


def test_cancelling_the_choice_does_nothing(user):
    user.fill_in = lambda dialog: dialog.reject()
    assert (user.report("run"), user.messages) == (None, [])


def test_the_window_handles_its_events_between_charts_and_keeps_its_palette(user, monkeypatch):
    happened, drawn = [], report_drawing._draw_chart

    def noted(chart):
        happened.append("chart")
        QTimer.singleShot(0, lambda: happened.append("event"))
        return drawn(chart)

    class Watcher(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.PaletteChange:
                happened.append("palette")
            return False

    monkeypatch.setattr(report_drawing, "_draw_chart", noted)
    user.window.installEventFilter(watcher := Watcher())
    user.report("run")
    user.window.removeEventFilter(watcher)
    assert happened.count("chart") > 5
    assert ("chart", "chart") not in itertools.pairwise(happened)
    assert "palette" not in happened


def test_a_folder_that_is_gone_gets_a_message(user):
    user.path = user.path.parent / "gone" / "report.pdf"
    assert user.report("skip") is None
    assert shows(user.messages[-1], "no_such_file")


def test_charts_are_the_same_in_a_dark_window_which_stays_dark(qapp):
    chart = Chart("Title", "x", "y", (Series("s", [0, 1], [1, 2]),))
    light, usual = QImage.fromData(draw(chart).png()), qapp.palette()
    qapp.setPalette(QPalette(QColor("#202020")))
    try:
        assert QImage.fromData(draw(chart).png()) == light
        assert qapp.palette().window().color().name() == "#202020"
    finally:
        qapp.setPalette(usual)
    assert light.pixelColor(0, 0).name() == "#ffffff"
    assert min(light.pixelColor(x, 26).lightness() for x in range(100)) < 60
