import pytest
from PySide6.QtGui import QColor, QImage, QPalette
from PySide6.QtWidgets import QMainWindow

from ismpn_desktop.model.figures import Chart, Series
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.model.variants import add_variant, set_settings
from ismpn_desktop.ui import report_action
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.report_drawing import draw_chart
from tests.objects import part


class User:
    """Answers the dialogs."""

    def __init__(self, qtbot, monkeypatch, path):
        project = set_settings(
            Project(structure=Structure([part(replace_time=1.0)])), None, {"runs": 20}
        )
        self.document, self.window, self.path = Document(), QMainWindow(), path
        self.document.open(add_variant(project, "<b>Quick</b>", None, {"p": {"replace_time": 0.5}}))
        qtbot.addWidget(self.window)
        self.told, self.answer = [], None
        monkeypatch.setattr(report_action, "choose_save", lambda *_: self.path)
        monkeypatch.setattr(report_action, "ask", self._hear)
        monkeypatch.setattr(report_action, "show_error", self._hear)

    def _hear(self, parent, text, choices=()):
        self.told.append(text)
        return self.answer

    def report(self, answer):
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
    assert len(user.told) == 1
    assert "Base, <b>Quick</b>" in user.told[0]


def test_a_report_without_running_says_so(user):
    assert user.report(None) is None
    assert "not run" in user.report("skip")
    assert not user.document.modified


def test_a_folder_that_is_gone_gets_a_message(user):
    user.path = user.path.parent / "gone" / "report.pdf"
    assert user.report("skip") is None
    assert "does not exist" in user.told[-1]


def test_charts_are_the_same_in_a_dark_window_which_stays_dark(qapp):
    chart = Chart("Title", "x", "y", (Series("s", [0, 1], [1, 2]),))
    light, usual = QImage.fromData(draw_chart(chart).png()), qapp.palette()
    qapp.setPalette(QPalette(QColor("#202020")))
    try:
        assert QImage.fromData(draw_chart(chart).png()) == light
        assert qapp.palette().window().color().name() == "#202020"
    finally:
        qapp.setPalette(usual)
    assert light.pixelColor(0, 0).name() == "#ffffff"
    assert min(light.pixelColor(x, 26).lightness() for x in range(100)) < 60
