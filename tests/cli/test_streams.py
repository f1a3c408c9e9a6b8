"""A command still saves its work when its standard output is full or absent."""

import errno
import io
import os
import queue
import subprocess
import sys
from pathlib import Path

import pytest

from ismpn_desktop.cli import common
from ismpn_desktop.cli.main import main
from ismpn_desktop.storage.project_file import read_project, write_project
from tests.objects import table_1

FULL = Path("/dev/full")


class Full(io.StringIO):
    """A stream that fails as a full disk does."""

    def write(self, _):
        raise OSError(errno.ENOSPC, "")


def ismpn(*words, unbuffered="", **streams):
    """Run the command in a process of its own, with the given standard streams."""
    return subprocess.run(
        [sys.executable, "-m", "ismpn_desktop", *map(str, words)],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"PYTHONUNBUFFERED": unbuffered},
        text=True,
        **streams,
    )


@pytest.fixture
def path(tmp_path):
    write_project(table_1(), tmp_path / "p.ismpn")
    return tmp_path / "p.ismpn"


@pytest.mark.skipif(not FULL.exists(), reason="no device that is always full")
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_full_disk_behind_the_output_is_one_line_and_exit_2(path, unbuffered):
    words = ["--version"] if unbuffered else ["diff", path, path, "--json"]
    with FULL.open("w") as full:
        done = ismpn(*words, unbuffered=unbuffered, stdout=full, stderr=subprocess.PIPE)
    assert done.stderr == "ismpn: Cannot write to standard output. The disk is full.\n"
    assert done.returncode == 2


@pytest.mark.parametrize(("stream", "status"), [(Full(), 2), (None, 0)])
def test_the_work_is_saved_whatever_becomes_of_the_text(path, monkeypatch, stream, status):
    monkeypatch.setattr(sys, "stdout", stream)
    monkeypatch.setattr(sys, "stderr", stream)
    words = "sweep --input horizon --low 100 --high 900 --points 2 --runs 20"
    assert main(["optimise", str(path), *words.split(), "-o", str(path)]) == status
    assert read_project(path).studies


def test_work_that_cannot_tell_its_progress_says_that_it_goes_on(monkeypatch):
    notes = queue.SimpleQueue()
    monkeypatch.setattr(common, "_SILENT_SECONDS", 0.01)
    monkeypatch.setattr(common, "print_note", notes.put)
    with common.breaking_silence():
        assert notes.get(timeout=120).startswith("Still running after")
