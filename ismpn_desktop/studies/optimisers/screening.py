"""Picks the inputs that a tornado should try, by estimating roughly how much each one matters.

An element's importance is its share of the goal in a pilot simulation, plus what a formula says
that shorter lives would add. An input's importance follows from that of its element.

A *tornado* moves each input down and up in turn, to see how far the *goal*, one chosen indicator,
moves. A *row* is an element's index in the structure. A *resource* is a stock of spares, a
scheduled service, a crew or a common cause, and its *pool* is that resource with the rows that use
it. A resource's inputs are held by the first of those rows. A *group* is one element that stands
for several redundant units.
"""

from collections.abc import Iterator

import numpy as np

from ismpn_desktop.analytic.analysis import Analysis
from ismpn_desktop.core.arrays import Floats, Mask
from ismpn_desktop.model.element import ELEMENT_FIELDS, MONEY
from ismpn_desktop.model.resource_pools import stock_pools
from ismpn_desktop.model.structure_arrays import StructureArrays
from ismpn_desktop.simulation.planning.plan import make_plan
from ismpn_desktop.studies.job import StudyJob
from ismpn_desktop.studies.optimisers.demand import expected_failures, resupply_time
from ismpn_desktop.studies.optimisers.splitting import branches_interact
from ismpn_desktop.studies.optimisers.sweep import (
    SWEPT,
    life_inputs,
    pools_with_input,
    present_values,
)

Input = tuple[str, tuple[str, ...]]
"""An input's name, and the ids of the elements that hold it. A setting has no ids."""

_PILOT_WORK, _PILOT_RUNS = 3e7, 2000
"""The work that the pilot simulation may take, in the units of `Plan.work`, and its most runs."""
_MONEY_GOALS = ("cost_per_hour", "life_cycle_cost")
_USUAL_WEIGHTS = {"variation": 0.3, "shape": 0.3, "cost": 0.5, "replace_cost": 0.3}
"""How much these inputs usually matter, where a mean life has the weight 1."""
_DOWNTIME_INPUTS = ("lead_time", "delay", "preventive_time", "service_time", "inspection_time")
"""The inputs, other than the replacement time, that only set how long the system is down."""
_MAINTENANCE_PREFIXES = ("preventive_", "inspection_")
"""Inputs whose names begin like this matter only to an element with planned replacements."""


def likeliest_inputs(
    analysis: Analysis, goal: str, step: float, most: int, job: StudyJob
) -> tuple[list[Input], int]:
    """Return the `most` inputs likeliest to move the goal, and the number of all that can move it.

    Each input is to be moved by the share `step`. The only settings offered are the downtime cost
    and the discount rate. They come first, if they are above 0 and the goal counts them.
    """
    arrays, settings = analysis.arrays, analysis.scenario.settings
    effect = step * _goal_shares(analysis, goal, job) + _wear_out_effects(analysis, goal, step)
    # The tiny term keeps an input that is in use apart from one that is not, which has 0.
    weights = {
        name: np.where(
            used, _USUAL_WEIGHTS.get(name, 1.0) * _pooled_effects(arrays, name, effect) + 1e-300, 0
        )
        for name, used in _inputs_in_use(analysis, goal)
    }
    names, table = list(weights), np.array(list(weights.values()))
    priced = {"downtime_cost": goal in _MONEY_GOALS, "discount_rate": goal == "life_cycle_cost"}
    inputs: dict[Input, None] = {
        (name, ()): None for name, counts in priced.items() if counts and getattr(settings, name)
    }
    total = len(inputs) + int(np.count_nonzero(table))
    # The table is input names × rows. Go through its non-zero cells, the heaviest first.
    for place in np.argsort(-table, axis=None, kind="stable")[: np.count_nonzero(table)].tolist():
        if len(inputs) >= most:
            break
        inputs[names[place // len(effect)], (arrays.tree.ids[place % len(effect)],)] = None
    return list(inputs)[:most], total


def _pooled_effects(arrays: StructureArrays, name: str, effect: Floats) -> Floats:
    """Return each row's effect. One that holds a resource's input has the sum over its pool."""
    effect = effect.copy()
    for pool in pools_with_input(arrays, name):
        effect[pool.rows[0]] = effect[list(pool.rows)].sum()
    return effect


def _inputs_in_use(analysis: Analysis, goal: str) -> Iterator[tuple[str, Mask]]:
    """Yield the name of each input that can move the goal, with the rows in which it can."""
    arrays, tree = analysis.arrays, analysis.arrays.tree
    timed = arrays.has_value("replace_time")
    # A time that is not used now may be, once it is moved past another on the same path.
    competing = tree.any_descendant(timed) | tree.parent_values(
        tree.accumulate_down(np.logical_or, timed), False
    )
    # `life_inputs` has the rows whose distribution uses each of its parameters, and
    # `roles.replaced` the rows that some failure causes to be replaced.
    rows_by_input = life_inputs(arrays) | {
        "capacity": np.isfinite(arrays.capacity),
        "replace_time": (~arrays.in_group & competing) | analysis.roles.replaced,
        "replace_cost": analysis.roles.replaced | arrays.is_maintained,
    }
    if goal == "mtbf" and not branches_interact(analysis.scenario):
        # Where branches do not interact, nothing is shared and the horizon is in operating hours,
        # so how long the system is down changes no failure.
        rows_by_input["replace_time"] = ~arrays.in_group & competing
        rows_by_input |= dict.fromkeys(_DOWNTIME_INPUTS, np.zeros_like(timed))
    # `SWEPT` has the numeric inputs that figures depend on. Settings, whole numbers and values of 0
    # are not offered here.
    for name, field in SWEPT.items():
        if name in ELEMENT_FIELDS and field.kind == "number":
            used = rows_by_input.get(
                name,
                arrays.is_maintained
                if name.startswith(_MAINTENANCE_PREFIXES)
                else arrays.is_active,
            )
            if goal in _MONEY_GOALS or field.unit != MONEY:
                yield name, arrays.is_active & used & (present_values(arrays, name) > 0)


def _goal_shares(analysis: Analysis, goal: str, job: StudyJob) -> Floats:
    """Return each row's mean failures, downtime or cost in a pilot run, as suits the goal.

    An assembly's amount includes all inside it. An element that fails as a whole shares its own
    among its parts by their failure rates.
    """
    arrays, tree = analysis.arrays, analysis.arrays.tree
    plan = make_plan(analysis, job.cancel)
    job.require_shorter(plan.work)
    runs = min(max(int(_PILOT_WORK / plan.work), 1), _PILOT_RUNS)
    # The columns of `Tally.shares` begin with the failures, the downtime and the cost.
    column = 0 if goal == "mtbf" else 2 if goal in _MONEY_GOALS else 1
    simulated = np.zeros(len(arrays.is_active))
    # The tally has a line only for each of `plan.rows`.
    simulated[plan.rows] = job.sample(plan, runs).shares[:, column] / runs
    rate = tree.accumulate_up(np.add, np.where(arrays.is_part, arrays.copies / arrays.mean_life, 0))
    # For each row, the element at or above it that fails as a whole, or −1 if there is none.
    failing = tree.nearest_at_or_above(analysis.roles.failing)
    inside = simulated[failing] * rate / np.maximum(rate[failing], 1e-300)
    return np.where(failing >= 0, inside, tree.accumulate_up(np.add, simulated))


def _wear_out_effects(analysis: Analysis, goal: str, step: float) -> Floats:
    """Return what each row would add to a run if its parts' lives were shorter by the share `step`.

    A part that is replaced just before it wears out has no share now, and may have most of it then.
    The amounts are failures, downtime or cost, as suits the goal, and are summed up the tree.
    """
    arrays, replaced = analysis.arrays, analysis.roles.replaced_by
    settings = analysis.scenario.settings
    added = expected_failures(arrays, settings.horizon, 1 - step) - expected_failures(
        arrays, settings.horizon
    )
    if goal != "mtbf":
        per_failure = arrays.values_or("replace_time", 0) + arrays.values_or("delay", 0)
        for stock in stock_pools(arrays):
            per_failure[list(stock.rows)] += resupply_time(stock)
        if goal in _MONEY_GOALS:
            per_failure = (
                per_failure * settings.downtime_cost
                + arrays.price
                + arrays.values_or("replace_cost", 0)
            )
        # `replaced` has the row that is replaced when each row fails, or −1 if there is none.
        added *= np.where(replaced >= 0, per_failure[replaced], 0)
    return arrays.tree.accumulate_up(np.add, np.abs(added))
