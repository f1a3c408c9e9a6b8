"""Tests of the long-run availability against closed forms, and of the reasons for refusing it."""

import math

import numpy as np
import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.analytic.steady_state import SteadyStateModel
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.features import Feature
from ismpn_desktop.summary.instant_estimate import instant_estimate
from tests.diagnostics import shows
from tests.objects import scenario

BRIDGE = "in > A; in > B; A > C; B > D; A <> E; B <> E; E > C; E > D; C > out; D > out"


def unit(id, mean_life, replace_time, parent="S", **values):
    """Return a repairable part, which is exponential unless `values` says otherwise."""
    values = {"law": "exponential", **values}
    return Element(id=id, parent=parent, mean_life=mean_life, replace_time=replace_time, **values)


def long_run(*elements):
    return SteadyStateModel(Analysis(scenario(*elements))).solve()


def test_the_repaired_bridge():
    root = Element(id="S", connection="network", links=BRIDGE, ageing="always")
    result = long_run(root, *(unit(id, 90.0, 6.0, delay=4.0) for id in "ABCDE"))
    slope = 4 * 0.1 + 6 * 0.1**2 - 20 * 0.1**3 + 10 * 0.1**4
    assert (result.unavailability, result.frequency) == pytest.approx((0.02152, slope / 100))


def test_a_pair_is_independent_without_always_ageing():
    pair = scenario(Element(id="S", connection="parallel"), unit("P", 10.0, 1.0, quantity=2))
    assert "unavailability 0.008264, " in instant_estimate(pair)
    assert "MTBF 60 h, MTTR 0.5 h" in instant_estimate(pair)


def test_a_repair_of_no_time_still_counts_as_a_failure():
    result = long_run(Element(id="S", connection="parallel"), unit("A", 50.0, 0.0), unit("B", 9, 1))
    assert (result.unavailability, result.frequency) == (0, pytest.approx(0.1 / 50))


@pytest.mark.parametrize(("offset", "share"), [(None, 1 / 3), (500.0, 5 / 24)])
def test_two_channels_tested_together_or_in_turn(offset, share):
    root = Element(id="S", connection="parallel", hidden=True)
    first = unit("A", 1e10, 0.0, test_interval=1000.0)
    result = long_run(root, first, unit("B", 1e10, 0.0, test_interval=1000.0, test_offset=offset))
    assert result.unavailability == pytest.approx(share * 1e-14, rel=1e-6, abs=0)


@pytest.mark.parametrize(("shape", "repair"), [(1.0, 30.0), (3.0, 30.0), (0.7, 130.0)])
def test_a_tested_part_matches_its_cycles(shape, repair):
    tested = {"law": "weibull", "shape": shape, "hidden": True, "test_interval": 100.0}
    result = long_run(unit("A", 250.0, repair, "", **tested))
    lives = 250 / math.gamma(1 + 1 / shape) * (-np.log((np.arange(1e5) + 0.5) / 1e5)) ** (1 / shape)
    cycle = np.mean(100 * np.ceil((lives + repair) / 100))
    assert (result.availability, result.frequency) == pytest.approx((250 / cycle, 1 / cycle), 2e-4)


@pytest.mark.parametrize(
    ("root", "values", "reason"),
    [
        ({"needed": 2}, {}, "ageing_stops_with_assembly"),
        ({"crew_size": 2}, {}, "may_wait_for_crew"),
        ({"connection": "standby"}, {}, "standby_not_independent"),
        ({}, {"common_cause": "c", "common_share": 0.1}, Feature.COMMON_CAUSE),
        ({}, {"spares": 1, "lead_time": 5.0}, Feature.LIMITED_SPARES),
        ({}, {"restoration": 0.5}, Feature.IMPERFECT_REPAIR),
        ({}, {"hidden": True, "test_interval": 9.0, "test_time": 1.0}, Feature.IMPERFECT_TEST),
    ],
)
def test_it_says_why_parts_are_not_independent(root, values, reason):
    top = Element(id="S", **{"connection": "parallel", **root})
    line = instant_estimate(scenario(top, unit("P", 10.0, 1.0, quantity=3, **values)))
    assert line.startswith("No instant estimate")
    if isinstance(reason, Feature):
        assert shows(line, "feature_needs_simulation", feature=reason.value)
    else:
        assert shows(line, reason)


def test_a_fault_tree_of_fixed_probabilities_gets_its_top_event_probability():
    event = Element(id="e", parent="S", law="probability", probability=0.1, quantity=3)
    tree = Element(id="S", connection="parallel", needed=2), event
    assert instant_estimate(scenario(*tree)).endswith("chance 0.028")
    with_a_life = instant_estimate(scenario(*tree, unit("P", 9.0, 1.0)))
    assert shows(with_a_life, "fixed_probabilities_not_repaired")
