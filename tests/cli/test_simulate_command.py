"""The `ismpn simulate` command: its flags, its output and its limit on long runs."""

import json

import pytest

from ismpn_desktop import api
from ismpn_desktop.cli.main import main
from ismpn_desktop.editing.element_edits import set_values
from ismpn_desktop.editing.variant_edits import set_settings
from tests.diagnostics import shows
from tests.objects import PRINTED_TABLE_1, table_1


@pytest.fixture
def saved(tmp_path):
    """Return a function that saves a project and returns the path of its file."""

    def save(project):
        api.save(project, tmp_path / "plant.ismpn")
        return str(tmp_path / "plant.ismpn")

    return save


def variants(capsys, *words):
    """Run `ismpn simulate --json` with these arguments, and return the variants' results."""
    assert main(["simulate", "--json", *words]) == 0
    return json.loads(capsys.readouterr().out, parse_constant=pytest.fail)["variants"]


def test_without_a_file_it_gives_table_1(capsys):
    results = variants(capsys)
    for variant, printed in zip(results, PRINTED_TABLE_1.values(), strict=True):
        figures = [variant[key]["value"] for key in ("mtbf", "mttr", "cost_per_hour")]
        assert [len(variant["failing"]), *figures] == pytest.approx(printed, rel=0.01)
        assert set(variant["availability"]) == {"value", "low", "high"}
        assert variant["failures"] == pytest.approx(variant["runs"] * 1e6 / figures[0])
    assert results[3]["replaced_by"]["12"] == "1"
    assert results[1]["roll_up_gaps"][0]["exact"] == pytest.approx(5431, abs=1)


def test_flags_override_a_variants_own_settings(capsys, saved):
    path = saved(set_settings(table_1(), "2", {"runs": 5, "seed": 9, "downtime_cost": 99.0}))
    flags = ["--method", "exact", "--runs", "400", "--seed", "3", "--downtime-cost", "20"]
    (result,) = variants(capsys, path, "--variant", "3", *flags)
    assert [result[key] for key in ("name", "method", "runs", "seed")] == ["3", "exact", 400, 3]
    assert result["cost_per_hour"]["value"] == pytest.approx(0.01255, rel=0.01)


def test_no_failure_gives_nulls(capsys):
    result = variants(capsys, "--horizon", "1", "--runs", "10")[0]
    assert (result["failures"], result["mttr"], result["mtbf"]["high"]) == (0, None, None)


def said_of(place, text):
    """Return the lines of a terminal's text that name a place, from that place onwards."""
    return "\n".join(line.partition(f"{place}: ")[2] for line in text.splitlines())


def test_text_has_the_table_and_warnings_go_apart(capsys):
    assert main(["simulate", "--runs", "50"]) == 0
    out, err = capsys.readouterr()
    table, costs, answer = out.split("\n\n")
    assert costs.split()[:5] == ["Variant", "Life-cycle", "cost", "Purchase", "Upkeep"]
    assert [line.split()[0] for line in table.splitlines()][-2:] == ["3", "3"]
    assert "Exact" in table.splitlines()[-1]
    assert "“3” is best" in answer
    assert shows(said_of("Variant “3”", err), "roll_up_off")


def test_every_variant_is_checked_before_any_runs(capsys, saved, monkeypatch):
    monkeypatch.setattr("ismpn_desktop.cli.runs.simulate", pytest.fail)
    assert main(["simulate", saved(set_values(table_1(), "2", {"13": {"mean_life": None}}))]) == 2
    out, err = capsys.readouterr()
    assert not out
    assert "plant.ismpn: Variant “2”: " in err
    assert err.count("Part 13") == 1


@pytest.mark.parametrize("name", ["0", "3"])
def test_a_very_long_run_is_refused(capsys, saved, name):
    path = saved(set_settings(table_1(), name, {"runs": 10**10, "horizon": 1e8}))
    assert main(["simulate", path]) == 2
    err = capsys.readouterr().err
    assert shows(said_of(f"Variant “{name}”", err), "simulation_too_long")
    assert "--allow-long" in err


def test_allow_long_lifts_the_limit(capsys, monkeypatch):
    monkeypatch.setattr("ismpn_desktop.cli.runs._MAX_SECONDS", 1e-12)
    assert main(["simulate", "--runs", "5"]) == 2
    assert len(variants(capsys, "--runs", "5", "--allow-long")) == 4


def test_an_unknown_variant_is_named(capsys):
    assert main(["simulate", "--variant", "9"]) == 2
    assert shows(said_of("table-1.ismpn", capsys.readouterr().err), "unknown_variant", name="9")


def test_a_long_run_is_announced_and_then_made(capsys, monkeypatch):
    monkeypatch.setattr("ismpn_desktop.cli.runs.ANNOUNCE_SECONDS", 0.0)
    assert main(["simulate", "--variant", "0", "--runs", "5", "--json"]) == 0
    out, err = capsys.readouterr()
    assert json.loads(out)["variants"][0]["runs"] == 5
    assert shows(said_of("Variant “0”", err), "simulation_too_long")


def test_json_lists_the_cautions_that_the_terminal_shows(capsys, saved):
    path = saved(set_values(table_1(), "0", {"3": {"shape": 2.0}}))
    assert main(["simulate", str(path), "--variant", "3", "--runs", "50", "--json"]) == 0
    out, err = capsys.readouterr()
    rough, ignored = diagnostics = json.loads(out)["variants"][0]["diagnostics"]
    assert (rough["code"], rough["severity"]) == ("roll_up_off", "warning")
    assert (rough["elements"], ignored["elements"]) == (["2"], ["3"])
    assert all(diagnostic["message"] in err for diagnostic in diagnostics)


def test_the_keys_that_scripts_rely_on(capsys, saved):
    path = saved(set_values(table_1(), "0", {"3": {"spares": 1, "lead_time": 24.0}}))
    (result,) = variants(capsys, path, "--variant", "3", "--runs", "5")
    assert " ".join(result) == (
        "name method failing failing_count replaced_by mtbf mttr cost_per_hour availability "
        "unavailability production_availability life_cycle_cost life_cycle_parts "
        "exact failures part_failures "
        "runs seed seconds causes spares crews requirements roll_up_gaps diagnostics "
        "horizon horizon_in"
    )
    assert " ".join(result["causes"]) == "failure preventive inspection waiting"
    assert " ".join(result["causes"]["waiting"]) == "count downtime cost"
    assert " ".join(result["spares"][0]) == "name stock used stock_out_chance backorders"
    assert " ".join(result["roll_up_gaps"][0]) == "id rolled_up exact"
    assert " ".join(result["exact"]) == (
        "mtbf mttr cost_per_hour availability unavailability life_cycle_cost"
    )


def test_a_calendar_horizon_and_a_crew(capsys, tmp_path):
    """Up for 10 h and down for 10 h, a part fails 50 times in 1000 calendar hours."""
    path = tmp_path / "part.csv"
    path.write_text("id,law,mean_life,replace_time,crew,crew_size\np,exponential,10,10,Fitter,1\n")
    options = ("--horizon", "1000", "--horizon-in", "calendar", "--runs", "200")
    (result,) = variants(capsys, str(path), *options)
    (crew,) = result["crews"]
    assert " ".join(crew) == "name size sites jobs busy load waited_share mean_wait"
    assert (crew["jobs"], crew["load"]) == pytest.approx((50, 0.5), rel=0.03)
    assert result["unavailability"]["value"] == pytest.approx(0.5, rel=0.03)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["simulate", "--horizon", ""], "--horizon: it cannot be empty"),
        (["reliability", "a.csv", "--at", " "], "--at: it cannot be empty"),
        (["simulate", "--runs", "5", "--precision", "1"], "not allowed with"),
        (["simulate", "--hor", "5"], "unrecognized arguments"),
        (["optimize", "a.csv"], "Did you mean “optimise”?"),
    ],
)
def test_ambiguous_arguments_are_refused(capsys, words, cause):
    with pytest.raises(SystemExit, match="2"):
        main(words)
    assert cause in capsys.readouterr().err
