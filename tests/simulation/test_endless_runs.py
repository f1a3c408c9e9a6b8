"""A run that cannot end, or would take too long, gets a refusal that says why."""

import itertools
from types import SimpleNamespace

import numpy as np
import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.cli import runs as cli_runs
from ismpn_desktop.model.element import Element
from ismpn_desktop.simulation.planning.events import endless_runs
from ismpn_desktop.simulation.planning.events.plan import EventPlan
from ismpn_desktop.simulation.running import runner
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.simulation.running.timeline import simulate_timeline
from tests.diagnostics import refused
from tests.objects import part, scenario
from tests.plant.agreement import disagreements, quick_comparison


@pytest.fixture(autouse=True)
def low_limits(monkeypatch):
    monkeypatch.setattr(endless_runs, "BASE_EVENT_ALLOWANCE", 100_000)
    monkeypatch.setattr(endless_runs, "LEAST_CHECK_INTERVAL", 10_000)


def under_test(name, **values):
    values = {"mean_life": 500.0, "replace_time": 1.0, "test_interval": 24.0, **values}
    return Element(id=name, parent="S", law="exponential", **values)


def always_under_test(**settings):
    """Return two parts in series whose tests take turns, and leave no hour between them."""
    first = under_test("A", test_time=12.0, test_offset=0.0)
    second = under_test("B", test_time=12.0, test_offset=12.0)
    return scenario(Element(id="S"), first, second, horizon=100.0, **settings)


def test_deferred_tests_of_parts_that_always_age_are_tried_again_and_let_time_pass():
    group = {"redundancy": "hot", "units": 2, "required": 2}
    top = Element(id="S", connection="parallel", ageing="always", replace_time=40.0, **group)
    parts = under_test("A", quantity=2, replace_time=None, test_interval=100.0, test_time=1.0)
    case = scenario(top, parts, horizon=3000.0, runs=2000)
    # The plain simulator tests nothing inside a group, so it gets two such units in series.
    whole = Element(id="R", ageing="always", replace_time=40.0)
    units = Element(id="S", parent="R", connection="parallel", quantity=2)
    in_series = scenario(whole, units, parts, horizon=3000.0)
    assert not disagreements(quick_comparison(in_series, simulate(case), 60))


def test_time_that_stands_still_is_noticed():
    plan = EventPlan(Analysis(scenario(Element(id="S"), under_test("A", hidden=True))), None)
    # No input is known to stop the clock, so the plan is damaged: a test falls due again at once.
    plan._initial.arrays["tasks"]["interval"] = 0
    with refused("simulated_time_stands_still", element="A", time=24):
        plan.run(0, 1, np.zeros(1, np.uint8))


def test_minimal_repair_that_makes_failures_ever_more_frequent_is_given_up():
    pump = Element(id="P", law="weibull", shape=5.0, mean_life=1e3, replace_time=4.0, restoration=0)
    with refused("run_does_not_end", element="P"):
        simulate(scenario(pump, horizon=87_600.0))


def test_tests_that_leave_no_operating_hour_are_given_up():
    with refused("run_does_not_end", operating=0):
        simulate(always_under_test())


def test_a_calendar_horizon_without_an_operating_hour_has_no_figures():
    with refused("object_never_operates"):
        simulate(always_under_test(horizon_in="calendar", runs=6))


def test_the_timeline_still_shows_a_run_that_does_not_end():
    timeline = simulate_timeline(always_under_test())
    assert not timeline.complete
    assert [(event.kind, event.time) for event in timeline.events[:2]] == [
        ("test", 0),
        ("test", 12),
    ]


def test_a_simulation_is_refused_by_its_measured_pace(monkeypatch):
    case = scenario(part(replace_time=1.0), horizon=1e6, runs=50_000)
    assert simulate(case, longest=60.0).runs == 50_000
    # A computer on which each look at the clock finds it an hour later.
    slow_clock = SimpleNamespace(perf_counter=itertools.count(0, 3600.0).__next__)
    monkeypatch.setattr(runner, "time", slow_clock)
    with refused("simulation_too_long"):
        simulate(case, longest=60.0)


def test_the_command_line_reports_its_progress_once_a_minute(monkeypatch, capsys):
    clock = SimpleNamespace(monotonic=iter([0, 30, 120, 150]).__next__)
    monkeypatch.setattr(cli_runs, "time", clock)
    note = cli_runs._progress_notes()
    for share in (0.1, 0.25, 0.3):
        note(share)
    (line,) = capsys.readouterr().err.splitlines()
    assert "25%" in line and "6 min" in line
