"""Tests of what the reference simulator cannot check: the engine's shortcuts, timeline and
cache.
"""

import os
import pickle
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.element import Element
from ismpn_desktop.simulation.planning.events import plan as event_plan
from ismpn_desktop.simulation.planning.plan import make_plan, needs_events
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.simulation.running.timeline import simulate_timeline
from tests.objects import part, scenario
from tests.plant.systems import system

GO = np.zeros(1, np.uint8)
"""A stop flag that is never set."""


def regular(id, life, parent="S", **values):
    """Return a part that fails almost exactly at the age `life`, and takes 10 hours to replace."""
    return part(id, parent, mean_life=life, variation=0.001, replace_time=10.0, **values)


@pytest.mark.parametrize("seed", range(12))
def test_the_shortcut_for_simple_parts_gives_the_same_runs(seed, monkeypatch):
    analysis = Analysis(system(seed, ("hidden", "restoration", "unrepaired", "group", "stock")))
    short = event_plan.EventPlan(analysis, None).run(0, 30, GO)
    monkeypatch.setattr(event_plan, "mark_plain_parts", lambda layout: None)
    long = event_plan.EventPlan(analysis, None).run(0, 30, GO)
    for name in ("totals", "shares", "causes", "crews"):
        assert getattr(short, name) == pytest.approx(getattr(long, name), rel=1e-9)


def test_a_pickled_plan_gives_the_same_runs():
    plan = make_plan(Analysis(system(3))).with_importance_sampling()
    sent = pickle.loads(pickle.dumps(plan))
    assert (sent.run(5, 20, GO).totals == plan.run(5, 20, GO).totals).all()


def test_unlike_branches_that_nobody_repairs_need_no_queue():
    branches = [
        part("a", "S", law="exponential"),
        part("b", "S", law="exponential", mean_life=500.0),
    ]
    case = scenario(
        Element(id="S", connection="parallel", replace_time=1.0), *branches, horizon=1e6
    )
    assert not needs_events(Analysis(case))
    for horizon_in in ("operating", "calendar"):
        result = simulate(case.overridden(horizon_in=horizon_in))
        assert result.mtbf.value == pytest.approx(1000 + 500 - 1000 / 3, rel=0.01)


def test_minimal_repair_goes_on_far_past_the_laws_usual_lives():
    # The failures by an age are the cumulative hazard, here some 350.
    case = scenario(part(replace_time=0.0, restoration=0.0, variation=0.3), horizon=6.3e4, runs=300)
    hazard = -float(Analysis(case).life_distribution().log_survival(6.3e4))
    assert simulate(case).failures / 300 == pytest.approx(hazard, rel=0.01)


def test_switching_one_user_off_leaves_the_stock_to_the_others():
    shared = {"law": "exponential", "mean_life": 5000.0, "replace_time": 1.0, "part_number": "PS"}
    holder = part("A", "S", spares=0, lead_time=500.0, off=True, **shared)
    result = simulate(scenario(Element(id="S"), holder, part("B", "S", **shared)))
    assert result.availability.value == pytest.approx(5000 / 5501, rel=1e-3)


def test_a_roll_up_with_the_right_mean_life_can_still_get_exact_figures_beside_it():
    elements = (
        Element(id="S", replace_time=2.0),
        part("p", "S", mean_life=1e6, variation=1.0, quantity=70),
    )
    result = simulate(scenario(*elements, precision=2.0))
    assert not result.roll_up_gaps
    assert result.mtbf.value == pytest.approx(134_800, rel=0.04)
    assert result.exact.mtbf.value == pytest.approx(700_900, rel=0.04)
    assert simulate(scenario(*elements, method="exact", runs=9)).exact is None


def test_a_roll_up_within_five_per_cent_has_no_figures_beside_it():
    parts = part("a", "S"), part("b", "S", mean_life=1e5)
    assert simulate(scenario(Element(id="S", replace_time=1.0), *parts)).exact is None


def test_the_timeline_follows_each_element_through_its_states():
    root = Element(id="S", connection="standby", crew="Fitter", crew_size=1)
    first, second = regular("A", 100.0, delay=3.0), regular("B", 5.0)
    history = simulate_timeline(scenario(root, first, second, horizon=118.0, horizon_in="calendar"))
    lanes = {
        lane.id: list(zip(np.round(lane.times), lane.states, strict=True)) for lane in history.lanes
    }
    assert lanes["A"] == [(0, "working"), (100, "no_spare"), (103, "repair"), (113, "working")]
    assert lanes["B"] == [(0, "waiting"), (100, "working"), (105, "no_crew"), (113, "repair")]
    assert history.whole.states == ("working", "down", "working")
    assert [(e.subject, e.stops_object, round(e.stop_hours)) for e in history.events] == [
        ("A", False, 0),
        ("B", True, 8),
    ]
    assert (history.end, history.complete) == (118, True)


def test_a_hidden_failure_shows_as_unseen_until_its_test():
    trip = regular("T", 30.0, "", hidden=True, test_interval=50.0, test_time=2.0)
    history = simulate_timeline(scenario(trip, horizon=70.0, horizon_in="calendar"))
    assert history.lanes[0].states == ("working", "unseen", "planned", "repair", "working")
    assert np.round(history.lanes[0].times).tolist() == [0, 30, 50, 52, 62]
    assert [event.kind for event in history.events] == ["failure", "test", "repair"]
    assert round(history.events[0].stop_hours) == 32


def test_kernels_still_compile_with_a_damaged_cache_or_a_full_disk(tmp_path):
    script = tmp_path / "tiny.py"
    script.write_text(
        "import os, pathlib\n"
        "from numba.core.caching import IndexDataCacheFile\n"
        "from ismpn_desktop.simulation.kernels.cache import cache_folder\n"
        "from ismpn_desktop.simulation.kernels.jit import kernel\n"
        "def double(x):\n"
        "    return 2 * x\n"
        "def hits():\n"
        "    compiled = kernel(double)\n"
        "    assert compiled(21) == 42\n"
        "    return sum(compiled.stats.cache_hits.values())\n"
        "assert (hits(), hits()) == (0, 1)\n"
        "for suffix, content in (('nbi', b''), ('nbc', b''), ('nbc', b'\\x80\\x05rubbish')):\n"
        "    next(cache_folder().rglob('*.' + suffix)).write_bytes(content)\n"
        "    assert (hits(), hits()) == (0, 1)\n"
        "def full(*arguments):\n"
        "    raise OSError(28, os.strerror(28))\n"
        "next(cache_folder().rglob('*.nbi')).write_bytes(b'')\n"
        "IndexDataCacheFile._open_for_write = full\n"
        "assert (hits(), hits()) == (0, 0)\n"
    )
    environment = {"ISMPN_CACHE": str(tmp_path), "PYTHONPATH": str(Path(__file__).parents[2])}
    subprocess.run([sys.executable, script], env=os.environ | environment, check=True)
