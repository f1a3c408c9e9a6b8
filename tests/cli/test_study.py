"""The `ismpn study` and `ismpn fit` commands, checked against known answers."""

import json

import pytest

from ismpn_desktop.cli.main import main
from ismpn_desktop.storage.project_file import write_project
from tests.diagnostics import shows
from tests.objects import table_1

RATES = "0.002,0.004,0.003,0.006,0.05,0.02"


@pytest.fixture
def ismpn(capsys):
    """Return a function that runs a command twice, and gives its JSON with its text under
    "text".
    """

    def run(line, *more):
        assert main([*line.split(), *map(str, more), "--json"]) == 0
        answer = json.loads(capsys.readouterr().out)
        assert main([*line.split(), *map(str, more)]) == 0
        return answer | {"text": capsys.readouterr().out}

    return run


def test_requirement(ismpn):
    answer = ismpn("study requirement --probability 0.95 --time 5 --shape 1.4")
    assert (answer["mean_life"], answer["article_t"]) == pytest.approx((38.026, 185.566), abs=1e-3)
    assert "is not a mean life" in answer["text"]
    answer = ismpn("study requirement --mean-life 10000 --time 10000 --variation 0.4")
    assert answer["probability"] == pytest.approx(1 - 0.5769193049750063)


def test_duplication(ismpn):
    answer = ismpn(f"study duplication --rates {RATES} --at 1000 --since 100")
    assert answer["probabilities"][0] == pytest.approx(0.63924109)
    assert answer["steady"][4] == pytest.approx(0.00383142, abs=1e-8)
    assert answer["hours_sound"] == pytest.approx(607.6772)
    assert "13750 h" in answer["text"]
    never = ismpn("study duplication --rates 1,1,0,1,0,0 --at 0")
    assert (never["steady"], never["mean_time_to_failure"]) == ([0, 0, 1, 0, 0], None)


def test_selection(ismpn):
    answer = ismpn("study selection --shares 0.2,0.8 --scales 500,100 --shape 2 --series 2")
    assert answer["gain"] == pytest.approx(1.4021, abs=1e-4)
    assert "ψ of 1.402" in answer["text"]


def test_conditions(ismpn, tmp_path):
    write_project(table_1(), path := tmp_path / "a.ismpn")
    answer = ismpn("study conditions --element 11 --method exact --factors heat=2 --at 50", path)
    assert (answer["nominal_mean_life"], answer["mean_life"]) == pytest.approx(
        (5431, 2715.5), abs=1
    )
    assert "from 5431 h to 2716 h" in answer["text"]


def test_fit(ismpn, tmp_path):
    (path := tmp_path / "lives.csv").write_text("time,event,entry\n3,1,0\n5,0,0\n9,1,4\n7,1,0\n")
    answer = ismpn("fit --law exponential", path)
    assert (answer["mean_life"], answer["variation"]) == pytest.approx((20 / 3, 1))
    assert answer["log_likelihood"] == pytest.approx(-8.69136)
    ranked = ismpn("fit --variation 0.4", path)
    assert [fit["variation"] for fit in ranked["ranking"]] == pytest.approx([0.4, 0.4, 0.4, 1])
    assert ranked["law"] == ranked["ranking"][0]["law"]
    path.write_text("time (years)\n2\n4\n")
    assert ismpn("fit --law dn", path)["mean_life"] == pytest.approx(3 * 8760)


@pytest.mark.parametrize(
    ("line", "code", "expected"),
    [
        ("study requirement --probability 1 --time 5", "value_not_below_limit", {"limit": 1}),
        ("study requirement --time 5", "requirement_needs_two_values", {}),
        ("study duplication --rates 1,1,1,-1,1,1 --at 1", "value_below_minimum", {"limit": 0}),
        ("study duplication --rates 1,1 --at 1", "six_rates_expected", {"count": 2}),
        (
            "study selection --shares 0.8,2e-2 --scales 1,2 --shape 1 --series 2",
            "group_shares_do_not_sum_to_one",
            {"sum": 0.82},
        ),
        ("fit {lives} --law dn", "spread_without_failures", {}),
        ("fit {lives} --law exponential --variation 0.5", "exponential_with_fixed_variation", {}),
    ],
)
def test_bad_input_exits_with_2(line, code, expected, capsys, tmp_path):
    (path := tmp_path / "lives.csv").write_text("time,event\n3,0\n")
    try:
        status = main([*(word.format(lives=path) for word in line.split()), "--json"])
    except SystemExit as stop:
        status = stop.code
    printed = capsys.readouterr()
    assert (status, printed.out) == (2, "")
    assert shows(printed.err, code, **expected)


def test_an_empty_flag_is_refused_by_its_name(capsys):
    with pytest.raises(SystemExit) as stop:
        main(["study", "requirement", "--time=", "--probability", "0.9", "--json"])
    printed = capsys.readouterr()
    assert (stop.value.code, printed.out) == (2, "")
    assert "--time: it cannot be empty" in printed.err
