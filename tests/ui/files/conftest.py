"""Fixtures for the file commands: a saved project, windows, and a user who answers their
dialogs.
"""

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
        self.answers, self.messages, self.unexpected = [], [], []
        self.timer = QTimer(interval=5)
        self.timer.timeout.connect(self._answer_open_dialog)
        self.timer.start()

    def will_answer(self, *answers):
        """Queue the answers for the next dialogs, in order."""
        self.answers += answers

    def choose_file(self, _parent, _title, suggested, _filters):
        """Stand in for a file dialog: note its suggestion, and return the next answer."""
        self.suggested = suggested
        return str(self.answers.pop(0)), ""

    def _answer_open_dialog(self):
        """Give the next answer to the modal dialog that is open, unless it only shows progress."""
        dialog = QApplication.activeModalWidget()
        if dialog is None or type(dialog).__module__.endswith("waiting"):
            return
        try:
            if isinstance(dialog, QMessageBox):
                self.messages.append(dialog.text())
                {button.text(): button for button in dialog.buttons()}[self.answers.pop(0)].click()
            else:
                self.answers.pop(0)(dialog)
        except Exception as error:
            self.unexpected.append((error, self.messages[-1:]))
            dialog.reject()


class App:
    """One person's running application: a window, its document and its file commands."""

    def __init__(self):
        self.window, self.document = QWidget(), Document()
        self.files = FileController(self.document, self.window)

    def edit(self, change):
        self.document.edit("Edit", change(self.document.project))


@pytest.fixture
def user(qtbot, monkeypatch):
    """The user. At the end, every queued answer must have been used and no dialog unexpected."""
    user = User()
    monkeypatch.setattr(QFileDialog, "getOpenFileName", user.choose_file)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", user.choose_file)
    yield user
    user.timer.stop()
    assert (user.unexpected, user.answers) == ([], [])


@pytest.fixture
def new_app(user):
    """A function that starts another `App`. All are closed at the end without asking."""
    apps = []

    def new_app():
        apps.append(App())
        return apps[-1]

    yield new_app
    for app in apps:
        app.document.mark_saved(Path())
        app.files.close()


@pytest.fixture
def path(tmp_path):
    """A project file of Table 1, with an awkward name."""
    write_project(table_1(), tmp_path / "Радар #1.ismpn")
    return next(tmp_path.iterdir())


@pytest.fixture
def app(new_app, path):
    """An `App` that has the project at `path` open."""
    app = new_app()
    app.files.open_path(path)
    return app
