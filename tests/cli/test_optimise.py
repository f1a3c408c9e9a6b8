"""The `ismpn optimise` command."""

import json

import pytest

from ismpn_desktop.cli.main import main
from ismpn_desktop.storage.project_file import read_project, write_project
from ismpn_desktop.summary.optimisers import saved_optimiser_sections
from tests.diagnostics import KINDS, shows
from tests.studies.optimisers.cases import plant


@pytest.fixture
def file(tmp_path):
    """Save a small plant, and return the path of its project file."""
    write_project(plant(), tmp_path / "plant.ismpn")
    return str(tmp_path / "plant.ismpn")


def test_the_best_age_from_a_table_as_json(tmp_path, capsys):
    table = tmp_path / "part.csv"
    table.write_text(
        "id,parent,law,mean_life,shape,cost,replace_cost,replace_time,preventive_cost,"
        "preventive_time\np,,weibull,1000,2.5,10,5,8,2,1\n",
        encoding="utf-8",
    )
    words = "maintenance --elements p --strategy age --downtime-cost 20 --runs 1000 --json"
    assert main(["optimise", str(table), *words.split()]) == 0
    answer = json.loads(capsys.readouterr().out)
    best = answer["best"]
    assert best["overrides"] == {"p": {"replace_age": pytest.approx(531, rel=0.05)}}
    assert best["cost_per_hour"]["value"] == pytest.approx(0.1026, rel=0.01)
    assert answer["reference"]["cost_per_hour"]["value"] == pytest.approx(0.175, rel=0.01)
    assert best["differences"]["cost_per_hour"]["high"] < 0
    assert answer["method"] == "exact"


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("plan --budget 150 --from-variants no", "1. valve: keep"),
        ("design --budget 150 --goal mttr", "Redesign pump"),
        ("spares --target 98", "The cheapest kit found for 98%"),
        ("sweep --input horizon --low 100 --high 900 --points 2", "Each value tried"),
        ("tornado --inputs 2 --step 10", "10% lower"),
    ],
)
def test_each_optimiser_answers_in_words_and_has_help(file, capsys, words, expected):
    assert main(["optimise", file, *words.split()]) == 0
    assert expected in capsys.readouterr().out
    with pytest.raises(SystemExit):
        main(["optimise", file, words.split()[0], "--help"])
    assert "--scheduler" in capsys.readouterr().out


def test_the_answer_is_kept_and_its_inputs_are_used_next_time(file, capsys):
    assert main(["optimise", file, "design", "--budget", "90", "-o", file, "--keep", "Quick"]) == 0
    assert "Compare it with “Base, exact”" in capsys.readouterr().err
    project = read_project(file)
    assert project.variant("Quick").overrides == {"valve": {"replace_time": 3.0}}
    assert saved_optimiser_sections(project)[0].sentences[0] == "Redesign valve, for 80."
    main(["optimise", file, "design", "--json"])
    assert json.loads(capsys.readouterr().out)["best"]["value"] == 80


def test_a_long_search_is_announced_and_then_made(file, capsys, monkeypatch):
    monkeypatch.setattr("ismpn_desktop.cli.runs.ANNOUNCE_SECONDS", 0.0)
    assert main(["optimise", file, "design"]) == 0
    printed = capsys.readouterr()
    assert shows(printed.err, "simulation_too_long")
    assert "Redesign" in printed.out


@pytest.mark.parametrize(
    ("words", "code", "expected"),
    [
        ("maintenance --elements gone", "chosen_element_unknown_or_off", {"id": "gone"}),
        ("design --method article", "optimiser_needs_exact_method", {}),
        ("design --keep X", "keep_without_output", {}),
        ("design -o {file} --keep Base", "variant_name_in_use", {"name": "Base"}),
        ("design -o {other}", "output_exists", {}),
        ("design --variant X", "unknown_variant", {"name": "X"}),
        ("design --scheduler nonsense", "invalid_scheduler_address", {}),
    ],
)
def test_bad_input_exits_with_2(file, tmp_path, capsys, words, code, expected):
    write_project(plant(), other := tmp_path / "other.ismpn")
    assert (
        main(["optimise", file, *(word.format(file=file, other=other) for word in words.split())])
        == 2
    )
    printed = capsys.readouterr()
    assert shows(printed.err, code, **expected)
    assert not printed.out


def test_a_refusal_by_the_search_names_the_file(file, capsys):
    assert main(["optimise", file, "maintenance", "--elements", "gone"]) == 2
    refusal = KINDS["chosen_element_unknown_or_off"](id="gone")
    assert f"plant.ismpn: {refusal}" in capsys.readouterr().err


def test_a_fraction_is_not_taken_for_a_percentage(file, capsys):
    with pytest.raises(SystemExit):
        main(["optimise", file, "spares", "--target", "0.99"])
    assert shows(capsys.readouterr().err, "value_not_above_limit", limit=1)
