from pathlib import Path

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox, QWidget

from ismpn_desktop.storage.project_file import write_project
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.files.controller import FileController
from tests.objects import table_1


class User:
    """Answers the real dialogs as they appear.

    An answer is a button's text for a message, a path for a file dialog, or a function that is
    given any other dialog.
    """

    def __init__(self):
        self.answers, self.read, self.surprises = [], [], []
        self.timer = QTimer(interval=5)
        self.timer.timeout.connect(self._look)
        self.timer.start()

    def will(self, *answers):
        self.answers += answers

    def choose_file(self, _parent, _title, suggested, _filters):
        self.suggested = suggested
        return str(self.answers.pop(0)), ""

    def _look(self):
        dialog = QApplication.activeModalWidget()
        if dialog is None or type(dialog).__module__.endswith("waiting"):
            return
        try:
            if isinstance(dialog, QMessageBox):
                self.read.append(dialog.text())
                {button.text(): button for button in dialog.buttons()}[self.answers.pop(0)].click()
            else:
                self.answers.pop(0)(dialog)
        except Exception as error:
            self.surprises.append((error, self.read[-1:]))
            dialog.reject()


class Desk:
    """One person's window."""

    def __init__(self):
        self.window, self.document = QWidget(), Document()
        self.files = FileController(self.document, self.window)

    def edit(self, change):
        self.document.edit("Edit", change(self.document.project))


@pytest.fixture
def user(qtbot, monkeypatch):
    user = User()
    monkeypatch.setattr(QFileDialog, "getOpenFileName", user.choose_file)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", user.choose_file)
    yield user
    user.timer.stop()
    assert (user.surprises, user.answers) == ([], [])


@pytest.fixture
def new_desk(user):
    desks = []

    def new_desk():
        desks.append(Desk())
        return desks[-1]

    yield new_desk
    for desk in desks:
        desk.document.mark_saved(Path())
        desk.files.close()


@pytest.fixture
def path(tmp_path):
    write_project(table_1(), tmp_path / "Радар #1.ismpn")
    return next(tmp_path.iterdir())


@pytest.fixture
def desk(new_desk, path):
    desk = new_desk()
    desk.files.open_path(path)
    return desk
