import errno
import getpass
import os
import time
from pathlib import Path

from PySide6.QtCore import QSysInfo, QTimer

from ismpn_desktop import paths
from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import encode, read_project
from ismpn_desktop.ui.files import controller
from ismpn_desktop.ui.files.recent import recent_files
from tests.objects import table_1
from tests.storage.edits import put
from tests.storage.samples import result


def dearer(project):
    return put(project, "3", cost=2.0)


def test_a_new_project_is_saved_and_opened_again(new_desk, user, tmp_path):
    desk, path = new_desk(), tmp_path / "new.ismpn"
    desk.files.new()
    root, part = desk.document.project.structure
    assert (root.id, root.origin[0], desk.document.selection) == ("0", "#", (part.id,))
    user.will(tmp_path / "new")
    assert desk.files.save()
    assert desk.files.close()
    assert list(tmp_path.iterdir()) == [path]
    other = new_desk()
    assert recent_files() == [path]
    other.files.open_path(str(path))
    assert (other.document.project, other.document.path) == (desk.document.project, path)


def test_unsaved_work_is_asked_about(desk, user, path):
    desk.edit(dearer)
    user.will("Cancel")
    desk.files.new()
    assert desk.document.project == dearer(table_1())
    user.will("Don't save")
    desk.files.open_path(path)
    assert desk.document.project == table_1()
    desk.edit(dearer)
    user.will("Save")
    assert desk.files.close()
    assert read_project(path) == dearer(table_1())


def test_an_example_goes_by_its_name_and_its_file_is_never_written(
    new_desk, user, path, monkeypatch
):
    bundled = path.rename(path.with_name("station.ismpn"))
    monkeypatch.setattr(paths, "bundled", lambda *parts: path.with_name(parts[-1]))
    desk = new_desk()
    desk.files.open_path(bundled)
    assert (desk.document.title, desk.document.path) == ("Pumping station", None)
    assert (recent_files(), list(path.parent.iterdir())) == ([], [bundled])
    desk.edit(dearer)
    user.will(bundled, "OK", path)
    assert not desk.files.save()
    assert Path(user.suggested).name == "Pumping station.ismpn"
    assert desk.files.save()
    assert (read_project(bundled), desk.document.name) == (table_1(), path.stem)


def test_a_table_goes_to_the_import(desk, user, tmp_path):
    seen = []
    (tmp_path / "t.csv").write_text("id,parent\n0,\n")
    user.will(
        tmp_path / "t.csv", lambda dialog: (seen.append(type(dialog).__name__), dialog.reject())
    )
    desk.files.open_dialog()
    assert seen == ["ImportDialog"]


def test_a_file_that_cannot_be_opened_leaves_the_open_one(desk, user, path):
    user.will(other := path.with_name("other.ismpn"), "OK", "OK")
    assert desk.files.save_as()
    path.write_bytes(path.read_bytes()[:5000])
    desk.files.open_path(path)
    assert "is damaged" in user.read[-1]
    assert recent_files() == [other, path]
    path.unlink()
    desk.files.open_path(path)
    assert (recent_files(), desk.document.path) == ([other], other)


def test_a_failed_save_keeps_the_window_open_and_the_work_unsaved(desk, user, path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "")

    desk.edit(dearer)
    monkeypatch.setattr(os, "fsync", full)
    user.will("Save", "OK")
    assert not desk.files.close()
    assert "The disk is full" in user.read[-1]
    assert desk.document.modified
    assert read_project(path) == table_1()


def test_a_result_that_arrives_during_a_save_stays_unsaved(desk, monkeypatch):
    def slow(*arguments):
        while not desk.document.project.results:  # Ends only if the window keeps running.
            time.sleep(0.005)
        return encode(*arguments)

    monkeypatch.setattr(controller, "encode", slow)
    QTimer.singleShot(0, lambda: desk.document.add_results([result("0")]))
    assert desk.files.save()
    assert desk.document.modified


def test_a_second_person_is_told_who_has_it_and_can_read_or_copy(desk, new_desk, user, path):
    second = new_desk()
    user.will("Cancel")
    second.files.open_path(path)
    who = f"User: {getpass.getuser()}\nComputer: {QSysInfo.machineHostName()}"
    assert who.lower() in user.read[-1].lower()  # Windows gives a computer's name in capitals.
    assert second.document.project == Project()
    user.will("Open a copy")
    second.files.open_path(path)
    assert (second.document.project, second.document.path) == (table_1(), None)
    user.will("Take over", "Open read-only")
    second.files.open_path(path)
    assert "cannot be taken over" in user.read[-1]
    assert second.document.read_only
    second.edit(dearer)
    user.will(path, "OK")
    assert not second.files.save()
    assert read_project(path) == table_1()
    desk.files.new()
    user.will(path)
    assert second.files.save()
    assert (read_project(path), second.document.read_only) == (dearer(table_1()), False)


def test_a_lock_left_by_another_computer_can_be_taken_over(new_desk, user, path):
    path.with_name(path.name + ".lock").write_text("4242\nismpn\nOFFICE-7\nanother\nboot\n")
    desk = new_desk()
    user.will("Take over")
    desk.files.open_path(path)
    assert "OFFICE-7" in user.read[-1]
    assert (desk.document.path, desk.document.read_only) == (path, False)
    desk.files.close()
    assert list(path.parent.iterdir()) == [path]


def test_a_place_that_takes_no_lock_does_not_stop_opening(new_desk, path):
    desk, longest = new_desk(), path.with_name("x" * 249 + ".ismpn")
    desk.files.open_path(path.rename(longest) if os.name == "posix" else path)
    assert desk.document.project == table_1()


def test_save_as_moves_the_lock(desk, new_desk, user, path):
    user.will(other := path.with_name("other.ismpn"))
    assert desk.files.save_as()
    second = new_desk()
    second.files.open_path(path)
    user.will("Cancel")
    second.files.open_path(other)
    assert second.document.path == path
