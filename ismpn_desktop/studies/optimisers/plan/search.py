"""The plan optimiser's entry point: it proposes plans and judges them on the whole system.

The master problem proposes a plan from subproblems whose effects add up only nearly. So each
proposal is simulated whole, on common random numbers, and the next one allows for the error that
this showed. The final comparison is on fresh random numbers. The package's docstring describes the
whole method.

A *move* gives one decision variable a new value, and a *plan* is a set of moves. The empty plan
`()` leaves the system as it is. A *subproblem* is a part of the system that is optimised alone, and
a plan's *effects* are what it adds to the cost, the failures, the downtime and so on. Its *excess*
over a constraint is the share of the limit by which it misses it. A *scenario* is the base design
or one of its variants, with all its values filled in. *Work* is computing effort, in units of about
one sampled life.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.diagnostics.diagnostic import Diagnostic
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.model.element import MONEY
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.fixed_costs import fixed_costs
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.inputs import StudyInputs, Values
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option, Outcome
from ismpn_desktop.studies.optimisers.decision_variables.design import ARRANGEMENTS
from ismpn_desktop.studies.optimisers.evaluator import UNCHANGED, CandidateEvaluator
from ismpn_desktop.studies.optimisers.plan.constraints import (
    Constraints,
    is_cost_only,
    mission_hazard,
    requirements_of,
)
from ismpn_desktop.studies.optimisers.plan.design_options import DesignOptions, design_options
from ismpn_desktop.studies.optimisers.plan.independence import check_independence
from ismpn_desktop.studies.optimisers.plan.knapsack import PENALTY
from ismpn_desktop.studies.optimisers.plan.master_problem import SUBPROBLEM_WORK, MasterProblem
from ismpn_desktop.studies.optimisers.plan.moves import Moves
from ismpn_desktop.studies.optimisers.plan.outlay import comes_free, priced_change
from ismpn_desktop.studies.optimisers.plan.refusals import refusal_with_ids, untried_options
from ismpn_desktop.studies.optimisers.plan.steps import step_payoffs
from ismpn_desktop.studies.optimisers.trials import Figures
from ismpn_desktop.studies.requirements import exact_verdicts

PLAN = StudyInputs(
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
            choices=ARRANGEMENTS,
            help=_("How an element's units work together when it is allowed more than one."),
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
"""The inputs of the plan optimiser."""

_GOAL = "life_cycle_cost"
_WHOLE_WORK, _WHOLE_TRIALS = 4e8, 30
"""The work allowed for simulating the whole system, and about how many times that is done."""
_MAX_ROUNDS, _CAUTIOUS_ROUND = 6, 3
"""The most plans proposed in turn, and the one after which the worst error so far is assumed."""
_CURVE_POINTS = 7
"""The most plans that are shown on the curve of cost against downtime."""
_SUBPROBLEM_PROGRESS = 0.7
"""The share of the progress bar that stands for the subproblems."""


def optimise_plan(
    scenario: Scenario, values: Values, job: StudyJob, variants: Sequence[Scenario] = ()
) -> Outcome:
    """Find the plan with the least life-cycle cost that meets the requirements within the budget.

    The plan may take changes from `variants`. The outcome's options are those variants, a plan
    over the budget if only that meets the requirements, and the curve of cost against downtime.
    """
    design = design_options(scenario, variants, values["added_units"])
    search = _PlanSearch(scenario, design, job)
    constraints = search.constraints(values["budget"])
    curve = search.master.frontier(search.typical_downtime_price, _CURVE_POINTS)
    plans = search.propose(constraints)
    variant_plans, curve = search.runnable(list(design.variants.values())), search.runnable(curve)
    plans = search.ranked(constraints, [*plans, *curve])
    finalists = search.finalists(constraints, plans, variant_plans)
    best, options = finalists[0], [search.option(plan) for plan in variant_plans]
    # See whether more money would meet the requirements.
    if search.misses(constraints, best) and constraints.budget is not None:
        unbudgeted = replace(constraints, budget=None)
        dearer = search.propose(unbudgeted)[0]
        if search.spent(dearer) > constraints.budget and not search.misses(unbudgeted, dearer):
            options.append(replace(search.option(dearer), kind="over_budget"))
    options += [replace(search.option(plan), kind="curve") for plan in curve]
    steps = step_payoffs(scenario, best, search.evaluator, search.master) if best else []
    # A step is a move, or several that set the same input. Note those taken from a variant for
    # which the project names no price.
    for step, option in steps:
        if comes_free(step, option.value):
            design.note_unpriced("variant", step.ids[0])
    candidates = list(map(search.candidate, finalists))
    # The finalists are already ranked on fresh numbers, so the 0 lets none overtake the first.
    outcome = search.evaluator.final_comparison(_GOAL, candidates, 0, options)
    verdicts = exact_verdicts(outcome.best.change.applied(scenario), outcome.best.figures)
    cautions = {
        "free_downtime": not scenario.settings.downtime_cost,
        # Some subproblem left alternatives untried.
        "cut_short": any(part.cut_short for part in search.master.searches),
        "other_settings": any(_cost_settings(v) != _cost_settings(scenario) for v in variants),
    }
    return replace(
        outcome,
        tried=outcome.tried + search.master.tried,
        attainable=all(verdict.outcome == "met" for verdict in verdicts),
        payoffs=tuple(option for _step, option in steps),
        cautions=tuple(name for name, applies in cautions.items() if applies),
        unpriced={kind: tuple(names) for kind, names in design.unpriced.items()},
        variants_in_part=tuple(design.variants_in_part),
        withheld=tuple(dict.fromkeys(design.withheld)),
        untried=untried_options(design, search.refused),
        independence=check_independence(
            scenario, best, constraints, search.evaluator, search.side_job
        ),
        required=requirements_of(scenario.settings),
        verdicts={verdict.setting: verdict.outcome for verdict in verdicts},
    )


def _cost_settings(scenario: Scenario) -> list[object]:
    """Return the settings that must be equal for two life-cycle costs to be comparable."""
    names = ("horizon", "horizon_in", "downtime_cost", "hours_per_year", "discount_rate")
    return [getattr(scenario.settings, name) for name in names]


class _Rank(NamedTuple):
    """What plans are sorted by, with the best first."""

    over_budget: bool
    misses_any: bool
    """Whether it misses any constraint, the budget included."""
    penalised_cost: float
    """The life-cycle cost, with a penalty in proportion to the excess over the constraints."""


class _PlanSearch:
    """The master problem of a scenario, and the plans that have been simulated whole."""

    def __init__(self, scenario: Scenario, design: DesignOptions, job: StudyJob) -> None:
        self._scenario, self._design, self._job = scenario, design, job
        self._subproblem_passes, self._whole_share = 0.0, 0.0
        """The passes made over the subproblems, and the share done of the whole system's trials."""
        self.master = master = MasterProblem(scenario, design, job, lambda s: self._report(s, 0))
        if not master.searches:
            reasons = map(refusal_with_ids, design.untried)
            raise InputError(optimiser_checks.PLAN_WITHOUT_OPTIONS(), *reasons)
        self._trials = _WHOLE_TRIALS + len(design.variants)
        rows = sum(search.expected_trials * search.subproblem.size for search in master.searches)
        rows += self._trials * len(scenario.structure)
        work = SUBPROBLEM_WORK + _WHOLE_WORK
        # This raises `TooLong` if preparing and running all the trials would exceed the time limit.
        job.require_shorter(work, master.expected_trials + self._trials, rows)
        self._pilot = CandidateEvaluator(
            scenario, replace(self.side_job, longest=job.longest), 1, work=_WHOLE_WORK / 10
        ).baseline
        """A short simulation of the unchanged system, which sets the scales of the search."""
        self._cost_scale = self._pilot.figures.life_cycle_cost.value or 1.0
        self._first_proposal: Moves = ()
        """The first plan proposed that changes anything, on which `evaluator` is calibrated."""
        self._candidates: dict[Moves, Candidate] = {(): UNCHANGED}
        self._hazards: dict[Moves, float] = {}
        """Each plan's −ln P, where P is the probability of completing the mission."""
        self._refused_whole: dict[Moves, Diagnostic] = {}

    @property
    def refused(self) -> dict[Moves, Diagnostic]:
        """The plans, and the parts of plans, that could not run, each with the reason."""
        parts = {moves: why for part in self.master.searches for moves, why in part.refused.items()}
        return parts | self._refused_whole

    @cached_property
    def evaluator(self) -> CandidateEvaluator:
        """The evaluator of the whole system.

        It is calibrated on the first plan proposed, whose failures may be far rarer than those of
        the unchanged system. If that plan cannot run, the unchanged system is used.
        """
        job = replace(self._job, progress=lambda share: self._report(0, share), longest=None)
        cost_only = is_cost_only(self._scenario.settings)
        calibrated = partial(
            CandidateEvaluator,
            self._scenario,
            job,
            self._trials,
            work=_WHOLE_WORK,
            cost_only=cost_only,
        )
        try:
            return calibrated(typical=[self.candidate(self._first_proposal).change, Change()])
        except InputError:
            return calibrated()

    @property
    def side_job(self) -> StudyJob:
        """The job for work that has no share of the progress bar, but shows that it goes on."""
        return replace(self._job, progress=lambda _share: self._report(0, 0), longest=None)

    @property
    def typical_downtime_price(self) -> float:
        """The price of an hour down at which downtime would equal the present life-cycle cost."""
        figures, horizon = self._pilot.figures, self._scenario.settings.horizon
        return self._cost_scale / max(horizon * (1 - (figures.availability.low or 0.0)), 1e-12)

    def constraints(self, budget: float | None) -> Constraints:
        """Return the scenario's requirements and this budget as constraints."""
        settings, mtbf = self._scenario.settings, self._pilot.figures.mtbf
        return Constraints(settings, budget, settings.horizon / mtbf.value if mtbf else 1.0)

    def candidate(self, plan: Moves) -> Candidate:
        """Return a plan as a candidate, named after the variant that it equals, if any."""
        if plan not in self._candidates:
            change = priced_change(self._scenario, plan)
            spent = fixed_costs(change.applied(self._scenario)).total - self._pilot.capital
            name = next((n for n, moves in self._design.variants.items() if moves == plan), "")
            kind = "variant" if name else "plan"
            self._candidates[plan] = Candidate(kind, spent, change, source=name)
        return self._candidates[plan]

    def spent(self, plan: Moves) -> float:
        """Return what a plan adds to the fixed costs, which the budget limits."""
        return self.candidate(plan).value

    def option(self, plan: Moves) -> Option:
        """Simulate a plan on the whole system, with the search's random numbers."""
        return self.evaluator.option(self.candidate(plan))

    def propose(self, constraints: Constraints) -> list[Moves]:
        """Return the master problem's proposals and the empty plan, the best first.

        The subproblems' effects add up only nearly, and a requirement needs room for the
        confidence interval. So each proposal is simulated whole, and the part of its excess that
        its effects do not explain becomes the constant term of the next round's constraints.
        """
        excess, unexplained = self._excess(constraints, (), self._pilot.figures), []
        plans: list[Moves] = [()]
        for attempt in range(_MAX_ROUNDS):
            plan = self.master.solve(constraints.coefficients, excess, self._cost_scale)
            self._first_proposal = self._first_proposal or plan
            # Stop at a plan that repeats or cannot run. An empty first proposal is not a repeat, as
            # its excess came only from the pilot.
            if (attempt and plan in plans) or not self.runnable([plan]):
                break
            plans.append(plan)
            simulated = self._excess(constraints, plan, self.option(plan).figures)
            unexplained.append(simulated - constraints.coefficients @ self.master.effects(plan))
            cautious = len(unexplained) >= _CAUTIOUS_ROUND
            excess = np.max(unexplained, axis=0) if cautious else unexplained[-1]
        return self.ranked(constraints, plans)

    def ranked(self, constraints: Constraints, plans: list[Moves]) -> list[Moves]:
        """Return the distinct plans, the best first, on the search's random numbers."""
        return sorted(dict.fromkeys(plans), key=lambda plan: self._rank(constraints, plan))

    def finalists(
        self, constraints: Constraints, plans: list[Moves], variant_plans: list[Moves]
    ) -> list[Moves]:
        """Rank the two best plans, the best variant and the empty plan on fresh random numbers.

        Those over the budget are left out. The empty plan wins if it meets the requirements and
        the best of the others is not significantly cheaper.
        """
        best_variant = self.ranked(constraints, variant_plans)[:1]
        entrants = dict.fromkeys([(), *best_variant, *plans[:2]])
        finalists = [plan for plan in entrants if not self._rank(constraints, plan).over_budget]
        finalists.sort(key=lambda plan: self._rank(constraints, plan, fresh=True))
        best, unchanged = (
            self.evaluator.fresh_trial(self.candidate(plan).change) for plan in (finalists[0], ())
        )
        if not self.misses(constraints, ()) and not best.beats(unchanged, _GOAL):
            finalists.sort(key=bool)  # The empty plan goes first, and the rest keep their order.
        return finalists

    def misses(self, constraints: Constraints, plan: Moves) -> bool:
        """Return whether a plan misses any constraint, on fresh random numbers."""
        return self._rank(constraints, plan, fresh=True).misses_any

    def runnable(self, plans: list[Moves]) -> list[Moves]:
        """Simulate each plan on the whole system, and return those that are not refused."""
        for plan in plans:
            try:
                self.option(plan)
            except InputError as error:
                self._refused_whole[plan] = error.problems[0]
        return [plan for plan in plans if plan not in self._refused_whole]

    def _rank(self, constraints: Constraints, plan: Moves, fresh: bool = False) -> _Rank:
        """Return a plan's rank, on the search's random numbers or on fresh ones."""
        change = self.candidate(plan).change
        figures = (self.evaluator.fresh_trial(change) if fresh else self.option(plan)).figures
        over = self._excess(constraints, plan, figures).clip(0)
        penalised_cost = figures.loss(_GOAL) + PENALTY * self._cost_scale * math.fsum(over)
        # The last constraint is the budget.
        return _Rank(bool(over[-1]), bool(over.any()), penalised_cost)

    def _excess(self, constraints: Constraints, plan: Moves, figures: Figures) -> Floats:
        """Return a plan's excess over each constraint, given its simulated figures."""
        if plan not in self._hazards:
            self._hazards[plan] = mission_hazard(self._scenario, self.candidate(plan).change)
        return constraints.excess(figures, self.spent(plan), self._hazards[plan])

    def _report(self, more_passes: float, whole_share: float) -> None:
        """Report progress, given more passes over the subproblems or the whole system's share.

        The number of passes is not known beforehand, so their part only approaches its end.
        """
        self._subproblem_passes += more_passes
        self._whole_share = max(self._whole_share, whole_share)
        if self._job.progress:
            in_subproblems = _SUBPROBLEM_PROGRESS * -math.expm1(-1.5 * self._subproblem_passes)
            self._job.progress(in_subproblems + (1 - _SUBPROBLEM_PROGRESS) * self._whole_share)
