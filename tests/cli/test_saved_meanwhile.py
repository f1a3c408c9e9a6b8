"""No work is lost when a colleague saves the file while a command or a script works on it."""

import shlex
import threading
import warnings
from dataclasses import replace

import pytest

import ismpn_desktop
from ismpn_desktop.cli import merge, optimise, table_import
from ismpn_desktop.cli.main import main
from ismpn_desktop.storage.concurrent_saves import write_merging
from ismpn_desktop.storage.project_file import read_project, write_project
from tests.diagnostics import shows
from tests.objects import table_1
from tests.storage.edits import put

THEIRS = put(table_1(), "13", cost=7.0)


@pytest.fixture(autouse=True)
def path(tmp_path, monkeypatch):
    """Create the projects and the table that the commands read, and return the shared file's
    path.
    """
    monkeypatch.chdir(tmp_path)
    for name in ("p.ismpn", "base.ismpn"):
        write_project(table_1(), name)
    write_project(put(table_1(), "3", cost=2.0), "other.ismpn")
    assert main(["export", "other.ismpn", "-o", "parts.csv"]) == 0
    return tmp_path / "p.ismpn"


def save_during(monkeypatch, module, step, save):
    """Call `save` just before the command's first call of the function `step` in `module`.

    The step must come after the command has read its input and before it writes.
    """
    real = getattr(module, step)

    def interrupted(*args, **kwargs):
        monkeypatch.setattr(module, step, real)
        save()
        return real(*args, **kwargs)

    monkeypatch.setattr(module, step, interrupted)


EDITING = [
    (table_import, "update_project", "import parts.csv --update p.ismpn -o p.ismpn"),
    (merge, "merge", "merge base.ismpn p.ismpn other.ismpn -o p.ismpn"),
    (merge, "merge", "merge base.ismpn other.ismpn p.ismpn -o p.ismpn --overwrite"),
]


@pytest.mark.parametrize(("module", "step", "words"), EDITING)
def test_both_sides_changes_are_merged(path, monkeypatch, capsys, module, step, words):
    save_during(monkeypatch, module, step, lambda: write_project(THEIRS, path))
    assert main(words.split()) == 0
    structure = read_project(path).structure
    assert (structure["3"].cost, structure["13"].cost) == (2, 7)
    assert shows(capsys.readouterr().err, "merged_on_saving", path="p.ismpn")


def test_an_optimiser_s_answer_joins_their_save(path, monkeypatch):
    save_during(monkeypatch, optimise, "with_answer", lambda: write_project(THEIRS, path))
    words = "optimise p.ismpn sweep --input horizon --low 100 --high 900 --points 2 --runs 20"
    assert main([*words.split(), "-o", str(path)]) == 0
    assert read_project(path).structure == THEIRS.structure
    assert read_project(path).studies


@pytest.mark.parametrize(("module", "step", "words"), EDITING)
def test_a_conflict_keeps_both_and_says_how_to_combine_them(
    path, monkeypatch, capsys, module, step, words
):
    theirs = put(THEIRS, "3", cost=9.0)
    (taken := path.with_name("p.ours.ismpn")).write_text("earlier")
    save_during(monkeypatch, module, step, lambda: write_project(theirs, path))
    assert main(words.split()) == 3
    printed = capsys.readouterr()
    assert "Wrote" not in printed.out
    assert shows(printed.err, "saved_aside", copy="p.ours-2.ismpn")
    assert (read_project(path), taken.read_text()) == (theirs, "earlier")
    assert main([*shlex.split(printed.err.split("two: ismpn ")[1]), "--prefer", "ours"]) == 0
    structure = read_project(path).structure
    assert (structure["3"].cost, structure["13"].cost) == (2, 7)


@pytest.mark.parametrize("output", ["p.ismpn", "new.ismpn"])
def test_a_file_that_cannot_be_merged_with_is_left_alone(path, monkeypatch, output):
    output = path.with_name(output)
    save_during(monkeypatch, table_import, "update_project", lambda: output.write_text("theirs"))
    assert main(["import", "parts.csv", "--update", "p.ismpn", "-o", output.name]) == 3
    assert output.read_text() == "theirs"
    assert read_project(output.with_suffix(".ours.ismpn")).structure["3"].cost == 2


def test_writers_at_one_moment_lose_nothing(path):
    seen, ids = path.read_bytes(), ("3", "13", "111")
    together = threading.Barrier(len(ids))

    def write(element):
        together.wait()
        write_merging(put(table_1(), element, cost=5.5), path, seen, continues=True)

    threads = [threading.Thread(target=write, args=[element]) for element in ids]
    for act in (threading.Thread.start, threading.Thread.join):
        for thread in threads:
            act(thread)
    assert [read_project(path).structure[element].cost for element in ids] == [5.5] * 3


def test_a_script_saves_in_place_and_keeps_what_it_displaces(path):
    project = ismpn_desktop.load(path)
    write_project(THEIRS, path)
    ismpn_desktop.load(path)  # Having looked at their work is not having kept it.
    with pytest.warns(UserWarning) as caught:
        ismpn_desktop.save(project, path)
    assert shows(text := str(caught[0].message), "other_save_kept_in_copy")
    assert "p.theirs.ismpn" in text
    assert (read_project(path), read_project("p.theirs.ismpn")) == (table_1(), THEIRS)


def test_a_script_s_own_saves_leave_no_copies(path):
    before = set(path.parent.iterdir())
    project = ismpn_desktop.load(path)
    with warnings.catch_warnings(action="error"):
        for saved in (project, replace(project, description="x"), project):
            ismpn_desktop.save(saved, path)
        ismpn_desktop.save(project, "other.ismpn")
    assert set(path.parent.iterdir()) == before
