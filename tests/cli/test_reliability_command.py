"""The `ismpn reliability` command, checked against known answers."""

import json
import math

import pytest

from ismpn_desktop.cli.main import main
from ismpn_desktop.core.paths import bundled
from tests.diagnostics import KINDS, shows

TABLE_1 = str(bundled("resources", "examples", "table-1.ismpn"))


def reliability_output(capsys, *words):
    """Run `ismpn reliability --json` with these arguments, and return the parsed JSON."""
    assert main(["reliability", "--json", *words]) == 0
    return json.loads(capsys.readouterr().out, parse_constant=pytest.fail)


def test_exponential_parts_from_a_table(capsys, tmp_path):
    table = tmp_path / "parts.csv"
    table.write_text("id,parent,quantity,law,mean_life\n0,,,,\n1,0,4,exponential,400\n", "utf-8")
    figures = reliability_output(capsys, str(table), "--at", "50", "--gamma", "80")
    assert figures.pop("method") == "article"
    assert (figures.pop("cut_set_count"), figures.pop("cut_sets")[0]["alike"]) == (4, 4)
    assert figures.pop("importance")[0]["birnbaum"] == pytest.approx(math.exp(-0.375))
    assert figures.pop("notices") == figures.pop("diagnostics") == []
    assert figures.pop("exact") is None
    assert figures == pytest.approx(
        {
            "survival": math.exp(-0.5),
            "unreliability": 1 - math.exp(-0.5),
            "mean_life": 100,
            "variation": 1,
            "gamma_percent_life": -100 * math.log(0.8),
            "residual_life": 100,
        },
        rel=1e-5,
    )


@pytest.mark.parametrize(("method", "mean_life"), [("article", 7071), ("exact", 5431)])
def test_an_element_by_each_method(capsys, method, mean_life):
    figures = reliability_output(
        capsys, TABLE_1, "--at", "1e15", "--element", "11", "--method", method
    )
    assert figures["mean_life"] == pytest.approx(mean_life, abs=1)
    assert (figures["survival"], figures["residual_life"]) == (0, None)


def test_text_shows_both_methods(capsys):
    assert main(["reliability", TABLE_1, "--at", "1000", "--element", "2", "--variant", "3"]) == 0
    assert "Mean life, h 4472 3021" in " ".join(capsys.readouterr().out.split())


def test_an_unknown_element_is_named(capsys):
    assert main(["reliability", TABLE_1, "--at", "1", "--element", "zz"]) == 2
    refusal = KINDS["unknown_element"](id="zz")
    assert f"table-1.ismpn: Variant “0”: {refusal}" in capsys.readouterr().err


def output_for_table(capsys, tmp_path, text, at):
    """Return the command's JSON for a CSV table whose rows are separated by white space."""
    (table := tmp_path / "plant.csv").write_text("\n".join(text.split()), "utf-8")
    return reliability_output(capsys, str(table), "--at", at)


def test_a_warm_standby_matches_quadrature(capsys, tmp_path):
    text = """id,parent,connection,law,shape,scale,quantity,dormancy
        S,,standby,,,,, U,S,,weibull,1.5,1000,2,0.5"""
    figures = output_for_table(capsys, tmp_path, text, "1000")
    assert figures["unreliability"] == pytest.approx(0.294331, abs=1e-6)
    assert [cut_set["single_point"] for cut_set in figures["cut_sets"]] == [False]


@pytest.mark.parametrize("at", ["0", "1"])
def test_fixed_probabilities_have_no_mean_life(capsys, tmp_path, at):
    text = """id,parent,connection,same_as,law,probability
        S,,parallel,,, A,S,,,, a,A,,,probability,1e-10 u,A,,,probability,1e-30
        B,S,,,, b,B,,,probability,1e-10 needs,B,,u,,"""
    figures = output_for_table(capsys, tmp_path, text, at)
    assert figures["unreliability"] == pytest.approx(1e-20 + 1e-30, rel=1e-12, abs=0)
    assert [figures[key] for key in ("survival", "mean_life", "residual_life")] == [1, None, None]
    sets = [(cut_set["elements"], cut_set["single_point"]) for cut_set in figures["cut_sets"]]
    assert sets == [(["a", "b"], False), (["u"], True)]


def test_a_dynamic_standby_has_a_life_and_says_why_it_has_no_cut_sets(capsys, tmp_path):
    text = """id,parent,connection,needed,law,mean_life
        S,,standby,2,, a,S,,,exponential,1 b,S,,,exponential,1
        c,S,,,exponential,1 d,S,,,exponential,2"""
    figures = output_for_table(capsys, tmp_path, text, "1")
    assert figures["mean_life"] == pytest.approx(1 / 2 + 1 / 2 + 2 / 3, rel=1e-6)
    assert (figures["cut_sets"], figures["importance"]) == (None, None)
    assert shows(figures["notices"][0], "no_cut_sets_of_dynamic_module", id="S")
