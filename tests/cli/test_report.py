"""The `ismpn report` command."""

import re
from dataclasses import replace

import pytest

from ismpn_desktop import api
from ismpn_desktop.cli.main import main
from ismpn_desktop.editing.variant_edits import add_variant, set_settings
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.ui.language import install_language
from tests.diagnostics import shows
from tests.exchange.report.test_first_page import tree
from tests.objects import part, table_1


@pytest.fixture
def report(qapp, tmp_path):
    """Return a function that reports on a project, and checks that its file is left unchanged.

    The function returns the report's text, or the exit code if the command fails.
    """

    def run(project, *options, output="out.html"):
        api.save(project, tmp_path / "in.ismpn")
        before = (tmp_path / "in.ismpn").read_bytes()
        code = main(["report", str(tmp_path / "in.ismpn"), "-o", str(tmp_path / output), *options])
        assert (tmp_path / "in.ismpn").read_bytes() == before
        return code or (tmp_path / output).read_text(encoding="utf-8")

    yield run
    install_language(qapp, "en")


def one_part(**values):
    """Return a project of one exponential part, which is simulated in 100 runs."""
    project = Project(structure=Structure([part(law="exponential", **values)]))
    return set_settings(project, None, {"runs": 100})


def test_simulates_first_and_gives_table_1(report):
    page = report(table_1(), "--runs", "200", "--seed", "4321")
    comparison = page.split("Comparison of variants</h2>")[1].split("<h2")[0]
    mtbfs = re.findall(r'<td>Article</td><td class="figure">([\d.]+) ±', comparison)
    assert list(map(float, mtbfs)) == pytest.approx([908.5, 960.1, 1061.3, 1497.2], rel=0.01)
    assert ">4321<" in comparison
    assert "stale" not in page


def test_keeps_a_fresh_result_unless_an_option_makes_it_stale(report):
    project = one_part(replace_time=1.0)
    marked = replace(api.simulate(project)[0], mtbf=Estimate(777.0, 774.0, 780.0))
    assert "777 ± 3" in report(project.with_results([marked]))
    assert "777 ± 3" not in report(project.with_results([marked]), "--seed", "2")


def test_chooses_the_variant_and_leaves_appendices_out(report, capsys):
    project = add_variant(one_part(replace_time=2.0), "Quick", None, {"p": {"replace_time": 1.0}})
    page = report(project, "--variant", "Base", "--without", "inputs", "--without", "variants")
    assert re.findall(r"<h2.*?>(.*)</h2>", page) == [
        *("1. Comparison of variants", "2. Results: Base (Article)"),
        *("A1. Assumptions", "A2. Method"),
    ]
    assert "Appendices" not in report(project, "--without", "appendices")
    assert report(project, "--variant", "Slow") == 2
    assert shows(capsys.readouterr().err, "unknown_variant", name="Slow")


def test_reports_without_running_if_asked(report):
    assert "There is no answer yet" in report(one_part(), "--no-run")


def test_a_fault_tree_is_reported_without_a_simulation(report):
    page = report(tree())
    assert "Chance of being down: 0.069." in page
    assert "<td>A + B</td>" in page
    assert '<img alt="Fault tree"' in page


def test_ukrainian_has_the_decimal_comma(report):
    assert ">0,25<" in report(one_part(replace_time=0.25), "--language", "uk")


@pytest.mark.parametrize(
    ("project", "output", "place", "code"),
    [
        (table_1(), "out.docx", "out.docx", "unknown_report_format"),
        (one_part(), "out.pdf", "in.ismpn: Variant “Base”", "nothing_can_replace"),
        (Project(), "out.pdf", "", "nothing_to_report"),
    ],
)
def test_refuses_and_writes_nothing(report, capsys, tmp_path, project, output, place, code):
    assert report(project, output=output) == 2
    err = capsys.readouterr().err
    assert place in err and shows(err, code)
    assert not (tmp_path / output).exists()


def test_never_writes_over_its_input(tmp_path, capsys):
    (parts := tmp_path / "parts.xlsx").write_bytes(b"parts")
    assert main(["report", str(parts), "-o", str(parts)]) == 2
    assert shows(capsys.readouterr().err, "output_replaces_input")
    assert parts.read_bytes() == b"parts"
