"""Tests that results state what they rest on: the horizon, a start from new, and their limits."""

import json
from dataclasses import replace

import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.long_run import exact_long_run
from ismpn_desktop.analytic.steady_state import is_protective_function
from ismpn_desktop.cli.main import main
from ismpn_desktop.exchange.report.assumptions import assumptions_section
from ismpn_desktop.exchange.report.content import report_content
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project, Variant
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.studies.limitations import mission_cautions, simulation_limitations
from ismpn_desktop.summary.cautions import comparison_cautions
from ismpn_desktop.summary.comparison import compare
from ismpn_desktop.summary.instant_estimate import instant_estimate
from ismpn_desktop.summary.json_output.results import result_json
from ismpn_desktop.summary.long_run_cautions import long_run_cautions
from ismpn_desktop.summary.studies.compliance import compliance_section
from ismpn_desktop.summary.variant_status import variant_statuses
from tests.diagnostics import assert_has, codes, shows
from tests.objects import scenario
from tests.summary.test_comparison import run
from tests.summary.test_conclusion import conclusion_of, simulated_project

SERIES, PARALLEL = Element(id="0"), Element(id="0", connection="parallel")
STANDBY = Element(id="0", connection="standby")
MISSION = {"mission_probability": 0.95, "mission_time": 4380.0}


def weibull(id="p", **values):
    """Return a wearing part of the object "0", whose life is long beside ten years."""
    defaults = {"mean_life": 3e5, "shape": 3.0, "replace_time": 720.0}
    return Element(id=id, parent="0", law="weibull", **defaults | values)


def exponential(id="e", **values):
    defaults = {"mean_life": 4000.0, "replace_time": 24.0}
    return Element(id=id, parent="0", law="exponential", **defaults | values)


def cautions_of(*elements, **settings):
    inputs = scenario(*elements, **{"runs": 20_000, "method": "exact"} | settings)
    return long_run_cautions(Analysis(inputs), simulate(inputs))


def first_page(project):
    return " ".join(
        text for part in report_content(project, False).answer for text in part.sentences
    )


def test_the_horizon_is_stated_and_variants_that_differ_in_it_are_named():
    project = simulated_project([SERIES, exponential()], runs=100)
    basis = "The figures cover 10000 h of operation, starting with all parts new."
    assert conclusion_of(project).sentences[1] == basis and first_page(project).count(basis) == 1
    assert "over 10000 h of operation from new" in instant_estimate(project.scenario())
    shorter = Variant("Short", settings={"horizon": 5000.0, "horizon_in": "calendar"})
    project = run(replace(project, variants=(shorter,)))
    assert "operation for “Base”; 5000 h of calendar time for “Short”" in first_page(project)
    record = result_json(project.results[1], None)
    assert (record["horizon"], record["horizon_in"]) == (5000, "calendar")


def test_a_young_part_is_explained_and_the_suggested_horizon_shows_the_long_run():
    cautions = cautions_of(SERIES, weibull())
    cause = assert_has(cautions, "horizon_short_for_wear", elements=("p",))
    assert_has(
        cautions,
        "long_run_figures",
        mtbf=pytest.approx(3e5),
        unavailability=pytest.approx(720 / 300_720),
    )
    longer = scenario(SERIES, weibull(), horizon=cause.values["horizon"], runs=2000)
    result = simulate(longer)
    assert result.mtbf.value == pytest.approx(3e5, rel=0.06)
    assert not long_run_cautions(Analysis(longer), result)


def test_a_young_pair_is_given_the_long_run_of_two_independent_parts():
    cautions = cautions_of(PARALLEL, weibull(quantity=2), runs=200_000)
    assert codes(cautions)[0] == "horizon_short_for_wear"
    assert_has(cautions, "long_run_figures", unavailability=pytest.approx((720 / 300_720) ** 2))


def test_the_long_run_of_a_series_is_what_a_long_simulation_gives():
    group = weibull("g", mean_life=900.0, replace_time=5.0, redundancy="cold", units=2)
    worn = weibull(mean_life=2000.0, quantity=3, replace_time=20.0, delay=30.0)
    inputs = scenario(SERIES, group, worn, exponential(), horizon=1e6, runs=50, method="exact")
    long_run, result = exact_long_run(Analysis(inputs)), simulate(inputs)
    assert long_run.mtbf == pytest.approx(result.mtbf.value, rel=0.01)
    assert long_run.unavailability == pytest.approx(result.unavailability.value, rel=0.01)


NO_EXACT_FIGURE = exponential(mean_life=1e8, replace_age=5e4)
"""A part that hardly matters, but whose planned replacement rules out an exact long run."""
WEAR, EARLY = "horizon_short_for_wear", "horizon_short_for_early_failures"
NEVER_SEEN = {"shape": 20.0}


@pytest.mark.parametrize(
    ("elements", "expected"),
    [
        ([SERIES, weibull(shape=0.4)], [EARLY, "long_run_figures"]),
        ([SERIES, weibull(**NEVER_SEEN)], [WEAR, "long_run_figures"]),
        ([SERIES, weibull(spares=1, lead_time=100.0)], [WEAR, "long_run_mtbf"]),
        # MTBF is that of the quick repairs, but the long one will dominate the downtime.
        ([SERIES, weibull(), exponential(replace_time=0.1)], [WEAR, "long_run_figures"]),
        ([SERIES, weibull(), NO_EXACT_FIGURE], [WEAR]),
        ([SERIES, weibull(shape=0.4), NO_EXACT_FIGURE], [EARLY]),
        ([STANDBY, weibull(quantity=2, **NEVER_SEEN)], [WEAR]),
        ([SERIES, weibull(replace_age=2.5e5)], ["failure_intensity_rising"]),
        ([SERIES, weibull(shape=0.3, restoration=0.0)], ["failure_intensity_falling"]),
        ([SERIES, weibull(mean_life=3e4)], []),
        ([SERIES, weibull(), exponential()], []),
        ([SERIES, weibull(), exponential(replace_age=5e4)], []),
        ([SERIES, weibull(replace_age=1e4)], []),
        ([SERIES, weibull(noncritical=True), exponential(mean_life=1e6)], []),
        ([SERIES, weibull(shape=1.0)], []),
    ],
)
def test_a_caution_is_given_only_if_the_long_run_is_far(elements, expected):
    assert codes(cautions_of(*elements, runs=5000)) == expected


def test_a_part_that_is_renewed_with_its_assembly_never_grows_old():
    board = replace(SERIES, replace_time=5.0)
    parts = weibull(quantity=100, replace_time=1.0), exponential(replace_time=None)
    assert not cautions_of(board, *parts, runs=200)


def test_a_horizon_that_ends_before_the_first_test_is_explained():
    valve = exponential(mean_life=1e6, hidden=True, test_interval=4e4, ageing="always")
    cautions = cautions_of(SERIES, valve, horizon=1e4, horizon_in="calendar")
    assert_has(cautions, "horizon_short_for_tests_or_repairs", horizon=4e5)
    assert_has(cautions, "long_run_figures", unavailability=pytest.approx(0.02, rel=0.02))


def test_a_large_object_is_judged_by_a_sample():
    parts = [weibull(f"p{i}", mean_life=3e5 + i) for i in range(400)]
    assert codes(cautions_of(SERIES, *parts, NO_EXACT_FIGURE, runs=20)) == [WEAR]
    assert not cautions_of(
        SERIES, *parts, exponential(mean_life=300.0, replace_age=5e4, replace_time=720.0), runs=20
    )


def test_the_cautions_reach_the_table_the_report_the_terminal_and_json(tmp_path, capsys):
    project = simulated_project([SERIES, weibull()], horizon=87_600.0, runs=5000)
    assert codes(comparison_cautions(variant_statuses(project))) == [WEAR, "long_run_figures"]
    assert codes(conclusion_of(project).reservations) == ["far_from_long_run"]
    assert "short horizon" in compare(project).table().rows[0]
    assert shows(first_page(project), "long_run_figures", mtbf="300000 h")
    table = tmp_path / "young.csv"
    table.write_text("id,law,mean_life,shape,replace_time\nP,weibull,300000,3,720\n")
    assert main(["simulate", str(table), "--runs", "5000"]) == 0
    printed = capsys.readouterr()
    assert shows(printed.err, WEAR) and "starting with all parts new" in printed.out
    assert main(["simulate", str(table), "--runs", "5000", "--json"]) == 0
    (record,) = json.loads(capsys.readouterr().out)["variants"]
    assert [entry["code"] for entry in record["diagnostics"]] == [WEAR, "long_run_figures"]


@pytest.mark.parametrize(
    ("elements", "expected"),
    [
        ([PARALLEL, exponential(quantity=2)], ["mission_ignores_repair"]),
        (
            [SERIES, exponential(redundancy="hot", units=2, online_repair=True)],
            ["mission_ignores_repair"],
        ),
        ([SERIES, weibull(replace_age=1000.0)], ["mission_ignores_planned_work"]),
        ([SERIES, exponential(redundancy="hot", units=2)], []),
        ([SERIES, exponential(), weibull(replace_age=1000.0, noncritical=True)], []),
    ],
)
def test_the_mission_is_said_to_ignore_work_that_would_change_it(elements, expected):
    assert codes(mission_cautions(scenario(*elements, **MISSION))) == expected
    assert not mission_cautions(scenario(*elements))


def test_that_caution_goes_with_the_verdict():
    project = simulated_project([PARALLEL, exponential(quantity=2)], **MISSION)
    record = result_json(project.results[0], project.scenario())
    assert "mission_ignores_repair" in [entry["code"] for entry in record["diagnostics"]]
    for text in (
        first_page(project),
        " ".join(compliance_section(project, []).sentences),
        compare(project).cells[0][-1].detail,
    ):
        assert shows(text, "mission_ignores_repair")


@pytest.mark.parametrize(
    ("values", "settings", "expected"),
    [
        ({"spares": 1, "lead_time": 2190.0}, {}, ["lead_times_run_all_year"]),
        ({"hidden": True, "test_interval": 730.0}, {}, ["test_intervals_run_all_year"]),
        ({}, {"horizon_in": "calendar"}, ["calendar_horizon_runs_all_year"]),
        ({"delay": 10.0}, {}, []),
    ],
)
def test_calendar_times_are_said_to_pass_as_if_it_ran_all_year(values, settings, expected):
    elements = [SERIES, exponential(**values)]
    assert not simulation_limitations(scenario(*elements, **settings))
    project = simulated_project(elements, hours_per_year=2000.0, **settings)
    assert codes(comparison_cautions(variant_statuses(project))) == expected
    record = result_json(project.results[0], project.scenario())
    assert [entry["code"] for entry in record["diagnostics"]] == expected


TESTED = {"hidden": True, "test_interval": 100.0, "ageing": "always"}


@pytest.mark.parametrize(
    ("elements", "expected"),
    [
        ([PARALLEL, exponential(quantity=2, **TESTED)], True),
        ([SERIES, exponential(**TESTED), exponential("lamp", noncritical=True)], True),
        ([SERIES, exponential(**TESTED), exponential("pump", ageing="always")], False),
        ([STANDBY, exponential("mains"), exponential(dormancy=0.1, **TESTED)], False),
        ([STANDBY, exponential(quantity=2, dormancy=0.1, **TESTED)], False),
    ],
)
def test_only_a_protective_function_has_a_pfd(elements, expected):
    project = simulated_project(elements, runs=200)
    assert is_protective_function(Analysis(project.scenario()).arrays) == expected
    report = " ".join(
        text for part in report_content(project, False).all_sections for text in part.sentences
    )
    for text in (
        conclusion_of(project).headline,
        " ".join(compare(project).table().headings),
        instant_estimate(project.scenario()),
        report,
    ):
        assert ("PFDavg" in text) == expected


def test_an_assumption_names_the_variants_that_it_holds_for():
    elements = [SERIES, weibull(replace_age=1e5), exponential(off=True, restoration=0.5)]
    stocked = Variant("Stocked", None, {"p": {"spares": 1}})
    sentences = assumptions_section(
        Project(structure=Structure(elements), variants=(stocked,))
    ).sentences
    assert "Base: A spare is always at hand." in sentences
    assert any(text.startswith("Stocked: A sound element keeps running") for text in sentences)
    assert any(text.startswith("Replacement by age") for text in sentences)
    assert not any("imperfect" in text for text in sentences)
