"""Tests that a search is sized, announced and followed by the work that its runs really take."""

from dataclasses import replace

import pytest

from ismpn_desktop.simulation.running.runner import TooLong
from ismpn_desktop.simulation.running.workers import local_threads
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Change
from ismpn_desktop.studies.optimisers.catalogue import OPTIMISERS
from ismpn_desktop.studies.optimisers.effort import WatchedWorkers
from ismpn_desktop.studies.optimisers.evaluator import CandidateEvaluator
from resources.examples.radar import radar
from tests.benchmarks.plan import pumps
from tests.objects import part, scenario

PLAN = OPTIMISERS["plan"]


def counting_job(**options):
    """Return a job, and the list to which it adds the work of each chunk that it runs."""
    work = []
    workers = WatchedWorkers(local_threads(1), lambda chunk: work.append(chunk.work))
    return StudyJob(workers, **options), work


def patched_up(**values):
    """Return a wearing part that is only ever patched up, and fails 65,000 times in 10 lives."""
    life = {"law": "weibull", "shape": 5.0, "variation": None, "restoration": 0.0}
    pump = part(**life | values, replace_time=1e-3, replace_cost=1.0)
    return scenario(pump, horizon=10_000.0, precision=0.01, method="exact")


def test_the_runs_are_limited_by_their_measured_work():
    job, work = counting_job()
    evaluator = CandidateEvaluator(patched_up(), job, 4, work=1e7)
    assert (evaluator.runs, evaluator.fresh_runs) == (30, 120)
    assert sum(work) < 2e8


def test_a_search_that_is_far_longer_than_forecast_is_announced_after_one_run():
    job, work = counting_job(longest=20)
    with pytest.raises(TooLong):
        CandidateEvaluator(patched_up(), job, 500)
    assert len(work) == 1


def test_a_candidate_that_is_far_longer_than_the_typical_one_is_announced():
    job, work = counting_job(longest=20)
    evaluator = CandidateEvaluator(patched_up(restoration=1.0).overridden(runs=40), job, 500)
    with pytest.raises(TooLong):
        evaluator.trial(Change({"p": {"restoration": 0.0}}))
    assert sum(work) < 2e8


def test_a_plan_passes_on_the_warning_and_does_not_take_it_for_a_refused_option():
    case = pumps(runs=100_000).scenario().overridden({"P": {"most_units": 12}})
    with pytest.raises(TooLong):
        PLAN.run(case, PLAN.inputs.defaults, StudyJob(local_threads(1), longest=30))


def test_a_plan_reports_progress_within_its_one_subproblem():
    job, work = counting_job()
    seen = []
    job = replace(job, progress=lambda share: seen.append((len(work), share)))
    PLAN.run(pumps(downtime_cost=20_000.0, runs=200).scenario(), PLAN.inputs.defaults, job)
    chunks, shares = zip(*seen, strict=True)
    assert list(shares) == sorted(shares)
    assert shares[-1] < 1
    assert max(later - earlier for earlier, later in zip((0, *chunks), chunks, strict=False)) < 8


@pytest.mark.thorough
def test_three_pumps_take_no_more_work_than_the_radar():
    totals = []
    for project in (radar(), pumps(downtime_cost=1000.0)):
        job, work = counting_job()
        PLAN.run(project.scenario(), PLAN.inputs.defaults, job, project=project)
        totals.append(sum(work))
    assert totals[1] < totals[0]
