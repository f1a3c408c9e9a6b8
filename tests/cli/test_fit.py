"""The `ismpn fit` command, including applying its fits to a project."""

import json
import math
import shlex

import pytest

from ismpn_desktop.cli.main import main
from ismpn_desktop.storage.project_file import read_project
from ismpn_desktop.studies.life_data_inputs import FIT, saved_life_data
from tests.diagnostics import shows

TREE = """id,parent,name,part_number,quantity,mean_life,replace_time
M,,Machine,,1,,
1,M,Belt,B-1,1,9,1
2,M,Bearing,6205,2,9,1
3,M,Seal,,1,9,1
"""
LOG = """unit,running_age (km),status,part
a,300,failed,b-1
a,500,failed,6205
a,900,failed,B-1
a,1000,running,
b,400,failed,Hose
b,1000,running,
"""
FLEET = """id,parent,name,quantity,mean_life,replace_time
F,,Fleet,1,,
P,F,Pump,20,,
B,P,Bearing,2,9,1
"""
FLEET_LOG = """serial,running_age (hours),event,mode
a,300,1,Bearing
a,1000,0,
b,600,1,Bearing
b,1000,0,
"""
"""Two pumps of the fleet, in each of which one of the two bearings fails every 1000 h."""
WORN = "cumulative hours\n" + "\n".join(str(round(1000 * math.sqrt(k))) for k in range(1, 15))
"""The failure times of one machine whose failures come ever faster."""


@pytest.fixture
def fit(tmp_path, monkeypatch, capsys):
    """Return a function that runs `ismpn fit --json` on a table's text.

    It returns the JSON, or the error message if the command refuses. Its attribute `notices` holds
    what the last call printed to standard error.
    """
    monkeypatch.chdir(tmp_path)
    (tmp_path / "tree.csv").write_text(TREE, "utf-8")

    def run(text, flags=""):
        (tmp_path / "log.csv").write_text(text, "utf-8")
        code = main(["fit", "log.csv", *shlex.split(flags), "--json"])
        out, run.notices = capsys.readouterr()
        assert code == (0 if out else 2)
        return json.loads(out) if out else run.notices

    return run


def warnings_in(printed):
    """Return the printed lines that are marked as warnings."""
    return "\n".join(line for line in printed.splitlines() if "CHECK: " in line)


def test_no_failures_give_a_bound_and_no_estimate(fit):
    answer = fit("time,event\n30,0\n40,0")
    assert (answer["mean_life"], answer["mean_life_interval"][1]) == (None, None)
    assert answer["mean_life_interval"][0] == pytest.approx(70 / math.log(20))
    bound = fit("time,event\n30,0\n40,0", "--shape 2")["mean_life_interval"][0]
    assert bound == pytest.approx(50 / math.sqrt(math.log(20)) * math.gamma(1.5))
    assert "--variation NUMBER or --shape" in fit("time,event\n30,0", "--law weibull")
    assert shows(fit("time,event\n30,0", "--law dn --shape 2"), "fixed_shape_conflict")


def test_the_parts_of_a_log_are_fitted_apart_and_applied(fit):
    assert fit(LOG, "--law exponential")["law"] == "exponential"
    assert shows(warnings_in(fit.notices), "groups_pooled", field="Part number", count=3)
    flags = "--by part --apply tree.csv -o out.ismpn --logged-unit M"
    assert "--use NUMBER" in fit(LOG, flags + " --law exponential")
    groups = fit(LOG, flags + " --use 50")["groups"]
    assert [(g["name"], round(g["mean_life"]), g["applied_to"]) for g in groups] == [
        ("b-1", 1000, ["1"]),
        ("6205", 2000, ["2"]),
        ("Hose", 2000, []),
    ]
    project = read_project("out.ismpn")
    # One failure in 2000 km is shared by the two bearings.
    assert [part.mean_life for part in project.structure][1:] == [20, 80, 9]
    assert saved_life_data(project).names("part") == ["6205", "Hose", "b-1"]
    fit(LOG, flags + " --use 50 --overwrite --to Hose=3 --law exponential")
    assert read_project("out.ismpn").structure["3"].mean_life == 40


@pytest.mark.parametrize("parts", ["--by mode", "--to B"])
def test_the_log_of_a_fleet_is_applied_only_once_its_unit_is_named(fit, tmp_path, parts):
    (tmp_path / "fleet.csv").write_text(FLEET)
    flags = f"{parts} --law exponential --unit hours --apply fleet.csv -o out.ismpn"
    question = fit(FLEET_LOG, flags)
    assert shows(question, "logged_unit_needed")
    assert "--logged-unit" in question
    assert not (tmp_path / "out.ismpn").exists()
    answer = fit(FLEET_LOG, flags + " --logged-unit P")
    assert (answer["logged_unit"], answer.get("groups", [answer])[0]["applied_factor"]) == ("P", 2)
    assert shows(fit.notices, "fit_scaled_by_copies", factor=2)
    project = read_project("out.ismpn")
    assert project.structure["B"].mean_life == 2000
    assert FIT.read(project)[0]["logged_unit"] == "P"
    assert shows(fit(FLEET_LOG, "--logged-unit P"), "flags_without_apply")


def test_two_modes_of_one_part_are_not_applied(fit):
    log = "hours,mode\n5,Seal leak\n6,Seal wear\n7,Torn belt\n9,Censored"
    groups = fit(log, "--by mode --shape 2 --apply tree.csv -o out.ismpn")["groups"]
    assert [group["applied_to"] for group in groups] == [[], [], ["1"]]
    assert shows(fit.notices, "groups_share_part")


def test_a_fit_with_a_trend_is_applied_only_on_request(fit):
    answer = fit(WORN, "--law weibull")
    assert answer["trend"]["found"]
    assert shows(warnings_in(fit.notices), "lives_shorten_with_age")
    flags = "--law weibull --apply tree.csv --to 3 -o out.ismpn"
    assert "--despite-trend" in fit(WORN, flags)
    assert fit(WORN, flags + " --despite-trend")["law"] == "weibull"
    assert read_project("out.ismpn").structure["3"].law == "weibull"


def test_an_applied_fit_replaces_a_typed_weibull_scale(fit, tmp_path):
    (tmp_path / "t.csv").write_text("id,parent,law,scale,shape,replace_time\n1,,weibull,900,2,1")
    fit("hours,event\n4,1\n6,0", "--shape 1 --apply t.csv --to 1 -o out.ismpn")
    part = read_project("out.ismpn").structure["1"]
    assert (part.mean_life, part.scale, part.shape) == (10, None, 1)


def test_since_and_until_may_have_the_day_first(fit):
    log, flags = "machine,date\na,13.02.2024", "--law exponential --since 01.02.2024 --until"
    assert fit(log, f"{flags} 31.12.2024")["mean_life"] == pytest.approx(334 * 24)
    assert shows(fit(log, f"{flags} 31.13.2024"), "invalid_date_flag", flag="until")


def test_a_saved_mapping_is_reused_for_another_table(fit):
    fit("time,code\n5,A\n7,B\n8,B", "--value B:A=failed --value B:B=running --save-mapping m.json")
    answer = fit("code,time\nB,10\nA,2\nB,3", "--mapping m.json --law exponential")
    assert answer["mean_life"] == pytest.approx(15)


def test_an_applied_fit_leaves_its_interval_as_a_range(fit):
    """For 100 exponential lives, the exact 90% interval is 200·mean/χ²: 855 to 1189."""
    flags = "--law exponential --apply tree.csv --to 3 -o out.ismpn"
    fit("hours,event\n" + "500,1\n1500,1\n" * 50, flags)
    ends = read_project("out.ismpn").structure["3"].mean_life_range.split("..")
    assert list(map(float, ends)) == pytest.approx([855, 1189], rel=0.005)
