"""Tests of the verdicts on requirements."""

import math
from types import SimpleNamespace

import pytest

from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.studies.requirements import judge_requirements
from tests.objects import part, scenario, table_1


def result(failures=100, method="article", **estimates):
    """Return a stand-in for a result that has only these estimates."""
    usual = {"exact": None, "compared": True}
    return SimpleNamespace(failures=failures, settings=Settings(method=method), **usual | estimates)


def outcomes(stated, figures):
    """Return the outcome of each requirement in `stated`, for a one-part object with these
    figures.
    """
    return [verdict.outcome for verdict in judge_requirements(scenario(part(), **stated), figures)]


@pytest.mark.parametrize(
    ("estimate", "least", "greatest"),
    [
        (Estimate(110, 105, 115), "met", "missed"),
        (Estimate(90, 85, 95), "missed", "met"),
        (Estimate(102, 98, 106), "close", "close"),
        (Estimate(100 + 1e-11, 100 + 1e-11, 100 + 1e-11), "met", "met"),
        (Estimate(500, None, None), "close", "close"),
    ],
)
def test_the_interval_decides(estimate, least, greatest):
    stated = {"least_mtbf": 100.0, "greatest_mttr": 100.0, "greatest_cost_per_hour": 100.0}
    figures = result(mtbf=estimate, mttr=estimate, cost_per_hour=estimate)
    assert outcomes(stated, figures) == [least, greatest, greatest]


@pytest.mark.parametrize(("bound", "expected"), [(150, "met"), (50, "close")])
def test_without_failures_only_a_lower_bound_can_be_met(bound, expected):
    stated = {"least_mtbf": 100.0, "greatest_mttr": 1.0, "greatest_cost_per_hour": 1.0}
    figures = result(
        0, mtbf=Estimate(bound, bound, None), mttr=None, cost_per_hour=Estimate(0, 0, 0)
    )
    assert outcomes(stated, figures) == [expected, "close", "close"]


@pytest.mark.parametrize(("wanted", "expected"), [(0.9, "met"), (0.91, "missed")])
def test_probability_needs_no_result(wanted, expected):
    stated = {"mission_probability": wanted, "mission_time": 100.0, "least_mtbf": 1.0}
    (verdict,) = judge_requirements(scenario(part(law="exponential"), **stated), None)
    assert verdict.estimate.value == pytest.approx(math.exp(-0.1))
    assert verdict.text == f"Survival P(100 h) ≥ {wanted} without repair: {expected}"


def test_probability_follows_the_method_of_the_result():
    stated = table_1().scenario().overridden(mission_probability=0.5, mission_time=1000.0)
    (exact,) = judge_requirements(stated, result(method="exact"))
    (rolled_up,) = judge_requirements(stated, None)
    assert exact.estimate.value == pytest.approx((1 - 0.004076111) ** 11)
    assert rolled_up.estimate.value < exact.estimate.value - 0.1


def test_where_the_roll_up_is_off_the_exact_figures_decide():
    off = result(mtbf=Estimate(300, 299, 301), exact=result(mtbf=Estimate(90, 89, 91)))
    (verdict,) = judge_requirements(scenario(part(), least_mtbf=100.0), off)
    assert verdict.text == "MTBF T₀ ≥ 100 h: missed, by the exact method"
    assert outcomes({"least_mtbf": 100.0}, result(mtbf=off.mtbf, compared=False)) == []


@pytest.mark.parametrize(
    ("variant", "method", "limit", "expected"),
    [
        ("1", "article", 100.0, "close"),
        ("1", "article", 90.0, "met"),
        ("1", "exact", 100.0, "met"),
        ("0", "article", 100.0, "met"),
    ],
)
def test_a_roll_up_decides_nothing_within_its_five_per_cent(variant, method, limit, expected):
    stated = table_1().scenario(variant).overridden(least_mtbf=limit)
    (verdict,) = judge_requirements(stated, result(method=method, mtbf=Estimate(103, 102, 104)))
    assert verdict.outcome == expected


def test_nothing_is_said_of_what_cannot_be_judged():
    assert outcomes({}, result()) == []
    assert outcomes({"mission_probability": 0.9}, None) == []
    incomplete = scenario(part(mean_life=None), mission_probability=0.9, mission_time=1.0)
    assert judge_requirements(incomplete, None) == []


@pytest.mark.parametrize(
    ("least", "expected"), [(99.9, "met"), (99.9999999, "close"), (99.99999995, "missed")]
)
def test_availability_is_judged_by_unavailability(least, expected):
    figures = result(availability=None, unavailability=Estimate(1e-9, 0.8e-9, 1.2e-9))
    assert outcomes({"least_availability": least}, figures) == [expected]
