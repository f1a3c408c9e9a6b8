"""The manual's commands and Python examples run as they are printed."""

import json
import re
import shlex
import shutil
from operator import attrgetter
from pathlib import Path

import pytest

import ismpn_desktop
from ismpn_desktop.cli.main import COMMANDS, main
from ismpn_desktop.core.paths import bundled
from ismpn_desktop.ui.language import install_language

ROOT = Path(__file__).parent.parent
PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text("utf-8")
    for path in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
}
FENCED = re.compile(r"^ *```(\w*)\n(.*?)^ *```", re.DOTALL | re.MULTILINE)
SYNOPSIS = re.compile(r"[\[…]| (FILE|TABLE|PROJECT|DATA|COMMAND|BASE|OUT)\b")
"""Matches a command line that has placeholders, and so cannot be run."""


def blocks(page, language):
    """Return the page's fenced code blocks in one language."""
    return [code for named, code in FENCED.findall(PAGES[page]) if named == language]


def commands(page):
    """Return the arguments of each command in a page's code, except synopses and cluster
    commands.
    """
    code = FENCED.sub(lambda block: re.sub(r"(?m)^", "    ", block[2]), PAGES[page])
    lines = re.findall(r"(?m)^ {4,}(?:ismpn|python main\.py) (.+)", code.replace("\\\n", ""))
    command_lines = [
        shlex.split(line, comments=True) for line in lines if not SYNOPSIS.search(line)
    ]
    return [words for words in command_lines if words[0] in COMMANDS and "--scheduler" not in words]


@pytest.fixture
def folder(tmp_path, monkeypatch, qapp):
    """Work in a temporary folder with the files that the manual tells its reader to make."""
    monkeypatch.chdir(tmp_path)
    for name in ("radar.ismpn", "station.ismpn", "table-1.ismpn"):
        shutil.copyfile(bundled("resources", "examples", name), name)
    Path("lives.csv").write_text(blocks("docs/guide/fit.md", "csv")[0], "utf-8")
    for name in ("board.csv", "march.csv", "april.csv"):
        used = "Used" if name != "board.csv" else "quantity"
        rows = f"id,parent,part_number,{used},mean_life,variation,replace_time\nB,,,1,,,1\n"
        Path(name).write_text(rows + "R1,B,R-10k,2,9000,0.5,\n", "utf-8")
    assert main(["library", "start", "board.csv", "-o", "library.xlsx"]) == 0
    yield
    install_language(qapp, "en")


@pytest.mark.parametrize("page", list(filter(commands, PAGES)))
def test_the_commands_of_a_page(page, folder, capsys, thorough):
    for words in commands(page):
        for flag, rough in (("--precision", "1"), ("--runs", "30")):  # More only takes longer.
            if flag in words and "--keep" not in words and not thorough:
                words[words.index(flag) + 1] = rough
        status = main(words)
        out, err = capsys.readouterr()
        assert status == 0, f"ismpn {shlex.join(words)}\n{err}"
        if "--json" in words:
            for key in json.loads(out, parse_constant=pytest.fail):
                assert any(re.search(f'[`"]{key}[`"]', text) for text in PAGES.values()), key
        if "-o" in words:
            assert Path(words[words.index("-o") + 1]).stat().st_size


def test_every_command_has_an_example():
    assert {words[0] for page in PAGES for words in commands(page)} == set(COMMANDS)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")])
def test_the_python_of_a_page(page, folder, capsys):
    exec("\n".join(blocks(page, "python")), {})
    assert capsys.readouterr().out


def test_the_promised_python_names_exist(folder):
    page = PAGES["docs/reference/python.md"]
    assert all(f"| `{name}" in page for name in ismpn_desktop.__all__)
    project = ismpn_desktop.load("table-1.ismpn")
    (result,) = ismpn_desktop.simulate(project, "0", runs=2)
    examples = {"`Project`": project, "`Result`": result, "`Estimate`": result.mtbf}
    owner = None
    for row in page[page.index("| `Project` |") :].split("\n\n")[0].splitlines():
        _, name, attributes, *_ = map(str.strip, row.split("|"))
        owner = examples[name] if name else owner
        for attribute in re.findall(r"`(.+?)`", attributes):
            may_be_absent = attribute in ("exact", "production_availability")
            assert attrgetter(attribute)(owner) is not None or may_be_absent
