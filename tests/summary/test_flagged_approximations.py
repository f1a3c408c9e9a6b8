"""No figure rests on the DN approximation without saying so."""

import json

import pytest
from scipy import integrate, stats

import ismpn_desktop as ismpn
from ismpn_desktop.cli.main import main
from ismpn_desktop.studies import design_requirement, duplication
from ismpn_desktop.summary.reliability import RELIABILITY, reliability_section
from tests.diagnostics import shows

PART = stats.invgauss(0.4**2, scale=50_000 / 0.4**2)
COPIES = 60
EXACT_MEAN_LIFE = integrate.quad(lambda t: PART.sf(t) ** COPIES, 0, 50_000)[0]


def series(copies=COPIES):
    """Return a project of identical DN parts in series, which are replaced together."""
    part = {"id": "P", "parent": "S", "quantity": copies, "mean_life": 50_000, "variation": 0.4}
    return ismpn.from_rows([{"id": "S", "replace_time": 2}, part], on_notice=print)


def codes_in(answer):
    return [diagnostic["code"] for diagnostic in answer["diagnostics"]]


def test_a_roll_up_that_is_off_comes_with_the_exact_figures():
    answer = ismpn.reliability_at(series(), 12_000)
    exact = ismpn.reliability_at(series(), 12_000, method="exact")
    assert answer["survival"] < 0.1
    assert answer["exact"]["survival"] == pytest.approx(PART.sf(12_000) ** COPIES)
    assert answer["exact"]["mean_life"] == pytest.approx(EXACT_MEAN_LIFE, rel=1e-4)
    assert len(answer["exact"]) == 6
    assert answer["exact"].items() <= exact.items()
    assert codes_in(answer)[0] == "roll_up_off"
    assert (exact["exact"], codes_in(exact)) == (None, [])


def test_a_life_that_the_roll_up_gets_right_draws_no_warning():
    answer = ismpn.reliability_at(series(), 12_000, element="P")
    assert (answer["exact"], codes_in(answer)) == (None, [])
    answer = ismpn.reliability_at(series(1), 12_000)
    assert (answer["exact"], codes_in(answer)) == (None, ["roll_up_within_tolerance"])


def test_a_roll_up_behind_a_reference_is_flagged():
    rows = [
        {"id": "T"},
        {"id": "R", "parent": "T", "same_as": "S"},
        {"id": "S", "parent": "T", "noncritical": True},
        {"id": "P", "parent": "S", "quantity": COPIES, "mean_life": 50_000, "variation": 0.4},
    ]
    answer = ismpn.reliability_at(ismpn.from_rows(rows, on_notice=print), 12_000, element="R")
    assert answer["exact"]["survival"] == pytest.approx(PART.sf(12_000) ** COPIES)


@pytest.mark.parametrize(
    ("methods", "code"),
    [(["article"], "roll_up_off"), (["article", "exact"], "roll_up_off")],
)
def test_the_text_warns_with_or_without_an_exact_column(methods, code):
    section = reliability_section(series().scenario(), None, RELIABILITY.defaults, methods)
    assert shows(" ".join(section.sentences), code)


@pytest.mark.parametrize("method", ["article", "exact"])
def test_the_study_of_conditions_says_if_it_used_the_roll_up(method, tmp_path, capsys):
    ismpn.save(series(), path := tmp_path / "series.ismpn")
    command = ["study", "conditions", str(path), "--method", method]
    assert main(command) == 0
    assert shows(capsys.readouterr().out, "life_by_roll_up") == (method == "article")
    assert main([*command, "--json"]) == 0
    assert codes_in(json.loads(capsys.readouterr().out)) == ["life_by_roll_up"] * (
        method == "article"
    )


def test_a_search_by_the_roll_up_is_flagged():
    settings = {"runs": 4, "horizon": 50_000, "method": "article"}
    answer = ismpn.optimise(series(), "tornado", settings=settings)
    assert "search_by_unchecked_roll_up" in codes_in(answer)


def test_studies_start_from_an_elements_exact_life():
    scenario = series().scenario()
    values = design_requirement.inputs_from_element(scenario, "S", None)
    assert values["mean_life"] == pytest.approx(EXACT_MEAN_LIFE, rel=0.01)
    first_rate = duplication.inputs_from_element(scenario, "S", None)[duplication.RATES[0].name]
    assert first_rate == pytest.approx(2 / EXACT_MEAN_LIFE, rel=0.01)
