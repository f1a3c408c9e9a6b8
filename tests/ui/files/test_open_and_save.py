"""Opening, saving and locking project files in the window."""

import errno
import getpass
import os
import time
from pathlib import Path

from PySide6.QtCore import QSysInfo, QTimer

from ismpn_desktop.core import paths
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import encode, read_project
from ismpn_desktop.ui.files import controller
from ismpn_desktop.ui.files.recent import recent_files
from tests.diagnostics import shows
from tests.objects import table_1
from tests.storage.edits import put
from tests.storage.samples import result


def with_higher_price(project):
    return put(project, "3", cost=2.0)


def test_a_new_project_is_saved_and_opened_again(new_app, user, tmp_path):
    app, path = new_app(), tmp_path / "new.ismpn"
    app.files.new()
    root, part = app.document.project.structure
    assert (root.id, root.origin[0], app.document.selection) == ("0", "#", (part.id,))
    user.will_answer(tmp_path / "new")
    assert app.files.save()
    assert app.files.close()
    assert list(tmp_path.iterdir()) == [path]
    other = new_app()
    assert recent_files() == [path]
    other.files.open_path(str(path))
    assert (other.document.project, other.document.path) == (app.document.project, path)


def test_unsaved_work_is_asked_about(app, user, path):
    app.edit(with_higher_price)
    user.will_answer("Cancel")
    app.files.new()
    assert app.document.project == with_higher_price(table_1())
    user.will_answer("Don't save")
    app.files.open_path(path)
    assert app.document.project == table_1()
    app.edit(with_higher_price)
    user.will_answer("Save")
    assert app.files.close()
    assert read_project(path) == with_higher_price(table_1())


def test_an_example_goes_by_its_name_and_its_file_is_never_written(
    new_app, user, path, monkeypatch
):
    bundled = path.rename(path.with_name("station.ismpn"))
    monkeypatch.setattr(paths, "bundled", lambda *parts: path.with_name(parts[-1]))
    app = new_app()
    app.files.open_path(bundled)
    assert (app.document.title, app.document.path) == ("Pumping station", None)
    assert (recent_files(), list(path.parent.iterdir())) == ([], [bundled])
    app.edit(with_higher_price)
    user.will_answer(bundled, "OK", path)
    assert not app.files.save()
    assert Path(user.suggested).name == "Pumping station.ismpn"
    assert app.files.save()
    assert (read_project(bundled), app.document.name) == (table_1(), path.stem)


def test_a_table_goes_to_the_import(app, user, tmp_path):
    seen = []
    (tmp_path / "t.csv").write_text("id,parent\n0,\n")
    user.will_answer(
        tmp_path / "t.csv", lambda dialog: (seen.append(type(dialog).__name__), dialog.reject())
    )
    app.files.open_dialog()
    assert seen == ["ImportDialog"]


def test_a_file_that_cannot_be_opened_leaves_the_open_one(app, user, path):
    user.will_answer(other := path.with_name("other.ismpn"), "OK", "OK")
    assert app.files.save_as()
    path.write_bytes(path.read_bytes()[:5000])
    app.files.open_path(path)
    assert shows(user.messages[-1], "damaged_project_file")
    assert recent_files() == [other, path]
    path.unlink()
    app.files.open_path(path)
    assert (recent_files(), app.document.path) == ([other], other)


def test_a_failed_save_keeps_the_window_open_and_the_work_unsaved(app, user, path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "")

    app.edit(with_higher_price)
    monkeypatch.setattr(os, "fsync", full)
    user.will_answer("Save", "OK")
    assert not app.files.close()
    assert shows(user.messages[-1], "disk_full")
    assert app.document.modified
    assert read_project(path) == table_1()


def test_a_result_that_arrives_during_a_save_stays_unsaved(app, monkeypatch):
    def slow(*arguments):
        while not app.document.project.results:  # Ends only if the window keeps running.
            time.sleep(0.005)
        return encode(*arguments)

    monkeypatch.setattr(controller, "encode", slow)
    QTimer.singleShot(0, lambda: app.document.add_results([result("0")]))
    assert app.files.save()
    assert app.document.modified


def test_a_second_person_is_told_who_has_it_and_can_read_or_copy(app, new_app, user, path):
    second = new_app()
    user.will_answer("Cancel")
    second.files.open_path(path)
    who = f"User: {getpass.getuser()}\nComputer: {QSysInfo.machineHostName()}"
    assert who.lower() in user.messages[-1].lower()  # Windows gives a computer's name in capitals.
    assert second.document.project == Project()
    user.will_answer("Open a copy")
    second.files.open_path(path)
    assert (second.document.project, second.document.path) == (table_1(), None)
    user.will_answer("Take over", "Open read-only")
    second.files.open_path(path)
    assert shows(user.messages[-1], "lock_holder_still_runs")
    assert second.document.read_only
    second.edit(with_higher_price)
    user.will_answer(path, "OK")
    assert not second.files.save()
    assert read_project(path) == table_1()
    app.files.new()
    user.will_answer(path)
    assert second.files.save()
    assert (read_project(path), second.document.read_only) == (with_higher_price(table_1()), False)


def test_a_lock_left_by_another_computer_can_be_taken_over(new_app, user, path):
    path.with_name(path.name + ".lock").write_text("4242\nismpn\nOFFICE-7\nanother\nboot\n")
    app = new_app()
    user.will_answer("Take over")
    app.files.open_path(path)
    assert "OFFICE-7" in user.messages[-1]
    assert (app.document.path, app.document.read_only) == (path, False)
    app.files.close()
    assert list(path.parent.iterdir()) == [path]


def test_a_place_that_takes_no_lock_does_not_stop_opening(new_app, path):
    app, longest = new_app(), path.with_name("x" * 249 + ".ismpn")
    app.files.open_path(path.rename(longest) if os.name == "posix" else path)
    assert app.document.project == table_1()


def test_save_as_moves_the_lock(app, new_app, user, path):
    user.will_answer(other := path.with_name("other.ismpn"))
    assert app.files.save_as()
    second = new_app()
    second.files.open_path(path)
    user.will_answer("Cancel")
    second.files.open_path(other)
    assert second.document.path == path
