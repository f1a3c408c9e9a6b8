import json
import math

import pytest

from ismpn_desktop.cli.main import main
from ismpn_desktop.paths import bundled

TABLE_1 = str(bundled("resources", "examples", "table-1.ismpn"))


def answer(capsys, *words):
    assert main(["reliability", "--json", *words]) == 0
    return json.loads(capsys.readouterr().out, parse_constant=pytest.fail)


def test_exponential_parts_from_a_table(capsys, tmp_path):
    table = tmp_path / "parts.csv"
    table.write_text("id,parent,quantity,law,mean_life\n0,,,,\n1,0,4,exponential,400\n", "utf-8")
    found = answer(capsys, str(table), "--at", "50", "--gamma", "80")
    assert found.pop("method") == "article"
    assert found == pytest.approx(
        {
            "survival": math.exp(-0.5),
            "mean_life": 100,
            "variation": 1,
            "gamma_percent_life": -100 * math.log(0.8),
            "residual_life": 100,
        },
        rel=1e-5,
    )


@pytest.mark.parametrize(("method", "mean_life"), [("article", 7071), ("exact", 5431)])
def test_an_element_by_each_method(capsys, method, mean_life):
    found = answer(capsys, TABLE_1, "--at", "1e15", "--element", "11", "--method", method)
    assert found["mean_life"] == pytest.approx(mean_life, abs=1)
    assert (found["survival"], found["residual_life"]) == (0, None)


def test_text_shows_both_methods(capsys):
    assert main(["reliability", TABLE_1, "--at", "1000", "--element", "2", "--variant", "3"]) == 0
    assert "Mean life, h 4472 3021" in " ".join(capsys.readouterr().out.split())


def test_an_unknown_element_is_named(capsys):
    assert main(["reliability", TABLE_1, "--at", "1", "--element", "zz"]) == 2
    assert "table-1.ismpn: Variant “0”: There is no element zz" in capsys.readouterr().err
