"""Files that another process really holds, and paths that are awkward on Windows."""

import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import pytest

from ismpn_desktop.model.project import Project
from ismpn_desktop.storage.project_file import read_project, write_project
from ismpn_desktop.storage.recovery import recovery_copies
from ismpn_desktop.ui.files import autosave
from tests.diagnostics import refused, shows
from tests.objects import table_1
from tests.storage.edits import put

WINDOWS = sys.platform == "win32"
windows_only = pytest.mark.skipif(not WINDOWS, reason="only Windows keeps others from an open file")

READING = "file = open(path, 'rb')"
ALONE = "import _winapi; _winapi.CreateFile(path, _winapi.GENERIC_READ, 0, 0, 3, 0, 0)"
LOCKING = "from PySide6.QtCore import QLockFile; lock = QLockFile(path + '.lock'); lock.lock()"
EDITED = put(table_1(), "3", cost=2.0)


@contextmanager
def another_process(holding, path):
    """Run the code `holding` on the file in another process, for the length of the block.

    The process is killed at the end, and so releases nothing by itself.
    """
    script = f"import sys; path = sys.argv[1]; {holding}; print(flush=True); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, path], **pipes) as process:
        try:
            assert process.stdout.readline()
            yield process
        finally:
            process.kill()


def test_a_file_held_open_is_saved_or_else_the_work_is_kept(app, user, path):
    app.edit(lambda _: EDITED)
    with another_process(READING, path):
        if WINDOWS:
            user.will_answer("OK")
            assert not app.files.save()
            assert shows(user.messages[-1], "file_protected")
            assert (read_project(path), app.document.modified) == (table_1(), True)
        else:
            assert app.files.save()
    assert app.files.save()
    assert read_project(path) == EDITED
    assert not list(path.parent.glob(".*"))


@windows_only
def test_a_save_outwaits_a_virus_scanner(path, monkeypatch):
    with another_process(READING, path) as scanner, monkeypatch.context() as patch:
        patch.setattr(time, "sleep", lambda _: (scanner.kill(), scanner.wait()))
        write_project(EDITED, path)
        assert scanner.poll() is not None
    assert read_project(path) == EDITED


@windows_only
def test_a_file_that_another_program_keeps_to_itself_is_refused_with_the_cause(path):
    with another_process(ALONE, path):
        with refused("cannot_read", cause="file_protected"):
            read_project(path)
        with refused("cannot_write", cause="file_protected"):
            write_project(EDITED, path)
    assert (read_project(path), list(path.parent.iterdir())) == (table_1(), [path])


def test_a_lock_holds_while_its_process_runs_and_no_longer(new_app, user, path):
    app = new_app()
    with another_process(LOCKING, path):
        user.will_answer("Take over", "Cancel")
        app.files.open_path(path)
        assert shows(user.messages[-1], "lock_holder_still_runs")
        assert app.document.project == Project()
    app.files.open_path(path)
    assert (app.document.path, app.document.read_only) == (path, False)


@pytest.mark.parametrize("length", [245, 400])
def test_a_long_cyrillic_path_is_locked_copied_and_saved(
    new_app, user, tmp_path, monkeypatch, qtbot, length
):
    folder = tmp_path
    while (room := length - len(str(folder / "Їжак.ismpn")) - 1) > 0:
        folder /= ("Насосна станція №1" * 3)[: min(room, 50) - 1] + "є"
    with suppress(OSError):
        folder.mkdir(parents=True)
    if not folder.exists():
        pytest.skip("long paths are switched off in this Windows")
    write_project(table_1(), path := Path(folder, "Їжак.ismpn"))
    monkeypatch.setattr(autosave, "DELAY_MS", 0)
    app, second = new_app(), new_app()
    app.files.open_path(path)
    user.will_answer("Cancel")
    second.files.open_path(path)
    assert shows(user.messages[-1], "project_in_use")
    app.edit(lambda _: EDITED)
    qtbot.waitUntil(lambda: any(copy.written_at for copy in recovery_copies()))
    assert app.files.save()
    app.files.close()
    assert (read_project(path), list(folder.iterdir())) == (EDITED, [path])
