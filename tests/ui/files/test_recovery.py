"""Recovery copies of unsaved work, and the handling of unexpected errors."""

import shutil
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer

from ismpn_desktop.core import paths
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import read_project, write_project
from ismpn_desktop.storage.recovery import RecoveryCopy, recovery_copies
from ismpn_desktop.ui.files import autosave
from ismpn_desktop.ui.files.error_handler import install_error_handler
from tests.diagnostics import shows
from tests.objects import table_1
from tests.storage.edits import put
from tests.ui.idle import wait_until_idle

EDITED = put(table_1(), "3", cost=2.0)

CRASH = """
import os, sys, time
from PySide6.QtWidgets import QApplication, QWidget
from ismpn_desktop.storage.recovery import recovery_copies
from ismpn_desktop.ui.document import Document
from ismpn_desktop.ui.files import autosave
from ismpn_desktop.ui.files.controller import FileController
from tests.storage.edits import put

autosave.DELAY_MS = 0
app, window, document = QApplication(), QWidget(), Document()
files = FileController(document, window)
files.open_path(sys.argv[1])
document.edit("Edit", put(document.project, "3", cost=2.0))
while not any(copy.written_at for copy in recovery_copies()):
    app.processEvents()
    time.sleep(0.01)
os._exit(0)
"""


@pytest.fixture(autouse=True)
def no_autosave_delay(monkeypatch):
    monkeypatch.setattr(autosave, "DELAY_MS", 0)


def copied_projects():
    """Return the projects in all the recovery copies that have been written."""
    return [read_project(copy.work_file) for copy in recovery_copies() if copy.written_at]


def test_work_survives_a_crash_and_merges_with_a_file_changed_since(new_app, user, path):
    root = Path(__file__).parents[3]
    subprocess.run([sys.executable, "-c", CRASH, path], cwd=root, check=True, timeout=120)
    write_project(put(table_1(), "13", cost=7.0), path)
    app = new_app()
    user.will_answer("Ask at the next start", "Recover")
    app.files.offer_recovery()
    assert app.document.project == Project()
    app.files.offer_recovery()
    assert str(path) in user.messages[-1]
    assert (app.document.project, app.document.path) == (EDITED, path)
    assert app.document.modified
    assert copied_projects() == [EDITED]
    user.will_answer("Merge…", lambda dialog: dialog.merge_button.click())
    assert app.files.save()
    assert read_project(path) == put(EDITED, "13", cost=7.0)
    assert recovery_copies() == []


def test_a_copy_exists_only_while_there_is_unsaved_work(app, new_app, user, qtbot):
    app.edit(lambda _: EDITED)
    qtbot.waitUntil(lambda: copied_projects() == [EDITED])
    new_app().files.offer_recovery()  # Nothing is asked: its window is alive.
    app.document.undo_stack.undo()
    qtbot.waitUntil(lambda: not recovery_copies())
    app.document.undo_stack.redo()
    qtbot.waitUntil(lambda: copied_projects() == [EDITED])
    user.will_answer("Don't save")
    assert app.files.close()
    assert recovery_copies() == []


@pytest.fixture
def orphan():
    """A recovery copy that no window holds, as a crash leaves it."""
    copy = RecoveryCopy.new()
    copy.folder.mkdir(parents=True)
    write_project(EDITED, copy.work_file)
    return copy


def test_untitled_work_is_recovered_untitled(orphan, new_app, user):
    app = new_app()
    user.will_answer("Recover")
    app.files.offer_recovery()
    assert (app.document.project, app.document.path) == (EDITED, None)


def test_recovered_work_keeps_the_name_that_it_went_by(new_app, user, qtbot):
    crashed, app = new_app(), new_app()
    crashed.document.open(EDITED, name="Насоси", modified=True)
    qtbot.waitUntil(lambda: copied_projects() == [EDITED])
    (copy,) = recovery_copies()
    shutil.copytree(copy.folder, RecoveryCopy.new().folder, ignore=shutil.ignore_patterns("lock*"))
    user.will_answer("Recover")
    app.files.offer_recovery()
    assert "Насоси" in user.messages[-1]
    assert (app.document.title, app.document.path) == ("Насоси", None)


def test_a_damaged_copy_is_refused_and_can_be_discarded(orphan, new_app, user):
    orphan.work_file.write_bytes(orphan.work_file.read_bytes()[:9000])
    app = new_app()
    user.will_answer("Recover", "OK", "Discard it")
    app.files.offer_recovery()
    assert shows(user.messages[-1], "damaged_project_file")
    app.files.offer_recovery()
    assert recovery_copies() == []


def test_a_copy_that_cannot_be_kept_is_reported_once(app, user, qtbot):
    (paths.user_data() / "recovery").touch()
    user.will_answer("OK")
    for cost in (2.0, 3.0):
        app.edit(lambda project, cost=cost: put(project, "3", cost=cost))
        wait_until_idle(qtbot, app.files)
    assert shows(user.messages[-1], "autosave_failed")


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_is_shown_once_logged_and_leaves_the_work_savable(
    app, user, path, qtbot, monkeypatch
):
    def fail():
        raise RuntimeError("<b>Збій</b> 100%s")

    for module in (sys, threading):
        monkeypatch.setattr(module, "excepthook", module.excepthook)
    install_error_handler(app.window)
    app.edit(lambda _: EDITED)
    log = paths.user_data() / "errors.log"
    user.will_answer("OK", "OK")
    for _ in range(3):
        QTimer.singleShot(0, fail)
    qtbot.waitUntil(lambda: len(user.messages) == 1)
    qtbot.waitUntil(lambda: log.read_text(encoding="utf-8").count("Traceback") == 3)
    threading.Thread(target=fail).start()
    qtbot.waitUntil(lambda: len(user.messages) == 2)
    assert all("<b>Збій</b> 100%s" in text and str(log) in text for text in user.messages)
    assert log.read_text(encoding="utf-8").count("Traceback") == 4
    assert app.files.save()
    assert read_project(path) == EDITED
