"""Which inputs matter most: each is moved down and up by one share, with the rest held."""

from collections.abc import Iterable

import numpy as np

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.job import Job
from ismpn_desktop.studies.optimisers.answer import Candidate, Outcome
from ismpn_desktop.studies.optimisers.bench import AS_IT_IS, GLANCE, Bench
from ismpn_desktop.studies.optimisers.fields import GOAL
from ismpn_desktop.studies.optimisers.focus import coupled, split
from ismpn_desktop.studies.optimisers.prospects import Input, prospects
from ismpn_desktop.studies.optimisers.sweep import SWEPT, nearest_allowed, setting
from ismpn_desktop.studies.optimisers.trials import Figures

TORNADO = Inputs(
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

_MOST_SCREENED, _MOST_ROWS_PLANNED = 300, 40_000


def tornado(scenario: Scenario, values: Values, job: Job) -> Outcome:
    goal, most, step = values["goal"], values["inputs"], values["step"] / 100
    inputs, total = prospects(Analysis(scenario), goal, step, max(most, _MOST_SCREENED), job)
    if not inputs:
        raise InputError(tr("No input bears on this goal."))
    # Each trial plans all the branches that hold any of the inputs.
    while len(inputs) > most and _rows_planned(scenario, inputs) > _MOST_ROWS_PLANNED:
        inputs = inputs[: max(most, len(inputs) * 2 // 3)]
    pairs = [_ends(scenario, found, step) for found in inputs]
    if coupled(scenario):
        pairs = [pair for pair in pairs if _allowed(scenario, pair)]
    screened = len(pairs) if len(pairs) > most else 0
    count = 2 * (min(most, len(pairs)) + screened // GLANCE)
    bench = Bench(scenario, job, count, _ids(inputs))
    if screened:
        pairs.sort(key=lambda pair: -_swing((bench.glance(c.change) for c in pair), goal))
    tried = [list(map(bench.option, pair)) for pair in pairs[:most]]
    tried.sort(key=lambda pair: -_swing((option.differences for option in pair), goal))
    options = [option for pair in tried for option in pair]
    # A setting such as the downtime cost is a fact to be sure of, not a step to take.
    steps = [option for option in options if option.change.overrides]
    best = sorted(steps, key=lambda option: option.figures.loss(goal))[:2]
    counts = {
        "screened_out": len(pairs) - len(tried),
        "refused": len(inputs) - len(pairs),
        "minor_inputs": total - len(inputs),
    }
    left_out = {reason: count for reason, count in counts.items() if count}
    return bench.conclude(goal, [*best, AS_IT_IS], len(best) + 1, options, left_out=left_out)


def _ends(scenario: Scenario, moved: Input, step: float) -> list[Candidate]:
    name, ids = moved
    structure = scenario.structure
    present = structure.value(structure[ids[0]], name) if ids else getattr(scenario.settings, name)
    ends = {"low": present * (1 - step), "high": present * (1 + step)}
    allowed = {kind: nearest_allowed(SWEPT[name], end) for kind, end in ends.items()}
    return [Candidate(kind, end, setting(name, end, ids)) for kind, end in allowed.items()]


def _allowed(scenario: Scenario, ends: list[Candidate]) -> bool:
    """Some inputs limit one another, as a common cause's share does its parts' lives."""
    problems = (Analysis(end.change.applied(scenario)).problems for end in ends)
    return not any(problem.blocking for found in problems for problem in found)


def _swing(differences: Iterable[Figures], goal: str) -> float:
    return float(np.ptp([0, *(difference.loss(goal) for difference in differences)]))


def _ids(inputs: list[Input]) -> list[str]:
    return [i for _name, ids in inputs for i in ids]


def _rows_planned(scenario: Scenario, inputs: list[Input]) -> int:
    return len(inputs) * len(split(scenario, _ids(inputs))[0].structure)
