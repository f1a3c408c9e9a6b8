"""Scripts can build and analyse projects through the public API, with the commands' answers."""

import json
import math

import numpy as np
import pytest

import ismpn_desktop as ismpn
from ismpn_desktop.cli.main import main
from ismpn_desktop.storage.project_file import encode
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from tests.diagnostics import refused, shows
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
    with pytest.warns(UserWarning, match="A: Element P: ") as warned:
        ismpn.derive(project, "A", {"P": {"shape": 2}})
    assert shows(str(warned[0].message), "shape_ignored")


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
    with refused("unknown_name", name="?", names=tuple(OPTIMISERS)):
        ismpn.optimise(project, "?")


def test_a_fit_takes_rows_or_a_file(tmp_path, capsys):
    path = tmp_path / "lives.csv"
    path.write_text("time,event\n100,1\n250.5,1\n400,0\n")
    assert main(["fit", str(path), "--law", "exponential", "--json"]) == 0
    fitted = ismpn.fit(LIFE_DATA, law="exponential")
    assert fitted == ismpn.fit(path, law="exponential") == json.loads(capsys.readouterr().out)
    assert fitted["mean_life"] == pytest.approx(750.5 / 2)


@pytest.mark.parametrize(
    ("call", "code", "values"),
    [
        (lambda p: ismpn.from_rows([]), "rows_not_mappings", {}),
        (lambda p: ismpn.from_rows("parts.csv"), "rows_not_mappings", {}),
        (
            lambda p: ismpn.from_rows([*ROWS, {"id": "X", "mean_life": -1}]),
            "value_below_minimum",
            {"field": "mean_life", "rows": (4,)},
        ),
        (
            lambda p: ismpn.from_rows(ROWS, settings={"horizont": 1}),
            "unknown_name",
            {"names": ("horizon", "horizon_in")},
        ),
        (lambda p: ismpn.derive(p, "A", {"Q": {"cost": 1}}), "unknown_element", {"id": "Q"}),
        (
            lambda p: ismpn.derive(p, "A", {"P": {"meanlife": 1}}),
            "unknown_name",
            {"names": ("mean_life", "mean_life_range")},
        ),
        (
            lambda p: ismpn.derive(p, "A", {"P": {"cost": -1}}),
            "value_below_minimum",
            {"field": "cost"},
        ),
        (lambda p: ismpn.derive(p, "A", {"P": 5}), "values_without_names", {}),
        (lambda p: ismpn.derive(p, "Base"), "variant_name_in_use", {"name": "Base"}),
        (lambda p: ismpn.reliability_at(p, None), "value_required", {"field": "at"}),
        (lambda p: ismpn.fit(LIFE_DATA, law="normal"), "value_not_a_choice", {"value": "normal"}),
        (
            lambda p: ismpn.optimise(p, "sweep", point=3),
            "unknown_name",
            {"names": ("points", "input")},
        ),
        (
            lambda p: ismpn.optimise(p, "design", settings={"method": "article"}),
            "optimiser_needs_exact_method",
            {},
        ),
        (lambda p: ismpn.doubt(p, lives="1..2"), "relative_range_expected", {"field": "lives"}),
        (lambda p: ismpn.doubt(p, scope="one"), "unknown_name", {"name": "scope"}),
        (
            lambda p: ismpn.fit(LIFE_DATA, law="exponential", variation=0.5),
            "exponential_with_fixed_variation",
            {},
        ),
        (lambda p: ismpn.records({"best": {}}), "records_of_wrong_type", {}),
    ],
)
def test_bad_input_is_refused_with_its_reason(project, call, code, values):
    with refused(code, **values) as raised:
        call(project)
    assert isinstance(raised.value, ismpn.InputError)


def test_a_refusal_names_the_row_or_the_element(project):
    with pytest.raises(ismpn.InputError, match="Row 4"):
        ismpn.from_rows([*ROWS, {"id": "X", "mean_life": -1}])
    with pytest.raises(ismpn.InputError, match="P: Price"):
        ismpn.derive(project, "A", {"P": {"cost": -1}})


def test_saving_a_derived_project_loses_nobody_s_work(project, tmp_path):
    ismpn.save(project, path := tmp_path / "p.ismpn")
    mine, theirs = ismpn.derive(ismpn.load(path), "Mine"), ismpn.derive(project, "Theirs")
    path.write_bytes(encode(theirs, path))
    with pytest.warns(UserWarning) as warned:
        ismpn.save(mine, path)
    assert shows(str(warned[0].message), "other_save_kept_in_copy")
    assert ismpn.load(tmp_path / "p.theirs.ismpn") == theirs


def test_results_that_cannot_be_saved_are_a_warning(project, tmp_path):
    with pytest.warns(UserWarning) as warned:
        ismpn.save(project, tmp_path / "p.ismpn", results=[result("Other")])
    assert shows(str(warned[0].message), "results_of_unknown_variants", names="Other")
