"""The kernels' source, run as plain Python with every index checked, against the compiled code."""

from dataclasses import astuple

import numpy as np
import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.simulation.kernels.arrays import LifeTable
from ismpn_desktop.simulation.kernels.checked import CheckedArray
from ismpn_desktop.simulation.kernels.events.prefetch import MANY_NODES
from ismpn_desktop.simulation.planning import nested_plan
from ismpn_desktop.simulation.planning.events import plan as event_plan
from ismpn_desktop.simulation.planning.events.plan import EventPlan
from ismpn_desktop.simulation.planning.nested_plan import NestedPlan
from tests.objects import part, random_structure, scenario
from tests.plant.systems import system
from tests.plant.wide import ladder

NO_STOP = np.zeros(1, np.uint8)

ROUNDING = 1e-9
"""Python and compiled code may take their logarithms from different libraries."""


def seeds(quick, thorough):
    """Return the seeds below `thorough`, of which all but the first `quick` are marked so."""
    marked = (pytest.param(seed, marks=pytest.mark.thorough) for seed in range(quick, thorough))
    return [*range(quick), *marked]


def checked_and_compiled(plan_type, case):
    """Return two plans of a scenario: one in checked mode, and an ordinary one."""
    analysis = Analysis(case)
    return plan_type(analysis, None, checked=True), plan_type(analysis, None)


def importance_sampled(case):
    """Return a checked and an ordinary plan with importance sampling, each None if it has none."""
    analysis = Analysis(case)
    return [
        EventPlan(analysis, None, checked=mode).with_importance_sampling() for mode in (True, False)
    ]


def assert_same_tally(checked, compiled, runs):
    """Assert that two plans give the same totals and statistics, and return the checked tally."""
    tally, expected = checked.run(7, runs, NO_STOP), compiled.run(7, runs, NO_STOP)
    # The scatter matrix follows from the totals, and would magnify their rounding.
    tally.scatter = expected.scatter
    for actual_values, expected_values in zip(astuple(tally), astuple(expected), strict=True):
        np.testing.assert_allclose(actual_values, expected_values, ROUNDING, ROUNDING)
    return tally


@pytest.mark.parametrize("seed", seeds(20, 400))
def test_a_random_plant_stays_within_its_arrays(seed):
    checked, compiled = checked_and_compiled(EventPlan, system(seed))
    assert assert_same_tally(checked, compiled, runs=2).totals.any()

    (log, end, _), (expected_log, expected_end, _) = (
        plan.log_run(0, 100, 1000) for plan in (checked, compiled)
    )
    assert end == pytest.approx(expected_end, rel=ROUNDING)
    np.testing.assert_allclose(log.tolist(), expected_log.tolist(), ROUNDING, ROUNDING)


@pytest.mark.parametrize("seed", seeds(12, 400))
def test_importance_sampling_stays_within_its_arrays(seed):
    checked, compiled = importance_sampled(system(seed))
    assert (checked is None) == (compiled is None)
    if checked:
        assert_same_tally(checked, compiled, runs=1)


def test_rare_failures_are_forced_in_checked_mode_too():
    case = scenario(part(mean_life=1e6, law="exponential", replace_time=1.0), horizon=100.0)
    paths, hits = assert_same_tally(*importance_sampled(case), runs=10).biasing_groups[0]
    assert paths == 10 and hits > 0


def test_prefetching_stays_within_its_arrays():
    life = {"law": "exponential", "mean_life": 1000.0, "replace_time": 1.0}
    pairs = ladder(MANY_NODES // 3 + 1, as_network=False, **life)
    case = scenario(*pairs, horizon=20.0, horizon_in="calendar")
    assert assert_same_tally(*checked_and_compiled(EventPlan, case), runs=1).shares.any()


@pytest.mark.parametrize("seed", seeds(5, 100))
def test_the_queue_free_kernel_stays_within_its_arrays(seed):
    case = scenario(*random_structure(seed), horizon=2e4)
    assert assert_same_tally(*checked_and_compiled(NestedPlan, case), runs=2).totals.any()


def test_the_queue_free_kernel_replaces_by_age_in_checked_mode_too():
    case = scenario(part(replace_time=2.0, replace_age=700.0), horizon=2e4)
    assert_same_tally(*checked_and_compiled(NestedPlan, case), runs=2)


@pytest.mark.parametrize("name", ["margins", "jobs", "tournament", "life_tables"])
def test_an_array_that_is_too_short_is_named(name, monkeypatch):
    def shorten(layout):
        layout.state[name] = layout.state[name][: len(layout.state[name]) // 2]

    # This is the last step of planning, and the kernel can do without it.
    monkeypatch.setattr(event_plan, "mark_plain_parts", shorten)
    plan = EventPlan(Analysis(scenario(part(replace_time=1.0))), None, checked=True)
    with pytest.raises(IndexError, match=rf"Index \d+ is outside `{name}`, of length \d+"):
        plan.run(0, 1, NO_STOP)


def test_an_array_of_the_queue_free_kernel_that_is_too_short_is_named(monkeypatch):
    monkeypatch.setattr(nested_plan, "empty_bins", lambda settings: np.zeros((1, 3)))
    plan = NestedPlan(Analysis(scenario(part(replace_time=1.0))), None, checked=True)
    with pytest.raises(IndexError, match="outside `bins`, of length 1"):
        plan.run(0, 1, NO_STOP)


@pytest.mark.parametrize("index", [-1, 3])
def test_an_index_beyond_either_end_is_refused(index):
    message = f"Index {index} is outside `values`, of length 3"
    for array in (np.zeros(3), LifeTable.array(3)):
        with pytest.raises(IndexError, match=message):
            CheckedArray("values", array)[index]
    with pytest.raises(IndexError, match=message):
        CheckedArray("values", np.zeros(3))[index] = 1.0
