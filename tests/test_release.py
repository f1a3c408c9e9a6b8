"""What the first release (a1dcb2c) promised to programs. Add to these lists; take nothing out."""

import argparse
import inspect
import json
from importlib import import_module
from operator import attrgetter

import pytest

import ismpn_desktop as ismpn
from ismpn_desktop.cli.main import COMMANDS, main

RUN = "--method --horizon --seed --downtime-cost --runs --precision --threads --scheduler"
TABLE = "--sheet --encoding --decimal --column"
OUTPUT = "-o --output --overwrite"
OPTIMISE = f"--variant --keep --json {OUTPUT} {RUN}"
FLAGS = {
    "simulate": f"--variant --allow-long --json {RUN}",
    "reliability": "--at --method --variant --element --gamma --age --json",
    "import": f"--update {OUTPUT} {TABLE}",
    "export": "--template -o --output --variant",
    "report": f"-o --output --language --allow-long {RUN}",
    "diff": "--json",
    "merge": f"--prefer --json {OUTPUT}",
    "fit": f"--law --variation --json {TABLE}",
    "study requirement": "--mean-life --probability --time --shape --variation --law --json",
    "study conditions": "--variant --element --method --factors --at --json",
    "study duplication": "--rates --at --since --json",
    "study selection": "--shares --scales --shape --series --json",
    "optimise design": f"--goal --budget {OPTIMISE}",
    "optimise maintenance": "--elements --service --strategy --least-availability "
    "--preventive-time --preventive-cost --service-time --service-cost --inspection-time "
    f"--inspection-cost {OPTIMISE}",
    "optimise spares": f"--target {OPTIMISE}",
    "optimise sweep": f"--input --elements --low --high --points --scale --goal {OPTIMISE}",
    "optimise tornado": f"--goal --step --inputs {OPTIMISE}",
}


def each(kind, names):
    return dict.fromkeys(names.split(), kind)


ESTIMATE = each(float, "value low high")
FIGURES = each(ESTIMATE, "mtbf mttr cost_per_hour availability life_cycle_cost")
SHARE = each(float, "count downtime cost")
VARIANT = (
    each(str, "name method")
    | each(int, "failing_count failures runs seed")
    | FIGURES
    | {
        "failing": [str],
        "replaced_by": {"a": str},
        "seconds": float,
        "causes": each(SHARE, "failure preventive inspection waiting"),
        "spares": [{"name": str, "stock": int, "used": float, "stock_out_chance": float}],
        "requirements": dict,
        "roll_up_gaps": list,
    }
)
FIT = (
    {"law": str, "shape": (float, type(None))}
    | each(float, "mean_life variation log_likelihood aic")
    | each((list, type(None)), "mean_life_interval variation_interval")
)
CANDIDATE = FIGURES | {
    "kind": str,
    "value": (float, type(None)),
    "overrides": dict,
    "settings": dict,
    "differences": FIGURES,
}
ANSWER = (
    each(str, "variant goal method")
    | each(int, "runs fresh_runs tried")
    | each(bool, "exhaustive attainable")
    | each([CANDIDATE], "finalists options")
    | {"horizon": float, "reference": CANDIDATE, "lead": (dict, type(None))}
    | {"best": CANDIDATE | {"overrides": {"a": {"lead_time": float}}}}
)
KEYS = {
    "simulate a.csv --runs 3": {"variants": [VARIANT]},
    "reliability a.csv --at 9": {"method": str}
    | each(float, "survival mean_life variation gamma_percent_life residual_life"),
    "fit lives.csv": FIT | {"ranking": [FIT]},
    "study requirement --time 5 --probability 0.9 --shape 2": each(
        float, "mean_life probability time article_t"
    ),
    "study conditions a.csv": each(
        float, "at mean_life survival nominal_mean_life nominal_survival"
    ),
    "study duplication --rates 1,1,1,1,1,1 --at 1": each([float], "probabilities steady")
    | each(float, "availability hours_sound mean_time_to_failure"),
    "study selection --shares 0.2,0.8 --scales 5,1 --shape 2 --series 2": each(
        float, "gain random_mean_life selective_mean_life"
    ),
    "optimise a.csv sweep --input lead_time --elements a --low 1 --high 9 --points 2 --runs 3": (
        ANSWER
    ),
}


def table(name, stock="P,1,50", more=""):
    with open(name, "w", encoding="utf-8") as file:  # noqa: PTH123
        file.write(
            "id,parent,law,mean_life,replace_time,cost,part_number,spares,lead_time\n"
            f"0,,,,,,,,\na,0,exponential,900,2,5,{stock}\n{more}"
        )
    return name


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    table("a.csv")
    (tmp_path / "lives.csv").write_text("time,event\n3,1\n5,0\n9,1\n7,1\n", encoding="utf-8")


@pytest.fixture
def printed(capsys):
    def run(line, code=0):
        assert main([*line.split(), "--json"]) == code
        return json.loads(capsys.readouterr().out, parse_constant=pytest.fail)

    return run


def check(value, shape, place=""):
    if isinstance(shape, dict):
        for key, inner in shape.items():
            check(value[key], inner, f"{place}.{key}")
    elif isinstance(shape, list):
        assert isinstance(value, list) and value, place
        for item in value:
            check(item, shape[0], place)
    else:
        assert isinstance(value, (int, float) if shape is float else shape), place


@pytest.mark.parametrize(
    ("function", "positional", "keywords"),
    [
        ("load", "path", "on_notice"),
        ("simulate", "project variant", "method horizon runs precision seed downtime_cost threads"),
        ("save", "project path", "results"),
    ],
)
def test_functions(function, positional, keywords):
    signature, names = inspect.signature(getattr(ismpn, function)), positional.split()
    assert list(signature.bind(*names, **each(0, keywords)).arguments)[: len(names)] == names
    signature.bind(**each(0, positional.removesuffix(" variant")))


def test_attributes():
    project = ismpn.load("a.csv", on_notice=print)
    ismpn.save(project, "a.ismpn", results=ismpn.simulate(project, "Base", runs=3))
    project = ismpn.load("a.ismpn")
    (result,) = project.results
    assert isinstance(project, ismpn.Project) and isinstance(result, ismpn.Result)
    assert (list(project.variant_names), result.failing, dict(result.replaced_by)) == (
        ["Base"],
        ("a",),
        {"a": "a"},
    )
    kinds = each(str, "name settings.method") | each(ismpn.Estimate, " ".join(FIGURES))
    kinds |= each(int, "settings.seed runs failing_count failures")
    for name, kind in (kinds | each(float, "seconds mtbf.value mtbf.low mtbf.high")).items():
        check(attrgetter(name)(result), kind, name)
    assert issubclass(ismpn.InputError, ValueError) and isinstance(ismpn.__version__, str)


@pytest.mark.parametrize("command", FLAGS)
def test_flags(command):
    name, *inner = command.split()
    parser = argparse.ArgumentParser()
    import_module(f"ismpn_desktop.cli.{COMMANDS[name][0]}").configure(parser)
    if inner:
        (jobs,) = (a for a in parser._actions if isinstance(a, argparse._SubParsersAction))
        parser = jobs.choices[inner[0]]
    assert set(FLAGS[command].split()) <= parser._option_string_actions.keys()


@pytest.mark.parametrize("line", KEYS)
def test_json_keys_and_their_types(printed, line):
    check(printed(line), KEYS[line])


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("P,1,50", "P,2,50", {"field": "spares", "old": 1, "new": 2}),
        ("P,,", "P,2,", {"field": "spares", "old": None, "new": 2}),
        ("P,1,50", "Q,1,50", {"field": "part_number", "old": "P", "new": "Q"}),
    ],
)
def test_a_stocks_inputs_differ_on_its_element(printed, first, second, expected):
    (found,) = printed(f"diff {table('b.csv', first)} {table('c.csv', second)}")["differences"]
    assert found.items() >= (expected | {"kind": "element", "element": "a"}).items()


def test_an_added_element_has_the_inputs_of_its_stock(printed):
    (found,) = printed(f"diff a.csv {table('b.csv', more='b,0,exponential,,,,Q,3,')}")[
        "differences"
    ]
    assert (found["element"], found["new"]["spares"], "old" in found) == ("b", 3, False)


def test_exit_codes_and_conflicts(printed):
    line = f"merge a.csv {table('b.csv', 'P,2,50')} {table('c.csv', 'P,3,50')} -o m.ismpn"
    answer = printed(line, 1)
    (conflict,) = answer["conflicts"]
    expected = {"kind": "element", "element": "a", "field": "spares", "choice": None}
    assert conflict.items() >= (expected | {"base": 1, "ours": 2, "theirs": 3}).items()
    assert (answer["written"], answer["notes"]) == (False, [])
    assert printed(line + " --prefer theirs")["written"] is True
    assert main(["simulate", "absent.csv"]) == 2
