"""The tornado, a one-at-a-time sensitivity analysis that shows which inputs matter most.

Each input is moved down and up by the same share while the rest are held. Its *swing* is the range
that the goal then covers. Where there are too many inputs, a quick trial picks those to try in
full.

The *goal* is the indicator by which candidates are ranked. A *scenario* is the base design or one
of its variants, with all its values filled in. An `Input` is an input's name with the ids of the
elements that hold it, and a setting has no ids. A *row* is one element of the structure.
"""

from collections.abc import Iterable
from itertools import zip_longest

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.diagnostics import optimiser_checks
from ismpn_desktop.core.errors import InputError
from ismpn_desktop.core.translation import deferred as _
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.studies.inputs import StudyInputs, Values
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.answer import Candidate, Outcome, Untried
from ismpn_desktop.studies.optimisers.evaluator import (
    SCREENING_DIVISOR,
    UNCHANGED,
    CandidateEvaluator,
)
from ismpn_desktop.studies.optimisers.fields import GOAL
from ismpn_desktop.studies.optimisers.screening import Input, likeliest_inputs
from ismpn_desktop.studies.optimisers.splitting import branches_interact, split_scenario
from ismpn_desktop.studies.optimisers.sweep import SWEPT, input_change, nearest_allowed
from ismpn_desktop.studies.optimisers.trials import Figures

TORNADO = StudyInputs(
    "optimise_tornado",
    _("Inputs that matter most"),
    (
        GOAL,
        Field(
            "step",
            _("Move each input by"),
            unit="%",
            default=20.0,
            low=0.1,
            high=90,
            help=_("Each input is tried this much lower and this much higher."),
        ),
        Field(
            "inputs",
            _("Inputs to try"),
            "integer",
            default=40,
            low=1,
            high=500,
            help=_("At most this many: those that move the goal most in a quick trial."),
        ),
    ),
)
"""The inputs of the tornado."""

_MAX_SCREENED, _MAX_ROWS_PLANNED = 300, 40_000
"""The most inputs that get a quick trial, and the limit on those inputs × the rows simulated."""


def tornado(scenario: Scenario, values: Values, job: StudyJob) -> Outcome:
    """Rank the inputs by their swing. The options are their low and high ends, in that rank."""
    goal, most, step = values["goal"], values["inputs"], values["step"] / 100
    inputs, total = likeliest_inputs(Analysis(scenario), goal, step, max(most, _MAX_SCREENED), job)
    if not inputs:
        raise InputError(optimiser_checks.NO_INPUT_AFFECTS_GOAL())
    # Each trial plans all the branches that hold any of the inputs.
    while len(inputs) > most and _rows_planned(scenario, inputs) > _MAX_ROWS_PLANNED:
        inputs = inputs[: max(most, len(inputs) * 2 // 3)]
    pairs = [_ends(scenario, moved, step) for moved in inputs]
    # The ends are checked beforehand only if the system is more than a plain series, for example if
    # it has common causes, crews or redundant assemblies.
    refusals = [_refusal(scenario, pair) for pair in pairs] if branches_interact(scenario) else []
    pairs = [pair for pair, refusal in zip_longest(pairs, refusals) if not refusal]
    screened = len(pairs) if len(pairs) > most else 0
    # The number of full trials: two for each input, with a quick trial counted as a fraction of
    # one.
    count = 2 * (min(most, len(pairs)) + screened // SCREENING_DIVISOR)
    evaluator = CandidateEvaluator(scenario, job, count, _ids(inputs), guesses=True)
    if screened:
        pairs.sort(
            key=lambda pair: -_swing((evaluator.quick_differences(c.change) for c in pair), goal)
        )
    tried = [list(map(evaluator.option, pair)) for pair in pairs[:most]]
    tried.sort(key=lambda pair: -_swing((option.differences for option in pair), goal))
    options = [option for pair in tried for option in pair]
    # A setting such as the downtime cost is a fact to be sure of, not a step to take.
    steps = [option for option in options if option.change.overrides]
    best = sorted(steps, key=lambda option: option.figures.loss(goal))[:2]
    counts = {
        "screened_out": len(pairs) - len(tried),
        "minor_inputs": total - len(inputs),
    }
    left_out = {reason: count for reason, count in counts.items() if count}
    # The best two steps and no change are simulated again on new random numbers, and any may win.
    return evaluator.final_comparison(
        goal,
        [*best, UNCHANGED],
        len(best) + 1,
        options,
        left_out=left_out,
        untried=tuple(filter(None, refusals)),
    )


def _ends(scenario: Scenario, moved: Input, step: float) -> list[Candidate]:
    """Return the candidates with an input lower and higher by the share `step`."""
    name, ids = moved
    structure = scenario.structure
    present = (
        structure.effective_value(structure[ids[0]], name)
        if ids
        else getattr(scenario.settings, name)
    )
    ends = {"low": present * (1 - step), "high": present * (1 + step)}
    allowed = {kind: nearest_allowed(SWEPT[name], end) for kind, end in ends.items()}
    return [Candidate(kind, end, input_change(name, end, ids)) for kind, end in allowed.items()]


def _refusal(scenario: Scenario, ends: list[Candidate]) -> Untried | None:
    """Return the first end that cannot run, with the reason, or `None` if both can.

    Some inputs limit one another, as a common cause's share limits its parts' lives.
    """
    problems = ((end, p) for end in ends for p in Analysis(end.change.applied(scenario)).problems)
    return next((end.refused(problem) for end, problem in problems if problem.blocking), None)


def _swing(differences: Iterable[Figures], goal: str) -> float:
    """Return the range of the goal over some differences from the unchanged system, and 0."""
    return float(np.ptp([0, *(difference.loss(goal) for difference in differences)]))


def _ids(inputs: list[Input]) -> list[str]:
    return [i for _name, ids in inputs for i in ids]


def _rows_planned(scenario: Scenario, inputs: list[Input]) -> int:
    """Return the number of inputs × the rows that each trial has to prepare for simulation."""
    return len(inputs) * len(split_scenario(scenario, _ids(inputs))[0].structure)
