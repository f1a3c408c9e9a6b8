"""What each step of a plan adds to the others, on fresh random numbers."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.makeup import Floats
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.optimisers.answer import Candidate, Change, Option
from ismpn_desktop.studies.optimisers.bench import Bench
from ismpn_desktop.studies.optimisers.plan.board import Board
from ismpn_desktop.studies.optimisers.plan.moves import Move, Moves, as_steps, overrides_of
from ismpn_desktop.studies.optimisers.plan.prices import priced
from ismpn_desktop.studies.optimisers.trials import Trial

_MOST_ROWS, _MOST_STEPS = 10_000, 40
"""Up to these, in all, the whole object is simulated without each step. Beyond, its cell is."""


def weighed_steps(
    scenario: Scenario, plan: Moves, bench: Bench, board: Board
) -> list[tuple[Move, Option]]:
    """The greatest gain in life-cycle cost first. An option's value is what it costs at once."""
    whole, count = bench.fresh(priced(scenario, plan)), len(as_steps(plan))
    if count <= _MOST_STEPS and count * len(scenario.structure) <= _MOST_ROWS:
        found = list(_weighed(scenario, plan, lambda c: bench.trial(c, True, bench.runs)))
    else:
        found = []
        for tuner, own in board.by_cell(plan).items():
            found += _weighed(tuner.cell.scenario, own, _within(whole, tuner.bench))
    found.sort(key=lambda pair: pair[1].differences.life_cycle_cost.value)
    return [(step, replace(option, figures=whole.figures)) for step, option in found]


def _weighed(
    scenario: Scenario, plan: Moves, run: Callable[[Change], Trial]
) -> Iterator[tuple[Move, Option]]:
    """Steps that cannot run without one another are weighed as one."""
    steps, trial, bound = as_steps(plan), run(whole := priced(scenario, plan)), list[Move]()

    def weigh(step: Move, others: Moves) -> tuple[Move, Option]:
        without = run(rest := priced(scenario, others))
        change = Change(overrides_of([step]), outlay=whole.outlay - rest.outlay)
        candidate = Candidate(
            step.kind, trial.capital - without.capital, change, source=step.variant
        )
        return step, candidate.found(trial.figures, trial.minus(without))

    for step in steps:
        try:
            yield weigh(step, tuple(other for other in steps if other is not step))
        except InputError:
            bound.append(step)
    if bound:
        try:
            run(priced(scenario, free := tuple(step for step in steps if step not in bound)))
        except InputError:
            free = ()
        yield weigh(replace(bound[0], values=tuple(v for s in bound for v in s.values)), free)


def _within(whole: Trial, bench: Bench) -> Callable[[Change], Trial]:
    """Runs a cell with the rest of the object at its means, as the first change leaves them."""
    rest: list[Floats] = []

    def run(change: Change) -> Trial:
        trial = bench.trial(change, True, bench.runs)
        if not rest:
            rest.append((whole.tally.mean - trial.tally.mean).clip(0)[:, None])
        return replace(trial, tally=trial.tally.with_totals(trial.tally.totals + rest[0]))

    return run
