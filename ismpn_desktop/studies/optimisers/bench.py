"""Simulates candidates on common random numbers, and confirms the best on fresh ones."""

import copy
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial, reduce
from itertools import pairwise
from operator import add
from typing import Any

import numpy as np

from ismpn_desktop.model.errors import Cancelled, InputError, Problem
from ismpn_desktop.model.makeup import Floats, Makeup
from ismpn_desktop.model.pools import stock_cost
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.estimating.estimates import calendar_hours, shortage_of_runs
from ismpn_desktop.simulation.kernels.tally import KEPT_RUNS, Tally
from ismpn_desktop.simulation.planning.events.plan import EventPlan
from ismpn_desktop.simulation.planning.plan import Plan, make_plan, needs_events
from ismpn_desktop.simulation.running.runner import quicker_by_side_trips
from ismpn_desktop.studies.job import Job
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option, Outcome
from ismpn_desktop.studies.optimisers.focus import coupled, split, touched
from ismpn_desktop.studies.optimisers.trials import Figures, Trial

AS_IT_IS = Candidate("current", 0.0, Change())

GLANCE = 4
"""A glance takes this many times fewer runs."""

_WORK_A_SEARCH = 5e8
_FEWEST_RUNS, _PILOT_RUNS = 30, 200
_FRESH_FACTOR, _FINALISTS, _BATCHES = 4, 4, 20
_REST_WEIGHT = 4
"""The rest's work counts this many times: a large one's many laws are slow to draw from."""
_TRIPS_PILOT = 0.1
"""The share of a search's work that may go on seeing whether side trips are quicker."""


class Bench:
    """For about `count` candidates like the `typical` ones, which change no element but `ids`.

    With no `ids` they may change anything. Differences are measured from `reference`.
    Unless the settings give the runs, all of them together take at most about `work`.
    With `backorders`, which needs the whole object, the figures have those too.
    """

    def __init__(
        self,
        scenario: Scenario,
        job: Job,
        count: int,
        ids: Iterable[str] = (),
        reference: Candidate = AS_IT_IS,
        typical: Sequence[Change] = (),
        work: float = _WORK_A_SEARCH,
        backorders: bool = False,
    ) -> None:
        self._backorders = backorders
        self._job, self._settings, self._reference = job, scenario.settings, reference
        self._part, self._rest = split(scenario, ids)
        if self._rest and any(coupled(change.applied(self._part)) for change in typical):
            self._part, self._rest = scenario, None
        self._other_capital = capital_of(Makeup(scenario.structure))
        self._other_capital -= capital_of(Makeup(self._part.structure))
        self._rests: dict[str, Plan] = {}
        self._rest_totals: dict[str, Floats] = {}
        self._confirmed: dict[str, Trial] = {}
        self._searched: dict[str, tuple[Figures, Figures]] = {}
        confirming = _FINALISTS * (1 if scenario.settings.runs else _FRESH_FACTOR)
        self._steps, self._done = count + confirming, 0.0
        analyses = [Analysis(c.applied(self._part)) for c in typical or [reference.change]]
        self._by_events = any(map(needs_events, analyses))
        self._by_side_trips = False
        self._run_work, self._work, self._spare_work = 0.0, work, work
        self.runs, self.fresh_runs = self._run_counts(analyses)
        self.baseline = self.trial(reference.change)

    @property
    def tried(self) -> int:
        return len(self._searched)

    def option(self, candidate: Candidate) -> Option:
        """On the search's random numbers."""
        change = candidate.change
        if (key := _key(change)) not in self._searched:
            trial = self.baseline if change == self._reference.change else self.trial(change)
            self._searched[key] = trial.figures, trial.minus(self.baseline)
        return candidate.found(*self._searched[key])

    def glance(self, change: Change) -> Figures:
        """Its differences from the reference in the first of the search's runs."""
        runs = max(self.runs // GLANCE, min(self.runs, _FEWEST_RUNS))
        return self.trial(change, runs=runs).minus(self.baseline.first(runs))

    def closer(self, change: Change) -> Iterator[tuple[int, Figures]]:
        """Its figures in ever more runs, while the work set aside for close calls lasts."""
        runs = self.runs
        while runs < KEPT_RUNS and not self._settings.runs:
            runs = min(_FRESH_FACTOR * runs, KEPT_RUNS)
            if runs * self._run_work > self._spare_work:
                return
            self._spare_work -= runs * self._run_work
            yield runs, self.trial(change, runs=runs).figures

    def fresh(self, change: Change) -> Trial:
        if (key := repr((self.fresh_runs, _key(change)))) not in self._confirmed:
            self._confirmed[key] = self.trial(change, fresh=True)
        return self._confirmed[key]

    def contributions(self, whole: Change, parts: Sequence[Candidate]) -> tuple[Option, ...]:
        """What each part adds to the others of a change, on the search's random numbers."""
        found, trial = [], self.trial(whole)
        for part in parts:
            others = {i: v for i, v in whole.overrides.items() if i not in part.change.overrides}
            without = self.trial(Change(others, whole.settings, whole.outlay - part.change.outlay))
            found.append(part.found(trial.figures, trial.minus(without)))
        return tuple(found)

    def conclude(
        self,
        goal: str,
        finalists: Sequence[Candidate],
        rivals: int,
        options: Iterable[Option],
        **details: Any,
    ) -> Outcome:
        """Run the finalists, best first, on fresh numbers.

        The first `rivals` of them may win. The first yields to one that now beats it, and to
        the reference unless it beats that.
        """
        reference = self.fresh(self._reference.change)
        trials = [self.fresh(candidate.change) for candidate in finalists]
        best = min(range(max(rivals, 1)), key=lambda i: trials[i].figures.loss(goal))
        best = best if trials[best].beats(trials[0], goal) else 0
        if not trials[best].beats(reference, goal):
            best = next((i for i in range(rivals) if trials[i] is reference), best)
        order = [best, *(i for i in range(len(trials)) if i != best)]
        lead: Estimate | None = trials[best].minus(trials[order[1]])[goal] if order[1:] else None

        def confirmed(c: Candidate, trial: Trial) -> Option:
            return c.found(trial.figures, trial.minus(reference))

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
            **details,
        )

    def _run_counts(self, typical: Sequence[Analysis]) -> tuple[int, int]:
        """From the plan and a pilot, never from the clock, so that figures repeat exactly."""
        job, settings = self._job, self._settings
        if settings.runs and not 2 <= settings.runs <= KEPT_RUNS:
            message = tr(
                "An optimiser takes 2 to {limit} runs for each candidate. Change the number of "
                "runs in the settings, or leave it empty.",
                limit=KEPT_RUNS,
            )
            raise InputError(Problem(message, field="runs"))
        plans = [make_plan(analysis, job.cancel) for analysis in typical]
        self._run_work = sum(plan.work for plan in plans) / len(plans)
        work = self._run_work * self._steps
        if self._rest:
            work += self._of_rest({}).work * (1 + _FRESH_FACTOR) * _REST_WEIGHT
        most = settings.runs or min(max(int(self._work / work), _FEWEST_RUNS), KEPT_RUNS)
        job.require_shorter(most * work, self._steps, self._steps * len(self._part.structure))
        if settings.runs:
            return most, most
        runs, plan = min(most, _PILOT_RUNS), plans[0]
        wanted = self._runs_wanted(plan, runs)
        if wanted > most and not self._rest:
            half, plain = settings.precision / 2, wanted * plan.work
            trial = _TRIPS_PILOT * self._work
            if other := quicker_by_side_trips(plan, plain, half, job.workers, job.cancel, trial):
                self._by_side_trips, wanted = True, self._runs_wanted(other, runs)
        runs = int(min(max(wanted, runs), most))
        return runs, min(_FRESH_FACTOR * runs, KEPT_RUNS)

    def _runs_wanted(self, plan: Plan, pilot: int) -> float:
        # Half of the wanted precision: an optimum is flat, and harder to place than a figure.
        share, tally = self._settings.precision / 200, self._tally(plan, False, pilot)
        return pilot * shortage_of_runs(tally, plan.settings, plan.extremes, share)

    def trial(self, change: Change, fresh: bool = False, runs: int = 0) -> Trial:
        """Simulated anew at each call."""
        cancel, runs = self._job.cancel, runs or (self.fresh_runs if fresh else self.runs)
        if cancel and cancel.is_set():
            raise Cancelled
        analysis = Analysis(change.applied(self._part))
        plan = make_plan(analysis, cancel)
        if self._by_events and not isinstance(plan, EventPlan):
            # The two kernels deal random numbers to copies differently, so all use the same one.
            plan = EventPlan(analysis, cancel)
        if self._by_side_trips:
            plan = plan.with_side_trips() or plan
        waiting, extremes = None, plan.extremes
        if self._backorders:
            tally, waiting = self._in_batches(_seeded(plan, fresh), runs)
        else:
            tally = self._tally(plan, fresh, runs)
        if self._rest:
            plan = self._of_rest(change.settings)
            extremes |= plan.extremes
            if (key := repr((fresh, runs, change.settings))) not in self._rest_totals:
                self._rest_totals[key] = self._tally(plan, fresh, runs).totals
            tally = tally.with_totals(tally.totals + self._rest_totals[key])
        self._done += runs / self.runs
        if self._job.progress:
            # The count is an estimate: past most of it, close in on the end without reaching it.
            share = self._done / self._steps
            self._job.progress(share if share < 0.9 else 1 - 0.01 / (share - 0.8))
        capital = self._other_capital + capital_of(analysis.makeup) + change.outlay
        given = {"": change.settings, **change.overrides}
        inputs = {(i, name): value for i in given for name, value in given[i].items()}
        settings = analysis.scenario.settings
        bearing = partial(touched, analysis, extremes)
        return Trial(tally, settings, capital, extremes, inputs, bearing, waiting)

    def _of_rest(self, settings: Mapping[str, Any]) -> Plan:
        assert self._rest
        if (key := repr(settings)) not in self._rests:
            analysis = Analysis(self._rest.overridden(**settings))
            self._rests[key] = make_plan(analysis, self._job.cancel)
        return self._rests[key]

    def _tally(self, plan: Plan, fresh: bool, runs: int) -> Tally:
        return self._job.sample(_seeded(plan, fresh), runs)

    def _in_batches(self, plan: Plan, runs: int) -> tuple[Tally, Floats]:
        """A tally keeps no run's backorders, so their spread is that between batches of runs."""
        count = min(runs, _BATCHES)
        edges = [runs * batch // count for batch in range(count + 1)]
        batches = ((first, end - first) for first, end in pairwise(edges))
        parts = list(self._job.workers.tallies(plan, batches, self._job.cancel))
        tally = reduce(add, parts)
        waited = np.array([part.stocks[:, 3].sum() / part.runs for part in parts])
        return tally, waited / calendar_hours(tally, plan.settings)


def _seeded(plan: Plan, fresh: bool) -> Plan:
    """A plan reads its seed only as it runs, so a copy with the next one needs no planning."""
    if fresh:
        plan = copy.copy(plan)
        plan.settings = replace(plan.settings, seed=plan.settings.seed + 1)
    return plan


def _key(change: Change) -> str:
    return repr((sorted(change.overrides.items()), change.settings))


def capital_of(m: Makeup) -> float:
    """The purchase and the first spares."""
    return float(m.price[0] * m.units[0] * m.quantity[0] + stock_cost(m))
