"""Which inputs matter most: each is moved down and up by one share, with the rest held."""

import numpy as np

from ismpn_desktop.model.errors import InputError
from ismpn_desktop.model.fields import Field
from ismpn_desktop.model.makeup import Floats, Mask
from ismpn_desktop.model.project import Scenario
from ismpn_desktop.model.settings import SETTINGS
from ismpn_desktop.model.text import deferred as _
from ismpn_desktop.model.text import tr
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.planning.plan import make_plan
from ismpn_desktop.simulation.running.runner import require_shorter, sample
from ismpn_desktop.studies.inputs import Inputs, Values
from ismpn_desktop.studies.optimisers.answer import Candidate, Outcome
from ismpn_desktop.studies.optimisers.bench import AS_IT_IS, Bench, Job
from ismpn_desktop.studies.optimisers.fields import GOAL
from ismpn_desktop.studies.optimisers.sweep import SWEPT, holders, nearest_allowed, setting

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
            help=_("At most this many, from the elements with the largest share in the goal."),
        ),
    ),
)

_PILOT_WORK, _PILOT_RUNS = 3e7, 2000
_MONEY_GOALS = ("cost_per_hour", "life_cycle_cost")
_SHAPING = 0.3
"""How much a law's spread or a stock's lead time usually matters beside a mean life."""


def tornado(scenario: Scenario, values: Values, job: Job) -> Outcome:
    goal, analysis = values["goal"], Analysis(scenario)
    inputs, total = _likeliest(analysis, goal, values["inputs"], job)
    pairs = []
    for name, ids in inputs:
        present = getattr(scenario.structure[ids[0]] if ids else scenario.settings, name)
        ends = (present * (1 + side * values["step"] / 100) for side in (-1, 1))
        low, high = (nearest_allowed(SWEPT[name], end) for end in ends)
        pairs.append([Candidate("low", low, setting(name, low, ids))])
        pairs[-1].append(Candidate("high", high, setting(name, high, ids)))
    bench = Bench(scenario, job, 2 * len(pairs), [i for _name, ids in inputs for i in ids])
    tried = [list(map(bench.option, pair)) for pair in pairs]
    tried.sort(key=lambda pair: -np.ptp([0, *(option.differences.loss(goal) for option in pair)]))
    options = [option for pair in tried for option in pair]
    # A setting such as the downtime cost is a fact to be sure of, not a step to take.
    steps = [option for option in options if option.change.overrides]
    best = sorted(steps, key=lambda option: option.figures.loss(goal))[:2]
    left_out = {"minor_inputs": total - len(inputs)} if total > len(inputs) else {}
    return bench.conclude(goal, [*best, AS_IT_IS], len(best) + 1, options, left_out=left_out)


def _likeliest(
    analysis: Analysis, goal: str, most: int, job: Job
) -> tuple[list[tuple[str, tuple[str, ...]]], int]:
    """Inputs with the elements that hold them, and how many there are in all."""
    m, settings = analysis.makeup, analysis.scenario.settings
    share = _shares(analysis, goal, job)
    weights = {
        name: np.where(used & (m.filled(name, 0) > 0), factor * share + 1e-300, 0)
        for name, (used, factor) in _used(analysis, goal).items()
    }
    names, table = list(weights), np.array(list(weights.values()))
    found: dict[tuple[str, tuple[str, ...]], None] = {}
    priced = {"downtime_cost": goal in _MONEY_GOALS, "discount_rate": goal == "life_cycle_cost"}
    found |= {(name, ()): None for name in SETTINGS if priced.get(name) and getattr(settings, name)}
    total = len(found) + int(np.count_nonzero(table))
    for place in np.argsort(-table, axis=None, kind="stable")[: np.count_nonzero(table)].tolist():
        if len(found) >= most:
            break
        name, row = names[place // len(share)], place % len(share)
        key = name, tuple(holders(m, [row], name))
        total -= key in found
        found[key] = None
    if not found:
        raise InputError(tr("No input bears on this goal."))
    return list(found)[:most], total


def _used(analysis: Analysis, goal: str) -> dict[str, tuple[Mask, float]]:
    """For each input that can move the goal: the rows where it counts, and its usual weight."""
    m, replaced = analysis.makeup, analysis.roles.replaced
    parts, weibull = m.active & m.simple, m.chosen("law", "weibull") & m.given("shape")
    used = {
        "mean_life": (parts, 1.0),
        "variation": (parts & ~weibull & ~m.chosen("law", "exponential"), _SHAPING),
        "shape": (parts & weibull, _SHAPING),
    }
    upkeep = ["replace_age", "service_interval", "inspection_interval", "inspection_threshold"]
    if goal != "mtbf":
        used |= {"replace_time": (replaced, 1.0), "lead_time": (m.active, _SHAPING)}
        upkeep += ["preventive_time", "service_time", "inspection_time"]
    if goal in _MONEY_GOALS:
        used |= {"cost": (m.active, 0.5), "replace_cost": (replaced, _SHAPING)}
        upkeep += ["preventive_cost", "service_cost", "inspection_cost"]
    return used | dict.fromkeys(upkeep, (m.maintained, 1.0))


def _shares(analysis: Analysis, goal: str, job: Job) -> Floats:
    """Each row's part in the goal, by a pilot. Inside a failing element, as its failure rate."""
    m, outline = analysis.makeup, analysis.makeup.outline
    plan = make_plan(analysis, job.cancel)
    if job.longest is not None:
        require_shorter(plan.work, job.workers, job.longest)
    runs = min(max(int(_PILOT_WORK / plan.work), 1), _PILOT_RUNS)
    column = 0 if goal == "mtbf" else 2 if goal in _MONEY_GOALS else 1
    own = np.zeros(len(m.active))
    own[plan.rows] = sample(plan, runs, job.workers, job.cancel).shares[:, column]
    rate = outline.gather(np.add, np.where(m.active & m.simple, m.copies / m.mean_life, 0))
    failing = outline.nearest(analysis.roles.failing)
    inside = own[failing] * rate / np.maximum(rate[failing], 1e-300)
    return np.where(failing >= 0, inside, outline.gather(np.add, own))
