"""Measures what each step of a plan adds to the others, on fresh random numbers.

A step is a move, or several that set the same input. Its payoff is the difference between the whole
plan and the plan without it, so the payoffs of steps that interact need not add up.

A *move* gives one decision variable a new value, and a *plan* is a set of moves. A *subproblem* is
a part of the system that is optimised alone. A *trial* holds the simulated runs of one change, and
an *option* its figures. *Fresh* random numbers are ones that the search did not use. A *scenario*
is the base design or one of its variants, with all its values filled in.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

from ismpn_desktop.core.arrays import Floats
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option
from ismpn_desktop.studies.optimisers.decision_variables.design import AddedUnits
from ismpn_desktop.studies.optimisers.decision_variables.variable import as_overrides
from ismpn_desktop.studies.optimisers.evaluator import CandidateEvaluator
from ismpn_desktop.studies.optimisers.plan.master_problem import MasterProblem
from ismpn_desktop.studies.optimisers.plan.moves import Move, Moves, as_steps, merged
from ismpn_desktop.studies.optimisers.plan.outlay import priced_change
from ismpn_desktop.studies.optimisers.trials import Trial

_MAX_STEPS, _MAX_ROWS = 40, 10_000
"""Up to this many steps, and this many steps × rows, the whole system is simulated without each
step. Beyond that, only the step's subproblem is."""


def step_payoffs(
    scenario: Scenario, plan: Moves, evaluator: CandidateEvaluator, master: MasterProblem
) -> list[tuple[Move, Option]]:
    """Return each step with its payoff, the greatest saving in life-cycle cost first.

    An option's value is what the step costs at the start, and its figures are the whole plan's.
    """
    whole, count = evaluator.fresh_trial(priced_change(scenario, plan)), len(as_steps(plan))
    if count <= _MAX_STEPS and count * len(scenario.structure) <= _MAX_ROWS:
        # `True` asks for fresh numbers, here with only as many runs as the search had.
        payoffs = list(_payoffs(scenario, plan, lambda c: evaluator.trial(c, True, evaluator.runs)))
    else:
        payoffs = []
        for search, moves in master.by_subproblem(plan).items():
            simulate = _simulator_within(whole, search.evaluator)
            payoffs += _payoffs(search.subproblem.scenario, moves, simulate)
    payoffs.sort(key=lambda pair: pair[1].differences.life_cycle_cost.value)
    return [(step, replace(option, figures=whole.figures)) for step, option in payoffs]


def _payoffs(
    scenario: Scenario, plan: Moves, simulate: Callable[[Change], Trial]
) -> Iterator[tuple[Move, Option]]:
    """Yield each step with its payoff. Steps that cannot be left out alone are measured as one."""
    steps, whole = as_steps(plan), priced_change(scenario, plan)
    trial, inseparable = simulate(whole), list[Move]()

    def payoff(step: Move, others: Moves) -> tuple[Move, Option]:
        without = simulate(rest := priced_change(scenario, others))
        # A step that adds units also raises the costs that are paid for each of them.
        raised = (
            (element_id, name, value)
            for element_id, values in whole.overrides.items()
            for name, value in values.items()
            if step.kind == AddedUnits.kind
            and rest.overrides.get(element_id, {}).get(name) != value
        )
        overrides = as_overrides([*step.assignments, *raised])
        change = Change(overrides, outlay=whole.outlay - rest.outlay)
        spent = trial.capital - without.capital
        candidate = Candidate(step.kind, spent, change, source=step.variant)
        return step, candidate.with_figures(trial.figures, trial.minus(without))

    for step in steps:
        try:
            yield payoff(step, tuple(other for other in steps if other is not step))
        except InputError:
            inseparable.append(step)
    if inseparable:
        # The plan cannot run without any one of these, so they are left out together. If the other
        # steps cannot run alone either, the comparison is with no plan at all.
        separable = tuple(step for step in steps if step not in inseparable)
        try:
            simulate(priced_change(scenario, separable))
        except InputError:
            separable = ()
        yield payoff(merged(inseparable), separable)


def _simulator_within(whole: Trial, evaluator: CandidateEvaluator) -> Callable[[Change], Trial]:
    """Return a function that simulates a subproblem and adds the rest of the system's mean totals.

    The rest is taken as `whole` less the first change simulated, which must be the plan's own.
    """
    # The first call puts the rest's mean totals here, as the list's one item.
    rest: list[Floats] = []

    def simulate(change: Change) -> Trial:
        trial = evaluator.trial(change, True, evaluator.runs)
        if not rest:
            rest.append((whole.tally.mean - trial.tally.mean).clip(0)[:, None])
        return replace(trial, tally=trial.tally.with_totals(trial.tally.totals + rest[0]))

    return simulate
