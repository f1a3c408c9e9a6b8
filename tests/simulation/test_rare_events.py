"""Importance sampling against Markov chains and plain runs, and the intervals where events are
rare.
"""

from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.model.element import Element
from ismpn_desktop.simulation.estimating.estimates import estimate
from ismpn_desktop.simulation.kernels.tally import DOWNTIME, FAILURES
from ismpn_desktop.simulation.planning.events.plan import EventPlan
from ismpn_desktop.simulation.planning.plan import make_plan
from ismpn_desktop.simulation.running.runner import simulate
from ismpn_desktop.simulation.running.workers import local_threads
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Candidate, Change
from ismpn_desktop.studies.optimisers.evaluator import CandidateEvaluator
from tests.objects import scenario
from tests.plant.markov import Chain
from tests.plant.systems import system

GO = np.zeros(1, np.uint8)
CALENDAR = {"horizon_in": "calendar", "method": "exact"}


def unit(id="U", parent="S", mean_life=2e4, **values):
    values = {"law": "exponential", "replace_time": 10.0, **values}
    return Element(id=id, parent=parent, mean_life=mean_life, **values)


def bank(count, connection="parallel", cause=None, **values):
    """Return a scenario of `count` like units, of which one is needed, with one repairer."""
    root = Element(id="S", connection=connection, crew="Fitter", crew_size=1)
    values = {"replace_law": "exponential", **(cause or {}), **values}
    return scenario(root, *(unit(f"U{i}", **values) for i in range(count)), **CALENDAR)


@pytest.fixture
def batch_count(thorough):
    """The number of batches over which the coverage of intervals is measured."""
    return 2000 if thorough else 150


@pytest.fixture
def least_coverage(thorough):
    """The least share of those batches whose 95% intervals must hold the truth.

    It is about three standard errors below 95% for 150 batches, and four for 2,000.
    """
    return 0.93 if thorough else 0.9


def estimate_batches(plan, count, runs):
    """Return the indicators of `count` independent batches of `runs` runs each."""
    tallies = (plan.run(n * runs, runs, GO) for n in range(count))
    return [estimate(tally, plan.settings, plan.extremes) for tally in tallies]


def coverage(batches, name, truth):
    """Return the share of the batches whose interval of an indicator holds the truth.

    A missing estimate counts as a miss. The one exception is the MTTR of a batch that saw no
    failure, which cannot exist: such batches are left out, and do not count as covered either.
    """
    if name == "mttr":
        batches = [batch for batch in batches if not batch.mtbf.is_lower_bound]
    assert len(batches) >= 50
    estimates = [getattr(batch, name) for batch in batches]
    return np.mean([bool(e) and e.low <= truth <= (e.high or np.inf) for e in estimates])


RARE = {
    "1 of 3": bank(3),
    "1 of 4": bank(4),
    "warm standby": bank(3, "standby", dormancy=0.3),
    "a rare common cause": bank(3, cause={"common_cause": "Flood", "common_share": 1e-6}),
}


@pytest.mark.parametrize("name", RARE)
def test_rare_failures_match_their_markov_chain_and_switch_unasked(name):
    result, truth = simulate(RARE[name].overridden(precision=10.0)), Chain(RARE[name]).figures()
    assert result.side_trips and result.precise
    for key, value in truth.items():
        estimated = getattr(result, key)
        assert abs(estimated.value - value) < estimated.high - estimated.low < 0.2 * value
    assert result.availability.value < 1


def test_importance_sampling_gives_one_answer_on_any_threads():
    case = bank(3, law="weibull", shape=1.5, replace_law="fixed").overridden(precision=5.0)
    one, three = (replace(simulate(case, local_threads(n)), seconds=0) for n in (1, 3))
    assert one == three and one.side_trips


def test_the_intervals_of_importance_sampling_cover(batch_count, least_coverage):
    case = bank(3)
    batches = estimate_batches(
        make_plan(Analysis(case)).with_importance_sampling(), batch_count, 400
    )
    for name, value in Chain(case).figures().items():
        assert coverage(batches, name, value) >= least_coverage, name
    assert coverage(batches, "mttr", 10) >= least_coverage


def test_a_rare_stock_out_matches_erlangs_formula():
    # With instant work, the orders on their way are a Poisson count until the object waits.
    stocked = unit(parent="", mean_life=2000.0, replace_time=0.0, spares=9, lead_time=1000.0)
    case = scenario(stocked, **CALENDAR)
    estimated = estimate_batches(make_plan(Analysis(case)).with_importance_sampling(), 1, 1000)[
        0
    ].unavailability
    truth = stats.poisson.pmf(10, 0.5) / stats.poisson.cdf(10, 0.5)
    assert abs(estimated.value - truth) < estimated.high - estimated.low < 0.15 * truth < 1e-10


QUICK_SEEDS = {1, 2, 5, 7, 11, 16, 18, 27, 36}
MORE_WORK = {10: 10, 30: 10, 42: 20}
"""The factor on the work for plants whose figures are far noisier than the others'."""
SEEDS_WITHOUT_BIASING = {0, 3, 9, 13, 38}
"""The plants to which importance sampling does not apply, or in which it biases too few paths."""
SEEDS = [
    pytest.param(seed, marks=() if seed in QUICK_SEEDS else pytest.mark.thorough)
    for seed in sorted({*range(40), 42} - SEEDS_WITHOUT_BIASING)
]


@pytest.mark.parametrize("seed", SEEDS)
def test_importance_sampling_matches_plain_runs_of_any_distribution(seed, thorough):
    work = (5e7 if thorough else 1e7) * MORE_WORK.get(seed, 1)
    case = system(seed).overridden({"e0": {"factors": (("mild", 0.1),)}}, seed=seed)
    plain = EventPlan(Analysis(case), None)
    tallies = [
        p.run(n << 20, int(work / p.work), GO)
        for n, p in enumerate([plain, plain.with_importance_sampling()])
    ]
    error = np.sqrt(sum(np.diag(t.scatter) / t.runs**2 for t in tallies))
    assert tallies[1].biasing_groups[:, 0].sum() > 100
    assert (abs(tallies[0].mean - tallies[1].mean) <= 4 * error).all()
    assert (error < 0.06 * tallies[0].mean)[[FAILURES, DOWNTIME]].all()


def test_an_optimiser_compares_rare_failures_by_importance_sampling():
    case = bank(3).overridden(precision=20.0)
    quicker = Change({f"U{i}": {"replace_time": 5.0} for i in range(3)})
    option = CandidateEvaluator(case, StudyJob(), 1).option(Candidate("design", 0.0, quicker))
    assert option.figures.mtbf.value == pytest.approx(4 * 1.335e10, rel=0.2)


def test_a_long_wait_that_no_run_has_met_delays_the_stop():
    gearbox = unit(
        "Gearbox", mean_life=1e7, replace_time=1.0, cost=10.0, spares=0, lead_time=8760.0
    )
    filter = Element(id="Filter", parent="S", mean_life=2e3, variation=0.2, replace_time=1.0)
    mttr = simulate(scenario(Element(id="S"), filter, gearbox, precision=10.0)).mttr
    assert mttr.low < 2.771 < mttr.high < 3.2


@pytest.mark.parametrize("expected", [0.1, 0.7, 2, 5, 12, 40])
def test_intervals_cover_with_rare_stock_outs(expected, batch_count, least_coverage):
    runs, lead, horizon = 50, 3000.0, 5000.0
    rate = expected / runs / horizon
    rare = unit("Gearbox", mean_life=1 / rate, replace_time=1.0, spares=0, lead_time=lead)
    common = unit("Filter", mean_life=1000.0, replace_time=1.0)
    case = scenario(Element(id="S"), common, rare, horizon=horizon, downtime_cost=1.0)
    down, failures = 1e-3 + rate * (1 + lead), 1e-3 + rate
    truth = {"mttr": down / failures, "cost_per_hour": down, "availability": 1 / (1 + down)}
    batches = estimate_batches(make_plan(Analysis(case)), batch_count, runs)
    for name, value in truth.items():
        assert coverage(batches, name, value) >= least_coverage, name


@pytest.mark.parametrize("law", ["fixed", "exponential"])
@pytest.mark.parametrize("expected", [0.5, 2, 6, 20])
def test_intervals_cover_with_a_repaired_pair_that_rarely_fails(
    expected, law, batch_count, least_coverage
):
    group = {"redundancy": "hot", "units": 2, "online_repair": True, "replace_law": law}
    case = scenario(unit(parent="", **group), downtime_cost=1.0)
    second = 1 - np.exp(-5e-4) if law == "fixed" else 1 / 2001
    mttr = 10 / second - 2e4 if law == "fixed" else 10.0
    mtbf = (1e4 * (1 - second) + 2e4 * second) / second if law == "fixed" else 1e4 / second + 1e4
    batches = estimate_batches(
        make_plan(Analysis(case)), batch_count, int(expected * mtbf / 87_600)
    )
    for name, value in {"mtbf": mtbf, "mttr": mttr, "unavailability": mttr / mtbf}.items():
        assert coverage(batches, name, value) >= least_coverage, name
