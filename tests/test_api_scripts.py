"""Scripts can build and analyse projects through the public API, with the commands' answers."""

import json
import math

import numpy as np
import pytest

import ismpn_desktop as ismpn
from ismpn_desktop.cli.main import main
from ismpn_desktop.storage.project_file import encode
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from tests.storage.samples import result

PART = {"parent": "0", "law": "exponential", "replace_time": 4}
ROWS = [
    {"id": "0", "parent": None, "mean_life": math.nan},
    {"id": "P", "mean_life": np.int64(1000), "cost": np.float32(10), **PART},
    {"id": "M", "mean_life": 4000.0, "cost": "20", "off": np.False_, **PART},
]
LIFE_DATA = [
    {"time": 100, "event": True},
    {"time": 250.5, "event": 1},
    {"time": 400, "event": False},
]


@pytest.fixture
def project():
    return ismpn.from_rows(ROWS, settings={"least_mtbf": 900})


@pytest.fixture
def printed(project, tmp_path, capsys):
    """Return a function that runs a command on the saved project, and gives its parsed JSON."""
    ismpn.save(project, tmp_path / "p.ismpn")

    def run(command, *words):
        assert main([command, str(tmp_path / "p.ismpn"), *words, "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def test_rows_make_a_project_and_variants_build_on_one_another(project):
    derived = ismpn.derive(project, "A", {"P": {"mean_life": np.float64(2000)}})
    derived = ismpn.derive(derived, "B", {"M": {"factors": "heat = 2"}}, parent="A")
    assert project.variant_names == ("Base",)
    answers = [ismpn.reliability_at(derived, 100, name) for name in derived.variant_names]
    rates = np.array([1 / 800, 3 / 4000, 1 / 1000])
    assert [answer["survival"] for answer in answers] == pytest.approx(np.exp(-100 * rates))


def test_a_change_with_no_effect_is_a_warning(project):
    with pytest.warns(UserWarning, match="A: Element P: Its shape is ignored"):
        ismpn.derive(project, "A", {"P": {"shape": 2}})


def test_records_are_the_json_of_simulate_made_flat(project, printed):
    results = ismpn.simulate(project, runs=200, horizon_in="operating")
    (row,) = ismpn.records(results, project)
    (shown,) = ismpn.records(printed("simulate", "--runs", "200")["variants"])
    assert row == shown | {"seconds": row["seconds"]}
    assert row["mtbf.low"] < 800 < row["mtbf.high"]
    assert row["requirements.least_mtbf"] == "missed"
    assert ismpn.records(results, ismpn.from_rows(ROWS[:2]))[0]["requirements"] is None


def test_every_record_has_every_key():
    rows = ismpn.records([{"a": {"b": 1}, "c": None}, {"a": None, "d": (1, 2)}])
    assert rows == [{"a.b": 1, "c": None, "d": None}, {"a.b": None, "c": None, "d": [1, 2]}]


def test_answers_are_the_json_of_their_commands(project, printed):
    assert ismpn.reliability_at(project, 50) == printed("reliability", "--at", "50")
    swept = ismpn.optimise(project, "sweep", elements=["P"], points=2, settings={"runs": 50})
    assert swept == printed("optimise", "sweep", "--elements", "P", "--points", "2", "--runs", "50")
    uncertainty = ismpn.doubt(project, prices="x2", draws=20)
    assert uncertainty == printed("doubt", "--prices", "x2", "--draws", "20")


def test_the_plan_comes_through_the_catalogue_and_can_be_kept(project):
    cheap = ismpn.derive(project, "Sturdy", {"P": {"mean_life": 3000}})
    best = ismpn.optimise(cheap, "plan", settings={"runs": 100})["best"]
    with_best = ismpn.derive(cheap, "Best", best["overrides"], settings=best["settings"])
    assert ismpn.reliability_at(with_best, 1, "Best")["mean_life"] == pytest.approx(
        12_000 / 7, 1e-3
    )
    with pytest.raises(ismpn.InputError, match=", ".join(OPTIMISERS)):
        ismpn.optimise(project, "?")


def test_a_fit_takes_rows_or_a_file(tmp_path, capsys):
    path = tmp_path / "lives.csv"
    path.write_text("time,event\n100,1\n250.5,1\n400,0\n")
    assert main(["fit", str(path), "--law", "exponential", "--json"]) == 0
    fitted = ismpn.fit(LIFE_DATA, law="exponential")
    assert fitted == ismpn.fit(path, law="exponential") == json.loads(capsys.readouterr().out)
    assert fitted["mean_life"] == pytest.approx(750.5 / 2)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda p: ismpn.from_rows([]), "one or more rows"),
        (lambda p: ismpn.from_rows("parts.csv"), "one or more rows"),
        (lambda p: ismpn.from_rows([*ROWS, {"id": "X", "mean_life": -1}]), "(?i)row 4"),
        (lambda p: ismpn.from_rows(ROWS, settings={"horizont": 1}), "Try: horizon"),
        (lambda p: ismpn.derive(p, "A", {"Q": {"cost": 1}}), "no element 'Q'"),
        (lambda p: ismpn.derive(p, "A", {"P": {"meanlife": 1}}), "Try: mean_life"),
        (lambda p: ismpn.derive(p, "A", {"P": {"cost": -1}}), "P: Price must be"),
        (lambda p: ismpn.derive(p, "A", {"P": 5}), "names of their columns"),
        (lambda p: ismpn.derive(p, "Base"), "already"),
        (lambda p: ismpn.reliability_at(p, None), "cannot be empty"),
        (lambda p: ismpn.fit(LIFE_DATA, law="normal"), "must be one of"),
        (lambda p: ismpn.optimise(p, "sweep", point=3), "Try: points"),
        (lambda p: ismpn.optimise(p, "design", settings={"method": "article"}), "exact method"),
        (lambda p: ismpn.doubt(p, lives="1..2"), "must be a factor"),
        (lambda p: ismpn.doubt(p, scope="one"), "“scope” is not known"),
        (lambda p: ismpn.fit(LIFE_DATA, law="exponential", variation=0.5), "always 1"),
        (lambda p: ismpn.records({"best": {}}), "list of results"),
    ],
)
def test_bad_input_is_refused_in_words(project, call, message):
    with pytest.raises(ismpn.InputError, match=message):
        call(project)


def test_saving_a_derived_project_loses_nobody_s_work(project, tmp_path):
    ismpn.save(project, path := tmp_path / "p.ismpn")
    mine, theirs = ismpn.derive(ismpn.load(path), "Mine"), ismpn.derive(project, "Theirs")
    path.write_bytes(encode(theirs, path))
    with pytest.warns(UserWarning, match="saved by somebody else"):
        ismpn.save(mine, path)
    assert ismpn.load(tmp_path / "p.theirs.ismpn") == theirs


def test_results_that_cannot_be_saved_are_a_warning(project, tmp_path):
    with pytest.warns(UserWarning, match="not saved: Other"):
        ismpn.save(project, tmp_path / "p.ismpn", results=[result("Other")])
