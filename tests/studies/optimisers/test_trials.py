"""Tests the candidate evaluator, and the intervals of paired differences between trials."""

import threading
from dataclasses import replace

import numpy as np
import pytest

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.errors import Cancelled
from ismpn_desktop.model.element import Element
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.settings import Settings
from ismpn_desktop.model.structure import Structure
from ismpn_desktop.simulation.kernels.tally import Tally
from ismpn_desktop.simulation.planning.plan import make_plan
from ismpn_desktop.simulation.running.runner import TooLong, sample, simulate
from ismpn_desktop.simulation.running.workers import local_threads
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Candidate, Change
from ismpn_desktop.studies.optimisers.evaluator import UNCHANGED, CandidateEvaluator
from ismpn_desktop.studies.optimisers.splitting import split_scenario
from ismpn_desktop.studies.optimisers.trials import GOALS, Trial
from tests.diagnostics import refused
from tests.objects import part, random_structure, scenario


def pair(first_life=1000.0, **settings):
    """Return two exponential parts in series."""
    return scenario(
        Element(id="0"),
        part("a", "0", law="exponential", mean_life=first_life, replace_time=1.0, cost=3.0),
        part("b", "0", law="exponential", mean_life=500.0, replace_time=6.0, cost=1.0),
        **{"horizon": 20_000.0, "downtime_cost": 2.0, **settings},
    )


def closed_form(first_life):
    """Return the true value of each goal for `pair`."""
    rates = np.array([1 / first_life, 1 / 500])
    return {
        "mtbf": 1 / rates.sum(),
        "mttr": rates @ [1, 6] / rates.sum(),
        "cost_per_hour": rates @ [5, 13],
        "availability": 1 / (1 + rates @ [1, 6]),
        "life_cycle_cost": 4 + 20_000 * rates @ [5, 13],
    }


def batches_of(case, batches, runs, capital=0.0):
    """Return independent trials of a scenario, each with so many runs."""
    plan = make_plan(Analysis(case))
    totals = sample(plan, batches * runs).totals
    return [
        Trial(Tally.of_runs(0, batch), case.settings, capital, plan.extremes)
        for batch in np.split(totals, batches, axis=1)
    ]


def test_paired_intervals_cover_the_true_difference_95_times_in_100():
    ours, theirs = (batches_of(pair(life), 400, 60, 4) for life in (1300.0, 1000.0))
    trials = list(zip(ours, theirs, strict=True))
    differences = [a.minus(b) for a, b in trials]
    for goal in GOALS:
        true = closed_form(1300)[goal] - closed_form(1000)[goal]
        covered = np.mean([d[goal].low <= true <= d[goal].high for d in differences])
        assert 0.91 < covered < 0.995, goal
        alone, paired = trials[0][0].figures[goal], differences[0][goal]
        assert paired.high - paired.low < 0.8 * (alone.high - alone.low), goal


def rare_wait(life, lead_time, **settings):
    """Return a part that often fails, in series with one that seldom does but has no spare."""
    rare = {"law": "exponential", "mean_life": life, "spares": 0, "lead_time": lead_time}
    return scenario(
        Element(id="0"),
        part("often", "0", law="exponential", replace_time=1.0),
        part("rare", "0", replace_time=1.0, **rare),
        **{"horizon": 10_000.0, "downtime_cost": 1.0, **settings},
    )


@pytest.mark.parametrize("waits_expected", [0.1, 1, 3, 5, 8, 20])
def test_intervals_cover_a_wait_that_the_runs_seldom_or_never_meet(waits_expected):
    life = 50 * 10_000 / waits_expected

    def truth(lead_time):
        rate, lost = 1 / 1000 + 1 / life, 1 / 1000 + (1 + lead_time) / life
        return np.array([lost / rate, lost, 1 / (1 + lost), 10_000 * lost])

    goals = ("mttr", "cost_per_hour", "availability", "life_cycle_cost")
    ours, theirs = (batches_of(rare_wait(life, hours), 200, 50) for hours in (5000.0, 500.0))
    for estimates, true in (
        ([trial.figures for trial in ours], truth(5000)),
        ([a.minus(b) for a, b in zip(ours, theirs, strict=True)], truth(5000) - truth(500)),
    ):
        for goal, value in zip(goals, true, strict=True):
            assert np.mean([f[goal].low <= value <= f[goal].high for f in estimates]) >= 0.9, goal


def test_an_unseen_wait_widens_only_the_differences_that_it_can_change():
    evaluator = CandidateEvaluator(rare_wait(1e10, 5000.0, runs=100), StudyJob(), 2)
    quicker, stocked = (
        evaluator.option(Candidate("set", 0, Change(overrides))).differences.life_cycle_cost
        for overrides in ({"often": {"replace_time": 0.5}}, {"rare": {"spares": 1}})
    )
    assert -5.5 < quicker.low < quicker.high < -4.5
    assert stocked.low == pytest.approx(-3.69 * 5001 / 100, rel=0.01)


def test_a_wait_that_the_pilot_never_met_raises_the_runs():
    short, long = (
        CandidateEvaluator(rare_wait(1e10, t, precision=20), StudyJob(), 1).runs
        for t in (1.0, 5000.0)
    )
    assert short < 1000
    # 3.7 such waits could hide in all the runs, each of which is down 10 h, known within 10%.
    assert long == pytest.approx(3.7 * 5000 / (0.1 * 10), rel=0.1)


def test_a_trial_differs_from_itself_by_exactly_nothing():
    (trial,) = batches_of(pair(), 1, 20)
    assert all(vars(trial.minus(trial)[g]) == {"value": 0, "low": 0, "high": 0} for g in GOALS)


@pytest.mark.parametrize("seed", range(6))
def test_simulating_one_branch_gives_the_figures_of_the_whole(seed):
    branch = random_structure(seed, 7, groups=False)
    elements = [
        Element(id="top", quantity=2, factors=(("heat", 1.5),)),
        *(replace(e, parent=e.parent or "top") for e in branch),
        part("other", "top", replace_time=1.0, cost=7.0),
    ]
    whole = Scenario("Base", Structure(elements), Settings(runs=20, method="exact"))
    change = Change({"e3": {"replace_time": 0.1, "cost": 99.0}})
    assert len(split_scenario(whole, ["e3"])[0].structure) == len(elements) - 1
    figures = (
        CandidateEvaluator(whole, StudyJob(), 1, ["e3"]).option(Candidate("set", 0, change)).figures
    )
    expected = simulate(change.applied(whole))
    for goal in GOALS:
        assert figures[goal].value == pytest.approx(getattr(expected, goal).value, rel=1e-9)
        assert figures[goal].low == pytest.approx(getattr(expected, goal).low, rel=1e-9)


@pytest.mark.parametrize(
    "overrides",
    [
        {"b": {"spares": 1, "lead_time": 100.0}},
        {"b": {"redundancy": "hot", "units": 2, "online_repair": True}},
        {"a": {"service": "S", "service_interval": 300.0}, "b": {"service": "S"}},
        {"0": {"replace_time": 3.0}},
        {"b": {"part_number": "X", "spares": 1}},
        {"0": {"connection": "parallel"}},
        {"0": {"crew": "C", "crew_size": 1}},
        {"0": {"capacity": 10.0}},
        {"b": {"noncritical": True}},
        {"b": {"same_as": "a"}},
        {"b": {"hidden": True, "test_interval": 100.0}},
        {"b": {"ageing": "always"}},
        {i: {"common_cause": "C", "common_share": 0.1} for i in "ab"},
    ],
)
def test_branches_that_affect_each_other_stay_together(overrides):
    assert split_scenario(pair(), ["a"])[1] is not None
    assert split_scenario(pair().overridden(overrides), ["a"])[1] is None


def test_a_calendar_horizon_keeps_the_object_whole():
    assert split_scenario(pair(horizon_in="calendar"), ["a"])[1] is None


def test_a_branch_takes_its_named_service_with_it():
    case = pair().overridden({"a": {"service": "S", "service_interval": 300.0}})
    branch, rest = split_scenario(case, ["a"])
    assert rest is not None
    assert branch.structure.effective_value(branch.structure["a"], "service_interval") == 300


def test_figures_repeat_on_any_threads_and_are_confirmed_on_other_numbers():
    def outcome(threads):
        evaluator = CandidateEvaluator(
            pair(precision=5), StudyJob(local_threads(threads)), 1, ["a"]
        )
        return evaluator.final_comparison("mtbf", [UNCHANGED], 1, [evaluator.option(UNCHANGED)])

    single = outcome(1)
    assert single == outcome(3)
    fresh = simulate(pair(runs=single.fresh_runs, seed=2))
    assert single.best.figures.mtbf.value == pytest.approx(fresh.mtbf.value, rel=1e-12)
    assert single.best.figures.mtbf != single.options[0].figures.mtbf


def test_a_finalist_that_fresh_numbers_put_ahead_wins():
    better = Candidate("set", 0, Change({"b": {"replace_time": 1.0}}))
    worse = Candidate("set", 0, Change({"b": {"replace_time": 5.0}}))
    outcome = CandidateEvaluator(pair(runs=50), StudyJob(), 2).final_comparison(
        "mttr", [worse, better], 2, []
    )
    assert outcome.best.change == better.change
    assert outcome.lead.high < 0


def test_cancelling_a_long_search_and_an_unusable_number_of_runs():
    cancel = threading.Event()
    cancel.set()
    with pytest.raises(Cancelled):
        CandidateEvaluator(pair(), StudyJob(cancel=cancel), 5)
    with pytest.raises(TooLong):
        CandidateEvaluator(pair(horizon=1e12), StudyJob(longest=60), 100)
    with refused("optimiser_runs_out_of_range", limit=100_000, field="runs"):
        CandidateEvaluator(pair(runs=1), StudyJob(), 5)
