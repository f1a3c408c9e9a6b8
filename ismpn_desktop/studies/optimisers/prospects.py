"""A tornado's inputs, in the order of the effect that moving each is reckoned to have."""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.model.element import FIELDS, MONEY
from ismpn_desktop.model.makeup import Floats, Makeup, Mask
from ismpn_desktop.model.pools import stocks
from ismpn_desktop.reliability.analysis import Analysis
from ismpn_desktop.simulation.planning.plan import make_plan
from ismpn_desktop.studies.job import Job
from ismpn_desktop.studies.optimisers.demand import failures, resupply_time
from ismpn_desktop.studies.optimisers.focus import coupled
from ismpn_desktop.studies.optimisers.sweep import SWEPT, life_inputs, present_values, sharing

Input = tuple[str, tuple[str, ...]]
"""Its name and the elements that hold it; none for a setting."""

_PILOT_WORK, _PILOT_RUNS = 3e7, 2000
_MONEY_GOALS = ("cost_per_hour", "life_cycle_cost")
_USUAL = {"variation": 0.3, "shape": 0.3, "cost": 0.5, "replace_cost": 0.3}
"""How much these usually matter beside a mean life."""
_STOPS = ("lead_time", "delay", "preventive_time", "service_time", "inspection_time")
_UPKEEP = ("preventive_", "inspection_")


def prospects(
    analysis: Analysis, goal: str, step: float, most: int, job: Job
) -> tuple[list[Input], int]:
    """The `most` likeliest to matter when moved by the share `step`, and how many there are."""
    m, settings = analysis.makeup, analysis.scenario.settings
    effect = step * _shares(analysis, goal, job) + _swings(analysis, goal, step)
    weights = {
        name: np.where(used, _USUAL.get(name, 1.0) * _reach(m, name, effect) + 1e-300, 0)
        for name, used in _used(analysis, goal)
    }
    names, table = list(weights), np.array(list(weights.values()))
    priced = {"downtime_cost": goal in _MONEY_GOALS, "discount_rate": goal == "life_cycle_cost"}
    found: dict[Input, None] = {
        (name, ()): None for name, counts in priced.items() if counts and getattr(settings, name)
    }
    total = len(found) + int(np.count_nonzero(table))
    for place in np.argsort(-table, axis=None, kind="stable")[: np.count_nonzero(table)].tolist():
        if len(found) >= most:
            break
        found[names[place // len(effect)], (m.outline.ids[place % len(effect)],)] = None
    return list(found)[:most], total


def _reach(m: Makeup, name: str, effect: Floats) -> Floats:
    """A resource's input bears on all the rows that use the resource."""
    effect = effect.copy()
    for pool in sharing(m, name):
        effect[pool.rows[0]] = effect[list(pool.rows)].sum()
    return effect


def _used(analysis: Analysis, goal: str) -> Iterator[tuple[str, Mask]]:
    """Each input that can move the goal, and the rows where it can."""
    m, outline = analysis.makeup, analysis.makeup.outline
    timed = m.given("replace_time")
    # A time that is not used now may be, once it is moved past another on the same path.
    rivals = outline.holds(timed) | outline.of_parent(outline.inherit(np.logical_or, timed), False)
    only = life_inputs(m) | {
        "capacity": np.isfinite(m.capacity),
        "replace_time": (~m.in_group & rivals) | analysis.roles.replaced,
        "replace_cost": analysis.roles.replaced | m.maintained,
    }
    if goal == "mtbf" and not coupled(analysis.scenario):
        # In operating hours, how long the object stands changes no failure.
        only["replace_time"] = ~m.in_group & rivals
        only |= dict.fromkeys(_STOPS, np.zeros_like(timed))
    for name, field in SWEPT.items():
        if name in FIELDS and field.kind == "number":
            used = only.get(name, m.maintained if name.startswith(_UPKEEP) else m.active)
            if goal in _MONEY_GOALS or field.unit != MONEY:
                yield name, m.active & used & (present_values(m, name) > 0)


def _shares(analysis: Analysis, goal: str, job: Job) -> Floats:
    """Each row's part in the goal, by a pilot. Inside a failing element, as its failure rate."""
    m, outline = analysis.makeup, analysis.makeup.outline
    plan = make_plan(analysis, job.cancel)
    job.require_shorter(plan.work)
    runs = min(max(int(_PILOT_WORK / plan.work), 1), _PILOT_RUNS)
    column = 0 if goal == "mtbf" else 2 if goal in _MONEY_GOALS else 1
    own = np.zeros(len(m.active))
    own[plan.rows] = job.sample(plan, runs).shares[:, column] / runs
    rate = outline.gather(np.add, np.where(m.part, m.copies / m.mean_life, 0))
    failing = outline.nearest(analysis.roles.failing)
    inside = own[failing] * rate / np.maximum(rate[failing], 1e-300)
    return np.where(failing >= 0, inside, outline.gather(np.add, own))


def _swings(analysis: Analysis, goal: str, step: float) -> Floats:
    """What each row would add to a run if its parts' lives were shorter by the step.

    A part that is replaced just before it wears out has no share now, and may have most of it then.
    """
    m, replaced = analysis.makeup, analysis.roles.replaced_by
    settings = analysis.scenario.settings
    added = failures(m, settings.horizon, 1 - step) - failures(m, settings.horizon)
    if goal != "mtbf":
        each = m.filled("replace_time", 0) + m.filled("delay", 0)
        for stock in stocks(m):
            each[list(stock.rows)] += resupply_time(stock)
        if goal in _MONEY_GOALS:
            each = each * settings.downtime_cost + m.price + m.filled("replace_cost", 0)
        added *= np.where(replaced >= 0, each[replaced], 0)
    return m.outline.gather(np.add, np.abs(added))
