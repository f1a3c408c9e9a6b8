"""Tests of the sections and charts of a result, on exponential parts that have closed forms."""

import math
from dataclasses import replace

import numpy as np
import pytest

from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Project
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.summary import costs, plots, resources
from ismpn_desktop.summary.instant_estimate import instant_estimate
from ismpn_desktop.summary.timeline import describe_run
from ismpn_desktop.summary.variant_status import variant_statuses
from ismpn_desktop.summary.weak_spots import rank_weak_spots
from tests.diagnostics import shows
from tests.objects import part, scenario, table_1


def simulated(**dear):
    """In 1000 h: "often" fails 10 times, "slow" 5 times and "dear" twice."""
    law = {"law": "exponential"}
    elements = [
        Element(id="0"),
        Element(id="A", parent="0"),
        part("often", "A", mean_life=100.0, replace_time=1.0, cost=1.0, **law),
        part("slow", "A", mean_life=200.0, replace_time=4.0, cost=2.0, **law),
        Element(id="B", parent="0"),
        part("dear", "B", mean_life=500.0, replace_time=1.0, cost=40.0, **law, **dear),
    ]
    project = Project(structure=Structure(elements), settings=Settings(horizon=1e3, runs=20_000))
    return project.with_results([simulate(project.scenario())])


@pytest.fixture(scope="module")
def project():
    return simulated()


@pytest.mark.parametrize(
    ("measure", "first", "share"),
    [("failures", "often", 10 / 17), ("downtime", "slow", 20 / 32), ("cost", "dear", 80 / 100)],
)
def test_weak_spots(project, measure, first, share):
    ranking = rank_weak_spots(project.structure, project.results[0], "", measure)
    assert ranking.ids[0] == ranking.chart.categories[0] == first
    assert ranking.chart.series[0].y[0] == pytest.approx(100 * share, abs=0.5)


def test_assemblies_gather_what_is_inside(project):
    ranking = rank_weak_spots(
        project.structure, project.results[0], "", "failures", assemblies=True
    )
    assert ranking.ids == ("A", "B")
    assert ranking.table.rows[0][1::2] == pytest.approx((15, 30, 20), rel=0.02)


def test_plots_add_up(project):
    (row,) = rows = variant_statuses(project)
    intensity, cost = (chart.series[0] for chart in plots.over_time(rows))
    assert intensity.name == row.name
    assert np.mean(intensity.y) == pytest.approx(0.017, rel=0.01)
    assert (cost.x[-1], cost.y[0], cost.y[-1]) == pytest.approx((1000, 0, 100), rel=0.02)
    bars = plots.cost_distribution(row)[0].series[0]
    assert sum(bars.y) == pytest.approx(100)
    assert np.average(bars.x, weights=bars.y) == pytest.approx(100, rel=0.04)
    assert plots.side_by_side(rows)[0].series[0].y[0] == pytest.approx(1000 / 17, rel=0.01)


@pytest.mark.parametrize("totals", [(0.0,), (5.0, 5.0), (0.0, 3.0, 3.0 + 1e-13), (1.0, 1.001, 9e9)])
def test_every_run_is_in_the_histogram(project, totals):
    (row,) = variant_statuses(
        project.with_results([replace(project.results[0], total_costs=totals)])
    )
    assert sum(plots.cost_distribution(row)[0].series[0].y) == pytest.approx(100)


def test_no_stock_makes_every_failure_wait():
    project = simulated(spares=0, lead_time=50.0)
    (result,) = project.results
    causes = {row[0]: row[1:] for row in costs.causes_section(result, "").tables[0].rows}
    assert causes["Failures"] == pytest.approx((17, 32, 100), rel=0.02)
    assert causes["Waiting for spares"][1] == pytest.approx(100, rel=0.02)
    (stock,) = resources.spares_section(project.structure, result, "").tables[0].rows
    assert stock[2:6] == pytest.approx((0, 2, 100, 100 * (1 - math.exp(-2))), rel=0.02)
    (life_cycle,) = costs.life_cycle_section(variant_statuses(project)).tables[0].rows
    assert life_cycle[2:] == pytest.approx((43, 100), rel=0.02)


def test_the_timeline_says_why_the_object_stood():
    aged = part(variation=0.01, replace_time=2.0, replace_age=300.0, spares=0, lead_time=7.0)
    history = describe_run(scenario(aged, horizon=1000.0), 1)
    # The sound part runs on for the 7 h that its spare takes to come.
    assert [row[:5] for row in history.table.rows] == [
        (pytest.approx(time), "Replacement by age", "p", "p", 2) for time in (307, 616, 925)
    ]
    assert history.sentence == "Failures: 0. It was down 6 h of 1006 h."
    hours = history.chart.hours_by_state(history.chart.whole)
    assert hours == pytest.approx({"working": 1000, "planned": 6})

    history = describe_run(scenario(replace(aged, replace_age=None), horizon=1500.0), 1)
    assert history.chart.hours_by_state(history.chart.lanes[0])["no_spare"] == pytest.approx(7)


def test_a_timeline_that_is_cut_short_says_so():
    history = describe_run(scenario(part(mean_life=1.0, replace_time=1.0), horizon=1e5), 1)
    assert "only this much" in history.sentence


def test_the_instant_estimate_gives_figures_or_a_reason(project):
    assert "MTBF ≈ 58.82 h, MTTR ≈ 1.88 h, cost ≈ 0.1 per" in instant_estimate(project.scenario())
    assert ["roll-up" in instant_estimate(table_1().scenario(n)) for n in "03"] == [False, True]
    maintained = project.scenario().overridden({"dear": {"replace_age": 9.0}})
    assert shows(instant_estimate(maintained), "feature_needs_simulation")
    assert "≈" not in instant_estimate(maintained)
