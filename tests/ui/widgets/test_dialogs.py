"""Tests of questions, the dialog for saving a file, and waiting for background work."""

import threading

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog

from ismpn_desktop.core.diagnostics import model_checks
from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.ui.widgets import file_dialogs, waiting
from ismpn_desktop.ui.widgets.messages import ask
from tests.diagnostics import refused


def when_modal(respond):
    """Call a function with the next modal dialog as soon as one is open."""

    def poll():
        if dialog := QApplication.activeModalWidget():
            respond(dialog)
        else:
            QTimer.singleShot(5, poll)

    QTimer.singleShot(0, poll)


@pytest.mark.parametrize(("label", "key"), [("A&&B", "a"), ("Cancel", None)])
def test_a_question_is_plain_text_and_gives_the_key(qapp, label, key):
    seen = []

    def answer(box):
        seen.append(box.textFormat())
        next(button for button in box.buttons() if button.text() == label).click()

    when_modal(answer)
    assert ask(None, "<b>x</b>", {"a": "A&B", "b": "Other"}) == key
    assert seen == [Qt.TextFormat.PlainText]


def test_a_saved_name_gets_the_chosen_suffix_and_asks_before_replacing(qapp, monkeypatch, tmp_path):
    filters = ["PNG (*.png)", "SVG (*.svg)"]
    monkeypatch.setattr(
        QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "v1.2"), filters[1])
    )
    assert file_dialogs.choose_save(None, "", filters, "x") == tmp_path / "v1.2.svg"
    (tmp_path / "v1.2.svg").touch()
    when_modal(lambda box: box.escapeButton().click())
    assert file_dialogs.choose_save(None, "", filters, "x") is None


def test_waiting_gives_the_value_or_the_error(qapp):
    def refuse(*_):
        raise InputError(model_checks.EMPTY_STRUCTURE())

    assert (
        waiting.wait_for(None, "", lambda *_: threading.current_thread())
        is not threading.current_thread()
    )
    with refused("empty_structure"):
        waiting.wait_for(None, "", refuse)


def test_slow_work_can_be_cancelled(qapp):
    def work(progress, stop):
        progress(0.5)
        if stop.wait(120):
            raise Cancelled

    when_modal(lambda dialog: dialog.reject())
    with pytest.raises(Cancelled):
        waiting.wait_for(None, "", work)
