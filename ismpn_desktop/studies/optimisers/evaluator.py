"""Simulates candidates on common random numbers, and confirms the best on fresh ones.

With *common random numbers* every candidate meets the same luck, so differences between them are
far more precise than their own figures. But the best of many owes something to that luck, so the
finalists are simulated again on the next seed, which gives the *fresh* numbers.

*Work* is counted in the units of `Plan.work`, and never in seconds, so that an answer repeats
exactly.

A *scenario* is the base design or one of its variants, with all its values filled in. A candidate's
*change* holds the inputs and settings that it alters. A *plan* here is a scenario prepared for the
simulator, a *tally* holds the totals of its runs, and a *trial* is one candidate's tally with what
is needed to compare it. The *reference* is the candidate from which differences are measured. The
*goal* is the indicator by which candidates are ranked.
"""

import copy
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial, reduce
from itertools import pairwise
from operator import add
from statistics import fmean
from typing import Any

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.errors import Cancelled, InputError
from ismpn_desktop.model.fixed_costs import fixed_costs
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.simulation.estimating.estimates import (
    calendar_hours_per_run,
    estimate,
    runs_factor_needed,
)
from ismpn_desktop.simulation.kernels.tally import KEPT_RUNS, Tally
from ismpn_desktop.simulation.planning.events.plan import EventPlan
from ismpn_desktop.simulation.planning.plan import Plan, make_plan, needs_events
from ismpn_desktop.simulation.running.runner import choose_importance_sampling
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option, Outcome
from ismpn_desktop.studies.optimisers.effort import WatchedWorkers, work_per_run
from ismpn_desktop.studies.optimisers.splitting import (
    affected_extremes,
    branches_interact,
    split_scenario,
)
from ismpn_desktop.studies.optimisers.trials import Figures, Trial

UNCHANGED = Candidate("current", 0.0, Change())
"""The candidate that leaves the system as it is."""

SCREENING_DIVISOR = 4
"""A quick trial takes this many times fewer runs than a full one."""

_DEFAULT_WORK = 5e8
"""The work that all the candidates of a search may take together, unless it gives its own."""
_MIN_RUNS, _PILOT_RUNS = 30, 200
"""The runs that a candidate can always afford, and the most that the pilot simulation takes."""
_FRESH_FACTOR = 4
"""A finalist gets this many times the runs of the search."""
_EXPECTED_FINALISTS = 4
"""The number of finalists that is assumed in sharing out the work."""
_BATCHES = 20
"""The number of batches of runs from which the interval of the backorders is found."""
_REST_WEIGHT = 4
"""The unchanged rest's work counts this many times, as its many distributions slow it down."""
_IMPORTANCE_PILOT_SHARE = 0.1
"""The share of a search's work that may go on seeing whether importance sampling is quicker."""


class CandidateEvaluator:
    """The simulator of one search's candidates, which gives them all the same runs.

    It is calibrated for about `count` candidates like the `typical` ones, which change no elements
    but `ids`. With no `ids` they may change anything. Differences are measured from `reference`.
    Unless the settings give the runs, all the candidates together take at most about `work`. With
    `backorders`, which needs the whole system, the figures include those too. If `guesses`, the
    candidates are other guesses at the inputs of one design, and pay for no redesign. If
    `cost_only`, nothing but their life-cycle cost decides between them.
    """

    def __init__(
        self,
        scenario: Scenario,
        job: StudyJob,
        count: int,
        ids: Iterable[str] = (),
        reference: Candidate = UNCHANGED,
        typical: Sequence[Change] = (),
        work: float = _DEFAULT_WORK,
        backorders: bool = False,
        guesses: bool = False,
        cost_only: bool = False,
    ) -> None:
        self._scenario, self._backorders, self._guesses = scenario, backorders, guesses
        self._job, self._settings, self._reference = job, scenario.settings, reference
        self._part, self._rest = split_scenario(scenario, ids)
        """The branches that candidates change, and the rest, which is simulated only once."""
        # The split is given up if a typical change brings in something, such as a limited stock,
        # that keeps the totals of the two sides from adding up. A branch is a subtree of the
        # system.
        if self._rest and any(branches_interact(change.applied(self._part)) for change in typical):
            self._part, self._rest = scenario, None
        # The fixed costs of all that lies outside `_part`, which every trial adds to its own.
        self._other_capital = fixed_costs(scenario).total - fixed_costs(self._part).total
        self._rest_plans: dict[str, Plan] = {}
        """The rest's plans, by the settings that a candidate changes."""
        self._rest_totals: dict[str, Floats] = {}
        """The rest's totals in each run, by the random numbers, the runs and those settings."""
        self._fresh_trials: dict[str, Trial] = {}
        self._searched: dict[str, tuple[Figures, Figures]] = {}
        """Each fully simulated change's figures, and their differences from the reference."""
        confirming = _EXPECTED_FINALISTS * (1 if scenario.settings.runs else _FRESH_FACTOR)
        # Both count trials of the search's length, of which a finalist's longer trial makes
        # several.
        self._expected_trials, self._trials_done = count + confirming, 0.0
        analyses = [Analysis(c.applied(self._part)) for c in typical or [reference.change]]
        # The simulator has two kernels: a queue-free one for simple systems, and a general one with
        # an event queue.
        self._needs_event_kernel = any(map(needs_events, analyses))
        self._importance_sampling, self._cost_only = False, cost_only
        self._work_done = 0.0
        self._run_work, self._work, self._close_call_work = 0.0, work, work
        """The work of one run, that allowed for the search, and that still left for close calls."""
        self.runs, self.fresh_runs = self._run_counts(analyses)
        """The runs of a candidate during the search, and of a finalist on fresh numbers."""
        self._watched_job = replace(job, workers=WatchedWorkers(job.workers, self._count_chunk))
        self.baseline = self.trial(reference.change)
        """The reference's trial on the search's random numbers."""

    @property
    def tried(self) -> int:
        """The number of distinct candidates that the search has had simulated in full."""
        return len(self._searched)

    def option(self, candidate: Candidate) -> Option:
        """Return a candidate's figures on the search's random numbers, simulating it only once."""
        change = candidate.change
        if (key := _key(change)) not in self._searched:
            trial = self.baseline if change == self._reference.change else self.trial(change)
            self._searched[key] = trial.figures, trial.minus(self.baseline)
        return candidate.with_figures(*self._searched[key])

    def quick_differences(self, change: Change) -> Figures:
        """Return a change's differences from the reference, from only the search's first runs."""
        runs = max(self.runs // SCREENING_DIVISOR, min(self.runs, _MIN_RUNS))
        return self.trial(change, runs=runs).minus(self.baseline.first(runs))

    def with_more_runs(self, change: Change) -> Iterator[tuple[int, Figures]]:
        """Yield ever larger numbers of runs, each with the figures that they give for a change.

        This settles close calls. It stops when the work set aside for those is used up, and yields
        nothing if the settings give the runs.
        """
        runs = self.runs
        # `KEPT_RUNS` is the most runs whose totals a tally keeps one by one, as pairing needs.
        while runs < KEPT_RUNS and not self._settings.runs:
            runs = min(_FRESH_FACTOR * runs, KEPT_RUNS)
            if runs * self._run_work > self._close_call_work:
                return
            self._close_call_work -= runs * self._run_work
            yield runs, self.trial(change, runs=runs).figures

    def fresh_trial(self, change: Change) -> Trial:
        """Return a change's trial on fresh random numbers, simulating it only once."""
        if (key := repr((self.fresh_runs, _key(change)))) not in self._fresh_trials:
            self._fresh_trials[key] = self.trial(change, fresh=True)
        return self._fresh_trials[key]

    def contributions(self, whole: Change, parts: Sequence[Candidate]) -> tuple[Option, ...]:
        """Return what each part of a change adds to the others, on the search's random numbers.

        Each option has the whole change's figures, and their differences from the change without
        that part. A part is removed by whole elements, so no two parts may change the same element.
        """
        options, trial = [], self.trial(whole)
        for part in parts:
            others = {i: v for i, v in whole.overrides.items() if i not in part.change.overrides}
            without = self.trial(Change(others, whole.settings))
            options.append(part.with_figures(trial.figures, trial.minus(without)))
        return tuple(options)

    def final_comparison(
        self,
        goal: str,
        finalists: Sequence[Candidate],
        eligible: int,
        options: Iterable[Option],
        **details: Any,
    ) -> Outcome:
        """Simulate the finalists on fresh random numbers, and return the outcome of the search.

        `finalists` come best first, and only the first `eligible` may win. The first gives way to
        one that is now significantly better. The winner gives way to the reference, if that is
        eligible, unless it is significantly better than the reference. `details` are further fields
        of the outcome. With `eligible` at 0 or 1, the first finalist wins as it stands.
        """
        reference = self.fresh_trial(self._reference.change)
        trials = [self.fresh_trial(candidate.change) for candidate in finalists]
        best = min(range(max(eligible, 1)), key=lambda i: trials[i].figures.loss(goal))
        best = best if trials[best].beats(trials[0], goal) else 0
        if not trials[best].beats(reference, goal):
            best = next((i for i in range(eligible) if trials[i] is reference), best)
        order = [best, *(i for i in range(len(trials)) if i != best)]
        lead: Estimate | None = trials[best].minus(trials[order[1]])[goal] if order[1:] else None

        def confirmed(candidate: Candidate, trial: Trial) -> Option:
            return candidate.with_figures(trial.figures, trial.minus(reference))

        return Outcome(
            goal=goal,
            horizon=float(self._settings.horizon),
            horizon_in=self._settings.horizon_in,
            method=self._settings.method,
            runs=self.runs,
            fresh_runs=self.fresh_runs,
            tried=self.tried,
            reference=confirmed(self._reference, reference),
            finalists=tuple(confirmed(finalists[i], trials[i]) for i in order),
            lead=lead,
            options=tuple(options),
            fixed_costs=tuple(
                fixed_costs(self._changed(self._scenario, candidate.change))
                for candidate in (self._reference, finalists[best])
            ),
            **details,
        )

    def _run_counts(self, typical: Sequence[Analysis]) -> tuple[int, int]:
        """Return the runs for the search and for the finalists, and decide on importance sampling.

        A pilot finds the runs that the precision needs, and the work that each takes. The work
        allowed limits them.

        If the settings give the runs, both counts are that number. Raises `InputError` if it is out
        of range, and `TooLong` if the search would exceed the job's time limit.
        """
        job, settings = self._job, self._settings
        if settings.runs and not 2 <= settings.runs <= KEPT_RUNS:
            problem = optimiser_checks.OPTIMISER_RUNS_OUT_OF_RANGE(limit=KEPT_RUNS)
            raise InputError(problem.at(field="runs"))
        plans = [make_plan(analysis, job.cancel) for analysis in typical]
        least_runs = (settings.runs or _MIN_RUNS) * self._expected_trials

        def mean_work(plans: Sequence[Plan]) -> float:
            return fmean(work_per_run(plan, job, least_runs / len(plans)) for plan in plans)

        # The forecast comes first, since even one run may be too long to measure.
        self._affordable_runs(fmean(plan.work for plan in plans), lambda rest: rest.work)
        self._run_work = mean_work(plans)
        most_runs = self._affordable_runs(self._run_work, lambda rest: work_per_run(rest, job, 1))
        if settings.runs:
            return most_runs, most_runs
        runs, plan = min(most_runs, _PILOT_RUNS), plans[0]
        wanted = self._runs_wanted(plan, runs)
        # Importance sampling is considered only if plain runs are too dear and the system is not
        # split. `biased` is the plan with it, or `None` unless it would more than halve the work.
        if wanted > most_runs and not self._rest:
            biased = choose_importance_sampling(
                plan,
                wanted * plan.work,
                settings.precision / 2,
                job.workers,
                job.cancel,
                pilot_work=_IMPORTANCE_PILOT_SHARE * self._work,
            )
            if biased:
                # The less reliable a candidate is, the more importance sampling adds to its work.
                plans.append(
                    make_plan(Analysis(self._reference.change.applied(self._part)), job.cancel)
                )
                biased_work = mean_work([p.with_importance_sampling() or p for p in plans])
                biased_runs = self._affordable_runs(biased_work)
                if not self._cost_only or (
                    self._cost_error(biased, biased_runs) < self._cost_error(plan, most_runs)
                ):
                    self._importance_sampling, self._run_work = True, biased_work
                    runs, most_runs = min(runs, biased_runs), biased_runs
                    wanted = self._runs_wanted(biased, runs)
        runs = int(min(max(wanted, runs), most_runs))
        return runs, min(_FRESH_FACTOR * runs, KEPT_RUNS)

    def _affordable_runs(
        self, run_work: float, work_of: Callable[[Plan], float] = lambda p: p.work
    ) -> int:
        """Return the most runs that each candidate can have, if one run takes `run_work`.

        `work_of` gives that of a run of the rest. Raises `TooLong` if the search would then exceed
        the job's time limit.
        """
        work = run_work * self._expected_trials
        if self._rest:
            # The rest is simulated once for the search, and once more with the finalists' runs.
            work += work_of(self._rest_plan({})) * (1 + _FRESH_FACTOR) * _REST_WEIGHT
        runs = self._settings.runs or min(max(int(self._work / work), _MIN_RUNS), KEPT_RUNS)
        rows = self._expected_trials * len(self._part.structure)
        self._job.require_shorter(runs * work, self._expected_trials, rows)
        return runs

    def _cost_error(self, plan: Plan, runs: int) -> float:
        """Return the width of the life-cycle cost's interval after so many runs of a plan."""
        cost = estimate(
            self._job.sample(plan, runs), plan.settings, plan.extremes, 0.0
        ).life_cycle_cost
        return (cost.high or math.inf) - (cost.low or 0.0)

    def _count_chunk(self, chunk: Tally) -> None:
        """Report progress, and raise `TooLong` if the pace so far would exceed the time limit."""
        self._trials_done += chunk.runs / self.runs
        self._work_done += chunk.work
        share = self._trials_done / self._expected_trials
        if share < 0.5:
            self._job.require_shorter(self._work_done / share)
        if self._job.progress:
            # The count is an estimate: past most of it, close in on the end without reaching it.
            self._job.progress(share if share < 0.9 else 1 - 0.01 / (share - 0.8))

    def _runs_wanted(self, plan: Plan, pilot_runs: int) -> float:
        """Return the runs needed for half the settings' precision, judging by `pilot_runs`.

        An optimum is flat, so it is harder to place than a figure is to estimate.
        """
        # The precision is in per cent, so this is half of it as a fraction.
        share, tally = self._settings.precision / 200, self._job.sample(plan, pilot_runs)
        return pilot_runs * runs_factor_needed(tally, plan.settings, plan.extremes, share)

    def trial(self, change: Change, fresh: bool = False, runs: int = 0) -> Trial:
        """Simulate a change anew, on the search's random numbers or on fresh ones.

        With no `runs`, it gets the usual number for those random numbers. Raises `InputError` if
        the change cannot run.
        """
        cancel, runs = self._job.cancel, runs or (self.fresh_runs if fresh else self.runs)
        if cancel and cancel.is_set():
            raise Cancelled
        analysis = Analysis(changed := self._changed(self._part, change))
        plan = make_plan(analysis, cancel)
        if self._needs_event_kernel and not isinstance(plan, EventPlan):
            # The two kernels deal random numbers to copies differently, so all use the same one.
            plan = EventPlan(analysis, cancel)
        if self._importance_sampling:
            plan = plan.with_importance_sampling() or plan
        # The extremes bound what any one event could add to a run, and so widen the intervals.
        backorders, extremes = None, plan.extremes
        if self._backorders:
            tally, backorders = self._in_batches(_seeded(plan, fresh), runs)
        else:
            tally = self._tally(plan, fresh, runs)
        if self._rest:
            plan = self._rest_plan(change.settings)
            extremes |= plan.extremes
            if (key := repr((fresh, runs, change.settings))) not in self._rest_totals:
                self._rest_totals[key] = self._tally(plan, fresh, runs).totals
            tally = tally.with_totals(tally.totals + self._rest_totals[key])
        capital = self._other_capital + fixed_costs(changed, analysis.arrays).total
        given = {"": change.settings, **change.overrides}  # An empty id stands for the settings.
        inputs = {(i, name): value for i in given for name, value in given[i].items()}
        settings = analysis.scenario.settings
        extremes_of_inputs = partial(affected_extremes, analysis, extremes)
        return Trial(tally, settings, capital, extremes, inputs, extremes_of_inputs, backorders)

    def _changed(self, scenario: Scenario, change: Change) -> Scenario:
        """Return the scenario with a change made, and paid for unless it is only a guess."""
        if self._guesses:
            return scenario.overridden(change.overrides, **change.settings)
        return change.applied(scenario)

    def _rest_plan(self, settings: Mapping[str, Any]) -> Plan:
        """Return the simulation plan of the branches that no candidate changes."""
        assert self._rest
        if (key := repr(settings)) not in self._rest_plans:
            analysis = Analysis(self._rest.overridden(**settings))
            self._rest_plans[key] = make_plan(analysis, self._job.cancel)
        return self._rest_plans[key]

    def _tally(self, plan: Plan, fresh: bool, runs: int) -> Tally:
        return self._watched_job.sample(_seeded(plan, fresh), runs)

    def _in_batches(self, plan: Plan, runs: int) -> tuple[Tally, Floats]:
        """Return the tally of some runs, and the mean backorders in each batch of them.

        A tally keeps no single run's backorders, so their spread has to be that between batches.
        """
        count = min(runs, _BATCHES)
        edges = [runs * batch // count for batch in range(count + 1)]
        batches = ((first, end - first) for first, end in pairwise(edges))
        parts = list(self._watched_job.workers.tallies(plan, batches, self._job.cancel))
        tally = reduce(add, parts)
        # Column 3 has the hours waited for each stock.
        waited = np.array([part.stocks[:, 3].sum() / part.runs for part in parts])
        return tally, waited / calendar_hours_per_run(tally, plan.settings)


def _seeded(plan: Plan, fresh: bool) -> Plan:
    """Return the plan itself, or for fresh numbers a copy with the next seed.

    A plan reads its seed only as it runs, so the copy needs no new planning.
    """
    if fresh:
        plan = copy.copy(plan)
        plan.settings = replace(plan.settings, seed=plan.settings.seed + 1)
    return plan


def _key(change: Change) -> str:
    """Return a text that identifies a change in the caches. The outlay is not part of it."""
    return repr((sorted(change.overrides.items()), change.settings))
