"""The `ismpn import` and `ismpn export` commands, and the flags that say how to read a table."""

import json
from dataclasses import replace

import pytest

from ismpn_desktop.cli.main import main
from ismpn_desktop.storage.project_file import read_project, write_project
from tests.diagnostics import shows
from tests.objects import table_1


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """Work in a temporary folder that holds the Table 1 example as article.ismpn."""
    monkeypatch.chdir(tmp_path)
    write_project(table_1(), "article.ismpn")
    return tmp_path


def ismpn(line):
    """Run a command line, and return its exit code."""
    return main(line.split())


@pytest.mark.parametrize("table", ["t.csv", "t.xlsx"])
def test_a_variant_is_exported_and_imported(table):
    assert ismpn(f"export article.ismpn --variant 3 -o {table}") == 0
    assert ismpn(f"import {table} -o new.ismpn") == 0
    assert read_project("new.ismpn").structure == table_1().scenario("3").structure
    assert ismpn(f"import {table} -o new.ismpn") == 0


def test_variants_are_replaced_only_on_request(folder, capsys):
    ismpn("export article.ismpn -o t.csv")
    table = (folder / "t.csv").read_bytes()
    assert ismpn("import t.csv -o article.ismpn") == 2
    assert "--update article.ismpn" in capsys.readouterr().err
    assert read_project("article.ismpn") == table_1()
    assert ismpn("import t.csv -o t.csv") == 2
    assert (folder / "t.csv").read_bytes() == table
    assert ismpn("import t.csv -o article.ismpn --overwrite") == 0
    assert read_project("article.ismpn").variants == ()


def test_update_in_place(folder, capsys):
    ismpn("export article.ismpn -o t.csv")
    (folder / "t.csv").write_bytes((folder / "t.csv").read_bytes().replace(b"Part 3", b"Fan"))
    assert ismpn("import t.csv --update article.ismpn -o article.ismpn") == 0
    assert shows(capsys.readouterr().out, "import_changes_elements", count=1, ids="3 (Name)")
    project = read_project("article.ismpn")
    assert project.structure["3"].name == "Fan"
    assert replace(project, structure=table_1().structure) == table_1()


def test_the_flags_that_a_refusal_names_settle_it(folder, capsys):
    (folder / "t.csv").write_bytes("id;name;MTTF (km)\na;Ø;1,500".encode("cp1252"))
    assert ismpn("import t.csv -o new.ismpn") == 2
    message = capsys.readouterr().err
    flags = ["--encoding cp1252", "--column C=mean_life:days", "--decimal comma"]
    assert all(flag in message for flag in flags)
    assert not (folder / "new.ismpn").exists()
    assert ismpn("import t.csv -o new.ismpn " + " ".join(flags)) == 0
    (element,) = read_project("new.ismpn").structure
    assert (element.name, element.mean_life) == ("Ø", 36)


def test_faulty_rows_that_are_alike_are_counted(folder, capsys):
    (folder / "t.csv").write_text("id,cost\n" + "".join(f"a{n},-1\n" for n in range(150)), "utf-8")
    assert ismpn("import t.csv -o new.ismpn") == 2
    printed = capsys.readouterr().err
    assert printed.count("t.csv: Row ") == 5
    assert shows(printed, "more_similar_errors", row=6, count=145)


def test_the_template_and_an_unknown_variant(folder, capsys):
    assert ismpn("export --template -o t.csv") == 0
    assert (folder / "t.csv").read_text("utf-8-sig").startswith("id,parent,name,")
    assert ismpn("export article.ismpn --variant 9 -o t.csv") == 2
    printed = capsys.readouterr().err
    assert "article.ismpn: " in printed and shows(printed, "unknown_variant", name=9)


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("import t.csv -o t.csv --overwrite", "not_a_project_name"),
        ("import t.csv -o t.xlsx", "not_a_project_name"),
        ("export t.csv -o t.csv", "output_replaces_input"),
        ("merge t.csv t.csv t.csv -o article.ismpn", "output_exists"),
        ("merge article.ismpn t.csv t.csv -o article.ismpn", "output_exists"),
        ("optimise t.csv tornado -o article.ismpn", "output_exists"),
        ("optimise t.csv tornado -o no/t.ismpn", "no_such_file"),
    ],
)
def test_a_mistaken_output_path_never_loses_a_file(folder, capsys, line, code):
    (folder / "t.csv").write_text("id,mttf,mttr,Supplier\na,100,1,Acme", "utf-8")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    assert ismpn(line) == 2
    out, err = capsys.readouterr()
    assert (out, shows(err, code)) == ("", True)
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_the_table_flags_apply_to_life_data_too(folder, capsys):
    (folder / "t.csv").write_text("time;Censor\n1,500;0\n2,500;1", "utf-8")
    assert ismpn("fit t.csv") == 2
    assert "use “ismpn fit” with one of: --decimal point" in capsys.readouterr().err
    assert ismpn("fit t.csv --decimal point --column B=censored --law exponential --json") == 0
    assert json.loads(capsys.readouterr().out)["mean_life"] == pytest.approx(4000)


def test_the_method_of_an_import(folder):
    (folder / "t.csv").write_text("id,MTBF\na,5\n", "utf-8")
    for flags, method in [("", "article"), *[("--method exact", "exact")] * 2]:
        assert ismpn(f"import t.csv -o new.ismpn {flags}".strip()) == 0
        assert read_project("new.ismpn").settings.method == method
    assert ismpn("import t.csv --update new.ismpn -o new.ismpn") == 0
    assert read_project("new.ismpn").settings.method == "exact"
