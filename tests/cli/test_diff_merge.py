"""The `ismpn diff` and `ismpn merge` commands."""

import json

import pytest

from ismpn_desktop.cli.main import main
from ismpn_desktop.editing.element_edits import remove
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.storage.project_file import read_project, write_project
from tests.diagnostics import shows
from tests.objects import table_1
from tests.storage.edits import add, put

BASE = table_1()
MERGE = ["merge", "base.ismpn", "ours.ismpn", "theirs.ismpn", "-o"]


@pytest.fixture
def save(tmp_path, monkeypatch):
    """Return a function that saves the base, and each project given, as NAME.ismpn."""
    monkeypatch.chdir(tmp_path)

    def save(**projects):
        for name, project in {"base": BASE, **projects}.items():
            write_project(project, f"{name}.ismpn")

    return save


def test_diff_prints_a_table_or_json(save, capsys):
    save(ours=add(put(BASE, "3", "1", replace_time=None), "N", "0", name="Насос"))
    assert main(["diff", "base.ismpn", "base.ismpn"]) == 0
    assert capsys.readouterr().out == "No differences.\n"
    assert main(["diff", "base.ismpn", "ours.ismpn"]) == 0
    assert "Name: Насос" in capsys.readouterr().out
    assert main(["diff", "base.ismpn", "ours.ismpn", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["differences"] == [
        {"kind": "element", "element": "N", "new": {"parent": "0", "name": "Насос"}},
        {"kind": "override", "field": "replace_time", "element": "3", "variant": "1", "new": None},
    ]


def test_a_clean_merge_can_replace_our_file_and_reports_renumbering(save, capsys):
    save(ours=add(BASE, "N", "0"), theirs=add(remove(BASE, ["3"]), "N", "1"))
    assert main([*MERGE, "ours.ismpn"]) == 0
    assert shows(capsys.readouterr().out, "merge_renamed_element", new="N-2")
    assert read_project("ours.ismpn") == add(add(remove(BASE, ["3"]), "N-2", "1"), "N", "0")


def test_conflicts_are_listed_and_nothing_is_written_until_a_side_is_chosen(save, capsys, tmp_path):
    save(ours=put(BASE, "3", cost=2.0, notes="mine"), theirs=put(BASE, "3", cost=3.0))
    assert main([*MERGE, "out.ismpn"]) == 1
    printed = capsys.readouterr()
    assert "Element 3" in printed.out
    assert "--prefer" in printed.err
    assert main([*MERGE, "out.ismpn", "--json"]) == 1
    conflict = {"kind": "element", "element": "3", "field": "cost", "choice": None}
    assert json.loads(capsys.readouterr().out) == {
        "written": False,
        "conflicts": [conflict | {"base": 1, "ours": 2, "theirs": 3}],
        "notes": [],
    }
    assert not (tmp_path / "out.ismpn").exists()
    assert main([*MERGE, "out.ismpn", "--prefer", "theirs"]) == 0
    assert read_project("out.ismpn") == put(BASE, "3", cost=3.0, notes="mine")


def test_a_table_is_matched_by_designation_and_leaves_variants_alone(save, capsys, tmp_path):
    base = Project(
        structure=Structure([Element(id="p", mean_life=5.0, variation=1.0, origin="#1")]),
        settings=Settings(seed=7),
        variants=(Variant("v", None, {"p": {"cost": 1.0}}),),
    )
    save(base=base, ours=put(base, "p", name="Pump"))
    (tmp_path / "t.csv").write_text("id,parent,mean_life,variation\np,,6,1\n")
    assert main(["diff", "base.ismpn", "t.csv", "--json"]) == 0
    assert [d["field"] for d in json.loads(capsys.readouterr().out)["differences"]] == ["mean_life"]
    assert main(["merge", "base.ismpn", "ours.ismpn", "t.csv", "-o", "out.ismpn"]) == 0
    assert read_project("out.ismpn") == put(base, "p", name="Pump", mean_life=6.0)


def test_bad_files_are_named(save, capsys):
    save(ours=BASE)
    assert main([*MERGE, "out.ismpn"]) == 2
    assert "theirs.ismpn" in capsys.readouterr().err
    assert main([*MERGE, "parts.csv"]) == 2
    assert "parts.csv" in capsys.readouterr().err
