"""A save that is killed, or that the disk refuses, loses nothing."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from ismpn_desktop.storage.project_file import read_project, write_project
from tests.diagnostics import shows
from tests.objects import table_1

POSIX = sys.platform != "win32"


def python(*arguments):
    """Run Python with these arguments, and return what it printed."""
    return subprocess.run(
        [sys.executable, *map(str, arguments)],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    ).stdout


def save_in_a_process(path, set_up):
    """Save an empty project in a new process after running the code `set_up`, and return any
    error's text.
    """
    return python(
        "-c",
        f"""
import os, resource, sys
from ismpn_desktop.storage.project_file import *
encode(Project(), "")
{set_up}
try:
    write_project(Project(), sys.argv[1])
except InputError as error:
    print(error)
""",
        path,
    )


def assert_untouched(path):
    """Check that the file still holds the project of Table 1, and is alone in its folder."""
    assert read_project(path) == table_1()
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize("aim", ["half_at_the_write", "whole_saves"])
def test_a_kill_at_any_of_200_moments_leaves_the_old_project_or_the_new(tmp_path, thorough, aim):
    if aim == "whole_saves" and not thorough:
        pytest.skip("the second series of kills runs only with --thorough")
    path = tmp_path / "p.ismpn"
    kills = 200 if POSIX else 12  # Without fork each costs a start of Python.
    outcomes = json.loads(python("-m", "tests.storage.killed_saves", path, kills, aim))
    were_saving, projects, left_a_temporary = zip(*outcomes, strict=True)
    assert were_saving == (True,) * kills
    assert set(projects) == {0, 1}
    if aim == "half_at_the_write":  # The write is so brief that kills at random may all miss it.
        assert any(left_a_temporary)
    if POSIX:  # On Windows leftovers go only once they are old.
        assert_untouched(path)


@pytest.mark.skipif(not POSIX, reason="POSIX resource limits")
def test_a_full_disk_gives_a_message_and_loses_nothing(tmp_path):
    write_project(table_1(), path := tmp_path / "p.ismpn")
    output = save_in_a_process(path, "resource.setrlimit(resource.RLIMIT_FSIZE, (10000, 10000))")
    assert shows(output, "cannot_write", path=path)
    assert shows(output, "disk_full")
    assert_untouched(path)


@pytest.mark.skipif(not POSIX, reason="POSIX permissions")
def test_a_read_only_folder_gives_a_message_and_loses_nothing():
    with tempfile.TemporaryDirectory() as folder:
        write_project(table_1(), path := Path(folder, "p.ismpn"))
        path.chmod(0o666)
        path.parent.chmod(0o555)
        # Root may write anywhere, so the process gives up root first.
        output = save_in_a_process(path, "os.getuid() or os.setuid(65534)")
        assert "read-only" in output
        assert_untouched(path)
