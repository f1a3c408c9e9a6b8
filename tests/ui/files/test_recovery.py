import shutil
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from PySide6.QtCore import QTimer

from ismpn_desktop import paths
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import read_project, write_project
from ismpn_desktop.storage.recovery import RecoveryCopy, recovery_copies
from ismpn_desktop.ui.files import autosave
from ismpn_desktop.ui.files.errors import install_error_handler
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
while not any(copy.written for copy in recovery_copies()):
    app.processEvents()
    time.sleep(0.01)
os._exit(0)
"""


@pytest.fixture(autouse=True)
def at_once(monkeypatch):
    monkeypatch.setattr(autosave, "DELAY_MS", 0)


def copied():
    return [read_project(copy.work) for copy in recovery_copies() if copy.written]


def test_work_survives_a_crash_and_merges_with_a_file_changed_since(new_desk, user, path):
    root = Path(__file__).parents[3]
    subprocess.run([sys.executable, "-c", CRASH, path], cwd=root, check=True, timeout=120)
    write_project(put(table_1(), "13", cost=7.0), path)
    desk = new_desk()
    user.will("Ask at the next start", "Recover")
    desk.files.offer_recovery()
    assert desk.document.project == Project()
    desk.files.offer_recovery()
    assert str(path) in user.read[-1]
    assert (desk.document.project, desk.document.path) == (EDITED, path)
    assert desk.document.modified
    assert copied() == [EDITED]
    user.will("Merge…", lambda dialog: dialog.merge_button.click())
    assert desk.files.save()
    assert read_project(path) == put(EDITED, "13", cost=7.0)
    assert recovery_copies() == []


def test_a_copy_exists_only_while_there_is_unsaved_work(desk, new_desk, user, qtbot):
    desk.edit(lambda _: EDITED)
    qtbot.waitUntil(lambda: copied() == [EDITED])
    new_desk().files.offer_recovery()  # Nothing is asked: its window is alive.
    desk.document.undo_stack.undo()
    qtbot.waitUntil(lambda: not recovery_copies())
    desk.document.undo_stack.redo()
    qtbot.waitUntil(lambda: copied() == [EDITED])
    user.will("Don't save")
    assert desk.files.close()
    assert recovery_copies() == []


@pytest.fixture
def orphan():
    copy = RecoveryCopy.new()
    copy.folder.mkdir(parents=True)
    write_project(EDITED, copy.work)
    return copy


def test_untitled_work_is_recovered_untitled(orphan, new_desk, user):
    desk = new_desk()
    user.will("Recover")
    desk.files.offer_recovery()
    assert (desk.document.project, desk.document.path) == (EDITED, None)


def test_recovered_work_keeps_the_name_that_it_went_by(new_desk, user, qtbot):
    crashed, desk = new_desk(), new_desk()
    crashed.document.open(EDITED, name="Насоси", modified=True)
    qtbot.waitUntil(lambda: copied() == [EDITED])
    (copy,) = recovery_copies()
    shutil.copytree(copy.folder, RecoveryCopy.new().folder, ignore=shutil.ignore_patterns("lock*"))
    user.will("Recover")
    desk.files.offer_recovery()
    assert "Насоси" in user.read[-1]
    assert (desk.document.title, desk.document.path) == ("Насоси", None)


def test_a_damaged_copy_is_refused_and_can_be_discarded(orphan, new_desk, user):
    orphan.work.write_bytes(orphan.work.read_bytes()[:9000])
    desk = new_desk()
    user.will("Recover", "OK", "Discard it")
    desk.files.offer_recovery()
    assert "is damaged" in user.read[-1]
    desk.files.offer_recovery()
    assert recovery_copies() == []


def test_a_copy_that_cannot_be_kept_is_said_once(desk, user, qtbot):
    (paths.user_data() / "recovery").touch()
    user.will("OK")
    for cost in (2.0, 3.0):
        desk.edit(lambda project, cost=cost: put(project, "3", cost=cost))
        wait_until_idle(qtbot, desk.files)
    assert "save often" in user.read[-1]


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_is_shown_once_logged_and_leaves_the_work_savable(
    desk, user, path, qtbot, monkeypatch
):
    def fail():
        raise RuntimeError("<b>Збій</b> 100%s")

    for module in (sys, threading):
        monkeypatch.setattr(module, "excepthook", module.excepthook)
    install_error_handler(desk.window)
    desk.edit(lambda _: EDITED)
    log = paths.user_data() / "errors.log"
    user.will("OK", "OK")
    for _ in range(3):
        QTimer.singleShot(0, fail)
    qtbot.waitUntil(lambda: len(user.read) == 1)
    qtbot.waitUntil(lambda: log.read_text(encoding="utf-8").count("Traceback") == 3)
    threading.Thread(target=fail).start()
    qtbot.waitUntil(lambda: len(user.read) == 2)
    assert all("<b>Збій</b> 100%s" in text and str(log) in text for text in user.read)
    assert log.read_text(encoding="utf-8").count("Traceback") == 4
    assert desk.files.save()
    assert read_project(path) == EDITED
