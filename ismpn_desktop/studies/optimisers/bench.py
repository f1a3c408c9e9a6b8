"""Simulates candidates on common random numbers, and confirms the best on fresh ones."""

import copy
import threading
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ismpn_desktop.model.errors import Cancelled, InputError, Problem
from ismpn_desktop.model.makeup import Floats, Makeup
from ismpn_desktop.model.pools import Pool, stocks
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.results import Estimate
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.estimating.estimates import checkpoint, relative_margin
from ismpn_desktop.simulation.kernels.tally import KEPT_RUNS
from ismpn_desktop.simulation.planning.event_plan import EventPlan
from ismpn_desktop.simulation.planning.plan import Plan, make_plan, needs_events
from ismpn_desktop.simulation.running.runner import require_shorter, sample
from ismpn_desktop.simulation.running.workers import Workers, local_threads
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option, Outcome
from ismpn_desktop.studies.optimisers.focus import split
from ismpn_desktop.studies.optimisers.trials import Figures, Trial

AS_IT_IS = Candidate("current", 0.0, Change())

GLANCE = 4
"""A glance takes this many times fewer runs."""

_WORK_A_SEARCH = 5e8
_FEWEST_RUNS, _PILOT_RUNS = 30, 200
_FRESH_FACTOR, _FINALISTS = 4, 4
_REST_WEIGHT = 4
"""The rest's work counts this many times: a large one's many laws are slow to draw from."""
_PLANNING_A_ROW = 2e4
"""Planning, in the units of `Plan.work`."""


@dataclass(frozen=True)
class Job:
    """Where a search runs. It raises `TooLong` rather than take over `longest` seconds."""

    workers: Workers = field(default_factory=local_threads)
    progress: Callable[[float], None] | None = None
    cancel: threading.Event | None = None
    longest: float | None = None


class Bench:
    """For about `count` candidates like the `typical` ones, which change no element but `ids`.

    With no `ids` they may change anything. Differences are measured from `reference`.
    """

    def __init__(
        self,
        scenario: Scenario,
        job: Job,
        count: int,
        ids: Iterable[str] = (),
        reference: Candidate = AS_IT_IS,
        typical: Sequence[Change] = (),
    ) -> None:
        self._job, self._settings, self._reference = job, scenario.settings, reference
        self._part, self._rest = split(scenario, ids)
        self._other_capital = _capital(Makeup(scenario.structure))
        self._other_capital -= _capital(Makeup(self._part.structure))
        self._rest_plan = make_plan(Analysis(self._rest), job.cancel) if self._rest else None
        self._rest_totals: dict[str, Floats] = {}
        self._searched: dict[str, tuple[Figures, Figures]] = {}
        self._steps, self._done = count + _FRESH_FACTOR * _FINALISTS, 0.0
        analyses = [Analysis(c.applied(self._part)) for c in typical or [reference.change]]
        self._by_events = any(map(needs_events, analyses))
        self.runs, self.fresh_runs = self._run_counts(analyses)
        self._baseline = self._trial(reference.change)

    @property
    def tried(self) -> int:
        return len(self._searched)

    def option(self, candidate: Candidate) -> Option:
        """On the search's random numbers."""
        change = candidate.change
        if (key := repr((sorted(change.overrides.items()), change.settings))) not in self._searched:
            trial = self._baseline if change == self._reference.change else self._trial(change)
            self._searched[key] = trial.figures, trial.minus(self._baseline)
        return Option(candidate.kind, candidate.value, change, *self._searched[key])

    def glance(self, change: Change) -> Figures:
        """Its differences from the reference in the first of the search's runs."""
        runs = max(self.runs // GLANCE, min(self.runs, _FEWEST_RUNS))
        return self._trial(change, runs=runs).minus(self._baseline.first(runs))

    def contributions(self, whole: Change, parts: Sequence[Candidate]) -> tuple[Option, ...]:
        """What each part adds to the others of a change, on the search's random numbers."""
        found, trial = [], self._trial(whole)
        for part in parts:
            others = {i: v for i, v in whole.overrides.items() if i not in part.change.overrides}
            without = self._trial(Change(others, whole.settings, whole.outlay - part.change.outlay))
            found.append(
                Option(part.kind, part.value, part.change, trial.figures, trial.minus(without))
            )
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
        reference = self._trial(self._reference.change, fresh=True)
        trials = [
            reference if c.change == self._reference.change else self._trial(c.change, fresh=True)
            for c in finalists
        ]
        best = min(range(max(rivals, 1)), key=lambda i: trials[i].figures.loss(goal))
        best = best if trials[best].beats(trials[0], goal) else 0
        if not trials[best].beats(reference, goal):
            best = next((i for i in range(rivals) if trials[i] is reference), best)
        order = [best, *(i for i in range(len(trials)) if i != best)]
        lead: Estimate | None = trials[best].minus(trials[order[1]])[goal] if order[1:] else None

        def confirmed(c: Candidate, trial: Trial) -> Option:
            return Option(c.kind, c.value, c.change, trial.figures, trial.minus(reference))

        return Outcome(
            goal=goal,
            horizon=float(self._settings.horizon),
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
        plan = plans[0]
        work = sum(each.work for each in plans) / len(plans) * self._steps
        if self._rest_plan:
            work += self._rest_plan.work * (1 + _FRESH_FACTOR) * _REST_WEIGHT
        most = settings.runs or min(max(int(_WORK_A_SEARCH / work), _FEWEST_RUNS), KEPT_RUNS)
        if job.longest is not None:
            # Planning uses one thread, however many there are.
            planning = _PLANNING_A_ROW * len(self._part.structure) * job.workers.threads
            require_shorter(most * work + planning * self._steps, job.workers, job.longest)
        if settings.runs:
            return most, most
        pilot = sample(plan, min(most, _PILOT_RUNS), job.workers, job.cancel)
        margin = relative_margin(checkpoint(pilot, plan.settings.horizon))
        # Half of the wanted precision: an optimum is flat, and harder to place than a figure.
        wanted = pilot.runs * (200 * margin / settings.precision) ** 2
        runs = int(min(max(wanted, pilot.runs), most))
        return runs, min(_FRESH_FACTOR * runs, KEPT_RUNS)

    def _trial(self, change: Change, fresh: bool = False, runs: int = 0) -> Trial:
        cancel, runs = self._job.cancel, runs or (self.fresh_runs if fresh else self.runs)
        if cancel and cancel.is_set():
            raise Cancelled
        analysis = Analysis(change.applied(self._part))
        plan = make_plan(analysis, cancel)
        if self._by_events and not isinstance(plan, EventPlan):
            # The two kernels deal random numbers to copies differently, so all use the same one.
            plan = EventPlan(analysis, cancel)
        totals = self._totals(plan, fresh, runs)
        if self._rest and self._rest_plan:
            if (key := repr((fresh, runs, change.settings))) not in self._rest_totals:
                plan = self._rest_plan
                if change.settings:
                    plan = make_plan(Analysis(self._rest.overridden(**change.settings)), cancel)
                self._rest_totals[key] = self._totals(plan, fresh, runs)
            totals = totals + self._rest_totals[key]
        self._done += runs / self.runs
        if self._job.progress:
            # The count is an estimate: past most of it, close in on the end without reaching it.
            share = self._done / self._steps
            self._job.progress(share if share < 0.9 else 1 - 0.01 / (share - 0.8))
        capital = self._other_capital + _capital(analysis.makeup) + change.outlay
        return Trial(totals, analysis.scenario.settings.horizon, capital)

    def _totals(self, plan: Plan, fresh: bool, runs: int) -> Floats:
        """A plan reads its seed only as it runs, so a copy with the next one needs no planning."""
        if fresh:
            plan = copy.copy(plan)
            plan.settings = replace(plan.settings, seed=plan.settings.seed + 1)
        return sample(plan, runs, self._job.workers, self._job.cancel).totals


def spare_price(makeup: Makeup, stock: Pool) -> float:
    return float(makeup.price[list(stock.rows)].max())


def _capital(m: Makeup) -> float:
    stock = sum(pool.values["spares"] * spare_price(m, pool) for pool in stocks(m))
    return float(m.price[0] * m.units[0] * m.quantity[0] + stock)
