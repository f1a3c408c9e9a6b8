"""Planned work that waits for a spare or a crew leaves its sound element running meanwhile.

Lives here are as good as certain, so every figure can be worked out by hand.
"""

import pytest

from ismpn_desktop.model.element import Element
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.simulation.running.timeline import simulate_timeline
from tests.objects import scenario

NEVER_FAILS = {"law": "exponential", "mean_life": 1e15}
NO_SPARE = {"spares": 0, "lead_time": 400.0}


def failing_at(hours):
    return {"law": "dn", "mean_life": hours, "variation": 0.001}


def system(*parts, horizon, **top):
    parts = [Element(parent="S", **values) for values in parts]
    return scenario(Element(id="S", **top), *parts, horizon=horizon, horizon_in="calendar", runs=20)


def events(case):
    """Return the kind and the time, to the nearest 10 hours, of each event of one run."""
    return [(event.kind, round(event.time, -1)) for event in simulate_timeline(case).events]


def downtime(result):
    return result.settings.horizon * (1 - result.availability.value)


def aged(**values):
    return {"id": "T", "replace_time": 10.0, "replace_age": 1000.0, "cost": 7.0, **values}


def test_a_sound_part_runs_until_its_spare_comes():
    case = system(aged(**NEVER_FAILS, **NO_SPARE), horizon=1500.0)
    result = simulate(case)
    assert events(case) == [("age", 1400)]
    assert downtime(result) == pytest.approx(10)
    assert 1500 * result.stocks[0].backorders == pytest.approx(400)


def test_a_spare_that_has_not_been_fitted_is_not_paid_for():
    result = simulate(system(aged(**NEVER_FAILS, **NO_SPARE), horizon=1300.0))
    assert (downtime(result), result.cost_per_hour.value) == (0, 0)
    assert 1300 * result.stocks[0].backorders == pytest.approx(300)


def test_a_repair_takes_over_the_spare_that_planned_work_ordered():
    case = system(aged(**failing_at(1200.0), **NO_SPARE), horizon=2000.0)
    result = simulate(case)
    assert events(case) == [("failure", 1200)]
    assert downtime(result) == pytest.approx(200 + 10, abs=1)
    assert result.total_costs[0] == pytest.approx(7)


def test_a_service_waits_for_its_last_spare_with_all_members_running():
    service = {"service": "Overhaul", "replace_time": 1.0, **NEVER_FAILS}
    timing = {"service_interval": 1000.0, "service_time": 30.0}
    case = system(
        {"id": "A", **service, **timing, **NO_SPARE}, {"id": "B", **service}, horizon=1900.0
    )
    assert events(case) == [("service", 1400)]
    assert downtime(simulate(case)) == pytest.approx(30)


def test_a_sound_part_runs_until_the_crew_is_free():
    lamp = {"id": "L", "noncritical": True, "replace_time": 300.0, **failing_at(900.0)}
    case = system(lamp, aged(**NEVER_FAILS), horizon=1500.0, crew="Fitters", crew_size=1)
    result = simulate(case)
    assert events(case) == [("failure", 900), ("age", 1200)]
    assert downtime(result) == pytest.approx(10)
    assert result.crews[0].mean_wait == pytest.approx(200 / 2, abs=1)


def test_a_service_does_not_wait_for_the_spare_of_a_member_that_has_failed_meanwhile():
    service = {"service": "Overhaul", "replace_time": 1.0}
    timing = {"service_interval": 1000.0, "service_time": 30.0}
    first = {"id": "A", **service, **timing, **NO_SPARE, **failing_at(1200.0)}
    case = system(first, {"id": "B", **service, **NEVER_FAILS}, horizon=1900.0)
    assert events(case) == [("failure", 1200), ("service", 1200)]
    assert downtime(simulate(case)) == pytest.approx(200 + 1, abs=1)
