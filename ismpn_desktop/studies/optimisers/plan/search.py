"""Puts plans together from the cells, and judges them on the whole object."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from ismpn_desktop.model.element import MONEY
from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.makeup import Floats, Makeup
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.job import Job
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option, Outcome
from ismpn_desktop.studies.optimisers.bench import AS_IT_IS, Bench, capital_of
from ismpn_desktop.studies.optimisers.plan import board
from ismpn_desktop.studies.optimisers.plan.choice import FINE
from ismpn_desktop.studies.optimisers.plan.limits import Limits, mission_hazard, requirements_of
from ismpn_desktop.studies.optimisers.plan.moves import Moves, overrides_of
from ismpn_desktop.studies.optimisers.plan.offers import ADDED_UNITS, Offers, offers
from ismpn_desktop.studies.optimisers.plan.prices import comes_free, priced
from ismpn_desktop.studies.optimisers.plan.steps import weighed_steps
from ismpn_desktop.studies.optimisers.trials import Figures
from ismpn_desktop.studies.requirements import exact_verdicts

PLAN = Inputs(
    "optimise_plan",
    _("Best plan"),
    (
        Field(
            "budget",
            _("Budget"),
            unit=MONEY,
            help=_(
                "The most that the plan may add for redesigns, units, spares and crews together. "
                "Empty: no limit."
            ),
        ),
        Field(
            "added_units",
            _("Added units"),
            "choice",
            default="hot_online",
            choices=ADDED_UNITS,
            help=_("The group that an element becomes when it is allowed more units than one."),
        ),
        Field(
            "from_variants",
            _("Use the variants' changes"),
            "flag",
            default=True,
            help=_("Turn this off if the variants are conditions to withstand, and not choices."),
        ),
    ),
)

_GOAL = "life_cycle_cost"
_WORK, _TRIALS = 4e8, 30
"""Of simulating the whole object, and about how many times that is done."""
_MOST_ROUNDS, _FREE_ROUNDS, _CURVE_POINTS = 6, 3, 7
_IN_CELLS = 0.7
"""Of the progress."""


def optimise_plan(
    scenario: Scenario, values: Values, job: Job, variants: Sequence[Scenario] = ()
) -> Outcome:
    search = _Search(scenario, offers(scenario, variants, values["added_units"]), job)
    limits = search.limits(values["budget"])
    curve = search.board.frontier(search.hour, _CURVE_POINTS)
    plans = search.plans(limits)
    rivals, curve = search.runnable(list(search.offers.variants.values())), search.runnable(curve)
    plans = search.ranked(limits, [*plans, *curve])
    finalists = search.finalists(limits, plans, rivals)
    best, options = finalists[0], [search.option(moves) for moves in rivals]
    if search.misses(limits, best, fresh=True) and limits.budget is not None:
        free = replace(limits, budget=None)
        dearer = search.plans(free)[0]
        if search.spent(dearer) > limits.budget and not search.misses(free, dearer, fresh=True):
            options.append(replace(search.option(dearer), kind="over_budget"))
    options += [replace(search.option(moves), kind="curve") for moves in curve]
    steps = weighed_steps(scenario, best, search.bench, search.board) if best else []
    for step, option in steps:
        if comes_free(step, option.value):
            search.offers.note("variant", step.ids[0])
    outcome = search.bench.conclude(_GOAL, list(map(search.candidate, finalists)), 0, options)
    found = exact_verdicts(outcome.best.change.applied(scenario), outcome.best.figures)
    cautions = {
        "free_downtime": not scenario.settings.downtime_cost,
        "cut_short": any(tuner.cut_short for tuner in search.board.tuners),
        "other_settings": any(_conditions(v) != _conditions(scenario) for v in variants),
    }
    return replace(
        outcome,
        tried=outcome.tried + search.board.tried,
        attainable=all(verdict.outcome == "met" for verdict in found),
        payoffs=tuple(option for _step, option in steps),
        cautions=tuple(name for name, applies in cautions.items() if applies),
        unpriced={kind: tuple(names) for kind, names in search.offers.unpriced.items()},
        required=requirements_of(scenario.settings),
        verdicts={verdict.setting: verdict.outcome for verdict in found},
    )


def _conditions(scenario: Scenario) -> list[object]:
    names = ("horizon", "horizon_in", "downtime_cost", "hours_per_year", "discount_rate")
    return [getattr(scenario.settings, name) for name in names]


class _Search:
    def __init__(self, scenario: Scenario, found: Offers, job: Job) -> None:
        self._scenario, self.offers, self._job = scenario, found, job
        self._in_cells, self._on_whole = 0.0, 0.0
        self.board = board.Board(scenario, found, job, lambda share: self._report(share, 0))
        if not self.board.tuners:
            raise InputError(
                tr(
                    "There is nothing to choose from. A plan needs something that has a price: an "
                    "element that wears, a redesign, a stock, a test, a crew, units that may be "
                    "added, or a variant."
                )
            )
        self._count = _TRIALS + len(found.variants)
        rows = sum(tuner.tries * tuner.cell.size for tuner in self.board.tuners)
        rows += self._count * len(scenario.structure)
        job.require_shorter(board.WORK + _WORK, self.board.tries + self._count, rows)
        self._first = Bench(scenario, replace(job, progress=None), 1, work=_WORK / 10).baseline
        self._scale = self._first.figures.life_cycle_cost.value or 1.0
        self._typical: Moves = ()
        self._candidates: dict[Moves, Candidate] = {(): AS_IT_IS}
        self._hazards: dict[Moves, float] = {}

    @cached_property
    def bench(self) -> Bench:
        """Made for the first plan proposed, whose failures may be far rarer than the object's."""
        job = replace(self._job, progress=lambda share: self._report(0, share), longest=None)
        typical = [self.candidate(self._typical).change, Change()]
        try:
            return Bench(self._scenario, job, self._count, typical=typical, work=_WORK)
        except InputError:
            return Bench(self._scenario, job, self._count, work=_WORK)

    def limits(self, budget: float | None) -> Limits:
        settings, mtbf = self._scenario.settings, self._first.figures.mtbf
        return Limits(settings, budget, settings.horizon / mtbf.value if mtbf else 1.0)

    def candidate(self, plan: Moves) -> Candidate:
        if plan not in self._candidates:
            change = priced(self._scenario, plan)
            bought = capital_of(Makeup(change.applied(self._scenario).structure))
            spent = bought + change.outlay - self._first.capital
            name = next((n for n, moves in self.offers.variants.items() if moves == plan), "")
            kind = "variant" if name else "plan"
            self._candidates[plan] = Candidate(kind, spent, change, source=name)
        return self._candidates[plan]

    def spent(self, plan: Moves) -> float:
        return self.candidate(plan).value

    def option(self, plan: Moves) -> Option:
        return self.bench.option(self.candidate(plan))

    def plans(self, limits: Limits) -> list[Moves]:
        """Those proposed, the best first, with the object as it is.

        The cells' effects add up only nearly, and a requirement needs room for the interval. So
        each plan is simulated whole, and the next allows for what that showed.
        """
        excess, seen = self._excess(limits, (), self._first.figures), []
        plans: list[Moves] = [()]
        for attempt in range(_MOST_ROUNDS):
            plan = self.board.best(limits.slopes, excess, self._scale)
            self._typical = self._typical or plan
            if (attempt and plan in plans) or not self.runnable([plan]):
                break
            plans.append(plan)
            found = self._excess(limits, plan, self.option(plan).figures)
            seen.append(found - limits.slopes @ self.board.effects(plan))
            excess = seen[-1] if attempt < _FREE_ROUNDS - 1 else np.max(seen, axis=0)
        return self.ranked(limits, plans)

    def ranked(self, limits: Limits, plans: list[Moves]) -> list[Moves]:
        return sorted(dict.fromkeys(plans), key=lambda plan: self._rank(limits, plan))

    @property
    def hour(self) -> float:
        """The price of downtime at which the object's would cost as much as all else does."""
        figures, horizon = self._first.figures, self._scenario.settings.horizon
        return self._scale / max(horizon * (1 - (figures.availability.low or 0.0)), 1e-12)

    def finalists(self, limits: Limits, plans: list[Moves], rivals: list[Moves]) -> list[Moves]:
        """In their order on fresh numbers. Changing nothing wins unless it is shown to be worse."""
        rival = self.ranked(limits, rivals)[:1]
        found = list(dict.fromkeys([(), *rival, *plans[:2]]))
        found = [plan for plan in found if self._rank(limits, plan)[0] == 0]
        found.sort(key=lambda plan: self._rank(limits, plan, fresh=True))
        best, now = (self.bench.fresh(self.candidate(plan).change) for plan in (found[0], ()))
        if not self.misses(limits, (), fresh=True) and not best.beats(now, _GOAL):
            found.sort(key=bool)
        return found

    def misses(self, limits: Limits, plan: Moves, fresh: bool) -> bool:
        return self._rank(limits, plan, fresh)[1]

    def _rank(self, limits: Limits, plan: Moves, fresh: bool = False) -> tuple[bool, bool, float]:
        """Whether it is over the budget, whether it misses anything, and its cost with fines."""
        change = self.candidate(plan).change
        figures = self.bench.fresh(change).figures if fresh else self.option(plan).figures
        over = self._excess(limits, plan, figures).clip(0)
        fined = figures.loss(_GOAL) + FINE * self._scale * math.fsum(over)
        return bool(over[-1]), bool(over.any()), fined

    def _excess(self, limits: Limits, plan: Moves, figures: Figures) -> Floats:
        if plan not in self._hazards:
            self._hazards[plan] = mission_hazard(self._scenario, overrides_of(plan))
        return limits.excess(figures, self.spent(plan), self._hazards[plan])

    def runnable(self, plans: list[Moves]) -> list[Moves]:
        found = []
        for plan in plans:
            with suppress(InputError):
                self.option(plan)
                found.append(plan)
        return found

    def _report(self, more_in_cells: float, on_whole: float) -> None:
        self._in_cells += more_in_cells
        self._on_whole = max(self._on_whole, on_whole)
        if self._job.progress:
            in_cells = -math.expm1(-1.5 * self._in_cells)
            self._job.progress(_IN_CELLS * in_cells + (1 - _IN_CELLS) * self._on_whole)
